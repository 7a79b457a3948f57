//! What was put on a finished page: stamps, notes, ticks, signatures and links.

use hayro::hayro_syntax::object::{Array, Dict, Name, Rect as PdfRect, String as PdfString};
use hayro::hayro_syntax::page::Page;
use hayro::kurbo::{Affine, Rect};

use super::forms::{HIDDEN, fields, text};
use crate::layout::{area, intersection};
use crate::mark::{Mark, Sort, digest};

fn string(holder: &Dict<'_>, key: &str) -> Option<String> {
    holder.get::<PdfString<'_>>(key).as_ref().map(text).filter(|it| !it.trim().is_empty())
}

fn name(holder: &Dict<'_>, key: &str) -> Option<String> {
    holder.get::<Name<'_>>(key).map(|it| it.as_str().into())
}

/// The text of a field is among the page's words.
fn of_field(widget: &Dict<'_>) -> Option<Mark> {
    let title = fields(widget).find_map(|it| string(&it, "T")).unwrap_or_default();
    let what = match fields(widget).find_map(|it| name(&it, "FT"))?.as_str() {
        "Btn" => {
            let state = name(widget, "AS").or_else(|| fields(widget).find_map(|it| name(&it, "V")));
            state
                .filter(|it| it != "Off")
                .map(|it| format!("a tick in the box \"{title}\" ({it})"))?
        }
        "Sig" => {
            let signature = fields(widget).find_map(|it| it.get::<Dict<'_>>("V"))?;
            let signer = string(&signature, "Name").unwrap_or(title);
            let bytes = signature.get::<PdfString<'_>>("Contents").map(|it| digest(it.as_bytes()));
            let what = format!("the digital signature \"{signer}\"");
            return Some(Mark::exact(Sort::Annotation, what, bytes));
        }
        _ => return None,
    };
    Some(Mark::exact(Sort::Annotation, what, ()))
}

fn mark(annotation: &Dict<'_>) -> Option<Mark> {
    let kind = name(annotation, "Subtype")?;
    let what = match kind.as_str() {
        "Popup" => return None,
        "Widget" => return of_field(annotation),
        "Link" => {
            let address = string(&annotation.get::<Dict<'_>>("A")?, "URI")?;
            return Some(Mark::exact(Sort::Detail, format!("a link to {address}"), ()));
        }
        "Stamp" => "a stamp",
        "Ink" => "handwriting",
        "Text" | "FreeText" => "a note",
        "Highlight" | "Underline" | "Squiggly" => "a highlight",
        "StrikeOut" | "Redact" => "a strike-out",
        "FileAttachment" => "an attached file",
        _ => "an annotation",
    };
    let words =
        string(annotation, "Contents").or(name(annotation, "Name").filter(|_| kind == "Stamp"));
    let strokes = annotation.get::<Array<'_>>("InkList").map(|it| digest(it.data()));
    let what = words.map_or(what.into(), |words| format!("{what} \"{words}\""));
    Some(Mark::exact(Sort::Annotation, what, (kind, strokes)))
}

/// Each annotation takes in those of `drawn` that are its own appearance.
pub(super) fn marks(page: &Page<'_>, transform: Affine, mut drawn: Vec<Mark>) -> Vec<Mark> {
    let (all, mut marks) = (page.raw().get::<Array<'_>>("Annots"), Vec::new());
    for annotation in all.iter().flat_map(|all| all.iter::<Dict<'_>>()) {
        let is_shown = annotation.get::<u32>("F").unwrap_or(0) & HIDDEN == 0;
        let Some(mark) = mark(&annotation).filter(|_| is_shown) else { continue };
        let place =
            annotation.get::<PdfRect>("Rect").map(|it| Rect::new(it.x0, it.y0, it.x1, it.y1));
        let place = transform.transform_rect_bbox(place.unwrap_or_default());
        let bounds = [place.x0, place.y0, place.x1, place.y1].map(|it| it as f32);
        let is_own = |it: &mut Mark| area(intersection(it.bounds, bounds)) > area(it.bounds) / 2.0;
        let own: Vec<u64> = drawn.extract_if(.., is_own).map(|it| it.digest).collect();
        marks.push(Mark { digest: digest((mark.digest, own)), bounds, ..mark });
    }
    marks.extend(drawn);
    marks
}
