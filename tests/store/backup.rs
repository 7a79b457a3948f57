//! Moving a whole store, and the formats of earlier and later releases.

use std::fs;

use serde_json::json;

use crate::desk::{Desk, example_invoice, record};
use crate::run::ROOT;

/// What a store must answer alike wherever it is.
const QUESTIONS: [&str; 8] = [
    "log",
    "history invoice.pdf",
    "history sale/a",
    "search impastatrici ropes",
    "search --filter total__gte=20",
    "search --bin",
    "log --tenant other",
    "verify",
];

fn filled() -> Desk {
    let desk = Desk::on_sqlite();
    let run = |arguments: &str| desk.run(&format!("{arguments} --by ada")).exits(0);
    let add = |id: &str, data, flags: &str| {
        desk.add(&[record(id, data)], &format!("{flags} --by ada")).exits(0)
    };
    run("add it/doc-fattura invoice.pdf --tag paid");
    add("a", json!({"number": "1", "total": 10, "note": "two ropes"}), "--folder sale");
    add(
        "a",
        json!({"total": 20.5, "note": "a rope"}),
        "--folder sale --update --effective-from 2025-01-01",
    );
    run("approve sale/a --reason torn");
    ["binned", "purged"].into_iter().for_each(|it| _ = add(it, json!({"number": "2"}), ""));
    run("delete binned purged");
    run("purge purged");
    add("a", json!({"number": "3"}), "--tenant other");
    desk
}

fn answers(desk: &Desk) -> String {
    QUESTIONS.map(|it| desk.run(it).exits(0).out).concat()
}

#[test]
fn an_export_from_sqlite_is_the_same_store_anywhere_and_back() {
    let (first, second, third) = (filled(), Desk::new(), Desk::on_sqlite());
    for (from, to) in [(&first, &second), (&second, &third)] {
        let file = from.folder.path("all.zip");
        let exported = from.run("export all.zip").exits(0).json();
        assert_eq!(to.run(&format!("import {}", file.display())).exits(0).json(), exported);
        assert_eq!(answers(to), answers(&first));
        assert_eq!(
            to.command("get invoice.pdf --file").output().unwrap().stdout,
            example_invoice()
        );
        to.run(&format!("import {}", file.display())).exits(2).tells("needs an empty store");
    }
    second.add(&[record("later", json!({"number": "4"}))], "").exits(0);
    second.run("verify").exits(0);
}

#[test]
fn an_export_replaces_no_other_file_and_a_damaged_one_imports_nothing() {
    let (full, empty) = (filled(), Desk::new());
    for other in ["store/store.sqlite", "invoice.pdf"] {
        full.run(&format!("export {other}")).exits(2).tells("is there already");
    }
    (0..2).for_each(|_| _ = full.run("export all.zip").exits(0));
    let whole = fs::read(full.folder.path("all.zip")).unwrap();
    let (mut changed, in_the_original) =
        (whole.clone(), whole.windows(4).position(|it| it == b"%PDF").unwrap() + 99);
    changed[in_the_original] ^= 1;
    for bytes in [&whole[..whole.len() / 2], &changed, b"no zip"] {
        fs::write(empty.folder.path("bad.zip"), bytes).unwrap();
        empty.run("import bad.zip").exits(2).tells("bad.zip");
        assert_eq!(empty.run("verify").exits(0).json()["entries"], 0);
    }
}

#[test]
fn a_newer_store_is_refused_and_left_untouched() {
    let desk = Desk::new();
    desk.add(&[record("a", json!({"number": "1"}))], "").exits(0);
    desk.sql("UPDATE meta SET format = 99");
    let before = desk.url().is_none().then(|| desk.bytes());
    for command in ["get a", "add order.json invoice.pdf", "purge --expired", "verify"] {
        desk.run(command).exits(2).tells("format 99").tells("use a later docschema");
    }
    assert!(before == desk.url().is_none().then(|| desk.bytes()));
    desk.sql("UPDATE meta SET format = format - 98");
    assert_eq!(desk.run("log").lines().len(), 1);
}

