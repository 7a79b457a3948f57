//! What the shared factories know about the United States.

use docschema_spec::build::{
    Document, amount, code, identifier, integer, organisation, place, text,
};

use crate::departures::{Departures, Tax};
use crate::facts::{Facts, Identity, LocalField, Number};
use crate::languages::{ENGLISH, Labels, Languages};
use crate::paper::Paper;

pub(crate) const FACTS: Facts = Facts {
    code: "us",
    languages: Languages(&[AMERICAN_ENGLISH]),
    papers: &[
        Paper::Passport,
        Paper::Invoice,
        Paper::Receipt,
        Paper::BankStatement,
        Paper::Payslip,
        Paper::VehicleRegistration,
        Paper::ProofOfAddress,
        Paper::CompanyRegisterExtract,
    ],
    identity: Some(Identity::with(PERSONAL_NUMBER)),
    vat_number: None,
    company_number: Number {
        labels: &["EIN", "Federal Tax ID", "Tax ID"],
        schemes: &["us.ein"],
        shape: "the Employer Identification Number of nine digits",
    },
    payroll_number: PERSONAL_NUMBER,
    register: "a state's Secretary of State or division of corporations",
    rounding_step: 0.01,
    has_eu_vehicle_codes: false,
    local_fields: LOCAL_FIELDS,
};

pub(crate) const DEPARTURES: Departures = Departures {
    tax: Tax { name: "sales tax", is_stacked: true },
    papers: &[(Paper::Passport, passport)],
    ..Departures::NONE
};

const PERSONAL_NUMBER: Number = Number {
    labels: &["SSN", "Social Security number"],
    schemes: &["us.ssn", "us.itin"],
    shape: "the Social Security number or ITIN of nine digits",
};

fn passport(passport: Document) -> Document {
    passport
        .about(
            "The data page of a passport book: a photograph, the holder's details and two \
             machine-readable lines that begin with P. For a passport card use doc-drivers-license",
        )
        .optional(
            "placeOfBirth",
            place("The state or country of birth, as printed; seldom a town").labels([
                "Place of birth",
                "Lieu de naissance",
                "Lugar de nacimiento",
            ]),
        )
        .optional(
            "endorsements",
            text("The words under that caption, often only the page that holds them").labels([
                "Endorsements",
                "Mentions Spéciales",
                "Anotaciones",
            ]),
        )
}

const AMERICAN_ENGLISH: Labels = Labels {
    credit_note: &["Credit Memo"],
    payslip: &["Pay Stub", "Earnings Statement"],
    vehicle_registration: &["Vehicle Registration"],
    register_extract: &["Certificate of Status"],
    invoice_number: &["Invoice #", "Invoice number"],
    supply_date: &["Ship date", "Service date"],
    order_number: &["PO #", "PO number"],
    supplier: &["Remit to", "Vendor"],
    customer: &["Bill to", "Sold to"],
    unit_price: &["Unit price", "Rate"],
    vat_rate: &["Tax rate"],
    taxable_amount: &["Taxable amount"],
    vat: &["Sales tax", "Tax"],
    prepaid: &["Payments/credits", "Amount paid"],
    opening_balance: &["Beginning balance"],
    closing_balance: &["Ending balance"],
    money_in: &["Deposits and other credits"],
    money_out: &["Withdrawals and other debits"],
    employee_number: &["Employee ID"],
    gross_pay: &["Gross pay", "Gross earnings"],
    income_tax: &["Federal income tax", "Federal withholding"],
    social_contributions: &["FICA"],
    plate: &["Plate number", "License number"],
    vin: &["VIN", "Vehicle ID number"],
    maximum_mass: &[],
    power: &[],
    engine_capacity: &[],
    colour: &["Color"],
    supply_address: &["Service address"],
    company_name: &["Entity name"],
    legal_form: &["Entity type"],
    registered_office: &["Principal address"],
    registration_date: &["Formation date", "Initial filing date"],
    status: &["Status", "Standing"],
    ..ENGLISH
};

const LOCAL_FIELDS: &[LocalField] = &[
    LocalField {
        papers: &[Paper::Invoice, Paper::BankStatement],
        name: "routingNumber",
        field: || {
            identifier(
                "us.rtn",
                "The nine digits that name the account's bank; the one for ACH if there are two",
            )
            .labels(["Routing number", "ABA"])
        },
    },
    LocalField {
        papers: &[Paper::Payslip],
        name: "stateIncomeTax",
        field: || {
            amount(
                "State income tax for this period, as a positive sum; incomeTax is the federal one",
            )
            .labels(["State income tax", "State withholding"])
        },
    },
    LocalField {
        papers: &[Paper::Payslip],
        name: "socialSecurityTax",
        field: || {
            amount("The employee's Social Security tax for this period, as a positive sum")
                .labels(["Social Security", "OASDI"])
        },
    },
    LocalField {
        papers: &[Paper::Payslip],
        name: "medicareTax",
        field: || {
            amount("The employee's Medicare tax for this period, as a positive sum")
                .label("Medicare")
        },
    },
    LocalField {
        papers: &[Paper::VehicleRegistration, Paper::CompanyRegisterExtract],
        name: "state",
        field: || text("The state that issued the paper, as its heading names it"),
    },
    LocalField {
        papers: &[Paper::VehicleRegistration],
        name: "modelYear",
        field: || integer("The model year, in four digits").labels(["Year", "Yr model"]),
    },
    LocalField {
        papers: &[Paper::VehicleRegistration],
        name: "titleNumber",
        field: || code("The number of the vehicle's certificate of title").label("Title number"),
    },
    LocalField {
        papers: &[Paper::CompanyRegisterExtract],
        name: "companyNumber",
        field: || {
            identifier(
                "us.ein",
                "The federal Employer Identification Number, which few states print; not the \
                 state's file number",
            )
            .labels(["FEI/EIN number", "EIN"])
        },
    },
    LocalField {
        papers: &[Paper::CompanyRegisterExtract],
        name: "stateFileNumber",
        field: || {
            code("The number that the state filed the company under").labels([
                "File number",
                "Entity number",
                "Document number",
            ])
        },
    },
    LocalField {
        papers: &[Paper::CompanyRegisterExtract],
        name: "registeredAgent",
        field: || {
            organisation("The company or person that accepts legal papers for it")
                .label("Registered agent")
        },
    },
];
