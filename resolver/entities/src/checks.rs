//! A config's folder checks, with their document types, paths and conditions looked up.

use docschema_spec::shape::Shape;
use docschema_spec::{Condition, FolderCheck, Operand, Period, Relation, Severity};
use docschema_values::compare::Comparison;
use docschema_values::{Text, fold, sum};
use rust_decimal::Decimal;

use crate::source::pointer;
use crate::{ConditionModel, Model, Reading, position_of};

/// Each set of these that some paper has is compared on its own.
const MAX_IF_PRESENT: usize = 10;

pub struct CheckModel {
    pub code: Text,
    pub severity: Severity,
    pub entity: Option<usize>,
    pub when: Vec<usize>,
    pub unless: Vec<usize>,
    pub ways: Vec<Way>,
}

/// One relation.
pub struct Way {
    /// The lists of operands, in the order of [`Relation::operands`].
    pub sides: Vec<Vec<OperandModel>>,
    pub demand: Demand,
}

/// What a relation says besides its operands.
pub enum Demand {
    DateOrder {
        within: Option<Period>,
        is_any_enough: bool,
    },
    Sum(Tolerance),
    Agree {
        threshold: f64,
        is_paired: bool,
    },
    /// Each choice, and its folded form.
    OneOf {
        choices: Vec<[String; 2]>,
    },
    Unique,
    NoGap {
        within: Period,
    },
    About {
        entities: Vec<usize>,
    },
    Identified {
        by: Vec<usize>,
    },
}

pub struct Tolerance {
    pub fixed: Decimal,
    pub per_item: Decimal,
    pub percent: Decimal,
}

pub struct OperandModel {
    pub document: usize,
    /// Its path, and the others below, among the probes of its document type.
    pub probe: u32,
    pub latest_by: Option<u32>,
    pub currency: Option<u32>,
    /// The dotted path, and the pointer that it has outside lists.
    pub field: Text,
    pub pointer: Text,
    pub is_in_list: bool,
    pub comparison: Comparison,
    pub is_optional: bool,
    pub is_incidental: bool,
    pub when: Vec<usize>,
    pub unless: Vec<usize>,
    pub once_per: Option<usize>,
}

/// What an operand's field must hold.
#[derive(Clone, Copy)]
enum Wanted {
    Date,
    Number,
    Value,
}

pub(crate) fn compile(check: &FolderCheck, model: &mut Model) -> Result<CheckModel, String> {
    let entity = check.for_each.as_deref().map(|id| entity_at(model, id)).transpose()?;
    let ways =
        check.relations().map(|relation| way(relation, entity, model)).collect::<Result<_, _>>()?;
    Ok(CheckModel {
        code: check.code.as_str().into(),
        severity: check.severity,
        entity,
        when: conditions(&check.when, model)?,
        unless: conditions(&check.unless, model)?,
        ways,
    })
}

/// What is wrong with each check, by its position. Nothing where the entity types are at fault.
pub fn problems(config: &docschema_spec::Config) -> Vec<(usize, String)> {
    let Ok(mut model) = Model::without_checks(config) else { return Vec::new() };
    let problem = |(at, check)| Some((at, compile(check, &mut model).err()?));
    config.checks.iter().enumerate().filter_map(problem).collect()
}

fn entity_at(model: &Model, id: &str) -> Result<usize, String> {
    let found = model.entities.iter().position(|entity| entity.id == id);
    found.ok_or_else(|| format!("the config has no entity type `{id}`"))
}

/// Checks often share a condition, which is then tested once on each document.
fn conditions(all: &[Condition], model: &mut Model) -> Result<Vec<usize>, String> {
    let position = |condition| {
        let compiled = ConditionModel::compile(condition, &model.documents)?;
        Ok(model.conditions.iter().position(|it| *it == compiled).unwrap_or_else(|| {
            model.conditions.push(compiled);
            model.conditions.len() - 1
        }))
    };
    all.iter().map(position).collect()
}

