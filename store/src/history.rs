//! A document's versions, and what changed from each to the next.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};

use docschema_comparer::{Comparer, Comparison, FieldChange, Options, Page, PageStatus};
use docschema_reader::File;
use docschema_spec::Definition;
use docschema_validator::Record;
use serde::de::{DeserializeOwned, Error};
use serde::{Deserialize, Deserializer, Serialize};
use serde_json::value::RawValue;

use crate::error::{Result, StoreError, passed_on, unknown};
use crate::rows;
use crate::store::Tenant;
use crate::version::{LATEST, Version};

/// All versions of a document, the first one first.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct History {
    /// The versions.
    pub versions: Vec<Revision>,
    /// The fields that changed, the one that changed most often first.
    pub most_changed: Vec<ChangeCount>,
}

/// A version, and how it differs from the one before.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Revision {
    /// The version. In JSON its keys stand beside the others.
    #[serde(flatten)]
    pub version: Version,
    /// The values that differ.
    pub fields: Vec<FieldChange>,
    /// The pages that differ, if both have an original or a text.
    pub pages: Vec<Page>,
    /// What could not be compared.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub notes: Vec<String>,
}

/// How often a field changed.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct ChangeCount {
    /// Its dotted path, through lists.
    pub field: String,
    /// In how many versions.
    pub times: usize,
}

/// Reads a version and the keys beside it. `flatten` would lose the digits of its numbers.
pub(crate) fn with_version<'de, D: Deserializer<'de>, T: DeserializeOwned>(
    input: D,
) -> Result<(Version, T), D::Error> {
    let raw = Box::<RawValue>::deserialize(input)?;
    serde_json::from_str(raw.get())
        .and_then(|it| Ok((it, serde_json::from_str(raw.get())?)))
        .map_err(D::Error::custom)
}

impl<'de> Deserialize<'de> for Revision {
    fn deserialize<D: Deserializer<'de>>(input: D) -> Result<Self, D::Error> {
        #[derive(Deserialize)]
        struct Changes {
            fields: Vec<FieldChange>,
            pages: Vec<Page>,
            #[serde(default)]
            notes: Vec<String>,
        }
        let (version, Changes { fields, pages, notes }) = with_version(input)?;
        Ok(Self { version, fields, pages, notes })
    }
}

/// As a record, so that the text is not taken for whatever kind of file it may spell.
pub(crate) fn text_as_file(text: &str) -> File {
    File::from_bytes("text.json", Record::new("", "", "{}").with_text(text).to_json().into_bytes())
}

fn compared(definition: Option<Definition>, old: &File, new: &File) -> Result<Comparison> {
    let mut options = Options::default();
    (options.definition, options.uses_libreoffice) = (definition, false);
    Comparer::new(options).and_then(|it| it.compare(old, new)).map_err(passed_on)
}

fn field_of(pointer: &str) -> String {
    let names = pointer.split('/').skip(1).filter(|it| it.parse::<usize>().is_err());
    Vec::from_iter(names.map(|it| it.replace("~1", "/").replace("~0", "~"))).join(".")
}

impl Tenant {
    /// Every version, whatever its status, also in the bin.
    ///
    /// # Errors
    /// When there is no such document.
    pub fn history(&self, id: &str) -> Result<History, StoreError> {
        let document = self
            .read(|scope| rows::document(scope.db, scope.tenant, id))?
            .ok_or_else(|| unknown(id))?;
        let (mut versions, mut counts) = (Vec::<Revision>::new(), BTreeMap::<String, usize>::new());
        for row in &document.versions {
            let mut revision = Revision {
                version: document.show(row, LATEST)?,
                fields: Vec::new(),
                pages: Vec::new(),
                notes: Vec::new(),
            };
            if let Some(before) = versions.last() {
                revision.fields = self.changed_fields(&before.version, &revision.version)?;
                revision.pages =
                    self.changed_pages(&before.version, &revision.version, &mut revision.notes)?;
            }
            let changed = BTreeSet::from_iter(revision.fields.iter().map(|it| field_of(&it.path)));
            changed.into_iter().for_each(|it| *counts.entry(it).or_default() += 1);
            versions.push(revision);
        }
        let mut most_changed =
            Vec::from_iter(counts.into_iter().map(|(field, times)| ChangeCount { field, times }));
        most_changed.sort_by_key(|it| Reverse(it.times));
        Ok(History { versions, most_changed })
    }

    fn changed_fields(&self, old: &Version, new: &Version) -> Result<Vec<FieldChange>> {
        let file = |it: &Version| {
            let record = Record::new(
                "",
                it.doc_type_id.as_deref().unwrap_or_default(),
                it.data.as_ref().map_or("{}", |it| it.as_str()),
            );
            File::from_bytes("data.json", record.to_json().into_bytes())
        };
        // Another definition might drop what it does not know, and so hide a change.
        let definition = self.definition_of(new)?.filter(|_| old.digest == new.digest);
        let (old, new) = (file(old), file(new));
        Ok(compared(definition, &old, &new).or_else(|_| compared(None, &old, &new))?.fields)
    }

    fn changed_pages(
        &self,
        old: &Version,
        new: &Version,
        notes: &mut Vec<String>,
    ) -> Result<Vec<Page>> {
        let changed = |it: Comparison| {
            it.pages.into_iter().filter(|it| it.status != PageStatus::Unchanged).collect()
        };
        if let Some((first, second)) = old.file.as_ref().zip(new.file.as_ref()) {
            let file = |version: &Version, name: &str| {
                self.original(version).map(|it| File::from_bytes(name, it))
            };
            match first.sha256 == second.sha256 {
                true => return Ok(Vec::new()),
                false => match file(old, &first.name)
                    .and_then(|it| compared(None, &it, &file(new, &second.name)?))
                {
                    Ok(comparison) => return Ok(changed(comparison)),
                    Err(cause) => {
                        notes.push(format!("only the stored texts were compared: {cause}"))
                    }
                },
            }
        }
        match (self.record(old)?.text, self.record(new)?.text) {
            (Some(old), Some(new)) => {
                compared(None, &text_as_file(&old), &text_as_file(&new)).map(changed)
            }
            (old, new) => {
                notes.extend(
                    old.or(new).map(|_| {
                        "no pages were compared, since only one of the two has any".into()
                    }),
                );
                Ok(Vec::new())
            }
        }
    }
}
