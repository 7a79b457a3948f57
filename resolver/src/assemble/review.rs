//! The questions for a person, each with the decisions that would answer it.

use std::cell::RefCell;
use std::collections::BTreeMap;

use foldhash::{HashMap, HashSet};

use super::draft::Outline;
use super::fields::Choices;
use super::groups::{Doubt, Grouping};
use super::requirements::Unclaimed;
use super::roles::{in_two_roles, unknown_role};
use super::{Folder, identity, near_misses};
use crate::document::Mention;
use crate::{Candidate, Decision, Place, Review, Text, Verdict};

const MAX_CANDIDATES: usize = 20;

/// The questions about one entity type.
struct Questions<'a> {
    folder: &'a Folder<'a>,
    grouping: &'a Grouping<'a>,
    entities: &'a [Outline],
    /// By entity; a large one may be named by many questions.
    labels: RefCell<HashMap<usize, String>>,
}

pub(super) fn gather(
    folder: &Folder<'_>,
    groupings: &[Grouping<'_>],
    entities: &[Vec<Outline>],
    is_linked: &[bool],
) -> Vec<Review> {
    let mut reviews = Vec::new();
    let mut roles: BTreeMap<(u32, &str), Vec<(Place, &Grouping<'_>)>> = BTreeMap::new();
    for (grouping, entities) in
        groupings.iter().zip(entities).filter(|(it, _)| !it.model.rules.is_empty())
    {
        let questions = Questions { folder, grouping, entities, labels: RefCell::default() };
        for doubt in &grouping.doubts {
            match *doubt {
                Doubt::Tie { mention, ref rivals } => reviews.push(questions.tie(mention, rivals)),
                Doubt::NothingToMatch { mention } => {
                    let document = grouping.sightings[mention as usize].document;
                    let matters = !entities.is_empty()
                        || !is_linked[document as usize]
                        || grouping.source(mention).creates;
                    reviews.extend(matters.then(|| questions.nothing_to_match(mention)));
                }
                Doubt::Role { mention } => {
                    let sighting = grouping.sightings[mention as usize];
                    // Whoever shares a bill with the customer need not be one.
                    let is_beside = |other: &Mention| {
                        let source = &folder.model.entities[other.entity as usize].sources
                            [other.source as usize];
                        other.path != sighting.mention.path
                            && !source.creates
                            && source.is_about_holders()
                    };
                    let mentions = &folder.documents[sighting.document as usize].mentions;
                    if is_linked[sighting.document as usize] && mentions.iter().any(is_beside) {
                        continue;
                    }
                    let key = (sighting.document, sighting.mention.path.as_str());
                    roles.entry(key).or_default().push((folder.place(sighting), grouping));
                }
            }
        }
        reviews.extend(
            near_misses::find(grouping, is_linked, folder.search)
                .into_iter()
                .map(|it| questions.near_miss(&it)),
        );
    }
    if !roles.is_empty() {
        let members = groupings.iter().flat_map(|grouping| {
            grouping.entities.iter().flat_map(|entity| grouping.sightings_of(entity))
        });
        let links =
            members.map(|it| (&folder.documents[it.document as usize].id, &it.mention.path));
        let placed: HashSet<_> =
            links.chain(reviews.iter().map(|it| (&it.document, &it.path))).collect();
        let open = roles
            .into_values()
            .filter(|types| !placed.contains(&(&types[0].0.document, &types[0].0.path)));
        let unknown: Vec<Review> = open.map(|types| unknown_role(folder, &types)).collect();
        reviews.extend(unknown);
    }
    reviews.extend(in_two_roles(folder, groupings));
    reviews
}

pub(super) fn unclaimed(
    folder: &Folder<'_>,
    groupings: &[Grouping<'_>],
    entities: &[Vec<Outline>],
    unclaimed: &Unclaimed,
) -> Review {
    let place = Place::new(folder.id(unclaimed.document), Text::default());
    let kind = folder.documents[unclaimed.document as usize].position();
    let candidate = |&(of, at): &(usize, usize)| {
        let grouping = &groupings[of];
        grouping.model.source_of(kind?).filter(|_| !grouping.model.rules.is_empty())?;
        let founder = folder.place(grouping.sightings[grouping.entities[at].founder as usize]);
        Some(Candidate {
            entity_type_id: grouping.model.id.clone(),
            entity: Some(entities[of][at].id.clone()),
            decision: decision(folder, grouping, Verdict::Same, &[&place, &founder]),
        })
    };
    let candidates: Vec<_> =
        unclaimed.lacking.iter().filter_map(candidate).take(MAX_CANDIDATES).collect();
    let sources = unclaimed.lacking.iter().take(1).flat_map(|it| &groupings[it.0].model.sources);
    let readings = sources.filter(|it| Some(it.document) == kind).flat_map(|it| it.readings());
    let paths: Vec<String> = readings.map(|reading| reading.steps.join(".")).collect();
    let extract = match paths.is_empty() {
        true => "extract whom it concerns".into(),
        false => format!("extract its {}", paths.join(" or ")),
    };
    Review {
        code: "no-match-field",
        document: place.document,
        path: place.path,
        message: "it does not say whose it is, and several entities need such a document".into(),
        settle: if candidates.is_empty() { extract } else { extract + ", or decide whose it is" },
        candidates,
    }
}

pub(super) fn decision(
    folder: &Folder<'_>,
    grouping: &Grouping<'_>,
    verdict: Verdict,
    mentions: &[&Place],
) -> Decision {
    let (entity_type_id, folder) =
        (Some(grouping.model.id.to_string()), folder.name.as_deref().map(Into::into));
    Decision { entity_type_id, folder, ..Decision::new(verdict, mentions) }
}

impl Questions<'_> {
    fn place(&self, mention: u32) -> Place {
        self.folder.place(self.grouping.sightings[mention as usize])
    }

    fn entity(&self, mention: u32) -> Option<usize> {
        self.grouping.entity_of_profile(self.grouping.profile(mention)).map(|at| at as usize)
    }

    fn label(&self, entity: usize) -> String {
        let label =
            || identity::label(&Choices::new(self.grouping, &self.grouping.entities[entity]));
        self.labels.borrow_mut().entry(entity).or_insert_with(label).clone()
    }

    fn name(&self, mention: u32) -> String {
        match self.entity(mention).map(|it| self.label(it)).filter(|label| !label.is_empty()) {
            Some(label) => format!("{label} ({})", self.place(mention)),
            None => self.place(mention).to_string(),
        }
    }

    fn review(
        &self,
        code: &'static str,
        mention: u32,
        message: String,
        settle: String,
        answers: &[(Verdict, u32)],
    ) -> Review {
        let place = self.place(mention);
        let candidate = |&(verdict, other): &(Verdict, u32)| Candidate {
            entity_type_id: self.grouping.model.id.clone(),
            entity: self
                .entity(other)
                .filter(|_| verdict == Verdict::Same)
                .map(|entity| self.entities[entity].id.clone()),
            decision: decision(self.folder, self.grouping, verdict, &[&place, &self.place(other)]),
        };
        let candidates = answers.iter().map(candidate).collect();
        Review { code, document: place.document, path: place.path, message, settle, candidates }
    }

    fn tie(&self, mention: u32, rivals: &[u32]) -> Review {
        let grouping = self.grouping;
        let speaker = |&profile: &u32| match grouping.entity_of_profile(profile) {
            Some(entity) => grouping.entities[entity as usize].founder,
            None => grouping.table.first_mention[profile as usize],
        };
        let mut others: Vec<u32> = rivals.iter().map(speaker).collect();
        others.sort_unstable();
        others.dedup();
        others.truncate(MAX_CANDIDATES);
        let names: Vec<String> = others.iter().map(|&other| self.name(other)).collect();
        let message = format!(
            "it fits more than one {} equally well: {}",
            grouping.model.name,
            names.join("; ")
        );
        let answers: Vec<_> = others.iter().map(|&other| (Verdict::Same, other)).collect();
        self.review("ambiguous", mention, message, self.what_would_tell(mention), &answers)
    }

    fn nothing_to_match(&self, mention: u32) -> Review {
        let (name, entities) = (&self.grouping.model.name, &self.grouping.entities);
        let message = match entities.len() {
            0 => format!("it has no value to match on, and the folder has no {name} yet"),
            count => format!(
                "it has no value to match on, and the folder has {count} of the type {name}"
            ),
        };
        let answers: Vec<_> =
            entities.iter().take(MAX_CANDIDATES).map(|it| (Verdict::Same, it.founder)).collect();
        self.review("no-match-field", mention, message, self.what_would_tell(mention), &answers)
    }

    fn near_miss(&self, miss: &near_misses::NearMiss) -> Review {
        let message = format!(
            "it may be the {} {}: {}",
            self.grouping.model.name,
            self.name(miss.other),
            miss.likeness
        );
        let settle =
            "correct a misread value, or decide that they are the same or different".into();
        let answers = [(Verdict::Same, miss.other), (Verdict::Different, miss.other)];
        self.review("near-miss", miss.mention, message, settle, &answers)
    }

    /// Names the match fields that the mention's source can give and this mention lacks.
    fn what_would_tell(&self, mention: u32) -> String {
        let model = self.grouping.model;
        let is_tested = |field: usize| {
            model
                .rules
                .iter()
                .flat_map(|rule| rule.tests())
                .chain(&model.distinct_on)
                .any(|it| it.field == field)
        };
        let lacks = |field: &usize| {
            is_tested(*field)
                && self.grouping.sightings[mention as usize].mention.cell(*field).is_none()
        };
        let readings =
            self.grouping.source(mention).readings().filter(|reading| lacks(&reading.field));
        match readings.map(|reading| reading.steps.join(".")).collect::<Vec<_>>() {
            none if none.is_empty() => "decide which it is".into(),
            paths => format!("extract its {}, or decide which it is", paths.join(" or ")),
        }
    }
}
