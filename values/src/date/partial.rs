//! Dates that leave a part to be understood: the year, or all but the day.

use docschema_spec::Locale;

use super::tokens::{Piece, Token, tokens};
use super::{Date, Form, gap, goes_on, whole_date};
use crate::fold::Figures;

/// The words between the first and the last day of a range.
const UNTIL: [&str; 12] =
    ["to", "till", "until", "through", "bis", "au", "al", "tot", "do", "til", "ate", "až"];

/// `3 Mar`, `Mar 3`, `03/03` or `03.03.` at the start of these pieces. It is doubtful where it may
/// be an amount, or the start of a longer date.
pub(super) fn without_year(text: &str, pieces: &[Piece], may_have_year: bool) -> Option<Date> {
    use Token::{Month, Number};
    let [first, second, ..] = pieces else { return None };
    let between = gap(text, first, second);
    let (figures, is_named, is_doubtful) = match (first.token, second.token) {
        (Number(day, ..=2), Month(month)) if second.span.len() > 2 => ((month, day), true, false),
        (Month(month), Number(day, ..=2)) if first.span.len() > 2 && !goes_on(text, second) => {
            ((month, day), true, false)
        }
        (Number(a, first_len @ ..=2), Number(b, len @ ..=2)) if !goes_on(text, second) => {
            let is_sure = match between {
                "/" => first_len + len == 4,
                "." => text[second.span.end..].starts_with('.'),
                "-" => false,
                _ => return None,
            };
            ((a, b), false, !is_sure)
        }
        _ => return None,
    };
    let (span, form) = (first.span.start..second.span.end, Form::NoYear { figures, is_named });
    let is_apart = between.len() > 6 || between.contains("  ") || between.contains('\n');
    (!is_apart).then_some(Date { span, is_doubtful: is_doubtful || may_have_year, form })
}

/// Both ends of `1 - 31 March 2025` or `March 1-31, 2025`, or nothing.
pub(super) fn range(text: &str, pieces: &[Piece]) -> Vec<Date> {
    use Token::{Month, Number, Other};
    let joins = |first: &Piece, last: &Piece| {
        let between = gap(text, first, last);
        let mut words = between.split(|it: char| it.is_whitespace() || it == '.');
        between.len() < 12
            && !between.contains("  ")
            && words.any(|it| matches!(it, "-" | "–") || UNTIL.contains(&it))
    };
    let sure = |span, form| Date { span, is_doubtful: false, form };
    if let [month, first, last, year, ..] = pieces
        && let [Month(m), Number(a, ..=2), Number(b, ..=2), Number(y, 4)] =
            [month, first, last, year].map(|it| it.token)
        && a < b
        && joins(first, last)
    {
        return vec![
            sure(month.span.start..first.span.end, Form::Sure(y, m, a)),
            sure(last.span.start..year.span.end, Form::Sure(y, m, b)),
        ];
    }
    let ends = || {
        let [first @ Piece { token: Number(day, ..=2), .. }, next, ..] = pieces else {
            return None;
        };
        let rest = &pieces[1 + usize::from(next.token == Other)..];
        let last = whole_date(text, rest).filter(|it| !it.is_doubtful && joins(first, &rest[0]))?;
        let Number(last_day, ..=2) = rest[0].token else { return None };
        let (Form::Sure(year, month, _) | Form::YearLast(_, month, year)) = last.form else {
            return None;
        };
        let is_alone = !text[..first.span.start].ends_with(['.', '/', '-', ',']);
        (*day < last_day && month <= 12 && is_alone)
            .then(|| vec![sure(first.span.clone(), Form::Sure(year, month, *day)), last])
    };
    ends().unwrap_or_default()
}

/// The year and the month of each `March 2025` in a text.
pub fn months(text: &str, locale: &Locale) -> Vec<(u32, u32)> {
    let figures = Figures::of(text);
    let text = figures.text();
    let named = |pair: &[Piece]| match (pair[0].token, pair[1].token) {
        (Token::Month(month), Token::Number(year @ 1900..2200, 4)) if pair[0].span.len() > 2 => {
            Some((year, month)).filter(|_| !goes_on(text, &pair[1]))
        }
        _ => None,
    };
    tokens(text, locale).windows(2).filter_map(named).collect()
}
