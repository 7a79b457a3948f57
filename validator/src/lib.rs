//! From a model's raw reply to checked data: read, normalise, check.
//!
//! This crate is a part of `docschema`. Only what that crate re-exports is stable.

pub mod batch;
mod checked;
mod cite;
pub mod codes;
mod confidence;
mod country;
mod error;
mod field;
mod garbled;
pub mod identity;
pub mod input;
mod json;
mod leaves;
mod normalise;
mod notes;
mod plan;
mod record;
mod reply;
mod report;
mod rules;
mod session;
mod source;
mod split;
mod tally;
mod validator;

pub use checked::Checked;
pub use confidence::EVIDENCE;
pub use error::ValidatorError;
pub use json::Json;
pub use normalise::is_placeholder;
pub use notes::shorten;
pub use plan::rule_problem;
pub use record::{Failure, Record, Usage};
pub use report::{Basis, Citation, FieldConfidence, Finding, Outcome, Repair, Report};
pub use session::{Session, sums_that_hold};
pub use source::{SourceText, WordBox};
pub use tally::Tally;
pub use validator::{Validator, ValidatorBuilder};
