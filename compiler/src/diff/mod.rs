//! What changed between two definitions, and the version bump that it needs.

mod check;
mod document;
mod entity;
mod inline;
mod patterns;
mod schema;

use std::fmt;

use docschema_spec::{Config, Definition, code};
use docschema_tree::push_pointer_step;
use semver::Version;
use serde::{Deserialize, Serialize};

/// How far a version must move.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Bump {
    /// Nothing with a meaning changed.
    None,
    /// Only prose changed.
    Patch,
    /// Something was added or loosened, or matching, requirements or folder checks changed.
    Minor,
    /// Valid data may no longer be valid, or something that readers rely on is gone.
    Major,
}

impl fmt::Display for Bump {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&format!("{self:?}").to_lowercase())
    }
}

/// The version after `last`. Other content needs another version, even if it means the same.
pub fn next_version(last: &Version, bump: Bump) -> Version {
    match bump {
        Bump::Major => Version::new(last.major.saturating_add(1), 0, 0),
        Bump::Minor => Version::new(last.major, last.minor.saturating_add(1), 0),
        Bump::Patch | Bump::None => {
            Version::new(last.major, last.minor, last.patch.saturating_add(1))
        }
    }
}

/// Every change between two definitions.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Diff {
    /// The largest bump that any change needs.
    pub bump: Bump,
    /// The changes.
    pub changes: Vec<Change>,
}

/// One change.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Change {
    /// A JSON Pointer in which document and entity types stand by their ids.
    pub path: String,
    /// A stable code for programs.
    #[serde(deserialize_with = "code::read")]
    pub code: code::Code,
    /// The bump that it needs.
    pub bump: Bump,
    /// What changed.
    pub message: String,
}

