//! The dates of a page, read by its own habits: the order that its other dates show, and the years
//! that it speaks of.

use std::ops::RangeInclusive;

use chrono::{Datelike, NaiveDate};
use docschema_spec::{DateOrder, Locale};
use docschema_values::date::{self, Date, Reading};
use docschema_values::fold::is_digit;
use foldhash::HashMap;

use crate::Layout;
use crate::caption::Caption;
use crate::page::{Page, Role, Span};

/// A line of a machine-readable zone has at most this many characters.
const MAX_ZONE_LINE: usize = 44;

/// A date on the page.
#[derive(Debug, Clone)]
pub struct PrintedDate {
    /// Where it stands.
    pub span: Span,
    /// It may as well be other numbers, or a part of a code.
    pub is_doubtful: bool,
    /// What stands with it.
    pub caption: Caption,
    /// Those that the page's other dates leave open.
    readings: Vec<Reading>,
}

impl PrintedDate {
    /// Whether only a country's habit tells its day from its month.
    pub fn assumes_order(&self) -> bool {
        matches!(&self.readings[..], [a, b] if a.assumes.is_some() && a.day != b.day)
    }

    /// Whether it prints a year.
    pub fn has_year(&self) -> bool {
        self.readings.iter().all(|it| it.year.is_some())
    }

    fn readings(&self, order: Option<DateOrder>) -> impl Iterator<Item = &Reading> {
        self.readings.iter().filter(move |it| it.assumes.zip(order).is_none_or(|(a, b)| a == b))
    }
}

pub(crate) struct Dates {
    pub(crate) all: Vec<PrintedDate>,
    by_day: HashMap<(u32, u32), Vec<usize>>,
    /// From the earliest day that the page names to the latest.
    period: Option<RangeInclusive<NaiveDate>>,
}

fn separator(text: &str, date: &Date) -> Option<char> {
    text[date.span.clone()].chars().find(|it| !is_digit(*it))
}

/// Whether digits or the letters of a code go on beside it.
fn is_embedded(text: &str, span: &Span) -> bool {
    let joins =
        |mut outwards: std::iter::Take<&mut dyn Iterator<Item = char>>| match outwards.next() {
            Some('.' | '/' | '_') => outwards.next().is_some_and(is_digit),
            Some('-') => outwards.next().is_some_and(|it| it.is_ascii_alphabetic()),
            _ => false,
        };
    let (before, after): (&mut dyn Iterator<Item = char>, &mut dyn Iterator<Item = char>) =
        (&mut text[..span.start].chars().rev(), &mut text[span.end..].chars());
    joins(before.take(2)) || joins(after.take(2))
}

impl Dates {
    pub(crate) fn read(page: &mut Page<'_>, locale: &Locale) -> Self {
        let text = page.text;
        let mut found = date::scan(text, locale);
        found.iter_mut().for_each(|it| it.is_doubtful |= is_embedded(text, &it.span));
        let mut orders: Vec<(Option<char>, DateOrder)> = Vec::new();
        for date in found.iter().filter(|it| !it.is_doubtful) {
            let mark = separator(text, date);
            if let [Reading { assumes: Some(order), year: Some(_), .. }] = date.readings()[..]
                && (date.has_century() || mark == Some('/'))
                && !orders.contains(&(mark, order))
            {
                orders.push((mark, order));
            }
        }
        let printed = |date: &Date| {
            let (mark, mut readings) = (separator(text, date), date.readings());
            if orders.iter().any(|it| it.0 == mark) {
                readings
                    .retain(|it| it.assumes.is_none_or(|order| orders.contains(&(mark, order))));
                readings.iter_mut().for_each(|it| it.assumes = None);
            }
            let (span, caption) = (date.span.clone(), Caption::default());
            PrintedDate { span, is_doubtful: date.is_doubtful, caption, readings }
        };
        let mut all: Vec<PrintedDate> = found.iter().map(printed).chain(zone_dates(text)).collect();
        all.retain(|it| !it.readings.is_empty());
        all.sort_by_key(|it| it.span.start);
        let mut by_day: HashMap<(u32, u32), Vec<usize>> = HashMap::default();
        for (at, date) in all.iter().enumerate() {
            let mut days: Vec<_> = date.readings.iter().map(|it| (it.month, it.day)).collect();
            days.dedup();
            days.into_iter().for_each(|day| by_day.entry(day).or_default().push(at));
            if !date.is_doubtful {
                page.cast(&date.span, Role::Date);
            }
        }
        let period = period(&all, text, locale);
        Self { all, by_day, period }
    }

