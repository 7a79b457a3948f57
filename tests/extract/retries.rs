//! What `extract` does when a server or a model fails, and what it need not ask twice.

use std::time::Duration;

use serde_json::json;

use crate::mock::{Reply, Server, chat, chat_ending, error};
use crate::{Desk, KEY, answer, answer_with, pdf};

fn wrong_check_digit() -> Reply {
    chat(&answer_with("/emittente/partitaIva", "14918010903"))
}

#[test]
fn a_429_is_tried_again_no_sooner_than_it_asks() {
    let in_body = json!({"error": {"message": "slow", "details": [{"retryDelay": "1s"}]}});
    for refusal in [error(429, "retry-after: 1\r\n", "slow"), Reply::Http(429, "", in_body)] {
        let server = Server::giving([refusal, chat(&answer())]);
        assert_eq!(Desk::new().extract("openai:m", &server, &[]).code, 0);
        let requests = server.requests();
        assert!(requests[1].arrival - requests[0].arrival >= Duration::from_secs(1));
    }
}

#[test]
fn a_500_is_tried_again_a_few_times() {
    let broken = || error(500, "retry-after-ms: 1\r\n", "overloaded");
    let server = Server::giving([broken(), chat(&answer())]);
    assert_eq!(Desk::new().extract("openai:m", &server, &[]).record()["data"], answer());
    let server = Server::giving([broken()]);
    let run = Desk::new().extract("openai:m", &server, &[]);
    assert_eq!(
        run.record()["error"],
        json!({"code": "api-error", "message": "openai:m: HTTP 500: overloaded"})
    );
    assert_eq!((run.code, server.requests().len()), (1, 4));
}

#[test]
fn a_time_out_is_a_named_error() {
    let server = Server::giving([Reply::Silence]);
    let run = Desk::new().extract("openai:m", &server, &["--timeout", "1"]);
    assert_eq!(run.record()["error"]["message"], "openai:m: the request timed out");
    assert!(run.err.contains("raise --timeout"), "{}", run.err);
}

#[test]
fn a_truncated_answer_gives_no_data_and_is_not_kept() {
    let (desk, cut) = (Desk::new(), chat_ending(&answer().to_string(), "length"));
    let server = Server::giving([cut, chat(&answer())]);
    let run = desk.extract("openai:m", &server, &[]);
    assert_eq!((run.code, run.record().get("data")), (1, None));
    assert_eq!(run.record()["error"]["code"], "truncated");
    desk.write("records.jsonl", &run.out);
    assert_eq!(desk.run(&["validate", "it/doc-fattura", "records.jsonl"]).code, 1);
    assert_eq!(desk.extract("openai:m", &server, &[]).record()["data"], answer());
}

#[test]
fn a_wrong_check_digit_is_sent_back_and_mended() {
    let server = Server::giving([wrong_check_digit(), chat(&answer())]);
    let run = Desk::new().extract("openai:m", &server, &[]);
    assert_eq!((run.code, &run.record()["data"]), (0, &answer()));
    let complaint = server.requests()[1].body["messages"][3]["content"].to_string();
    assert!(
        complaint.contains("/emittente/partitaIva") && complaint.contains("check digit"),
        "{complaint}"
    );
}

#[test]
fn an_invented_value_that_stays_is_reported_after_the_last_retry() {
    let invented = |number| chat(&answer_with("/data", format!("0{number}.12.2025")));
    let server = Server::giving([1, 2, 3, 4].map(invented));
    let run = Desk::new().extract("openai:m", &server, &["--retries", "1"]);
    assert_eq!((run.code, server.requests().len()), (1, 2));
    assert!(run.err.contains("[not-in-source]"), "{}", run.err);
}

#[test]
fn the_fallback_model_takes_over() {
    let server = Server::giving([wrong_check_digit(), chat(&answer())]);
    let run = Desk::new().extract(
        "openai:m",
        &server,
        &["--retries", "0", "--fallback-model", "openai:big"],
    );
    assert_eq!((run.code, &run.record()["model"]), (0, &json!("openai:big")));
    assert_eq!(server.requests()[1].body["model"], "big");
}

