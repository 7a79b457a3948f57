//! Ireland.

use docschema_spec::build::{amount, code};

use crate::facts::{Facts, Identity, LocalField, Number, OnCard};
use crate::languages::{ENGLISH, Labels, Languages};
use crate::paper::Paper;

documents! {}

pub(crate) const FACTS: Facts = Facts {
    code: "ie",
    languages: Languages(&[IRISH_ENGLISH, IRISH]),
    papers: Paper::ALL,
    identity: Some(Identity {
        personal_number: PERSONAL_NUMBER,
        on_card: OnCard::NoCard(
            "Ireland has no national identity card. Use doc-passport, also for the passport card, \
             or doc-drivers-license",
        ),
        also_on: &[],
        encodes: &[],
        card_number_scheme: None,
        card_may_lack: &[],
        date_format: None,
        pages: PAGES,
    }),
    vat_number: Some(Number {
        labels: &["VAT number", "VAT No.", "VAT Reg. No."],
        schemes: &["ie.vat"],
        shape: "IE and eight or nine characters that end in a letter",
    }),
    company_number: Number {
        labels: &["Company number", "CRO number", "Registered No."],
        schemes: &["ie.cro"],
        shape: "the CRO number of up to six digits",
    },
    payroll_number: PERSONAL_NUMBER,
    register: "the Companies Registration Office",
    rounding_step: 0.01,
    has_eu_vehicle_codes: true,
    local_fields: LOCAL_FIELDS,
};

const IRISH_ENGLISH: Labels = Labels {
    residence_permit: &["Irish Residence Permit"],
    register_extract: &["Company Printout"],
    given_names: &["Forenames", "Given names"],
    social_contributions: &["PRSI", "Employee PRSI"],
    ..ENGLISH
};

const IRISH: Labels = Labels {
    family_name: &["Sloinne"],
    given_names: &["Túsainmneacha"],
    birth_date: &["Dáta breithe"],
    birth_place: &["Áit bhreithe"],
    sex: &["Gnéas"],
    nationality: &["Náisiúntacht"],
    address: &["Seoladh"],
    issue_date: &["Dáta eisiúna"],
    expiry_date: &["Dáta éaga"],
    authority: &["Údarás"],
    ..Labels::NONE
};

const PERSONAL_NUMBER: Number = Number {
    labels: &["PPS number", "PPSN"],
    schemes: &["ie.pps"],
    shape: "the PPS number of seven digits and one or two letters",
};

const LOCAL_FIELDS: &[LocalField] = &[
    LocalField {
        papers: &[Paper::Invoice, Paper::BankStatement],
        name: "sortCode",
        field: || {
            code("The six digits of the bank branch, beside the account number")
                .labels(["Sort code", "NSC"])
        },
    },
    LocalField {
        papers: &[Paper::Payslip],
        name: "universalSocialCharge",
        field: || {
            amount("The Universal Social Charge for this period, as a positive sum").label("USC")
        },
    },
    LocalField {
        papers: &[Paper::ProofOfAddress],
        name: "postcode",
        field: || {
            code("The seven characters of the Eircode in the holder's address").label("Eircode")
        },
    },
];

const PAGES: &[(Paper, &str)] = &[
    (Paper::IdentityCard, "https://www.dfa.ie/passportcard/"),
    (Paper::Passport, "https://www.dfa.ie/passports/"),
    (Paper::DriversLicense, "https://www.ndls.ie/"),
    (
        Paper::ResidencePermit,
        "https://www.irishimmigration.ie/registering-your-immigration-permission/how-to-register-your-immigration-permission/",
    ),
];
