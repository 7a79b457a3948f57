//! From definitions to checked, published files.
//!
//! This crate is a part of `docschema`. Only what that crate re-exports is stable.

pub mod describe;
pub mod diff;
mod emit;
mod error;
mod example;
pub mod export;
mod files;
mod library;
pub mod lint;
mod summary;

pub use emit::Index;
pub use error::{CompileError, TemplateError};
pub use example::example;
pub use files::{Drift, DriftKind, Files, pretty_json};
pub use library::Library;
pub use summary::Summary;
