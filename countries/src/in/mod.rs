//! India.

mod cards;
mod gst;
mod tds;

use docschema_spec::build::*;

use crate::departures::{Departures, Names, Part, Tax};
use crate::facts::{Facts, Identity, LocalField, Number, OnCard};
use crate::languages::{ENGLISH, HINDI, Labels, Languages};
use crate::paper::Paper;

documents! {
    e_way_bill,
    form_16,
    form_16a,
    pan_card,
    voter_id,
}

pub(crate) const FACTS: Facts =
    Facts {
        code: "in",
        languages: Languages(&[INDIAN_ENGLISH, HINDI]),
        papers: &[
            Paper::IdentityCard,
            Paper::Passport,
            Paper::DriversLicense,
            Paper::Invoice,
            Paper::Receipt,
            Paper::BankStatement,
            Paper::Payslip,
            Paper::ProofOfAddress,
            Paper::CompanyRegisterExtract,
            Paper::TaxRegistration,
        ],
        identity: Some(Identity { on_card: OnCard::Sometimes, ..Identity::with(AADHAAR) }),
        vat_number: Some(GSTIN),
        company_number: Number {
            labels: &["CIN", "Corporate Identity Number"],
            schemes: &["in.cin"],
            shape: "the CIN of 21 characters, which starts with L or U; not an LLPIN",
        },
        payroll_number: PAN,
        register: "the Registrar of Companies, as master data or as a certificate of incorporation",
        rounding_step: 0.01,
        has_eu_vehicle_codes: false,
        local_fields: &[LocalField {
            papers: &[Paper::Invoice, Paper::BankStatement, Paper::Payslip],
            name: "ifsc",
            field: || {
                identifier("in.ifsc", "The 11 characters that name the branch of the account")
                    .labels(["IFSC", "IFSC Code", "IFS Code"])
            },
        }],
    };

pub(crate) const DEPARTURES: Departures = Departures {
    tax: Tax { name: "GST", is_stacked: true },
    cards: Some(Names::Whole),
    papers: &[
        (Paper::IdentityCard, cards::aadhaar),
        (Paper::Passport, cards::passport),
        (Paper::DriversLicense, cards::licence),
        (Paper::Invoice, gst::invoice),
        (Paper::Receipt, gst::receipt),
        (Paper::TaxRegistration, gst::registration),
        (Paper::BankStatement, bank_statement),
        (Paper::Payslip, payslip),
        (Paper::CompanyRegisterExtract, master_data),
    ],
    parts: &[
        (Part::Party, gst::party),
        (Part::InvoiceLine, gst::line),
        (Part::TaxRow, gst::tax_row),
        (Part::Employee, employee),
    ],
    sources: SOURCES,
};

const AADHAAR: Number = Number {
    labels: &["Aadhaar No.", "Your Aadhaar No.", "आधार क्रमांक"],
    schemes: &["in.aadhaar"],
    shape: "the Aadhaar number of twelve digits; not the virtual ID of sixteen",
};

const GSTIN: Number = Number {
    labels: &["GSTIN", "GSTIN/UIN", "GST No."],
    schemes: &["in.gstin"],
    shape: "the GSTIN of 15 characters, which starts with the state's two digits",
};

const PAN: Number = Number {
    labels: &["PAN", "PAN No.", "Permanent Account Number"],
    schemes: &["in.pan"],
    shape: "the PAN of five letters, four digits and a letter",
};

