//! Romania.

use crate::facts::{Encoded, Facts, Identity, Number, OnCard};
use crate::languages::{Languages, ROMANIAN};
use crate::paper::Paper;

documents! {}

pub(crate) const FACTS: Facts = Facts {
    code: "ro",
    languages: Languages(&[ROMANIAN]),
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
        labels: &["CIF", "CUI", "Cod de TVA", "Cod fiscal"],
        schemes: &["ro.cf"],
        shape: "the fiscal code of up to ten digits, after RO if its holder charges VAT",
    }),
    company_number: Number {
        labels: &["Nr. Reg. Com.", "Număr de ordine în registrul comerțului"],
        schemes: &["ro.onrc"],
        shape: "a letter, J for a company, and the digits after it, with any slashes",
    },
    payroll_number: PERSONAL_NUMBER,
    register: "the National Trade Register Office (ONRC)",
    rounding_step: 0.01,
    has_eu_vehicle_codes: true,
    local_fields: &[],
};

const PERSONAL_NUMBER: Number =
    Number { labels: &["CNP"], schemes: &["ro.cnp"], shape: "the CNP of thirteen digits" };

const PAGES: &[(Paper, &str)] = &[(Paper::Passport, "https://pasapoarte.mai.gov.ro/")];
