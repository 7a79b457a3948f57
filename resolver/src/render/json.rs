//! Reports as compact JSON: the bytes that serde would give.
//!
//! The parts that grow with the mentions are written directly, since serde spends most of its time
//! looking for characters to escape in constant keys. Each struct is taken apart in full, so that
//! a new field cannot be forgotten here.

use std::io::{self, Write};
use std::ops::Range;

use serde::Serialize;

use super::Tally;
use super::stream::{self, Buffer, Layout};
use crate::assemble::Draft;
use crate::{
    Agreement, Conflict, DocumentStatus, Entity, EntityField, FolderReport, Folders, Link, Place,
    Text,
};

/// Writes the reports with `separator` between them.
///
/// # Errors
/// When `out` fails.
pub fn write_json(
    folders: &Folders<'_>,
    separator: &str,
    out: &mut (impl Write + Send),
) -> io::Result<Tally> {
    stream::write(folders, &Compact { separator }, out)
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
        raw(r#","entities":["#, out)
    }

    fn entities(
        &self,
        _: &Draft<'_>,
        mut entities: impl Iterator<Item = (usize, Entity)>,
        out: &mut Buffer,
    ) -> io::Result<()> {
        entities.try_for_each(|(at, entity)| element(at, &entity, out))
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

    fn end(&self, _: &Draft<'_>, _: Tally, out: &mut Buffer) -> io::Result<()> {
        raw("]}", out)
    }
}

trait Direct {
    fn write(&self, out: &mut Buffer) -> io::Result<()>;
}

impl Direct for Entity {
    fn write(&self, out: &mut Buffer) -> io::Result<()> {
        let Self { id, entity_type_id, label, documents, fields, links, requirements } = self;
        text(r#"{"id":"#, id, out)?;
        text(r#","entityTypeId":"#, entity_type_id, out)?;
        text(r#","label":"#, label, out)?;
        list(r#","documents":"#, documents, out)?;
        raw(r#","fields":{"#, out)?;
        fields.0.iter().enumerate().try_for_each(|(at, field)| element(at, field, out))?;
        list(r#"},"links":"#, links, out)?;
        any(r#","requirements":"#, requirements, out)?;
        raw("}", out)
    }
}

impl Direct for (Text, EntityField) {
    fn write(&self, out: &mut Buffer) -> io::Result<()> {
        let (name, EntityField { value, sources, conflicts }) = self;
        name.write(out)?;
        raw(r#":{"value":"#, out)?;
        raw(value.as_str(), out)?;
        list(r#","sources":"#, sources, out)?;
        list(r#","conflicts":"#, conflicts, out)?;
        raw("}", out)
    }
}

impl Direct for Conflict {
    fn write(&self, out: &mut Buffer) -> io::Result<()> {
        let Self { value, sources } = self;
        raw(r#"{"value":"#, out)?;
        raw(value.as_str(), out)?;
        list(r#","sources":"#, sources, out)?;
        raw("}", out)
    }
}

impl Direct for Place {
    fn write(&self, out: &mut Buffer) -> io::Result<()> {
        let Self { document, path, page } = self;
        text(r#"{"document":"#, document, out)?;
        text(r#","path":"#, path, out)?;
        page.iter().try_for_each(|it| any(r#","page":"#, it, out))?;
        raw("}", out)
    }
}

impl Direct for Link {
    fn write(&self, out: &mut Buffer) -> io::Result<()> {
        let Self { document, path, basis, rule, to, distance, on } = self;
        text(r#"{"document":"#, document, out)?;
        text(r#","path":"#, path, out)?;
        any(r#","basis":"#, basis, out)?;
        rule.iter().try_for_each(|it| text(r#","rule":"#, it, out))?;
        to.iter().try_for_each(|it| raw(r#","to":"#, out).and_then(|()| it.write(out)))?;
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
    if text.bytes().any(|byte| matches!(byte, b'"' | b'\\' | ..b' ')) {
        return any(before, &text, out);
    }
    raw(before, out)?;
    raw("\"", out)?;
    raw(text, out)?;
    raw("\"", out)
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
    if position > 0 {
        out.push(b',');
    }
    item.write(out)
}
