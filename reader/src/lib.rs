//! From the bytes of a file to its pages, words and pictures.
//!
//! This crate is a part of `docschema`. Only what that crate re-exports is stable.

mod error;
mod file;
mod kinds;
mod layout;
mod ocr;
mod page;
mod pdf;

pub use error::ReadError;
pub use file::{File, files_in};
pub use ocr::recognise;
pub use page::{Image, Page, source_text};
