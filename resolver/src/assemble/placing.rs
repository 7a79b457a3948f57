//! Which groups become entities, and where each mention goes.

use foldhash::{HashMap, HashSet};

use super::groups::{Doubt, EntityGroup, Grouping, Member, Way};
use crate::link::{Edge, Vetoes};
use docschema_entities::Footing;

impl Grouping<'_> {
    /// `with_role` holds the mentions that a person gave to this type, and `verified` the tied
    /// groups that have a verified identifier.
    pub(super) fn form_entities(&mut self, with_role: &HashSet<usize>, verified: &HashSet<u32>) {
        let mentions = 0..self.sightings.len() as u32;
        let mut is_decided = vec![false; self.group_of.len()];
        let decisions = self.clusters.edges.iter().filter(|edge| edge.rule.is_none());
        decisions
            .flat_map(|edge| edge.profiles)
            .for_each(|profile| is_decided[profile as usize] = true);
        let (placed, blank): (Vec<u32>, Vec<u32>) = mentions.partition(|&at| {
            let (profile, fields) = (self.profile(at), &self.model.fields);
            // The table is quicker to ask, and lacks only values that fold to nothing.
            is_decided[profile as usize]
                || (0..fields.len())
                    .any(|it| fields[it].can_link && self.table.id(profile, it).is_some())
                || self.sightings[at as usize].mention.cells.iter().any(|cell| {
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
        self.entities.reserve_exact(order.len());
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
        let rank =
            |at: u32| (self.source(at).has_rival_creator, self.sightings[at as usize].source, at);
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
        creators.sort_by_key(|&at| self.sightings[at as usize].source);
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
                    || !vetoes.clash(marks(mention), marks(entity.founder), Footing::Ordinary)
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
