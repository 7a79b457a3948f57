//! A person's decisions, tied to the mentions of one folder.

use foldhash::{HashMap, HashMapExt};

use super::Folder;
use crate::document::Mention;
use crate::link::{Clusters, Edge, Marks};
use crate::{Decision, Decisions, ResolveError, Verdict};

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
    /// The mentions that a `role` decision gave to another entity type.
    pub(super) excluded: Vec<MentionId>,
}

impl Decided {
    pub(super) fn find(folder: &Folder<'_>, decisions: &Decisions) -> Result<Self, ResolveError> {
        let mut decided = Self::default();
        let is_here = |it: &Decision| {
            it.folder.as_deref().is_none_or(|name| Some(name) == folder.name.as_deref())
        };
        let mut by_id = HashMap::new();
        for (at, decision) in
            decisions.0.iter().enumerate().filter(|(_, decision)| is_here(decision))
        {
            if by_id.is_empty() {
                by_id.extend(
                    folder.documents.iter().map(|document| document.id.as_str()).zip(0_u32..),
                );
            }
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
                    decided.excluded.extend(members.into_iter().flatten().filter(is_neutral));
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
        decided.excluded.sort_unstable();
        match decided.contradiction() {
            Some((same, different)) => {
                Err(decisions.error(same, &format!("it contradicts decision {}", different + 1)))
            }
            None => Ok(decided),
        }
    }

    /// The first `same` decision that joins what a `different` one parts, and that one.
    fn contradiction(&self) -> Option<(usize, usize)> {
        let mut numbers = HashMap::new();
        for id in self.rulings.iter().flat_map(Ruling::mentions) {
            let next = numbers.len() as u32;
            if self.excluded.binary_search(id).is_err() {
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
                if let Some(other) = clusters.marks(a).ground_against(clusters.marks(b), 0) {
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
    mentions.filter(|(_, mention)| is_named(mention)).map(|(at, _)| (document, at)).collect()
}
