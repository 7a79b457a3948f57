//! Every lint and every change code, each made by one edit to `sample.json`, beside a near miss.
#![cfg(test)]

use std::collections::BTreeSet;

use docschema_compiler::diff::{self, Bump};
use docschema_compiler::lint;
use docschema_spec::Definition;
use serde_json::{Value, json};

/// A JSON Pointer and its new value; null removes. `FORM`, `FIELDS`, `MEMBER` and `IF` stand for
/// the places that are edited most.
type Edit = (&'static str, Value);

fn edited(edits: &[Edit]) -> Value {
    let mut config: Value = serde_json::from_str(include_str!("sample.json")).unwrap();
    for (pointer, value) in edits {
        let pointer = pointer
            .replace("FIELDS", "FORM/jsonSchema/properties")
            .replace("FORM", "/documentTypes/0")
            .replace("IF", "MEMBER/conditionalRequirements/0/conditions/0")
            .replace("MEMBER", "/entityTypes/0");
        let (parent, key) = pointer.rsplit_once('/').unwrap();
        match (config.pointer_mut(parent).unwrap(), value.clone(), key.parse::<usize>()) {
            (Value::Array(elements), Value::Null, Ok(at)) => _ = elements.remove(at),
            (Value::Array(elements), value, Ok(at)) => elements[at] = value,
            (Value::Array(elements), value, Err(_)) => elements.push(value),
            (object, Value::Null, _) => _ = object.as_object_mut().unwrap().shift_remove(key),
            (object, value, _) => object[key] = value,
        }
    }
    config
}

fn lints(edits: &[Edit]) -> Vec<&'static str> {
    lint::of_json("sample", &edited(edits), None).iter().map(|lint| lint.code).collect()
}

/// The code, the place, the value that sets it off, and one that does not.
#[rustfmt::skip]
fn lint_cases() -> Vec<(&'static str, &'static str, Value, Value)> {
    let paper = |id: &str| json!({"id": id, "name": "X", "jsonSchema": {"type": "object"}});
    let digest = docschema_spec::digest(edited(&[]));
    vec![
        ("malformed", "MEMBER/matchRules/0/all/0/fuzzyThreshold", json!("0.2"), json!(0.1)),
        ("malformed", "FORM/name", Value::Null, json!("")),
        ("malformed", "FORM/rules/0/check", json!("total"), json!("sum")),
        ("malformed", "FORM/rules/0/equals", Value::Null, json!("fee")),
        ("malformed", "FORM/fields/code/kind", json!("identifer"), json!("code")),
        ("unknown-key", "MEMBER/dataSources/1/isRequried", json!(true), Value::Null),
        ("unknown-key", "FORM/rules/0/tolerence", json!(1), Value::Null),
        ("duplicate-id", "/documentTypes/-", paper("doc-form"), paper("doc-form-2")),
        ("bad-id", "/documentTypes/-", paper("Doc_X"), paper("doc-730")),
        ("bad-id", "MEMBER/id", json!("member"), json!("entity-club-member")),
        ("bad-id", "/id", json!("club it"), json!("CLUB")),
        ("bad-version", "/version", json!("1.0"), json!("1.0.0-draft")),
        ("bad-locale", "/locale", json!({"dateFormat": "DD.MM.YY"}), json!({"dateFormat": "YYYY.MM.DD"})),
        ("bad-schema", "FIELDS/fee/minimum", json!("0"), json!(-1)),
        ("bad-regex", "FIELDS/code/pattern", json!("^[A-Z"), json!("^(?=.{11})[A-Z0-9]+$")),
        ("bad-regex", "FORM/fields/code/capture", json!(["CF \\w+"]), json!(["CF (\\w+)"])),
        ("bad-rule", "FORM/rules/0/add", json!(["name"]), json!(["fee", "fee"])),
        ("bad-check", "/checks/0/add/0/field", json!("name"), json!("total")),
        ("bad-check", "/checks/0/forEach", json!("entity-guest"), json!("entity-member")),
        ("bad-check", "/checks/0/equals", json!([{"docTypeId": "doc-form", "field": "fee"}]), json!([])),
        ("bad-check", "/checks/0/or", json!([{"check": "oneOf", "values": [{"docTypeId": "doc-form", "field": "level"}], "choices": ["gold"]}]), json!([{"check": "oneOf", "values": [{"docTypeId": "doc-form", "field": "level"}], "choices": ["Senior"]}])),
        ("unknown-field", "/checks/0/atMost/0/field", json!("totl"), json!("fee")),
        ("unknown-key", "/checks/0/add/0/isOptionl", json!(true), Value::Null),
        ("malformed", "/checks/0/add", Value::Null, json!([{"docTypeId": "doc-form", "field": "total"}])),
        ("bad-threshold", "MEMBER/matchRules/0/all/0/fuzzyThreshold", json!(20), json!(1)),
        ("bad-match-rule", "MEMBER/matchRules/0/atLeast", json!(1), json!(0)),
        ("unknown-field", "MEMBER/dataSources/0/fieldMappings/1/sourceField", json!("fees"), json!("total")),
        ("unknown-field", "MEMBER/distinctOn", json!([{"field": "born"}]), json!([{"field": "code"}])),
        ("unknown-field", "IF/field", json!("levl"), json!("name")),
        ("unknown-field", "FORM/rules/0/equals", json!("sum"), json!("fee")),
        ("unknown-required-field", "FORM/jsonSchema/required", json!(["nome"]), json!(["fee"])),
        ("unknown-document-type", "MEMBER/conditionalRequirements/0/docTypeId", json!("doc-consnet"), json!("doc-form")),
        ("unknown-operator", "IF/operator", json!("equal"), json!("contains")),
        ("impossible-condition", "IF/value", json!("Junior"), json!("senior")),
        ("impossible-condition", "IF", json!({"sourceDocTypeId": "doc-form", "field": "level", "operator": "contains", "value": "x"}), json!({"sourceDocTypeId": "doc-form", "field": "level", "operator": "contains", "value": "JUN"})),
        ("impossible-condition", "IF/field", json!("fee"), json!("name")),
        ("never-created", "MEMBER/dataSources/0/canCreateEntity", json!(false), json!(true)),
        ("unlinkable-source", "MEMBER/dataSources/1/fieldMappings/0/targetField", json!("child"), json!("name")),
        ("nonstandard-operator", "IF", json!({"sourceDocTypeId": "doc-form", "field": "code", "operator": "lengthGreaterThan", "value": "11"}), json!({"sourceDocTypeId": "doc-form", "field": "code", "operator": "exists"})),
        ("null-refused", "FIELDS/level/type", json!("string"), Value::Null),
        ("unknown-keyword", "FIELDS/name", json!({"type": "string", "maxLenght": 9}), json!({"type": "string", "maxLength": 9})),
        ("unknown-scheme", "FORM/fields/code/scheme", json!("it.cf"), json!("it.iva")),
        ("kind-mismatch", "FORM/fields/fee", json!({"kind": "date"}), json!({"kind": "amount"})),
        ("unfed-field", "MEMBER/fieldOrder", json!(["level"]), json!(["fee"])),
        ("stale-digest", "/digest", json!("0"), json!(digest)),
    ]
}

