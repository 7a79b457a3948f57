//! A config's folder checks in words, for `show` and the site.

use std::fmt::Write;

use docschema_spec::{Config, FolderCheck, Operand, Relation};

use crate::entities::any_of;

/// What a check demands, of whom and when.
pub(crate) fn in_words(config: &Config, check: &FolderCheck) -> String {
    let ways = Vec::from_iter(check.relations().map(|it| relation(config, it))).join("; or ");
    let mut words = match &check.for_each {
        Some(id) => format!("for each {}: {ways}", entity_name(config, id)),
        None => ways,
    };
    for (word, conditions) in [("when", &check.when), ("unless", &check.unless)] {
        if !conditions.is_empty() {
            _ = write!(words, "; {word} {}", any_of(config, conditions));
        }
    }
    words
}

fn entity_name<'a>(config: &'a Config, id: &'a str) -> &'a str {
    config.entity_types.iter().find(|it| it.id == id).map_or(id, |it| &it.name)
}

fn document_name<'a>(config: &'a Config, id: &'a str) -> &'a str {
    config.document_type(id).map_or(id, |it| &it.name)
}

/// Neighbours that read one type name it once.
fn operands(config: &Config, all: &[Operand], between: &str) -> String {
    let of_type = |same: &[Operand]| {
        let mut fields: Vec<&str> = same.iter().map(|it| it.field.as_str()).collect();
        fields.dedup();
        let is_filtered = same.iter().any(|it| !it.when.is_empty() || !it.unless.is_empty());
        let which = match (same.iter().any(|it| it.latest_by.is_some()), is_filtered) {
            (true, _) => "the latest ",
            (_, true) => "some ",
            _ => "",
        };
        format!(
            "{} of {which}{}",
            fields.join(between),
            document_name(config, &same[0].doc_type_id)
        )
    };
    Vec::from_iter(all.chunk_by(|a, b| a.doc_type_id == b.doc_type_id).map(of_type)).join(between)
}

fn relation(config: &Config, relation: &Relation) -> String {
    let all = |it: &[Operand]| operands(config, it, ", ");
    let after = |start: &str, it: &[Operand]| {
        if it.is_empty() { String::new() } else { format!("{start}{}", all(it)) }
    };
    match relation {
        Relation::DateOrder { earlier, later, within, is_any_enough, .. } => {
            let between = if *is_any_enough { " or " } else { " and " };
            let side = |it: &[Operand]| {
                if it.is_empty() {
                    "the day of checking".into()
                } else {
                    operands(config, it, between)
                }
            };
            match (within, earlier.is_empty()) {
                (Some(period), _) => {
                    format!("{} is at most {period} before {}", side(earlier), side(later))
                }
                (None, true) => format!("{} is not before {}", side(later), side(earlier)),
                (None, false) => format!("{} is not after {}", side(earlier), side(later)),
            }
        }
        Relation::Sum { add, subtract, may_add, may_subtract, equals, at_most, .. } => format!(
            "the sum of {}{}{}{}{}{}",
            all(add),
            after(", less ", subtract),
            after(", perhaps with ", may_add),
            after(", perhaps less ", may_subtract),
            after(", equals ", equals),
            after(", is at most ", at_most)
        ),
        Relation::Agree { values, among, .. } if among.is_empty() => {
            format!("{} agree", all(values))
        }
        Relation::Agree { values, among, .. } => {
            format!("each {} is among {}", all(values), all(among))
        }
        Relation::OneOf { values, choices, .. } if choices.is_empty() => {
            format!("there is no {}", all(values))
        }
        Relation::OneOf { values, choices, .. } => {
            format!("{} is “{}”", all(values), choices.join("” or “"))
        }
        Relation::Unique { values, if_present, .. } => {
            format!(
                "no two papers have the same {}{}",
                all(values),
                after(" and no difference in ", if_present)
            )
        }
        Relation::NoGap { from, to, within, .. } => {
            format!(
                "each {} is at most {within} after the last {}",
                all(from),
                all(if to.is_empty() { from } else { to })
            )
        }
        Relation::About { values, entity_type_ids, .. } => {
            let types = Vec::from_iter(entity_type_ids.iter().map(|id| entity_name(config, id)))
                .join(" or ");
            format!(
                "{} names {}",
                all(values),
                if types.is_empty() { "it".into() } else { format!("a {types} of the folder") }
            )
        }
        Relation::Identified { values, by, .. } => {
            let papers = Vec::from_iter(by.iter().map(|id| document_name(config, id))).join(" or ");
            format!("each {} has their own {papers}", all(values))
        }
        _ => "a relation that this version does not know".into(),
    }
}
