//! Rules for a bill that prints each of its taxes, and often not their sum.

use docschema_spec::build::*;

/// The total of an invoice, less `taxes` and any of `further` ones, is its net total.
pub fn on_invoice(taxes: &[&str], further: &[&str]) -> FieldRule {
    is_net(less(taxes, further).maybe_minus("otherTaxes").maybe_plus("withholding"))
}

/// The same for a receipt.
pub fn on_receipt(taxes: &[&str], further: &[&str]) -> FieldRule {
    is_net(less(taxes, further).maybe_minus("tip"))
}

fn less(taxes: &[&str], further: &[&str]) -> SumRule {
    let sum = taxes.iter().copied().fold(sum_of("total"), SumRule::minus);
    further.iter().copied().fold(sum, SumRule::maybe_minus)
}

fn is_net(sum: SumRule) -> FieldRule {
    sum.maybe_minus("chargeTotal")
        .maybe_plus("discountTotal")
        .maybe_plus("rounding")
        .maybe_minus("rounding")
        .equals("netTotal")
        .tolerance(0.02, 0.0)
        .code("total-sum")
        .hint("read each tax again, and look for one that is left out")
        .warning()
}
