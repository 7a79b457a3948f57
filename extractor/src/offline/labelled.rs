//! Values that stand with their field's label.

use docschema_layout::{Class, FieldId, Given, Printed, PrintedDate, Strength};
use docschema_spec::{Check, Rule};
use docschema_values::compare::has_legal_form;
use docschema_values::fold;
use rust_decimal::Decimal;
use serde_json::Value;

use super::Values;
use super::reader::{Reader, decimal};

/// A letterhead stands within this many lines of the top.
const LETTERHEAD_LINES: usize = 3;
const MAX_ROUNDING: Decimal = Decimal::from_parts(5, 0, 0, false, 2);

pub(super) fn find(reader: &Reader<'_>, rules: &[Rule], values: &mut Values) {
    let slots = reader.layout.labels().slots();
    periods(reader, rules, values);
    for (field, slot) in slots
        .iter()
        .enumerate()
        .filter(|it| it.1.list.is_none() && reader.shape.at(&it.1.path).is_some())
    {
        let surest = surest(reader, field);
        for date in surest.iter().take(1).filter_map(|it| assumed_date(reader, it)) {
            values.notes.push(format!("{}: {date} was read in its country's order; no other date on the page shows the order", slot.path));
        }
        let mut candidates: Vec<Value> = surest.iter().filter_map(|it| reader.value(it)).collect();
        if candidates.is_empty() {
            candidates = unlabelled(reader, field);
        }
        candidates.extend(rounded(reader, field, &candidates));
        values.offer(&slot.path, candidates);
    }
}

/// The values that the surest of a field's labels on the page gives.
fn surest<'a>(reader: &Reader<'a>, field: FieldId) -> Vec<&'a Given> {
    let slot = reader.slot(field);
    let rank = |it: &Given| match (it.printed, it.tie.strength) {
        _ if it.tie.is_shared && !is_first_partys(reader, it) => None,
        (Printed::Identifier(true), strength) => Some((true, strength)),
        // Only a check digit or a form's own box makes up for a loose label.
        (_, Strength::Loose)
            if !(it.tie.is_plain && it.tie.label.len() <= 4 && slot.class != Class::Amount) =>
        {
            None
        }
        (_, strength) => Some((false, strength)),
    };
    let all = reader.layout.given(field);
    let in_block = |it: &Given| rank(it).map(|rank| (!it.tie.is_shared, rank));
    let best = all.iter().filter_map(in_block).max();
    all.iter().filter(|it| best.is_some() && in_block(it) == best).collect()
}

/// A till slip prints its total before and after rounding, and not always under the surer label.
fn rounded(reader: &Reader<'_>, field: FieldId, sure: &[Value]) -> Vec<Value> {
    let is_near = |other: &Value| {
        let gap =
            decimal(other).zip(sure.first().and_then(decimal)).and_then(|(a, b)| a.checked_sub(b));
        gap.is_some_and(|it| it.abs() < MAX_ROUNDING)
    };
    let all = reader
        .layout
        .given(field)
        .iter()
        .filter(|_| reader.slot(field).is_required && reader.slot(field).is_money);
    all.filter_map(|it| reader.value(it)).filter(is_near).collect()
}

/// An identifier in no party's block is the first party's, whose letterhead and small print the
/// page has.
fn is_first_partys(reader: &Reader<'_>, given: &Given) -> bool {
    matches!(given.printed, Printed::Identifier(_)) && is_of_first_party(reader, given.tie.field)
}

fn is_of_first_party(reader: &Reader<'_>, field: FieldId) -> bool {
    let first = reader.layout.labels().parties().next();
    first.is_some() && reader.slot(field).group == first
}

/// A date with slashes that would be another day across the Atlantic.
fn assumed_date<'a>(reader: &Reader<'a>, given: &Given) -> Option<&'a str> {
    let Printed::Date(at) = given.printed else { return None };
    Some(reader.text(&given.span))
        .filter(|it| it.contains('/') && reader.layout.dates()[at].assumes_order())
}

