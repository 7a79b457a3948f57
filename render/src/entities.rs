//! An entity type's rules and needs in words, for `show` and the site.

use std::fmt::Write;

use docschema_spec::{Condition, Config, EntityType, MatchField, MatchRule, Operator, Requirement};

/// A match rule in words.
pub(crate) fn match_rule(rule: &MatchRule) -> String {
    let mut parts = Vec::new();
    parts.extend((!rule.all.is_empty()).then(|| format!("the same {}", match_fields(&rule.all))));
    parts.extend(
        (!rule.of.is_empty()).then(|| {
            format!("at least {} of {}", rule.at_least.unwrap_or(1), match_fields(&rule.of))
        }),
    );
    parts.extend(
        (!rule.if_present.is_empty())
            .then(|| format!("no difference in {}", match_fields(&rule.if_present))),
    );
    parts.join("; ")
}

/// Match fields in words.
pub(crate) fn match_fields(items: &[MatchField]) -> String {
    let one = |item: &MatchField| match (item.valid_only, item.fuzzy_threshold) {
        (true, _) => format!("valid {}", item.field),
        (false, 0.0) => item.field.clone(),
        (false, threshold) => format!("{} (within {threshold})", item.field),
    };
    items.iter().map(one).collect::<Vec<_>>().join(", ")
}

/// Every document that an entity type needs: its types, and when, in words.
pub(crate) fn needs<'a>(config: &Config, entity: &'a EntityType) -> Vec<(Vec<&'a str>, String)> {
    let mut needs: Vec<(Vec<&str>, String)> = Vec::new();
    for source in entity.data_sources.iter().filter(|source| source.enabled && source.is_required) {
        let need = (vec![source.doc_type_id.as_str()], "always".into());
        needs.extend((!needs.contains(&need)).then_some(need));
    }
    for requirement in entity.conditional_requirements.iter().filter(|it| it.enabled) {
        let ids = std::iter::once(&requirement.doc_type_id).chain(&requirement.alternatives);
        needs.push((ids.map(String::as_str).collect(), when(config, requirement)));
    }
    needs
}

fn when(config: &Config, requirement: &Requirement) -> String {
    let mut words = match &requirement.conditions[..] {
        [] => "always".into(),
        conditions => format!("when {}", any_of(config, conditions)),
    };
    if !requirement.unless.is_empty() {
        _ = write!(words, ", unless {}", any_of(config, &requirement.unless));
    }
    if requirement.match_fields.is_empty() {
        words + "; one anywhere in the folder will do"
    } else {
        words
    }
}

/// Conditions that test a field of the same name in the same way are said once.
pub(crate) fn any_of(config: &Config, conditions: &[Condition]) -> String {
    let mut groups: Vec<(String, Vec<String>, Vec<&str>)> = Vec::new();
    for condition in conditions {
        let verb = match &condition.operator {
            Operator::Equals => "is",
            Operator::Contains => "contains",
            Operator::LengthGreaterThan => "is longer than",
            Operator::AtMost => "is at most",
            Operator::Unknown(name) => name,
            _ => "is given",
        };
        let test = format!("{} {verb}", condition.field.rsplit('.').next().unwrap_or_default());
        let id = &condition.source_doc_type_id;
        let document = config.document_type(id).map_or(id.as_str(), |document| &document.name);
        let value = condition
            .value
            .as_ref()
            .filter(|_| condition.operator != Operator::Exists)
            .map(|it| format!(" “{it}”"));
        let at = groups.iter().position(|group| group.0 == test).unwrap_or_else(|| {
            groups.push((test, Vec::new(), Vec::new()));
            groups.len() - 1
        });
        let (_, values, documents) = &mut groups[at];
        values.extend(value.filter(|value| !values.contains(value)));
        documents.extend(Some(document).filter(|document| !documents.contains(document)));
    }
    let words = |(test, values, documents): &(String, Vec<String>, Vec<&str>)| {
        format!("{test}{} in {}", values.join(" or"), documents.join(" or "))
    };
    groups.iter().map(words).collect::<Vec<_>>().join(", or ")
}
