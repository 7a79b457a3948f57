use docschema_spec::build::*;

use super::{Paper, checked_identity, company};
use crate::facts::Facts;

pub fn company_register_extract(facts: &Facts) -> Document {
    let printed = facts.languages;
    let (name, titles) = ("Company Register Extract", printed.register_extract());
    checked_identity::start(Paper::CompanyRegisterExtract, name, facts, &titles)
        .about(format!(
            "The official record of one company, issued by {}. Read only the entries in force, not \
             those that are struck out or marked as former",
            facts.register
        ))
        .required(
            "name",
            organisation("The current registered name, with the legal form if that is part of it")
                .labels(printed.company_name()),
        )
        .required("companyNumber", company::company_number(facts, "the company"))
        .optional("vatNumber", company::vat_number(facts, "the company"))
        .optional(
            "lei",
            identifier("lei", "The 20-character Legal Entity Identifier, only if it is printed")
                .label("LEI"),
        )
        .optional(
            "legalForm",
            text("The kind of company in the register's own words, untranslated")
                .labels(printed.legal_form()),
        )
        .optional(
            "address",
            address("The registered office on one line; not a branch or an officer's home")
                .labels(printed.registered_office()),
        )
        .optional(
            "status",
            choice(
                "The company's standing, only if the extract states it; dissolved also covers a \
                 company that was struck off, closed, converted or merged away, and insolvent one \
                 in administration, in receivership or in an arrangement with its creditors",
                ["active", "inactive", "in liquidation", "insolvent", "dissolved"],
            )
            .labels(printed.status()),
        )
        .optional(
            "statusDetail",
            text(
                "What the register adds to the standing in its own words, such as a proposal to \
                 strike the company off",
            ),
        )
        .optional(
            "seat",
            place("The town of the legal seat, only where it is entered apart from the address"),
        )
        .optional("registry", organisation("The court, chamber or office that keeps this entry"))
        .optional(
            "registrationDate",
            date("The day the company was first entered; not that of the latest change")
                .labels(printed.registration_date()),
        )
        .optional(
            "articlesDate",
            date("The day of the first articles or deed of formation; not that of an amendment"),
        )
        .optional(
            "dissolutionDate",
            date("The day the company was dissolved, closed or struck off, if it was").labels([
                "Dissolved on",
                "Closed on",
                "Removed on",
            ]),
        )
        .optional(
            "shareCapital",
            amount("The subscribed capital; not the number of shares or the part paid up")
                .min(0)
                .labels(printed.share_capital()),
        )
        .optional("currency", currency("Three-letter code of the currency that the capital is in"))
        .optional(
            "activity",
            summary("The company's purpose or main business, in a sentence or two")
                .labels(printed.activity()),
        )
        .optional("activityCode", code("The classification code of its main business"))
        .optional(
            "officers",
            list_of(officer(facts))
                .about("Everyone now in office as director, manager, partner or signatory")
                .labels(printed.officers()),
        )
        .optional("signingRule", text("Who may sign for the company, alone or jointly, as printed"))
        .optional(
            "shareholders",
            list_of(shareholder()).about("The current owners, only if the extract lists them"),
        )
        .optional(
            "issueDate",
            date("The day the extract was drawn from the register").labels(printed.issue_date()),
        )
        .rule(date_order("registrationDate", "issueDate"))
        .rule(date_order("registrationDate", "dissolutionDate").warning())
}

fn officer(facts: &Facts) -> Field {
    object("One holder of an office")
        .required(
            "fullName",
            full_name(
                "Given names and surname without a title, or the name of a company in office",
            ),
        )
        .optional("role", text("The office in the register's own words, untranslated"))
        .optional(
            "dateOfBirth",
            date("The day of birth, only if day, month and year are all printed")
                .labels(facts.languages.birth_date()),
        )
        .optional("address", address("The address or home town given for the officer"))
        .optional("appointmentDate", date("The day the officer took office"))
        .optional(
            "signingRule",
            text("This officer's own power to sign, only where it departs from the general rule"),
        )
        .rule(date_order("dateOfBirth", "appointmentDate"))
}

fn shareholder() -> Field {
    object("One owner")
        .required("name", full_name("The person or company that holds the share"))
        .optional(
            "sharePercent",
            percentage("The share in parts of a hundred, only if it is printed so").range(0, 100),
        )
        .optional("nominalAmount", amount("The nominal value of the share").min(0))
}
