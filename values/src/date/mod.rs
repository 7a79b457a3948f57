//! Dates as papers print them.

mod months;
mod tokens;

use std::ops::Range;

use chrono::{Datelike, NaiveDate};
use docschema_spec::{DateOrder, Locale};

use crate::fold;
use tokens::{Piece, Token, tokens};

const MAX_DATE_BYTES: usize = 80;

/// A printed date, whose order and century may be open.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Date {
    /// From its first part to its last, in bytes.
    pub span: Range<usize>,
    /// It may as well be numbers that stand side by side.
    pub is_doubtful: bool,
    form: Form,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Form {
    /// Year, month and day: the year stands first, or the month has its name.
    Sure(u32, u32, u32),
    /// Two figures in either order, and a year.
    YearLast(u32, u32, u32),
    /// As `Sure` or `YearLast`, with a year that lacks its century.
    ShortYear { figures: (u32, u32, u32), is_named: bool },
    /// Eight digits.
    Run(u32),
}

/// One day that a [`Date`] may stand for.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Reading {
    /// The year; below 100 where the century is not printed.
    pub year: u32,
    /// The month, from 1.
    pub month: u32,
    /// The day of the month.
    pub day: u32,
    /// The order that this reading assumes, where the text does not settle it.
    pub assumes: Option<DateOrder>,
}

/// Why a text gives no single day.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Problem {
    /// It has not the form of a date.
    NotADate,
    /// The calendar has no such day.
    NoSuchDay,
    /// A real date only with day and month exchanged, which puts the other dates in doubt.
    Swapped,
    /// The century is not given.
    ShortYear,
    /// Day and month may stand either way round.
    UnknownOrder,
}

/// The day that a text is, with or without a time. `order` is that of dates that end in the year.
///
/// # Errors
/// When it is no date, or more than one.
pub fn read(text: &str, order: Option<DateOrder>, locale: &Locale) -> Result<NaiveDate, Problem> {
    if text.len() > MAX_DATE_BYTES {
        return Err(Problem::NotADate);
    }
    let pieces = tokens(without_time(&fold::plain(text)), locale);
    let parts: Vec<Token> = pieces.iter().map(|piece| piece.token).collect();
    Form::of(&parts).ok_or(Problem::NotADate)?.day(order)
}

/// Every date in running text, in the order of their starts. They may overlap.
pub fn scan(text: &str, locale: &Locale) -> Vec<Date> {
    let pieces = tokens(text, locale);
    let gap = |at: usize| &text[pieces[at].span.end..pieces[at + 1].span.start];
    let is_figure = |piece: &Piece| matches!(piece.token, Token::Number(..));
    let mut dates = Vec::new();
    // Where the last date that one mark holds together ends; nothing else starts inside it.
    let mut taken = 0;
    for at in 0..pieces.len() {
        let (start, three) = (pieces[at].span.start, pieces.get(at..at + 3).unwrap_or_default());
        if let Some(form) = Form::of(&[pieces[at].token]) {
            dates.push(Date { span: pieces[at].span.clone(), is_doubtful: true, form });
        }
        let [first, second, third] = three else { continue };
        let Some(form) = Form::of(&[first.token, second.token, third.token]) else { continue };
        if start < taken || third.span.end - start > MAX_DATE_BYTES {
            continue;
        }
        let has_marks = [at, at + 1].iter().all(|&at| gap(at).contains(['.', '/', '-']));
        let has_name = three.iter().any(|piece| !is_figure(piece) && piece.span.len() > 2);
        let date = Date { span: start..third.span.end, is_doubtful: !has_marks && !has_name, form };
        if gap(at).len() == 1
            && gap(at) == gap(at + 1)
            && has_marks
            && !date.readings().is_empty()
            && date.has_century()
        {
            taken = third.span.end;
        }
        dates.push(date);
    }
    dates
}

impl Date {
    /// Whether it prints all four digits of its year.
    pub fn has_century(&self) -> bool {
        !matches!(self.form, Form::ShortYear { .. })
    }

    /// The real days that it may stand for.
    pub fn readings(&self) -> Vec<Reading> {
        let reading = |year, month, day, assumes| Reading { year, month, day, assumes };
        let either = |first, second, year| {
            let day_first = reading(year, second, first, Some(DateOrder::Dmy));
            vec![day_first, reading(year, first, second, Some(DateOrder::Mdy))]
        };
        let mut all = match self.form {
            Form::Sure(year, month, day)
            | Form::ShortYear { figures: (year, month, day), is_named: true } => {
                vec![reading(year, month, day, None)]
            }
            Form::YearLast(first, second, year)
            | Form::ShortYear { figures: (first, second, year), .. } => either(first, second, year),
            Form::Run(digits) => {
                let mut all = either(digits / 1_000_000, digits / 10_000 % 100, digits % 10_000);
                all.push(reading(digits / 10_000, digits / 100 % 100, digits % 100, None));
                all
            }
        };
        let century = if self.has_century() { 0 } else { 2000 };
        all.retain(|it| day(century + it.year, it.month, it.day).is_ok());
        all
    }
}

