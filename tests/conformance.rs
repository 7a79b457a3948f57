//! Runs the language-neutral cases in `spec/conformance`.
#![cfg(test)]

use docschema::{Decisions, Definition, Record, Resolver};
use serde_json::Value;

/// Objects may have further keys, and null stands for a key that is absent. Lists match in full.
fn mismatch(path: &str, expected: &Value, found: &Value) -> Option<String> {
    match (expected, found) {
        (Value::Object(members), Value::Object(_)) => {
            members.iter().find_map(|(key, it)| mismatch(&format!("{path}/{key}"), it, &found[key]))
        }
        (Value::Array(a), Value::Array(b)) if a.len() == b.len() => {
            (0..a.len()).find_map(|at| mismatch(&format!("{path}/{at}"), &a[at], &b[at]))
        }
        (Value::Number(a), Value::Number(b)) if a.as_f64() == b.as_f64() => None,
        _ => (expected != found).then(|| format!("{path}: expected {expected}, found {found}")),
    }
}

fn run(case: &Value) -> Value {
    let config = Definition::from_json(&case["config"].to_string()).unwrap();
    let decisions = case.get("decisions").map(|it| Decisions::from_json(&it.to_string()).unwrap());
    let record = |it: &Value| {
        Record::new(it["id"].as_str().unwrap(), it["docTypeId"].as_str().unwrap(), &it["data"])
    };
    let records: Vec<Record> = case["records"].as_array().unwrap().iter().map(record).collect();
    let resolver = Resolver::new(&config).unwrap().decisions(decisions.unwrap_or_default());
    let resolver = case["asOf"].as_str().into_iter().try_fold(resolver, Resolver::as_of).unwrap();
    serde_json::to_value(resolver.resolve(&records).unwrap()).unwrap()
}

#[test]
fn every_case_gives_its_expected_report() {
    let files: Vec<_> =
        std::fs::read_dir("spec/conformance").unwrap().map(|it| it.unwrap().path()).collect();
    let failure = |file: &std::path::PathBuf| {
        let case: Value = serde_json::from_slice(&std::fs::read(file).unwrap()).unwrap();
        mismatch(&format!("{}#", file.display()), &case["expected"], &run(&case))
    };
    let failures: Vec<String> = files.iter().filter_map(failure).collect();
    assert!(files.len() >= 30);
    assert!(failures.is_empty(), "{}", failures.join("\n"));
}
