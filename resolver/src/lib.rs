//! From checked extractions to entities, conflicts and missing documents.
//!
//! `extract` reads mentions from each document, `link` groups them, and `assemble` turns groups
//! into a report, which `stream` hands out piece by piece.
//!
//! This crate is a part of `docschema`. Only what that crate re-exports is stable.

mod assemble;
mod check_result;
mod conditions;
mod decisions;
mod document;
mod error;
mod extract;
mod folders;
mod link;
#[cfg(test)]
mod properties;
mod report;
mod resolver;
pub mod stream;

pub use check_result::{CheckResult, CheckStatus, CheckedValue};
pub use decisions::{Decision, Decisions, Verdict};
pub use docschema_values::Text;
pub use error::ResolveError;
pub use folders::Folders;
pub use report::{
    Agreement, Basis, Candidate, Conflict, DocumentStatus, Entity, EntityField, Fields,
    FolderReport, Link, Missing, Need, Place, Reason, Review, Status,
};
pub use resolver::Resolver;
