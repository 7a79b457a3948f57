//! A config, compiled for resolving. It stands apart from the resolver so that `lint` can ask the
//! same model which sources can be linked, without the linking itself.
//!
//! This crate is a part of `docschema`. It is not stable.
#![expect(
    missing_docs,
    reason = "the parts mirror the keys of a config, which the specification describes"
)]

mod birth;
pub mod checks;
mod needs;
mod rules;
mod source;

use docschema_spec::shape::Shape;
use docschema_spec::{Config, EntityType, ErrorKind, Fault, Kind};
use docschema_values::Text;
use docschema_values::compare::Comparison;
use docschema_values::number::rounding_step;
pub use needs::{ConditionModel, NeedModel, Scope};
pub use rules::{Footing, RuleModel, Test};
pub use source::{Chain, Reading, SourceModel};

pub struct Model {
    pub id: Text,
    pub version: Option<Text>,
    pub digest: Option<Text>,
    /// In the config's order, which is the validator's.
    pub documents: Vec<DocumentModel>,
    /// In display order.
    pub entities: Vec<EntityModel>,
    pub conditions: Vec<ConditionModel>,
    pub checks: Vec<checks::CheckModel>,
    /// The rounding step of the currency that the checks' tolerances are in.
    pub usual_step: u32,
}

pub struct DocumentModel {
    pub id: Text,
    pub shape: Shape,
    encoded_births: Vec<[String; 2]>,
    /// Entity type and source.
    pub sources: Vec<(usize, usize)>,
    pub conditions: Vec<usize>,
    /// The paths that checks read. The `field` of each is its position here.
    pub probes: Vec<Reading>,
}

pub struct EntityModel {
    pub id: Text,
    pub name: Text,
    pub is_optional: bool,
    /// In report order.
    pub fields: Vec<FieldModel>,
    pub names: Names,
    pub rules: Vec<RuleModel>,
    pub distinct_on: Vec<Test>,
    /// The fields that print or encode its date of birth, where another date is another entity.
    pub birth_fields: Vec<usize>,
    pub sources: Vec<SourceModel>,
    pub needs: Vec<NeedModel>,
}

pub struct FieldModel {
    pub name: Text,
    pub kind: Option<Kind>,
    pub comparison: Comparison,
    /// Two different verified values of it are two entities.
    pub is_unique_identifier: bool,
    /// A value of it can make a rule hold.
    pub can_link: bool,
}

/// The fields that hold a person's name.
#[derive(Debug, Clone, Copy, Default)]
pub struct Names {
    /// The given and the family name, if the entity has both.
    pub parts: Option<(usize, usize)>,
    pub full: Option<usize>,
}

impl Names {
    #[inline]
    pub fn has_part(self, field: usize) -> bool {
        self.parts.is_some_and(|(given, family)| field == given || field == family)
    }
}

/// One holder can have several of these, so a second one is a conflict and not a second entity.
const REPEATABLE_SCHEMES: &str = "iban bic us.rtn gb.sortcode be.eid pt.cc nl.identiteitskaartnummer in.gstin in.tan in.ifsc \
    au.bsb nz.account mx.clabe sa.cr br.cnpj";

impl Model {
    pub fn compile(config: &Config) -> Result<Self, Fault> {
        let mut model = Self::without_checks(config)?;
        for check in &config.checks {
            let compiled = checks::compile(check, &mut model);
            model.checks.push(compiled.map_err(|cause| {
                Fault::new(ErrorKind::BadDefinition, cause)
                    .at(format!("the check `{}`", check.code))
            })?);
        }
        for (at, condition) in model.conditions.iter().enumerate() {
            model.documents[condition.document].conditions.push(at);
        }
        for (entity, compiled) in model.entities.iter().enumerate() {
            for (at, source) in compiled.sources.iter().enumerate() {
                model.documents[source.document].sources.push((entity, at));
            }
        }
        source::mark_shared_roles(&mut model.entities);
        model.entities.iter_mut().for_each(source::add_holders);
        Ok(model)
    }

