//! What holds for every input.

use docschema::{Outcome, Record, Resolver};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};
use serde_json::Value;

use crate::paper;

/// What damages a reply, or mends one.
const SCRAPS: [&str; 30] = [
    "{",
    "}",
    "[",
    "]",
    "\"",
    "'",
    ",",
    ":",
    "\\",
    "\n",
    " ",
    "//",
    "/*",
    "#",
    "...",
    "“",
    "é",
    "\u{0}",
    "-",
    ".",
    "1e999",
    "null",
    "<think>",
    "</think>",
    "```",
    "\\ud800",
    "\"docTypeId\":",
    "\"choices\":[{\"message\":",
    "\"N/A\"",
    "99999999999999999999999999999",
];

fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(3), failure_persistence: None, ..Config::default() }
}

/// The paper as a careless model would write it.
fn careless(value: &Value) -> Value {
    match value {
        Value::Object(members) => members
            .iter()
            .map(|(key, it)| (key.to_uppercase(), careless(it)))
            .chain(
                [("iban".into(), Value::Null)].into_iter().filter(|_| members.contains_key("nome")),
            )
            .collect(),
        Value::Array(elements) => elements.iter().map(careless).collect(),
        Value::Number(number) => {
            format!("{:.2}", number.as_f64().unwrap()).replace('.', ",").into()
        }
        Value::String(text) if text.ends_with("2025") => text.replace('.', "/").into(),
        Value::String(text) if text.len() == 16 => text.to_lowercase().into(),
        other => other.clone(),
    }
}

fn damaged(text: &str, edits: &[(usize, usize, &str)]) -> String {
    edits.iter().fold(text.to_owned(), |mut text, &(at, len, scrap)| {
        let start = text.floor_char_boundary(at % (text.len() + 1));
        text.replace_range(start..text.floor_char_boundary(start + len), scrap);
        text
    })
}

fn edits() -> impl Strategy<Value = Vec<(usize, usize, &'static str)>> {
    prop::collection::vec((any::<usize>(), 0..12_usize, prop::sample::select(&SCRAPS[..])), 1..5)
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn valid_data_comes_through_unchanged(seed: u64) {
        let (right, validator) = paper(seed);
        let report = validator.validate(&serde_json::to_string_pretty(&right).unwrap());
        prop_assert_eq!((report.outcome, report.repairs.len()), (Outcome::Valid, 0));
        prop_assert_eq!(report.data.unwrap().to_string(), right.to_string());
    }

    #[test]
    fn a_careless_reply_is_mended_and_then_needs_no_repair(seed: u64) {
        let (right, validator) = paper(seed);
        let first = validator.validate(&format!("```json\n{}\n```", careless(&right)));
        prop_assert_eq!(first.outcome, Outcome::Valid);
        let second = validator.validate(first.data.as_ref().unwrap().as_str());
        prop_assert_eq!((second.data, second.repairs), (first.data, Vec::new()));
    }
}

proptest! {
    #![proptest_config(seeded(12))]

    #[test]
    fn no_proper_prefix_of_a_reply_is_valid(seed: u64) {
        let (right, validator) = paper(seed);
        let json = right.to_string();
        let python = json.replace("\":", "\": ").replace("\"nome\"", "'nome'").replace("\"numero\"", "'numero'");
        for (before, body) in [("", &json), ("Sure:\n```json\n", &python), ("", &Value::from(json.clone()).to_string())] {
            prop_assert_eq!(validator.validate(&format!("{before}{body}")).outcome, Outcome::Valid);
            for (end, _) in body.char_indices() {
                let prefix = format!("{before}{}", &body[..end]);
                prop_assert_ne!(validator.validate(&prefix).outcome, Outcome::Valid, "{}", prefix);
            }
        }
    }
}

proptest! {
    #![proptest_config(seeded(3000))]

    #[test]
    fn damage_causes_no_panic_and_valid_output_needs_no_repair(seed: u64, edits in edits()) {
        let (right, validator) = paper(seed);
        let report = validator.validate(&damaged(&right.to_string(), &edits));
        prop_assert!(serde_json::to_string(&report).is_ok());
        if let Some(data) = report.data.filter(|_| report.outcome == Outcome::Valid) {
            prop_assert_eq!(validator.validate(data.as_str()).repairs, Vec::new());
        }
    }

    #[test]
    fn no_bytes_in_a_file_cause_a_panic(bytes in prop::collection::vec(prop_oneof![
        any::<u8>().prop_map(|byte| vec![byte]),
        prop::sample::select(&SCRAPS[..]).prop_map(|scrap| scrap.as_bytes().to_vec()),
        prop::sample::select(&SCRAPS[..12]).prop_map(|scrap| scrap.as_bytes().to_vec()),
    ], 0..40)) {
        let mut inputs = docschema_validator::input::Inputs::default();
        inputs.add_stream("stdin", std::io::Cursor::new(bytes.concat()));
        let gather = |valid: &mut bool, checked: docschema_validator::Checked<'_>| *valid |= checked.outcome() == Outcome::Valid;
        docschema_validator::batch::run(&crate::INVOICES, inputs, gather, |has_valid, _| {
            assert!(!has_valid);
            std::ops::ControlFlow::Continue(())
        });
    }
}

#[test]
fn a_damaged_definition_or_folder_causes_no_panic() {
    let case: Value =
        serde_json::from_str(include_str!("../../spec/conformance/requirements-widow.json"))
            .unwrap();
    let mut runner = proptest::test_runner::TestRunner::new(seeded(500));
    let loaded = std::cell::Cell::new(0);
    let swaps = prop::collection::vec((any::<usize>(), any::<usize>()), 1..3);
    let outcome = runner.run(&swaps, |swaps| {
        // Words change places, so the JSON stays well-formed and its meaning does not.
        let text = case.to_string();
        let mut words: Vec<&str> = text.split('"').collect();
        let count = words.len() / 2;
        swaps.iter().for_each(|(a, b)| words[a % count * 2 + 1] = words[b % count * 2 + 1]);
        let case: Value = serde_json::from_str(&words.join("\"")).unwrap();
        docschema_compiler::lint::of_json("case", &case["config"], None);
        let definition = docschema::Definition::from_json(&case["config"].to_string());
        if let Some(resolver) = definition.ok().and_then(|it| Resolver::new(&it).ok()) {
            let records = case["records"].as_array().into_iter().flatten();
            let records: Vec<Record> = records
                .map(|it| Record::new("r", it["docTypeId"].as_str().unwrap_or(""), &it["data"]))
                .collect();
            prop_assert!(resolver.resolve(&records).is_ok());
            loaded.set(loaded.get() + 1);
        }
        Ok(())
    });
    assert!(outcome.is_ok() && loaded.get() > 30, "{outcome:?}");
}
