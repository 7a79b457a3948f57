//! The figures and month names of a text.

use std::ops::Range;

use docschema_spec::Locale;

use super::months::{is_filler, month_named};
use super::{bilingual, japanese, scripts};
use crate::fold::scripts::is_terse;
use crate::fold::{self, is_cjk};

/// No month or filler has a longer name.
const MAX_WORD_BYTES: usize = 32;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Token {
    /// Its value and how many digits it has.
    Number(u32, usize),
    Month(u32),
    /// A word or a mark that no date has.
    Other,
}

pub(super) struct Piece {
    pub(super) token: Token,
    pub(super) span: Range<usize>,
}

fn is_letter(character: char) -> bool {
    (character.is_alphabetic() && !"ºª".contains(character) && !is_cjk(character))
        || matches!(character, '\u{300}'..='\u{36f}' | '\u{93c}' | '\u{94d}')
}

fn run_len(text: &str, belongs: fn(char) -> bool) -> usize {
    text.len() - text.trim_start_matches(belongs).len()
}

/// Without the spaces, marks and small words that stand between the parts of a date.
pub(super) fn tokens(text: &str, locale: &Locale) -> Vec<Piece> {
    let (mut pieces, mut at) = (Vec::<Piece>::new(), 0);
    while let Some(first) = text[at..].chars().next() {
        let follows_figure =
            |it: &Piece| matches!(it.token, Token::Number(..)) && at - it.span.end <= 2;
        let (token, len) = match &text[at..] {
            _ if first.is_alphanumeric()
                && pieces.last().is_some_and(follows_figure)
                && let Some((month, len)) = bilingual::month(text, at, locale) =>
            {
                (Some(month), len)
            }
            rest if let Some(part) =
                japanese::part(rest, pieces.last().map(|it| it.token), locale) =>
            {
                part
            }
            rest if first.is_ascii_digit() => {
                let len = run_len(rest, |it| it.is_ascii_digit());
                (
                    Some(
                        rest[..len].parse().map_or(Token::Other, |value| Token::Number(value, len)),
                    ),
                    len,
                )
            }
            // Chinese, Japanese and Korean put a word after the year, the month and the day.
            _ if "年月日년월일".contains(first) => (None, first.len_utf8()),
            rest if is_letter(first) => word(rest, locale),
            // Windows puts direction marks between the parts of a date.
            _ if matches!(first, '\u{200e}' | '\u{200f}' | '\u{202a}'..='\u{202e}') => {
                (None, first.len_utf8())
            }
            _ if first.is_whitespace() || "./-–,'’_\\°ºª".contains(first) => {
                (None, first.len_utf8())
            }
            _ => (Some(Token::Other), first.len_utf8()),
        };
        // A passport names a month in two languages.
        let is_repeated = |token: &Token| {
            !matches!(token, Token::Number(..))
                && pieces.last().is_some_and(|it| it.token == *token)
        };
        let piece = token
            .filter(|token| !is_repeated(token))
            .map(|token| Piece { token, span: at..at + len });
        pieces.extend(piece);
        at += len;
    }
    pieces
}