impl Form {
    fn of(parts: &[Token]) -> Option<Self> {
        use Token::{Month, Number};
        Some(match *parts {
            [Number(year, 4), Number(month, ..=2) | Month(month), Number(day, ..=2)]
            | [Number(year, 4), Number(day, ..=2), Month(month)]
            | [Number(day, ..=2), Month(month), Number(year, 4)]
            | [Month(month), Number(day, ..=2), Number(year, 4)] => Self::Sure(year, month, day),
            [Number(first, ..=2), Number(second, ..=2), Number(year, 4)] => {
                Self::YearLast(first, second, year)
            }
            [Number(day, ..=2), Month(month), Number(year, 2)]
            | [Month(month), Number(day, ..=2), Number(year, 2)] => {
                Self::ShortYear { figures: (year, month, day), is_named: true }
            }
            [Number(first, ..=2), Number(second, ..=2), Number(year, 2)] => {
                Self::ShortYear { figures: (first, second, year), is_named: false }
            }
            [Number(digits, 8)] => Self::Run(digits),
            _ => return None,
        })
    }

    fn day(self, order: Option<DateOrder>) -> Result<NaiveDate, Problem> {
        match self {
            Self::Sure(year, month, of_month) => day(year, month, of_month),
            Self::YearLast(first, second, year) => year_last(first, second, year, order),
            Self::ShortYear { .. } => Err(Problem::ShortYear),
            Self::Run(digits) => {
                let is_likely = |date: &NaiveDate| (1900..2200).contains(&date.year());
                let year_first = day(digits / 10_000, digits / 100 % 100, digits % 100).ok();
                let other =
                    year_last(digits / 1_000_000, digits / 10_000 % 100, digits % 10_000, order);
                year_first
                    .filter(is_likely)
                    .xor(other.ok().filter(is_likely))
                    .ok_or(Problem::NotADate)
            }
        }
    }
}

fn day(year: u32, month: u32, day: u32) -> Result<NaiveDate, Problem> {
    let date = NaiveDate::from_ymd_opt(year as i32, month, day);
    date.filter(|_| year >= 1000).ok_or(Problem::NoSuchDay)
}

fn year_last(
    first: u32,
    second: u32,
    year: u32,
    order: Option<DateOrder>,
) -> Result<NaiveDate, Problem> {
    let (day_first, month_first) = (day(year, second, first), day(year, first, second));
    let (expected, other) = match order {
        Some(DateOrder::Mdy) => (month_first, day_first),
        Some(_) => (day_first, month_first),
        None if first != second && day_first.is_ok() && month_first.is_ok() => {
            return Err(Problem::UnknownOrder);
        }
        None => return day_first.or(month_first),
    };
    expected.map_err(|problem| if other.is_ok() { Problem::Swapped } else { problem })
}

/// `text` without a time of day at its end.
fn without_time(text: &str) -> &str {
    let Some((before, after)) = text.split_once(':') else { return text };
    let date = before.trim_end_matches(|character: char| character.is_ascii_digit());
    let is_clock = (1..=2).contains(&(before.len() - date.len()))
        && after.len() <= "00:00.000000000+00:00".len()
        && after
            .chars()
            .all(|character| character.is_ascii_digit() || ":.+- zapmutc".contains(character));
    if !is_clock {
        return text;
    }
    let lead_ins = [" alle ore ", " ore ", " alle ", " at ", " um ", " a las ", " om "];
    let date = lead_ins.iter().find_map(|words| date.strip_suffix(words)).unwrap_or(date);
    date.trim_end_matches(['t', ' ', ','])
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_text_gives_each_date_with_its_readings() {
        let table: [(&str, &[&str]); 8] = [
            ("il 1º marzo 2025, ore 10", &["1º marzo 2025=2025-3-1"]),
            ("Due March 4th, 2025.", &["March 4th, 2025=2025-3-4"]),
            (
                "01/02/2024 03/04/2025",
                &["01/02/2024=2024-2-1|2024-1-2", "03/04/2025=2025-4-3|2025-3-4"],
            ),
            ("vom 31.12.10", &["31.12.10=10-12-31"]),
            ("30 Meán Fómhair 2025", &["30 Meán Fómhair 2025=2025-9-30"]),
            ("Nr. 20250304", &["20250304=2025-3-4"]),
            ("31.02.2025", &["31.02.2025="]),
            ("3 pezzi 2025", &[]),
        ];
        for (text, expected) in table {
            let show = |date: Date| {
                let days = date
                    .readings()
                    .into_iter()
                    .map(|it| format!("{}-{}-{}", it.year, it.month, it.day));
                format!("{}={}", &text[date.span.clone()], days.collect::<Vec<_>>().join("|"))
            };
            let found: Vec<String> = scan(text, &Locale::default()).into_iter().map(show).collect();
            assert_eq!(found, expected, "{text}");
        }
    }
}
