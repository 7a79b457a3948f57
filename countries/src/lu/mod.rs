//! Luxembourg.

use crate::facts::{Encoded, Facts, Identity, Number, OnCard};
use crate::languages::{FRENCH, GERMAN, Labels, Languages};
use crate::paper::Paper;

documents! {}

pub(crate) const FACTS: Facts = Facts {
    code: "lu",
    languages: Languages(&[LUXEMBOURG_FRENCH, GERMAN]),
    papers: Paper::ALL,
    identity: Some(Identity {
        personal_number: PERSONAL_NUMBER,
        on_card: OnCard::Never,
        also_on: &[],
        encodes: &[Encoded::UsuallyBirthDate],
        card_number_scheme: None,
        card_may_lack: &[],
        date_format: Some("DD.MM.YYYY"),
        pages: PAGES,
    }),
    vat_number: Some(Number {
        labels: &["N° TVA", "MwSt.-Nr."],
        schemes: &["lu.tva"],
        shape: "LU and eight digits",
    }),
    company_number: Number {
        labels: &["RCS", "R.C.S. Luxembourg"],
        schemes: &["lu.rcs"],
        shape: "a section letter and up to six digits",
    },
    payroll_number: PERSONAL_NUMBER,
    register: "the Trade and Companies Register (RCS)",
    rounding_step: 0.01,
    has_eu_vehicle_codes: true,
    local_fields: &[],
};

const LUXEMBOURG_FRENCH: Labels = Labels {
    identity_card: &["Carte d'identité"],
    credit_note: &["Note de crédit"],
    bank_statement: &["Extrait de compte"],
    payslip: &["Fiche de salaire"],
    register_extract: &["Extrait du Registre de commerce et des sociétés"],
    net_total: &["Total HTVA", "Total HT"],
    payment_reference: &["Communication"],
    employee_number: &["N° du salarié"],
    income_tax: &["Impôt", "Retenue d'impôt"],
    ..FRENCH
};

const PERSONAL_NUMBER: Number = Number {
    labels: &["Matricule", "Numéro d'identification national"],
    schemes: &["lu.matricule"],
    shape: "the national number of thirteen digits",
};

const PAGES: &[(Paper, &str)] = &[
    (
        Paper::IdentityCard,
        "https://guichet.public.lu/en/citoyens/citoyennete/papiers-identite/carte-identite.html",
    ),
    (
        Paper::Passport,
        "https://guichet.public.lu/en/citoyens/citoyennete/papiers-identite/titre-voyage.html",
    ),
    (
        Paper::DriversLicense,
        "https://guichet.public.lu/en/citoyens/transports-mobilite/transports-individuels/permis-conduire.html",
    ),
    (Paper::ResidencePermit, "https://guichet.public.lu/en/citoyens/immigration.html"),
];
