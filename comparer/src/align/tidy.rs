//! From any longest match to the one that a reader would mark.

use super::{Block, Pair};
use crate::text::{Text, are_spelt_alike, is_respaced};

/// A match of this many keys is never chance.
const MAX_CHANCE: usize = 8;

/// How well a change would start or end here.
fn seam(text: &Text<'_>, at: usize) -> usize {
    let is_end = at == 0 || at == text.tokens.len();
    let marks = [
        (is_end, 4),
        (text.starts_sentence(at), 3),
        (text.starts_page(at), 2),
        (text.starts_line(at), 1),
    ];
    marks.iter().filter(|it| it.0).map(|it| it.1).sum()
}

/// An inserted clause that starts like the next one could be marked from several places. This
/// takes the one at a sentence's or a page's start. The first and the last block may be empty.
pub(super) fn slide(pair: &Pair<'_>, blocks: &mut [Block]) {
    for at in 1..blocks.len() {
        let (before, after) = (&blocks[at - 1], &blocks[at]);
        let gaps = [before.old.end..after.old.start, before.new.end..after.new.start];
        let Some(side) = (0..2).find(|&it| gaps[1 - it].is_empty() && !gaps[it].is_empty()) else {
            continue;
        };
        let (keys, gap, text) = (&pair.keys[side], &gaps[side], pair.texts[side]);
        let back = (1..=before.old.len())
            .take_while(|it| keys[gap.start - it] == keys[gap.end - it])
            .count();
        let on = (0..after.old.len())
            .take_while(|it| keys[gap.start + it] == keys[gap.end + it])
            .count();
        let score = |shift: &isize| {
            let at = |place: usize| place.saturating_add_signed(*shift);
            // A block that is used up leaves one change where there were two.
            let joins =
                *shift == -(before.old.len() as isize) || *shift == after.old.len() as isize;
            let is_seam_there = pair.texts[1 - side].starts_page(at(gaps[1 - side].start));
            let seams = seam(text, at(gap.start)) + seam(text, at(gap.end));
            (seams + 2 * usize::from(joins) + usize::from(is_seam_there), -shift.abs())
        };
        let shift = (-(back as isize)..=on as isize).max_by_key(score).unwrap_or(0);
        let [before, after] = &mut blocks[at - 1..=at] else { continue };
        for place in
            [&mut before.old.end, &mut before.new.end, &mut after.old.start, &mut after.new.start]
        {
            *place = place.saturating_add_signed(shift);
        }
    }
}

/// Parts blocks where their words differ by a hyphen, which their keys do not show.
pub(super) fn check_hyphens(pair: &Pair<'_>, blocks: Vec<Block>) -> Vec<Block> {
    let mut checked = Vec::with_capacity(blocks.len());
    for block in blocks {
        let (old, new) =
            (&pair.texts[0].tokens[block.old.clone()], &pair.texts[1].tokens[block.new.clone()]);
        let differing = (0..old.len()).filter(|&at| !are_spelt_alike(&old[at], &new[at]));
        let mut start = 0;
        for end in differing.chain([old.len()]) {
            let part = Block::equal(block.old.start + start, block.new.start + start, end - start);
            checked.push(Block { is_moved: block.is_moved, ..part });
            start = end + 1;
        }
    }
    checked
}

/// Makes a block of each gap whose sides differ only in spacing.
pub(super) fn bridge_spacing(pair: &Pair<'_>, blocks: Vec<Block>) -> Vec<Block> {
    let mut bridged: Vec<Block> = Vec::with_capacity(blocks.len());
    for block in blocks {
        if let Some(last) = bridged.last_mut() {
            let (old, new) = (last.old.end..block.old.start, last.new.end..block.new.start);
            if (old.is_empty() && new.is_empty()) || is_respaced(pair.texts, [&old, &new]) {
                let is_moved = block.is_moved;
                bridged.push(Block { old, new, is_moved });
            }
        }
        bridged.push(block);
    }
    bridged
}

/// Drops the few words that a rewritten passage shares with the one before it by chance.
pub(super) fn drop_chance(blocks: Vec<Block>) -> Vec<Block> {
    let gap = |a: &Block, b: &Block| (b.old.start - a.old.end).max(b.new.start - a.new.end);
    let mut kept: Vec<Block> = Vec::with_capacity(blocks.len());
    for block in blocks {
        while let [.., before, last] = &kept[..]
            && (last.new.is_empty()
                || last.new.len() < gap(before, last).min(gap(last, &block)).min(MAX_CHANCE))
        {
            kept.pop();
        }
        kept.push(block);
    }
    kept
}
