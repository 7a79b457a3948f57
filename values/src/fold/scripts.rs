//! One spelling for what Arabic, Devanagari and Japanese write in several. Letters stay in their
//! script, since a transliteration would make different names equal.

use std::borrow::Cow;

use unicode_normalization::UnicodeNormalization;

use super::figures::{Figures, is_cjk};

/// Japanese legal forms as they are shortened, and in full.
const LEGAL_FORMS: [(&str, &str); 3] =
    [("(株)", "株式会社"), ("(有)", "有限会社"), ("(同)", "合同会社")];

/// Each Devanagari nasal, with the consonants before which a dot may stand for it.
const NASALS: [(char, &str); 5] =
    [('ङ', "कखगघ"), ('ञ', "चछजझ"), ('ण', "टठडढ"), ('न', "तथदध"), ('म', "पफबभ")];
const VIRAMA: char = '\u{94d}';
const ANUSVARA: char = '\u{902}';

/// Whether a character is Arabic, Devanagari, Chinese or Japanese. In these scripts one letter
/// more or less makes another name: حسن and حسين, अमित and अमिता, 太郎 and 次郎.
pub(crate) fn is_terse(character: char) -> bool {
    matches!(character, '\u{600}'..='\u{6ff}' | '\u{900}'..='\u{97f}' | '\u{fb50}'..='\u{fdff}' | '\u{fe70}'..='\u{fefc}' | '\u{20000}'..='\u{3ffff}')
        || is_cjk(character)
}

/// `text` in one width, without the marks that a writer may leave out.
pub(crate) fn unified(text: &str) -> Cow<'_, str> {
    if text.is_ascii() || !text.contains(is_terse) {
        return text.into();
    }
    let letters: Vec<char> = Figures::of(text).text().nfkc().filter_map(usual).collect();
    let (mut unified, mut rest) = (String::with_capacity(text.len()), &letters[..]);
    while let [first, others @ ..] = rest {
        let is_dotted =
            |next: &char| NASALS.iter().any(|it| it.0 == *first && it.1.contains(*next));
        let (letter, len) = match others {
            [VIRAMA, next, ..] if is_dotted(next) => (ANUSVARA, 2),
            _ => (*first, 1),
        };
        unified.push(letter);
        rest = &rest[len..];
    }
    LEGAL_FORMS.iter().fold(unified, |text, (short, full)| text.replace(short, full)).into()
}

fn usual(character: char) -> Option<char> {
    Some(match character {
        // Arabic vowel marks and the stroke that stretches a word; the Devanagari nukta.
        '\u{64b}'..='\u{65f}' | '\u{670}' | '\u{640}' | '\u{93c}' => return None,
        // Joiners, and the selectors of a kanji's glyph.
        '\u{200c}' | '\u{200d}' | '\u{fe00}'..='\u{fe0f}' | '\u{e0100}'..='\u{e01ef}' => {
            return None;
        }
        'أ' | 'إ' | 'آ' | 'ٱ' => 'ا',
        'ة' => 'ه',
        // Persian keyboards have these for the Arabic letters. ى stays: يسرى is not يسري.
        'ی' => 'ي',
        'ک' => 'ك',
        '\u{901}' => ANUSVARA,
        '؛' | '।' | '、' | '。' | '・' | '゠' | '〈'..='】' => ' ',
        other => other,
    })
}
