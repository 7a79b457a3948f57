//! Lithuania.

use crate::facts::{Encoded, Facts, Identity, Number, OnCard};
use crate::languages::{LITHUANIAN, Languages};
use crate::paper::Paper;

documents! {}

pub(crate) const FACTS: Facts = Facts {
    code: "lt",
    languages: Languages(&[LITHUANIAN]),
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
        labels: &["PVM mokėtojo kodas", "PVM kodas"],
        schemes: &["lt.pvm"],
        shape: "LT and nine or twelve digits",
    }),
    company_number: Number {
        labels: &["Įmonės kodas", "Juridinio asmens kodas", "Kodas"],
        schemes: &["lt.jak"],
        shape: "the code of nine digits",
    },
    payroll_number: PERSONAL_NUMBER,
    register: "the Centre of Registers",
    rounding_step: 0.01,
    has_eu_vehicle_codes: true,
    local_fields: &[],
};

const PERSONAL_NUMBER: Number = Number {
    labels: &["Asmens kodas"],
    schemes: &["lt.asmens"],
    shape: "the personal code of eleven digits",
};

const PAGES: &[(Paper, &str)] = &[
    (Paper::IdentityCard, "https://adic.lrv.lt/en/identity-documents/identity-card"),
    (Paper::Passport, "https://adic.lrv.lt/en/identity-documents/passport"),
];
