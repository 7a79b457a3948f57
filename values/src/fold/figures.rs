//! Digits and marks of other scripts and widths, in ASCII.

use std::borrow::Cow;
use std::ops::Range;

use docschema_identifiers::ascii_twin;

/// Whether a character is a Latin, Arabic, Persian, Devanagari or full-width digit.
#[inline]
pub fn is_digit(character: char) -> bool {
    ascii_twin(character).is_ascii_digit()
}

/// Whether a character is a Chinese or Japanese letter. These stand beside figures with no space.
#[inline]
pub fn is_cjk(character: char) -> bool {
    matches!(character, '々'..='〇' | '\u{3041}'..='\u{9fff}' | '\u{f900}'..='\u{faff}' | 'ｦ'..='ﾟ')
}

/// `None` for a mark that only sets the direction of writing.
fn narrow(character: char) -> Option<char> {
    Some(match character {
        '\u{61c}' | '\u{200e}' | '\u{200f}' | '\u{202a}'..='\u{202e}' => return None,
        '\u{2066}'..='\u{2069}' => return None,
        // The Arabic marks for decimals, thousands and per cent, and the Arabic comma.
        '\u{66b}' => '.',
        '\u{66c}' => '\'',
        '\u{66a}' => '%',
        '\u{60c}' => ',',
        // It ends a Hindi abbreviation.
        '॰' => '.',
        '\u{3000}' => ' ',
        '￥' => '¥',
        other => ascii_twin(other),
    })
}

/// A text with ASCII digits and marks, and the way back to its places as printed.
pub struct Figures<'t> {
    printed: &'t str,
    text: Cow<'t, str>,
    /// For each byte of `text`, where its character is printed. Empty if nothing changed.
    origins: Vec<usize>,
}

impl<'t> Figures<'t> {
    /// Reads a text as printed.
    pub fn of(printed: &'t str) -> Self {
        if printed.is_ascii() || printed.chars().all(|it| narrow(it) == Some(it)) {
            return Self { printed, text: printed.into(), origins: Vec::new() };
        }
        let (mut text, mut origins) = (String::with_capacity(printed.len()), Vec::new());
        for (at, character) in printed.char_indices() {
            text.extend(narrow(character));
            origins.resize(text.len(), at);
        }
        Self { printed, text: text.into(), origins }
    }

    /// The text with ASCII digits and marks.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// Where some characters of [`text`](Self::text) are printed.
    pub(crate) fn printed(&self, span: &Range<usize>) -> Range<usize> {
        let Some(origins @ [.., last]) = self.origins.get(span.clone()) else {
            return span.clone();
        };
        origins[0]..last + self.printed[*last..].chars().next().map_or(0, char::len_utf8)
    }
}
