//! Text without the differences that do not matter. What matters depends on the use, so there are
//! four folds, and no other code folds text:
//!
//! | Fold | For | `Müller-Weiß, 1.5` becomes |
//! |---|---|---|
//! | [`plain`] | Looking a word up in a table | `muller-weiss, 1.5` |
//! | [`loose`] | Keys, choices, and two readings of one paper | `mullerweiss,1.5` |
//! | [`letters`] | Finding a value in a page, whatever breaks it up | `mullerweiss15` |
//! | [`words`] | Matching people and things across papers | `muller weiss 1 5` |
//!
//! Before numbers and dates are read, [`Figures`] puts the digits and marks of other scripts in ASCII.

mod figures;
pub(crate) mod names;
pub(crate) mod scripts;

use deunicode::{deunicode, deunicode_char};

pub use figures::{Figures, is_cjk, is_digit};

/// Lower-case ASCII, with every mark kept.
pub fn plain(text: &str) -> String {
    match text.trim() {
        ascii if ascii.is_ascii() => ascii.to_ascii_lowercase(),
        other => deunicode(&other.to_lowercase()).to_ascii_lowercase(),
    }
}

/// Without case, accents and word breaks. Marks that can change the meaning
/// stay: those between digits, at either end, and `+`.
pub fn loose(text: &str) -> String {
    let plain = plain(text);
    let bytes = plain.as_bytes();
    let is_digit_at = |at: usize| bytes.get(at).is_some_and(u8::is_ascii_digit);
    let is_break = |at: usize, byte: u8| {
        let is_inner =
            at > 0 && at + 1 < bytes.len() && !(is_digit_at(at - 1) && is_digit_at(at + 1));
        (is_inner && b" _-/.".contains(&byte)) || byte == b'\''
    };
    let kept = bytes.iter().enumerate().filter(|&(at, &byte)| !is_break(at, byte));
    kept.map(|(_, &byte)| char::from(byte)).collect()
}

/// Only the letters and digits, in lower-case ASCII.
pub fn letters(text: &str) -> String {
    text.chars().flat_map(letters_of).map(char::from).collect()
}

/// What one character adds to [`letters`].
#[inline]
pub fn letters_of(character: char) -> impl Iterator<Item = u8> {
    let plain = character.is_alphanumeric().then(|| deunicode_char(character)).flatten();
    plain.unwrap_or("").bytes().filter(u8::is_ascii_alphanumeric).map(|it| it.to_ascii_lowercase())
}

/// The words as a passport would spell them. Scripts with no such spelling are kept, since
/// transliterating Chinese would make different names equal.
pub fn words(text: &str) -> Vec<String> {
    names::words(text)
}

/// As [`words`], followed by the other spellings that letters such as `ü` have.
pub fn spellings(text: &str) -> impl Iterator<Item = Vec<String>> {
    names::variants(text)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_fold_keeps_what_its_use_needs() {
        let table = [
            [
                "Müller-Weiß, 1.5",
                "muller-weiss, 1.5",
                "mullerweiss,1.5",
                "mullerweiss15",
                "muller weiss 1 5",
            ],
            ["D’ANGELO", "d'angelo", "dangelo", "dangelo", "dangelo"],
            ["A+", "a+", "a+", "a", "a"],
            ["-12/3", "-12/3", "-12/3", "123", "12 3"],
            ["Partita_IVA", "partita_iva", "partitaiva", "partitaiva", "partita iva"],
            ["Христо", "khristo", "khristo", "khristo", "hristo"],
            ["张伟", "zhang wei", "zhangwei", "zhangwei", "张伟"],
        ];
        for [text, expected @ ..] in table {
            let folded = [plain(text), loose(text), letters(text), words(text).join(" ")];
            assert_eq!(folded, expected, "{text}");
        }
    }
}