    fn without_checks(config: &Config) -> Result<Self, Fault> {
        let mut model = Self {
            id: config.id.as_str().into(),
            version: config.version.as_deref().map(Into::into),
            digest: config.digest.as_deref().map(Into::into),
            documents: document_models(config),
            entities: Vec::new(),
            conditions: Vec::new(),
            checks: Vec::new(),
            usual_step: config
                .locale
                .clone()
                .unwrap_or_default()
                .completed()
                .currency
                .as_deref()
                .map_or(1, rounding_step),
        };
        let mut types: Vec<&EntityType> = config.entity_types.iter().collect();
        types.sort_by_key(|entity| entity.display_order);
        for entity in types {
            let compiled = EntityModel::compile(entity, &model.documents, &mut model.conditions);
            model.entities.push(
                compiled
                    .map_err(|cause| Fault::new(ErrorKind::BadDefinition, cause).at(&entity.id))?,
            );
        }
        Ok(model)
    }
}

fn document_models(config: &Config) -> Vec<DocumentModel> {
    let model = |document: &docschema_spec::DocumentType| DocumentModel {
        id: document.id.as_str().into(),
        shape: Shape::of(document, &config.locale_of(document)),
        encoded_births: birth::encoded_births(document),
        sources: Vec::new(),
        conditions: Vec::new(),
        probes: Vec::new(),
    };
    config.document_types.iter().map(model).collect()
}

fn position_of(documents: &[DocumentModel], id: &str) -> Result<usize, String> {
    let found = documents.iter().position(|document| document.id == id);
    found.ok_or_else(|| format!("the config has no document type `{id}`"))
}

impl EntityModel {
    fn compile(
        entity: &EntityType,
        documents: &[DocumentModel],
        conditions: &mut Vec<ConditionModel>,
    ) -> Result<Self, String> {
        let (rules, distinct_on) = entity.effective_rules();
        let enabled = || entity.data_sources.iter().filter(|source| source.enabled);
        let tested = rules.iter().flat_map(|rule| rule.fields()).chain(&distinct_on);
        let tested: Vec<&str> = tested.map(|item| item.field.as_str()).collect();
        let required = entity.conditional_requirements.iter().flat_map(|need| &need.match_fields);
        let required = || required.clone().map(|item| item.field.as_str());
        let targets = enabled().flat_map(|source| &source.field_mappings);
        let mut fields: Vec<FieldModel> = Vec::new();
        let all_names = entity.field_order.iter().map(String::as_str);
        let all_names = all_names.chain(targets.map(|mapping| mapping.target_field.as_str()));
        for name in all_names.chain(tested.iter().copied()).chain(required()) {
            if !fields.iter().any(|field| field.name == name) {
                let (kind, comparison) = (None, Comparison::Text);
                fields.push(FieldModel {
                    name: name.into(),
                    kind,
                    comparison,
                    is_unique_identifier: false,
                    can_link: false,
                });
            }
        }
        let unmapped: Vec<&str> = tested.iter().copied().chain(required()).collect();
        let sources =
            enabled().map(|source| SourceModel::compile(source, &unmapped, &fields, documents));
        let sources: Vec<SourceModel> = sources.collect::<Result<_, _>>()?;
        for source in &sources {
            for reading in source.readings() {
                let shape = documents[source.document].shape.at(&reading.steps.join("."));
                shape.into_iter().for_each(|shape| fields[reading.field].learn(shape.element()));
            }
        }
        let of_kind = |kind| fields.iter().position(|field| field.kind == Some(kind));
        // With several, the one that the rules name is the entity's own name.
        let named = |kind| {
            let is_it = |field: &FieldModel| {
                field.kind == Some(kind) && tested.contains(&field.name.as_str())
            };
            fields.iter().position(is_it).or(of_kind(kind))
        };
        let names = Names {
            parts: named(Kind::GivenName).zip(named(Kind::FamilyName)),
            full: named(Kind::FullName),
        };
        let rules = rules.iter().map(|rule| RuleModel::compile(rule, &fields, names));
        let mut compiled = Self {
            id: entity.id.as_str().into(),
            name: entity.name.as_str().into(),
            is_optional: entity.is_optional,
            names,
            rules: rules.collect::<Result<_, _>>()?,
            distinct_on: Test::compile_all(&distinct_on, &fields)?,
            fields,
            sources,
            birth_fields: Vec::new(),
            needs: Vec::new(),
        };
        compiled.birth_fields = birth::fields(&compiled, documents);
        for field in 0..compiled.fields.len() {
            compiled.fields[field].can_link = compiled.can_link_on(field);
        }
        needs::compile(entity, &mut compiled, documents, conditions)?;
        Ok(compiled)
    }

