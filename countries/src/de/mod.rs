//! Germany.

use docschema_spec::build::{code, family_name, identifier};

use crate::facts::{Facts, Identity, LocalField, Number, OnCard};
use crate::languages::{GERMAN, Languages};
use crate::paper::Paper;

documents! {}

pub(crate) const FACTS: Facts = Facts {
    code: "de",
    languages: Languages(&[GERMAN]),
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
        labels: &["USt-IdNr.", "USt-ID", "Umsatzsteuer-Identifikationsnummer"],
        schemes: &["de.vat"],
        shape: "DE and nine digits, and not the Steuernummer",
    }),
    company_number: Number {
        labels: &["Handelsregister", "Registergericht", "Nummer der Firma"],
        schemes: &["de.handelsregisternummer"],
        shape: "the court's town, then the register (HRA or HRB) and the number",
    },
    payroll_number: PERSONAL_NUMBER,
    register: "the local court (Amtsgericht) that keeps the commercial register",
    rounding_step: 0.01,
    has_eu_vehicle_codes: true,
    local_fields: LOCAL_FIELDS,
};

const PERSONAL_NUMBER: Number = Number {
    labels: &["Steuer-ID", "Steuerliche Identifikationsnummer", "IdNr."],
    schemes: &["de.idnr"],
    shape: "the tax identification number of eleven digits",
};

const LOCAL_FIELDS: &[LocalField] = &[
    LocalField {
        papers: &[Paper::IdentityCard, Paper::Passport],
        name: "birthName",
        field: || {
            family_name("The surname at birth, after \"geb.\" or [b], only where it differs")
                .label("Geburtsname")
        },
    },
    LocalField {
        papers: &[Paper::Invoice, Paper::Receipt],
        name: "supplierTaxNumber",
        field: || {
            identifier(
                "de.stnr",
                "The seller's number at its tax office, with its slashes; it may stand in for the \
                 VAT number",
            )
            .labels(["Steuernummer", "St.-Nr."])
        },
    },
    LocalField {
        papers: &[Paper::Invoice],
        name: "buyerReference",
        field: || {
            code("A public customer's routing identifier, with its hyphens").label("Leitweg-ID")
        },
    },
    LocalField {
        papers: &[Paper::Payslip],
        name: "taxClass",
        field: || {
            code("The employee's wage tax class, from one to six, as printed")
                .labels(["Steuerklasse", "StKl"])
        },
    },
    LocalField {
        papers: &[Paper::VehicleRegistration],
        name: "manufacturerKey",
        field: || {
            code("The four digits in field 2.1 that name the manufacturer (HSN)").label("2.1")
        },
    },
    LocalField {
        papers: &[Paper::VehicleRegistration],
        name: "typeKey",
        field: || code("The characters in field 2.2 that name the type (TSN)").label("2.2"),
    },
];

const PAGES: &[(Paper, &str)] = &[
    (
        Paper::IdentityCard,
        "https://www.personalausweisportal.de/Webs/PA/DE/buergerinnen-und-buerger/der-personalausweis/der-personalausweis-node.html",
    ),
    (
        Paper::Passport,
        "https://www.bmi.bund.de/DE/themen/moderne-verwaltung/ausweise-und-paesse/reisepass/reisepass-node.html",
    ),
    (
        Paper::DriversLicense,
        "https://bmdv.bund.de/DE/Themen/Mobilitaet/Strassenverkehr/Fahrerlaubnis/fahrerlaubnis.html",
    ),
    (
        Paper::ResidencePermit,
        "https://www.bamf.de/DE/Themen/MigrationAufenthalt/ZuwandererDrittstaaten/Migrathek/Aufenthaltstitel/aufenthaltstitel-node.html",
    ),
];