const INDIAN_ENGLISH: Labels = Labels {
    identity_card: &["Aadhaar"],
    invoice: &["Tax Invoice", "Bill of Supply"],
    receipt: &["Retail Invoice", "Cash Memo"],
    bank_statement: &["Statement of Account"],
    payslip: &["Salary Slip"],
    register_extract: &["Company Master Data"],
    birth_date: &["Date of Birth", "DOB"],
    expiry_date: &["Date of Expiry", "Valid Till"],
    categories: &["COV", "Class of Vehicle"],
    invoice_date: &["Invoice Date", "Dated"],
    order_number: &["Buyer's Order No.", "PO No."],
    delivery_note_number: &["Delivery Note", "Challan No."],
    customer: &["Buyer (Bill to)", "Details of Receiver"],
    delivery_address: &["Consignee (Ship to)", "Details of Consignee"],
    vat_number: &["GSTIN"],
    description: &["Description of Goods", "Particulars", "Narration"],
    unit_price: &["Rate"],
    vat_rate: &["GST Rate", "GST %"],
    taxable_amount: &["Taxable Value"],
    vat: &["Total Tax Amount", "Total GST"],
    net_total: &["Total Taxable Value", "Taxable Value"],
    total: &["Total Invoice Value", "Grand Total"],
    prepaid: &["Advance"],
    rounding: &["Round Off"],
    receipt_number: &["Bill No.", "Invoice No."],
    account_number: &["Account No.", "A/c No."],
    booking_date: &["Txn Date", "Date"],
    money_in: &["Deposit Amt.", "Cr"],
    money_out: &["Withdrawal Amt.", "Dr"],
    employee_number: &["Employee Code", "Employee ID"],
    gross_pay: &["Gross Earnings", "Total Earnings", "Gross Salary"],
    income_tax: &["Income Tax", "TDS"],
    social_contributions: &[],
    net_pay: &["Net Pay", "Net Salary"],
    customer_number: &["Consumer No.", "CA No."],
    legal_form: &["Class of Company"],
    registered_office: &["Registered Address"],
    share_capital: &[],
    officers: &["Directors/Signatory Details"],
    ..ENGLISH
};

fn paper(id: &str, name: &str) -> Document {
    document(id, name).country(FACTS.code)
}

fn bank_statement(statement: Document) -> Document {
    statement
        .optional("micrCode", code("The nine digits that name the branch on cheques").label("MICR"))
        .optional(
            "customerNumber",
            code("The bank's number for the holder, across accounts")
                .labels(["Customer ID", "CIF No."]),
        )
}

fn payslip(payslip: Document) -> Document {
    payslip
        .optional(
            "providentFund",
            amount("The employee's own contribution for this period, as a positive sum").labels([
                "Provident Fund",
                "PF",
                "EPF",
            ]),
        )
        .optional(
            "stateInsurance",
            amount("The employee's ESI contribution for this period").labels(["ESI", "ESIC"]),
        )
        .optional(
            "professionalTax",
            amount("The state's tax on employment for this period")
                .labels(["Professional Tax", "PT"]),
        )
        .optional(
            "daysPaid",
            number("How many days of the period are paid").labels(["Paid Days", "Days Worked"]),
        )
        .optional(
            "daysUnpaid",
            number("How many days count as loss of pay").labels(["LOP Days", "LOP"]),
        )
}

fn employee(employee: Field) -> Field {
    employee
        .optional(
            "uan",
            code("The Universal Account Number of twelve digits, for the provident fund")
                .label("UAN"),
        )
        .optional(
            "providentFundNumber",
            code("The member's account under this employer").label("PF No."),
        )
}

fn master_data(extract: Document) -> Document {
    extract
        .optional("companyNumber", FACTS.company_number.field("Registration number of a company"))
        .optional(
            "llpin",
            code("The number that a limited liability partnership has in place of a CIN")
                .label("LLPIN"),
        )
        .optional(
            "pan",
            PAN.field("The company's tax number, which a certificate of incorporation prints"),
        )
        .optional(
            "authorisedCapital",
            amount("The most capital that the company may issue")
                .min(0)
                .label("Authorised Capital"),
        )
        .optional(
            "paidUpCapital",
            amount("The capital that the members have paid in").min(0).label("Paid up Capital"),
        )
        .optional(
            "lastBalanceSheetDate",
            date("The closing day of the last accounts filed").label("Date of Balance Sheet"),
        )
}

const SOURCES: &[(Paper, &str, &str)] = &[
    (
        Paper::Invoice,
        "Another product's test e-invoices",
        "https://github.com/resilient-tech/india-compliance/blob/c7d0a827384ef6f0384cb0f52aa890dba162dcab/india_compliance/gst_india/data/test_e_invoice.json",
    ),
    (
        Paper::IdentityCard,
        "Azure, another product's drawing of an Aadhaar letter",
        "https://github.com/Azure-Samples/document-intelligence-code-samples/blob/8ac994c2712f3104d00ca4224b0ded6fd1ecbf70/Data/id-card/id-in-aadhaar-card.png",
    ),
];
