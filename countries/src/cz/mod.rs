//! Czechia.

use docschema_spec::build::code;

use crate::facts::{Encoded, Facts, Identity, LocalField, Number, OnCard};
use crate::languages::{CZECH, Languages};
use crate::paper::Paper;

documents! {}

pub(crate) const FACTS: Facts = Facts {
    code: "cz",
    languages: Languages(&[CZECH]),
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
        labels: &["DIČ"],
        schemes: &["cz.dic"],
        shape: "CZ and eight to ten digits",
    }),
    company_number: Number {
        labels: &["IČO", "IČ", "Identifikační číslo"],
        schemes: &["cz.ico"],
        shape: "the IČO of eight digits, leading zeros included",
    },
    payroll_number: PERSONAL_NUMBER,
    register: "the regional court that keeps the commercial register",
    rounding_step: 0.01,
    has_eu_vehicle_codes: true,
    local_fields: LOCAL_FIELDS,
};

const PERSONAL_NUMBER: Number = Number {
    labels: &["Rodné číslo"],
    schemes: &["cz.rc"],
    shape: "the birth number of nine or ten digits, with its slash",
};

const LOCAL_FIELDS: &[LocalField] = &[
    LocalField {
        papers: &[Paper::Invoice],
        name: "paymentReference",
        field: || {
            code("The variable symbol, up to ten digits that identify the payment")
                .labels(["Variabilní symbol", "VS"])
        },
    },
    LocalField {
        papers: &[Paper::Invoice],
        name: "constantSymbol",
        field: || {
            code("The constant symbol of up to four digits, with its leading zero")
                .labels(["Konstantní symbol", "KS"])
        },
    },
    LocalField {
        papers: &[Paper::Invoice],
        name: "specificSymbol",
        field: || {
            code("The specific symbol of up to ten digits, only if one is printed")
                .labels(["Specifický symbol", "SS"])
        },
    },
    LocalField {
        papers: &[Paper::CompanyRegisterExtract],
        name: "fileNumber",
        field: || {
            code("The court's file mark: a section letter and an insert number")
                .label("Spisová značka")
        },
    },
];

const PAGES: &[(Paper, &str)] = &[
    (Paper::IdentityCard, "https://www.mvcr.cz/mvcren/article/identity-cards.aspx"),
    (Paper::Passport, "https://www.mvcr.cz/mvcren/article/travel-documents.aspx"),
    (
        Paper::ResidencePermit,
        "https://www.mvcr.cz/mvcren/article/third-country-nationals-residence-permits.aspx",
    ),
];
