use docschema_spec::build::*;

use super::checked_money::checked;
use super::vat_breakdown::{rates_add_up, vat_breakdown};
use super::{Paper, company};
use crate::facts::Facts;

pub fn receipt(facts: &Facts) -> Document {
    let (printed, tax, step) = (facts.languages, facts.tax(), facts.rounding_step);
    let items = sum_of("items.amount")
        .maybe_minus("discountTotal")
        .maybe_plus("chargeTotal")
        .maybe_plus("tip")
        .maybe_plus("rounding")
        .maybe_minus("rounding")
        // Prices are without sales tax, and those of a wholesaler are without VAT.
        .maybe_plus("vatTotal");
    let receipt = Paper::Receipt.start("Receipt", facts, &printed.receipt());
    checked(receipt, facts.code, Paper::Receipt)
        .about(
            "Till slip or simplified invoice for a purchase that was paid on the spot. Unlike an \
             invoice it seldom names the customer and asks for no later payment",
        )
        .required(
            "merchant",
            company::party(facts, "the seller")
                .about("The shop or business at the top of the slip"),
        )
        .optional(
            "receiptNumber",
            code("The slip's own number; not that of the till or of the card payment")
                .labels(printed.receipt_number())
                .loose_labels(printed.receipt()),
        )
        .required(
            "issueDate",
            date("The day of the purchase; not a last day for returns")
                .labels(printed.date())
                .labels(printed.invoice_date())
                .date_of("receiptNumber"),
        )
        .optional("time", text("The time of the purchase, as printed beside the date"))
        .optional(
            "items",
            list_of(item(facts))
                .about("Every priced line, in order; not subtotals, taxes or means of payment"),
        )
        .optional(
            "discountTotal",
            amount("Discounts on the whole purchase that are not items, as a positive sum")
                .labels(printed.discount()),
        )
        .optional(
            "chargeTotal",
            amount("Delivery and other fees that are printed below the items; not a tip"),
        )
        .optional(
            "netTotal",
            amount(format!("The total before {tax}, only if it is printed"))
                .labels(printed.net_total())
                .loose_labels(printed.subtotal()),
        )
        .optional("vatBreakdown", vat_breakdown(facts))
        .optional(
            "vatTotal",
            amount(format!("All the {tax} in the total, as a sum and not as its rate"))
                .labels(printed.vat()),
        )
        .optional("tip", amount("A tip or service charge that was paid; not a suggested one"))
        .optional(
            "rounding",
            amount("What is added to round a cash total; negative if rounded down")
                .labels(printed.rounding()),
        )
        .required(
            "total",
            amount(format!("What the purchase cost including {tax}; not the cash handed over"))
                .labels(printed.receipt_total()),
        )
        .optional("currency", currency("Three-letter code of the currency that the total is in"))
        .optional(
            "paymentMethod",
            choice(
                "How it was paid, from the lines below the total; mixed for more than one way",
                ["cash", "card", "voucher", "transfer", "mixed", "other"],
            )
            .labels(printed.payment_method()),
        )
        .optional(
            "cardLastDigits",
            code("The last four digits of the masked card number, and no more"),
        )
        .optional(
            "tendered",
            amount("The cash that the customer handed over").labels(printed.cash()),
        )
        .optional(
            "change",
            amount("The cash given back, as a positive sum").labels(printed.change()),
        )
        .rule(
            items
                .equals("total")
                .tolerance(step / 2.0, step / 2.0)
                .code("lines-sum")
                .hint("look for an item, a deposit or a discount that is doubled or left out")
                .warning(),
        )
        .rule(rates_add_up(facts))
        .rounded_by("currency")
        .rule(
            sum_of("netTotal")
                .plus("vatTotal")
                .maybe_minus("discountTotal")
                .maybe_plus("chargeTotal")
                .maybe_plus("tip")
                .maybe_plus("rounding")
                .maybe_minus("rounding")
                .equals("total")
                .tolerance(step, 0.0)
                .code("total-sum")
                .hint("deposits and vouchers can stand outside the taxed sums")
                .warning(),
        )
        .rule(
            sum_of("total")
                .plus("change")
                .maybe_plus("rounding")
                .maybe_minus("rounding")
                .equals("tendered")
                .tolerance(step, 0.0)
                .code("payable-sum")
                .hint("a part may have been paid by card or voucher")
                .warning(),
        )
}

fn item(facts: &Facts) -> Field {
    let printed = facts.languages;
    object("One article, deposit or discount")
        .required(
            "description",
            text("The article as printed, abbreviations and all").labels(printed.description()),
        )
        .optional(
            "itemCode",
            code("The shop's article number or the bar code, if the line prints one"),
        )
        .optional(
            "quantity",
            number("The count or weight, only if it is printed").labels(printed.quantity()),
        )
        .optional(
            "unitPrice",
            unit_price("Price of one unit, often on a line of its own with the quantity")
                .labels(printed.unit_price()),
        )
        .optional(
            "discount",
            amount("A discount already taken off this item's amount").labels(printed.discount()),
        )
        .required(
            "amount",
            amount("The sum at the end of the line, negative for a discount or a return")
                .labels(printed.line_amount()),
        )
        .rule(
            product_of("quantity")
                .times("unitPrice")
                .maybe_less("discount")
                .equals("amount")
                .tolerance(facts.rounding_step, 0.005)
                .code("line-amount")
                .warning(),
        )
}
