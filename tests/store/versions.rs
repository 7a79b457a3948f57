//! Approval, history and the bin, through the command.

use docschema::store::{Filing, History, Hits};
use serde_json::json;

use crate::desk::{Desk, act, record};

fn priced(total: u32) -> [String; 1] {
    [record("a", json!({"number": "1", "total": total}))]
}

#[test]
fn a_correction_holds_from_the_day_of_what_it_corrects_and_the_past_is_still_known() {
    let desk = Desk::new();
    desk.add(&priced(10), "").exits(0);
    desk.add(&priced(20), "--update --effective-from 2024-03-01").exits(0);
    let before = desk.run("get a").each("recordedAt").remove(0);
    desk.add(&priced(21), "--correct --reason a+slip").exits(0);
    desk.add(&priced(11), "--correct --version 1").exits(0);
    let total = |flags: &str| {
        desk.run(&format!("get a {flags}")).exits(0).each("data/total effectiveFrom").remove(0)
    };
    assert_eq!(
        [total("--as-of 2024-02-29"), total("--as-of 2024-03-01")],
        ["11 null", "21 2024-03-01"]
    );
    assert_eq!(total(&format!("--known-at {before}")), "20 2024-03-01");
    assert_eq!(desk.run("get a --known-at 2020-01-01").exits(1).out, "");
    desk.run("get a --as-of 01/03/2024").exits(2).tells("YYYY-MM-DD");
    assert_eq!(
        desk.add(&[record("b", json!({"number": "1"}))], "--correct").exits(1).each("code"),
        ["nothing-to-correct"]
    );
}

#[test]
fn approval_names_the_version_that_was_seen_and_invalid_data_needs_a_reason() {
    let desk = Desk::new();
    desk.add(&priced(10), "--require-approval").exits(0);
    desk.add(&[record("a", json!({"total": 20}))], "--update").exits(0);
    assert_eq!(desk.run("get a").exits(1).each("version status"), ["2 pending"]);
    desk.run("approve a").exits(2).tells("versions 1, 2").tells("--version");
    desk.run("approve a --version 2").exits(2).tells("--reason");
    desk.run("approve a --version 2 --reason +").exits(2);
    desk.run("approve a --version 2 --reason torn --by bo").exits(0);
    assert_eq!(
        desk.run("get a").exits(0).each("outcome findings/0/code decided/by decided/reason"),
        ["invalid required bo torn"]
    );
    desk.run("reject a --version 2").exits(2).tells("accepted, not pending");
    assert_eq!(desk.run("reject a").exits(0).each("version status"), ["1 rejected"]);
    assert_eq!(
        desk.run("log a").each("action version"),
        ["add 1", "update 2", "approve 2", "reject 1"]
    );
}

#[test]
fn correcting_a_pending_version_ends_its_wait() {
    let desk = Desk::new();
    desk.add(&[record("a", json!({"total": 1}))], "").exits(0);
    desk.add(&[record("a", json!({"total": 2})), priced(3)[0].clone()], "--correct").exits(0);
    assert_eq!(desk.run("history a").each("status"), ["rejected", "rejected", "accepted"]);
    assert_eq!(desk.run("search --status pending").out, "");
    desk.run("verify").exits(0);
}

