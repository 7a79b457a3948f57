//! Cyprus.

use crate::facts::{Facts, Identity, Number, OnCard};
use crate::languages::{ENGLISH, GREEK, Labels, Languages};
use crate::paper::Paper;

documents! {}

pub(crate) const FACTS: Facts = Facts {
    code: "cy",
    languages: Languages(&[CYPRIOT_GREEK, ENGLISH]),
    papers: Paper::ALL,
    identity: Some(Identity {
        personal_number: Number {
            labels: &["Αριθμός ταυτότητας", "ID number"],
            schemes: &["cy.id"],
            shape: "the identity number of up to ten digits",
        },
        on_card: OnCard::Always,
        also_on: &[Paper::Passport, Paper::DriversLicense, Paper::ResidencePermit],
        encodes: &[],
        card_number_scheme: None,
        card_may_lack: &[],
        date_format: None,
        pages: PAGES,
    }),
    vat_number: Some(Number {
        labels: &["Αριθμός ΦΠΑ", "VAT Reg. No."],
        schemes: &["cy.vat"],
        shape: "CY, eight digits and a letter",
    }),
    company_number: Number {
        labels: &["Αριθμός εγγραφής", "Registration number"],
        schemes: &["cy.he"],
        shape: "HE and up to seven digits",
    },
    payroll_number: Number {
        labels: &["Αριθμός Κοινωνικών Ασφαλίσεων", "Social Insurance No."],
        schemes: &[],
        shape: "the social insurance number, in digits",
    },
    register: "the Registrar of Companies",
    rounding_step: 0.01,
    has_eu_vehicle_codes: true,
    local_fields: &[],
};

const CYPRIOT_GREEK: Labels = Labels {
    receipt: &["Απόδειξη"],
    bank_statement: &["Κατάσταση Λογαριασμού"],
    vehicle_registration: &["Πιστοποιητικό Εγγραφής Μηχανοκίνητου Οχήματος"],
    register_extract: &["Πιστοποιητικό Εφόρου Εταιρειών"],
    income_tax: &["Φόρος εισοδήματος"],
    social_contributions: &["Κοινωνικές ασφαλίσεις"],
    plate: &["Αριθμός εγγραφής"],
    registered_office: &["Εγγεγραμμένο γραφείο"],
    officers: &["Διευθυντές", "Γραμματέας"],
    ..GREEK
};

const PAGES: &[(Paper, &str)] = &[
    (
        Paper::IdentityCard,
        "http://www.moi.gov.cy/moi/crmd/crmd.nsf/All/70577F32007F10EAC2257D2C0045501A",
    ),
    (
        Paper::Passport,
        "http://www.moi.gov.cy/moi/crmd/crmd.nsf/All/66E31238C96E2E80C2257D2C003B5279",
    ),
];
