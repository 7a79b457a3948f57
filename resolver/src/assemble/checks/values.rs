//! Values that must agree, be among some choices, or not be repeated.

use docschema_values::compare::{Comparison, Value, agreeing_pairs};
use docschema_values::fold;
use foldhash::HashMap;

use super::case::{Case, Found, Side};
use super::verdict::{Verdict, is, some_of};
use crate::CheckStatus;

fn value(found: &Found<'_>, comparison: Comparison) -> Option<Value> {
    let cell = found.read()?;
    let key = Some(cell.key()).filter(|it| !it.is_empty());
    Value::new(comparison, &key.unwrap_or_else(|| cell.json.to_text()), cell.trust)
}

pub(super) fn agree<'a>(case: &Case<'a>, all: &Side<'a>, threshold: f64) -> Option<Verdict<'a>> {
    if all.values.len() + all.lacking.len() < 2 {
        return None;
    }
    let Some((first, others)) = all.values.split_first() else { return case.lacks(&all.lacking) };
    let comparison = all.operands[0].comparison;
    let ours = value(first, comparison);
    let agrees = |it: &Found<'a>| match (&ours, value(it, comparison)) {
        (Some(ours), Some(theirs)) => ours.agreement(&theirs, threshold).is_some(),
        (ours, theirs) => ours.is_none() && theirs.is_none(),
    };
    let predicate =
        |holds, is_plural| format!("{} the same as {}", is(holds, is_plural), case.words(first));
    let mut verdict = case.each(others, &all.lacking, agrees, predicate)?;
    if verdict.status == CheckStatus::Passed {
        let papers = some_of(others, " and ", |it| case.document(it.document).id.to_string());
        verdict.message = format!("{} is the same in {papers}", case.words(first));
    }
    verdict.values.push(*first);
    Some(verdict)
}

pub(super) fn among<'a>(
    case: &Case<'a>,
    all: &Side<'a>,
    others: &Side<'a>,
    threshold: f64,
    is_paired: bool,
) -> Option<Verdict<'a>> {
    if all.is_void() || others.is_void() {
        return None;
    }
    let comparison = others.operands[0].comparison;
    let values = |side: &Side<'a>| -> Vec<Value> {
        side.values.iter().map(|it| value(it, comparison).unwrap_or_default()).collect()
    };
    let (ours, theirs) = (values(all), values(others));
    // Equal values are looked up once, so that a thousand equal rows make no million pairs.
    let (mut places, mut equals) = (HashMap::default(), Vec::<Vec<usize>>::new());
    for at in (0..theirs.len()).rev() {
        let place = *places.entry(theirs[at].key()).or_insert(equals.len());
        equals.resize_with(equals.len().max(place + 1), Vec::new);
        equals[place].push(at);
    }
    let mut partners = vec![None; ours.len()];
    let right: Vec<&Value> = equals.iter().map(|it| &theirs[it[0]]).collect();
    agreeing_pairs(&Vec::from_iter(&ours), Some(&right), threshold, |a, b, _| {
        if partners[a].is_none() {
            let partner = if is_paired { equals[b].pop() } else { equals[b].last().copied() };
            partners[a] = partner.map(|at| others.values[at]);
        }
    });
    let alone: Vec<Found<'a>> =
        all.values.iter().zip(&partners).filter(|it| it.1.is_none()).map(|it| *it.0).collect();
    if alone.is_empty() {
        let found: Vec<Found<'a>> = partners.into_iter().flatten().collect();
        let message = format!(
            "{} {} found as {}",
            case.list(&all.values),
            is(true, found.len() > 1),
            case.list(&found)
        );
        return case
            .lacks(&all.lacking)
            .or_else(|| Some(Verdict::new(true, message, [&all.values[..], &found].concat())));
    }
    let mut papers: Vec<Found<'a>> = [&others.values[..], &others.lacking].concat();
    papers.dedup_by_key(|it| it.document);
    let places = some_of(&papers, " or ", |it| {
        format!("{} in {}", it.operand.field, case.document(it.document).id)
    });
    let message =
        format!("{} {} found under {places}", case.list(&alone), is(false, alone.len() > 1));
    case.lacks(&others.lacking)
        .or_else(|| Some(Verdict::new(false, message, [alone, papers].concat())))
}

pub(super) fn one_of<'a>(
    case: &Case<'a>,
    all: &Side<'a>,
    choices: &[[String; 2]],
) -> Option<Verdict<'a>> {
    let is_choice = |found: &Found<'a>| {
        let folded = found.read().map(|it| fold::words(&it.key()).concat());
        choices.iter().any(|it| Some(&it[1]) == folded.as_ref())
    };
    case.each(&all.values, &all.lacking, is_choice, |holds, is_plural| match choices {
        [] => format!("{} allowed", is(false, is_plural)),
        _ if holds => format!("{} allowed", is(true, is_plural)),
        _ => format!(
            "{} {}",
            is(false, is_plural),
            some_of(choices, " or ", |it| format!("\"{}\"", it[0]))
        ),
    })
}

