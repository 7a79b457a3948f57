//! Equally strong links among groups of which some may not be joined.
//!
//! A group that fits two others which exclude each other joins neither. The rest are joined in
//! the order of their first records. Groups are looked up by their marks, so that a thousand
//! namesakes with a thousand tax numbers are not compared with one another.

use std::collections::BTreeMap;

use foldhash::{HashMap, HashMapExt, HashSet};
use smallvec::SmallVec;

use super::cluster::{GroupLink, Tie};
use super::veto::Marks;
use super::{Clusters, Edge, Vetoes};
use docschema_entities::Footing;

/// More rivals than this would not help whoever reviews the tie.
const MAX_RIVALS: usize = 20;

type Sharp = SmallVec<[(u32, u32); 4]>;
type Grounds = SmallVec<[u32; 4]>;

/// Groups with the same marks on one side of a link, each with its linked profile.
struct Class {
    marks: Marks,
    sharp: Sharp,
    members: Vec<(u32, u32)>,
}

#[derive(Default)]
struct Side {
    classes: Vec<Class>,
    /// The classes, by the grounds on which they have a sharp mark.
    by_grounds: BTreeMap<Grounds, Vec<usize>>,
    /// Built when first asked: of one set of grounds, the classes by their marks on some of them.
    by_marks: HashMap<(Grounds, Grounds), HashMap<Sharp, Vec<usize>>>,
}

impl Side {
    fn new(
        members: &[(u32, u32)],
        clusters: &Clusters,
        vetoes: &Vetoes<'_>,
        footing: Footing,
    ) -> Self {
        let (mut side, mut class_of) = (Self::default(), HashMap::new());
        for &(group, profile) in members {
            let marks = clusters.marks(group);
            let class = *class_of.entry(marks).or_insert_with(|| {
                let sharp = vetoes.sharp(marks, footing);
                let grounds = sharp.iter().map(|mark| mark.0).collect();
                side.by_grounds.entry(grounds).or_default().push(side.classes.len());
                side.classes.push(Class { marks: marks.clone(), sharp, members: Vec::new() });
                side.classes.len() - 1
            });
            side.classes[class].members.push((group, profile));
        }
        side
    }

    /// Visits the classes whose sharp marks do not exclude `sharp`, until `visit` returns false.
    fn each_possible(&mut self, sharp: &Sharp, mut visit: impl FnMut(&mut Class) -> bool) -> bool {
        for (grounds, classes) in &self.by_grounds {
            let shared: Sharp =
                sharp.iter().copied().filter(|mark| grounds.contains(&mark.0)).collect();
            let shared_grounds: Grounds = shared.iter().map(|mark| mark.0).collect();
            let index = self
                .by_marks
                .entry((grounds.clone(), shared_grounds.clone()))
                .or_insert_with(|| {
                    let mut index: HashMap<Sharp, Vec<usize>> = HashMap::new();
                    for &class in classes {
                        let marks = self.classes[class].sharp.iter().copied();
                        index
                            .entry(marks.filter(|it| shared_grounds.contains(&it.0)).collect())
                            .or_default()
                            .push(class);
                    }
                    index
                });
            if !index
                .get(&shared)
                .into_iter()
                .flatten()
                .all(|&class| visit(&mut self.classes[class]))
            {
                return false;
            }
        }
        true
    }
}

pub(super) struct Contest<'a> {
    clusters: &'a mut Clusters,
    vetoes: &'a Vetoes<'a>,
    footing: Footing,
    rule: u32,
    sides: Vec<Side>,
    /// For each group, the sides that it faces, each with its own linked profile.
    facing: BTreeMap<u32, Vec<(usize, u32)>>,
}

impl<'a> Contest<'a> {
    pub(super) fn new(
        clusters: &'a mut Clusters,
        links: &[GroupLink],
        vetoes: &'a Vetoes<'a>,
        footing: Footing,
        rule: u32,
    ) -> Self {
        let (mut sides, mut facing) = (Vec::new(), BTreeMap::<_, Vec<_>>::new());
        for link in links {
            let is_mutual = link.sides[0] == link.sides[1];
            for (own, other) in [(0, 1), (1, 0)].into_iter().take(if is_mutual { 1 } else { 2 }) {
                for &(group, profile) in &link.sides[own] {
                    facing.entry(group).or_default().push((sides.len(), profile));
                }
                sides.push(Side::new(&link.sides[other], clusters, vetoes, footing));
            }
        }
        Self { clusters, vetoes, footing, rule, sides, facing }
    }

