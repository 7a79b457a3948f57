//! Switzerland.

use docschema_spec::build::{code, place};

use crate::facts::{Facts, Identity, LocalField, Number, OnCard};
use crate::languages::{FRENCH, GERMAN, ITALIAN, Labels, Languages};
use crate::paper::Paper;

documents! {}

pub(crate) const FACTS: Facts = Facts {
    code: "ch",
    languages: Languages(&[SWISS_GERMAN, SWISS_FRENCH, SWISS_ITALIAN]),
    papers: Paper::ALL,
    identity: Some(Identity {
        personal_number: PERSONAL_NUMBER,
        on_card: OnCard::Never,
        also_on: &[],
        encodes: &[],
        card_number_scheme: None,
        card_may_lack: &[],
        date_format: None,
        pages: PAGES,
    }),
    vat_number: Some(Number {
        labels: &["MWST-Nr.", "N° TVA", "N. IVA"],
        schemes: &["ch.vat", "ch.uid"],
        shape: "CHE and nine digits, followed by MWST, TVA or IVA",
    }),
    company_number: Number {
        labels: &["UID", "IDE", "IDI", "Firmennummer"],
        schemes: &["ch.uid"],
        shape: "the UID, which is CHE and nine digits",
    },
    payroll_number: PERSONAL_NUMBER,
    register: "a canton's commercial registry",
    rounding_step: 0.05,
    has_eu_vehicle_codes: false,
    local_fields: LOCAL_FIELDS,
};

pub(crate) const SWISS_GERMAN: Labels = Labels {
    identity_card: &["Identitätskarte"],
    passport: &["Pass"],
    driving_licence: &["Führerausweis"],
    receipt: &["Quittung", "Kassenzettel"],
    payslip: &["Lohnabrechnung"],
    vehicle_registration: &["Fahrzeugausweis"],
    proof_of_address: &["Wohnsitznachweis"],
    nationality: &["Nationalität"],
    categories: &["Kategorien"],
    vat_rate: &["MWST-Satz"],
    vat: &["MWST", "Mehrwertsteuer"],
    net_total: &["Total exkl. MWST"],
    total: &["Total inkl. MWST", "Rechnungsbetrag", "Total"],
    payment_reference: &["Referenz"],
    receipt_total: &["Total"],
    gross_pay: &["Bruttolohn"],
    income_tax: &["Quellensteuer"],
    social_contributions: &["Sozialabzüge"],
    total_deductions: &["Total Abzüge"],
    net_pay: &["Nettolohn"],
    plate: &["Schild"],
    first_registration: &["1. Inverkehrsetzung"],
    vin: &["Fahrgestell-Nr."],
    make: &["Marke und Typ"],
    model: &["Marke und Typ"],
    keeper: &["Name, Vornamen", "Halter"],
    fuel: &["Treibstoff"],
    power: &["Leistung"],
    maximum_mass: &["Gesamtgewicht"],
    seats: &["Plätze"],
    registered_office: &["Domiziladresse", "Sitz"],
    registration_date: &["Eintragung"],
    share_capital: &["Aktienkapital", "Stammkapital"],
    activity: &["Zweck"],
    officers: &["Personalangaben"],
    ..GERMAN
};

const SWISS_FRENCH: Labels = Labels {
    credit_note: &["Note de crédit"],
    payment_reference: &["Référence"],
    income_tax: &["Impôt à la source"],
    plate: &["Plaque"],
    first_registration: &["1re mise en circulation"],
    vin: &["Châssis n°"],
    make: &["Marque et type"],
    keeper: &["Détenteur"],
    maximum_mass: &["Poids total"],
    activity: &["But"],
    ..FRENCH
};

const SWISS_ITALIAN: Labels = Labels {
    nationality: &["Nazionalità"],
    first_registration: &["1a messa in circolazione"],
    make: &["Marca e tipo"],
    ..ITALIAN
};

/// Liechtenstein shares the QR-bill.
pub(crate) const QR_REFERENCE: LocalField = LocalField {
    papers: &[Paper::Invoice],
    name: "paymentReference",
    field: || {
        code(
            "The reference on the payment part of the QR-bill, without spaces: 27 digits, or a \
             creditor reference that starts with RF",
        )
        .labels(["Referenz", "Référence", "Riferimento"])
    },
};

const PERSONAL_NUMBER: Number = Number {
    labels: &["AHV-Nummer", "AHV-Nr.", "Numéro AVS", "Numero AVS"],
    schemes: &["ch.ssn"],
    shape: "the AHV number of thirteen digits that starts with 756, with its dots",
};

const LOCAL_FIELDS: &[LocalField] = &[
    QR_REFERENCE,
    LocalField {
        papers: &[Paper::Invoice],
        name: "invoiceNumber",
        field: || {
            code(
                "The issuer's number for this paper, with its letters and zeros; a Swiss invoice \
                 need not have one",
            )
            .labels(["Rechnungsnummer", "Rechnung Nr.", "Facture n°", "Fattura n."])
        },
    },
    LocalField {
        papers: &[Paper::IdentityCard, Paper::Passport, Paper::DriversLicense],
        name: "placeOfOrigin",
        field: || {
            place(
                "The holder's commune of citizenship with its canton. It is not the place of birth",
            )
            .labels(["Heimatort", "Lieu d'origine", "Luogo di attinenza"])
        },
    },
    LocalField {
        papers: &[Paper::VehicleRegistration],
        name: "masterNumber",
        field: || {
            code("The nine digits in field 18, which stay with the vehicle for life").labels([
                "Stammnummer",
                "N° matricule",
                "N. di matricola",
            ])
        },
    },
];

const PAGES: &[(Paper, &str)] = &[
    (Paper::IdentityCard, "https://www.ch.ch/en/documents-and-register-extracts/identity-card/"),
    (Paper::Passport, "https://www.ch.ch/en/documents-and-register-extracts/passport/"),
    (Paper::DriversLicense, "https://www.ch.ch/en/vehicles-and-traffic/driving-licence/"),
];
