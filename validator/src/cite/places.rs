//! The places where a page prints a value, in whatever form.

use std::borrow::Cow;
use std::collections::HashMap;
use std::rc::Rc;

use chrono::NaiveDate;
use docschema_identifiers::scheme;
use docschema_layout::{Caption, Class, Layout, Occurrence, PrintedNumber, Slot, Span, Standing};
use docschema_spec::{DateOrder, Kind, Locale};
use docschema_tree::Type;
use docschema_values::date;
use rust_decimal::Decimal;

use crate::field::{Field, Role};
use crate::leaves::Leaf;
use crate::normalise::printed_order;

/// The words of a register entry stand within this many lines of its number.
const MAX_LINES_APART: usize = 2;

#[derive(Clone)]
pub(super) struct Place<'a> {
    pub(super) span: Span,
    /// It touches something that it may be a part of.
    pub(super) is_doubtful: bool,
    /// What it is surely a part of.
    pub(super) part_of: Option<Span>,
    pub(super) number: Option<&'a PrintedNumber>,
    caption: Option<&'a Caption>,
}

/// In the order of the text.
pub(super) type Places<'a> = Rc<[Place<'a>]>;

impl<'a> Place<'a> {
    pub(super) fn caption(&self, layout: &Layout<'_>) -> Cow<'a, Caption> {
        self.caption.map_or_else(|| Cow::Owned(layout.caption_of(&self.span)), Cow::Borrowed)
    }
}

impl From<Occurrence> for Place<'_> {
    fn from(Occurrence { span, is_doubtful, part_of }: Occurrence) -> Self {
        Self { span, is_doubtful, part_of, number: None, caption: None }
    }
}

/// The number that a value is, as JSON or as a decimal in a string.
pub(super) fn number_of(leaf: &Leaf<'_>) -> Option<Decimal> {
    let (text, field) = (leaf.node.text(), leaf.field);
    let is_decimal =
        || field.kind.is_none() && text.contains('.') && !text.contains(['e', 'E', '_']);
    if leaf.node.ty() == Type::Number || field.types.is_numeric() || is_decimal() {
        text.parse().or_else(|_| Decimal::from_scientific(text)).ok()
    } else {
        None
    }
}

/// The day that a value is, and the order in which a page is taken to print it.
pub(super) fn day_of(
    leaf: &Leaf<'_>,
    slot: &Slot,
    locale: &Locale,
) -> Option<(NaiveDate, Option<DateOrder>)> {
    let text = leaf.node.as_str()?;
    match &leaf.field.role {
        Role::Date(field) => Some((field.read(text)?, printed_order(field, locale))),
        _ if leaf.field.kind.is_some() => None,
        _ => {
            let is_iso = text.as_bytes().get(4) == Some(&b'-');
            let day = date::read(text, None, locale)
                .ok()
                .filter(|_| is_iso || slot.class == Class::Date)?;
            Some((day, date::country_order(locale)))
        }
    }
}

pub(super) fn looks_like_a_code(text: &str) -> bool {
    text.contains(|it: char| it.is_ascii_digit()) && !text.contains(' ')
}

pub(super) struct Finder<'a> {
    layout: &'a Layout<'a>,
    locale: &'a Locale,
    /// A table repeats its values.
    known: HashMap<(&'a str, &'a str), Option<Places<'a>>>,
}

impl<'a> Finder<'a> {
    pub(super) fn new(layout: &'a Layout<'a>, locale: &'a Locale) -> Self {
        Self { layout, locale, known: HashMap::new() }
    }

