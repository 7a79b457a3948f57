//! What a value is, apart from any schema: how it is folded, when two are the same, and how numbers
//! and dates are printed. The validator, the resolver and the extractor all ask here, so a form that
//! is taught once is known to each.
//!
//! This crate is a part of `docschema`. Only what that crate re-exports is stable.

pub mod compare;
pub mod date;
pub mod fold;
pub mod key;
pub mod number;
pub mod sum;
mod text;

pub use text::Text;
