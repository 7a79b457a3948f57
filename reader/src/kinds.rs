//! Tells a file's kind by its content and not by its name.

use std::io::Cursor;

use docschema_validator::input::read_all;
use memchr::memmem;

use crate::error::unreadable;
use crate::{
    Document, Page, Picture, ReadError, delimited, html, limits, mail, office, pdf, rtf, signed,
    xml,
};

pub(crate) fn is_pdf(bytes: &[u8]) -> bool {
    let has_header = memmem::find(&bytes[..bytes.len().min(1024)], b"%PDF-").is_some();
    bytes.trim_ascii_start().starts_with(b"%PDF-")
        || (has_header && memmem::find(bytes, b"endobj").is_some())
}

/// The document inside any signed envelopes, and whether there was one.
pub(crate) fn unwrapped(mut bytes: Vec<u8>) -> Result<(Vec<u8>, bool), ReadError> {
    let mut was_signed = false;
    for _ in 0..limits::NESTING {
        let Some(content) = signed::content(&bytes) else { break };
        (bytes, was_signed) = (content?, true);
    }
    Ok((bytes, was_signed))
}

pub(crate) fn read(bytes: Vec<u8>, name: &str) -> Result<Document, ReadError> {
    let (bytes, was_signed) = unwrapped(bytes)?;
    let mut document = match &bytes[..] {
        _ if let Some(pages) = Picture::of_file(&bytes) => {
            Document::of(pages?.into_iter().map(Page::of_scan).collect())
        }
        [b'P', b'K', 3, 4, ..] => office::read(&bytes)?,
        _ if mail::is_mail(&bytes) => mail::read(&bytes)?,
        _ if is_pdf(&bytes) => pdf::read(bytes)?,
        _ if let Some(kind) = other_kind(&bytes) => {
            return Err(unreadable(format!("the file is {kind}")));
        }
        _ => read_text(bytes, name)?,
    };
    document
        .notes
        .extend(was_signed.then(|| "the file is signed; its signature was not verified".into()));
    Ok(document)
}

fn read_text(bytes: Vec<u8>, name: &str) -> Result<Document, ReadError> {
    limits::check_bytes("the text", bytes.len() as u64, limits::TEXT_BYTES)?;
    let opening = xml::opening(&bytes);
    if opening.starts_with("{\\rtf") {
        // An editor may have saved it anew, as UTF-16.
        return match memmem::find(&bytes, b"{\\rtf") {
            Some(start) => rtf::read(&bytes[start..]),
            None => rtf::read(encoding_rs::UTF_16LE.decode(&bytes).0.trim_start().as_bytes()),
        };
    }
    let is_html = html::is_html(&bytes)
        && (!xml::is_xml(&bytes)
            || opening.contains("xhtml")
            || opening.contains("<!doctype html")
            || !opening.starts_with("<?xml"));
    if xml::is_xml(&bytes) && !is_html {
        let text = xml::decode(&bytes)?;
        let page = Page::of_text(&xml::as_text(&xml::parse(&text)?));
        return Ok(Document { xml: vec![text], is_xml: true, ..Document::of(vec![page]) });
    }
    // A page that was saved anew is in UTF-8, whatever it still says.
    let declared = xml::declared(&opening, "charset=")
        .filter(|it| is_html && *it != encoding_rs::UTF_8 && str::from_utf8(&bytes).is_err());
    if let Some(encoding) = declared {
        return html::read(&encoding.decode(&bytes).0);
    }
    let is_binary = bytes.contains(&0);
    let whole = match read_all(Cursor::new(bytes)) {
        Ok(whole) if !whole.text.contains(|it: char| it < '\t') => whole,
        Err(error) if !is_binary || error.to_string().contains("UTF-") => {
            return Err(unreadable(error.to_string()));
        }
        _ => {
            return Err(unreadable(
                "the file is of no kind that is read: PDF, DOCX, XLSX, RTF, HTML, XML, e-mail, text or a picture",
            ));
        }
    };
    let mut document = match delimited::as_table(&whole.text, name).filter(|_| !is_html) {
        _ if is_html => html::read(&whole.text)?,
        Some(table) => Document::of(vec![Page::of_text(&table)]),
        // A page with nothing at all between two form feeds is what converters give for a scan.
        None => Document::of(
            whole
                .text
                .split_terminator('\u{c}')
                .map(|it| if it.is_empty() { Page::default() } else { Page::of_text(it) })
                .collect(),
        ),
    };
    limits::check_pages(document.pages.len())?;
    if whole.is_guessed {
        document.guessed_encoding();
    }
    Ok(document)
}

/// What a file is that is not read, and what to do with it.
fn other_kind(bytes: &[u8]) -> Option<String> {
    if bytes.starts_with(b"\xD0\xCF\x11\xE0") {
        return Some("an old or encrypted Office file, or an Outlook message; save it as DOCX, XLSX, EML or PDF without a password".into());
    }
    // A text may start with the few letters that mark some kinds.
    let is_binary = bytes.iter().take(1024).any(|it| *it < b'\t')
        && encoding_rs::Encoding::for_bom(bytes).is_none();
    let kind = infer::get(bytes).filter(|it| {
        it.extension() == "ps"
            || (is_binary
                && it.matcher_type() != infer::MatcherType::Text
                && it.extension() != "rtf")
    })?;
    let name = kind.extension().to_uppercase().replace("HEIF", "HEIC");
    Some(match kind.matcher_type() {
        _ if name == "PS" => "PostScript; convert it to PDF".into(),
        infer::MatcherType::Image => {
            format!("a picture in the format {name}; save it as JPEG or PNG")
        }
        infer::MatcherType::Archive => {
            format!("an archive or a database in the format {name}; unpack it first")
        }
        _ => format!("of the kind {name} ({}), which is no document", kind.mime_type()),
    })
}
