//! Folders, tags and the bin. None of them makes a version.

use serde::{Deserialize, Serialize};

use crate::error::{Result, StoreError};
use crate::log::{Detail, action};
use crate::rows::Document;
use crate::store::Tenant;
use crate::writing::{Act, Writing};
use crate::{names, time};

/// A change to where documents are.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub enum Filing {
    /// Into this folder; an empty one is the top. Ids stay as they are.
    Move(String),
    /// Adds the first tags, and takes the second away.
    Tag(Vec<String>, Vec<String>),
    /// Into the bin.
    Delete,
    /// Out of the bin.
    Restore,
}

/// Where a document now is.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Filed {
    /// The document.
    pub id: String,
    /// Its folder.
    pub folder: Option<String>,
    /// Its tags.
    pub tags: Vec<String>,
    /// When it was moved to the bin, if it is there.
    pub deleted_at: Option<String>,
    /// False when it was so already.
    pub changed: bool,
}

fn apply(writing: &mut Writing<'_>, document: &mut Document, filing: &Filing) -> Result<bool> {
    let (before, mut detail) = (document.row.clone(), Detail::default());
    let action = match filing {
        Filing::Tag(added, removed) => {
            let (mut tags, removed) =
                ([document.tags.clone(), names::tags(added)?].concat(), names::tags(removed)?);
            tags.retain(|it| !removed.contains(it));
            return writing.set_tags(document, tags);
        }
        Filing::Move(folder) => {
            document.row.folder = names::folder(folder)?;
            detail.folder = Some(document.row.folder.clone().unwrap_or_default());
            action::MOVE
        }
        Filing::Delete => {
            document.row.deleted_at.get_or_insert(writing.at);
            action::DELETE
        }
        Filing::Restore => {
            document.row.deleted_at = None;
            action::RESTORE
        }
    };
    let row = &document.row;
    if *row != before {
        let update =
            "UPDATE documents SET folder = $3, deleted_at = $4 WHERE tenant = $1 AND document = $2";
        writing.scope.db.execute(
            update,
            &[&writing.scope.tenant, &row.document, &row.folder, &row.deleted_at],
        )?;
        writing.log(action, Some(row.document), detail)?;
    }
    Ok(*row != before)
}

impl Tenant {
    /// Moves, tags, deletes or restores documents: all of them, or none.
    ///
    /// # Errors
    /// When one does not exist, or is in the bin and was to be moved or tagged.
    pub fn file(
        &self,
        ids: &[String],
        filing: &Filing,
        act: &Act,
    ) -> Result<Vec<Filed>, StoreError> {
        self.write(act, |writing| {
            let (mut seen, mut all) = (foldhash::HashSet::default(), Vec::new());
            for id in ids.iter().filter(|it| seen.insert(names::composed(it))) {
                let mut document = match filing {
                    Filing::Delete | Filing::Restore => writing.find(id)?,
                    _ => writing.find_outside_the_bin(id)?,
                };
                let changed = apply(writing, &mut document, filing)?;
                let Document { row, tags, .. } = document;
                all.push(Filed {
                    id: row.id,
                    folder: row.folder,
                    tags,
                    deleted_at: row.deleted_at.map(time::written),
                    changed,
                });
            }
            Ok(all)
        })
    }
}
