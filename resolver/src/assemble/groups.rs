//! Which mentions of one entity type make which entity, and which are left in doubt.

use foldhash::{HashMap, HashMapExt, HashSet};
use rayon::prelude::*;

use super::decided::{MentionId, Ruling};
use super::{Folder, Sighting};
use crate::Verdict;
use crate::document::Mention;
use crate::link::{Clusters, Edge, RulePlan, Table, Vetoes, links_within};
use crate::model::{EntityModel, SourceModel};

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
    pub(super) members: Vec<Member>,
    /// The mention that the entity starts from.
    pub(super) founder: u32,
    pub(super) edges: Vec<Edge>,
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
            (Vec::new(), Vec::new(), HashMap::new());
        for (document, each) in (0..).zip(&folder.documents) {
            for (at, mention) in
                (0..).zip(&each.mentions).filter(|(_, it)| it.entity as usize == entity)
            {
                if model.sources[mention.source as usize].is_evidence {
                    evidence.push(Sighting { document, mention });
                } else if decided.excluded.binary_search(&(document, at)).is_err() {
                    position_of.extend(ruled.get(&(document, at)).map(|id| (*id, sightings.len())));
                    sightings.push(Sighting { document, mention });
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
        for (mention, &profile) in mentions.iter().zip(&table.profile_of_mention) {
            clusters.wants_all_rivals[profile as usize] |=
                model.sources[mention.source as usize].is_shared;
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
        &self.model.sources[self.sightings[mention as usize].mention.source as usize]
    }

    pub(super) fn sightings_of(&self, entity: &EntityGroup) -> impl Iterator<Item = Sighting<'a>> {
        entity.members.iter().map(|member| self.sightings[member.mention as usize])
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

    /// `with_role` holds the mentions that a person gave to this type, and `verified` the tied
    /// groups that have a verified identifier.
    fn form_entities(&mut self, with_role: &HashSet<usize>, verified: &HashSet<u32>) {
        let mentions = 0..self.sightings.len() as u32;
        let mut is_decided = vec![false; self.group_of.len()];
        let decisions = self.clusters.edges.iter().filter(|edge| edge.rule.is_none());
        decisions
            .flat_map(|edge| edge.profiles)
            .for_each(|profile| is_decided[profile as usize] = true);
        let (placed, blank): (Vec<u32>, Vec<u32>) = mentions.into_par_iter().partition(|&at| {
            let cells = &self.sightings[at as usize].mention.cells;
            is_decided[self.profile(at) as usize]
                || cells.iter().any(|cell| {
                    self.model.fields[cell.field as usize].can_link && !cell.key().is_empty()
                })
        });
        let mut founders = self.founders(&placed, with_role);
        let ties = std::mem::take(&mut self.clusters.ties);
        let can_exist = |profile: u32| founders[self.group_of[profile as usize] as usize].is_some();
        // A mention torn between two entities is one of them, not a third.
        let is_torn = |rivals: &[Edge]| {
            rivals.iter().filter(|edge| can_exist(edge.profiles[1])).nth(1).is_some()
        };
        let torn: Vec<u32> = ties
            .iter()
            .filter(|it| is_torn(&it.rivals) && !verified.contains(&it.group))
            .map(|it| it.group)
            .collect();
        torn.into_iter().for_each(|group| founders[group as usize] = None);
        let mut order: Vec<(u32, usize)> =
            founders.iter().enumerate().filter_map(|(group, it)| Some(((*it)?, group))).collect();
        order.sort_unstable();
        for (founder, group) in order {
            self.entity_of[group] = Some(self.entities.len() as u32);
            self.entities.push(EntityGroup { founder, ..EntityGroup::default() });
        }
        for edge in std::mem::take(&mut self.clusters.edges) {
            if let Some(entity) = self.entity_of_profile(edge.profiles[0]) {
                self.entities[entity as usize].edges.push(edge);
            }
        }
        let rivals_of: HashMap<u32, &[Edge]> =
            ties.iter().map(|tie| (tie.group, &tie.rivals[..])).collect();
        for mention in placed {
            self.place(mention, rivals_of.get(&self.group(mention)).copied());
        }
        self.place_blank(&blank);
        self.entities
            .iter_mut()
            .for_each(|entity| entity.members.sort_by_key(|member| member.mention));
    }

    /// By group, the mention that makes it an entity: one from its most trusted creating source.
    fn founders(&self, mentions: &[u32], with_role: &HashSet<usize>) -> Vec<Option<u32>> {
        let mut has_role = vec![false; self.group_of.len()];
        for &mention in mentions {
            let source = self.source(mention);
            let tells_role =
                !source.is_role_neutral || (source.creates && !source.has_rival_creator);
            has_role[self.group(mention) as usize] |=
                tells_role || with_role.contains(&(mention as usize));
        }
        let mut founders: Vec<Option<u32>> = vec![None; self.group_of.len()];
        let rank = |at: u32| {
            (self.source(at).has_rival_creator, self.sightings[at as usize].mention.source, at)
        };
        for &mention in mentions
            .iter()
            .filter(|&&at| self.source(at).creates || with_role.contains(&(at as usize)))
        {
            let group = self.group(mention) as usize;
            if has_role[group] && founders[group].is_none_or(|known| rank(mention) < rank(known)) {
                founders[group] = Some(mention);
            }
        }
        founders
    }

    fn place(&mut self, mention: u32, rivals: Option<&[Edge]>) {
        let own = self.entity_of_profile(self.profile(mention));
        if let Some(entity) = own {
            self.entities[entity as usize].members.push(Member { mention, way: Way::Grouped });
        }
        let rivals = rivals.unwrap_or_default();
        let mut entities: Vec<(u32, Edge)> = rivals
            .iter()
            .filter_map(|it| Some((self.entity_of_profile(it.profiles[1])?, *it)))
            .collect();
        entities.sort_by_key(|(entity, _)| *entity);
        entities.dedup_by_key(|(entity, _)| *entity);
        match own {
            None if self.source(mention).is_shared && !entities.is_empty() => {
                for (entity, edge) in entities {
                    self.entities[entity as usize]
                        .members
                        .push(Member { mention, way: Way::Shared(Some(edge)) });
                }
            }
            None if entities.is_empty() && self.source(mention).has_rival_creator => {
                self.doubts.push(Doubt::Role { mention })
            }
            None if entities.is_empty() => {}
            Some(entity)
                if rivals.is_empty() || self.entities[entity as usize].founder != mention => {}
            _ => {
                let rivals = rivals.iter().map(|edge| edge.profiles[1]).collect();
                self.doubts.push(Doubt::Tie { mention, rivals });
            }
        }
    }

    /// Places the mentions that have nothing to match on.
    fn place_blank(&mut self, mentions: &[u32]) {
        let mut creators: Vec<u32> =
            mentions.iter().copied().filter(|&at| self.source(at).creates).collect();
        creators.sort_by_key(|&at| self.sightings[at as usize].mention.source);
        // With rules, two such mentions may be two entities, and nothing can tell.
        let may_found =
            self.entities.is_empty() && (self.model.rules.is_empty() || creators.len() == 1);
        if let Some(&founder) = creators.first().filter(|_| may_found) {
            let group = self.group(founder);
            self.entity_of[group as usize] = Some(0);
            self.entities.push(EntityGroup { founder, ..EntityGroup::default() });
        }
        let (vetoes, _) =
            if mentions.is_empty() { return } else { Vetoes::new(self.model, &self.table) };
        for &mention in mentions {
            let is_allowed = |entity: &EntityGroup| {
                let marks = |mention| self.clusters.marks(self.group(mention));
                self.model.rules.is_empty()
                    || !vetoes.clash(marks(mention), marks(entity.founder), false)
            };
            let way = match self.entities.len() {
                1 => Some(Way::OnlyEntity),
                _ => self.source(mention).is_shared.then_some(Way::Shared(None)),
            };
            let all = 0..if way.is_some() { self.entities.len() } else { 0 };
            let allowed: Vec<usize> = all.filter(|&at| is_allowed(&self.entities[at])).collect();
            if self.entities.len() != 1 && allowed.is_empty() && !self.model.rules.is_empty() {
                self.doubts.push(Doubt::NothingToMatch { mention });
            }
            allowed.into_iter().for_each(|at| {
                self.entities[at].members.extend(way.map(|way| Member { mention, way }))
            });
        }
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
        .filter(|(it, _)| model.sources[it.mention.source as usize].is_distinct);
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
