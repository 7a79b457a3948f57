//! Bulgaria.

use docschema_spec::build::code;

use crate::facts::{CardDate, Encoded, Facts, Identity, LocalField, Number, OnCard};
use crate::languages::{BULGARIAN, Languages};
use crate::paper::Paper;

documents! {}

pub(crate) const FACTS: Facts = Facts {
    code: "bg",
    languages: Languages(&[BULGARIAN]),
    papers: Paper::ALL,
    identity: Some(Identity {
        personal_number: PERSONAL_NUMBER,
        on_card: OnCard::Always,
        also_on: &[Paper::Passport, Paper::DriversLicense, Paper::ResidencePermit],
        encodes: &[Encoded::UsuallyBirthDate, Encoded::Sex],
        card_number_scheme: None,
        card_may_lack: &[CardDate::Expiry],
        date_format: None,
        pages: PAGES,
    }),
    vat_number: Some(Number {
        labels: &["ИН по ДДС", "ДДС №"],
        schemes: &["bg.vat"],
        shape: "BG and nine or ten digits",
    }),
    company_number: Number {
        labels: &["ЕИК", "Булстат", "Идент. №"],
        schemes: &["bg.vat"],
        shape: "the ЕИК of nine digits, without the four that a branch adds",
    },
    payroll_number: PERSONAL_NUMBER,
    register: "the Registry Agency's Commercial Register",
    rounding_step: 0.01,
    has_eu_vehicle_codes: true,
    local_fields: LOCAL_FIELDS,
};

const PERSONAL_NUMBER: Number = Number {
    labels: &["ЕГН", "ЛНЧ"],
    schemes: &["bg.egn", "bg.pnf"],
    shape: "ten digits, the ЕГН of a citizen or the ЛНЧ of a foreigner",
};

const LOCAL_FIELDS: &[LocalField] = &[LocalField {
    papers: &[Paper::Receipt],
    name: "fiscalMemoryNumber",
    field: || {
        code("The eight digits of the till's fiscal memory, at the foot of the slip").label("ФП")
    },
}];

const PAGES: &[(Paper, &str)] = &[(
    Paper::IdentityCard,
    "https://www.mvr.bg/en/administrative-services/issuing-identity-documents",
)];
