//! `docs/codes.md` lists exactly the codes that exist, with their severities, bumps and weights.
#![cfg(test)]

use std::collections::BTreeSet;
use std::fs;

use docschema::build::{date_order, document, encodes, product_of, running_sum, sum_of};
use docschema::{Definition, Registry, Validator};
use docschema_compiler::{diff, lint};
use docschema_validator::EVIDENCE;
use docschema_validator::codes::{finding, repair};

fn section(heading: &str) -> String {
    let page = fs::read_to_string("docs/codes.md").unwrap();
    page.split("\n## ").find(|it| it.lines().next() == Some(heading)).unwrap().into()
}

/// The first `columns` cells of each row of a section's table, parted by spaces.
fn rows(heading: &str, columns: usize) -> Vec<String> {
    let cells = |row: &str| {
        row.replace('`', "")
            .split('|')
            .skip(1)
            .take(columns)
            .map(str::trim)
            .collect::<Vec<_>>()
            .join(" ")
    };
    section(heading).lines().filter(|line| line.starts_with("| `")).map(cells).collect()
}

#[track_caller]
fn assert_lists(listed: Vec<String>, existing: impl IntoIterator<Item = impl ToString>) {
    let existing: BTreeSet<String> = existing.into_iter().map(|it| it.to_string()).collect();
    let missing: Vec<_> = existing.iter().filter(|it| !listed.contains(it)).collect();
    let unknown: Vec<_> = listed.iter().filter(|it| !existing.contains(*it)).collect();
    assert!(
        missing.is_empty() && unknown.is_empty(),
        "docs/codes.md lacks {missing:?}, and wrongly lists {unknown:?}"
    );
    assert_eq!(listed.len(), existing.len(), "a row stands twice");
}

#[test]
fn findings() {
    assert_lists(rows("Findings", 1), finding::ALL);
}

#[test]
fn repairs() {
    assert_lists(rows("Repairs", 1), repair::ALL);
}

#[test]
fn rules_of_the_library_and_the_builders() {
    let defaults = document("doc-defaults", "Defaults")
        .rule(sum_of("a").equals("b"))
        .rule(product_of("a").equals("b"))
        .rule(date_order("a", "b"))
        .rule(encodes("a"))
        .rule(running_sum("a", "b", "c"))
        .build();
    let library = Registry::built_in().library().unwrap();
    let types = library.definitions().flat_map(|(_, definition)| definition.document_types());
    let rules = types.flat_map(|(it, _)| &it.rules).chain(&defaults.rules);
    assert_lists(rows("Rules", 1), rules.map(|rule| &rule.code));

    let mut marked = rows("Rules", 2);
    marked.retain(|row| row.ends_with("default"));
    let row = |rule: &docschema::model::Rule| {
        let check = serde_json::to_value(rule).unwrap()["check"].take();
        format!("{} {}, default", rule.code, check.as_str().unwrap())
    };
    assert_lists(marked, defaults.rules.iter().map(row));
}

/// The resolver keeps no list of these, so they are read from where it makes each question.
#[test]
fn reviews() {
    let mut codes = Vec::new();
    let files = fs::read_dir("resolver/src/assemble").unwrap().map(|it| it.unwrap().path());
    for file in files.filter(|it| it.is_file()) {
        let source = fs::read_to_string(file).unwrap();
        let source: String = source.split_whitespace().collect();
        for opening in ["Review{code:\"", ".review(\""] {
            let literals = source.split(opening).skip(1).filter_map(|rest| rest.split_once('"'));
            codes.extend(literals.map(|(code, _)| code.to_owned()));
        }
    }
    assert_lists(rows("Review", 1), codes);
}

#[test]
fn lints_with_their_severities() {
    let existing = lint::CODES.iter().map(|(code, severity)| format!("{code} {severity}"));
    assert_lists(rows("Lint", 2), existing);
}

#[test]
fn changes_with_their_bumps() {
    assert_lists(rows("Diff", 2), diff::CODES.iter().map(|(code, bump)| format!("{code} {bump}")));
}

#[test]
fn evidence_with_its_weights() {
    let row = |(name, tenths)| format!("{name} {:+.1}", f64::from(tenths) / 10.0);
    assert_lists(rows("Confidence", 2), EVIDENCE.map(row));
}

#[test]
fn the_confidence_of_a_value_without_evidence() {
    let schema = Definition::from_json(r#"{"properties": {"a": {"type": "string"}}}"#).unwrap();
    let validator = Validator::builder(&schema).min_confidence(0.0).build().unwrap();
    let field = validator.validate(r#"{"a": "x"}"#).fields.remove(0);
    assert!(field.evidence.is_empty());
    assert!(section("Confidence").contains(&format!("starts at {}.", field.confidence)));
}
