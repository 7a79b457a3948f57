//! Slovakia.

use docschema_spec::build::code;

use crate::facts::{CardDate, Encoded, Facts, Identity, LocalField, Number, OnCard};
use crate::languages::{Languages, SLOVAK};
use crate::paper::Paper;

documents! {}

pub(crate) const FACTS: Facts = Facts {
    code: "sk",
    languages: Languages(&[SLOVAK]),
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
        labels: &["IČ DPH"],
        schemes: &["sk.dph"],
        shape: "SK and ten digits",
    }),
    company_number: Number {
        labels: &["IČO"],
        schemes: &["sk.ico"],
        shape: "the IČO of eight digits, leading zeros included",
    },
    payroll_number: PERSONAL_NUMBER,
    register: "the court that keeps the commercial register",
    rounding_step: 0.01,
    has_eu_vehicle_codes: true,
    local_fields: LOCAL_FIELDS,
};

const PERSONAL_NUMBER: Number = Number {
    labels: &["Rodné číslo"],
    schemes: &["sk.rc"],
    shape: "the birth number of nine or ten digits, with its slash",
};

const LOCAL_FIELDS: &[LocalField] = &[
    LocalField {
        papers: &[Paper::Invoice],
        name: "paymentReference",
        field: || {
            code("The variable symbol, up to ten digits that identify the payment")
                .labels(["Variabilný symbol", "VS"])
        },
    },
    LocalField {
        papers: &[Paper::Invoice],
        name: "constantSymbol",
        field: || {
            code("The constant symbol of up to four digits, with its leading zero")
                .labels(["Konštantný symbol", "KS"])
        },
    },
    LocalField {
        papers: &[Paper::Invoice],
        name: "specificSymbol",
        field: || {
            code("The specific symbol of up to ten digits, only if one is printed")
                .labels(["Špecifický symbol", "SS"])
        },
    },
    LocalField {
        papers: &[Paper::Invoice, Paper::Receipt],
        name: "supplierTaxNumber",
        field: || code("The seller's tax number of ten digits, which has no prefix").label("DIČ"),
    },
];

const PAGES: &[(Paper, &str)] = &[
    (Paper::IdentityCard, "https://www.minv.sk/?obcianske-preukazy"),
    (Paper::Passport, "https://www.minv.sk/?cestovne-pasy"),
    (Paper::DriversLicense, "https://www.minv.sk/?vodicske-preukazy"),
    (Paper::ResidencePermit, "https://www.minv.sk/?pobyt-cudzincov"),
];
