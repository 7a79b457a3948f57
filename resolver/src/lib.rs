//! From checked extractions to entities, conflicts and missing documents.
//!
//! `model` compiles a config, `extract` reads mentions from each document, `compare` says when two
//! values agree, `link` groups mentions, and `assemble` turns groups into a report, which
//! `render` writes.
//!
//! This crate is a part of `docschema`. Only what that crate re-exports is stable.

mod assemble;
mod compare;
mod decisions;
mod document;
mod extract;
mod folders;
mod link;
mod model;
#[cfg(test)]
mod properties;
pub mod render;
mod report;
mod resolver;
mod text;

pub use decisions::{Decision, Decisions, Verdict};
pub use folders::Folders;
pub use model::linkable_sources;
pub use report::{
    Agreement, Basis, Candidate, Conflict, DocumentStatus, Entity, EntityField, Fields,
    FolderReport, Link, Missing, Need, Place, Reason, Review, Status,
};
pub use resolver::{ResolveError, Resolver, read_folders};
pub use text::Text;
