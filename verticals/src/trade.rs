//! The papers of one shipment, which a bank or a customs broker reads against each other.

use docschema_countries::intl::*;
use docschema_spec::build::checks::*;
use docschema_spec::build::*;

const INVOICE: &str = "doc-commercial-invoice";
const PACKING: &str = "doc-packing-list";
const BILL: &str = "doc-bill-of-lading";
const WAYBILL: &str = "doc-air-waybill";
const ORIGIN: &str = "doc-certificate-of-origin";

/// A shipper's scales and a carrier's may differ by this percentage.
const WEIGHT_TOLERANCE: f64 = 1.0;

pub(crate) fn definition() -> Vertical {
    vertical("trade", "intl", "International Trade")
        .about(
            "One shipment's commercial invoice, packing list, bill of lading or air waybill, and any \
             certificate of origin. It checks that they give the same parties, packages, weights and \
             containers. It knows no tariff and no letter of credit",
        )
        .documents([commercial_invoice(), packing_list(), bill_of_lading(), air_waybill(), certificate_of_origin()])
        .entity(shipment())
        .checks(parties())
        .checks(goods())
}

fn shipment() -> Entity {
    let route = ["portOfLoading", "portOfDischarge"];
    entity("entity-shipment", "Shipment")
        .look("ship", "#06b6d4")
        .field_order(["invoiceNumber", "shipper", "consignee", "total", "currency"])
        .source(
            source(INVOICE)
                .required()
                .creates()
                .copy(["invoiceNumber", "total", "currency"])
                .map("shipper.name", "shipper")
                .map("consignee.name", "consignee"),
        )
        .source(source(PACKING).required().creates().copy([
            "totalPackages",
            "totalGrossWeight",
            "weightUnit",
        ]))
        .source(source(BILL).creates().copy(["billNumber", "vessel"]).copy(route))
        .source(source(WAYBILL).creates().copy(["waybillNumber"]).copy(route))
        .source(source(ORIGIN).copy(["certificateNumber", "countryOfOrigin"]))
        .require(requirement(BILL).or(WAYBILL))
}

fn parties() -> [Checking; 4] {
    let shippers = [INVOICE, PACKING, BILL, WAYBILL, ORIGIN].map(|it| value(it, "shipper.name"));
    // Under a letter of credit the goods are consigned to the order of a bank.
    let consignee = |paper| {
        value(paper, "consignee.name")
            .optional()
            .unless(["order", "bank"].map(|it| field_of(paper, "consignee.name").contains(it)))
    };
    let buyers = ["consignee.name", "buyer.name"].map(|it| value(INVOICE, it).optional());
    let quoted = [PACKING, ORIGIN].map(|it| value(it, "invoiceNumber").optional());
    let carried = [PACKING, ORIGIN].map(|it| value(it, "transportDocumentNumber").optional());
    let numbers = [
        value(BILL, "billNumber"),
        value(BILL, "bookingNumber"),
        value(WAYBILL, "waybillNumber"),
        value(WAYBILL, "houseWaybillNumber"),
    ];
    [
        check("one-shipper", "Shipper", agree(shippers).fuzzy(0.15)),
        check(
            "one-consignee",
            "Consignee",
            among([PACKING, BILL, WAYBILL, ORIGIN].map(consignee), buyers).fuzzy(0.15),
        ),
        check("invoice-quoted", "Invoice number", among(quoted, [value(INVOICE, "invoiceNumber")])),
        check(
            "carriage-quoted",
            "Number of the transport paper",
            among(carried, numbers.map(|it| it.optional())),
        ),
    ]
}

fn goods() -> Vec<Checking> {
    let weight = |paper, path| value(paper, path).optional().in_currency("weightUnit");
    let same_weight = |papers: &[&str], path| {
        let weights = papers.iter().map(|it| value(it, path).optional().in_currency("weightUnit"));
        adds_up(weights, [weight(PACKING, path)]).tolerance(0.0, 0.0, WEIGHT_TOLERANCE)
    };
    let packages = |papers: &[&str]| {
        adds_up(
            papers.iter().map(|it| value(it, "totalPackages").optional()),
            [value(PACKING, "totalPackages").optional()],
        )
    };
    let containers = [INVOICE, PACKING, ORIGIN].map(|it| value(it, "containerNumbers"));
    let loaded =
        [value(BILL, "containers.number"), value(BILL, "goods.containerNumber").optional()];
    let units = adds_up(
        [value(INVOICE, "totalQuantity").optional()],
        [value(PACKING, "totalQuantity").optional()],
    );
    vec![
        check(
            "weight-carried",
            "Gross weight carried",
            same_weight(&[BILL, WAYBILL], "totalGrossWeight"),
        ),
        check("weight-invoiced", "Net weight invoiced", same_weight(&[INVOICE], "totalNetWeight")),
        check(
            "weight-certified",
            "Gross weight certified",
            same_weight(&[ORIGIN], "totalGrossWeight"),
        ),
        check("packages-carried", "Packages carried", packages(&[BILL, WAYBILL])),
        check("packages-invoiced", "Packages invoiced", packages(&[INVOICE])),
        check("quantity-packed", "Quantity invoiced", units),
        check("containers-carried", "Containers", among(containers, loaded)),
    ]
}
