//! The JSON Schemas of docschema's own formats. They are files, so that writing them out needs none
//! of the crates that they describe; `tests/contract/formats.rs` holds each to its type.

macro_rules! formats {
    ($($name:literal,)*) => {
        /// Each format's name, and the text of its schema.
        pub const FORMATS: &[(&str, &str)] =
            &[$(($name, include_str!(concat!("../schemas/", $name, ".schema.json")))),*];
    };
}

formats! {
    "config",
    "document-type",
    "record",
    "decision",
    "validation-report",
    "folder-report",
    "comparison",
    "index",
}
