//! A printed document as one run of words, without what belongs to its layout.

mod order;
mod running;
mod spelling;
mod tokens;

use std::ops::Range;

use docschema_reader::printed::{Line, Medium, Print, PrintedPage, Reading, Role};

pub(crate) use spelling::{are_spelt_alike, is_respaced, keys};
pub(crate) use tokens::{Gap, Token};

/// Lines that are this many times further apart than is usual have a gap between them.
const GAP: f32 = 1.35;

/// A cell of a line, in reading order.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Piece<'a> {
    pub(crate) text: &'a str,
    /// The page of the [`Print`], which for a DOCX need not be that of its words.
    pub(crate) page: usize,
    pub(crate) line: &'a Line,
    pub(crate) left: f32,
    pub(crate) right: f32,
    gap: Gap,
    /// Its first token.
    pub(crate) start: usize,
}

pub(crate) struct Text<'a> {
    pub(crate) print: &'a Print,
    pub(crate) pieces: Vec<Piece<'a>>,
    pub(crate) tokens: Vec<Token<'a>>,
    /// For each page that the tokens count.
    pub(crate) readings: Vec<Reading>,
}

/// Takes the running lines out of both, and gives notes that say what they were.
pub(crate) fn clear(prints: [&mut Print; 2]) -> Vec<String> {
    let [old, new] = prints;
    let notes = running::take_out([old, new]);
    [old, new].into_iter().for_each(find_footnotes);
    notes
}

/// Both as words, each page read in the order that agrees best with the other document.
pub(crate) fn read<'a>(prints: [&'a Print; 2]) -> [Text<'a>; 2] {
    let [old, new] = order::agreed(prints);
    let (old, new) = rayon::join(|| Text::new(prints[0], &old), || Text::new(prints[1], &new));
    [old, new]
}

/// The usual distance of a page's lines.
fn pitch(page: &PrintedPage) -> f32 {
    let steps = page.lines.windows(2).map(|it| (it[1].baseline - it[0].baseline, it[1].size));
    let mut steps: Vec<f32> =
        steps.filter(|(step, size)| *step > 0.8 * size).map(|it| it.0).collect();
    steps.sort_by(f32::total_cmp);
    // The lines of a page that has few may all be far apart.
    let most = page.lines.first().map_or(f32::MAX, |it| 2.5 * it.size);
    steps.get(steps.len() / 4).map_or(most, |it| it.min(most))
}

/// The size of the body's type.
fn usual_size(print: &Print) -> f32 {
    let mut sizes: Vec<f32> =
        print.pages.iter().flat_map(|it| &it.lines).map(|it| it.size).collect();
    sizes.sort_by(f32::total_cmp);
    sizes.get(sizes.len() * 2 / 3).copied().unwrap_or(0.0)
}

/// A footnote stays at the foot of its page while the text flows past it, so it is read after the text.
fn find_footnotes(print: &mut Print) {
    let (usual, mut goes_on) = (usual_size(print), false);
    for page in print.pages.iter_mut().filter(|it| it.reading == Reading::Text) {
        let body = page.lines.iter().take_while(|it| it.role == Role::Body).count();
        let is_small = |it: &&Line| it.size <= 0.9 * usual;
        let small = body - page.lines[..body].iter().rev().take_while(is_small).count();
        let is_marked = |it: &Line| it.cells[0].text.starts_with(|it| "123456789*†‡".contains(it));
        let first = page.lines[small..body].iter().position(|it| goes_on || is_marked(it));
        let notes = first.filter(|_| small > 0).map_or(0..0, |first| small + first..body);
        goes_on = page.lines[notes.clone()].last().is_some_and(|it| !it.text().ends_with('.'));
        page.lines[notes].iter_mut().for_each(|it| it.role = Role::Note);
    }
}

