//! Which fields are dates, and in what format.

use std::collections::HashMap;

use chrono::NaiveDate;
use regex::{Regex, RegexBuilder};

use super::Shape;
use crate::{DateFormat, DateOrder, Kind, Locale};

/// How a date field is written.
#[derive(Debug, Clone, PartialEq)]
pub struct DateField {
    /// The format that repairs write.
    pub format: DateFormat,
    /// Other separators that the field's pattern accepts.
    pub other_formats: Vec<DateFormat>,
    /// False when nothing tells whether the day or the month comes first.
    pub is_order_known: bool,
    /// Whether the schema itself demands a date, by `pattern` or `format`.
    pub is_enforced: bool,
}

impl DateField {
    /// The date that `text` is, if it is a real one and the field accepts it as written.
    #[inline]
    pub fn read(&self, text: &str) -> Option<NaiveDate> {
        let others = || self.other_formats.iter().find_map(|format| format.read(text));
        self.format.read(text).or_else(others)
    }
}

/// A JSON Schema `pattern` as a linear-time regex; `None` for lookaround or a bad pattern.
pub fn pattern_regex(pattern: &str) -> Option<Regex> {
    let translated = jsonschema_regex::to_rust_regex(pattern).ok()?;
    RegexBuilder::new(&translated).size_limit(1 << 20).build().ok()
}

pub(super) struct Recogniser {
    usual: Option<DateFormat>,
    by_pattern: HashMap<String, Option<DateField>>,
}

impl Recogniser {
    pub(super) fn new(locale: &Locale) -> Self {
        let usual = locale.date_format.as_deref().and_then(DateFormat::named);
        // The usual patterns are known without compiling them, which keeps start-up short.
        let known = usual.into_iter().flat_map(|format| {
            [format.pattern(), format.partial_pattern()].map(|it| (it, Some(field(format, true))))
        });
        Self { usual, by_pattern: known.collect() }
    }

    pub(super) fn recognise(&mut self, shape: &Shape) -> Option<DateField> {
        if !shape.types.string || shape.info.kind.is_some_and(|kind| kind != Kind::Date) {
            return None;
        }
        if shape.format.as_deref() == Some("date") {
            return Some(field(DateFormat::ISO, true));
        }
        match &shape.pattern {
            Some(pattern) => {
                let usual = self.usual;
                let entry = self.by_pattern.entry(pattern.clone());
                entry.or_insert_with(|| from_pattern(pattern, usual)).clone()
            }
            None if shape.info.kind.is_some() && shape.format.is_none() => {
                Some(field(self.usual.unwrap_or(DateFormat::ISO), false))
            }
            None => None,
        }
    }
}

fn field(format: DateFormat, is_enforced: bool) -> DateField {
    DateField { format, other_formats: Vec::new(), is_order_known: true, is_enforced }
}

/// Tries dates on the pattern, since there are many ways to spell one.
fn from_pattern(pattern: &str, usual: Option<DateFormat>) -> Option<DateField> {
    let regex = pattern_regex(pattern)?;
    let probe = NaiveDate::from_ymd_opt(2024, 12, 31)?;
    let accepted: Vec<DateFormat> = DateFormat::all()
        .filter(|format| {
            let date = format.write(probe);
            regex.is_match(&date) && !regex.is_match(&date.replace("31", "31313"))
        })
        .collect();
    let takes = |order| accepted.iter().any(|format| format.order == order);
    let order = match usual.map(|format| format.order) {
        Some(order) if takes(order) => order,
        _ => accepted.first()?.order,
    };
    let is_order_known = order == DateOrder::Ymd
        || usual.is_some()
        || !(takes(DateOrder::Dmy) && takes(DateOrder::Mdy))
        // Nobody writes the month first with dots.
        || accepted.iter().all(|format| format.separator == b'.');
    let mut formats: Vec<DateFormat> =
        accepted.iter().copied().filter(|format| format.order == order).collect();
    formats.sort_by_key(|format| Some(*format) != usual);
    let format = *formats.first()?;
    Some(DateField { other_formats: formats.split_off(1), is_order_known, ..field(format, true) })
}
