//! Japan.

use docschema_spec::build::*;

use crate::departures::{Departures, Names, Part, Tax};
use crate::factories::holder;
use crate::facts::{Facts, Identity, LocalField, Number, OnCard};
use crate::languages::{JAPANESE, Languages};
use crate::paper::Paper;

documents! {
    residence_certificate,
    withholding_slip,
}

pub(crate) const FACTS: Facts = Facts {
    code: "jp",
    languages: Languages(&[JAPANESE]),
    papers: &[
        Paper::IdentityCard,
        Paper::Passport,
        Paper::DriversLicense,
        Paper::ResidencePermit,
        Paper::Invoice,
        Paper::Receipt,
        Paper::BankStatement,
        Paper::Payslip,
        Paper::ProofOfAddress,
        Paper::CompanyRegisterExtract,
    ],
    identity: Some(Identity { on_card: OnCard::Sometimes, ..Identity::with(MY_NUMBER) }),
    vat_number: Some(Number {
        labels: &["登録番号", "適格請求書発行事業者登録番号"],
        schemes: &["jp.invoice"],
        shape: "T and 13 digits, which only an issuer of qualified invoices has",
    }),
    company_number: Number {
        labels: &["法人番号"],
        schemes: &["jp.cn"],
        shape: "the corporate number of 13 digits, only if printed without a T",
    },
    payroll_number: MY_NUMBER,
    register: "a Legal Affairs Bureau, which underlines the entries that are struck out",
    rounding_step: 1.0,
    has_eu_vehicle_codes: false,
    local_fields: LOCAL_FIELDS,
};

pub(crate) const DEPARTURES: Departures = Departures {
    tax: Tax { name: "consumption tax", is_stacked: false },
    cards: Some(Names::Parted),
    papers: &[
        (Paper::IdentityCard, my_number_card),
        (Paper::Passport, passport),
        (Paper::DriversLicense, licence),
        (Paper::ResidencePermit, residence_card),
        (Paper::Invoice, invoice),
        (Paper::Receipt, receipt),
        (Paper::Payslip, payslip),
        (Paper::CompanyRegisterExtract, extract),
    ],
    parts: &[(Part::InvoiceLine, line), (Part::TaxRow, tax_row)],
    sources: SOURCES,
};

const MY_NUMBER: Number = Number {
    labels: &["個人番号", "マイナンバー"],
    schemes: &["jp.mynumber"],
    shape: "the Individual Number of twelve digits, which most copies must leave out",
};

const ACCOUNTS: &[Paper] = &[Paper::Invoice, Paper::BankStatement];
const CARDS: &[Paper] = &[Paper::IdentityCard, Paper::DriversLicense, Paper::ResidencePermit];

const LOCAL_FIELDS: &[LocalField] = &[
    LocalField {
        papers: ACCOUNTS,
        name: "branchName",
        field: || {
            text("The bank branch that keeps the account, by name or by its three digits")
                .labels(["支店名", "店番"])
        },
    },
    LocalField {
        papers: ACCOUNTS,
        name: "accountType",
        field: || {
            choice(
                "The kind of account: 普通 is ordinary, 当座 current and 貯蓄 savings",
                ["ordinary", "current", "savings"],
            )
            .labels(["預金種目", "口座種別"])
        },
    },
    LocalField {
        papers: CARDS,
        name: "firstName",
        field: || {
            given_name("The part of the name after the first space, in the script that is printed")
                .label("氏名")
        },
    },
    LocalField {
        papers: CARDS,
        name: "address",
        field: || {
            holder::home_address(&FACTS).about(
                "Where the holder lives, on one line; the latest change written on the card \
                 replaces the printed address",
            )
        },
    },
];

fn paper(id: &str, name: &str, title: &str) -> Document {
    document(id, name).country(FACTS.code).local_name(title)
}

fn my_number_card(card: Document) -> Document {
    card.about(
        "The My Number Card, with the surname first. The Individual Number is on the back, which \
         is seldom copied. The paper notification card has no photograph and is not this",
    )
    .optional(
        "expirationDate",
        holder::expiration_date(&FACTS).about(
            "The card's last valid day, beside the date of birth; not that of its electronic \
             certificate",
        ),
    )
    .optional(
        "issuingAuthority",
        holder::issuing_authority(&FACTS).about("The mayor who issued it, as printed"),
    )
    .rule(date_order("dateOfBirth", "expirationDate"))
}

fn passport(passport: Document) -> Document {
    passport.optional(
        "registeredDomicile",
        place("The prefecture of the family register, printed in place of a birthplace")
            .labels(["本籍", "Registered Domicile"]),
    )
}

fn licence(licence: Document) -> Document {
    licence
        .about(
            "A prefecture's driving licence, with the surname first and dates in the years of an \
             era. It has a grid of classes, and prints neither sex nor nationality",
        )
        .required(
            "licenseNumber",
            code("The twelve digits between 第 and 号")
                .pattern("^[0-9]{4} ?[0-9]{4} ?[0-9]{4}$")
                .label("番号"),
        )
        .optional(
            "conditions",
            text("What limits the licence, such as 眼鏡等 or AT限定, as printed")
                .label("免許の条件等"),
        )
}

