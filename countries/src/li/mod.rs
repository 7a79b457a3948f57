//! Liechtenstein.

use crate::ch::{QR_REFERENCE, SWISS_GERMAN};
use crate::facts::{Facts, Identity, LocalField, Number, OnCard};
use crate::languages::{Labels, Languages};
use crate::paper::Paper;

documents! {}

pub(crate) const FACTS: Facts = Facts {
    code: "li",
    languages: Languages(&[LIECHTENSTEIN_GERMAN]),
    papers: Paper::ALL,
    identity: Some(Identity {
        personal_number: Number {
            labels: &["PEID"],
            schemes: &["li.peid", "ch.ssn"],
            shape: "the PEID of four to twelve digits, or a Swiss AHV number that starts with 756",
        },
        on_card: OnCard::Sometimes,
        also_on: &[],
        encodes: &[],
        card_number_scheme: None,
        card_may_lack: &[],
        date_format: None,
        pages: PAGES,
    }),
    vat_number: Some(Number { labels: &["MWST-Nr."], schemes: &["li.mwst"], shape: "five digits" }),
    company_number: Number {
        labels: &["Registernummer", "Handelsregisternummer"],
        schemes: &["li.hr"],
        shape: "FL and eleven digits, with their dots and dashes",
    },
    payroll_number: Number {
        labels: &["PEID", "AHV-Nr."],
        schemes: &["li.peid", "ch.ssn"],
        shape: "the PEID of four to twelve digits, or a Swiss AHV number",
    },
    register: "the Office of Justice's commercial registry",
    rounding_step: 0.05,
    has_eu_vehicle_codes: false,
    local_fields: LOCAL_FIELDS,
};

const LIECHTENSTEIN_GERMAN: Labels = Labels {
    passport: &["Reisepass"],
    driving_licence: &["Führerschein", "Führerausweis"],
    income_tax: &["Lohnsteuer", "Quellensteuer"],
    ..SWISS_GERMAN
};

const LOCAL_FIELDS: &[LocalField] = &[QR_REFERENCE];

const PAGES: &[(Paper, &str)] = &[
    (
        Paper::IdentityCard,
        "https://www.llv.li/de/privatpersonen/reisen-und-verkehr/reisedokumente/identitaetskarte",
    ),
    (
        Paper::Passport,
        "https://www.llv.li/de/privatpersonen/reisen-und-verkehr/reisedokumente/reisepass",
    ),
    (
        Paper::DriversLicense,
        "https://www.llv.li/de/privatpersonen/reisen-und-verkehr/fuehrerausweis",
    ),
    (Paper::ResidencePermit, "https://www.llv.li/de/privatpersonen/zuwanderung-und-aufenthalt"),
];
