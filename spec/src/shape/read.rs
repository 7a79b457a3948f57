//! From a JSON Schema to a bare [`Shape`].

use serde_json::{Number, Value};

use super::{Property, Shape, Types};

/// A recursive `$ref` is followed this many times; below that the shape is left open.
const MAX_RECURSION: usize = 4;
/// References can multiply a small schema without bound.
const MAX_STEPS: usize = 50_000;
const MAX_DEPTH: usize = 128;

const LIMITS: [&str; 9] = [
    "minimum",
    "maximum",
    "exclusiveMinimum",
    "exclusiveMaximum",
    "multipleOf",
    "minLength",
    "maxLength",
    "minItems",
    "maxItems",
];

pub(super) fn read(schema: &Value) -> Shape {
    Reader { root: schema, open_references: Vec::new(), steps: 0 }.shape(schema, 0)
}

fn cut() -> Shape {
    Shape { is_open: true, is_cut: true, ..Shape::default() }
}

struct Reader<'a> {
    root: &'a Value,
    open_references: Vec<&'a str>,
    steps: usize,
}

impl<'a> Reader<'a> {
    fn shape(&mut self, schema: &'a Value, depth: usize) -> Shape {
        self.steps += 1;
        if self.steps > MAX_STEPS || depth > MAX_DEPTH {
            return cut();
        }
        let mut shape = self.own_keywords(schema, depth);
        if let Some(target) = schema["$ref"].as_str().and_then(|to| self.follow(to, depth)) {
            intersect(&mut shape, target);
        }
        for part in list(&schema["allOf"]) {
            intersect(&mut shape, self.shape(part, depth + 1));
        }
        for keyword in ["anyOf", "oneOf"] {
            let options = list(&schema[keyword]).iter().map(|each| self.shape(each, depth + 1));
            if let Some(union) = options.reduce(unite) {
                intersect(&mut shape, union);
            }
        }
        for property in &mut shape.properties {
            property.is_required |= list(&schema["required"]).iter().any(|n| n == &property.name);
        }
        shape.types.null |= schema["nullable"] == true;
        shape.is_open = shape.properties.is_empty()
            || shape.others.is_some()
            || schema.get("patternProperties").is_some();
        shape
    }

    fn own_keywords(&mut self, schema: &'a Value, depth: usize) -> Shape {
        let text = |keyword: &str| schema[keyword].as_str().map(str::to_owned);
        let mut choices = list(&schema["enum"]).to_vec();
        choices.extend(schema.get("const").cloned());
        let properties = schema["properties"].as_object().into_iter().flatten();
        let properties: Vec<Property> = properties
            .map(|(name, inner)| Property {
                name: name.clone(),
                is_required: false,
                shape: self.shape(inner, depth + 1),
            })
            .collect();
        // With `prefixItems`, `items` describes only the later elements.
        let items = Some(&schema["items"])
            .filter(|items| items.is_object() && schema.get("prefixItems").is_none())
            .map(|items| Box::new(self.shape(items, depth + 1)));
        let tuple = list(schema.get("prefixItems").unwrap_or(&schema["items"]));
        let tuple: Vec<Shape> = tuple.iter().map(|it| self.shape(it, depth + 1)).collect();
        let mut types = declared_types(&schema["type"]);
        if schema.get("type").is_none() {
            types = Types {
                null: choices.iter().any(Value::is_null),
                boolean: choices.iter().any(Value::is_boolean),
                integer: false,
                number: choices.iter().any(Value::is_number),
                string: choices.iter().any(Value::is_string),
                array: items.is_some() || !tuple.is_empty(),
                object: !properties.is_empty(),
            };
        }
        choices.retain(|choice| !choice.is_null());
        Shape {
            types,
            properties,
            items,
            tuple,
            choices,
            others: schema
                .get("additionalProperties")
                .filter(|it| it.is_object())
                .map(|it| Box::new(self.shape(it, depth + 1))),
            limits: LIMITS.into_iter().filter_map(|it| limit(schema, it)).collect(),
            pattern: text("pattern"),
            format: text("format"),
            title: text("title"),
            description: text("description").unwrap_or_default(),
            ..Shape::default()
        }
    }

    fn follow(&mut self, reference: &'a str, depth: usize) -> Option<Shape> {
        let target = self.root.pointer(reference.strip_prefix('#')?)?;
        if self.open_references.iter().filter(|open| **open == reference).count() >= MAX_RECURSION {
            return Some(cut());
        }
        self.open_references.push(reference);
        let shape = self.shape(target, depth + 1);
        self.open_references.pop();
        Some(shape)
    }
}

