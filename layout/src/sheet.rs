//! A page with its labels found, and the tables and blocks that they head.

use std::ops::Range;

use crate::labels::{FieldId, Labels, Meaning, Slot};
use crate::marks::{self, Mark};
use crate::page::{Page, Role};

#[derive(Clone, Copy)]
pub(crate) struct Heading {
    pub(crate) line: usize,
    /// The list that it heads, until the totals begin.
    pub(crate) list: Option<FieldId>,
}

pub(crate) struct Sheet<'a> {
    pub(crate) page: Page<'a>,
    pub(crate) labels: &'a Labels,
    pub(crate) marks: Vec<Mark>,
    /// For each line, the heading that stands above it or on it.
    pub(crate) tables: Vec<Option<Heading>>,
    /// For each cell, the party whose block it stands in.
    pub(crate) blocks: Vec<Option<FieldId>>,
}

impl<'a> Sheet<'a> {
    /// Its tables and blocks are yet to be found.
    pub(crate) fn new(page: Page<'a>, labels: &'a Labels) -> Self {
        let marks = marks::find(&page, labels);
        Self { page, labels, marks, tables: Vec::new(), blocks: Vec::new() }
    }

    pub(crate) fn slot(&self, meaning: &Meaning) -> &'a Slot {
        &self.labels.slots()[meaning.field]
    }

    pub(crate) fn meanings(&self, mark: &Mark) -> &'a [Meaning] {
        &self.labels.entries[mark.entry].1
    }

    /// The meanings that make it a label, and not only a sign.
    pub(crate) fn names(&self, mark: &Mark) -> impl Iterator<Item = &'a Meaning> + use<'a> {
        self.meanings(mark).iter().filter(|it| it.strength.is_some())
    }

    pub(crate) fn marks_in(&self, words: &Range<usize>) -> &[Mark] {
        let from = &self.marks[self.marks.partition_point(|it| it.words.end <= words.start)..];
        &from[..from.partition_point(|it| it.words.start < words.end)]
    }

    pub(crate) fn mark_at(&self, word: usize) -> Option<&Mark> {
        self.marks_in(&(word..word + 1)).first()
    }

    /// Whether a word says more than any label, bracket or small word does.
    pub(crate) fn is_extra(&self, word: usize) -> bool {
        let it = &self.page.words[word];
        it.role == Role::Word && it.bracket.is_none() && self.mark_at(word).is_none()
    }

    /// The label that these words are, with nothing but small words and brackets around it.
    pub(crate) fn only_mark(&self, words: &Range<usize>) -> Option<&Mark> {
        let is_open = |it: &&Mark| self.page.words[it.words.start].bracket.is_none();
        let mut open = self.marks_in(words).iter().filter(is_open);
        let only = open.next().filter(|it| !it.is_tail && open.next().is_none())?;
        let is_more = |at: usize| {
            self.is_extra(at) || (self.page.words[at].is_value() && !only.words.contains(&at))
        };
        (!words.clone().any(is_more)).then_some(only)
    }
}