fn residence_card(card: Document) -> Document {
    card.about(
        "The residence card of a foreigner who stays over three months; read both sides. The \
         surname comes first, in Latin capitals",
    )
    .required(
        "permitNumber",
        code("The card's number at the top right: two letters, eight digits and two letters")
            .pattern("^[A-Z]{2}[0-9]{8}[A-Z]{2}$")
            .label("番号"),
    )
    .optional("sex", holder::sex(&FACTS))
    .optional(
        "workRestriction",
        text("Whether and how the holder may work, as printed").label("就労制限の有無"),
    )
    .optional(
        "stayUntil",
        date("The day the period of stay ends; a permanent resident has none")
            .labels(["在留期間（満了日）", "Period of stay"]),
    )
}

fn invoice(invoice: Document) -> Document {
    invoice
        .optional(
            "invoiceNumber",
            code(
                "The issuer's number for this paper, which it need not have; not the registration \
                 number that starts with T",
            )
            .labels(FACTS.languages.invoice_number()),
        )
        .optional(
            "closingDate",
            date("The cut-off day of a bill that sums up a month's deliveries")
                .labels(["締日", "締切日"]),
        )
        .optional(
            "withholding",
            amount("Income tax that the customer keeps back from a fee, as a positive sum")
                .labels(["源泉徴収税額", "源泉所得税"]),
        )
        .optional(
            "previousBalance",
            amount("What is still owed from the last bill, after the payments received")
                .labels(["繰越金額", "繰越額"]),
        )
        .optional("bankName", organisation("The bank to pay into").labels(["振込先", "銀行名"]))
        .optional(
            "accountName",
            text("The account holder's name, often in katakana").label("口座名義"),
        )
}

fn line(line: Field) -> Field {
    line.optional("date", date("The day of this delivery, on a bill for several").label("取引日"))
        .optional(
            "isReducedRate",
            boolean(
                "True if a mark such as ※ puts the line at the reduced rate of 8%, not the \
                 standard 10%",
            ),
        )
}

fn tax_row(row: Field) -> Field {
    let rate = "The rate, 10 or 8, or zero for exempt sums. Leave it out where an issuer with no \
                registration number shows a tax of zero at it";
    row.optional("rate", percentage(rate).range(0, 100).labels(FACTS.languages.vat_rate()))
        .optional(
            "grossAmount",
            amount("The sum at this rate with the tax in it, where the paper prints that (税込)"),
        )
        .optional(
            "vatAmount",
            amount("The tax at this rate; a simplified invoice may print only the rate")
                .labels(FACTS.languages.vat()),
        )
}

fn receipt(receipt: Document) -> Document {
    receipt
        .optional(
            "customerName",
            full_name("Who a formal receipt is made out to, without 様 or 御中").label("宛名"),
        )
        .optional("purpose", text("What the money was for, after 但し").label("但し"))
}

fn payslip(payslip: Document) -> Document {
    let kept =
        |what: &str| amount(format!("The employee's {what} for this period, as a positive sum"));
    payslip
        .optional("healthInsurance", kept("health premium").labels(["健康保険", "健康保険料"]))
        .optional(
            "careInsurance",
            kept("premium for long-term care").labels(["介護保険", "介護保険料"]),
        )
        .optional(
            "pensionInsurance",
            kept("pension premium").labels(["厚生年金", "厚生年金保険料"]),
        )
        .optional(
            "employmentInsurance",
            kept("unemployment premium").labels(["雇用保険", "雇用保険料"]),
        )
        .optional("residentTax", kept("local tax").label("住民税"))
        .optional("daysWorked", number("How many days the employee attended").label("出勤日数"))
}

fn extract(extract: Document) -> Document {
    extract
        .optional(
            "companyNumber",
            FACTS
                .company_number
                .field("The tax agency's number, which the register itself does not print"),
        )
        .required(
            "registerNumber",
            code("The twelve digits at the head of the certificate, with their hyphens")
                .label("会社法人等番号"),
        )
        .optional(
            "issuedShares",
            integer("How many shares the company has issued").min(0).label("発行済株式の総数"),
        )
}

const SOURCES: &[(Paper, &str, &str)] = &[
    (
        Paper::Invoice,
        "JP PINT example invoices, in a copy",
        "https://github.com/phax/phive-rules/blob/432f0e9a8cff5c03d06625abe7a5fd8e7e346a64/phive-rules-peppol-pint/src/test/resources/external/test-files/pint-jp/1.1.3",
    ),
    (
        Paper::Invoice,
        "JP PINT examples for issuers with no registration, in a copy",
        "https://github.com/phax/phive-rules/blob/432f0e9a8cff5c03d06625abe7a5fd8e7e346a64/phive-rules-peppol-pint/src/test/resources/external/test-files/pint-jp-ntr/1.1.3",
    ),
    (
        Paper::Passport,
        "A picture of a specimen",
        "https://github.com/Arg0s1080/mrz/blob/c462e0c8ca72f0396b9d1d17062434cd1c32b76a/docs/images/passports/Japan.png",
    ),
    (
        Paper::Receipt,
        "Azure, another product's specimen receipt",
        "https://github.com/Azure-Samples/document-intelligence-code-samples/blob/8ac994c2712f3104d00ca4224b0ded6fd1ecbf70/Data/receipt/receipt-japanese.png",
    ),
];
