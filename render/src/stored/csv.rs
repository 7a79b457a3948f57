//! One row a hit, and one column a field.

use std::io::{self, Write};

use docschema_store::Hit;
use docschema_validator::Json;
use indexmap::{IndexMap, IndexSet};

use crate::spreadsheet::{cell, inert};

const COLUMNS: [&str; 11] = [
    "id",
    "version",
    "docTypeId",
    "folder",
    "tags",
    "status",
    "effectiveFrom",
    "recordedAt",
    "outcome",
    "score",
    "snippet",
];

/// The values of objects by their dotted paths. A list stays one value.
pub(super) fn flattened(path: &str, value: &Json, into: &mut IndexMap<String, Json>) {
    match value.parse::<IndexMap<String, Json>>() {
        Ok(members) => members.iter().for_each(|(key, inner)| {
            flattened(&docschema_spec::shape::join(path, key), inner, into)
        }),
        Err(_) if value.as_str() == "null" => {}
        Err(_) => _ = into.insert(path.into(), value.clone()),
    }
}

/// Writes hits as CSV: first what the store knows of each, then its fields under `data.`. A hit
/// whose data is a list has a row for each element.
///
/// # Errors
/// When `out` fails.
pub fn write_hits_csv(hits: &[Hit], out: &mut dyn Write) -> io::Result<()> {
    let mut rows = Vec::new();
    for hit in hits {
        let data = hit.version.data.clone().unwrap_or_else(Json::null);
        for element in
            data.parse::<Vec<Json>>().ok().filter(|it| !it.is_empty()).unwrap_or(vec![data])
        {
            flattened("data", &element, &mut rows.push_mut((hit, IndexMap::new())).1);
        }
    }
    let mut writer = csv::Writer::from_writer(out);
    let names: IndexSet<&str> =
        rows.iter().flat_map(|it| it.1.keys()).map(String::as_str).collect();
    writer.write_record(COLUMNS.iter().chain(&names).map(|it| inert(it).into_owned()))?;
    for (Hit { version: it, score, snippet, .. }, fields) in &rows {
        let or_empty = |it: &Option<String>| it.clone().unwrap_or_default();
        let own = [
            it.id.clone(),
            it.version.to_string(),
            or_empty(&it.doc_type_id),
            or_empty(&it.folder),
            it.tags.join(" | "),
            it.status.to_string(),
            or_empty(&it.effective_from),
            it.recorded_at.clone(),
            it.outcome.to_string(),
            score.to_string(),
            snippet.clone(),
        ];
        let values = names.iter().map(|name| fields.get(*name).map_or(String::new(), cell));
        writer.write_record(own.iter().map(|it| inert(it).into_owned()).chain(values))?;
    }
    writer.flush()
}
