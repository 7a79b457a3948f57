//! Finland.

use docschema_spec::build::code;

use crate::facts::{Encoded, Facts, Identity, LocalField, Number, OnCard};
use crate::languages::{FINNISH, Labels, Languages, SWEDISH};
use crate::paper::Paper;

documents! {}

pub(crate) const FACTS: Facts = Facts {
    code: "fi",
    languages: Languages(&[FINNISH, FINLAND_SWEDISH]),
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
        labels: &["ALV-numero", "ALV-tunniste", "Momsnummer"],
        schemes: &["fi.alv"],
        shape: "FI and eight digits",
    }),
    company_number: Number {
        labels: &["Y-tunnus", "FO-nummer"],
        schemes: &["fi.ytunnus"],
        shape: "the business ID of seven digits, a dash and a check digit",
    },
    payroll_number: PERSONAL_NUMBER,
    register: "the Finnish Patent and Registration Office",
    rounding_step: 0.01,
    has_eu_vehicle_codes: true,
    local_fields: LOCAL_FIELDS,
};

const FINLAND_SWEDISH: Labels = Labels {
    rounding: &["Avrundning"],
    payment_reference: &["Referensnummer"],
    income_tax: &["Förskottsinnehållning"],
    plate: &["Registreringstecken"],
    ..SWEDISH
};

const PERSONAL_NUMBER: Number = Number {
    labels: &["Henkilötunnus", "Personbeteckning"],
    schemes: &["fi.hetu"],
    shape: "six digits, a sign or letter for the century, three digits and a check character",
};

const LOCAL_FIELDS: &[LocalField] = &[LocalField {
    papers: &[Paper::Invoice],
    name: "paymentReference",
    field: || {
        code(
            "The reference number to quote with the transfer, without spaces: up to twenty digits, \
             or one that starts with RF",
        )
        .labels(["Viitenumero", "Viitenro", "Referensnummer"])
    },
}];

const PAGES: &[(Paper, &str)] = &[
    (Paper::IdentityCard, "https://poliisi.fi/en/identity-card"),
    (Paper::Passport, "https://poliisi.fi/en/passport"),
    (Paper::DriversLicense, "https://www.traficom.fi/en/services/driving-licence"),
    (Paper::ResidencePermit, "https://migri.fi/en/residence-permit"),
];
