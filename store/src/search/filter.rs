//! Filters on fields: what they mean for each stored type, and which terms they can have.

use std::collections::BTreeMap;
use std::str::FromStr;

use docschema_spec::shape::{Shape, pattern_regex};
use docschema_spec::{DateFormat, ErrorKind, Kind, did_you_mean};
use docschema_validator::identity::scheme_named;
use docschema_values::number::iso_code;
use serde::{Deserialize, Serialize};

use crate::definitions::{KeptType, Types};
use crate::error::{Result, StoreError, error};
use crate::fields::{Class, Value, shape_at};
use crate::store::{Scope, Tenant};

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Op {
    Eq,
    In,
    ContainsAll,
    ContainsAny,
    StartsWith,
    Gt,
    Gte,
    Lt,
    Lte,
    Contains,
    IsNull,
    Ne,
}

const OPS: [(&str, Op); 12] = [
    ("eq", Op::Eq),
    ("ne", Op::Ne),
    ("gt", Op::Gt),
    ("gte", Op::Gte),
    ("lt", Op::Lt),
    ("lte", Op::Lte),
    ("in", Op::In),
    ("contains", Op::Contains),
    ("startswith", Op::StartsWith),
    ("contains_all", Op::ContainsAll),
    ("contains_any", Op::ContainsAny),
    ("is_null", Op::IsNull),
];

/// A condition on a field, read from `FIELD__OP=VALUE` or `FIELD=VALUE`.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Filter {
    pub(super) field: String,
    pub(super) op: Op,
    pub(super) value: String,
}

/// A field that can be filtered by.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct FilterField {
    /// The type that has it.
    pub doc_type_id: String,
    /// Its dotted path.
    pub field: String,
    /// `number`, `date`, `identifier`, `code`, `boolean`, `text`, `object` or `any`.
    pub kind: String,
    /// The operators that it takes.
    pub operators: Vec<String>,
    /// Its values, if it is a choice.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub choices: Vec<String>,
    /// What it means.
    pub description: String,
}

fn bad(message: String) -> StoreError {
    error(ErrorKind::BadFilter, message)
}

impl FromStr for Filter {
    type Err = StoreError;

    fn from_str(text: &str) -> Result<Self, StoreError> {
        let (name, value) = text
            .split_once('=')
            .ok_or_else(|| bad(format!("`{text}` is not of the form FIELD__OP=VALUE")))?;
        let named = name
            .rsplit_once("__")
            .and_then(|(field, op)| Some((field, OPS.iter().find(|it| it.0 == op)?.1)));
        let (field, op) = named.unwrap_or((name, Op::Eq));
        Ok(Self { field: field.into(), op, value: value.into() })
    }
}

/// A filter as one type reads it. Each of `wanted` is one of the filter's values, in each class
/// that the field may have.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Test {
    pub(super) op: Op,
    pub(super) wanted: Vec<Vec<Value>>,
    pub(super) is_in_list: bool,
}

impl Test {
    pub(super) fn wants_null(&self) -> bool {
        self.wanted.iter().flatten().any(|it| it.key == "true")
    }

    /// `is_present` counts the values below the field too.
    pub(super) fn holds(&self, found: &[Value], is_present: bool) -> bool {
        let meets = |forms: &Vec<Value>| {
            let pairs = found.iter().flat_map(|own| {
                forms.iter().filter(|it| it.class == own.class).map(move |it| (own, &it.key))
            });
            pairs.into_iter().any(|(own, wanted)| match self.op {
                Op::Gt => own.key > *wanted,
                Op::Gte => own.key >= *wanted,
                Op::Lt => own.key < *wanted,
                Op::Lte => own.key <= *wanted,
                Op::Contains if is_textual(own.class) => own.key.contains(wanted),
                Op::StartsWith => own.key.starts_with(wanted),
                _ => own.key == *wanted,
            })
        };
        match self.op {
            Op::IsNull => is_present != self.wants_null(),
            Op::Ne => !self.wanted.iter().any(meets),
            Op::ContainsAll => self.wanted.iter().all(meets),
            _ => self.wanted.iter().any(meets),
        }
    }
}

pub(super) fn is_textual(class: Class) -> bool {
    matches!(class, Class::Text | Class::Code | Class::Identifier)
}

/// What a type says of a dotted path.
struct Field<'a> {
    shape: Option<&'a Shape>,
    class: Option<Class>,
    is_in_list: bool,
}

impl<'a> Field<'a> {
    fn of(kept: &'a KeptType, path: &str) -> Option<Self> {
        let (root, shape) = (&kept.shape, shape_at(&kept.shape, path));
        let ends = path.match_indices('.').map(|it| it.0).chain([path.len()]);
        let is_in_list = root.items.is_some()
            || ends
                .into_iter()
                .any(|end| root.at(&path[..end]).is_none_or(|it| it.items.is_some()));
        // A key that a schema with fields merely allows is far more likely a slip.
        let above = path
            .match_indices('.')
            .rev()
            .find_map(|it| shape_at(root, &path[..it.0]))
            .unwrap_or(root.element());
        let is_free = above.properties.is_empty() && root.may_have(path);
        (shape.is_some() || is_free).then(|| Self {
            shape,
            class: shape.and_then(Class::of),
            is_in_list,
        })
    }

