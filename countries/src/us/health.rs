//! Fields that the papers of health insurance share.

use docschema_spec::build::*;

/// A National Provider Identifier. `whose` is as in "the billing provider".
pub(super) fn npi(whose: &str) -> Field {
    identifier("us.npi", format!("National Provider Identifier of {whose}: ten digits"))
        .label("NPI")
}

pub(super) fn member_id() -> Field {
    code("The plan's number for the insured person, with any letters before it").label("Member ID")
}

pub(super) fn group_number() -> Field {
    code("The plan's number for the employer or other group").labels(["Group Number", "Group #"])
}

pub(super) fn patient_account() -> Field {
    code("The provider's own number for the patient or the visit").label("Patient's Account No.")
}

/// The days and the procedure of one service.
pub(super) fn service() -> Field {
    object("One service or supply")
        .optional(
            "serviceDate",
            date("Day on which it was given, or the first such day").label("Date(s) of Service"),
        )
        .optional("serviceEndDate", date("The last day, where two are printed"))
        .optional("procedureCode", code("The CPT, HCPCS or dental code, without its modifiers"))
        .optional(
            "modifiers",
            list_of(code("One modifier of two characters"))
                .about("What is printed after the procedure's code"),
        )
        .optional("units", number("How many days, visits or doses are billed").label("Units"))
        .rule(date_order("serviceDate", "serviceEndDate"))
}
