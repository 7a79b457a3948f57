//! Which words of one document are which of the other.

mod anchors;
mod moves;
mod tidy;

use std::ops::Range;

use crate::text::{self, Text};

/// Tokens that are the same in both documents. The two ranges are as long as each other, unless
/// they differ in spacing.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Block {
    pub(crate) old: Range<usize>,
    pub(crate) new: Range<usize>,
    pub(crate) is_moved: bool,
}

/// Tokens that are in no block. One of the two ranges may be empty, and then says where.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Hunk {
    pub(crate) old: Range<usize>,
    pub(crate) new: Range<usize>,
}

/// Every token of both documents is in exactly one block or hunk.
pub(crate) struct Alignment {
    /// In the new order, from an empty one at the start to an empty one at the end.
    pub(crate) blocks: Vec<Block>,
    /// In the new order.
    pub(crate) hunks: Vec<Hunk>,
    /// The blocks in the old order.
    by_old: Vec<usize>,
}

struct Pair<'a> {
    texts: [&'a Text<'a>; 2],
    keys: [Vec<u32>; 2],
}

impl Block {
    fn equal(old: usize, new: usize, len: usize) -> Self {
        Self { old: old..old + len, new: new..new + len, is_moved: false }
    }
}

impl Pair<'_> {
    /// The blocks in order within two ranges, between an empty one at either end.
    fn in_order(&self, old: Range<usize>, new: Range<usize>) -> Vec<Block> {
        let ends = [Block::equal(old.start, new.start, 0), Block::equal(old.end, new.end, 0)];
        let mut blocks = anchors::matches([&self.keys[0], &self.keys[1]], old, new);
        // A gap at an end needs a block there to slide along.
        if blocks
            .first()
            .is_none_or(|it| (it.old.start, it.new.start) != (ends[0].old.start, ends[0].new.start))
        {
            blocks.insert(0, ends[0].clone());
        }
        if blocks
            .last()
            .is_none_or(|it| (it.old.end, it.new.end) != (ends[1].old.end, ends[1].new.end))
        {
            blocks.push(ends[1].clone());
        }
        tidy::slide(self, &mut blocks);
        let [first, last] = ends;
        let inner = tidy::check_hyphens(self, blocks).into_iter().filter(|it| !it.new.is_empty());
        let blocks = [first].into_iter().chain(inner).chain([last]).collect();
        tidy::drop_chance(tidy::bridge_spacing(self, blocks))
    }
}

impl Alignment {
    pub(crate) fn of(old: &Text<'_>, new: &Text<'_>) -> Self {
        let pair = Pair { texts: [old, new], keys: text::keys([old, new]) };
        let whole = |pair: &Pair<'_>| pair.in_order(0..old.tokens.len(), 0..new.tokens.len());
        let mut blocks = whole(&pair);
        let misread = moves::misread(&pair, &blocks);
        if !misread.is_empty() {
            // With keys that no word has, they are left over to be found as moves.
            let mut keys = pair.keys.clone();
            for (side, sentence) in misread.into_iter().flat_map(|it| it.into_iter().enumerate()) {
                keys[side][sentence].fill(u32::MAX - side as u32);
            }
            blocks = whole(&Pair { keys, texts: pair.texts });
        }
        let moves = tidy::check_hyphens(&pair, moves::find(&pair, &blocks));
        if moves.is_empty() {
            return Self::new(blocks);
        }
        blocks.extend(moves.into_iter().filter(|it| !it.new.is_empty()));
        let first = Self::new(blocks);
        let rest = first.beside_moves(&pair);
        Self::new([first.blocks, rest].concat())
    }

