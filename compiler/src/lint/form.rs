//! Holds a file to the form of its format. A malformed value is reported and then replaced by a
//! blank, so that the other lints still run.

use docschema_spec::shape::Shape;
use docschema_spec::{DocumentType, Locale, Relation, Rule};
use docschema_tree::push_pointer_step;
use schemars::JsonSchema;
use schemars::generate::SchemaSettings;
use serde::de::DeserializeOwned;
use serde_json::{Value, json};

use super::{Lints, MALFORMED, UNKNOWN_KEY, hint_among};

pub(super) fn read<T: JsonSchema + DeserializeOwned>(json: &Value, lints: &mut Lints) -> Option<T> {
    let mut format = DocumentType::default();
    format.json_schema = SchemaSettings::draft2020_12()
        .for_deserialize()
        .into_generator()
        .into_root_schema_for::<T>()
        .into();
    let mut mended = json.clone();
    mend("", &mut mended, &Shape::of(&format, &Locale::default()), lints);
    let read = serde_json::from_value(mended);
    read.map_err(|error| lints.add(MALFORMED, "", error.to_string(), "see schemas/ for the format"))
        .ok()
}

fn mend(path: &str, value: &mut Value, shape: &Shape, lints: &mut Lints) {
    let types = shape.types;
    let fits = match &*value {
        _ if types.is_any() => return,
        Value::Null => types.null,
        Value::Bool(_) => types.boolean,
        Value::Number(number) => types.number || (types.integer && !number.is_f64()),
        Value::String(_) => types.string,
        Value::Array(_) => types.array,
        Value::Object(_) => types.object,
    };
    if !fits {
        let wanted = crate::describe::field_type(shape).replace("group", "object");
        return replace(
            path,
            value,
            blank(shape),
            format!("expected: {wanted}"),
            "see schemas/ for the format".into(),
            lints,
        );
    }
    match value {
        Value::String(text)
            if !shape.choices.is_empty() && !shape.choices.iter().any(|it| it == text) =>
        {
            let choices = crate::describe::choices(shape);
            let hint = hint_among(
                text,
                choices.iter().map(String::as_str),
                &format!("use one of {}", choices.join(", ")),
            );
            let message = format!("`{text}` is not allowed here");
            replace(path, value, blank(shape), message, hint, lints);
        }
        Value::Array(elements) => {
            for (at, element) in elements.iter_mut().enumerate() {
                mend(
                    &format!("{path}/{at}"),
                    element,
                    shape.items.as_deref().unwrap_or(&Shape::default()),
                    lints,
                );
            }
        }
        Value::Object(_) => mend_object(path, value, shape, lints),
        _ => {}
    }
}

fn mend_object(path: &str, value: &mut Value, shape: &Shape, lints: &mut Lints) {
    let below = |key: &str| {
        let mut below = path.to_owned();
        push_pointer_step(&mut below, key);
        below
    };
    let Value::Object(members) = value else { return };
    for (key, member) in members.iter_mut() {
        match shape.property(key).map(|it| &it.shape).or(shape.others.as_deref()) {
            Some(inner) => mend(&below(key), member, inner, lints),
            None if shape.is_open || (path.is_empty() && key == "$schema") => {}
            None => {
                let hint = hint_among(
                    key,
                    shape.properties.iter().map(|it| it.name.as_str()),
                    "remove it",
                );
                lints.add(
                    UNKNOWN_KEY,
                    &below(key),
                    format!("the key `{key}` means nothing here"),
                    hint,
                );
            }
        }
    }
    for property in shape.properties.iter().filter(|property| property.is_required) {
        if !members.contains_key(&property.name) {
            let (name, slot) =
                (&property.name, members.entry(&property.name).or_insert(Value::Null));
            replace(
                &below(name),
                slot,
                blank(&property.shape),
                format!("the key `{name}` is missing"),
                "add it".into(),
                lints,
            );
        }
    }
    // Which keys a rule needs depends on its `check`.
    let is_of_folder = shape.property("values").is_some();
    let problem = |_| match is_of_folder {
        true => serde_json::from_value::<Relation>(value.clone()).err(),
        false => serde_json::from_value::<Rule>(value.clone()).err(),
    };
    if let Some(error) = shape.property("check").and_then(problem) {
        let is_explained =
            lints.replaced.iter().any(|place| place.starts_with(&format!("{path}/")));
        if is_explained {
            lints.replaced.push(path.into());
        }
        let harmless = match is_of_folder {
            true => json!({"code": "x", "check": "dateOrder"}),
            false => json!({"code": "x", "check": "dateOrder", "earlier": "", "later": ""}),
        };
        replace(
            path,
            value,
            harmless,
            error.to_string(),
            "see the specification for each check".into(),
            lints,
        );
    }
}

fn replace(
    path: &str,
    value: &mut Value,
    blank: Value,
    message: String,
    hint: String,
    lints: &mut Lints,
) {
    lints.add(MALFORMED, path, message, hint);
    lints.replaced.push(path.into());
    *value = blank;
}

fn blank(shape: &Shape) -> Value {
    let required = shape.properties.iter().filter(|property| property.is_required);
    match shape.types {
        types if types.null => Value::Null,
        _ if !shape.choices.is_empty() => shape.choices[0].clone(),
        types if types.array => json!([]),
        types if types.object || types.is_any() => {
            required.map(|it| (it.name.clone(), blank(&it.shape))).collect()
        }
        types if types.boolean => false.into(),
        types if types.is_numeric() => 1.into(),
        _ => "".into(),
    }
}
