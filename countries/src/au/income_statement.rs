use docschema_spec::build::*;

use super::{ABN, TFN};

pub fn income_statement() -> Document {
    let employer = object("Who paid")
        .required("name", organisation("The employer or other payer, with its legal form"))
        .optional("vatNumber", ABN.field("The payer's number, without the branch"));
    let employee = object("Who was paid")
        .required("fullName", full_name("The employee's given names and surname, without a title"))
        .optional("personalId", TFN.field("The employee's number, unless it is masked"))
        .optional("address", address("The employee's home address on one line"));
    let item = object("One entry")
        .required("description", text("Its kind, as printed"))
        .required("amount", amount("The sum for the year"));
    super::paper("doc-income-statement", "Income Statement")
        .about(
            "One employer's pay and tax for one employee over a year to 30 June, from the tax \
             office's online service or as a PAYG payment summary. Not a company's profit and \
             loss account",
        )
        .required("employer", employer)
        .required("employee", employee)
        .optional(
            "financialYear",
            code("The two years that it spans, as printed").label("Financial year"),
        )
        .optional("periodStart", date("The first day of the payments"))
        .optional("periodEnd", date("The last day of the payments"))
        .optional(
            "isTaxReady",
            boolean("True if the status is Tax ready, which says that the figures are final"),
        )
        .required(
            "grossPay",
            amount("The total of gross payments for the year")
                .labels(["Gross payments", "Total gross amount"]),
        )
        .optional(
            "taxWithheld",
            amount("The tax that was kept back").labels(["PAYG withholding", "Total tax withheld"]),
        )
        .optional(
            "allowances",
            list_of(item.clone()).about("Each allowance that is listed apart from gross payments"),
        )
        .optional(
            "lumpSums",
            list_of(item.clone()).about("Lump sums A, B, D, E and W that are not zero"),
        )
        .optional("deductions", list_of(item).about("Union fees, workplace giving and the like"))
        .optional(
            "fringeBenefits",
            amount("The grossed-up value of benefits in kind")
                .label("Reportable fringe benefits amount"),
        )
        .optional(
            "reportableSuper",
            amount("Contributions above the compulsory ones, such as by salary sacrifice")
                .label("Reportable employer superannuation contributions"),
        )
        .optional(
            "superannuation",
            amount("The compulsory contributions that the employer owes")
                .label("Employer superannuation contribution liability"),
        )
        .rule(date_order("periodStart", "periodEnd"))
}
