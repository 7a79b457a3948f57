//! Pictures that may hold words. They are drawn only when OCR or a model asks for them.

pub(crate) mod ink;
mod raster;
mod tiff;

use std::fmt;
use std::io::Cursor;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use hayro::hayro_interpret::{InterpreterSettings, InterpreterWarning};
use hayro::hayro_syntax::Pdf;
use hayro::vello_cpu::color::palette::css::WHITE;
use hayro::{PixmapSettings, RenderCache, RenderSettings};
use image::codecs::jpeg::JpegEncoder;
use image::{ImageFormat, RgbImage};

use crate::ReadError;
use crate::error::{guarded, unreadable};
use crate::layout::Bounds;
use raster::Raster;
pub(crate) use raster::over_white;

/// Providers shrink a larger picture themselves, or refuse it.
const MODEL_SIDE: u32 = 2000;
const MODEL_BYTES: usize = 2 << 20;
/// 300 dots an inch.
const MAX_PIXELS_PER_POINT: f32 = 300.0 / 72.0;
/// An A4 sheet, in square points.
const SHEET_AREA: f32 = 595.0 * 842.0;

/// How much of a page is a picture.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Weight {
    /// A logo or a letterhead.
    Small,
    /// A part of the content.
    Large,
    /// All of it.
    Scan,
}

impl Weight {
    /// By its share of a page that also has text. An icon has none.
    pub(crate) fn of_share(share: f32) -> Option<Self> {
        match share {
            0.15.. => Some(Self::Large),
            0.04.. => Some(Self::Small),
            _ => None,
        }
    }

    /// By the square points that it takes on a sheet.
    pub(crate) fn of_area(area: f32) -> Option<Self> {
        Self::of_share(area / SHEET_AREA)
    }
}

/// A picture file, or the parts of a PDF's page that are not text.
#[derive(Clone)]
pub struct Picture {
    /// How much of its page it is.
    pub weight: Weight,
    source: Source,
}

#[derive(Clone)]
enum Source {
    Page { pdf: Arc<Pdf>, index: usize, places: Vec<Bounds> },
    Raster(Raster),
}

/// A picture, as the bytes of its file.
#[derive(Debug, Clone)]
pub struct Image {
    /// `image/png` or `image/jpeg`.
    pub media_type: &'static str,
    /// The file.
    pub bytes: Vec<u8>,
}

/// A picture's pixels, and how many of them make a point. A picture file has one for one.
pub(crate) struct Drawing {
    pub(crate) pixels: RgbImage,
    pub(crate) scale: f32,
}

impl fmt::Debug for Picture {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Picture").field("weight", &self.weight).finish_non_exhaustive()
    }
}

impl Picture {
    pub(crate) fn of_page(
        pdf: Arc<Pdf>,
        index: usize,
        weight: Weight,
        places: Vec<Bounds>,
    ) -> Self {
        Self { weight, source: Source::Page { pdf, index, places } }
    }

    /// Each page of a picture file, or `None` for a file of another kind.
    pub(crate) fn of_file(bytes: &[u8]) -> Option<Result<Vec<Self>, ReadError>> {
        let scan = |raster| Self { weight: Weight::Scan, source: Source::Raster(raster) };
        Some(Raster::pages(bytes)?.map(|all| all.into_iter().map(scan).collect()))
    }

    /// A picture among flowing text, shown over so many square points if that is known.
    pub(crate) fn among_text(mut self, shown_area: Option<f32>) -> Option<Self> {
        let Source::Raster(raster) = &self.source else { return Some(self) };
        // Shown at about 100 dots an inch.
        let area = shown_area.unwrap_or(raster.pixel_count() as f32 / 2.0);
        self.weight = Weight::of_area(area)?;
        Some(self)
    }

    /// The parts of a PDF's page that are pictures.
    pub(crate) fn places(&self) -> Option<&[Bounds]> {
        if let Source::Page { places, .. } = &self.source { Some(places) } else { None }
    }

    /// A picture file's own pixels.
    pub(crate) fn pixels(&self) -> Option<RgbImage> {
        self.places().is_none().then(|| self.draw(u32::MAX).ok()).flatten().map(|it| it.pixels)
    }

    /// The file itself, for the kinds of TIFF that only Tesseract decodes.
    pub(crate) fn as_tiff(&self) -> Option<Vec<u8>> {
        if let Source::Raster(raster) = &self.source { raster.as_tiff() } else { None }
    }

    /// Upright, on white, and at most `max_side` pixels long.
    pub(crate) fn draw(&self, max_side: u32) -> Result<Drawing, ReadError> {
        guarded(|| match &self.source {
            Source::Page { pdf, index, .. } => draw_page(pdf, *index, max_side),
            Source::Raster(raster) => raster.draw(max_side),
        })
    }

    /// The whole page, in a form and size that every provider takes.
    ///
    /// # Errors
    /// When the picture is damaged.
    pub fn for_model(&self) -> Result<Image, ReadError> {
        let pixels = self.draw(MODEL_SIDE)?.pixels;
        let mut image = Image { media_type: "image/png", bytes: png(&pixels)? };
        if image.bytes.len() > MODEL_BYTES {
            image = Image { media_type: "image/jpeg", bytes: Vec::new() };
            pixels
                .write_with_encoder(JpegEncoder::new_with_quality(&mut image.bytes, 85))
                .map_err(cannot_draw)?;
        }
        Ok(image)
    }
}

fn cannot_draw(cause: impl fmt::Display) -> ReadError {
    unreadable(format!("the picture cannot be drawn: {cause}"))
}

pub(crate) fn png(pixels: &RgbImage) -> Result<Vec<u8>, ReadError> {
    let mut file = Cursor::new(Vec::new());
    pixels.write_to(&mut file, ImageFormat::Png).map(|()| file.into_inner()).map_err(cannot_draw)
}

fn draw_page(pdf: &Pdf, index: usize, max_side: u32) -> Result<Drawing, ReadError> {
    let page = pdf
        .pages()
        .get(index)
        .ok_or_else(|| unreadable(format!("the file has no page {}", index + 1)))?;
    let (width, height) = page.render_dimensions();
    let scale = MAX_PIXELS_PER_POINT.min(max_side as f32 / width.max(height));
    let has_failed = Arc::new(AtomicBool::new(false));
    let flag = has_failed.clone();
    let warning_sink = Arc::new(move |warning| {
        flag.fetch_or(matches!(warning, InterpreterWarning::ImageDecodeFailure), Ordering::Relaxed);
    });
    let settings = InterpreterSettings { warning_sink, ..InterpreterSettings::default() };
    let frame = PixmapSettings { x_scale: scale, y_scale: scale, bg_color: WHITE };
    let pixmap =
        hayro::render(page, &RenderCache::new(), &settings, &RenderSettings::default(), &frame);
    if has_failed.load(Ordering::Relaxed) {
        return Err(unreadable("a picture on it is damaged"));
    }
    let mut rgb = Vec::with_capacity(3 * pixmap.data().len());
    pixmap.data_as_u8_slice().chunks_exact(4).for_each(|pixel| rgb.extend_from_slice(&pixel[..3]));
    let pixels = RgbImage::from_raw(pixmap.width().into(), pixmap.height().into(), rgb);
    Ok(Drawing {
        pixels: pixels.filter(|it| !it.is_empty()).ok_or_else(|| cannot_draw("it has no size"))?,
        scale,
    })
}
