//! Small inputs that could cost without end, or write where they should not.

use serde_json::json;

use crate::Desk;

#[test]
fn a_fault_deep_in_a_recursive_union_is_reported() {
    let option = |kind| json!({"type": "object", "required": ["kind"], "properties": {"kind": {"const": kind}, "child": {"$ref": "#/$defs/node"}}});
    let schema = json!({"type": "object", "properties": {"body": {"$ref": "#/$defs/node"}}, "$defs": {"node": {"anyOf": (["a", "b", "c"].map(option))}}});
    let desk = Desk::new();
    desk.write("s.json", schema.to_string());
    for (last, code) in [("a", 0), ("z", 1)] {
        let body =
            (0..10).fold(json!({"kind": last}), |child, _| json!({"kind": "a", "child": child}));
        desk.write("r.json", json!({"body": body}).to_string());
        let run = desk.run(&["validate", "./s.json", "r.json"]);
        assert_eq!((run.code, run.out.contains("nest too deep")), (code, code == 1), "{}", run.out);
    }
}

#[test]
fn partials_may_be_called_often_but_not_without_end() {
    let desk = Desk::new();
    let export = |template: &str| {
        desk.write("own.hbs", template);
        desk.run(&["export", "de/doc-invoice", "--to", "prompt", "--template", "own.hbs"])
    };
    let often = export(&format!("{{{{#*inline \"a\"}}}}x{{{{/inline}}}}{}", "{{> a}}".repeat(50)));
    assert_eq!(often.out.trim(), "x".repeat(50));
    let endless =
        export(r#"{{#*inline "a"}}{{> b}}{{/inline}}{{#*inline "b"}}{{> a}}{{/inline}}{{> a}}"#);
    assert!(
        endless.code == 2 && endless.err.contains("partials call each other"),
        "{}",
        endless.err
    );
}

#[test]
fn a_teams_folder_named_registry_is_no_checkout() {
    let desk = Desk::new();
    desk.write("registry/releases/index.json", "{}");
    let run = desk.run(&["publish"]);
    assert!(run.code == 2 && run.err.contains("nowhere to publish"), "{}", run.err);
    assert_eq!(std::fs::read_dir(desk.path("registry/releases")).unwrap().count(), 1);
}

#[test]
fn a_formula_after_a_carriage_return_is_inert() {
    let data = json!({"invoiceNumber": "1", "issueDate": "04.03.2025", "supplier": {"name": "Holz\r=1+1"}, "customer": {"name": "Beta"}, "total": 1});
    let desk = Desk::new();
    desk.write("r.json", json!({"docTypeId": "doc-invoice", "data": data}).to_string());
    assert!(
        desk.run(&["resolve", "accounts-payable/de", "r.json", "--format", "csv"])
            .out
            .contains("Holz\r'=1+1")
    );
}
