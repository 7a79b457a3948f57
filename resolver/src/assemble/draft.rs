//! A linked folder. Its entities are built when asked for: all together they take several times
//! the memory of the documents, and a writer needs only a few at once.

use std::ops::Range;
use std::sync::OnceLock;

use docschema_validator::Outcome;
use foldhash::HashMap;
use rayon::prelude::*;
use smallvec::SmallVec;

use super::fields::Choices;
use super::groups::{EntityGroup, Grouping};
use super::requirements::{Needs, Requirements};
use super::{Folder, checks, explain, identity, review};
use crate::document::Document;
use crate::{CheckResult, CheckStatus, DocumentStatus, Entity, Fields, FolderReport, Status, Text};

/// One folder, linked.
pub struct Draft<'a> {
    folder: &'a Folder<'a>,
    groupings: Vec<Grouping<'a>>,
    /// By entity type, and then as the grouping's entities.
    outlines: Vec<Vec<Outline>>,
    /// By record id, the position of its type in the config.
    positions: OnceLock<HashMap<&'a str, Option<usize>>>,
    /// By entity id, its checks that did not pass; the folder's own stand under the empty id.
    open_checks: OnceLock<HashMap<Text, Vec<usize>>>,
    /// The report without its entities and documents.
    pub frame: FolderReport,
}

/// The parts of an entity that depend on other entities, or that the frame depends on.
pub(super) struct Outline {
    pub(super) id: Text,
    pub(super) needs: Needs,
}

impl<'a> Draft<'a> {
    pub(super) fn new(folder: &'a Folder<'a>) -> Self {
        let groupings: Vec<Grouping<'_>> =
            (0..folder.model.entities.len()).map(|entity| Grouping::new(folder, entity)).collect();
        let requirements = Requirements::new(folder);
        let mut outlines: Vec<Vec<Outline>> =
            groupings.iter().map(|grouping| outline(grouping, &requirements)).collect();
        let missing = requirements.missing(&groupings);
        let mut is_linked = vec![false; folder.documents.len()];
        for grouping in &groupings {
            let sightings = grouping.entities.iter().flat_map(|it| grouping.sightings_of(it));
            sightings.for_each(|sighting| is_linked[sighting.document as usize] = true);
        }
        let mut review = review::gather(folder, &groupings, &outlines, &is_linked);
        let unclaimed = requirements.place_nameless(&mut outlines);
        review.extend(
            unclaimed.iter().map(|it| review::unclaimed(folder, &groupings, &outlines, it)),
        );
        let needs = || outlines.iter().flatten().map(|outline| &outline.needs);
        needs().flat_map(|it| &it.documents).for_each(|&at| is_linked[at as usize] = true);
        let unlinked = folder.documents.iter().zip(is_linked).filter(|(_, is_linked)| !is_linked);
        let complete = !folder.documents.is_empty()
            && missing.is_empty()
            && review.is_empty()
            && needs().flat_map(|it| &it.list).all(|need| need.status == Status::Satisfied)
            && folder.documents.iter().all(|document| document.outcome == Outcome::Valid);
        let checks = checks::run(folder, &groupings, &outlines, &requirements);
        let frame = FolderReport {
            folder: folder.name.clone(),
            config_id: folder.model.id.clone(),
            version: folder.model.version.clone(),
            digest: folder.model.digest.clone(),
            complete,
            as_of: Some(folder.as_of.to_string().into()),
            ready: complete && !checks.iter().any(CheckResult::is_blocking),
            checks,
            entities: Vec::new(),
            missing,
            review,
            unlinked: unlinked.map(|(document, _)| document.id.clone()).collect(),
            documents: Vec::new(),
        };
        Self {
            folder,
            groupings,
            outlines,
            positions: OnceLock::new(),
            open_checks: OnceLock::new(),
            frame,
        }
    }

    pub(crate) fn into_report(self) -> FolderReport {
        let entities =
            (0..self.entity_count()).into_par_iter().map(|at| self.entity(at).finish()).collect();
        let documents =
            self.documents().par_iter().map(|it| it.status(self.folder.model)).collect();
        FolderReport { entities, documents, ..self.frame }
    }

    pub(crate) fn documents(&self) -> &[Document] {
        &self.folder.documents
    }

