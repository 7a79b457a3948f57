use docschema_spec::build::*;

use super::sources::{DCSA, MINDEE_SAMPLES, traceability};
use super::trade::{container_number, currency_of, hs_code, trader, volume_unit, weight_unit};

pub fn bill_of_lading() -> Document {
    document("doc-bill-of-lading", "Bill of Lading")
        .about(
            "A carrier's or forwarder's receipt for cargo and the terms on which it is carried, by \
             sea or by several modes; a sea waybill too. It is not an air waybill, a CMR note or \
             the shipper's own packing list",
        )
        .checked_against(
            "DCSA bill of lading 3.0: the issuer's schema and examples",
            &DCSA.at("ebl/v3/EBL_v3.0.3.yaml"),
        )
        .checked_against(
            "W3C traceability vocabulary: multimodal bill of lading",
            &traceability("credentials/MultiModalBillOfLadingCredential"),
        )
        .checked_against(
            "A forwarder's bill of lading: another product's specimen",
            &MINDEE_SAMPLES.at("v1/products/bill_of_lading/default_sample.jpg"),
        )
        .required(
            "billNumber",
            code("The issuer's number for this bill, top right, with its letter prefix")
                .labels(["B/L No.", "Bill of Lading No."]),
        )
        .optional(
            "billType",
            choice(
                "To order if the consignee's box says so, a sea waybill if the title does, and \
                 otherwise straight",
                ["to order", "straight", "sea waybill"],
            ),
        )
        .optional(
            "bookingNumber",
            code("The carrier's number for the reserved space").label("Booking No."),
        )
        .optional(
            "shipperReference",
            code("The shipper's own order or invoice number").label("Export references"),
        )
        .optional(
            "carrier",
            organisation("The line or forwarder named as carrier; not the agent who signs for it")
                .label("Carrier"),
        )
        .optional(
            "carrierCode",
            code("The two to four letters by which customs and ports know the carrier")
                .label("SCAC"),
        )
        .optional(
            "contractNumber",
            code("The shipper's agreement on rates with the carrier").label("Service contract"),
        )
        .required(
            "shipper",
            trader("the shipper")
                .about("Who hands over the cargo")
                .labels(["Shipper", "Consignor"]),
        )
        .optional(
            "consignee",
            trader("the consignee")
                .about("To whom, or to whose order, the cargo goes; leave it out if none is named")
                .label("Consignee"),
        )
        .optional(
            "notifyParty",
            trader("the party to notify")
                .about(
                    "Who is told of the arrival; leave it out if it only points to the consignee",
                )
                .label("Notify party"),
        )
        .optional(
            "otherNotifyParties",
            list_of(trader("a further party to notify"))
                .about("Anyone else who is told of the arrival")
                .label("Also notify"),
        )
        .optional(
            "forwardingAgent",
            organisation("The forwarder that acts for the shipper").label("Forwarding agent"),
        )
        .optional(
            "deliveryAgent",
            organisation("The carrier's agent that releases the cargo at the destination")
                .label("For delivery of goods please apply to"),
        )
        .optional(
            "preCarriage",
            text("The ship or vehicle that brings the cargo to the port").label("Pre-carriage by"),
        )
        .optional(
            "vessel",
            text("Name of the ship on the main voyage").labels(["Vessel", "Ocean vessel"]),
        )
        .optional("voyageNumber", code("The carrier's number for this sailing").label("Voyage No."))
        .optional(
            "placeOfReceipt",
            place("Where the carrier took over the cargo").label("Place of receipt"),
        )
        .optional("portOfLoading", place("Where the cargo goes on board").label("Port of loading"))
        .optional(
            "portOfDischarge",
            place("Where the cargo leaves the ship").label("Port of discharge"),
        )
        .optional(
            "placeOfDelivery",
            place("Where the carrier's duty ends, if it carries on beyond the port")
                .label("Place of delivery"),
        )
        .optional("containers", list_of(container()).about("Every container that the bill lists"))
        .optional("goods", list_of(goods()).about("The cargo, one element for each description"))
        .optional(
            "totalPackages",
            integer("The printed total of cartons, pallets or pieces; not the count of containers"),
        )
        .optional(
            "totalGrossWeight",
            number("The printed total weight of the packed cargo, without the containers' tare"),
        )
        .optional("weightUnit", weight_unit())
        .optional("totalVolume", number("The printed total of the measurement column"))
        .optional("volumeUnit", volume_unit())
        .optional(
            "freightTerms",
            choice(
                "Whether freight is paid at the origin or collected at the destination",
                ["prepaid", "collect"],
            ),
        )
        .optional("freightAmount", amount("Total of freight and charges, if the bill is rated"))
        .optional("currency", currency_of("the freight"))
        .optional(
            "charges",
            list_of(charge()).about("Each row of freight and fees, if the bill is rated"),
        )
        .optional(
            "freightPayableAt",
            place("Where the freight is to be paid").label("Freight payable at"),
        )
        .optional(
            "declaredValue",
            number(
                "The cargo's worth, where the shipper states it to raise the carrier's liability",
            )
            .label("Declared value"),
        )
        .optional(
            "remarks",
            text("The carrier's added notes of damage or shortage, which make the bill unclean"),
        )
        .optional(
            "numberOfOriginals",
            integer("How many originals were signed, in digits").label("Number of original B/Ls"),
        )
        .optional(
            "isSurrendered",
            boolean("True only if it is marked as surrendered or released by telex"),
        )
        .optional(
            "shippedOnBoardDate",
            date("Day of loading, in the on-board notation").label("Shipped on board"),
        )
        .optional(
            "receivedForShipmentDate",
            date("Day on which the carrier took over the cargo, where the bill gives it")
                .label("Received for shipment"),
        )
        .optional("issueDate", date("Day on which the bill was signed").label("Date of issue"))
        .optional("placeOfIssue", place("Where the bill was signed").label("Place of issue"))
        .rule(sum_of("goods.packages").equals("totalPackages").code("lines-sum").warning())
        .rule(
            sum_of("goods.grossWeight")
                .equals("totalGrossWeight")
                .tolerance(0.01, 0.5)
                .code("lines-sum")
                .warning(),
        )
        .rule(
            sum_of("goods.volume")
                .equals("totalVolume")
                .tolerance(0.01, 0.01)
                .code("lines-sum")
                .warning(),
        )
}

