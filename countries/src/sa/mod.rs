//! Saudi Arabia. Its papers may give a day in the Hijri calendar, the Gregorian one, or both.

use docschema_spec::build::*;

use crate::departures::{Departures, Names, Part};
use crate::factories::{holder, plain_cards};
use crate::facts::{Facts, Identity, LocalField, Number, OnCard};
use crate::languages::{ARABIC, Labels, Languages};
use crate::paper::Paper;

documents! {}

pub(crate) const FACTS: Facts = Facts {
    code: "sa",
    languages: Languages(&[SAUDI_ARABIC]),
    papers: &[
        Paper::IdentityCard,
        Paper::Passport,
        Paper::DriversLicense,
        Paper::ResidencePermit,
        Paper::Invoice,
        Paper::Receipt,
        Paper::BankStatement,
        Paper::Payslip,
        Paper::ProofOfAddress,
        Paper::CompanyRegisterExtract,
        Paper::TaxRegistration,
        Paper::SalaryCertificate,
    ],
    identity: Some(Identity { on_card: OnCard::Always, ..Identity::with(NATIONAL_ID) }),
    vat_number: Some(Number {
        labels: &["VAT Number", "رقم تسجيل ضريبة القيمة المضافة"],
        schemes: &["sa.vat"],
        shape: "15 digits that start and end with 3",
    }),
    company_number: Number {
        labels: &["رقم السجل التجاري", "CR No.", "CRN", "س.ت"],
        schemes: &["sa.cr"],
        shape: "the commercial registration or unified number of ten digits",
    },
    payroll_number: NATIONAL_ID,
    register: "the Ministry of Commerce",
    rounding_step: 0.01,
    has_eu_vehicle_codes: false,
    local_fields: LOCAL_FIELDS,
};

pub(crate) const DEPARTURES: Departures = Departures {
    cards: Some(Names::Whole),
    papers: &[
        (Paper::IdentityCard, national_id),
        (Paper::Passport, |it| plain_cards::with_names_as_in_the_zone(it, &FACTS)),
        (Paper::DriversLicense, licence),
        (Paper::ResidencePermit, iqama),
        (Paper::Receipt, simplified_invoice),
        (Paper::ProofOfAddress, national_address),
        (Paper::CompanyRegisterExtract, commercial_registration),
        (Paper::TaxRegistration, registration),
        (Paper::SalaryCertificate, |it| it.local_name("تعريف بالراتب")),
    ],
    parts: &[(Part::Party, party), (Part::InvoiceLine, line)],
    sources: SOURCES,
    ..Departures::NONE
};

const NATIONAL_ID: Number = Number {
    labels: &["رقم الهوية", "رقم الإقامة", "ID Number", "Iqama No."],
    schemes: &["sa.nid"],
    shape: "ten digits in Western figures, the first 1 for a citizen and 2 for a resident",
};

const SAUDI_ARABIC: Labels = Labels {
    identity_card: &["الهوية الوطنية"],
    driving_licence: &["رخصة سياقة", "رخصة قيادة"],
    residence_permit: &["هوية مقيم"],
    proof_of_address: &["إثبات العنوان الوطني"],
    register_extract: &["شهادة السجل التجاري"],
    social_contributions: &["التأمينات الاجتماعية", "GOSI"],
    ..ARABIC
};

const CARDS: &[Paper] = &[Paper::IdentityCard, Paper::DriversLicense, Paper::ResidencePermit];
const BILLS: &[Paper] = &[Paper::Invoice, Paper::Receipt];

const LOCAL_FIELDS: &[LocalField] = &[
    LocalField {
        papers: CARDS,
        name: "dateOfBirth",
        field: || gregorian("of birth").labels(FACTS.languages.birth_date()).label("DOB"),
    },
    LocalField { papers: CARDS, name: "dateOfBirthHijri", field: || hijri("of birth") },
    LocalField {
        papers: CARDS,
        name: "expirationDate",
        field: || gregorian("of expiry").labels(FACTS.languages.expiry_date()).label("DOE"),
    },
    LocalField { papers: CARDS, name: "expirationDateHijri", field: || hijri("of expiry") },
    LocalField {
        papers: &[Paper::DriversLicense, Paper::ResidencePermit, Paper::CompanyRegisterExtract],
        name: "issueDate",
        field: || gregorian("of issue").labels(FACTS.languages.issue_date()),
    },
    LocalField {
        papers: &[Paper::DriversLicense, Paper::ResidencePermit, Paper::CompanyRegisterExtract],
        name: "issueDateHijri",
        field: || hijri("of issue"),
    },
    LocalField {
        papers: &[Paper::IdentityCard, Paper::ResidencePermit],
        name: "copyNumber",
        field: || integer("Which issue of the holder's card this is").min(0).label("رقم النسخة"),
    },
    LocalField {
        papers: BILLS,
        name: "uuid",
        field: || {
            code("The identifier of 36 characters that an e-invoice has beside its number")
                .label("UUID")
        },
    },
    LocalField {
        papers: BILLS,
        name: "hasQrCode",
        field: || {
            boolean("True if the page shows the QR code that ZATCA's rules for e-invoices ask for")
        },
    },
    LocalField {
        papers: BILLS,
        name: "noteReason",
        field: || text("On a credit or debit note, why it was issued").label("سبب الإصدار"),
    },
    LocalField {
        papers: &[Paper::Invoice],
        name: "time",
        field: || text("The time of issue, as printed beside the date"),
    },
];

