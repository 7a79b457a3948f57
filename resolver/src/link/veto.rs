//! What keeps two groups of mentions apart, whatever rule links them.

use std::ops::Range;

use foldhash::{HashMap, HashMapExt};
use smallvec::SmallVec;

use super::bridges::Bridges;
use super::{RulePlan, Table};
use docschema_entities::{EntityModel, Footing, RuleModel, Test};
use docschema_values::compare::Trust;

/// The values of a group that can clash: sorted pairs of a ground and a value.
#[derive(Debug, Clone, Default, PartialEq, Eq, Hash)]
pub(crate) struct Marks(SmallVec<[(u32, u32); 2]>);

/// The first of the grounds that are documents, and of those that are slots in names.
const SIDE_BY_SIDE: u32 = 1 << 30;
const BRIDGE: u32 = 1 << 31;

enum Ground {
    /// The verified identifiers of this field.
    Verified(usize),
    /// A `distinctOn` field whose different values all disagree.
    Plain,
    /// Days of birth, whether printed or encoded.
    Birth,
    Near(Test),
    /// `distinctOn` the parts of a name. Its values are profiles.
    Name(RulePlan),
    /// Names that are too unlike for a rule, and like enough for it to join them through a third.
    /// Its values are profiles, and its plans those of the rule and of one twice as forgiving.
    Slips(Box<[RulePlan; 2]>),
}

pub(crate) struct Vetoes<'a> {
    table: &'a Table,
    /// Each "different" decision is one further ground, after these.
    grounds: Vec<Ground>,
    bridges: Bridges<'a>,
}

impl Marks {
    pub(crate) fn insert(&mut self, mark: (u32, u32)) {
        if let Err(at) = self.0.binary_search(&mark) {
            self.0.insert(at, mark);
        }
    }

    pub(crate) fn absorb(&mut self, other: &Self) {
        other.0.iter().for_each(|&mark| self.insert(mark));
    }

    pub(crate) fn len(&self) -> usize {
        self.0.len()
    }

    fn has(&self, mark: &(u32, u32)) -> bool {
        self.0.binary_search(mark).is_ok()
    }

    pub(crate) fn includes(&self, other: &Self) -> bool {
        other.0.iter().all(|mark| self.has(mark))
    }

    /// The first of these grounds on which the two have different values.
    pub(crate) fn ground_against(&self, other: &Self, among: Range<u32>) -> Option<u32> {
        let differs = |mark: &&(u32, u32)| other.on(mark.0).iter().any(|theirs| theirs != *mark);
        self.0.iter().filter(|mark| among.contains(&mark.0)).find(differs).map(|mark| mark.0)
    }

    fn on(&self, ground: u32) -> &[(u32, u32)] {
        let rest = &self.0[self.0.partition_point(|mark| mark.0 < ground)..];
        &rest[..rest.partition_point(|mark| mark.0 == ground)]
    }
}

impl<'a> Vetoes<'a> {
    /// The vetoes of an entity type, and the marks of each profile.
    pub(crate) fn new(model: &EntityModel, table: &'a Table) -> (Self, Vec<Marks>) {
        let mut vetoes = Self { table, grounds: Vec::new(), bridges: Bridges::default() };
        let mut marks = vec![Marks::default(); table.profile_count() as usize];
        let mut add = |ground: Ground, value_of: &mut dyn FnMut(u32) -> Option<u32>| {
            let at = vetoes.grounds.len() as u32;
            vetoes.grounds.push(ground);
            (0..)
                .zip(&mut marks)
                .for_each(|(profile, marks)| marks.0.extend(value_of(profile).map(|it| (at, it))));
        };
        for field in
            (0..model.fields.len()).filter(|&field| model.fields[field].is_unique_identifier)
        {
            let is_verified = |id: &u32| table.value(field, *id).trust == Trust::CheckDigit;
            add(Ground::Verified(field), &mut |profile| {
                table.id(profile, field).filter(is_verified)
            });
        }
        let (names, others): (Vec<Test>, Vec<Test>) =
            model.distinct_on.iter().partition(|it| table.names.has_part(it.field));
        for test in others {
            let values = table.values(test.field);
            let is_plain = values
                .iter()
                .skip(1)
                .all(|it| it.is_plain() && (test.threshold == 0.0 || it.is_exact()));
            let mut first_with_key = HashMap::new();
            add(if is_plain { Ground::Plain } else { Ground::Near(test) }, &mut |profile| {
                let id = table.tested_id(profile, &test)?;
                Some(if is_plain {
                    *first_with_key.entry(values[id as usize].key()).or_insert(id)
                } else {
                    id
                })
            });
        }
        if let Some((given, family)) = table.names.parts.filter(|_| !names.is_empty()) {
            let (name, all, of) = (Default::default(), Vec::new(), Vec::new());
            let rule = RuleModel {
                name,
                all,
                if_present: names,
                of,
                at_least: 0,
                footing: Footing::Ordinary,
                forgives_slips: false,
            };
            let mut first_with_name = HashMap::new();
            add(Ground::Name(RulePlan::new(&rule, 0, table)), &mut |profile| {
                let ids = [Some(given), Some(family), table.names.full]
                    .map(|field| table.id(profile, field?));
                ids.iter()
                    .any(Option::is_some)
                    .then(|| *first_with_name.entry(ids).or_insert(profile))
            });
        }
        for rule in model.rules.iter().filter(|rule| rule.forgives_slips) {
            let forgiving = |times: f64| {
                let all = rule
                    .all
                    .iter()
                    .map(|&it| Test { threshold: (times * it.threshold).min(1.0), ..it });
                let names = RuleModel {
                    all: all.collect(),
                    if_present: Vec::new(),
                    of: Vec::new(),
                    at_least: 0,
                    ..rule.clone()
                };
                RulePlan::new(&names, 0, table)
            };
            let mut first_with_name = HashMap::new();
            add(Ground::Slips(Box::new([1.0, 2.0].map(forgiving))), &mut |profile| {
                let fields = rule.all.iter().map(|it| it.field).chain(table.names.full);
                let ids: SmallVec<[_; 3]> = fields.map(|field| table.id(profile, field)).collect();
                ids.iter()
                    .any(Option::is_some)
                    .then(|| *first_with_name.entry(ids).or_insert(profile))
            });
        }
        if model.rules.iter().any(|rule| rule.footing == Footing::Name) {
            let mark =
                |profile: u32, slot, word| marks[profile as usize].insert((BRIDGE + slot, word));
            vetoes.bridges = Bridges::new(table, mark);
        }
        for &(profile, day) in &table.births {
            marks[profile as usize].insert((vetoes.grounds.len() as u32, day.number()));
        }
        vetoes.grounds.push(Ground::Birth);
        (vetoes, marks)
    }

