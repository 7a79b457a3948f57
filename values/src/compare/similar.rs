//! Finds the values that agree without comparing every pair, and loses none.

use super::keys::{Crowded, Keys};
use super::{Closeness, Spelling, Value, allowed_edits};

/// Below this many pairs an index costs more than it saves.
const MAX_DIRECT_PAIRS: usize = if cfg!(test) { 4 } else { 16_384 };

/// A key is made finer when more spellings share it than this for each look-up that it would
/// cost, as all firms share `gmbh`.
const MAX_SHARING: usize = if cfg!(test) { 1 } else { 4 };
const MAX_REFINEMENTS: usize = 2;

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
        let mut crowded = Crowded::default();
        for round in 0..=MAX_REFINEMENTS {
            entries.clear();
            let keys = Keys { threshold: self.threshold, is_indexed: true, crowded: &crowded };
            for (at, value, spelling) in spellings(indexed, self.indexed_exact) {
                text.clear();
                text.extend(spelling.text.chars());
                keys.each(&text, spelling.len, value.guard, &mut |key| {
                    entries.push((key, at, spelling))
                });
                if let Err(place) = lens.binary_search(&spelling.len) {
                    lens.insert(place, spelling.len);
                }
            }
            entries.sort_unstable_by_key(|entry| entry.0);
            let (known, runs) = (crowded.len(), entries.chunk_by(|a, b| a.0 == b.0));
            // Finer keys cost the square of the edits in look-ups.
            let cost = |it: &Spelling| (allowed_edits(self.threshold, it.len) as usize + 1).pow(2);
            let is_crowded = |run: &&[(u64, u32, &Spelling)]| {
                round < MAX_REFINEMENTS && run.len() > MAX_SHARING * cost(run[0].2).max(8)
            };
            crowded.extend(runs.filter(is_crowded).map(|run| run[0].0));
            if crowded.len() == known {
                break;
            }
        }
        let keys = Keys { threshold: self.threshold, is_indexed: false, crowded: &crowded };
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
                keys.each(&text, len, value.guard, &mut |key| {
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
}
