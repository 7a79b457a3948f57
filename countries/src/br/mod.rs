//! Brazil.

mod fiscal;

use docschema_spec::build::*;

use crate::departures::{Departures, Names, Part, Tax};
use crate::factories::{holder, plain_cards};
use crate::facts::{Facts, Identity, LocalField, Number, OnCard};
use crate::languages::{BRAZILIAN_PORTUGUESE, Languages};
use crate::paper::Paper;

documents! {
    boleto,
    freight_bill,
    income_statement,
    invoice,
    service_invoice,
}

/// The invoice is Brazil's own: its main tax is inside the prices, so the shared sums do not hold.
pub(crate) const FACTS: Facts = Facts {
    code: "br",
    languages: Languages(&[BRAZILIAN_PORTUGUESE]),
    papers: &[
        Paper::IdentityCard,
        Paper::Passport,
        Paper::DriversLicense,
        Paper::ResidencePermit,
        Paper::Receipt,
        Paper::BankStatement,
        Paper::Payslip,
        Paper::ProofOfAddress,
        Paper::CompanyRegisterExtract,
    ],
    identity: Some(Identity {
        on_card: OnCard::Sometimes,
        also_on: &[Paper::DriversLicense, Paper::ResidencePermit],
        ..Identity::with(CPF)
    }),
    vat_number: Some(Number {
        labels: &["Inscrição estadual", "IE"],
        schemes: &[],
        shape: "the state registration, as printed; leave out ISENTO",
    }),
    company_number: Number {
        labels: &["CNPJ", "CNPJ/CPF"],
        schemes: &["br.cnpj", "br.cpf"],
        shape: "the CNPJ of 14 characters, or a person's CPF of 11 digits",
    },
    payroll_number: CPF,
    register: "the Federal Revenue as the CNPJ card, or by a state's board of trade",
    rounding_step: 0.01,
    has_eu_vehicle_codes: false,
    local_fields: LOCAL_FIELDS,
};

pub(crate) const DEPARTURES: Departures = Departures {
    tax: Tax { name: "ICMS", is_stacked: true },
    cards: Some(Names::Whole),
    papers: &[
        (Paper::IdentityCard, identity_card),
        (Paper::DriversLicense, licence),
        (Paper::ResidencePermit, migration_card),
        (Paper::Receipt, receipt),
        (Paper::Payslip, payslip),
        (Paper::CompanyRegisterExtract, extract),
    ],
    parts: &[(Part::Employee, employee)],
    sources: SOURCES,
};

const CPF: Number =
    Number { labels: &["CPF"], schemes: &["br.cpf"], shape: "the CPF of eleven digits" };

const LOCAL_FIELDS: &[LocalField] = &[
    LocalField {
        papers: &[Paper::BankStatement],
        name: "branchNumber",
        field: || code("The branch that keeps the account, with any check digit").label("Agência"),
    },
    LocalField {
        papers: &[Paper::BankStatement, Paper::ProofOfAddress],
        name: "holderTaxNumber",
        field: || {
            FACTS.company_number.field("The holder's number, unless it is masked; not the issuer's")
        },
    },
    LocalField {
        papers: &[
            Paper::IdentityCard,
            Paper::Passport,
            Paper::DriversLicense,
            Paper::ResidencePermit,
        ],
        name: "parents",
        field: || {
            list_of(full_name("One parent's whole name"))
                .about("The holder's mother and father, in the printed order")
                .label("Filiação")
        },
    },
];

fn paper(id: &str, name: &str, title: &str) -> Document {
    document(id, name).country(FACTS.code).local_name(title)
}

fn identity_card(card: Document) -> Document {
    plain_cards::with_zone(plain_cards::with_validity(card, &FACTS))
        .about(
            "A state's identity card: the older RG, which has its own number and no date of \
             expiry, or the national CIN, whose number is the CPF. Read both sides",
        )
        .optional(
            "documentNumber",
            code("The state's RG number with its check digit; a CIN has none apart from the CPF")
                .labels(["Registro geral", "RG"]),
        )
        .optional(
            "socialName",
            full_name("The name that the holder goes by, where it is printed too")
                .label("Nome social"),
        )
        .optional("placeOfBirth", holder::place_of_birth(&FACTS))
        .optional("nationality", holder::nationality(&FACTS))
        .optional("issuingAuthority", holder::issuing_authority(&FACTS))
}

