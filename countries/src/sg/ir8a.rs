use docschema_spec::build::*;

use super::{FACTS, NRIC, year_of_assessment};

pub fn ir8a() -> Document {
    let employer = object("Who paid")
        .required(
            "name",
            organisation("The employer's name with its legal form").label("Name of Employer"),
        )
        .optional(
            "taxNumber",
            code("The employer's UEN or other tax reference")
                .label("Employer's Tax Ref. No. / UEN"),
        );
    let employee = object("Who was paid")
        .required(
            "fullName",
            full_name("The whole name, as on the NRIC or pass").label("Full Name of Employee"),
        )
        .optional(
            "personalId",
            NRIC.field("The employee's tax reference, only if it is of this kind"),
        )
        .optional("dateOfBirth", date("The day the employee was born").label("Date of Birth"))
        .optional("jobTitle", text("The post that the employee holds").label("Designation"))
        .optional(
            "startDate",
            date("The day the employment began, if it is filled in").label("Date of Commencement"),
        )
        .optional(
            "endDate",
            date("The day the employment ended, if it is filled in").label("Date of Cessation"),
        )
        .rule(date_order("dateOfBirth", "startDate"));
    document("doc-ir8a", "Form IR8A")
        .country(FACTS.code)
        .local_name("Return of Employee's Remuneration")
        .about(
            "An employer's statement of one employee's pay for a calendar year, for the tax \
             return. It shows no tax, since none is kept back from pay",
        )
        .required("yearOfAssessment", year_of_assessment())
        .required("employer", employer)
        .required("employee", employee)
        .optional(
            "grossSalary",
            amount("Item a: salary, fees, leave pay, wages and overtime").label("Gross Salary"),
        )
        .optional("bonus", amount("Item b: contractual and other bonuses").label("Bonus"))
        .optional(
            "directorsFees",
            amount("Item c: fees approved at a general meeting").label("Director's fees"),
        )
        .optional(
            "allowances",
            amount("Within item d: transport, entertainment and other allowances together")
                .label("Allowances"),
        )
        .optional(
            "commission",
            amount("Within item d: gross commission for the year").label("Gross Commission"),
        )
        .optional("shareGains", amount("Within item d: gains from share options and awards"))
        .optional(
            "benefitsInKind",
            amount("Within item d: the value from Appendix 8A").label("Value of Benefits-in-kind"),
        )
        .optional("otherIncome", amount("The printed total of item d"))
        .optional(
            "employeeCpf",
            amount("The employee's compulsory contribution to the provident fund"),
        )
        .optional(
            "donations",
            amount("Gifts to approved bodies that were kept back from pay").label("Donations"),
        )
        .optional(
            "lifeInsurance",
            amount("Premiums that were kept back from pay").label("Life Insurance premiums"),
        )
        .optional("issueDate", date("The day of the employer's declaration"))
}