    /// Keeps apart the profiles that one document names side by side. Each such document is a
    /// ground after those of the decisions.
    pub(crate) fn side_by_side_mark(document: u32, profile: u32) -> (u32, u32) {
        (SIDE_BY_SIDE + document, profile)
    }

    /// The ground on which one "different" decision keeps its members apart.
    pub(crate) fn decision_ground(&self, decision: usize) -> u32 {
        (self.grounds.len() + decision) as u32
    }

    /// Whether each group has a value that the other lacks, and these two disagree. A value that
    /// both hold is no ground: only a decision or a decisive rule can have put it beside another.
    pub(crate) fn clash(&self, a: &Marks, b: &Marks, footing: Footing) -> bool {
        let (few, many) = if a.len() <= b.len() { (a, b) } else { (b, a) };
        let mut own = few.0.iter().filter(|mark| !many.has(mark) && self.applies(mark.0, footing));
        own.any(|&(ground, ours)| {
            many.on(ground)
                .iter()
                .any(|theirs| !few.has(theirs) && self.disagree(ground, ours, theirs.1))
        })
    }

    /// Whether a decision parts two groups, or a document that names them side by side.
    pub(crate) fn are_told_apart(&self, a: &Marks, b: &Marks) -> bool {
        a.ground_against(b, self.grounds.len() as u32..BRIDGE).is_some()
    }

    pub(crate) fn has_verified(&self, marks: &Marks) -> bool {
        self.verified(marks).next().is_some()
    }

    /// Each verified identifier, as its field and its value.
    pub(crate) fn verified(&self, marks: &Marks) -> impl Iterator<Item = (usize, u32)> {
        marks.0.iter().filter_map(|&(ground, value)| match self.grounds.get(ground as usize) {
            Some(&Ground::Verified(field)) => Some((field, value)),
            _ => None,
        })
    }

    /// The marks that clash with every other value on their ground, and are the only one there.
    pub(crate) fn sharp(&self, marks: &Marks, footing: Footing) -> SmallVec<[(u32, u32); 4]> {
        let is_sharp = |ground: u32| {
            let is_equality = !matches!(
                self.grounds.get(ground as usize),
                Some(Ground::Near(_) | Ground::Name(_) | Ground::Slips(_))
            );
            // Indexing by the grounds of single documents would give every group an index of its own.
            is_equality && ground < SIDE_BY_SIDE && self.applies(ground, footing)
        };
        let alone =
            marks.0.chunk_by(|a, b| a.0 == b.0).filter(|same| same.len() == 1).map(|same| same[0]);
        alone.filter(|mark| is_sharp(mark.0)).collect()
    }

    fn applies(&self, ground: u32, footing: Footing) -> bool {
        match self.grounds.get(ground as usize) {
            None if ground >= BRIDGE => matches!(footing, Footing::Name | Footing::Slip),
            Some(Ground::Slips(_)) => footing == Footing::Slip,
            Some(Ground::Verified(_)) => true,
            None if ground < SIDE_BY_SIDE => true,
            _ => footing != Footing::Decisive,
        }
    }

    fn disagree(&self, ground: u32, a: u32, b: u32) -> bool {
        match self.grounds.get(ground as usize) {
            Some(Ground::Near(test)) => {
                let value = |id| self.table.value(test.field, id);
                value(a).agreement(value(b), test.threshold).is_none()
            }
            Some(Ground::Name(plan)) => plan.best_match(self.table, a, b).is_none(),
            Some(Ground::Slips(plans)) => {
                let holds = |at: usize| plans[at].best_match(self.table, a, b).is_some();
                !holds(0) && holds(1)
            }
            None if ground >= BRIDGE => self.bridges.are_two_people(ground - BRIDGE, a, b),
            _ => true,
        }
    }
}
