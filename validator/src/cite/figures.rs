//! The numbers and dates of a document, by their values.

use std::collections::HashMap;
use std::ops::Range;

use chrono::{Datelike, NaiveDate};
use docschema_spec::{DateOrder, Locale};
use docschema_values::date::{self, Reading};
use docschema_values::number::{self, Figure, Unit};

use super::search::{MAX_PLACES, Place};

/// A line of a machine-readable zone has at most this many characters.
const MAX_ZONE_LINE: usize = 44;

pub(super) struct Figures {
    /// By their digits, without sign and closing zeros.
    numbers: HashMap<String, Vec<PrintedNumber>>,
    /// By the year in its century, the month and the day.
    dates: HashMap<[u32; 3], Vec<(Place, Reading)>>,
}

#[derive(Clone, Copy)]
struct PrintedNumber {
    place: Place,
    follows_minus: bool,
    is_rate: bool,
}

fn significant(digits: &str) -> String {
    let (whole, decimals) = digits.split_once('.').unwrap_or((digits, ""));
    format!("{}.{}", whole.trim_start_matches(['-', '0']), decimals.trim_end_matches('0'))
}

impl Figures {
    pub(super) fn new(text: &str, locale: &Locale) -> Self {
        let offsets: Vec<usize> = text.char_indices().map(|(at, _)| at).collect();
        let place = |bytes: &Range<usize>, is_doubtful| {
            let [start, end] =
                [bytes.start, bytes.end].map(|at| offsets.partition_point(|&it| it < at));
            Place { start, end, is_doubtful }
        };
        let mut figures = Self { numbers: HashMap::new(), dates: HashMap::new() };
        for found in number::scan(text) {
            let printed = PrintedNumber {
                place: place(&found.span, found.is_doubtful),
                follows_minus: text[..found.span.start].ends_with(['-', '−']),
                is_rate: found.unit == Unit::Percent,
            };
            let readings = match found.figure {
                Figure::Sure(digits) => [Some(digits), None],
                // `12.000` is not twelve where the dot parts thousands.
                Figure::Either { mark, grouped, decimal } => [
                    Some(grouped),
                    Some(decimal).filter(|_| locale.thousands_separator != Some(mark)),
                ],
            };
            for digits in readings.into_iter().flatten() {
                figures.numbers.entry(significant(&digits)).or_default().push(printed);
            }
        }
        let printed = date::scan(text, locale).into_iter().flat_map(|found| {
            let place = place(&found.span, found.is_doubtful || !found.has_century());
            found.readings().into_iter().map(move |reading| (place, reading))
        });
        for (place, reading) in
            printed.chain(zone_dates(text).map(|(bytes, it)| (place(&bytes, true), it)))
        {
            let key = [reading.year % 100, reading.month, reading.day];
            figures.dates.entry(key).or_default().push((place, reading));
        }
        figures
    }

    /// A JSON number, whatever its sign. A sum of money is not found in a percentage.
    pub(super) fn number(&self, value: &str, is_money: bool) -> Vec<Place> {
        let all = self.numbers.get(&significant(value)).into_iter().flatten();
        let place = |it: &PrintedNumber| {
            let sign = usize::from(value.starts_with('-') && it.follows_minus);
            Place { start: it.place.start - sign, ..it.place }
        };
        all.filter(|it| !(is_money && it.is_rate)).map(place).take(MAX_PLACES).collect()
    }

    /// `order` is that of dates that end in the year.
    pub(super) fn date(&self, date: NaiveDate, order: Option<DateOrder>) -> Vec<Place> {
        let year = date.year() as u32;
        let fits = |Reading { year: printed, assumes, .. }: &Reading| {
            (*printed == year || *printed < 100) && assumes.zip(order).is_none_or(|(a, b)| a == b)
        };
        let all = self.dates.get(&[year % 100, date.month(), date.day()]).into_iter().flatten();
        all.filter(|it| fits(&it.1)).map(|it| it.0).take(MAX_PLACES).collect()
    }
}

/// Any six digits of a machine-readable zone may be a date, since nothing parts its values.
fn zone_dates(text: &str) -> impl Iterator<Item = (Range<usize>, Reading)> {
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
            (at..at + 6, Reading { year, month, day, assumes: None })
        })
    })
}
