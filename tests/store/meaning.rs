//! Searching by meaning.

use serde_json::json;

use crate::desk::{Desk, record};
use crate::mock::{Server, error, ok};

fn desk() -> Desk {
    let (desk, notes) = (
        Desk::new(),
        ["a red automobile", "a loaf of bread", "a car wash for the lorry", "a bag of flour"],
    );
    desk.add(
        &Vec::from_iter(notes.map(|it| {
            record(it.split(' ').next_back().unwrap(), json!({"number": "1", "note": it}))
        })),
        "",
    )
    .exits(0);
    desk
}

#[test]
fn an_endpoint_finds_what_no_word_does_and_is_sent_each_text_once() {
    let vectors = [[0.9, 0.1], [0.0, 1.0], [0.8, 0.3], [0.1, 0.9]];
    let of_openai = |all: &[[f64; 2]]| {
        ok(
            json!({"data": Vec::from_iter(all.iter().enumerate().rev().map(|(at, it)| json!({"index": at, "embedding": it})))}),
        )
    };
    let of_ollama = |all: &[[f64; 2]]| ok(json!({"embeddings": all}));
    for (model, path, answer) in [
        ("openai:m", "/embeddings", &of_openai as &dyn Fn(&[[f64; 2]]) -> _),
        ("ollama:m", "/api/embed", &of_ollama),
    ] {
        let (desk, server) = (desk(), Server::giving([answer(&vectors), answer(&[[1.0, 0.0]])]));
        let search = |words: &str| {
            desk.run(&format!(
                "search {words} --embeddings {model} --embeddings-url {}",
                server.url
            ))
            .exits(0)
            .each("id")
        };
        assert_eq!(desk.run("search car").each("id"), ["lorry"]);
        assert_eq!(search("car"), ["lorry", "automobile"]);
        assert_eq!(search("car --filter note__contains=red"), ["automobile"]);
        let sent = Vec::from_iter(
            server
                .requests()
                .iter()
                .map(|it| (it.path.ends_with(path), it.body["input"].as_array().unwrap().len())),
        );
        assert_eq!(sent, [(true, 4), (true, 1), (true, 1)]);
        desk.run("export all.zip").exits(0);
        desk.run("import all.zip --store copy").exits(0);
        assert_eq!((search("car --store copy").len(), server.requests().len()), (2, 4));
    }
}

#[test]
fn an_endpoint_that_fails_is_an_error_and_loses_no_document() {
    let desk = desk();
    for (reply, message) in [
        (error(401, "", "no such key"), "no such key"),
        (ok(json!({"data": []})), "one vector for each text"),
    ] {
        let flags =
            format!("--embeddings openai:m --embeddings-url {}", Server::giving([reply]).url);
        desk.run(&format!("search car {flags}")).exits(2).tells(message);
        desk.add(&[record("new", json!({"number": "2"}))], &flags).exits(2).prints("\"new\"");
        desk.run("get new").exits(0);
    }
}

#[test]
fn a_local_model_needs_no_server() {
    let desk = desk();
    let vocabulary = json!({"[UNK]": 0, "automobile": 1, "car": 2, "bread": 3, "flour": 4});
    let model = json!({"type": "WordLevel", "vocab": vocabulary, "unk_token": "[UNK]"});
    desk.folder.write("model/tokenizer.json", json!({"version": "1.0", "added_tokens": [], "pre_tokenizer": {"type": "Whitespace"}, "model": model}));
    desk.folder.write("model/config.json", json!({"normalize": true}));
    let header = json!({"embeddings": {"dtype": "F32", "shape": [5, 2], "data_offsets": [0, 40]}})
        .to_string();
    let weights =
        [0.0_f32, 0.0, 1.0, 0.1, 1.0, 0.0, 0.0, 1.0, 0.1, 1.0].map(f32::to_le_bytes).concat();
    let file = [&(header.len() as u64).to_le_bytes(), header.as_bytes(), &weights].concat();
    std::fs::write(desk.folder.path("model/model.safetensors"), file).unwrap();
    let ran = desk.run("search bread --embeddings model");
    match cfg!(feature = "local-embeddings") {
        true => assert_eq!(ran.exits(0).each("id"), ["bread", "flour"]),
        false => _ = ran.exits(2).tells("without the feature `local-embeddings`"),
    }
}
