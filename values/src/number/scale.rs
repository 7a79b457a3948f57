//! The words with which India and Japan write large sums: `2 crore 50 lakh`, `1億2,345万6,789`.

use super::Figure;
use crate::fold::is_cjk;

/// Each word with its power of ten. `Cr` is not here, since it also marks a credit.
const SCALES: [(&str, u32); 15] = [
    ("兆", 12),
    ("億", 8),
    ("千万", 7),
    ("百万", 6),
    ("万", 4),
    ("千", 3),
    ("crores", 7),
    ("crore", 7),
    ("करोड़", 7),
    ("करोड", 7),
    ("lakhs", 5),
    ("lakh", 5),
    ("lacs", 5),
    ("lac", 5),
    ("लाख", 5),
];

/// The power of ten of the scale word that a text starts with, and its length in bytes.
pub fn scale_word(text: &str) -> Option<(u32, usize)> {
    let rest = text.strip_prefix(' ').unwrap_or(text);
    SCALES.iter().find_map(|&(word, power)| {
        let (head, after) = rest.split_at_checked(word.len())?;
        // 千葉 is a city.
        let is_whole =
            !after.starts_with(char::is_alphabetic) || after.starts_with(['円', '元', '株']);
        (head.eq_ignore_ascii_case(word) && is_whole).then_some((power, text.len() - after.len()))
    })
}

/// A sum that is written with scale words.
pub(super) struct Scaled {
    pub(super) figure: Figure,
    /// Its length in bytes.
    pub(super) len: usize,
    /// How many figures it has.
    pub(super) terms: usize,
}

/// The sum that a text starts with, if it has a scale word and each term is below the unit of the
/// one before it.
pub(super) fn read(text: &str) -> Option<Scaled> {
    let (mut hundredths, mut len, mut terms, mut limit) = (0_u128, 0, 0, u128::MAX);
    loop {
        let rest = text[len..].strip_prefix(' ').unwrap_or(&text[len..]);
        let run = rest.trim_start_matches(|it: char| it.is_ascii_digit() || ".,".contains(it));
        let digits = rest[..rest.len() - run.len()].trim_end_matches(['.', ',']);
        let (power, word_len) = match scale_word(&rest[digits.len()..]) {
            _ if !digits.starts_with(|it: char| it.is_ascii_digit()) => break,
            Some(scale) => scale,
            None if !text[..len].ends_with(is_cjk) || text[len..].starts_with(' ') => break,
            // `1万5` is 10,005 on paper, but 15,000 in speech.
            None if digits.len() == 1 => return None,
            None => (0, 0),
        };
        let term = in_hundredths(digits, power).filter(|term| *term < limit)?;
        hundredths = hundredths.checked_add(term)?;
        (terms, limit) = (terms + 1, 10_u128.pow(power + 2));
        len = text.len() - rest.len() + digits.len() + word_len;
        if power == 0 {
            break;
        }
    }
    let digits = match (hundredths / 100, hundredths % 100) {
        (whole, 0) => whole.to_string(),
        (whole, cents) => format!("{whole}.{cents:02}"),
    };
    (terms > 0).then_some(Scaled { figure: Figure::Sure(digits), len, terms })
}

/// Both countries put a point before decimals.
fn in_hundredths(digits: &str, power: u32) -> Option<u128> {
    let (Figure::Sure(plain)
    | Figure::Either { mark: '.', decimal: plain, .. }
    | Figure::Either { grouped: plain, .. }) = Figure::read(digits, false)?;
    let (whole, decimals) = plain.split_once('.').unwrap_or((&plain, ""));
    let zeros = (power + 2).checked_sub(u32::try_from(decimals.len()).ok()?)?;
    [whole, decimals].concat().parse::<u128>().ok()?.checked_mul(10_u128.pow(zeros))
}
