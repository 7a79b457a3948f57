//! Files that the binary of commit 2ce9bfa wrote, or read and judged. They are never rewritten.

use std::fs;
use std::path::Path;

use docschema::{Decisions, FolderReport, Outcome, Record, Registry, Report, Resolver, Validator};
use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_json::Value;

const FOLDER: &str = "tests/released/2ce9bfa";

fn read(name: &str) -> String {
    fs::read_to_string(Path::new(FOLDER).join(name)).unwrap()
}

fn loaded<T: DeserializeOwned + Serialize>(name: &str) -> Vec<T> {
    let load = |line: &str| {
        let value = serde_json::from_str(line).unwrap();
        let [then, mut now] = [line, &serde_json::to_string(&value).unwrap()]
            .map(|it| serde_json::from_str::<Value>(it).unwrap());
        // A later release may add keys.
        now.as_object_mut().unwrap().retain(|key, _| then.get(key).is_some());
        assert_eq!(now, then, "{name} loses something");
        value
    };
    read(name).lines().map(load).collect()
}

#[test]
fn a_registry_gives_each_release_and_finds_its_drafts_published() {
    let registry = Registry::open(Path::new(FOLDER).join("team")).unwrap();
    assert_eq!(registry.versions("gb/doc-card"), ["1.0.0", "2.0.0"]);
    for (reference, version) in
        [("gb/doc-card", "1.0.0"), ("gb/doc-card", "2.0.0"), ("gym/gb", "1.0.0")]
    {
        let stored: Value =
            serde_json::from_str(&read(&format!("team/releases/{reference}/{version}.json")))
                .unwrap();
        assert_eq!(registry.get(&format!("{reference}@{version}")).unwrap().to_json(), stored);
    }
    assert_eq!(registry.get("gb/doc-card").unwrap().version(), Some("2.0.0"));
    assert_eq!(registry.get("gym/gb").unwrap().version(), Some("1.0.0"));
    assert_eq!(registry.lint_all().unwrap(), []);
}

#[test]
fn records_load_whole_and_get_the_verdicts_that_they_got() {
    let (records, reports) = (loaded::<Record>("records.jsonl"), loaded::<Report>("reports.jsonl"));
    let validator = Validator::new(&docschema::lookup("it/doc-fattura@1.0.0").unwrap()).unwrap();
    let outcomes: Vec<Outcome> = reports.iter().map(|it| it.outcome).collect();
    assert_eq!(outcomes, [Outcome::Valid, Outcome::Unreadable, Outcome::Valid, Outcome::Invalid]);
    for (record, then) in records.iter().zip(reports) {
        let now = validator.validate_record(record);
        assert_eq!((now.outcome, now.data, now.digest), (then.outcome, then.data, then.digest));
    }
}

#[test]
fn decisions_still_give_the_entities_that_they_gave_under_the_same_ids() {
    let resolver = Resolver::new(&docschema::lookup("real-estate/it@1.1.0").unwrap()).unwrap();
    let records: Vec<Record> =
        read("sale.jsonl").lines().map(|it| Record::from_json(it).unwrap()).collect();
    let decisions = Decisions::from_json(&read("decisions.json")).unwrap();
    let (now, then) = (
        resolver.resolve_with(&records, &decisions).unwrap(),
        loaded::<FolderReport>("folder.jsonl"),
    );
    assert_eq!(now[0].entities, then[0].entities);
    assert_ne!(resolver.resolve(&records).unwrap()[0].entities, then[0].entities);
}
