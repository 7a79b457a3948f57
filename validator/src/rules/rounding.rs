//! Tolerances that follow the paper's currency, and not its country.

use docschema_spec::Locale;
use docschema_tree::Node;
use docschema_values::number::{iso_code, rounding_step};
use rust_decimal::Decimal;

use super::operand::Operand;
use crate::field::Field;

pub(super) struct Rounding {
    currency: Operand,
    /// The step of the currency that the rule's tolerances are for.
    usual_step: u32,
}

impl Rounding {
    pub(super) fn compile(path: &str, root: &Field, locale: &Locale) -> Result<Self, String> {
        let usual_step = locale.currency.as_deref().map_or(1, rounding_step);
        Ok(Self { currency: Operand::compile(path, root)?.0, usual_step })
    }
}

/// The object that a rule runs on, with the whole extraction if its currency matters.
#[derive(Clone, Copy)]
pub(super) struct Scope<'a> {
    pub(super) node: Node<'a>,
    pub(super) rounding: Option<(&'a Rounding, Node<'a>)>,
}

impl Scope<'_> {
    /// A tolerance in the paper's currency.
    #[cold]
    pub(super) fn in_own_currency(self, tolerance: Decimal) -> Decimal {
        let scaled = self.rounding.and_then(|(rounding, root)| {
            let code = rounding.currency.only(root)?.as_str().and_then(iso_code)?;
            tolerance
                .checked_mul(rounding_step(code).into())?
                .checked_div(rounding.usual_step.into())
        });
        scaled.unwrap_or(tolerance)
    }
}
