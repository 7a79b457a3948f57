//! Follows the drawing of one page, and keeps the words that end up visible.

use hayro::hayro_interpret::font::GlyphRun;
use hayro::hayro_interpret::{
    BlendMode, ClipPath, Device, DrawMode, DrawProps, Image, ImageDrawProps, Paint, SoftMask,
};
use hayro::kurbo::{BezPath, PathEl, Rect, Shape};

use super::glyphs::{Typist, UNKNOWN, unnamed_outlines};
use super::marks::Marks;
use crate::error::abandon;
use crate::layout::{Bounds, Word, area, intersection, is_on};
use crate::{Weight, limits};

/// A map or a plan has some hundred thousand.
const MAX_OPERATIONS: usize = 2_000_000;
/// Past this many comparisons of words with shapes on one page, no more is taken for hidden.
const MAX_COMPARISONS: usize = 20_000_000;
/// A scan may carry a stamp as text, and a letterhead lies under far more.
const MAX_LETTERS_OF_A_STAMP: usize = 400;
const MIN_LETTERS_ON_A_LETTERHEAD: usize = 800;
/// With fewer letters than this, what else is on the page is its content.
const MIN_LETTERS: usize = 60;
/// So many curves with next to no text are letters that were turned into outlines.
const MIN_CURVES_OF_LETTERS: usize = 500;

struct Piece {
    word: Word,
    state: State,
}

#[derive(PartialEq)]
enum State {
    Shown,
    /// It has no ink, as the words that a scanner lays over its picture.
    Inkless,
    Hidden,
}

pub(super) struct Sheet {
    page: Bounds,
    typist: Typist,
    pieces: Vec<Piece>,
    images: Vec<Bounds>,
    /// Where white letters would show.
    coloured: Vec<Bounds>,
    /// Each with whether it is exactly that box.
    clips: Vec<(Bounds, bool)>,
    /// For each open group, whether it hides what is below it.
    groups: Vec<bool>,
    curves: usize,
    operations: usize,
    comparisons: usize,
    /// Kept only for comparing.
    pub(super) marks: Option<Marks>,
}

/// What a page shows.
pub(super) struct Shown {
    pub(super) words: Vec<Word>,
    /// The places that may hold more words as pictures.
    pub(super) unread: Option<(Weight, Vec<Bounds>)>,
    /// Some words are in a font that does not name its letters.
    pub(super) is_garbled: bool,
    /// It is a scan with the scanner's words laid over it.
    pub(super) has_layer: bool,
}

fn bounds(rect: Rect) -> Bounds {
    [rect.x0, rect.y0, rect.x1, rect.y1].map(|it| it as f32)
}

fn is_box(path: &BezPath) -> bool {
    path.elements().len() <= 6 && path.area().abs() >= 0.99 * path.bounding_box().area()
}

/// Red, green, blue and opacity; a pattern counts as half-covering grey.
fn colour(paint: &Paint<'_>) -> [u8; 4] {
    match paint {
        Paint::Color(colour) => colour.to_rgba().to_rgba8(),
        Paint::Pattern(_) => [128; 4],
    }
}

fn is_white(colour: [u8; 4]) -> bool {
    colour[..3].iter().all(|it| *it >= 250)
}

impl Sheet {
    pub(super) fn new(page: Bounds) -> Self {
        Self {
            page,
            typist: Typist::default(),
            pieces: Vec::new(),
            images: Vec::new(),
            coloured: Vec::new(),
            clips: Vec::new(),
            groups: Vec::new(),
            curves: 0,
            operations: 0,
            comparisons: 0,
            marks: None,
        }
    }

    pub(super) fn add_shown(&mut self, words: Vec<Word>) {
        self.pieces.extend(words.into_iter().map(|word| Piece { word, state: State::Shown }));
    }

    pub(super) fn piece_count(&self) -> usize {
        self.pieces.len()
    }

    fn clip(&self) -> (Bounds, bool) {
        self.clips.last().copied().unwrap_or((self.page, true))
    }

