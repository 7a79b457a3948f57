//! Greece.

use docschema_spec::build::{amount, code, given_name};

use crate::facts::{CardDate, Facts, Identity, LocalField, Number, OnCard};
use crate::languages::{GREEK, Languages};
use crate::paper::Paper;

documents! {}

pub(crate) const FACTS: Facts = Facts {
    code: "gr",
    languages: Languages(&[GREEK]),
    papers: Paper::ALL,
    identity: Some(Identity {
        personal_number: Number {
            labels: &["Προσωπικός Αριθμός"],
            schemes: &["gr.pa", "gr.vat"],
            shape: "the twelve characters on cards issued since 2025, or the tax number of nine \
                    digits. The card's own number (ΑΔΤ) goes in documentNumber",
        },
        on_card: OnCard::Sometimes,
        also_on: &[],
        encodes: &[],
        card_number_scheme: None,
        card_may_lack: &[CardDate::Expiry],
        date_format: None,
        pages: PAGES,
    }),
    vat_number: Some(Number {
        labels: &["ΑΦΜ", "Α.Φ.Μ."],
        schemes: &["gr.vat"],
        shape: "the ΑΦΜ of nine digits, whose prefix is EL",
    }),
    company_number: Number {
        labels: &["Αριθμός ΓΕΜΗ", "Αρ. Γ.Ε.ΜΗ."],
        schemes: &["gr.gemi"],
        shape: "the ΓΕΜΗ number of up to twelve digits",
    },
    payroll_number: Number {
        labels: &["ΑΦΜ", "ΑΜΚΑ"],
        schemes: &["gr.vat", "gr.amka"],
        shape: "the tax number (ΑΦΜ) of nine digits, or else the ΑΜΚΑ of eleven",
    },
    register: "the General Commercial Registry (ΓΕΜΗ)",
    rounding_step: 0.01,
    has_eu_vehicle_codes: true,
    local_fields: LOCAL_FIELDS,
};

const LOCAL_FIELDS: &[LocalField] = &[
    LocalField {
        papers: &[Paper::IdentityCard],
        name: "fatherName",
        field: || given_name("The given name of the holder's father").label("Όνομα πατέρα"),
    },
    LocalField {
        papers: &[Paper::Invoice, Paper::Receipt],
        name: "mydataMark",
        field: || {
            code("The number that the tax authority's myDATA platform gave this paper")
                .labels(["ΜΑΡΚ", "Μ.Αρ.Κ."])
        },
    },
    LocalField {
        papers: &[Paper::Invoice],
        name: "withholding",
        field: || {
            amount("Income tax that the customer keeps back from a fee, as a positive sum")
                .label("Παρακράτηση φόρου")
        },
    },
];

const PAGES: &[(Paper, &str)] = &[(Paper::Passport, "http://www.passport.gov.gr/en/")];
