//! From files to checked records: read pages, ask a model or go by labels, and validate.
//!
//! This crate is a part of `docschema`. Only what that crate re-exports is stable.

mod ask;
mod einvoice;
mod error;
mod extract;
mod extraction;
mod infer;
mod jobs;
mod merge;
mod model;
mod offline;
mod options;
mod sentence;
mod trial;

pub use error::ExtractError;
pub use extract::Extractor;
pub use extraction::Extraction;
pub use infer::{Drafter, Drafts};
pub use jobs::in_order;
pub use model::{Cache, Model, ModelBuilder, ModelName, Provider, http_agent};
pub use options::Options;
pub use sentence::one_sentence;
pub use trial::{Counts, FieldScore, Miss, Sample, Trial, samples_in, trial};
