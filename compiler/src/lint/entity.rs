//! Problems in entity types: their sources, match rules and requirements.

use std::collections::{BTreeSet, HashMap};

use docschema_entities::linkable_sources;
use docschema_spec::shape::{Shape, join};
use docschema_spec::{Config, EntityType, MatchField};

use super::{
    BAD_MATCH_RULE, BAD_THRESHOLD, Lints, NEVER_CREATED, UNFED_FIELD, UNKNOWN_DOCUMENT_TYPE,
    UNKNOWN_FIELD, UNLINKABLE_SOURCE, conditions, document, hint_among,
};

/// The config's document types, by id.
pub(super) struct Shapes<'a>(HashMap<&'a str, Shape>);

impl<'a> Shapes<'a> {
    pub(super) fn of(config: &'a Config) -> Self {
        let documents = config.document_types.iter().rev();
        Self(documents.map(|it| (it.id.as_str(), Shape::of(it, &config.locale_of(it)))).collect())
    }

    /// The shape of a document type; if there is none, that is reported.
    pub(super) fn get(&self, path: &str, id: &str, lints: &mut Lints) -> Option<&Shape> {
        let found = self.0.get(id);
        if found.is_none() {
            let hint = hint_among(id, self.0.keys().copied(), "add it to documentTypes");
            lints.add(
                UNKNOWN_DOCUMENT_TYPE,
                path,
                format!("the config has no document type `{id}`"),
                hint,
            );
        }
        found
    }
}

pub(super) fn lint_all(config: &Config, shapes: &Shapes<'_>, lints: &mut Lints) {
    for (at, entity) in config.entity_types.iter().enumerate() {
        let path = format!("/entityTypes/{at}");
        lints.id(&path, &entity.id, "entity-");
        lint_sources(&path, entity, shapes, lints);
        lint_matching(&path, entity, shapes, lints);
        lint_requirements(&path, entity, shapes, lints);
        lint_links(&path, config, entity, shapes, lints);
    }
}

fn lint_sources(path: &str, entity: &EntityType, shapes: &Shapes<'_>, lints: &mut Lints) {
    for (at, source) in entity.data_sources.iter().enumerate() {
        let (path, id) = (format!("{path}/dataSources/{at}"), &source.doc_type_id);
        let Some(shape) = shapes.get(&format!("{path}/docTypeId"), id, lints) else { continue };
        for (at, mapping) in source
            .field_mappings
            .iter()
            .enumerate()
            .filter(|(_, it)| !shape.may_have(&it.source_field))
        {
            document::field(
                &format!("{path}/fieldMappings/{at}/sourceField"),
                shape,
                &mapping.source_field,
                id,
                lints,
            );
        }
        for (at, mapping) in source.field_mappings.iter().enumerate() {
            let parent = mapping.source_field.rsplit_once('.').map_or("", |it| it.0);
            if let Some(middle) = mapping
                .followed_by
                .as_ref()
                .map(|key| join(parent, key))
                .filter(|it| !shape.may_have(it))
            {
                document::field(
                    &format!("{path}/fieldMappings/{at}/followedBy"),
                    shape,
                    &middle,
                    id,
                    lints,
                );
            }
        }
    }
    if !entity.data_sources.iter().any(|source| source.enabled && source.can_create_entity) {
        let hint = "set canCreateEntity on a source that names it";
        lints.add(NEVER_CREATED, path, format!("no enabled source can create {}", entity.id), hint);
    }
}

