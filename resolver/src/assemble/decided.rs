//! A person's decisions, tied to the mentions of one folder.

use std::collections::BTreeSet;

use foldhash::{HashMap, HashMapExt};

use super::Folder;
use crate::document::Mention;
use crate::link::{Clusters, Edge, Marks};
use crate::{Decisions, ResolveError, Text, Verdict};

/// A document's position in the folder, and a mention's position in the document.
pub(super) type MentionId = (u32, u32);

/// One decision, within one entity type.
pub(super) struct Ruling {
    pub(super) decision: usize,
    pub(super) verdict: Verdict,
    pub(super) entity: usize,
    /// For each mention that it names, those that the name stands for.
    pub(super) members: Vec<Vec<MentionId>>,
}

#[derive(Default)]
pub(super) struct Decided {
    pub(super) rulings: Vec<Ruling>,
    /// The mentions that a `role` decision gave to another entity type, with that decision.
    pub(super) excluded: HashMap<MentionId, usize>,
}

impl Decided {
    pub(super) fn find(folder: &Folder<'_>, decisions: &Decisions) -> Result<Self, ResolveError> {
        let mut decided = Self::default();
        let by_id = positions(folder, decisions);
        let here =
            decisions.0.iter().enumerate().filter(|(_, it)| it.may_hold_in(folder.name.as_deref()));
        for (at, decision) in here {
            // A decision without a folder may be meant for another one.
            let is_unknown = |name: &&String| {
                (0..folder.model.entities.len())
                    .all(|entity| mentions_named(folder, &by_id, name, entity).is_empty())
            };
            if let Some(case) = &decision.folder
                && let Some(name) = decision.mentions.iter().find(is_unknown)
            {
                return Err(decisions.error(at, &format!("`{case}` has no mention `{name}`")));
            }
            for (entity, model) in folder.model.entities.iter().enumerate() {
                let named = |name: &String| mentions_named(folder, &by_id, name, entity);
                let members: Vec<Vec<MentionId>> = decision.mentions.iter().map(named).collect();
                if decision.entity_type_id.as_deref().is_some_and(|id| model.id != id) {
                    let is_neutral = |&(document, mention): &MentionId| {
                        let source =
                            folder.documents[document as usize].mentions[mention as usize].source;
                        decision.verdict == Verdict::Role
                            && model.sources[source as usize].is_role_neutral
                    };
                    decided.excluded.extend(
                        members.into_iter().flatten().filter(is_neutral).map(|id| (id, at)),
                    );
                } else if !model.rules.is_empty() && members.iter().all(|found| !found.is_empty()) {
                    let vague = members.iter().position(|found| found.len() > 1);
                    if let Some(vague) = vague.filter(|_| decision.verdict == Verdict::Same) {
                        let (document, mention) = members[vague][0];
                        let path =
                            &folder.documents[document as usize].mentions[mention as usize].path;
                        let name = &decision.mentions[vague];
                        let problem = format!(
                            "{name} has several mentions; name one, as in {}#{path}",
                            folder.id(document)
                        );
                        return Err(decisions.error(at, &problem));
                    }
                    decided.rulings.push(Ruling {
                        decision: at,
                        verdict: decision.verdict,
                        entity,
                        members,
                    });
                }
            }
        }
        match decided.against_a_role().or_else(|| decided.contradiction()) {
            Some((at, other)) => {
                Err(decisions.error(at, &format!("it contradicts decision {}", other + 1)))
            }
            None => Ok(decided),
        }
    }

    /// The first decision that a `role` one leaves no entity type to hold in, and that one.
    fn against_a_role(&self) -> Option<(usize, usize)> {
        let role_against = |it: &Ruling| it.mentions().find_map(|id| self.excluded.get(id));
        let by_decision = self.rulings.chunk_by(|a, b| a.decision == b.decision);
        by_decision.filter(|all| all[0].verdict != Verdict::Different).find_map(|all| {
            let roles: Vec<&usize> = all.iter().map(role_against).collect::<Option<_>>()?;
            Some((all[0].decision, *roles[0]))
        })
    }

    /// The first `same` decision that joins what a `different` one parts, and that one.
    fn contradiction(&self) -> Option<(usize, usize)> {
        let mut numbers = HashMap::new();
        for id in self.rulings.iter().flat_map(Ruling::mentions) {
            let next = numbers.len() as u32;
            if !self.excluded.contains_key(id) {
                numbers.entry(id).or_insert(next);
            }
        }
        let number = |id: &MentionId| numbers.get(id).copied();
        let mut clusters = Clusters::new(vec![Marks::default(); numbers.len()]);
        let with = |verdict| self.rulings.iter().filter(move |ruling| ruling.verdict == verdict);
        with(Verdict::Different).for_each(|it| it.part(it.decision as u32, number, &mut clusters));
        for ruling in with(Verdict::Same) {
            for edge in ruling.edges(number) {
                let [a, b] = edge.profiles.map(|mention| clusters.group_of(mention));
                if let Some(other) =
                    clusters.marks(a).ground_against(clusters.marks(b), 0..u32::MAX)
                {
                    return Some((ruling.decision, other as usize));
                }
                clusters.join(edge);
            }
        }
        None
    }
}

