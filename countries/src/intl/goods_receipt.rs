use docschema_spec::build::*;

use super::deliveries::{carrier, delivered_line, received_by};
use super::sources::PEPPOL_LOGISTICS;
use super::trade::{business, currency_of, order_number};

pub fn goods_receipt() -> Document {
    document("doc-goods-receipt", "Goods Receipt")
        .about(
            "The buyer's own record of what arrived in one delivery and what it refused, also \
             called a goods received note, receiving report or receipt advice. The supplier's \
             paper that travels with the goods is a delivery note",
        )
        .checked_against(
            "Peppol receipt advice: the issuer's syntax",
            &PEPPOL_LOGISTICS.at("structure/syntax/ubl-receipt-advice.xml"),
        )
        .optional(
            "receiptNumber",
            code("The buyer's number for this record, with any letters, slashes and zeros")
                .labels(["GRN no.", "Goods receipt no.", "Receipt no."]),
        )
        .required(
            "receiptDate",
            date("Day on which the goods arrived; the paper's own date if it gives no other")
                .labels(["Date received", "Receipt date", "Date"]),
        )
        .optional("orderNumber", order_number("the goods are booked against"))
        .optional(
            "deliveryNoteNumber",
            code("The supplier's number on the paper that came with the goods")
                .labels(["Delivery note no.", "Packing slip no."]),
        )
        .required(
            "supplier",
            business("the supplier")
                .about("Who sold and sent the goods; not the carrier")
                .labels(["Supplier", "Vendor", "Received from"]),
        )
        .optional(
            "buyer",
            business("the buyer").about("Who took in the goods, usually in the letterhead"),
        )
        .optional(
            "deliveryAddress",
            address("The warehouse or site at which the goods arrived, on one line"),
        )
        .optional("carrier", carrier())
        .optional(
            "status",
            choice(
                "What the paper says of the delivery as a whole; null if it does not say",
                ["accepted", "accepted with reservations", "rejected"],
            ),
        )
        .optional(
            "lines",
            list_of(line()).about("Every row of goods; none if the delivery is only taken whole"),
        )
        .optional("currency", currency_of("the prices"))
        .optional("remarks", text("What is noted of damage, delay or shortage").label("Remarks"))
        .optional("receivedBy", received_by())
        .optional(
            "inspectedBy",
            full_name("Who checked the quality of the goods")
                .labels(["Inspected by", "Checked by"]),
        )
}

fn line() -> Field {
    let arrived = number("Units that arrived, with any that were then refused").labels([
        "Received",
        "Qty received",
        "Quantity",
    ]);
    delivered_line(arrived)
        .optional(
            "acceptedQuantity",
            number("Units that were kept, only if that is printed; never worked out")
                .label("Accepted"),
        )
        .optional(
            "rejectedQuantity",
            number("Units that arrived and were refused").labels(["Rejected", "Damaged"]),
        )
        .optional("rejectionReason", text("Why they were refused, as written"))
        .optional("shortQuantity", number("Units that were due and did not arrive").label("Short"))
        .optional("excessQuantity", number("Units that arrived beyond those due").label("Over"))
        .rule(
            sum_of("quantity")
                .maybe_minus("rejectedQuantity")
                .equals("acceptedQuantity")
                .hint("check the columns; some units may still await inspection")
                .warning(),
        )
}
