//! Reads a file of any kind as it is printed.

use docschema_spec::Severity;
use docschema_validator::codes::finding;

use crate::error::{guarded, unreadable};
use crate::layout::Word;
use crate::mark::{Mark, Pixels, Sort, digest};
use crate::ocr::Tesseract;
use crate::printed::{Medium, Print, PrintedPage, Reading};
use crate::recognise::{self, read_into};
use crate::{Document, File, Page, Picture, ReadError, Weight, kinds, office, pdf};

/// Which other programs may help.
#[derive(Debug, Clone, Copy)]
pub struct Helpers<'a> {
    /// Tesseract, for these languages by their ISO 639-1 codes.
    pub tesseract: Option<&'a [String]>,
    /// LibreOffice, for the pages of a DOCX.
    pub libreoffice: bool,
}

/// Reads a file. A page that cannot be read says so, and is no error.
///
/// # Errors
/// When the file is encrypted, damaged or of an unknown kind.
pub fn print(file: &File, helpers: Helpers<'_>) -> Result<Print, ReadError> {
    let bytes = file.bytes()?.to_vec();
    if bytes.is_empty() {
        return Err(unreadable("the file is empty"));
    }
    guarded(|| {
        let (bytes, was_signed) = kinds::unwrapped(bytes)?;
        let mut print = match &bytes[..] {
            _ if let Some(pages) = Picture::of_file(&bytes) => {
                let content = digest(&bytes);
                let page = |(at, it): (usize, Picture)| PrintedPage {
                    scan: Some(digest((content, at))),
                    ..recognised(Vec::new(), it.clone(), it, None, helpers)
                };
                Print::new(Medium::Picture, pages?.into_iter().enumerate().map(page).collect())
            }
            [b'P', b'K', 3, 4, ..] if let Some(print) = office::print(&bytes)? => {
                with_pages(print, &bytes, helpers)
            }
            _ if kinds::is_pdf(&bytes) && !crate::mail::is_mail(&bytes) => of_pdf(bytes, helpers)?,
            _ => of_flowing(kinds::read(bytes, &file.name)?, helpers),
        };
        print
            .notes
            .extend(was_signed.then(|| "it is signed, and the signature was not compared".into()));
        if print.pages.is_empty() { Err(unreadable("the file has no pages")) } else { Ok(print) }
    })
}

fn with_pages(mut docx: Print, bytes: &[u8], helpers: Helpers<'_>) -> Print {
    let alone = Helpers { tesseract: None, ..helpers };
    let laid_out = match helpers.libreoffice.then(|| office::as_pdf(bytes)) {
        None => Err("LibreOffice was not asked".into()),
        Some(Err(cause)) => Err(cause.to_string()),
        Some(Ok(pdf)) => guarded(|| of_pdf(pdf, alone)).map_err(|cause| cause.to_string()),
    };
    docx.notes.push(match &laid_out {
        Ok(_) => "its pages are as LibreOffice lays them out".into(),
        Err(cause) => format!("its pages follow the page breaks recorded in it, since {cause}"),
    });
    Print { laid_out: laid_out.ok().filter(|it| !it.pages.is_empty()).map(Box::new), ..docx }
}

/// A page with its own `words` and those that Tesseract finds in `part` of the `whole`.
fn recognised(
    words: Vec<Word>,
    part: Picture,
    whole: Picture,
    height: Option<f32>,
    helpers: Helpers<'_>,
) -> PrintedPage {
    let (has_words, mut page) = (!words.is_empty(), Page { words, ..Page::default() });
    let unread = |cause: &str| Reading::Unread(cause.into());
    let reading = match helpers.tesseract.and_then(Tesseract::find) {
        None => unread("it is a picture, and Tesseract is not installed"),
        Some(tesseract) => match read_into(&mut page, &part, &tesseract) {
            Ok(recognise::Reading::Words { is_poor: false }) => Reading::Recognised,
            Ok(recognise::Reading::Words { .. }) => unread("Tesseract read it poorly"),
            Ok(recognise::Reading::NoText) if !has_words => unread("Tesseract found no text on it"),
            Ok(_) => Reading::Text,
            Err(error) => Reading::Unread(error.to_string()),
        },
    };
    PrintedPage { reading, ..PrintedPage::of_words(page.words, whole, height) }
}

fn of_pdf(bytes: Vec<u8>, helpers: Helpers<'_>) -> Result<Print, ReadError> {
    let mut pages = Vec::new();
    let document = pdf::walk(bytes, true, |drawn, _| {
        let pdf::Drawn { words, whole, mut marks, has_layer, is_garbled, .. } = drawn;
        let (unread, height) = (drawn.unread, Some(drawn.height));
        let is_picture = unread.as_ref().is_some_and(|it| it.weight == Weight::Scan);
        let mut page = match unread.filter(|_| is_picture || is_garbled) {
            Some(part) => recognised(words, part, whole, height, helpers),
            None => PrintedPage::of_words(words, whole, height),
        };
        if has_layer {
            page.reading = Reading::Recognised;
        }
        if has_layer || (is_picture && page.reading == Reading::Recognised) {
            let ink = marks.extract_if(.., |it| it.sort != Sort::Annotation);
            let ink = ink.map(|it| (it.digest, it.bounds.map(f32::to_bits)));
            page.scan = Some(digest(ink.collect::<Vec<_>>()));
        }
        // The picture of a page that was not read stands for its words.
        if is_picture && matches!(page.reading, Reading::Unread(_)) {
            marks.retain(|it| it.sort == Sort::Annotation);
        }
        page.reading = drawn.damage.map_or(page.reading, |cause| Reading::Unread(cause.into()));
        pages.push(PrintedPage { marks, ..page });
    })?;
    Ok(with_rest(Print::new(Medium::Pdf, pages), document))
}

fn of_flowing(mut document: Document, helpers: Helpers<'_>) -> Print {
    let page = |page: Page| match &page.pictures[..] {
        [scan] if page.is_scan() => PrintedPage {
            scan: Some(digest(scan.pixels().map(|it| it.into_raw()))),
            ..recognised(Vec::new(), scan.clone(), scan.clone(), None, helpers)
        },
        [] if page.text.is_empty() => PrintedPage {
            reading: Reading::Unread("it is empty, as converters leave a scanned page".into()),
            ..PrintedPage::default()
        },
        pictures => {
            let pixels = pictures.iter().filter_map(Picture::pixels);
            let marks = pixels.map(|it| Mark::picture(Pixels::of(&it))).collect();
            PrintedPage { marks, ..PrintedPage::of_text(&page.text) }
        }
    };
    let pages = std::mem::take(&mut document.pages).into_iter().map(page).collect();
    with_rest(Print::new(Medium::Text, pages), document)
}

/// Adds what belongs to no page.
fn with_rest(mut print: Print, document: Document) -> Print {
    let xml = document.xml.iter().filter(|_| !document.is_xml);
    let xml = xml.map(|it| Mark::exact(Sort::Detail, "embedded XML", it));
    let attached = document.attachments.iter().map(|(name, bytes)| {
        Mark::exact(Sort::Annotation, format!("the attachment \"{name}\""), bytes)
    });
    let rest: Vec<Mark> = xml.chain(attached).collect();
    print.pages.iter_mut().take(1).for_each(|page| page.marks.extend(rest.clone()));
    for found in document.findings {
        match print.pages.last_mut() {
            Some(page)
                if found.code == finding::UNREAD_PART && found.severity == Severity::Error =>
            {
                page.reading = Reading::Unread(found.message);
            }
            _ => print.notes.push(found.message),
        }
    }
    print
}
