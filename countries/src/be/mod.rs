//! Belgium.

use docschema_spec::build::code;

use crate::facts::{Encoded, Facts, Identity, LocalField, Number, OnCard};
use crate::languages::{DUTCH, FRENCH, GERMAN, Labels, Languages};
use crate::paper::Paper;

documents! {}

pub(crate) const FACTS: Facts = Facts {
    code: "be",
    languages: Languages(&[BELGIAN_DUTCH, BELGIAN_FRENCH, GERMAN]),
    papers: Paper::ALL,
    identity: Some(Identity {
        personal_number: PERSONAL_NUMBER,
        on_card: OnCard::Always,
        also_on: &[Paper::ResidencePermit],
        encodes: &[Encoded::UsuallyBirthDate, Encoded::Sex],
        card_number_scheme: Some("be.eid"),
        card_may_lack: &[],
        date_format: Some("DD.MM.YYYY"),
        pages: PAGES,
    }),
    vat_number: Some(Number {
        labels: &["Btw-nummer", "BTW", "Numéro de TVA", "TVA"],
        schemes: &["be.vat"],
        shape: "BE and ten digits",
    }),
    company_number: Number {
        labels: &["Ondernemingsnummer", "Numéro d'entreprise", "KBO", "BCE"],
        schemes: &["be.vat"],
        shape: "the enterprise number of ten digits, the first a 0 or a 1",
    },
    payroll_number: PERSONAL_NUMBER,
    register: "the Crossroads Bank for Enterprises (KBO, BCE)",
    rounding_step: 0.01,
    has_eu_vehicle_codes: true,
    local_fields: LOCAL_FIELDS,
};

const BELGIAN_DUTCH: Labels = Labels {
    receipt: &["Kasticket"],
    bank_statement: &["Rekeninguittreksel"],
    payslip: &["Loonbrief", "Loonfiche"],
    vehicle_registration: &["Kentekenbewijs", "Inschrijvingsbewijs"],
    register_extract: &["Uittreksel uit de Kruispuntbank van Ondernemingen"],
    document_number: &["Kaartnr."],
    payment_reference: &["Gestructureerde mededeling", "Mededeling"],
    taxable_amount: &["Maatstaf van heffing"],
    income_tax: &["Bedrijfsvoorheffing"],
    social_contributions: &["RSZ"],
    plate: &["Nummerplaat"],
    first_registration: &["Datum eerste inschrijving"],
    registered_office: &["Adres van de zetel"],
    registration_date: &["Begindatum"],
    officers: &["Functies", "Bestuurders"],
    ..DUTCH
};

const BELGIAN_FRENCH: Labels = Labels {
    credit_note: &["Note de crédit"],
    document_number: &["N° de carte"],
    net_total: &["Total HTVA"],
    total: &["Total TVAC"],
    payment_reference: &["Communication structurée", "Communication"],
    income_tax: &["Précompte professionnel"],
    social_contributions: &["ONSS"],
    ..FRENCH
};

const PERSONAL_NUMBER: Number = Number {
    labels: &["Rijksregisternummer", "Numéro de registre national", "INSZ", "NISS"],
    schemes: &["be.nn", "be.bis"],
    shape: "the national register number of eleven digits, with its dots and dash",
};

const LOCAL_FIELDS: &[LocalField] = &[LocalField {
    papers: &[Paper::Invoice],
    name: "paymentReference",
    field: || {
        code(
            "The structured message to quote with the transfer: twelve digits between plus signs \
             or asterisks, with their slashes",
        )
        .labels(["Gestructureerde mededeling", "Communication structurée"])
    },
}];

const PAGES: &[(Paper, &str)] = &[
    (Paper::IdentityCard, "https://www.belgium.be/en/family/identity_card_and_passport"),
    (Paper::Passport, "https://diplomatie.belgium.be/en/services/travel-document/passport"),
    (Paper::DriversLicense, "https://mobilit.belgium.be/en/road/driving-licence"),
];