fn way(relation: &Relation, entity: Option<usize>, model: &mut Model) -> Result<Way, String> {
    let wanted = match relation {
        Relation::DateOrder { .. } | Relation::NoGap { .. } => Wanted::Date,
        Relation::Sum { .. } => Wanted::Number,
        _ => Wanted::Value,
    };
    let mut sides = Vec::new();
    for (_, operands) in relation.operands() {
        sides.push(
            operands.iter().map(|it| operand(it, wanted, model)).collect::<Result<Vec<_>, _>>()?,
        );
    }
    let all = || sides.iter().flatten();
    let is_source = |entity: usize, it: &OperandModel| {
        model.entities[entity].sources.iter().any(|source| source.document == it.document)
    };
    // The paper of a requirement that needs no own one is the entity's too.
    let is_paper = |entity: usize, it: &OperandModel| {
        is_source(entity, it)
            || model.entities[entity].needs.iter().any(|need| need.documents.contains(&it.document))
    };
    if let Some((entity, stray)) =
        entity.and_then(|of| Some((of, all().find(|it| !is_paper(of, it))?)))
    {
        let (paper, entity) = (&model.documents[stray.document].id, &model.entities[entity].id);
        return Err(format!("{paper} is neither a source nor a requirement of {entity}"));
    }
    let is_dating = matches!(relation, Relation::DateOrder { .. });
    if sides[0].is_empty() && !(is_dating && all().next().is_some()) {
        return Err(format!("it has nothing under `{}`", relation.operands()[0].0));
    }
    let demand = demand(relation, &sides, entity, model)?;
    let named = match &demand {
        Demand::About { entities } => entities.clone(),
        Demand::Identified { .. } => (0..model.entities.len()).collect(),
        _ => return Ok(Way { sides, demand }),
    };
    let is_read = |it: &&OperandModel| {
        let sources = named.iter().flat_map(|&entity| &model.entities[entity].sources);
        let steps = &model.documents[it.document].probes[it.probe as usize].steps;
        sources
            .filter(|source| source.document == it.document)
            .flat_map(|source| source.readings())
            .any(|own| own.steps == *steps)
    };
    match all().find(|it| !is_read(it)) {
        Some(it) => Err(format!(
            "no source of the entity reads `{}` of {}",
            it.field, model.documents[it.document].id
        )),
        None => Ok(Way { sides, demand }),
    }
}

fn demand(
    relation: &Relation,
    sides: &[Vec<OperandModel>],
    entity: Option<usize>,
    model: &Model,
) -> Result<Demand, String> {
    let first = sides.iter().flatten().next().map(|it| it.document);
    Ok(match relation {
        &Relation::DateOrder { within, is_any_enough, .. } => {
            Demand::DateOrder { within, is_any_enough }
        }
        Relation::Sum { equals, at_most, .. } if equals.is_empty() == at_most.is_empty() => {
            return Err("a sum has either `equals` or `atMost`".into());
        }
        Relation::Sum { may_add, may_subtract, .. }
            if may_add.len() + may_subtract.len() >= sum::MAX_ADJUSTMENTS =>
        {
            return Err(format!(
                "mayAdd and maySubtract hold more than {} operands",
                sum::MAX_ADJUSTMENTS - 1
            ));
        }
        Relation::Sum { tolerance, tolerance_per_item, tolerance_percent, .. } => {
            Demand::Sum(Tolerance {
                fixed: sum::tolerance(*tolerance)?,
                per_item: sum::tolerance(*tolerance_per_item)?,
                percent: sum::tolerance(*tolerance_percent)?,
            })
        }
        Relation::Agree { fuzzy_threshold, .. } if !(0.0..=1.0).contains(fuzzy_threshold) => {
            return Err("its fuzzyThreshold is not between 0 and 1".into());
        }
        &Relation::Agree { fuzzy_threshold, is_paired, .. } => {
            Demand::Agree { threshold: fuzzy_threshold, is_paired }
        }
        Relation::OneOf { choices, .. } => {
            let fields = || {
                sides[0].iter().filter_map(|it| model.documents[it.document].shape.at(&it.field))
            };
            let may_be = |field: &Shape, choice: &String| {
                let listed = &field.element().choices;
                listed.is_empty()
                    || listed.iter().any(|it| {
                        it.as_str().is_none_or(|it| {
                            fold::words(it).concat() == fold::words(choice).concat()
                        })
                    })
            };
            let is_open = fields().count() < sides[0].len();
            match choices.iter().find(|choice| !is_open && !fields().any(|it| may_be(it, choice))) {
                Some(choice) => {
                    return Err(format!("`{choice}` is no choice of `{}`", sides[0][0].field));
                }
                None => Demand::OneOf {
                    choices: choices
                        .iter()
                        .map(|it| [it.clone(), fold::words(it).concat()])
                        .collect(),
                },
            }
        }
        Relation::Unique { .. } if sides.iter().flatten().any(|it| Some(it.document) != first) => {
            return Err("`unique` compares papers of one type".into());
        }
        Relation::Unique { if_present, .. } if if_present.len() > MAX_IF_PRESENT => {
            return Err(format!("`ifPresent` holds more than {MAX_IF_PRESENT} operands"));
        }
        Relation::Unique { .. } => Demand::Unique,
        &Relation::NoGap { within, .. } => Demand::NoGap { within },
        Relation::About { entity_type_ids, .. }
            if entity_type_ids.is_empty() == entity.is_none() =>
        {
            return Err("`about` has either `forEach` or `entityTypeIds`".into());
        }
        Relation::About { entity_type_ids, .. } => {
            let named = entity_type_ids.iter().map(|id| entity_at(model, id));
            Demand::About { entities: named.chain(entity.map(Ok)).collect::<Result<_, _>>()? }
        }
        Relation::Identified { by, .. } if by.is_empty() => {
            return Err("it has nothing under `by`".into());
        }
        Relation::Identified { by, .. } => Demand::Identified {
            by: by.iter().map(|id| position_of(&model.documents, id)).collect::<Result<_, _>>()?,
        },
        _ => return Err("this version does not know its `check`".into()),
    })
}

