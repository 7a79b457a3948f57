//! Required sources and conditional requirements, as one list.

use docschema_spec::build::source;
use docschema_spec::{Condition, DataSource, EntityType, Operator, Requirement};

use super::{DocumentModel, EntityModel, SourceModel, Test, position_of};
use docschema_values::Text;
use docschema_values::sum::figure;

pub struct NeedModel {
    /// The document type, then its alternatives.
    pub documents: Vec<usize>,
    pub scope: Scope,
    /// With none, the document is always needed.
    pub conditions: Vec<usize>,
    /// When one of these holds, a missing document is no gap.
    pub unless: Vec<usize>,
    /// The reason of a need without conditions.
    pub always: Text,
}

/// Which documents of the needed type count.
pub enum Scope {
    Folder,
    /// Those linked to the entity; for a type that is no source, those that pass these tests.
    Own(Vec<Test>),
}

#[derive(PartialEq)]
pub struct ConditionModel {
    pub document: usize,
    pub steps: Vec<String>,
    pub operator: Operator,
    pub value: String,
}

pub(crate) fn compile(
    entity: &EntityType,
    model: &mut EntityModel,
    documents: &[DocumentModel],
    conditions: &mut Vec<ConditionModel>,
) -> Result<(), String> {
    let always: Text = format!("every {} needs one", entity.name).into();
    for source in model.sources.iter().filter(|source| source.is_required) {
        let (documents, scope) = (vec![source.document], Scope::Own(Vec::new()));
        model.needs.push(NeedModel {
            documents,
            scope,
            conditions: Vec::new(),
            unless: Vec::new(),
            always: always.clone(),
        });
    }
    for requirement in entity.conditional_requirements.iter().filter(|it| it.enabled) {
        let ids = std::iter::once(&requirement.doc_type_id).chain(&requirement.alternatives);
        let types: Vec<usize> =
            ids.map(|id| position_of(documents, id)).collect::<Result<_, _>>()?;
        let first = conditions.len();
        for condition in requirement.conditions.iter().chain(&requirement.unless) {
            conditions.push(ConditionModel::compile(condition, documents)?);
        }
        let scope = match requirement.match_fields.is_empty() {
            true => Scope::Folder,
            false => own_scope(requirement, &types, model, documents)?,
        };
        let middle = first + requirement.conditions.len();
        let (conditions, unless) =
            ((first..middle).collect(), (middle..conditions.len()).collect());
        model.needs.push(NeedModel {
            documents: types,
            scope,
            conditions,
            unless,
            always: always.clone(),
        });
    }
    Ok(())
}

fn own_scope(
    requirement: &Requirement,
    types: &[usize],
    model: &mut EntityModel,
    documents: &[DocumentModel],
) -> Result<Scope, String> {
    let names: Vec<&str> =
        requirement.match_fields.iter().map(|item| item.field.as_str()).collect();
    for &document in types {
        if !model.sources.iter().any(|source| source.document == document && !source.is_evidence) {
            let bare = DataSource::from(source(&documents[document].id));
            let evidence = SourceModel::compile(&bare, &names, &model.fields, documents)?;
            model.sources.push(SourceModel { is_evidence: true, ..evidence });
        }
    }
    Ok(Scope::Own(Test::compile_all(&requirement.match_fields, &model.fields)?))
}

impl ConditionModel {
    pub(crate) fn compile(
        condition: &Condition,
        documents: &[DocumentModel],
    ) -> Result<Self, String> {
        let (id, path) = (&condition.source_doc_type_id, &condition.field);
        let document = position_of(documents, id)?;
        let value = condition.value.clone().unwrap_or_default();
        let problem = match &condition.operator {
            _ if !documents[document].shape.may_have(path) => {
                format!("`{path}` is not a field of {id}")
            }
            Operator::Unknown(name) => format!("there is no operator `{name}`"),
            Operator::LengthGreaterThan if value.trim().parse::<usize>().is_err() => {
                format!("the length `{value}` in a condition on `{path}` is not a whole number")
            }
            Operator::AtMost if figure(value.trim()).is_err() => {
                format!("the limit `{value}` in a condition on `{path}` is not a number")
            }
            Operator::Equals | Operator::Contains if condition.value.is_none() => {
                format!("the condition on `{path}` has no value")
            }
            operator => {
                let steps = path.split('.').map(Into::into).collect();
                return Ok(Self { document, steps, operator: operator.clone(), value });
            }
        };
        Err(problem)
    }
}
