//! Dates as papers print them.

mod bilingual;
mod hijri;
mod incomplete;
mod japanese;
mod months;
mod partial;
mod scripts;
mod tokens;

use std::ops::Range;

use chrono::{Datelike, NaiveDate};
use docschema_spec::{DateFormat, DateOrder, Locale};

use crate::fold;
pub use hijri::is_hijri_year;
pub use incomplete::{Known, in_part, places_of, without_century};
pub use months::is_weekday;
pub use partial::months;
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
    /// Three short figures where the year may stand first, and in Japan be the era's.
    AnyOrder { figures: (u32, u32, u32), has_eras: bool },
    /// Eight digits.
    Run(u32),
    /// A month and a day, or two figures in either order.
    NoYear { figures: (u32, u32), is_named: bool },
}

/// One day that a [`Date`] may stand for.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Reading {
    /// The year, if it is printed; below 100 where its century is not.
    pub year: Option<u32>,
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
    /// Its year is one of the Hijri calendar.
    Hijri,
}

/// The day that a text is, with or without a time. `order` is that of dates that end in the year.
///
/// # Errors
/// When it is no date, or more than one.
pub fn read(text: &str, order: Option<DateOrder>, locale: &Locale) -> Result<NaiveDate, Problem> {
    if text.len() > MAX_DATE_BYTES {
        return Err(Problem::NotADate);
    }
    match form_of(text, locale) {
        Some(form) => form.day(order),
        None if hijri::is_meant(text, locale) => Err(Problem::Hijri),
        None => printed_twice(text, order, locale).ok_or(Problem::NotADate),
    }
}

fn form_of(text: &str, locale: &Locale) -> Option<Form> {
    let text = with_plain_marks(Some(text).filter(|it| it.len() <= MAX_DATE_BYTES)?);
    let pieces = tokens(without_time(&text), locale);
    Form::of(&pieces.iter().map(|piece| piece.token).collect::<Vec<_>>())
}

/// In lower case, with ASCII figures and marks. Letters keep their script.
fn with_plain_marks(text: &str) -> String {
    let mut plain = String::with_capacity(text.len());
    for character in fold::Figures::of(text).text().trim().chars() {
        match character {
            _ if character.is_ascii() => plain.push(character.to_ascii_lowercase()),
            _ if character.is_alphabetic() => plain.extend(character.to_lowercase()),
            // The nukta and the virama are parts of a Hindi word.
            '\u{93c}' | '\u{94d}' => plain.push(character),
            _ if character.is_whitespace() => plain.push(' '),
            _ => plain.push_str(&fold::plain(character.encode_utf8(&mut [0; 4]))),
        }
    }
    plain
}

/// The day that both halves of `4 mars 2025 / 4 March 2025` are.
fn printed_twice(text: &str, order: Option<DateOrder>, locale: &Locale) -> Option<NaiveDate> {
    let day = |half: &str| form_of(half.trim_end_matches(')'), locale)?.day(order).ok();
    text.match_indices(['/', '|', '(', '\n'])
        .find_map(|(at, _)| day(&text[..at]).filter(|it| Some(*it) == day(&text[at + 1..])))
}

/// The order of a date that ends in its year. Countries that put the year first write the day
/// first when they do not, but Canada and Japan have no such habit.
pub fn country_order(locale: &Locale) -> Option<DateOrder> {
    if has_mixed_orders(locale) {
        return None;
    }
    let format = DateFormat::named(&Locale::of(locale.country.as_deref()?)?.date_format?)?;
    Some(if format.order == DateOrder::Mdy { DateOrder::Mdy } else { DateOrder::Dmy })
}

fn has_mixed_orders(locale: &Locale) -> bool {
    locale
        .country
        .as_deref()
        .is_some_and(|it| ["CA", "JP"].iter().any(|code| code.eq_ignore_ascii_case(it)))
}

/// Every date in running text, in the order of their starts. They may overlap.
pub fn scan(text: &str, locale: &Locale) -> Vec<Date> {
    let figures = fold::Figures::of(text);
    let mut dates = scan_plain(figures.text(), locale);
    for date in &mut dates {
        date.span = figures.printed(&date.span);
        if let Form::ShortYear { figures, is_named: false } = date.form
            && has_mixed_orders(locale)
        {
            let has_eras = locale.languages.iter().any(|it| it == "ja");
            date.form = Form::AnyOrder { figures, has_eras };
        }
    }
    dates
}

fn scan_plain(text: &str, locale: &Locale) -> Vec<Date> {
    let pieces = tokens(text, locale);
    let mut dates = Vec::new();
    // Where the last date that nothing else can be ends; no other starts inside it.
    let mut taken = 0;
    for at in 0..pieces.len() {
        let rest = &pieces[at..];
        if rest[0].span.start < taken {
            continue;
        }
        if let Some(form) = Form::of(&[rest[0].token]) {
            dates.push(Date { span: rest[0].span.clone(), is_doubtful: true, form });
        }
        let range = partial::range(text, rest);
        let whole = whole_date(text, rest).filter(|_| range.is_empty());
        let is_sure = |it: &&Date| {
            let is_day = !it.readings().is_empty() || it.form.day(None) == Err(Problem::Hijri);
            !it.is_doubtful && it.has_century() && is_day
        };
        match whole.iter().chain(&range).rfind(is_sure) {
            Some(date) => taken = date.span.end,
            None if whole.as_ref().is_some_and(|it| !it.is_doubtful && !it.is_named()) => {}
            None => dates.extend(partial::without_year(text, rest, whole.is_some())),
        }
        dates.extend(whole.into_iter().chain(range));
    }
    dates
}

fn gap<'t>(text: &'t str, first: &Piece, second: &Piece) -> &'t str {
    &text[first.span.end..second.span.start]
}

