use docschema_spec::build::*;

use super::sources::Compared;
use super::tax_boxes::*;
use super::taxpayer::tin;

pub fn form_1098_t() -> Document {
    let school = issuer("school", "FILER'S")
        .about("The college or insurer that issued the form, top left")
        .optional("tin", tin("the school").label("FILER'S employer identification no."));
    yearly_statement("doc-1098-t", "Form 1098-T")
        .local_name("Tuition Statement")
        .about(
            "A college's yearly statement of the tuition paid for one student, and of the \
             scholarships that it handled. Leave out empty boxes. Interest on student loans \
             is on Form 1098-E",
        )
        .compared_with_azure_fields("us-tax/1098/1098-t")
        .compared_with_azure_specimen("tax/TAX-1098-T.png")
        .required("school", school)
        .required(
            "student",
            addressee("student", "STUDENT'S").about("Who was enrolled, below the school"),
        )
        .optional(
            "accountNumber",
            account_number("school", "student").label("Service Provider/Acct. No."),
        )
        .optional(
            "tuitionPayments",
            money_box(
                "1",
                "Payments received for qualified tuition and related expenses",
                "paid from any source, less refunds",
            ),
        )
        .optional(
            "priorYearAdjustments",
            money_box(
                "4",
                "Adjustments made for a prior year",
                "refunds of tuition that was reported earlier",
            ),
        )
        .optional(
            "scholarships",
            money_box("5", "Scholarships or grants", "all aid that the school handled"),
        )
        .optional(
            "priorYearScholarshipAdjustments",
            money_box(
                "6",
                "Adjustments to scholarships or grants for a prior year",
                "cuts in aid that was reported earlier",
            ),
        )
        .optional(
            "includesNextYear",
            boolean(
                "True only if box 7 is marked, for a term that begins from January to March of \
                 the next year",
            ),
        )
        .optional(
            "isAtLeastHalfTime",
            check_box(
                "half-time student",
                "the student carried half a full load or more, in box 8",
            ),
        )
        .optional(
            "isGraduateStudent",
            check_box("graduate student", "the course leads to a graduate degree, in box 9"),
        )
        .optional(
            "insuranceReimbursements",
            money_box("10", "Ins. contract reimb./refund", "tuition that an insurer paid back"),
        )
}
