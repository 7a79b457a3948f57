//! Pieces of words from runs of glyphs. Only where a glyph stands says what it belongs to.

use hayro::hayro_interpret::font::{Glyph, GlyphRun};
use hayro::hayro_interpret::hayro_cmap::BfString;
use hayro::kurbo::{Affine, Point, Vec2};
use smol_str::SmolStr;

use crate::layout::{WORD_GAP, Word, union};
use crate::mark::digest;

/// Glyphs are drawn in thousandths of their font's size.
pub(super) const EM: f64 = 1000.0;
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

/// The text that a font gives for a glyph.
pub(super) fn named(unicode: Option<BfString>) -> SmolStr {
    let one = |it: char| SmolStr::new_inline(it.encode_utf8(&mut [0; 4]));
    match unicode {
        Some(BfString::Char('\u{ad}')) => one('-'),
        Some(BfString::Char(it))
            if (it.is_control() && !it.is_whitespace())
                || matches!(it, '\u{e000}'..='\u{f8ff}') =>
        {
            one(UNKNOWN)
        }
        Some(BfString::Char(it)) => one(it),
        Some(BfString::String(text)) => text.into(),
        None => one(UNKNOWN),
    }
}

/// A digest of the shapes of the glyphs that have no name.
pub(super) fn unnamed_outlines(run: &GlyphRun<'_, '_>) -> u64 {
    let shape = |glyph: &Glyph<'_>| match glyph {
        Glyph::Outline(it) => it.outline().to_svg(),
        Glyph::Type3(it) => it.char_code().to_string(),
    };
    let unnamed = run.glyphs().iter().filter(|it| named(it.as_unicode()).contains(UNKNOWN));
    digest(unnamed.map(|it| shape(it)).collect::<Vec<_>>())
}

/// Where a glyph stands, as a word with no text.
fn place(width: f64, transform: Affine) -> Word {
    let [across, skew, slant, down, x, y] = transform.as_coeffs();
    let (advance, up) = (Vec2::new(across, skew) * width, Vec2::new(slant, down) * EM);
    if skew != 0.0 || slant != 0.0 || advance.x <= 0.0 {
        return word(String::new(), Point::new(x, y), advance, up);
    }
    // Nearly all type is upright, and needs no angles worked out.
    let [left, right, baseline, top] = [x, x + advance.x, y, y + up.y].map(|it| it as f32);
    let (bounds, size) = ([left, top.min(baseline), right, top.max(baseline)], up.y.abs() as f32);
    Word {
        text: String::new(),
        bounds,
        angle: 0,
        left,
        right,
        baseline,
        size,
        follows_space: false,
    }
}

/// Joins runs into pieces, and remembers a space or an accent that the next run may need.
#[derive(Default)]
pub(super) struct Typist {
    space: Option<Word>,
    accent: Option<char>,
    /// The glyphs of the run.
    letters: Vec<(Word, SmolStr)>,
}

impl Typist {
    #[inline]
    pub(super) fn add(&mut self, text: &SmolStr, width: f64, transform: Affine) {
        self.letters.push((place(width, transform), text.clone()));
    }

    pub(super) fn add_run(&mut self, run: &GlyphRun<'_, '_>, transform: Affine) {
        // Asking a font is slow, so each glyph of a run is asked for once.
        let (mut slots, mut known) = ([u8::MAX; 256], Vec::<(u32, SmolStr, f64)>::new());
        for glyph in run.glyphs() {
            let code = glyph.char_code();
            let slot = &mut slots[usize::from(code as u8)];
            let mut at = usize::from(*slot);
            if known.get(at).is_none_or(|it| it.0 != code) {
                let width = match &**glyph {
                    Glyph::Outline(it) => it.advance_width(),
                    Glyph::Type3(it) => it.advance_width(),
                };
                at = known.len();
                *slot = at as u8;
                known.push((code, named(glyph.as_unicode()), width.map_or(EM / 2.0, f64::from)));
            }
            self.add(&known[at].1, known[at].2, transform * glyph.transform());
        }
    }

    /// Ends the run.
    pub(super) fn pieces(&mut self) -> Vec<Word> {
        // A gap that every letter of a run has is the spacing of a heading.
        let gaps = self.letters.windows(2).map(|pair| pair[0].0.gap_to(&pair[1].0));
        let least_gap = gaps.fold(f32::MAX, f32::min);
        let spacing = if self.letters.len() > 2 && least_gap <= MAX_LETTER_SPACING {
            least_gap.max(0.0)
        } else {
            0.0
        };
        let mut pieces: Vec<Word> = Vec::with_capacity(self.letters.len() / 4);
        for (at, (letter, text)) in self.letters.iter().enumerate() {
            let text = text.as_str();
            let is_plain = matches!(text.as_bytes(), [b'!'..=b'_' | b'a'..=b'~']);
            if !is_plain && text.trim().is_empty() {
                self.space = Some(letter.clone());
                continue;
            }
            let is_under = |accent: &Word, base: &Word| {
                (base.left..base.right).contains(&((accent.left + accent.right) / 2.0))
            };
            if !is_plain && let Some(&(_, mark)) = ACCENTS.iter().find(|it| it.0 == text) {
                if let Some(last) = pieces.last_mut().filter(|last| is_under(letter, last)) {
                    last.text.push(mark);
                    continue;
                } else if self.letters.get(at + 1).is_some_and(|next| is_under(letter, &next.0)) {
                    self.accent = Some(mark);
                    continue;
                }
            }
            // A space that is drawn under a letter parts nothing.
            let follows_space = self.space.take().is_some_and(|space| {
                (space.baseline - letter.baseline).abs() < letter.size / 2.0
                    && (0.1..1.0).contains(&((letter.left - space.left) / letter.size))
            });
            let goes_on = |last: &&mut Word| {
                !follows_space
                    && last.angle == letter.angle
                    && (last.baseline - letter.baseline).abs() < letter.size / 2.0
                    && (-0.25..=WORD_GAP + spacing).contains(&last.gap_to(letter))
            };
            let own = match pieces.last_mut().filter(goes_on) {
                Some(last) => {
                    last.append(letter);
                    last
                }
                None => pieces.push_mut(Word {
                    text: String::with_capacity(16),
                    follows_space,
                    ..*letter
                }),
            };
            own.text.push_str(text);
            own.text.extend(self.accent.take());
        }
        self.letters.clear();
        pieces
    }
}