impl<'a> Text<'a> {
    fn new(print: &'a Print, orders: &[order::Order]) -> Self {
        let (mut pieces, mut notes) = (Vec::<Piece<'a>>::new(), Vec::new());
        for (number, (page, order)) in print.pages.iter().zip(orders).enumerate() {
            let (pitch, mut last) = (pitch(page), None::<&Line>);
            let edge =
                page.lines.iter().flat_map(|it| &it.cells).map(|it| it.right).fold(0.0, f32::max);
            let ends_short = |it: &Line| {
                it.cells
                    .last()
                    .is_some_and(|it| it.right < 0.85 * edge && it.text.ends_with(['.', ':', ';']))
            };
            for &(line, cell) in order {
                let (line, cell) = (&page.lines[line], &page.lines[line].cells[cell]);
                let gap = match last.replace(line) {
                    _ if print.medium == Medium::Docx => Gap::Paragraph,
                    Some(last) if std::ptr::eq(last, line) => Gap::Space,
                    Some(last)
                        if line.baseline - last.baseline > GAP * pitch || ends_short(last) =>
                    {
                        Gap::Paragraph
                    }
                    _ => Gap::Line,
                };
                let (text, left, right) = (&*cell.text, cell.left, cell.right);
                let piece = Piece { text, page: number, line, left, right, gap, start: 0 };
                if line.role == Role::Note { &mut notes } else { &mut pieces }.push(piece);
            }
        }
        pieces.extend(notes);
        let readings: Vec<Reading> = print.pages.iter().map(|it| it.reading.clone()).collect();
        let is_missing = |at: &usize| {
            matches!(readings[*at], Reading::Unread(_)) && print.pages[*at].lines.is_empty()
        };
        let missing: Vec<usize> = (0..readings.len()).filter(is_missing).collect();
        let tokens = tokens::of(&mut pieces, &missing);
        Self { print, pieces, tokens, readings }
    }

    pub(crate) fn page_count(&self) -> usize {
        self.readings.len()
    }

    pub(crate) fn words_in(&self, range: &Range<usize>) -> usize {
        self.tokens[range.clone()].iter().filter(|it| it.is_word()).count()
    }

    pub(crate) fn is_recognised(&self, range: &Range<usize>) -> bool {
        self.tokens[range.clone()].iter().any(|it| self.readings[it.page()] != Reading::Text)
    }

    pub(crate) fn starts_page(&self, at: usize) -> bool {
        let page = |at: usize| self.tokens.get(at).map(Token::page);
        at == 0 || page(at - 1) != page(at)
    }

    pub(crate) fn starts_line(&self, at: usize) -> bool {
        self.tokens.get(at).is_none_or(|it| it.gap >= Gap::Line)
    }

    /// The point after the 7 of `7. Payment` ends no sentence.
    pub(crate) fn starts_sentence(&self, at: usize) -> bool {
        match (&self.tokens[..at], self.tokens.get(at)) {
            ([], _) | (_, None) => true,
            (_, Some(own)) if own.gap == Gap::Paragraph => true,
            ([.., number, _], _) if number.gap >= Gap::Line && number.is_number() => false,
            ([.., last], _) => matches!(&*last.text, "." | "!" | "?" | ";" | "。"),
        }
    }

    /// The parts of a range, one for each page that it touches in turn.
    pub(crate) fn by_page(&self, range: &Range<usize>) -> Vec<(usize, Range<usize>)> {
        let mut end = range.start;
        let part = |tokens: &[Token<'_>]| {
            end += tokens.len();
            (tokens[0].page(), end - tokens.len()..end)
        };
        self.tokens[range.clone()].chunk_by(|a, b| a.page() == b.page()).map(part).collect()
    }

    /// On one line.
    pub(crate) fn quote(&self, range: &Range<usize>) -> String {
        let mut text = String::new();
        for token in &self.tokens[range.clone()] {
            text.extend((token.gap > Gap::None && !text.is_empty()).then_some(' '));
            text += &token.shown();
        }
        text
    }
}
