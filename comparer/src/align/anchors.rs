//! The longest common order of two runs of keys, in about linear time: phrases that each has once
//! are anchors, and only the short stretches between them are searched in full.

use std::ops::Range;

use foldhash::{HashMap, HashSet};
use imara_diff::{Algorithm, Diff, InternedInput};

use super::Block;

/// So many keys in a row are seldom shared by chance.
const PHRASE: usize = 6;
/// Stretches with this many keys in both together are searched in full.
const SHORT: usize = 400;
const MAX_DEPTH: usize = 6;
const REPEATED: u32 = u32::MAX;
const ABSENT: u32 = u32::MAX - 1;

pub(super) fn hash(keys: &[u32]) -> u64 {
    keys.iter().fold(0, |hash: u64, key| {
        (hash.rotate_left(23) ^ u64::from(*key)).wrapping_add(1).wrapping_mul(0x9e37_79b9_7f4a_7c15)
    })
}

/// Equal blocks within these ranges, in order on both sides.
pub(super) fn matches(keys: [&[u32]; 2], old: Range<usize>, new: Range<usize>) -> Vec<Block> {
    let mut search = Search { old: keys[0], new: keys[1], found: Vec::new() };
    search.stretch(old, new, 0);
    search.found
}

struct Search<'a> {
    old: &'a [u32],
    new: &'a [u32],
    found: Vec<Block>,
}

