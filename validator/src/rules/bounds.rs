//! Figures that a larger one contains, and numbers that only a foreigner may lack.

use docschema_spec::Check;
use docschema_tree::Node;
use rust_decimal::Decimal;

use super::Breach;
use super::arithmetic::decimal;
use super::operand::Operand;
use crate::country::foreign_country;
use crate::field::{Field, IdentifierField, Role};
use crate::notes::Notes;

pub(super) struct AtMost {
    parts: Vec<Operand>,
    limit: Operand,
    may_add: Vec<Operand>,
}

impl AtMost {
    pub(super) fn compile(check: &Check, scope: &Field) -> Result<Self, String> {
        let Check::AtMost { parts, limit, may_add, .. } = check else {
            return Err("it is no `atMost`".into());
        };
        let single = |path: &String| match Operand::of_number(path, scope)? {
            operand if operand.is_in_list() => Err(format!("`{path}` is in a list")),
            operand => Ok(operand),
        };
        let all = |paths: &[String]| paths.iter().map(single).collect::<Result<Vec<_>, String>>();
        if parts.is_empty() {
            return Err("it has nothing to add".into());
        }
        Ok(Self { parts: all(parts)?, limit: single(limit)?, may_add: all(may_add)? })
    }

    pub(super) fn check(&self, scope: Node<'_>, notes: &Notes) -> Option<Breach<'_>> {
        let present = |it: &&Operand| it.only(scope).is_some();
        let figure = |it: &Operand| decimal(it.only(scope)).ok();
        figure(self.parts.first()?)?;
        let parts = self.parts.iter().filter(present);
        let sum = parts.clone().try_fold(Decimal::ZERO, |sum, it| sum.checked_add(figure(it)?))?;
        let limit = figure(&self.limit)?;
        let mut further = self.may_add.iter().filter(present);
        if sum <= further.try_fold(limit, |room, it| room.checked_add(figure(it)?.abs()))? {
            return None;
        }
        let (parts, path) = (Vec::from_iter(parts.map(|it| it.path.as_str())), &self.limit.path);
        let parts = parts.join(" + ");
        let message = match notes.is_redacted {
            true => format!("{parts} is more than {path}"),
            false => format!("{parts} is {sum}, but {path} is only {limit}"),
        };
        Some(Breach { blamed: &self.limit, message, is_overflow: false })
    }
}

pub(super) struct RequiredAtHome {
    operand: Operand,
    field: IdentifierField,
}

impl RequiredAtHome {
    pub(super) fn compile(path: &str, scope: &Field) -> Result<Self, String> {
        match Operand::compile(path, scope)? {
            (operand, Field { role: Role::Identifier(field), .. })
                if field.country_field.is_some() && operand.steps.len() == 1 =>
            {
                Ok(Self { operand, field: field.clone() })
            }
            _ => Err(format!("`{path}` is not an identifier of this object with a `countryField`")),
        }
    }

    pub(super) fn check(&self, holder: Node<'_>) -> Option<Breach<'_>> {
        let is_missing =
            self.operand.only(holder).is_none() && foreign_country(holder, &self.field).is_none();
        is_missing.then(|| {
            let message = "the value is required but missing".into();
            Breach { blamed: &self.operand, message, is_overflow: false }
        })
    }
}
