//! Malta.

use crate::facts::{Facts, Identity, Number, OnCard};
use crate::languages::{ENGLISH, Labels, Languages};
use crate::paper::Paper;

documents! {}

pub(crate) const FACTS: Facts = Facts {
    code: "mt",
    languages: Languages(&[MALTESE, MALTESE_ENGLISH]),
    papers: Paper::ALL,
    identity: Some(Identity {
        personal_number: PERSONAL_NUMBER,
        on_card: OnCard::Always,
        also_on: &[Paper::Passport, Paper::DriversLicense, Paper::ResidencePermit],
        encodes: &[],
        card_number_scheme: None,
        card_may_lack: &[],
        date_format: None,
        pages: &[],
    }),
    vat_number: Some(Number {
        labels: &["VAT number", "VAT No.", "VAT Reg. No."],
        schemes: &["mt.vat"],
        shape: "MT and eight digits",
    }),
    company_number: Number {
        labels: &["Company registration number", "Co. Reg. No."],
        schemes: &["mt.crn"],
        shape: "a letter, C for a company, and its digits",
    },
    payroll_number: PERSONAL_NUMBER,
    register: "the Malta Business Registry",
    rounding_step: 0.01,
    has_eu_vehicle_codes: true,
    local_fields: &[],
};

/// Business papers are in English.
const MALTESE: Labels = Labels {
    identity_card: &["Karta tal-Identità"],
    passport: &["Passaport"],
    driving_licence: &["Liċenzja tas-Sewqan"],
    residence_permit: &["Permess ta' Residenza"],
    family_name: &["Kunjom"],
    given_names: &["Isem"],
    birth_date: &["Data tat-twelid"],
    birth_place: &["Post tat-twelid"],
    sex: &["Sess"],
    nationality: &["Nazzjonalità"],
    address: &["Indirizz"],
    authority: &["Awtorità"],
    ..Labels::NONE
};

const MALTESE_ENGLISH: Labels = Labels {
    receipt: &["Fiscal Receipt"],
    income_tax: &["FSS tax", "Income tax"],
    social_contributions: &["Social security", "SSC", "NI"],
    ..ENGLISH
};

const PERSONAL_NUMBER: Number = Number {
    labels: &["ID card number", "ID No."],
    schemes: &["mt.id"],
    shape: "up to seven digits and a letter",
};
