//! Pieces of words from runs of glyphs. Only where a glyph stands says what it belongs to.

use hayro::hayro_interpret::font::{Glyph, GlyphRun};
use hayro::hayro_interpret::hayro_cmap::BfString;
use hayro::kurbo::{Affine, Point, Vec2};

use crate::layout::{WORD_GAP, Word, union};
use crate::mark::digest;

/// Glyphs are drawn in thousandths of their font's size.
const EM: f64 = 1000.0;
/// Letters that are spaced more widely, in sizes of their font, stand alone.
const MAX_LETTER_SPACING: f32 = 0.35;

/// A glyph whose font does not say what it is.
pub(super) const UNKNOWN: char = char::REPLACEMENT_CHARACTER;

/// Accents that some programs draw as glyphs of their own, each with its combining form.
const ACCENTS: [(&str, char); 9] = [
    ("¨", '\u{308}'),
    ("´", '\u{301}'),
    ("`", '\u{300}'),
    ("ˆ", '\u{302}'),
    ("˜", '\u{303}'),
    ("ˇ", '\u{30c}'),
    ("˚", '\u{30a}'),
    ("¸", '\u{327}'),
    ("˝", '\u{30b}'),
];

/// The word that starts at `origin` and runs as far as `advance`, with type as high as `up`.
pub(super) fn word(text: String, origin: Point, advance: Vec2, up: Vec2) -> Word {
    let degrees = if advance.hypot2() > 0.0 { advance } else { up.turn_90() }.atan2().to_degrees();
    // A line that is a little askew belongs with the upright ones.
    let step = if (degrees - (degrees / 90.0).round() * 90.0).abs() <= 5.0 { 90.0 } else { 5.0 };
    let angle = ((degrees / step).round() * step).rem_euclid(360.0);
    let along = Vec2::from_angle(angle.to_radians());
    let corners = [origin, origin + advance, origin + up, origin + advance + up];
    let bounds =
        corners.map(|it| [it.x, it.y, it.x, it.y].map(|it| it as f32)).into_iter().reduce(union);
    let left = origin.to_vec2().dot(along);
    Word {
        text,
        bounds: bounds.unwrap_or_default(),
        angle: angle as i16,
        left: left as f32,
        right: (left + advance.dot(along)) as f32,
        baseline: along.cross(origin.to_vec2()) as f32,
        size: along.cross(up).abs() as f32,
        follows_space: false,
    }
}

fn text_of(glyph: &Glyph<'_>) -> String {
    match glyph.as_unicode() {
        Some(BfString::Char('\u{ad}')) => "-".into(),
        Some(BfString::Char(it))
            if (it.is_control() && !it.is_whitespace())
                || matches!(it, '\u{e000}'..='\u{f8ff}') =>
        {
            UNKNOWN.into()
        }
        Some(BfString::Char(it)) => it.into(),
        Some(BfString::String(text)) => text,
        None => UNKNOWN.into(),
    }
}

/// A digest of the shapes of the glyphs that have no name.
pub(super) fn unnamed_outlines(run: &GlyphRun<'_, '_>) -> u64 {
    let shape = |glyph: &Glyph<'_>| match glyph {
        Glyph::Outline(it) => it.outline().to_svg(),
        Glyph::Type3(it) => it.char_code().to_string(),
    };
    let unnamed = run.glyphs().iter().filter(|it| text_of(it).contains(UNKNOWN));
    digest(unnamed.map(|it| shape(it)).collect::<Vec<_>>())
}

fn letter(glyph: &Glyph<'_>, transform: Affine) -> Word {
    let width = match glyph {
        Glyph::Outline(it) => it.advance_width(),
        Glyph::Type3(it) => it.advance_width(),
    };
    let origin = transform * Point::ZERO;
    let [advance, up] = [(width.map_or(EM / 2.0, f64::from), 0.0), (0.0, EM)]
        .map(|it| transform * Point::from(it) - origin);
    word(text_of(glyph), origin, advance, up)
}

/// Joins runs into pieces, and remembers a space or an accent that the next run may need.
#[derive(Default)]
pub(super) struct Typist {
    space: Option<Word>,
    accent: Option<char>,
}

impl Typist {
    pub(super) fn pieces(&mut self, run: &GlyphRun<'_, '_>, transform: Affine) -> Vec<Word> {
        let letters: Vec<Word> =
            run.glyphs().iter().map(|it| letter(it, transform * it.transform())).collect();
        // A gap that every letter of a run has is the spacing of a heading.
        let least_gap =
            letters.windows(2).map(|pair| pair[0].gap_to(&pair[1])).fold(f32::MAX, f32::min);
        let spacing = if letters.len() > 2 && least_gap <= MAX_LETTER_SPACING {
            least_gap.max(0.0)
        } else {
            0.0
        };
        let mut pieces: Vec<Word> = Vec::new();
        let mut letters = letters.into_iter().peekable();
        while let Some(mut letter) = letters.next() {
            if letter.text.trim().is_empty() {
                self.space = Some(letter);
                continue;
            }
            let is_under = |accent: &Word, base: &Word| {
                (base.left..base.right).contains(&((accent.left + accent.right) / 2.0))
            };
            if let Some(&(_, mark)) = ACCENTS.iter().find(|it| it.0 == letter.text) {
                if let Some(last) = pieces.last_mut().filter(|last| is_under(&letter, last)) {
                    last.text.push(mark);
                    continue;
                } else if letters.peek().is_some_and(|next| is_under(&letter, next)) {
                    self.accent = Some(mark);
                    continue;
                }
            }
            letter.text.extend(self.accent.take());
            // A space that is drawn under a letter parts nothing.
            letter.follows_space = self.space.take().is_some_and(|space| {
                (space.baseline - letter.baseline).abs() < letter.size / 2.0
                    && (0.1..1.0).contains(&((letter.left - space.left) / letter.size))
            });
            let goes_on = |last: &&mut Word| {
                !letter.follows_space
                    && last.angle == letter.angle
                    && (last.baseline - letter.baseline).abs() < letter.size / 2.0
                    && (-0.25..=WORD_GAP + spacing).contains(&last.gap_to(&letter))
            };
            match pieces.last_mut().filter(goes_on) {
                Some(last) => last.append(&letter),
                None => pieces.push(letter),
            }
        }
        pieces
    }
}
