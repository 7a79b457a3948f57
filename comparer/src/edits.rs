//! The changes in words that an alignment shows, as a reader would name them.

use std::ops::Range;

use docschema_reader::printed::{Cell, Medium};
use docschema_values::fold::is_cjk;
use foldhash::HashMap;

use crate::align::{Alignment, Block, Hunk};
use crate::text::{Gap, Piece, Text};

/// In tokens, to either side.
const MAX_WIDENING: usize = 8;
/// So many cells before and after one are asked where the columns are.
const WITNESSES: usize = 400;

/// Two documents, and which of their words are which.
pub(crate) struct Aligned<'a> {
    pub(crate) old: Text<'a>,
    pub(crate) new: Text<'a>,
    pub(crate) alignment: Alignment,
}

/// A passage that changed places, with any small edits inside it.
pub(crate) struct Move {
    pub(crate) old: Range<usize>,
    pub(crate) new: Range<usize>,
    /// Where in the new document it was taken from.
    pub(crate) source: usize,
}

impl Aligned<'_> {
    pub(crate) fn moves(&self) -> Vec<Move> {
        let (mut moves, mut source, mut last) = (Vec::<Move>::new(), 0, None);
        let starts = |it: &Block| {
            self.alignment.blocks.partition_point(|other| other.new.start < it.new.start)
        };
        for block in self.alignment.in_old_order() {
            let place = block.is_moved.then(|| starts(block));
            let follows =
                place.zip(last).is_some_and(|(own, last): (usize, usize)| own.abs_diff(last) == 1);
            match moves
                .last_mut()
                .filter(|it| follows && (it.new.end <= block.new.start || block.new.len() < 8))
            {
                _ if !block.is_moved => source = block.new.end,
                Some(open) => {
                    open.old.end = block.old.end;
                    open.new = open.new.start.min(block.new.start)..open.new.end.max(block.new.end);
                }
                None => moves.push(Move { old: block.old.clone(), new: block.new.clone(), source }),
            }
            last = place;
        }
        moves
    }

    /// A hunk with the rest of the words that it cuts, such as the `INV-` of `INV-17`.
    pub(crate) fn in_whole_words(&self, hunk: &Hunk) -> Hunk {
        let (Hunk { mut old, mut new }, texts) = (hunk.clone(), [&self.old, &self.new]);
        let is_mark = self.old.words_in(&old) + self.new.words_in(&new) == 0;
        if !is_mark && (old.is_empty() || new.is_empty()) {
            return Hunk { old, new };
        }
        let is_joined = |at: [usize; 2], outer: [usize; 2]| {
            let tokens = [0, 1].map(|side| texts[side].tokens.get(outer[side]));
            let joins = [0, 1]
                .map(|side| texts[side].tokens.get(at[side]).is_some_and(|it| it.gap == Gap::None));
            matches!(tokens, [Some(a), Some(b)] if a.text == b.text && !a.text.starts_with(is_cjk))
                && if is_mark { joins[0] || joins[1] } else { joins[0] && joins[1] }
        };
        for _ in 0..MAX_WIDENING {
            let before = [old.start, new.start].map(|it| it.wrapping_sub(1));
            if !is_joined([old.start, new.start], before)
                || "(\"“".contains(&*self.new.tokens[before[1]].text)
            {
                break;
            }
            (old.start, new.start) = (before[0], before[1]);
        }
        for _ in 0..MAX_WIDENING {
            let ends = [old.end, new.end];
            let is_closing = || {
                ".,;:)\"”".contains(&*self.new.tokens[new.end].text)
                    && self
                        .new
                        .tokens
                        .get(new.end + 1)
                        .is_none_or(|it| it.gap > Gap::None || !it.is_word())
            };
            let is_mark_before_word = is_mark
                && self.new.tokens.get(new.end).is_some_and(|it| it.gap > Gap::None)
                && !new.is_empty();
            if !is_joined(ends, ends) || is_closing() || is_mark_before_word {
                break;
            }
            (old.end, new.end) = (old.end + 1, new.end + 1);
        }
        Hunk { old, new }
    }

    /// The cells of the new document that have changed their column, as an amount does that goes
    /// from debit to credit. The order of the words does not show that.
    pub(crate) fn shifted_cells(&self) -> Vec<Range<usize>> {
        if self.old.print.medium != self.new.print.medium {
            return Vec::new();
        }
        // Typists put two spaces after a sentence.
        let ends_sentence = |it: &Cell| it.text.ends_with('.') && it.text.split(' ').count() > 1;
        let is_cell = |it: &&Piece<'_>| {
            (it.line.cells.len() > 1 && !it.line.cells.iter().rev().skip(1).any(ends_sentence))
                || (self.new.print.medium == Medium::Docx && it.left > 0.0)
        };
        let olds: HashMap<usize, &Piece<'_>> =
            self.old.pieces.iter().filter(is_cell).map(|it| (it.start, it)).collect();
        let ends = self.new.pieces.iter().skip(1).map(|it| it.start).chain([self.new.tokens.len()]);
        let pairs = self.new.pieces.iter().zip(ends).filter(|it| is_cell(&it.0)).filter_map(
            |(new, end)| {
                let old = *olds.get(&self.alignment.to_old(new.start))?;
                (old.text == new.text && new.start < end).then_some((old, new, end))
            },
        );
        let pairs: Vec<(&Piece<'_>, &Piece<'_>, usize)> = pairs.collect();
        let overlap = |a: &Piece<'_>, b: &Piece<'_>| a.left < b.right && b.left < a.right;
        let mut shifted = Vec::new();
        for (at, (old, new, end)) in pairs.iter().enumerate().filter(|(_, it)| !overlap(it.0, it.1))
        {
            let near = &pairs[at.saturating_sub(WITNESSES)..(at + WITNESSES).min(pairs.len())];
            let stayed = || {
                near.iter()
                    .filter(|it| (it.0.left - it.1.left).abs() < 1.0 && it.1.page == new.page)
            };
            // Both columns are still there, so the table was not laid out anew.
            if stayed().any(|it| overlap(it.1, old)) && stayed().any(|it| overlap(it.1, new)) {
                shifted.push(new.start..*end);
            }
        }
        shifted
    }
}
