//! What the shared factories know about Italy.

use docschema_spec::build::identifier;

use crate::facts::{CardDate, Encoded, Facts, Identity, LocalField, Number, OnCard};
use crate::languages::{ITALIAN, Languages};
use crate::paper::Paper;

pub(crate) const FACTS: Facts = Facts {
    code: "it",
    languages: Languages(&[ITALIAN]),
    papers: &[
        Paper::IdentityCard,
        Paper::Passport,
        Paper::DriversLicense,
        Paper::ResidencePermit,
        Paper::ProofOfAddress,
    ],
    identity: Some(Identity {
        personal_number: PERSONAL_NUMBER,
        on_card: OnCard::Sometimes,
        also_on: &[Paper::ResidencePermit],
        encodes: &[Encoded::BirthDate, Encoded::Sex, Encoded::Names],
        card_number_scheme: None,
        card_may_lack: &[CardDate::Expiry],
        date_format: Some("DD.MM.YYYY"),
        pages: PAGES,
    }),
    vat_number: Some(Number {
        labels: &["Partita IVA", "P.IVA"],
        schemes: &["it.iva"],
        shape: "eleven digits, leading zeros included",
    }),
    company_number: Number {
        labels: &["Codice fiscale", "C.F."],
        schemes: &["it.codicefiscale"],
        shape: "the fiscal code, which has eleven digits for a company",
    },
    payroll_number: PERSONAL_NUMBER,
    register: "a chamber of commerce",
    rounding_step: 0.01,
    has_eu_vehicle_codes: true,
    local_fields: LOCAL_FIELDS,
};

const PERSONAL_NUMBER: Number = Number {
    labels: &["Codice fiscale", "C.F."],
    schemes: &["it.codicefiscale"],
    shape: "the fiscal code of 16 characters. Copy it; never work it out from the name",
};

const LOCAL_FIELDS: &[LocalField] = &[LocalField {
    papers: &[Paper::ProofOfAddress],
    name: "personalId",
    field: || {
        identifier(
            "it.codicefiscale",
            "The holder's fiscal code, only if it is printed; never work it out from the name",
        )
        .labels(["Codice fiscale", "C.F."])
    },
}];

const PAGES: &[(Paper, &str)] = &[
    (Paper::IdentityCard, "https://www.cartaidentita.interno.gov.it/"),
    (Paper::Passport, "https://www.poliziadistato.it/articolo/1087"),
    (Paper::ResidencePermit, "https://www.poliziadistato.it/articolo/10617"),
];
