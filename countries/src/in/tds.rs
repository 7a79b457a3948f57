//! What the two certificates of tax deducted at source share.

use docschema_spec::build::*;

use super::PAN;

/// `payer` and `payee` complete a description, as in "the employer".
pub(super) fn certificate(id: &str, title: &str, payer: &str, payee: &str) -> Document {
    let deductor = object(format!("Who kept back the tax: {payer}"))
        .required("name", organisation(format!("The first line of the box for {payer}")))
        .optional("address", address("The rest of that box, on one line"))
        .optional(
            "pan",
            PAN.field("The deductor's tax number; leave out PANNOTREQD")
                .label("PAN of the Deductor"),
        )
        .required(
            "tan",
            identifier(
                "in.tan",
                "The deductor's account of four letters, five digits and a letter",
            )
            .label("TAN of the Deductor"),
        );
    let deductee = object(format!("Whose tax it is: {payee}"))
        .required("name", full_name(format!("The first line of the box for {payee}")))
        .optional("address", address("The rest of that box, on one line"))
        .optional("pan", PAN.field(&format!("The tax number of {payee}")));
    let deposit = object("One payment to the government")
        .required("amount", amount("The tax paid in for this deductee"))
        .optional("date", date("The day of the deposit or transfer voucher"))
        .optional("bsrCode", code("The seven digits of the bank branch that took it"))
        .optional("challanNumber", code("The serial number of the challan, with its zeros"));
    super::paper(id, title)
        .local_name("Certificate of tax deducted at source")
        .optional(
            "certificateNumber",
            code("The letters that the tax portal gave this certificate").label("Certificate No."),
        )
        .optional("issueDate", date("The day the portal last updated it").label("Last updated on"))
        .required("deductor", deductor)
        .required("deductee", deductee)
        .required(
            "assessmentYear",
            code("The year after the one of payment, as printed, such as 2025-26")
                .pattern("^[0-9]{4} ?- ?[0-9]{2,4}$")
                .label("Assessment Year"),
        )
        .optional("periodStart", date("The first day that it covers").label("From"))
        .optional("periodEnd", date("The last day that it covers").label("To"))
        .optional("quarters", list_of(quarter()).about("The summary by quarter; not its total row"))
        .optional("totalPaid", amount("The printed total of all that was paid or credited"))
        .optional(
            "deposits",
            list_of(deposit).about("Every deposit by challan or book adjustment; no total"),
        )
        .optional("totalDeposited", amount("The printed total of the tax paid to the government"))
        .rule(adds_up("quarters.taxDeposited", "totalDeposited"))
        .rule(adds_up("deposits.amount", "totalDeposited").warning())
        .rule(date_order("periodStart", "periodEnd"))
}

fn quarter() -> Field {
    object("One quarter's return")
        .required("quarter", choice("Which quarter; Q1 is April to June", ["Q1", "Q2", "Q3", "Q4"]))
        .optional("receiptNumber", code("The receipt of the deductor's quarterly statement"))
        .optional(
            "amountPaid",
            amount("What was paid or credited in it, where the table has that column"),
        )
        .optional("taxDeducted", amount("The tax kept back in it").label("Amount of tax deducted"))
        .optional(
            "taxDeposited",
            amount("The tax paid to the government for it")
                .label("Amount of tax deposited / remitted"),
        )
}

pub(super) fn adds_up(rows: &str, total: &str) -> FieldRule {
    sum_of(rows).equals(total).code("lines-sum").hint("look for a row that is doubled or left out")
}
