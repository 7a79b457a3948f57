use docschema_spec::build::*;

use super::{Paper, checked_identity};
use crate::facts::Facts;

pub fn proof_of_address(facts: &Facts) -> Document {
    let printed = facts.languages;
    let titles = printed.proof_of_address();
    checked_identity::start(Paper::ProofOfAddress, "Proof of Address", facts, &titles)
        .about(
            "A dated paper from a third party that shows where someone lives or is based: a \
             utility bill, a certificate of residence, or a letter from a bank, insurer or \
             authority",
        )
        .optional(
            "documentType",
            choice(
                "What sort of paper it is; a utility bill is for power, gas, heating or water",
                [
                    "utility bill",
                    "telecom bill",
                    "residence certificate",
                    "tax notice",
                    "government letter",
                    "bank letter",
                    "insurance letter",
                    "tenancy agreement",
                    "other",
                ],
            ),
        )
        .required(
            "holderName",
            full_name(
                "The person or company that the paper is addressed to or is about, without a \
                 title; the first if several are named",
            )
            .labels(printed.customer()),
        )
        .optional(
            "otherHolders",
            list_of(other_holder())
                .about("Anyone else named as living at the address or sharing the account"),
        )
        .required(
            "address",
            address(
                "The holder's address on one line, with any flat number, the postcode and the \
                 town; not the issuer's address or a former one",
            )
            .labels(printed.address()),
        )
        .optional(
            "supplyAddress",
            address("The place that is supplied, where a bill prints it apart from the postal one")
                .labels(printed.supply_address()),
        )
        .optional(
            "country",
            country_code("Two-letter code of the address's country, only if it is named"),
        )
        .required("issuer", organisation("The company or office that sent it, from the letterhead"))
        .required(
            "issueDate",
            date("The day the paper was issued; not a due date or the day of a meter reading")
                .labels(printed.date())
                .labels(printed.issue_date()),
        )
        .optional(
            "reference",
            code("The holder's customer, contract or file number with the issuer")
                .labels(printed.customer_number()),
        )
        .optional("periodStart", date("The first day that a bill covers").labels(printed.period()))
        .optional("periodEnd", date("The last day that a bill covers").labels(printed.period()))
        .optional("residentSince", date("The day of moving in, where a certificate states it"))
        .optional(
            "dateOfBirth",
            date("The day the holder was born, where a certificate states it")
                .may_be_partial()
                .labels(printed.birth_date()),
        )
        .optional(
            "placeOfBirth",
            place("The town where the holder was born, where a certificate states it")
                .labels(printed.birth_place()),
        )
        .optional(
            "secondAddress",
            address(
                "A second home that a certificate lists beside the main one; not a former address",
            ),
        )
        .rule(date_order("periodStart", "periodEnd"))
        .rule(date_order("dateOfBirth", "issueDate"))
        .rule(
            date_order("residentSince", "issueDate")
                .hint("a move can be registered shortly before it happens")
                .warning(),
        )
}

fn other_holder() -> Field {
    object("").required("fullName", full_name("One further person, without a title")).optional(
        "dateOfBirth",
        date("The day that person was born, only if it is printed").may_be_partial(),
    )
}
