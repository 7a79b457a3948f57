//! What is typed into a form. A viewer draws a value itself when the file has no drawing of it.

use hayro::hayro_syntax::object::{Array, Dict, Name, Rect as PdfRect, String as PdfString};
use hayro::hayro_syntax::page::Page;
use hayro::kurbo::{Affine, Point, Rect, Vec2};

use super::glyphs::word;
use crate::layout::{Bounds, Word};

pub(super) const HIDDEN: u32 = 2 | 32;
const PASSWORD: u32 = 1 << 13;
const MAX_PARENTS: usize = 32;
const SIZE: f64 = 10.0;

/// A string of a PDF's own structure: UTF-16 or UTF-8 after a mark, and else PDFDocEncoding.
pub(super) fn text(string: &PdfString<'_>) -> String {
    const HIGH: &str = "•†‡…—–ƒ⁄‹›−‰„“”‘’‚™ﬁﬂŁŒŠŸŽıłœšž\u{fffd}€";
    let bytes = string.as_bytes();
    let letter = |&byte: &u8| {
        byte.checked_sub(0x80).and_then(|at| HIGH.chars().nth(at.into())).unwrap_or(byte.into())
    };
    match encoding_rs::Encoding::for_bom(bytes) {
        Some((encoding, _)) => encoding.decode(bytes).0.into(),
        None => bytes.iter().map(letter).collect(),
    }
}

/// A widget, and the fields above it that it takes its settings from.
pub(super) fn fields<'a>(widget: &Dict<'a>) -> impl Iterator<Item = Dict<'a>> + use<'a> {
    std::iter::successors(Some(widget.clone()), |it| it.get::<Dict<'_>>("Parent")).take(MAX_PARENTS)
}

fn value(annotation: &Dict<'_>) -> Option<String> {
    let fields = || fields(annotation);
    let has = |flags: Option<u32>, wanted: u32| flags.unwrap_or(0) & wanted != 0;
    if has(annotation.get("F"), HIDDEN) || has(fields().find_map(|it| it.get("Ff")), PASSWORD) {
        return None;
    }
    let string = match annotation.get::<Name<'_>>("Subtype")?.as_str() {
        "Widget" => fields().find_map(|it| it.get::<PdfString<'_>>("V")),
        "FreeText" => annotation.get("Contents"),
        _ => None,
    };
    string.as_ref().map(text)
}

/// The place of each field, and its value as words of about the usual size.
pub(super) fn values(page: &Page<'_>, transform: Affine) -> Vec<(Bounds, Vec<Word>)> {
    let field = |annotation: Dict<'_>| {
        let (value, it) = (value(&annotation)?, annotation.get::<PdfRect>("Rect")?);
        let place = transform.transform_rect_bbox(Rect::new(it.x0, it.y0, it.x1, it.y1));
        let lines: Vec<&str> =
            value.split(['\r', '\n']).filter(|line| !line.trim().is_empty()).collect();
        let size = SIZE.min(place.height() / lines.len() as f64);
        let mut words = Vec::new();
        for (row, line) in lines.iter().enumerate() {
            let width = (size / 2.0).min(place.width() / line.chars().count() as f64);
            let top = if lines.len() == 1 {
                place.center().y - 0.65 * size
            } else {
                place.y0 + row as f64 * size
            };
            let mut column = 0;
            for text in line.split(' ') {
                let (origin, len) = (
                    Point::new(place.x0 + column as f64 * width, top + size),
                    text.chars().count(),
                );
                let found = word(
                    text.into(),
                    origin,
                    Vec2::new(len as f64 * width, 0.0),
                    Vec2::new(0.0, -size),
                );
                words.extend((len > 0).then_some(Word { follows_space: true, ..found }));
                column += len + 1;
            }
        }
        Some(([place.x0, place.y0, place.x1, place.y1].map(|it| it as f32), words))
    };
    let annotations = page.raw().get::<Array<'_>>("Annots");
    annotations.iter().flat_map(|all| all.iter::<Dict<'_>>()).filter_map(field).collect()
}
