//! References, look-up and versions.
//!
//! This crate is a part of `docschema`. Only what that crate re-exports is stable.

mod drafts;
mod error;
mod file;
mod list;
mod lookup;
mod publish;
mod releases;

pub use error::RegistryError;
pub use list::{Entry, Query, Subject};
pub use lookup::Registry;
pub use publish::{Publication, PublishError, PublishOptions};
