//! Lines of text from the places of words, so that a table's row stays on one line.

use std::collections::BTreeMap;

use docschema_validator::WordBox;

use crate::tidy::tidy;

/// Columns start about where they would in a fixed-width font of this many points.
const POINTS_PER_CHARACTER: f32 = 5.0;
const MAX_COLUMN: usize = 400;
/// A gap of this share of the font's size parts two words, and one of the next two cells.
pub(crate) const WORD_GAP: f32 = 0.13;
pub(crate) const CELL_GAP: f32 = 0.8;
/// Pieces that overlap by more were printed over each other.
const MAX_OVERLAP: f32 = 0.3;

/// Left, top, right and bottom, from the top left corner of the page as it is shown.
pub(crate) type Bounds = [f32; 4];

pub(crate) fn union(a: Bounds, b: Bounds) -> Bounds {
    [a[0].min(b[0]), a[1].min(b[1]), a[2].max(b[2]), a[3].max(b[3])]
}

pub(crate) fn intersection(a: Bounds, b: Bounds) -> Bounds {
    [a[0].max(b[0]), a[1].max(b[1]), a[2].min(b[2]), a[3].min(b[3])]
}

pub(crate) fn area(it: Bounds) -> f32 {
    (it[2] - it[0]).max(0.0) * (it[3] - it[1]).max(0.0)
}

/// Whether the middle of `inner` lies in `outer`.
pub(crate) fn is_on(inner: Bounds, outer: Bounds) -> bool {
    let (x, y) = ((inner[0] + inner[2]) / 2.0, (inner[1] + inner[3]) / 2.0);
    outer[0] <= x && x <= outer[2] && outer[1] <= y && y <= outer[3]
}

/// A word, or a piece of one. All but `bounds` is measured with the page turned so that it reads
/// from left to right.
#[derive(Debug, Clone)]
pub(crate) struct Word {
    pub(crate) text: String,
    pub(crate) bounds: Bounds,
    /// The way that it runs on the page, in degrees clockwise from the right.
    pub(crate) angle: i16,
    pub(crate) left: f32,
    pub(crate) right: f32,
    pub(crate) baseline: f32,
    pub(crate) size: f32,
    /// A space stands before it, however narrow.
    pub(crate) follows_space: bool,
}

impl Word {
    pub(crate) fn append(&mut self, next: &Self) {
        self.text += &next.text;
        (self.right, self.bounds) = (self.right.max(next.right), union(self.bounds, next.bounds));
    }

    /// How far the next one starts from its end, in sizes of its font.
    pub(crate) fn gap_to(&self, next: &Self) -> f32 {
        (next.left - self.right) / next.size
    }

    /// Type is made bold by printing it twice.
    fn is_repeated_by(&self, next: &Self) -> bool {
        self.text == next.text
            && (next.left - self.left).abs() < 0.3 * (self.right - self.left).min(self.size)
    }

    fn is_right_to_left(&self) -> bool {
        !self.text.is_ascii() && self.text.contains(|it| matches!(it, '\u{590}'..='\u{65f}' | '\u{66e}'..='\u{6ef}' | '\u{fb1d}'..='\u{fefc}'))
    }
}

/// The text and the box of each word.
pub(crate) fn lay_out(words: Vec<Word>) -> (String, Vec<WordBox>) {
    let mut page = Writer::default();
    for lines in lines_by_angle(words, Raised::Apart) {
        let margin = lines.iter().flatten().map(|word| word.left).fold(f32::MAX, f32::min);
        lines.iter().for_each(|line| page.line(line, margin));
    }
    (page.text, page.boxes)
}

/// Where a small raised figure goes, such as the mark of a footnote.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Raised {
    /// Not into the amount beside it.
    Apart,
    InItsLine,
}

/// What runs the way that most does comes first, so a sideways page reads as an upright one, and a
/// note in the margin follows the page.
pub(crate) fn lines_by_angle(words: Vec<Word>, raised: Raised) -> Vec<Vec<Vec<Word>>> {
    let mut by_angle: BTreeMap<i16, Vec<Word>> = BTreeMap::new();
    let is_sound = |it: &Word| {
        (it.left + it.right + it.baseline + it.bounds.iter().sum::<f32>()).is_finite()
            && it.size > 0.0
    };
    words
        .into_iter()
        .filter(is_sound)
        .for_each(|word| by_angle.entry(word.angle).or_default().push(word));
    let mut groups: Vec<Vec<Word>> = by_angle.into_values().collect();
    groups.sort_by_cached_key(|words| {
        std::cmp::Reverse(words.iter().map(|it| it.text.len()).sum::<usize>())
    });
    groups.into_iter().map(|words| lines(words, raised)).collect()
}

