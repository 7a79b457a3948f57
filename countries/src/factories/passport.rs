use docschema_spec::build::*;

use super::{Paper, holder};
use crate::facts::{Facts, Identity};

pub fn passport(facts: &Facts, identity: &Identity) -> Document {
    let printed = facts.languages;
    let passport =
        holder::identity_paper(Paper::Passport, "Passport", facts, identity, &printed.passport())
            .about(
                "The data page of a passport booklet: a photograph, the holder's details and two \
                 machine-readable lines that begin with P. Visas and stamps are no part of it",
            )
            .optional("firstName", holder::first_name(facts))
            .required("lastName", holder::last_name(facts))
            .required(
                "passportNumber",
                code("The booklet's number at the top right, with its letters and without spaces")
                    .labels(printed.passport_number()),
            )
            .required("nationality", holder::nationality(facts))
            .required("dateOfBirth", holder::date_of_birth(facts))
            .optional("placeOfBirth", holder::place_of_birth(facts))
            .required("sex", holder::sex(facts))
            .required("issueDate", holder::issue_date(facts))
            .required("expirationDate", holder::expiration_date(facts))
            .optional("issuingAuthority", holder::issuing_authority(facts))
            .optional(
                "issuingCountry",
                country("The code of the issuing state, in the top row beside the type"),
            )
            .optional(
                "passportType",
                code("The one or two letters under Type, of which the first is P"),
            )
            .optional(
                "address",
                holder::home_address(facts).about(
                    "Where the holder lives, only if the passport prints it; it may be just a town",
                ),
            )
            .optional(
                "mrz",
                holder::machine_readable_zone("two lines of 44 characters at the foot of the page"),
            )
            .rule(
                encodes("mrz")
                    .document_number("passportNumber")
                    .birth_date("dateOfBirth")
                    .expiry_date("expirationDate"),
            )
            .rule(holder::zone_names_the_holder().warning());
    holder::with_personal_number(
        holder::with_dates_in_order(holder::with_looks(passport)),
        identity,
    )
}
