//! What `add` makes of records, replies and files.

use std::fs;

use serde_json::json;

use crate::desk::{Desk, example_invoice, record};
use crate::mock::{Server, chat, error};
use crate::run::Ran;

const RESULT: &str = "id version status result";

#[test]
fn the_same_id_is_unchanged_or_refused_and_never_hides_the_first() {
    let (desk, first) = (Desk::new(), record("a", json!({"number": "1", "total": 10})));
    assert_eq!(
        desk.add(std::slice::from_ref(&first), "").exits(0).each(RESULT),
        ["a 1 accepted added"]
    );
    let reordered =
        r#"{"id": "a", "docTypeId": "doc-order", "data": {"total": 10.00, "number": "1"}}"#;
    let (other, new) = (record("a", json!({"number": "2"})), record("b", json!({"number": "3"})));
    let again = desk
        .add(&[reordered.into(), other.clone(), new.clone(), new], "")
        .exits(1)
        .tells("--update");
    assert_eq!(
        again.each(RESULT),
        [
            "a 1 accepted unchanged",
            "a null null refused",
            "b 1 accepted added",
            "b 1 accepted unchanged"
        ]
    );
    assert_eq!(
        desk.add(std::slice::from_ref(&first), "--effective-from 2020-01-01").exits(1).each("code"),
        ["exists"]
    );
    assert_eq!(desk.run("get a").exits(0).each("data/number"), ["1"]);
    assert_eq!(
        desk.add(&[other, first], "--update").exits(0).each(RESULT),
        ["a 2 accepted updated", "a 3 accepted updated"]
    );
}

