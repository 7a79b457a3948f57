//! The sign and the unit that stand before and after a figure.

use super::currency::{currencies, currency_code};
use super::is_minus;

/// What a number counts.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Unit {
    /// It does not say.
    Unnamed,
    /// Parts in a hundred.
    Percent,
    /// Money, with the codes that its sign can stand for, parted by spaces.
    Currency(&'static str),
}

/// Before a figure these mean minus in Japan, and elsewhere that it rose.
pub(super) const TRIANGLES: [char; 2] = ['△', '▲'];

/// Words that only close a sum. M.N. is Mexico's "national currency".
const CLOSINGS: [&str; 4] = ["也", " only", " Only", " M.N."];

fn is_sign(character: char) -> bool {
    is_minus(character) || "()+".contains(character) || TRIANGLES.contains(&character)
}

/// Where a sum starts and ends without the words around it, as in `Rs. 500 only` and `金500円也`.
pub(super) fn without_wording(text: &str) -> (usize, usize) {
    let closed = CLOSINGS.iter().find_map(|word| text.trim_end().strip_suffix(word));
    let opened = text.strip_prefix('金').filter(|_| text.contains('円'));
    (text.len() - opened.unwrap_or(text).len(), closed.unwrap_or(text).len())
}

/// Whether the number is negative, and its unit. `None` if anything else stands there.
pub(super) fn read(before: &str, after: &str) -> Option<(bool, Unit)> {
    let signs = |side: &str| -> String {
        side.chars()
            .filter(|&it| is_sign(it))
            .map(|it| if is_minus(it) { '-' } else { it })
            .collect()
    };
    let is_negative = match (signs(before).as_str(), signs(after).as_str()) {
        ("" | "+", "") | ("", "+") => false,
        ("-" | "△" | "▲", "") | ("", "-") | ("(", ")") => true,
        _ => return None,
    };
    let [before, after] = [before, after].map(|side| side.replace(is_sign, " "));
    let unit = match (before.trim(), after.trim()) {
        ("", "") => Unit::Unnamed,
        ("", "%") | ("%", "") => Unit::Percent,
        ("", sign) | (sign, "") => Unit::Currency(currencies(sign)?),
        (sign, code) => Unit::Currency(
            currency_code(code)
                .filter(|code| currencies(sign).is_some_and(|it| it.contains(code)))?,
        ),
    };
    Some((is_negative, unit))
}
