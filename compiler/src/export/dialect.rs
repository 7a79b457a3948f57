//! One shape, written in the part of JSON Schema that a provider takes.

use docschema_spec::shape::{Property, Shape};
use serde_json::{Map, Value, json};

use super::limits::Budget;
use super::pattern;
use crate::describe::description;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Dialect {
    OpenAi,
    AnthropicStrict(Budget),
    AnthropicTool,
    Gemini,
    /// llama.cpp, and Ollama through it.
    Grammar,
}

const COMMON_FORMATS: [&str; 9] =
    ["date", "time", "date-time", "uuid", "duration", "email", "hostname", "ipv4", "ipv6"];
const SCALARS: [&str; 3] = ["string", "number", "boolean"];

impl Dialect {
    fn keeps_format(self, format: &str) -> bool {
        let kept = match self {
            Self::Gemini => 3,
            Self::Grammar => 4,
            _ => COMMON_FORMATS.len(),
        };
        COMMON_FORMATS[..kept].contains(&format)
    }

    fn keeps_limit(self, keyword: &str, json_type: &str) -> bool {
        let is_count = matches!(keyword, "minItems" | "maxItems");
        match self {
            Self::OpenAi => !keyword.ends_with("Length"),
            Self::AnthropicStrict(_) => false,
            Self::AnthropicTool => true,
            Self::Gemini => is_count || matches!(keyword, "minimum" | "maximum"),
            Self::Grammar => keyword != "multipleOf" && json_type != "number",
        }
    }
}

pub(super) struct Writer {
    dialect: Dialect,
}

impl Writer {
    pub(super) fn new(dialect: Dialect) -> Self {
        Self { dialect }
    }

    /// Only llama.cpp takes a list at the root; for the others it goes under a key.
    pub(super) fn root(mut self, shape: &Shape) -> Value {
        let schema = self.value(shape, false);
        if shape.types.object || self.dialect == Dialect::Grammar {
            return schema;
        }
        let key = ["items", "documents"]
            .into_iter()
            .find(|key| shape.element().property(key).is_none())
            .unwrap_or("results");
        json!({"type": "object", "properties": {key: schema}, "required": [key], "additionalProperties": false})
    }

    fn value(&mut self, shape: &Shape, admits_null: bool) -> Value {
        if shape.is_cut {
            return json!({"description": "Leave it null.", "type": "null"});
        }
        let mut words = vec![description(shape).trim_end_matches('.').to_owned()];
        let mut options: Vec<Value> =
            json_types(shape).into_iter().map(|it| self.of_type(shape, it, &mut words)).collect();
        let is_anthropic =
            matches!(self.dialect, Dialect::AnthropicStrict(_) | Dialect::AnthropicTool);
        let is_constrained = |only: &Value| {
            only.get("enum").is_some()
                || (self.dialect == Dialect::Grammar
                    && only.as_object().is_some_and(|it| it.len() > 1))
        };
        let mut schema = match &mut options[..] {
            // Anthropic refuses a list of types beside `enum`, and does not count this as a union.
            _ if is_anthropic && admits_null && !shape.choices.is_empty() => {
                json!({"enum": with_null(&shape.choices)})
            }
            [only] if !admits_null => only.take(),
            [only] if self.dialect == Dialect::OpenAi || !is_constrained(only) => {
                only["type"] = json!([only["type"], "null"]);
                if !shape.choices.is_empty() {
                    only["enum"] = with_null(&shape.choices);
                }
                only.take()
            }
            _ => {
                options.extend(admits_null.then(|| json!({"type": "null"})));
                json!({"anyOf": options})
            }
        };
        words.retain(|sentence| !sentence.is_empty());
        if let (Value::Object(keywords), false) = (&mut schema, words.is_empty()) {
            keywords.shift_insert(0, "description".into(), format!("{}.", words.join(". ")).into());
        }
        schema
    }

