//! The United States.

pub(crate) mod facts;
mod form_1040_lines;
mod health;
mod insurance;
mod loan_disclosure;
mod real_estate;
mod schedules;
mod sources;
mod tax_boxes;
mod taxpayer;

use docschema_spec::build::{Document, document};

documents! {
    acord_125,
    acord_25,
    acord_27,
    acord_28,
    appraisal,
    closing_disclosure,
    cms_1500,
    contact,
    deed,
    drivers_license,
    employment_verification,
    explanation_of_benefits,
    form_1040,
    form_1098,
    form_1098_e,
    form_1098_t,
    form_1099_b,
    form_1099_div,
    form_1099_g,
    form_1099_int,
    form_1099_k,
    form_1099_misc,
    form_1099_nec,
    form_1099_r,
    form_ssa_1099,
    health_insurance_card,
    hoa_docs,
    inspection_report,
    insurance_declarations,
    loan_estimate,
    mortgage_application,
    mortgage_approval,
    purchase_agreement,
    schedule_1,
    schedule_2,
    schedule_3,
    schedule_8812,
    schedule_a,
    schedule_b,
    schedule_c,
    schedule_d,
    schedule_e,
    schedule_eic,
    schedule_se,
    survey,
    tax_record,
    title_insurance,
    title_report,
    w2,
    w9,
}

fn paper(id: &str, name: &str) -> Document {
    document(id, name).country("us")
}