fn operand(operand: &Operand, wanted: Wanted, model: &mut Model) -> Result<OperandModel, String> {
    let (id, document) =
        (&operand.doc_type_id, position_of(&model.documents, &operand.doc_type_id)?);
    if let Some(other) =
        operand.when.iter().chain(&operand.unless).find(|it| it.source_doc_type_id != *id)
    {
        return Err(format!("a condition on a value of {id} reads {}", other.source_doc_type_id));
    }
    let own = probe(&operand.field, wanted, document, model)?;
    let mut beside = |path: &Option<String>, wanted| {
        path.as_ref().map(|it| probe(it, wanted, document, model)).transpose()
    };
    let (latest_by, currency) = (
        beside(&operand.latest_by, Wanted::Date)?,
        beside(&operand.currency_field, Wanted::Value)?,
    );
    let kind = &model.documents[document];
    let (reading, shape) =
        (&kind.probes[own as usize], kind.shape.at(&operand.field).map(Shape::element));
    let is_numeric = shape.is_some_and(|it| it.types.is_numeric() && !it.types.string);
    Ok(OperandModel {
        document,
        probe: own,
        latest_by,
        currency,
        field: operand.field.as_str().into(),
        pointer: pointer(&reading.steps),
        is_in_list: !reading.lists.is_empty(),
        comparison: Comparison::of(shape.and_then(|it| it.info.kind), is_numeric),
        is_optional: operand.is_optional,
        is_incidental: operand.is_incidental,
        when: conditions(&operand.when, model)?,
        unless: conditions(&operand.unless, model)?,
        once_per: operand.once_per.as_deref().map(|id| entity_at(model, id)).transpose()?,
    })
}

fn probe(path: &str, wanted: Wanted, document: usize, model: &mut Model) -> Result<u32, String> {
    let kind = &mut model.documents[document];
    let reading = Reading::compile(path, kind.probes.len(), false, &kind.shape);
    let reading = reading.ok_or_else(|| format!("`{path}` is not a field of {}", kind.id))?;
    let types = kind.shape.at(path).map(|it| it.element().types).unwrap_or_default();
    let lack = match wanted {
        Wanted::Date if reading.date.is_none() => "a date",
        Wanted::Number if !types.is_numeric() && !types.is_any() => "a number",
        Wanted::Value if types.object && !types.string => "a single value",
        _ => {
            let known = kind.probes.iter().position(|it| it.steps == reading.steps);
            let at = known.unwrap_or(reading.field);
            kind.probes.extend(known.is_none().then_some(reading));
            return Ok(at as u32);
        }
    };
    Err(format!("`{path}` of {} is not {lack}", kind.id))
}