    /// Pairs the gaps that follow one block on both sides, or stand before one.
    fn new(mut blocks: Vec<Block>) -> Self {
        let is_end = |it: &Block| it.new.is_empty();
        // Only the two ends are empty, and the last may stand where a moved block does too.
        let last = blocks.iter().rposition(is_end).map(|at| blocks.remove(at));
        blocks[1..].sort_by_key(|it| it.new.start);
        let mut by_old: Vec<usize> = (0..blocks.len()).collect();
        by_old[1..].sort_by_key(|it| blocks[*it].old.start);
        by_old.push(blocks.len());
        blocks.extend(last);
        let (mut after, mut before) = (vec![None; blocks.len()], vec![None; blocks.len()]);
        let mut gone: Vec<Option<Range<usize>>> = Vec::new();
        for ends in by_old.windows(2) {
            (after[ends[0]], before[ends[1]]) = (Some(gone.len()), Some(gone.len()));
            gone.push(
                Some(blocks[ends[0]].old.end..blocks[ends[1]].old.start)
                    .filter(|it| !it.is_empty()),
            );
        }
        let gap = |at: usize| blocks[at].new.end..blocks[at + 1].new.start;
        let mut hunks = Vec::new();
        let mut open: Vec<usize> =
            (0..blocks.len() - 1).filter(|at| !gap(*at).is_empty()).collect();
        for round in 0..3 {
            open.retain(|&at| {
                let chosen =
                    [after[at].filter(|_| after[at] == before[at + 1]), after[at], before[at + 1]]
                        [round];
                let old = chosen.and_then(|it| gone[it].take());
                hunks.extend(old.clone().map(|old| Hunk { old, new: gap(at) }));
                old.is_none()
            });
        }
        hunks.extend(
            open.into_iter()
                .map(|at| Hunk { old: blocks[at].old.end..blocks[at].old.end, new: gap(at) }),
        );
        for (ends, old) in by_old.windows(2).zip(gone).filter_map(|(ends, old)| Some((ends, old?)))
        {
            let [first, next] = [&blocks[ends[0]], &blocks[ends[1]]];
            // What is gone stays with the text that stayed, unless it was inside what moved.
            let at = if first.is_moved && !next.is_moved { next.new.start } else { first.new.end };
            hunks.push(Hunk { old, new: at..at });
        }
        hunks.sort_by_key(|it| (it.new.start, it.new.end, it.old.start));
        Self { blocks, hunks, by_old }
    }

    /// What moved with a passage, and was parted from it by an edit or by where it was cut.
    fn beside_moves(&self, pair: &Pair<'_>) -> Vec<Block> {
        let moved = || self.blocks.iter().filter(|it| it.is_moved);
        let seams: foldhash::HashSet<(usize, usize)> = moved()
            .flat_map(|it| [(it.old.start, it.new.start), (it.old.end, it.new.end)])
            .collect();
        let mut found = Vec::new();
        let is_pure = |it: &&Hunk| it.old.is_empty() || it.new.is_empty();
        for Hunk { old, new } in self.hunks.iter().filter(|it| !is_pure(it)) {
            if seams.contains(&(old.start, new.start)) || seams.contains(&(old.end, new.end)) {
                found.extend(
                    pair.in_order(old.clone(), new.clone())
                        .into_iter()
                        .filter(|it| !it.new.is_empty()),
                );
            }
        }
        let ends = |side: usize| -> foldhash::HashMap<usize, &Range<usize>> {
            let gaps = self.hunks.iter().filter(is_pure).map(|it| [&it.old, &it.new][side]);
            gaps.filter(|it| !it.is_empty()).flat_map(|it| [(it.start, it), (it.end, it)]).collect()
        };
        let (mut olds, mut news) = (ends(0), ends(1));
        for block in moved() {
            for (old, new) in [(block.old.start, block.new.end), (block.old.end, block.new.start)] {
                let Some((&old, &new)) = olds.get(&old).zip(news.get(&new)) else { continue };
                if text::is_respaced(pair.texts, [old, new]) {
                    [old.start, old.end].iter().for_each(|it| _ = olds.remove(it));
                    [new.start, new.end].iter().for_each(|it| _ = news.remove(it));
                    found.push(Block { old: old.clone(), new: new.clone(), is_moved: true });
                }
            }
        }
        found.into_iter().map(|it| Block { is_moved: true, ..it }).collect()
    }

    pub(crate) fn in_old_order(&self) -> impl DoubleEndedIterator<Item = &Block> {
        self.by_old.iter().map(|at| &self.blocks[*at])
    }

    /// The place in the old document of a place in the new, or of the nearest before it that both have.
    pub(crate) fn to_old(&self, new: usize) -> usize {
        let block = &self.blocks[self.blocks.partition_point(|it| it.new.start <= new).max(1) - 1];
        (block.old.start + (new - block.new.start)).min(block.old.end)
    }

    /// The reverse of [`Self::to_old`].
    pub(crate) fn to_new(&self, old: usize) -> usize {
        let at = self.by_old.partition_point(|it| self.blocks[*it].old.start <= old);
        let block = &self.blocks[self.by_old[at.max(1) - 1]];
        (block.new.start + (old - block.old.start)).min(block.new.end)
    }
}
