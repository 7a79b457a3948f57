//! Slovenia.

use docschema_spec::build::code;

use crate::facts::{CardDate, Encoded, Facts, Identity, LocalField, Number, OnCard};
use crate::languages::{Languages, SLOVENE};
use crate::paper::Paper;

documents! {}

pub(crate) const FACTS: Facts = Facts {
    code: "si",
    languages: Languages(&[SLOVENE]),
    papers: Paper::ALL,
    identity: Some(Identity {
        personal_number: Number {
            labels: &["EMŠO"],
            schemes: &["si.emso"],
            shape: "the EMŠO of thirteen digits",
        },
        on_card: OnCard::Always,
        also_on: &[Paper::Passport, Paper::DriversLicense, Paper::ResidencePermit],
        encodes: &[Encoded::BirthDate, Encoded::Sex],
        card_number_scheme: None,
        card_may_lack: &[CardDate::Expiry],
        date_format: None,
        pages: PAGES,
    }),
    vat_number: Some(Number {
        labels: &["ID za DDV", "Davčna številka"],
        schemes: &["si.ddv"],
        shape: "SI and eight digits",
    }),
    company_number: Number {
        labels: &["Matična številka"],
        schemes: &["si.maticna"],
        shape: "seven or ten digits",
    },
    payroll_number: Number {
        labels: &["Davčna številka", "EMŠO"],
        schemes: &["si.ddv", "si.emso"],
        shape: "the tax number of eight digits, or else the EMŠO of thirteen",
    },
    register: "the business register agency (AJPES)",
    rounding_step: 0.01,
    has_eu_vehicle_codes: true,
    local_fields: LOCAL_FIELDS,
};

const LOCAL_FIELDS: &[LocalField] = &[
    LocalField {
        papers: &[Paper::Invoice],
        name: "paymentReference",
        field: || {
            code(
                "The reference to quote with the transfer, with its model (SI or RF and two \
                 digits)",
            )
            .labels(["Sklic", "Referenca"])
        },
    },
    LocalField {
        papers: &[Paper::Invoice, Paper::Receipt],
        name: "fiscalId",
        field: || {
            code("The tax authority's identifier for this sale, with its hyphens").label("EOR")
        },
    },
    LocalField {
        papers: &[Paper::Invoice, Paper::Receipt],
        name: "issuerSecurityCode",
        field: || code("The issuer's protective mark of 32 characters").label("ZOI"),
    },
];

const PAGES: &[(Paper, &str)] = &[
    (Paper::IdentityCard, "https://www.gov.si/teme/osebna-izkaznica/"),
    (Paper::Passport, "https://www.gov.si/teme/potni-list/"),
    (
        Paper::DriversLicense,
        "https://www.gov.si/podrocja/promet-in-energetika/cestni-promet/voznisko-dovoljenje/",
    ),
    (Paper::ResidencePermit, "https://www.gov.si/teme/bivanje-tujcev/"),
];