#[test]
fn each_lint_fires_alone_and_its_near_miss_does_not() {
    let cases = lint_cases();
    for (code, pointer, wrong, right) in cases.clone() {
        assert_eq!(lints(&[(pointer, wrong)]), [code], "{pointer}");
        assert_eq!(lints(&[(pointer, right)]), [""; 0], "{pointer}");
    }
    let tested: BTreeSet<&str> = cases.iter().map(|case| case.0).collect();
    assert_eq!(tested, lint::CODES.iter().map(|code| code.0).collect());
}

#[test]
fn one_run_reports_every_problem_with_its_place_and_a_hint() {
    let edits = [
        ("FORM/name", json!(5)),
        ("IF/operator", json!("is")),
        ("IF/field", json!("levl")),
        ("/nmae", json!("")),
    ];
    let found = lint::of_json("sample", &edited(&edits), None);
    assert_eq!(
        found.iter().map(|lint| lint.code).collect::<Vec<_>>(),
        ["malformed", "unknown-key", "unknown-operator", "unknown-field"]
    );
    assert_eq!(found[3].path, "/entityTypes/0/conditionalRequirements/0/conditions/0/field");
    assert_eq!(found[3].hint, "did you mean `level`?");
}

fn changes(old: &[Edit], new: &[Edit]) -> diff::Diff {
    let [old, new] =
        [old, new].map(|edits| Definition::from_json(&edited(edits).to_string()).unwrap());
    diff::diff(&old, &new)
}

