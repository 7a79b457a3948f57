//! One form for characters that look the same.

use unicode_normalization::UnicodeNormalization;

fn is_invisible(character: char) -> bool {
    matches!(character, '\u{ad}' | '\u{61c}' | '\u{200b}' | '\u{200e}' | '\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2060}'..='\u{2069}' | '\u{feff}')
}

/// Composes accents, parts ligatures, narrows wide letters, digits and marks, drops direction marks, and makes every space a plain one,
/// except between digits, where one that cannot break says that it parts thousands.
pub(crate) fn tidy(text: &str) -> String {
    if text.is_ascii() {
        return text.into();
    }
    let (mut out, mut characters) = (
        String::with_capacity(text.len()),
        text.chars().filter(|it| !is_invisible(*it)).nfc().peekable(),
    );
    while let Some(character) = characters.next() {
        let is_in_number = out.ends_with(|it: char| it.is_ascii_digit())
            && characters.peek().is_some_and(char::is_ascii_digit);
        match character {
            '\u{a0}' | '\u{202f}' if is_in_number => out.push(character),
            '\u{85}' | '\u{2028}' | '\u{2029}' => out.push('\n'),
            '\u{2010}' | '\u{2011}' => out.push('-'),
            '！'..='～'
            | '￥'
            | '\u{fb00}'..='\u{fb06}'
            | '\u{fb50}'..='\u{fdff}'
            | '\u{fe70}'..='\u{fefc}' => out.extend(character.nfkc()),
            _ if character.is_whitespace() && !character.is_ascii() => out.push(' '),
            _ => out.push(character),
        }
    }
    out
}