    /// A constraint that the provider would refuse or ignore goes into `words`.
    fn of_type(&mut self, shape: &Shape, json_type: &str, words: &mut Vec<String>) -> Value {
        let mut schema = json!({"type": json_type});
        let is_of_type = |choice: &&Value| {
            if json_type == "string" { choice.is_string() } else { choice.is_number() }
        };
        let choices: Vec<&Value> = shape.choices.iter().filter(is_of_type).collect();
        match json_type {
            "string" | "number" | "integer" if !choices.is_empty() => {
                schema["enum"] = json!(choices)
            }
            "string" => self.constrain_text(shape, &mut schema, words),
            "array" if !shape.tuple.is_empty() => self.describe_tuple(shape, &mut schema, words),
            // Nothing is asked for below the level at which a recursion is cut.
            "array" if shape.element().is_cut => {
                schema["items"] = json!({"type": "null"});
                words.push("Leave it empty".into());
            }
            "array" => {
                schema["items"] =
                    self.value(shape.items.as_deref().unwrap_or(&Shape::default()), false)
            }
            "object" => self.describe_fields(shape, &mut schema),
            _ => {}
        }
        for (keyword, limit) in &shape.limits {
            let (fitting_types, phrase) = limit_in_words(keyword, limit);
            match fitting_types.contains(&json_type) {
                true if self.dialect.keeps_limit(keyword, json_type) => {
                    schema[*keyword] = limit.clone().into()
                }
                true => words.push(phrase),
                false => {}
            }
        }
        schema
    }

    fn constrain_text(&self, shape: &Shape, schema: &mut Value, words: &mut Vec<String>) {
        if let Some(written) = &shape.pattern {
            let portable = pattern::portable(written).filter(|it| match self.dialect {
                Dialect::Gemini => false,
                Dialect::Grammar => pattern::is_anchored(it),
                _ => true,
            });
            match portable {
                Some(portable) => schema["pattern"] = portable.into(),
                None => words.push(format!("It must match {written}")),
            }
        }
        match shape.format.as_deref() {
            Some(format) if self.dialect.keeps_format(format) => schema["format"] = format.into(),
            Some(format) => words.push(format!("Its format is {format}")),
            None => {}
        }
    }

    /// Only llama.cpp and Gemini tell the places of a tuple apart. For the others an element may be
    /// any of them, and words give the order.
    fn describe_tuple(&mut self, shape: &Shape, schema: &mut Value, words: &mut Vec<String>) {
        let mut places: Vec<Value> = shape.tuple.iter().map(|it| self.value(it, true)).collect();
        if matches!(self.dialect, Dialect::Gemini | Dialect::Grammar | Dialect::AnthropicTool) {
            schema["prefixItems"] = places.into();
            return;
        }
        let name = |it: &Shape| it.title.clone().unwrap_or_else(|| json_types(it).join(" or "));
        words.push(format!(
            "Its elements are, in order: {}",
            Vec::from_iter(shape.tuple.iter().map(name)).join("; ")
        ));
        places.dedup();
        schema["items"] = json!({"anyOf": places});
    }

    fn describe_fields(&mut self, shape: &Shape, schema: &mut Value) {
        let (mut properties, mut required) = (Map::new(), Vec::new());
        for property in &shape.properties {
            let (is_required, admits_null) = self.way_to_be_absent(property);
            required.extend(is_required.then_some(&property.name));
            properties.insert(property.name.clone(), self.value(&property.shape, admits_null));
        }
        schema["properties"] = properties.into();
        schema["required"] = json!(required);
        schema["additionalProperties"] = match &shape.others {
            Some(others) => self.value(others, false),
            None => shape.is_open.into(),
        };
    }

    /// Whether the key must be there, and whether its value may be null.
    fn way_to_be_absent(&mut self, property: &Property) -> (bool, bool) {
        match &mut self.dialect {
            Dialect::OpenAi => (true, true),
            Dialect::AnthropicStrict(budget) => {
                let is_null = budget.spend_on(property);
                (is_null, is_null)
            }
            _ => (property.is_required, true),
        }
    }
}

pub(super) fn json_types(shape: &Shape) -> Vec<&'static str> {
    let types = shape.types;
    let all = [
        ("string", types.string),
        ("number", types.number),
        ("integer", types.integer && !types.number),
        ("boolean", types.boolean),
        ("array", types.array),
        ("object", types.object),
    ];
    if types.is_any() {
        SCALARS.into()
    } else {
        all.into_iter().filter(|it| it.1).map(|it| it.0).collect()
    }
}

fn with_null(choices: &[Value]) -> Value {
    choices.iter().cloned().chain([Value::Null]).collect()
}

/// The types that a limit applies to, and the limit as a sentence.
fn limit_in_words(keyword: &str, limit: &serde_json::Number) -> (&'static [&'static str], String) {
    let bound = match keyword {
        "exclusiveMinimum" => "More than",
        "exclusiveMaximum" => "Less than",
        "multipleOf" => "A multiple of",
        _ if keyword.starts_with("min") => "At least",
        _ => "At most",
    };
    match keyword {
        "minLength" | "maxLength" => (&["string"], format!("{bound} {limit} characters")),
        "minItems" | "maxItems" => (&["array"], format!("{bound} {limit} elements")),
        _ => (&["number", "integer"], format!("{bound} {limit}")),
    }
}
