//! A place on the page as the value of a field.

use docschema_layout::{
    Class, FieldId, Given, Layout, Printed, PrintedDate, PrintedNumber, Sign, Slot, Span,
};
use docschema_spec::shape::Shape;
use docschema_spec::{DateOrder, Kind, Locale};
use docschema_values::compare::has_legal_form;
use docschema_values::number::currencies;
use docschema_values::{date, fold};
use rust_decimal::Decimal;
use serde_json::Value;

const TITLES: [&str; 12] =
    ["Mr", "Mrs", "Ms", "Miss", "M", "Mme", "Herr", "Herrn", "Frau", "Sig", "Sr", "Sra"];

/// A longer run without a space is a signature or a link.
const MAX_WORD_LEN: usize = 32;

/// The number that [`Reader::number`] gave.
pub(super) fn decimal(value: &Value) -> Option<Decimal> {
    value.as_str().map_or_else(|| value.to_string().parse(), str::parse).ok()
}

/// A page, with the type that it is read as.
pub(super) struct Reader<'a> {
    pub(super) layout: &'a Layout<'a>,
    pub(super) shape: &'a Shape,
    pub(super) locale: &'a Locale,
}

impl<'a> Reader<'a> {
    pub(super) fn slot(&self, field: FieldId) -> &'a Slot {
        &self.layout.labels().slots()[field]
    }

    pub(super) fn text(&self, span: &Span) -> &'a str {
        &self.layout.text()[span.clone()]
    }

    pub(super) fn order(&self) -> Option<DateOrder> {
        date::country_order(self.locale)
    }

    pub(super) fn value(&self, given: &Given) -> Option<Value> {
        let field = given.tie.field;
        match given.printed {
            Printed::Number(at) => {
                let number = &self.layout.numbers()[at];
                // Among sums with cents, bare digits are more likely a code or a misread piece of one.
                let has_cents = |it: &&PrintedNumber| {
                    it.looks_like_money() && it.sizes.iter().all(|size| size.scale() == 2)
                };
                let is_bare =
                    self.slot(field).is_money && !number.looks_like_money() && number.scale == 0;
                let is_odd =
                    is_bare && self.layout.numbers().iter().filter(has_cents).nth(1).is_some();
                self.number(number, field).filter(|_| !is_odd)
            }
            Printed::Date(at) => self.date(&self.layout.dates()[at]),
            Printed::Identifier(_) => Some(self.text(&given.span).into()),
            Printed::Text => self.words(&given.span, field),
        }
    }

    /// Nothing where the page leaves its size or its sign open.
    pub(super) fn number(&self, number: &PrintedNumber, field: FieldId) -> Option<Value> {
        let (slot, text) = (self.slot(field), self.text(&number.span));
        let is_local = |size: &&Decimal| {
            let mark = self.locale.decimal_separator;
            mark.is_some_and(|it| text.contains(it) == (size.scale() > 0))
        };
        let size = match &number.sizes[..] {
            [only] => only,
            // No sum of money has three decimals.
            [grouped, _] if slot.is_money && slot.list.is_none() => grouped,
            several => several.iter().find(is_local)?,
        };
        let implied = number.caption.signs.iter().find(|it| it.0 == field).map(|it| it.1);
        let is_negative = match number.sign {
            _ if slot.is_unsigned => false,
            Sign::Minus => true,
            Sign::Debit | Sign::Credit if slot.has_sides => number.sign == Sign::Debit,
            Sign::None if slot.has_sides => implied == Some(true),
            Sign::None => false,
            // A dash that leads up to a figure is no minus.
            Sign::Unsure
                if self.layout.text()[..number.whole.start].ends_with(" - ") && !slot.has_sides =>
            {
                false
            }
            _ => return None,
        };
        let size = number.scaled(*size)?;
        let digits = if is_negative && !size.is_zero() { -size } else { size }.to_string();
        // As text it keeps its closing zeros, but three decimals would be read as thousands.
        if size.scale() == 3 { digits.parse().ok() } else { Some(digits.into()) }
    }

    pub(super) fn date(&self, printed: &PrintedDate) -> Option<Value> {
        Some(self.layout.day_of(printed, self.order())?.to_string().into())
    }

    /// Free text has no form to check, so what is plainly something else is passed over.
    pub(super) fn words(&self, span: &Span, field: FieldId) -> Option<Value> {
        let (slot, text) = (self.slot(field), self.text(span));
        let shape = self.shape.at(&slot.path)?.element();
        let first_word = text.split(' ').next().unwrap_or(text).trim_end_matches([',', ';']);
        let has_digit = text.contains(|it: char| it.is_ascii_digit());
        let value = match (slot.class, shape.info.kind) {
            _ if !shape.choices.is_empty() => {
                let is_it = |choice: &&str| {
                    [text, first_word].map(fold::loose).contains(&fold::loose(choice))
                };
                shape.choices.iter().filter_map(Value::as_str).find(is_it)
            }
            _ if !shape.types.string => None,
            (Class::Words, None | Some(Kind::Text))
                if text.split(' ').any(|it| it.len() > MAX_WORD_LEN && it.is_ascii()) =>
            {
                None
            }
            (Class::Currency, _) => currencies(text).filter(|codes| codes.len() == 3),
            (Class::Name, _) => {
                let is_title = |word: &str| TITLES.contains(&word.trim_end_matches('.'));
                let text = text
                    .split_once(' ')
                    .filter(|it| is_title(it.0) && shape.info.kind == Some(Kind::FullName))
                    .map_or(text, |it| it.1);
                let [above, below] = self.layout.may_go_on(span);
                let has_number = text.matches(|it: char| it.is_ascii_digit()).count() > 4;
                let is_whole = slot.list.is_some()
                    || !(above || has_number || (below && !has_legal_form(text)));
                Some(text).filter(|it| {
                    is_whole && it.starts_with(char::is_alphabetic) && !it.contains('@')
                })
            }
            (_, Some(Kind::Email)) => Some(first_word).filter(|it| it.contains('@')),
            (_, Some(Kind::Address)) => Some(text).filter(|_| has_digit),
            (_, Some(Kind::Summary)) => None,
            _ => {
                Some(text).filter(|it| it.starts_with(|it: char| it.is_alphanumeric() || it == '+'))
            }
        };
        value.map(Into::into)
    }
}
