//! A quick way through a page that draws nothing but visible type, as most pages of a contract do.
//! The interpreter asks the font about every glyph anew, which is most of the time of reading.
//! At anything else on a page this gives up, and the interpreter reads it.

use std::cell::RefCell;
use std::collections::HashMap;
use std::rc::Rc;

use hayro::hayro_interpret::{CacheKey, InterpreterSettings};
use hayro::hayro_syntax::content::ops::TypedInstruction as Op;
use hayro::hayro_syntax::object::{Number, Object};
use hayro::hayro_syntax::page::Page;
use hayro::kurbo::{Affine, Rect, Vec2};
use hayro_font::{Font, FontCache, FontGlyph};
use smol_str::SmolStr;

use super::glyphs::{EM, Typist, UNKNOWN, named};
use crate::layout::{Word, is_on};

/// A document whose first pages are not plain is not parsed twice throughout.
const TRIES: i32 = 3;
/// Far below what the interpreter allows a page.
const MAX_STREAM_BYTES: usize = 1 << 20;
const MAX_SAVED_STATES: usize = 16;
/// Lighter type may be white, and so hidden.
const LIGHTEST: f32 = 0.9;

#[derive(Clone)]
struct Letter {
    text: SmolStr,
    width: f64,
    stretch: f64,
    advance: f32,
}

struct Typeface<'a> {
    font: Font<'a>,
    /// By code, those that have been asked for.
    letters: RefCell<Vec<Option<Letter>>>,
}

impl Typeface<'_> {
    fn ask(&self, code: u32) -> Option<Letter> {
        let id = self.font.map_code(code);
        let FontGlyph::Outline(glyph) = self.font.glyph(id, code) else { return None };
        let letter = Letter {
            text: named(glyph.as_unicode()),
            width: glyph.advance_width().map_or(EM / 2.0, f64::from),
            stretch: self.font.glyph_stretch(id, code),
            advance: self.font.code_advance(code).x as f32,
        };
        (!letter.text.contains(UNKNOWN)).then_some(letter)
    }
}

#[derive(Clone)]
struct State<'a> {
    transform: Affine,
    clip: Rect,
    typeface: Option<Rc<Typeface<'a>>>,
    size: f32,
    letter_spacing: f32,
    word_spacing: f32,
    scaling: f32,
    leading: f32,
    rise: f32,
    line: Affine,
    /// How far the line has been written.
    written: f64,
}

impl State<'_> {
    fn start_line(&mut self, line: Affine) {
        (self.line, self.written) = (line, 0.0);
    }

    fn move_by(&mut self, right: f64, up: f64) {
        self.start_line(self.line * Affine::translate((right, up)));
    }

    fn show(&mut self, bytes: &[u8], typist: &mut Typist) -> Option<()> {
        let typeface = self.typeface.as_ref()?;
        let [a, b, c, d, x, y] = (self.transform * self.line).as_coeffs();
        let (along, up, size) = (Vec2::new(a, b), Vec2::new(c, d), f64::from(self.size) / EM);
        let (start, high) = (Vec2::new(x, y) + up * f64::from(self.rise), up * size);
        let (mut letters, mut at) = (typeface.letters.borrow_mut(), 0);
        while at < bytes.len() {
            let (code, length) = typeface.font.read_code(bytes, at);
            let slot = usize::from(u16::try_from(code).ok()?);
            if letters.len() <= slot {
                letters.resize(slot + 1, None);
            }
            let letter = match &mut letters[slot] {
                Some(known) => known,
                unknown => unknown.insert(typeface.ask(code)?),
            };
            let wide = along * (size * f64::from(self.scaling) * letter.stretch);
            let origin = start + along * self.written;
            let place = Affine::new([wide.x, wide.y, high.x, high.y, origin.x, origin.y]);
            typist.add(&letter.text, letter.width, place);
            let space = if code == 32 && length == 1 { self.word_spacing } else { 0.0 };
            let step = letter.advance / EM as f32 * self.size + self.letter_spacing + space;
            self.written += f64::from(step * self.scaling);
            at += length.max(1);
        }
        Some(())
    }
}

fn matrix(numbers: [&Number; 6]) -> Affine {
    Affine::new(numbers.map(Number::as_f64))
}

fn dark<const N: usize>(colour: [&Number; N]) -> Option<()> {
    colour.iter().any(|it| it.as_f32() < LIGHTEST).then_some(())
}

/// The fonts of one document, and how well this way has served it.
#[derive(Default)]
pub(super) struct Plain<'a> {
    fonts: FontCache<'a>,
    typefaces: HashMap<u128, Rc<Typeface<'a>>>,
    misses: i32,
}

