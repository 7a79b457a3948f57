//! Replies under the schemas that users bring, where a repair could do harm.

use docschema::{Definition, Outcome, Target, export};
use serde_json::{Value, json};

use crate::trial::{Trial, bare, invoice, shown};

/// The data and the findings of a reply for one field, `a`.
fn read(field: Value, reply: &str) -> (String, Vec<String>) {
    let report = bare(json!({"a": field}), "US").validate(reply);
    (report.data.as_ref().unwrap().to_string(), shown(&report))
}

fn list_of(kind: &str) -> Value {
    json!({"type": "array", "items": {"type": kind}})
}

#[test]
fn a_blank_element_keeps_its_place() {
    let (data, findings) = read(list_of("number"), r#"{"a": [4, "N/A", 9]}"#);
    assert!(
        data == r#"{"a":[4,"N/A",9]}"# && findings[0].starts_with("/a/1 placeholder error"),
        "{findings:?}"
    );
    assert_eq!(
        read(list_of("string"), r#"{"a": ["x", "", "z"]}"#),
        (r#"{"a":["x","","z"]}"#.into(), vec![])
    );
    assert_eq!(read(list_of("string"), r#"{"a": ["N/A"]}"#), (r#"{"a":[]}"#.into(), vec![]));
}

#[test]
fn a_comma_inside_a_figure_does_not_make_two_elements_in_silence() {
    assert_eq!(
        read(list_of("number"), r#"{"a": [2,075.50, 3.10]}"#),
        (r#"{"a":[2075.50,3.10]}"#.into(), vec![])
    );
    for reply in [r#"{"a": [2,750.50, 3.10]}"#, r#"{"a": [12,50, 3,10]}"#, r#"{"a": [2,750.50]}"#] {
        assert!(
            read(list_of("number"), reply).1[0].starts_with("/a/0 ambiguous-number"),
            "{reply}"
        );
    }
    for reply in [r#"{"a":[2,750,31]}"#, r#"{"a": [2, 750.50, 3.10]}"#] {
        assert_eq!(read(list_of("number"), reply).1, [""; 0]);
    }
}

#[test]
fn a_bare_list_becomes_the_only_list_of_a_schema() {
    let rows = json!({"type": "array", "items": {"type": "object", "properties": {"n": {"type": "number"}}}});
    assert_eq!(
        read(rows.clone(), r#"[{"n": 1}, {"n": 2}]"#),
        (r#"{"a":[{"n":1},{"n":2}]}"#.into(), vec![])
    );
    let two = bare(json!({"a": rows, "b": rows}), "").validate(r#"[{"n": 1}, {"n": 2}]"#);
    assert_ne!(two.outcome, Outcome::Valid);
}

#[test]
fn a_decimal_that_may_be_a_string_is_read_as_a_number() {
    let decimal = json!({"anyOf": [{"type": "number"}, {"type": "string"}]});
    assert_eq!(
        read(decimal.clone(), r#"{"a": "$2,075.50"}"#),
        (r#"{"a":"2075.50"}"#.into(), vec![])
    );
    assert_eq!(
        read(decimal.clone(), r#"{"a": "on request"}"#),
        (r#"{"a":"on request"}"#.into(), vec![])
    );
    Trial::bare(json!({"a": decimal}), "US", "Fee 2,075.50", json!({"a": "2075.50"}))
        .draws(json!({"/a": "2057.50"}), "/a not-in-source");
}

#[test]
fn a_null_that_one_option_of_a_union_needs_stays() {
    let option = |properties: Value, required| json!({"type": "object", "properties": properties, "required": required});
    let memo = json!({"by": {"const": "cheque"}, "memo": {"type": ["string", "null"]}});
    let union = json!({"oneOf": [option(memo, vec!["by", "memo"]), option(json!({"by": {"const": "cash"}}), vec!["by"])]});
    for memo in ["null", "\"N/A\""] {
        let reply = format!(r#"{{"a":{{"by":"cheque","memo":{memo}}}}}"#);
        assert_eq!(
            read(union.clone(), &reply),
            (r#"{"a":{"by":"cheque","memo":null}}"#.into(), vec![])
        );
    }
    assert_eq!(read(union, r#"{"a":{"by":"cheque"}}"#).1.len(), 1);
}

#[test]
fn the_keywords_of_openapi_3_0_are_read() {
    let bounded = json!({"type": "number", "maximum": 5, "exclusiveMaximum": true, "minimum": 1, "exclusiveMinimum": false});
    assert!(read(bounded.clone(), r#"{"a": 5}"#).1[0].starts_with("/a range"));
    assert_eq!(read(bounded, r#"{"a": 1}"#).1, [""; 0]);
    let nullable =
        json!({"type": "array", "items": {"nullable": true, "allOf": [{"type": "number"}]}});
    assert_eq!(read(nullable, r#"{"a": [null, 2]}"#).1, [""; 0]);
    let tuple = json!({"type": "array", "items": [{"type": "string"}, {"type": "number"}]});
    assert_eq!(read(tuple, r#"{"a": ["x", "$2.50"]}"#).0, r#"{"a":["x",2.50]}"#);
}

#[test]
fn a_filler_or_an_unlikely_year_is_no_value() {
    let trial = Trial::of("gb/doc-invoice", "", invoice(json!({})));
    for filler in ["xxxx", "XX-XXXX", "***", "###"] {
        trial.draws(json!({"/invoiceNumber": filler}), "/invoiceNumber placeholder error");
    }
    trial.passes(
        json!({"/invoiceNumber": "XX-17", "/accountNumber": "****4417", "/dueDate": "2039-01-01"}),
    );
    trial.draws(json!({"/issueDate": "DD/MM/YYYY"}), "/issueDate placeholder");
    trial.draws(json!({"/issueDate": "06/05/1025"}), "/issueDate unlikely-year warning");
    trial.draws(json!({"/dueDate": "2520-05-06"}), "/dueDate unlikely-year warning");
}

#[test]
fn the_number_of_a_supplier_from_outside_the_eu_is_a_vat_number() {
    Trial::of("de/doc-invoice", "", invoice(json!({})))
        .passes(json!({"/supplier/vatNumber": "EU528001234"}))
        .draws(json!({"/supplier/vatNumber": "EU5280012345"}), "/supplier/vatNumber");
    let entry = docschema::identifiers::scheme("ro.onrc").unwrap();
    assert_eq!(entry.check("J40 815 2011").unwrap().compact, "J40/815/2011");
    assert!(entry.check("J40 815 2111").is_err());
}

#[test]
fn an_export_says_what_it_cannot_say() {
    let exported = |field: Value, target| {
        let schema = json!({"type": "object", "properties": {"a": field}});
        export(&Definition::from_json(&schema.to_string()).unwrap(), target)
    };
    let tuple = json!({"type": "array", "prefixItems": [{"type": "string"}, {"type": "object", "properties": {"inner": {"type": "number"}}}]});
    for (target, has_note) in [(Target::Gemini, false), (Target::OpenAi, true)] {
        let export = exported(tuple.clone(), target);
        assert!(
            export.body.to_string().contains("inner") && export.note.is_some() == has_note,
            "{export:?}"
        );
    }
    let tree = exported(json!({"type": "array", "items": {"$ref": "#"}}), Target::OpenAi);
    assert!(tree.note.unwrap().contains("recursive") && !tree.body.to_string().contains("boolean"));
    assert_eq!(exported(list_of("string"), Target::OpenAi).note, None);
}