fn copy(from: &std::path::Path, to: &std::path::Path) {
    for file in
        walkdir::WalkDir::new(from).into_iter().flatten().filter(|it| it.file_type().is_file())
    {
        let place = to.join(file.path().strip_prefix(from).unwrap());
        fs::create_dir_all(place.parent().unwrap())
            .and_then(|()| fs::copy(file.path(), place))
            .unwrap();
    }
}

/// A folder is written once, by the release of its format, with `DOCSCHEMA_NEW_FIXTURE=store-N`.
#[test]
fn the_stores_and_exports_of_every_release_open_whole() {
    let released = std::path::Path::new(ROOT).join("tests/released");
    if let Some(new) = std::env::var_os("DOCSCHEMA_NEW_FIXTURE")
        .map(|it| released.join(it))
        .filter(|it| !it.exists())
    {
        let desk = filled();
        copy(&desk.folder.path("store"), &new.join("store"));
        desk.run(&format!("export {}", new.join("export.zip").display())).exits(0);
        fs::write(new.join("answers.jsonl"), answers(&desk)).unwrap();
    }
    let all = Vec::from_iter(
        fs::read_dir(released)
            .unwrap()
            .flatten()
            .map(|it| it.path())
            .filter(|it| it.join("store").is_dir()),
    );
    assert!(!all.is_empty());
    for fixture in all {
        let (opened, imported) = (Desk::on_sqlite(), Desk::new());
        copy(&fixture.join("store"), &opened.folder.path("store"));
        imported.run(&format!("import {}", fixture.join("export.zip").display())).exits(0);
        for desk in [opened, imported] {
            let (then, now) =
                (fs::read_to_string(fixture.join("answers.jsonl")).unwrap(), answers(&desk));
            assert_eq!(then.lines().count(), now.lines().count());
            for (then, now) in then.lines().zip(now.lines()) {
                let [mut then, mut now] = [then, now]
                    .map(|it| serde_json::from_str::<serde_json::Map<_, _>>(it).unwrap());
                // A later release may add keys, and rank or word things better.
                then.retain(|key, _| !matches!(&**key, "score" | "snippet"));
                now.retain(|key, _| then.contains_key(key));
                assert_eq!(now, then);
            }
            desk.add(&[record("later", json!({"number": "4"}))], "").exits(0);
            desk.run("verify").exits(0);
        }
    }
}

/// The bucket must exist, and `AWS_ENDPOINT_URL` and the keys must be set.
#[test]
#[ignore = "needs the feature s3 and DOCSCHEMA_TEST_BUCKET"]
fn originals_are_kept_checked_moved_and_erased_in_s3() {
    let (desk, local) = (Desk::new(), filled());
    let files = format!(
        "--files s3://{}/{:x}",
        std::env::var("DOCSCHEMA_TEST_BUCKET").unwrap(),
        fastrand::u64(..)
    );
    let run = |arguments: &str| desk.run(&format!("{arguments} {files}"));
    local.run("export all.zip").exits(0);
    run(&format!("import {}", local.folder.path("all.zip").display())).exits(0);
    desk.folder.write("a.txt", "Order for rope");
    run("add order.json a.txt").exits(0);
    assert_eq!(
        desk.command(&format!("get invoice.pdf --file {files}")).output().unwrap().stdout,
        example_invoice()
    );
    assert!(!desk.folder.path("store/originals").exists());
    desk.run(&format!("verify {files}/elsewhere")).exits(1).prints("is missing");
    desk.run("add order.json a.txt --id b --files s3://no-such-bucket")
        .exits(2)
        .tells("NoSuchBucket");
    run("get b").exits(1);

    // A store from before the purge shows that the object itself is gone.
    desk.sql("CREATE TABLE kept AS SELECT * FROM versions WHERE file_name = 'a.txt'");
    run("delete a.txt").exits(0);
    desk.run(&format!("purge a.txt {files}/elsewhere")).exits(2).tells("not in that place");
    run("purge a.txt").exits(0);
    run("verify").exits(0);
    desk.sql("UPDATE versions SET file_sha256 = (SELECT file_sha256 FROM kept) WHERE file_name = 'invoice.pdf'");
    run("get invoice.pdf --file").exits(2).tells("is missing");
}
