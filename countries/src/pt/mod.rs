//! Portugal.

use docschema_spec::build::{amount, code};

use crate::facts::{CardDate, Facts, Identity, LocalField, Number, OnCard};
use crate::languages::{Languages, PORTUGUESE};
use crate::paper::Paper;

documents! {}

pub(crate) const FACTS: Facts = Facts {
    code: "pt",
    languages: Languages(&[PORTUGUESE]),
    papers: Paper::ALL,
    identity: Some(Identity {
        personal_number: Number {
            labels: &["N.º identificação fiscal", "NIF"],
            schemes: &["pt.nif", "pt.cc"],
            shape: "the tax number (NIF) of nine digits, on the back of the Cartão de Cidadão",
        },
        on_card: OnCard::Sometimes,
        also_on: &[Paper::ResidencePermit],
        encodes: &[],
        card_number_scheme: None,
        card_may_lack: &[CardDate::Issue, CardDate::Expiry],
        date_format: Some("DD.MM.YYYY"),
        pages: PAGES,
    }),
    vat_number: Some(Number {
        labels: &["NIF", "NIPC", "Contribuinte"],
        schemes: &["pt.nif"],
        shape: "the NIF of nine digits, whose prefix is PT",
    }),
    company_number: Number {
        labels: &["NIPC", "Matrícula"],
        schemes: &["pt.nif"],
        shape: "the NIPC of nine digits",
    },
    payroll_number: Number {
        labels: &["NIF", "N.º de contribuinte"],
        schemes: &["pt.nif"],
        shape: "the tax number (NIF) of nine digits",
    },
    register: "a commercial registry office",
    rounding_step: 0.01,
    has_eu_vehicle_codes: true,
    local_fields: LOCAL_FIELDS,
};

const LOCAL_FIELDS: &[LocalField] = &[
    LocalField {
        papers: &[Paper::Invoice, Paper::Receipt],
        name: "atcud",
        field: || {
            code(
                "The paper's unique code above the QR code: a series code, a hyphen and a serial \
                 number",
            )
            .label("ATCUD")
        },
    },
    LocalField {
        papers: &[Paper::Invoice],
        name: "withholding",
        field: || {
            amount("Income tax that the customer keeps back, as a positive sum and not as its rate")
                .labels(["Retenção na fonte", "Retenção IRS"])
        },
    },
    LocalField {
        papers: &[Paper::Invoice],
        name: "multibancoEntity",
        field: || {
            code("The five digits that name the payee for a Multibanco payment").label("Entidade")
        },
    },
    LocalField {
        papers: &[Paper::CompanyRegisterExtract],
        name: "accessCode",
        field: || {
            code("The twelve digits with which the certificate can be read online")
                .label("Código de acesso")
        },
    },
];

const PAGES: &[(Paper, &str)] = &[
    (Paper::IdentityCard, "https://eportugal.gov.pt/servicos/pedir-o-cartao-de-cidadao"),
    (Paper::Passport, "https://www.pep.pt/"),
];
