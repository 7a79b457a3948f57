//! Values compare by their kinds, and a filter that cannot be meant is an error.

use serde_json::json;

use crate::desk::{Desk, record};

fn desk() -> Desk {
    let desk = Desk::new();
    let exact = r#"{"id": "c", "docTypeId": "doc-order", "data": {"number": "INV 7", "total": 9007199254740993, "iban": "NL91ABNA0417164300"}}"#;
    let all = [
        record(
            "a",
            json!({"number": "inv-7", "day": "02/03/2025", "total": 9, "iban": "GB82 WEST 1234 5698 7654 32", "state": "open", "buyer": {"name": "Neri, Ada"}}),
        ),
        record(
            "b",
            json!({"number": "8", "day": "01/12/2024", "total": 10.5, "iban": "GB82WEST12345698765432", "note": "x".repeat(80) + " end"}),
        ),
        exact.into(),
    ];
    desk.add(&all, "").exits(0);
    desk
}

#[test]
fn values_compare_by_their_kinds() {
    let (desk, long) = (desk(), "x".repeat(80));
    let cases = [
        ("total__lt=10", "a"),
        ("total=10.50", "b"),
        ("total__gt=9007199254740992", "c"),
        ("total=9007199254740992", ""),
        ("day__gt=2024-12-31", "a"),
        ("iban=gb82+west+12345698765432", "b a"),
        ("iban__startswith=NL+91", "c"),
        ("number=INV-7", "c a"),
        ("state__ne=open", "c b"),
        ("buyer__is_null=false", "a"),
        (r#"buyer.name__in=["neri,+ada","Bo"]"#, "a"),
        (&format!("note={long}"), ""),
        (&format!("note={long}+end"), "b"),
        ("note__contains=x+end", "b"),
    ];
    for (filter, ids) in cases {
        assert_eq!(
            desk.run(&format!("search --filter {filter}")).exits(0).each("id").join(" "),
            ids,
            "{filter}"
        );
    }
}

#[test]
fn what_cannot_be_meant_is_an_error_and_never_no_hits() {
    let desk = desk();
    let cases = [
        ("--filter totl=1", "did you mean `total`"),
        ("--filter total__above=1", "`above` is not one of the operators"),
        ("--filter total=1,5", "not a number"),
        ("--filter day=02/03/2025", "YYYY-MM-DD"),
        ("--filter day=2025-02-30", "YYYY-MM-DD"),
        ("--filter isPaid=yes", "neither true nor false"),
        ("--filter state=opened", "not one of open, closed"),
        ("--filter total__startswith=1", "kind number"),
        ("--filter buyer=Ada", "kind object"),
        ("--filter total", "FIELD__OP=VALUE"),
        ("--filter buyer.nam=x", "buyer.name"),
        ("--type doc-ordre", "did you mean `doc-order`"),
        ("--type de/doc-order", "no document of the type"),
        ("--cursor abc", "no cursor"),
        ("--limit 0", "limit"),
    ];
    cases.into_iter().for_each(|(flags, message)| {
        _ = desk.run(&format!("search {flags}")).exits(2).tells(message)
    });
    assert_eq!(desk.run("search --type gb/doc-order").lines().len(), 3);
    assert!(desk.run("filters").each("field kind").contains(&"lines.count number".into()));
}

#[test]
fn conflicts_are_told_by_kind_and_a_missing_value_is_none() {
    let desk = desk();
    let conflicts = desk.run("conflicts --key number --field iban state").exits(1);
    assert_eq!(
        conflicts.each("key/number field documents/0/id documents/1/value"),
        ["inv-7 iban a NL91ABNA0417164300"]
    );
    assert_eq!(desk.run("conflicts --key iban --field state").exits(0).out, "");
    assert_eq!(desk.run("conflicts --key iban --key number --field total").exits(0).out, "");
    desk.run("conflicts --key ibn --field total").exits(2).tells("did you mean `iban`");
}

#[test]
fn a_name_is_no_code_of_a_country_or_currency_and_a_list_of_papers_is_rows() {
    let desk = desk();
    for (reference, id) in [("gb/doc-invoice", "invoice"), ("it/doc-identita", "cards")] {
        desk.folder
            .write("example.json", desk.folder.run(&format!("show {reference} --example")).out);
        desk.run(&format!("add {reference} example.json --id {id}")).exits(0);
    }
    for filter in ["currency=£", "supplier.country=United+Kingdom", "iban=bad"] {
        desk.run(&format!("search --filter {filter}")).exits(2).tells("is not");
    }
    assert_eq!(desk.run("search --filter currency=gbp").each("id"), ["invoice"]);
    desk.run("search --type doc-identita --format csv").prints(",data.cognome,");
    assert_eq!(
        ["2025-03-02", "10.50", "9,00"]
            .map(|it| desk.run(&format!("search {it} --type doc-order")).each("id").concat()),
        ["a", "b", "a"]
    );
}
