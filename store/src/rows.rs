//! The tables' rows as they are stored. Nothing here is parsed, so that `verify` can name a row
//! whatever was done to it.

use std::collections::BTreeMap;

use crate::db::{Db, table};
use crate::error::Result;

table! {
    TenantRow in "tenants" {
        name: String, shelf: String, last_seq: i64, last_hash: String, last_at: i64, last_serial: i64,
    }
}

table! {
    DefinitionRow in "definitions" {
        definition: i64, kind: String, id: String, sha256: String, content: String,
    }
}

table! {
    DocumentRow in "documents" {
        document: i64, id: String, folder: Option<String>, deleted_at: Option<i64>,
    }
}

table! { TagRow in "tags" { document: i64, tag: String } }

table! {
    VersionRow in "versions" {
        serial: i64, document: i64, version: i64, seq: i64, effective_from: String, status: String,
        decided_seq: Option<i64>, decided_at: Option<i64>, decided_by: Option<String>,
        decided_reason: Option<String>, recorded_at: i64, actor: String, reason: Option<String>,
        doc_type_id: Option<String>, definition: Option<i64>, digest: Option<String>,
        outcome: String, language: String, file_name: Option<String>, file_sha256: Option<String>,
        file_size: Option<i64>, source_sha256: Option<String>, findings: String, data: Option<String>,
    }
}

table! { SourceRow in "sources" { serial: i64, content: String } }

table! {
    LogRow in "log" {
        seq: i64, recorded_at: i64, action: String, actor: String, document: Option<i64>,
        version: Option<i64>, seal: String, hash: String, salt: Option<String>, detail: Option<String>,
    }
}

table! {
    VectorRow in "vectors" { model: String, serial: i64, dimensions: i64, content: Vec<u8> }
}

/// A document with all that is stored of it but its sources.
#[derive(Debug, Clone, Default)]
pub(crate) struct Document {
    pub(crate) row: DocumentRow,
    /// Sorted.
    pub(crate) tags: Vec<String>,
    /// The first one first.
    pub(crate) versions: Vec<VersionRow>,
}

/// The documents that a condition selects, by their numbers.
pub(crate) fn documents(
    db: &mut dyn Db,
    tenant: i64,
    condition: &str,
    value: &dyn crate::db::ToCell,
) -> Result<BTreeMap<i64, Document>> {
    let rows = db.select::<DocumentRow>(condition, &[&tenant, value])?.into_iter();
    let mut all: BTreeMap<_, _> =
        rows.map(|row| (row.document, Document { row, ..Document::default() })).collect();
    if all.is_empty() {
        return Ok(all);
    }
    let numbers: Vec<i64> = all.keys().copied().collect();
    for row in
        db.select::<TagRow>(&format!("{NUMBERED} ORDER BY document, tag"), &[&tenant, &numbers])?
    {
        all.entry(row.document).or_default().tags.push(row.tag);
    }
    for row in db.select::<VersionRow>(
        &format!("{NUMBERED} ORDER BY document, version"),
        &[&tenant, &numbers],
    )? {
        all.entry(row.document).or_default().versions.push(row);
    }
    Ok(all)
}

pub(crate) const NUMBERED: &str = "AND document = ANY($2)";
/// The next few after a number, for going through all in constant memory.
pub(crate) const FOLLOWING: &str = "AND document > $2 ORDER BY document LIMIT 500";

pub(crate) fn document(db: &mut dyn Db, tenant: i64, id: &str) -> Result<Option<Document>> {
    // No stored id has a zero, and PostgreSQL takes none.
    let id = crate::names::composed(id).replace('\0', "\u{1}");
    Ok(documents(db, tenant, "AND id = $2", &id)?.into_values().next())
}

/// Each document in turn, the binned ones too.
pub(crate) fn each_document(
    db: &mut dyn Db,
    tenant: i64,
    mut visit: impl FnMut(&mut dyn Db, &Document) -> Result<()>,
) -> Result<()> {
    let mut after = 0;
    loop {
        let some = documents(db, tenant, FOLLOWING, &after)?;
        let Some(&last) = some.keys().last() else { return Ok(()) };
        some.values().try_for_each(|it| visit(db, it))?;
        after = last;
    }
}

pub(crate) fn source(db: &mut dyn Db, tenant: i64, version: &VersionRow) -> Result<Option<String>> {
    if version.source_sha256.is_none() {
        return Ok(None);
    }
    let row = db.select::<SourceRow>("AND serial = $2", &[&tenant, &version.serial])?.pop();
    Ok(row.map(|it| it.content))
}

pub(crate) fn text(db: &mut dyn Db, tenant: i64, version: &VersionRow) -> Result<Option<String>> {
    Ok(text_in(source(db, tenant, version)?.as_deref()))
}

/// The ids of documents, by their numbers.
pub(crate) fn ids(
    db: &mut dyn Db,
    tenant: i64,
    numbers: impl Iterator<Item = i64>,
) -> Result<BTreeMap<i64, String>> {
    let rows = db.select::<DocumentRow>(NUMBERED, &[&tenant, &Vec::from_iter(numbers)])?;
    Ok(rows.into_iter().map(|it| (it.document, it.id)).collect())
}

/// The text of the pages in a source.
pub(crate) fn text_in(source: Option<&str>) -> Option<String> {
    #[derive(serde::Deserialize)]
    struct OnlyText {
        text: Option<String>,
    }
    serde_json::from_str::<OnlyText>(source?).ok()?.text
}
