//! The mentions of one entity type, linked into groups.

use foldhash::{HashMap, HashMapExt, HashSet};
use smallvec::SmallVec;

use super::decided::{MentionId, Ruling};
use super::{Folder, Sighting};
use crate::Verdict;
use crate::document::Mention;
use crate::link::{Clusters, Edge, RulePlan, Table, Vetoes, links_within};
use docschema_entities::{EntityModel, SourceModel};

pub(super) struct Grouping<'a> {
    pub(super) model: &'a EntityModel,
    pub(super) sightings: Vec<Sighting<'a>>,
    /// What the sources of requirements read; these join no entity.
    pub(super) evidence: Vec<Sighting<'a>>,
    pub(super) table: Table,
    pub(super) plans: Vec<RulePlan>,
    pub(super) clusters: Clusters,
    /// By profile.
    pub(super) group_of: Vec<u32>,
    /// By group.
    pub(super) entity_of: Vec<Option<u32>>,
    pub(super) entities: Vec<EntityGroup>,
    pub(super) doubts: Vec<Doubt>,
}

#[derive(Default)]
pub(super) struct EntityGroup {
    pub(super) members: SmallVec<[Member; 2]>,
    /// The mention that the entity starts from.
    pub(super) founder: u32,
    pub(super) edges: SmallVec<[Edge; 1]>,
}

#[derive(Clone, Copy)]
pub(super) struct Member {
    pub(super) mention: u32,
    pub(super) way: Way,
}

/// How a mention came to its entity.
#[derive(Clone, Copy)]
pub(super) enum Way {
    /// Its profile is in the entity's group.
    Grouped,
    OnlyEntity,
    /// Its source is shared, and it tied between entities or has nothing to match on.
    Shared(Option<Edge>),
}

/// A mention that the rules could not place, with the profiles that it may belong to.
pub(super) enum Doubt {
    Tie { mention: u32, rivals: Vec<u32> },
    NothingToMatch { mention: u32 },
    Role { mention: u32 },
}

impl<'a> Grouping<'a> {
    pub(super) fn new(folder: &'a Folder<'a>, entity: usize) -> Self {
        let (model, decided) = (&folder.model.entities[entity], &folder.decided);
        let rulings: Vec<&Ruling> =
            decided.rulings.iter().filter(|it| it.entity == entity).collect();
        let ruled: HashSet<MentionId> =
            rulings.iter().flat_map(|it| it.mentions()).copied().collect();
        let (mut sightings, mut evidence, mut position_of) =
            (Vec::with_capacity(folder.documents.len()), Vec::new(), HashMap::new());
        for (document, each) in (0..).zip(&folder.documents) {
            for (at, mention) in
                (0..).zip(&each.mentions).filter(|(_, it)| it.entity as usize == entity)
            {
                if model.sources[mention.source as usize].is_evidence {
                    evidence.push(Sighting { document, source: mention.source, mention });
                } else if !decided.excluded.contains_key(&(document, at)) {
                    position_of.extend(ruled.get(&(document, at)).map(|id| (*id, sightings.len())));
                    sightings.push(Sighting { document, source: mention.source, mention });
                }
            }
        }
        let mentions: Vec<&Mention> = sightings.iter().map(|sighting| sighting.mention).collect();
        let alone: HashSet<usize> = position_of.values().copied().collect();
        let table = Table::new(model, &mentions, |at| alone.contains(&at));
        let plans: Vec<RulePlan> = model
            .rules
            .iter()
            .enumerate()
            .map(|(at, rule)| RulePlan::new(rule, at, &table))
            .collect();
        let (vetoes, marks) = Vetoes::new(model, &table);
        let mut clusters = Clusters::new(marks);
        for (sighting, &profile) in sightings.iter().zip(&table.profile_of_mention) {
            clusters.wants_all_rivals[profile as usize] |=
                model.sources[sighting.source as usize].is_shared;
        }
        mark_side_by_side(model, &sightings, &table, &mut clusters);
        let profile_of = |id: &MentionId| Some(table.profile_of_mention[*position_of.get(id)?]);
        apply_rulings(&rulings, profile_of, &vetoes, &mut clusters);
        clusters.apply(&links_within(&table, &plans, folder.search), &model.rules, &vetoes);
        let group_of: Vec<u32> =
            (0..table.profile_count()).map(|profile| clusters.group_of(profile)).collect();
        let verified: Vec<u32> = clusters
            .ties
            .iter()
            .map(|tie| tie.group)
            .filter(|&it| vetoes.has_verified(clusters.marks(it)))
            .collect();
        let roles = rulings.iter().filter(|ruling| ruling.verdict == Verdict::Role);
        let with_role = roles
            .flat_map(|it| it.mentions())
            .filter_map(|id| position_of.get(id).copied())
            .collect();
        drop(vetoes);
        let entity_of = vec![None; group_of.len()];
        let (entities, doubts) = (Vec::new(), Vec::new());
        let mut grouping = Self {
            model,
            sightings,
            evidence,
            table,
            plans,
            clusters,
            group_of,
            entity_of,
            entities,
            doubts,
        };
        grouping.form_entities(&with_role, &verified.into_iter().collect());
        grouping
    }

    pub(super) fn source(&self, mention: u32) -> &'a SourceModel {
        &self.model.sources[self.sightings[mention as usize].source as usize]
    }

    pub(super) fn sightings_of(&self, entity: &EntityGroup) -> impl Iterator<Item = Sighting<'a>> {
        entity.members.iter().map(|member| self.sightings[member.mention as usize])
    }

    /// Without those in documents that name it only in passing.
    pub(super) fn own_sightings_of(
        &self,
        entity: &EntityGroup,
    ) -> impl Iterator<Item = Sighting<'a>> {
        self.sightings_of(entity).filter(|it| !self.model.sources[it.source as usize].is_incidental)
    }

    pub(super) fn profile(&self, mention: u32) -> u32 {
        self.table.profile_of_mention[mention as usize]
    }

    pub(super) fn group(&self, mention: u32) -> u32 {
        self.group_of[self.profile(mention) as usize]
    }

    pub(super) fn entity_of_profile(&self, profile: u32) -> Option<u32> {
        self.entity_of[self.group_of[profile as usize] as usize]
    }
}

fn mark_side_by_side(
    model: &EntityModel,
    sightings: &[Sighting<'_>],
    table: &Table,
    clusters: &mut Clusters,
) {
    let distinct = sightings
        .iter()
        .zip(&table.profile_of_mention)
        .filter(|(it, _)| model.sources[it.source as usize].is_distinct);
    let distinct: Vec<(u32, u32)> =
        distinct.map(|(sighting, &profile)| (sighting.document, profile)).collect();
    for named in distinct.chunk_by(|a, b| a.0 == b.0).filter(|named| named.len() > 1) {
        for &(document, profile) in named {
            clusters.mark(profile, Vetoes::side_by_side_mark(document, profile));
        }
    }
}

fn apply_rulings(
    rulings: &[&Ruling],
    profile_of: impl Fn(&MentionId) -> Option<u32>,
    vetoes: &Vetoes<'_>,
    clusters: &mut Clusters,
) {
    let with = |verdict| rulings.iter().filter(move |ruling| ruling.verdict == verdict);
    for ruling in with(Verdict::Different) {
        ruling.part(vetoes.decision_ground(ruling.decision), &profile_of, clusters);
    }
    with(Verdict::Same).flat_map(|it| it.edges(&profile_of)).for_each(|edge| clusters.join(edge));
}
