//! Mexico.

mod cfdi;

use docschema_spec::build::*;

use crate::departures::{Departures, Names, Part, Tax};
use crate::factories::holder;
use crate::facts::{Encoded, Facts, Identity, LocalField, Number, OnCard};
use crate::languages::{Languages, MEXICAN_SPANISH};
use crate::paper::Paper;

documents! {
    curp_certificate,
    payment_receipt,
    spei_receipt,
    withholding_certificate,
}

pub(crate) const FACTS: Facts = Facts {
    code: "mx",
    languages: Languages(&[MEXICAN_SPANISH]),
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
    identity: Some(Identity {
        on_card: OnCard::Sometimes,
        also_on: &[Paper::Passport, Paper::DriversLicense],
        encodes: &[Encoded::UsuallyBirthDate],
        ..Identity::with(CURP)
    }),
    vat_number: Some(RFC),
    company_number: Number {
        labels: &["Folio mercantil electrónico", "FME"],
        schemes: &[],
        shape: "its folio in the Public Registry of Commerce; not the RFC",
    },
    payroll_number: CURP,
    register: "the Public Registry of Commerce",
    rounding_step: 0.01,
    has_eu_vehicle_codes: false,
    local_fields: LOCAL_FIELDS,
};

pub(crate) const DEPARTURES: Departures = Departures {
    tax: Tax { name: "VAT", is_stacked: true },
    cards: Some(Names::Parted),
    papers: &[
        (Paper::IdentityCard, voter_card),
        (Paper::DriversLicense, licence),
        (Paper::Invoice, cfdi::invoice),
        (Paper::Receipt, ticket),
        (Paper::Payslip, cfdi::payslip),
        (Paper::TaxRegistration, tax_status),
    ],
    parts: &[
        (Part::Party, cfdi::with_tax_details),
        (Part::InvoiceLine, cfdi::line),
        (Part::TaxRow, cfdi::tax_row),
        (Part::Employer, cfdi::employer),
        (Part::Employee, cfdi::employee),
    ],
    sources: SOURCES,
};

const CURP: Number =
    Number { labels: &["CURP"], schemes: &["mx.curp"], shape: "the CURP of 18 characters" };

const RFC: Number = Number {
    labels: &["RFC", "R.F.C."],
    schemes: &["mx.rfc"],
    shape: "the RFC of 12 characters for a company or 13 for a person",
};

const LOCAL_FIELDS: &[LocalField] = &[
    LocalField {
        papers: &[Paper::Invoice, Paper::BankStatement],
        name: "clabe",
        field: || {
            identifier(
                "mx.clabe",
                "The account's 18 digits for transfers between banks, unless masked",
            )
            .labels(["CLABE", "CLABE interbancaria"])
        },
    },
    LocalField {
        papers: &[Paper::BankStatement, Paper::ProofOfAddress],
        name: "holderTaxNumber",
        field: || RFC.field("The holder's tax number; not the issuer's"),
    },
];

fn paper(id: &str, name: &str, title: &str) -> Document {
    document(id, name).country(FACTS.code).local_name(title)
}

fn voter_card(card: Document) -> Document {
    let year = |meaning: &str| integer(meaning).range(1990, 2100);
    card.about(
        "The INE voter card, which serves as the identity card; read both sides. Its three lines \
         of name are the father's surname, the mother's and the given names. It prints years of \
         issue and expiry, not days",
    )
    .required(
        "documentNumber",
        code("The voter's key of 18 characters; not the CURP")
            .pattern("^[A-Z]{6}[0-9]{8}[A-Z][0-9]{3}$")
            .label("Clave de elector"),
    )
    .optional(
        "sex",
        holder::sex(&FACTS)
            .about("M where the card prints H (hombre), F where it prints M (mujer), otherwise X"),
    )
    .optional("address", holder::home_address(&FACTS))
    .optional("section", code("The four digits of the electoral section").label("Sección"))
    .optional(
        "issueYear",
        year("The year in which this card was issued; not that of registration").label("Emisión"),
    )
    .optional(
        "expirationYear",
        year("The last year of validity, to 31 December; the second of two").label("Vigencia"),
    )
    .optional("mrz", holder::machine_readable_zone("three lines of 30 characters on the back"))
    .rule(encodes("mrz").birth_date("dateOfBirth"))
    .rule(encodes("mrz").sex("sex").warning())
    .rule(encodes("personalId").sex("sex").warning())
}

