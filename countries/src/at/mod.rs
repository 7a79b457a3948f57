//! Austria.

use docschema_spec::build::code;

use crate::facts::{Encoded, Facts, Identity, LocalField, Number, OnCard};
use crate::languages::{GERMAN, Labels, Languages};
use crate::paper::Paper;

documents! {}

pub(crate) const FACTS: Facts = Facts {
    code: "at",
    languages: Languages(&[AUSTRIAN_GERMAN]),
    papers: Paper::ALL,
    identity: Some(Identity {
        personal_number: PERSONAL_NUMBER,
        on_card: OnCard::Never,
        also_on: &[],
        encodes: &[Encoded::UsuallyBirthDate],
        card_number_scheme: None,
        card_may_lack: &[],
        date_format: None,
        pages: PAGES,
    }),
    vat_number: Some(Number {
        labels: &["UID-Nummer", "UID", "UID-Nr."],
        schemes: &["at.uid"],
        shape: "ATU and eight digits",
    }),
    company_number: Number {
        labels: &["Firmenbuchnummer", "FN"],
        schemes: &["at.businessid"],
        shape: "up to six digits and a check letter, after FN",
    },
    payroll_number: PERSONAL_NUMBER,
    register: "the courts' Firmenbuch",
    rounding_step: 0.01,
    has_eu_vehicle_codes: true,
    local_fields: LOCAL_FIELDS,
};

const AUSTRIAN_GERMAN: Labels = Labels {
    receipt: &["Kassabeleg", "Kassenbon"],
    payslip: &["Lohn-/Gehaltsabrechnung"],
    register_extract: &["Firmenbuchauszug"],
    payment_reference: &["Zahlungsreferenz", "Verwendungszweck"],
    employer: &["Dienstgeber", "Arbeitgeber"],
    employee: &["Dienstnehmer", "Arbeitnehmer"],
    social_contributions: &["Sozialversicherung", "SV-Beitrag"],
    keeper: &["Zulassungsbesitzer"],
    first_registration: &["Erstmalige Zulassung"],
    supply_address: &["Anlagenadresse"],
    registration_date: &["Ersteintragung"],
    ..GERMAN
};

const PERSONAL_NUMBER: Number = Number {
    labels: &["Sozialversicherungsnummer", "SV-Nummer"],
    schemes: &["at.vnr"],
    shape: "the social insurance number of ten digits",
};

const LOCAL_FIELDS: &[LocalField] = &[LocalField {
    papers: &[Paper::Receipt],
    name: "tillId",
    field: || {
        code("The identifier of the registered till, near the QR code")
            .labels(["Kassen-ID", "Kassenidentifikationsnummer"])
    },
}];

const PAGES: &[(Paper, &str)] = &[
    (
        Paper::IdentityCard,
        "https://www.oesterreich.gv.at/themen/dokumente_und_recht/personalausweis.html",
    ),
    (Paper::Passport, "https://www.oesterreich.gv.at/themen/dokumente_und_recht/reisepass.html"),
    (
        Paper::DriversLicense,
        "https://www.oesterreich.gv.at/themen/dokumente_und_recht/fuehrerschein.html",
    ),
    (
        Paper::ResidencePermit,
        "https://www.oesterreich.gv.at/themen/leben_in_oesterreich/aufenthalt.html",
    ),
];
