//! The numbered lines of Form 1040, section by section, with the sums that the form prints.
//!
//! A line that is blank on most returns joins its sum as `maybe_plus`, so that the sum is still
//! checked without it.

use docschema_spec::build::*;

use super::schedules::either_way;
use super::tax_boxes::line;

const INCOME: [&str; 8] = [
    "wages",
    "taxableInterest",
    "ordinaryDividends",
    "taxableIraDistributions",
    "taxablePensions",
    "taxableSocialSecurityBenefits",
    "capitalGain",
    "additionalIncome",
];

/// Line 9 from another line than wages, which a retiree or proprietor leaves blank.
fn income_from(first: &str) -> FieldRule {
    let others = INCOME.into_iter().filter(|it| *it != first);
    others.fold(sum_of(first), either_way).equals("totalIncome").code("lines-sum").warning()
}

pub(super) fn income(form: Document) -> Document {
    form.optional(
        "w2Wages",
        line("1a", "Total amount from Form(s) W-2, box 1", "wages that employers reported"),
    )
    .optional(
        "otherWages",
        list_of(other_wages()).about("Lines 1b to 1h, one element for each that is filled"),
    )
    .optional(
        "nontaxableCombatPay",
        line(
            "1i",
            "Nontaxable combat pay election",
            "counted for credits only, and not in line 1z",
        ),
    )
    .optional(
        "wages",
        line("1z", "Add lines 1a through 1h", "all wages and like earnings; line 1 before 2022"),
    )
    .optional(
        "taxExemptInterest",
        line("2a", "Tax-exempt interest", "interest that is reported but not taxed"),
    )
    .optional("taxableInterest", line("2b", "Taxable interest", "interest that counts as income"))
    .optional(
        "qualifiedDividends",
        line("3a", "Qualified dividends", "the part of 3b that is taxed at lower rates"),
    )
    .optional(
        "ordinaryDividends",
        line("3b", "Ordinary dividends", "all dividends, the qualified ones included"),
    )
    .optional("iraDistributions", line("4a", "IRA distributions", "all that was drawn from IRAs"))
    .optional(
        "taxableIraDistributions",
        line("4b", "Taxable amount", "the taxed part of the IRA distributions"),
    )
    .optional(
        "pensions",
        line("5a", "Pensions and annuities", "all that pensions and annuities paid"),
    )
    .optional(
        "taxablePensions",
        line("5b", "Taxable amount", "the taxed part of pensions and annuities"),
    )
    .optional(
        "socialSecurityBenefits",
        line("6a", "Social security benefits", "all benefits received"),
    )
    .optional(
        "taxableSocialSecurityBenefits",
        line("6b", "Taxable amount", "the taxed part of the benefits"),
    )
    .optional(
        "capitalGain",
        line("7", "Capital gain or (loss)", "negative for a loss in parentheses; 7a from 2025"),
    )
    .optional(
        "additionalIncome",
        line(
            "8",
            "Additional income from Schedule 1",
            "business, rental and other income; negative for a loss",
        ),
    )
    .optional(
        "totalIncome",
        line("9", "total income", "the sum of the income in the right-hand column"),
    )
    .optional(
        "adjustments",
        line("10", "Adjustments to income", "what Schedule 1 takes off, as a positive sum"),
    )
    .optional(
        "adjustedGrossIncome",
        line("11", "adjusted gross income", "income after adjustments; 11a from 2025"),
    )
    .rule(sum_of("w2Wages").plus("otherWages.amount").equals("wages").code("lines-sum").warning())
    .rule(
        sum_of("wages")
            .maybe_plus("taxableInterest")
            .maybe_plus("ordinaryDividends")
            .maybe_plus("taxableIraDistributions")
            .maybe_plus("taxablePensions")
            .maybe_plus("taxableSocialSecurityBenefits")
            .maybe_plus("capitalGain")
            .maybe_minus("capitalGain")
            .maybe_plus("additionalIncome")
            .maybe_minus("additionalIncome")
            .equals("totalIncome")
            .code("lines-sum")
            .hint("read lines 1z to 9 again, from the right-hand column only"),
    )
    .rule(income_from("taxablePensions"))
    .rule(income_from("taxableSocialSecurityBenefits"))
    .rule(income_from("additionalIncome"))
    // Without the floor, a negative income would be read as a credit note and gain its adjustments.
    .rule(
        sum_of("totalIncome")
            .maybe_minus("adjustments")
            .zero_if_negative()
            .equals("adjustedGrossIncome"),
    )
}

fn other_wages() -> Field {
    object("Earnings that no Form W-2 reports in box 1")
        .required("line", code("The number and letter in the margin, such as 1e"))
        .required("amount", amount("The sum in the right-hand column"))
}

