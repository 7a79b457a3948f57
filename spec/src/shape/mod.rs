//! The outline of an extraction: which fields exist, of what type, and what they mean.
//!
//! A [`Shape`] joins a `jsonSchema` with its `fields`, with references and unions resolved. It
//! guides repairs, paths and comparisons; whether data is valid is for the schema itself to say.

mod dates;
mod infer;
mod openapi;
mod read;

use serde_json::{Number, Value};

use crate::{DocumentType, FieldInfo, Kind, Locale};

pub use dates::{DateField, pattern_regex};
pub use openapi::standardise;

/// The JSON types that a value may have. With none set, it may have any.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
#[expect(missing_docs, reason = "each flag is the JSON Schema type of its name")]
pub struct Types {
    pub null: bool,
    pub boolean: bool,
    pub integer: bool,
    pub number: bool,
    pub string: bool,
    pub array: bool,
    pub object: bool,
}

impl Types {
    /// Whether the schema leaves the type open.
    pub fn is_any(self) -> bool {
        Self { null: false, ..self } == Self::default()
    }

    /// Whether numbers are allowed, whole or not.
    pub fn is_numeric(self) -> bool {
        self.number || self.integer
    }
}

/// One value of an extraction.
#[derive(Debug, Clone, Default)]
pub struct Shape {
    /// Its JSON types.
    pub types: Types,
    /// The fields of an object, in the schema's order.
    pub properties: Vec<Property>,
    /// Whether the schema describes keys beyond `properties`, or no keys at all.
    pub is_open: bool,
    /// The values under other keys than `properties`, if the schema describes them.
    pub others: Option<Box<Shape>>,
    /// The schema's bounds on size and value, by keyword.
    pub limits: Vec<(&'static str, Number)>,
    /// The elements of a list.
    pub items: Option<Box<Shape>>,
    /// The first elements of a list, where each has its own schema.
    pub tuple: Vec<Shape>,
    /// The schema goes on below it, by a recursion that was not followed further.
    pub is_cut: bool,
    /// It is one of several objects, so a field that is not required here may be so in one of them.
    pub has_options: bool,
    /// The values of a choice, without null.
    pub choices: Vec<Value>,
    /// The schema's `pattern`.
    pub pattern: Option<String>,
    /// The schema's `format`.
    pub format: Option<String>,
    /// The schema's `title`.
    pub title: Option<String>,
    /// The schema's `description`.
    pub description: String,
    /// How the value is written, if it is a date.
    pub date: Option<DateField>,
    /// What `fields` says of it.
    pub info: FieldInfo,
    /// Whether `info` was guessed from the field's name, in a file without `fields`.
    pub is_inferred: bool,
}

/// One field of an object.
#[derive(Debug, Clone)]
pub struct Property {
    /// Its key.
    pub name: String,
    /// Whether the object must have it.
    pub is_required: bool,
    /// Its value.
    pub shape: Shape,
}

impl Shape {
    /// The shape of a whole extraction: a list, for an array extraction.
    pub fn of(document: &DocumentType, locale: &Locale) -> Self {
        let mut shape = read::read(&document.json_schema);
        let mut dates = dates::Recogniser::new(locale);
        shape.annotate("", document, locale, &mut dates);
        if document.is_array_extraction && !shape.types.array {
            let types = Types { array: true, ..Types::default() };
            shape = Self { types, items: Some(Box::new(shape)), ..Self::default() };
        }
        shape
    }

    fn annotate(
        &mut self,
        path: &str,
        document: &DocumentType,
        locale: &Locale,
        dates: &mut dates::Recogniser,
    ) {
        if let Some(info) = document.fields.get(path) {
            self.info = info.clone();
        } else if document.fields.is_empty() && self.types.string {
            self.info = infer::from_name(path.rsplit('.').next().unwrap_or(path), locale);
            self.is_inferred = self.info.kind.is_some();
        }
        if self.info.scheme.is_some() {
            self.info.kind.get_or_insert(Kind::Identifier);
        }
        self.date = dates.recognise(self);
        if self.date.is_some() {
            self.info.kind = Some(Kind::Date);
        }
        if let Some(items) = &mut self.items {
            items.annotate(path, document, locale, dates);
        }
        for inner in self.tuple.iter_mut().chain(self.others.as_deref_mut()) {
            inner.annotate(&join(path, "*"), document, locale, dates);
        }
        for property in &mut self.properties {
            property.shape.annotate(&join(path, &property.name), document, locale, dates);
        }
    }

    /// The shape of one element if this is a list, and otherwise the shape itself.
    pub fn element(&self) -> &Self {
        self.items.as_deref().map_or(self, Self::element)
    }

    /// The bound that a keyword such as `minimum` sets.
    pub fn limit(&self, keyword: &str) -> Option<f64> {
        self.limits.iter().find(|limit| limit.0 == keyword)?.1.as_f64()
    }

    /// The field of this object with that key.
    pub fn property(&self, name: &str) -> Option<&Property> {
        self.properties.iter().find(|property| property.name == name)
    }

    /// The field at a dotted path, which passes through lists.
    pub fn at(&self, path: &str) -> Option<&Self> {
        path.split('.').try_fold(self, |shape, name| Some(&shape.element().property(name)?.shape))
    }

    /// Whether data can have a value at a dotted path: a field, or any key of an open object.
    pub fn may_have(&self, path: &str) -> bool {
        let (name, rest) =
            path.split_once('.').map_or((path, None), |(name, rest)| (name, Some(rest)));
        let object = self.element();
        match object.property(name) {
            Some(property) => rest.is_none_or(|rest| property.shape.may_have(rest)),
            None => object.is_open && (object.types.object || object.types.is_any()),
        }
    }

    /// Every field with its dotted path, each parent before its children.
    pub fn fields(&self) -> Vec<(String, &Property)> {
        let mut found = Vec::new();
        for property in &self.element().properties {
            found.push((property.name.clone(), property));
            let inner = property.shape.fields().into_iter();
            found.extend(inner.map(|(path, field)| (join(&property.name, &path), field)));
        }
        found
    }
}

/// `name` below the dotted path `parent`, either of which may be empty.
pub fn join(parent: &str, name: &str) -> String {
    let dot = if parent.is_empty() || name.is_empty() { "" } else { "." };
    format!("{parent}{dot}{name}")
}
