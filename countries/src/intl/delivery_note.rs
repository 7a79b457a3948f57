use docschema_spec::build::*;

use super::deliveries::{carrier, delivered_line, received_by};
use super::sources::{MINDEE_SAMPLES, PEPPOL};
use super::trade::{
    business, currency_of, order_number, total_gross_weight, total_packages, volume_unit,
    weight_unit,
};

pub fn delivery_note() -> Document {
    document("doc-delivery-note", "Delivery Note")
        .about(
            "A supplier's list of the goods in one delivery against an order, also called a \
             despatch advice or packing slip. It asks for no payment. The buyer's own count is a \
             goods receipt, and an exporter's list by package and weight a packing list",
        )
        .checked_against(
            "Peppol despatch advice: the issuer's syntax",
            &PEPPOL.at("structure/syntax/ubl-despatch-advice.xml"),
        )
        .checked_against(
            "A priced delivery note: another product's specimen",
            &MINDEE_SAMPLES.at("v1/products/delivery_notes/default_sample.jpg"),
        )
        .optional(
            "deliveryNoteNumber",
            code("The supplier's number for this note, with any letters, slashes and zeros")
                .labels([
                    "Delivery note no.",
                    "Despatch note no.",
                    "Packing slip no.",
                    "Delivery no.",
                ]),
        )
        .optional("issueDate", date("Day on which the note was drawn up").label("Date"))
        .optional("orderNumber", order_number("is delivered; not the supplier's own number for it"))
        .optional(
            "salesOrderNumber",
            code("The supplier's own number for the same order").label("Sales order"),
        )
        .optional(
            "invoiceNumber",
            code("Number of the bill for these goods, if it is quoted").label("Invoice no."),
        )
        .required(
            "supplier",
            business("the supplier")
                .about("Who sold and sends the goods, usually in the letterhead; not the carrier")
                .labels(["Supplier", "Ship from"]),
        )
        .optional(
            "buyer",
            business("the buyer")
                .about("Who ordered the goods; the recipient if no other customer is named")
                .labels(["Customer", "Sold to", "Bill to"]),
        )
        .optional(
            "deliveryName",
            organisation("Who takes in the goods, where that is printed apart from the buyer"),
        )
        .optional(
            "deliveryAddress",
            address("Where the goods go, on one line").labels(["Ship to", "Deliver to"]),
        )
        .optional(
            "despatchDate",
            date("Day on which the goods left the supplier").labels(["Despatch date", "Ship date"]),
        )
        .optional(
            "deliveryDate",
            date("Day on which the supplier says they arrive; the last, if it gives a span")
                .label("Delivery date"),
        )
        .optional("carrier", carrier())
        .optional(
            "trackingNumber",
            code("The carrier's number for the consignment")
                .labels(["Tracking no.", "Consignment no."]),
        )
        .required(
            "lines",
            list_of(line()).about("Every row of goods, also those of which nothing was sent"),
        )
        .optional("total", amount("The final value of the goods, only if the note shows prices"))
        .optional("currency", currency_of("the prices"))
        .optional("totalPackages", total_packages())
        .optional("totalGrossWeight", total_gross_weight())
        .optional("weightUnit", weight_unit())
        .optional("totalVolume", number("The printed total of the space that the packages take up"))
        .optional("volumeUnit", volume_unit())
        .optional("receivedBy", received_by())
        .optional(
            "receiptDate",
            date("Day written or stamped beside the recipient's signature").label("Date received"),
        )
        .optional("remarks", text("What the recipient added about damage, shortage or refusal"))
        .rule(date_order("despatchDate", "deliveryDate").warning())
        .rule(date_order("despatchDate", "receiptDate").warning())
}

fn line() -> Field {
    let sent = number("Units in this delivery; not those ordered or still to come").labels([
        "Quantity",
        "Qty",
        "Delivered",
        "Shipped",
    ]);
    delivered_line(sent)
        .optional(
            "previousQuantity",
            number("Units that earlier deliveries brought").label("Previously shipped"),
        )
        .optional(
            "outstandingQuantity",
            number("Units that are still to come").labels([
                "Outstanding",
                "Back ordered",
                "To follow",
            ]),
        )
        .rule(
            sum_of("orderedQuantity")
                .minus("quantity")
                .maybe_minus("previousQuantity")
                .zero_if_negative()
                .equals("outstandingQuantity")
                .hint("check the columns; an earlier delivery or a cancelled rest may not be shown")
                .warning(),
        )
}
