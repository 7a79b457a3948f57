//! Poland.

use docschema_spec::build::{boolean, code, identifier};

use crate::facts::{CardDate, Encoded, Facts, Identity, LocalField, Number, OnCard};
use crate::languages::{Languages, POLISH};
use crate::paper::Paper;

documents! {}

pub(crate) const FACTS: Facts = Facts {
    code: "pl",
    languages: Languages(&[POLISH]),
    papers: Paper::ALL,
    identity: Some(Identity {
        personal_number: PERSONAL_NUMBER,
        on_card: OnCard::Always,
        also_on: &[Paper::Passport, Paper::DriversLicense, Paper::ResidencePermit],
        encodes: &[Encoded::BirthDate, Encoded::Sex],
        card_number_scheme: None,
        card_may_lack: &[CardDate::Expiry],
        date_format: None,
        pages: PAGES,
    }),
    vat_number: Some(Number {
        labels: &["NIP"],
        schemes: &["pl.nip"],
        shape: "the NIP of ten digits, whose prefix is PL",
    }),
    company_number: Number {
        labels: &["KRS", "Numer KRS", "REGON"],
        schemes: &["pl.krs", "pl.regon"],
        shape: "the KRS number of ten digits with its leading zeros, or the REGON of a business \
                that has none",
    },
    payroll_number: PERSONAL_NUMBER,
    register: "the National Court Register (KRS), or by CEIDG for a sole trader",
    rounding_step: 0.01,
    has_eu_vehicle_codes: true,
    local_fields: LOCAL_FIELDS,
};

const PERSONAL_NUMBER: Number = Number {
    labels: &["PESEL", "Numer PESEL"],
    schemes: &["pl.pesel"],
    shape: "the PESEL of eleven digits",
};

const LOCAL_FIELDS: &[LocalField] = &[
    LocalField {
        papers: &[Paper::Invoice],
        name: "ksefNumber",
        field: || {
            code(
                "The number that the national e-invoicing system gave this invoice, with its \
                 hyphens",
            )
            .label("Numer KSeF")
        },
    },
    LocalField {
        papers: &[Paper::Invoice],
        name: "splitPayment",
        field: || {
            boolean("True only if the invoice says that the split payment mechanism applies")
                .label("Mechanizm podzielonej płatności")
        },
    },
    LocalField {
        papers: &[Paper::CompanyRegisterExtract],
        name: "regon",
        field: || {
            identifier("pl.regon", "The company's statistical number of nine or fourteen digits")
                .label("REGON")
        },
    },
];

const PAGES: &[(Paper, &str)] = &[
    (Paper::IdentityCard, "https://www.gov.pl/web/gov/dowod-osobisty-informacje"),
    (Paper::Passport, "https://www.gov.pl/web/gov/paszport-informacje"),
    (Paper::DriversLicense, "https://www.gov.pl/web/gov/prawo-jazdy"),
];
