//! Conditions that are wrong, or that no valid document can meet.

use docschema_spec::shape::{Shape, pattern_regex};
use docschema_spec::{Condition, Operator};

use super::entity::Shapes;
use super::{
    IMPOSSIBLE_CONDITION, Lints, NONSTANDARD_OPERATOR, UNKNOWN_OPERATOR, document, hint_among,
};
use crate::describe::choices;

const OPERATORS: [&str; 5] = ["equals", "contains", "exists", "atMost", "lengthGreaterThan"];

pub(super) fn lint(path: &str, condition: &Condition, shapes: &Shapes<'_>, lints: &mut Lints) {
    let place = format!("{path}/operator");
    match &condition.operator {
        Operator::Unknown(name) => {
            let hint = hint_among(name, OPERATORS, "use equals, contains or exists");
            lints.add(UNKNOWN_OPERATOR, &place, format!("there is no operator `{name}`"), hint);
        }
        Operator::LengthGreaterThan => {
            let message = "`lengthGreaterThan` is not defined by DocSchema v1";
            lints.add(
                NONSTANDARD_OPERATOR,
                &place,
                message,
                "it works here, but other readers may ignore it",
            );
        }
        _ => {}
    }
    let (id, name) = (&condition.source_doc_type_id, &condition.field);
    let Some(shape) = shapes.get(&format!("{path}/sourceDocTypeId"), id, lints) else { return };
    let is_under_open_object = shape.at(name).is_none() && shape.may_have(name);
    let field = (!is_under_open_object)
        .then(|| document::field(&format!("{path}/field"), shape, name, id, lints));
    if let Some((why, hint)) = field.flatten().and_then(|field| impossibility(condition, field)) {
        lints.add(
            IMPOSSIBLE_CONDITION,
            path,
            format!("the condition on `{name}` can never hold: {why}"),
            hint,
        );
    }
}

fn impossibility(condition: &Condition, whole: &Shape) -> Option<(String, String)> {
    let (field, operator) = (whole.element(), &condition.operator);
    let said = |why: &str, hint: &str| Some((why.to_owned(), hint.to_owned()));
    let value = match (&condition.value, operator) {
        (_, Operator::Exists | Operator::Unknown(_)) => return None,
        (None, _) => return said("it has no value", "add `value`"),
        (Some(value), _) => value,
    };
    let choices = choices(field);
    let among_choices = |why: String| {
        let listed = format!("the choices are {}", choices.join(", "));
        Some((why, hint_among(value, choices.iter().map(String::as_str), &listed)))
            .filter(|_| !choices.is_empty())
    };
    let is_text = field.types.string || field.types.is_any();
    let fits_type = (field.types.is_numeric() && value.parse::<f64>().is_ok())
        || (field.types.boolean && matches!(value.as_str(), "true" | "false"));
    match (operator, value.trim().parse::<usize>()) {
        (Operator::AtMost, _)
            if !(field.types.is_numeric() || field.types.is_any())
                || value.trim().parse::<f64>().is_err() =>
        {
            said("the field or the limit is not a number", "correct one of them")
        }
        (Operator::LengthGreaterThan, Err(_)) => {
            said("its length is not a whole number", "write digits")
        }
        (Operator::LengthGreaterThan, Ok(limit))
            if whole.items.is_none() && choices.iter().all(|it| it.chars().count() <= limit) =>
        {
            among_choices("no choice is that long".into())
        }
        (Operator::LengthGreaterThan, Ok(_)) => None,
        _ if field.types.object && !is_text => {
            said("the field is a group", "name a field inside it")
        }
        (Operator::Equals, _) if !is_text && !fits_type => {
            said(&format!("`{value}` is not of the field's type"), "correct the value")
        }
        (Operator::Equals, _)
            if field
                .pattern
                .as_deref()
                .and_then(pattern_regex)
                .is_some_and(|it| !it.is_match(value)) =>
        {
            said(
                &format!("`{value}` does not fit the field's pattern"),
                "correct the value, or use `contains`",
            )
        }
        (Operator::Equals, _) if !choices.contains(value) => {
            among_choices(format!("`{value}` is no choice"))
        }
        (Operator::Contains, _)
            if !choices.iter().any(|it| it.to_lowercase().contains(&value.to_lowercase())) =>
        {
            among_choices(format!("no choice contains `{value}`"))
        }
        _ => None,
    }
}