/// What needs no label: the only currency or day of a page, and the company that heads it.
fn unlabelled(reader: &Reader<'_>, field: FieldId) -> Vec<Value> {
    let (layout, slot) = (reader.layout, reader.slot(field));
    let is_first = |class| {
        layout.labels().slots().iter().position(|it| it.class == class && it.list.is_none())
            == Some(field)
    };
    match layout.currencies() {
        [(codes, _)] if slot.is_main_currency && slot.group.is_none() => {
            let local = reader.locale.currency.as_deref().filter(|it| codes.contains(it));
            // A foreign currency that stands only with sums of no field is that of a conversion.
            let sums = || layout.numbers().iter().filter(|it| it.currency.is_some());
            let is_aside = sums().next().is_some() && sums().all(|it| it.caption.ties.is_empty());
            Vec::from_iter(
                local.or(Some(*codes).filter(|it| it.len() == 3 && !is_aside)).map(Value::from),
            )
        }
        _ if is_first(Class::Date)
            && slot.is_required
            && reader.shape.at(&slot.path).is_some_and(|it| it.info.date_of.is_some()) =>
        {
            only_day(reader)
        }
        _ if is_first(Class::Name) && is_of_first_party(reader, field) => letterhead(reader, field),
        _ => Vec::new(),
    }
}

/// The day of a paper that names one only, and gives it no other label.
fn only_day(reader: &Reader<'_>) -> Vec<Value> {
    let dates = reader.layout.dates().iter().filter(|it| !it.is_doubtful && it.has_year());
    let day = |it: &PrintedDate| {
        reader.date(it).filter(|_| {
            !it.caption.ties.iter().any(|tie| reader.slot(tie.field).class == Class::Date)
        })
    };
    let days: Vec<Value> = dates.map(day).collect::<Option<_>>().unwrap_or_default();
    if days.windows(2).all(|pair| pair[0] == pair[1]) { days } else { Vec::new() }
}

/// The company at the top of the page, where another party has a heading of its own or the paper
/// names no other. Else it may be the one that the paper is addressed to.
fn letterhead(reader: &Reader<'_>, field: FieldId) -> Vec<Value> {
    let (layout, slots) = (reader.layout, reader.layout.labels().slots());
    let is_other_party = |it: &FieldId| {
        *it != field
            && slots[*it].class == Class::Name
            && slots[*it].group.is_some()
            && slots[*it].is_required
    };
    let others: Vec<&[Given]> =
        (0..slots.len()).filter(is_other_party).map(|it| layout.given(it)).collect();
    let names =
        layout.top_cells(LETTERHEAD_LINES).filter(|cell| layout.caption_of(cell).party.is_none());
    let names = names.filter_map(|cell| {
        reader.text(&cell).split([',', '|', '•', '●', '·']).next()?.split(" - ").next()
    });
    let is_others = |name: &str| {
        others
            .iter()
            .copied()
            .flatten()
            .any(|it| fold::letters(reader.text(&it.span)) == fold::letters(name))
    };
    let is_company = |name: &&str| {
        let is_worded =
            name.starts_with(char::is_alphanumeric) && name.matches(char::is_numeric).count() <= 4;
        is_worded && has_legal_form(name) && !name.contains(':') && !is_others(name)
    };
    names
        .map(str::trim)
        .filter(is_company)
        .filter(|_| others.iter().all(|it| !it.is_empty()))
        .map(Value::from)
        .collect()
}

/// Two dates under one label are the ends of a period, if a rule puts their fields in order.
fn periods(reader: &Reader<'_>, rules: &[Rule], values: &mut Values) {
    for rule in rules.iter().filter(|it| it.for_each.is_none()) {
        let Check::DateOrder { earlier, later, .. } = &rule.check else { continue };
        let [firsts, lasts] = [earlier, later].map(|path| {
            let given =
                reader.layout.labels().field(path).map_or(&[][..], |it| reader.layout.given(it));
            Vec::from_iter(
                given.iter().filter(|it| it.tie.is_shared && it.tie.strength > Strength::Loose),
            )
        });
        let pairs = firsts.chunks_exact(2).zip(lasts.chunks_exact(2));
        let pairs =
            pairs.filter(|(a, b)| a[0].span == b[0].span && a[0].tie.label == a[1].tie.label);
        let (starts, ends) =
            pairs.filter_map(|(a, b)| reader.value(a[0]).zip(reader.value(b[1]))).unzip();
        values.offer(earlier, starts);
        values.offer(later, ends);
    }
}
