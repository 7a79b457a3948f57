//! When two values of an extraction are the same, and by how much they differ.

use chrono::NaiveDate;
use docschema_spec::shape::Shape;
use docschema_spec::{Kind, Locale};
use docschema_tree::{Node, Type};
use docschema_values::date;
use docschema_values::number::{self, Figure, Unit};
use rust_decimal::Decimal;

/// A value, as far as its kind or its looks tell what it is.
pub(super) struct Value {
    /// With single spaces, and without case where that means nothing.
    text: String,
    meaning: Meaning,
}

#[derive(PartialEq)]
enum Meaning {
    Text,
    Number(Decimal, Unit),
    /// A string such as `1.1`, which may be a number or the name of a clause.
    Label(Decimal),
    Day(NaiveDate),
    /// A day with a time, which only its text tells.
    Moment(NaiveDate),
}

fn exactly(text: &str) -> Option<Decimal> {
    let plain = Decimal::from_str_exact(text).or_else(|_| Decimal::from_scientific(text));
    plain.ok().map(|it| it.normalize())
}

fn number_in(text: &str, locale: &Locale, is_known: bool) -> Option<Meaning> {
    let number = number::read(text, locale)?;
    let digits = match (&number.figure, locale.decimal_separator) {
        (Figure::Sure(digits), _) => digits,
        (Figure::Either { mark, decimal, .. }, Some(own)) if *mark == own => decimal,
        (Figure::Either { grouped, .. }, Some(_)) => grouped,
        (Figure::Either { .. }, None) => return None,
    };
    let (written, value) = (&text[number.span.clone()], exactly(digits)?);
    let value = if number.is_negative { -value } else { value };
    let is_padded = matches!(written.as_bytes(), [b'0', b'0'..=b'9', ..]);
    match number.figure.decimals() {
        _ if is_known => Some(Meaning::Number(value, number.unit)),
        _ if is_padded || text.starts_with('+') => None,
        Some(1) if written == text => Some(Meaning::Label(value)),
        _ => Some(Meaning::Number(value, number.unit)),
    }
}

fn day_in(text: &str, shape: Option<&Shape>, locale: &Locale) -> Option<Meaning> {
    let own = shape.and_then(|it| it.date.as_ref()?.read(text));
    let day = own.or_else(|| date::read(text, date::country_order(locale), locale).ok())?;
    Some(if text.contains(':') { Meaning::Moment(day) } else { Meaning::Day(day) })
}

fn agree(old: Unit, new: Unit) -> bool {
    match (old, new) {
        (Unit::Currency(a), Unit::Currency(b)) => {
            a.split(' ').any(|it| b.split(' ').any(|other| other == it))
        }
        (a, b) => a == b || a == Unit::Unnamed || b == Unit::Unnamed,
    }
}

pub(super) fn have_other_units(texts: [&str; 2], locale: &Locale) -> bool {
    let [old, new] = texts.map(|it| number::read(it, locale));
    old.zip(new).is_some_and(|(old, new)| !agree(old.unit, new.unit))
}

impl Value {
    pub(super) fn of(node: Node<'_>, shape: Option<&Shape>, locale: &Locale) -> Self {
        let Some(written) = node.as_str() else {
            let number = exactly(node.text()).filter(|_| node.ty() == Type::Number);
            let meaning = number.map_or(Meaning::Text, |it| Meaning::Number(it, Unit::Unnamed));
            return Self { text: node.to_json(), meaning };
        };
        let mut text = written.split_whitespace().collect::<Vec<_>>().join(" ");
        let is_numeric = shape.is_some_and(|it| it.types.is_numeric());
        let meaning = match shape.and_then(|it| it.info.kind) {
            Some(Kind::Date) => day_in(&text, shape, locale),
            Some(Kind::Number | Kind::Amount | Kind::UnitPrice | Kind::Percentage) => {
                number_in(&text, locale, true)
            }
            Some(
                Kind::GivenName
                | Kind::FamilyName
                | Kind::FullName
                | Kind::Organisation
                | Kind::Address
                | Kind::Place
                | Kind::Email,
            ) => {
                text = text.to_lowercase();
                None
            }
            Some(_) => None,
            None => number_in(&text, locale, is_numeric).or_else(|| day_in(&text, shape, locale)),
        };
        // An IBAN or a VAT number is printed with spaces or without.
        let is_code = text.len() >= 10
            && text.bytes().all(|it| it.is_ascii_uppercase() || it.is_ascii_digit() || it == b' ')
            && matches!(
                text.replace(' ', "").as_bytes(),
                [b'A'..=b'Z', b'A'..=b'Z', b'0'..=b'9', b'0'..=b'9', ..]
            );
        text.retain(|it| !is_code || it != ' ');
        Self { text, meaning: meaning.unwrap_or(Meaning::Text) }
    }

    pub(super) fn is_text(&self) -> bool {
        self.meaning == Meaning::Text
    }

    /// Equal for values that are the same, and for few others.
    pub(super) fn key(&self) -> String {
        match &self.meaning {
            Meaning::Number(value, _) | Meaning::Label(value) => value.to_string(),
            Meaning::Day(day) => day.to_string(),
            Meaning::Text | Meaning::Moment(_) => self.text.clone(),
        }
    }

    /// `are_strings` when neither was a JSON number.
    pub(super) fn is_same(&self, later: &Self, are_strings: bool) -> bool {
        let is_label = |it: &Self| are_strings && matches!(it.meaning, Meaning::Label(_));
        match (&self.meaning, &later.meaning) {
            _ if self.text == later.text => true,
            (Meaning::Day(a), Meaning::Day(b)) => a == b,
            _ if is_label(self) || is_label(later) => false,
            _ => self.amounts(later).is_some_and(|[a, b]| a == b),
        }
    }

    /// Both as numbers, unless they count different things.
    fn amounts(&self, later: &Self) -> Option<[Decimal; 2]> {
        let [old, new] = [self, later].map(|it| match it.meaning {
            Meaning::Number(value, unit) => Some((value, unit)),
            Meaning::Label(value) => Some((value, Unit::Unnamed)),
            _ => None,
        });
        let (old, new) = (old?, new?);
        agree(old.1, new.1).then_some([old.0, new.0])
    }

    pub(super) fn delta_to(&self, later: &Self) -> Option<String> {
        match (&self.meaning, &later.meaning) {
            (Meaning::Day(a) | Meaning::Moment(a), Meaning::Day(b) | Meaning::Moment(b)) => {
                Some((*b - *a).num_days().to_string())
            }
            _ => self
                .amounts(later)
                .and_then(|[a, b]| b.checked_sub(a))
                .map(|it| it.normalize().to_string()),
        }
    }
}
