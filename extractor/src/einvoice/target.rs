//! From the common terms to the fields of one invoice type.

use std::collections::HashMap;
use std::sync::LazyLock;

use chrono::NaiveDate;
use docschema_spec::Kind;
use docschema_spec::shape::Shape;
use rust_decimal::Decimal;
use serde::Deserialize;
use serde_json::{Map, Value};

pub(super) const TARGETS: &str = include_str!("mappings/targets.json");

static ALL: LazyLock<HashMap<String, Target>> =
    LazyLock::new(|| serde_json::from_str(TARGETS).unwrap_or_default());

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct Target {
    /// By a field's dotted path, the terms that may fill it. Any other takes the term of its name.
    fields: HashMap<String, Vec<String>>,
    /// The type's own word for a common one.
    choices: HashMap<String, String>,
}

impl Target {
    pub(super) fn of(type_id: &str) -> Option<&'static Self> {
        ALL.get(type_id)
    }

    /// The top-level field that a term fills.
    pub(super) fn field_of<'a>(&'a self, term: &'a str) -> &'a str {
        let own = self
            .fields
            .iter()
            .find(|(path, terms)| !path.contains('.') && terms.iter().any(|it| it == term));
        own.map_or(term, |it| it.0)
    }

    /// The data of an extraction, with only the fields that the type has.
    pub(super) fn data(&self, terms: &Value, shape: &Shape, path: &str) -> Option<Value> {
        match terms {
            Value::Array(rows) => {
                Some(rows.iter().filter_map(|row| self.data(row, shape.element(), path)).collect())
            }
            Value::Object(_) => {
                let members = shape.properties.iter().filter_map(|field| {
                    let path = if path.is_empty() {
                        field.name.clone()
                    } else {
                        format!("{path}.{}", field.name)
                    };
                    let names = self
                        .fields
                        .get(&path)
                        .map_or(std::slice::from_ref(&field.name), Vec::as_slice);
                    let term = names.iter().find_map(|name| terms.pointer(&format!("/{name}")))?;
                    Some((field.name.clone(), self.data(term, &field.shape, &path)?))
                });
                Some(members.collect::<Map<_, _>>().into())
            }
            Value::String(word) if !shape.choices.is_empty() => {
                Some(Value::from(self.choices.get(word).unwrap_or(word).as_str()))
                    .filter(|it| shape.choices.contains(it))
            }
            Value::String(text) => Some(typed(text, shape).unwrap_or_else(|| terms.clone())),
            other => Some(other.clone()),
        }
    }
}

/// XML writes numbers and dates in one way, whatever the country's is.
fn typed(text: &str, shape: &Shape) -> Option<Value> {
    if shape.types.is_numeric() {
        let number = text.parse::<Decimal>().ok()?.normalize();
        // Three decimals on a sum of money would be taken for thousands.
        let is_doubtful = number.scale() == 3 && shape.info.kind == Some(Kind::Amount);
        return if is_doubtful {
            Some(format!("{number}0").into())
        } else {
            number.to_string().parse().ok()
        };
    }
    shape.date.as_ref()?;
    let day = |form| NaiveDate::parse_and_remainder(text, form).ok();
    Some(day("%Y-%m-%d").or_else(|| day("%Y%m%d"))?.0.to_string().into())
}
