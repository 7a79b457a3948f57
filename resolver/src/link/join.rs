//! Finds every pair of profiles that a rule links, by splitting them on one field after another.
//!
//! What is left after the last field is linked whole, as one set against another, so that a value
//! shared by many profiles costs their number and not its square.

use std::ops::Range;

use rayon::prelude::*;

use super::plan::{Demand, Step, Steps, Strength, finish};
use super::{RulePlan, Search, Table};
use docschema_values::compare::{Value, agreeing_pairs};

/// Below this many pairs, comparing them all is cheaper than splitting further.
const MAX_DIRECT_PAIRS: usize = if cfg!(test) { 1 } else { 64 };

/// Every profile of one side is linked to every profile of the other; the sides may be the same.
#[derive(Debug, Clone)]
pub(crate) struct Link {
    pub(crate) strength: Strength,
    sides: [Range<u32>; 2],
}

/// Links, strongest first. A pair may stand again at a weaker strength, which changes nothing.
#[derive(Debug, Default)]
pub(crate) struct Links {
    pub(crate) links: Vec<Link>,
    profiles: Vec<u32>,
}

impl Links {
    pub(crate) fn sides(&self, link: &Link) -> [&[u32]; 2] {
        link.sides.clone().map(|side| &self.profiles[side.start as usize..side.end as usize])
    }

    fn add(&mut self, strength: Strength, table: &Table, left: &[u32], right: Option<&[u32]>) {
        let mut all =
            left.iter().chain(right.unwrap_or_default()).map(|&row| table.profile_of(row));
        if all.next().is_none_or(|first| all.all(|other| other == first)) {
            return;
        }
        let mut side = |rows: &[u32]| {
            let start = self.profiles.len() as u32;
            self.profiles.extend(rows.iter().map(|&row| table.profile_of(row)));
            start..self.profiles.len() as u32
        };
        let left = side(left);
        let right = right.map_or(left.clone(), side);
        self.links.push(Link { strength, sides: [left, right] });
    }

    fn merged(parts: Vec<Self>) -> Self {
        let mut all = Self::default();
        for Self { links, profiles } in parts {
            let offset = all.profiles.len() as u32;
            let moved = |side: Range<u32>| side.start + offset..side.end + offset;
            all.links.extend(
                links.into_iter().map(|link| Link { sides: link.sides.map(moved), ..link }),
            );
            all.profiles.extend(profiles);
        }
        all.links.sort_by_key(|link| link.strength);
        all
    }
}

/// The links among all profiles.
pub(crate) fn links_within(table: &Table, plans: &[RulePlan], search: Search) -> Links {
    find(table, plans, search, &(0..table.profile_count()).collect::<Vec<_>>(), None)
}

/// The links from some profiles to others. `left` is each link's first side.
pub(crate) fn links_between(
    table: &Table,
    plans: &[RulePlan],
    search: Search,
    left: &[u32],
    right: &[u32],
) -> Links {
    find(table, plans, search, left, Some(right))
}

/// Steps, and the rows to take them on.
type Task<'a> = (&'a Steps, &'a [u32], Option<&'a [u32]>);

fn find(
    table: &Table,
    plans: &[RulePlan],
    search: Search,
    left: &[u32],
    right: Option<&[u32]>,
) -> Links {
    let readings = |profiles: &[u32], only_full: bool| -> Vec<u32> {
        let chosen =
            profiles.iter().filter(|&&profile| !only_full || table.has_only_full_name(profile));
        chosen.flat_map(|&profile| table.readings(profile)).collect()
    };
    let (left_readings, right_readings) =
        (readings(left, false), right.map(|it| readings(it, false)));
    let (left_full, right_full) = (readings(left, true), right.map(|it| readings(it, true)));
    let mut tasks: Vec<Task<'_>> = Vec::new();
    for plan in plans {
        tasks.push((&plan.as_written, left, right));
        if let Some((one_reread, both_reread)) = &plan.reread {
            tasks.push((one_reread, &left_readings, right.or(Some(left))));
            tasks.extend(
                right_readings.as_deref().map(|readings| (one_reread, left, Some(readings))),
            );
            tasks.push((both_reread, &left_full, right_full.as_deref()));
        }
    }
    let run = |(steps, left, right): Task<'_>| {
        let mut join = Join { table, search, found: Links::default() };
        // A row that lacks a needed value goes first, or a wide search by name would be for nothing.
        let may_agree = |rows: &[u32]| -> Vec<u32> {
            let needed = || steps.steps.iter().filter(|step| step.demand == Demand::Agree);
            rows.iter()
                .copied()
                .filter(|&row| needed().all(|step| table.tested_id(row, &step.test).is_some()))
                .collect()
        };
        join.split(
            &steps.steps,
            &may_agree(left),
            right.map(may_agree).as_deref(),
            steps.at_least,
            steps.start,
        );
        join.found
    };
    Links::merged(tasks.into_par_iter().map(run).collect())
}

