//! The generated files of a library.

use std::fmt::Write;

use docschema_spec::{Definition, FORMATS};
use schemars::JsonSchema;
use serde::Serialize;

use crate::{Files, Summary, pretty_json};

/// Everything in a generated folder.
#[derive(Serialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct Index {
    /// The version of the DocSchema format: always 1.
    schema_version: u32,
    /// The configs.
    configs: Vec<Summary>,
    /// The document types.
    documents: Vec<Summary>,
    /// The paths of the JSON Schemas of docschema's own formats.
    schemas: Vec<String>,
}

pub(crate) fn files<'a>(definitions: impl Iterator<Item = (Summary, &'a Definition)>) -> Files {
    let mut files = Files::default();
    let mut index = Index {
        schema_version: 1,
        configs: Vec::new(),
        documents: Vec::new(),
        schemas: Vec::new(),
    };
    for (summary, definition) in definitions {
        files.add(&summary.path, pretty_json(&definition.to_json()));
        match definition {
            Definition::Config(_) => index.configs.push(summary),
            _ => index.documents.push(summary),
        }
    }
    for (name, schema) in FORMATS {
        let path = format!("schemas/{name}.schema.json");
        files.add(&path, schema.to_string());
        index.schemas.push(path);
    }
    files.add("llms.txt", llms_txt(&index));
    files.add("index.json", pretty_json(&index));
    files
}

fn llms_txt(index: &Index) -> String {
    let mut out = String::from(
        "# docschema\n\n\
         > JSON Schemas for extracting data from business papers with a language model, in the \
         DocSchema v1 format with added keys.\n\n\
         To extract one paper, take the `jsonSchema` of its document type and leave out what the \
         page does not show. With `isArrayExtraction`, answer with a list of such objects. A config \
         adds the entities that its papers describe and the papers that each entity needs. \
         [index.json](index.json) lists every file with its version and digest.\n",
    );
    for (heading, summaries) in [("Configs", &index.configs), ("Document types", &index.documents)]
    {
        _ = writeln!(out, "\n## {heading}\n");
        for Summary { reference, path, name, local_name, .. } in summaries {
            let local = local_name
                .as_ref()
                .filter(|it| *it != name)
                .map_or(String::new(), |it| format!(" ({it})"));
            _ = writeln!(out, "- [{reference}]({path}): {name}{local}");
        }
    }
    out
}
