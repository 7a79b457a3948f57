//! What `purge` leaves.

use docschema::Record;
use serde_json::json;

use crate::desk::{Desk, add_to, record};

fn has(bytes: &[u8], text: &str) -> bool {
    regex::bytes::Regex::new(&regex::escape(text)).unwrap().is_match(bytes)
}

#[test]
fn nothing_of_a_purged_document_is_in_any_file_and_the_chain_still_holds() {
    let desk = Desk::new();
    let tenant = desk.tenant();
    let others = |round: usize| {
        add_to(
            &tenant,
            &Vec::from_iter((0..30).map(|at| {
                Record::new(
                    &format!("o{round}-{at}"),
                    "doc-order",
                    json!({"number": "1", "note": "kept"}),
                )
            })),
        )
    };
    desk.folder.write("xyzzyname.txt", "Order for qwertzuiop");
    others(0);
    desk.run(
        "add order.json xyzzyname.txt --folder plughfolder --tag frobtag --reason gnustoreason",
    )
    .exits(0);
    let id = "plughfolder/xyzzyname.txt";
    desk.add(&[record(id, json!({"number": "77665544", "note": "zorkmidvalue"}))], "--correct")
        .exits(0);
    let sha256 = desk.run(&format!("get {id}")).each("file/sha256").remove(0);
    // Merges leave copies of its terms in pages that are no longer used.
    (1..10).for_each(|round| _ = others(round));
    let secrets = [
        "xyzzyname",
        "qwertzuiop",
        "plughfolder",
        "frobtag",
        "gnustoreason",
        "zorkmidvalue",
        "77665544",
        &sha256,
    ];
    let before = desk.bytes();
    assert_eq!(secrets.map(|it| has(&before, it)), [true; 8]);
    desk.run(&format!("delete {id}")).exits(0);
    desk.run(&format!("purge {id}")).exits(0);
    let after = desk.bytes();
    assert_eq!(secrets.map(|it| has(&after, it)), [false; 8]);
    desk.run("verify").exits(0);
    assert_eq!(
        desk.run("log --after 30").each("action id erased")[..2],
        ["add null true", "correct null true"]
    );
    assert_eq!(desk.run("search kept --limit 999").lines().len(), 300);
}

#[test]
fn an_original_stays_until_no_version_names_it() {
    let desk = Desk::new();
    ["a.txt", "b.txt"].into_iter().for_each(|it| desk.folder.write(it, "Order for qwertzuiop"));
    desk.run("add order.json a.txt b.txt").exits(0);
    desk.run("add order.json a.txt --tenant other").exits(0);
    desk.run("delete a.txt b.txt").exits(0);
    desk.run("purge a.txt --files elsewhere").exits(2).tells("not in that place");
    desk.run("purge a.txt").exits(0);
    desk.run("get b.txt --version 1 --file").prints("qwertzuiop");
    desk.run("purge b.txt").exits(0);
    desk.run("get a.txt --file --tenant other").prints("qwertzuiop");
    let files = walkdir::WalkDir::new(desk.folder.path("store/originals")).into_iter().flatten();
    assert_eq!(files.filter(|it| it.file_type().is_file()).count(), 1);
}

#[test]
fn a_purge_that_was_cut_short_is_reported_and_finished_by_the_next() {
    let desk = Desk::new();
    desk.folder.write("a.txt", "Order for qwertzuiop");
    desk.run("add order.json a.txt").exits(0);
    desk.run("delete a.txt").exits(0);
    // A folder in the original's place cannot be removed as a file.
    let original = walkdir::WalkDir::new(desk.folder.path("store/originals"))
        .into_iter()
        .flatten()
        .last()
        .unwrap()
        .into_path();
    std::fs::remove_file(&original).and_then(|()| std::fs::create_dir(&original)).unwrap();
    desk.run("purge a.txt").exits(2);
    desk.run("verify").exits(1).prints("a purge was cut short");
    std::fs::remove_dir(&original)
        .and_then(|()| std::fs::write(&original, "Order for qwertzuiop"))
        .unwrap();
    desk.run("purge --expired").exits(0);
    desk.run("verify").exits(0);
    assert!(!has(&desk.bytes(), "qwertzuiop"));
}
