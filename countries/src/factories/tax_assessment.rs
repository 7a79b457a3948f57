use docschema_spec::build::*;

use super::Paper;
use crate::facts::Facts;

pub fn tax_assessment(facts: &Facts) -> Document {
    let printed = facts.languages;
    Paper::TaxAssessment
        .start("Notice of Assessment", facts, &["Notice of Assessment"])
        .about(
            "The tax office's notice of one person's income and tax for a year, which lenders ask \
             for as proof of income. Not the return that was filed, nor an employer's statement",
        )
        .required(
            "fullName",
            full_name("The taxpayer that the notice is addressed to, without a title"),
        )
        .optional(
            "personalId",
            facts.payroll_number.field("The taxpayer's number, unless it is masked"),
        )
        .optional("address", address("The taxpayer's postal address on one line"))
        .optional(
            "issueDate",
            date("The day the notice was issued").labels(printed.issue_date()).label("Date issued"),
        )
        .optional(
            "isAmended",
            boolean("True if the heading says that it amends an earlier assessment"),
        )
        .optional(
            "balance",
            amount("The result of the notice: positive for tax to pay, negative for a refund")
                .labels([
                    "Balance from this assessment",
                    "Result of this notice",
                    "Outcome of this notice",
                ])
                .negative_labels(["CR", "Refund"])
                .positive_labels(["DR"]),
        )
        .optional(
            "dueDate",
            date("The day by which to pay, only if tax is owed").labels(printed.due_date()),
        )
}
