//! The table of tax by rate that invoices and receipts print near their total.

use docschema_spec::build::*;

use crate::departures::Part;
use crate::facts::Facts;

pub fn vat_breakdown(facts: &Facts) -> Field {
    let (printed, tax) = (facts.languages, facts.tax());
    let row = object("The sums at one rate")
        .optional(
            "rate",
            percentage("The rate, in parts of a hundred; zero for exempt sums")
                .range(0, 100)
                .labels(printed.vat_rate()),
        )
        .optional(
            "taxableAmount",
            amount(format!("The sum taxed at this rate, before {tax}, only if it is printed"))
                .labels(printed.taxable_amount()),
        )
        .required(
            "vatAmount",
            amount(format!("The {tax} at this rate; zero for exempt sums")).labels(printed.vat()),
        )
        .optional(
            "exemptionReason",
            text("The words or the article of law that say why no tax is charged on this sum"),
        )
        // BR-CO-17. A warning, since tax that was rounded line by line drifts from the product.
        .rule(
            product_of("taxableAmount")
                .times_percent("rate")
                .equals("vatAmount")
                .tolerance(2.0 * facts.rounding_step, 0.0)
                .code("vat-amount")
                .hint("tax that was rounded line by line can differ a little")
                .warning(),
        );
    let row = facts.amended(Part::TaxRow, row);
    list_of(row).about(format!("The summary of {tax} near the total, one element for each rate"))
}

/// BR-CO-14: the tax at each rate adds up to `vatTotal`.
pub fn rates_add_up(facts: &Facts) -> FieldRule {
    sum_of("vatBreakdown.vatAmount")
        .equals("vatTotal")
        .tolerance(facts.rounding_step, 0.0)
        .code("vat-breakdown")
        .hint("look for a rate that is doubled or left out")
}
