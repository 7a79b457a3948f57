//! Which of several files is most like one.

use std::hash::BuildHasher;

use docschema_values::fold;
use foldhash::HashSet;
use foldhash::fast::FixedState;

use crate::version::Version;

/// Every few words in a row, so that the layout matters little.
pub(crate) fn phrases(version: &Version) -> HashSet<u64> {
    let lines = version.print.iter().flat_map(|it| &it.pages).flat_map(|it| &it.lines);
    let texts = lines.flat_map(|it| &it.cells).map(|it| it.text.as_str());
    let data = version.record.as_ref().map(|it| it.data.as_str());
    let parts = texts.chain(data).flat_map(|text| text.split(|it: char| !it.is_alphanumeric()));
    let words =
        parts.flat_map(|word| word.split_inclusive(fold::is_cjk)).filter(|it| !it.is_empty());
    let words: Vec<&str> = words.collect();
    words.windows(words.len().clamp(1, 2)).map(|it| FixedState::default().hash_one(it)).collect()
}

/// In millionths: the share of both that is in each, and then the same for the shorter alone.
pub(crate) fn likeness(own: &HashSet<u64>, other: &HashSet<u64>) -> [usize; 2] {
    let shared = own.iter().filter(|it| other.contains(it)).count() * 1_000_000;
    [2 * shared / (own.len() + other.len()).max(1), shared / own.len().min(other.len()).max(1)]
}
