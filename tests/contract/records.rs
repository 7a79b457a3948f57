use docschema::{Record, SourceText, WordBox};
use fastrand::Rng;
use serde_json::Value;

const DATA: &str = r#"{"numero":"7/A","data":"04.03.2025","emittente":{"ragioneSociale":"Alfa","partitaIva":"14918010902"},"destinatario":{"ragioneSociale":"Beta"},"imponibile":1000.00,"totale":1000.00}"#;

/// Each key with values that fit it, and values that do not.
const MEMBERS: [(&str, &[&str]); 19] = [
    (
        "readingFindings",
        &[
            r#"[{"path":"","code":"unread-part","severity":"error","message":"page 2 is a scan"}]"#,
            "[]",
            "null",
            "7",
            "[{}]",
        ],
    ),
    ("eInvoice", &[r#""UBL""#, "null", "[]"]),
    ("id", &[r#""a""#, r#""b \"è\"""#, "17", "null", "[1]"]),
    ("docTypeId", &[r#""it/doc-fattura""#, r#""doc-other""#, "null", "{}"]),
    ("folder", &[r#""sale""#, "3", "null", "true"]),
    ("Folder", &[r#""sale""#, "null"]),
    (
        "data",
        &[
            DATA,
            DATA,
            r#""Here: {\"totale\": \"1.220,00\"}""#,
            r#""{\"totale\":1,\"totale\":2}""#,
            r#""""#,
            r#""null""#,
            "5",
            "null",
        ],
    ),
    (
        "error",
        &[
            r#"{"code":"api-error","message":"down"}"#,
            r#""down""#,
            r#"{"code":"truncated","message":"cut","at":4}"#,
        ],
    ),
    ("pageReading", &[DATA, r#"{"totale":1}"#, "[7]"]),
    ("secondReading", &[DATA, r#"{"totale":"1.100,00"}"#, r#""prose""#]),
    ("text", &[r#""Fattura 7/A del 4 marzo 2025\fTotale 1.000,00""#, r#""""#, "[]"]),
    ("boxes", &["[[8,11,1.5,2.0,3.25,4.0]]", "[[1]]", r#""none""#]),
    ("notFound", &[r#"["iva"]"#, "7"]),
    ("notes", &[r#"["by OCR"]"#, r#""by OCR""#]),
    ("model", &[r#""ollama:m""#, r#"{"name":"m"}"#]),
    (
        "usage",
        &[
            r#"{"requests":1,"cached":0,"inputTokens":5,"outputTokens":2}"#,
            r#"{"prompt_tokens":5}"#,
        ],
    ),
    ("custom_id", &[r#""batch-1""#]),
    ("scanner", &[r#"{"dpi":300.50}"#, "null"]),
    ("Text", &[r#""x""#]),
];

fn line(random: &mut Rng) -> String {
    let mut members = vec![r#""docTypeId":"doc-fattura""#.to_owned()];
    members.extend((random.u8(..4) > 0).then(|| format!(r#""data":{DATA}"#)));
    for _ in 0..random.usize(..6) {
        let (key, values) = random.choice(MEMBERS).unwrap();
        members.push(format!("\"{key}\":{}", random.choice(values).unwrap()));
    }
    random.shuffle(&mut members);
    format!("{{{}}}", members.join(","))
}

#[test]
fn a_record_gets_the_verdict_of_its_json_and_keeps_it_when_written_again() {
    let (validator, mut outcomes) = (crate::invoices(), std::collections::BTreeSet::new());
    for mut random in (0..3000).map(Rng::with_seed) {
        let line = line(&mut random);
        let (record, in_place) = (Record::from_json(&line).unwrap(), validator.validate(&line));
        let written = record.to_json();
        assert_eq!(Record::from_json(&written).unwrap(), record, "{line}");
        for mut report in [validator.validate_record(&record), validator.validate(&written)] {
            report.id = if report.id.is_empty() { "reply".into() } else { report.id };
            // Of several faults in one record, the order of its keys decides which is named.
            if in_place.findings.first().is_some_and(|it| it.code == "bad-record") {
                assert_eq!(report.findings[0].code, "bad-record", "{line}");
            } else {
                assert_eq!(report, in_place, "{line}");
            }
        }
        outcomes.insert((in_place.outcome, in_place.findings.first().map(|it| it.code.clone())));
    }
    assert!(outcomes.len() >= 8, "the records are too alike: {outcomes:?}");
}

#[test]
fn every_key_of_the_schema_is_kept_and_so_are_unknown_ones() {
    let schema: Value =
        serde_json::from_str(include_str!("../../spec/schemas/record.schema.json")).unwrap();
    let member =
        |key: &String| format!("\"{key}\":{}", MEMBERS.iter().find(|it| it.0 == key).unwrap().1[0]);
    let members: Vec<String> =
        schema["properties"].as_object().unwrap().keys().map(member).collect();
    let line = format!(r#"{{{},"scanner":{{"dpi":300.50}}}}"#, members.join(","));
    let record = Record::from_json(&line).unwrap();
    assert_eq!(record.other.iter().map(|it| &it.0).collect::<Vec<_>>(), ["scanner"]);
    assert_eq!(record.to_json(), line);
}

#[test]
fn one_validator_takes_another_source_with_each_call() {
    let (validator, bounds) = (crate::invoices(), [1.0, 2.0, 3.0, 4.0]);
    let right = SourceText::new("Totale 1.000,00").with_boxes(vec![WordBox::new(7..15, bounds)]);
    let total = |source: &SourceText| {
        let report = validator.validate_with_source(r#"{"totale": 1000}"#, source);
        report.citations.first().map(|it| it.bounds)
    };
    assert_eq!([total(&right), total(&SourceText::new("Totale 9,00"))], [Some(Some(bounds)), None]);
}
