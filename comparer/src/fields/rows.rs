//! Which row of one list is which of the other, by what they hold.

use std::collections::VecDeque;

use foldhash::HashMap;

/// A value that more rows have than this tells nothing of which is which.
const MAX_SHARERS: usize = 50;

/// A value of a row, with its path there.
#[derive(PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(super) struct Leaf {
    pub(super) path: String,
    pub(super) key: String,
    pub(super) is_text: bool,
}

/// For each new row, the old one. A row is its leaves, sorted.
pub(super) fn pair(olds: &[Vec<Leaf>], news: &[Vec<Leaf>]) -> Vec<Option<usize>> {
    let mut equal: HashMap<&[Leaf], VecDeque<usize>> = HashMap::default();
    olds.iter().enumerate().for_each(|(at, row)| equal.entry(row).or_default().push_back(at));
    let mut pairs: Vec<Option<usize>> =
        news.iter().map(|row| equal.get_mut(&row[..])?.pop_front()).collect();
    let mut is_taken = vec![false; olds.len()];
    pairs.iter().flatten().for_each(|at| is_taken[*at] = true);

    let mut holders: HashMap<&Leaf, [Vec<usize>; 2]> = HashMap::default();
    let open = [
        (0..olds.len()).filter(|it| !is_taken[*it]).collect::<Vec<_>>(),
        (0..news.len()).filter(|it| pairs[*it].is_none()).collect(),
    ];
    for (side, rows) in [olds, news].into_iter().enumerate() {
        for &at in &open[side] {
            rows[at].iter().for_each(|leaf| holders.entry(leaf).or_default()[side].push(at));
        }
    }
    let mut in_all: HashMap<&Leaf, usize> = HashMap::default();
    olds.iter().flatten().for_each(|leaf| *in_all.entry(leaf).or_default() += 1);
    let mut candidates = Vec::new();
    for &new in &open[1] {
        let rare =
            news[new].iter().map(|leaf| &holders[leaf][0]).filter(|it| it.len() <= MAX_SHARERS);
        let mut near: Vec<usize> = rare.flatten().copied().collect();
        near.sort_unstable();
        near.dedup();
        for old in near {
            let shared: Vec<&Leaf> =
                news[new].iter().filter(|it| olds[old].binary_search(it).is_ok()).collect();
            // A description or a number that only these two have makes them one row.
            let is_named = shared
                .iter()
                .any(|it| it.is_text && in_all[*it] == 1 && holders[*it][1].len() == 1);
            let weight: usize = shared
                .iter()
                .map(|it| (1 + usize::from(it.is_text)) * 1000 / holders[*it][0].len())
                .sum();
            if is_named || 2 * shared.len() >= olds[old].len().max(news[new].len()) {
                candidates.push((std::cmp::Reverse(weight), old.abs_diff(new), new, old));
            }
        }
    }
    candidates.sort_unstable();
    for (.., new, old) in candidates {
        if pairs[new].is_none() && !std::mem::replace(&mut is_taken[old], true) {
            pairs[new] = Some(old);
        }
    }
    // One plain value in the place of another was changed.
    if let ([old], [new]) = (&open[0][..], &open[1][..])
        && old == new
        && matches!((&olds[*old][..], &news[*new][..]), ([a], [b]) if a.path == b.path)
    {
        pairs[*new] = Some(*old);
    }
    pairs
}
