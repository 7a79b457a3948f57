//! Numbers as papers print them. Only digits are moved about: nothing passes through a float.

mod affixes;
mod currency;
mod figure;
mod scan;

use std::ops::Range;

pub use affixes::Unit;
pub use currency::{currencies, currency_code, iso_code, rounding_step};
pub use figure::Figure;
pub use scan::scan;

/// A printed number. Its places are in bytes.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Number {
    /// Its digits, with the marks between them.
    pub span: Range<usize>,
    /// The same with its sign and its unit.
    pub whole: Range<usize>,
    /// What the digits may stand for.
    pub figure: Figure,
    /// It has a minus or brackets.
    pub is_negative: bool,
    /// What it counts.
    pub unit: Unit,
    /// It touches a word or other digits, of which it may be a part.
    pub is_doubtful: bool,
}

/// The spaces that may part thousands.
pub fn is_space(character: char) -> bool {
    matches!(character, ' ' | '\u{a0}' | '\u{202f}' | '\u{2009}')
}

/// Whether a character may be a minus sign.
pub fn is_minus(character: char) -> bool {
    matches!(character, '-' | '−' | '–' | '—')
}

/// The length of what `12,-` and `12.--` end in to say that there are no cents.
fn no_cents_len(after: &str) -> usize {
    let Some(rest) = after.strip_prefix([',', '.', ':']) else { return 0 };
    let most = if after.starts_with(':') { 1 } else { 2 };
    let dashes: usize =
        rest.chars().take(most).take_while(|&it| is_minus(it)).map(char::len_utf8).sum();
    if dashes == 0 { 0 } else { 1 + dashes }
}

/// The number that a text is, if it is one and nothing else.
pub fn read(text: &str) -> Option<Number> {
    let is_digit = |character: char| character.is_ascii_digit();
    let (mut start, end) = (text.find(is_digit)?, text.rfind(is_digit)? + 1);
    // In `.50` the mark is the number's; in `Fr.50` and `€.50` it may be the sign's.
    if let Some(before) = text[..start].strip_suffix(['.', ',']) {
        match before.chars().next_back() {
            None | Some('+' | '(' | '$' | '£') => start -= 1,
            Some(last) if last.is_whitespace() || is_minus(last) => start -= 1,
            Some(_) if text[start..end].contains(['.', ',', '\'']) => {}
            Some(last) if last.is_alphabetic() => {}
            Some(_) => return None,
        }
    }
    let (after, no_cents) = (text[end..].trim_end(), no_cents_len(&text[end..]));
    let after = if after == "." { "" } else { &after[no_cents..] };
    let (is_negative, unit) = affixes::read(&text[..start], after)?;
    let figure = Figure::read(&text[start..end], no_cents > 0)?;
    Some(Number {
        span: start..end,
        whole: 0..text.len(),
        figure,
        is_negative,
        unit,
        is_doubtful: false,
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    fn found(text: &str) -> Vec<String> {
        let show = |it: Number| {
            let readings = match it.figure {
                Figure::Sure(digits) => digits,
                Figure::Either { grouped, decimal, .. } => format!("{grouped}|{decimal}"),
            };
            format!("{}={}{readings}", &text[it.whole], if it.is_negative { "-" } else { "" })
        };
        scan(text).into_iter().map(show).collect()
    }

    #[test]
    fn a_text_gives_each_number_with_its_sign_its_unit_and_its_readings() {
        let table: [(&str, &[&str]); 15] = [
            ("Totale € 1.220,00.", &["€ 1.220,00=1220.00"]),
            ("CHF 1'250.– netto", &["CHF 1'250.–=1250"]),
            ("credit (12.50) or 7,00-", &["(12.50)=-12.50", "7,00-=-7.00"]),
            ("1.250 pcs", &["1.250=1250|1.250"]),
            ("2 500,00", &["2 500,00=2500.00", "2=2", "500,00=500.00"]),
            ("2\u{a0}500,00 zł", &["2\u{a0}500,00 zł=2500.00"]),
            ("IVA 20% 100,00", &["20%=20", "100,00=100.00"]),
            ("A-5 - 7", &["5=5", "7=7"]),
            ("12/03/2025 at 10:30, 1.2.3", &[]),
            ("1234.567", &["1234.567=1234.567"]),
            ("Total....50", &["50=50", ".50=0.50"]),
            ("Rs. 1,23,456.00", &["Rs. 1,23,456.00=123456.00"]),
            ("Total 17€10", &["17€10=17.10"]),
            ("1,23,45", &[]),
            ("Fries 3 Frites", &["3=3"]),
        ];
        for (text, expected) in table {
            assert_eq!(found(text), expected, "{text}");
        }
    }
}
