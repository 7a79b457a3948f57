use docschema_spec::build::*;

use super::schedules::*;
use super::sources::Compared;
use super::tax_boxes::line;

pub fn schedule_1() -> Document {
    let form = schedule(
        "1",
        "Additional Income and Adjustments to Income",
        "The income that has no line of its own on Form 1040, and what is taken off \
         income before the deduction",
    )
    .compared_with_direct_file("IRS1040S1")
    .optional(
        "excluded1099KAmount",
        amount(
            "Above Part I: what Forms 1099-K reported in error, or for personal items sold \
             at a loss",
        ),
    );
    adjustments(income(form))
}

fn income(form: Document) -> Document {
    form.optional(
        "taxableRefunds",
        line(
            "1",
            "Taxable refunds, credits, or offsets",
            "state and local income tax that came back",
        ),
    )
    .optional(
        "alimonyReceived",
        line("2a", "Alimony received", "under an agreement made before 2019"),
    )
    .optional(
        "businessIncome",
        line("3", "Business income or (loss)", "the result of every Schedule C"),
    )
    .optional("otherGains", line("4", "Other gains or (losses)", "from sales of business property"))
    .optional(
        "rentalIncome",
        line("5", "Rental real estate, royalties, partnerships", "the result of Schedule E"),
    )
    .optional("farmIncome", line("6", "Farm income or (loss)", "the result of Schedule F"))
    .optional(
        "unemploymentCompensation",
        line("7", "Unemployment compensation", "benefits, less any that were repaid"),
    )
    .optional("otherIncome", filled_lines("8a to 8z"))
    .optional("totalOtherIncome", line("9", "Total other income", "lines 8a to 8z combined"))
    .optional(
        "additionalIncome",
        line("10", "additional income", "the total of Part I, for line 8 of Form 1040"),
    )
    .rule(rows_sum("otherIncome.amount", "totalOtherIncome"))
    .combining(
        &[
            "taxableRefunds",
            "alimonyReceived",
            "businessIncome",
            "otherGains",
            "rentalIncome",
            "farmIncome",
            "unemploymentCompensation",
            "totalOtherIncome",
        ],
        "additionalIncome",
    )
}

fn adjustments(form: Document) -> Document {
    form.optional(
        "educatorExpenses",
        line("11", "Educator expenses", "a teacher's classroom costs"),
    )
    .optional(
        "employeeBusinessExpenses",
        line(
            "12",
            "Certain business expenses",
            "of reservists, performing artists and fee-basis officials",
        ),
    )
    .optional(
        "healthSavingsAccountDeduction",
        line("13", "Health savings account deduction", "the sum from Form 8889"),
    )
    .optional("movingExpenses", line("14", "Moving expenses", "of members of the Armed Forces"))
    .optional(
        "selfEmploymentTaxDeduction",
        line("15", "Deductible part of self-employment tax", "the half from Schedule SE"),
    )
    .optional(
        "selfEmployedRetirementPlans",
        line("16", "Self-employed SEP, SIMPLE, and qualified plans", "contributions for the owner"),
    )
    .optional(
        "selfEmployedHealthInsurance",
        line("17", "Self-employed health insurance deduction", "premiums for the owner and family"),
    )
    .optional(
        "earlyWithdrawalPenalty",
        line(
            "18",
            "Penalty on early withdrawal of savings",
            "forfeited by ending a time deposit early",
        ),
    )
    .optional("alimonyPaid", line("19a", "Alimony paid", "under an agreement made before 2019"))
    .optional(
        "alimonyRecipientSsn",
        us::ssn("the former spouse, on line 19b").label("Recipient's SSN"),
    )
    .optional("iraDeduction", line("20", "IRA deduction", "contributions to a traditional IRA"))
    .optional(
        "studentLoanInterest",
        line("21", "Student loan interest deduction", "the part of the interest that is allowed"),
    )
    .optional(
        "archerMsaDeduction",
        line("23", "Archer MSA deduction", "contributions to a medical savings account"),
    )
    .optional("otherAdjustments", filled_lines("24a to 24z"))
    .optional(
        "totalOtherAdjustments",
        line("25", "Total other adjustments", "lines 24a to 24z added together"),
    )
    .optional(
        "adjustments",
        line("26", "adjustments to income", "the total of Part II, for line 10 of Form 1040"),
    )
    .rule(rows_sum("otherAdjustments.amount", "totalOtherAdjustments"))
    .adding(
        &[
            "educatorExpenses",
            "employeeBusinessExpenses",
            "healthSavingsAccountDeduction",
            "movingExpenses",
            "selfEmploymentTaxDeduction",
            "selfEmployedRetirementPlans",
            "selfEmployedHealthInsurance",
            "earlyWithdrawalPenalty",
            "alimonyPaid",
            "iraDeduction",
            "studentLoanInterest",
            "archerMsaDeduction",
            "totalOtherAdjustments",
        ],
        "adjustments",
    )
}
