//! What a page shows besides its words, in a form that tells whether two are the same.

use std::hash::{BuildHasher, Hash, RandomState};
use std::sync::{Arc, LazyLock};

use image::RgbImage;
use image::imageops::thumbnail;

/// The longer side of a picture as it is kept. A digit on a full page still fills a pixel.
const KEPT_SIDE: u32 = 192;
/// JPEG's noise goes when so many pixels are taken together.
const MAX_KEPT_SCALE: f32 = 0.25;
/// By how much of 255 one colour of one kept pixel may differ when a picture is saved anew, and
/// when it is also scaled.
const SAVED_ANEW: u8 = 24;
const SCALED: u8 = 64;

/// Equal for equal values within one run, under a key that no file can know.
pub(crate) fn digest(value: impl Hash) -> u64 {
    static KEY: LazyLock<RandomState> = LazyLock::new(RandomState::new);
    KEY.hash_one(value)
}

/// How far a mark can be looked for in a file of another kind.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Sort {
    /// Pixels, which every kind keeps.
    Picture,
    /// Lines and curves, which each kind holds in its own way.
    Drawing,
    /// What somebody put on the finished document.
    Annotation,
    /// What only one kind of file records, such as a link's address.
    Detail,
}

/// A picture, a drawing, an annotation or the like.
#[derive(Debug, Clone)]
pub struct Mark {
    /// What it is, for people.
    pub what: String,
    /// Its sort.
    pub sort: Sort,
    /// Left, top, right and bottom, in the measure of its page's lines.
    pub bounds: [f32; 4],
    /// Equal for marks that are exactly alike.
    pub digest: u64,
    pub(crate) look: Look,
}

#[derive(Debug, Clone)]
pub(crate) enum Look {
    /// Only its digest tells.
    Exact,
    /// Measures in points that do not depend on where it stands, with its colours.
    Shape([f32; 6], u64),
    Pixels(Arc<Pixels>),
}

#[derive(Debug)]
pub(crate) struct Pixels {
    digest: u64,
    size: (u32, u32),
    kept: RgbImage,
}

impl Pixels {
    pub(crate) fn of(picture: &RgbImage) -> Arc<Self> {
        let size = picture.dimensions();
        let scale = (KEPT_SIDE as f32 / size.0.max(size.1) as f32).min(MAX_KEPT_SCALE);
        let [width, height] = [size.0, size.1].map(|it| ((it as f32 * scale) as u32).max(1));
        let kept = thumbnail(picture, width, height);
        Arc::new(Self { digest: digest((size, picture.as_raw())), size, kept })
    }

    fn look_like(&self, other: &Self) -> bool {
        let are_near = |a: &RgbImage, b: &RgbImage, most: u8| {
            a.iter().zip(b.iter()).all(|(a, b)| a.abs_diff(*b) <= most)
        };
        if self.size == other.size {
            return are_near(&self.kept, &other.kept, SAVED_ANEW);
        }
        let ratio = |it: &Self| it.size.0 as f32 / it.size.1 as f32;
        let side = |of: fn(&RgbImage) -> u32| (of(&self.kept).min(of(&other.kept)) / 2).max(1);
        let small = |it: &Self| thumbnail(&it.kept, side(RgbImage::width), side(RgbImage::height));
        (ratio(self) / ratio(other) - 1.0).abs() < 0.03
            && are_near(&small(self), &small(other), SCALED)
    }
}

impl Mark {
    pub(crate) fn exact(sort: Sort, what: impl Into<String>, content: impl Hash) -> Self {
        let what = what.into();
        Self { digest: digest((&what, content)), what, sort, bounds: [0.0; 4], look: Look::Exact }
    }

    pub(crate) fn picture(pixels: Arc<Pixels>) -> Self {
        let (what, digest) = ("a picture".into(), pixels.digest);
        Self { what, sort: Sort::Picture, bounds: [0.0; 4], digest, look: Look::Pixels(pixels) }
    }

    pub(crate) fn at(self, bounds: [f32; 4]) -> Self {
        Self { bounds, ..self }
    }

    /// Whether the two differ by no more than saving a file anew makes them.
    pub fn looks_like(&self, other: &Self) -> bool {
        match (&self.look, &other.look) {
            _ if self.digest == other.digest => true,
            (Look::Shape(own, colours), Look::Shape(others, other_colours)) => {
                let is_near = |(a, b): (&f32, &f32)| (a - b).abs() <= 0.3 + 0.005 * a.abs();
                colours == other_colours && own.iter().zip(others).all(is_near)
            }
            (Look::Pixels(own), Look::Pixels(other)) => own.look_like(other),
            _ => false,
        }
    }
}