/// One paper, as `unique` sees it.
struct Likeness<'a> {
    values: Vec<Found<'a>>,
    /// By operand, its values in order; empty where it has none.
    keys: Vec<Vec<(String, u64)>>,
}

pub(super) fn unique<'a>(
    case: &Case<'a>,
    all: &Side<'a>,
    if_present: &Side<'a>,
) -> Option<Verdict<'a>> {
    let operands: Vec<_> = all.operands.iter().chain(if_present.operands).collect();
    let mut found = [&all.values[..], &if_present.values].concat();
    found.sort_by_key(|it| it.document);
    let likeness = |own: &[Found<'a>]| {
        let keys_of = |operand| {
            let of_operand = own.iter().filter(|it| std::ptr::eq(it.operand, operand));
            let values = of_operand.filter_map(|it| value(it, it.operand.comparison));
            let mut keys: Vec<_> = values.map(|it| (it.folded().to_owned(), it.key().1)).collect();
            keys.sort_unstable();
            keys
        };
        let keys: Vec<_> = operands.iter().map(|it| keys_of(*it)).collect();
        let is_whole = keys[..all.operands.len()].iter().all(|it| !it.is_empty());
        let values = own
            .iter()
            .copied()
            .filter(|it| all.operands.iter().any(|own| std::ptr::eq(it.operand, own)));
        is_whole.then(|| Likeness { values: values.collect(), keys })
    };
    let mut papers: Vec<Likeness<'a>> =
        found.chunk_by(|a, b| a.document == b.document).filter_map(likeness).collect();
    let mut unread: Vec<u32> = all.lacking.iter().map(|it| it.document).collect();
    unread.sort_unstable();
    unread.dedup();
    if papers.len() + unread.len() < 2 {
        return None;
    }
    let demanded = ..all.operands.len();
    papers.sort_by(|a, b| a.keys[demanded].cmp(&b.keys[demanded]));
    let mut pairs: Vec<[&Likeness<'a>; 2]> =
        papers.chunk_by(|a, b| a.keys[demanded] == b.keys[demanded]).flat_map(twins).collect();
    pairs.sort_by_key(|pair| pair.map(|it| it.values[0].document));
    let id = |it: &Likeness<'_>| &case.document(it.values[0].document).id;
    if pairs.is_empty() {
        let fields = some_of(all.operands, " and ", |it| it.field.to_string());
        let message = format!("no two of {} papers are alike in {fields}", papers.len());
        return case
            .lacks(&all.lacking)
            .or_else(|| Some(Verdict::new(true, message, papers.iter().map(|it| it.values[0]))));
    }
    let message = some_of(&pairs, "; ", |[first, second]| {
        format!("{} has the same as {}: {}", id(second), id(first), case.list(&first.values))
    });
    Some(Verdict::new(
        false,
        message,
        pairs.iter().flatten().flat_map(|it| it.values.iter().copied()),
    ))
}

/// Each paper that is like an earlier one wherever both have a value, with that one. Papers that
/// have the same operands are looked up together, so that no pair is compared.
fn twins<'p, 'a>(papers: &'p [Likeness<'a>]) -> Vec<[&'p Likeness<'a>; 2]> {
    if papers.len() < 2 {
        return Vec::new();
    }
    let has = |paper: &Likeness<'_>| -> Vec<bool> {
        paper.keys.iter().map(|it| !it.is_empty()).collect()
    };
    let mut kinds: Vec<Vec<bool>> = papers.iter().map(has).collect();
    kinds.sort_unstable();
    kinds.dedup();
    let (mut first_with, mut pairs) = (HashMap::default(), Vec::new());
    for (at, paper) in papers.iter().enumerate() {
        let own = kinds.partition_point(|it| *it < has(paper));
        let shared = |other: usize| -> Vec<&[(String, u64)]> {
            paper
                .keys
                .iter()
                .zip(&kinds[other])
                .filter(|it| *it.1 && !it.0.is_empty())
                .map(|it| &it.0[..])
                .collect()
        };
        let earlier =
            (0..kinds.len()).filter_map(|other| first_with.get(&(other, own, shared(other)))).min();
        pairs.extend(earlier.map(|&it: &usize| [&papers[it], paper]));
        (0..kinds.len())
            .for_each(|other| _ = first_with.entry((own, other, shared(other))).or_insert(at));
    }
    pairs
}
