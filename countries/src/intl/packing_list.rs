use docschema_spec::build::*;

use super::sources::{UNCEFACT, traceability};
use super::trade::{
    column_total, container_number, hs_code, incoterm, incoterm_place, marks, order_number,
    origin_of, packed, trader, transport_document_number, volume_unit, with_packing_totals,
};

pub fn packing_list() -> Document {
    let list = document("doc-packing-list", "Packing List")
        .about(
            "The shipper's list of what one consignment holds, with quantities, packages and \
             weights. Unlike a commercial invoice it has no prices, and no carrier signs it",
        )
        .checked_against(
            "UN/CEFACT packing list: the issuer's schema",
            &UNCEFACT.at("docs/schemas/unece_PackingList_PackingListCredential_jsonSchema.json"),
        )
        .checked_against(
            "W3C traceability vocabulary: packing list",
            &traceability("credentials/PackingListCredential"),
        )
        .optional(
            "packingListNumber",
            code("The list's own number, if it has one apart from the invoice's")
                .label("Packing list no."),
        )
        .optional("issueDate", date("Day on which the list was drawn up").label("Date"))
        .optional(
            "invoiceNumber",
            code("Number of the commercial invoice for the same goods").label("Invoice no."),
        )
        .optional("orderNumber", order_number("is shipped"))
        .optional(
            "contractNumber",
            code("The sales agreement that the goods are sold under").label("Contract no."),
        )
        .optional("transportDocumentNumber", transport_document_number())
        .required(
            "shipper",
            trader("the shipper")
                .about("Who packed and sends the goods, usually in the letterhead")
                .labels(["Shipper", "Exporter"]),
        )
        .optional(
            "consignee",
            trader("the consignee")
                .about("Who receives the goods")
                .labels(["Consignee", "Ship to"]),
        )
        .optional(
            "buyer",
            trader("the buyer")
                .about("Who bought the goods, where that is printed apart from the consignee")
                .labels(["Buyer", "Sold to"]),
        )
        .optional("incoterm", incoterm())
        .optional("incotermPlace", incoterm_place())
        .optional("portOfLoading", place("Port or airport of departure").label("Port of loading"))
        .optional("portOfDischarge", place("Port or airport of arrival").label("Port of discharge"))
        .optional(
            "placeOfDelivery",
            place("Where the goods finally go, if that is beyond the port")
                .label("Place of delivery"),
        )
        .optional(
            "trackingNumber",
            code("A parcel service's number for the consignment").label("Tracking no."),
        )
        .optional(
            "containerNumbers",
            list_of(container_number()).about("Every container in which the goods travel"),
        )
        .optional("marks", marks())
        .optional("handlingInformation", text("The instructions for the goods' care, as printed"))
        .required("lines", list_of(line()).about("Every row of goods, without rows of subtotals"))
        .optional("totalQuantity", number("The printed total of units over all rows"));
    with_packing_totals(list)
        .optional("totalVolume", number("The printed total of the space that the packages take up"))
        .optional("volumeUnit", volume_unit())
        .rule(column_total("lines.quantity", "totalQuantity"))
        .rule(column_total("lines.volume", "totalVolume").tolerance(0.01, 0.01))
}

fn line() -> Field {
    let goods = object("One row of goods")
        .optional(
            "packageNumbers",
            code("Number, or range of numbers, of the packages in this row").label("Carton no."),
        )
        .optional(
            "itemNumber",
            code("The article or part number of the goods").labels(["Item no.", "Part no.", "SKU"]),
        )
        .required("description", text("What is packed, as printed").label("Description"))
        .optional("lotNumber", code("The batch in which the goods were made").label("Lot no."))
        .optional("hsCode", hs_code())
        .optional("countryOfOrigin", origin_of("the goods"))
        .optional(
            "quantity",
            number("Units shipped in the whole row; not those ordered or those in one package")
                .labels(["Quantity", "Qty"]),
        )
        .optional("unit", text("What the quantity counts, as abbreviated").label("Unit"));
    packed(goods)
        .optional(
            "quantityPerPackage",
            number("Units in one package of the row").label("Qty per carton"),
        )
        .optional("dimensions", text("Length, width and height of one package, with their unit"))
        .optional("volume", number("Space that the whole row takes up").label("Measurement"))
}