    /// `None` for a value that need not be printed as it is.
    pub(super) fn places(&mut self, leaf: &'a Leaf<'a>, slot: &Slot) -> Option<Places<'a>> {
        let key = (leaf.path.as_str(), leaf.node.text());
        if !self.known.contains_key(&key) {
            self.known.insert(key, self.find(leaf, slot).map(Rc::from));
        }
        self.known[&key].clone()
    }

    fn find(&self, leaf: &Leaf<'_>, slot: &Slot) -> Option<Vec<Place<'a>>> {
        let (layout, field, value) = (self.layout, leaf.field, leaf.node.text());
        let is_derived = matches!(field.kind, Some(Kind::Summary | Kind::Choice | Kind::Country))
            || matches!(field.role, Role::Choice(_))
            || slot.class == Class::Currency;
        if is_derived || !matches!(leaf.node.ty(), Type::Number | Type::String) {
            return None;
        }
        if let Some(places) = self.partial_dates(value, field) {
            return Some(places);
        }
        let is_plot =
            field.kind == Some(Kind::PlotNumber) && value.bytes().all(|it| it.is_ascii_digit());
        let by_value = match (number_of(leaf), day_of(leaf, slot, self.locale)) {
            // No sum of money has three decimals, so `18.450` is thousands.
            (Some(number), _) if field.kind == Some(Kind::Amount) && !number.is_integer() => {
                let mut places = self.numbers(number, slot);
                places.retain(|it| it.number.is_some_and(|it| it.sizes.len() == 1 || it.scale > 0));
                Some(places)
            }
            (Some(number), _) => Some(self.numbers(number, slot)),
            (_, Some((day, order))) => Some(self.dates(day, order)),
            _ if is_plot => value.parse().ok().map(|it| self.numbers(it, slot)),
            _ => None,
        };
        let is_settled = leaf.node.ty() == Type::Number
            || matches!(&field.role, Role::Date(it) if it.is_order_known);
        if let Some(places) = by_value.filter(|it| is_settled || !it.is_empty()) {
            return Some(places);
        }
        let occurrences = match &field.role {
            Role::Identifier(_) => self.identifier(value, field),
            _ if matches!(field.kind, None | Some(Kind::Code)) && slot.class != Class::Name => {
                layout.find_code(value)
            }
            _ => layout.find_words(value),
        };
        let is_code = field.kind.is_some() || slot.class == Class::Code || looks_like_a_code(value);
        let place =
            |it: Occurrence| Place { part_of: it.part_of.clone().filter(|_| is_code), ..it.into() };
        Some(occurrences.into_iter().map(place).collect())
    }

    /// Whatever their sign. A sum of money is not found in a percentage.
    fn numbers(&self, value: Decimal, slot: &Slot) -> Vec<Place<'a>> {
        let is_money = slot.class == Class::Amount;
        let place = |number: &'a PrintedNumber| Place {
            span: number.span.clone(),
            is_doubtful: number.standing != Standing::Whole,
            part_of: match &number.standing {
                Standing::Part(whole)
                    if is_money || self.layout.text()[whole.clone()].contains(' ') =>
                {
                    Some(whole.clone())
                }
                _ => None,
            },
            number: Some(number),
            caption: Some(&number.caption),
        };
        self.layout
            .numbers_of(value)
            .filter(|it| !(slot.is_money && it.is_rate))
            .map(place)
            .collect()
    }

    fn dates(&self, day: NaiveDate, order: Option<DateOrder>) -> Vec<Place<'a>> {
        let all = self.layout.dates_of(day, order).into_iter();
        all.map(|it| Place {
            span: it.span.clone(),
            is_doubtful: it.is_doubtful,
            part_of: None,
            number: None,
            caption: Some(&it.caption),
        })
        .collect()
    }

    /// `None` unless the value is a date with unknown parts.
    fn partial_dates(&self, value: &str, field: &Field) -> Option<Vec<Place<'a>>> {
        let (Role::Date(own), true) = (&field.role, field.may_be_partial) else { return None };
        let known = date::in_part(value, Some(own.format.order), self.locale)?;
        let order = printed_order(own, self.locale);
        let spans = date::places_of(known, self.layout.text(), order, self.locale).into_iter();
        Some(
            spans
                .map(|span| Occurrence { span, is_doubtful: false, part_of: None }.into())
                .collect(),
        )
    }

    /// A page may print an identifier without its country's prefix, inside a longer one of the
    /// same field, or with its words in another order.
    fn identifier(&self, value: &str, field: &Field) -> Vec<Occurrence> {
        let (layout, Role::Identifier(field)) = (self.layout, &field.role) else {
            return Vec::new();
        };
        let has_prefix = |(prefix, _): &(&str, &str)| {
            field.schemes.iter().any(|it| it.is_vat())
                && prefix.bytes().all(|it| it.is_ascii_uppercase())
        };
        let national = || {
            value
                .split_at_checked(2)
                .filter(has_prefix)
                .map_or(Vec::new(), |it| layout.find_words(it.1))
        };
        let reordered = || {
            let words: Vec<&str> = value.split(' ').collect();
            let number = words
                .iter()
                .find(|it| words.len() > 2 && it.contains(|it: char| it.is_ascii_digit()));
            let is_near = |found: &Occurrence| {
                let is_close = |other: &Occurrence| {
                    layout.line_of(other.span.start).abs_diff(layout.line_of(found.span.start))
                        <= MAX_LINES_APART
                };
                words
                    .iter()
                    .all(|word| word.len() < 2 || layout.find_words(word).iter().any(is_close))
            };
            number
                .into_iter()
                .flat_map(|it| layout.find_words(it))
                .take(16)
                .filter(is_near)
                .collect()
        };
        let searches: [&dyn Fn() -> Vec<Occurrence>; 3] =
            [&|| layout.find_words(value), &national, &reordered];
        let mut found = searches
            .into_iter()
            .map(|search| search())
            .find(|it| !it.is_empty())
            .unwrap_or_default();
        for occurrence in &mut found {
            let is_longer_form = |whole: &mut Span| {
                let longer = &layout.text()[whole.clone()];
                let passes = |text: &str| field.schemes.iter().any(|it| it.check(text).is_ok());
                // Many a VAT number holds its company's register number.
                let is_vat = || scheme("vat").is_some_and(|it| it.check(longer).is_ok());
                (whole.start == occurrence.span.start && passes(longer)) || is_vat()
            };
            occurrence.part_of.take_if(is_longer_form);
        }
        found
    }
}
