//! The DocSchema model and the builders that definitions use.
//!
//! This crate is a part of `docschema`. Only what that crate re-exports is stable.

pub mod build;
pub mod code;
mod config;
mod date_format;
mod definition;
mod digest;
mod document;
mod entity;
mod error;
mod field;
mod folder_check;
mod formats;
mod locale;
mod plain_json;
mod rule;
pub mod shape;
mod suggest;

pub use config::Config;
pub use date_format::{DateFormat, DateOrder};
pub use definition::Definition;
pub use digest::{digest, sha256_hex};
pub use document::{Deprecation, DocumentType, Reference};
pub use entity::{
    Condition, DataSource, EntityType, FieldMapping, MatchField, MatchRule, Operator, Requirement,
};
pub use error::{DefinitionError, ErrorKind, Fault};
pub use field::{FieldInfo, Kind};
pub use folder_check::{FolderCheck, Operand, Period, Relation};
pub use formats::FORMATS;
pub use locale::Locale;
pub use rule::{Check, Fact, Rule, Severity};
pub use suggest::{did_you_mean, nearest};

/// The version of every definition that has not been published.
pub const DRAFT_VERSION: &str = "1.0.0-draft";
