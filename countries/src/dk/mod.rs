//! Denmark.

use docschema_spec::build::code;

use crate::facts::{Encoded, Facts, Identity, LocalField, Number, OnCard};
use crate::languages::{DANISH, Languages};
use crate::paper::Paper;

documents! {}

pub(crate) const FACTS: Facts = Facts {
    code: "dk",
    languages: Languages(&[DANISH]),
    papers: Paper::ALL,
    identity: Some(Identity {
        personal_number: PERSONAL_NUMBER,
        on_card: OnCard::NoCard(
            "Denmark has no national identity card, only an optional municipal one. Use \
             doc-passport or doc-drivers-license",
        ),
        also_on: &[Paper::Passport, Paper::DriversLicense, Paper::ResidencePermit],
        encodes: &[Encoded::UsuallyBirthDate, Encoded::Sex],
        card_number_scheme: None,
        card_may_lack: &[],
        date_format: None,
        pages: PAGES,
    }),
    vat_number: Some(Number {
        labels: &["Momsnr.", "SE-nr.", "CVR-nr."],
        schemes: &["dk.cvr"],
        shape: "DK and eight digits",
    }),
    company_number: Number {
        labels: &["CVR-nr.", "CVR-nummer"],
        schemes: &["dk.cvr"],
        shape: "the CVR number of eight digits",
    },
    payroll_number: PERSONAL_NUMBER,
    register: "the Danish Business Authority from its CVR register",
    rounding_step: 0.01,
    has_eu_vehicle_codes: true,
    local_fields: LOCAL_FIELDS,
};

const PERSONAL_NUMBER: Number = Number {
    labels: &["CPR-nummer", "CPR-nr.", "Personnummer"],
    schemes: &["dk.cpr"],
    shape: "the CPR number of ten digits, with a dash after the sixth",
};

const LOCAL_FIELDS: &[LocalField] = &[
    LocalField {
        papers: &[Paper::Invoice],
        name: "paymentReference",
        field: || {
            code(
                "The whole payment line of the giro slip: card type, payment ID and creditor \
                 number, with the signs between them",
            )
            .labels(["FI-kode", "Betalings-ID", "Kodelinje"])
        },
    },
    LocalField {
        papers: &[Paper::Invoice, Paper::BankStatement],
        name: "bankCode",
        field: || {
            code("The four digits of the bank branch, before the account number").label("Reg.nr.")
        },
    },
    LocalField {
        papers: &[Paper::Invoice],
        name: "buyerReference",
        field: || {
            code("A public customer's location number of thirteen digits")
                .labels(["EAN-nr.", "GLN"])
        },
    },
];

const PAGES: &[(Paper, &str)] = &[
    (
        Paper::IdentityCard,
        "https://www.borger.dk/samfund-og-rettigheder/Folkeregister-og-cpr/legitimationskort",
    ),
    (
        Paper::Passport,
        "https://www.borger.dk/transport-trafik-rejser/Pas/Ansoeg-om-eller-forny-dansk-pas",
    ),
    (
        Paper::DriversLicense,
        "https://www.borger.dk/transport-trafik-rejser/Biler-og-koerekort/Koerekort",
    ),
];