impl<'a> Plain<'a> {
    /// The pieces of words on a page, unless it draws anything else.
    pub(super) fn words(
        &mut self,
        page: &Page<'a>,
        transform: Affine,
        frame: Rect,
    ) -> Option<Vec<Word>> {
        let is_worth_it = self.misses < TRIES && page.page_stream()?.len() <= MAX_STREAM_BYTES;
        let words = is_worth_it.then(|| self.follow(page, transform, frame)).flatten();
        self.misses += if words.is_some() { -1 } else { 1 };
        words
    }

    fn typeface(
        &mut self,
        page: &Page<'a>,
        name: &hayro::hayro_syntax::object::Name<'_>,
    ) -> Option<Rc<Typeface<'a>>> {
        let dict = page.resources().get_font(name)?;
        let key = dict.cache_key();
        if !self.typefaces.contains_key(&key) {
            let settings = InterpreterSettings::default();
            let font = self.fonts.font(&dict, &settings.font_resolver, &settings.cmap_resolver);
            let font = font.filter(Font::is_horizontal)?;
            self.typefaces.insert(key, Rc::new(Typeface { font, letters: RefCell::default() }));
        }
        self.typefaces.get(&key).cloned()
    }

    fn follow(&mut self, page: &Page<'a>, transform: Affine, clip: Rect) -> Option<Vec<Word>> {
        let mut state = State {
            transform,
            clip,
            typeface: None,
            size: 1.0,
            letter_spacing: 0.0,
            word_spacing: 0.0,
            scaling: 1.0,
            leading: 0.0,
            rise: 0.0,
            line: Affine::IDENTITY,
            written: 0.0,
        };
        let (mut saved, mut words, mut typist) = (Vec::new(), Vec::new(), Typist::default());
        let (mut operations, mut rectangle, mut by_name) =
            (page.typed_operations(), None, HashMap::new());
        while let Some(operation) = operations.next() {
            match operation {
                Op::SaveState(_) if saved.len() < MAX_SAVED_STATES => saved.push(state.clone()),
                Op::RestoreState(_) => state = saved.pop()?,
                Op::Transform(m) => state.transform *= matrix([&m.0, &m.1, &m.2, &m.3, &m.4, &m.5]),
                Op::NonStrokeColorDeviceGray(it) => dark([&it.0])?,
                Op::NonStrokeColorDeviceRgb(it) => dark([&it.0, &it.1, &it.2])?,
                Op::RectPath(it) if rectangle.is_none() => {
                    let [x, y, width, height] = [&it.0, &it.1, &it.2, &it.3].map(Number::as_f64);
                    rectangle = Some(state.transform.transform_rect_bbox(Rect::new(
                        x,
                        y,
                        x + width,
                        y + height,
                    )));
                }
                Op::ClipNonZero(_) | Op::ClipEvenOdd(_) => {
                    state.clip = state.clip.intersect(rectangle?)
                }
                Op::EndPath(_) => rectangle = None,
                // Other tags may switch a layer off.
                Op::BeginMarkedContentWithProperties(it)
                    if it.1.clone().into_dict().is_some_and(|it| !it.contains_key("OC")) => {}
                Op::BeginMarkedContent(_) | Op::EndMarkedContent(_) | Op::EndText(_) => {}
                Op::LineWidth(_) | Op::StrokeColorDeviceGray(_) | Op::StrokeColorDeviceRgb(_) => {}
                Op::TextRenderingMode(it) if it.0.as_i64() == 0 => {}
                Op::BeginText(_) => state.start_line(Affine::IDENTITY),
                Op::SetTextMatrix(m) => {
                    state.start_line(matrix([&m.0, &m.1, &m.2, &m.3, &m.4, &m.5]))
                }
                Op::TextFont(it) => {
                    if !by_name.contains_key(it.0) {
                        by_name.insert(it.0.clone(), self.typeface(page, it.0)?);
                    }
                    (state.typeface, state.size) = (by_name.get(it.0).cloned(), it.1.as_f32());
                }
                Op::HorizontalScaling(it) => state.scaling = it.0.as_f32() / 100.0,
                Op::TextLeading(it) => state.leading = it.0.as_f32(),
                Op::CharacterSpacing(it) => state.letter_spacing = it.0.as_f32(),
                Op::WordSpacing(it) => state.word_spacing = it.0.as_f32(),
                Op::TextRise(it) => state.rise = it.0.as_f32(),
                Op::NextLine(it) => state.move_by(it.0.as_f64(), it.1.as_f64()),
                Op::NextLineAndSetLeading(it) => {
                    state.leading = -it.1.as_f32();
                    state.move_by(it.0.as_f64(), it.1.as_f64());
                }
                Op::NextLineUsingLeading(_) => state.move_by(0.0, (-state.leading).into()),
                Op::NextLineAndShowText(it) => {
                    state.move_by(0.0, (-state.leading).into());
                    state.show(it.0.as_bytes(), &mut typist)?;
                }
                Op::ShowText(it) => state.show(it.0.as_bytes(), &mut typist)?,
                Op::ShowTexts(parts) => {
                    for part in parts.0.iter::<Object<'_>>() {
                        match part {
                            Object::String(text) => state.show(text.as_bytes(), &mut typist)?,
                            Object::Number(back) => {
                                state.written -= f64::from(
                                    back.as_f32() / EM as f32 * state.size * state.scaling,
                                );
                            }
                            _ => return None,
                        }
                    }
                }
                _ => return None,
            }
            let (pieces, Rect { x0, y0, x1, y1 }) = (typist.pieces(), state.clip);
            pieces
                .iter()
                .all(|it| is_on(it.bounds, [x0, y0, x1, y1].map(|it| it as f32)))
                .then_some(())?;
            words.extend(pieces);
        }
        Some(words)
    }
}

