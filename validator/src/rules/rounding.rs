//! Tolerances that follow the paper's currency, and not its country.

use docschema_spec::Locale;
use docschema_tree::Node;
use docschema_values::number::rounding_step;
use docschema_values::sum;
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
        self.rounding.map_or(tolerance, |(rounding, root)| {
            let code = rounding.currency.only(root).and_then(|it| it.as_str());
            sum::in_currency(tolerance, code, rounding.usual_step)
        })
    }
}
