use crate::shape::join;
use crate::{
    Condition, DataSource, EntityType, FieldMapping, MatchField, MatchRule, Operator, Requirement,
};

/// A field whose values must be the same, once case, accents and punctuation are folded.
pub fn exact(field: &str) -> MatchField {
    fuzzy(field, 0.0)
}

/// A field whose values may differ by `threshold` edits for each character of the longer.
pub fn fuzzy(field: &str, threshold: f64) -> MatchField {
    MatchField { field: field.into(), fuzzy_threshold: threshold, ..MatchField::default() }
}

/// An identifier that must be the same and pass its scheme.
pub fn valid(field: &str) -> MatchField {
    MatchField { valid_only: true, ..exact(field) }
}

/// The definition of a match rule.
#[derive(Debug, Clone)]
#[must_use]
pub struct Matching(MatchRule);

/// Starts a match rule. Reports quote `name` as the reason for a link.
pub fn match_rule(name: &str) -> Matching {
    Matching(MatchRule { name: name.into(), ..MatchRule::default() })
}

impl Matching {
    /// Every one of these must agree.
    pub fn all(mut self, fields: impl IntoIterator<Item = MatchField>) -> Self {
        self.0.all.extend(fields);
        self
    }

    /// None of these may disagree.
    pub fn if_present(mut self, fields: impl IntoIterator<Item = MatchField>) -> Self {
        self.0.if_present.extend(fields);
        self
    }

    /// At least `count` of these must agree.
    pub fn at_least(mut self, count: usize, of: impl IntoIterator<Item = MatchField>) -> Self {
        self.0.at_least = Some(count);
        self.0.of.extend(of);
        self
    }

    /// Lets a link by this rule stand in spite of [`Entity::distinct_on`].
    pub fn decisive(mut self) -> Self {
        self.0.is_decisive = true;
        self
    }
}

/// The definition of a data source.
#[derive(Debug, Clone)]
#[must_use]
pub struct Source {
    source: DataSource,
    prefix: String,
}

/// Starts a data source that reads documents of this type.
pub fn source(doc_type_id: &str) -> Source {
    let source = DataSource {
        doc_type_id: doc_type_id.into(),
        enabled: true,
        is_required: false,
        can_create_entity: false,
        is_shared: false,
        is_distinct: false,
        is_mapped_only: false,
        is_list_only: false,
        is_incidental: false,
        field_mappings: Vec::new(),
    };
    Source { source, prefix: String::new() }
}

impl Source {
    /// Every entity needs such a document.
    pub fn required(mut self) -> Self {
        self.source.is_required = true;
        self
    }

    /// A mention from this source is enough for an entity to exist.
    pub fn creates(mut self) -> Self {
        self.source.can_create_entity = true;
        self
    }

    /// A mention that fits several entities equally well belongs to them all.
    pub fn shared(mut self) -> Self {
        self.source.is_shared = true;
        self
    }

    /// The document names each entity once, so two mentions that differ are two entities.
    pub fn distinct(mut self) -> Self {
        self.source.is_distinct = true;
        self
    }

    /// No match field is read from beside the mapped ones, where it would be somebody else's.
    pub fn mapped_only(mut self) -> Self {
        self.source.is_mapped_only = true;
        self
    }

    /// Only the elements of its lists are mentions, so empty lists give none.
    pub fn list_only(mut self) -> Self {
        self.source.is_list_only = true;
        self
    }

    /// The document only names the entity in passing, and is not its own paper. There is such a
    /// mention only where the first mapped field has a value.
    pub fn incidental(mut self) -> Self {
        self.source.is_incidental = true;
        self
    }

    /// Reads the fields that follow from this list or object; `""` returns to the top.
    pub fn within(mut self, path: &str) -> Self {
        self.prefix = path.into();
        self
    }

    /// Feeds entity fields from the document fields of the same names.
    pub fn copy<'a>(self, names: impl IntoIterator<Item = &'a str>) -> Self {
        names.into_iter().fold(self, |source, name| source.map(name, name))
    }

    /// Feeds the entity field `target` from the document field `path`.
    pub fn map(mut self, path: &str, target: &str) -> Self {
        self.source.field_mappings.push(FieldMapping {
            source_field: join(&self.prefix, path),
            target_field: target.into(),
            is_match_only: false,
            followed_by: None,
            match_fields: Vec::new(),
        });
        self
    }

    /// As [`Source::map`], for a value that serves only for matching and is not reported.
    pub fn match_on(self, path: &str, target: &str) -> Self {
        self.map(path, target).with_last(|mapping| mapping.is_match_only = true)
    }

    /// Has the given name that was mapped last go on with the middle names in this field beside it.
    pub fn followed_by(self, key: &str) -> Self {
        self.with_last(|mapping| mapping.followed_by = Some(key.into()))
    }

    fn with_last(mut self, change: impl FnMut(&mut FieldMapping)) -> Self {
        self.source.field_mappings.last_mut().into_iter().for_each(change);
        self
    }
}

impl From<Source> for DataSource {
    fn from(source: Source) -> Self {
        source.source
    }
}

/// A document field that a condition is about to test.
#[derive(Debug, Clone)]
#[must_use]
pub struct ConditionOn {
    doc_type_id: String,
    path: String,
}

