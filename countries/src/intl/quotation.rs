use docschema_spec::build::*;

use super::prices::{adjusted_lines, lines_make, net_makes_total, priced_line, with_subtotals};
use super::sources::ubl_schema;
use super::trade::{business, gtin, incoterm, incoterm_place};

pub fn quotation() -> Document {
    let offer = document("doc-quotation", "Quotation")
        .about(
            "A supplier's offer of goods or services at stated prices, also called a quote or an \
             estimate. It asks for no payment, and the buyer takes it up with a purchase order",
        )
        .checked_against(
            "UBL 2.1 quotation: a copy of the issuer's schema",
            &ubl_schema("Quotation"),
        )
        .optional(
            "quotationNumber",
            code("The supplier's number for this offer, with any letters, slashes and zeros")
                .labels(["Quote no.", "Quotation no.", "Estimate no."]),
        )
        .optional("revision", code("The version of the offer, where it replaces an earlier one"))
        .optional(
            "issueDate",
            date("Day on which the offer was made")
                .labels(["Quote date", "Date"])
                .date_of("quotationNumber"),
        )
        .optional(
            "expiryDate",
            date(
                "Last day on which it can be taken up, only if a day is printed; never worked out",
            )
            .labels(["Valid until", "Expiry date"]),
        )
        .optional("validity", text("How long the offer stands, where that is given in words"))
        .optional(
            "requestNumber",
            code("The buyer's number for the enquiry that is answered")
                .labels(["RFQ no.", "Your ref."]),
        )
        .optional("contractNumber", code("The framework agreement that the offer is made under"))
        .required(
            "supplier",
            business("the supplier").about("Who makes the offer, usually in the letterhead"),
        )
        .optional(
            "buyer",
            business("the buyer")
                .about("To whom the offer is addressed")
                .labels(["Customer", "Prepared for"]),
        )
        .optional(
            "deliveryAddress",
            address("Where the goods would go, on one line").labels(["Ship to", "Deliver to"]),
        )
        .optional(
            "deliveryDate",
            date("Day by which delivery is offered, only if a day is printed")
                .label("Delivery date"),
        )
        .optional("leadTime", text("How long delivery takes, as printed").label("Lead time"))
        .optional("incoterm", incoterm())
        .optional("incotermPlace", incoterm_place())
        .optional(
            "paymentTerms",
            text("When and how the buyer would pay, as printed").label("Payment terms"),
        )
        .optional("lines", list_of(line()).about("Every item that counts towards the total"))
        .optional(
            "options",
            list_of(line()).about("Extras and alternatives that are priced and not in the total"),
        );
    with_subtotals(offer, "offer")
        .optional(
            "total",
            amount("The final value of the offer, with tax if the paper adds any")
                .labels(["Quote total", "Total"]),
        )
        .rule(lines_make(adjusted_lines(), "netTotal"))
        .rule(net_makes_total())
        .rule(date_order("issueDate", "expiryDate"))
        .rounded_by("currency")
}

fn line() -> Field {
    priced_line("offer", "offered").optional("gtin", gtin())
}