#[test]
fn a_second_reading_that_differs_is_reported() {
    let server = Server::giving([chat(&answer()), chat(&answer_with("/data", "04.01.2026"))]);
    let run = Desk::new().extract("openai:m", &server, &["--verify"]);
    assert_eq!(run.record()["secondReading"]["data"], "04.01.2026");
    assert_eq!(run.err.matches("[readings-differ]").count(), 1, "{}", run.err);
    assert!(!server.requests()[1].body.to_string().contains("05.12.2025"));
}

#[test]
fn a_second_run_comes_from_a_private_cache() {
    let (desk, server) = (Desk::new(), Server::giving([chat(&answer())]));
    let asks = |model, more: &[&str]| {
        let before = server.requests().len();
        assert_eq!(desk.extract(model, &server, more).record()["data"], answer());
        server.requests().len() > before
    };
    assert!(asks("openai:m", &["--no-cache"]) && !desk.path(".cache").exists());
    assert!(asks("openai:m", &[]) && !asks("openai:m", &[]));
    assert!(asks("openai:other", &[]) && asks("openai:m", &["--no-cache"]));
    let kept: Vec<_> =
        std::fs::read_dir(desk.path(".cache/responses")).unwrap().flatten().collect();
    assert_eq!(kept.len(), 2);
    for entry in kept {
        assert!(!std::fs::read_to_string(entry.path()).unwrap().contains(KEY));
        #[cfg(unix)]
        assert_eq!(std::os::unix::fs::MetadataExt::mode(&entry.metadata().unwrap()) & 0o077, 0);
    }
}

#[test]
fn a_long_document_is_read_in_parts_and_merged() {
    let pages = [
        "Fattura 7/A del 05.12.2025 Alfa Srl 14918010902 a Beta Srl: Posa 100,00 segue",
        "Fattura 7/A, seconda pagina: Tubi 50,00 Imponibile 150,00 IVA 33,00 Totale 183,00",
    ];
    let first = json!({
        "numero": "7/A", "data": "05.12.2025", "emittente": {"ragioneSociale": "Alfa Srl", "partitaIva": "14918010902"},
        "destinatario": {"ragioneSociale": "Beta Srl"}, "righe": [{"descrizione": "Posa", "importo": 100}],
    });
    let extract = |date: Option<&str>| {
        let second = json!({"numero": "7/A", "data": date, "righe": [{"descrizione": "Tubi", "importo": 50}], "imponibile": 150, "iva": 33, "totale": 183});
        let (desk, server) = (Desk::new(), Server::giving([chat(&first), chat(&second)]));
        desk.write("long.pdf", pdf::with_pages(&pages));
        let model = [
            "--model",
            "openai:m",
            "--base-url",
            &server.url,
            "--max-chars",
            "100",
            "--retries",
            "0",
        ];
        let run = desk.run(&[&["extract", "it/doc-fattura", "long.pdf"], &model[..]].concat());
        let sent: Vec<String> =
            server.requests().iter().map(|it| it.body["messages"][1].to_string()).collect();
        assert!(
            sent.len() == 2 && sent.iter().zip(pages).all(|(sent, page)| sent.contains(page)),
            "{sent:?}"
        );
        run
    };
    let run = extract(None);
    let data = &run.record()["data"];
    assert_eq!(
        (run.code, &data["righe"][1]["importo"], &data["totale"]),
        (0, &json!(50), &json!(183)),
        "{}",
        run.err
    );
    let run = extract(Some("06.12.2025"));
    assert!(run.code == 1 && run.err.contains("[duplicate-key]"), "{}", run.err);
}

#[test]
fn the_reading_with_no_model_is_a_second_one_that_costs_no_request() {
    let (desk, server) = (Desk::new(), Server::giving([chat(&answer())]));
    let run = desk.extract("openai:m", &server, &[]);
    assert_eq!(
        (&run.record()["pageReading"]["totale"], server.requests().len()),
        (&1506.16.into(), 1)
    );
    let report_on = |record: serde_json::Value| {
        desk.write("record.json", record.to_string());
        desk.run(&["validate", "it/doc-fattura", "record.json", "--format", "jsonl"]).record()
    };
    assert!(
        report_on(run.record())["fields"][0]["evidence"].to_string().contains("second-reading")
    );
    let differing = json!({"docTypeId": "doc-fattura", "data": answer(), "pageReading": {"numero": "2025/0143"}});
    assert_eq!(report_on(differing)["findings"][0]["code"], "readings-differ");
}