    pub(super) fn settle(mut self) {
        let facing = std::mem::take(&mut self.facing);
        let tied: HashSet<u32> = facing
            .iter()
            .filter(|(group, faced)| self.is_torn(**group, faced))
            .map(|it| *it.0)
            .collect();
        // A rival that is torn itself settles nothing, unless no other is left to name.
        let named = |contest: &mut Self| -> Vec<Vec<Edge>> {
            let torn = facing.iter().filter(|(group, _)| tied.contains(group));
            torn.map(|(&group, faced)| contest.partners(group, faced, true)).collect()
        };
        let any_rivals = named(&mut self);
        for class in self.sides.iter_mut().flat_map(|side| &mut side.classes) {
            class.members.retain(|(group, _)| !tied.contains(group));
        }
        let settled_rivals = named(&mut self);
        let torn = facing.keys().filter(|group| tied.contains(group));
        for ((&group, any), settled) in torn.zip(any_rivals).zip(settled_rivals) {
            self.clusters
                .tie(Tie { group, rivals: if settled.is_empty() { any } else { settled } });
        }
        for (&group, faced) in facing.iter().filter(|(group, _)| !tied.contains(group)) {
            for edge in self.partners(group, faced, false) {
                let [a, b] = edge.profiles.map(|profile| self.clusters.group_of(profile));
                if !self.vetoes.clash(self.clusters.marks(a), self.clusters.marks(b), self.footing)
                {
                    self.clusters.join(edge);
                }
            }
        }
    }

    /// Whether the groups that this one could join exclude each other.
    fn is_torn(&mut self, group: u32, faced: &[(usize, u32)]) -> bool {
        let (own, vetoes, footing) = (self.clusters.marks(group), self.vetoes, self.footing);
        let (sharp, mut together) = (vetoes.sharp(own, footing), Marks::default());
        let mut fits_the_others = |class: &mut Class| {
            if own.includes(&class.marks) || vetoes.clash(own, &class.marks, footing) {
                return true;
            }
            let fits = !vetoes.clash(&together, &class.marks, footing);
            together.absorb(&class.marks);
            fits
        };
        !faced.iter().all(|&(side, _)| self.sides[side].each_possible(&sharp, &mut fits_the_others))
    }

    /// An edge to each other group that this one could join, in the order of those groups.
    fn partners(&mut self, group: u32, faced: &[(usize, u32)], is_for_review: bool) -> Vec<Edge> {
        let Self { clusters, vetoes, footing, rule, sides, .. } = self;
        let group = clusters.group_of(group);
        let own = clusters.marks(group).clone();
        let is_capped = is_for_review && !clusters.wants_all_rivals[group as usize];
        let (sharp, mut found) = (vetoes.sharp(&own, *footing), Vec::new());
        for &(side, profile) in faced {
            let mut visited = 0;
            sides[side].each_possible(&sharp, |class| {
                visited += 1;
                if !is_for_review {
                    // Members that have been joined since stand for one another.
                    class
                        .members
                        .iter_mut()
                        .for_each(|member| member.0 = clusters.group_of(member.0));
                    class.members.sort_unstable();
                    class.members.dedup_by_key(|member| member.0);
                }
                if !vetoes.clash(&own, &class.marks, *footing) {
                    let others = class.members.iter().filter(|member| member.0 != group);
                    let others = others.take(if is_capped { 2 } else { usize::MAX });
                    found.extend(others.map(|&(other, theirs)| (other, [profile, theirs])));
                }
                !is_capped || (found.len() < MAX_RIVALS && visited < 8 * MAX_RIVALS)
            });
        }
        found.sort_unstable();
        found.dedup_by_key(|(other, _)| *other);
        found.into_iter().map(|(_, profiles)| Edge { profiles, rule: Some(*rule) }).collect()
    }
}