fn lint_matching(path: &str, entity: &EntityType, shapes: &Shapes<'_>, lints: &mut Lints) {
    let mappings = entity.data_sources.iter().flat_map(|source| &source.field_mappings);
    let fed: BTreeSet<&str> = mappings.map(|mapping| mapping.target_field.as_str()).collect();
    // A match field that no source maps is read from a document field of its name.
    let types = entity
        .data_sources
        .iter()
        .map(|it| &it.doc_type_id)
        .chain(entity.conditional_requirements.iter().map(|it| &it.doc_type_id));
    let readable = types.filter_map(|id| shapes.0.get(id.as_str())).flat_map(Shape::fields);
    let readable: BTreeSet<&str> =
        readable.map(|(_, field)| field.name.as_str()).chain(fed.iter().copied()).collect();
    let mut lists: Vec<(String, &[MatchField])> =
        vec![(format!("{path}/distinctOn"), &entity.distinct_on)];
    for (at, rule) in entity.match_rules.iter().enumerate() {
        let path = format!("{path}/matchRules/{at}");
        if rule.fields().next().is_none()
            || rule.at_least.is_some_and(|least| least > rule.of.len())
        {
            lints.add(
                BAD_MATCH_RULE,
                &path,
                "the rule can never hold",
                "give it fields, and no more in atLeast than in `of`",
            );
        }
        lists.extend(
            [("all", &rule.all), ("ifPresent", &rule.if_present), ("of", &rule.of)]
                .map(|(key, list)| (format!("{path}/{key}"), &list[..])),
        );
    }
    for (at, source) in entity.data_sources.iter().enumerate() {
        let place =
            |mapping| format!("{path}/dataSources/{at}/fieldMappings/{mapping}/matchFields");
        lists.extend(
            source
                .field_mappings
                .iter()
                .enumerate()
                .map(|(mapping, it)| (place(mapping), &it.match_fields[..])),
        );
    }
    let requirements = entity.conditional_requirements.iter().enumerate();
    lists.extend(requirements.map(|(at, it)| {
        (format!("{path}/conditionalRequirements/{at}/matchFields"), &it.match_fields[..])
    }));
    // A v1 file repeats one list on every mapping, and one cause gives one lint.
    let mut seen: Vec<&MatchField> = Vec::new();
    for (path, at, item) in lists
        .iter()
        .flat_map(|(path, list)| list.iter().enumerate().map(move |(at, it)| (path, at, it)))
    {
        if seen.contains(&item) {
            continue;
        }
        seen.push(item);
        let (name, threshold) = (item.field.as_str(), item.fuzzy_threshold);
        if !(0.0..=1.0).contains(&threshold) {
            let message = format!("the threshold {threshold} of `{name}` is not between 0 and 1");
            lints.add(
                BAD_THRESHOLD,
                &format!("{path}/{at}/fuzzyThreshold"),
                message,
                "0 is exact, and 0.2 allows one edit in five characters",
            );
        }
        if !readable.contains(name) {
            let hint = hint_among(name, fed.iter().copied(), "map a document's field to it");
            lints.add(
                UNKNOWN_FIELD,
                &format!("{path}/{at}/field"),
                format!("no source gives {} a field `{name}`", entity.id),
                hint,
            );
        }
    }
    for (at, name) in
        entity.field_order.iter().enumerate().filter(|(_, name)| !fed.contains(name.as_str()))
    {
        let hint =
            hint_among(name, fed.iter().copied(), "map a document's field to it, or remove it");
        lints.add(
            UNFED_FIELD,
            &format!("{path}/fieldOrder/{at}"),
            format!("no source gives {} a field `{name}`", entity.id),
            hint,
        );
    }
}

fn lint_requirements(path: &str, entity: &EntityType, shapes: &Shapes<'_>, lints: &mut Lints) {
    for (at, requirement) in entity.conditional_requirements.iter().enumerate() {
        let path = format!("{path}/conditionalRequirements/{at}");
        shapes.get(&format!("{path}/docTypeId"), &requirement.doc_type_id, lints);
        for (at, id) in requirement.alternatives.iter().enumerate() {
            shapes.get(&format!("{path}/alternatives/{at}"), id, lints);
        }
        for (key, list) in
            [("conditions", &requirement.conditions), ("unless", &requirement.unless)]
        {
            for (at, condition) in list.iter().enumerate() {
                conditions::lint(&format!("{path}/{key}/{at}"), condition, shapes, lints);
            }
        }
    }
}

/// Asks the resolver itself which sources it can link, leaving out what has been reported.
fn lint_links(
    path: &str,
    config: &Config,
    entity: &EntityType,
    shapes: &Shapes<'_>,
    lints: &mut Lints,
) {
    let mut sound = entity.clone();
    sound.conditional_requirements.clear();
    (sound.match_rules, sound.distinct_on) = (entity.effective_rules().0, Vec::new());
    for rule in &mut sound.match_rules {
        let items = rule.all.iter_mut().chain(&mut rule.if_present).chain(&mut rule.of);
        items.for_each(|item| item.fuzzy_threshold = 0.0);
    }
    for source in &mut sound.data_sources {
        let shape = shapes.0.get(source.doc_type_id.as_str());
        source.enabled &= shape.is_some();
        source
            .field_mappings
            .retain(|it| shape.is_some_and(|shape| shape.may_have(&it.source_field)));
    }
    let enabled = sound.data_sources.iter().enumerate().filter(|(_, source)| source.enabled);
    let verdicts = enabled.zip(linkable_sources(config, &sound).unwrap_or_default());
    for ((at, source), _) in
        verdicts.filter(|((at, it), is_linkable)| !is_linkable && **it == entity.data_sources[*at])
    {
        let message = format!(
            "{} gives no field by which it could be linked to {}",
            source.doc_type_id, entity.id
        );
        let hint =
            "map a match field; as it is, it joins a folder's only such entity or goes to review";
        lints.add(UNLINKABLE_SOURCE, &format!("{path}/dataSources/{at}"), message, hint);
    }
}