fn licence(licence: Document) -> Document {
    licence
        .about(
            "A state's or the federal driving licence; read both sides. Each state has its own \
             layout and types, and some licences are permanent",
        )
        .optional("state", text("The state named across the top of the card"))
        .optional(
            "taxNumber",
            code("The holder's RFC, which some states print without its last three characters")
                .label("RFC"),
        )
        .optional("nationality", holder::nationality(&FACTS))
        .optional("address", holder::home_address(&FACTS))
}

fn ticket(receipt: Document) -> Document {
    receipt.optional(
        "invoicingCode",
        code("The code with which the buyer can ask for a CFDI for this purchase")
            .labels(["Código de facturación", "Folio de facturación"]),
    )
}

fn tax_status(certificate: Document) -> Document {
    let id = certificate.id().to_owned();
    let since = |what: &str| {
        object(format!("One {what}"))
            .required("description", text("Its name in the tax office's words"))
            .optional("startDate", date("The day from which it applies").label("Fecha Inicio"))
            .optional("endDate", date("The day it ended, if it has").label("Fecha Fin"))
            .rule(date_order("startDate", "endDate"))
    };
    let activity = since("activity").optional(
        "sharePercent",
        percentage("Its share of the income").range(0, 100).label("Porcentaje"),
    );
    certificate
        .renamed(&id, "Tax Status Certificate")
        .local_name("Constancia de Situación Fiscal")
        .about(
            "The tax office's record of a person's or company's RFC, name, address and regimes, \
             which must be quoted exactly on every invoice to them",
        )
        .required(
            "name",
            organisation(
                "The company's name without its legal form, or a person's given names and both \
                 surnames",
            )
            .labels(["Denominación/Razón Social", "Nombre, denominación o razón social"]),
        )
        .optional("personalId", CURP.field("The number of a taxpayer who is a person"))
        .optional(
            "cifId",
            code("The digits under the QR code, which verify the certificate").label("idCIF"),
        )
        .optional("legalForm", text("The kind of company, as printed").label("Régimen Capital"))
        .optional(
            "tradeName",
            organisation("The name that the business trades under").label("Nombre Comercial"),
        )
        .optional(
            "registrationDate",
            date("The day the taxpayer began to operate").label("Fecha inicio de operaciones"),
        )
        .optional(
            "status",
            text("The standing in the register, such as ACTIVO or SUSPENDIDO")
                .label("Estatus en el padrón"),
        )
        .optional(
            "statusDate",
            date("The day that standing last changed").label("Fecha de último cambio de estado"),
        )
        .optional("postcode", cfdi::postcode("of the registered address").label("Código Postal"))
        .optional("activities", list_of(activity).about("The rows of Actividades Económicas"))
        .optional("regimes", list_of(since("regime")).about("The rows of Regímenes"))
}

const SOURCES: &[(Paper, &str, &str)] = &[
    (
        Paper::Invoice,
        "The schema of CFDI 4.0, in a copy",
        "https://github.com/phpcfdi/resources-sat-xml/blob/d8fac366f1895935e58787b3592765127ec32ff3/resources/www.sat.gob.mx/sitio_internet/cfd/4/cfdv40.xsd",
    ),
    (
        Paper::Invoice,
        "A library's test CFDIs",
        "https://github.com/SAT-CFDI/python-satcfdi/blob/d6a9d2267e3a117b04c4b9c1a4a420d8427097d9/tests/test_create_cfdi40",
    ),
    (
        Paper::Payslip,
        "The schema of the payroll complement 1.2, in a copy",
        "https://github.com/phpcfdi/resources-sat-xml/blob/d8fac366f1895935e58787b3592765127ec32ff3/resources/www.sat.gob.mx/sitio_internet/cfd/nomina/nomina12.xsd",
    ),
    (
        Paper::TaxRegistration,
        "The text of a certificate, from a library's tests",
        "https://github.com/phpcfdi/csf-scraper/blob/c66aab5fc1997da5de0ace9cea38274b86bfeaaf/tests/_files/csf-content.txt",
    ),
];
