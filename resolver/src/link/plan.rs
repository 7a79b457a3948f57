//! A match rule as a list of steps, and its verdict on one pair.

use smallvec::SmallVec;

use super::Table;
use super::table::HIDDEN;
use docschema_entities::{RuleModel, Test};
use docschema_values::compare::Closeness;

/// How good a link is; less is stronger.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Strength {
    pub(crate) rule: u32,
    /// The sum over the fields that counted, in millionths.
    pub(crate) distance: u32,
    looseness: u16,
    /// Minus the number of fields that counted.
    lack_of_evidence: i16,
}

impl Strength {
    pub(super) fn with(self, closeness: Closeness) -> Self {
        Self {
            distance: self.distance.saturating_add(closeness.distance),
            looseness: self.looseness.saturating_add(closeness.is_loose.into()),
            lack_of_evidence: self.lack_of_evidence.saturating_sub(1),
            ..self
        }
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Demand {
    Agree,
    NotDisagree,
    Nothing,
}

#[derive(Debug, Clone, Copy)]
pub(super) struct Step {
    pub(super) test: Test,
    pub(super) demand: Demand,
    /// An agreement counts towards `atLeast`.
    pub(super) counts: bool,
}

/// The steps for one pair of readings, the most telling first.
#[derive(Debug, Clone)]
pub(super) struct Steps {
    pub(super) steps: Vec<Step>,
    pub(super) at_least: usize,
    pub(super) start: Strength,
}

/// One rule, planned for one table.
pub(crate) struct RulePlan {
    /// For two names as they are written.
    pub(super) as_written: Steps,
    /// For another reading of one name against the other as written, and for two full names.
    /// Both parts must agree then, or Mario Rossi would share a given name with Luca Mario.
    pub(super) reread: Option<(Steps, Steps)>,
}

/// The best way in which a rule holds for two profiles.
pub(crate) struct Match<'a> {
    pub(crate) strength: Strength,
    steps: &'a Steps,
    rows: (u32, u32),
}

impl RulePlan {
    pub(crate) fn new(rule: &RuleModel, position: usize, table: &Table) -> Self {
        let mut steps: Vec<Step> = Vec::new();
        for (tests, demand) in [(&rule.all, Demand::Agree), (&rule.if_present, Demand::NotDisagree)]
        {
            steps.extend(tests.iter().map(|&test| Step { test, demand, counts: false }));
        }
        for &test in &rule.of {
            match steps.iter_mut().find(|step| step.test == test && !step.counts) {
                Some(step) => step.counts = true,
                None => steps.push(Step { test, demand: Demand::Nothing, counts: true }),
            }
        }
        let start = Strength { rule: position as u32, ..Strength::default() };
        let planned = |mut steps: Vec<Step>, start| {
            steps.sort_by_key(|step| {
                let values = table.values(step.test.field);
                let is_fuzzy =
                    step.test.threshold > 0.0 && !values.last().is_some_and(|it| it.is_exact());
                // Exact fields split a block cheaply, unless they have hardly any values.
                (step.demand, values.len() < 32, is_fuzzy, std::cmp::Reverse(values.len()))
            });
            Steps { steps, at_least: rule.at_least, start }
        };
        let name_step = steps.iter().find(|step| table.names.has_part(step.test.field)).copied();
        let reread = table.names.parts.zip(name_step).map(|((given, family), name_step)| {
            let mut both = steps.clone();
            for field in [given, family]
                .into_iter()
                .filter(|it| !steps.iter().any(|step| step.test.field == *it))
            {
                both.push(Step {
                    test: Test { field, ..name_step.test },
                    counts: false,
                    ..name_step
                });
            }
            let name_tests = steps.iter().filter(|step| table.names.has_part(step.test.field));
            let strictest = name_tests.map(|step| step.test.threshold).fold(1.0, f64::min);
            let mut exact = both.clone();
            for (step, exact) in
                both.iter_mut().zip(&mut exact).filter(|it| table.names.has_part(it.0.test.field))
            {
                (step.demand, exact.demand) = (Demand::Agree, Demand::Agree);
                // A given name may now stand where the looser threshold of a family name applies.
                (step.test.threshold, exact.test.threshold) = (strictest, 0.0);
            }
            let start = Strength { looseness: 1, ..start };
            (planned(both, start), planned(exact, start))
        });
        Self { as_written: planned(steps, start), reread }
    }

