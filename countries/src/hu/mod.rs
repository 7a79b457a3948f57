//! Hungary.

use docschema_spec::build::{code, full_name};

use crate::facts::{CardDate, Encoded, Facts, Identity, LocalField, Number, OnCard};
use crate::languages::{HUNGARIAN, Languages};
use crate::paper::Paper;

documents! {}

pub(crate) const FACTS: Facts = Facts {
    code: "hu",
    languages: Languages(&[HUNGARIAN]),
    papers: Paper::ALL,
    identity: Some(Identity {
        personal_number: Number {
            labels: &["Személyi azonosító"],
            schemes: &["hu.szemelyi"],
            shape: "the personal identifier of eleven digits, which is on the address card",
        },
        on_card: OnCard::Never,
        also_on: &[],
        encodes: &[Encoded::BirthDate, Encoded::Sex],
        card_number_scheme: None,
        card_may_lack: &[CardDate::Expiry],
        date_format: None,
        pages: PAGES,
    }),
    vat_number: Some(Number {
        labels: &["Adószám", "Közösségi adószám"],
        schemes: &["hu.anum"],
        shape: "the tax number of eleven digits with its dashes, or HU and eight digits",
    }),
    company_number: Number {
        labels: &["Cégjegyzékszám"],
        schemes: &["hu.cegjegyzekszam"],
        shape: "ten digits in three groups, with their dashes",
    },
    payroll_number: Number {
        labels: &["Adóazonosító jel"],
        schemes: &[],
        shape: "the tax identifier of ten digits that starts with 8",
    },
    register: "a court of registration",
    rounding_step: 1.0,
    has_eu_vehicle_codes: true,
    local_fields: LOCAL_FIELDS,
};

const LOCAL_FIELDS: &[LocalField] = &[
    LocalField {
        papers: &[Paper::IdentityCard, Paper::ProofOfAddress],
        name: "motherName",
        field: || {
            full_name("The birth name of the holder's mother")
                .labels(["Anyja születési neve", "Anyja neve"])
        },
    },
    LocalField {
        papers: &[Paper::Payslip],
        name: "socialSecurityNumber",
        field: || code("The employee's social security number of nine digits").label("TAJ-szám"),
    },
    LocalField {
        papers: &[Paper::Receipt],
        name: "tillId",
        field: || code("The approval number of the online till, after AP at the foot").label("AP"),
    },
];

const PAGES: &[(Paper, &str)] = &[
    (Paper::IdentityCard, "https://kormanyablak.hu/hu/feladatkorok/6"),
    (Paper::Passport, "https://kormanyablak.hu/hu/feladatkorok/10"),
    (Paper::DriversLicense, "https://kormanyablak.hu/hu/feladatkorok/28"),
];