#[test]
fn whatever_draws_a_doubt_is_stored_as_pending() {
    let desk = Desk::new();
    let doubtful = [
        record("invalid", json!({"total": 1})),
        r#"{"id": "cut", "docTypeId": "doc-order", "data": "{\"number\": \"7"}"#.into(),
    ];
    assert_eq!(desk.add(&doubtful, "").exits(0).each("status"), ["pending", "pending"]);
    assert_eq!(desk.run("get cut").exits(1).each("outcome data"), ["unreadable null"]);
    desk.run("get cut --record").prints(r#"{\"number\": \"7"#);
    for (id, flag) in [("held", "--require-approval"), ("unsure", "--min-confidence 0.9")] {
        assert_eq!(
            desk.add(&[record(id, json!({"number": "1"}))], flag).each("status"),
            ["pending"]
        );
    }
    let stats = desk.run("stats").json();
    assert_eq!(
        (
            &stats["byStatus"]["pending"],
            &stats["byType"]["doc-order"],
            &stats["byFinding"]["required"]
        ),
        (&json!(4), &json!(4), &json!(1))
    );
}

#[test]
fn an_id_follows_its_folder_and_stays_when_the_document_moves() {
    let desk = Desk::new();
    desk.folder.write("reply.txt", "Here it is:\n```json\n{\"number\": \"9\"}\n```");
    let added = desk
        .run("add order.json reply.txt --folder /2025//sale-17/ --tag b --tag a --by bo")
        .exits(0);
    assert_eq!(added.each("id"), ["2025/sale-17/reply.txt"]);
    desk.run("move 2025/sale-17/reply.txt --folder done").exits(0);
    desk.run("tag 2025/sale-17/reply.txt --tag c --remove a").exits(0);
    let mut moved = desk.run("get 2025/sale-17/reply.txt").exits(0).json();
    assert_eq!(
        (&moved["folder"], &moved["tags"], &moved["by"]),
        (&json!("done"), &json!(["b", "c"]), &json!("bo"))
    );
    moved["data"]["number"] = json!("10");
    assert_eq!(
        desk.add(&[moved.to_string()], "--correct").each("id version"),
        ["2025/sale-17/reply.txt 2"]
    );
    desk.run("move 2025/sale-17/reply.txt nobody --folder elsewhere")
        .exits(2)
        .tells("no document `nobody`");
    assert_eq!(desk.run("search --folder done").each("version"), ["2"]);
}

#[test]
fn an_id_is_text_whatever_it_spells() {
    let (desk, ids) = (
        Desk::new(),
        ["x'); DROP TABLE versions; --", "../../etc", "=1+1", "$1 %_ ANY(", "cafe\u{301}"],
    );
    let records = ids
        .into_iter()
        .chain(["a\0b", " "])
        .map(|it| record(it, json!({"number": "1", "note": "nul \0 here"})));
    assert_eq!(
        desk.add(&Vec::from_iter(records), "").exits(1).each("code")[4..],
        ["null", "bad-id", "bad-id"]
    );
    for id in ids.into_iter().chain(["café"]) {
        assert!(desk.tenant().get(id, &Default::default()).unwrap().is_some(), "{id}");
    }
    desk.run("search --format csv").prints("\n'=1+1,1,doc-order");
    desk.run("verify").exits(0);
}

#[test]
fn a_file_is_kept_with_its_pages_its_boxes_and_its_definition() {
    let desk = Desk::new();
    desk.folder.write("own.json", desk.folder.run("show it/doc-fattura --format json").out);
    assert_eq!(
        desk.run("add own.json invoice.pdf").exits(0).each(RESULT),
        ["invoice.pdf 1 accepted added"]
    );
    ["own.json", "invoice.pdf"]
        .into_iter()
        .for_each(|it| fs::remove_file(desk.folder.path(it)).unwrap());
    assert_eq!(desk.command("get invoice.pdf --file").output().unwrap().stdout, example_invoice());
    let record = desk.run("get invoice.pdf --record").json();
    assert!(
        record["text"].as_str().unwrap().contains("impastatrice")
            && record["boxes"].as_array().unwrap().len() > 50
    );
    assert_eq!(
        desk.run("search --filter data=2025-12-05").each("file/name file/size"),
        ["invoice.pdf 2404"]
    );

    // The correction names the stored definition, and is still held to the page.
    let mut data = record["data"].clone();
    data["numero"] = json!("2025/0999");
    desk.folder.write("mended.json", data);
    let mended = desk.run("add doc-fattura mended.json --id invoice.pdf --correct").exits(0);
    assert_eq!(mended.each("version status findings/0/code"), ["2 pending not-in-source"]);
    desk.run("approve invoice.pdf --reason the+print+is+wrong").exits(0);
    fs::write(desk.folder.path("invoice.pdf"), example_invoice()).unwrap();
    assert_eq!(
        desk.run("add it/doc-fattura invoice.pdf --update").each(RESULT),
        ["invoice.pdf 2 accepted unchanged"]
    );
}

#[test]
fn a_copy_and_a_near_copy_are_named_and_another_paper_is_not() {
    let (desk, lease) = (Desk::new(), fs::read_to_string("examples/lease/signed.txt").unwrap());
    desk.folder.write("in/a.txt", &lease);
    desk.folder.write("in/b/copy.txt", &lease);
    desk.folder.write("in/c.txt", lease.replace("30 days", "45 days"));
    desk.folder.write("in/d.txt", "Order 7. The tenant wants two ropes and a pot of tar.");
    let added = desk.run("add order.json in").exits(0).each("id copyOf resembles");
    assert_eq!(added[..2], ["a.txt null null", "b/copy.txt a.txt null"]);
    assert_eq!(added[2..], ["c.txt null b/copy.txt", "d.txt null null"]);
    assert_eq!(desk.run("get b/copy.txt").each("folder"), ["b"]);
}

#[test]
fn a_model_is_asked_once_for_a_file_and_its_outage_stores_nothing() {
    let (desk, server) =
        (Desk::new(), Server::giving([error(400, "", "down"), chat(&json!({"number": "A-7"}))]));
    desk.folder.write("a.txt", "Order number A-7");
    let add =
        || desk.run(&format!("add order.json a.txt --model openai:m --base-url {}", server.url));
    assert_eq!(add().exits(1).each("code"), ["not-read"]);
    assert_eq!(
        [add(), add()].map(|it| it.exits(0).each("result").join("")),
        ["added", "unchanged"]
    );
    assert_eq!(server.requests().len(), 2);
    assert!(!desk.folder.path("cache").exists(), "a cached reply would outlive a purge");
}

#[test]
fn tenants_see_nothing_of_each_other() {
    let desk = Desk::new();
    desk.add(&[record("a", json!({"number": "1", "note": "secret"}))], "--tenant one").exits(0);
    assert_eq!(
        desk.add(&[record("a", json!({"number": "2"}))], "--tenant two").each("result"),
        ["added"]
    );
    assert_eq!(desk.run("search secret --tenant two").exits(0).out, "");
    assert_eq!(desk.run("search secrit --tenant two").exits(0).err, "");
    assert_eq!(desk.run("get a").exits(1).out, "");
    assert_eq!(desk.run("log --tenant two").each("seq id"), ["1 a"]);
    assert_eq!(desk.run("get a --tenant one").each("data/number"), ["1"]);
}

#[test]
fn reading_makes_no_store_and_no_error_shows_a_password() {
    let desk = Desk::new();
    desk.run("stats").exits(2).tells("holds no store");
    assert!(!desk.folder.path("store").exists());
    let mut help = desk.command("stats --help");
    help.env("DOCSCHEMA_STORE", "postgres://ada:hunter2@localhost/db");
    for ran in [
        Ran::of(help, ""),
        desk.run("stats --store postgres://ada:hunter2@localhost/db?sslmode=odd").exits(2),
    ] {
        assert!(!(ran.out + &ran.err).contains("hunter2"));
    }
}

#[cfg(unix)]
#[test]
fn every_file_is_its_owners_alone() {
    use std::os::unix::fs::PermissionsExt;
    let desk = Desk::new();
    let _keeping_its_journal_open = desk.store();
    desk.run("add it/doc-fattura invoice.pdf").exits(0);
    desk.run("export store/backup.zip").exits(0);
    let all =
        Vec::from_iter(walkdir::WalkDir::new(desk.folder.path("store")).into_iter().flatten());
    assert!(all.len() >= 6);
    all.iter().for_each(|it| {
        assert_eq!(fs::metadata(it.path()).unwrap().permissions().mode() & 0o077, 0, "{it:?}")
    });
}

#[test]
fn each_part_of_a_mail_gets_an_id_and_a_line_at_every_run() {
    let desk = Desk::new();
    let part = |name: &str| {
        format!(
            "--b\nContent-Disposition: attachment; filename=\"{name}.txt\"\n\nNumber: {name}-7\n"
        )
    };
    let head = "From: a@example.com\nTo: b@example.com\nSubject: Orders\nMIME-Version: 1.0\nContent-Type: multipart/mixed; boundary=b\n\n--b\n\nHello\n";
    desk.folder.write("m.eml", format!("{head}{}{}--b--\n", part("f"), part("g")));
    let add = || {
        desk.run("add order.json m.eml --id mm")
            .exits(0)
            .each("id result")
            .into_iter()
            .filter(|it| it.contains('/'))
            .collect::<Vec<_>>()
    };
    assert_eq!(add(), ["mm/f.txt added", "mm/g.txt added"]);
    desk.run("delete mm/g.txt").exits(0);
    desk.run("purge mm/g.txt").exits(0).tells("stays").prints("\"mm/f.txt\"");
    assert_eq!(add(), ["mm/f.txt unchanged", "mm/g.txt added"]);
}

#[test]
fn a_text_that_only_quotes_json_is_an_original_and_a_line_is_no_id_to_update_by() {
    let desk = Desk::new();
    desk.folder.write(
        "note.txt",
        "An order for rope, by the usual terms.\nSet config {\"x\": 1} at the gate.\n",
    );
    desk.run("add order.json note.txt").exits(0);
    desk.run("get note.txt --file").prints("rope");
    assert_eq!(desk.add(&[r#"{"number": "1"}"#.into()], "").each("id"), ["stdin:1"]);
    assert_eq!(
        desk.add(&[r#"{"number": "2"}"#.into()], "--update").exits(1).each("code"),
        ["bad-id"]
    );
}
