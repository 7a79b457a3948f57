//! Dates that lack their century, or whose day or month is not known.

use std::ops::{Range, RangeInclusive};

use chrono::{Datelike, Months, NaiveDate};
use docschema_spec::{DateFormat, DateOrder, Locale};

use super::tokens::{Token, tokens};
use super::{Form, MAX_DATE_BYTES, form_of, gap, scan, with_plain_marks};

/// What is known of a date.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Known {
    /// Below 100 where its century is not given.
    pub year: u32,
    /// The month, from 1.
    pub month: Option<u32>,
    /// The day of the month.
    pub day: Option<u32>,
}

impl From<NaiveDate> for Known {
    fn from(date: NaiveDate) -> Self {
        Self { year: date.year_ce().1, month: Some(date.month()), day: Some(date.day()) }
    }
}

impl Known {
    /// The first day that it may be.
    pub fn first(self) -> Option<NaiveDate> {
        NaiveDate::from_ymd_opt(self.year as i32, self.month.unwrap_or(1), self.day.unwrap_or(1))
    }

    /// The last day that it may be.
    pub fn last(self) -> Option<NaiveDate> {
        if self.day.is_some() {
            return self.first();
        }
        let months = Months::new(if self.month.is_some() { 1 } else { 12 });
        self.first()?.checked_add_months(months)?.pred_opt()
    }

    /// The real dates within `years` whose year ends as this one does.
    pub fn within(self, years: RangeInclusive<u16>) -> impl Iterator<Item = Self> {
        let years = years.map(u32::from).filter(move |year| year % 100 == self.year);
        years.map(move |year| Self { year, ..self }).filter(|it| it.first().is_some())
    }

    /// In `format`, with `XX` for what is not known.
    pub fn write(self, format: DateFormat) -> String {
        let part = |it: Option<u32>| it.map_or("XX".into(), |it| format!("{it:02}"));
        let text = format.to_string().replace("YYYY", &format!("{:04}", self.year));
        text.replace("MM", &part(self.month)).replace("DD", &part(self.day))
    }
}

/// What a date with a two-digit year may be. Where the country puts the year first, figures alone
/// may stand either way.
pub fn without_century(text: &str, order: Option<DateOrder>, locale: &Locale) -> Vec<Known> {
    let Some(Form::ShortYear { figures: (a, b, c), is_named }) = form_of(text, locale) else {
        return Vec::new();
    };
    let own = locale.country.as_deref().and_then(Locale::of).and_then(|it| it.date_format);
    let may_be_year_first = own.is_none_or(|it| it.starts_with('Y'));
    let readings = [
        (is_named || may_be_year_first, (a, b, c)),
        (!is_named && order != Some(DateOrder::Mdy), (c, b, a)),
        (!is_named && order != Some(DateOrder::Dmy), (c, a, b)),
    ];
    let mut all = Vec::new();
    for (_, (year, month, day)) in readings.into_iter().filter(|it| it.0) {
        let known = Known { year, month: Some(month), day: Some(day) };
        all.extend((!all.contains(&known)).then_some(known));
    }
    all
}

/// A year, or a month of a year: `XX.XX.1970`, `00 MAR 70`, `1970-03` or `1970`.
pub fn in_part(text: &str, order: Option<DateOrder>, locale: &Locale) -> Option<Known> {
    use Token::{Month, Number};
    const UNKNOWN: Token = Number(0, 1);
    let text = with_zeros(&with_plain_marks(Some(text).filter(|it| it.len() <= MAX_DATE_BYTES)?));
    let pieces = tokens(&text, locale);
    let parts: Vec<Token> = pieces
        .iter()
        .map(|it| if matches!(it.token, Number(0, ..=3)) { UNKNOWN } else { it.token })
        .collect();
    let (year, rest, is_month_first) = match &parts[..] {
        [Number(year @ 1000.., 4), rest @ ..] => (*year, rest, true),
        [rest @ .., Number(year @ 1000.., 4)] => (*year, rest, order == Some(DateOrder::Mdy)),
        [rest @ .., Number(year, 2)] if rest.len() > 1 => {
            (*year, rest, order == Some(DateOrder::Mdy))
        }
        _ => return None,
    };
    let month = match *rest {
        _ if rest.iter().all(|it| *it == UNKNOWN) => None,
        // The 05 of `05.-.1970` is a day, and `X.X.1970` is not October.
        [Month(month) | Number(month, ..=2)]
            if gap(&text, &pieces[0], &pieces[1]).trim().len() <= 1 =>
        {
            Some(month)
        }
        [UNKNOWN, Month(month)] | [Month(month), UNKNOWN] => Some(month),
        [UNKNOWN, Number(month, ..=2)] if !is_month_first => Some(month),
        [Number(month, ..=2), UNKNOWN] if is_month_first => Some(month),
        _ => return None,
    };
    month.is_none_or(|it| it <= 12).then_some(Known { year, month, day: None })
}

/// Where running text prints a date with unknown parts, other than inside a whole date.
pub fn places_of(
    known: Known,
    text: &str,
    order: Option<DateOrder>,
    locale: &Locale,
) -> Vec<Range<usize>> {
    const MOST_WORDS: usize = 5;
    let mut whole = scan(text, locale);
    whole.retain(|it| it.has_century() && !it.readings().is_empty());
    let (mut words, mut start) = (Vec::new(), 0);
    let breaks = text.match_indices(|it: char| it.is_whitespace() || ":,;()|".contains(it));
    for (end, mark) in breaks.chain([(text.len(), "")]) {
        words.extend((start < end).then_some(start..end));
        start = end + mark.len();
    }
    let short_year = format!("{:02}", known.year % 100);
    let place_ending_at = |last: usize| {
        let spans = words[last.saturating_sub(MOST_WORDS - 1)..=last].iter();
        let spans = spans.map(|first| first.start..words[last].end);
        // The longest reading counts, so that a month before the year is not passed over.
        let (span, read) = spans
            .filter(|span| !text[span.clone()].contains(['\n', ':']))
            .find_map(|span| Some((span.clone(), in_part(&text[span], order, locale)?)))?;
        let is_same =
            read.month == known.month && [known.year, known.year % 100].contains(&read.year);
        let is_inside = whole.iter().any(|it| it.span.start < span.end && span.start < it.span.end);
        (is_same && !is_inside).then_some(span)
    };
    let with_year = (0..words.len()).filter(|at| text[words[*at].clone()].contains(&short_year));
    with_year.filter_map(place_ending_at).collect()
}

/// `text` with a zero for each `xx`, `--` or `??`. A lone `x` is a Roman ten.
fn with_zeros(text: &str) -> String {
    let characters: Vec<char> = text.chars().collect();
    let is_blank = |run: &[char]| run.len() > 1 && "xхχ-_?*<#".contains(run[0]);
    let runs = characters.chunk_by(|a, b| a == b);
    runs.map(|run| if is_blank(run) { " 0 ".into() } else { String::from_iter(run) }).collect()
}
