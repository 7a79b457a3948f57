//! Reports as compact JSON: the bytes that serde would give.
//!
//! The parts that grow with the mentions are written directly, since serde spends most of its time
//! looking for characters to escape in constant keys. A property test holds the two together.

use std::io::{self, Write};
use std::ops::Range;

use serde::Serialize;

use super::{Buffer, FolderTally, Layout};
use crate::assemble::{Draft, EntityDraft, Variant};
use crate::document::Document;
use crate::{Agreement, DocumentStatus, Entity, FolderReport, Folders, Link, Place, Text};

/// Writes the reports with `separator` between them.
///
/// # Errors
/// When `out` fails.
pub fn write_json(
    folders: &Folders<'_>,
    separator: &str,
    out: &mut (impl Write + Send),
) -> io::Result<FolderTally> {
    super::write(folders, &Compact { separator }, out)
}

struct Compact<'a> {
    separator: &'a str,
}

impl Layout for Compact<'_> {
    fn separator(&self) -> &str {
        self.separator
    }

    fn head(&self, draft: &Draft<'_>, out: &mut Buffer) -> io::Result<()> {
        let FolderReport {
            folder,
            config_id,
            version,
            digest,
            complete,
            as_of,
            ready,
            checks,
            entities: _,
            missing: _,
            review: _,
            unlinked: _,
            documents: _,
        } = &draft.frame;
        any(r#"{"folder":"#, folder, out)?;
        any(r#","configId":"#, config_id, out)?;
        version.iter().try_for_each(|it| any(r#","version":"#, it, out))?;
        digest.iter().try_for_each(|it| any(r#","digest":"#, it, out))?;
        any(r#","complete":"#, complete, out)?;
        as_of.iter().try_for_each(|it| any(r#","asOf":"#, it, out))?;
        any(r#","ready":"#, ready, out)?;
        any(r#","checks":"#, checks, out)?;
        raw(r#","entities":["#, out)
    }

    fn entities<'a>(
        &self,
        draft: &Draft<'_>,
        mut entities: impl Iterator<Item = (usize, EntityDraft<'a>)>,
        out: &mut Buffer,
    ) -> io::Result<()> {
        entities.try_for_each(|(at, entity)| {
            comma(at, out);
            write_entity(&entity, draft.documents(), out)
        })
    }

    fn middle(&self, draft: &Draft<'_>, out: &mut Buffer) -> io::Result<()> {
        any(r#"],"missing":"#, &draft.frame.missing, out)?;
        any(r#","review":"#, &draft.frame.review, out)?;
        list(r#","unlinked":"#, &draft.frame.unlinked, out)?;
        raw(r#","documents":["#, out)
    }

    fn documents(&self, draft: &Draft<'_>, some: Range<usize>, out: &mut Buffer) -> io::Result<()> {
        some.clone().zip(draft.statuses(some)).try_for_each(|(at, it)| element(at, &it, out))
    }

    fn end(&self, _: &Draft<'_>, _: FolderTally, out: &mut Buffer) -> io::Result<()> {
        raw("]}", out)
    }
}

fn write_entity(entity: &EntityDraft<'_>, all: &[Document], out: &mut Buffer) -> io::Result<()> {
    let Entity { id, entity_type_id, label, documents, fields: _, links, requirements } =
        &entity.frame;
    text(r#"{"id":"#, id, out)?;
    text(r#","entityTypeId":"#, entity_type_id, out)?;
    text(r#","label":"#, label, out)?;
    list(r#","documents":"#, documents, out)?;
    raw(r#","fields":{"#, out)?;
    for (at, (name, chosen, others)) in entity.choices.reported().enumerate() {
        comma(at, out);
        name.write(out)?;
        raw(":", out)?;
        open_variant(chosen, all, out)?;
        raw(r#","conflicts":["#, out)?;
        for (at, other) in others.enumerate() {
            comma(at, out);
            open_variant(other, all, out)?;
            raw("}", out)?;
        }
        raw("]}", out)?;
    }
    list(r#"},"links":"#, links, out)?;
    any(r#","requirements":"#, requirements, out)?;
    raw("}", out)
}

/// A value and its sources, in an object that is left open.
fn open_variant(variant: Variant<'_>, all: &[Document], out: &mut Buffer) -> io::Result<()> {
    raw(r#"{"value":"#, out)?;
    raw(variant.value().as_str(), out)?;
    raw(r#","sources":["#, out)?;
    for (at, (document, path, page)) in variant.places(all).enumerate() {
        comma(at, out);
        write_place(document, path, page, out)?;
    }
    raw("]", out)
}

fn write_place(document: &str, path: &str, page: Option<u32>, out: &mut Buffer) -> io::Result<()> {
    text(r#"{"document":"#, document, out)?;
    text(r#","path":"#, path, out)?;
    page.iter().try_for_each(|it| any(r#","page":"#, it, out))?;
    raw("}", out)
}

trait Direct {
    fn write(&self, out: &mut Buffer) -> io::Result<()>;
}

impl Direct for Link {
    fn write(&self, out: &mut Buffer) -> io::Result<()> {
        let Self { document, path, basis, rule, to, distance, on } = self;
        text(r#"{"document":"#, document, out)?;
        text(r#","path":"#, path, out)?;
        any(r#","basis":"#, basis, out)?;
        rule.iter().try_for_each(|it| text(r#","rule":"#, it, out))?;
        if let Some(Place { document, path, page }) = to {
            raw(r#","to":"#, out)?;
            write_place(document, path, *page, out)?;
        }
        distance.iter().try_for_each(|it| any(r#","distance":"#, it, out))?;
        if !on.is_empty() {
            list(r#","on":"#, on, out)?;
        }
        raw("}", out)
    }
}

impl Direct for Agreement {
    fn write(&self, out: &mut Buffer) -> io::Result<()> {
        let Self { field, value, other, distance } = self;
        text(r#"{"field":"#, field, out)?;
        raw(r#","value":"#, out)?;
        raw(value.as_str(), out)?;
        raw(r#","other":"#, out)?;
        raw(other.as_str(), out)?;
        any(r#","distance":"#, distance, out)?;
        raw("}", out)
    }
}

impl Direct for DocumentStatus {
    fn write(&self, out: &mut Buffer) -> io::Result<()> {
        let Self { id, doc_type_id, outcome, origin, findings, citations } = self;
        text(r#"{"id":"#, id, out)?;
        any(r#","docTypeId":"#, doc_type_id, out)?;
        any(r#","outcome":"#, outcome, out)?;
        origin.iter().try_for_each(|it| any(r#","origin":"#, it, out))?;
        any(r#","findings":"#, findings, out)?;
        if !citations.is_empty() {
            any(r#","citations":"#, citations, out)?;
        }
        raw("}", out)
    }
}

impl Direct for Text {
    fn write(&self, out: &mut Buffer) -> io::Result<()> {
        text("", self, out)
    }
}

#[inline(always)]
fn raw(json: &str, out: &mut Buffer) -> io::Result<()> {
    out.write_all(json.as_bytes())
}

#[inline(always)]
fn any(before: &str, value: &impl Serialize, out: &mut Buffer) -> io::Result<()> {
    raw(before, out)?;
    Ok(serde_json::to_writer(out, value)?)
}

#[inline(always)]
fn text(before: &str, text: &str, out: &mut Buffer) -> io::Result<()> {
    raw(before, out)?;
    if push_short(text.as_bytes(), out) { Ok(()) } else { any("", &text, out) }
}

/// Writes a string of up to 16 bytes that needs no escape, or says that it is none. Such strings
/// are most of a report, and two overlapping words check and copy one without a loop.
#[inline]
fn push_short(text: &[u8], out: &mut Buffer) -> bool {
    fn push<const N: usize>(text: &[u8], out: &mut Buffer) -> bool {
        let Some((head, tail)) = text.first_chunk::<N>().zip(text.last_chunk::<N>()) else {
            return false;
        };
        let escapes = |word: &[u8; N]| {
            word.iter()
                .fold(false, |any, &byte| any | (byte < b' ') | (byte == b'"') | (byte == b'\\'))
        };
        if escapes(head) | escapes(tail) {
            return false;
        }
        out.push(b'"');
        let start = out.len();
        out.extend_from_slice(head);
        out.truncate(start + text.len() - N);
        out.extend_from_slice(tail);
        out.push(b'"');
        true
    }
    match text.len() {
        0 => push::<0>(text, out),
        4..8 => push::<4>(text, out),
        8..=16 => push::<8>(text, out),
        _ => false,
    }
}

#[inline(always)]
fn list(before: &str, items: &[impl Direct], out: &mut Buffer) -> io::Result<()> {
    raw(before, out)?;
    raw("[", out)?;
    items.iter().enumerate().try_for_each(|(at, item)| element(at, item, out))?;
    raw("]", out)
}

#[inline(always)]
fn element(position: usize, item: &impl Direct, out: &mut Buffer) -> io::Result<()> {
    comma(position, out);
    item.write(out)
}

#[inline(always)]
fn comma(position: usize, out: &mut Buffer) {
    if position > 0 {
        out.push(b',');
    }
}
