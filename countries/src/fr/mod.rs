//! France.

use docschema_spec::build::{amount, family_name, number};

use crate::facts::{Encoded, Facts, Identity, LocalField, Number, OnCard};
use crate::languages::{FRENCH, Labels, Languages};
use crate::paper::Paper;

documents! {}

pub(crate) const FACTS: Facts = Facts {
    code: "fr",
    languages: Languages(&[FRENCH_OF_FRANCE]),
    papers: Paper::ALL,
    identity: Some(Identity {
        personal_number: PERSONAL_NUMBER,
        on_card: OnCard::Never,
        also_on: &[],
        encodes: &[Encoded::UsuallyBirthDate, Encoded::Sex],
        card_number_scheme: None,
        card_may_lack: &[],
        date_format: None,
        pages: PAGES,
    }),
    vat_number: Some(Number {
        labels: &["N° TVA intracommunautaire", "N° TVA"],
        schemes: &["fr.tva"],
        shape: "FR, two check characters and nine digits",
    }),
    company_number: Number {
        labels: &["SIREN", "SIRET", "RCS"],
        schemes: &["fr.siren", "fr.siret"],
        shape: "the SIREN of nine digits or the SIRET of fourteen, without RCS or the town",
    },
    payroll_number: PERSONAL_NUMBER,
    register: "the registry (greffe) of a commercial court",
    rounding_step: 0.01,
    has_eu_vehicle_codes: true,
    local_fields: LOCAL_FIELDS,
};

const FRENCH_OF_FRANCE: Labels = Labels {
    vehicle_registration: &["Certificat d'immatriculation (carte grise)"],
    register_extract: &["Extrait Kbis"],
    income_tax: &["Impôt sur le revenu prélevé à la source"],
    net_pay: &["Net payé", "Net à payer"],
    ..FRENCH
};

const PERSONAL_NUMBER: Number = Number {
    labels: &["N° de sécurité sociale", "NIR"],
    schemes: &["fr.nir"],
    shape: "the social security number of fifteen characters, its two-digit key included",
};

const LOCAL_FIELDS: &[LocalField] = &[
    LocalField {
        papers: &[Paper::IdentityCard, Paper::Passport],
        name: "nameInUse",
        field: || {
            family_name(
                "The other surname that the holder goes by, such as a spouse's, only if printed",
            )
            .label("Nom d'usage")
        },
    },
    LocalField {
        papers: &[Paper::Payslip],
        name: "netBeforeIncomeTax",
        field: || {
            amount("Pay after contributions but before income tax is withheld")
                .label("Net à payer avant impôt sur le revenu")
        },
    },
    LocalField {
        papers: &[Paper::Payslip],
        name: "taxableNet",
        field: || amount("This period's net pay as counted for income tax").label("Net imposable"),
    },
    LocalField {
        papers: &[Paper::Payslip],
        name: "socialNet",
        field: || {
            amount("This period's net pay as it is declared in a claim for benefits")
                .label("Montant net social")
        },
    },
    LocalField {
        papers: &[Paper::Payslip],
        name: "taxExemptOvertime",
        field: || {
            amount("This period's net pay for overtime that is free of income tax")
                .label("Montant net des HC/HS exonérées")
        },
    },
    LocalField {
        papers: &[Paper::VehicleRegistration],
        name: "fiscalPower",
        field: || {
            number("The administrative horsepower in field P.6, on which the vehicle is taxed")
                .label("P.6")
        },
    },
];

const PAGES: &[(Paper, &str)] = &[
    (Paper::IdentityCard, "https://www.service-public.fr/particuliers/vosdroits/N358"),
    (Paper::Passport, "https://www.service-public.fr/particuliers/vosdroits/N360"),
    (Paper::DriversLicense, "https://www.service-public.fr/particuliers/vosdroits/N530"),
    (Paper::ResidencePermit, "https://www.service-public.fr/particuliers/vosdroits/N110"),
];
