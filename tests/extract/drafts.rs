//! Drafting a document type with `infer`, and trying one with `test`.

use serde_json::{Value, json};

use crate::Desk;
use crate::mock::{Server, chat};

const TRIAL: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/examples/trial");

fn samples() -> Desk {
    let desk = Desk::new();
    let first = json!({"issued": "05.12.2025", "vat": "14918010902", "total": 12.5, "lines": [{"text": "Posa"}], "note": "urgente"});
    let second = json!({"issued": "31.01.2026", "vat": "18898270881", "total": 80, "lines": [{"text": "Tubi", "count": 2}]});
    desk.write("samples.jsonl", format!("{first}\n{second}\n"));
    desk
}

#[test]
fn a_draft_is_the_union_of_its_samples_and_passes_lint() {
    let desk = samples();
    let run = desk.run(&["infer", "samples.jsonl", "--country", "it", "--id", "doc-nota"]);
    let draft = run.record();
    assert_eq!(draft["jsonSchema"]["required"], json!(["issued", "vat", "total", "lines"]));
    assert_eq!(draft["jsonSchema"]["properties"]["lines"]["items"]["required"], json!(["text"]));
    let fields = &draft["fields"];
    assert_eq!(
        [&fields["issued"]["kind"], &fields["vat"]["scheme"], &fields["total"]["kind"]],
        ["date", "it.iva", "amount"]
    );
    desk.write("draft.json", &run.out);
    assert_eq!(desk.run(&["lint", "draft.json", "--deny-warnings"]).code, 0);
    assert_eq!(desk.run(&["validate", "draft.json", "samples.jsonl", "--deny-warnings"]).code, 0);
    let rust = desk.run(&["infer", "samples.jsonl", "--country", "it", "--rust"]).out;
    assert!(
        rust.contains(r#".required("vat", identifier("it.iva""#)
            && rust.contains(r#".optional("note""#),
        "{rust}"
    );
}

#[test]
fn a_model_drafts_one_type_for_each_kind_of_document() {
    let (desk, said) = (Desk::new(), |kind: &str, fields: Value| {
        chat(&json!({"documentType": kind, "data": fields}))
    });
    ["a", "b", "c"].iter().for_each(|name| desk.write(&format!("in/{name}.txt"), name));
    let server = Server::giving([
        said("receipt", json!({"total": 3.5, "shop": "Alfa"})),
        said("delivery note", json!({"carrier": "Beta"})),
        said("receipt", json!({"total": 9})),
    ]);
    let run = desk.run(&["infer", "in", "--model", "openai:m", "--base-url", &server.url]);
    let draft = run.record();
    let types = draft["documentTypes"].as_array().unwrap();
    assert_eq!(
        types.iter().map(|it| &it["id"]).collect::<Vec<_>>(),
        ["doc-delivery-note", "doc-receipt"]
    );
    assert_eq!(types[1]["jsonSchema"]["required"], json!(["total"]));
    desk.write("draft.json", &run.out);
    assert_eq!(desk.run(&["lint", "draft.json"]).code, 0);
}

#[test]
fn a_trial_counts_each_field_and_fails_on_a_regression() {
    let desk = Desk::new();
    let trial = |reference: &str| {
        desk.run(&["test", reference, TRIAL, "--against", "it/doc-fattura", "--format", "json"])
    };
    let score = |report: &Value, path: &str| {
        let field =
            report["fields"].as_array().unwrap().iter().find(|it| it["path"] == path).unwrap();
        ["right", "wrong", "notFound"].map(|mark| field[mark].as_u64().unwrap())
    };
    let run = trial("it/doc-fattura");
    assert_eq!(
        (run.code, score(&run.record(), "numero"), score(&run.record(), "data")),
        (0, [2, 0, 0], [1, 1, 0])
    );
    let mut draft = desk.run(&["show", "it/doc-fattura", "--format", "json"]).record();
    draft["fields"]["numero"] = json!({"kind": "code", "labels": ["Protocollo"]});
    desk.write("draft.json", draft.to_string());
    let run = trial("draft.json");
    assert_eq!((run.code, score(&run.record(), "numero")), (1, [1, 0, 1]));
    assert!(
        run.record()["regressions"].as_array().unwrap().iter().any(|it| it["path"] == "/numero")
    );
}
