use std::collections::BTreeSet;
use std::{env, fs};

use docschema::{Config, Decision, DocumentType, FolderReport, Record, Report};
use docschema_compiler::{Index, pretty_json};
use regex::Regex;
use schemars::JsonSchema;
use schemars::generate::SchemaSettings;
use serde_json::Value;

fn schema<T: JsonSchema>(contract: fn(SchemaSettings) -> SchemaSettings) -> Value {
    let mut schema = contract(SchemaSettings::draft2020_12())
        .into_generator()
        .into_root_schema_for::<T>()
        .into();
    drop_number_formats(&mut schema);
    schema
}

/// Rust's number widths are no JSON Schema formats, and strict validators refuse them.
fn drop_number_formats(schema: &mut Value) {
    match schema {
        Value::Object(keywords) => {
            keywords.retain(|keyword, value| keyword != "format" || !value.is_string());
            keywords.values_mut().for_each(drop_number_formats);
        }
        Value::Array(options) => options.iter_mut().for_each(drop_number_formats),
        _ => {}
    }
}

#[test]
fn each_schema_file_is_that_of_its_type() {
    let (read, written) = (SchemaSettings::for_deserialize, SchemaSettings::for_serialize);
    let schemas = [
        ("config", schema::<Config>(read)),
        ("document-type", schema::<DocumentType>(read)),
        ("record", schema::<Record>(read)),
        ("decision", schema::<Decision>(read)),
        ("validation-report", schema::<Report>(written)),
        ("folder-report", schema::<FolderReport>(written)),
        ("comparison", schema::<docschema::compare::Comparison>(written)),
        ("index", schema::<Index>(written)),
    ];
    assert_eq!(schemas.len(), docschema_spec::FORMATS.len());
    for (name, schema) in schemas {
        let (path, text) = (format!("spec/schemas/{name}.schema.json"), pretty_json(&schema));
        if env::var_os("DOCSCHEMA_UPDATE").is_some() {
            fs::write(&path, &text).unwrap();
        }
        assert!(
            fs::read_to_string(&path).unwrap() == text,
            "{path} is out of date; run with DOCSCHEMA_UPDATE=1"
        );
    }
}

/// The heading above a table, which table there it is, and the schema and type that it describes.
const TABLES: [(&str, usize, &str, &str); 10] = [
    ("### Config", 0, "config", ""),
    ("### Document type", 0, "document-type", ""),
    ("### Fields", 0, "document-type", "FieldInfo"),
    ("## 2. Records", 0, "record", ""),
    ("### The validation report", 0, "validation-report", ""),
    ("## 4. Entity types", 0, "config", "EntityType"),
    ("## 4. Entity types", 1, "config", "DataSource"),
    ("## 7. Decisions", 0, "decision", ""),
    ("## 9. The resolution report", 0, "folder-report", ""),
    ("## 9. The resolution report", 1, "folder-report", "Entity"),
];

fn keys(schema: &Value) -> BTreeSet<String> {
    schema["properties"].as_object().into_iter().flatten().map(|it| it.0.clone()).collect()
}

#[test]
fn the_specifications_tables_name_the_keys_of_the_generated_schemas() {
    let page = fs::read_to_string("spec/SPECIFICATION.md").unwrap();
    let (word, braces) = (Regex::new(r"\w+").unwrap(), Regex::new(r"`\{([^}]*)\}`").unwrap());
    let words =
        |text: &str| word.find_iter(text).map(|it| it.as_str().to_owned()).collect::<BTreeSet<_>>();
    for (heading, position, format, name) in TABLES {
        let file = fs::read_to_string(format!("generated/schemas/{format}.schema.json")).unwrap();
        let root: Value = serde_json::from_str(&file).unwrap();
        let section = page.split(&format!("\n{heading}\n")).nth(1).unwrap();
        let table = section
            .trim()
            .split("\n\n")
            .filter(|it| it.starts_with("| Key"))
            .nth(position)
            .unwrap();
        let listed: BTreeSet<String> =
            table.lines().skip(2).flat_map(|row| words(row.split('|').nth(1).unwrap())).collect();
        assert_eq!(
            listed,
            keys(if name.is_empty() { &root } else { &root["$defs"][name] }),
            "{heading}"
        );
        let inner: Vec<_> =
            root["$defs"].as_object().into_iter().flatten().map(|it| keys(it.1)).collect();
        // A record's `error` may be anything, so its usual form has no type in the schema.
        for object in braces.captures_iter(table).filter(|it| &it[1] != "code, message") {
            assert!(
                inner.contains(&words(&object[1])),
                "{heading}: no type has the keys {}",
                &object[1]
            );
        }
    }
}
