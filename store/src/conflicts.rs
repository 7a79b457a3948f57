//! Documents that share a key and disagree on a field.

use std::collections::{BTreeMap, BTreeSet};
use std::hash::BuildHasher;

use docschema_validator::Json;
use foldhash::HashMap;
use foldhash::quality::FixedState;
use serde::{Deserialize, Serialize};

use crate::definitions::Types;
use crate::error::{Result, StoreError, bad_option};
use crate::fields::{Value, each_leaf};
use crate::rows::{self, Document};
use crate::search::{require_plain_field, types_named};
use crate::store::{Scope, Tenant};
use crate::version::LATEST;

/// Keys inside lists multiply.
const MAX_KEYS_OF_A_DOCUMENT: usize = 1000;

/// One field on which the documents with one key disagree.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Conflict {
    /// The key's fields and values, as the first document has them.
    pub key: BTreeMap<String, Json>,
    /// The field.
    pub field: String,
    /// The documents that have a value for it.
    pub documents: Vec<ConflictingDocument>,
}

/// What one document says.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct ConflictingDocument {
    /// The document.
    pub id: String,
    /// Its version.
    pub version: u32,
    /// Its value; a list, if it has several.
    pub value: Json,
}

/// A field's distinct values in one document, each as it is compared and as it is written.
type Found = BTreeMap<Value, Json>;

struct Question<'a> {
    keys: &'a [String],
    fields: &'a [String],
    types: Types,
    day: String,
}

impl Question<'_> {
    /// Gives each key of each document, with the place and the values of each field that it has.
    fn each(
        &self,
        scope: &mut Scope<'_>,
        mut each: impl FnMut((&Document, i64), &[(&Value, &Json)], usize, &Found),
    ) -> Result<()> {
        rows::each_document(scope.db, scope.tenant, |_, document| {
            let row =
                document.current(&self.day, LATEST).filter(|_| document.row.deleted_at.is_none());
            let Some((row, kept)) =
                row.and_then(|row| Some((row, self.types.get(&row.definition?)?)))
            else {
                return Ok(());
            };
            let mut found = vec![Found::new(); self.keys.len() + self.fields.len()];
            each_leaf(row.data.as_deref(), Some(&kept.shape), |path, node, shape| {
                for (_, values) in
                    self.keys.iter().chain(self.fields).zip(&mut found).filter(|it| it.0 == path)
                {
                    values.extend(
                        Some(Value::of(node, shape))
                            .filter(|it| !it.key.is_empty())
                            .map(|it| (it, node.into())),
                    );
                }
            });
            let (keys, fields) = found.split_at(self.keys.len());
            let keys = keys.iter().fold(vec![Vec::new()], |so_far, values| {
                let longer = so_far
                    .iter()
                    .flat_map(|start| values.iter().map(|it| [&start[..], &[it]].concat()));
                longer.take(MAX_KEYS_OF_A_DOCUMENT).collect()
            });
            for key in &keys {
                fields
                    .iter()
                    .enumerate()
                    .filter(|it| !it.1.is_empty())
                    .for_each(|(at, values)| each((document, row.version), key, at, values));
            }
            Ok(())
        })
    }
}

impl Tenant {
    /// Among the versions that `get` gives, those that agree in all `keys` and not in one of `fields`.
    /// Values compare by their kinds, and one that is missing is no disagreement.
    ///
    /// # Errors
    /// When no stored type has one of the fields.
    pub fn conflicts(
        &self,
        keys: &[String],
        fields: &[String],
        doc_type: Option<&str>,
        as_of: Option<&str>,
    ) -> Result<Vec<Conflict>, StoreError> {
        if keys.is_empty() || fields.is_empty() {
            return Err(bad_option("conflicts need a key and a field"));
        }
        let day = self.day(as_of)?;
        self.read(|scope| {
            let question = Question { keys, fields, types: types_named(scope, doc_type)?, day };
            keys.iter()
                .chain(fields)
                .try_for_each(|it| require_plain_field(&question.types, it))?;
            let hasher = FixedState::default();
            let group = |key: &[(&Value, &Json)], at| {
                hasher.hash_one((Vec::from_iter(key.iter().map(|it| it.0)), at))
            };
            // First by hashes alone, so that only what is reported is held.
            let (mut first, mut differing) = (HashMap::default(), BTreeSet::new());
            question.each(scope, |_, key, at, values| {
                let values = hasher.hash_one(Vec::from_iter(values.keys()));
                differing.extend(
                    (*first.entry(group(key, at)).or_insert(values) != values)
                        .then(|| group(key, at)),
                );
            })?;
            let mut all = BTreeMap::<(Vec<Value>, usize), Conflict>::new();
            question.each(scope, |(document, version), key, at, values| {
                if !differing.contains(&group(key, at)) {
                    return;
                }
                let conflict = all
                    .entry((key.iter().map(|it| it.0.clone()).collect(), at))
                    .or_insert_with(|| Conflict {
                        key: keys.iter().cloned().zip(key.iter().map(|it| it.1.clone())).collect(),
                        field: fields[at].clone(),
                        documents: Vec::new(),
                    });
                let written = Vec::from_iter(values.values().map(Json::as_str)).join(",");
                let value = Json::compact(&if values.len() == 1 {
                    written
                } else {
                    format!("[{written}]")
                })
                .unwrap_or_else(Json::null);
                conflict.documents.push(ConflictingDocument {
                    id: document.row.id.clone(),
                    version: version as u32,
                    value,
                });
            })?;
            Ok(all.into_values().collect())
        })
    }
}
