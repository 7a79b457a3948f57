//! Latvia.

use crate::facts::{Encoded, Facts, Identity, Number, OnCard};
use crate::languages::{LATVIAN, Languages};
use crate::paper::Paper;

documents! {}

pub(crate) const FACTS: Facts = Facts {
    code: "lv",
    languages: Languages(&[LATVIAN]),
    papers: Paper::ALL,
    identity: Some(Identity {
        personal_number: PERSONAL_NUMBER,
        on_card: OnCard::Always,
        also_on: &[Paper::Passport, Paper::DriversLicense, Paper::ResidencePermit],
        encodes: &[Encoded::BirthDate],
        card_number_scheme: None,
        card_may_lack: &[],
        date_format: None,
        pages: PAGES,
    }),
    vat_number: Some(Number {
        labels: &["PVN reģistrācijas numurs", "PVN Nr."],
        schemes: &["lv.pvn"],
        shape: "LV and eleven digits",
    }),
    company_number: Number {
        labels: &["Reģistrācijas numurs", "Reģ. Nr."],
        schemes: &["lv.pvn"],
        shape: "eleven digits",
    },
    payroll_number: PERSONAL_NUMBER,
    register: "the Register of Enterprises",
    rounding_step: 0.01,
    has_eu_vehicle_codes: true,
    local_fields: &[],
};

const PERSONAL_NUMBER: Number = Number {
    labels: &["Personas kods"],
    schemes: &["lv.pvn"],
    shape: "the personal code of eleven digits, with a dash after the sixth",
};

const PAGES: &[(Paper, &str)] = &[
    (Paper::IdentityCard, "https://www.pmlp.gov.lv/en/identity-card-eid-card"),
    (Paper::Passport, "https://www.pmlp.gov.lv/en/passport"),
    (Paper::ResidencePermit, "https://www.pmlp.gov.lv/en/residence-permit"),
];