    fn is_object(&self) -> bool {
        self.class.is_none() && self.shape.is_some_and(|it| it.types.object && !it.types.string)
    }

    fn kind(&self) -> String {
        match self.class {
            Some(class) => format!("{class:?}").to_lowercase(),
            None => if self.is_object() { "object" } else { "any" }.into(),
        }
    }

    fn takes(&self, op: Op) -> bool {
        match (op, self.class) {
            (Op::IsNull, _) => true,
            (_, None) => !self.is_object(),
            (Op::StartsWith, Some(class)) => is_textual(class),
            (Op::Contains, Some(class)) => is_textual(class) || self.is_in_list,
            (Op::Gt | Op::Gte | Op::Lt | Op::Lte, Some(class)) => class != Class::Boolean,
            _ => true,
        }
    }

    fn choices(&self) -> Vec<String> {
        let all = self.shape.into_iter().flat_map(|it| &it.choices);
        all.map(|it| it.as_str().map_or_else(|| it.to_string(), Into::into)).collect()
    }

    /// A wrong check digit is no misfit: invalid data is stored too, and must be found.
    fn misfit(&self, text: &str) -> Option<&'static str> {
        let (info, code) = (&self.shape?.info, text.to_uppercase());
        let fits = |pattern: &String| pattern_regex(pattern).is_none_or(|it| it.is_match(&code));
        let mut schemes =
            info.scheme.iter().chain(&info.other_schemes).filter_map(|it| scheme_named(it).ok());
        match info.kind? {
            Kind::Currency if iso_code(&code).is_none() => Some("a currency's code, such as EUR"),
            Kind::Country if !self.shape?.pattern.iter().all(fits) => Some("a country's code"),
            Kind::Identifier if info.scheme.is_some() && !text.contains(char::is_numeric) => {
                schemes.all(|it| it.check(text).is_err()).then_some("such an identifier")
            }
            _ => None,
        }
    }

    fn forms(&self, text: &str, op: Op) -> Result<Vec<Value>, String> {
        let (text, choices) = (text.trim(), self.choices());
        let read = |class: Class, text: &str| match class {
            Class::Date => DateFormat::ISO.read(text).and_then(|_| class.read(text, None)),
            _ if op == Op::StartsWith && !is_textual(class) => None,
            // A part of an identifier passes no scheme.
            Class::Identifier if matches!(op, Op::Contains | Op::StartsWith) => {
                class.read(text, None)
            }
            _ => class.read(text, self.shape),
        };
        let classes =
            self.class.map_or(vec![Class::Number, Class::Boolean, Class::Text], |it| vec![it]);
        let mut forms: Vec<Value> = classes.iter().filter_map(|it| read(*it, text)).collect();
        // As text, 9 would be more than 10.
        forms.truncate(if matches!(op, Op::Gt | Op::Gte | Op::Lt | Op::Lte) { 1 } else { 3 });
        let is_exact = op <= Op::ContainsAny || op == Op::Ne;
        let is_choice = || {
            choices
                .iter()
                .any(|choice| forms.iter().any(|it| read(it.class, choice).as_ref() == Some(it)))
        };
        match self.class {
            _ if text.is_empty() => Err("the value is empty; `is_null` finds a missing one".into()),
            Some(Class::Number) if forms.is_empty() => {
                Err(format!("`{text}` is not a number such as 1220.50"))
            }
            Some(Class::Date) if forms.is_empty() => {
                Err(format!("`{text}` is not a date of the form YYYY-MM-DD"))
            }
            _ if forms.is_empty() => Err(format!("`{text}` is neither true nor false")),
            _ if is_exact && let Some(kind) = self.misfit(text) => {
                Err(format!("`{text}` is not {kind}"))
            }
            _ if is_exact && !choices.is_empty() && !is_choice() => {
                Err(format!("`{text}` is not one of {}", choices.join(", ")))
            }
            _ => Ok(forms),
        }
    }

    fn test(&self, Filter { op, value, .. }: &Filter) -> Result<Test, String> {
        let wanted = match op {
            _ if !self.takes(*op) => {
                return Err(format!(
                    "it is of the kind {}, which takes {}",
                    self.kind(),
                    self.operators().join(", ")
                ));
            }
            Op::IsNull => vec![
                Field { shape: None, class: Some(Class::Boolean), is_in_list: false }
                    .forms(value, *op)?,
            ],
            Op::In | Op::ContainsAll | Op::ContainsAny => {
                items(value)?.iter().map(|it| self.forms(it, *op)).collect::<Result<_, _>>()?
            }
            _ => vec![self.forms(value, *op)?],
        };
        Ok(Test { op: *op, wanted, is_in_list: self.is_in_list })
    }

    fn operators(&self) -> Vec<String> {
        OPS.iter().filter(|it| self.takes(it.1)).map(|it| it.0.into()).collect()
    }
}

