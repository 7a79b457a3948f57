//! The text of a document, and where its words stand on the page.

use std::ops::Range;

use docschema_layout::Extent;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::Finding;

/// What an extraction was made from.
#[derive(Debug, Clone, Default, PartialEq)]
#[non_exhaustive]
pub struct SourceText {
    /// The text, with a form feed between pages.
    pub text: String,
    /// The words whose place is known, in the order of the text.
    pub boxes: Vec<WordBox>,
    /// The parts that could not be read. Each is a finding on what is judged by this text.
    pub findings: Vec<Finding>,
}

impl SourceText {
    /// A text with a form feed between pages.
    pub fn new(text: impl Into<String>) -> Self {
        Self { text: text.into(), ..Self::default() }
    }

    /// Adds where its words stand, in the order of the text.
    #[must_use]
    pub fn with_boxes(self, boxes: Vec<WordBox>) -> Self {
        Self { boxes, ..self }
    }

    /// The boxes by bytes of the text. Those of a record may be anything, so any that is out of
    /// order or past the end is left out.
    #[doc(hidden)]
    pub fn extents(&self) -> Vec<Extent> {
        let (offsets, mut end) = (Offsets::new(&self.text), 0);
        let extent = |word: &WordBox| {
            let span = *offsets.0.get(word.0)?..*offsets.0.get(word.1)?;
            let follows = end <= span.start && span.start <= span.end;
            end = if follows { span.end } else { end };
            follows.then_some(Extent { span, bounds: word.bounds() })
        };
        self.boxes.iter().filter_map(extent).collect()
    }

    /// The box around the words from `start` to `end`.
    pub(crate) fn bounds(&self, start: usize, end: usize) -> Option<[f32; 4]> {
        let from = &self.boxes[self.boxes.partition_point(|word| word.1 <= start)..];
        let words = from.iter().take_while(|word| word.0 < end).map(WordBox::bounds);
        words.reduce(|a, b| [a[0].min(b[0]), a[1].min(b[1]), a[2].max(b[2]), a[3].max(b[3])])
    }
}

/// Where each character of a text starts, and where the last one ends.
pub(crate) struct Offsets(Vec<usize>);

impl Offsets {
    pub(crate) fn new(text: &str) -> Self {
        Self(text.char_indices().map(|it| it.0).chain([text.len()]).collect())
    }

    pub(crate) fn character_at(&self, byte: usize) -> usize {
        self.0.partition_point(|&it| it < byte)
    }
}

/// A word's start and end in the text, then its left, top, right and bottom in points from the top
/// left corner of its page.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct WordBox(pub usize, pub usize, pub f32, pub f32, pub f32, pub f32);

impl WordBox {
    /// The word at these characters of the text, with its left, top, right and bottom.
    pub fn new(characters: Range<usize>, [left, top, right, bottom]: [f32; 4]) -> Self {
        Self(characters.start, characters.end, left, top, right, bottom)
    }

    /// Its characters in the text, counted in Unicode scalar values.
    pub fn characters(&self) -> Range<usize> {
        self.0..self.1
    }

    /// Its left, top, right and bottom.
    pub fn bounds(&self) -> [f32; 4] {
        [self.2, self.3, self.4, self.5]
    }
}
