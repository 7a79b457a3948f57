//! Fields that the papers of buying and shipping goods share.

use docschema_spec::build::*;

/// `what` is as in "the prices".
pub(super) fn currency_of(what: &str) -> Field {
    currency(format!(
        "Three-letter code of the currency of {what}; leave it out if the paper does not tell"
    ))
}

/// `whose` is as in "the shipper".
pub(super) fn trader(whose: &str) -> Field {
    object("")
        .required(
            "name",
            organisation(format!(
                "Business name of {whose} with its legal form, or a person's name"
            )),
        )
        .optional(
            "address",
            address(format!("Address of {whose} on one line: street, number, postcode and town")),
        )
        .optional(
            "country",
            country_code(format!("Two-letter code of the country in the address of {whose}")),
        )
}

/// A trader with its tax numbers.
pub(super) fn business(whose: &str) -> Field {
    trader(whose).optional("vatNumber", vat_number(whose)).optional(
        "taxNumber",
        code(format!("A tax number of {whose} that is not a European VAT number, as printed"))
            .label("Tax ID"),
    )
}

/// A business with the number that customs gave it.
pub(super) fn customs_party(whose: &str) -> Field {
    business(whose).optional(
        "eoriNumber",
        code(format!("The number by which EU or UK customs knows {whose}")).label("EORI"),
    )
}

pub(super) fn vat_number(whose: &str) -> Field {
    identifier(
        "vat",
        format!(
            "European VAT number of {whose}, without spaces and with its country prefix in \
             front, even where the paper leaves the prefix out"
        ),
    )
    .labels(["VAT no.", "VAT ID"])
}

/// `what` is as in "is delivered".
pub(super) fn order_number(what: &str) -> Field {
    code(format!("Number of the buyer's order that {what}")).labels(["PO number", "Order no."])
}

pub(super) fn transport_document_number() -> Field {
    code("Number of the bill of lading or waybill").labels(["B/L No.", "AWB No."])
}

pub(super) fn item_number() -> Field {
    code("The article or part number; the supplier's if both parties' are printed")
        .labels(["Item no.", "Part no.", "SKU"])
}

pub(super) fn buyer_item_number() -> Field {
    code("The buyer's own article number, where it is printed beside the supplier's")
        .label("Customer part no.")
}

pub(super) fn gtin() -> Field {
    identifier("gtin", "The 8, 12, 13 or 14 digits of the article's bar code")
        .labels(["GTIN", "EAN", "UPC"])
}

pub(super) fn unit() -> Field {
    text("What the quantity counts, as abbreviated").labels(["Unit", "UOM"])
}

/// `what` is as in "the goods".
pub(super) fn origin_of(what: &str) -> Field {
    country_code(format!("Two-letter code of the country in which {what} were made"))
        .label("Country of origin")
}

pub(super) fn destination() -> Field {
    country_code("Two-letter code of the country to which the goods finally go")
        .label("Country of destination")
}

pub(super) fn vessel() -> Field {
    text("Name of the ship, or number of the flight").label("Vessel")
}

pub(super) fn vessel_imo() -> Field {
    identifier("imo", "The seven digits that the ship keeps for life").label("IMO No.")
}

pub(super) fn marks() -> Field {
    text("What is written on the packages").labels(["Shipping marks", "Marks and numbers"])
}

pub(super) fn incoterm() -> Field {
    choice(
        "The three-letter trade term in the terms of delivery, without its place",
        ["EXW", "FCA", "CPT", "CIP", "DAP", "DPU", "DDP", "FAS", "FOB", "CFR", "CIF", "DAT", "DDU"],
    )
    .labels(["Incoterms", "Terms of delivery"])
}

pub(super) fn incoterm_place() -> Field {
    text("The port or place that is named after the trade term")
}

pub(super) fn container_number() -> Field {
    code("The container's four letters and seven digits, without spaces; not the seal's number")
        .label("Container No.")
}

/// Container numbers with their check digits verified.
pub(super) fn container_numbers() -> Field {
    let number = identifier(
        "container",
        "The container's four letters and seven digits, without spaces; not the seal's number",
    );
    list_of(number.label("Container No.")).about("Every container in which the goods travel")
}

pub(super) fn hs_code() -> Field {
    code("The customs tariff number of the goods, six digits or more, with its leading zeros")
        .label("HS code")
}

pub(super) fn weight_unit() -> Field {
    choice("The unit in which the weights are printed; do not convert them", ["kg", "lb", "t", "g"])
}

pub(super) fn volume_unit() -> Field {
    choice("The unit in which the volumes are printed; CBM is m3", ["m3", "ft3"])
}

pub(super) fn total_packages() -> Field {
    integer("The printed total of cartons, pallets or crates")
}

pub(super) fn total_net_weight() -> Field {
    number("The printed weight of all goods without packing").label("Total net weight")
}

pub(super) fn total_gross_weight() -> Field {
    number("The printed weight of all goods with packing").label("Total gross weight")
}

/// Adds the packages and weights of a row of goods.
pub(super) fn packed(row: Field) -> Field {
    row.optional("packages", integer("How many packages the row has"))
        .optional("packageType", text("What the packages are, as printed"))
        .optional(
            "netWeight",
            number("Weight of the whole row without packing").labels(["Net weight", "N.W."]),
        )
        .optional(
            "grossWeight",
            number("Weight of the whole row with packing").labels(["Gross weight", "G.W."]),
        )
}

/// Adds the totals of `lines` whose rows are [`packed`].
pub(super) fn with_packing_totals(paper: Document) -> Document {
    paper
        .optional("totalPackages", total_packages())
        .optional("totalNetWeight", total_net_weight())
        .optional("totalGrossWeight", total_gross_weight())
        .optional("weightUnit", weight_unit())
        .rule(column_total("lines.packages", "totalPackages"))
        .rule(column_total("lines.netWeight", "totalNetWeight").tolerance(0.01, 0.05))
        .rule(
            column_total("lines.grossWeight", "totalGrossWeight")
                .tolerance(0.01, 0.05)
                .hint("a row may give the weight of one carton, or the total may include pallets"),
        )
}

pub(super) fn column_total(column: &str, total: &str) -> FieldRule {
    sum_of(column)
        .equals(total)
        .code("lines-sum")
        .hint("look for a row that is doubled or left out, or that gives a figure for one package")
        .warning()
}
