//! Bounds on what one file may cost. `docs/extract.md` states them.

use docschema_spec::{ErrorKind, Fault};

use crate::ReadError;

pub(crate) const FILE_BYTES: u64 = 256 << 20;
/// All that a file unpacks to, apart from the pictures of a PDF.
pub(crate) const UNPACKED_BYTES: u64 = 256 << 20;
/// A text, or one XML part, which is held as a tree.
pub(crate) const TEXT_BYTES: u64 = 64 << 20;
pub(crate) const PAGES: usize = 10_000;
/// A3 at 600 dots an inch has 70 million.
pub(crate) const PIXELS: u64 = 100_000_000;
/// Of XML elements, and of tables in tables.
pub(crate) const DEPTH: usize = 100;
/// Of a file in a file, as with a signed PDF in a forwarded mail.
pub(crate) const NESTING: usize = 8;

pub(crate) fn too_large(message: String) -> ReadError {
    Fault::new(ErrorKind::TooLarge, message).into()
}

pub(crate) fn check_bytes(what: &str, count: u64, limit: u64) -> Result<(), ReadError> {
    if count > limit {
        Err(too_large(format!("{what} is larger than {} MiB", limit >> 20)))
    } else {
        Ok(())
    }
}

pub(crate) fn check_pages(count: usize) -> Result<(), ReadError> {
    if count > PAGES {
        Err(too_large(format!("the file has more than {PAGES} pages")))
    } else {
        Ok(())
    }
}

pub(crate) fn check_pixels(width: u32, height: u32) -> Result<(), ReadError> {
    if u64::from(width) * u64::from(height) <= PIXELS {
        return Ok(());
    }
    Err(too_large(format!(
        "a picture of {width} × {height} is larger than {} million pixels",
        PIXELS / 1_000_000
    )))
}
