//! The places at which two names can differ by one word and so be two people.

use smallvec::SmallVec;

use super::name::{GIVEN_NAMES, are_two_words};
use super::{edits_between, hash};

/// A name with one word taken out, as a hash.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Slot {
    key: u64,
    /// Two words or more remain, so that any unlike word here makes another person.
    is_further_name: bool,
}

impl Slot {
    /// Whether names with these two words in this slot are two people.
    pub fn parts(self, a: &str, b: &str) -> bool {
        let are_alike = || {
            a.starts_with(b)
                || b.starts_with(a)
                || 3 * edits_between(a, b) as usize <= a.len().max(b.len())
        };
        are_two_words(a, b) || (self.is_further_name && !are_alike())
    }
}

/// Each word of a name with its slots, whatever the order of the words. In a name of two words the
/// slot holds the word's stem too, or every Maria would share one.
pub fn slots<'a>(words: &[&'a str]) -> SmallVec<[(Slot, &'a str); 4]> {
    let whole = words.iter().map(|word| hash(word)).fold(0, u64::wrapping_add);
    let mut slots = SmallVec::new();
    for &word in words {
        let (rest, is_further_name) = (whole.wrapping_sub(hash(word)), words.len() > 2);
        if is_further_name || GIVEN_NAMES.contains(word) {
            slots.push((Slot { key: rest, is_further_name }, word));
        }
        if !is_further_name {
            let stem = hash(word.trim_end_matches(['a', 'e', 'i', 'o', 's', 'n']));
            slots.push((Slot { key: rest ^ stem.rotate_left(1), is_further_name }, word));
        }
    }
    slots
}