fn licence(licence: Document) -> Document {
    plain_cards::with_zone(licence)
        .about(
            "The CNH, on paper or as its digital copy, with categories from A to E. It also \
             serves as an identity card, and prints no address",
        )
        .required(
            "licenseNumber",
            code("The driver's eleven digits, printed in red; not the form's number in the margin")
                .pattern("^[0-9]{11}$")
                .label("Nº registro"),
        )
        .optional(
            "identityNumber",
            code("The holder's identity card, with its issuer and state").label("Doc. identidade"),
        )
        .optional(
            "firstLicensedDate",
            date("The day the holder was first licensed").label("1ª habilitação"),
        )
        .optional("placeOfBirth", holder::place_of_birth(&FACTS))
        .optional("nationality", holder::nationality(&FACTS))
        .rule(date_order("firstLicensedDate", "issueDate"))
}

fn migration_card(card: Document) -> Document {
    plain_cards::with_zone(card)
        .about(
            "The Federal Police's card for a foreign resident, the CRNM or the older CIE; read \
             both sides",
        )
        .required(
            "permitNumber",
            code("The migrant's number: a letter, six digits and a check character")
                .labels(["RNM", "RNE"]),
        )
        .optional("sex", holder::sex(&FACTS))
        .optional(
            "legalBasis",
            text("The provision under which the holder may stay").label("Amparo legal"),
        )
}

fn receipt(receipt: Document) -> Document {
    fiscal::authorised(receipt)
        .optional(
            "customerTaxNumber",
            FACTS
                .company_number
                .field("The buyer's number, if it was given at the till")
                .label("Consumidor"),
        )
        .optional(
            "tip",
            amount("A service charge, delivery or other addition that was paid")
                .labels(["Acréscimo", "Taxa de serviço"]),
        )
        .optional("approximateTaxes", fiscal::approximate_taxes())
}

fn payslip(payslip: Document) -> Document {
    payslip
        .optional(
            "baseSalary",
            amount("The contractual wage, in the row at the foot").label("Salário base"),
        )
        .optional(
            "inssBase",
            amount("The pay that social security is worked out on").label("Sal. contr. INSS"),
        )
        .optional(
            "fgtsBase",
            amount("The pay that the severance fund is worked out on").label("Base cálc. FGTS"),
        )
        .optional(
            "fgtsDeposit",
            amount("The employer's deposit in that fund, which is not a deduction")
                .label("FGTS do mês"),
        )
        .optional(
            "incomeTaxBase",
            amount("The pay that income tax is worked out on").label("Base cálc. IRRF"),
        )
}

fn employee(employee: Field) -> Field {
    employee
        .optional(
            "socialSecurityNumber",
            identifier("br.pis", "The worker's eleven digits for social programmes")
                .labels(["PIS", "PIS/PASEP"]),
        )
        .optional(
            "occupationCode",
            code("The job's code in the national classification").label("CBO"),
        )
}

fn extract(extract: Document) -> Document {
    extract
        .optional(
            "nire",
            code("The eleven digits that the board of trade registered it under").label("NIRE"),
        )
        .optional(
            "tradeName",
            organisation("The name that the business trades under; leave out a row of asterisks")
                .label("Nome de fantasia"),
        )
        .optional(
            "establishment",
            choice("Matriz is the head office, and filial a branch", ["head office", "branch"]),
        )
        .optional("size", text("The class of size, such as ME, EPP or DEMAIS").label("Porte"))
        .optional(
            "statusDate",
            date("The day from which its standing holds").label("Data da situação cadastral"),
        )
}

const SOURCES: &[(Paper, &str, &str)] = &[
    (
        Paper::Receipt,
        "The NF-e's schema, in a copy",
        "https://github.com/nfephp-org/sped-nfe/blob/3b44ec9f1cf2e6fd2a7f7e8877f9ebd5890b71ed/schemes/PL_010_V1.30/leiauteNFe_v4.00.xsd",
    ),
    (
        Paper::Receipt,
        "A library's example NFC-e",
        "https://github.com/nfephp-org/sped-da/blob/31df0a911dce4608e5bdc97cc2ea04433de21351/examples/nfe/fixtures",
    ),
];