/// Whether a figure goes on as an amount or a time.
fn goes_on(text: &str, piece: &Piece) -> bool {
    let after = text[piece.span.end..].strip_prefix(['.', ',', ':']);
    after.is_some_and(|it| it.starts_with(|next: char| next.is_ascii_digit()))
}

/// The date of three parts that these pieces start with.
fn whole_date(text: &str, pieces: &[Piece]) -> Option<Date> {
    let [first, second, third, ..] = pieces else { return None };
    let form = Form::of(&[first.token, second.token, third.token])?;
    let (span, gaps) =
        (first.span.start..third.span.end, [gap(text, first, second), gap(text, second, third)]);
    let marks = gaps.map(|it| it.chars().find(|mark| "./-年月년월".contains(*mark)));
    let has_marks = matches!(marks, [Some(a), Some(b)] if a == b || !a.is_ascii());
    let is_name = |it: &&Piece| !matches!(it.token, Token::Number(..)) && it.span.len() > 2;
    let has_name = [first, second, third].iter().any(is_name);
    // The 2041 of `INV-2041  4 Mar 2025` is no year.
    let is_year = |it: &Piece| text[it.span.clone()].parse::<u16>().is_ok_and(|it| it >= 1000);
    let has_own_year = pieces.get(3).is_some_and(|it| is_year(it) && gap(text, third, it) == " ");
    if is_year(first) && is_name(&third) && (gaps[0].contains("  ") || has_own_year) {
        return None;
    }
    // The 24 of `12 Mar  24.50` is no year.
    let is_short = matches!(form, Form::ShortYear { .. });
    let is_apart = gaps.iter().any(|it| it.contains("  ") || it.contains(['\n', '\t']));
    let is_pieced =
        !has_marks && (goes_on(text, third) || (is_short && (is_apart || goes_on(text, second))));
    let is_loose = gaps.iter().any(|it| it.contains("  ") || (it.len() > 2 && it.contains('-')));
    // The years of two columns may stand under "June 30,".
    let is_doubtful = if has_name { gaps[1].contains("  ") } else { !has_marks || is_loose };
    (span.len() <= MAX_DATE_BYTES && !is_pieced).then_some(Date { span, is_doubtful, form })
}

impl Date {
    /// Whether it prints all four digits of its year.
    pub fn has_century(&self) -> bool {
        !matches!(self.form, Form::ShortYear { .. } | Form::AnyOrder { .. } | Form::NoYear { .. })
    }

    fn is_named(&self) -> bool {
        matches!(self.form, Form::Sure(..) | Form::ShortYear { is_named: true, .. })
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
                vec![reading(Some(year), month, day, None)]
            }
            Form::YearLast(first, second, year)
            | Form::ShortYear { figures: (first, second, year), .. } => {
                either(first, second, Some(year))
            }
            Form::AnyOrder { figures: (first, second, third), has_eras } => {
                let of_era =
                    (has_eras && (1..20).contains(&first)).then_some(japanese::REIWA % 100 + first);
                let year_first = |year| reading(Some(year), second, third, Some(DateOrder::Ymd));
                let years = [first].into_iter().chain(of_era);
                years.map(year_first).chain(either(first, second, Some(third))).collect()
            }
            Form::NoYear { figures: (month, day), is_named: true } => {
                vec![reading(None, month, day, None)]
            }
            Form::NoYear { figures: (first, second), .. } => either(first, second, None),
            Form::Run(digits) => {
                let mut all =
                    either(digits / 1_000_000, digits / 10_000 % 100, Some(digits % 10_000));
                all.push(reading(Some(digits / 10_000), digits / 100 % 100, digits % 100, None));
                all
            }
        };
        let century = if self.has_century() { 0 } else { 2000 };
        all.retain(|it| day(century + it.year.unwrap_or(0), it.month, it.day).is_ok());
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
            Self::ShortYear { .. } | Self::AnyOrder { .. } | Self::NoYear { .. } => {
                Err(Problem::ShortYear)
            }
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
    if is_hijri_year(year) {
        return Err(Problem::Hijri);
    }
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
        let table: [(&str, &[&str]); 15] = [
            ("il 1º marzo 2025, ore 10", &["1º marzo 2025=2025-3-1"]),
            ("Due March 4th, 2025.", &["March 4th, 2025=2025-3-4"]),
            (
                "01/02/2024 03/04/2025",
                &["01/02/2024=2024-2-1|2024-1-2", "03/04/2025=2025-4-3|2025-3-4"],
            ),
            ("vom 31.12.10", &["31.12.10=10-12-31", "12.10=0-10-12|0-12-10"]),
            ("12 Mar   24.50", &["12 Mar=0-3-12", "24.50="]),
            ("03/04  Grocer", &["03/04=0-4-3|0-3-4"]),
            ("1 - 31 March 2025", &["1=2025-3-1", "31 March 2025=2025-3-31"]),
            ("du 1er au 31/07/2015", &["1=2015-7-1", "31/07/2015=2015-7-31"]),
            ("March 1-31, 2025", &["March 1=2025-3-1", "31, 2025=2025-3-31"]),
            ("2025年3月4日", &["2025年3月4=2025-3-4"]),
            ("02 FEB /FEV 1981", &["02 FEB /FEV 1981=1981-2-2"]),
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
                    .map(|it| format!("{}-{}-{}", it.year.unwrap_or(0), it.month, it.day));
                format!("{}={}", &text[date.span.clone()], days.collect::<Vec<_>>().join("|"))
            };
            let found: Vec<String> = scan(text, &Locale::default()).into_iter().map(show).collect();
            assert_eq!(found, expected, "{text}");
        }
    }
}