    /// How many days a date lies outside the period.
    fn distance(&self, day: NaiveDate) -> i64 {
        let nearest = self.period.as_ref().map_or(day, |it| day.clamp(*it.start(), *it.end()));
        (day - nearest).num_days().abs()
    }

    /// The days that a month and a day are likeliest to be: those nearest to the period.
    fn likeliest(&self, Reading { month, day, .. }: &Reading) -> Vec<NaiveDate> {
        let years = self.period.iter().flat_map(|it| it.start().year() - 1..=it.end().year() + 1);
        let days: Vec<NaiveDate> =
            years.filter_map(|year| NaiveDate::from_ymd_opt(year, *month, *day)).collect();
        let least = days.iter().map(|it| self.distance(*it)).min();
        days.into_iter().filter(|it| Some(self.distance(*it)) == least).collect()
    }

    fn may_be(&self, printed: &PrintedDate, day: NaiveDate, order: Option<DateOrder>) -> bool {
        let is_it = |it: &Reading| match it.year {
            _ if (it.month, it.day) != (day.month(), day.day()) => false,
            Some(short @ ..100) => day.year() as u32 % 100 == short,
            Some(year) => day.year() as u32 == year,
            None => {
                self.period.is_none()
                    || self.distance(day) == 0
                    || self.likeliest(it).contains(&day)
            }
        };
        printed.readings(order).any(is_it)
    }
}

/// Dates that could be read either way round count only where the page has no others.
fn period(dates: &[PrintedDate], text: &str, locale: &Locale) -> Option<RangeInclusive<NaiveDate>> {
    let day = |year: u32, month, day| NaiveDate::from_ymd_opt(year as i32, month, day);
    let full = |it: &Reading| {
        let year = it.year.map(|year| if year < 100 { 2000 + year } else { year })?;
        day(year, it.month, it.day).filter(|_| (1950..2100).contains(&year))
    };
    let sure =
        dates.iter().filter(|it| !it.is_doubtful).flat_map(|it| &it.readings).filter_map(full);
    let mut days: Vec<NaiveDate> = sure.collect();
    let months = date::months(text, locale).into_iter();
    days.extend(months.filter_map(|(year, month)| day(year, month, 15)));
    Some(*days.iter().min()?..=*days.iter().max()?)
}

/// Any six digits of a machine-readable zone may be a date, since nothing parts its values.
fn zone_dates(text: &str) -> impl Iterator<Item = PrintedDate> {
    let mut end = 0;
    let words = text.split_inclusive(char::is_whitespace).map(move |word| {
        end += word.len();
        (end - word.len(), word.trim_end())
    });
    let lines = words.filter(|(_, word)| word.contains('<') && word.len() <= MAX_ZONE_LINE);
    lines.flat_map(|(start, line)| {
        let sixes = (start..).zip(line.as_bytes().windows(6));
        sixes.filter(|(_, six)| six.iter().all(u8::is_ascii_digit)).map(|(at, six)| {
            let [year, month, day] =
                [0, 2, 4].map(|at| u32::from((six[at] - b'0') * 10 + six[at + 1] - b'0'));
            let readings = vec![Reading { year: Some(year), month, day, assumes: None }];
            PrintedDate {
                span: at..at + 6,
                is_doubtful: true,
                caption: Caption::default(),
                readings,
            }
        })
    })
}

impl Layout<'_> {
    /// Every date on the page, in the order of the text.
    pub fn dates(&self) -> &[PrintedDate] {
        &self.values.dates.all
    }

    /// The dates that may be this day. `order` holds where the page shows none of its own.
    pub fn dates_of(&self, day: NaiveDate, order: Option<DateOrder>) -> Vec<&PrintedDate> {
        let dates = &self.values.dates;
        let all = dates.by_day.get(&(day.month(), day.day())).into_iter().flatten();
        all.map(|&at| &dates.all[at]).filter(|it| dates.may_be(it, day, order)).collect()
    }

    /// The one day that a date is, if the page leaves no doubt of its year. A year of two digits is
    /// taken only where the page also speaks of it in full.
    pub fn day_of(&self, printed: &PrintedDate, order: Option<DateOrder>) -> Option<NaiveDate> {
        let days = printed.readings(order).flat_map(|it| match it.year {
            None => self.values.dates.likeliest(it),
            Some(year) => {
                let is_named = |year: &u32| self.search.has(&year.to_string());
                let year = if year < 100 { Some(2000 + year).filter(is_named) } else { Some(year) };
                Vec::from_iter(
                    year.and_then(|year| NaiveDate::from_ymd_opt(year as i32, it.month, it.day)),
                )
            }
        });
        let mut days: Vec<NaiveDate> = days.collect();
        days.dedup();
        days.pop().filter(|_| days.is_empty())
    }
}
