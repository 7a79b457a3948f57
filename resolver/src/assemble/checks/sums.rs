//! Sums over papers, against a result or a limit.

use docschema_entities::checks::Tolerance;
use docschema_values::number::currency_code;
use docschema_values::sum::{self, MAX_ADJUSTMENTS, Overflow, Reckoning, plus, times};
use rust_decimal::Decimal;

use super::case::{Case, Found, Side};
use super::verdict::{Verdict, some_of};

pub(super) struct Terms<'s, 'a> {
    pub(super) add: &'s Side<'a>,
    pub(super) subtract: &'s Side<'a>,
    pub(super) may_add: &'s Side<'a>,
    pub(super) may_subtract: &'s Side<'a>,
    pub(super) equals: &'s Side<'a>,
    pub(super) at_most: &'s Side<'a>,
}

fn figure(found: &Found<'_>) -> Result<Decimal, Overflow> {
    found.read().map_or(Ok(Decimal::ZERO), |it| sum::figure(&it.key()))
}

fn total(all: &[Found<'_>]) -> Result<Decimal, Overflow> {
    all.iter().try_fold(Decimal::ZERO, |sum, it| plus(sum, figure(it)?))
}

pub(super) fn judge<'a>(
    case: &Case<'a>,
    terms: &Terms<'_, 'a>,
    tolerance: &Tolerance,
) -> Option<Verdict<'a>> {
    let Terms { add, subtract, may_add, may_subtract, equals, at_most } = *terms;
    let target = if equals.is_unused() { at_most } else { equals };
    // With no paper at all, it is for a requirement to say that one is missing.
    let is_nothing = add.is_void()
        && (add.left_out.is_empty() || equals.is_unused() || !equals.lacking.is_empty());
    if target.is_void() || is_nothing {
        return None;
    }
    let sides = [add, subtract, may_add, may_subtract, target];
    if let Some(unknown) = case.lacks(sides.iter().flat_map(|it| &it.lacking)) {
        return Some(unknown);
    }
    let all: Vec<Found<'a>> = sides.iter().flat_map(|it| it.values.iter().copied()).collect();
    let unit_of = |found: &Found<'a>| {
        let text = case.beside(found, found.operand.currency?).read()?.key();
        Some((currency_code(&text).map_or_else(|| text.to_uppercase(), Into::into), *found))
    };
    let mut units = all.iter().filter_map(unit_of);
    let unit = units.next();
    if let Some((ours, theirs)) =
        unit.as_ref().and_then(|ours| Some((ours, units.find(|it| it.0 != ours.0)?)))
    {
        let [a, b] = [ours, &theirs].map(|(unit, it)| format!("{} is in {unit}", case.words(it)));
        return Some(Verdict::unknown(
            format!("{a}, but {b}, and there is no rate between them"),
            [ours.1, theirs.1],
        ));
    }
    let decided = decide(case, terms, tolerance, unit.as_ref().map(|it| it.0.as_str()));
    Some(match decided {
        Ok((holds, message)) => {
            let left_out = add.left_out.iter().filter(|it| !holds && it.1.is_some()).map(|it| it.0);
            Verdict::new(holds, message, all.into_iter().chain(left_out))
        }
        Err(Overflow) => {
            Verdict::unknown(format!("{} cannot be added up exactly", case.list(&all)), all)
        }
    })
}

fn decide(
    case: &Case<'_>,
    terms: &Terms<'_, '_>,
    tolerance: &Tolerance,
    unit: Option<&str>,
) -> Result<(bool, String), Overflow> {
    let Terms { add, subtract, may_add, may_subtract, equals, at_most } = *terms;
    let (is_limit, mut sum) = (equals.is_unused(), Reckoning::default());
    let target = &if is_limit { at_most } else { equals }.values;
    let result = total(target)?;
    sum.add(total(&add.values)?)?;
    sum.subtract(total(&subtract.values)?)?;
    // Too many to try one by one, the values of one operand count together or not at all.
    let are_few = sum.adjustment_count() + may_add.values.len() + may_subtract.values.len()
        <= MAX_ADJUSTMENTS;
    for (side, is_added) in [(may_add, true), (may_subtract, false)] {
        for together in side.values.chunk_by(|a, b| !are_few && std::ptr::eq(a.operand, b.operand))
        {
            sum.allow(
                together.iter().try_fold(Decimal::ZERO, |sum, it| plus(sum, figure(it)?.abs()))?,
                is_added,
            );
        }
    }
    let items = add.values.len() + subtract.values.len() + target.len();
    let rounding = plus(tolerance.fixed, times(tolerance.per_item, items.into())?)?;
    let share = times(tolerance.percent, result.abs())? / Decimal::ONE_HUNDRED;
    let allowed = plus(sum::in_currency(rounding, unit, case.folder.model.usual_step), share)?;
    let is_right = |sum: Decimal| {
        plus(sum, -result).map(|gap| if is_limit { gap } else { gap.abs() } <= allowed)
    };
    let reached = if is_right(sum.base)? { Some(sum.base) } else { sum.adjusted(is_right)? };

    let side = |value: Decimal, plus: &[Found<'_>], minus: &[Found<'_>]| {
        let (added, taken) =
            (some_of(plus, " + ", |it| case.words(it)), some_of(minus, " - ", |it| case.words(it)));
        match (plus.len(), minus.len()) {
            (0, 0) => "0".into(),
            (1, 0) => added,
            (_, 0) => format!("{} ({added})", value.normalize()),
            _ => format!("{} ({added} - {taken})", value.normalize()),
        }
    };
    let (ours, theirs) = (side(sum.base, &add.values, &subtract.values), side(result, target, &[]));
    let gap = plus(sum.base, -result)?.normalize();
    let mut message = match reached {
        Some(_) => format!("{ours} {} {theirs}", if is_limit { "is within" } else { "matches" }),
        None => format!(
            "{ours} is {} {} than {theirs}",
            gap.abs(),
            if gap.is_sign_negative() { "less" } else { "more" }
        ),
    };
    if reached.is_some_and(|it| it != sum.base) {
        message += &format!(
            ", allowing for {}",
            case.list(&[&may_add.values[..], &may_subtract.values].concat())
        );
    }
    let left_out: Vec<_> =
        add.left_out.iter().filter_map(|&(found, hit)| Some((found, hit?))).collect();
    if reached.is_none() && !left_out.is_empty() {
        message += "; ";
        message += &some_of(&left_out, "; ", |(found, hit)| {
            let field = case.folder.model.conditions[hit.condition].steps.join(".");
            format!("{} does not count, as its {field} is {}", case.words(found), hit.value)
        });
    }
    Ok((reached.is_some(), message))
}
