//! The priced lines and the totals that offers, orders and export invoices share.

use docschema_spec::build::*;

use super::trade::{buyer_item_number, currency_of, item_number, unit};

/// `paper` is as in "order", and `done` as in "ordered".
pub(super) fn priced_line(paper: &str, done: &str) -> Field {
    object("One item of goods or services")
        .optional(
            "lineNumber",
            code(format!("The position that the {paper} gives this line")).label("Line"),
        )
        .optional("itemNumber", item_number())
        .optional("buyerItemNumber", buyer_item_number())
        .required("description", text(format!("What is {done}, as printed")).label("Description"))
        .optional(
            "quantity",
            number("How many units, without the unit").labels(["Quantity", "Qty"]),
        )
        .optional("unit", unit())
        .optional(
            "unitPrice",
            unit_price("Price of one unit before tax and discount, with all its decimals")
                .label("Unit price"),
        )
        .optional(
            "priceQuantity",
            number("How many units the price is for, only where that is not one")
                .label("Price per"),
        )
        .optional("discountPercent", percentage("Discount on this line, in parts of a hundred"))
        .optional("discount", amount("Discount on this line, where it is printed as a sum"))
        .optional("charge", amount("A surcharge that this line's value includes"))
        .optional("taxRate", percentage("Rate of tax on this line, in parts of a hundred"))
        .optional(
            "amount",
            amount("Value of this line before tax").labels(["Amount", "Line total"]),
        )
        .rule(
            product_of("quantity")
                .times("unitPrice")
                .maybe_per("priceQuantity")
                .maybe_less_percent("discountPercent")
                .maybe_less("discount")
                .maybe_plus("charge")
                .equals("amount")
                .tolerance(0.005, 0.005)
                .code("line-amount")
                .hint("read the line again; its price may be for a hundred or a thousand units")
                .warning(),
        )
}

/// Adds the figures between the lines and the total. `paper` is as in "order".
pub(super) fn with_subtotals(document: Document, paper: &str) -> Document {
    document
        .optional("currency", currency_of("the prices").label("Currency"))
        .optional(
            "discount",
            amount(format!("Discount on the whole {paper}, where it is not a line of its own"))
                .label("Discount"),
        )
        .optional(
            "charges",
            amount("Freight, packing and handling that are printed below the lines")
                .labels(["Shipping", "Freight"]),
        )
        .optional(
            "netTotal",
            amount(format!("Total of the {paper} before tax")).labels(["Net total", "Subtotal"]),
        )
        .optional(
            "taxTotal",
            amount("VAT or sales tax over all lines, as a sum and not as its rate")
                .labels(["VAT", "Tax"]),
        )
}

/// The lines with what may be added to them or taken off.
pub(super) fn adjusted_lines() -> SumRule {
    sum_of("lines.amount").maybe_plus("charges").maybe_minus("discount")
}

pub(super) fn lines_make(lines: SumRule, total: &str) -> FieldRule {
    lines
        .equals(total)
        .tolerance(0.005, 0.005)
        .code("lines-sum")
        .hint("look for a line that is doubled or left out, a discount or a charge")
        .warning()
}

pub(super) fn net_makes_total() -> FieldRule {
    sum_of("netTotal")
        .maybe_plus("taxTotal")
        .maybe_plus("charges")
        .maybe_minus("discount")
        .equals("total")
        .code("total-sum")
        .hint("read the totals again, and fill in any tax, freight or discount")
        .warning()
}
