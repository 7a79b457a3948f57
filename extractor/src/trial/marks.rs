//! Marks each value of one sample.

use std::collections::BTreeMap;
use std::io::Cursor;

use docschema_spec::Definition;
use docschema_spec::shape::{Shape, join};
use docschema_tree::{Node, Tree, Type};
use docschema_validator::codes::finding;
use docschema_validator::input::read_all;
use docschema_validator::{Record, Report, Usage, Validator};
use docschema_values::compare::{Comparison, Likeness, Witnesses, likeness};

use super::Sample;
use crate::jobs::in_order;
use crate::{ExtractError, Extractor, Options};

/// How a value came out.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Mark {
    /// It is the expected one.
    Right,
    /// It is another, or none was expected.
    Wrong,
    /// One was expected, and there is none.
    NotFound,
}

/// One sample under one definition.
pub(super) struct Marked {
    pub(super) report: Report,
    /// By pointer: the field, the mark, and the values in words.
    pub(super) values: BTreeMap<String, (String, Mark, String)>,
    pub(super) usage: Usage,
}

/// One plain value.
struct Leaf {
    /// The dotted path of its field.
    path: String,
    text: String,
    is_string: bool,
}

impl Leaf {
    fn quoted(&self) -> String {
        if self.is_string {
            serde_json::Value::from(self.text.as_str()).to_string()
        } else {
            self.text.clone()
        }
    }
}

/// By pointer.
fn values_of(report: &Report) -> BTreeMap<String, Leaf> {
    let (mut tree, mut values) = (Tree::default(), BTreeMap::new());
    if let Some(root) = report.data.as_ref().and_then(|data| tree.parse(data.as_str()).ok()) {
        let descend = |path: &String, parent: Node<'_>, child: Node<'_>| {
            Some(join(path, if parent.ty() == Type::Array { "" } else { child.key() }))
        };
        tree.node(root).each_scalar(String::new(), descend, |pointer, node, path| {
            let leaf = Leaf {
                path,
                text: node.significant_text().into(),
                is_string: node.as_str().is_some(),
            };
            values.extend((node.ty() != Type::Null).then(|| (pointer.to_owned(), leaf)));
        });
    }
    values
}

/// The shape of the document type that judged a report.
fn shape_of(definition: &Definition, report: &Report) -> Shape {
    let all = definition.document_types();
    let own =
        all.iter().find(|(it, _)| all.len() == 1 || Some(&it.id) == report.doc_type_id.as_ref());
    own.map(|(document, locale)| Shape::of(document, locale)).unwrap_or_default()
}

fn mark(
    sample: &Sample,
    definition: &Definition,
    validator: &Validator,
    extractor: &Extractor,
) -> Marked {
    let by_name = validator.type_by_name(sample.file.name.rsplit('/').next().unwrap_or_default());
    let judge =
        |text: &str, kind: Option<&str>| match kind.filter(|_| !text.contains("\"docTypeId\"")) {
            Some(kind) => validator.validate_record(&Record::new(&sample.file.name, kind, text)),
            None => validator.validate(text),
        };
    let expected = judge(&sample.expected, by_name);
    // A text with no JSON in it is a document, not a reply.
    let is_reply = |report: &Report| {
        sample.file.name.ends_with(".json")
            || report.findings.first().is_none_or(|it| it.code != finding::NO_ANSWER)
    };
    let reply = sample
        .file
        .bytes()
        .ok()
        .and_then(|bytes| read_all(Cursor::new(bytes)).ok())
        .filter(|it| !it.is_guessed)
        .map(|it| it.text)
        .filter(|text| text.contains('{') && !text.starts_with("%PDF"));
    let (report, usage) =
        match reply.map(|text| judge(&text, expected.doc_type_id.as_deref())).filter(is_reply) {
            Some(report) => (report, Usage::default()),
            None => {
                let (extraction, _) = extractor.extractions(&sample.file);
                (extraction.report, extraction.record.usage)
            }
        };
    let (wanted, mut found) = (values_of(&expected), values_of(&report));
    // A value that the definition has no field for, or refuses, has not been found or is wrong.
    let is_below = |pointer: &str, it: &docschema_validator::Finding| {
        pointer == it.path || pointer.starts_with(&format!("{}/", it.path))
    };
    found.retain(|pointer, _| {
        !report.findings.iter().any(|it| {
            it.code == finding::UNKNOWN_KEY && !it.path.is_empty() && is_below(pointer, it)
        })
    });
    let kind = expected
        .doc_type_id
        .as_deref()
        .filter(|_| definition.as_config().is_some())
        .map_or(String::new(), |id| format!("{id}:"));
    let (mut values, shape) = (BTreeMap::new(), shape_of(definition, &expected));
    for (pointer, Leaf { path, is_string, .. }) in wanted.iter().chain(&found) {
        let [want, have] = [&wanted, &found].map(|values| values.get(pointer));
        let comparison =
            Comparison::of(shape.at(path).and_then(|it| it.element().info.kind), !is_string);
        let [ours, theirs] = [want, have].map(|leaf| Some(leaf?.text.as_str()));
        let is_same = likeness(comparison, Witnesses::OnePaper, ours, theirs) == Likeness::Same;
        let [want, have] = [want, have].map(|leaf| leaf.map(Leaf::quoted));
        let refusal = report
            .findings
            .iter()
            .find(|it| it.severity == docschema_spec::Severity::Error && it.path == *pointer);
        let (mark, words) = match (have, refusal) {
            (None, _) => {
                (Mark::NotFound, format!("expected {}, found nothing", want.unwrap_or_default()))
            }
            (Some(have), _) if !is_same => (
                Mark::Wrong,
                format!("expected {}, found {have}", want.as_deref().unwrap_or("nothing")),
            ),
            (Some(_), Some(refusal)) => {
                (Mark::Wrong, format!("the right value is refused: {}", refusal.message))
            }
            (Some(_), None) => (Mark::Right, String::new()),
        };
        values.insert(pointer.clone(), (format!("{kind}{path}"), mark, words));
    }
    Marked { report, values, usage }
}

pub(super) fn mark_all(
    samples: &[Sample],
    definition: &Definition,
    options: &Options,
) -> Result<Vec<Marked>, ExtractError> {
    let (validator, extractor) = (
        Validator::new(definition).map_err(ExtractError::of)?,
        Extractor::new(definition, options.clone())?,
    );
    let mut all = Vec::new();
    in_order(
        samples,
        options.jobs,
        |sample| mark(sample, definition, &validator, &extractor),
        |marked| {
            all.push(marked);
            std::ops::ControlFlow::Continue(())
        },
    );
    Ok(all)
}
