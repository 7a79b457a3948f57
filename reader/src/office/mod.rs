//! Files that are ZIP archives inside.

mod docx;
mod flowing;
mod libre;
mod numbering;
mod paged;
mod styles;
mod xlsx;

use std::io::{self, Cursor, Read};

use zip::ZipArchive;

use crate::error::unreadable;
use crate::printed::Print;
use crate::{Document, ReadError, limits, xml};
use docx::Docx;

const MAX_ENTRIES: usize = 20_000;
const INCLUDES_A_FILE: &str =
    "the document includes another file, which was not read; save it anew in Word";

/// The entry that tells an archive's kind, and what to say of that kind.
const OTHERS: [(&str, &str); 4] = [
    ("ppt/presentation.xml", "a PowerPoint presentation; save it as PDF"),
    ("xl/workbook.bin", "a binary Excel workbook; save it as XLSX"),
    ("content.xml", "an OpenDocument file; save it as DOCX, XLSX or PDF"),
    ("Index/Document.iwa", "a Pages or Numbers file; export it as PDF"),
];

struct Archive<'a>(ZipArchive<Cursor<&'a [u8]>>);

fn damaged(cause: impl std::fmt::Display) -> ReadError {
    unreadable(format!("the file is a damaged DOCX, XLSX or other archive: {cause}"))
}

impl Archive<'_> {
    fn has(&self, name: &str) -> bool {
        self.0.index_for_name(name).is_some()
    }

    fn part(&mut self, name: &str) -> Result<Vec<u8>, ReadError> {
        let mut bytes = Vec::new();
        self.0
            .by_name(name)
            .map_err(|_| damaged(format!("it has no {name}")))?
            .read_to_end(&mut bytes)
            .map_err(damaged)?;
        Ok(bytes)
    }

    /// An XML part, if there is one of this name.
    fn text(&mut self, name: &str) -> Result<Option<String>, ReadError> {
        self.has(name).then(|| xml::decode(&self.part(name)?)).transpose()
    }

    /// The part with the body of a DOCX.
    fn main_part(&self) -> Option<&'static str> {
        ["word/document.xml", "word/document2.xml"].into_iter().find(|name| self.has(name))
    }

    /// The sizes that an archive states may be false, so its entries are unpacked and counted.
    fn check_size(&mut self) -> Result<(), ReadError> {
        if self.0.len() > MAX_ENTRIES {
            return Err(limits::too_large(format!(
                "the archive has more than {MAX_ENTRIES} entries"
            )));
        }
        let mut total = 0;
        for at in 0..self.0.len() {
            let entry = self.0.by_index(at).map_err(damaged)?;
            limits::check_bytes(
                "the file, unpacked,",
                entry.size().saturating_add(total),
                limits::UNPACKED_BYTES,
            )?;
            total += io::copy(&mut entry.take(limits::UNPACKED_BYTES + 1), &mut io::sink())
                .map_err(damaged)?;
        }
        limits::check_bytes("the file, unpacked,", total, limits::UNPACKED_BYTES)
    }
}

pub(crate) fn read(bytes: &[u8]) -> Result<Document, ReadError> {
    let mut archive = Archive(ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?);
    if archive.has("xl/workbook.xml") {
        return archive.check_size().and_then(|()| xlsx::read(bytes));
    }
    match archive.main_part() {
        Some(main) => {
            archive.check_size()?;
            flowing::read(Docx::open(&mut archive, main)?, main)
        }
        None => {
            let kind = OTHERS
                .iter()
                .find(|it| archive.has(it.0))
                .map_or("a ZIP archive; unpack it first", |it| it.1);
            Err(unreadable(format!("the file is {kind}")))
        }
    }
}

/// A DOCX as it is printed. `None` for a file of another kind.
pub(crate) fn print(bytes: &[u8]) -> Result<Option<Print>, ReadError> {
    let mut archive = Archive(ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?);
    let Some(main) = archive.main_part() else { return Ok(None) };
    archive.check_size()?;
    paged::read(Docx::open(&mut archive, main)?, main).map(Some)
}

/// A DOCX that [`print`] has read, as LibreOffice lays it out.
pub(crate) fn as_pdf(bytes: &[u8]) -> io::Result<Vec<u8>> {
    libre::as_pdf(&mut Archive(ZipArchive::new(Cursor::new(bytes))?), bytes)
}
