use docschema_spec::build::*;

use super::schedules::*;
use super::sources::Compared;
use super::tax_boxes::line;

pub fn schedule_3() -> Document {
    schedule(
        "3",
        "Additional Credits and Payments",
        "The credits and payments that have no line of their own on Form 1040",
    )
    .compared_with_direct_file("IRS1040S3")
    .optional("foreignTaxCredit", line("1", "Foreign tax credit", "for income tax paid abroad"))
    .optional(
        "dependentCareCredit",
        line("2", "Credit for child and dependent care expenses", "the sum from Form 2441"),
    )
    .optional(
        "educationCredits",
        line("3", "Education credits", "the part that is not refundable, from Form 8863"),
    )
    .optional(
        "retirementSavingsCredit",
        line("4", "Retirement savings contributions credit", "the sum from Form 8880"),
    )
    .optional(
        "cleanEnergyCredit",
        line("5a", "Residential clean energy credit", "from Form 5695; all of line 5 before 2023"),
    )
    .optional(
        "homeImprovementCredit",
        line("5b", "Energy efficient home improvement credit", "from Part II of Form 5695"),
    )
    .optional("otherNonrefundableCredits", filled_lines("6a to 6z"))
    .optional(
        "totalOtherNonrefundableCredits",
        line("7", "Total other nonrefundable credits", "lines 6a to 6z added together"),
    )
    .optional(
        "nonrefundableCredits",
        line(
            "8",
            "Add lines 1 through 4, 5a, 5b, and 7",
            "the total of Part I, for line 20 of Form 1040",
        ),
    )
    .optional(
        "netPremiumTaxCredit",
        line("9", "Net premium tax credit", "for marketplace health insurance, from Form 8962"),
    )
    .optional(
        "extensionPayment",
        line("10", "Amount paid with request for extension to file", "tax sent with Form 4868"),
    )
    .optional(
        "excessSocialSecurityWithheld",
        line(
            "11",
            "Excess social security and tier 1 RRTA tax withheld",
            "kept back above the cap by several employers",
        ),
    )
    .optional(
        "fuelTaxCredit",
        line("12", "Credit for federal tax on fuels", "the sum from Form 4136"),
    )
    .optional("otherRefundableCredits", filled_lines("13a to 13z"))
    .optional(
        "totalOtherRefundableCredits",
        line("14", "Total other payments or refundable credits", "lines 13a to 13z added together"),
    )
    .optional(
        "otherPayments",
        line(
            "15",
            "Add lines 9 through 12 and 14",
            "the total of Part II, for line 31 of Form 1040",
        ),
    )
    .rule(rows_sum("otherNonrefundableCredits.amount", "totalOtherNonrefundableCredits"))
    .rule(rows_sum("otherRefundableCredits.amount", "totalOtherRefundableCredits"))
    .adding(
        &[
            "foreignTaxCredit",
            "dependentCareCredit",
            "educationCredits",
            "retirementSavingsCredit",
            "cleanEnergyCredit",
            "homeImprovementCredit",
            "totalOtherNonrefundableCredits",
        ],
        "nonrefundableCredits",
    )
    .adding(
        &[
            "netPremiumTaxCredit",
            "extensionPayment",
            "excessSocialSecurityWithheld",
            "fuelTaxCredit",
            "totalOtherRefundableCredits",
        ],
        "otherPayments",
    )
}
