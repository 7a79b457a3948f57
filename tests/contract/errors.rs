use std::error::Error;
use std::fs;

use docschema::extract::{Cache, File, Model, ModelName, samples_in};
use docschema::{
    Decision, Decisions, Definition, Record, Registry, Resolver, Validator, Verdict, error_kind,
    lookup,
};

fn code<T>(result: Result<T, impl Error + 'static>) -> &'static str {
    error_kind(&result.err().unwrap()).unwrap().code()
}

#[test]
fn each_cause_has_its_kind() {
    let (invoice, sale) = (lookup("it/doc-fattura").unwrap(), lookup("real-estate/it").unwrap());
    let lone = [Decision::new(Verdict::Same, ["a"])].into_iter().collect();
    let codes = [
        (code(lookup("it/doc-nothing")), "unknown-reference"),
        (code(lookup("it/doc-fattura@9")), "unknown-version"),
        (code(Definition::from_json("{")), "bad-definition"),
        (
            code(Definition::from_json(
                r#"{"id":"A","name":"A","schemaVersion":2,"documentTypes":[]}"#,
            )),
            "newer-format",
        ),
        (code(Validator::builder(&invoice).country("xx").build()), "unknown-country"),
        (code(Validator::builder(&invoice).min_confidence(2.0).build()), "bad-option"),
        (code(docschema::identifiers::scheme_named("xx")), "unknown-scheme"),
        (code(docschema::prompt(&invoice, Some("{{nothing}}"))), "bad-template"),
        (code(Record::from_json("{}")), "bad-record"),
        (
            code(Decisions::from_json(r#"{"verdict": "unknown", "mentions": ["a", "b"]}"#)),
            "bad-decision",
        ),
        (code(Resolver::new(&sale).unwrap().resolve_with(&[], &lone)), "bad-decision"),
        (code(File::from_bytes("a", &b"%PDF-1.7"[..]).source(&[])), "unreadable-file"),
        (code(File::at("nowhere.pdf").source(&[])), "io"),
        (code("gpt".parse::<ModelName>()), "bad-option"),
        (code(Model::builder("openai:m".parse().unwrap()).build()), "missing-key"),
        (code(Cache::in_folder("Cargo.toml".as_ref())), "no-cache"),
        (code(samples_in("docs".as_ref())), "bad-sample"),
    ];
    codes.iter().for_each(|(found, expected)| assert_eq!(found, expected));
}

#[test]
fn a_damaged_release_is_no_unknown_reference_and_keeps_its_cause() {
    let folder = tempfile::tempdir().unwrap();
    fs::create_dir(folder.path().join("releases")).unwrap();
    fs::copy(
        "tests/released/2ce9bfa/team/releases/index.json",
        folder.path().join("releases/index.json"),
    )
    .unwrap();
    let error = Registry::open(folder.path()).unwrap().get("gb/doc-card@1.0.0").unwrap_err();
    assert_eq!(error.code(), "damaged-release");
    let cause = error.source().unwrap().downcast_ref::<std::io::Error>().unwrap();
    assert_eq!(cause.kind(), std::io::ErrorKind::NotFound);
}
