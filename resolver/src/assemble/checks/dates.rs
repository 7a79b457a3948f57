//! Dates against the day of checking, and against each other.

use chrono::{Days, Months, NaiveDate};
use docschema_spec::Period;

use super::case::{Case, Found, Side};
use super::verdict::Verdict;
use crate::conditions::is_in_other_element;

/// `None` for the day of checking.
type Dated<'a> = (NaiveDate, Option<Found<'a>>);

fn after(date: NaiveDate, period: Period) -> NaiveDate {
    let months = date.checked_add_months(Months::new(period.months.into()));
    months
        .and_then(|it| it.checked_add_days(Days::new(period.days.into())))
        .unwrap_or(NaiveDate::MAX)
}

/// A side's whole dates, and the values that it lacks or that are no whole date.
fn dates<'a>(case: &Case<'a>, side: &Side<'a>) -> (Vec<Dated<'a>>, Vec<Found<'a>>) {
    let whole = side.values.iter().filter_map(|it| Some((it.date()?, Some(*it))));
    let today = side.is_unused().then_some((case.folder.as_of, None));
    let unread = side.values.iter().filter(|it| it.date().is_none());
    (whole.chain(today).collect(), side.lacking.iter().chain(unread).copied().collect())
}

fn words(case: &Case<'_>, (date, found): &Dated<'_>) -> String {
    found.map_or_else(|| format!("the day of checking, {date}"), |it| case.words(&it))
}

pub(super) fn in_order<'a>(
    case: &Case<'a>,
    [earlier, later]: [&Side<'a>; 2],
    within: Option<Period>,
    is_any_enough: bool,
) -> Option<Verdict<'a>> {
    let is_first = !earlier.is_unused();
    let (subject, object) = if is_first { (earlier, later) } else { (later, earlier) };
    if subject.is_void() || (object.is_void() && !object.is_unused()) {
        return None;
    }
    let ((ours, lacking), (theirs, they_lack)) = (dates(case, subject), dates(case, object));
    let ends = [theirs.iter().min_by_key(|it| it.0), theirs.iter().max_by_key(|it| it.0)];
    let fault = |own: &Dated<'a>| {
        ends.into_iter().flatten().find_map(|other| {
            let (first, second) = if is_first { (own.0, other.0) } else { (other.0, own.0) };
            let [wrong_way, right_way] =
                if is_first { ["after", "before"] } else { ["before", "after"] };
            match within {
                _ if first > second => Some((wrong_way.into(), other)),
                Some(period) if after(first, period) < second => {
                    Some((format!("more than {period} {right_way}"), other))
                }
                _ => None,
            }
        })
    };
    let (sound, faulty): (Vec<&Dated<'a>>, Vec<&Dated<'a>>) =
        ours.iter().partition(|it| fault(it).is_none());
    let unknown = || case.lacks(lacking.iter().chain(&they_lack));
    let failed = || {
        // The latest is the nearest to being in date.
        let own = faulty.iter().max_by_key(|it| it.0)?;
        let (how, other) = fault(own)?;
        let message = format!("{} is {how} {}", words(case, own), words(case, other));
        Some(Verdict::new(false, message, faulty.iter().chain([&other]).filter_map(|it| it.1)))
    };
    let passed = || {
        let (own, other) = (sound.iter().max_by_key(|it| it.0)?, ends[usize::from(!is_first)]?);
        let how = match (within, is_first) {
            (Some(period), true) => format!("no more than {period} before"),
            (Some(period), false) => format!("no more than {period} after"),
            (None, true) => "not after".into(),
            (None, false) => "not before".into(),
        };
        let message = format!("{} is {how} {}", words(case, own), words(case, other));
        Some(Verdict::new(
            true,
            message,
            sound.iter().copied().chain(&theirs).filter_map(|it| it.1),
        ))
    };
    match is_any_enough {
        true if !sound.is_empty() => case.lacks(&they_lack).or_else(passed),
        // A permit that has no last day is in date.
        true if !subject.absent.is_empty() => None,
        true => unknown().or_else(failed),
        false => failed().or_else(unknown).or_else(passed),
    }
}

pub(super) fn without_gap<'a>(
    case: &Case<'a>,
    from: &Side<'a>,
    to: &Side<'a>,
    within: Period,
) -> Option<Verdict<'a>> {
    let ((starts, lacking), (mut ends, ends_lacking)) = (dates(case, from), dates(case, to));
    if starts.len() + lacking.len() < 2 {
        return None;
    }
    // A paper that was not read may be the one that fills the gap.
    if let Some(unknown) = case.lacks(lacking.iter().chain(&ends_lacking)) {
        return Some(unknown);
    }
    let document = |it: &Dated<'a>| it.1.map(|it| it.document);
    ends.sort_by_key(document);
    let period = |start: &Dated<'a>| {
        let own = ends[ends.partition_point(|it| document(it) < document(start))..].iter();
        let mut own = own.take_while(|it| document(it) == document(start));
        let end = own.find(|it| {
            it.1.zip(start.1).is_some_and(|(a, b)| !is_in_other_element(a.path(), b.path()))
        });
        (*start, *end.unwrap_or(start))
    };
    let mut periods: Vec<(Dated<'a>, Dated<'a>)> = starts.iter().map(period).collect();
    periods.sort_by_key(|it| it.0.0);
    let (first, mut reached) = periods[0];
    for &(start, end) in &periods[1..] {
        if after(reached.0, within) < start.0 {
            let message = format!(
                "no paper covers the time between {} and {}",
                words(case, &reached),
                words(case, &start)
            );
            return Some(Verdict::new(false, message, [reached.1, start.1].into_iter().flatten()));
        }
        reached = if end.0 > reached.0 { end } else { reached };
    }
    let message =
        format!("there is no gap from {} to {}", words(case, &first), words(case, &reached));
    Some(Verdict::new(true, message, from.values.iter().copied()))
}