fn lines(mut words: Vec<Word>, raised: Raised) -> Vec<Vec<Word>> {
    words.sort_by(|a, b| a.baseline.total_cmp(&b.baseline));
    let (mut lines, mut words) = (Vec::new(), words.into_iter().peekable());
    while let Some(first) = words.next() {
        let (baseline, size) = (first.baseline, first.size);
        // Words are on one line when their baselines differ by at most half the smaller's size.
        let is_on_line = |word: &Word| {
            let (drop, larger) = (word.baseline - baseline, word.size.max(size));
            drop <= word.size.min(size) / 2.0
                || (raised == Raised::InItsLine
                    && drop <= 0.5 * larger
                    && larger <= 2.0 * word.size.min(size))
        };
        let mut line = vec![first];
        line.extend(std::iter::from_fn(|| words.next_if(is_on_line)));
        line.sort_by(|a, b| a.left.total_cmp(&b.left));
        lines.push(in_reading_order(joined(line, raised)));
    }
    lines
}

/// Pieces that touch are one word, in whatever order they were drawn.
fn joined(mut line: Vec<Word>, raised: Raised) -> Vec<Word> {
    let mut repeats = vec![false];
    repeats.extend(line.windows(2).map(|pair| pair[0].is_repeated_by(&pair[1])));
    let mut repeats = repeats.into_iter();
    line.retain(|_| repeats.next() == Some(false));
    line.dedup_by(|piece, last| {
        // Ten squared is not a hundred and two.
        let is_raised = raised == Raised::InItsLine
            && (piece.baseline - last.baseline).abs() > 0.15 * piece.size.max(last.size);
        let touches = !is_raised
            && !piece.follows_space
            && (-MAX_OVERLAP..=WORD_GAP).contains(&last.gap_to(piece));
        if touches {
            last.append(piece);
        }
        touches
    });
    line
}

/// Hebrew and Arabic stand on the page from the right. Their words change places and keep their boxes.
fn in_reading_order(mut line: Vec<Word>) -> Vec<Word> {
    let is_one_run = |a: &Word, b: &Word| {
        a.is_right_to_left() && b.is_right_to_left() && a.gap_to(b) <= CELL_GAP
    };
    for run in line.chunk_by_mut(is_one_run).filter(|run| run[0].is_right_to_left()) {
        let is_digit = |it: &char| it.is_numeric();
        let read = |word: &Word| {
            let shown: Vec<char> = word.text.chars().collect();
            (
                shown.chunk_by(|a, b| is_digit(a) && is_digit(b)).rev().flatten().collect(),
                word.bounds,
            )
        };
        let reversed: Vec<(String, Bounds)> = run.iter().rev().map(read).collect();
        run.iter_mut().zip(reversed).for_each(|(word, read)| (word.text, word.bounds) = read);
    }
    line
}

#[derive(Default)]
struct Writer {
    text: String,
    boxes: Vec<WordBox>,
    /// The length of the text in characters.
    len: usize,
}

impl Writer {
    /// Cells are parted by two spaces or more.
    fn line(&mut self, words: &[Word], margin: f32) {
        let (line_start, mut last) = (self.len, None::<&Word>);
        for word in words {
            let text = tidy(&word.text.replace(char::is_control, " "));
            if text.trim().is_empty() {
                continue;
            }
            let column = (((word.left - margin) / POINTS_PER_CHARACTER) as usize).min(MAX_COLUMN);
            let to_column = column.saturating_sub(self.len - line_start);
            let spaces = match last.replace(word).map(|last| last.gap_to(word)) {
                None => to_column,
                Some(gap) if gap > CELL_GAP => to_column.max(2),
                Some(_) => 1,
            };
            let start = self.len + spaces;
            self.len = start + text.trim().chars().count();
            self.text.extend([&" ".repeat(spaces), text.trim()]);
            self.boxes.push(WordBox::new(
                start..self.len,
                word.bounds.map(|it| (it * 10.0).round() / 10.0),
            ));
        }
        self.text.push('\n');
        self.len += 1;
    }
}
