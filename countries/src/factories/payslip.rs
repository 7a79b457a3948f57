use docschema_spec::build::*;

use super::checked_money::checked;
use super::{Paper, company};
use crate::departures::Part;
use crate::facts::{Encoded, Facts};

pub fn payslip(facts: &Facts) -> Document {
    let (printed, step) = (facts.languages, facts.rounding_step);
    let so_far = |what: &str, labels: Vec<&str>| {
        amount(format!("{what} since the start of the tax year"))
            .labels(labels)
            .under(printed.year_to_date())
    };
    let payslip = Paper::Payslip.start("Payslip", facts, &printed.payslip());
    let payslip = checked(payslip, facts.code, Paper::Payslip)
        .about(
            "An employer's statement of one employee's pay for one period, from gross to net. Not \
             the yearly certificate for the tax return. Read this period's column, not the year's",
        )
        .required(
            "employer",
            facts.amended(Part::Employer, employer(facts)).labels(printed.employer()),
        )
        .required(
            "employee",
            facts.amended(Part::Employee, employee(facts)).labels(printed.employee()),
        )
        .optional(
            "period",
            text("The month or week that is paid, as the heading names it")
                .labels(printed.pay_period()),
        )
        .optional("periodStart", date("The first day that is paid, only if printed as a date"))
        .optional("periodEnd", date("The last day that is paid, only if printed as a date"))
        .optional("payDate", date("The day the money is paid out").labels(printed.pay_date()))
        .optional(
            "earnings",
            list_of(earning(facts)).about("Every line that counts towards gross pay; no subtotals"),
        )
        .required(
            "grossPay",
            amount("All pay for this period, before tax and contributions")
                .labels(printed.gross_pay()),
        )
        .optional(
            "deductions",
            list_of(deduction(facts)).about(
                "Every line taken off between gross and net pay, tax and the employee's \
                 contributions included; not the employer's share and no subtotals",
            ),
        )
        .optional(
            "incomeTax",
            amount("Income tax withheld for this period, as a positive sum")
                .labels(printed.income_tax()),
        )
        .optional(
            "socialContributions",
            amount("The employee's social insurance, only if it is printed as one sum")
                .labels(printed.social_contributions()),
        )
        .optional(
            "totalDeductions",
            amount("The printed total of the deductions, as a positive sum")
                .labels(printed.total_deductions()),
        )
        .optional(
            "totalTaxes",
            amount("The printed total of taxes, only if the total of deductions leaves them out"),
        )
        .optional(
            "otherDeductions",
            amount("Meal vouchers, advances and the like that are taken off outside those totals"),
        )
        .optional(
            "benefitsInKind",
            amount(
                "The value of a car, meals or the like that is in gross pay but is not paid out",
            ),
        )
        .optional(
            "untaxedAdditions",
            amount("Expenses and allowances that are paid on top of gross pay"),
        )
        .required(
            "netPay",
            amount("Pay for this period after tax and contributions").labels(printed.net_pay()),
        )
        .optional(
            "amountPaid",
            amount("What is transferred, where it is printed apart from net pay")
                .labels(printed.paid_out()),
        )
        .optional("grossPayYearToDate", so_far("Gross pay", printed.gross_pay()))
        .optional("incomeTaxYearToDate", so_far("Income tax", printed.income_tax()))
        .optional("netPayYearToDate", so_far("Net pay", printed.net_pay()))
        .optional("currency", currency("Three-letter code of the currency that the pay is in"))
        .optional(
            "iban",
            identifier("iban", "The employee's IBAN without spaces, only if it is printed in full")
                .label("IBAN"),
        )
        .rule(
            sum_of("earnings.amount")
                .equals("grossPay")
                .tolerance(step, 0.0)
                .code("lines-sum")
                .hint("look for a line that is left out, or that is shown only for information")
                .warning(),
        )
        .rule(
            sum_of("deductions.amount")
                .maybe_minus("totalTaxes")
                .maybe_minus("incomeTax")
                .maybe_minus("otherDeductions")
                .equals("totalDeductions")
                .tolerance(step, 0.0)
                .code("total-sum")
                .hint("look for a deduction that is doubled or left out")
                .warning(),
        )
        .rule(
            sum_of("grossPay")
                .minus("deductions.amount")
                .maybe_minus("benefitsInKind")
                .maybe_plus("untaxedAdditions")
                .equals("netPay")
                .tolerance(step, 0.0)
                .code("net-pay")
                .hint(
                    "look for a deduction that is left out, or for the employer's share among them",
                )
                .warning(),
        )
        // A total of deductions may be that of the contributions or of the taxes alone.
        .rule(
            sum_of("grossPay")
                .minus("totalDeductions")
                .maybe_minus("totalTaxes")
                .maybe_minus("incomeTax")
                .maybe_minus("socialContributions")
                .maybe_minus("otherDeductions")
                .maybe_minus("benefitsInKind")
                .maybe_plus("untaxedAdditions")
                .equals("netPay")
                .tolerance(step, 0.0)
                .code("net-pay")
                .hint("read the three again, and fill in any tax, expense or benefit printed apart")
                .warning(),
        )
        .rule(
            at_most(
                &["netPay", "incomeTax", "socialContributions"],
                "grossPay",
                &["untaxedAdditions"],
            )
            .hint("read them again, and fill in any expenses that are paid on top")
            .warning(),
        )
        .rule(within_the_year("grossPay"))
        .rule(within_the_year("incomeTax"))
        .rule(within_the_year("netPay"))
        .rule(date_order("periodStart", "periodEnd"));
    if !facts.local_fields.iter().any(|it| it.name == "netBeforeIncomeTax") {
        return payslip;
    }
    payslip.rule(
        sum_of("netBeforeIncomeTax")
            .minus("incomeTax")
            .maybe_minus("otherDeductions")
            .equals("netPay")
            .tolerance(step, 0.0)
            .code("net-pay")
            .hint("net pay is the sum after income tax, though the one before it is printed larger")
            .warning(),
    )
}

