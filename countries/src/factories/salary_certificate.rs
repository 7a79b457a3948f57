use docschema_spec::build::*;

use super::{Paper, company, holder};
use crate::facts::Facts;

pub fn salary_certificate(facts: &Facts) -> Document {
    let printed = facts.languages;
    let employer = object("Who certifies the salary, from the letterhead or the stamp")
        .required("name", organisation("The employer's name with its legal form"))
        .optional("companyNumber", company::company_number(facts, "the employer"));
    let employee = object("Whose salary it is")
        .required("fullName", full_name("The employee's whole name, without a title"))
        .optional("personalId", facts.payroll_number.field("The employee's national number"))
        .optional(
            "passportNumber",
            code("The passport that the letter identifies the employee by")
                .labels(printed.passport_number()),
        )
        .optional("nationality", holder::nationality(facts))
        .optional(
            "employeeNumber",
            code("The employer's own number for the employee").labels(printed.employee_number()),
        )
        .optional(
            "jobTitle",
            text("The post that the employee holds, as printed").labels([
                "Designation",
                "Position",
                "المسمى الوظيفي",
            ]),
        )
        .optional(
            "startDate",
            date("The day the employment began").labels(["Date of joining", "تاريخ التعيين"]),
        );
    let part = object("One part of the salary")
        .required("description", text("Its name, such as basic pay, housing or transport"))
        .required("amount", amount("The sum for one month"));
    Paper::SalaryCertificate
        .start("Salary Certificate", facts, &[])
        .about(
            "An employer's letter to a bank, landlord or embassy that states someone's post and \
             monthly salary. Unlike a payslip it records no payment",
        )
        .required("employer", employer.labels(printed.employer()))
        .required("employee", employee.labels(printed.employee()))
        .optional(
            "addressee",
            organisation("Who the letter is for; leave it out if it is to whom it may concern"),
        )
        .optional("issueDate", date("The day the letter was written").labels(printed.date()))
        .optional(
            "earnings",
            list_of(part)
                .about("Basic pay and each allowance, where the letter lists them; no total"),
        )
        .required(
            "grossPay",
            amount("The whole salary for one month, allowances included")
                .labels(printed.gross_pay())
                .labels(["Total salary", "Gross salary"]),
        )
        .optional("currency", currency("Three-letter code of the currency that the salary is in"))
        .optional(
            "iban",
            identifier("iban", "The account that the salary goes to, without spaces").label("IBAN"),
        )
        .rule(
            sum_of("earnings.amount")
                .equals("grossPay")
                .code("lines-sum")
                .hint("look for an allowance that is left out, or that is paid by the year")
                .warning(),
        )
        .rule(date_order("employee.startDate", "issueDate").warning())
}
