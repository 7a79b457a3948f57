//! Lines, their cells and their words.

use std::ops::Range;

use docschema_values::{date, fold, number};

use crate::grammar;

/// Bytes of the text.
pub type Span = Range<usize>;

/// Boxes are measured in columns of this many points, as plain text is in characters.
const POINTS_PER_COLUMN: f32 = 5.0;
const TAB_WIDTH: usize = 8;

/// Where a word of the text stands on its page.
#[derive(Debug, Clone)]
pub struct Extent {
    /// The word.
    pub span: Span,
    /// Its left, top, right and bottom, in points.
    pub bounds: [f32; 4],
}

/// A line that is not blank.
pub(crate) struct Line {
    pub(crate) span: Span,
    pub(crate) cells: Range<usize>,
    pub(crate) words: Range<usize>,
    pub(crate) page: usize,
    /// Empty space stands above it.
    pub(crate) follows_gap: bool,
}

/// Text that two spaces, a tab or a bar part from the rest of its line.
pub(crate) struct Cell {
    pub(crate) span: Span,
    pub(crate) words: Range<usize>,
    pub(crate) line: usize,
    pub(crate) left: f32,
    pub(crate) right: f32,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Role {
    Word,
    /// "No.", "#" and their like.
    NumberSign,
    Small,
    Currency,
    Rate,
    /// Digits, and the letters of a code.
    Figure,
    Date,
}

/// A run of letters or of digits.
pub(crate) struct Word {
    pub(crate) span: Span,
    pub(crate) key: String,
    pub(crate) role: Role,
    pub(crate) cell: usize,
    /// Where the bracket that it stands in opens.
    pub(crate) bracket: Option<usize>,
    pub(crate) starts_clause: bool,
}

impl Word {
    pub(crate) fn is_currency_code(&self) -> bool {
        self.role == Role::Currency && self.key.len() == 3
    }

    pub(crate) fn is_value(&self) -> bool {
        matches!(self.role, Role::Figure | Role::Date)
    }
}

impl Cell {
    /// How many columns it shares with another; less than none where they stand apart.
    pub(crate) fn overlap(&self, other: &Self) -> f32 {
        self.right.min(other.right) - self.left.max(other.left)
    }
}

pub(crate) struct Page<'t> {
    pub(crate) text: &'t str,
    pub(crate) lines: Vec<Line>,
    pub(crate) cells: Vec<Cell>,
    pub(crate) words: Vec<Word>,
}

impl<'t> Page<'t> {
    pub(crate) fn read(text: &'t str, extents: &[Extent]) -> Self {
        let mut page = Self { text, lines: Vec::new(), cells: Vec::new(), words: Vec::new() };
        let (mut start, mut number, mut follows_gap) = (0, 1, false);
        for line in text.split_inclusive(['\n', '\u{c}']) {
            let (span, cells, words) =
                (start..start + line.len(), page.cells.len(), page.words.len());
            page.add_cells(span.clone());
            let (cells, words) = (cells..page.cells.len(), words..page.words.len());
            let is_blank = cells.is_empty();
            page.lines.extend((!is_blank).then_some(Line {
                span,
                cells,
                words,
                page: number,
                follows_gap,
            }));
            (start, follows_gap) = (start + line.len(), is_blank);
            number += usize::from(line.ends_with('\u{c}'));
        }
        page.join_codes();
        page.measure(extents);
        page
    }

