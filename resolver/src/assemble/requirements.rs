//! Which documents an entity needs, why, and whether they are there.

use docschema_validator::Outcome;
use smallvec::SmallVec;

use super::draft::Outline;
use super::groups::{EntityGroup, Grouping};
use super::{Folder, Sighting};
use crate::conditions::is_in_other_element;
use crate::document::{Cell, Hit};
use crate::{Missing, Need, Reason, Status, Text};
use docschema_entities::{EntityModel, NeedModel, Scope, Test};
use docschema_values::compare::Value;

/// Of the documents and values that stand anywhere in the folder, an entity names this many.
const MAX_FROM_FOLDER: usize = 20;

/// What one entity needs.
#[derive(Default)]
pub(super) struct Needs {
    pub(super) list: Vec<Need>,
    /// The documents that meet them.
    pub(super) documents: Vec<u32>,
}

/// A document that names nobody, and that several entities need.
pub(super) struct Unclaimed {
    pub(super) document: u32,
    /// Each as its type, and its position there.
    pub(super) lacking: Vec<(usize, usize)>,
}

pub(super) struct Requirements<'a> {
    folder: &'a Folder<'a>,
    /// By document type: the first few documents, valid ones first.
    of_type: Vec<Vec<u32>>,
    /// By condition: the first few values in the folder that meet it.
    hits: Vec<Vec<(u32, &'a Hit)>>,
}

impl<'a> Requirements<'a> {
    pub(super) fn new(folder: &'a Folder<'a>) -> Self {
        let mut of_type = vec![Vec::new(); folder.model.documents.len()];
        let mut hits = vec![Vec::new(); folder.model.conditions.len()];
        for (at, document) in (0..).zip(&folder.documents) {
            document.position().into_iter().for_each(|kind| of_type[kind].push(at));
            document.hits().iter().for_each(|hit| hits[hit.condition].push((at, hit)));
        }
        for documents in &mut of_type {
            documents.sort_by_key(|&at| folder.documents[at as usize].outcome);
            documents.truncate(MAX_FROM_FOLDER);
        }
        hits.iter_mut().for_each(|found| found.truncate(MAX_FROM_FOLDER));
        Self { folder, of_type, hits }
    }

    pub(super) fn of(&self, grouping: &Grouping<'_>, entity: &EntityGroup) -> Needs {
        let sightings = &grouping.own_sightings_of(entity).collect::<SmallVec<[_; 8]>>();
        let mut needs = Needs::default();
        for model in &grouping.model.needs {
            let because = self.reasons(grouping.model, model, sightings);
            if because.is_empty() {
                continue;
            }
            let documents = self.documents(model, grouping, sightings);
            if !documents.is_empty()
                || self.hits(grouping.model, &model.unless, sightings).is_empty()
            {
                add_need(&mut needs.list, self.need(model, because, &documents));
                needs.documents.extend(documents);
            }
        }
        needs
    }

