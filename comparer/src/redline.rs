//! Both texts side by side, paragraph by paragraph, for people to read.

use std::ops::Range;

use crate::edits::Aligned;
use crate::text::{Gap, Text};

/// One paragraph in both files.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Row {
    /// The page of the new file that it starts on, from 1.
    pub page: usize,
    /// In the old file, and in the new.
    pub sides: [Vec<Span>; 2],
}

/// Words with one fate. A line break in them parts paragraphs.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Span {
    /// What happened to them.
    pub fate: Fate,
    /// With the space before them.
    pub text: String,
}

/// What happened to some words.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Fate {
    /// Both files have them here.
    Kept,
    /// Only this file has them.
    Changed,
    /// The other file has them elsewhere.
    Moved,
}

impl Row {
    fn push(&mut self, side: usize, fate: Fate, text: &Text<'_>, range: Range<usize>) {
        let spans = &mut self.sides[side];
        for token in &text.tokens[range] {
            let gap = match token.gap {
                _ if spans.is_empty() => "",
                Gap::None => "",
                Gap::Paragraph => "\n",
                Gap::Space | Gap::Line => " ",
            };
            if spans.last().is_none_or(|it| it.fate != fate) {
                spans.push(Span { fate, text: String::new() });
            }
            spans.last_mut().into_iter().for_each(|it| it.text.extend([gap, &token.shown()]));
        }
    }
}

/// The fate of each token.
fn fates(aligned: &Aligned<'_>) -> [Vec<Fate>; 2] {
    let mut fates = [&aligned.old, &aligned.new].map(|it| vec![Fate::Changed; it.tokens.len()]);
    for block in &aligned.alignment.blocks {
        let fate = if block.is_moved { Fate::Moved } else { Fate::Kept };
        fates[0][block.old.clone()].fill(fate);
        fates[1][block.new.clone()].fill(fate);
    }
    aligned.shifted_cells().into_iter().for_each(|it| fates[1][it].fill(Fate::Moved));
    fates
}

pub(crate) fn rows(aligned: &Aligned<'_>) -> Vec<Row> {
    let (texts, fates) = ([&aligned.old, &aligned.new], fates(aligned));
    let (mut rows, mut done) = (Vec::<Row>::new(), [0, 0]);
    let starts = |side: usize, at: usize| {
        texts[side].tokens.get(at).is_none_or(|it| it.gap == Gap::Paragraph)
            || (side == 1 && texts[1].starts_page(at))
    };
    let mut add = |ranges: [Range<usize>; 2], is_new_row: bool| {
        if is_new_row || rows.is_empty() {
            let token = texts[1].tokens.get(ranges[1].start).or(texts[1].tokens.last());
            rows.push(Row { page: token.map_or(1, |it| it.page() + 1), ..Row::default() });
        }
        for (side, range) in ranges.into_iter().enumerate() {
            let row = rows.len() - 1;
            range.for_each(|at| rows[row].push(side, fates[side][at], texts[side], at..at + 1));
        }
    };
    for block in aligned.alignment.blocks.iter().filter(|it| !it.is_moved) {
        let mut gap = [done[0]..block.old.start, done[1]..block.new.start];
        // What is new on several pages is shown under each.
        while gap.iter().any(|it| !it.is_empty()) {
            let end = (gap[1].start + 1..gap[1].end)
                .find(|it| texts[1].starts_page(*it))
                .unwrap_or(gap[1].end);
            let is_new_row =
                (0..2).any(|side| !gap[side].is_empty() && starts(side, gap[side].start));
            add([gap[0].clone(), gap[1].start..end], is_new_row);
            gap = [block.old.start..block.old.start, end..block.new.start];
        }
        let is_paired = block.old.len() == block.new.len();
        let cuts = (1..block.new.len()).filter(|it| is_paired && starts(1, block.new.start + it));
        let mut from = 0;
        for to in cuts.chain([block.new.len()]).filter(|it| *it > 0) {
            let old = if is_paired {
                block.old.start + from..block.old.start + to
            } else {
                block.old.clone()
            };
            // A number that was changed at a paragraph's start has opened its row already.
            let is_new_row = starts(1, block.new.start + from)
                && (from > 0 || starts(0, old.start) || done[0] == old.start);
            add([old, block.new.start + from..block.new.start + to], is_new_row);
            from = to;
        }
        done = [block.old.end, block.new.end];
    }
    rows
}