/// Values between commas, or a JSON array for those that have one.
fn items(list: &str) -> Result<Vec<String>, String> {
    if !list.starts_with('[') {
        return Ok(list.split(',').map(Into::into).collect());
    }
    let all = serde_json::from_str::<Vec<docschema_validator::Json>>(list)
        .ok()
        .filter(|it| !it.is_empty());
    Ok(all
        .ok_or_else(|| format!("`{list}` is no JSON array of values"))?
        .iter()
        .map(|it| it.to_text().into())
        .collect())
}

fn unknown_field(types: &Types, path: &str) -> StoreError {
    let known: Vec<String> =
        types.values().flat_map(|it| it.shape.fields()).map(|it| it.0).collect();
    let hint = did_you_mean(path, known.iter().map(|it| &**it))
        .map_or(String::new(), |it| format!("; {it}"));
    match path.rsplit_once("__").filter(|it| known.iter().any(|known| known == it.0)) {
        Some((_, op)) => {
            bad(format!("`{op}` is not one of the operators {}", OPS.map(|it| it.0).join(", ")))
        }
        None => bad(format!("no stored type that is searched has the field `{path}`{hint}")),
    }
}

/// The filter's test for each type that has its field and can read its value.
pub(super) fn tests(types: &Types, filter: &Filter) -> Result<BTreeMap<i64, Test>> {
    let tried = types
        .iter()
        .filter_map(|(number, kept)| Some((*number, Field::of(kept, &filter.field)?.test(filter))));
    let tried: Vec<_> = tried.collect();
    match tried.iter().find(|it| it.1.is_ok()).or(tried.first()) {
        None => Err(unknown_field(types, &filter.field)),
        Some((_, Err(cause))) => Err(bad(format!("{}: {cause}", filter.field))),
        Some(_) => {
            Ok(tried.into_iter().filter_map(|(number, test)| Some((number, test.ok()?))).collect())
        }
    }
}

pub(crate) fn require_plain_field(types: &Types, path: &str) -> Result<()> {
    match types.values().filter_map(|it| Field::of(it, path)).map(|it| it.is_object()).min() {
        Some(false) => Ok(()),
        Some(true) => Err(bad(format!("`{path}` is an object; name one of its fields"))),
        None => Err(unknown_field(types, path)),
    }
}

/// The stored types, or those of one id, which may have its country before it.
pub(crate) fn types_named(scope: &mut Scope<'_>, name: Option<&str>) -> Result<Types> {
    let Some(name) = name else { return scope.types() };
    let (rows, mut types) = (scope.type_rows()?, Types::new());
    let (country, id) = name
        .split_once('/')
        .filter(|_| rows.iter().all(|it| it.id != name))
        .map_or((None, name), |it| (Some(it.0), it.1));
    for row in rows.iter().filter(|it| it.id == id) {
        let kept = KeptType::read(row.clone())?;
        let is_its_country = country.is_none_or(|it| {
            kept.locale.country.as_deref().unwrap_or("intl").eq_ignore_ascii_case(it)
        });
        types.extend(is_its_country.then_some((row.definition, kept)));
    }
    let hint = did_you_mean(id, rows.iter().map(|it| &*it.id))
        .map_or(String::new(), |it| format!("; {it}"));
    if types.is_empty() {
        Err(bad(format!("no document of the type `{name}` has been stored{hint}")))
    } else {
        Ok(types)
    }
}

impl Tenant {
    /// The fields of the stored types, or of one, with the operators that each takes.
    ///
    /// # Errors
    /// When no document of that type has been stored.
    pub fn filters(&self, doc_type: Option<&str>) -> Result<Vec<FilterField>, StoreError> {
        let (types, mut all) =
            (self.read(|scope| types_named(scope, doc_type))?, Vec::<FilterField>::new());
        for kept in types.values().rev() {
            for (path, property) in kept.shape.fields() {
                let is_new =
                    !all.iter().any(|it| it.field == path && it.doc_type_id == kept.row.id);
                all.extend(Field::of(kept, &path).filter(|_| is_new).map(|field| FilterField {
                    doc_type_id: kept.row.id.clone(),
                    kind: field.kind(),
                    operators: field.operators(),
                    choices: field.choices(),
                    description: property.shape.description.clone(),
                    field: path.clone(),
                }));
            }
        }
        all.sort_by(|a, b| a.doc_type_id.cmp(&b.doc_type_id));
        Ok(all)
    }
}
