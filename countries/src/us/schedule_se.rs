use docschema_spec::build::*;

use super::schedules::*;
use super::sources::Compared;
use super::tax_boxes::line;

pub fn schedule_se() -> Document {
    schedule(
        "SE",
        "Self-Employment Tax",
        "The Social Security and Medicare tax on one person's earnings from \
         self-employment",
    )
    .compared_with_blank("f1040sse")
    .compared_with_azure_fields("us-tax/1040/1040-schedule-se")
    .optional(
        "farmProfit",
        line("1a", "Net farm profit or (loss)", "from Schedule F and farm partnerships"),
    )
    .optional(
        "conservationPayments",
        line(
            "1b",
            "Conservation Reserve Program payments",
            "those that are exempt, as a negative sum",
        ),
    )
    .optional(
        "businessProfit",
        line("2", "Net profit or (loss) from Schedule C", "with that from partnerships"),
    )
    .optional(
        "totalProfit",
        line("3", "Combine lines 1a, 1b, and 2", "the result of all self-employment"),
    )
    .optional(
        "adjustedProfit",
        amount("Line 4a: the part of a profit that is taxed, 92.35% of line 3"),
    )
    .optional("optionalEarnings", line("4b", "optional methods", "the earnings that Part II gives"))
    .optional(
        "selfEmploymentEarnings",
        line("4c", "Combine lines 4a and 4b", "no tax is due on less than 400 dollars"),
    )
    .optional(
        "churchIncome",
        line("5a", "church employee income", "wages from which a church kept back no such tax"),
    )
    .optional(
        "adjustedChurchIncome",
        line("5b", "Multiply line 5a by 92.35%", "the part of those wages that is taxed"),
    )
    .optional(
        "netEarnings",
        line("6", "Add lines 4c and 5b", "all the earnings that are taxed here"),
    )
    .optional(
        "wageBase",
        line("7", "Maximum amount of combined wages", "the year's cap, which the form prints"),
    )
    .optional(
        "socialSecurityWages",
        line(
            "8a",
            "Total social security wages and tips",
            "boxes 3 and 7 of this person's Forms W-2",
        ),
    )
    .optional("unreportedTips", line("8b", "Unreported tips", "the sum from Form 4137"))
    .optional(
        "uncollectedWages",
        line("8c", "Wages subject to social security tax", "the sum from Form 8919"),
    )
    .optional(
        "totalWages",
        line("8d", "Add lines 8a, 8b, and 8c", "the pay that has used up part of the cap"),
    )
    .optional(
        "remainingWageBase",
        line("9", "Subtract line 8d from line 7", "what is left of the cap, never below zero"),
    )
    .optional(
        "socialSecurityTax",
        line(
            "10",
            "Multiply the smaller of line 6 or line 9",
            "12.4% of the earnings under the cap",
        ),
    )
    .optional(
        "medicareTax",
        line("11", "Multiply line 6 by 2.9%", "the part of the tax that has no cap"),
    )
    .optional(
        "selfEmploymentTax",
        line("12", "Self-employment tax", "what goes to line 4 of Schedule 2"),
    )
    .optional(
        "deduction",
        line(
            "13",
            "Deduction for one-half of self-employment tax",
            "what goes to line 15 of Schedule 1",
        ),
    )
    .combining(&["farmProfit", "conservationPayments", "businessProfit"], "totalProfit")
    .combining(&["adjustedProfit", "optionalEarnings"], "selfEmploymentEarnings")
    .adding(&["selfEmploymentEarnings", "adjustedChurchIncome"], "netEarnings")
    .adding(&["socialSecurityWages", "unreportedTips", "uncollectedWages"], "totalWages")
    .rule(
        sum_of("wageBase").maybe_minus("totalWages").zero_if_negative().equals("remainingWageBase"),
    )
    .rule(
        sum_of("deduction")
            .plus("deduction")
            .equals("selfEmploymentTax")
            .tolerance(1.0, 0.0)
            .hint("line 13 is half of line 12"),
    )
    .rule(
        sum_of("medicareTax")
            .maybe_plus("socialSecurityTax")
            .equals("selfEmploymentTax")
            .code("total-sum")
            .tolerance(1.0, 0.0),
    )
}
