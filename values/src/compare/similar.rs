//! Finds the values that agree without comparing every pair, and loses none.
//!
//! Two spellings within `k` edits share a key. With one edit, deleting a character from each makes
//! them equal. With more, the longer is cut into `k + 1` segments with a character between each two;
//! an edit, even a swap, spoils one segment at most, so one stands unchanged in the other spelling.

use std::hash::BuildHasher;

use foldhash::fast::FixedState;

use super::{Closeness, Spelling, Value, allowed_edits};

/// Below this many pairs an index costs more than it saves.
const MAX_DIRECT_PAIRS: usize = if cfg!(test) { 4 } else { 16_384 };

/// Calls `found` with the positions of each pair of agreeing values. With no `right`, the pairs
/// are those within `left`, each once, and each value with itself.
pub fn agreeing_pairs(
    left: &[&Value],
    right: Option<&[&Value]>,
    threshold: f64,
    mut found: impl FnMut(usize, usize, Closeness),
) {
    let others = right.unwrap_or(left);
    let mut compare = |a: usize, b: usize| {
        if let Some(closeness) = left[a].agreement(others[b], threshold) {
            found(a, b, closeness);
        }
    };
    if left.len() * others.len() <= MAX_DIRECT_PAIRS || left.len().min(others.len()) <= 2 {
        for a in 0..left.len() {
            (if right.is_some() { 0 } else { a }..others.len()).for_each(|b| compare(a, b));
        }
        return;
    }
    let mut pairs: Vec<(u32, u32)> = Vec::new();
    // Two exact values need no fuzzy keys, which spares verified identifiers nearly all the work.
    for (indexed_exact, probing_exact) in
        [(true, true), (true, false), (false, true), (false, false)]
    {
        let threshold = if indexed_exact && probing_exact { 0.0 } else { threshold };
        let search = Search { threshold, indexed_exact, probing_exact };
        match right {
            None => search.run(left, left, |a, b| pairs.push((a.min(b), a.max(b)))),
            Some(right) => {
                search.run(left, right, |a, b| pairs.push((a, b)));
                search.run(right, left, |b, a| pairs.push((a, b)));
            }
        }
    }
    pairs.sort_unstable();
    pairs.dedup();
    pairs.into_iter().for_each(|(a, b)| compare(a as usize, b as usize));
}

struct Search {
    threshold: f64,
    indexed_exact: bool,
    probing_exact: bool,
}

fn spellings<'a>(
    values: &'a [&'a Value],
    is_exact: bool,
) -> impl Iterator<Item = (u32, &'a Value, &'a Spelling)> {
    let chosen = (0..).zip(values).filter(move |(_, value)| value.is_exact == is_exact);
    chosen
        .flat_map(|(at, value)| value.spellings.iter().map(move |spelling| (at, *value, spelling)))
}

impl Search {
    /// Finds the pairs in which the indexed spelling is at least as long as the probing one.
    fn run(&self, indexed: &[&Value], probing: &[&Value], mut found: impl FnMut(u32, u32)) {
        if spellings(probing, self.probing_exact).next().is_none() {
            return;
        }
        let (mut entries, mut lens, mut text) = (Vec::new(), Vec::new(), Vec::new());
        for (at, value, spelling) in spellings(indexed, self.indexed_exact) {
            text.clear();
            text.extend(spelling.text.chars());
            self.keys(&text, spelling.len, true, value.guard, |key| {
                entries.push((key, at, spelling))
            });
            if let Err(place) = lens.binary_search(&spelling.len) {
                lens.insert(place, spelling.len);
            }
        }
        entries.sort_unstable_by_key(|entry| entry.0);
        // Keys are hashes, so their top bits spread them evenly over a table of starts.
        let shift = (entries.len() as u64 | 1).leading_zeros();
        let mut starts = vec![0_u32; (1 << (64 - shift)) + 1];
        entries.iter().for_each(|entry| starts[(entry.0 >> shift) as usize + 1] += 1);
        (1..starts.len()).for_each(|at| starts[at] += starts[at - 1]);
        for (at, value, spelling) in spellings(probing, self.probing_exact) {
            text.clear();
            text.extend(spelling.text.chars());
            let longer = lens[lens.partition_point(|&len| len < spelling.len)..].iter();
            for &len in
                longer.filter(|&&len| len - spelling.len <= allowed_edits(self.threshold, len))
            {
                self.keys(&text, len, false, value.guard, |key| {
                    let slot = (key >> shift) as usize;
                    for entry in &entries[starts[slot] as usize..starts[slot + 1] as usize] {
                        if entry.0 == key && entry.2.distance(spelling, self.threshold).is_some() {
                            found(entry.1, at);
                        }
                    }
                });
            }
        }
    }

    /// The keys of an indexed spelling, or those that a spelling must try among the indexed ones
    /// of length `len`.
    fn keys(
        &self,
        text: &[char],
        len: u32,
        is_indexed: bool,
        guard: u64,
        mut emit: impl FnMut(u64),
    ) {
        let (edits, len) = (allowed_edits(self.threshold, len) as usize, len as usize);
        let mut key = |part: usize, head: &[char], tail: &[char]| {
            let mix = |sum: u64, character: &char| {
                (sum ^ u64::from(*character)).wrapping_mul(0x100_0000_01b3)
            };
            let content = head.iter().chain(tail).fold(0xcbf2_9ce4_8422_2325, mix);
            emit(FixedState::default().hash_one((guard, len, part, content)));
        };
        if edits == 0 || (edits == 1 && text.len() < len) {
            key(0, text, &[]);
        } else if edits == 1 {
            let deletions = (0..len).filter(|&at| at == 0 || text[at] != text[at - 1]);
            deletions.for_each(|at| key(0, &text[..at], &text[at + 1..]));
        } else if len <= 2 * edits {
            key(0, &[], &[]);
        } else {
            let shorter_by = (len - text.len()) as isize;
            for part in 0..=edits {
                let edge = |part: usize| part * (len + 1) / (edits + 1);
                let (start, width) = (edge(part), edge(part + 1) - edge(part) - 1);
                let reach = if is_indexed { 0 } else { edits as isize };
                // Moving the segment, and making up the rest of the length, each cost edits.
                for shift in (-reach..=reach)
                    .filter(|it| (it.abs() + (shorter_by + it).abs()) as usize <= edits)
                {
                    let segment =
                        start.checked_add_signed(shift).and_then(|at| text.get(at..at + width));
                    segment.into_iter().for_each(|segment| key(part, segment, &[]));
                }
            }
        }
    }
}
