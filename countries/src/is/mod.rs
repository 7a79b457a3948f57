//! Iceland.

use docschema_spec::build::date;

use crate::facts::{Encoded, Facts, Identity, LocalField, Number, OnCard};
use crate::languages::{ICELANDIC, Languages};
use crate::paper::Paper;

documents! {}

pub(crate) const FACTS: Facts = Facts {
    code: "is",
    languages: Languages(&[ICELANDIC]),
    papers: Paper::ALL,
    identity: Some(Identity {
        personal_number: PERSONAL_NUMBER,
        on_card: OnCard::Always,
        also_on: &[Paper::Passport, Paper::DriversLicense, Paper::ResidencePermit],
        encodes: &[Encoded::UsuallyBirthDate],
        card_number_scheme: None,
        card_may_lack: &[],
        date_format: None,
        pages: PAGES,
    }),
    vat_number: Some(Number {
        labels: &["VSK-númer", "VSK nr."],
        schemes: &["is.vsk"],
        shape: "five or six digits",
    }),
    company_number: Number {
        labels: &["Kennitala", "Kt."],
        schemes: &["is.kennitala"],
        shape: "the kennitala of ten digits",
    },
    payroll_number: PERSONAL_NUMBER,
    register: "Iceland Revenue and Customs from its company register",
    rounding_step: 1.0,
    has_eu_vehicle_codes: true,
    local_fields: LOCAL_FIELDS,
};

const PERSONAL_NUMBER: Number = Number {
    labels: &["Kennitala", "Kt."],
    schemes: &["is.kennitala"],
    shape: "the kennitala of ten digits, with a dash after the sixth",
};

const LOCAL_FIELDS: &[LocalField] = &[LocalField {
    papers: &[Paper::Invoice],
    name: "finalDueDate",
    field: || {
        date("The last day to pay without interest, where it is printed beside the due date")
            .label("Eindagi")
    },
}];

const PAGES: &[(Paper, &str)] = &[
    (Paper::IdentityCard, "https://www.skra.is/english/individuals/passport-and-id-card/"),
    (Paper::Passport, "https://www.skra.is/english/individuals/passport-and-id-card/"),
    (Paper::DriversLicense, "https://island.is/en/driving-licence"),
];
