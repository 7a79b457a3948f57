//! The checks across a folder's papers.

mod case;
mod dates;
mod names;
mod scopes;
mod sums;
mod values;
mod verdict;

use docschema_entities::checks::{CheckModel, Demand, Way};
use rayon::prelude::*;

use super::draft::Outline;
use super::fields::Choices;
use super::groups::Grouping;
use super::requirements::Requirements;
use super::{Folder, identity};
use crate::{CheckResult, CheckStatus, CheckedValue};
use case::{Case, Scope, Side};
use verdict::Verdict;

const MAX_VALUES_LISTED: usize = 20;

/// The result of each check wherever it applies, by check and then by entity.
pub(super) fn run<'a>(
    folder: &'a Folder<'a>,
    groupings: &'a [Grouping<'a>],
    outlines: &[Vec<Outline>],
    requirements: &Requirements<'_>,
) -> Vec<CheckResult> {
    if folder.model.checks.is_empty() {
        return Vec::new();
    }
    let (case, mut results) = (&Case::new(folder, groupings), Vec::new());
    for check in &folder.model.checks {
        let scopes = scopes::of(check, case, outlines, requirements);
        let result = |scope: &Scope<'a>| {
            // One way that holds is enough, and one that fails outweighs one that cannot tell.
            let verdicts = check.ways.iter().filter_map(|way| judge(way, case, scope));
            Some(report(check, case, outlines, scope, verdicts.min_by_key(|it| it.status)?))
        };
        results.par_extend(scopes.par_iter().with_min_len(64).filter_map(result));
    }
    results
}

/// `None` where it does not apply.
fn judge<'a>(way: &'a Way, case: &Case<'a>, scope: &Scope<'a>) -> Option<Verdict<'a>> {
    let sides: Vec<Side<'a>> = way.sides.iter().map(|it| case.read(it, scope)).collect();
    match (&way.demand, &sides[..]) {
        (&Demand::DateOrder { within, is_any_enough }, [earlier, later]) => {
            dates::in_order(case, [earlier, later], within, is_any_enough)
        }
        (&Demand::NoGap { within }, [from, to]) => dates::without_gap(case, from, to, within),
        (Demand::Sum(tolerance), [add, subtract, may_add, may_subtract, equals, at_most]) => {
            sums::judge(
                case,
                &sums::Terms { add, subtract, may_add, may_subtract, equals, at_most },
                tolerance,
            )
        }
        (&Demand::Agree { threshold, .. }, [all, among]) if among.is_unused() => {
            values::agree(case, all, threshold)
        }
        (&Demand::Agree { threshold, is_paired }, [all, among]) => {
            values::among(case, all, among, threshold, is_paired)
        }
        (Demand::OneOf { choices }, [all]) => values::one_of(case, all, choices),
        (Demand::Unique, [all, if_present]) => values::unique(case, all, if_present),
        (Demand::About { entities }, [all]) => names::about(case, all, entities, scope),
        (Demand::Identified { by }, [all]) => names::identified(case, all, by),
        _ => None,
    }
}

fn report(
    check: &CheckModel,
    case: &Case<'_>,
    outlines: &[Vec<Outline>],
    scope: &Scope<'_>,
    verdict: Verdict<'_>,
) -> CheckResult {
    let Verdict { status, message, values } = verdict;
    let mut documents: Vec<u32> = values.iter().map(|it| it.document).collect();
    documents.sort_unstable();
    documents.dedup();
    let is_open = status != CheckStatus::Passed;
    let label = check.entity.zip(scope.entities.first()).filter(|_| is_open).map(|(kind, &at)| {
        let grouping = &case.groupings[kind];
        identity::label(&Choices::new(grouping, &grouping.entities[at as usize]))
    });
    let listed =
        values.iter().take(if is_open { MAX_VALUES_LISTED } else { 0 }).map(|it| CheckedValue {
            document: case.folder.id(it.document),
            path: it.path().clone(),
            value: it.read().map(|cell| cell.json.clone()),
        });
    let ids =
        |kind: usize| scope.entities.iter().map(move |&at| outlines[kind][at as usize].id.clone());
    CheckResult {
        code: check.code.clone(),
        status,
        severity: check.severity,
        message,
        documents: documents.into_iter().map(|at| case.folder.id(at)).collect(),
        entities: check.entity.into_iter().flat_map(ids).collect(),
        label: label.unwrap_or_default(),
        values: listed.collect(),
    }
}
