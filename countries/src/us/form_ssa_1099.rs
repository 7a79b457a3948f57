use docschema_spec::build::*;

use super::sources::Compared;
use super::tax_boxes::*;

pub fn form_ssa_1099() -> Document {
    super::paper("doc-ssa-1099", "Form SSA-1099")
        .local_name("Social Security Benefit Statement")
        .about(
            "The Social Security Administration's yearly statement of the benefits paid to \
             one person. Leave out a box that says NONE. A nonresident gets Form SSA-1042S, \
             and a railroad retiree Form RRB-1099",
        )
        .compared_with_azure_fields("us-tax/1099/1099-ssa")
        .required("taxYear", tax_year())
        .required(
            "recipient",
            addressee("beneficiary", "Beneficiary's")
                .about("Who received the benefits, in boxes 1, 2 and 7"),
        )
        .optional(
            "benefitsPaid",
            money_box("3", "Benefits Paid", "all benefits, before premiums and tax were kept back"),
        )
        .optional(
            "benefitsRepaid",
            money_box("4", "Benefits Repaid to SSA", "what was paid back, as a positive sum"),
        )
        .required(
            "netBenefits",
            money_box("5", "Net Benefits", "box 3 less box 4; negative if it is in parentheses"),
        )
        .optional(
            "federalIncomeTaxWithheld",
            money_box(
                "6",
                "Voluntary Federal Income Tax Withheld",
                "tax kept back at the beneficiary's request",
            ),
        )
        .optional(
            "claimNumber",
            code("Box 8: the number under which benefits are paid, with its letters")
                .label("Claim Number"),
        )
        .optional(
            "benefitDetails",
            list_of(detail()).about("The description of box 3, without its totals"),
        )
        .rule(sum_of("benefitsPaid").maybe_minus("benefitsRepaid").equals("netBenefits"))
}

fn detail() -> Field {
    object("One part of the benefits, such as direct deposits or Medicare premiums")
        .required("description", text("The wording of the row, as printed"))
        .required("amount", amount("The sum beside that wording"))
}
