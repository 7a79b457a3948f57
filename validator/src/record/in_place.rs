//! Reads a record where it stands in the tree, so that a batch copies nothing. Every record is
//! judged through here, whether it came as JSON or as a [`Record`](super::Record).

use docschema_tree::{Node, NodeId, Type};

use super::key;
use crate::codes::finding;
use crate::notes::{Notes, Unreadable};

/// What a record says of itself. The ids are places in the tree, so nothing is copied.
#[derive(Debug, Clone, Copy, Default)]
pub(crate) struct Head {
    pub(crate) id: Option<NodeId>,
    pub(crate) doc_type_id: Option<NodeId>,
    pub(crate) folder: Option<NodeId>,
    pub(crate) text: Option<NodeId>,
    pub(crate) boxes: Option<NodeId>,
    pub(crate) second_reading: Option<NodeId>,
    pub(crate) page_reading: Option<NodeId>,
    pub(crate) reading_findings: Option<NodeId>,
    pub(crate) e_invoice: Option<NodeId>,
    pub(crate) position: Option<usize>,
    /// It has a key beyond its id, type, folder and data.
    pub(crate) has_more: bool,
}

/// What a record holds beside its [`Head`].
#[derive(Default)]
pub(crate) struct RecordParts {
    data: Option<NodeId>,
    problem: Option<String>,
}

impl RecordParts {
    /// Fills `head` as far as it can, so that even a bad record is reported under its own name.
    pub(crate) fn read(record: Node<'_>, head: &mut Head) -> Self {
        let mut parts = Self::default();
        for member in record.children().filter(|member| member.ty() != Type::Null) {
            let name = member.key();
            let (slot, is_text) = match name {
                key::ID => (&mut head.id, true),
                key::DOC_TYPE_ID => (&mut head.doc_type_id, true),
                key::FOLDER => (&mut head.folder, true),
                key::TEXT => (&mut head.text, true),
                key::BOXES => (&mut head.boxes, false),
                key::SECOND_READING => (&mut head.second_reading, false),
                key::PAGE_READING => (&mut head.page_reading, false),
                key::READING_FINDINGS => (&mut head.reading_findings, false),
                key::E_INVOICE => (&mut head.e_invoice, true),
                key::DATA => (&mut parts.data, false),
                _ => {
                    head.has_more = true;
                    parts.problem = misspelt(name, record).or(parts.problem);
                    continue;
                }
            };
            let first = || record.children().find(|it| Some(it.id()) == *slot);
            if slot.is_some() && first().is_some_and(|first| !first.same_as(member)) {
                parts.problem = Some(format!("the record has two different values for `{name}`"));
            } else if is_text && !matches!(member.ty(), Type::String | Type::Number) {
                parts.problem = Some(format!("the record's `{name}` is not a string"));
            } else {
                *slot = Some(member.id());
            }
        }
        parts
    }

    /// The extraction. A record may give an `error` in its place, as `extract` does.
    pub(crate) fn data(self, record: Node<'_>, notes: &Notes) -> Result<NodeId, Unreadable> {
        if let Some(problem) = self.problem {
            return Err(Unreadable::new(finding::BAD_RECORD, problem));
        }
        self.data.ok_or_else(|| match record.present(key::ERROR) {
            Some(error) => {
                let code = finding::ALL.iter().find(|code| error.str_at("code") == Some(code));
                let message =
                    error.str_at("message").or(error.as_str()).filter(|_| !notes.is_redacted);
                Unreadable::new(
                    code.unwrap_or(&finding::BAD_RECORD),
                    message.unwrap_or("the extraction failed"),
                )
            }
            None => Unreadable::new(
                finding::BAD_RECORD,
                "the record has no `data`; put the extraction there",
            ),
        })
    }
}

/// A `Folder` that was passed over would put the record in another case, and a `Text` would leave
/// its values unchecked.
#[cold]
fn misspelt(key: &str, record: Node<'_>) -> Option<String> {
    let is_meant =
        |name: &&str| name.eq_ignore_ascii_case(key.trim()) && record.present(name).is_none();
    let meant = [key::ID, key::FOLDER, key::TEXT, key::DATA].into_iter().find(is_meant)?;
    Some(format!("the record has the key `{key}`; write `{meant}`"))
}
