//! Estonia.

use crate::facts::{Encoded, Facts, Identity, Number, OnCard};
use crate::languages::{ESTONIAN, Languages};
use crate::paper::Paper;

documents! {}

pub(crate) const FACTS: Facts = Facts {
    code: "ee",
    languages: Languages(&[ESTONIAN]),
    papers: Paper::ALL,
    identity: Some(Identity {
        personal_number: PERSONAL_NUMBER,
        on_card: OnCard::Always,
        also_on: &[Paper::Passport, Paper::DriversLicense, Paper::ResidencePermit],
        encodes: &[Encoded::BirthDate, Encoded::Sex],
        card_number_scheme: None,
        card_may_lack: &[],
        date_format: None,
        pages: PAGES,
    }),
    vat_number: Some(Number {
        labels: &["KMKR nr", "KMKR number"],
        schemes: &["ee.kmkr"],
        shape: "EE and nine digits",
    }),
    company_number: Number {
        labels: &["Registrikood", "Reg. kood"],
        schemes: &["ee.registrikood"],
        shape: "the registry code of eight digits",
    },
    payroll_number: PERSONAL_NUMBER,
    register: "the e-Business Register",
    rounding_step: 0.01,
    has_eu_vehicle_codes: true,
    local_fields: &[],
};

const PERSONAL_NUMBER: Number = Number {
    labels: &["Isikukood"],
    schemes: &["ee.ik"],
    shape: "the personal code of eleven digits",
};

const PAGES: &[(Paper, &str)] = &[
    (
        Paper::IdentityCard,
        "https://www.politsei.ee/en/instructions/applying-for-an-id-card-for-an-adult",
    ),
    (
        Paper::Passport,
        "https://www.politsei.ee/en/instructions/applying-for-a-passport-for-an-adult",
    ),
    (
        Paper::ResidencePermit,
        "https://www.politsei.ee/en/instructions/applying-for-a-residence-permit-for-a-third-country-national",
    ),
];
