//! Tells a file's kind by its content and not by its name.

use std::io::Cursor;

use docschema_validator::input::{WholeText, read_all};

use crate::error::unreadable;
use crate::{Image, Page, ReadError, pdf};

pub(crate) fn pages_of(bytes: Vec<u8>) -> Result<Vec<Page>, ReadError> {
    let has = |part: &[u8], within: usize| {
        bytes[..bytes.len().min(within)].windows(part.len()).any(|it| it == part)
    };
    let image = |media_type, is_whole: bool| match is_whole {
        true => Ok(vec![Page {
            images: vec![Image { media_type, bytes: bytes.clone() }],
            ..Page::default()
        }]),
        false => Err(unreadable("the image is damaged: it is cut short")),
    };
    match bytes[..] {
        [0x89, b'P', b'N', b'G', ..] => image("image/png", has(b"IEND", usize::MAX)),
        [0xFF, 0xD8, 0xFF, ..] => image("image/jpeg", has(b"\xFF\xD9", usize::MAX)),
        [b'G', b'I', b'F', b'8', b'7' | b'9', b'a', ..] => image("image/gif", true),
        [b'R', b'I', b'F', b'F', _, _, _, _, b'W', b'E', b'B', b'P', ..] => {
            image("image/webp", true)
        }
        [b'I', b'I', b'*', 0, ..] | [b'M', b'M', 0, b'*', ..] => image("image/tiff", true),
        [b'P', b'K', 3, 4, ..] => docx(bytes),
        [0xD0, 0xCF, 0x11, 0xE0, ..] => Err(unreadable(
            "the file is an encrypted or old Office file; save it as DOCX or PDF without a password",
        )),
        _ if bytes.trim_ascii_start().starts_with(b"%PDF-")
            || (has(b"%PDF-", 1024) && has(b"endobj", usize::MAX)) =>
        {
            pdf::pages(bytes)
        }
        _ => {
            let is_text = |whole: &WholeText| !whole.text.contains(|it: char| it < '\t');
            let text = read_all(Cursor::new(bytes)).ok().filter(is_text);
            text.map(|whole| text_pages(&whole.text, whole.is_guessed))
                .ok_or_else(|| unreadable("the file is no PDF, DOCX, text or image"))
        }
    }
}

fn docx(bytes: Vec<u8>) -> Result<Vec<Page>, ReadError> {
    let document =
        office_oxide::Document::from_reader(Cursor::new(bytes), office_oxide::DocumentFormat::Docx);
    let document = document.map_err(|error| {
        unreadable(format!("the file is a damaged DOCX, or another kind of archive: {error}"))
    })?;
    match document.as_docx().is_some() && document.damage().is_empty() {
        true => Ok(text_pages(&document.plain_text(), false)),
        false => Err(unreadable("the file is a damaged DOCX, or another kind of Office file")),
    }
}

fn text_pages(text: &str, is_encoding_guessed: bool) -> Vec<Page> {
    text.split_terminator('\u{c}')
        .map(|text| Page { text: text.into(), is_encoding_guessed, ..Page::default() })
        .collect()
}
