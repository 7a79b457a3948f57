//! A business as a party to a paper. `whose` completes a description, as in "the supplier".

use docschema_spec::build::*;

use crate::departures::Part;
use crate::facts::Facts;

/// A party that may be foreign; its numbers are then not judged by this country's schemes.
pub fn party(facts: &Facts, whose: &str) -> Field {
    let party = object("")
        .required(
            "name",
            organisation(format!("Legal name of {whose} with its legal form, or a person's name"))
                .labels(facts.languages.party_name()),
        )
        .optional("vatNumber", vat_number(facts, whose).country_in("country"))
        .optional("companyNumber", company_number(facts, whose).country_in("country"))
        .optional(
            "address",
            address(format!("Postal address of {whose} on one line, without the name"))
                .labels(facts.languages.address()),
        )
        .optional(
            "country",
            country_code(format!(
                "Two-letter code of the country in the address of {whose}; always give it for a \
                 party abroad"
            )),
        );
    facts.amended(Part::Party, party)
}

pub fn vat_number(facts: &Facts, whose: &str) -> Field {
    let field = match &facts.vat_number {
        Some(number) => number.field(&format!(
            "{} of {whose}, with a country prefix only if one is printed. The domestic \
             form",
            facts.tax_number()
        )),
        None => identifier(
            "vat",
            format!("VAT number of {whose} with its country prefix; only a foreign party has one"),
        ),
    };
    field.labels(facts.languages.vat_number())
}

pub fn company_number(facts: &Facts, whose: &str) -> Field {
    facts.company_number.field(&format!("Registration number of {whose}"))
}
