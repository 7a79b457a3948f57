use docschema_spec::build::*;

use super::accounts::{account_number, bic, iban};
use super::prices::{adjusted_lines, lines_make, priced_line, with_subtotals};
use super::sources::{UNCEFACT, traceability};
use super::trade::{
    column_total, container_numbers, customs_party, destination, gtin, hs_code, incoterm,
    incoterm_place, marks, order_number, origin_of, packed, transport_document_number, vessel,
    with_packing_totals,
};

pub fn commercial_invoice() -> Document {
    let invoice = document("doc-commercial-invoice", "Commercial Invoice")
        .about(
            "An exporter's bill for goods that cross a border, from which customs takes their \
             value, origin and tariff numbers. Unlike a packing list it has prices. A bill with no \
             terms of delivery, origin or weights is an ordinary invoice",
        )
        .checked_against(
            "UN/CEFACT commercial invoice: the issuer's schema",
            &UNCEFACT.at("docs/schemas/unece_CommercialInvoice_CommercialInvoice_jsonSchema.json"),
        )
        .checked_against(
            "W3C traceability vocabulary: commercial invoice",
            &traceability("credentials/CommercialInvoiceCredential"),
        );
    let invoice = with_shipment(with_heading(invoice))
        .required("lines", list_of(line()).about("Every row of goods, without rows of subtotals"))
        .optional("totalQuantity", number("The printed total of units over all rows"))
        .rule(column_total("lines.quantity", "totalQuantity"));
    with_payment(with_sums(with_packing_totals(invoice))).rounded_by("currency")
}

fn with_heading(invoice: Document) -> Document {
    invoice
        .required(
            "invoiceNumber",
            code("The exporter's number for this paper, with any letters, slashes and zeros")
                .labels(["Invoice no.", "Invoice number"]),
        )
        .optional(
            "issueDate",
            date("Day on which it was drawn up; not that of the order or the sailing")
                .labels(["Invoice date", "Date"])
                .date_of("invoiceNumber"),
        )
        .optional("isProForma", boolean("True only if the title says pro forma"))
        .optional("orderNumber", order_number("is billed; the first if there are several"))
        .optional(
            "contractNumber",
            code("The sales agreement that the goods are sold under").label("Contract no."),
        )
        .optional(
            "letterOfCreditNumber",
            code("The bank's number for the documentary credit").label("L/C No."),
        )
        .required(
            "shipper",
            customs_party("the shipper")
                .about("Who sells and exports the goods, usually in the letterhead")
                .labels(["Shipper", "Exporter", "Seller"]),
        )
        .optional(
            "consignee",
            customs_party("the consignee")
                .about("Who receives the goods")
                .labels(["Consignee", "Ship to"]),
        )
        .optional(
            "buyer",
            customs_party("the buyer")
                .about("Who bought the goods, where that is printed apart from the consignee")
                .labels(["Buyer", "Sold to", "Importer"]),
        )
}

fn with_shipment(invoice: Document) -> Document {
    invoice
        .optional("incoterm", incoterm())
        .optional("incotermPlace", incoterm_place())
        .optional("transportDocumentNumber", transport_document_number())
        .optional("vessel", vessel())
        .optional("portOfLoading", place("Port or airport of departure").label("Port of loading"))
        .optional("portOfDischarge", place("Port or airport of arrival").label("Port of discharge"))
        .optional("containerNumbers", container_numbers())
        .optional("countryOfOrigin", origin_of("all the goods"))
        .optional("countryOfDestination", destination())
        .optional(
            "reasonForExport",
            text("Why the goods are sent, such as a sale, sample or repair")
                .label("Reason for export"),
        )
        .optional("marks", marks())
}

fn line() -> Field {
    packed(
        priced_line("invoice", "shipped")
            .optional("gtin", gtin())
            .optional("hsCode", hs_code())
            .optional("countryOfOrigin", origin_of("the goods")),
    )
}

fn with_sums(invoice: Document) -> Document {
    let lines = adjusted_lines().maybe_plus("insurance");
    with_subtotals(invoice, "invoice")
        .optional(
            "insurance",
            amount("The premium for the transport, where it is printed apart from the freight")
                .label("Insurance"),
        )
        .required(
            "total",
            amount("The final value with all charges, before any deposit is taken off")
                .labels(["Total invoice value", "Total"]),
        )
        .rule(lines_make(lines.clone(), "netTotal"))
        // Many export invoices print no subtotal, so the total is tied to the lines themselves.
        .rule(lines_make(lines.maybe_plus("taxTotal"), "total").code("total-sum"))
}

fn with_payment(invoice: Document) -> Document {
    invoice
        .optional(
            "paymentTerms",
            text("When and how the buyer is to pay, as printed")
                .labels(["Payment terms", "Terms of payment"]),
        )
        .optional(
            "dueDate",
            date("Day by which to pay, only if it is printed; never worked out").label("Due date"),
        )
        .optional("bankName", organisation("The bank at which the shipper is to be paid"))
        .optional("iban", iban("the shipper"))
        .optional("bic", bic("the shipper"))
        .optional("accountNumber", account_number("the shipper"))
        .optional(
            "originDeclaration",
            text("The exporter's statement of preferential origin, word for word"),
        )
        .optional("signatory", full_name("Who signs for the truth of the invoice"))
        .rule(
            date_order("issueDate", "dueDate")
                .hint("only a payment in advance falls due before the invoice")
                .warning(),
        )
}
