use docschema_spec::build::*;

use super::sources::traceability;
use super::trade::{column_total, currency_of, hs_code, trader, weight_unit};

pub fn air_waybill() -> Document {
    let waybill = document("doc-air-waybill", "Air Waybill")
        .about(
            "An airline's or forwarder's receipt for air cargo and the terms on which it is flown, \
             on the IATA form; a master or a house waybill. It is never negotiable. Cargo by sea \
             has a bill of lading",
        )
        .checked_against(
            "W3C traceability vocabulary: IATA air waybill",
            &traceability("common/IATAAirWaybill"),
        )
        .optional(
            "waybillNumber",
            identifier(
                "awb",
                "The airline's three-digit prefix and eight-digit serial, without the airport \
                 code between them; on a house waybill, the master's",
            )
            .labels(["AWB No.", "MAWB"]),
        )
        .optional(
            "houseWaybillNumber",
            code("The forwarder's own number, with its letters, if a forwarder issues it")
                .label("HAWB"),
        )
        .optional(
            "carrier",
            organisation("The airline or forwarder that issues it").label("Issued by"),
        )
        .required(
            "shipper",
            trader("the shipper")
                .about("Who hands over the cargo")
                .label("Shipper's name and address"),
        )
        .required(
            "consignee",
            trader("the consignee")
                .about("To whom the cargo goes")
                .label("Consignee's name and address"),
        )
        .optional(
            "agent",
            organisation("The forwarder that books for the airline")
                .label("Issuing carrier's agent"),
        )
        .optional("agentCode", code("That agent's number with IATA").label("Agent's IATA code"))
        .optional(
            "shipperReference",
            code("The shipper's own order or invoice number").label("Reference number"),
        )
        .optional(
            "portOfLoading",
            place("Where the first flight leaves, by name or code as printed")
                .label("Airport of departure"),
        )
        .optional(
            "portOfDischarge",
            place("Where the last flight lands, by name or code as printed")
                .label("Airport of destination"),
        )
        .optional(
            "route",
            list_of(
                object("One leg")
                    .required("to", code("The three letters of the airport at which it ends"))
                    .optional("by", code("The airline that flies it, as abbreviated")),
            )
            .about("The boxes To and By, from left to right"),
        )
        .optional(
            "flightNumber",
            code("The first flight that is booked, with the airline's letters")
                .label("Requested flight"),
        )
        .optional(
            "flightDate",
            date("Day of that flight; where it has no year, take that of issue"),
        )
        .optional(
            "handlingInformation",
            text("The instructions for the cargo's care, as printed").label("Handling information"),
        )
        .required("goods", list_of(goods()).about("Every rated row, without the row of totals"))
        .optional("totalPackages", integer("The printed total of pieces"))
        .optional("totalGrossWeight", number("The printed total of the actual weights"))
        .optional("weightUnit", weight_unit().hint("K stands for kg and L for lb"))
        .rule(column_total("goods.packages", "totalPackages"))
        .rule(column_total("goods.grossWeight", "totalGrossWeight").tolerance(0.01, 0.05));
    with_charges(waybill)
        .optional("issueDate", date("Day on which the carrier signed").label("Executed on"))
        .optional("placeOfIssue", place("Where the carrier signed"))
        .rounded_by("currency")
}

fn with_charges(waybill: Document) -> Document {
    waybill
        .optional("currency", currency_of("the charges").label("Currency"))
        .optional(
            "freightTerms",
            choice(
                "Whether the weight charge is paid at the origin, PPD, or at the destination, COLL",
                ["prepaid", "collect"],
            ),
        )
        .optional(
            "declaredValue",
            amount("The value that raises the carrier's liability; leave it out for NVD")
                .label("Declared value for carriage"),
        )
        .optional(
            "customsValue",
            number("The value given for duty, if it is a figure; leave it out for NCV")
                .label("Declared value for customs"),
        )
        .optional(
            "insuredValue",
            amount("The cover bought from the carrier; leave it out for NIL or XXX")
                .label("Amount of insurance"),
        )
        .optional("prepaid", charges("Prepaid").about("The column of what the shipper pays"))
        .optional("collect", charges("Collect").about("The column of what the consignee pays"))
}

fn charges(column: &str) -> Field {
    let charge = |description, label| amount(description).label(label).under([column]);
    object("")
        .optional("weightCharge", charge("The freight for the rated rows", "Weight charge"))
        .optional(
            "valuationCharge",
            charge("The surcharge on a declared value", "Valuation charge"),
        )
        .optional("tax", charge("What the state levies on the carriage", "Tax"))
        .optional(
            "dueAgent",
            charge("Other fees that go to the forwarder", "Total other charges due agent"),
        )
        .optional(
            "dueCarrier",
            charge("Other fees that go to the airline", "Total other charges due carrier"),
        )
        .optional(
            "total",
            amount("The foot of the column; leave it out for as agreed")
                .label(format!("Total {}", column.to_lowercase())),
        )
        .rule(
            sum_of("weightCharge")
                .maybe_plus("valuationCharge")
                .maybe_plus("tax")
                .maybe_plus("dueAgent")
                .maybe_plus("dueCarrier")
                .equals("total")
                .code("total-sum")
                .hint("look for a charge that was read from the other column"),
        )
}

fn goods() -> Field {
    object("One rated row")
        .optional("packages", integer("How many pieces the row has").label("No. of pieces"))
        .optional(
            "grossWeight",
            number("What the pieces weigh on the scales").label("Gross weight"),
        )
        .optional(
            "rateClass",
            code("The one letter for the kind of tariff, such as M, N or Q").label("Rate class"),
        )
        .optional(
            "chargeableWeight",
            number("The weight that is billed, which bulk can raise").label("Chargeable weight"),
        )
        .optional(
            "rate",
            unit_price("Price of one unit of weight; leave it out for a minimum or flat charge")
                .label("Rate/Charge"),
        )
        .optional(
            "amount",
            amount("The freight for the row; leave it out for as agreed").label("Total"),
        )
        .required(
            "description",
            text("What the cargo is said to be, with any dimensions")
                .label("Nature and quantity of goods"),
        )
        .optional("hsCode", hs_code())
        .rule(
            product_of("chargeableWeight")
                .times("rate")
                .equals("amount")
                .code("line-amount")
                .hint("a minimum charge, or one for a whole container, is no price by weight")
                .warning(),
        )
}