    /// The number of its documents.
    pub fn document_count(&self) -> usize {
        self.documents().len()
    }

    /// The document type of the record with this id.
    pub fn type_of(&self, id: &str) -> Option<&str> {
        let position = self.positions.get_or_init(|| {
            self.folder.documents.iter().map(|it| (&*it.id, it.position())).collect()
        });
        Some(&self.folder.model.documents[(*position.get(id)?)?].id)
    }

    /// The checks of an entity that did not pass, and then those of the whole folder.
    pub fn open_checks_of(&self, entity: &str) -> impl Iterator<Item = &CheckResult> {
        let by_entity = self.open_checks.get_or_init(|| {
            let mut by_entity: HashMap<Text, Vec<usize>> = HashMap::default();
            for (at, check) in
                self.frame.checks.iter().enumerate().filter(|it| it.1.status != CheckStatus::Passed)
            {
                let owners = check
                    .entities
                    .iter()
                    .cloned()
                    .chain(check.entities.is_empty().then(Text::default));
                owners.for_each(|id| by_entity.entry(id).or_default().push(at));
            }
            by_entity
        });
        let positions = [entity, ""].map(|id| by_entity.get(id)).into_iter().flatten().flatten();
        positions.map(|&at| &self.frame.checks[at])
    }

    /// Whether any document has a finding.
    pub fn has_findings(&self) -> bool {
        self.documents().iter().any(|document| !document.findings().is_empty())
    }

    /// The verdicts on the documents at these positions.
    pub fn statuses(&self, range: Range<usize>) -> impl Iterator<Item = DocumentStatus> {
        self.documents()[range].iter().map(|document| document.status(self.folder.model))
    }

    /// The number of its entities.
    pub fn entity_count(&self) -> usize {
        self.outlines.iter().map(Vec::len).sum()
    }

    /// How many papers its entities need and lack.
    pub(crate) fn missing_count(&self) -> usize {
        let needs = self.outlines.iter().flatten().flat_map(|it| &it.needs.list);
        needs.filter(|it| it.status == Status::Missing).count()
    }

    /// The entity at this position of the report.
    pub(crate) fn entity(&self, mut at: usize) -> EntityDraft<'_> {
        let mut kind = 0;
        while at >= self.outlines[kind].len() {
            (at, kind) = (at - self.outlines[kind].len(), kind + 1);
        }
        let (grouping, outline) = (&self.groupings[kind], &self.outlines[kind][at]);
        let group = &grouping.entities[at];
        let choices = Choices::new(grouping, group);
        let mentioning = grouping.sightings_of(group).map(|sighting| sighting.document);
        let mut documents: SmallVec<[u32; 8]> =
            mentioning.chain(outline.needs.documents.iter().copied()).collect();
        documents.sort_unstable();
        documents.dedup();
        let frame = Entity {
            id: outline.id.clone(),
            entity_type_id: grouping.model.id.clone(),
            label: identity::label(&choices),
            documents: documents.into_iter().map(|at| self.folder.id(at)).collect(),
            fields: Fields::default(),
            links: explain::links(self.folder, grouping, group),
            requirements: outline.needs.list.clone(),
        };
        EntityDraft { frame, choices, documents: self.documents() }
    }
}

/// An entity whose fields, the bulk of a report, are still borrowed from the documents.
pub struct EntityDraft<'a> {
    /// The entity without its fields.
    pub(crate) frame: Entity,
    pub(crate) choices: Choices<'a>,
    documents: &'a [Document],
}

impl EntityDraft<'_> {
    /// The whole entity.
    pub fn finish(self) -> Entity {
        Entity { fields: self.choices.fields(self.documents), ..self.frame }
    }
}

fn outline(grouping: &Grouping<'_>, requirements: &Requirements<'_>) -> Vec<Outline> {
    let id = |group: &EntityGroup, uses_all| identity::id(&Choices::new(grouping, group), uses_all);
    let outline = |group| Outline { id: id(group, false), needs: requirements.of(grouping, group) };
    let mut outlines: Vec<Outline> = grouping.entities.par_iter().map(outline).collect();
    identity::make_unique(&mut outlines, |at| id(&grouping.entities[at], true));
    outlines
}
