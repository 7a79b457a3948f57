//! Sweden.

use docschema_spec::build::{amount, code};

use crate::facts::{Encoded, Facts, Identity, LocalField, Number, OnCard};
use crate::languages::{Languages, SWEDISH};
use crate::paper::Paper;

documents! {}

pub(crate) const FACTS: Facts = Facts {
    code: "se",
    languages: Languages(&[SWEDISH]),
    papers: Paper::ALL,
    identity: Some(Identity {
        personal_number: PERSONAL_NUMBER,
        on_card: OnCard::Always,
        also_on: &[Paper::Passport, Paper::DriversLicense, Paper::ResidencePermit],
        encodes: &[Encoded::UsuallyBirthDate, Encoded::Sex],
        card_number_scheme: None,
        card_may_lack: &[],
        date_format: None,
        pages: PAGES,
    }),
    vat_number: Some(Number {
        labels: &["Momsregistreringsnummer", "Momsreg.nr", "VAT-nr"],
        schemes: &["se.vat"],
        shape: "SE and twelve digits",
    }),
    company_number: Number {
        labels: &["Organisationsnummer", "Org.nr"],
        schemes: &["se.orgnr", "se.personnummer"],
        shape: "ten digits, with a dash after the sixth",
    },
    payroll_number: PERSONAL_NUMBER,
    register: "the Swedish Companies Registration Office (Bolagsverket)",
    rounding_step: 0.01,
    has_eu_vehicle_codes: true,
    local_fields: LOCAL_FIELDS,
};

const PERSONAL_NUMBER: Number = Number {
    labels: &["Personnummer"],
    schemes: &["se.personnummer"],
    shape: "ten or twelve digits, with the dash or plus sign that is printed",
};

const LOCAL_FIELDS: &[LocalField] = &[
    LocalField {
        papers: &[Paper::Invoice],
        name: "paymentReference",
        field: || {
            code("The OCR number to quote with the payment: up to 25 digits")
                .labels(["OCR-nummer", "OCR"])
        },
    },
    LocalField {
        papers: &[Paper::Invoice],
        name: "bankgiro",
        field: || {
            code("The supplier's Bankgiro number of seven or eight digits, with its dash")
                .label("Bankgiro")
        },
    },
    LocalField {
        papers: &[Paper::Invoice],
        name: "plusgiro",
        field: || code("The supplier's PlusGiro number, with its dash").label("PlusGiro"),
    },
    LocalField {
        papers: &[Paper::Invoice],
        name: "withholding",
        field: || {
            amount(
                "The tax reduction for household work (ROT or RUT) that is taken off, as a \
                 positive sum",
            )
            .labels(["ROT-avdrag", "RUT-avdrag", "Skattereduktion"])
        },
    },
    LocalField {
        papers: &[Paper::BankStatement],
        name: "bankCode",
        field: || {
            code("The four or five digits of the bank branch, before the account number")
                .label("Clearingnummer")
        },
    },
];

const PAGES: &[(Paper, &str)] = &[
    (Paper::IdentityCard, "https://polisen.se/tjanster-tillstand/pass-och-nationellt-id-kort/"),
    (Paper::Passport, "https://polisen.se/tjanster-tillstand/pass-och-nationellt-id-kort/"),
    (Paper::DriversLicense, "https://www.transportstyrelsen.se/sv/vagtrafik/Korkort/"),
];
