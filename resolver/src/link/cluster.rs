//! Joins linked profiles into groups, strongest link first.

use super::contested::Contest;
use super::join::Link;
use super::veto::Marks;
use super::{Links, Vetoes};
use docschema_entities::{Footing, RuleModel};

/// Two profiles, and the rule that links them; no rule stands for a person's decision.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Edge {
    pub(crate) profiles: [u32; 2],
    pub(crate) rule: Option<u32>,
}

/// A group that fits groups which cannot be one entity.
#[derive(Debug)]
pub(crate) struct Tie {
    pub(crate) group: u32,
    /// From a profile of the group to one of each rival.
    pub(crate) rivals: Vec<Edge>,
}

/// Disjoint sets, each known by its least member, so that no order of joining shows.
#[derive(Debug, Clone)]
pub(crate) struct Sets(Vec<u32>);

impl Sets {
    pub(crate) fn new(count: usize) -> Self {
        Self((0..count as u32).collect())
    }

    pub(crate) fn root(&mut self, mut member: u32) -> u32 {
        while self.0[member as usize] != member {
            let grandparent = self.0[self.0[member as usize] as usize];
            self.0[member as usize] = grandparent;
            member = grandparent;
        }
        member
    }

    /// Joins two roots, and returns the one that remains and the one that does not.
    pub(crate) fn join(&mut self, a: u32, b: u32) -> (usize, usize) {
        self.0[a.max(b) as usize] = a.min(b);
        (a.min(b) as usize, a.max(b) as usize)
    }
}

pub(crate) struct Clusters {
    groups: Sets,
    /// By group.
    marks: Vec<Marks>,
    /// By group: it is in a tie, and takes no weaker link.
    is_tied: Vec<bool>,
    /// By profile: every rival of a tie is wanted, not only the first few.
    pub(crate) wants_all_rivals: Vec<bool>,
    /// A spanning forest: the links that joined groups.
    pub(crate) edges: Vec<Edge>,
    pub(crate) ties: Vec<Tie>,
}

/// One link with its sides as groups: each group once, with the profile by which it is linked.
pub(super) struct GroupLink {
    pub(super) sides: [smallvec::SmallVec<[(u32, u32); 1]>; 2],
}

impl GroupLink {
    fn groups(&self) -> impl Iterator<Item = u32> {
        self.sides.iter().flatten().map(|&(group, _)| group)
    }
}

impl Clusters {
    pub(crate) fn new(marks: Vec<Marks>) -> Self {
        let count = marks.len();
        Self {
            groups: Sets::new(count),
            marks,
            is_tied: vec![false; count],
            wants_all_rivals: vec![false; count],
            edges: Vec::new(),
            ties: Vec::new(),
        }
    }

    pub(crate) fn group_of(&mut self, profile: u32) -> u32 {
        self.groups.root(profile)
    }

    pub(crate) fn marks(&self, group: u32) -> &Marks {
        &self.marks[group as usize]
    }

    pub(crate) fn mark(&mut self, profile: u32, mark: (u32, u32)) {
        self.marks[profile as usize].insert(mark);
    }

    pub(crate) fn is_tied(&self, group: u32) -> bool {
        self.is_tied[group as usize]
    }

    pub(super) fn tie(&mut self, tie: Tie) {
        self.is_tied[tie.group as usize] = true;
        self.ties.push(tie);
    }

    /// Joins the groups of an edge's profiles, with no regard to vetoes.
    pub(crate) fn join(&mut self, edge: Edge) {
        let [a, b] = edge.profiles.map(|profile| self.group_of(profile));
        if a != b {
            let (kept, gone) = self.groups.join(a, b);
            if self.marks[kept].len() < self.marks[gone].len() {
                self.marks.swap(kept, gone);
            }
            let absorbed = std::mem::take(&mut self.marks[gone]);
            self.marks[kept].absorb(&absorbed);
            self.wants_all_rivals[kept] |= self.wants_all_rivals[gone];
            self.edges.push(edge);
        }
    }

    /// Links of equal strength are taken together, so that none of them wins by coming first.
    pub(crate) fn apply(&mut self, links: &Links, rules: &[RuleModel], vetoes: &Vetoes<'_>) {
        let mut reach = Sets::new(self.marks.len());
        for level in links.links.chunk_by(|a, b| a.strength == b.strength) {
            let rule = level[0].strength.rule;
            let is_slip = rules[rule as usize].forgives_slips && level[0].strength.distance > 0;
            let footing = if is_slip { Footing::Slip } else { rules[rule as usize].footing };
            let open = level.iter().filter_map(|link| self.open_link(links, link, vetoes, footing));
            let mut open: Vec<GroupLink> = open.collect();
            for link in &open {
                for group in link.groups() {
                    let (first, other) = (reach.root(link.sides[0][0].0), reach.root(group));
                    reach.join(first, other);
                }
            }
            let mut order: Vec<(u32, usize)> = open
                .iter()
                .enumerate()
                .map(|(at, link)| (reach.root(link.sides[0][0].0), at))
                .collect();
            order.sort_unstable();
            open.iter()
                .flat_map(GroupLink::groups)
                .for_each(|group| reach.0[group as usize] = group);
            for component in order.chunk_by(|a, b| a.0 == b.0) {
                let take = |&(_, at): &(u32, usize)| GroupLink {
                    sides: std::mem::take(&mut open[at].sides),
                };
                let component: Vec<GroupLink> = component.iter().map(take).collect();
                if self.is_free_of_vetoes(&component, vetoes, footing) {
                    component.iter().for_each(|link| self.join_whole(link, rule));
                } else {
                    Contest::new(self, &component, vetoes, footing, rule).settle();
                }
            }
        }
    }

    /// The link between groups, unless it can no longer join any.
    fn open_link(
        &mut self,
        links: &Links,
        link: &Link,
        vetoes: &Vetoes<'_>,
        footing: Footing,
    ) -> Option<GroupLink> {
        let sides = links.sides(link).map(|profiles| {
            let mut side: smallvec::SmallVec<_> =
                profiles.iter().map(|&it| (self.groups.root(it), it)).collect();
            side.retain(|(group, _)| !self.is_tied[*group as usize]);
            side.sort_unstable();
            side.dedup_by_key(|(group, _)| *group);
            side
        });
        let is_open = match (&sides[0][..], &sides[1][..]) {
            ([], _) | (_, []) => false,
            ([(a, _)], [(b, _)]) => {
                a != b && !vetoes.clash(self.marks(*a), self.marks(*b), footing)
            }
            _ => true,
        };
        is_open.then_some(GroupLink { sides })
    }

    fn is_free_of_vetoes(
        &self,
        component: &[GroupLink],
        vetoes: &Vetoes<'_>,
        footing: Footing,
    ) -> bool {
        let mut all: Vec<&Marks> =
            component.iter().flat_map(GroupLink::groups).map(|it| self.marks(it)).collect();
        all.sort_by_key(|marks| std::cmp::Reverse(marks.len()));
        let mut together = Marks::default();
        all.into_iter().all(|marks| {
            let fits = !vetoes.clash(&together, marks, footing);
            together.absorb(marks);
            fits
        })
    }

    fn join_whole(&mut self, link: &GroupLink, rule: u32) {
        for (side, other) in [(0, 1), (1, 0)] {
            let partner = link.sides[other][0].1;
            for &(_, profile) in &link.sides[side] {
                self.join(Edge { profiles: [profile, partner], rule: Some(rule) });
            }
        }
    }
}
