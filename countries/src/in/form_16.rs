use docschema_spec::build::*;

use super::tds::{adds_up, certificate};

const FIELD_LIST: &str = "https://github.com/INF800/form16-parser/blob/4129de498126f5da8d719dc4dbeb5d37822c7a20/form16_parser/parser.py";

pub fn form_16() -> Document {
    certificate("doc-form-16", "Form 16", "the employer", "the employee")
        .about(
            "An employer's yearly certificate of salary and tax deducted. Part A lists the tax by \
             quarter, and Part B works it out from the salary; a file may hold either or both",
        )
        .checked_against("A parser's list of the form's fields", FIELD_LIST)
        .optional(
            "employeeNumber",
            code("The employer's own number for the employee").label("Employee Reference No."),
        )
        .optional("totalDeducted", amount("The printed total of the tax kept back, in Part A"))
        .optional(
            "taxRegime",
            choice(
                "Which rates the employee chose: opting out of section 115BAC is the old regime, \
                 and opting for it the new",
                ["old", "new"],
            ),
        )
        .optional(
            "grossSalary",
            amount("Part B, 1(d): salary, perquisites and profits in lieu, from this employer"),
        )
        .optional("otherEmployersSalary", amount("1(e): salary reported from other employers"))
        .optional(
            "exemptAllowances",
            item(
                "2: all allowances that are exempt",
                "Total amount of exemption claimed under section 10",
            ),
        )
        .optional(
            "salaryAfterExemptions",
            item(
                "3: gross salary less those allowances",
                "Total amount of salary received from current employer",
            ),
        )
        .optional(
            "salaryDeductions",
            item(
                "5: the standard deduction, entertainment allowance and tax on employment together",
                "Total amount of deductions under section 16",
            ),
        )
        .optional(
            "salaryIncome",
            item("6: the salary that is taxed", "Income chargeable under the head \"Salaries\""),
        )
        .optional(
            "otherIncome",
            item(
                "8: income from elsewhere, negative for a loss on a house",
                "Total amount of other income reported by the employee",
            ),
        )
        .optional("grossTotalIncome", item("9: items 6 and 8 together", "Gross total income"))
        .optional(
            "deductions",
            list_of(deduction())
                .about("Part B, item 10: each section with a deductible sum; no subtotals"),
        )
        .optional(
            "chapterViaDeductions",
            item(
                "11: the deductible sums under sections 80C and after",
                "Aggregate of deductible amount under Chapter VI-A",
            ),
        )
        .optional("taxableIncome", item("12: item 9 less item 11", "Total taxable income"))
        .optional(
            "taxOnIncome",
            item("13: the tax before rebate, surcharge and cess", "Tax on total income"),
        )
        .optional("rebate", item("14: the rebate for a low income", "Rebate under section 87A"))
        .optional("surcharge", item("15: the addition for a high income", "Surcharge"))
        .optional("cess", item("16: the levy on the tax", "Health and education cess"))
        .optional(
            "taxPayable",
            item("17: the tax with surcharge and cess, less the rebate", "Tax payable"),
        )
        .optional(
            "netTaxPayable",
            item("the last line: the tax after relief and credits", "Net tax payable"),
        )
        .rule(adds_up("quarters.amountPaid", "totalPaid"))
        .rule(adds_up("quarters.taxDeducted", "totalDeducted"))
        .rule(to_the_rupee(
            sum_of("grossSalary").minus("exemptAllowances").equals("salaryAfterExemptions"),
        ))
        .rule(to_the_rupee(
            sum_of("salaryAfterExemptions")
                .maybe_plus("otherEmployersSalary")
                .minus("salaryDeductions")
                .zero_if_negative()
                .equals("salaryIncome"),
        ))
        .rule(to_the_rupee(
            sum_of("salaryIncome")
                .plus("otherIncome")
                .zero_if_negative()
                .equals("grossTotalIncome"),
        ))
        // Taxable income may be rounded to ten rupees.
        .rule(
            sum_of("grossTotalIncome")
                .minus("chapterViaDeductions")
                .zero_if_negative()
                .equals("taxableIncome")
                .tolerance(10.0, 0.0)
                .warning(),
        )
        .rule(to_the_rupee(
            sum_of("taxOnIncome")
                .plus("cess")
                .maybe_plus("surcharge")
                .maybe_minus("rebate")
                .zero_if_negative()
                .equals("taxPayable"),
        ))
}

fn deduction() -> Field {
    object("One deduction")
        .required("section", code("The section of the Act that allows it, such as 80C"))
        .optional("grossAmount", amount("What was paid or claimed").label("Gross Amount"))
        .required("amount", amount("The part of it that is allowed").label("Deductible Amount"))
}

fn item(meaning: &str, caption: &str) -> Field {
    amount(format!("Part B, {meaning}")).label(caption)
}

/// A warning, since employers have drawn up Part B in their own ways.
fn to_the_rupee(rule: FieldRule) -> FieldRule {
    rule.tolerance(1.0, 0.0).warning()
}