/// Starts a condition on one field of one document type.
pub fn field_of(doc_type_id: &str, path: &str) -> ConditionOn {
    ConditionOn { doc_type_id: doc_type_id.into(), path: path.into() }
}

impl ConditionOn {
    /// The value is exactly `value`.
    pub fn equals(self, value: &str) -> Condition {
        self.test(Operator::Equals, Some(value))
    }

    /// The value contains `part`, in any case.
    pub fn contains(self, part: &str) -> Condition {
        self.test(Operator::Contains, Some(part))
    }

    /// The value is present and not empty.
    pub fn exists(self) -> Condition {
        self.test(Operator::Exists, None)
    }

    /// The value is a number, and no greater than `limit`.
    pub fn at_most(self, limit: f64) -> Condition {
        self.test(Operator::AtMost, Some(&limit.to_string()))
    }

    fn test(self, operator: Operator, value: Option<&str>) -> Condition {
        let value = value.map(Into::into);
        Condition { source_doc_type_id: self.doc_type_id, field: self.path, operator, value }
    }
}

/// The definition of a requirement.
#[derive(Debug, Clone)]
#[must_use]
pub struct Need {
    requirement: Requirement,
    is_own: bool,
}

/// Starts a requirement for a document of this type, anywhere in the folder.
pub fn requirement(doc_type_id: &str) -> Need {
    let requirement = Requirement {
        doc_type_id: doc_type_id.into(),
        alternatives: Vec::new(),
        enabled: true,
        match_fields: Vec::new(),
        conditions: Vec::new(),
        unless: Vec::new(),
    };
    Need { requirement, is_own: false }
}

impl Need {
    /// A document of this type does just as well.
    pub fn or(mut self, doc_type_id: &str) -> Self {
        self.requirement.alternatives.push(doc_type_id.into());
        self
    }

    /// The document must be linked to the entity itself.
    pub fn own(mut self) -> Self {
        self.is_own = true;
        self
    }

    /// Adds a condition. Any one is enough; with none the document is always needed.
    pub fn when(mut self, condition: Condition) -> Self {
        self.requirement.conditions.push(condition);
        self
    }

    /// Adds an exception: when it holds, the document's absence is no gap.
    pub fn unless(mut self, condition: Condition) -> Self {
        self.requirement.unless.push(condition);
        self
    }
}

/// The definition of an entity type.
#[derive(Debug, Clone)]
#[must_use]
pub struct Entity {
    entity: EntityType,
    match_fields: Vec<MatchField>,
    needs: Vec<Need>,
}

/// Starts an entity type. `id` begins with `entity-`.
pub fn entity(id: &str, name: impl Into<String>) -> Entity {
    let entity = EntityType { id: id.into(), name: name.into(), ..EntityType::default() };
    Entity { entity, match_fields: Vec::new(), needs: Vec::new() }
}

impl Entity {
    /// Sets the icon's name and the `#rrggbb` colour for user interfaces.
    pub fn look(mut self, icon: &str, color: &str) -> Self {
        (self.entity.icon, self.entity.color) = (Some(icon.into()), Some(color.into()));
        self
    }

    /// Lets a folder be complete without any entity of this type.
    pub fn optional(mut self) -> Self {
        self.entity.is_optional = true;
        self
    }

    /// Sets the fields that are reported first.
    pub fn field_order<'a>(mut self, names: impl IntoIterator<Item = &'a str>) -> Self {
        self.entity.field_order = names.into_iter().map(Into::into).collect();
        self
    }

    /// Sets the DocSchema v1 `matchFields` of every mapping. They decide the matching when there
    /// is no [`Entity::rule`], and otherwise serve readers that know only v1.
    pub fn match_fields(mut self, fields: impl IntoIterator<Item = MatchField>) -> Self {
        self.match_fields = fields.into_iter().collect();
        self
    }

    /// Adds a match rule, weaker than those before it.
    pub fn rule(mut self, rule: Matching) -> Self {
        self.entity.match_rules.push(rule.0);
        self
    }

    /// Names fields on which one entity never disagrees with itself.
    pub fn distinct_on(mut self, fields: impl IntoIterator<Item = MatchField>) -> Self {
        self.entity.distinct_on.extend(fields);
        self
    }

    /// Adds a data source, less trusted than those before it.
    pub fn source(mut self, source: Source) -> Self {
        self.entity.data_sources.push(source.source);
        self
    }

    /// Adds a requirement.
    pub fn require(mut self, need: Need) -> Self {
        self.needs.push(need);
        self
    }

    pub(super) fn build(self, display_order: i64) -> EntityType {
        let mut entity = EntityType { display_order, ..self.entity };
        let mut match_fields = self.match_fields;
        if let (true, Some(rule)) = (match_fields.is_empty(), entity.match_rules.first()) {
            let fields = rule.all.iter().chain(&rule.of);
            match_fields = fields.map(|item| fuzzy(&item.field, item.fuzzy_threshold)).collect();
        }
        let mappings = entity.data_sources.iter_mut().flat_map(|each| &mut each.field_mappings);
        mappings.for_each(|mapping| mapping.match_fields.clone_from(&match_fields));
        for Need { mut requirement, is_own } in self.needs {
            if is_own {
                requirement.match_fields.clone_from(&match_fields);
            }
            entity.conditional_requirements.push(requirement);
        }
        entity
    }
}
