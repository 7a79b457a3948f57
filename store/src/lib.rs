//! Documents with their versions, approval, a log that can be verified, and search, in SQLite or
//! PostgreSQL.
//!
//! This crate is a part of `docschema`. Only what that crate re-exports is stable.

mod add;
mod approval;
mod backup;
mod cases;
mod conflicts;
mod db;
mod definitions;
mod error;
mod fields;
mod filing;
mod get;
mod history;
mod index;
mod log;
mod meaning;
mod names;
mod originals;
mod purge;
mod rows;
mod schema;
mod search;
mod stats;
mod store;
mod terms;
mod time;
mod verify;
mod version;
mod words;
mod writing;

pub use add::{AddInputs, AddOptions, AddResult, Added, Adder, Mode};
pub use backup::Moved;
pub use cases::Papers;
pub use conflicts::{Conflict, ConflictingDocument};
pub use error::StoreError;
pub use filing::{Filed, Filing};
pub use get::When;
pub use history::{ChangeCount, History, Revision};
pub use log::LogEntry;
pub use meaning::Embeddings;
pub use purge::Purged;
pub use search::{Filter, FilterField, Hit, Hits, Query};
pub use stats::Stats;
pub use store::{Location, Store, Tenant};
pub use verify::{Problem, Verification};
pub use version::{Decided, Original, Status, Version};
pub use writing::Act;