    /// The first source whose mentions in this document type can join an entity.
    pub fn source_of(&self, document: usize) -> Option<usize> {
        self.sources.iter().position(|source| source.document == document && !source.is_evidence)
    }

    /// A supplier's VAT number is on each of its invoices, and does not make them one invoice.
    pub fn identifies_alone(&self, field: usize) -> bool {
        self.rules.iter().any(|rule| rule.can_hold(|test| test.field == field))
    }

    fn can_link_on(&self, field: usize) -> bool {
        let is_tested = |field| {
            self.rules
                .iter()
                .any(|rule| rule.all.iter().chain(&rule.of).any(|it| it.field == field))
        };
        let (given, family) = self.names.parts.unzip();
        is_tested(field)
            || (self.names.full == Some(field) && given.into_iter().chain(family).any(is_tested))
            || (self.names.has_part(field) && self.names.full.is_some_and(is_tested))
    }
}

impl FieldModel {
    /// The first source that knows more of a field than that it is text decides what it is.
    fn learn(&mut self, shape: &Shape) {
        let is_numeric = shape.types.is_numeric() && !shape.types.string;
        let kind = shape.info.kind.or(is_numeric.then_some(Kind::Number));
        if self.kind.is_none_or(|own| own == Kind::Text) && kind.is_some() {
            self.kind = kind;
            self.comparison = Comparison::of(kind, is_numeric);
        }
        if let Some(scheme) = shape.info.scheme.as_deref() {
            self.comparison = Comparison::Identifier;
            self.is_unique_identifier |= !(REPEATABLE_SCHEMES.split(' ').any(|it| it == scheme)
                || scheme.starts_with("mrz"));
        }
    }
}

/// For each enabled source of an entity type, whether some rule can ever link its mentions. `None`
/// when the entity type names a document type or a field that does not exist.
pub fn linkable_sources(config: &Config, entity: &EntityType) -> Option<Vec<bool>> {
    let model = EntityModel::compile(entity, &document_models(config), &mut Vec::new()).ok()?;
    let sources: Vec<&SourceModel> =
        model.sources.iter().filter(|source| !source.is_evidence).collect();
    let reads = |source: &SourceModel, field: usize| {
        let has = |field| source.readings().any(|reading| reading.field == field);
        let has_parts = model.names.parts.is_some_and(|(given, family)| has(given) && has(family));
        has(field)
            || (model.names.has_part(field) && model.names.full.is_some_and(has))
            || (model.names.full == Some(field) && has_parts)
    };
    let can_link = |a: &SourceModel, b: &SourceModel| {
        let is_shared = |test: &&Test| reads(a, test.field) && reads(b, test.field);
        model.rules.iter().any(|rule| rule.can_hold(is_shared))
    };
    // A source that creates can at least link to another document of its own type.
    let partners = |own: &SourceModel| {
        sources
            .iter()
            .any(|other| (own.creates || !std::ptr::eq(own, *other)) && can_link(own, other))
    };
    Some(sources.iter().map(|source| model.rules.is_empty() || partners(source)).collect())
}