impl Search<'_> {
    fn push(&mut self, old: usize, new: usize, len: usize) {
        match self.found.last_mut() {
            _ if len == 0 => {}
            Some(last) if (last.old.end, last.new.end) == (old, new) => {
                (last.old.end, last.new.end) = (old + len, new + len);
            }
            _ => self.found.push(Block::equal(old, new, len)),
        }
    }

    fn stretch(&mut self, mut old: Range<usize>, mut new: Range<usize>, depth: usize) {
        let (a, b) = (&self.old[old.clone()], &self.new[new.clone()]);
        let head = a.iter().zip(b).take_while(|(a, b)| a == b).count();
        let tail =
            a[head..].iter().rev().zip(b[head..].iter().rev()).take_while(|(a, b)| a == b).count();
        self.push(old.start, new.start, head);
        (old, new) = (old.start + head..old.end - tail, new.start + head..new.end - tail);
        if !old.is_empty() && !new.is_empty() {
            self.middle(old.clone(), new.clone(), depth);
        }
        self.push(old.end, new.end, tail);
    }

    fn middle(&mut self, old: Range<usize>, new: Range<usize>, depth: usize) {
        let is_short = old.len() + new.len() <= SHORT;
        let mut chain = Vec::new();
        // In a list whose every row changed, only single words are left to go by.
        for len in [PHRASE, 1].into_iter().take(if is_short { 1 } else { 2 }) {
            if chain.is_empty() && depth < MAX_DEPTH {
                chain = heaviest_chain(&self.runs(&old, &new, len), new.clone());
            }
        }
        if chain.is_empty() {
            if is_short || self.are_akin(&old, &new) {
                self.in_full(old, new);
            }
            return;
        }
        let (mut a, mut b) = (old.start, new.start);
        for run in chain {
            let overlap = b.saturating_sub(run.new.start).min(run.new.len());
            if overlap < run.new.len() {
                self.stretch(a..run.old.start + overlap, b..run.new.start + overlap, depth + 1);
                self.push(
                    run.old.start + overlap,
                    run.new.start + overlap,
                    run.new.len() - overlap,
                );
                (a, b) = (run.old.end, run.new.end);
            }
        }
        self.stretch(a..old.end, b..new.end, depth + 1);
    }

    /// The equal runs around each phrase of this length that both have once, in the old order.
    fn runs(&self, old: &Range<usize>, new: &Range<usize>, len: usize) -> Vec<Block> {
        let mut places: HashMap<u64, [u32; 2]> = HashMap::default();
        places.reserve(old.len());
        for (at, phrase) in (old.start as u32..).zip(self.old[old.clone()].windows(len)) {
            places.entry(hash(phrase)).and_modify(|it| it[0] = REPEATED).or_insert([at, ABSENT]);
        }
        for (at, phrase) in (new.start as u32..).zip(self.new[new.clone()].windows(len)) {
            if let Some(it) = places.get_mut(&hash(phrase)) {
                it[1] = if it[1] == ABSENT { at } else { REPEATED };
            }
        }
        let mut partner = vec![ABSENT; old.len()];
        for [a, b] in places.into_values().filter(|it| it[0] < ABSENT && it[1] < ABSENT) {
            partner[a as usize - old.start] = b;
        }
        let anchors = (old.start..).zip(partner).filter(|it| it.1 != ABSENT);
        let mut runs: Vec<Block> = Vec::new();
        for (a, b) in anchors.map(|(a, b)| (a, b as usize)) {
            let floor = runs.last().map_or(old.start, |it| it.old.end);
            if a < floor {
                continue;
            }
            let pairs = |a: Range<usize>, b: Range<usize>| (self.old[a].iter(), self.new[b].iter());
            let (before, after) = (pairs(floor..a, new.start..b), pairs(a..old.end, b..new.end));
            let back = before.0.rev().zip(before.1.rev()).take_while(|(a, b)| a == b).count();
            let on = after.0.zip(after.1).take_while(|(a, b)| a == b).count();
            runs.extend((on > 0).then(|| Block::equal(a - back, b - back, back + on)));
        }
        runs
    }

    /// Text that repeats itself has no anchors, and still few differences.
    fn are_akin(&self, old: &Range<usize>, new: &Range<usize>) -> bool {
        let (old, new) = (&self.old[old.clone()], &self.new[new.clone()]);
        let (shorter, longer) = if old.len() <= new.len() { (old, new) } else { (new, old) };
        let known: HashSet<u64> = longer.windows(PHRASE).map(hash).collect();
        2 * shorter.windows(PHRASE).filter(|it| known.contains(&hash(it))).count() > shorter.len()
    }

    fn in_full(&mut self, old: Range<usize>, new: Range<usize>) {
        let mut input = InternedInput::default();
        input.update_before(self.old[old.clone()].iter().copied());
        input.update_after(self.new[new.clone()].iter().copied());
        let (mut a, mut b) = (0, 0);
        for hunk in Diff::compute(Algorithm::Myers, &input).hunks() {
            self.push(old.start + a, new.start + b, hunk.before.start as usize - a);
            (a, b) = (hunk.before.end as usize, hunk.after.end as usize);
        }
        self.push(old.start + a, new.start + b, old.len() - a);
    }
}

/// Of runs in the old order, those in the new order too that cover the most keys.
fn heaviest_chain(runs: &[Block], new: Range<usize>) -> Vec<Block> {
    // Runs may overlap at their ends, so each is placed by its middle.
    let place = |run: &Block| (run.new.start + run.new.end) / 2 - new.start + 1;
    // A Fenwick tree of the heaviest chain that ends before each place, with its last run.
    let mut best = vec![(0, None::<usize>); if runs.is_empty() { 0 } else { new.len() + 2 }];
    let (mut before, mut heaviest) = (Vec::with_capacity(runs.len()), (0, None));
    for (at, run) in runs.iter().enumerate() {
        let below = std::iter::successors(Some(place(run) - 1), |it| Some(it & it.wrapping_sub(1)));
        let (weight, last) =
            below.take_while(|it| *it > 0).map(|it| best[it]).max().unwrap_or((0, None));
        let own = (weight + run.new.len(), Some(at));
        before.push(last);
        let mut node = place(run);
        while node < best.len() {
            best[node] = best[node].max(own);
            node += node & node.wrapping_neg();
        }
        heaviest = heaviest.max(own);
    }
    let chain = std::iter::successors(heaviest.1, |at| before[*at]);
    let mut chain: Vec<Block> = chain.map(|at| runs[at].clone()).collect();
    chain.reverse();
    chain
}
