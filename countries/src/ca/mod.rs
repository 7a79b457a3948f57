//! Canada.

mod slips;

use docschema_spec::build::*;

use crate::departures::{Departures, Names, Part, Tax};
use crate::factories::{holder, plain_cards, split_tax};
use crate::facts::{Facts, Identity, LocalField, Number};
use crate::languages::{ENGLISH, FRENCH, Labels, Languages};
use crate::paper::Paper;

documents! {
    t4,
    t4a,
    t4a_nr,
    t5,
}

pub(crate) const FACTS: Facts = Facts {
    code: "ca",
    languages: Languages(&[CANADIAN_ENGLISH, CANADIAN_FRENCH]),
    papers: &[
        Paper::Passport,
        Paper::DriversLicense,
        Paper::PhotoCard,
        Paper::ResidencePermit,
        Paper::Invoice,
        Paper::Receipt,
        Paper::BankStatement,
        Paper::Payslip,
        Paper::ProofOfAddress,
        Paper::CompanyRegisterExtract,
        Paper::TaxAssessment,
    ],
    identity: Some(Identity::with(SIN)),
    vat_number: Some(Number {
        labels: &["GST/HST No.", "GST No.", "HST No.", "No TPS"],
        schemes: &["ca.bn"],
        shape: "the Business Number of nine digits, with RT and four more if printed",
    }),
    company_number: Number {
        labels: &["Corporation number", "Incorporation number", "NEQ"],
        schemes: &[],
        shape: "the federal or provincial corporation number; not the Business Number",
    },
    payroll_number: SIN,
    register: "Corporations Canada or a province's corporate registry",
    rounding_step: 0.01,
    has_eu_vehicle_codes: false,
    local_fields: LOCAL_FIELDS,
};

pub(crate) const DEPARTURES: Departures = Departures {
    tax: Tax { name: "sales tax", is_stacked: true },
    cards: Some(Names::Parted),
    papers: &[
        (Paper::DriversLicense, licence),
        (Paper::PhotoCard, photo_card),
        (Paper::ResidencePermit, permanent_resident_card),
        (Paper::Invoice, invoice),
        (Paper::Receipt, receipt),
        (Paper::Payslip, pay_stub),
        (Paper::TaxAssessment, assessment),
    ],
    parts: &[(Part::Party, party), (Part::TaxRow, tax_row), (Part::Employer, employer)],
    sources: SOURCES,
};

const SIN: Number = Number {
    labels: &["Social insurance number", "SIN", "Numéro d'assurance sociale", "NAS"],
    schemes: &["ca.sin"],
    shape: "the Social Insurance Number of nine digits",
};

const CANADIAN_ENGLISH: Labels = Labels {
    driving_licence: &["Driver's Licence"],
    residence_permit: &["Permanent Resident Card"],
    payslip: &["Pay Stub", "Statement of Earnings"],
    register_extract: &["Corporate Profile Report"],
    birth_date: &["Date of birth", "DOB"],
    issue_date: &["Date of issue", "ISS"],
    expiry_date: &["Date of expiry", "EXP"],
    authority: &["Issuing Authority"],
    vat_number: &["GST/HST registration number"],
    vat_rate: &["Tax rate"],
    vat: &["Total tax", "Total taxes"],
    net_total: &["Subtotal"],
    income_tax: &["Federal tax", "Income tax"],
    social_contributions: &[],
    supply_address: &["Service address"],
    company_name: &["Corporate name", "Corporation name"],
    ..ENGLISH
};

const CANADIAN_FRENCH: Labels = Labels {
    residence_permit: &["Carte de résident permanent"],
    receipt: &["Reçu"],
    document_number: &["N° ID"],
    passport_number: &["N° de passeport"],
    authority: &["Autorité de délivrance"],
    categories: &["Classe(s)"],
    vat_number: &["N° TPS/TVH"],
    vat_rate: &["Taux"],
    vat: &["Total des taxes"],
    net_total: &["Sous-total", "Total avant taxes"],
    total: &["Total", "Montant total"],
    cash: &["Comptant"],
    change: &["Monnaie"],
    money_in: &["Dépôts", "Crédit"],
    money_out: &["Retraits", "Débit"],
    employee: &["Employé"],
    income_tax: &["Impôt fédéral"],
    social_contributions: &[],
    net_pay: &["Paie nette", "Salaire net"],
    registration_date: &["Date de constitution"],
    officers: &["Administrateurs"],
    ..FRENCH
};

const LOCAL_FIELDS: &[LocalField] = &[
    LocalField {
        papers: &[Paper::Invoice, Paper::BankStatement],
        name: "transitNumber",
        field: || {
            code("The five digits of the account's branch").labels(["Transit", "Branch number"])
        },
    },
    LocalField {
        papers: &[Paper::Invoice, Paper::BankStatement],
        name: "institutionNumber",
        field: || {
            code("The three digits of the account's bank").labels(["Institution", "Bank number"])
        },
    },
    LocalField {
        papers: &[Paper::CompanyRegisterExtract],
        name: "vatNumber",
        field: || {
            identifier(
                "ca.bn",
                "The Business Number of nine digits, with any account that follows it",
            )
            .labels(["Business number", "Numéro d'entreprise"])
        },
    },
    LocalField {
        papers: &[Paper::CompanyRegisterExtract],
        name: "jurisdiction",
        field: || {
            text("Canada, or the province under whose law the company exists")
                .labels(["Governing jurisdiction", "Governing legislation"])
        },
    },
];

