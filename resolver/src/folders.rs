//! The documents of a run, sorted into their folders.

use std::borrow::Cow;

use docschema_validator::Checked;
use foldhash::HashMap;
use rayon::prelude::*;
use unicode_normalization::UnicodeNormalization;

use crate::assemble::{Folder, Setting};
use crate::document::Document;
use crate::{Decision, Decisions, FolderReport, ResolveError, Text};
use docschema_entities::Model;

/// A folder's name with its accents composed. Some file systems give `ò` as two characters, which
/// must not make a second case.
fn composed(name: &str) -> Cow<'_, str> {
    if name.is_ascii() { name.into() } else { name.nfc().collect() }
}

/// One batch of documents, with neighbours from one folder together.
#[derive(Default)]
pub(crate) struct Runs(Vec<(Option<Text>, Vec<Document>)>);

impl Runs {
    pub(crate) fn add(&mut self, model: &Model, checked: &Checked<'_>) {
        let (folder, document) =
            (checked.folder().map(composed), Document::extract(model, checked));
        let folder = folder.as_deref();
        match self.0.last_mut() {
            Some((name, run)) if name.as_deref() == folder => run.push(document),
            _ => self.0.push((folder.map(Into::into), vec![document])),
        }
    }
}

#[derive(Default)]
pub(crate) struct Gathered(HashMap<Option<Text>, Vec<Document>>);

impl Gathered {
    pub(crate) fn add(&mut self, runs: Runs) {
        for (name, mut run) in runs.0 {
            self.0.entry(name).or_default().append(&mut run);
        }
    }
}

/// The folders of a run in the order of their names, read but not yet linked. Their decisions are
/// known to be sound, so nothing can fail once a report has begun.
#[non_exhaustive]
pub struct Folders<'a>(pub(crate) Vec<Folder<'a>>);

impl std::fmt::Debug for Folders<'_> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Folders").field("documents", &self.document_count()).finish_non_exhaustive()
    }
}

impl<'a> Folders<'a> {
    pub(crate) fn new(
        setting: Setting<'a>,
        gathered: Gathered,
        decisions: &Decisions,
    ) -> Result<Self, ResolveError> {
        decisions.check()?;
        let in_nfc = |decision: &Decision| {
            let folder = decision.folder.as_deref().map(|name| composed(name).into_owned());
            Decision { folder, ..decision.clone() }
        };
        let decisions: &Decisions = &decisions.0.iter().map(in_nfc).collect();
        let mut named: Vec<_> = gathered.0.into_iter().collect();
        named.extend(named.is_empty().then(|| (None, Vec::new())));
        named.sort_unstable_by(|a, b| a.0.cmp(&b.0));
        let open = |(name, documents)| Folder::new(setting, name, documents, decisions);
        // Collected twice, so that the error is the first folder's and not the quickest one's.
        let folders: Vec<_> = named.into_par_iter().map(open).collect();
        let folders = Self(folders.into_iter().collect::<Result<_, _>>()?);
        match folders.first_unused(decisions) {
            Some(at) => {
                Err(decisions.error(at, &folders.why_unused(setting.model, &decisions.0[at])))
            }
            None => Ok(folders),
        }
    }

    /// The number of documents in all folders.
    pub fn document_count(&self) -> usize {
        self.0.iter().map(|folder| folder.documents.len()).sum()
    }

    /// Links each folder, and holds all the reports at once.
    pub fn reports(&self) -> Vec<FolderReport> {
        self.0.par_iter().map(|folder| folder.draft().into_report()).collect()
    }

    fn first_unused(&self, decisions: &Decisions) -> Option<usize> {
        let mut is_used = vec![false; decisions.0.len()];
        self.0.iter().flat_map(Folder::decisions_used).for_each(|at| is_used[at] = true);
        // One file may hold the decisions of many cases, of which only some are being resolved.
        let is_in_run = |at: usize| match decisions.0[at].folder.as_deref() {
            Some(name) => self.0.binary_search_by_key(&Some(name), |it| it.name.as_deref()).is_ok(),
            None => true,
        };
        (0..is_used.len()).find(|&at| !is_used[at] && is_in_run(at))
    }

    fn why_unused(&self, model: &Model, decision: &Decision) -> String {
        let has = |id: &str| self.0.iter().flat_map(|it| &it.documents).any(|it| it.id == id);
        let is_known = |it: &str| has(it) || it.rsplit_once('#').is_some_and(|(id, _)| has(id));
        if let Some(mention) = decision.mentions.iter().find(|it| !is_known(it)) {
            return format!("there is no record for `{mention}`");
        }
        match decision.entity_type_id.as_deref() {
            Some(id) if model.entities.iter().all(|entity| *entity.id != *id) => {
                format!("there is no entity type `{id}`")
            }
            _ => "no folder has all these mentions in one entity type".into(),
        }
    }
}
