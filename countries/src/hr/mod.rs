//! Croatia.

use docschema_spec::build::code;

use crate::facts::{CardDate, Facts, Identity, LocalField, Number, OnCard};
use crate::languages::{CROATIAN, Languages};
use crate::paper::Paper;

documents! {}

pub(crate) const FACTS: Facts = Facts {
    code: "hr",
    languages: Languages(&[CROATIAN]),
    papers: Paper::ALL,
    identity: Some(Identity {
        personal_number: PERSONAL_NUMBER,
        on_card: OnCard::Sometimes,
        also_on: &[Paper::Passport, Paper::DriversLicense, Paper::ResidencePermit],
        encodes: &[],
        card_number_scheme: None,
        card_may_lack: &[CardDate::Expiry],
        date_format: None,
        pages: PAGES,
    }),
    vat_number: Some(Number {
        labels: &["OIB", "PDV ID", "PDV identifikacijski broj"],
        schemes: &["hr.oib"],
        shape: "the OIB of eleven digits, whose prefix is HR",
    }),
    company_number: Number {
        labels: &["MBS"],
        schemes: &["hr.mbs"],
        shape: "the MBS of nine digits; not the OIB or the statistical MB",
    },
    payroll_number: PERSONAL_NUMBER,
    register: "the commercial court that keeps the court register",
    rounding_step: 0.01,
    has_eu_vehicle_codes: true,
    local_fields: LOCAL_FIELDS,
};

const PERSONAL_NUMBER: Number =
    Number { labels: &["OIB"], schemes: &["hr.oib"], shape: "the OIB of eleven digits" };

const LOCAL_FIELDS: &[LocalField] = &[
    LocalField {
        papers: &[Paper::Invoice],
        name: "paymentReference",
        field: || {
            code("The payment model (HR and two digits) and the reference that follows it")
                .labels(["Model i poziv na broj", "Poziv na broj"])
        },
    },
    LocalField {
        papers: &[Paper::Invoice, Paper::Receipt],
        name: "fiscalId",
        field: || {
            code("The tax authority's identifier for this sale, with its hyphens").label("JIR")
        },
    },
    LocalField {
        papers: &[Paper::Invoice, Paper::Receipt],
        name: "issuerSecurityCode",
        field: || code("The issuer's protective code of 32 characters").label("ZKI"),
    },
];

const PAGES: &[(Paper, &str)] = &[
    (Paper::IdentityCard, "https://mup.gov.hr/osobna-iskaznica-eoi/328"),
    (Paper::Passport, "https://mup.gov.hr/putovnica/327"),
    (Paper::DriversLicense, "https://mup.gov.hr/vozacka-dozvola/329"),
    (Paper::ResidencePermit, "https://mup.gov.hr/boravak-160/160"),
];
