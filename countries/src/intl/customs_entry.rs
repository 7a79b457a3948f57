use docschema_spec::build::*;

use super::sources::{UBL, UNCEFACT, traceability};
use super::trade::{
    container_numbers, currency_of, customs_party, destination, hs_code, incoterm, incoterm_place,
    origin_of, packed, transport_document_number, unit, vessel, vessel_imo, with_packing_totals,
};

pub fn customs_entry() -> Document {
    let entry = document("doc-customs-entry", "Customs Entry")
        .about(
            "A trader's or broker's declaration of one consignment to customs, with the tariff \
             number, value and duty of each item, such as a Single Administrative Document or a \
             CBP Form 7501. The seller's bill behind it is a commercial invoice",
        )
        .checked_against(
            "W3C traceability vocabulary: US entry summary, CBP Form 7501",
            &traceability("common/CBPEntrySummary"),
        )
        .checked_against(
            "UN/CEFACT customs declaration: the issuer's schema",
            &UNCEFACT.at(
                "docs/schemas/unece_CustomsDeclaration_CustomsDeclarationCredential_jsonSchema.json",
            ),
        )
        .checked_against(
            "UBL 2.3 import customs declaration: the issuer's example",
            &UBL.at("raw/xml/UBL-ImportCustomsDeclaration-2.3-Example.xml"),
        );
    let entry = with_shipment(with_heading(entry))
        .required("lines", list_of(line()).about("Every item, on continuation sheets too"));
    with_sums(with_packing_totals(entry))
}

fn with_heading(entry: Document) -> Document {
    entry
        .optional(
            "entryNumber",
            code("The number under which customs registers it, with its letters").labels([
                "Entry number",
                "MRN",
                "Declaration no.",
            ]),
        )
        .optional(
            "direction",
            choice("Which way the goods cross the border", ["import", "export", "transit"]),
        )
        .optional(
            "entryType",
            code("The letters or digits for the kind of declaration")
                .labels(["Entry type", "Declaration type"]),
        )
        .optional(
            "entryDate",
            date("Day on which it was lodged or accepted")
                .labels(["Entry date", "Acceptance date"]),
        )
        .optional(
            "customsOffice",
            text("The office or port at which it is lodged, by name or code")
                .labels(["Customs office", "Port code"]),
        )
        .optional(
            "shipper",
            customs_party("the shipper")
                .about("Who exports the goods")
                .labels(["Exporter", "Consignor"]),
        )
        .optional(
            "importer",
            customs_party("the importer")
                .about("Who answers for the goods and owes the duty")
                .labels(["Importer", "Importer of record"]),
        )
        .optional(
            "consignee",
            customs_party("the consignee")
                .about("Who receives the goods")
                .labels(["Consignee", "Ultimate consignee"]),
        )
        .optional(
            "declarant",
            customs_party("the declarant")
                .about("The broker or agent that lodges it for the trader")
                .labels(["Declarant", "Broker"]),
        )
}

fn with_shipment(entry: Document) -> Document {
    entry
        .optional(
            "invoiceNumber",
            code("Number of the commercial invoice; the first if several are cited")
                .label("Invoice no."),
        )
        .optional("transportDocumentNumber", transport_document_number())
        .optional(
            "modeOfTransport",
            text("How the goods cross the border, in words or as a code")
                .label("Mode of transport"),
        )
        .optional(
            "carrier",
            organisation("The line, airline or haulier").label("Importing carrier"),
        )
        .optional("vessel", vessel())
        .optional("vesselImo", vessel_imo())
        .optional("containerNumbers", container_numbers())
        .optional("portOfLoading", place("Port or airport of departure").label("Port of lading"))
        .optional("portOfDischarge", place("Port or airport of arrival").label("Port of unlading"))
        .optional(
            "departureDate",
            date("Day on which the goods left the exporting country").label("Export date"),
        )
        .optional(
            "arrivalDate",
            date("Day on which they reached the importing one").label("Import date"),
        )
        .optional(
            "countryOfExport",
            country_code("Two-letter code of the country from which they were sent")
                .label("Exporting country"),
        )
        .optional("countryOfOrigin", origin_of("all the goods"))
        .optional("countryOfDestination", destination())
        .optional("incoterm", incoterm())
        .optional("incotermPlace", incoterm_place())
        .rule(
            date_order("departureDate", "arrivalDate")
                .hint("only a flight across the date line lands the day before")
                .warning(),
        )
}