/// OpenAPI 3.0 makes a bound exclusive by a flag beside it.
fn limit(schema: &Value, keyword: &'static str) -> Option<(&'static str, Number)> {
    let named = match keyword {
        "minimum" if schema["exclusiveMinimum"] == true => "exclusiveMinimum",
        "maximum" if schema["exclusiveMaximum"] == true => "exclusiveMaximum",
        _ => keyword,
    };
    Some((named, schema[keyword].as_number()?.clone()))
}

fn list(value: &Value) -> &[Value] {
    value.as_array().map_or(&[], Vec::as_slice)
}

fn declared_types(declared: &Value) -> Types {
    let has = |name: &str| declared == name || list(declared).iter().any(|each| each == name);
    Types {
        null: has("null"),
        boolean: has("boolean"),
        integer: has("integer"),
        number: has("number"),
        string: has("string"),
        array: has("array"),
        object: has("object"),
    }
}

/// Adds what a second schema for the same value says.
fn intersect(shape: &mut Shape, other: Shape) {
    if shape.types.is_any() {
        shape.types = Types { null: shape.types.null || other.types.null, ..other.types };
    }
    if shape.choices.is_empty() {
        shape.choices = other.choices;
    }
    if shape.description.is_empty() {
        shape.description = other.description;
    }
    if shape.tuple.is_empty() {
        shape.tuple = other.tuple;
    }
    shape.is_cut |= other.is_cut;
    shape.has_options |= other.has_options;
    shape.title = shape.title.take().or(other.title);
    shape.pattern = shape.pattern.take().or(other.pattern);
    shape.format = shape.format.take().or(other.format);
    shape.items = shape.items.take().or(other.items);
    shape.others = shape.others.take().or(other.others);
    for limit in other.limits {
        if shape.limit(limit.0).is_none() {
            shape.limits.push(limit);
        }
    }
    for property in other.properties {
        match shape.properties.iter_mut().find(|known| known.name == property.name) {
            Some(known) => {
                known.is_required |= property.is_required;
                intersect(&mut known.shape, property.shape);
            }
            None => shape.properties.push(property),
        }
    }
}

/// What holds for a value that fits either shape.
fn unite(a: Shape, b: Shape) -> Shape {
    let only_null = Types { null: true, ..Types::default() };
    if a.types == only_null || b.types == only_null {
        let mut other = if a.types == only_null { b } else { a };
        other.types.null = true;
        return other;
    }
    let (x, y) = (a.types, b.types);
    if x.is_any() || y.is_any() {
        return Shape { is_cut: a.is_cut || b.is_cut, ..Shape::default() };
    }
    let types = Types {
        null: x.null || y.null,
        boolean: x.boolean || y.boolean,
        integer: x.integer || y.integer,
        number: x.number || y.number,
        string: x.string || y.string,
        array: x.array || y.array,
        object: x.object || y.object,
    };
    let shared = |ours: Option<String>, theirs| ours.filter(|ours| Some(ours) == theirs);
    let both_choose = !a.choices.is_empty() && !b.choices.is_empty();
    let (mut properties, mut theirs) = (a.properties, b.properties);
    for property in &mut properties {
        match theirs.iter().position(|other| other.name == property.name) {
            Some(at) => {
                let other = theirs.remove(at);
                property.is_required &= other.is_required;
                property.shape = unite(std::mem::take(&mut property.shape), other.shape);
            }
            None => property.is_required &= !y.object,
        }
    }
    theirs.iter_mut().for_each(|property| property.is_required &= !x.object);
    properties.append(&mut theirs);
    Shape {
        types,
        properties,
        items: a.items.into_iter().chain(b.items).reduce(|a, b| Box::new(unite(*a, *b))),
        tuple: if x.array && y.array { Vec::new() } else { [a.tuple, b.tuple].concat() },
        others: a.others.into_iter().chain(b.others).reduce(|a, b| Box::new(unite(*a, *b))),
        has_options: a.has_options || b.has_options || (x.object && y.object),
        choices: if both_choose { [a.choices, b.choices].concat() } else { Vec::new() },
        pattern: shared(a.pattern, b.pattern.as_ref()),
        format: shared(a.format, b.format.as_ref()),
        ..Shape::default()
    }
}
