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

fn is_sign(character: char) -> bool {
    is_minus(character) || "()+".contains(character)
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
        ("-", "") | ("", "-") | ("(", ")") => true,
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