/// The word that `text` starts with, and its length; no token for a filler.
fn word(text: &str, locale: &Locale) -> (Option<Token>, usize) {
    let mut len = run_len(text, is_letter);
    if len > MAX_WORD_BYTES {
        return (Some(Token::Other), len);
    }
    if text.starts_with(is_terse) {
        let next = text[len..].strip_prefix(' ').map(|it| len + 1 + run_len(it, is_letter));
        let known = |len: usize| Some((scripts::token(&text[..len])?, len));
        return known(len).or_else(|| known(next?)).unwrap_or((Some(Token::Other), len));
    }
    let mut word = fold::plain(&text[..len]);
    // Two Irish months have two words.
    if let ("mean" | "deireadh", Some(next)) = (word.as_str(), text[len..].strip_prefix(' '))
        && fold::plain(&next[..run_len(next, is_letter)]) == "fomhair"
    {
        (word, len) = (word + "fomhair", len + 1 + run_len(next, is_letter));
    }
    let token = match word.as_str() {
        "primo" | "premier" | "primero" | "primeiro" => Some(Token::Number(1, 1)),
        word if is_filler(word) => None,
        word => Some(month_named(word, locale).map_or(Token::Other, Token::Month)),
    };
    (token, len)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::date::{country_order, read, scan};

    #[test]
    fn a_date_is_read_in_its_country_s_script_and_calendar() {
        for (country, text, expected) in [
            ("JP", "2025年3月4日", "2025-03-04"),
            ("JP", "令和7年3月4日", "2025-03-04"),
            ("JP", "令和 ７ 年 ３ 月 ４ 日（火） 10時30分", "2025-03-04"),
            ("JP", "令和七年十二月二十四日", "2025-12-24"),
            ("JP", "二〇二五年三月十日", "2025-03-10"),
            ("JP", "平成元年1月8日", "1989-01-08"),
            ("JP", "平成35年3月4日", "2023-03-04"),
            ("JP", "2029年（令和11年）03月04日", "2029-03-04"),
            ("JP", "R7.3.4", "2025-03-04"),
            ("JP", "Ｓ６０／０３／１４", "1985-03-14"),
            ("US", "昭和60年3月14日", "1985-03-14"),
            ("US", "S60.3.14", "NotADate"),
            ("JP", "2029年(令和10年)3月4日", "NotADate"),
            ("JP", "令和0年3月4日", "NotADate"),
            ("JP", "7年3月14日", "NotADate"),
            ("JP", "令和7年2月30日", "NoSuchDay"),
            ("JP", "03/04/2025", "UnknownOrder"),
            ("CA", "03/04/2025", "UnknownOrder"),
            ("CA", "25/03/2025", "2025-03-25"),
            ("CA", "03/25/2025", "2025-03-25"),
            ("CA", "2025/03/04", "2025-03-04"),
            ("CA", "1er août 2025", "2025-08-01"),
            ("IN", "४ मार्च २०२५", "2025-03-04"),
            ("IN", "सोमवार, 15 सितम्बर 2025", "2025-09-15"),
            ("IN", "4 फ़र॰ 2025", "2025-02-04"),
            ("AE", "الثلاثاء، ٤ مارس ٢٠٢٥م", "2025-03-04"),
            ("AE", "4 إبريل 2025", "2025-04-04"),
            ("AE", "4 تشرين الثاني 2025", "2025-11-04"),
            ("AE", "4 تشرين 2025", "NotADate"),
            ("AE", "4 Mrs 2025", "NotADate"),
            ("SA", "۰۴/۰۳/۲۰۲۵", "2025-03-04"),
            ("SA", "30/02/1446", "Hijri"),
            ("SA", "١٤٤٦/٠٩/٠٤هـ", "Hijri"),
            ("SA", "4 رمضان 1446", "Hijri"),
            ("GB", "4 Ramadan 1446 AH", "Hijri"),
            ("IT", "04/03/1472", "1472-03-04"),
        ] {
            let locale = Locale::of(country).unwrap();
            let found = read(text, country_order(&locale), &locale);
            let found = found.map_or_else(|problem| format!("{problem:?}"), |day| day.to_string());
            assert_eq!(found, expected, "{text}");
        }
    }

    #[test]
    fn such_dates_are_found_where_they_are_printed() {
        let table: [(&str, &str, &[&str]); 7] = [
            ("JP", "発行日令和７年３月４日", &["令和７年３月４=2025-3-4"]),
            ("JP", "期限は3月14日です", &["3月14=0-3-14"]),
            ("JP", "07.03.31", &["07.03.31=7-3-31|25-3-31|31-3-7|31-7-3"]),
            ("CA", "25-03-14", &["25-03-14=25-3-14|14-3-25"]),
            ("SA", "في ٤ مارس ٢٠٢٥م", &["٤ مارس ٢٠٢٥=2025-3-4"]),
            ("SA", "1446/09/04", &["1446/09/04="]),
            ("IN", "दिनांक 15 अक्टूबर 2025", &["15 अक्टूबर 2025=2025-10-15"]),
        ];
        for (country, text, expected) in table {
            let dates = scan(text, &Locale::of(country).unwrap());
            let found = dates.iter().filter(|it| !it.is_doubtful).map(|date| {
                let days = date
                    .readings()
                    .into_iter()
                    .map(|it| format!("{}-{}-{}", it.year.unwrap_or(0), it.month, it.day));
                format!("{}={}", &text[date.span.clone()], Vec::from_iter(days).join("|"))
            });
            assert_eq!(Vec::from_iter(found), expected, "{text}");
        }
    }
}
