//! Lines of text from the boxes of words, so that a table's row stays on one line.

use docschema_validator::WordBox;

use crate::Page;

/// Columns start about where they would in a fixed-width font of this many points.
const POINTS_PER_CHARACTER: f32 = 5.0;
const MAX_COLUMN: usize = 400;

/// Its edges are in points from the top left corner of the page.
pub(crate) struct Word {
    pub(crate) text: String,
    pub(crate) left: f32,
    pub(crate) top: f32,
    pub(crate) right: f32,
    pub(crate) bottom: f32,
}

impl Word {
    fn height(&self) -> f32 {
        self.bottom - self.top
    }
}

/// Words are on one line when their baselines differ by at most half the height of the smaller.
/// Cells are parted by two spaces or more.
pub(crate) fn lay_out(mut words: Vec<Word>) -> Page {
    words
        .iter_mut()
        .for_each(|word| word.text = word.text.replace(char::is_control, " ").trim().into());
    words.retain(|word| {
        !word.text.is_empty() && (word.left + word.top + word.right + word.bottom).is_finite()
    });
    words.sort_by(|a, b| a.bottom.total_cmp(&b.bottom));
    let margin = words.iter().map(|word| word.left).fold(f32::MAX, f32::min);
    let (mut page, mut offset) = (Page::default(), 0);
    let mut rest = &mut words[..];
    while let Some(first) = rest.first() {
        let is_on_line =
            |word: &&Word| word.bottom - first.bottom <= word.height().min(first.height()) / 2.0;
        let len = rest.iter().take_while(is_on_line).count().max(1);
        let line;
        (line, rest) = rest.split_at_mut(len);
        line.sort_by(|a, b| a.left.total_cmp(&b.left));
        let (line_start, mut last_right) = (offset, None);
        for word in line {
            let column = (((word.left - margin) / POINTS_PER_CHARACTER) as usize).min(MAX_COLUMN);
            let to_column = column.saturating_sub(offset - line_start);
            let spaces = match last_right
                .replace(word.right)
                .map(|right| (word.left - right) / word.height())
            {
                None => to_column,
                Some(gap) if gap > 0.8 => to_column.max(2),
                // Kerning can part a word in two boxes that touch.
                Some(gap) => usize::from(gap.abs() > 0.08),
            };
            let (start, end) = (offset + spaces, offset + spaces + word.text.chars().count());
            let bounds =
                [word.left, word.top, word.right, word.bottom].map(|it| (it * 10.0).round() / 10.0);
            page.text.extend([&" ".repeat(spaces), word.text.as_str()]);
            page.boxes.push(WordBox::new(start..end, bounds));
            offset = end;
        }
        page.text.push('\n');
        offset += 1;
    }
    page
}
