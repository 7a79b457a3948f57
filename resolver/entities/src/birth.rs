//! Which fields of an entity tell its date of birth.

use docschema_spec::shape::join;
use docschema_spec::{Check, DocumentType, Fact, Rule};

use super::{DocumentModel, EntityModel};

/// The paths of each identifier that encodes a date of birth, and of that date as printed.
pub(crate) fn encoded_births(document: &DocumentType) -> Vec<[String; 2]> {
    let paths = |rule: &Rule| {
        let Check::Encodes { identifier, facts, .. } = &rule.check else { return None };
        let scope = rule.for_each.as_deref().unwrap_or_default();
        Some([identifier, facts.get(&Fact::BirthDate)?].map(|path| join(scope, path)))
    };
    document.rules.iter().filter_map(paths).collect()
}

/// Each `distinctOn` date that some source's rules tie to an identifier, and that identifier.
pub(crate) fn fields(entity: &EntityModel, documents: &[DocumentModel]) -> Vec<usize> {
    let mut fields = Vec::new();
    for source in &entity.sources {
        let field_at = |path: &String| {
            source.readings().find(|it| it.steps.join(".") == *path).map(|it| it.field)
        };
        for paths in &documents[source.document].encoded_births {
            if let [Some(identifier), Some(date)] = paths.each_ref().map(field_at)
                && entity.distinct_on.iter().any(|test| test.field == date)
            {
                fields.extend([identifier, date]);
            }
        }
    }
    fields.sort_unstable();
    fields.dedup();
    fields
}