    /// Forms that call each other can draw without end.
    fn count(&mut self, operations: usize) {
        self.operations += operations;
        if self.operations > MAX_OPERATIONS {
            abandon(limits::too_large(format!(
                "a page of the PDF draws more than {MAX_OPERATIONS} things"
            )));
        }
    }

    fn may_compare(&mut self, count: usize) -> bool {
        self.comparisons += count;
        self.comparisons <= MAX_COMPARISONS
    }

    /// Adds the values of the form fields that no annotation has drawn.
    pub(super) fn add_undrawn(
        &mut self,
        values: Vec<(Bounds, Vec<Word>)>,
        first_of_annotations: usize,
    ) {
        let drawn = first_of_annotations..self.pieces.len();
        for (field, words) in values {
            if !self.may_compare(drawn.len())
                || !self.pieces[drawn.clone()].iter().any(|it| is_on(it.word.bounds, field))
            {
                self.add_shown(words);
            }
        }
    }

    pub(super) fn finish(mut self) -> Shown {
        let may_compare = self.may_compare(self.pieces.len() * self.images.len());
        let (mut words, mut garbled, mut layer_letters) =
            (Vec::with_capacity(self.pieces.len()), Vec::new(), 0);
        for Piece { word, state } in self.pieces {
            let is_layer = state == State::Inkless
                && (!may_compare || self.images.iter().any(|it| is_on(word.bounds, *it)));
            layer_letters += if is_layer { word.text.len() } else { 0 };
            // One unknown glyph alone is a bullet or a symbol.
            match if word.text.is_ascii() { 0 } else { word.text.matches(UNKNOWN).count() } {
                _ if state != State::Shown && !is_layer => {}
                0 => words.push(word),
                1 if word.text.chars().count() == 1 => {}
                1 => words.push(word),
                _ => {
                    let ([left, top, right, bottom], margin) = (word.bounds, 0.3 * word.size);
                    garbled.push([left - margin, top - margin, right + margin, bottom + margin]);
                }
            }
        }
        let letters: usize = words.iter().map(|word| word.text.chars().count()).sum();
        let share = self.images.iter().map(|it| area(*it)).sum::<f32>() / area(self.page);
        let (is_bare, is_garbled) = (letters < MIN_LETTERS, !garbled.is_empty());
        let has_layer = layer_letters >= MIN_LETTERS;
        let weight = match share {
            _ if is_bare
                && (self.curves >= MIN_CURVES_OF_LETTERS || garbled.len() > words.len()) =>
            {
                let unread = Some((Weight::Scan, vec![self.page]));
                return Shown { words, unread, is_garbled, has_layer };
            }
            _ if has_layer || self.images.is_empty() => None,
            _ if letters == 0 => Some(Weight::Scan),
            0.15.. if is_bare => Some(Weight::Scan),
            0.5.. if letters <= MAX_LETTERS_OF_A_STAMP => Some(Weight::Scan),
            0.5.. if letters >= MIN_LETTERS_ON_A_LETTERHEAD => Some(Weight::Small),
            _ => Weight::of_share(share),
        };
        let places = [if weight.is_some() { self.images } else { Vec::new() }, garbled].concat();
        let weight = weight.max(is_garbled.then_some(Weight::Large));
        Shown { words, unread: weight.map(|weight| (weight, places)), is_garbled, has_layer }
    }
}

impl<'a> Device<'a> for Sheet {
    fn draw_glyph_run(&mut self, run: &GlyphRun<'_, 'a>, props: DrawProps<'a>, mode: &DrawMode) {
        self.count(run.glyphs().len());
        let (ink, clip, mut outlines) = (colour(&props.paint), self.clip().0, None);
        self.typist.add_run(run, props.transform);
        for word in self.typist.pieces() {
            let is_on_white = |sheet: &mut Self| {
                sheet.may_compare(sheet.coloured.len())
                    && !sheet.coloured.iter().any(|it| area(intersection(word.bounds, *it)) > 0.0)
            };
            let reach = intersection(word.bounds, clip);
            let state = match mode {
                _ if reach[0] > reach[2] || reach[1] > reach[3] => State::Hidden,
                DrawMode::Invisible => State::Inkless,
                _ if ink[3] == 0 => State::Inkless,
                _ if is_white(ink)
                    && props.blend_mode == BlendMode::Normal
                    && is_on_white(self) =>
                {
                    State::Hidden
                }
                _ => State::Shown,
            };
            if let Some(marks) = self.marks.as_mut().filter(|_| state == State::Shown)
                && !word.text.is_ascii()
                && word.text.matches(UNKNOWN).count() == 1
            {
                marks.symbol(*outlines.get_or_insert_with(|| unnamed_outlines(run)), word.bounds);
            }
            self.pieces.push(Piece { word, state });
        }
    }

