//! The small words that stand between any label and its value, in every language at once. They are
//! folded as [`docschema_values::fold::letters`] folds them.

const NUMBER_WORDS: &str = "n no nr nro num nummer number numero numer numar nomer cislo";
/// They end a compound such as `Rechnungsnummer`.
const NUMBER_ENDINGS: [&str; 4] = ["nummer", "number", "numero", "nr"];

/// They join a paper's number to its date.
const DATING_WORDS: &str = "of on at dated issued vom von du de del dd van af av fra den din od ot \
                            z ze dne dnia dna em emessa il le en";
/// They say that a value is the reader's own.
const POSSESSIVES: &str = "your ihr ihre dein deine votre uw vostra vs su tu";
const OTHER_SMALL_WORDS: &str = "the in as is am der zum per des d l la el al au di della da do op";

/// Each power of ten with its names: as they follow a number, then as they head a table.
const SCALES: [(u32, &str, &str); 5] = [
    (
        3,
        "thousand thousands tsd tausend mila mille",
        "thousands tsd tausend milliers migliaia miles duizenden tys teur tchf tusd keur kusd",
    ),
    (5, "lakh lakhs", "lakhs"),
    (
        6,
        "million millions mio mln mn millionen milioni milione millones millon miljoen milhoes",
        "millions mio mln millionen milioni millones miljoenen milhoes meur musd",
    ),
    (7, "crore crores", "crores"),
    (
        9,
        "billion billions bn mrd mld milliard milliards milliarde milliarden miliardi miljard",
        "billions mrd milliards milliarden miliardi",
    ),
];

fn has(list: &str, word: &str) -> bool {
    list.split(' ').any(|it| it == word)
}

pub(crate) fn is_number_word(word: &str) -> bool {
    word == "#" || (word.len() <= 6 && has(NUMBER_WORDS, word))
}

/// The word with `#` for whatever in it means "number", so that all spellings of a label agree.
pub(crate) fn with_number_sign(word: String) -> String {
    if is_number_word(&word) {
        return "#".into();
    }
    let stem = NUMBER_ENDINGS.iter().find_map(|it| word.strip_suffix(it));
    stem.map(|stem| format!("{stem}#")).unwrap_or(word)
}

pub(crate) fn is_dating_word(word: &str) -> bool {
    word.len() <= 6 && has(DATING_WORDS, word)
}

pub(crate) fn is_small_word(word: &str) -> bool {
    word.len() <= 6
        && (has(DATING_WORDS, word) || has(OTHER_SMALL_WORDS, word) || is_possessive(word))
}

pub(crate) fn is_possessive(word: &str) -> bool {
    has(POSSESSIVES, word)
}

/// The power of ten that a word after a number stands for.
pub(crate) fn scale_after_number(word: &str) -> Option<u32> {
    SCALES.iter().find(|it| has(it.1, word)).map(|it| it.0)
}

/// The power of ten that a word in a table's heading stands for.
pub(crate) fn scale_of_table(word: &str) -> Option<u32> {
    SCALES.iter().find(|it| has(it.2, word)).map(|it| it.0)
}

/// The power of ten of the letters in `$4.2m` or `€k`.
pub(crate) fn scale_of_letters(letters: &str) -> Option<u32> {
    match letters {
        "k" | "t" => Some(3),
        "m" | "mm" => Some(6),
        "b" | "bn" => Some(9),
        _ => None,
    }
}
