//! A document type, compiled for checking.

use std::collections::{HashMap, HashSet};
use std::sync::{Arc, OnceLock};

use docschema_identifiers::Scheme;
use docschema_layout::Labels;
use docschema_spec::shape::{Shape, standardise};
use docschema_spec::{DocumentType, Locale, Rule, Severity};
use docschema_tree::{Keywords, Node, Patterns, Type};

use crate::codes::finding;
use crate::field::Field;
use crate::notes::Notes;
use crate::rules::CompiledRule;
use crate::{Finding, Json};

pub(crate) type CustomCheck = Arc<dyn Fn(&Json) -> Vec<Finding> + Send + Sync>;

pub(crate) struct Plan {
    pub(crate) id: String,
    pub(crate) version: Option<String>,
    pub(crate) digest: Option<String>,
    pub(crate) locale: Locale,
    pub(crate) root: Field,
    pub(crate) rules: Vec<CompiledRule>,
    pub(crate) checks: Vec<CustomCheck>,
    keywords: Keywords,
    /// What the labels are made from, when a source first needs them.
    outline: (Shape, Vec<Rule>),
    labels: OnceLock<Labels>,
    /// The schema describes each element of the extraction, not the list.
    is_element_schema: bool,
}

impl Plan {
    pub(crate) fn compile(
        document: &DocumentType,
        locale: Locale,
        own_schemes: &[Scheme],
        patterns: &Patterns,
    ) -> Result<Self, String> {
        let mut schema = document.json_schema.clone();
        standardise(&mut schema);
        let keywords =
            Keywords::compile(&schema, patterns).map_err(|cause| format!("jsonSchema: {cause}"))?;
        let shape = Shape::of(document, &locale);
        if let Some(path) = document.fields.keys().find(|path| shape.at(path).is_none()) {
            return Err(format!("`fields` describes `{path}`, which is not in the schema"));
        }
        let root = Field::compile(&shape, own_schemes)?;
        let rules = document.rules.iter().map(|rule| CompiledRule::compile(rule, &root, &locale));
        let mut rules = rules.collect::<Result<Vec<_>, _>>()?;
        rules.extend(CompiledRule::of_expected(document, &root)?);
        Ok(Self {
            id: document.id.clone(),
            version: document.version.clone(),
            digest: document.digest.clone(),
            rules,
            locale,
            root,
            checks: Vec::new(),
            keywords,
            outline: (shape, document.rules.clone()),
            labels: OnceLock::new(),
            is_element_schema: document.is_array_extraction && schema["type"] != "array",
        })
    }

    pub(crate) fn labels(&self) -> &Labels {
        self.labels.get_or_init(|| Labels::of(&self.outline.0, &self.outline.1))
    }

    /// Whether the JSON Schema accepts the extraction.
    pub(crate) fn accepts(&self, data: Node<'_>) -> bool {
        if !self.is_element_schema {
            return self.keywords.accepts(data);
        }
        data.ty() == Type::Array && data.children().all(|each| self.keywords.accepts(each))
    }

    /// Adds what the JSON Schema refuses, except where the cause has been reported already.
    pub(crate) fn report_violations(&self, data: Node<'_>, notes: &mut Notes) {
        let parts: Vec<(String, Node<'_>)> = match (self.is_element_schema, data.ty()) {
            (false, _) => vec![(String::new(), data)],
            (true, Type::Array) => {
                data.children().enumerate().map(|(at, each)| (format!("/{at}"), each)).collect()
            }
            (true, _) => {
                let message = format!("{} is not a list of documents", notes.quote(data));
                return notes.add(Severity::Error, String::new(), finding::TYPE, message);
            }
        };
        let errors = notes.findings.iter().filter(|each| each.severity == Severity::Error);
        let mut reported: HashSet<String> = errors.map(|each| each.path.clone()).collect();
        let mut values = HashMap::new();
        data.each_scalar(
            (),
            |(), _, _| Some(()),
            |pointer, node, ()| _ = values.insert(pointer.to_owned(), node),
        );
        for (prefix, part) in parts {
            for violation in self.keywords.violations(part) {
                let path = format!("{prefix}{}", violation.path);
                let subject = values.get(&path).map_or("the value".into(), |at| notes.quote(*at));
                if reported.insert(path.clone()) {
                    let message = format!("{subject} {}", violation.predicate);
                    notes.add(Severity::Error, path, violation.code, message);
                }
            }
        }
        // Where the schema forbids an unknown key, its error replaces the warning.
        notes.findings.retain(|each| {
            let is_key_warning =
                each.code == finding::UNKNOWN_KEY && each.severity == Severity::Warning;
            !(is_key_warning && reported.contains(&each.path))
        });
    }
}

/// Why a rule does not fit the fields that it names. A scheme that is not built in is no fault of
/// the rule.
pub fn rule_problem(rule: &Rule, document: &Shape) -> Option<String> {
    CompiledRule::compile(rule, &Field::compile(document, &[]).ok()?, &Locale::default()).err()
}