fn with_taxes(bill: Document) -> Document {
    bill.optional(
        "gstHstTotal",
        amount("All the federal or harmonized tax, as a sum and not as its rate")
            .labels(["GST", "HST", "GST/HST", "TPS", "TVH"]),
    )
    .optional(
        "provincialTaxTotal",
        amount("All the province's own sales tax, where it is not harmonized")
            .labels(["PST", "QST", "RST", "TVQ"]),
    )
}

fn invoice(invoice: Document) -> Document {
    with_taxes(invoice).rule(split_tax::on_invoice(&["gstHstTotal"], &["provincialTaxTotal"]))
}

fn receipt(receipt: Document) -> Document {
    with_taxes(receipt).rule(split_tax::on_receipt(&["gstHstTotal"], &["provincialTaxTotal"]))
}

fn party(party: Field) -> Field {
    party.optional(
        "provincialTaxNumber",
        code("The party's number for Quebec's or another province's sales tax")
            .labels(["QST No.", "PST No.", "No TVQ"]),
    )
}

fn tax_row(row: Field) -> Field {
    row.optional(
        "taxName",
        choice(
            "Which tax the row is for; TPS is GST, TVH is HST and TVQ is QST",
            ["GST", "HST", "PST", "QST", "RST"],
        ),
    )
}

fn employer(employer: Field) -> Field {
    employer.optional("payrollAccount", slips::payroll_account())
}

fn pay_stub(stub: Document) -> Document {
    stub.optional(
        "provincialIncomeTax",
        amount(
            "The province's income tax for this period, only if printed apart from the federal one",
        )
        .labels(["Provincial tax", "Impôt provincial"]),
    )
    .optional(
        "pensionPlan",
        amount("The employee's contribution to the Canada or Quebec Pension Plan for this period")
            .labels(["CPP", "QPP", "RPC", "RRQ"]),
    )
    .optional(
        "employmentInsurance",
        amount("The employee's premium for this period").labels(["EI", "AE"]),
    )
    .optional(
        "parentalInsurance",
        amount("The employee's premium to Quebec's plan for this period").labels(["QPIP", "RQAP"]),
    )
}

fn provincial_card(card: Document) -> Document {
    holder::with_looks(card)
        .optional("province", text("The province or territory named across the top of the card"))
        .optional("address", holder::home_address(&FACTS))
        .optional("sex", holder::sex(&FACTS))
        .optional(
            "referenceNumber",
            code("The number of this one card, which changes at renewal")
                .labels(["DD/REF", "N° de référence"]),
        )
}

fn licence(licence: Document) -> Document {
    provincial_card(licence).about(
        "A province's or territory's driver's licence; read both sides. The surname comes first, \
         and the classes are digits or letters such as 5 or G",
    )
}

fn photo_card(card: Document) -> Document {
    provincial_card(card).local_name("Photo Identification Card").about(
        "A province's photo card for someone who does not drive. Canada has no national identity \
         card, and a health card is not this paper",
    )
}

fn permanent_resident_card(card: Document) -> Document {
    plain_cards::with_zone(card)
        .about(
            "The card of a permanent resident; read both sides. Not a study or work permit, which \
             is a sheet of paper",
        )
        .required(
            "permitNumber",
            code("The holder's client number on the front, of eight or ten digits")
                .labels(["ID No", "N° ID"]),
        )
        .optional("documentNumber", code("The serial number of the card, on the back"))
        .optional("sex", holder::sex(&FACTS))
        .optional("placeOfBirth", holder::place_of_birth(&FACTS))
        .optional(
            "residentSince",
            date("The day the holder became a permanent resident")
                .labels(["PR since", "RP depuis"]),
        )
        .rule(holder::zone_names_the_holder().warning())
        .rule(date_order("residentSince", "expirationDate"))
}

fn assessment(notice: Document) -> Document {
    let line = |number: &str, meaning: &str, caption: &str| {
        amount(format!("Line {number}: {meaning}")).label(caption)
    };
    notice
        .required("taxYear", slips::year().label("Tax year"))
        .optional("totalIncome", line("15000", "income from every source", "Total income"))
        .optional("netIncome", line("23600", "total income less deductions", "Net income"))
        .optional(
            "taxableIncome",
            line("26000", "the income that tax is worked out on", "Taxable income"),
        )
        .optional(
            "totalPayable",
            line("43500", "federal and provincial tax, with any contributions", "Total payable"),
        )
        .optional(
            "taxDeducted",
            line("43700", "the tax that payers kept back", "Total income tax deducted"),
        )
        .optional(
            "totalCredits",
            line("48200", "tax deducted, instalments and refundable credits", "Total credits"),
        )
        .optional(
            "penaltiesAndInterest",
            amount("Penalties and arrears interest, only if printed as one sum"),
        )
        .optional(
            "rrspLimit",
            amount("The most that may be deducted for retirement savings next year")
                .label("RRSP deduction limit"),
        )
        .rule(
            sum_of("totalPayable")
                .minus("totalCredits")
                .maybe_plus("penaltiesAndInterest")
                .equals("balance")
                .code("payable-sum")
                .hint("penalties, interest and an earlier balance also count")
                .warning(),
        )
}

const SOURCES: &[(Paper, &str, &str)] = &[
    (
        Paper::Passport,
        "A picture of a specimen",
        "https://github.com/Arg0s1080/mrz/blob/c462e0c8ca72f0396b9d1d17062434cd1c32b76a/docs/images/passports/Canada.png",
    ),
    (
        Paper::Invoice,
        "GOBL, another product's example invoice",
        "https://github.com/invopop/gobl/blob/7a4ad62243fedec6ae3157e0a354cfa22a349af4/examples/ca/out/invoice-ca-ca.json",
    ),
];
