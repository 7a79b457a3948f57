//! Norway.

use docschema_spec::build::code;

use crate::facts::{Encoded, Facts, Identity, LocalField, Number, OnCard};
use crate::languages::{Languages, NORWEGIAN};
use crate::paper::Paper;

documents! {}

pub(crate) const FACTS: Facts = Facts {
    code: "no",
    languages: Languages(&[NORWEGIAN]),
    papers: Paper::ALL,
    identity: Some(Identity {
        personal_number: PERSONAL_NUMBER,
        on_card: OnCard::Always,
        also_on: &[Paper::Passport, Paper::DriversLicense, Paper::ResidencePermit],
        encodes: &[Encoded::UsuallyBirthDate, Encoded::Sex],
        card_number_scheme: None,
        card_may_lack: &[],
        date_format: None,
        pages: PAGES,
    }),
    vat_number: Some(Number {
        labels: &["MVA-nummer", "Org.nr."],
        schemes: &["no.mva", "no.orgnr"],
        shape: "the organisation number of nine digits, followed by MVA",
    }),
    company_number: Number {
        labels: &["Organisasjonsnummer", "Org.nr."],
        schemes: &["no.orgnr"],
        shape: "nine digits, without MVA after them",
    },
    payroll_number: PERSONAL_NUMBER,
    register: "the Brønnøysund Register Centre",
    rounding_step: 0.01,
    has_eu_vehicle_codes: true,
    local_fields: LOCAL_FIELDS,
};

const PERSONAL_NUMBER: Number = Number {
    labels: &["Fødselsnummer", "Personnummer"],
    schemes: &["no.fodselsnummer"],
    shape: "the national identity number or D-number of eleven digits",
};

const LOCAL_FIELDS: &[LocalField] = &[LocalField {
    papers: &[Paper::Invoice],
    name: "paymentReference",
    field: || {
        code("The KID to quote with the transfer: up to 25 characters, with its leading zeros")
            .labels(["KID", "Kundeidentifikasjon"])
    },
}];

const PAGES: &[(Paper, &str)] = &[
    (Paper::IdentityCard, "https://www.politiet.no/en/services/passports-and-id-cards/"),
    (Paper::Passport, "https://www.politiet.no/en/services/passports-and-id-cards/"),
    (Paper::DriversLicense, "https://www.vegvesen.no/en/driving-licences/"),
];