#[test]
fn history_has_the_changed_fields_and_pages_and_reverting_adds_to_it() {
    let desk = Desk::new();
    let with_text = |total: u32, note: &str| {
        let text = format!(
            "Order 1 for rope and tar\nTotal {total}\n\u{c}Terms of delivery and of payment\n{note}\n"
        );
        [json!({"id": "a", "docTypeId": "doc-order", "data": {"number": "1", "total": total, "note": note}, "text": text}).to_string()]
    };
    for (total, note) in [(100, "within 30 days"), (120, "within 30 days"), (150, "within 60 days")]
    {
        desk.add(&with_text(total, note), "--update").exits(0);
    }
    let history = desk.run("history a").tells("changed most: total (2), note (1)");
    assert_eq!(
        history.each("fields/0/path fields/0/delta pages/0/new pages/1/new"),
        ["null null null null", "/total 20 1 null", "/total 30 1 2"]
    );
    desk.run("history a --format text").prints("\"30 days\" became \"60 days\"");
    assert_eq!(desk.run("revert a --to 1").each("version result"), ["4 updated"]);
    assert_eq!(desk.run("revert a --to 1").each("version result"), ["4 unchanged"]);
    assert_eq!(desk.run("search \"30+days\"").each("version data/total"), ["4 100"]);
    desk.run("revert a --to 9").exits(2).tells("no version 9");

    let (history, hits) =
        (desk.tenant().history("a").unwrap(), desk.tenant().search(&Default::default()).unwrap());
    assert_eq!(
        serde_json::from_str::<History>(&serde_json::to_string(&history).unwrap()).unwrap(),
        history
    );
    assert_eq!(serde_json::from_str::<Hits>(&serde_json::to_string(&hits).unwrap()).unwrap(), hits);
}

#[test]
fn history_compares_the_originals() {
    let desk = Desk::new();
    desk.run("add it/doc-fattura invoice.pdf").exits(0);
    let text = desk.run("get invoice.pdf --record").json()["text"]
        .as_str()
        .unwrap()
        .replace("30 giorni", "90 giorni");
    desk.folder.write("new.txt", text);
    desk.run("add it/doc-fattura new.txt --id invoice.pdf --update").exits(0);
    assert_eq!(
        desk.run("history invoice.pdf").each("fields/0/path pages/0/changes/0/to")[1],
        "/modalitaPagamento 90"
    );
}

#[test]
fn the_bin_hides_a_document_and_keeps_it_for_thirty_days() {
    let desk = Desk::new();
    desk.add(&priced(10), "").exits(0);
    desk.run("purge a").exits(2).tells("not in the bin");
    desk.run("delete a").exits(0);
    assert_eq!([desk.run("get a").exits(1).out, desk.run("search").out], ["", ""]);
    assert_eq!(desk.add(&priced(10), "").exits(1).each("code"), ["in-bin"]);
    assert_eq!(desk.run("search --bin").each("id"), ["a"]);
    desk.run("restore a").exits(0);
    desk.run("get a").exits(0);
    let on_day = |day: i64| {
        desk.store().with_clock(move || (40_000 + day) * 86_400_000_000).tenant("default").unwrap()
    };
    on_day(0).file(&["a".into()], &Filing::Delete, &act()).unwrap();
    assert_eq!([29, 30].map(|day| on_day(day).purge_expired(&act()).unwrap().len()), [0, 1]);
    assert_eq!(desk.add(&priced(99), "").each("version result"), ["1 added"]);
}

#[test]
fn an_edit_of_what_get_printed_corrects_that_version_once() {
    let desk = Desk::new();
    desk.add(&priced(10), "--effective-from 2020-01-01").exits(0);
    desk.add(&priced(20), "--update --effective-from 2022-01-01").exits(0);
    let edited = desk.run("get a --as-of 2021-01-01").out.replace("\"total\":10", "\"total\":11");
    assert_eq!(
        desk.add(&[edited.clone(), edited], "--correct").each("version result"),
        ["3 updated", "3 unchanged"]
    );
    assert_eq!(
        ["2021-01-01", "2023-01-01"]
            .map(|it| desk.run(&format!("get a --as-of {it}")).each("data/total").remove(0)),
        ["11", "20"]
    );
}

#[test]
fn an_update_holds_from_today_even_if_the_same_starts_later() {
    let desk = Desk::new();
    desk.add(&priced(10), "--effective-from 2999-01-01").exits(0);
    desk.run("get a").exits(1);
    assert_eq!(desk.add(&priced(10), "--update").each("result"), ["updated"]);
    desk.run("get a").exits(0);
}
