use docschema_spec::build::*;

use super::schedules::*;
use super::sources::Compared;
use super::tax_boxes::line;

pub fn schedule_a() -> Document {
    schedule(
        "A",
        "Itemized Deductions",
        "The medical costs, taxes, interest and gifts that a taxpayer deducts in place \
         of the standard deduction",
    )
    .compared_with_blank("f1040sa")
    .compared_with_azure_fields("us-tax/1040/1040-schedule-a")
    .optional(
        "medicalExpenses",
        line("1", "Medical and dental expenses", "all that was paid and not reimbursed"),
    )
    .optional(
        "adjustedGrossIncome",
        line("2", "Enter amount from Form 1040", "the income on line 11 of the return"),
    )
    .optional(
        "medicalThreshold",
        line("3", "Multiply line 2 by 7.5%", "the part of the costs that cannot be deducted"),
    )
    .optional(
        "medicalDeduction",
        line("4", "Subtract line 3 from line 1", "the costs above the threshold, never below zero"),
    )
    .optional(
        "stateIncomeOrSalesTaxes",
        line("5a", "State and local income taxes or general sales taxes", "whichever was chosen"),
    )
    .optional("isSalesTaxElected", boolean("True only if the box on line 5a is marked"))
    .optional(
        "realEstateTaxes",
        line(
            "5b",
            "State and local real estate taxes",
            "on property that is not used in a business",
        ),
    )
    .optional(
        "personalPropertyTaxes",
        line(
            "5c",
            "State and local personal property taxes",
            "on the value of cars, boats and the like",
        ),
    )
    .optional(
        "stateAndLocalTaxes",
        line("5d", "Add lines 5a through 5c", "those taxes before the cap"),
    )
    .optional(
        "cappedStateAndLocalTaxes",
        line("5e", "Enter the smaller of line 5d", "those taxes after the cap"),
    )
    .optional("otherTaxes", line("6", "Other taxes", "foreign income tax and the like"))
    .optional("totalTaxes", line("7", "Add lines 5e and 6", "all the taxes that are deducted"))
    .optional(
        "mortgageInterest",
        line(
            "8a",
            "Home mortgage interest and points reported to you",
            "the deductible part of what Forms 1098 show",
        ),
    )
    .optional(
        "unreportedMortgageInterest",
        line(
            "8b",
            "Home mortgage interest not reported to you",
            "paid to a lender that sent no Form 1098",
        ),
    )
    .optional(
        "unreportedPoints",
        line("8c", "Points not reported to you", "points that no Form 1098 shows"),
    )
    .optional(
        "mortgageInsurancePremiums",
        line(
            "8d",
            "Mortgage insurance premiums",
            "only in a year in which the line is not reserved",
        ),
    )
    .optional(
        "totalMortgageInterest",
        line("8e", "Add lines 8a through 8c", "all interest and points on the home"),
    )
    .optional("investmentInterest", line("9", "Investment interest", "on money borrowed to invest"))
    .optional(
        "totalInterest",
        line("10", "Add lines 8e and 9", "all the interest that is deducted"),
    )
    .optional("cashGifts", line("11", "Gifts by cash or check", "money given to charity"))
    .optional(
        "noncashGifts",
        line("12", "Other than by cash or check", "the value of goods given to charity"),
    )
    .optional(
        "giftCarryover",
        line("13", "Carryover from prior year", "earlier gifts that were above the limit"),
    )
    .optional(
        "totalGifts",
        line("14", "Add lines 11 through 13", "all the gifts that are deducted"),
    )
    .optional(
        "casualtyLosses",
        line("15", "Casualty and theft loss(es)", "from a declared disaster, as a positive sum"),
    )
    .optional(
        "otherDeductions",
        line("16", "Other Itemized Deductions", "gambling losses and a few others"),
    )
    .required(
        "itemizedDeductions",
        line(
            "17",
            "Total Itemized Deductions",
            "the sum of the right-hand column, for line 12 of Form 1040",
        ),
    )
    .optional(
        "isElectedBelowStandard",
        boolean("True only if the box on line 18 is marked, to itemize although that deducts less"),
    )
    .rule(
        sum_of("medicalExpenses")
            .minus("medicalThreshold")
            .zero_if_negative()
            .equals("medicalDeduction")
            .tolerance(1.0, 0.0),
    )
    .adding(
        &["stateIncomeOrSalesTaxes", "realEstateTaxes", "personalPropertyTaxes"],
        "stateAndLocalTaxes",
    )
    .adding(&["cappedStateAndLocalTaxes", "otherTaxes"], "totalTaxes")
    .adding(
        &[
            "mortgageInterest",
            "unreportedMortgageInterest",
            "unreportedPoints",
            "mortgageInsurancePremiums",
        ],
        "totalMortgageInterest",
    )
    .adding(&["totalMortgageInterest", "investmentInterest"], "totalInterest")
    .adding(&["cashGifts", "noncashGifts", "giftCarryover"], "totalGifts")
    .adding(
        &[
            "medicalDeduction",
            "totalTaxes",
            "totalInterest",
            "totalGifts",
            "casualtyLosses",
            "otherDeductions",
        ],
        "itemizedDeductions",
    )
}
