//! The goods and services tax on bills: central and state tax within a state, integrated tax
//! between states.

use docschema_spec::build::*;

use super::PAN;
use crate::factories::split_tax;

const WITHIN_A_STATE: &[&str] = &["cgstTotal", "sgstTotal"];

pub(super) fn invoice(invoice: Document) -> Document {
    with_taxes(invoice)
        .optional(
            "placeOfSupply",
            text("The state whose tax applies, with its code if printed").label("Place of Supply"),
        )
        .optional("irn", irn())
        .optional(
            "acknowledgementNumber",
            code("The number that the e-invoice portal gave on registering it").label("Ack No."),
        )
        .optional("acknowledgementDate", date("The day the portal registered it").label("Ack Date"))
        .optional("eWayBillNumber", e_way_bill_number())
        .optional(
            "otherTaxes",
            amount("Tax collected at source and other levies on top of the total with GST")
                .label("TCS"),
        )
        .optional(
            "withholding",
            amount("Tax that the customer deducts at source, as a positive sum").label("TDS"),
        )
        .optional(
            "totalInWords",
            text("The total as it is spelt out, in lakhs and crores")
                .labels(["Amount in words", "Amount Chargeable (in words)"]),
        )
        .optional(
            "upiId",
            code("The supplier's address for UPI payments, with its @").label("UPI ID"),
        )
        .rule(split_tax::on_invoice(WITHIN_A_STATE, &["igstTotal", "cessTotal"]))
        .rule(split_tax::on_invoice(&["igstTotal"], &["cgstTotal", "sgstTotal", "cessTotal"]))
        .rule(date_order("issueDate", "acknowledgementDate").warning())
}

pub(super) fn receipt(receipt: Document) -> Document {
    with_taxes(receipt)
        .optional("fssaiNumber", code("The 14 digits of a food seller's licence").label("FSSAI"))
        .rule(split_tax::on_receipt(WITHIN_A_STATE, &["igstTotal", "cessTotal"]))
}

pub(super) fn with_taxes(paper: Document) -> Document {
    paper
        .optional(
            "cgstTotal",
            amount("All the central tax, as a sum and not as its rate")
                .labels(["CGST", "Central Tax"]),
        )
        .optional(
            "sgstTotal",
            amount("All the tax of the state or union territory").labels([
                "SGST",
                "UTGST",
                "State Tax",
            ]),
        )
        .optional(
            "igstTotal",
            amount("All the integrated tax, on a supply between states")
                .labels(["IGST", "Integrated Tax"]),
        )
        .optional(
            "cessTotal",
            amount("All the compensation cess, by value and by quantity").label("Cess"),
        )
}

pub(super) fn irn() -> Field {
    code(
        "The Invoice Reference Number of an e-invoice: 64 characters, 0 to 9 and a to f, joined \
         where the line breaks",
    )
    .pattern("^[0-9a-fA-F]{64}$")
    .label("IRN")
}

pub(super) fn e_way_bill_number() -> Field {
    code("The twelve digits of the e-way bill that the goods travel under")
        .pattern("^[0-9]{4} ?[0-9]{4} ?[0-9]{4}$")
        .labels(["e-Way Bill No.", "EWB No."])
}

pub(super) fn hsn_code() -> Field {
    code("The tariff code of the goods (HSN) or service (SAC), of up to eight digits")
        .labels(["HSN/SAC", "HSN Code", "SAC"])
}

pub(super) fn party(party: Field) -> Field {
    party
        .optional(
            "pan",
            PAN.field("The party's income tax number, only if printed apart from the GSTIN")
                .country_in("country"),
        )
        .optional("stateCode", code("The two digits of the party's state").label("State Code"))
}

pub(super) fn line(line: Field) -> Field {
    line.optional("hsnCode", hsn_code())
        .optional(
            "vatRate",
            percentage(
                "The whole rate of GST on this line, only if printed as one figure; not the \
                 central or the state half",
            )
            .range(0, 100)
            .labels(["GST Rate", "GST %", "IGST %"]),
        )
        .optional("cgst", amount("The central tax on this line, as a sum").label("CGST"))
        .optional("sgst", amount("The state's or union territory's tax on this line").label("SGST"))
        .optional("igst", amount("The integrated tax on this line, as a sum").label("IGST"))
}

pub(super) fn tax_row(row: Field) -> Field {
    row.optional(
        "taxName",
        choice(
            "Which tax the row is for; central and state tax at one rate make two rows",
            ["CGST", "SGST", "UTGST", "IGST", "Cess"],
        ),
    )
}

pub(super) fn registration(certificate: Document) -> Document {
    certificate
        .local_name("Form GST REG-06")
        .optional(
            "tradeName",
            organisation("The name that the business trades under").label("Trade Name, if any"),
        )
        .optional(
            "legalForm",
            text("The kind of business, such as a proprietorship or a private limited company")
                .label("Constitution of Business"),
        )
        .optional(
            "registrationType",
            text("The scheme that it is under, such as Regular or Composition")
                .label("Type of Registration"),
        )
        .optional(
            "expirationDate",
            date("The last day of validity, which only a casual or non-resident taxpayer has"),
        )
        .optional(
            "otherAddresses",
            list_of(address("One place, on one line"))
                .about("The additional places of business in Annexure A"),
        )
        .optional(
            "officers",
            list_of(
                object("One person")
                    .required("fullName", full_name("The person's whole name, without a title"))
                    .optional("role", text("The designation or status, as printed")),
            )
            .about("The proprietor, partners or directors in Annexure B"),
        )
        .rule(date_order("registrationDate", "expirationDate"))
}
