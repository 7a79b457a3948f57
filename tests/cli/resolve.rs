//! `resolve`: its reports, ids and decisions.

use std::collections::BTreeSet;
use std::fs;

use docschema::{Record, Resolver};
use serde_json::{Value, json};

use crate::run::{Folder, files};

const SALE: &str = "resolve real-estate/it sale --as-of 2026-03-02";

#[test]
fn the_property_sale() {
    insta::assert_snapshot!(Folder::with_sale().run(SALE).exits(0).out);
}

#[test]
fn json_is_the_report_of_the_crate() {
    let folder = Folder::with_sale();
    let record = |text: &String| {
        let record: Value = serde_json::from_str(text).unwrap();
        let [id, doc_type] = ["id", "docTypeId"].map(|key| record[key].as_str().unwrap());
        Record::new(id, doc_type, &record["data"])
    };
    let mut records: Vec<Record> = files(&folder.path("sale")).values().map(record).collect();
    let resolver = Resolver::new(&docschema::lookup("real-estate/it").unwrap())
        .unwrap()
        .as_of("2026-03-02")
        .unwrap();
    let reports = resolver.resolve(&records).unwrap();
    let printed = folder.run(&format!("{SALE} --format json")).exits(0).json();
    assert_eq!(printed, serde_json::to_value(reports).unwrap());

    // Past 1,000 documents the JSON is compact, and written by other code.
    for at in 0..1000 {
        let data =
            json!({"nome": "Ada", "cognome": format!("Neri {at}"), "email": "ada@example.com"});
        let record = json!({"id": format!("c{at}"), "docTypeId": "doc-contatto", "data": data});
        folder.write(&format!("sale/c{at}.json"), record);
        records.push(Record::new(&format!("c{at}"), "doc-contatto", data));
    }
    let printed = folder.run(&format!("{SALE} --format json")).exits(0).json();
    assert!(printed == serde_json::to_value(resolver.resolve(&records).unwrap()).unwrap());
}

fn ids(folder: &Folder) -> BTreeSet<String> {
    let report = folder.run(&format!("{SALE} --format jsonl")).exits(0).json();
    report["entities"].as_array().unwrap().iter().map(|it| it["id"].to_string()).collect()
}

#[test]
fn entity_ids_stay_when_another_document_arrives() {
    let folder = Folder::with_sale();
    let all = ids(&folder);
    assert_eq!(all.len(), 6);
    for (name, text) in files(&folder.path("sale")) {
        fs::remove_file(folder.path(&format!("sale/{name}"))).unwrap();
        let before = ids(&folder);
        assert!(before.is_subset(&all), "{name}: {:?}", &before - &all);
        folder.write(&format!("sale/{name}"), text);
    }
}

#[test]
fn text_from_a_document_is_no_formula_in_csv() {
    let folder = Folder::with_sale();
    folder.replace("sale/agibilita.json", "Residenziale", "=1+1;@SUM(A1)");
    let csv = folder.run(&format!("{SALE} --format csv")).exits(0);
    csv.prints(",'=1+1;'@SUM(A1),").prints(",'+39 333 000 0103,");
}

#[test]
fn text_from_a_document_is_no_markup_in_html() {
    let folder = Folder::with_sale();
    folder.replace("sale/agibilita.json", "Residenziale", "<marquee>value");
    folder.replace("sale/ape.json", r#""ape""#, r#""\"><marquee>id""#);
    for name in files(&folder.path("sale")).keys().map(|name| format!("sale/{name}")) {
        folder.write(&name, folder.read(&name).replace("Giulia", "<marquee>label"));
    }
    let page = folder.run(&format!("{SALE} --format html")).exits(0);
    assert!(!page.out.contains("<marquee"));
    page.prints("&lt;marquee&gt;value").prints("&lt;marquee&gt;id").prints("&lt;marquee&gt;label");
}

#[test]
fn a_decision_outranks_the_rules() {
    let folder = Folder::with_sale();
    let decision = json!({"verdict": "different", "mentions": ["carta-giulia", "contatto-giulia"]});
    folder.write("decisions.json", decision);
    let are_together = |flags: &str| {
        let report = folder.run(&format!("{SALE} --format jsonl {flags}")).exits(0).json();
        let mut documents =
            report["entities"].as_array().unwrap().iter().map(|it| it["documents"].to_string());
        documents.any(|it| it.contains("carta-giulia") && it.contains("contatto-giulia"))
    };
    assert!(are_together("") && !are_together("--decisions decisions.json"));
}

#[test]
fn a_bad_decisions_file_is_a_named_error() {
    let (folder, arguments) = (Folder::with_sale(), format!("{SALE} --decisions decisions.json"));
    folder.run(&arguments).exits(2).tells("decisions.json");
    let decide = |verdict, mentions: &[&str]| json!({"verdict": verdict, "mentions": mentions});
    let cards = ["carta-elena", "carta-giulia"];
    let role = json!({"verdict": "role", "mentions": ["ape"], "entityTypeId": "entity-casa"});
    for (text, cause) in [
        ("[\n{,".into(), "decisions.json: key must be a string at line 2"),
        (decide("sane", &cards).to_string(), "decisions.json: unknown variant `sane`"),
        (r#"{"verdict": "same", "mention": []}"#.into(), "decisions.json: unknown field `mention`"),
        (decide("same", &["ape"]).to_string(), "decision 1 (ape): it needs at least two mentions"),
        (decide("role", &["ape"]).to_string(), "decision 1 (ape): a role needs an entityTypeId"),
        (role.to_string(), "decision 1 (ape): there is no entity type `entity-casa`"),
        (decide("same", &["ape", "nobody"]).to_string(), "there is no record for `nobody`"),
        (
            json!([decide("same", &cards), decide("different", &cards)]).to_string(),
            "contradicts decision 2",
        ),
    ] {
        folder.write("decisions.json", text);
        assert_eq!(folder.run(&arguments).exits(2).tells(cause).out, "");
    }
}

#[test]
fn a_conflict_fails_the_run_only_when_asked() {
    let folder = Folder::with_sale();
    folder.run("resolve real-estate/it sale --deny-conflicts").exits(1);
    folder.replace("sale/atto.json", "748.86", "784.86");
    folder.run("resolve real-estate/it sale --deny-conflicts").exits(0);
}

#[test]
fn a_complete_folder_that_is_not_ready_fails_only_when_that_is_required() {
    let folder = Folder::new();
    folder.write("case.jsonl", include_str!("../../examples/folders/kyc-gb.jsonl"));
    let run = |flags: &str| folder.run(&format!("resolve kyc/gb case.jsonl {flags}"));
    let ready = run("--as-of 2025-11-03 --require-ready").exits(0).out;
    assert_eq!(ready.lines().nth(1), Some("Ready on 2025-11-03: 12 checks passed"));
    run("--as-of 2032-01-01 --require-ready").exits(1);
    let late = run("--as-of 2032-01-01 --require-complete").exits(0).out;
    assert!(
        late.contains(
            "✗ failed Validity of the identity paper (Odile Harkaway) [identity-in-date]"
        ),
        "{late}"
    );
    assert!(late.ends_with("\nComplete\n"));

    let csv = run("--as-of 2032-01-01 --format csv").exits(0).out;
    assert!(
        csv.starts_with("folder,complete,")
            && csv.lines().next().unwrap().ends_with(",ready,checks")
    );
    assert!(csv.lines().nth(1).unwrap().contains(",false,\"failed identity-in-date: "), "{csv}");
    assert!(run("--as-of 03/11/2025").exits(2).err.contains("--as-of: `03/11/2025` is not a date"));
}