fn gregorian(which: &str) -> Field {
    date(format!(
        "The day {which}, only if printed in the Gregorian calendar; never convert a Hijri date"
    ))
}

fn hijri(which: &str) -> Field {
    text(format!("The day {which} in the Hijri calendar, whose years are near 1400, as printed"))
}

fn national_id(card: Document) -> Document {
    card.about(
        "A citizen's national identity card; older ones are in Arabic only, with Hijri dates. A \
         foreigner's iqama is a residence permit",
    )
    .optional("placeOfBirth", holder::place_of_birth(&FACTS))
    .rule(date_order("dateOfBirth", "expirationDate"))
}

fn licence(licence: Document) -> Document {
    licence
        .about(
            "The Ministry of Interior's driving licence, with a type such as private or \
             motorcycle. It prints no address",
        )
        .required(
            "licenseNumber",
            NATIONAL_ID.field("The licence's number, which is the holder's own"),
        )
        .optional("nationality", holder::nationality(&FACTS))
        .optional(
            "bloodGroup",
            text("The letters with their plus or minus, as printed")
                .labels(["فصيلة الدم", "Blood Type"]),
        )
}

fn iqama(permit: Document) -> Document {
    permit
        .about(
            "A foreigner's resident identity, the iqama, as a card or as its digital copy. Some \
             cards print no date of expiry",
        )
        .required(
            "permitNumber",
            NATIONAL_ID.field("The iqama's number, which is the holder's own"),
        )
        .optional("placeOfBirth", holder::place_of_birth(&FACTS))
        .optional("occupation", text("The holder's job as the state records it").label("المهنة"))
        .optional(
            "sponsor",
            organisation("The employer or relative that sponsors the holder's stay")
                .label("صاحب العمل"),
        )
}

fn party(party: Field) -> Field {
    party.optional(
        "otherId",
        code(
            "A national ID, passport or licence number, printed for a party with no commercial \
             registration",
        )
        .labels(["معرف آخر", "Other ID"]),
    )
}

fn line(line: Field) -> Field {
    line.optional(
        "vatAmount",
        amount("The tax on this line, as a sum").labels(["مبلغ الضريبة", "VAT amount"]),
    )
}

fn simplified_invoice(receipt: Document) -> Document {
    receipt
        .optional(
            "documentType",
            choice(
                "What the heading calls the simplified paper",
                ["invoice", "credit note", "debit note"],
            ),
        )
        .optional(
            "precedingInvoiceNumber",
            code("On a credit or debit note, the number of the invoice that it amends"),
        )
        .optional("customerName", full_name("The buyer, whom a school or a clinic must name"))
}

fn national_address(proof: Document) -> Document {
    proof
        .optional("personalId", NATIONAL_ID.field("The number of a holder who is a person"))
        .optional(
            "shortAddress",
            code("The four letters and four digits that stand for the whole national address")
                .pattern("^[A-Z]{4} ?[0-9]{4}$")
                .labels(["العنوان المختصر", "Short Address"]),
        )
        .optional(
            "buildingNumber",
            code("The four digits of the building").labels(["رقم المبنى", "Building No."]),
        )
        .optional(
            "secondaryNumber",
            code("The four digits that fix the building's place within its postcode")
                .labels(["الرقم الفرعي", "Secondary No."]),
        )
        .optional(
            "postcode",
            code("The five digits of the postal area").labels(["الرمز البريدي", "Postal Code"]),
        )
        .optional(
            "expirationDate",
            gregorian("until which the proof is valid").labels(FACTS.languages.expiry_date()),
        )
}

fn commercial_registration(extract: Document) -> Document {
    extract
        .optional(
            "unifiedNumber",
            identifier(
                "sa.cr",
                "The national number that starts with 7, where it is printed beside the \
                 registration number",
            )
            .labels(["الرقم الموحد", "الرقم الوطني الموحد"]),
        )
        .optional(
            "registrationDate",
            gregorian("of first entry").labels(FACTS.languages.registration_date()),
        )
        .optional(
            "expirationDate",
            gregorian("of expiry, which older certificates have")
                .labels(FACTS.languages.expiry_date()),
        )
        .optional("expirationDateHijri", hijri("of expiry"))
}

fn registration(certificate: Document) -> Document {
    certificate
        .local_name("شهادة تسجيل في ضريبة القيمة المضافة")
        .optional(
            "companyNumber",
            FACTS.company_number.field("Registration number of the business"),
        )
        .optional(
            "certificateNumber",
            code("The serial number of this certificate")
                .labels(["رقم الشهادة", "Certificate No."]),
        )
        .optional(
            "taxPeriod",
            choice("How often returns are filed", ["monthly", "quarterly"])
                .labels(["الفترة الضريبية", "Tax Period"]),
        )
        .optional(
            "firstReturnDueDate",
            date("The day by which the first return is to be filed").label("First Filing due date"),
        )
}

const SOURCES: &[(Paper, &str, &str)] = &[
    (
        Paper::Invoice,
        "ZATCA's example invoices, in a copy",
        "https://github.com/phax/phive-rules/blob/432f0e9a8cff5c03d06625abe7a5fd8e7e346a64/phive-rules-zatca/src/test/resources/external/test-files/3.4.6/Standard",
    ),
    (
        Paper::Receipt,
        "ZATCA's example simplified invoices, in a copy",
        "https://github.com/phax/phive-rules/blob/432f0e9a8cff5c03d06625abe7a5fd8e7e346a64/phive-rules-zatca/src/test/resources/external/test-files/3.4.6/Simplified",
    ),
];
