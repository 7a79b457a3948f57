//! The shared papers for a country that has none of its own here. They are listed under `intl`.

use docschema_spec::build::*;

use crate::departures::{Departures, Names, Part, Tax};
use crate::factories::{holder, plain_cards};
use crate::facts::{Facts, Identity, LocalField, Number, OnCard};
use crate::languages::{ENGLISH, FRENCH, Labels, Languages, SPANISH};
use crate::paper::Paper;

/// No national number has a scheme, since any scheme would refuse some country's true ones.
pub(crate) const FACTS: Facts =
    Facts {
        code: Facts::NO_COUNTRY,
        languages: Languages(&[ENGLISH, on_passports(FRENCH), on_passports(SPANISH)]),
        papers: &[
            Paper::IdentityCard,
            Paper::Passport,
            Paper::DriversLicense,
            Paper::Invoice,
            Paper::Receipt,
            Paper::BankStatement,
            Paper::Payslip,
            Paper::ProofOfAddress,
            Paper::CompanyRegisterExtract,
        ],
        identity: Some(Identity {
            on_card: OnCard::Sometimes,
            also_on: &[Paper::Passport, Paper::DriversLicense],
            ..Identity::with(PERSONAL_NUMBER)
        }),
        vat_number: Some(Number {
            labels: &["Tax ID", "TIN", "Tax registration number", "GST No."],
            schemes: &[],
            shape: "any country's number for VAT, GST or the like, as printed",
        }),
        company_number: Number {
            labels: &["Company number", "Registration number", "Reg. No."],
            schemes: &[],
            shape: "any country's, as printed",
        },
        payroll_number: PERSONAL_NUMBER,
        register: "the company register of any country",
        rounding_step: 0.01,
        has_eu_vehicle_codes: false,
        local_fields: &[LocalField {
            papers: &[Paper::Invoice, Paper::BankStatement],
            name: "bankCode",
            field: || {
                code("The domestic code of the account's bank or branch, beside its number")
                    .labels(["Bank code", "Branch code", "Routing number", "Sort code"])
            },
        }],
    };

pub(crate) const DEPARTURES: Departures = Departures {
    tax: Tax { name: "tax", is_stacked: true },
    cards: Some(Names::Parted),
    papers: &[
        (Paper::Passport, passport),
        (Paper::IdentityCard, identity_card),
        (Paper::DriversLicense, drivers_license),
    ],
    parts: &[(Part::TaxRow, |row| {
        row.optional("taxName", text("What the paper calls this tax, as printed"))
    })],
    sources: SOURCES,
};

const PERSONAL_NUMBER: Number = Number {
    labels: &["Personal No.", "Identity No.", "National ID"],
    schemes: &[],
    shape: "any country's, with its letters and leading zeros",
};

/// ICAO Doc 9303 has captions in English, French or Spanish beside the issuer's own language.
const fn on_passports(language: Labels) -> Labels {
    Labels {
        family_name: language.family_name,
        given_names: language.given_names,
        birth_date: language.birth_date,
        birth_place: language.birth_place,
        sex: language.sex,
        nationality: language.nationality,
        passport_number: language.passport_number,
        expiry_date: language.expiry_date,
        issue_date: language.issue_date,
        authority: language.authority,
        ..Labels::NONE
    }
}

fn passport(passport: Document) -> Document {
    plain_cards::with_names_as_in_the_zone(passport, &FACTS)
        .optional("nationality", holder::nationality(&FACTS))
        .optional(
            "alias",
            full_name("Another name that the page gives for the holder").label("Also known as"),
        )
        .optional(
            "placeOfIssue",
            place("Where it was issued, if printed apart from the authority")
                .label("Place of issue"),
        )
}

fn identity_card(card: Document) -> Document {
    let card = with_name_and_origin(card)
        .about(
            "The national identity card of any country, with the holder's photograph; read both \
             sides. A passport and a driving licence have their own types",
        )
        .optional(
            "documentNumber",
            code(
                "The number of this card, with any letters, if it has one apart from the holder's",
            )
            .labels(FACTS.languages.document_number()),
        )
        .optional("placeOfBirth", holder::place_of_birth(&FACTS))
        .optional("nationality", holder::nationality(&FACTS))
        .optional("issuingAuthority", holder::issuing_authority(&FACTS));
    plain_cards::with_zone(plain_cards::with_validity(card, &FACTS))
        .rule(holder::zone_names_the_holder().document_number("documentNumber").warning())
}

fn drivers_license(licence: Document) -> Document {
    with_name_and_origin(licence)
        .about(
            "The driving licence of any country, with its classes of vehicle as it names them; \
             read both sides",
        )
        .optional("sex", holder::sex(&FACTS))
}

fn with_name_and_origin(card: Document) -> Document {
    card.optional(
        "firstName",
        given_name(
            "All the given names, only where the card parts them from the surname. Take the Latin \
             spelling where two alphabets are printed",
        )
        .labels(FACTS.languages.given_names()),
    )
    .required(
        "lastName",
        holder::last_name(&FACTS)
            .about("The whole surname; the whole name where the card does not part it")
            .labels(FACTS.languages.party_name()),
    )
    .optional("address", holder::home_address(&FACTS))
    .optional("issuingCountry", country("The state that issued the card, from its heading"))
}

const SOURCES: &[(Paper, &str, &str)] = &[
    (
        Paper::Passport,
        "Pictures of specimens: ICAO, Qatar, Taiwan and Ukraine",
        "https://github.com/Arg0s1080/mrz/blob/c462e0c8ca72f0396b9d1d17062434cd1c32b76a/docs/images/passports",
    ),
    (
        Paper::IdentityCard,
        "Pictures of cards from Peru and Serbia",
        "https://github.com/Arg0s1080/mrz/blob/c462e0c8ca72f0396b9d1d17062434cd1c32b76a/docs/images/id_cards",
    ),
    (
        Paper::Invoice,
        "EN 16931, the standard's example invoices",
        "https://github.com/ConnectingEurope/eInvoicing-EN16931/blob/b6c9e06a59812fb1a83585da40923b3678a649ad/ubl/examples",
    ),
    (
        Paper::Receipt,
        "Azure, another product's specimen receipt",
        "https://github.com/Azure-Samples/document-intelligence-code-samples/blob/8ac994c2712f3104d00ca4224b0ded6fd1ecbf70/Data/receipt/receipt-with-tips.png",
    ),
];
