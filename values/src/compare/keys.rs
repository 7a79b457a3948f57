//! Keys that two spellings within `k` edits are sure to share.
//!
//! Deleting `k` characters from the longer, and as many as it takes from the other, can make them
//! equal. That gives many keys, so past one edit the longer is cut into `k + 1` segments with a
//! character between each two: an edit, even a swap, spoils one at most, and one stands unchanged
//! in the other spelling. Where a segment is common, what is left without it is within `k` edits
//! too, and gives finer keys.

use std::hash::BuildHasher;

use foldhash::fast::FixedState;

use super::allowed_edits;

/// The most keys that deleting may give for what is left of one spelling.
const MAX_DELETIONS: usize = 128;

/// The keys that too many spellings share.
pub(super) type Crowded = foldhash::HashSet<u64>;

pub(super) struct Keys<'a> {
    pub(super) threshold: f64,
    pub(super) is_indexed: bool,
    pub(super) crowded: &'a Crowded,
}

fn mix(sum: u64, text: &[char]) -> u64 {
    text.iter().fold(sum, |sum, it| (sum ^ u64::from(*it)).wrapping_mul(0x100_0000_01b3))
}

const EMPTY: u64 = 0xcbf2_9ce4_8422_2325;

/// The hash of each text that lacks `count` of these characters.
fn deleting(count: usize, text: &[char], sum: u64, emit: &mut impl FnMut(u64)) {
    let Some(fewer) = count.checked_sub(1) else { return emit(mix(sum, text)) };
    for at in
        (0..text.len().saturating_sub(fewer)).filter(|&at| at == 0 || text[at] != text[at - 1])
    {
        deleting(fewer, &text[at + 1..], mix(sum, &text[..at]), emit);
    }
}

fn has_few_deletions(len: usize, edits: usize) -> bool {
    let choose = |count: usize, at: usize| {
        Some(count * len.saturating_sub(at) / (at + 1)).filter(|it| *it <= MAX_DELETIONS)
    };
    (0..edits).try_fold(1, choose).is_some()
}

/// Segments of one character tell too little to be worth their number.
fn has_finer_keys(len: usize, edits: usize) -> bool {
    has_few_deletions(len, edits) || len + 1 >= 3 * (edits + 1)
}

impl Keys<'_> {
    /// The keys of an indexed spelling, or those that a spelling must try among the indexed ones
    /// of length `len`.
    pub(super) fn each(&self, text: &[char], len: u32, guard: u64, emit: &mut impl FnMut(u64)) {
        let edits = allowed_edits(self.threshold, len) as usize;
        self.below(guard, text, (len as usize, edits), edits <= 1, emit);
    }

    fn below(
        &self,
        parent: u64,
        text: &[char],
        (len, edits): (usize, usize),
        deletes: bool,
        emit: &mut impl FnMut(u64),
    ) {
        let key = |part: usize, content: u64| {
            FixedState::default().hash_one((parent, len, part, content))
        };
        let shorter_by = len - text.len();
        if deletes && len > edits {
            return deleting(edits - shorter_by, text, EMPTY, &mut |content| emit(key(0, content)));
        }
        if len <= 2 * edits {
            return emit(key(0, EMPTY));
        }
        for part in 0..=edits {
            let edge = |part: usize| part * (len + 1) / (edits + 1);
            let (start, width) = (edge(part), edge(part + 1) - edge(part) - 1);
            let reach = if self.is_indexed { 0 } else { edits as isize };
            // Moving the segment, and making up the rest of the length, each cost edits.
            let is_in_reach =
                |it: &isize| (it.abs() + (shorter_by as isize + it).abs()) as usize <= edits;
            let starts =
                (-reach..=reach).filter(is_in_reach).filter_map(|it| start.checked_add_signed(it));
            for at in starts.filter(|at| at + width <= text.len()) {
                let key = key(part, mix(EMPTY, &text[at..at + width]));
                if self.crowded.contains(&key) && has_finer_keys(len - width, edits) {
                    let (rest, len) = ([&text[..at], &text[at + width..]].concat(), len - width);
                    self.below(key, &rest, (len, edits), has_few_deletions(len, edits), emit);
                } else {
                    emit(key);
                }
            }
        }
    }
}
