//! Picture files.

use std::io::Cursor;
use std::sync::Arc;

use image::imageops::{FilterType, resize};
use image::metadata::Orientation;
use image::{
    DynamicImage, ImageDecoder, ImageFormat, ImageReader, ImageResult, Limits, Rgb, RgbImage,
};
use memchr::memmem;

use super::{Drawing, tiff};
use crate::error::unreadable;
use crate::{ReadError, limits};

#[derive(Clone)]
pub(super) struct Raster {
    bytes: Arc<[u8]>,
    format: ImageFormat,
    /// Which page of a TIFF file it is.
    directory: Option<tiff::Directory>,
    size: (u32, u32),
}

fn damaged(cause: impl std::fmt::Display) -> ReadError {
    unreadable(format!("the picture is damaged: {cause}"))
}

fn decoder(bytes: &[u8], format: ImageFormat) -> ImageResult<impl ImageDecoder> {
    let mut reader = ImageReader::with_format(Cursor::new(bytes), format);
    let mut bounds = Limits::default();
    bounds.max_alloc = Some(8 * limits::PIXELS);
    reader.limits(bounds);
    reader.into_decoder()
}

/// The thumbnail before a photo has an end mark of its own.
fn is_whole_jpeg(mut bytes: &[u8]) -> bool {
    loop {
        bytes = match *bytes {
            [0xFF, 0xDA, ..] => return memmem::find(bytes, b"\xFF\xD9").is_some(),
            [0xFF, 0xD8, ..] => &bytes[2..],
            [0xFF, 1..=0xFE, high, low, ..] => {
                bytes.get(2 + usize::from(u16::from_be_bytes([high, low]))..).unwrap_or_default()
            }
            [_, ..] => &bytes[1..],
            [] => return false,
        };
    }
}

impl Raster {
    pub(super) fn pages(bytes: &[u8]) -> Option<Result<Vec<Self>, ReadError>> {
        let (format, is_whole) = match *bytes {
            [0x89, b'P', b'N', b'G', ..] => {
                (ImageFormat::Png, memmem::rfind(bytes, b"IEND").is_some())
            }
            [0xFF, 0xD8, 0xFF, ..] => (ImageFormat::Jpeg, is_whole_jpeg(bytes)),
            [b'G', b'I', b'F', b'8', b'7' | b'9', b'a', ..] => (ImageFormat::Gif, true),
            [b'R', b'I', b'F', b'F', _, _, _, _, b'W', b'E', b'B', b'P', ..] => {
                (ImageFormat::WebP, true)
            }
            [b'B', b'M', _, _, _, _, 0, 0, 0, 0, ..] => (ImageFormat::Bmp, true),
            [b'I', b'I', b'*', 0, ..] | [b'M', b'M', 0, b'*', ..] => (ImageFormat::Tiff, true),
            _ => return None,
        };
        let shared: Arc<[u8]> = bytes.into();
        let page = |directory, size: (u32, u32)| {
            limits::check_pixels(size.0, size.1).map(|()| Self {
                bytes: shared.clone(),
                format,
                directory,
                size,
            })
        };
        Some(match format {
            _ if !is_whole => Err(damaged("it is cut short")),
            ImageFormat::Tiff => {
                tiff::directories(bytes).ok_or_else(|| damaged("it is cut short")).and_then(|all| {
                    limits::check_pages(all.len())?;
                    all.into_iter().map(|it| page(Some(it), it.size)).collect()
                })
            }
            _ => decoder(bytes, format)
                .map_err(damaged)
                .and_then(|it| Ok(vec![page(None, it.dimensions())?])),
        })
    }

    pub(super) fn pixel_count(&self) -> u64 {
        u64::from(self.size.0) * u64::from(self.size.1)
    }

    pub(super) fn as_tiff(&self) -> Option<Vec<u8>> {
        self.directory.map(|directory| directory.alone(&self.bytes))
    }

    pub(super) fn draw(&self, max_side: u32) -> Result<Drawing, ReadError> {
        let page = self.as_tiff();
        let mut decoder =
            decoder(page.as_deref().unwrap_or(&self.bytes), self.format).map_err(damaged)?;
        // A phone stores a photo as its sensor lies, and says how to turn it.
        let orientation = decoder.orientation().unwrap_or(Orientation::NoTransforms);
        let mut image = DynamicImage::from_decoder(decoder).map_err(damaged)?;
        image.apply_orientation(orientation);
        let pixels = if image.color().has_alpha() { on_white(image) } else { image.into_rgb8() };
        let scale = (max_side as f32 / pixels.width().max(pixels.height()) as f32).min(1.0);
        let [width, height] =
            [pixels.width(), pixels.height()].map(|side| ((side as f32 * scale) as u32).max(1));
        Ok(Drawing {
            pixels: if scale < 1.0 {
                resize(&pixels, width, height, FilterType::Triangle)
            } else {
                pixels
            },
            scale,
        })
    }
}

fn on_white(image: DynamicImage) -> RgbImage {
    let rgba = image.into_rgba8();
    RgbImage::from_fn(rgba.width(), rgba.height(), |x, y| {
        let [red, green, blue, alpha] = rgba.get_pixel(x, y).0;
        Rgb([red, green, blue].map(|it| over_white(it, alpha)))
    })
}

pub(crate) fn over_white(colour: u8, alpha: u8) -> u8 {
    let [colour, alpha] = [colour, alpha].map(u16::from);
    ((colour * alpha + 255 * (255 - alpha)) / 255) as u8
}
