//! Australia.

use docschema_spec::build::*;

use crate::departures::{Departures, Names, Part, Tax};
use crate::factories::holder;
use crate::facts::{Facts, Identity, LocalField, Number};
use crate::languages::{ENGLISH, Labels, Languages};
use crate::paper::Paper;

documents! {
    activity_statement,
    income_statement,
    medicare_card,
}

pub(crate) const FACTS: Facts = Facts {
    code: "au",
    languages: Languages(&[AUSTRALIAN_ENGLISH]),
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
        Paper::TaxAssessment,
    ],
    identity: Some(Identity::with(TFN)),
    vat_number: Some(ABN),
    company_number: Number {
        labels: &["ACN", "A.C.N.", "ARBN"],
        schemes: &["au.acn"],
        shape: "the Australian Company Number of nine digits; not the ABN",
    },
    payroll_number: TFN,
    register: "the Australian Securities and Investments Commission",
    rounding_step: 0.01,
    has_eu_vehicle_codes: false,
    local_fields: &[LocalField {
        papers: &[Paper::Invoice, Paper::BankStatement, Paper::Payslip],
        name: "bsb",
        field: || {
            identifier(
                "au.bsb",
                "The six digits of the bank branch, beside the account number, unless masked",
            )
            .label("BSB")
        },
    }],
};

pub(crate) const DEPARTURES: Departures = Departures {
    tax: Tax { name: "GST", is_stacked: false },
    cards: Some(Names::Parted),
    papers: &[
        (Paper::DriversLicense, licence),
        (Paper::PhotoCard, photo_card),
        (Paper::Invoice, invoice),
        (Paper::Payslip, payslip),
        (Paper::CompanyRegisterExtract, extract),
        (Paper::TaxAssessment, assessment),
    ],
    parts: &[(Part::Employer, |it| {
        it.optional("vatNumber", ABN.field("The employer's business number"))
    })],
    sources: SOURCES,
};

const ABN: Number = Number {
    labels: &["ABN", "A.B.N."],
    schemes: &["au.abn"],
    shape: "the Australian Business Number of eleven digits",
};

const TFN: Number = Number {
    labels: &["Tax file number", "TFN"],
    schemes: &["au.tfn"],
    shape: "the tax file number of eight or nine digits",
};

const AUSTRALIAN_ENGLISH: Labels = Labels {
    driving_licence: &["Driver Licence"],
    invoice: &["Tax Invoice", "Recipient Created Tax Invoice"],
    credit_note: &["Adjustment Note"],
    payslip: &["Pay Slip", "Pay Advice"],
    register_extract: &["Current Company Extract"],
    passport_number: &["Document No."],
    expiry_date: &["Expiry date", "Licence expiry"],
    categories: &["Licence class", "Licence type"],
    vat_number: &["ABN"],
    vat_rate: &["GST rate"],
    vat: &["GST", "Total GST", "Includes GST of", "GST included"],
    net_total: &["Total ex GST"],
    total: &["Total inc GST", "Total AUD"],
    gross_pay: &["Gross pay", "Total earnings"],
    income_tax: &["PAYG withholding", "PAYG tax", "Tax"],
    social_contributions: &[],
    registration_date: &["Registration date"],
    officers: &["Officeholders"],
    ..ENGLISH
};

fn paper(id: &str, name: &str) -> Document {
    document(id, name).country(FACTS.code).local_name(name)
}

fn state_card(card: Document) -> Document {
    card.optional("state", text("The state or territory named across the top of the card"))
        .optional("address", holder::home_address(&FACTS))
}

fn licence(licence: Document) -> Document {
    state_card(licence)
        .about(
            "A state's or territory's driver licence; read both sides. The surname is often in \
             capitals. A check of identity needs both the licence number and the card number",
        )
        .optional(
            "cardNumber",
            code(
                "The number of this one card, which changes at renewal; in some states on the back",
            )
            .label("Card number"),
        )
}

fn photo_card(card: Document) -> Document {
    state_card(card).local_name("Photo Card").about(
        "A state's photo card or proof of age card, for someone with no driver licence. Australia \
         has no national identity card",
    )
}

fn invoice(invoice: Document) -> Document {
    invoice
        .optional(
            "bpayBillerCode",
            code(
                "The digits that name the supplier in BPAY; the reference beside them is the \
                 paymentReference",
            )
            .label("Biller Code"),
        )
        .optional(
            "payId",
            code("The email address, telephone number or ABN that the supplier takes transfers at")
                .label("PayID"),
        )
}

fn payslip(payslip: Document) -> Document {
    payslip
        .optional(
            "superannuation",
            amount("The employer's contribution for this period, which is not a deduction")
                .labels(["Superannuation", "Super guarantee", "SGC"]),
        )
        .optional("superFund", organisation("The fund that the contribution goes to").label("Fund"))
        .optional(
            "annualSalary",
            amount("The yearly rate of pay, only if it is printed").label("Annual salary"),
        )
        .optional(
            "annualLeaveBalance",
            number("The hours of annual leave that are left").label("Annual leave"),
        )
}

fn extract(extract: Document) -> Document {
    extract
        .optional("state", text("The state or territory of registration").label("Registered in"))
        .optional(
            "businessAddress",
            address("Where the company mainly trades, on one line")
                .label("Principal place of business"),
        )
        .optional(
            "nextReviewDate",
            date("The day of the next annual review").label("Next review date"),
        )
}

fn assessment(notice: Document) -> Document {
    notice
        .required("yearEnd", date("The 30 June on which the income year ended").label("Year ended"))
        .required(
            "taxableIncome",
            amount("The income that tax is worked out on").label("Your taxable income is"),
        )
        .optional(
            "taxOnIncome",
            amount("The tax before offsets and levies").label("Tax on your taxable or net income"),
        )
        .optional(
            "taxOffsets",
            amount("The offsets that cannot be refunded, as a positive sum")
                .label("Less non-refundable tax offsets"),
        )
        .optional(
            "assessedTax",
            amount("The tax after those offsets").label("Assessed tax payable"),
        )
        .optional(
            "medicareLevy",
            amount("The levy for public health care, without any surcharge").label("Medicare levy"),
        )
        .optional("loanRepayment", amount("The compulsory repayment of a study loan"))
        .optional(
            "taxWithheld",
            amount("The tax that payers kept back, as a positive sum").label("PAYG withholding"),
        )
        .rule(
            sum_of("taxOnIncome")
                .maybe_minus("taxOffsets")
                .zero_if_negative()
                .equals("assessedTax")
                .warning(),
        )
}

const SOURCES: &[(Paper, &str, &str)] = &[(
    Paper::Invoice,
    "The Peppol authorities' example invoices",
    "https://github.com/A-NZ-PEPPOL/A-NZ-PEPPOL-BIS-3.0/blob/9e0b901bcba323ac432b6811899c0c0d1863d040/Message%20examples",
)];
