//! The Netherlands.

use docschema_spec::build::code;

use crate::facts::{Facts, Identity, LocalField, Number, OnCard};
use crate::languages::{DUTCH, Languages};
use crate::paper::Paper;

documents! {}

pub(crate) const FACTS: Facts = Facts {
    code: "nl",
    languages: Languages(&[DUTCH]),
    papers: Paper::ALL,
    identity: Some(Identity {
        personal_number: PERSONAL_NUMBER,
        on_card: OnCard::Sometimes,
        also_on: &[Paper::Passport, Paper::DriversLicense, Paper::ResidencePermit],
        encodes: &[],
        card_number_scheme: Some("nl.identiteitskaartnummer"),
        card_may_lack: &[],
        date_format: None,
        pages: PAGES,
    }),
    vat_number: Some(Number {
        labels: &["Btw-nummer", "Btw-id", "Btw-identificatienummer"],
        schemes: &["nl.btw"],
        shape: "NL, nine digits, B and two digits",
    }),
    company_number: Number {
        labels: &["KvK-nummer", "KvK"],
        schemes: &["nl.kvk"],
        shape: "the KvK number of eight digits; not the branch number of twelve",
    },
    payroll_number: PERSONAL_NUMBER,
    register: "the Chamber of Commerce (KvK)",
    rounding_step: 0.01,
    has_eu_vehicle_codes: true,
    local_fields: LOCAL_FIELDS,
};

const PERSONAL_NUMBER: Number = Number {
    labels: &["Burgerservicenummer", "BSN", "Persoonsnummer"],
    schemes: &["nl.bsn"],
    shape: "the citizen service number (BSN) of nine digits",
};

const LOCAL_FIELDS: &[LocalField] = &[
    LocalField {
        papers: &[Paper::ResidencePermit],
        name: "foreignerNumber",
        field: || {
            code("The holder's ten-digit number with the immigration service").label("V-nummer")
        },
    },
    LocalField {
        papers: &[Paper::CompanyRegisterExtract],
        name: "rsin",
        field: || {
            code("The legal entity's nine-digit number for dealings with the state").label("RSIN")
        },
    },
];

const PAGES: &[(Paper, &str)] = &[
    (
        Paper::IdentityCard,
        "https://www.rijksoverheid.nl/onderwerpen/paspoort-en-identiteitskaart/vraag-en-antwoord/wat-is-het-verschil-tussen-een-paspoort-en-een-identiteitskaart",
    ),
    (Paper::Passport, "https://www.rijksoverheid.nl/onderwerpen/paspoort-en-identiteitskaart"),
    (Paper::DriversLicense, "https://www.rdw.nl/particulier/voertuigen/auto/het-rijbewijs"),
];
