//! Chooses among a page's figures by the sums that its type demands.

use std::collections::HashSet;

use docschema_layout::{Class, FieldId, Given, Strength};
use docschema_spec::{Check, Rule};
use rust_decimal::Decimal;
use serde_json::Value;

use super::Values;
use super::reader::{Reader, decimal};

const MAX_CANDIDATES: usize = 6;
/// Every choice of figures is tried, so their number is bounded.
const MAX_CHOICES: usize = 2000;

/// The paths of each sum that holds in these values, or `None` if one does not.
pub(super) type Judge<'a> = &'a dyn Fn(&Values) -> Option<Vec<Vec<String>>>;

/// A figure that a field may have.
struct Candidate {
    value: Value,
    number: Option<Decimal>,
    start: usize,
    has_sure_label: bool,
}

fn candidates(reader: &Reader<'_>, field: FieldId) -> Vec<Candidate> {
    let mut all: Vec<&Given> = reader.layout.given(field).iter().rev().collect();
    all.sort_by_key(|it| std::cmp::Reverse((!it.tie.is_shared, it.tie.strength)));
    let is_settled =
        all.first().is_some_and(|it| it.tie.strength == Strength::Exact && !it.tie.is_shared);
    all.retain(|it| !is_settled || it.tie.strength == Strength::Exact);
    let mut found: Vec<Candidate> = Vec::new();
    for given in all {
        let is_new = |value: &Value| {
            found.len() < MAX_CANDIDATES && found.iter().all(|it| it.number != decimal(value))
        };
        let has_sure_label = given.tie.strength > Strength::Loose && !given.tie.is_shared;
        let candidate = |value| Candidate {
            number: decimal(&value),
            value,
            start: given.span.start,
            has_sure_label,
        };
        found.extend(reader.value(given).filter(is_new).map(candidate));
    }
    found
}

/// Where a sum of three figures or more holds for one choice of them only, that choice is right,
/// however loose its labels are.
pub(super) fn settle(reader: &Reader<'_>, rules: &[Rule], judge: Judge<'_>, values: &mut Values) {
    let labels = reader.layout.labels();
    for rule in
        rules.iter().filter(|it| it.for_each.is_none() && matches!(it.check, Check::Sum { .. }))
    {
        let paths = rule.check.needed();
        let is_plain = |it: &FieldId| {
            reader.slot(*it).list.is_none() && reader.slot(*it).class == Class::Amount
        };
        let options =
            paths.iter().map(|path| Some(candidates(reader, labels.field(path).filter(is_plain)?)));
        let Some(options) = options.collect::<Option<Vec<_>>>().filter(|it| it.len() >= 3) else {
            continue;
        };
        let count = options.iter().try_fold(1_usize, |count, it| count.checked_mul(it.len()));
        let adjustments = values.only(&rule.check.adjustments());
        let holding =
            (0..count.filter(|it| *it <= MAX_CHOICES).unwrap_or(0)).filter_map(|number| {
                let choice = nth_choice(&options, number);
                let mut tried = adjustments.clone();
                paths.iter().zip(&choice).for_each(|(path, it)| tried.set(path, it.value.clone()));
                let is_apart =
                    choice.iter().map(|it| it.start).collect::<HashSet<_>>().len() == choice.len();
                let holds = || {
                    judge(&tried).is_some_and(|sums| {
                        sums.iter().any(|it| it.iter().eq(paths.iter().copied()))
                    })
                };
                // With a zero in it, a sum holds for any two figures that are alike.
                let is_telling = choice.iter().all(|it| it.number != Some(Decimal::ZERO))
                    || choice.iter().filter(|it| it.has_sure_label).count() + 1 >= choice.len();
                (is_apart && is_telling && holds()).then_some(choice)
            });
        let holding: Vec<Vec<&Candidate>> = holding.collect();
        for (at, path) in paths.iter().enumerate() {
            if let Some(first) = holding
                .first()
                .filter(|first| holding.iter().all(|it| it[at].number == first[at].number))
            {
                values.set(path, first[at].value.clone());
            }
        }
    }
}

fn nth_choice(options: &[Vec<Candidate>], mut number: usize) -> Vec<&Candidate> {
    let pick = |all| {
        let all: &Vec<Candidate> = all;
        let candidate = &all[number % all.len()];
        number /= all.len();
        candidate
    };
    options.iter().map(pick).collect()
}
