use docschema_spec::build::*;

use super::sources::*;
use super::tax_boxes::{captioned, check_box, money_box, occupation_codes, state, tax_year};
use super::taxpayer::last_four;

pub fn w2() -> Document {
    super::paper("doc-w2", "Form W-2")
        .local_name("Wage and Tax Statement")
        .about(
            "An employer's yearly statement of one employee's wages and withheld taxes. A sheet \
             often repeats it as copies B, C and 2: read it once, and leave out empty boxes. It is \
             neither a pay stub nor the correction, Form W-2c",
        )
        .compared_with_direct_file("IRSW2")
        .compared_with_azure_fields("us-tax/w2")
        .compared_with_azure_specimen("tax/w2-single.png")
        .required("taxYear", tax_year())
        .required("employee", employee())
        .required("employer", employer())
        .optional(
            "controlNumber",
            code("Box d: the payroll system's own number for this form").label("Control number"),
        )
        .optional(
            "wages",
            money_box("1", "Wages, tips, other compensation", "pay subject to federal income tax")
                .label("Wages, tips, other comp."),
        )
        .optional(
            "federalIncomeTaxWithheld",
            money_box("2", "Federal income tax withheld", "income tax kept back for the IRS"),
        )
        .optional(
            "socialSecurityWages",
            money_box("3", "Social security wages", "pay subject to that tax, without tips"),
        )
        .optional(
            "socialSecurityTaxWithheld",
            money_box("4", "Social security tax withheld", "the employee's tax on boxes 3 and 7"),
        )
        .optional(
            "medicareWages",
            money_box("5", "Medicare wages and tips", "pay subject to Medicare tax, with no cap"),
        )
        .optional(
            "medicareTaxWithheld",
            money_box("6", "Medicare tax withheld", "the employee's tax on box 5"),
        )
        .optional(
            "socialSecurityTips",
            money_box("7", "Social security tips", "tips that the employee reported"),
        )
        .optional(
            "allocatedTips",
            money_box("8", "Allocated tips", "tips that the employer assigned, outside box 1"),
        )
        .optional(
            "dependentCareBenefits",
            money_box("10", "Dependent care benefits", "care of dependents that the employer paid"),
        )
        .optional(
            "nonqualifiedPlans",
            money_box("11", "Nonqualified plans", "sums from a nonqualified deferred pay plan"),
        )
        .optional(
            "codedAmounts",
            list_of(coded_amount()).about("Boxes 12a to 12d, one element for each that is filled"),
        )
        .optional(
            "isStatutoryEmployee",
            check_box("Statutory employee", "the worker is an employee by statute, in box 13"),
        )
        .optional(
            "hasRetirementPlan",
            check_box("Retirement plan", "the employee took part in a plan, in box 13"),
        )
        .optional(
            "hasThirdPartySickPay",
            check_box("Third-party sick pay", "an insurer or agent paid sick pay, in box 13"),
        )
        .optional(
            "otherAmounts",
            list_of(other_amount()).about("Box 14, or 14a from 2026: one element for each entry"),
        )
        .optional("tippedOccupationCodes", occupation_codes("14b"))
        .optional(
            "states",
            list_of(state_row()).about("Boxes 15 to 17, one element for each filled row"),
        )
        .optional(
            "localities",
            list_of(local_row()).about("Boxes 18 to 20, one element for each filled row"),
        )
}

fn employee() -> Field {
    object("Who was paid, in boxes a, e and f")
        .required("firstName", us::first_name("the employee").label("Employee's first name"))
        .optional("middleName", given_name("The initial or name after the first name in box e"))
        .required("lastName", us::last_name("the employee"))
        .optional("ssn", us::ssn("the employee").label("Employee's social security number"))
        .optional(
            "ssnLastFour",
            last_four("the number in box a").label("Employee's social security number"),
        )
        .optional("address", us::address("the employee").label("Employee's address and ZIP code"))
}

fn employer() -> Field {
    object("Who paid the wages, in boxes b and c")
        .required(
            "name",
            organisation("The first line of box c; not the payroll service that printed the form")
                .label("Employer's name, address, and ZIP code"),
        )
        .required("ein", us::ein("the employer"))
        .optional("address", us::address("the employer"))
}

fn coded_amount() -> Field {
    object("One entry of box 12")
        .required(
            "code",
            code("The one or two capital letters left of the sum; not the letter of the box")
                .pattern("^[A-Z]{1,2}$"),
        )
        .required("amount", amount("The sum to the right of the code"))
}

fn other_amount() -> Field {
    object("One entry of box 14")
        .required("description", text("The employer's own caption for the entry, as printed"))
        .optional("amount", amount("The sum beside that caption"))
}

fn state_row() -> Field {
    let employer_number = code("Box 15: the employer's number with the state; not the EIN");
    object("One state's row")
        .optional("state", captioned(state("15"), "15", "State"))
        .optional("employerStateNumber", employer_number.label("Employer's state ID number"))
        .optional("wages", money_box("16", "State wages, tips, etc.", "pay that this state taxes"))
        .optional(
            "taxWithheld",
            money_box("17", "State income tax", "tax kept back for this state"),
        )
}

fn local_row() -> Field {
    let locality = text("Box 20: the city, county or district, abbreviated as it is printed");
    object("One locality's row")
        .optional("wages", money_box("18", "Local wages, tips, etc.", "pay that this place taxes"))
        .optional(
            "taxWithheld",
            money_box("19", "Local income tax", "tax kept back for this place"),
        )
        .optional("locality", captioned(locality, "20", "Locality name"))
}
