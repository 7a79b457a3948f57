//! Which reading of a printed number a field takes.

use docschema_spec::{Kind, Locale};
use docschema_values::number::{self, Figure, Unit};

use crate::field::Field;

pub(crate) const SCALES: [(&str, u32); 7] = [
    ("units", 0),
    ("ones", 0),
    ("thousands", 3),
    ("lakhs", 5),
    ("millions", 6),
    ("crores", 7),
    ("billions", 9),
];

pub(crate) fn scale_named(choice: &str) -> Option<u32> {
    SCALES.iter().find(|it| it.0.eq_ignore_ascii_case(choice)).map(|it| it.1)
}

pub(super) struct Number {
    /// A JSON number.
    pub(super) digits: String,
    pub(super) unit: Unit,
    pub(super) is_scaled: bool,
}

pub(super) enum Problem {
    /// With its reading as a whole number and as a decimal.
    Ambiguous(String, String),
    NotANumber,
}

pub(super) fn read(text: &str, field: &Field, locale: &Locale) -> Result<Number, Problem> {
    let suits = |printed: &number::Number| match (printed.unit, field.kind) {
        (Unit::Unnamed, _) | (_, None) => true,
        (Unit::Percent, Some(kind)) => kind == Kind::Percentage,
        (Unit::Currency(_), Some(kind)) => matches!(kind, Kind::Amount | Kind::UnitPrice),
    };
    let printed = number::read(text, locale).filter(suits).ok_or(Problem::NotANumber)?;
    let digits = match printed.figure {
        Figure::Sure(digits) => digits,
        Figure::Either { mark, grouped, decimal } => {
            match groups_thousands(mark, &decimal, field, locale) {
                Some(true) => grouped,
                Some(false) => decimal,
                None => return Err(Problem::Ambiguous(grouped, decimal)),
            }
        }
    };
    let is_zero = digits.bytes().all(|byte| matches!(byte, b'0' | b'.'));
    let digits = if printed.is_negative && !is_zero { format!("-{digits}") } else { digits };
    Ok(Number { digits, unit: printed.unit, is_scaled: printed.is_scaled })
}

/// Whether a lone mark before three digits parts thousands. A model may copy the paper or write
/// the English way, so the answer is known only where the two agree.
fn groups_thousands(mark: char, decimal: &str, field: &Field, locale: &Locale) -> Option<bool> {
    if field.types.integer && !field.types.number && !decimal.ends_with("000") {
        return Some(true);
    }
    match mark {
        '.' => (locale.decimal_separator == Some('.')).then_some(false),
        // French Canada prints a price of `1,459 $` a litre, but no sum has three decimals.
        _ if field.kind != Some(Kind::Amount) && locale.languages.iter().any(|it| it == "fr") => {
            None
        }
        _ => (locale.thousands_separator == Some(',')).then_some(true),
    }
}
