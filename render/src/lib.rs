//! What people read: terminal text, HTML, CSV and the site. The engines below give only data.
//!
//! This crate is a part of `docschema`. Only what that crate re-exports is stable.

mod checks;
#[cfg(feature = "extract")]
mod comparison;
mod diagram;
mod entities;
mod error;
mod folder;
mod reports;
mod site;
mod spreadsheet;
#[cfg(feature = "store")]
mod stored;
mod style;
mod terminal;

#[cfg(feature = "extract")]
pub use comparison::redline;
pub use error::RenderError;
pub use folder::{FolderFormat, Language, html, write_folders};
pub use reports::{ReportFormat, write_reports};
pub use site::site;
#[cfg(feature = "store")]
pub use stored::write_hits_csv;
pub use style::{inert, without_colours};
pub use terminal::Readable;
