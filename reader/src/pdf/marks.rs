//! What a page draws besides words. Ruled lines, frames and shading are layout, and are left out.

use std::collections::{BTreeSet, HashMap};
use std::sync::Arc;

use hayro::hayro_interpret::{CacheKey, Image, ImageData, LumaData};
use hayro::kurbo::{BezPath, Line, ParamCurve, PathSeg, Vec2};
use image::imageops::{FilterType, resize};
use image::{GrayImage, Rgb, RgbImage};

use crate::layout::{Bounds, Word, area, intersection, is_on, union};
use crate::mark::{Look, Mark, Pixels, Sort, digest};

/// In points. Anything thinner is a line.
const RULE_WIDTH: f32 = 3.0;
/// Strokes that follow one another this closely are one drawing.
const REACH: f32 = 12.0;
/// A frame with round corners has no more pieces.
const FRAME_SEGMENTS: usize = 10;
/// How far back a white box looks for what it covers.
const COVERED: usize = 200;

/// A logo stands on every page, and is decoded once.
pub(super) type Decoded = HashMap<u128, Option<Arc<Pixels>>>;

struct Stroke {
    bounds: Bounds,
    colour: [u8; 4],
    /// From the start of each segment to its end.
    chords: Vec<Line>,
    /// With words on it, it is their frame or their ground.
    may_be_layout: bool,
}

#[derive(Default)]
pub(super) struct Marks {
    pub(super) decoded: Decoded,
    pictures: Vec<Mark>,
    strokes: Vec<Stroke>,
    rules: Vec<Bounds>,
}

/// A page's words, from the top down.
struct Words<'a>(Vec<&'a Word>);

fn middle(bounds: Bounds) -> f32 {
    (bounds[1] + bounds[3]) / 2.0
}

impl<'a> Words<'a> {
    fn between(&self, top: f32, bottom: f32) -> impl Iterator<Item = &'a Word> {
        let first = self.0.partition_point(|it| middle(it.bounds) < top);
        self.0[first..].iter().copied().take_while(move |it| middle(it.bounds) <= bottom)
    }

    fn struck_by(&self, rule: Bounds) -> Option<Mark> {
        let y = middle(rule);
        let is_struck = |it: &&Word| {
            it.angle == 0
                && (0.15..0.55).contains(&((it.baseline - y) / it.size))
                && (rule[0]..rule[2]).contains(&((it.left + it.right) / 2.0))
        };
        let mut struck: Vec<&Word> = self.between(y - 20.0, y + 5.0).filter(is_struck).collect();
        struck.sort_by(|a, b| a.left.total_cmp(&b.left));
        let bounds = struck.iter().map(|it| it.bounds).reduce(union)?;
        let text = struck.iter().map(|it| it.text.as_str()).collect::<Vec<_>>().join(" ");
        Some(Mark::exact(Sort::Annotation, format!("a line through \"{text}\""), ()).at(bounds))
    }
}

impl Marks {
    pub(super) fn new(decoded: Decoded) -> Self {
        Self { decoded, ..Self::default() }
    }

    pub(super) fn path(&mut self, path: &BezPath, bounds: Bounds, colour: [u8; 4], is_fill: bool) {
        let (width, height) = (bounds[2] - bounds[0], bounds[3] - bounds[1]);
        if colour[3] == 0 || width < 0.0 || height < 0.0 {
            return;
        }
        let is_ruled = path.segments().all(|it| match it {
            PathSeg::Line(it) => (it.p0.x - it.p1.x).abs().min((it.p0.y - it.p1.y).abs()) < 0.1,
            _ => false,
        });
        let [darkest, lightest] =
            [u8::min, u8::max].map(|of| of(of(colour[0], colour[1]), colour[2]));
        let (is_grey, is_pale) = (lightest - darkest < 30, darkest >= 200);
        let covers = || {
            let pictures = self.pictures.iter().rev().map(|it| it.bounds).take(COVERED);
            let strokes = self.strokes.iter().rev().map(|it| it.bounds).take(COVERED);
            pictures.chain(strokes).any(|it| area(intersection(it, bounds)) > 0.0)
        };
        if is_ruled && width.min(height) < RULE_WIDTH {
            self.rules.extend((height < width && !is_pale).then_some(bounds));
        } else if (is_fill && darkest >= 250 && covers())
            || (darkest < 250 && !(is_ruled && (is_pale || (is_grey && !is_fill))))
        {
            let chords = path.segments().map(|it| Line::new(it.start(), it.end()));
            let chords: Vec<Line> = chords.filter(|it| it.length() > 0.01).collect();
            let is_frame =
                (is_grey || is_pale || is_fill) && (4..=FRAME_SEGMENTS).contains(&chords.len());
            self.strokes.push(Stroke {
                bounds,
                colour,
                chords,
                may_be_layout: is_ruled || is_frame,
            });
        }
    }