struct Join<'a> {
    table: &'a Table,
    search: Search,
    found: Links,
}

/// Rows by their value of one field.
struct Groups<'a> {
    values: Vec<&'a Value>,
    /// Where each value's rows start, and where the last one's end.
    starts: Vec<u32>,
    /// The rows that have a value, then those that have none.
    rows: Vec<u32>,
}

impl<'a> Groups<'a> {
    fn new(table: &'a Table, step: &Step, rows: &[u32]) -> Self {
        let keyed =
            rows.iter().map(|&row| (table.tested_id(row, &step.test).unwrap_or(u32::MAX), row));
        let mut keyed: Vec<(u32, u32)> = keyed.collect();
        keyed.sort_unstable();
        let (mut values, mut starts) = (Vec::new(), vec![0]);
        for group in keyed.chunk_by(|a, b| a.0 == b.0).filter(|group| group[0].0 != u32::MAX) {
            values.push(table.value(step.test.field, group[0].0));
            starts.push(starts[starts.len() - 1] + group.len() as u32);
        }
        Self { values, starts, rows: keyed.into_iter().map(|(_, row)| row).collect() }
    }

    fn rows_of(&self, value: usize) -> &[u32] {
        &self.rows[self.starts[value] as usize..self.starts[value + 1] as usize]
    }

    fn present_and_absent(&self) -> (&[u32], &[u32]) {
        self.rows.split_at(self.starts[self.values.len()] as usize)
    }
}

impl Join<'_> {
    /// With no `right`, the pairs are those within `left`.
    fn split(
        &mut self,
        steps: &[Step],
        left: &[u32],
        right: Option<&[u32]>,
        needed: usize,
        strength: Strength,
    ) {
        let pairs = right.map_or(left.len() * left.len().saturating_sub(1) / 2, |right| {
            left.len() * right.len()
        });
        if pairs == 0 || steps.iter().filter(|step| step.counts).count() < needed {
            return;
        }
        if self.search == Search::AllPairs {
            return self.compare_all(steps, left, right, needed, strength);
        }
        let Some((step, rest)) =
            steps.split_first().filter(|(step, _)| needed > 0 || step.demand != Demand::Nothing)
        else {
            return self.found.add(strength, self.table, left, right);
        };
        if pairs <= MAX_DIRECT_PAIRS {
            return self.compare_all(steps, left, right, needed, strength);
        }
        let ours = Groups::new(self.table, step, left);
        let theirs = right.map(|right| Groups::new(self.table, step, right));
        let others = theirs.as_ref().unwrap_or(&ours);
        let still_needed = needed.saturating_sub(step.counts.into());
        agreeing_pairs(
            &ours.values,
            theirs.as_ref().map(|it| &it.values[..]),
            step.test.threshold,
            |a, b, closeness| {
                let partners = (right.is_some() || a != b).then(|| others.rows_of(b));
                if step.test.accepts(&closeness) {
                    self.split(
                        rest,
                        ours.rows_of(a),
                        partners,
                        still_needed,
                        strength.with(closeness),
                    );
                }
            },
        );
        match step.demand {
            Demand::Agree => {}
            Demand::Nothing => self.split(rest, left, right, needed, strength),
            Demand::NotDisagree => {
                let (present, absent) = ours.present_and_absent();
                self.split(rest, absent, right, needed, strength);
                self.split(rest, present, Some(others.present_and_absent().1), needed, strength);
            }
        }
    }

    fn compare_all(
        &mut self,
        steps: &[Step],
        left: &[u32],
        right: Option<&[u32]>,
        needed: usize,
        strength: Strength,
    ) {
        for (at, &a) in left.iter().enumerate() {
            for &b in right.unwrap_or(&left[at + 1..]) {
                if let Some(strength) = finish(self.table, steps, a, b, needed, strength) {
                    self.found.add(strength, self.table, &[a], Some(&[b]));
                }
            }
        }
    }
}