    pub(crate) fn best_match(&self, table: &Table, a: u32, b: u32) -> Option<Match<'_>> {
        let mut pairs: SmallVec<[(&Steps, u32, u32); 4]> = SmallVec::new();
        pairs.push((&self.as_written, a, b));
        if let Some((one_reread, both_reread)) = &self.reread {
            pairs.extend(table.readings(a).map(|row| (one_reread, row, b)));
            pairs.extend(table.readings(b).map(|row| (one_reread, a, row)));
            if table.has_only_full_name(a) && table.has_only_full_name(b) {
                pairs.extend(
                    table
                        .readings(a)
                        .flat_map(|x| table.readings(b).map(move |y| (both_reread, x, y))),
                );
            }
        }
        let holds = |(steps, a, b): (&'_ Steps, u32, u32)| {
            finish(table, &steps.steps, a, b, steps.at_least, steps.start)
        };
        let matches = pairs.into_iter().filter_map(|pair| {
            Some(Match { strength: holds(pair)?, steps: pair.0, rows: (pair.1, pair.2) })
        });
        matches.min_by_key(|found| found.strength)
    }
}

impl Match<'_> {
    /// Whether the names agreed only with the parts of one exchanged, or cut from a full name.
    pub(crate) fn is_reread(&self) -> bool {
        self.steps.start.looseness > 0
    }

    /// Each field that agreed, with its distance, in the entity's order of fields.
    pub(crate) fn agreements(&self, table: &Table) -> SmallVec<[(usize, u32); 8]> {
        let agreement = |step: &Step| {
            Some((step.test.field, compare(table, &step.test, self.rows.0, self.rows.1)??.distance))
        };
        let mut agreements: SmallVec<[_; 8]> =
            self.steps.steps.iter().filter_map(agreement).collect();
        agreements.sort_unstable();
        agreements.dedup_by_key(|(field, _)| *field);
        agreements
    }
}

/// `None` when a value is absent, and `Some(None)` when the two disagree.
#[inline]
fn compare(table: &Table, test: &Test, a: u32, b: u32) -> Option<Option<Closeness>> {
    let (a, b) = (table.tested_id(a, test)?, table.tested_id(b, test)?);
    if a == b && a != HIDDEN {
        return Some(Some(Closeness::default()));
    }
    let closeness =
        table.value(test.field, a).agreement(table.value(test.field, b), test.threshold);
    Some(closeness.filter(|it| test.accepts(it)))
}

/// Takes the remaining steps for one pair of rows. Of the fields that only count, the closest
/// `needed` make the strength.
#[inline]
pub(super) fn finish(
    table: &Table,
    steps: &[Step],
    a: u32,
    b: u32,
    mut needed: usize,
    mut strength: Strength,
) -> Option<Strength> {
    let mut optional = SmallVec::<[Closeness; 8]>::new();
    for (at, step) in steps.iter().enumerate() {
        if step.demand == Demand::Nothing
            && (needed == 0 || optional.len() + steps.len() - at < needed)
        {
            break;
        }
        match (compare(table, &step.test, a, b), step.demand) {
            (Some(Some(closeness)), Demand::Nothing) => optional.push(closeness),
            (Some(Some(closeness)), _) => {
                strength = strength.with(closeness);
                needed = needed.saturating_sub(step.counts.into());
            }
            (_, Demand::Agree) | (Some(None), Demand::NotDisagree) => return None,
            _ => {}
        }
    }
    optional.sort_unstable();
    Some(
        optional
            .get(..needed)?
            .iter()
            .fold(strength, |strength, closeness| strength.with(*closeness)),
    )
}