    /// What each type without an entity would need, whoever it turns out to be.
    pub(super) fn missing(&self, groupings: &[Grouping<'_>]) -> Vec<Missing> {
        let has_entities = groupings.iter().any(|grouping| !grouping.entities.is_empty());
        let mut missing = Vec::new();
        for model in groupings.iter().filter(|it| it.entities.is_empty()).map(|it| it.model) {
            let message: Text = format!("the folder has no {} yet", model.name).into();
            let because = || {
                vec![Reason { message: message.clone(), document: None, path: None, value: None }]
            };
            let mut needs = Vec::new();
            for need in
                model.needs.iter().filter(|need| need.conditions.is_empty() && !model.is_optional)
            {
                let is_met = matches!(need.scope, Scope::Folder)
                    && need.documents.iter().any(|&it| !self.of_type[it].is_empty());
                if !is_met {
                    add_need(&mut needs, self.need(need, because(), &[]));
                }
            }
            if needs.is_empty() && !has_entities {
                let mut creators: Vec<usize> =
                    model.sources.iter().filter(|it| it.creates).map(|it| it.document).collect();
                creators.dedup();
                let any = NeedModel {
                    documents: creators,
                    scope: Scope::Folder,
                    conditions: Vec::new(),
                    unless: Vec::new(),
                    always: Text::default(),
                };
                needs.extend((!any.documents.is_empty()).then(|| self.need(&any, because(), &[])));
            }
            missing.extend(
                needs.into_iter().map(|need| Missing { entity_type_id: model.id.clone(), need }),
            );
        }
        missing
    }

    /// A document that names nobody, such as a death certificate without the spouse, meets the
    /// need of the only entity that lacks one. If several do, it is a question for a person.
    pub(super) fn place_nameless(&self, outlines: &mut [Vec<Outline>]) -> Vec<Unclaimed> {
        let mut unclaimed = Vec::new();
        for (kind, documents) in self.folder.model.documents.iter().zip(&self.of_type) {
            let is_nameless = |at: &u32| self.folder.documents[*at as usize].is_nameless();
            let nameless: Vec<u32> = documents.iter().copied().filter(is_nameless).collect();
            if nameless.is_empty() {
                continue;
            }
            let lacks = |need: &Need| {
                need.status == Status::Missing
                    && (need.doc_type_id == kind.id || need.alternatives.contains(&kind.id))
            };
            let all =
                (0..outlines.len()).flat_map(|of| (0..outlines[of].len()).map(move |at| (of, at)));
            let lacking: Vec<(usize, usize)> =
                all.filter(|&(of, at)| outlines[of][at].needs.list.iter().any(lacks)).collect();
            match lacking[..] {
                [] => {}
                [(of, at)] => {
                    let needs = &mut outlines[of][at].needs;
                    let ids: Vec<Text> = nameless.iter().map(|&at| self.folder.id(at)).collect();
                    for need in needs.list.iter_mut().filter(|need| lacks(need)) {
                        (need.status, need.documents) = (self.status(&nameless), ids.clone());
                    }
                    needs.documents.extend(nameless);
                }
                _ => unclaimed.extend(
                    nameless
                        .into_iter()
                        .map(|document| Unclaimed { document, lacking: lacking.clone() }),
                ),
            }
        }
        unclaimed
    }

    fn status(&self, documents: &[u32]) -> Status {
        let is_valid = |at: &u32| self.folder.documents[*at as usize].outcome == Outcome::Valid;
        match documents {
            [] => Status::Missing,
            _ if documents.iter().any(is_valid) => Status::Satisfied,
            _ => Status::Invalid,
        }
    }

    fn need(&self, model: &NeedModel, because: Vec<Reason>, documents: &[u32]) -> Need {
        let status = self.status(documents);
        let mut ids =
            model.documents.iter().map(|&kind| self.folder.model.documents[kind].id.clone());
        let documents = documents.iter().map(|&at| self.folder.id(at)).collect();
        Need {
            doc_type_id: ids.next().unwrap_or_default(),
            alternatives: ids.collect(),
            status,
            because,
            documents,
        }
    }

    fn reasons(
        &self,
        entity: &EntityModel,
        need: &NeedModel,
        sightings: &[Sighting<'_>],
    ) -> Vec<Reason> {
        if need.conditions.is_empty() {
            return vec![Reason {
                message: need.always.clone(),
                document: None,
                path: None,
                value: None,
            }];
        }
        let reason = |(document, hit): (u32, &Hit)| {
            let (document, field) = (
                self.folder.id(document),
                self.folder.model.conditions[hit.condition].steps.last(),
            );
            let message =
                format!("{} is {} in {document}", field.map_or("", String::as_str), hit.value)
                    .into();
            Reason {
                message,
                document: Some(document),
                path: Some(hit.path.clone()),
                value: Some(hit.value.clone()),
            }
        };
        self.hits(entity, &need.conditions, sightings).into_iter().map(reason).collect()
    }

    /// Whether any of the conditions holds anywhere in the folder.
    pub(super) fn holds_anywhere(&self, conditions: &[usize]) -> bool {
        conditions.iter().any(|&at| !self.hits[at].is_empty())
    }

    /// The values that meet any of the conditions for this entity.
    pub(super) fn hits(
        &self,
        entity: &EntityModel,
        conditions: &[usize],
        sightings: &[Sighting<'_>],
    ) -> Vec<(u32, &'a Hit)> {
        let mut found: Vec<(u32, &Hit)> = Vec::new();
        for &condition in conditions {
            let kind = self.folder.model.conditions[condition].document;
            if !entity.sources.iter().any(|source| {
                source.document == kind && !source.is_evidence && !source.is_incidental
            }) {
                found.extend(&self.hits[condition]);
                continue;
            }
            for sighting in sightings {
                let hits = self.folder.documents[sighting.document as usize].hits().iter();
                let is_of_another = |hit: &Hit| {
                    let all = self.folder.documents[sighting.document as usize].mentions.iter();
                    let mut others = all.filter(|it| {
                        it.entity == sighting.mention.entity
                            && !is_below(&sighting.mention.path, &it.path)
                    });
                    is_in_other_element(&hit.path, &sighting.mention.path)
                        || (!is_below(&hit.path, &sighting.mention.path)
                            && others.any(|it| is_below(&hit.path, &it.path)))
                };
                let own = hits.filter(|hit| hit.condition == condition && !is_of_another(hit));
                found.extend(own.map(|hit| (sighting.document, hit)));
            }
        }
        found.sort_by_key(|(document, hit)| (*document, &hit.path));
        found.dedup_by_key(|(document, hit)| (*document, hit.path.clone()));
        found
    }

    fn documents(
        &self,
        need: &NeedModel,
        grouping: &Grouping<'_>,
        sightings: &[Sighting<'_>],
    ) -> Vec<u32> {
        let is_needed = |it: &&Sighting<'_>| {
            self.folder.documents[it.document as usize]
                .position()
                .is_some_and(|kind| need.documents.contains(&kind))
        };
        let mut documents: Vec<u32> = match &need.scope {
            Scope::Folder => {
                need.documents.iter().flat_map(|&kind| self.of_type[kind].iter().copied()).collect()
            }
            Scope::Own(tests) => {
                let fitting = grouping
                    .evidence
                    .iter()
                    .filter(is_needed)
                    .filter(|it| fits(grouping.model, tests, it, sightings));
                sightings
                    .iter()
                    .filter(is_needed)
                    .chain(fitting)
                    .map(|sighting| sighting.document)
                    .collect()
            }
        };
        documents.sort_unstable();
        documents.dedup();
        documents
    }
}

/// Two requirements for the same documents are reported as one, with the worse status.
fn add_need(needs: &mut Vec<Need>, mut need: Need) {
    let Some(known) = needs
        .iter_mut()
        .find(|it| (&it.doc_type_id, &it.alternatives) == (&need.doc_type_id, &need.alternatives))
    else {
        return needs.push(need);
    };
    need.because.retain(|reason| !known.because.contains(reason));
    known.because.append(&mut need.because);
    if need.status > known.status {
        (known.status, known.documents) = (need.status, need.documents);
    }
}

fn is_below(pointer: &str, ancestor: &str) -> bool {
    pointer.strip_prefix(ancestor).is_some_and(|rest| rest.is_empty() || rest.starts_with('/'))
}

/// Whether a document that is no source names the entity: no field disagrees, and one agrees.
fn fits(
    model: &EntityModel,
    tests: &[Test],
    evidence: &Sighting<'_>,
    own: &[Sighting<'_>],
) -> bool {
    let agrees = |test: &Test| {
        let value =
            |cell: &Cell| Value::new(model.fields[test.field].comparison, &cell.key(), cell.trust);
        let theirs = evidence.mention.cell(test.field).and_then(value)?;
        let mut ours =
            own.iter().filter_map(|it| it.mention.cell(test.field).and_then(value)).peekable();
        ours.peek()?;
        Some(ours.any(|ours| ours.agreement(&theirs, test.threshold).is_some()))
    };
    let verdicts: Vec<bool> = tests.iter().filter_map(agrees).collect();
    !verdicts.is_empty() && !verdicts.contains(&false)
}