    fn add_cells(&mut self, line: Span) {
        let mut runs: Vec<(Span, Range<usize>)> = Vec::new();
        let (mut column, mut is_parted) = (0, true);
        for (at, character) in self.text[line.clone()].char_indices() {
            let at = line.start + at;
            if matches!(character, '\t' | '|' | '│') {
                is_parted = true;
            } else if !character.is_whitespace() {
                let end = at + character.len_utf8();
                match runs.last_mut().filter(|last| !is_parted && column <= last.1.end + 1) {
                    Some(last) => (last.0.end, last.1.end) = (end, column + 1),
                    None => runs.push((at..end, column..column + 1)),
                }
                is_parted = false;
            }
            column += if character == '\t' { TAB_WIDTH - column % TAB_WIDTH } else { 1 };
        }
        for (span, columns) in runs {
            let first = self.words.len();
            self.words.extend(words_of(self.text, span.clone(), self.cells.len()));
            let (words, line) = (first..self.words.len(), self.lines.len());
            let (left, right) = (columns.start as f32, columns.end as f32);
            // A colon or a sign that stands apart is no cell.
            self.cells.extend((!words.is_empty()).then_some(Cell {
                span,
                words,
                line,
                left,
                right,
            }));
        }
    }

    /// Whether a word or the one before it is Chinese or Japanese. Such a word touches a figure
    /// without being a part of it.
    pub(crate) fn is_beside_cjk(&self, at: usize) -> bool {
        self.words[at - 1..=at]
            .iter()
            .any(|it| self.text[it.span.clone()].starts_with(fold::is_cjk))
    }

    /// The letters of `RE-2025-B` are no words, but those of `Nr.17` and `VAT20%` are.
    fn join_codes(&mut self) {
        for at in 1..self.words.len() {
            let (before, word) = (&self.words[at - 1], &self.words[at]);
            let is_joined =
                matches!(&self.text[before.span.end..word.span.start], "" | "-" | "－" | "_" | "/")
                    && !self.is_beside_cjk(at);
            let is_letters =
                |it: &Word| !matches!(it.role, Role::Figure | Role::Currency | Role::Rate);
            let is_rate = self.words.get(at + 1).is_some_and(|next| next.role == Role::Rate);
            if is_joined && before.role == Role::Figure && is_letters(word) {
                self.words[at].role = Role::Figure;
            } else if is_joined
                && word.role == Role::Figure
                && matches!(before.role, Role::Word | Role::Small)
                && !is_rate
            {
                self.words[at - 1].role = Role::Figure;
            }
        }
    }

    /// Boxes give columns more truly than characters do, and show the space between lines.
    fn measure(&mut self, extents: &[Extent]) {
        let of = |span: &Span| {
            let from = &extents[extents.partition_point(|it| it.span.end <= span.start)..];
            let all = from.iter().take_while(|it| it.span.start < span.end).map(|it| it.bounds);
            all.reduce(|a, b| [a[0].min(b[0]), a[1].min(b[1]), a[2].max(b[2]), a[3].max(b[3])])
        };
        let mut above = None::<[f32; 4]>;
        for line in &mut self.lines {
            let cells = &mut self.cells[line.cells.clone()];
            // The boxes of a page that is printed sideways do not run with its lines.
            let is_upright = |it: &[f32; 4]| it[3] - it[1] < 40.0_f32.max((it[2] - it[0]) / 2.0);
            let Some(whole) = of(&line.span).filter(is_upright) else { continue };
            for cell in cells {
                if let Some([left, _, right, _]) = of(&cell.span) {
                    (cell.left, cell.right) = (left / POINTS_PER_COLUMN, right / POINTS_PER_COLUMN);
                }
            }
            let is_far = |above: [f32; 4]| whole[1] - above[3] > 1.2 * (above[3] - above[1]);
            line.follows_gap |= above.replace(whole).is_some_and(is_far);
        }
    }

    pub(crate) fn line_at(&self, at: usize) -> usize {
        self.lines.partition_point(|line| line.span.start <= at).saturating_sub(1)
    }

    /// The words that have a part in a span.
    pub(crate) fn words_in(&self, span: &Span) -> Range<usize> {
        let first = self.words.partition_point(|word| word.span.end <= span.start);
        first..self.words.partition_point(|word| word.span.start < span.end).max(first)
    }

    pub(crate) fn cell_of(&self, word: usize) -> &Cell {
        &self.cells[self.words[word].cell]
    }

    pub(crate) fn line_of(&self, word: usize) -> &Line {
        &self.lines[self.cell_of(word).line]
    }

