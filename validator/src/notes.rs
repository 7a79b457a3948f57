//! Findings and repairs as they are gathered, and the one place that redacts values.

use std::fmt::Display;

use docschema_spec::Severity;
use docschema_tree::{Node, NodeId, Tree, Type, push_pointer_step};

use crate::codes::finding;
use crate::{Citation, FieldConfidence, Finding, Json, Repair};

const MAX_QUOTED_CHARS: usize = 80;

#[derive(Debug, Default)]
pub(crate) struct Notes {
    pub(crate) findings: Vec<Finding>,
    pub(crate) repairs: Vec<Repair>,
    pub(crate) citations: Vec<Citation>,
    pub(crate) fields: Vec<FieldConfidence>,
    /// Numbers reported as having two readings, on which no rule may build.
    pub(crate) undecided: Vec<NodeId>,
    /// Neighbours in a list that may be one figure: the pointer of the first, and that figure.
    pub(crate) split_figures: Vec<(String, String)>,
    pub(crate) is_strict: bool,
    pub(crate) is_redacted: bool,
}

impl Notes {
    pub(crate) fn clear(&mut self) {
        self.findings.clear();
        self.repairs.clear();
        self.citations.clear();
        self.fields.clear();
        self.undecided.clear();
        self.split_figures.clear();
    }

    pub(crate) fn add(&mut self, severity: Severity, path: String, code: &str, message: String) {
        self.findings.push(Finding { severity, ..Finding::error(path, code, message) });
    }

    /// Their messages may quote the document or name its attachments.
    pub(crate) fn add_reading_findings(&mut self, findings: &[Finding]) {
        for Finding { path, code, severity, message } in findings {
            self.add(
                *severity,
                path.clone(),
                code,
                if self.is_redacted { "found on reading the file".into() } else { message.clone() },
            );
        }
    }

    pub(crate) fn repair(
        &mut self,
        path: String,
        code: &'static str,
        from: Option<Json>,
        to: Option<Json>,
    ) {
        let (from, to) = if self.is_redacted { (None, None) } else { (from, to) };
        self.repairs.push(Repair { path, code, from, to });
    }

    /// Lists text that was taken out of the reply.
    pub(crate) fn removed(&mut self, code: &'static str, text: &str) {
        self.repair(String::new(), code, Some(Json::string(text)), None);
    }

    /// `value`, or `instead` when values are to be kept out of messages.
    pub(crate) fn show(&self, value: impl Display, instead: &str) -> String {
        if self.is_redacted { instead.into() } else { shorten(&value.to_string()) }
    }

    /// A value as the subject of a message.
    pub(crate) fn quote(&self, value: Node<'_>) -> String {
        match value.ty() {
            Type::Object => "the object".into(),
            Type::Array => "the list".into(),
            _ => self.show(value.to_json(), "the value"),
        }
    }
}

/// A text cut to the length that a message quotes.
pub fn shorten(text: &str) -> String {
    match text.char_indices().nth(MAX_QUOTED_CHARS) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text.into(),
    }
}

/// The way to a value, kept on the stack so that a pointer is built only when one is reported.
#[derive(Debug, Clone, Copy)]
pub(crate) enum Trail<'a> {
    Root,
    Member(&'a Trail<'a>, NodeId),
    Element(&'a Trail<'a>, usize),
}

impl Trail<'_> {
    pub(crate) fn pointer(&self, tree: &Tree) -> String {
        match *self {
            Self::Root => String::new(),
            Self::Member(parent, id) => {
                let mut pointer = parent.pointer(tree);
                push_pointer_step(&mut pointer, tree.node(id).key());
                pointer
            }
            Self::Element(parent, index) => format!("{}/{index}", parent.pointer(tree)),
        }
    }
}

/// Why there is no answer to judge.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct Unreadable {
    pub(crate) code: &'static str,
    message: String,
    /// The line and column in the text that was being read, from 1.
    place: Option<(usize, usize)>,
}

pub(crate) fn truncated(how: &str) -> Unreadable {
    Unreadable::new(finding::TRUNCATED, format!("the answer is not whole: {how}"))
}

impl Unreadable {
    pub(crate) fn new(code: &'static str, message: impl Into<String>) -> Self {
        Self { code, message: message.into(), place: None }
    }

    pub(crate) fn at(self, text: &str, offset: usize) -> Self {
        let before = &text[..text.floor_char_boundary(offset)];
        let column = before.chars().rev().take_while(|&character| character != '\n').count();
        Self { place: Some((before.matches('\n').count() + 1, column + 1)), ..self }
    }

    /// Counts the line from the start of the file rather than of the piece.
    pub(crate) fn located(self, lines_before: usize) -> Self {
        Self { place: self.place.map(|(line, column)| (line + lines_before, column)), ..self }
    }

    pub(crate) fn into_message(self) -> String {
        match self.place {
            Some((line, column)) => format!("line {line}, column {column}: {}", self.message),
            None => self.message,
        }
    }
}
