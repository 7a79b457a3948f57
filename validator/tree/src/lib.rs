//! A JSON tree that is reused from record to record, and the JSON Schema check over it.
//!
//! Numbers stay the text that they were written as, and repeated keys are kept, so nothing is
//! rounded or lost before it is judged. The crate stands apart from the validator because the
//! JSON Schema engine is compiled anew for this tree, which takes minutes.
//!
//! This crate is a part of `docschema`. It is not stable.

mod instance;
mod keywords;
mod parse;
mod tree;
mod walk;
mod write;

pub use keywords::{Keywords, Patterns, SchemaError, Violation};
pub use parse::{MAX_DEPTH, SyntaxError, unescape};
pub use tree::{Children, Node, NodeId, Tree, Type};
pub use write::{push_pointer_step, write_string};