    /// One that fills its page is a scan or a letterhead, and is known by its bytes alone.
    pub(super) fn image(&mut self, image: &Image<'_, '_>, bounds: Bounds, fills_page: bool) {
        let decode = || decode(image).as_ref().map(Pixels::of);
        let pixels = (!fills_page)
            .then(|| self.decoded.entry(image.cache_key()).or_insert_with(decode).clone());
        let by_bytes = || {
            let bytes = match image {
                Image::Raster(it) => digest(it.stream().raw_data()),
                Image::Stencil(it) => digest(it.stream().raw_data()),
            };
            Mark::exact(Sort::Picture, "a picture", bytes)
        };
        self.pictures.push(pixels.flatten().map_or_else(by_bytes, Mark::picture).at(bounds));
    }

    /// A glyph that its font does not name may be a tick.
    pub(super) fn symbol(&mut self, outline: u64, bounds: Bounds) {
        self.pictures.push(Mark::exact(Sort::Detail, "a symbol", outline).at(bounds));
    }

    pub(super) fn finish(&mut self, words: &[Word]) -> Vec<Mark> {
        let mut marks = std::mem::take(&mut self.pictures);
        if self.strokes.is_empty() && self.rules.is_empty() {
            return marks;
        }
        let mut words = Words(words.iter().collect());
        words.0.sort_by(|a, b| middle(a.bounds).total_cmp(&middle(b.bounds)));
        marks.extend(self.rules.iter().filter_map(|rule| words.struck_by(*rule)));
        self.strokes.retain(|Stroke { bounds, may_be_layout, .. }| {
            !(*may_be_layout
                && words.between(bounds[1], bounds[3]).any(|it| is_on(it.bounds, *bounds)))
        });
        let mut rest = &self.strokes[..];
        while let Some(first) = rest.first() {
            let mut bounds = first.bounds;
            let is_near = |it: &&Stroke| {
                let [left, top, right, bottom] = intersection(bounds, it.bounds);
                let is_near = left - right < REACH && top - bottom < REACH;
                bounds = if is_near { union(bounds, it.bounds) } else { bounds };
                is_near
            };
            let (own, others) = rest.split_at(rest.iter().take_while(is_near).count().max(1));
            marks.push(drawing(own, bounds));
            rest = others;
        }
        marks
    }
}

fn drawing(strokes: &[Stroke], bounds: Bounds) -> Mark {
    // These do not depend on how a program cuts a drawing into paths.
    let chords = || strokes.iter().flat_map(|it| &it.chords);
    let length = chords().map(|it| it.length()).sum::<f64>().max(0.01);
    let centre =
        chords().map(|it| it.midpoint().to_vec2() * it.length()).fold(Vec2::ZERO, |a, b| a + b)
            / length;
    let measures = [
        f64::from(bounds[2] - bounds[0]),
        f64::from(bounds[3] - bounds[1]),
        chords().map(|it| (it.p1.x - it.p0.x).abs()).sum(),
        chords().map(|it| (it.p1.y - it.p0.y).abs()).sum(),
        centre.x - f64::from(bounds[0]),
        centre.y - f64::from(bounds[1]),
    ]
    .map(|it| it as f32);
    let colours: BTreeSet<_> = strokes.iter().map(|it| it.colour.map(|it| it / 32)).collect();
    let colours = digest(colours);
    let rounded = measures.map(|it| (it * 10.0).round() as i32);
    let mark = Mark::exact(Sort::Drawing, "a drawing", (rounded, colours));
    Mark { look: Look::Shape(measures, colours), bounds, ..mark }
}

/// On white.
fn decode(image: &Image<'_, '_>) -> Option<RgbImage> {
    let grey = |it: LumaData| GrayImage::from_raw(it.width, it.height, it.data);
    let spread = |it: GrayImage, shade: fn(u8) -> u8| {
        RgbImage::from_fn(it.width(), it.height(), |x, y| Rgb([shade(it[(x, y)][0]); 3]))
    };
    let mut decoded = None;
    match image {
        Image::Stencil(it) => {
            it.with_stencil(|mask, _| decoded = grey(mask).map(|it| spread(it, |it| !it)), None);
        }
        Image::Raster(it) => it.with_rgba(
            |colours, alpha| {
                decoded = match colours {
                    ImageData::Rgb(it) => RgbImage::from_raw(it.width, it.height, it.data),
                    ImageData::Luma(it) => grey(it).map(|it| spread(it, |it| it)),
                };
                if let Some((pixels, alpha)) = decoded.as_mut().zip(alpha.and_then(grey)) {
                    let alpha =
                        resize(&alpha, pixels.width(), pixels.height(), FilterType::Nearest);
                    for (pixel, alpha) in pixels.pixels_mut().zip(alpha.iter()) {
                        pixel.0 = pixel.0.map(|it| crate::picture::over_white(it, *alpha));
                    }
                }
            },
            None,
        ),
    }
    decoded.filter(|it| !it.is_empty())
}
