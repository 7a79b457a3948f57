//! Files as the `--source` of a reply.

use serde_json::{Value, json};

use crate::{Desk, pdf};

/// The findings on a total of 488 that is held to this file.
fn findings(name: &str, content: impl AsRef<[u8]>) -> Vec<Value> {
    let desk = Desk::new();
    let schema = json!({"type": "object", "properties": {"total": {"type": "number"}}});
    desk.write("schema.json", schema.to_string());
    desk.write("reply.json", r#"{"total": 488}"#);
    desk.write(name, content);
    let args = ["validate", "./schema.json", "reply.json", "--source", name, "--format", "jsonl"];
    desk.run(&args).record()["findings"].as_array().unwrap().clone()
}

#[test]
fn a_blank_page_excuses_no_missing_value_but_an_unread_picture_does() {
    let severity = |file| {
        let all = findings("a.pdf", file);
        all.iter().find(|it| it["code"] == "not-in-source").unwrap()["severity"].clone()
    };
    let first = pdf::text(50, 700, "Invoice for two panes of glass");
    assert_eq!(severity(pdf::with_picture(&[first.clone(), String::new()])), "error");
    assert_eq!(severity(pdf::with_picture(&[first, pdf::SCAN.into()])), "warning");
}

#[test]
fn bytes_after_the_end_of_a_pdf_do_not_cut_it_short() {
    let file = [pdf::with_pages(&["Total 488.00"]), b"<html>portal</html>\n".repeat(200)].concat();
    assert_eq!(findings("a.pdf", file), [Value::Null; 0]);
}

#[test]
fn commas_part_the_cells_of_a_table_but_not_the_digits_of_a_sentence() {
    assert!(findings("a.csv", "date,net,total\n2025-03-03,400,488\n").is_empty());
    assert_eq!(findings("a.txt", "We paid 1,488 in all.\n")[0]["path"], "/total");
}

#[test]
fn windows_1252_is_read_where_two_letters_look_like_utf_8() {
    let desk = Desk::new();
    desk.write("a.txt", b"Cliente: CAFF\xc8\x94 Citt\xe0\n");
    let words = desk.run(&["extract", "it/doc-fattura", "a.txt"]).words();
    assert_eq!(words, "Cliente: CAFFÈ” Città");
}

#[cfg(unix)]
#[test]
fn a_link_to_nowhere_is_reported_and_the_other_papers_are_read() {
    let desk = Desk::new();
    desk.write("in/b.txt", "Fattura n. 7");
    std::os::unix::fs::symlink("nowhere", desk.path("in/a.txt")).unwrap();
    let records = desk.run(&["extract", "it/doc-fattura", "in"]).records();
    assert!(records[0]["error"].is_object() && records[1]["data"]["numero"] == "7");
}
