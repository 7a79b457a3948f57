//! A schema in one canonical spelling, so that rewording it is no change.

use docschema_spec::shape::standardise;
use serde_json::{Map, Value, json};

const MAX_STEPS: usize = 100_000;
const MAX_DEPTH: usize = 100;
const MAPS_OF_SCHEMAS: [&str; 5] =
    ["properties", "patternProperties", "$defs", "definitions", "dependentSchemas"];
const DATA: [&str; 6] = ["enum", "const", "default", "examples", "required", "dependentRequired"];
pub(super) const PROSE: [&str; 8] = [
    "title",
    "description",
    "$comment",
    "examples",
    "default",
    "deprecated",
    "readOnly",
    "writeOnly",
];

/// The schema with its references written out, and null allowed in one way only. A recursive
/// reference stays, and so do the definitions then.
pub(crate) fn canonical(schema: &Value) -> Value {
    let mut root = schema.clone();
    standardise(&mut root);
    let mut inliner = Inliner { root: &root, open: Vec::new(), steps: 0, kept_reference: false };
    let mut inlined = root.clone();
    let definitions = ["$defs", "definitions"]
        .map(|key| (key, inlined.as_object_mut().and_then(|it| it.shift_remove(key))));
    inliner.rewrite(&mut inlined, 0);
    for (key, kept) in definitions.into_iter().filter(|_| inliner.kept_reference) {
        inlined
            .as_object_mut()
            .into_iter()
            .for_each(|keywords| keywords.extend(kept.clone().map(|it| (key.into(), it))));
    }
    inlined
}

/// Visits each schema directly below this one.
pub(crate) fn each_below(schema: &mut Value, visit: &mut dyn FnMut(&mut Value)) {
    for (keyword, value) in schema.as_object_mut().into_iter().flatten() {
        match value {
            _ if DATA.contains(&keyword.as_str()) => {}
            Value::Object(named) if MAPS_OF_SCHEMAS.contains(&keyword.as_str()) => {
                named.values_mut().for_each(&mut *visit)
            }
            Value::Array(options) => {
                options.iter_mut().filter(|it| it.is_object()).for_each(&mut *visit)
            }
            Value::Object(_) => visit(value),
            _ => {}
        }
    }
}

/// The schema without its prose, and with its lists of alternatives in one order.
pub(super) fn essence(mut schema: Value) -> Value {
    fn strip(schema: &mut Value) {
        each_below(schema, &mut strip);
        let Value::Object(keywords) = schema else { return };
        keywords.retain(|keyword, _| !PROSE.contains(&keyword.as_str()));
        keywords.sort_keys();
        for keyword in ["anyOf", "allOf", "oneOf", "enum", "required", "type"] {
            keywords
                .get_mut(keyword)
                .and_then(Value::as_array_mut)
                .into_iter()
                .for_each(|all| all.sort_by_key(Value::to_string));
        }
    }
    strip(&mut schema);
    schema
}

struct Inliner<'a> {
    root: &'a Value,
    open: Vec<String>,
    steps: usize,
    kept_reference: bool,
}

impl Inliner<'_> {
    fn rewrite(&mut self, schema: &mut Value, depth: usize) {
        self.steps += 1;
        each_below(schema, &mut |inner| self.rewrite(inner, depth + 1));
        let Value::Object(keywords) = schema else { return };
        keywords.shift_remove("nullable");
        if let Some(only) =
            keywords.get("const").filter(|_| !keywords.contains_key("enum")).cloned()
        {
            keywords.shift_remove("const");
            keywords.insert("enum".into(), json!([only]));
        }
        if let Some(reference) = keywords.get("$ref").and_then(Value::as_str).map(str::to_owned) {
            let is_allowed = !self.open.contains(&reference)
                && self.steps < MAX_STEPS
                && depth < MAX_DEPTH
                && reference != "#";
            let target = reference
                .strip_prefix('#')
                .and_then(|pointer| self.root.pointer(pointer))
                .filter(|_| is_allowed);
            let is_inlined = target.cloned().is_some_and(|mut target| {
                self.open.push(reference);
                self.rewrite(&mut target, depth + 1);
                self.open.pop();
                absorb(keywords, "$ref", target)
            });
            self.kept_reference |= !is_inlined;
        }
        if let Some([only]) = keywords.get("allOf").and_then(Value::as_array).map(Vec::as_slice) {
            let only = only.clone();
            absorb(keywords, "allOf", only);
        }
        if let Some(mut other) = beside_null(keywords) {
            other["nullable"] = true.into();
            standardise(&mut other);
            other.as_object_mut().map(|it| it.shift_remove("nullable"));
            absorb(keywords, "anyOf", other);
        }
    }
}

/// Of `anyOf: [T, null]`, the `T`.
fn beside_null(keywords: &Map<String, Value>) -> Option<Value> {
    let [a, b] = keywords.get("anyOf")?.as_array()?.as_slice() else { return None };
    let null = json!({"type": "null"});
    let other = if *b == null { a } else { Some(b).filter(|_| *a == null)? };
    let is_plain =
        ["anyOf", "oneOf", "allOf", "not", "$ref", "if"].iter().all(|it| other.get(it).is_none());
    (is_plain && other.get("type").is_some()).then(|| other.clone())
}

/// Puts the keywords of `inner` in the place of `keyword`, unless they would meet others there.
fn absorb(keywords: &mut Map<String, Value>, keyword: &str, inner: Value) -> bool {
    let is_harmless = |key: &String| {
        key == keyword
            || PROSE.contains(&key.as_str())
            || ["$schema", "$id"].contains(&key.as_str())
    };
    let (Value::Object(inner), true) = (inner, keywords.keys().all(is_harmless)) else {
        return false;
    };
    keywords.shift_remove(keyword);
    inner.into_iter().for_each(|(key, value)| _ = keywords.entry(key).or_insert(value));
    true
}
