//! The fields of a document type, compiled for checking.

use std::sync::OnceLock;

use docschema_identifiers::{Identifier, Invalid, Scheme};
use docschema_spec::shape::{DateField, Shape, Types, pattern_regex};
use docschema_spec::{Kind, did_you_mean};
use docschema_values::compare::Comparison;
use docschema_values::fold;
use regex::Regex;

/// One value of the extraction.
#[derive(Debug, Default)]
pub(crate) struct Field {
    pub(crate) types: Types,
    pub(crate) kind: Option<Kind>,
    pub(crate) role: Role,
    /// The first and the last year that a two-digit year may stand for.
    pub(crate) years: Option<[u16; 2]>,
    pub(crate) may_be_partial: bool,
    pub(crate) properties: Vec<Property>,
    pub(crate) is_open: bool,
    pub(crate) items: Option<Box<Field>>,
    /// The first elements of a list, where each has its own schema.
    pub(crate) tuple: Vec<Field>,
    /// The values of a map.
    pub(crate) others: Option<Box<Field>>,
    /// It is one of several objects, each with fields of its own that must be there.
    pub(crate) has_options: bool,
}

#[derive(Debug)]
pub(crate) struct Property {
    pub(crate) name: String,
    pub(crate) is_required: bool,
    pub(crate) field: Field,
}

/// What a string must be, beyond a string.
#[derive(Debug, Default)]
pub(crate) enum Role {
    #[default]
    Text,
    /// Text under a `pattern` or a `format`.
    Formatted,
    Choice(Vec<String>),
    Date(DateField),
    Identifier(IdentifierField),
}

#[derive(Debug, Clone)]
pub(crate) struct IdentifierField {
    pub(crate) schemes: Vec<Scheme>,
    pub(crate) country_field: Option<String>,
    /// The scheme was guessed from the field's name, so it may only warn.
    pub(crate) is_inferred: bool,
    pub(crate) pattern: Option<String>,
    regex: OnceLock<Option<Regex>>,
}

impl IdentifierField {
    pub(crate) fn fits_pattern(&self, text: &str) -> bool {
        let regex = self.regex.get_or_init(|| pattern_regex(self.pattern.as_deref()?));
        regex.as_ref().is_none_or(|regex| regex.is_match(text))
    }
}

/// The field under an unknown key, of which nothing is known.
pub(crate) static ANYTHING: std::sync::LazyLock<Field> =
    std::sync::LazyLock::new(|| Field { is_open: true, ..Field::default() });

impl Field {
    pub(crate) fn compile(shape: &Shape, own_schemes: &[Scheme]) -> Result<Self, String> {
        let properties = shape.properties.iter().map(|property| {
            let (name, is_required) = (property.name.clone(), property.is_required);
            let field = Self::compile(&property.shape, own_schemes);
            Ok(Property {
                field: field.map_err(|cause| format!("{name}: {cause}"))?,
                name,
                is_required,
            })
        });
        if shape.properties.len() >= usize::from(u16::MAX) {
            return Err("the object has too many fields".into());
        }
        let inner = |shape: &Shape| Self::compile(shape, own_schemes);
        Ok(Self {
            types: shape.types,
            kind: shape.info.kind.filter(|_| !shape.is_inferred),
            role: role(shape, own_schemes)?,
            years: shape.info.years,
            may_be_partial: shape.info.may_be_partial,
            properties: properties.collect::<Result<_, String>>()?,
            is_open: shape.is_open || shape.properties.is_empty(),
            items: shape.items.as_deref().map(inner).transpose()?.map(Box::new),
            tuple: shape.tuple.iter().map(inner).collect::<Result<_, _>>()?,
            others: shape.others.as_deref().map(inner).transpose()?.map(Box::new),
            has_options: shape.has_options,
        })
    }

    pub(crate) fn comparison(&self) -> Comparison {
        Comparison::of(self.kind, self.types.is_numeric() && !self.types.string)
    }

    /// The field of one element if this is a list, and otherwise the field itself.
    pub(crate) fn element(&self) -> &Self {
        self.items.as_deref().map_or(self, Self::element)
    }

    /// The position of the property that `key` is, or is the only near spelling of.
    pub(crate) fn position_of(&self, key: &str) -> Option<usize> {
        self.properties.iter().position(|property| property.name == key).or_else(|| {
            let loose = fold::loose(key);
            let all = self.properties.iter().enumerate();
            let mut alike = all.filter(|(_, property)| fold::loose(&property.name) == loose);
            alike.next().filter(|_| alike.next().is_none()).map(|(at, _)| at)
        })
    }
}

fn role(shape: &Shape, own_schemes: &[Scheme]) -> Result<Role, String> {
    let info = &shape.info;
    let scheme = |id: &String| {
        let known = || own_schemes.iter().copied().chain(docschema_identifiers::schemes().copied());
        known().find(|scheme| scheme.id() == id).ok_or_else(|| {
            let hint = did_you_mean(id, known().map(|scheme| scheme.id())).unwrap_or_default();
            format!("there is no identifier scheme `{id}`. {hint}").trim_end().to_owned()
        })
    };
    let choices: Vec<String> =
        shape.choices.iter().filter_map(|choice| Some(choice.as_str()?.to_owned())).collect();
    Ok(if info.scheme.is_some() {
        let ids = info.scheme.iter().chain(&info.other_schemes);
        Role::Identifier(IdentifierField {
            schemes: ids.map(scheme).collect::<Result<_, _>>()?,
            country_field: info.country_field.clone(),
            is_inferred: shape.is_inferred,
            pattern: shape.pattern.clone(),
            regex: OnceLock::new(),
        })
    } else if let Some(date) = &shape.date {
        Role::Date(date.clone())
    } else if !choices.is_empty() {
        Role::Choice(choices)
    } else if shape.pattern.is_some() || shape.format.is_some() {
        Role::Formatted
    } else {
        Role::Text
    })
}

/// The first scheme that `text` passes, or why it fails the first of all.
#[inline]
pub(crate) fn first_that_passes<'s, 't>(
    schemes: &'s [Scheme],
    text: &'t str,
) -> Result<(&'s Scheme, Identifier<'t>), Invalid> {
    let mut first_cause = None;
    for scheme in schemes {
        match scheme.check_any_country(text) {
            Ok(found) => return Ok((scheme, found)),
            Err(cause) => first_cause = first_cause.or(Some(cause)),
        }
    }
    Err(first_cause.unwrap_or(Invalid::Characters))
}
