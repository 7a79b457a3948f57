use docschema::compare::Verdict;
use serde_json::{Value, json};

use super::*;
use crate::answer;

fn typed(reference: &str) -> Options {
    let mut options = Options::default();
    options.definition = Some(docschema::lookup(reference).unwrap());
    options
}

fn fields(old: Value, new: Value) -> Value {
    json!(compare(old.to_string(), new.to_string()).fields)
}

#[test]
fn values_are_compared_by_what_they_mean() {
    let same = [
        (json!("1.220,00"), json!(1220)),
        (json!("€ 1,220.00"), json!("1220 EUR")),
        (json!("4 March 2025"), json!("2025-03-04")),
        (json!("DE89 3704 0044"), json!("DE8937040044")),
        (json!("Ada  Neri "), json!("Ada Neri")),
        (json!(null), json!([])),
    ];
    for (old, new) in same {
        assert_eq!(fields(json!({"a": old}), json!({"a": new})), json!([]), "{old}");
    }
    let other = [
        (json!("€ 100"), json!("$ 100")),
        (json!("007"), json!("7")),
        (json!("1.1"), json!("1.10")),
        (json!("1.220"), json!(1220)),
        (json!("03/04/2025"), json!("2025-04-03")),
        (json!("2025-03-04T10:00:00"), json!("2025-03-04T11:00:00")),
        (json!(9007199254740993_u64), json!(9007199254740992_u64)),
        (json!(true), json!(false)),
    ];
    for (old, new) in other {
        assert_eq!(fields(json!({"a": old}), json!({"a": new}))[0]["change"], "modified", "{old}");
    }
}

#[test]
fn amounts_and_dates_have_exact_deltas() {
    let found = fields(
        json!({"total": 0.1, "due": "2025-02-27", "gone": 1}),
        json!({"total": "0,30", "due": "2025-03-02", "a/b": 2}),
    );
    let expected = json!([
        {"path": "/total", "change": "modified", "from": 0.1, "to": "0,30", "delta": 0.2},
        {"path": "/due", "change": "modified", "from": "2025-02-27", "to": "2025-03-02", "delta": 3},
        {"path": "/a~1b", "change": "added", "from": null, "to": 2, "delta": null},
        {"path": "/gone", "change": "removed", "from": 1, "to": null, "delta": null},
    ]);
    assert_eq!(found, expected);
}

#[test]
fn rows_are_matched_by_content() {
    let row = |name: &str, quantity: u8| json!({"name": name, "quantity": quantity, "sum": 10 * quantity, "unit": "kg"});
    let old = json!([row("Rope", 1), row("Tar", 2), row("Oakum", 3), row("Wax", 4)]);
    let found = fields(
        old.clone(),
        json!([row("Pitch", 9), row("Oakum", 3), row("Rope", 1), row("Tar", 5)]),
    );
    let short: Vec<String> = found
        .as_array()
        .unwrap()
        .iter()
        .map(|it| format!("{} {}", it["path"], it["change"]).replace('"', ""))
        .collect();
    assert_eq!(short, ["/0 added", "/3/quantity modified", "/3/sum modified", "/3 removed"]);
    let reordered = compare(old.to_string(), json!([old[1], old[0], old[2], old[3]]).to_string());
    assert_eq!(
        (reordered.verdict, &*reordered.notes[0]),
        (Verdict::SameText, "rows stand in another order in the list")
    );
}

#[test]
fn a_definition_settles_forms_and_extracts_documents() {
    let mut new = answer();
    (new["data"], new["imponibile"], new["numero"]) =
        (json!("15/12/2025"), json!("1.234,56"), json!("2025/142"));
    new["emittente"]["ragioneSociale"] = json!("OFFICINE ESEMPIO S.R.L.");
    let record =
        json!({"id": "b", "docTypeId": "doc-fattura", "data": format!("```json\n{new}\n```")});
    let comparison =
        compare_with(typed("it/doc-fattura"), answer().to_string(), record.to_string());
    let short: Vec<Value> = comparison.fields.iter().map(|it| json!([it.path, it.delta])).collect();
    assert_eq!(short, [json!(["/numero", null]), json!(["/data", 10])]);

    let [old, new] = ["$1200", "€1200"].map(|it| json!({"total": it}).to_string());
    assert_eq!(compare_with(typed("gb/doc-invoice"), old, new).fields[0].path, "/total");

    let page = |total: &str| format!("Fattura n. 7/A del 04/03/2025\nTotale € {total}\n");
    let comparison = compare_with(typed("it/doc-fattura"), page("1.220,00"), page("1.320,00"));
    assert_eq!(changes(&comparison), ["1: 1.220,00 > 1.320,00"]);
    assert_eq!(
        json!([comparison.fields[0].path, comparison.fields[0].delta]),
        json!(["/totale", 100])
    );
}