    pub(crate) fn span_of(&self, words: &Range<usize>) -> Span {
        self.words[words.start].span.start..self.words[words.end - 1].span.end
    }

    /// What stands between a word and the one before it.
    pub(crate) fn gap_before(&self, word: usize) -> &'t str {
        let start = word.checked_sub(1).map_or(0, |before| self.words[before].span.end);
        &self.text[start..self.words[word].span.start]
    }

    /// The cell of a line that shares most columns with `cell`, or else stands nearest to it.
    pub(crate) fn nearest_cell(&self, line: &Line, cell: &Cell) -> Option<usize> {
        let cells = &self.cells[line.cells.clone()];
        let from = cells.partition_point(|it| it.right < cell.left).saturating_sub(1);
        let near = (from..cells.len()).take(4);
        let best = near.max_by(|&a, &b| cells[a].overlap(cell).total_cmp(&cells[b].overlap(cell)));
        Some(line.cells.start + best?)
    }

    pub(crate) fn cast(&mut self, span: &Span, role: Role) {
        let words = self.words_in(span);
        self.words[words].iter_mut().for_each(|word| word.role = role);
    }
}

pub(crate) fn words_of(text: &str, span: Span, cell: usize) -> Vec<Word> {
    let (mut words, mut bracket, mut at) = (Vec::<Word>::new(), None, span.start);
    while let Some(first) = text[at..span.end].chars().next() {
        let rest = &text[at..span.end];
        let len_of =
            |belongs: fn(char) -> bool| rest.len() - rest.trim_start_matches(belongs).len();
        let (len, role) = match first {
            _ if fold::is_digit(first) => (len_of(fold::is_digit), Some(Role::Figure)),
            '%' | '％' | '٪' => (first.len_utf8(), Some(Role::Rate)),
            '#' | '№' => (first.len_utf8(), Some(Role::NumberSign)),
            _ if first.is_alphabetic() && fold::is_cjk(first) => {
                (len_of(|it| it.is_alphabetic() && fold::is_cjk(it)), Some(Role::Word))
            }
            _ if first.is_alphabetic() => {
                (len_of(|it| it.is_alphabetic() && !fold::is_cjk(it)), Some(Role::Word))
            }
            _ => (first.len_utf8(), None),
        };
        match first {
            '(' | '[' => bracket = Some(at),
            ')' | ']' => bracket = None,
            _ => {}
        }
        if let Some(role) = role {
            let gap = &text[words.last().map_or(span.start, |it| it.span.end)..at];
            let starts_clause = words.is_empty()
                || gap.contains([';', '•', '●', '·'])
                || [", ", " - ", " – ", " − "].iter().any(|it| gap.contains(it));
            let (key, role) = match rest.split_at(len) {
                ("no" | "No", after) if is_negation(after) => ("no".into(), Role::Word),
                (word, _) => key_and_role(word, role),
            };
            words.push(Word { span: at..at + len, key, role, cell, bracket, starts_clause });
        }
        at += len;
    }
    words
}

/// Whether a "no" before this text denies something, as in "no error", and is not "No de facture".
fn is_negation(after: &str) -> bool {
    let next = after.strip_prefix(' ').unwrap_or_default().split(' ').next().unwrap_or_default();
    next.len() > 3
        && next.chars().all(char::is_lowercase)
        && !["facture", "client", "commande", "compte", "factura"].contains(&next)
}

fn key_and_role(word: &str, role: Role) -> (String, Role) {
    match role {
        Role::Word => {
            let key = grammar::with_number_sign(fold::letters(word));
            let role = match key.as_str() {
                "#" => Role::NumberSign,
                _ if word.len() <= 6 && number::currencies(word).is_some() => Role::Currency,
                small if grammar::is_small_word(small) || date::is_weekday(small) => Role::Small,
                _ => Role::Word,
            };
            (key, role)
        }
        Role::NumberSign => ("#".into(), role),
        _ => (fold::Figures::of(word).text().into(), role),
    }
}
