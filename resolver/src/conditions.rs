//! The values of a document that meet a requirement's condition.

use std::fmt::Write;

use docschema_entities::ConditionModel;
use docschema_spec::Operator;
use docschema_tree::{Node, Type, push_pointer_step};
use docschema_values::sum::figure;

pub(crate) fn is_empty(value: Node<'_>) -> bool {
    match value.ty() {
        Type::Null => true,
        Type::Array | Type::Object => value.child_count() == 0,
        _ => value.text().trim().is_empty(),
    }
}

pub(crate) fn find(
    condition: &ConditionModel,
    node: Node<'_>,
    steps: &[String],
    pointer: &mut String,
    add: &mut impl FnMut(&str, Node<'_>),
) {
    let len = pointer.len();
    let counts_elements = steps.is_empty() && condition.operator == Operator::LengthGreaterThan;
    if node.ty() == Type::Array && !counts_elements {
        for (at, element) in node.children().enumerate() {
            _ = write!(pointer, "/{at}");
            find(condition, element, steps, pointer, add);
            pointer.truncate(len);
        }
    } else if let Some((step, rest)) = steps.split_first() {
        push_pointer_step(pointer, step);
        node.get(step).into_iter().for_each(|member| find(condition, member, rest, pointer, add));
        pointer.truncate(len);
    } else if !is_empty(node) && holds_for(condition, node) {
        add(pointer, node);
    }
}

fn holds_for(condition: &ConditionModel, value: Node<'_>) -> bool {
    match condition.operator {
        Operator::Equals => {
            value.text() == condition.value || value.significant_text() == condition.value
        }
        Operator::Contains => value.text().to_lowercase().contains(&condition.value.to_lowercase()),
        Operator::LengthGreaterThan => {
            let len = value.child_count().max(value.text().chars().count());
            condition.value.trim().parse().is_ok_and(|limit: usize| len > limit)
        }
        Operator::AtMost => {
            let both = figure(value.text()).ok().zip(figure(condition.value.trim()).ok());
            both.is_some_and(|(value, limit)| value <= limit)
        }
        _ => true,
    }
}

/// Whether two pointers part ways at an index into one list.
pub(crate) fn is_in_other_element(a: &str, b: &str) -> bool {
    let is_index = |step: &str| step.bytes().all(|byte| byte.is_ascii_digit());
    a.split('/')
        .zip(b.split('/'))
        .find(|(a, b)| a != b)
        .is_some_and(|(a, b)| is_index(a) && is_index(b))
}