pub(super) fn tax_and_credits(form: Document) -> Document {
    form.optional(
        "deduction",
        line(
            "12",
            "Standard deduction or itemized deductions",
            "whichever was taken; 12c in 2021 and 12e from 2025",
        ),
    )
    .optional(
        "businessIncomeDeduction",
        line("13", "Qualified business income deduction", "the sum from Form 8995; 13a from 2025"),
    )
    .optional(
        "additionalDeductions",
        line(
            "13b",
            "Additional deductions from Schedule 1-A",
            "from 2025, for tips, overtime, car loan interest and seniors",
        ),
    )
    .optional("totalDeductions", line("14", "Add lines 12 and 13", "the deductions added together"))
    .optional(
        "taxableIncome",
        line("15", "taxable income", "income after deductions, never below zero"),
    )
    .optional("tax", line("16", "Tax", "tax on the taxable income, before credits"))
    .optional(
        "additionalTax",
        line("17", "Amount from Schedule 2, line 3", "alternative minimum tax and other additions"),
    )
    .optional("taxBeforeCredits", line("18", "Add lines 16 and 17", "the tax with its additions"))
    .optional(
        "childTaxCredit",
        line(
            "19",
            "Child tax credit or credit for other dependents",
            "the part that is not refundable",
        ),
    )
    .optional(
        "otherCredits",
        line("20", "Amount from Schedule 3, line 8", "the other credits that are not refundable"),
    )
    .optional(
        "totalCredits",
        line("21", "Add lines 19 and 20", "all credits that are not refundable"),
    )
    .optional(
        "taxAfterCredits",
        line("22", "Subtract line 21 from line 18", "what the credits leave, never below zero"),
    )
    .optional(
        "otherTaxes",
        line(
            "23",
            "Other taxes, including self-employment tax",
            "the sum from Part II of Schedule 2",
        ),
    )
    .optional("totalTax", line("24", "total tax", "the year's whole tax, before payments"))
    .rule(
        sum_of("deduction")
            .maybe_plus("businessIncomeDeduction")
            .maybe_plus("additionalDeductions")
            .equals("totalDeductions"),
    )
    .rule(
        sum_of("adjustedGrossIncome")
            .minus("totalDeductions")
            .zero_if_negative()
            .equals("taxableIncome")
            .warning(),
    )
    .rule(sum_of("tax").maybe_plus("additionalTax").equals("taxBeforeCredits"))
    .rule(sum_of("childTaxCredit").maybe_plus("otherCredits").equals("totalCredits"))
    .rule(
        sum_of("taxBeforeCredits")
            .maybe_minus("totalCredits")
            .zero_if_negative()
            .equals("taxAfterCredits")
            .warning(),
    )
    .rule(sum_of("taxAfterCredits").maybe_plus("otherTaxes").equals("totalTax").code("total-sum"))
}

pub(super) fn payments(form: Document) -> Document {
    form.optional(
        "w2Withholding",
        line("25a", "Form(s) W-2", "federal income tax that employers kept back"),
    )
    .optional(
        "form1099Withholding",
        line("25b", "Form(s) 1099", "federal income tax that other payers kept back"),
    )
    .optional(
        "otherWithholding",
        line("25c", "Other forms", "federal income tax kept back on any other form"),
    )
    .optional(
        "totalWithholding",
        line("25d", "Add lines 25a through 25c", "all federal income tax that was kept back"),
    )
    .optional(
        "estimatedPayments",
        line("26", "estimated tax payments", "paid ahead, or carried over from last year's return"),
    )
    .optional(
        "earnedIncomeCredit",
        line("27", "Earned income credit (EIC)", "the credit for low earnings; 27a from 2025"),
    )
    .optional(
        "additionalChildTaxCredit",
        line("28", "Additional child tax credit", "the refundable part, from Schedule 8812"),
    )
    .optional(
        "americanOpportunityCredit",
        line("29", "American opportunity credit", "the refundable part, from Form 8863"),
    )
    .optional(
        "refundableAdoptionCredit",
        line("30", "Refundable adoption credit", "from 2025 only, the sum from Form 8839"),
    )
    .optional(
        "recoveryRebateCredit",
        line("30", "Recovery rebate credit", "in 2020 and 2021 only, stimulus that was still due"),
    )
    .optional(
        "otherPayments",
        line(
            "31",
            "Amount from Schedule 3, line 15",
            "other payments, such as one made with an extension",
        ),
    )
    .optional(
        "refundableCredits",
        line("32", "total other payments and refundable credits", "lines 27 to 31 added together"),
    )
    .optional(
        "totalPayments",
        line("33", "total payments", "withholding, estimates and refundable credits together"),
    )
    .rule(
        sum_of("w2Withholding")
            .maybe_plus("form1099Withholding")
            .maybe_plus("otherWithholding")
            .equals("totalWithholding"),
    )
    .rule(
        sum_of("earnedIncomeCredit")
            .maybe_plus("additionalChildTaxCredit")
            .maybe_plus("americanOpportunityCredit")
            .maybe_plus("refundableAdoptionCredit")
            .maybe_plus("recoveryRebateCredit")
            .maybe_plus("otherPayments")
            .equals("refundableCredits")
            .warning(),
    )
    .rule(
        sum_of("totalWithholding")
            .maybe_plus("estimatedPayments")
            .maybe_plus("refundableCredits")
            .equals("totalPayments")
            .code("total-sum"),
    )
}

pub(super) fn refund_or_debt(form: Document) -> Document {
    form.optional("overpaid", line("34", "amount you overpaid", "payments above the tax"))
        .optional(
            "refund",
            line("35a", "refunded to you", "the part of the overpayment that is to be paid back"),
        )
        .optional(
            "appliedToNextYear",
            line(
                "36",
                "Amount of line 34 you want applied",
                "the part of the overpayment kept for next year's tax",
            ),
        )
        .optional("amountOwed", line("37", "amount you owe", "tax still to pay, with any penalty"))
        .optional(
            "estimatedTaxPenalty",
            line("38", "Estimated tax penalty", "the charge for paying too little in advance"),
        )
        .rule(
            sum_of("totalPayments")
                .minus("totalTax")
                .zero_if_negative()
                .equals("overpaid")
                .code("balance-sum")
                .warning(),
        )
        .rule(
            sum_of("overpaid")
                .maybe_minus("appliedToNextYear")
                .maybe_minus("estimatedTaxPenalty")
                .zero_if_negative()
                .equals("refund")
                .code("balance-sum")
                .warning(),
        )
        .rule(
            sum_of("totalTax")
                .minus("totalPayments")
                .maybe_plus("estimatedTaxPenalty")
                .zero_if_negative()
                .equals("amountOwed")
                .code("payable-sum")
                .warning(),
        )
}