impl Ruling {
    pub(super) fn mentions(&self) -> impl Iterator<Item = &MentionId> {
        self.members.iter().flatten()
    }

    /// Marks each member differently on `ground`.
    pub(super) fn part(
        &self,
        ground: u32,
        profile_of: impl Fn(&MentionId) -> Option<u32>,
        clusters: &mut Clusters,
    ) {
        for (member, ids) in (0..).zip(&self.members) {
            ids.iter().filter_map(&profile_of).for_each(|it| clusters.mark(it, (ground, member)));
        }
    }

    /// The edges that join its mentions.
    pub(super) fn edges(&self, profile_of: impl Fn(&MentionId) -> Option<u32>) -> Vec<Edge> {
        let profiles: Vec<u32> = self.mentions().filter_map(profile_of).collect();
        profiles.windows(2).map(|pair| Edge { profiles: [pair[0], pair[1]], rule: None }).collect()
    }
}

/// Gives a document that names nobody an empty mention wherever a `same` decision says whose it is.
pub(super) fn name_the_nameless(folder: &mut Folder<'_>, decisions: &Decisions) {
    let (by_id, mut named) = (positions(folder, decisions), BTreeSet::new());
    let here = decisions.0.iter().filter(|it| it.may_hold_in(folder.name.as_deref()));
    for decision in here.filter(|it| it.verdict == Verdict::Same) {
        for (entity, model) in folder.model.entities.iter().enumerate() {
            let is_known =
                |name: &&String| !mentions_named(folder, &by_id, name, entity).is_empty();
            let nameless = |name: &String| {
                let at = *by_id.get(name.as_str())? as usize;
                let kind =
                    folder.documents[at].position().filter(|_| folder.documents[at].is_nameless());
                Some((at, entity, model.source_of(kind?)?))
            };
            let (known, others): (Vec<_>, Vec<_>) = decision.mentions.iter().partition(is_known);
            if !known.is_empty()
                && decision.entity_type_id.as_deref().is_none_or(|id| model.id == id)
            {
                named.extend(
                    others
                        .into_iter()
                        .map(nameless)
                        .collect::<Option<Vec<_>>>()
                        .into_iter()
                        .flatten(),
                );
            }
        }
    }
    for (at, entity, source) in named {
        let (entity, source) = (entity as u32, source as u32);
        let empty = Mention { entity, source, path: Text::default(), cells: Box::default() };
        let mentions = &mut folder.documents[at].mentions;
        *mentions = std::mem::take(mentions).into_iter().chain([empty]).collect();
    }
}

/// The documents by id, if any decision may need them.
fn positions<'a>(folder: &'a Folder<'_>, decisions: &Decisions) -> HashMap<&'a str, u32> {
    let is_needed = decisions.0.iter().any(|it| it.may_hold_in(folder.name.as_deref()));
    let documents = if is_needed { &folder.documents[..] } else { &[] };
    documents.iter().map(|document| document.id.as_str()).zip(0..).collect()
}

/// A name is a record's id, or that with `#` and the pointer of a mention or of one of its values.
fn mentions_named(
    folder: &Folder<'_>,
    by_id: &HashMap<&str, u32>,
    name: &str,
    entity: usize,
) -> Vec<MentionId> {
    let with_path = || name.rsplit_once('#').and_then(|(id, path)| Some((*by_id.get(id)?, path)));
    let Some((document, path)) = by_id.get(name).map(|&at| (at, "")).or_else(with_path) else {
        return Vec::new();
    };
    let sources = &folder.model.entities[entity].sources;
    let is_named = |mention: &Mention| {
        mention.entity as usize == entity
            && !sources[mention.source as usize].is_evidence
            && (path.is_empty()
                || mention.path == path
                || mention.cells.iter().any(|cell| cell.path == path))
    };
    let mentions = (0..).zip(&folder.documents[document as usize].mentions);
    let mut named: Vec<(u32, &Mention)> = mentions.filter(|(_, it)| is_named(it)).collect();
    // A name of a whole record or value leaves out the lesser mentions, if it has another.
    let is_main = |(_, it): &(u32, &Mention)| {
        let source = &sources[it.source as usize];
        !source.is_incidental && !source.is_of_holders
    };
    if named.iter().any(is_main) {
        named.retain(is_main);
    }
    named.into_iter().map(|(at, _)| (document, at)).collect()
}
