//! From the bytes of a file to what a person sees in it: pages, words with their boxes, and pictures.
//! What cannot be read is said, and never passed over.
//!
//! This crate is a part of `docschema`. Only what that crate re-exports is stable.

mod child;
mod delimited;
mod document;
mod error;
mod file;
mod flow;
mod html;
mod kinds;
mod layout;
mod limits;
mod mail;
mod mark;
mod ocr;
mod office;
mod pdf;
mod picture;
mod print;
pub mod printed;
mod recognise;
mod rtf;
mod signed;
mod tidy;
pub mod xml;

pub use document::{Document, Page, source_text};
pub use error::ReadError;
pub use file::{File, files_in};
pub use picture::{Image, Picture, Weight};
pub use print::{Helpers, print};
