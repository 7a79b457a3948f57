//! The parts of a Japanese date: era years, and figures or kanji before 年, 月 and 日.

use docschema_identifiers::ascii_twin;
use docschema_spec::Locale;

use super::tokens::Token;

/// The year before the first of Reiwa.
pub(super) const REIWA: u32 = 2018;

/// Each era's name, its letter, and the year before its first.
const ERAS: [(&str, char, u32); 5] = [
    ("令和", 'r', REIWA),
    ("平成", 'h', 1988),
    ("昭和", 's', 1925),
    ("大正", 't', 1911),
    ("明治", 'm', 1867),
];

const KANJI_DIGITS: &str = "〇一二三四五六七八九";
const WEEKDAYS: [char; 7] = ['月', '火', '水', '木', '金', '土', '日'];

/// The part that `text` starts with, and its length; no token for a weekday, a time, or the
/// `last` token's year said again.
pub(super) fn part(
    text: &str,
    last: Option<Token>,
    locale: &Locale,
) -> Option<(Option<Token>, usize)> {
    let (token, rest) = if let Some(inner) = text.strip_prefix('(') {
        (None, after_aside(inner, last, locale)?.strip_prefix(')')?)
    } else if let Some((year, rest)) = era_year(text, locale) {
        (Some(Token::Number(year, 4)), rest)
    } else if let Some(rest) = after_weekday(text) {
        (None, rest)
    } else {
        counted(text)?
    };
    Some((token, text.len() - rest.len()))
}

fn after_weekday(text: &str) -> Option<&str> {
    text.strip_prefix(WEEKDAYS)?.strip_prefix("曜日")
}

/// A licence prints `2029年(令和11年)3月4日`, and a letter `3月4日(火)`.
fn after_aside<'t>(text: &'t str, last: Option<Token>, locale: &Locale) -> Option<&'t str> {
    let Some((year, rest)) = era_year(text, locale).or_else(|| count(text)) else {
        return after_weekday(text).or(text.strip_prefix(WEEKDAYS));
    };
    (last == Some(Token::Number(year, 4))).then(|| rest.strip_prefix('年').unwrap_or(rest))
}

/// An era may be counted past its end, as on a card that was printed before that was known.
fn era_year<'t>(text: &'t str, locale: &Locale) -> Option<(u32, &'t str)> {
    let named = ERAS.iter().find_map(|era| Some((era.2, text.strip_prefix(era.0)?)));
    let lettered = || {
        let mut rest = text.chars();
        let letter = ascii_twin(rest.next()?).to_ascii_lowercase();
        ERAS.iter().find(|era| era.1 == letter).map(|era| (era.2, rest.as_str()))
    };
    let (before, rest) = named.or_else(lettered)?;
    let rest = rest.trim_start_matches(' ');
    let (year, rest) = rest.strip_prefix('元').map(|rest| (1, rest)).or_else(|| count(rest))?;
    // Elsewhere `S1.2.3` is a section or a version.
    let is_era = named.is_some()
        || rest.starts_with('年')
        || (rest.starts_with(['.', '/', '-']) && locale.languages.iter().any(|it| it == "ja"));
    (is_era && (1..100).contains(&year)).then_some((before + year, rest))
}

/// A number with the word that says what it counts.
fn counted(text: &str) -> Option<(Option<Token>, &str)> {
    let (number, rest) = count(text)?;
    let mut after = rest.trim_start_matches(' ').chars();
    Some(match (after.next()?, number) {
        ('年', 1000..) => (Some(Token::Number(number, 4)), rest),
        // It lacks its era or its century, and must not pass for a day.
        ('年', _) => (Some(Token::Other), rest),
        ('月', 1..=12) => (Some(Token::Month(number)), after.as_str()),
        ('日', ..100) => (Some(Token::Number(number, 2)), rest),
        ('時' | '分' | '秒', ..60) => (None, after.as_str()),
        _ => return None,
    })
}

/// A number of up to four figures or kanji: `25`, `二〇二五` or `二十五`.
fn count(text: &str) -> Option<(u32, &str)> {
    let digit = |it: char| {
        it.to_digit(10)
            .or_else(|| (0..).zip(KANJI_DIGITS.chars()).find(|kanji| kanji.1 == it).map(|it| it.0))
    };
    let is_numeral =
        |it: char| it.is_ascii_digit() || (!it.is_ascii() && (it == '十' || digit(it).is_some()));
    let (len, _) =
        text.char_indices().chain([(text.len(), ' ')]).take(5).find(|it| !is_numeral(it.1))?;
    let value = |digits: &str| digits.chars().filter_map(digit).reduce(|sum, it| 10 * sum + it);
    let number = match text[..len].split_once('十') {
        None => value(&text[..len])?,
        Some((tens, units)) if tens.chars().count() <= 1 && units.chars().count() <= 1 => {
            10 * value(tens).unwrap_or(1) + value(units).unwrap_or(0)
        }
        Some(_) => return None,
    };
    Some((number, &text[len..]))
}
