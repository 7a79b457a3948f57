//! Changes in an entity type.

use std::collections::BTreeSet;

use docschema_spec::{EntityType, MatchRule};
use serde_json::{Value, json};

use super::*;

pub(super) fn compare(path: &str, old: &EntityType, new: &EntityType, changes: &mut Changes) {
    changes.prose(path, "name", &old.name, &new.name);
    changes.prose(path, "icon", &old.icon, &new.icon);
    changes.prose(path, "color", &old.color, &new.color);
    changes.prose(path, "displayOrder", old.display_order, new.display_order);
    changes.prose(path, "fieldOrder", &old.field_order, &new.field_order);
    let [before, after] = [old, new].map(|entity| {
        let sources = entity.data_sources.iter().filter(|source| source.enabled);
        sources
            .flat_map(|source| &source.field_mappings)
            .filter(|it| !it.is_match_only)
            .map(|it| &it.target_field)
            .collect::<BTreeSet<_>>()
    });
    for name in before.difference(&after) {
        changes.add(
            ENTITY_FIELD_REMOVED,
            &below(path, "dataSources"),
            format!("no source gives `{name}` any more"),
        );
    }
    if sources(old) != sources(new) {
        changes.add(
            MATCHING_CHANGED,
            &below(path, "dataSources"),
            "the sources, their order or their mappings changed",
        );
    }
    if matching(old) != matching(new) {
        changes.add(
            MATCHING_CHANGED,
            &below(path, "matchRules"),
            "the match rules or distinctOn changed",
        );
    } else {
        let [before, after] =
            [old, new].map(|it| it.match_rules.iter().map(|rule| &rule.name).collect::<Vec<_>>());
        changes.prose(path, "matchRules", before, after);
    }
    if requirements(old) != requirements(new) {
        changes.add(
            REQUIREMENTS_CHANGED,
            &below(path, "conditionalRequirements"),
            "the required documents changed",
        );
    }
}

/// The JSON with every list sorted, for parts in which order has no meaning.
fn unordered(mut value: Value) -> Value {
    match &mut value {
        Value::Array(elements) => {
            elements.iter_mut().for_each(|element| *element = unordered(element.take()));
            elements.sort_by_cached_key(Value::to_string);
        }
        Value::Object(members) => {
            members.values_mut().for_each(|member| *member = unordered(member.take()))
        }
        _ => {}
    }
    value
}

/// Of two mappings to one field the first counts, so only their order is kept.
fn sources(entity: &EntityType) -> Vec<Value> {
    let enabled = entity.data_sources.iter().filter(|source| source.enabled);
    let each = enabled.map(|source| {
        let mut mappings: Vec<_> = source
            .field_mappings
            .iter()
            .map(|it| {
                (
                    &it.target_field,
                    &it.source_field,
                    it.is_match_only,
                    &it.followed_by,
                    unordered(json!(it.match_fields)),
                )
            })
            .collect();
        mappings.sort_by_key(|mapping| mapping.0);
        json!([
            source.doc_type_id,
            source.can_create_entity,
            source.is_shared,
            source.is_distinct,
            source.is_mapped_only,
            source.is_incidental,
            source.is_list_only,
            mappings
        ])
    });
    each.collect()
}

fn matching(entity: &EntityType) -> (Vec<Value>, Value) {
    let rule = |rule: &MatchRule| {
        let mut nameless = rule.clone();
        nameless.name.clear();
        unordered(json!(nameless))
    };
    (entity.match_rules.iter().map(rule).collect(), unordered(json!(entity.distinct_on)))
}

fn requirements(entity: &EntityType) -> Value {
    let required = entity.data_sources.iter().filter(|source| source.enabled && source.is_required);
    let required: BTreeSet<_> = required.map(|source| &source.doc_type_id).collect();
    let conditional: Vec<_> =
        entity.conditional_requirements.iter().filter(|it| it.enabled).collect();
    unordered(
        json!({"optional": entity.is_optional, "required": required, "conditional": conditional}),
    )
}
