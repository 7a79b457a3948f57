use docschema_spec::build::*;

use super::schedules::*;
use super::sources::Compared;
use super::tax_boxes::line;

pub fn schedule_2() -> Document {
    schedule(
        "2",
        "Additional Taxes",
        "The taxes that Form 1040 adds to the tax on income, such as those on \
         self-employment and on early withdrawals",
    )
    .compared_with_direct_file("IRS1040S2")
    .optional("additions", filled_lines("1a to 1y"))
    .optional(
        "totalAdditions",
        line("1z", "Add lines 1a through 1y", "credits to be paid back; line 2 before 2024"),
    )
    .optional(
        "alternativeMinimumTax",
        line("2", "Alternative minimum tax", "the sum from Form 6251; line 1 before 2024"),
    )
    .optional(
        "additionalTax",
        line("3", "Add lines 1z and 2", "the total of Part I, for line 17 of Form 1040"),
    )
    .optional(
        "selfEmploymentTax",
        line("4", "Self-employment tax", "the sum from every Schedule SE"),
    )
    .optional(
        "unreportedTipTax",
        line(
            "5",
            "Social security and Medicare tax on unreported tip income",
            "the sum from Form 4137",
        ),
    )
    .optional(
        "uncollectedWageTax",
        line(
            "6",
            "Uncollected social security and Medicare tax on wages",
            "the sum from Form 8919",
        ),
    )
    .optional(
        "additionalPayrollTax",
        line(
            "7",
            "Total additional social security and Medicare tax",
            "lines 5 and 6 added together",
        ),
    )
    .optional(
        "retirementAccountTax",
        line(
            "8",
            "Additional tax on IRAs or other tax-favored accounts",
            "mostly for early withdrawals",
        ),
    )
    .optional(
        "householdEmploymentTaxes",
        line("9", "Household employment taxes", "the sum from Schedule H"),
    )
    .optional(
        "homebuyerCreditRepayment",
        line(
            "10",
            "Repayment of first-time homebuyer credit",
            "until 2024, the year's installment",
        ),
    )
    .optional(
        "additionalMedicareTax",
        line("11", "Additional Medicare Tax", "the sum from Form 8959"),
    )
    .optional(
        "netInvestmentIncomeTax",
        line("12", "Net investment income tax", "the sum from Form 8960"),
    )
    .optional("rareTaxes", filled_lines("13 to 16 and 19"))
    .optional("otherAdditionalTaxes", filled_lines("17a to 17z"))
    .optional(
        "totalAdditionalTaxes",
        line("18", "Total additional taxes", "lines 17a to 17z added together"),
    )
    .optional(
        "section965Installment",
        line(
            "20",
            "Section 965 net tax liability installment",
            "shown here but not added to line 21",
        ),
    )
    .optional(
        "otherTaxes",
        line("21", "total other taxes", "the total of Part II, for line 23 of Form 1040"),
    )
    .rule(rows_sum("additions.amount", "totalAdditions"))
    .rule(rows_sum("otherAdditionalTaxes.amount", "totalAdditionalTaxes"))
    .adding(&["totalAdditions", "alternativeMinimumTax"], "additionalTax")
    .adding(&["unreportedTipTax", "uncollectedWageTax"], "additionalPayrollTax")
    .adding(
        &[
            "selfEmploymentTax",
            "additionalPayrollTax",
            "retirementAccountTax",
            "householdEmploymentTaxes",
            "homebuyerCreditRepayment",
            "additionalMedicareTax",
            "netInvestmentIncomeTax",
            "rareTaxes.amount",
            "totalAdditionalTaxes",
        ],
        "otherTaxes",
    )
}