#[cfg(test)]
mod tests {
    use hayro::hayro_interpret::InterpreterCache;
    use hayro::hayro_interpret::util::TransformExt;
    use hayro::hayro_syntax::Pdf;

    use super::*;

    /// The words that the interpreter finds, then those of the quick way.
    fn both_ways(content: &str) -> Option<(Vec<Word>, Option<Vec<Word>>)> {
        let font = |name| {
            format!(
                "<< /Type /Font /Subtype /Type1 /BaseFont /{name} /Encoding /WinAnsiEncoding >>"
            )
        };
        let file = format!(
            "%PDF-1.4\n1 0 obj << /Type /Catalog /Pages 2 0 R >> endobj\n2 0 obj << /Type /Pages /Kids [3 0 R] /Count 1 >> endobj\n\
             3 0 obj << /Type /Page /Parent 2 0 R /MediaBox [0 0 2000 2000] /Contents 4 0 R /Resources << /Font << /A {} /B {} >> >> >> endobj\n\
             4 0 obj << /Length {} >> stream\n{content}\nendstream endobj\ntrailer << /Root 1 0 R >>\n%%EOF",
            font("Helvetica"),
            font("Times-Bold"),
            content.len()
        );
        let pdf = Pdf::new(file.into_bytes()).ok()?;
        let (page, mut never) = (pdf.pages().first()?, Plain { misses: TRIES, ..Plain::default() });
        let slow = super::super::draw(page, &InterpreterCache::new(), &mut never, None).0.words;
        let frame = Rect::new(0.0, 0.0, 2000.0, 2000.0);
        Some((slow, Plain::default().words(page, page.initial_transform(true).to_kurbo(), frame)))
    }

    #[test]
    fn plain_type_reads_as_the_interpreter_reads_it() {
        let steps = "(Pay 30 days) Tj|[(To) 80 (tal) -400 (1,220.00)] TJ|(net) '|T*|14 TL|9 -16 Td|3 -12 TD|/B 8 Tf|/A 11 Tf|\
            0.4 Tc|0 Tc|3 Tw|80 Tz|4 Ts|0 1 -1 0 900 900 Tm|1 0 0.2 1 800 900 Tm|0.2 g|\
            ET q 0.9 0 0 0.9 5 5 cm BT 900 900 Td /B 9 Tf (in) Tj ET Q BT 900 900 Td|/P << /MCID 0 >> BDC (caf\\351) Tj EMC";
        let (steps, mut random) = (Vec::from_iter(steps.split('|')), fastrand::Rng::with_seed(16));
        for _ in 0..60 {
            let body: Vec<&str> = (0..14).map(|_| steps[random.usize(..steps.len())]).collect();
            let content = format!(
                "9 9 1900 1900 re W* n BT /A 10 Tf 900 900 Td (One) Tj {} ET",
                body.join(" ")
            );
            let Some((slow, Some(quick))) = both_ways(&content) else { unreachable!("{content}") };
            assert_eq!(slow.len(), quick.len(), "{content}");
            for (slow, quick) in slow.iter().zip(&quick) {
                assert_eq!(
                    (&slow.text, slow.angle, slow.follows_space),
                    (&quick.text, quick.angle, quick.follows_space)
                );
                assert!(
                    slow.bounds.iter().zip(quick.bounds).all(|(a, b)| (a - b).abs() < 0.01),
                    "{content}"
                );
            }
        }
    }

    #[test]
    fn whatever_could_hide_type_is_left_to_the_interpreter() {
        for hiding in [
            "1 g",
            "1 1 1 rg",
            "3 Tr",
            "0 0 5 5 re W n",
            "0 0 999 999 re f",
            "/OC /L BDC",
            "/G gs",
            "1 0 0 1 3000 0 cm",
        ] {
            let ways = both_ways(&format!("{hiding} BT /A 10 Tf 900 900 Td (One) Tj ET"));
            assert!(ways.is_some_and(|it| it.1.is_none()), "{hiding}");
        }
    }
}
