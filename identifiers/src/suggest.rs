//! Guessing what a misread value was meant to be.

use std::collections::BTreeSet;

use crate::shape::{LONGEST, latin_twins, strip};
use crate::{Invalid, Scheme};

/// The most values that one round of swaps may try.
const MOST_CANDIDATES: usize = 2_000;
const MOST_SWAPS: usize = 3;
const MOST_LOST_ZEROS: usize = 6;

fn look_alike(c: u8) -> Option<u8> {
    // L stands for the small l, which passes for 1; the capital is not mistaken for it.
    b"OILSBZ01582".iter().position(|&from| from == c).map(|index| b"011582OISBZ"[index])
}

impl Scheme {
    /// For an invalid value, the one valid value that it was probably meant to be, in compact
    /// form. It is reached by the fewest swaps of look-alikes (O and 0, I and 1, S and 5, B and
    /// 8, Z and 2, Cyrillic and Greek twins), or by restoring lost leading zeros.
    ///
    /// `None` if there is no such value or there are several. Show it; do not apply it unasked.
    pub fn suggest(&self, value: &str) -> Option<String> {
        if value.len() > LONGEST || self.check_any_country(value).is_ok() {
            return None;
        }
        let latin = latin_twins(value);
        let fault = match self.check_any_country(&latin) {
            Ok(found) => return Some(found.compact.into_owned()),
            Err(fault) => fault,
        };
        // Among many swaps, one would satisfy a check digit by chance.
        let most_swaps = if fault == Invalid::CheckDigit { 1 } else { MOST_SWAPS };
        let rounds = (1..=most_swaps).map(|count| swapped(&latin, count));
        let last_rounds = [self.as_digits(&latin), self.with_zeros(&latin)];
        let mut valid = rounds.chain(last_rounds).map(|round| self.valid_among(&round));
        let mut found = valid.find(|found| !found.is_empty())?;
        found.pop_first().filter(|_| found.is_empty())
    }

    fn valid_among(&self, candidates: &[String]) -> BTreeSet<String> {
        let valid = candidates.iter().filter_map(|value| self.check_any_country(value).ok());
        valid.map(|found| found.compact.into_owned()).collect()
    }

    /// The value with every look-alike letter after the prefix read as a digit.
    fn as_digits(&self, value: &str) -> Vec<String> {
        let Ok(stripped) = strip(value, "") else { return Vec::new() };
        let (prefix, number) = stripped.split_at(self.prefix_length(&stripped));
        let digits = number.bytes().map(|c| look_alike(c).filter(u8::is_ascii_digit).unwrap_or(c));
        vec![prefix.bytes().chain(digits).map(char::from).collect()]
    }

    fn with_zeros(&self, value: &str) -> Vec<String> {
        let Ok(stripped) = strip(value, "") else { return Vec::new() };
        let (prefix, number) = stripped.split_at(self.prefix_length(&stripped));
        // Padding a stub of a number is invention.
        let most = MOST_LOST_ZEROS.min(number.len());
        (1..=most).map(|zeros| [prefix, &"0".repeat(zeros), number].concat()).collect()
    }
}

/// Every value that `count` swaps make of `value`; none if there would be too many to try.
fn swapped(value: &str, count: usize) -> Vec<String> {
    let mut round = vec![(value.as_bytes().to_vec(), 0)];
    for _ in 0..count {
        let mut next = Vec::new();
        for (bytes, from) in &round {
            for (at, &c) in bytes.iter().enumerate().skip(*from) {
                let Some(other) = look_alike(c) else { continue };
                next.push(([&bytes[..at], &[other], &bytes[at + 1..]].concat(), at + 1));
            }
            if next.len() > MOST_CANDIDATES {
                return Vec::new();
            }
        }
        round = next;
    }
    round.into_iter().filter_map(|(bytes, _)| String::from_utf8(bytes).ok()).collect()
}
