//! The figures and month names of a text.

use std::ops::Range;

use docschema_spec::Locale;

use super::months::{is_filler, month_named};
use crate::fold;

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
    (character.is_alphabetic() && !"ºª".contains(character))
        || matches!(character, '\u{300}'..='\u{36f}')
}

fn run_len(text: &str, belongs: fn(char) -> bool) -> usize {
    text.len() - text.trim_start_matches(belongs).len()
}

/// Without the spaces, marks and small words that stand between the parts of a date.
pub(super) fn tokens(text: &str, locale: &Locale) -> Vec<Piece> {
    let (mut pieces, mut at) = (Vec::<Piece>::new(), 0);
    while let Some(first) = text[at..].chars().next() {
        let (token, len) = match &text[at..] {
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
