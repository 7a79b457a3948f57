//! The United Kingdom.

use docschema_spec::build::{amount, code, identifier};

use crate::facts::{Facts, Identity, LocalField, Number, OnCard};
use crate::languages::{ENGLISH, Labels, Languages};
use crate::paper::Paper;

documents! {}

pub(crate) const FACTS: Facts = Facts {
    code: "gb",
    languages: Languages(&[BRITISH_ENGLISH, WELSH]),
    papers: Paper::ALL,
    identity: Some(Identity {
        personal_number: PERSONAL_NUMBER,
        on_card: OnCard::NoCard(
            "The United Kingdom has no national identity card. Use doc-passport or \
             doc-drivers-license",
        ),
        also_on: &[],
        encodes: &[],
        card_number_scheme: None,
        card_may_lack: &[],
        date_format: None,
        pages: PAGES,
    }),
    vat_number: Some(Number {
        labels: &["VAT registration number", "VAT Reg. No.", "VAT No."],
        schemes: &["gb.vat"],
        shape: "nine digits, after GB or XI",
    }),
    company_number: Number {
        labels: &["Company number", "Company No.", "Registered No."],
        schemes: &["gb.crn"],
        shape: "eight digits, or two letters and six digits",
    },
    payroll_number: PERSONAL_NUMBER,
    register: "Companies House",
    rounding_step: 0.01,
    has_eu_vehicle_codes: true,
    local_fields: LOCAL_FIELDS,
};

const BRITISH_ENGLISH: Labels = Labels {
    vehicle_registration: &["Vehicle Registration Certificate (V5C)"],
    register_extract: &["Companies House company record"],
    social_contributions: &["National Insurance", "Employee NI"],
    document_number: &["Document reference number"],
    keeper: &["Registered keeper"],
    ..ENGLISH
};

const WELSH: Labels = Labels {
    family_name: &["Cyfenw"],
    birth_date: &["Dyddiad geni"],
    address: &["Cyfeiriad"],
    invoice_number: &["Rhif anfoneb"],
    vat: &["TAW"],
    total: &["Cyfanswm"],
    date: &["Dyddiad"],
    ..Labels::NONE
};

const PERSONAL_NUMBER: Number = Number {
    labels: &["National Insurance number", "NI number", "NI No."],
    schemes: &["gb.nino"],
    shape: "the National Insurance number of two letters, six digits and a letter",
};

const LOCAL_FIELDS: &[LocalField] = &[
    LocalField {
        papers: &[Paper::Invoice, Paper::BankStatement],
        name: "sortCode",
        field: || {
            identifier(
                "gb.sortcode",
                "The six digits of the bank branch, beside the account number",
            )
            .label("Sort code")
        },
    },
    LocalField {
        papers: &[Paper::Invoice],
        name: "withholding",
        field: || {
            amount(
                "Tax that a contractor keeps back under the Construction Industry Scheme, as a \
                 positive sum",
            )
            .label("CIS deduction")
        },
    },
    LocalField {
        papers: &[Paper::Payslip],
        name: "taxCode",
        field: || {
            code("The PAYE code that sets the tax-free pay, with any prefix or suffix")
                .label("Tax code")
        },
    },
    LocalField {
        papers: &[Paper::ProofOfAddress],
        name: "postcode",
        field: || {
            identifier("gb.postcode", "The postcode at the end of the holder's address")
                .label("Postcode")
        },
    },
];

const PAGES: &[(Paper, &str)] = &[
    (Paper::Passport, "https://www.gov.uk/browse/abroad/passports"),
    (Paper::DriversLicense, "https://www.gov.uk/browse/driving/driving-licences"),
    (Paper::ResidencePermit, "https://www.gov.uk/biometric-residence-permits"),
];