/// The code of an edit, the code of undoing it, its place and value, and a value that is no such
/// change.
#[rustfmt::skip]
fn change_cases() -> Vec<(&'static str, &'static str, &'static str, Value, Value)> {
    let rule = |severity: &str| json!({"code": "x", "severity": severity, "check": "sum", "add": ["total"], "equals": "fee"});
    let fee = json!({"sourceField": "fee", "targetField": "fee"});
    let name = json!({"sourceField": "name", "targetField": "name"});
    vec![
        ("form-changed", "form-changed", "FORM/isArrayExtraction", json!(true), json!(false)),
        ("id-changed", "id-changed", "/id", json!("GYM-IT-DEFAULT"), json!("CLUB-IT-DEFAULT")),
        ("document-removed", "document-added", "/documentTypes/1", Value::Null, edited(&[("/documentTypes/1/name", json!("X"))])["documentTypes"][1].take()),
        ("entity-removed", "entity-added", "/entityTypes/0", Value::Null, edited(&[("MEMBER/name", json!("X"))])["entityTypes"][0].take()),
        ("entity-field-removed", "matching-changed", "MEMBER/dataSources/0/fieldMappings", json!([name]), json!([fee, name])),
        ("field-removed", "field-added", "/documentTypes/1/jsonSchema/properties/note", Value::Null, json!({"type": ["string"]})),
        ("field-required", "field-optional", "FORM/jsonSchema/required", json!(["name", "fee"]), json!(["name", "name"])),
        ("type-changed", "type-widened", "FIELDS/total/type", json!("integer"), json!(["integer", "number"])),
        ("choice-removed", "choice-added", "FIELDS/level/enum", json!(["junior", null]), json!([null, "senior", "junior"])),
        ("pattern-tightened", "pattern-loosened", "FIELDS/code/pattern", json!("^[A-Z0-9]{16}$"), json!("^[\\dA-Z]{11}[A-Z\\d]{0,5}$")),
        ("range-tightened", "range-loosened", "FIELDS/fee/minimum", json!(0.5), json!(0.0)),
        ("constraint-added", "constraint-removed", "FORM/jsonSchema/additionalProperties", json!(false), json!(true)),
        ("scheme-loosened", "scheme-tightened", "FORM/fields/code/otherSchemes", json!(["it.iva"]), json!(["it.codicefiscale"])),
        ("reading-changed", "meaning-changed", "FORM/fields/fee", json!({"kind": "amount"}), json!({"labels": ["Quota"]})),
        ("reading-changed", "reading-changed", "/locale", json!({"country": "US"}), json!({"country": "IT"})),
        ("error-rule-added", "rule-loosened", "FORM/rules/-", rule("error"), rule("warning")),
        ("error-rule-added", "rule-loosened", "FORM/rules/0/tolerance", json!(0), json!(0.010)),
        ("warning-rule-added", "rule-loosened", "FORM/rules/-", rule("warning"), edited(&[])["documentTypes"][0]["rules"][0].take()),
        ("unjudged", "constraint-removed", "FIELDS/name/not", json!({"const": "x"}), Value::Null),
        ("matching-changed", "matching-changed", "MEMBER/matchRules/0/all/0/fuzzyThreshold", json!(0.1), json!(0.20)),
        ("requirements-changed", "requirements-changed", "MEMBER/dataSources/1/isRequired", json!(true), json!(false)),
        ("check-removed", "check-added", "/checks/0", Value::Null, edited(&[("/checks/0/name", json!("X"))])["checks"][0].take()),
        ("check-removed", "check-changed", "/checks/0/severity", json!("warning"), json!("error")),
        ("check-changed", "check-changed", "/checks/0/tolerance", json!(5), Value::Null),
        ("deprecation-changed", "deprecation-changed", "FORM/deprecated", json!({"reason": "x"}), Value::Null),
        ("prose-changed", "prose-changed", "FIELDS/name", json!({"type": "string", "description": "x"}), json!({"allOf": [{"type": "string"}]})),
    ]
}

#[test]
fn each_change_has_its_code_both_ways_and_its_near_miss_has_neither() {
    let cases = change_cases();
    for (code, reverse, pointer, value, near) in cases.clone() {
        let (edit, near) = ([(pointer, value)], [(pointer, near)]);
        for (expected, found) in [(code, changes(&[], &edit)), (reverse, changes(&edit, &[]))] {
            let bump = diff::CODES.iter().find(|it| it.0 == expected).unwrap().1;
            assert_eq!(
                (found.changes[0].code, found.bump),
                (expected, bump),
                "{pointer}: {found:?}"
            );
        }
        assert!(
            changes(&[], &near).changes.iter().all(|it| it.code != code && it.bump < Bump::Major),
            "{pointer}"
        );
        let is_undoing = |it: &diff::Change| it.code == reverse && reverse != "rule-loosened";
        assert!(!changes(&near, &[]).changes.iter().any(is_undoing), "{pointer}");
    }
    let tested: BTreeSet<&str> = cases.iter().flat_map(|case| [case.0, case.1]).collect();
    assert_eq!(tested, diff::CODES.iter().map(|code| code.0).collect());
}

#[test]
fn a_reordering_or_rewording_with_no_meaning_is_no_change() {
    let mut documents = edited(&[])["documentTypes"].take();
    documents.as_array_mut().unwrap().reverse();
    let level = json!({"anyOf": [{"type": "null"}, {"$ref": "#/$defs/level"}]});
    let definitions = json!({"level": {"enum": ["senior", "junior"], "type": "string"}});
    assert_eq!(changes(&[], &[("/documentTypes", documents)]).changes, []);
    assert_eq!(
        changes(&[], &[("FIELDS/level", level), ("FORM/jsonSchema/$defs", definitions)]).changes,
        []
    );
}
