//! New Zealand.

use docschema_spec::build::*;

use crate::departures::{Departures, Names, Tax};
use crate::factories::holder;
use crate::facts::{Facts, Identity, LocalField, Number};
use crate::languages::{ENGLISH, Labels, Languages};
use crate::paper::Paper;

documents! {
    gst_return,
}

pub(crate) const FACTS: Facts = Facts {
    code: "nz",
    languages: Languages(&[NEW_ZEALAND_ENGLISH, MAORI]),
    papers: &[
        Paper::Passport,
        Paper::DriversLicense,
        Paper::PhotoCard,
        Paper::Invoice,
        Paper::Receipt,
        Paper::BankStatement,
        Paper::Payslip,
        Paper::ProofOfAddress,
        Paper::CompanyRegisterExtract,
    ],
    identity: Some(Identity::with(IRD_NUMBER)),
    vat_number: Some(GST_NUMBER),
    company_number: Number {
        labels: &["NZBN", "New Zealand Business Number"],
        schemes: &["nz.nzbn"],
        shape: "the NZBN of 13 digits, which starts with 94; not the shorter company number",
    },
    payroll_number: IRD_NUMBER,
    register: "the Companies Office",
    rounding_step: 0.01,
    has_eu_vehicle_codes: false,
    local_fields: &[LocalField {
        papers: &[Paper::Invoice, Paper::BankStatement, Paper::Payslip],
        name: "bankAccount",
        field: || {
            identifier(
                "nz.account",
                "The account as bank, branch, number and suffix, only if it is in New Zealand and \
                 printed in full",
            )
            .labels(["Bank account", "Account number"])
        },
    }],
};

pub(crate) const DEPARTURES: Departures = Departures {
    tax: Tax { name: "GST", is_stacked: false },
    cards: Some(Names::Parted),
    papers: &[
        (Paper::DriversLicense, licence),
        (Paper::PhotoCard, photo_card),
        (Paper::Payslip, payslip),
        (Paper::CompanyRegisterExtract, extract),
    ],
    sources: SOURCES,
    ..Departures::NONE
};

const GST_NUMBER: Number = Number {
    labels: &["GST number", "GST No.", "GST Reg. No."],
    schemes: &["nz.ird"],
    shape: "eight or nine digits",
};

const IRD_NUMBER: Number = Number {
    labels: &["IRD number", "IRD No."],
    schemes: &["nz.ird"],
    shape: "the Inland Revenue number of eight or nine digits",
};

const NEW_ZEALAND_ENGLISH: Labels = Labels {
    driving_licence: &["Driver Licence"],
    invoice: &["Tax Invoice", "Taxable Supply Information", "Buyer Created Tax Invoice"],
    credit_note: &["Credit Note", "Supply Correction Information"],
    register_extract: &["Company Extract"],
    given_names: &["First names"],
    vat_number: &["GST number"],
    vat_rate: &["GST rate"],
    vat: &["GST", "Total GST", "Includes GST of", "GST content"],
    total: &["Total incl. GST", "Total NZD"],
    gross_pay: &["Gross pay", "Gross earnings"],
    income_tax: &["PAYE"],
    social_contributions: &[],
    net_pay: &["Net pay", "Take home pay"],
    legal_form: &["Entity type"],
    registration_date: &["Incorporated"],
    activity: &["Industry classification"],
    ..ENGLISH
};

const MAORI: Labels = Labels {
    passport: &["Uruwhenua"],
    family_name: &["Ingoa whānau"],
    given_names: &["Ingoa āke"],
    birth_date: &["Rā whānau"],
    birth_place: &["Wāhi whānau"],
    nationality: &["Iwi tūturu"],
    ..Labels::NONE
};

fn licence(licence: Document) -> Document {
    licence
        .about(
            "The national driver licence, numbered with two letters and six digits; read both \
             sides. A check of identity needs both that number and the card's version",
        )
        .optional(
            "version",
            code("The three digits of this one card, which change at renewal")
                .pattern("^[0-9]{3}$")
                .label("Version"),
        )
        .optional(
            "stage",
            choice(
                "The word in the card's heading or beside the class",
                ["full", "restricted", "learner"],
            ),
        )
        .optional("endorsements", text("The letters for special vehicles or work, as printed"))
        .optional("address", holder::home_address(&FACTS))
}

fn photo_card(card: Document) -> Document {
    card.local_name("Kiwi Access Card").about(
        "The Kiwi Access Card, or the older 18+ Card, which proves age and identity. New Zealand \
         has no national identity card",
    )
}

fn payslip(payslip: Document) -> Document {
    payslip
        .optional(
            "taxCode",
            code("The letters that set the rate of PAYE, such as M or M SL").label("Tax code"),
        )
        .optional(
            "kiwiSaver",
            amount("The employee's own contribution for this period, as a positive sum")
                .labels(["KiwiSaver", "KiwiSaver employee"]),
        )
        .optional(
            "kiwiSaverEmployer",
            amount("The employer's contribution, which is not a deduction")
                .label("KiwiSaver employer"),
        )
        .optional(
            "studentLoan",
            amount("The repayment kept back in this period").label("Student loan"),
        )
}

fn extract(extract: Document) -> Document {
    extract
        .optional(
            "registerNumber",
            code("The Companies Office's own number, of up to seven digits")
                .label("Company number"),
        )
        .optional(
            "serviceAddress",
            address("Where legal papers are to be served, on one line")
                .label("Address for service"),
        )
        .optional(
            "totalShares",
            integer("How many shares the company has issued")
                .min(0)
                .label("Total number of shares"),
        )
        .optional(
            "ultimateHoldingCompany",
            organisation("The company at the top of its group, if one is named")
                .label("Ultimate holding company"),
        )
}

const SOURCES: &[(Paper, &str, &str)] = &[(
    Paper::Invoice,
    "The Peppol authorities' example invoices",
    "https://github.com/A-NZ-PEPPOL/A-NZ-PEPPOL-BIS-3.0/blob/9e0b901bcba323ac432b6811899c0c0d1863d040/Message%20examples",
)];
