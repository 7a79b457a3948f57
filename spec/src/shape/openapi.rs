//! The keywords in which OpenAPI 3.0 and older drafts differ from today's JSON Schema.

use serde_json::{Map, Value, json};

type Keywords = Map<String, Value>;

/// Rewrites `nullable`, exclusive bounds that are flags, and tuples under `items`.
pub fn standardise(schema: &mut Value) {
    // A draft that the schema names reads its own forms.
    let names_draft = schema.get("$schema").is_some();
    rewrite(schema, names_draft);
}

fn rewrite(schema: &mut Value, names_draft: bool) {
    let Value::Object(keywords) = schema else {
        let members = schema.as_array_mut().into_iter().flatten();
        return members.for_each(|it| rewrite(it, names_draft));
    };
    if !names_draft {
        bound_by_numbers(keywords);
        name_tuple(keywords);
    }
    for (keyword, inner) in keywords.iter_mut() {
        match keyword.as_str() {
            "enum" | "const" | "default" | "example" | "examples" => {}
            "properties" | "patternProperties" | "$defs" | "definitions" | "schemas" => {
                let named = inner.as_object_mut().into_iter().flatten();
                named.for_each(|(_, schema)| rewrite(schema, names_draft));
            }
            _ => rewrite(inner, names_draft),
        }
    }
    if keywords.get("nullable") == Some(&Value::Bool(true)) {
        admit_null(keywords);
    }
}

fn admit_null(keywords: &mut Keywords) {
    for (keyword, null) in [("type", Value::from("null")), ("enum", Value::Null)] {
        match keywords.get_mut(keyword) {
            Some(Value::Array(members)) if !members.contains(&null) => members.push(null),
            Some(one @ Value::String(_)) if *one != null => {
                *one = Value::Array(vec![one.take(), null]);
            }
            _ => {}
        }
    }
    // Generators write a reference that may be null as `allOf` beside `nullable`.
    let parts = ["$ref", "allOf", "anyOf", "oneOf"].into_iter();
    let inner: Keywords = parts.filter_map(|it| keywords.shift_remove_entry(it)).collect();
    if !inner.is_empty() {
        keywords.shift_remove("nullable");
        keywords.insert("anyOf".into(), json!([inner, {"type": "null"}]));
    }
}

fn bound_by_numbers(keywords: &mut Keywords) {
    for (flag, bound) in [("exclusiveMinimum", "minimum"), ("exclusiveMaximum", "maximum")] {
        let Some(&Value::Bool(is_exclusive)) = keywords.get(flag) else { continue };
        keywords.shift_remove(flag);
        if is_exclusive && let Some(number) = keywords.shift_remove(bound) {
            keywords.insert(flag.into(), number);
        }
    }
}

fn name_tuple(keywords: &mut Keywords) {
    if keywords.get("items").is_some_and(Value::is_array) {
        for (old, new) in [("items", "prefixItems"), ("additionalItems", "items")] {
            let moved = keywords.shift_remove(old);
            keywords.extend(moved.map(|it| (new.into(), it)));
        }
    }
}