    fn draw_path(&mut self, path: &BezPath, props: DrawProps<'a>, mode: &DrawMode) {
        self.count(1);
        let (path, ink, (clip, is_clip_exact)) =
            (props.transform * path, colour(&props.paint), self.clip());
        if let Some(marks) = &mut self.marks {
            let is_fill = !matches!(mode, DrawMode::Stroke(_));
            marks.path(&path, intersection(bounds(path.bounding_box()), clip), ink, is_fill);
        }
        let place = match mode {
            DrawMode::Stroke(stroke) => {
                let width =
                    f64::from(stroke.line_width) * props.transform.determinant().abs().sqrt() / 2.0;
                // A thick line is a bar, which white letters may stand on.
                self.coloured.extend(
                    (width > 2.0 && !is_white(ink))
                        .then(|| bounds(path.bounding_box().inflate(width, width))),
                );
                return;
            }
            _ => intersection(bounds(path.bounding_box()), clip),
        };
        self.curves += path
            .elements()
            .iter()
            .filter(|it| matches!(it, PathEl::CurveTo(..) | PathEl::QuadTo(..)))
            .count();
        self.coloured.extend((!is_white(ink)).then_some(place));
        let is_opaque = ink[3] == 255
            && props.blend_mode == BlendMode::Normal
            && props.soft_mask.is_none()
            && !self.groups.contains(&false);
        if is_opaque && is_clip_exact && is_box(&path) && self.may_compare(self.pieces.len()) {
            for Piece { word, state } in &mut self.pieces {
                // The top of a word's box is higher than its letters.
                if area(intersection(word.bounds, place)) >= 0.85 * area(word.bounds)
                    && area(word.bounds) > 0.0
                {
                    *state = State::Hidden;
                }
            }
        }
    }

    fn draw_image(&mut self, image: Image<'a, '_>, props: ImageDrawProps<'a>) {
        self.count(1);
        limits::check_pixels(image.width(), image.height()).unwrap_or_else(|error| abandon(error));
        let frame = Rect::new(0.0, 0.0, image.width().into(), image.height().into());
        let place = intersection(bounds(props.transform.transform_rect_bbox(frame)), self.clip().0);
        self.coloured.push(place);
        if let Some(marks) = self.marks.as_mut().filter(|_| area(place) > 0.0)
            && image.width().min(image.height()) > 1
        {
            marks.image(&image, place, area(place) >= area(self.page) / 2.0);
        }
        // A few pixels that are stretched are a line or a tint.
        self.images.extend(
            (area(place) > 0.0 && image.width().max(image.height()) >= 32).then_some(place),
        );
    }

    fn push_clip_path(&mut self, clip: &ClipPath) {
        self.count(1);
        let (outer, is_exact) = self.clip();
        self.clips.push((
            intersection(outer, bounds(clip.path.bounding_box())),
            is_exact && is_box(&clip.path),
        ));
    }

    fn pop_clip(&mut self) {
        self.clips.pop();
    }

    fn push_transparency_group(
        &mut self,
        opacity: f32,
        mask: Option<SoftMask<'a>>,
        blend: BlendMode,
    ) {
        self.count(1);
        self.groups.push(opacity >= 1.0 && mask.is_none() && blend == BlendMode::Normal);
    }

    fn pop_transparency_group(&mut self) {
        self.groups.pop();
    }
}
