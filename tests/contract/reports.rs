use std::fmt::Debug;
use std::fs;

use docschema::extract::{Extractor, File, Options, samples_in, trial};
use docschema::folder::Basis;
use docschema::identifiers::{Judgement, scheme_named};
use docschema::list::{Query, Subject};
use docschema::{
    Definition, FolderReport, PublishOptions, Record, Registry, Report, Resolver, Verdict, lookup,
};
use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_json::Value;

/// Gives the JSON, which must also load when it is indented and when every object has a new key.
#[track_caller]
fn survives<T: Serialize + DeserializeOwned + Debug>(value: &T) -> String {
    let written = serde_json::to_string(value).unwrap();
    for text in [written.clone(), serde_json::to_string_pretty(value).unwrap()] {
        assert_eq!(
            serde_json::to_string(&serde_json::from_str::<T>(&text).unwrap()).unwrap(),
            written
        );
    }
    fn add_keys(value: &mut Value, is_map: bool) {
        value.as_array_mut().into_iter().flatten().for_each(|it| add_keys(it, false));
        if let Value::Object(members) = value {
            members
                .iter_mut()
                .for_each(|(key, it)| add_keys(it, ["fields", "encoded"].contains(&&**key)));
            members.extend((!is_map).then(|| ("later".into(), Value::from([1.5]))));
        }
    }
    let mut later = serde_json::from_str(&written).unwrap();
    add_keys(&mut later, false);
    serde_json::from_str::<T>(&later.to_string()).unwrap();
    written
}

fn sale() -> Vec<FolderReport> {
    let files = fs::read_dir("examples/property-sale").unwrap();
    let read = |path| Record::from_json(&fs::read_to_string(path).unwrap()).unwrap();
    let mut records: Vec<Record> = files.map(|file| read(file.unwrap().path())).collect();
    let stranger = r#"{"nome": "Ada", "cognome": "Neri", "email": "ada@example.com"}"#;
    records.push(Record::new(
        "stray",
        "doc-contatto",
        r#"{"nome": "Giulia", "cognome": "Montanelo"}"#,
    ));
    records.push(
        Record::new("alone", "doc-contatto", stranger).in_folder("other").with_text("Ada Neri"),
    );
    Resolver::new(&lookup("real-estate/it").unwrap()).unwrap().resolve(&records).unwrap()
}

#[test]
fn a_verdict_survives_with_its_digits_and_its_boxes() {
    let extractor = Extractor::new(&lookup("it/doc-fattura").unwrap(), Options::default()).unwrap();
    let upload = File::from_bytes("invoice.pdf", fs::read("examples/invoice.pdf").unwrap());
    assert!(survives(&extractor.extract(&upload)[0].report).contains(r#""box":["#));
    let repaired = crate::invoices().validate(r#"```{"totale": "1.220,00", "iva": null}```"#);
    assert!(survives(&repaired).contains(r#""totale":1220.00"#));
    survives(&crate::invoices().validate("no answer"));
}

#[test]
fn a_folders_report_survives() {
    let written = survives(&sale());
    for key in ["\"candidates\":[{", "\"missing\":[{", "\"conflicts\":[{", "\"on\":[{"] {
        assert!(written.contains(key), "no {key}");
    }
}

#[test]
fn the_reports_on_definitions_survive() {
    let (registry, invoice) = (Registry::built_in(), lookup("it/doc-fattura").unwrap());
    assert!(
        survives(&docschema::diff(&invoice, &lookup("de/doc-invoice").unwrap()))
            .contains("id-changed")
    );
    let faulty = Definition::from_json(r#"{"id": "x", "name": "X", "jsonSchema": {}}"#).unwrap();
    assert!(
        survives(&docschema::Library::new().with("it/x".into(), faulty).lint()).contains("bad-id")
    );
    for subject in [Subject::Configs, Subject::Countries, Subject::Schemes] {
        let mut query = Query::default();
        query.subject = subject;
        survives(&registry.list(&query).unwrap());
    }
    let mut options = PublishOptions::default();
    (options.references, options.is_dry_run) =
        (vec!["tests/released/2ce9bfa/draft.json".into()], true);
    let team = Registry::open("tests/released/2ce9bfa/team").unwrap();
    assert!(survives(&team.publish(&options).unwrap()).contains("field-added"));
    survives(&team.library().unwrap().compile().unwrap().check("nowhere".as_ref()).unwrap());
    let samples = samples_in("examples/trial".as_ref()).unwrap();
    survives(&trial(&samples, &invoice, Some(&invoice), &Options::default()).unwrap());
    survives(&Judgement::of(scheme_named("it.codicefiscale").unwrap(), "BRLLNE51D52F257P"));
}

#[test]
fn the_codes_of_a_later_version_load() {
    let report =
        serde_json::to_string(&crate::invoices().validate(r#"{"totale": "1,50"}"#)).unwrap();
    let later: Report =
        serde_json::from_str(&report.replace(r#""code":"number""#, r#""code":"numeral""#)).unwrap();
    assert_eq!(later.repairs[0].code, "numeral");
    let endless = report.replace(r#""code":"number""#, &format!(r#""code":"{}""#, "x".repeat(200)));
    assert!(
        serde_json::from_str::<Report>(&endless).unwrap_err().to_string().contains("longer than")
    );

    let folder = serde_json::to_string(&sale()[0]).unwrap();
    let folder = folder.replace("\"near-miss\"", "\"hunch\"").replace("\"creates\"", "\"photo\"");
    let later: FolderReport =
        serde_json::from_str(&folder.replace("\"same\"", "\"twin\"")).unwrap();
    let (review, link) = (&later.review[0], &later.entities[0].links);
    assert_eq!((review.code, review.candidates[0].decision.verdict), ("hunch", Verdict::Unknown));
    assert!(link.iter().any(|it| it.basis == Basis::Unknown));
}
