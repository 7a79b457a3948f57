//! Which words are a value's caption: those to its left, or those above it.

use std::ops::Range;

use crate::page::Role;
use crate::sheet::Sheet;

const MAX_CAPTION_WORDS: usize = 12;
/// So many figures and signs may stand between a row's label and a value.
const MAX_SKIPPED_WORDS: usize = 48;

/// The words of a caption.
pub(crate) struct Lead {
    pub(crate) words: Range<usize>,
    /// Where the value starts, or the caption's cell ends.
    pub(crate) end: usize,
    pub(crate) skips_figures: bool,
}

impl Sheet<'_> {
    /// The caption to the left of the word `end`.
    pub(crate) fn lead(
        &self,
        end: usize,
        own_bracket: Option<usize>,
        passes_values: bool,
    ) -> Option<Lead> {
        let page = &self.page;
        let starts_line = page.line_of(end).words.start == end;
        self.lead_before(end, own_bracket, passes_values).filter(|_| !starts_line)
    }

    fn lead_before(
        &self,
        end: usize,
        own_bracket: Option<usize>,
        passes_values: bool,
    ) -> Option<Lead> {
        let page = &self.page;
        let line = page.line_of(end.checked_sub(1)?).words.start;
        let is_aside = |at: usize| {
            let opening = self.mark_at(at).map_or(at, |it| it.words.start);
            page.words[opening].bracket.is_some_and(|it| Some(it) != own_bracket)
        };
        let is_label = |at: usize| {
            self.mark_at(at).is_some_and(|it| page.words[it.words.start].role != Role::Rate)
        };
        let is_passed = |&at: &usize| {
            let word = &page.words[at];
            is_aside(at)
                || (!is_label(at) && word.role != Role::Word && (passes_values || !word.is_value()))
        };
        let passed = (line..end).rev().take(MAX_SKIPPED_WORDS).take_while(is_passed).count();
        let last = (end - passed).checked_sub(1).filter(|&it| it >= line)?;
        let belongs = |at: usize| is_aside(at) || is_label(at) || !page.words[at].is_value();
        if !belongs(last) {
            return None;
        }
        let mut start = last;
        while start > page.cell_of(last).words.start
            && last - start < MAX_CAPTION_WORDS
            && belongs(start - 1)
            && (!page.words[start].starts_clause
                || self.mark_at(start).is_some_and(|it| it.words.start < start))
        {
            start -= 1;
        }
        let skips_figures =
            (last + 1..end).any(|it| page.words[it].role == Role::Figure && !is_aside(it));
        Some(Lead { words: start..last + 1, end, skips_figures })
    }

    /// The caption of a cell on one of the two lines above it, if that has no value of its own.
    pub(crate) fn lead_above(&self, cell: usize) -> Option<Lead> {
        let (page, own) = (&self.page, &self.page.cells[cell]);
        let neighbour = (cell > page.lines[own.line].cells.start).then(|| &page.cells[cell - 1]);
        for line in (0..own.line).rev().take(2) {
            let above =
                Some(&page.lines[line]).filter(|it| it.page == page.lines[own.line].page)?;
            let nearest = page.nearest_cell(above, own)?;
            let label = &page.cells[nearest];
            // A value may be set to the right of the box that its label opens.
            let is_indented = nearest + 1 == above.cells.end
                && line + 1 == own.line
                && label.left < own.left
                && neighbour.is_none_or(|it| it.right < label.left)
                && self.only_mark(&label.words).is_some();
            if label.overlap(own) <= -1.0 && !is_indented {
                continue;
            }
            let next = (label.words.end..above.words.end)
                .find(|&it| page.words[it].role != Role::Currency);
            let has_value = next.is_some_and(|it| {
                let is_label = self.mark_at(it).is_some()
                    || page.text[page.cell_of(it).span.clone()].ends_with(':');
                let invites =
                    page.gap_before(it).contains(':') && page.cell_of(it).left - label.right < 25.0;
                !is_label && (page.words[it].is_value() || invites)
            });
            let heads_list =
                self.tables[line].is_some_and(|it| it.line == line && it.list.is_some());
            let lead = self.lead_before(label.words.end, None, false)?;
            return (!has_value && !heads_list && lead.words.start >= label.words.start)
                .then_some(lead);
        }
        None
    }
}
