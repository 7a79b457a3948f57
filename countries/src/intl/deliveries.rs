//! What the supplier's and the buyer's records of one delivery share.

use docschema_spec::build::*;

use super::trade::{buyer_item_number, gtin, item_number, order_number, unit};

/// A row that ties goods to their order. `quantity` is what the paper itself counts.
pub(super) fn delivered_line(quantity: Field) -> Field {
    object("One row of goods")
        .optional("lineNumber", code("The position that this paper gives the row").label("Line"))
        .optional("orderNumber", order_number("this row belongs to, where the row names one"))
        .optional(
            "orderLineNumber",
            code("The position of the same goods in the buyer's order").label("PO line"),
        )
        .optional("itemNumber", item_number())
        .optional("buyerItemNumber", buyer_item_number())
        .optional("gtin", gtin())
        .optional("description", text("What the goods are, as printed").label("Description"))
        .optional(
            "orderedQuantity",
            number("Units that the order asked for, if a column repeats them")
                .labels(["Ordered", "Qty ordered"]),
        )
        .optional("quantity", quantity)
        .optional("unit", unit())
        .optional(
            "unitPrice",
            unit_price("Price of one unit before tax, only if the paper shows prices")
                .label("Unit price"),
        )
        .optional(
            "amount",
            amount("Value of the row before tax, only if the paper shows prices").label("Amount"),
        )
        .optional(
            "lotNumber",
            code("The batch in which the goods were made").labels(["Lot no.", "Batch"]),
        )
        .optional(
            "serialNumbers",
            list_of(code("The number of one single piece").label("Serial no."))
                .about("Every piece that the row lists by its own number"),
        )
        .optional(
            "expiryDate",
            date("Day until which the goods keep, only if a day is printed")
                .labels(["Expiry date", "Best before"]),
        )
        .rule(
            product_of("quantity")
                .times("unitPrice")
                .equals("amount")
                .tolerance(0.005, 0.005)
                .code("line-amount")
                .hint("read the row again; its value may be after a discount or a refusal")
                .warning(),
        )
}

pub(super) fn carrier() -> Field {
    organisation("The haulier or parcel service that carries the goods")
        .labels(["Carrier", "Ship via"])
}

pub(super) fn received_by() -> Field {
    full_name("Who signed for the goods, only if the name can be read").label("Received by")
}
