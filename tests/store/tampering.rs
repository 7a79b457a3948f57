//! `verify` names whatever was changed behind the store's back.

use std::fs;

use serde_json::json;
use walkdir::WalkDir;

use crate::desk::{Desk, record};

fn filled() -> Desk {
    let desk = Desk::new();
    desk.add(
        &[record("a", json!({"number": "1", "total": 10})), record("b", json!({"total": 2}))],
        "--tag t",
    )
    .exits(0);
    desk.folder.write("c.txt", "Order for rope");
    desk.run("add order.json c.txt").exits(0);
    desk.run("approve b --reason seen").exits(0);
    desk
}

#[test]
fn a_change_to_any_one_thing_is_named() {
    let cases = [
        (
            "UPDATE versions SET data = replace(data, '10', '90')",
            "`a`, version 1, log entry 1: its content",
        ),
        ("UPDATE versions SET findings = '[]' WHERE serial = 2", "`b`, version 1"),
        ("UPDATE versions SET effective_from = '2020-01-01' WHERE serial = 1", "`a`, version 1"),
        (
            "UPDATE versions SET status = 'accepted' WHERE serial = 3",
            "`c.txt`, version 1: its status",
        ),
        ("UPDATE versions SET decided_by = 'eve' WHERE serial = 2", "`b`, version 1: its status"),
        (
            "DELETE FROM versions WHERE serial = 1",
            "`a`, version 1, log entry 1: the version is gone",
        ),
        (
            "DELETE FROM versions WHERE serial = 1; DELETE FROM tags WHERE document = 1; DELETE FROM documents WHERE document = 1",
            "`a`, log entry 1: the document is gone",
        ),
        ("UPDATE documents SET folder = 'x' WHERE id = 'b'", "`b`: its id, folder"),
        ("DELETE FROM tags WHERE document = 1", "`a`: its id, folder, tags"),
        (
            "UPDATE sources SET content = replace(content, 'rope', 'gold')",
            "`c.txt`, version 1: its text",
        ),
        (
            "UPDATE definitions SET content = replace(content, 'An order', 'A bill')",
            "the definition `doc-order`",
        ),
        ("UPDATE log SET actor = 'eve' WHERE seq = 4", "log entry 4: it has been changed"),
        (
            "UPDATE log SET detail = replace(detail, 'seen', 'fine')",
            "log entry 4: it has been changed",
        ),
        (
            "UPDATE log SET salt = NULL, detail = NULL WHERE seq = 4",
            "log entry 4: it was erased by no purge",
        ),
        ("DELETE FROM log WHERE seq = 2", "log entry 2: it is missing"),
        ("DELETE FROM log WHERE seq = 4", "log entry 4: the log does not end there"),
        ("UPDATE definitions SET id = 'doc-bill'", "the definition `doc-bill`"),
        ("UPDATE tenants SET last_serial = 0", "the log does not end there"),
        ("UPDATE segments SET languages = ''", "the index"),
        ("DELETE FROM blocks WHERE segment = 1", "the index"),
    ];
    let desk = filled();
    let tables = [
        "definitions",
        "documents",
        "tags",
        "versions",
        "sources",
        "log",
        "blocks",
        "segments",
        "tenants",
    ];
    desk.sql(&tables.map(|it| format!("CREATE TABLE kept_{it} AS SELECT * FROM {it};")).concat());
    for (change, named) in cases {
        desk.sql(change);
        desk.run("verify --format text").exits(1).prints(named);
        desk.sql(
            &tables
                .map(|it| format!("DELETE FROM {it}; INSERT INTO {it} SELECT * FROM kept_{it};"))
                .concat(),
        );
    }
    desk.run("verify").exits(0);
}

#[test]
fn a_changed_original_is_named_never_handed_out_and_mended_by_adding_it_again() {
    let desk = filled();
    let file = WalkDir::new(desk.folder.path("store/originals"))
        .into_iter()
        .flatten()
        .find(|it| it.file_type().is_file())
        .unwrap();
    fs::write(file.path(), "Order for gold").unwrap();
    assert_eq!(desk.run("verify").exits(1).each("problems/0/id problems/1"), ["c.txt null"]);
    assert_eq!(desk.run("get c.txt --file").exits(2).tells("has been changed").out, "");
    desk.run("export all.zip").exits(1).prints("has been changed");
    fs::remove_file(file.path()).unwrap();
    desk.run("verify").exits(1).prints("is missing");
    assert_eq!(desk.run("add order.json c.txt").each("result"), ["unchanged"]);
    desk.run("verify").exits(0);
}

#[test]
fn a_head_that_was_kept_shows_a_log_that_was_written_anew() {
    let (desk, other) = (filled(), filled());
    let head = desk.run("verify").each("heads/default").remove(0);
    desk.run("delete a").exits(0);
    desk.run(&format!("verify --head {head}")).exits(0);
    other.run(&format!("verify --head {head}")).exits(1).prints("written anew");
}
