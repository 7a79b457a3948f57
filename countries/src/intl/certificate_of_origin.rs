use docschema_spec::build::*;

use super::sources::{TRADETRUST, traceability};
use super::trade::{
    business, container_numbers, destination, hs_code, item_number, marks, origin_of, packed,
    transport_document_number, unit, vessel, vessel_imo, with_packing_totals,
};

pub fn certificate_of_origin() -> Document {
    let certificate = document("doc-certificate-of-origin", "Certificate of Origin")
        .about(
            "A statement of the country in which exported goods were made, certified by a chamber \
             of commerce, by customs or by the trader itself; a EUR.1 or a USMCA certification \
             too. A sentence on origin inside an invoice is part of that invoice",
        )
        .checked_against(
            "China-Australia certificate of origin: another product's form and sample",
            &TRADETRUST.at("src/templates/ChaftaCoo"),
        )
        .checked_against(
            "W3C traceability vocabulary: USMCA certification of origin",
            &traceability("credentials/USMCACertificationOfOrigin"),
        )
        .optional(
            "certificateNumber",
            code("The serial number at the top, with its letters")
                .labels(["Certificate no.", "Reference no."]),
        )
        .optional(
            "tradeAgreement",
            text("The treaty or scheme under which a lower duty is claimed, if one is named"),
        )
        .required(
            "shipper",
            business("the shipper")
                .about("Who exports the goods; the producer if no exporter is named")
                .labels(["Exporter", "Consignor"]),
        )
        .optional(
            "consignee",
            business("the consignee")
                .about("Who imports the goods; leave it out for to order, various or unknown")
                .labels(["Consignee", "Importer"]),
        )
        .optional(
            "producer",
            business("the producer")
                .about("Who made all the goods, where one such firm is named")
                .labels(["Producer", "Manufacturer"]),
        )
        .optional("countryOfOrigin", origin_of("all the goods"))
        .optional(
            "originArea",
            text("A union or group of countries that is given as the origin in place of one"),
        )
        .optional("countryOfDestination", destination())
        .optional("invoiceNumber", invoice_number("all the goods"))
        .optional("invoiceDate", date("The day that this invoice bears").date_of("invoiceNumber"))
        .optional("transportDocumentNumber", transport_document_number())
        .optional("vessel", vessel())
        .optional("vesselImo", vessel_imo())
        .optional("departureDate", date("Day on which the goods leave").label("Departure date"))
        .optional("portOfLoading", place("Port or airport of departure").label("Port of loading"))
        .optional("portOfDischarge", place("Port or airport of arrival").label("Port of discharge"))
        .optional("containerNumbers", container_numbers())
        .required("lines", list_of(line()).about("Every item of goods, in the printed order"));
    with_packing_totals(certificate)
        .optional(
            "periodStart",
            date("First day, where it covers repeated shipments").label("Blanket period"),
        )
        .optional("periodEnd", date("Last day of that blanket cover").label("Blanket period"))
        .optional(
            "remarks",
            text("What the box for notes says, such as issued retrospectively").label("Remarks"),
        )
        .optional("signatory", full_name("Who signs the trader's declaration"))
        .optional(
            "issuer",
            organisation("The chamber or authority that certifies; none if the trader alone does"),
        )
        .optional("issueDate", date("Day of certification, or else of the trader's signature"))
        .optional("placeOfIssue", place("Where it was certified or signed"))
        .rule(date_order("periodStart", "periodEnd"))
}

fn invoice_number(what: &str) -> Field {
    code(format!("Number of the commercial invoice for {what}, without its date"))
        .label("Invoice no.")
}

fn line() -> Field {
    let goods = object("One item of goods")
        .optional("marks", marks())
        .optional("itemNumber", item_number())
        .required(
            "description",
            text("What the goods are, as printed").label("Description of goods"),
        )
        .optional("hsCode", hs_code())
        .optional("countryOfOrigin", origin_of("these goods"))
        .optional(
            "originCriterion",
            code("The letters for the rule by which they qualify, such as WO, PSR or B")
                .label("Origin criterion"),
        )
        .optional("producer", organisation("Who made these goods, where the row names its own"))
        .optional("invoiceNumber", invoice_number("this row, where the rows differ"))
        .optional(
            "quantity",
            number("How many units, where the row gives more than a weight").label("Quantity"),
        )
        .optional("unit", unit());
    packed(goods)
}
