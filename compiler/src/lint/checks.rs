//! Problems in a config's folder checks.

use std::collections::HashSet;

use docschema_entities::checks::problems;
use docschema_spec::{Condition, Config, FolderCheck, Severity};

use super::entity::Shapes;
use super::{BAD_CHECK, BAD_ID, DUPLICATE_ID, Lints, conditions, document, is_slug};

pub(super) fn lint_all(config: &Config, shapes: &Shapes<'_>, lints: &mut Lints) {
    if config.checks.is_empty() {
        return;
    }
    let (mut codes, problems) = (HashSet::new(), problems(config));
    for (at, check) in config.checks.iter().enumerate() {
        let (path, code) = (format!("/checks/{at}"), &check.code);
        if !is_slug(code) {
            let hint = "write lower-case words joined by hyphens";
            lints.add(
                BAD_ID,
                &format!("{path}/code"),
                format!("the code `{code}` is ill-formed"),
                hint,
            );
        } else if !codes.insert(code) {
            lints.add(
                DUPLICATE_ID,
                &format!("{path}/code"),
                format!("`{code}` is defined twice"),
                "rename or remove one",
            );
        }
        let known = lints.found.len();
        lint_names(&path, check, shapes, lints);
        // A wrong name is reported once, at its own place.
        let is_explained = lints.found[known..].iter().any(|it| it.severity == Severity::Error)
            || lints.replaced.iter().any(|place| place.starts_with(&format!("{path}/")));
        for (_, problem) in problems.iter().filter(|it| it.0 == at && !is_explained) {
            lints.add(BAD_CHECK, &path, problem, "see the specification for each check");
        }
    }
}

fn lint_names(path: &str, check: &FolderCheck, shapes: &Shapes<'_>, lints: &mut Lints) {
    lint_conditions(path, [&check.when, &check.unless], shapes, lints);
    for (nth, relation) in check.relations().enumerate() {
        let path = nth.checked_sub(1).map_or(path.into(), |at| format!("{path}/or/{at}"));
        for (key, operands) in relation.operands() {
            for (at, operand) in operands.iter().enumerate() {
                let (path, id) = (format!("{path}/{key}/{at}"), &operand.doc_type_id);
                lint_conditions(&path, [&operand.when, &operand.unless], shapes, lints);
                let Some(shape) = shapes.get(&format!("{path}/docTypeId"), id, lints) else {
                    continue;
                };
                let fields = [
                    ("field", Some(&operand.field)),
                    ("latestBy", operand.latest_by.as_ref()),
                    ("currencyField", operand.currency_field.as_ref()),
                ];
                for (key, field) in fields {
                    if let Some(field) = field.filter(|it| !shape.may_have(it)) {
                        document::field(&format!("{path}/{key}"), shape, field, id, lints);
                    }
                }
            }
        }
    }
}

fn lint_conditions(path: &str, lists: [&[Condition]; 2], shapes: &Shapes<'_>, lints: &mut Lints) {
    for (key, all) in ["when", "unless"].into_iter().zip(lists) {
        for (at, condition) in all.iter().enumerate() {
            conditions::lint(&format!("{path}/{key}/{at}"), condition, shapes, lints);
        }
    }
}
