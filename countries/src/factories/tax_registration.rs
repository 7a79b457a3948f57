use docschema_spec::build::*;

use super::Paper;
use crate::facts::Facts;

/// `None` for a country that has no such number.
pub fn tax_registration(facts: &Facts) -> Option<Document> {
    let (printed, tax) = (facts.languages, facts.tax());
    let certificate = Paper::TaxRegistration
        .start(&format!("{tax} Registration Certificate"), facts, &[])
        .about(format!(
            "The tax office's certificate that a business is registered for {tax}, with its \
             number. Not a trade licence or an extract from the company register"
        ))
        .required(
            "name",
            organisation("The registered business or person; not a trading name")
                .labels(["Legal name", "Taxpayer name"])
                .labels(printed.company_name()),
        )
        .required(
            "vatNumber",
            facts
                .vat_number
                .as_ref()?
                .field("The number that is certified")
                .labels(printed.vat_number()),
        )
        .optional(
            "address",
            address("The principal place of business, on one line").labels(printed.address()),
        )
        .optional(
            "registrationDate",
            date(
                "The day from which the registration has effect, which may be before or after the \
                 day of issue",
            )
            .labels(["Effective registration date", "Date of liability"]),
        )
        .optional(
            "issueDate",
            date("The day the certificate was drawn up").labels(printed.issue_date()),
        );
    Some(certificate)
}
