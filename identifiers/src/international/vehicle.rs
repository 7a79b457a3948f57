//! Vehicles.

use crate::shape::{LONGEST, is_placeholder, is_separator, plain, run_of};
use crate::verdict::{BY_SHAPE, Verdict, checked, issued};
use crate::{Identifier, Invalid, Scheme, Verification};

pub(super) const SCHEMES: &[Scheme] = &[
    Scheme::new("plate", "Number plate of any country", plate).like(&["aanddaa", "ndddaaa"]),
    Scheme::checked("vin", "Vehicle identification number", vin).like(&[
        "1aaaadddddadddddd",
        "Waaaadddddadddddd",
        "Zaaddd0000adddddd",
    ]),
];

/// Letters of any script are allowed, as in MÜ or in Greek and Bulgarian plates.
fn plate(value: &str) -> Result<Identifier<'_>, Invalid> {
    if value.len() > LONGEST {
        return Err(Invalid::Length);
    }
    let kept = value.chars().map(plain).filter(|&c| !is_separator(c) && !"·•:".contains(c));
    let compact: String = kept.flat_map(char::to_uppercase).collect();
    if !(2..=10).contains(&compact.chars().count()) {
        return Err(Invalid::Length);
    }
    if !compact.chars().all(|c| c.is_alphabetic() || c.is_ascii_digit()) {
        return Err(Invalid::Characters);
    }
    issued(!is_placeholder(compact.as_bytes()))?;
    Ok(Identifier::new(compact, Verification::Shape))
}

/// North America and China demand a check digit in ninth place. Other makers put what they like
/// there, so a match would prove nothing.
fn vin(n: &[u8]) -> Verdict {
    run_of(n, 17..=17, |c| c.is_ascii_alphanumeric() && !b"IOQ".contains(c))?;
    // Of the codes that start with 7, those up to 7E are New Zealand's.
    if !matches!(n, [b'1'..=b'5' | b'L', ..] | [b'7', b'F'..=b'Z' | b'0'..=b'9', ..]) {
        return BY_SHAPE;
    }
    let worth = |c: u8| match c {
        b'A'..=b'R' => (c - b'A') % 9 + 1,
        b'S'..=b'Z' => c - b'S' + 2,
        digit => digit - b'0',
    };
    let weights = [8, 7, 6, 5, 4, 3, 2, 10, 0, 9, 8, 7, 6, 5, 4, 3, 2];
    let sum: usize = n.iter().zip(weights).map(|(&c, weight)| usize::from(worth(c)) * weight).sum();
    checked(b"0123456789X"[sum % 11] == n[8])
}