fn within_the_year(sum: &str) -> FieldRule {
    at_most(&[sum], &format!("{sum}YearToDate"), &[])
        .hint("the two columns may be exchanged; only a refund puts the year's sum lower")
        .warning()
}

fn employer(facts: &Facts) -> Field {
    object("Who pays the wage, usually in the heading; not the payroll bureau")
        .required("name", organisation("The employer's name with its legal form"))
        .optional("companyNumber", company::company_number(facts, "the employer"))
        .optional("address", address("The employer's postal address on one line"))
}

fn employee(facts: &Facts) -> Field {
    let printed = facts.languages;
    let employee = object("Who is paid")
        .required("fullName", full_name("The employee's given names and surname, without a title"))
        .optional(
            "personalId",
            facts.payroll_number.field("The employee's national number, unless it is masked"),
        )
        .optional(
            "employeeNumber",
            code("The employer's own number for the employee").labels(printed.employee_number()),
        )
        .optional("address", address("The employee's home address on one line"))
        .optional(
            "dateOfBirth",
            date("The day the employee was born, only if printed").labels(printed.birth_date()),
        )
        .optional("jobTitle", text("The post or grade that the employee holds, as printed"))
        .optional("startDate", date("The day the employment began"))
        .rule(date_order("dateOfBirth", "startDate"));
    if !payroll_number_encodes_birth_date(facts) {
        return employee;
    }
    employee.rule(encodes("personalId").birth_date("dateOfBirth").warning())
}

fn payroll_number_encodes_birth_date(facts: &Facts) -> bool {
    let is_birth_date =
        |fact: &Encoded| matches!(fact, Encoded::BirthDate | Encoded::UsuallyBirthDate);
    facts.identity.as_ref().is_some_and(|identity| {
        identity.personal_number.schemes == facts.payroll_number.schemes
            && identity.encodes.iter().any(is_birth_date)
    })
}

fn earning(facts: &Facts) -> Field {
    object("One kind of pay")
        .required("description", text("The name of the line, without its code"))
        .optional("quantity", number("The hours or days that it pays, as a decimal number"))
        .optional(
            "rate",
            unit_price(
                "The pay for one such hour or day; leave it out if the line pays a multiple or a \
                 percentage of it",
            ),
        )
        .required(
            "amount",
            amount("The sum for this period, negative for unpaid absence or a correction")
                .labels(facts.languages.line_amount()),
        )
        // Hours are rounded as well as the rate, and a salary is often printed as its own rate.
        .rule(
            product_of("quantity")
                .times("rate")
                .maybe_per("quantity")
                .equals("amount")
                .tolerance(50.0 * facts.rounding_step, facts.rounding_step / 2.0)
                .code("line-amount")
                .hint("read the line again; it may pay a premium, or count hours and minutes")
                .warning(),
        )
}

fn deduction(facts: &Facts) -> Field {
    object("One tax, contribution or other deduction")
        .required("description", text("The name of the line, without its code"))
        .required(
            "amount",
            amount("The sum taken off in this period: positive, and negative only for a refund")
                .labels(facts.languages.line_amount()),
        )
}
