use docschema_spec::build::*;

use super::prices::{adjusted_lines, lines_make, net_makes_total, priced_line, with_subtotals};
use super::sources::{PEPPOL, traceability};
use super::trade::{business, incoterm, incoterm_place};

pub fn purchase_order() -> Document {
    let order = document("doc-purchase-order", "Purchase Order")
        .about(
            "A buyer's numbered order to a supplier for goods or services. The buyer issues it and \
             it asks for no payment, unlike a quotation, an order confirmation or an invoice",
        )
        .checked_against(
            "Peppol order: the issuer's syntax",
            &PEPPOL.at("structure/syntax/ubl-order.xml"),
        )
        .checked_against(
            "W3C traceability vocabulary: purchase order",
            &traceability("credentials/PurchaseOrderCredential"),
        )
        .required(
            "orderNumber",
            code("The buyer's number for this order, with any letters, slashes and zeros")
                .labels(["PO number", "Purchase order no.", "Order no."]),
        )
        .required(
            "orderDate",
            date("Day on which the order was issued; not the day of delivery").labels([
                "Order date",
                "PO date",
                "Date",
            ]),
        )
        .optional("revision", code("The version of the order, where it amends an earlier one"))
        .optional(
            "quotationNumber",
            code("The supplier's number for the offer that the order takes up").label("Quote no."),
        )
        .optional(
            "contractNumber",
            code("The framework agreement that the order is placed under").label("Contract no."),
        )
        .optional("projectNumber", code("The project or job that the order is booked to"))
        .optional(
            "costCentre",
            code("The buyer's account or department that bears the cost").label("Cost centre"),
        )
        .optional(
            "buyerReference",
            code(
                "What the supplier is asked to quote on the invoice, apart from the order's number",
            ),
        )
        .required(
            "buyer",
            business("the buyer")
                .about("Who orders and will pay, usually in the letterhead")
                .labels(["Buyer", "Bill to"]),
        )
        .required(
            "supplier",
            business("the supplier")
                .about("To whom the order is addressed")
                .labels(["Supplier", "Vendor"]),
        )
        .optional(
            "invoicee",
            business("the party to bill").about(
                "Who is to get the invoice, only where that is another company than the buyer",
            ),
        )
        .optional(
            "deliveryName",
            organisation("Who is to take in the goods, where that is printed apart from the buyer"),
        )
        .optional(
            "deliveryAddress",
            address("Where the goods are to go, on one line").labels(["Ship to", "Deliver to"]),
        )
        .optional("deliveryDate", delivery_date("the whole order"))
        .optional("incoterm", incoterm())
        .optional("incotermPlace", incoterm_place())
        .optional(
            "paymentTerms",
            text("When and how the buyer will pay, as printed").label("Payment terms"),
        )
        .optional("lines", list_of(line()).about("Every ordered item, in the printed order"));
    with_subtotals(order, "order")
        .optional(
            "total",
            amount("The final value of the order, with tax if the paper adds any")
                .labels(["Order total", "Total"]),
        )
        .optional("prepaid", amount("A deposit that is already paid, as a positive sum"))
        .optional(
            "amountDue",
            amount("What will be left to pay, only if it is printed apart from the total"),
        )
        .optional(
            "approvedBy",
            full_name("Who signed or released the order for the buyer").label("Approved by"),
        )
        .rule(lines_make(adjusted_lines(), "netTotal"))
        .rule(net_makes_total())
        .rule(
            date_order("orderDate", "deliveryDate")
                .hint("only an order that was written after the fact follows its delivery")
                .warning(),
        )
}

fn delivery_date(what: &str) -> Field {
    date(format!("Day by which the buyer wants {what} delivered"))
        .labels(["Delivery date", "Required by"])
}

fn line() -> Field {
    priced_line("order", "ordered").optional("deliveryDate", delivery_date("this line"))
}
