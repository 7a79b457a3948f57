//! What changed between two versions of a document: word by word over the whole text, with pages
//! only to say where, and field by field between two extractions.
//!
//! This crate is a part of `docschema`. Only what that crate re-exports is stable.

mod align;
mod closest;
mod comparer;
mod comparison;
mod edits;
mod error;
mod fields;
mod marks;
mod pages;
pub mod redline;
mod retell;
mod summary;
mod text;
mod version;
mod wording;

pub use comparer::{Comparer, Options};
pub use comparison::{
    Change, ChangeKind, Comparison, Containment, FieldChange, FieldChangeKind, Page, PageStatus,
    Verdict,
};
pub use error::CompareError;