fn container() -> Field {
    object("One container")
        .required("number", container_number())
        .optional("sealNumber", code("The number on the seal of its doors").label("Seal No."))
        .optional("sizeType", code("Its length and kind, abbreviated as printed"))
        .optional("grossWeight", number("Weight of the cargo in it, without its own tare"))
        .optional("tareWeight", number("What it weighs when empty").label("Tare"))
        .optional("temperature", text("The setting of a refrigerated one, with its unit"))
}

fn charge() -> Field {
    object("One row of freight or fees")
        .required("description", text("What is charged for, as printed"))
        .optional("amount", number("The sum, in the row's own currency"))
        .optional("currency", currency_of("this row"))
        .optional(
            "terms",
            choice(
                "Whether it is paid at the origin or at the destination",
                ["prepaid", "collect"],
            ),
        )
}

fn goods() -> Field {
    object("One lot of cargo")
        .optional("marks", text("What is written on the packages").label("Marks and numbers"))
        .optional("packages", integer("How many packages the lot has").label("No. of packages"))
        .optional(
            "packageType",
            text("What the packages are, as printed").label("Kind of packages"),
        )
        .required(
            "description",
            text("What the cargo is said to be, without the carrier's standard clauses")
                .label("Description of goods"),
        )
        .optional("containerNumber", container_number())
        .optional("hsCode", hs_code())
        .optional("unNumber", code("For dangerous goods, the four digits after the letters UN"))
        .optional("grossWeight", number("Weight of the lot with its packing").label("Gross weight"))
        .optional("netWeight", number("Weight of the lot without its packing").label("Net weight"))
        .optional("volume", number("Space that the lot takes up").label("Measurement"))
}
