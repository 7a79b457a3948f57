use docschema_spec::build::*;

use super::schedules::*;
use super::sources::Compared;
use super::tax_boxes::line;

pub fn schedule_8812() -> Document {
    schedule(
        "8812",
        "Credits for Qualifying Children and Other Dependents",
        "The working of the child tax credit and of its refundable part, as laid out \
         since 2022",
    )
    .compared_with_direct_file("IRS1040S8812")
    .optional(
        "adjustedGrossIncome",
        line("1", "Enter the amount from line 11", "the income that Form 1040 shows"),
    )
    .optional(
        "excludedIncome",
        line("2d", "Add lines 2a through 2c", "income from abroad and from the territories"),
    )
    .optional(
        "modifiedIncome",
        line("3", "Add lines 1 and 2d", "the income by which the credit is phased out"),
    )
    .optional(
        "childCount",
        integer("Line 4: how many children under 17 qualify")
            .label("Number of qualifying children"),
    )
    .optional("childCredit", line("5", "Multiply line 4", "the full credit for those children"))
    .optional(
        "otherDependentCount",
        integer("Line 6: how many further dependents there are")
            .label("Number of other dependents"),
    )
    .optional(
        "otherDependentCredit",
        line("7", "Multiply line 6", "the full credit for those dependents"),
    )
    .optional("fullCredit", line("8", "Add lines 5 and 7", "both credits before any limit"))
    .optional(
        "phaseOutThreshold",
        line(
            "9",
            "Enter the amount shown below for your filing status",
            "the income at which the credit starts to shrink",
        ),
    )
    .optional(
        "excessIncome",
        amount("Line 10: the income above line 9, rounded up to a thousand and never below zero"),
    )
    .optional(
        "phaseOut",
        line("11", "Multiply line 10 by 5%", "what the income takes off the credit"),
    )
    .optional(
        "reducedCredit",
        line("12", "Subtract line 11 from line 8", "the credit that the income leaves"),
    )
    .optional(
        "creditLimit",
        line("13", "Credit Limit Worksheet A", "the tax that the credit can cancel"),
    )
    .optional(
        "childTaxCredit",
        line(
            "14",
            "child tax credit and credit for other dependents",
            "what goes to line 19 of Form 1040",
        ),
    )
    .optional(
        "unusedCredit",
        line("16a", "Subtract line 14 from line 12", "the credit that found no tax to cancel"),
    )
    .optional(
        "refundableCap",
        amount("Line 16b: the most that can be refunded for these children; not their number"),
    )
    .optional(
        "cappedUnusedCredit",
        line("17", "Enter the smaller of line 16a or line 16b", "the unused credit under that cap"),
    )
    .optional(
        "earnedIncome",
        line("18a", "Earned income", "wages and earnings from self-employment"),
    )
    .optional(
        "nontaxableCombatPay",
        line("18b", "Nontaxable combat pay", "the part of line 18a that was not taxed"),
    )
    .optional(
        "earnedIncomeAboveFloor",
        line("19", "Subtract $2,500 from the amount on line 18a", "the earnings that count"),
    )
    .optional(
        "earnedIncomeLimit",
        amount("Line 20: the refund that the earnings allow, 15% of line 19"),
    )
    .optional(
        "payrollTaxesWithheld",
        line("21", "Withheld social security, Medicare", "boxes 4 and 6 of the Forms W-2"),
    )
    .optional(
        "otherPayrollTaxes",
        line(
            "22",
            "Enter the total of the amounts from Schedule 1",
            "like taxes that were not withheld",
        ),
    )
    .optional(
        "payrollTaxes",
        line("23", "Add lines 21 and 22", "all Social Security and Medicare tax"),
    )
    .optional(
        "creditsAgainstPayrollTaxes",
        amount("Line 24: the earned income credit with any excess Social Security tax"),
    )
    .optional(
        "remainingPayrollTaxes",
        line("25", "Subtract line 24 from line 23", "what those credits leave, never below zero"),
    )
    .optional(
        "refundLimit",
        line("26", "Enter the larger of line 20 or line 25", "the refund that Part II-B allows"),
    )
    .optional(
        "additionalChildTaxCredit",
        line("27", "additional child tax credit", "what goes to line 28 of Form 1040"),
    )
    .combining(&["adjustedGrossIncome", "excludedIncome"], "modifiedIncome")
    .adding(&["childCredit", "otherDependentCredit"], "fullCredit")
    .rule(sum_of("fullCredit").maybe_minus("phaseOut").zero_if_negative().equals("reducedCredit"))
    .rule(sum_of("reducedCredit").minus("childTaxCredit").equals("unusedCredit"))
    .adding(&["payrollTaxesWithheld", "otherPayrollTaxes"], "payrollTaxes")
    .rule(
        sum_of("payrollTaxes")
            .maybe_minus("creditsAgainstPayrollTaxes")
            .zero_if_negative()
            .equals("remainingPayrollTaxes"),
    )
}
