//! What resolving keeps of one document. A run holds them all, so they are kept small.

use std::borrow::Cow;

use docschema_validator::{Citation, Finding, Json, Outcome};

use crate::{DocumentStatus, Text};
use docschema_entities::Model;
use docschema_values::compare::{Comparison, Day, Trust};

pub(crate) struct Document {
    pub(crate) id: Text,
    /// The position of its type in the config.
    pub(crate) position: Option<u32>,
    pub(crate) outcome: Outcome,
    pub(crate) mentions: Box<[Mention]>,
    pub(crate) extras: Option<Box<Extras>>,
}

/// What most documents lack.
#[derive(Debug, Default, PartialEq)]
pub(crate) struct Extras {
    /// A `docTypeId` that the config does not have.
    pub(crate) unknown_type: Option<Text>,
    pub(crate) origin: Option<String>,
    pub(crate) findings: Vec<Finding>,
    pub(crate) citations: Vec<Citation>,
    pub(crate) hits: Vec<Hit>,
    /// The values that checks read, in the order of their probes. One that could not be read is
    /// null and `Failed`, and one that an element of a list lacks is null.
    pub(crate) probed: Vec<Cell>,
}

/// What one source reads from one place in a document.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Mention {
    pub(crate) entity: u32,
    pub(crate) source: u32,
    pub(crate) path: Text,
    pub(crate) cells: Box<[Cell]>,
}

/// One value of a mention.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Cell {
    pub(crate) field: u32,
    pub(crate) is_unmapped: bool,
    pub(crate) trust: Trust,
    /// Its date, or the date of birth that it encodes if it passes a check digit.
    pub(crate) day: Option<Day>,
    pub(crate) json: Json,
    pub(crate) path: Text,
    /// The form to compare, where that is not the value's text; empty if it cannot be compared.
    pub(crate) other_key: Option<Box<Text>>,
}

/// A value that meets a condition.
#[derive(Debug, PartialEq)]
pub(crate) struct Hit {
    pub(crate) condition: usize,
    pub(crate) path: Text,
    pub(crate) value: Json,
}

impl Document {
    pub(crate) fn position(&self) -> Option<usize> {
        self.position.map(|at| at as usize)
    }

    /// It could be read, and no source found a value in it.
    pub(crate) fn is_nameless(&self) -> bool {
        self.mentions.is_empty() && self.outcome != Outcome::Unreadable
    }

    pub(crate) fn findings(&self) -> &[Finding] {
        self.extras.as_ref().map_or(&[], |it| &it.findings)
    }

    pub(crate) fn citations(&self) -> &[Citation] {
        self.extras.as_ref().map_or(&[], |it| &it.citations)
    }

    pub(crate) fn hits(&self) -> &[Hit] {
        self.extras.as_ref().map_or(&[], |it| &it.hits)
    }

    /// The values of one probe.
    pub(crate) fn probed(&self, probe: u32) -> &[Cell] {
        let all = self.extras.as_ref().map_or(&[][..], |it| &it.probed);
        let rest = &all[all.partition_point(|it| it.field < probe)..];
        &rest[..rest.partition_point(|it| it.field == probe)]
    }

    pub(crate) fn status(&self, model: &Model) -> DocumentStatus {
        let (known_type, extras) =
            (self.position().map(|at| &model.documents[at].id), self.extras.as_deref());
        DocumentStatus {
            id: self.id.clone(),
            doc_type_id: known_type.or_else(|| extras?.unknown_type.as_ref()).cloned(),
            outcome: self.outcome,
            origin: extras.and_then(|it| it.origin.clone()),
            findings: self.findings().to_vec(),
            citations: self.citations().to_vec(),
        }
    }
}

impl Mention {
    pub(crate) fn cell(&self, field: usize) -> Option<&Cell> {
        self.cells.iter().find(|cell| cell.field as usize == field)
    }
}

impl Cell {
    /// The form to compare.
    pub(crate) fn key(&self) -> Cow<'_, str> {
        self.other_key.as_deref().map_or_else(|| self.json.to_text(), |key| key.as_str().into())
    }

    /// As [`Self::key`], without the middle names that a given name is matched with.
    pub(crate) fn own_key(&self, comparison: Comparison) -> Cow<'_, str> {
        if comparison == Comparison::GivenName { self.json.to_text() } else { self.key() }
    }
}