type Code = (&'static str, Bump);

macro_rules! changes {
    ($($name:ident = $code:literal, $bump:ident;)*) => {
        $(const $name: Code = ($code, Bump::$bump);)*

        /// Every code with its bump.
        pub const CODES: &[(&str, Bump)] = &[$($name),*];
    };
}

changes! {
    FORM_CHANGED = "form-changed", Major;
    ID_CHANGED = "id-changed", Major;
    DOCUMENT_REMOVED = "document-removed", Major;
    ENTITY_REMOVED = "entity-removed", Major;
    ENTITY_FIELD_REMOVED = "entity-field-removed", Major;
    CHECK_REMOVED = "check-removed", Major;
    FIELD_REMOVED = "field-removed", Major;
    FIELD_REQUIRED = "field-required", Major;
    TYPE_CHANGED = "type-changed", Major;
    CHOICE_REMOVED = "choice-removed", Major;
    PATTERN_TIGHTENED = "pattern-tightened", Major;
    RANGE_TIGHTENED = "range-tightened", Major;
    CONSTRAINT_ADDED = "constraint-added", Major;
    SCHEME_TIGHTENED = "scheme-tightened", Major;
    READING_CHANGED = "reading-changed", Major;
    ERROR_RULE_ADDED = "error-rule-added", Major;
    UNJUDGED = "unjudged", Major;
    DOCUMENT_ADDED = "document-added", Minor;
    ENTITY_ADDED = "entity-added", Minor;
    FIELD_ADDED = "field-added", Minor;
    FIELD_OPTIONAL = "field-optional", Minor;
    TYPE_WIDENED = "type-widened", Minor;
    CHOICE_ADDED = "choice-added", Minor;
    PATTERN_LOOSENED = "pattern-loosened", Minor;
    RANGE_LOOSENED = "range-loosened", Minor;
    CONSTRAINT_REMOVED = "constraint-removed", Minor;
    SCHEME_LOOSENED = "scheme-loosened", Minor;
    MEANING_CHANGED = "meaning-changed", Minor;
    WARNING_RULE_ADDED = "warning-rule-added", Minor;
    RULE_LOOSENED = "rule-loosened", Minor;
    MATCHING_CHANGED = "matching-changed", Minor;
    REQUIREMENTS_CHANGED = "requirements-changed", Minor;
    CHECK_ADDED = "check-added", Minor;
    CHECK_CHANGED = "check-changed", Minor;
    DEPRECATION_CHANGED = "deprecation-changed", Minor;
    PROSE_CHANGED = "prose-changed", Patch;
}

#[derive(Default)]
struct Changes(Vec<Change>);

impl Changes {
    fn add(&mut self, (code, bump): Code, path: &str, message: impl Into<String>) {
        self.0.push(Change { path: path.into(), code, bump, message: message.into() });
    }

    fn prose<T: PartialEq>(&mut self, path: &str, key: &str, old: T, new: T) {
        if old != new {
            self.add(PROSE_CHANGED, &below(path, key), format!("`{key}` changed"));
        }
    }

    /// Compares two lists by id.
    fn each<T>(
        &mut self,
        path: &str,
        [old, new]: [&[T]; 2],
        id: impl Fn(&T) -> &str,
        [removed, added]: [Code; 2],
        mut compare: impl FnMut(&str, &T, &T, &mut Self),
    ) {
        for before in old {
            let path = below(path, id(before));
            match new.iter().find(|after| id(after) == id(before)) {
                Some(after) => compare(&path, before, after, self),
                None => self.add(removed, &path, format!("`{}` was removed", id(before))),
            }
        }
        for after in new.iter().filter(|after| !old.iter().any(|before| id(before) == id(after))) {
            self.add(added, &below(path, id(after)), format!("`{}` was added", id(after)));
        }
    }
}

fn below(path: &str, key: &str) -> String {
    let mut below = path.to_owned();
    push_pointer_step(&mut below, key);
    below
}

/// Compares two configs, document types or bare schemas. What it cannot judge, it calls major.
pub fn diff(old: &Definition, new: &Definition) -> Diff {
    let mut changes = Changes::default();
    let is_bare = |definition: &Definition| matches!(definition, Definition::Schema(_));
    if old.id() != new.id() && !is_bare(old) && !is_bare(new) {
        changes.add(ID_CHANGED, "/id", format!("`{}` became `{}`", old.id(), new.id()));
    }
    match (old.as_config(), new.as_config(), &old.document_types()[..], &new.document_types()[..]) {
        (Some(old), Some(new), ..) => configs(old, new, &mut changes),
        (None, None, [before], [after]) if is_bare(old) && is_bare(new) => {
            schema::compare("", &before.0.json_schema, &after.0.json_schema, &mut changes);
        }
        (None, None, [before], [after]) => document::compare("", before, after, &mut changes),
        _ => changes.add(FORM_CHANGED, "", "one is a config and the other is not"),
    }
    let bump = changes.0.iter().map(|change| change.bump).max().unwrap_or(Bump::None);
    Diff { bump, changes: changes.0 }
}

fn configs(old: &Config, new: &Config, changes: &mut Changes) {
    changes.prose("", "name", &old.name, &new.name);
    changes.prose("", "description", &old.description, &new.description);
    changes.each(
        "/documentTypes",
        [&old.document_types, &new.document_types],
        |document| &document.id,
        [DOCUMENT_REMOVED, DOCUMENT_ADDED],
        |path, before, after, changes| {
            document::compare(
                path,
                &(before, old.locale_of(before)),
                &(after, new.locale_of(after)),
                changes,
            );
        },
    );
    let entities = [&old.entity_types[..], &new.entity_types];
    changes.each(
        "/entityTypes",
        entities,
        |entity| &entity.id,
        [ENTITY_REMOVED, ENTITY_ADDED],
        entity::compare,
    );
    changes.each(
        "/checks",
        [&old.checks, &new.checks],
        |check| &check.code,
        [CHECK_REMOVED, CHECK_ADDED],
        check::compare,
    );
}
