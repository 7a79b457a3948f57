use std::borrow::Cow;

use docschema_identifiers::{Identifier, Invalid, Scheme};
use docschema_spec::Severity;
use docschema_tree::{Node, NodeId, Tree};

use crate::codes::finding;
use crate::field::Role;
use crate::field::first_that_passes;
use crate::input::{Origin, decode};
use crate::notes::Notes;
use crate::plan::Plan;
use crate::record::Head;
use crate::{Citation, Finding, Json, Outcome, Repair, Report};

type Identified<'t> = Result<(Scheme, Identifier<'t>), Invalid>;

/// A verdict that still borrows its session, and has cost no allocation if
/// the extraction was clean.
pub struct Checked<'a> {
    pub(crate) tree: &'a Tree,
    pub(crate) notes: &'a mut Notes,
    pub(crate) origin: Option<Origin<'a>>,
    /// The piece of a file that was judged.
    pub(crate) bytes: &'a [u8],
    pub(crate) head: Head,
    pub(crate) plan: Option<&'a Plan>,
    pub(crate) data: Option<NodeId>,
}

impl<'a> Checked<'a> {
    /// Whether the data can be used.
    pub fn outcome(&self) -> Outcome {
        match self.data {
            None => Outcome::Unreadable,
            Some(_) if self.findings().iter().any(|it| it.severity == Severity::Error) => {
                Outcome::Invalid
            }
            Some(_) => Outcome::Valid,
        }
    }

    /// What is wrong, or may be.
    pub fn findings(&self) -> &[Finding] {
        &self.notes.findings
    }

    /// What was changed.
    pub fn repairs(&self) -> &[Repair] {
        &self.notes.repairs
    }

    /// Where the values stand in the source text.
    pub fn citations(&self) -> &[Citation] {
        &self.notes.citations
    }

    /// The `docTypeId` that the record gives.
    pub fn claimed_type(&self) -> Option<&'a str> {
        self.text(self.head.doc_type_id)
    }

    /// The canonical data.
    pub fn data(&self) -> Option<Node<'a>> {
        self.data.map(|id| self.tree.node(id))
    }

    /// The compact form of the identifier at a dotted path, with the scheme that it passes; `None`
    /// if the field has no scheme.
    pub fn identify<'t>(&self, path: &[String], text: &'t str) -> Option<Identified<'t>> {
        let field = path.iter().try_fold(&self.plan?.root, |field, step| {
            Some(&field.element().properties.iter().find(|it| it.name == *step)?.field)
        })?;
        let Role::Identifier(identifier) = &field.element().role else { return None };
        Some(first_that_passes(&identifier.schemes, text).map(|(scheme, found)| (*scheme, found)))
    }

    /// The position of its document type in the definition.
    pub fn position(&self) -> Option<usize> {
        self.head.position
    }

    /// The record's id, or else its file's name and line.
    pub fn id(&self) -> Cow<'a, str> {
        let default = || self.origin.map_or("reply".into(), |origin| origin.default_id().into());
        self.text(self.head.id).map_or_else(default, Into::into)
    }

    /// As [`Checked::id`], but what starts a file that is not one of lines has the file's name alone.
    pub fn name(&self) -> Cow<'a, str> {
        let of_file = self.origin.filter(|_| self.head.id.is_none()).and_then(Origin::lone_name);
        of_file.map_or_else(|| self.id(), Into::into)
    }

    /// Whether it is a record with more than its id, type, folder and data.
    pub fn has_more_than_data(&self) -> bool {
        let Head { text, boxes, second_reading, page_reading, reading_findings, e_invoice, .. } =
            self.head;
        self.head.has_more
            || text
                .or(boxes)
                .or(second_reading)
                .or(page_reading)
                .or(reading_findings)
                .or(e_invoice)
                .is_some()
    }

    /// Gives the text of the piece that was judged, also once this verdict is gone.
    pub fn as_given(&self) -> impl Fn() -> Cow<'a, str> + use<'a> {
        let bytes = self.bytes;
        move || {
            decode(bytes, false, &mut Notes::default())
                .unwrap_or_else(|_| String::from_utf8_lossy(bytes))
        }
    }

    /// The document type that it was judged as, or that it claimed to be.
    pub fn doc_type_id(&self) -> Option<&'a str> {
        self.plan.map(|plan| plan.id.as_str()).or(self.claimed_type())
    }

    /// The case that it belongs to.
    pub fn folder(&self) -> Option<&'a str> {
        self.text(self.head.folder)
    }

    /// The file and line that it was read from.
    pub fn origin(&self) -> Option<String> {
        self.origin.map(|origin| origin.to_string())
    }

    /// The verdict as an owned report.
    pub fn into_report(self) -> Report {
        Report { data: self.data().map(Json::from), ..self.into_report_without_data() }
    }

    /// Appends the report as JSON. Its data goes straight from the tree into the place of a null,
    /// since serde would parse it once more.
    pub fn write_report(self, out: &mut String) {
        const KEY: &str = ",\"data\":";
        let data = self.data();
        // Its keys are strings and its values are JSON, so writing cannot fail.
        let rest = serde_json::to_string(&self.into_report_without_data()).unwrap_or_default();
        // Inside a string the key's quotation marks would be escaped.
        match data.zip(memchr::memmem::find(rest.as_bytes(), KEY.as_bytes())) {
            Some((data, at)) => {
                out.push_str(&rest[..at + KEY.len()]);
                data.write(out);
                out.push_str(&rest[at + KEY.len() + "null".len()..]);
            }
            None => out.push_str(&rest),
        }
    }

    fn into_report_without_data(self) -> Report {
        Report {
            id: self.id().into(),
            doc_type_id: self.doc_type_id().map(Into::into),
            folder: self.folder().map(Into::into),
            origin: self.origin(),
            version: self.plan.and_then(|plan| plan.version.clone()),
            digest: self.plan.and_then(|plan| plan.digest.clone()),
            outcome: self.outcome(),
            data: None,
            review: self
                .findings()
                .iter()
                .filter(|it| it.code == finding::LOW_CONFIDENCE)
                .map(|it| it.path.clone())
                .collect(),
            citations: std::mem::take(&mut self.notes.citations),
            fields: std::mem::take(&mut self.notes.fields),
            findings: std::mem::take(&mut self.notes.findings),
            repairs: std::mem::take(&mut self.notes.repairs),
        }
    }

    fn text(&self, id: Option<NodeId>) -> Option<&'a str> {
        id.map(|id| self.tree.node(id).text())
    }
}
