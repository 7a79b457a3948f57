//! Folded text, and the edit distance between two of them.

use super::MILLIONTHS;
use crate::Text;
use crate::fold::scripts::is_terse;

/// Longer values are compared for equality, since edit distance is quadratic.
const MAX_FUZZY_CHARS: u32 = 256;

/// One way to spell a value, folded.
#[derive(Debug, Clone)]
pub(super) struct Spelling {
    pub(super) text: Text,
    pub(super) len: u32,
    /// It leaves out a part, such as a middle name, so it agrees only with a whole spelling.
    pub(super) is_partial: bool,
    pub(super) lacks_first_name: bool,
    /// Up to three of each character, as bits: a quick lower bound on the distance.
    bag: [u64; 2],
}

/// The edits that `threshold` allows at this length.
pub(super) fn allowed_edits(threshold: f64, len: u32) -> u32 {
    if len > MAX_FUZZY_CHARS { 0 } else { (threshold * f64::from(len) + 1e-9) as u32 }
}

/// Only the part in which two texts differ goes through the quadratic comparison.
pub(super) fn edits_between(a: &str, b: &str) -> u32 {
    let (mut a, mut b) = (a.chars(), b.chars());
    while a.clone().next().is_some_and(|first| b.as_str().starts_with(first)) {
        _ = (a.next(), b.next());
    }
    while a.clone().next_back().is_some_and(|last| b.as_str().ends_with(last)) {
        _ = (a.next_back(), b.next_back());
    }
    match (a.as_str(), b.as_str()) {
        (a, b) if a.len() <= 1 && b.len() <= 1 => a.len().max(b.len()) as u32,
        (a, b) => strsim::osa_distance(a, b) as u32,
    }
}

impl Spelling {
    pub(super) fn new(text: impl Into<Text>, is_partial: bool) -> Self {
        let (text, mut bag, mut len): (Text, _, _) = (text.into(), [0_u64; 2], 0);
        for character in text.chars() {
            let symbol = u32::from(character) % 42;
            let (half, shift) = (&mut bag[symbol as usize / 21], symbol % 21 * 3);
            *half |= (((*half >> shift) << 1 | 1) & 0b111) << shift;
            len += 1;
        }
        Self { text, len, is_partial, lacks_first_name: false, bag }
    }

    #[inline]
    pub(super) fn distance(&self, other: &Self, threshold: f64) -> Option<u32> {
        let len = self.len.max(other.len);
        let allowed = allowed_edits(threshold, len);
        let lacking = |a: &Self, b: &Self| {
            (a.bag[0] & !b.bag[0]).count_ones() + (a.bag[1] & !b.bag[1]).count_ones()
        };
        if self.len.abs_diff(other.len) > allowed
            || lacking(self, other) > allowed
            || lacking(other, self) > allowed
        {
            return None;
        }
        if self.text == other.text {
            return Some(0);
        }
        let terse = |text| str::chars(text).filter(|it| is_terse(*it));
        if !(self.text.is_ascii() && other.text.is_ascii()
            || terse(&self.text).eq(terse(&other.text)))
        {
            return None;
        }
        let edits = if allowed == 0 { 1 } else { edits_between(&self.text, &other.text) };
        (edits <= allowed).then(|| (f64::from(edits) / f64::from(len) * MILLIONTHS).round() as u32)
    }
}
