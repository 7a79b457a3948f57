//! One row an entity.

use std::io::{self, Write};

use docschema_resolver::Folders;
use docschema_resolver::stream::{self, Buffer, Draft, EntityDraft, FolderTally, Layout};
use docschema_spec::Config;
use indexmap::IndexSet;

use super::words::{check_word, open_needs};
use crate::spreadsheet::{cell, inert};

const COLUMNS: [&str; 8] =
    ["folder", "complete", "entityTypeId", "id", "label", "documents", "missing", "conflicts"];
/// They follow the fields.
const LAST_COLUMNS: [&str; 2] = ["ready", "checks"];

/// Writes every entity of every folder. The columns follow from the config alone.
pub(super) fn write_csv(
    config: &Config,
    folders: &Folders<'_>,
    out: &mut (impl Write + Send),
) -> io::Result<FolderTally> {
    let mut names: IndexSet<&str> = IndexSet::new();
    for entity in &config.entity_types {
        let mappings = entity
            .data_sources
            .iter()
            .flat_map(|source| &source.field_mappings)
            .filter(|it| !it.is_match_only);
        names.extend(
            entity
                .field_order
                .iter()
                .chain(mappings.map(|it| &it.target_field))
                .map(String::as_str),
        );
    }
    let heading = |name: &&str| {
        if COLUMNS.contains(name) { format!("fields.{name}") } else { inert(name).into() }
    };
    let mut writer = csv::Writer::from_writer(Buffer::new());
    let last =
        LAST_COLUMNS.map(|it| if names.contains(it) { format!("folder.{it}") } else { it.into() });
    writer.write_record(
        COLUMNS.map(String::from).into_iter().chain(names.iter().map(heading)).chain(last),
    )?;
    writer.flush()?;
    out.write_all(writer.get_ref())?;
    stream::write(folders, &Rows { names }, out)
}

struct Rows<'a> {
    /// The fields that have a column.
    names: IndexSet<&'a str>,
}

impl Layout for Rows<'_> {
    fn separator(&self) -> &str {
        ""
    }

    fn entities<'a>(
        &self,
        draft: &Draft<'_>,
        entities: impl Iterator<Item = (usize, EntityDraft<'a>)>,
        out: &mut Buffer,
    ) -> io::Result<()> {
        let (report, mut writer) = (&draft.frame, csv::Writer::from_writer(out));
        for entity in entities.map(|(_, it)| it.finish()) {
            let missing: Vec<&str> =
                open_needs(&entity).map(|need| need.doc_type_id.as_str()).collect();
            let conflicts = entity.fields.iter().flat_map(|(name, field)| {
                field
                    .conflicts
                    .iter()
                    .map(move |conflict| format!("{name}: {}", conflict.value.to_text()))
            });
            let fixed = [
                report.folder.as_deref().unwrap_or_default(),
                if report.complete { "true" } else { "false" },
                &entity.entity_type_id,
                &entity.id,
                &entity.label,
                &entity.documents.join(" | "),
                &missing.join(" | "),
                &conflicts.collect::<Vec<_>>().join(" | "),
            ];
            fixed.into_iter().try_for_each(|text| writer.write_field(&*inert(text)))?;
            let fields = self
                .names
                .iter()
                .map(|name| entity.fields.get(name).map_or(String::new(), |it| cell(&it.value)));
            let checks = draft
                .open_checks_of(&entity.id)
                .map(|it| format!("{} {}: {}", check_word(it), it.code, it.message));
            let checks = inert(&Vec::from_iter(checks).join(" | ")).into_owned();
            writer.write_record(fields.chain([report.ready.to_string(), checks]))?;
        }
        writer.flush()
    }
}