fn with_sums(entry: Document) -> Document {
    entry
        .optional(
            "invoiceTotal",
            number("What the seller billed, in the invoice's own currency")
                .label("Total amount invoiced"),
        )
        .optional("invoiceCurrency", currency("Three-letter code of that currency"))
        .optional(
            "exchangeRate",
            number("The rate at which customs converts it, with all its decimals")
                .label("Exchange rate"),
        )
        .optional("currency", currency_of("the customs values and duties"))
        .optional(
            "totalCustomsValue",
            amount("The printed value of all items for duty").label("Total entered value"),
        )
        .optional(
            "totalDuty",
            amount("Customs duties over all items, without taxes and fees").label("Duty"),
        )
        .optional("totalTax", amount("Import VAT and excise over all items").label("Tax"))
        .optional("totalFees", amount("Processing, harbour and other levies").label("Other"))
        .optional(
            "total",
            amount("All that is to be paid to customs; not the goods' value").label("Total"),
        )
        .rule(
            // Some countries round each item's value to a whole unit.
            sum_of("lines.customsValue")
                .equals("totalCustomsValue")
                .tolerance(0.01, 0.5)
                .code("lines-sum")
                .hint("look for an item that is doubled or left out")
                .warning(),
        )
        .rule(
            sum_of("lines.duty")
                .equals("totalDuty")
                .tolerance(0.005, 0.005)
                .code("lines-sum")
                .hint("an item may bear several duties, or a tax or fee in the same column")
                .warning(),
        )
        .rule(
            sum_of("totalDuty")
                .maybe_plus("totalTax")
                .maybe_plus("totalFees")
                .equals("total")
                .code("total-sum")
                .hint("fill in any tax or fee that the total takes in")
                .warning(),
        )
}

fn line() -> Field {
    let goods = object("One item of goods under one tariff number")
        .optional(
            "lineNumber",
            code("The position that the declaration gives this item").label("Item no."),
        )
        .optional(
            "description",
            text("What the goods are, as printed").label("Description of goods"),
        )
        .optional("hsCode", hs_code().labels(["Commodity code", "HTSUS No."]))
        .optional("countryOfOrigin", origin_of("these goods"))
        .optional(
            "procedureCode",
            code("The digits for what customs is asked to do with them").label("Procedure"),
        )
        .optional(
            "preferenceCode",
            code("The mark of the treaty under which less duty is claimed").label("Preference"),
        )
        .optional("quantity", number("How much, in the unit that the tariff asks for"))
        .optional("unit", unit());
    packed(goods)
        .optional(
            "invoiceAmount",
            number("Their price in the invoice's currency").label("Item price"),
        )
        .optional(
            "customsValue",
            amount("The value on which duty is charged").labels(["Entered value", "Customs value"]),
        )
        .optional(
            "statisticalValue",
            amount("Their value at the border, for the trade figures").label("Statistical value"),
        )
        .optional(
            "dutyRate",
            percentage("The rate, only where the whole duty is one share of the value"),
        )
        .optional("duty", amount("Customs duty on this item, without taxes and fees"))
        .optional("tax", amount("Import VAT and excise on this item"))
        .rule(
            product_of("customsValue")
                .times_percent("dutyRate")
                .equals("duty")
                .tolerance(0.5, 0.0)
                .code("line-amount")
                .hint("a further duty, or one by weight, may be added to that on the value")
                .warning(),
        )
}
