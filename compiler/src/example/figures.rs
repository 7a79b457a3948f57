//! Figures that meet every sum and product.
//!
//! A relation with one open figure gives that figure. When none has just one, a figure of the
//! first open relation is chosen freely.

use std::collections::HashMap;

use docschema_spec::Check;
use docschema_spec::shape::join;
use rust_decimal::Decimal;

use super::{Draft, values};

/// For a sum, the terms with their signs add up to zero; for a product, the factors with their
/// powers multiply to `scale`. The result is the last.
struct Relation {
    terms: Vec<(String, bool)>,
    scale: Option<Decimal>,
}

fn relation(scope: &str, check: &Check) -> Option<Relation> {
    let terms = |paths: &mut dyn Iterator<Item = &String>, is_positive| {
        paths.map(|it| (join(scope, it), is_positive)).collect::<Vec<_>>()
    };
    let (positive, negative, scale) = match check {
        Check::Sum { add, subtract, equals, .. } => {
            (terms(&mut add.iter(), true), terms(&mut subtract.iter().chain([equals]), false), None)
        }
        Check::Product { factors, percent, equals, .. } => {
            let scale = if percent.is_some() { Decimal::ONE_HUNDRED } else { Decimal::ONE };
            (
                terms(&mut factors.iter().chain(percent), true),
                terms(&mut [equals].into_iter(), false),
                Some(scale),
            )
        }
        _ => return None,
    };
    Some(Relation { terms: [positive, negative].concat(), scale })
}

impl Relation {
    fn open<'a>(
        &'a self,
        known: &'a HashMap<String, Decimal>,
    ) -> impl Iterator<Item = &'a (String, bool)> {
        self.terms.iter().filter(|(path, _)| !known.contains_key(path))
    }

    /// The value of the only open figure.
    fn solve(&self, is_positive: bool, known: &HashMap<String, Decimal>) -> Option<Decimal> {
        let side = |wanted: bool| {
            self.terms
                .iter()
                .filter(move |it| it.1 == wanted)
                .filter_map(|(path, _)| known.get(path).copied())
        };
        let Some(scale) = self.scale else {
            let sum = |wanted| side(wanted).try_fold(Decimal::ZERO, Decimal::checked_add);
            return sum(!is_positive)?.checked_sub(sum(is_positive)?);
        };
        let (factors, result) = (
            side(true).try_fold(Decimal::ONE, Decimal::checked_mul)?,
            side(false).try_fold(scale, Decimal::checked_mul)?,
        );
        if is_positive {
            result.checked_div(factors).map(|it| it.round_dp(4))
        } else {
            factors.checked_div(scale).map(|it| it.round_dp(2))
        }
    }
}

pub(super) fn solve(draft: &mut Draft<'_>, rules: &[(&str, &Check)]) {
    let relations: Vec<Relation> =
        rules.iter().filter_map(|(scope, check)| relation(scope, check)).collect();
    let mut known = HashMap::new();
    while let Some(first) = relations.iter().find(|it| it.open(&known).next().is_some()) {
        let with_one = relations.iter().find(|it| it.open(&known).count() == 1);
        let Some((path, is_positive)) = with_one.unwrap_or(first).open(&known).next().cloned()
        else {
            break;
        };
        let free = || {
            let usual =
                draft.shape.at(&path).map_or(1, |field| values::number(&path, field.element()));
            // A deduction must leave something over.
            Decimal::from(if is_positive || first.scale.is_some() { usual } else { usual / 10 })
        };
        let figure =
            with_one.and_then(|relation| relation.solve(is_positive, &known)).unwrap_or_else(free);
        if let (Some(slot), Ok(number)) = (draft.at(&path), figure.normalize().to_string().parse())
        {
            *slot = serde_json::Value::Number(number);
        }
        known.insert(path, figure);
    }
    for (scope, check) in rules {
        if let Check::AtMost { parts, limit, .. } = check {
            let parts = Vec::from_iter(parts.iter().map(|it| join(scope, it)));
            keep_within(draft, &parts, &join(scope, limit), &known);
        }
    }
}

/// Raises the limit above its parts or, where a relation has settled it, lowers those that are free.
fn keep_within(
    draft: &mut Draft<'_>,
    parts: &[String],
    limit: &str,
    known: &HashMap<String, Decimal>,
) {
    let mut figure = |path: &str| draft.at(path).and_then(|it| it.as_f64());
    let sum: f64 = parts.iter().filter_map(|it| figure(it)).sum();
    if figure(limit).is_none_or(|limit| sum <= limit) {
        return;
    }
    let free = parts.iter().filter(|it| !known.contains_key(*it)).map(|it| (it.as_str(), 0));
    let changes =
        if known.contains_key(limit) { free.collect() } else { vec![(limit, sum.ceil() as i64)] };
    for (path, figure) in changes {
        draft.at(path).into_iter().for_each(|slot| *slot = figure.into());
    }
}
