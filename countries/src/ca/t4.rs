use docschema_spec::build::*;

use super::slips::{
    dental_benefits, money_box, other_information, payer, sin_in, slip, tax_deducted,
};

const FORM: &str = "https://github.com/Humi-HR/cra-documents/blob/1d4ab44bcf0b8c8930185f92374dc8dde00b6716/pdf_files/t4-23b.pdf";

pub fn t4() -> Document {
    let employee = object("Who was paid")
        .required(
            "lastName",
            family_name("The surname, printed first and in capitals")
                .labels(["Last name", "Nom de famille"]),
        )
        .optional(
            "firstName",
            given_name("The name after the surname, without the initial")
                .labels(["First name", "Prénom"]),
        )
        .optional("initial", text("The letter of a middle name"))
        .optional("sin", sin_in("12"))
        .optional("address", address("The employee's postal address on one line"));
    let exempt = |plan: &str| boolean(format!("Box 28: true only if the box for {plan} is marked"));
    slip("doc-t4", "T4 Slip", "Statement of Remuneration Paid")
        .about(
            "An employer's yearly statement of one employee's pay and deductions in one province. \
             A sheet often prints it twice: read it once, and leave out empty boxes",
        )
        .checked_against("The slip for 2023, in a copy", FORM)
        .required("employer", payer(["Employer's name", "Nom de l'employeur"]))
        .required("employee", employee)
        .optional(
            "province",
            code("Box 10: the two letters of where the employee worked")
                .pattern("^[A-Z]{2}$")
                .labels(["Province of employment", "Province d'emploi"]),
        )
        .optional(
            "employmentIncome",
            money_box(
                "14",
                "all pay and taxable benefits",
                ["Employment income", "Revenus d'emploi"],
            ),
        )
        .optional(
            "cppContributions",
            money_box(
                "16",
                "paid to the Canada Pension Plan",
                ["Employee's CPP contributions", "Cotisations de l'employé au RPC"],
            ),
        )
        .optional(
            "secondCppContributions",
            money_box(
                "16A",
                "paid to that plan on earnings above its first ceiling",
                [
                    "Employee's second CPP contributions",
                    "Deuxièmes cotisations de l'employé au RPC",
                ],
            ),
        )
        .optional(
            "qppContributions",
            money_box(
                "17",
                "paid to the Quebec Pension Plan",
                ["Employee's QPP contributions", "Cotisations de l'employé au RRQ"],
            ),
        )
        .optional(
            "secondQppContributions",
            money_box(
                "17A",
                "paid to Quebec's plan on earnings above its first ceiling",
                [
                    "Employee's second QPP contributions",
                    "Deuxièmes cotisations de l'employé au RRQ",
                ],
            ),
        )
        .optional(
            "eiPremiums",
            money_box(
                "18",
                "paid for employment insurance",
                ["Employee's EI premiums", "Cotisations de l'employé à l'AE"],
            ),
        )
        .optional(
            "rppContributions",
            money_box(
                "20",
                "paid to a registered pension plan",
                ["RPP contributions", "Cotisations à un RPA"],
            ),
        )
        .optional("incomeTaxDeducted", tax_deducted("22"))
        .optional(
            "eiInsurableEarnings",
            money_box(
                "24",
                "the pay that box 18 is worked out on",
                ["EI insurable earnings", "Gains assurables d'AE"],
            ),
        )
        .optional(
            "pensionableEarnings",
            money_box(
                "26",
                "the pay that boxes 16 and 17 are worked out on",
                ["CPP/QPP pensionable earnings", "Gains ouvrant droit à pension"],
            ),
        )
        .optional("isExemptFromPensionPlan", exempt("CPP/QPP"))
        .optional("isExemptFromEi", exempt("EI"))
        .optional("isExemptFromPpip", exempt("PPIP"))
        .optional(
            "employmentCode",
            code("Box 29: two digits for a special kind of work")
                .labels(["Employment code", "Code d'emploi"]),
        )
        .optional(
            "unionDues",
            money_box(
                "44",
                "kept back for a trade union",
                ["Union dues", "Cotisations syndicales"],
            ),
        )
        .optional("dentalBenefits", dental_benefits("45").label("Employer-offered dental benefits"))
        .optional(
            "charitableDonations",
            money_box(
                "46",
                "gifts made through the payroll",
                ["Charitable donations", "Dons de bienfaisance"],
            ),
        )
        .optional(
            "planNumber",
            code("Box 50: the seven digits of the pension or profit-sharing plan")
                .label("RPP or DPSP registration number"),
        )
        .optional(
            "pensionAdjustment",
            money_box(
                "52",
                "the value of the pension earned in the year",
                ["Pension adjustment", "Facteur d'équivalence"],
            ),
        )
        .optional(
            "ppipPremiums",
            money_box(
                "55",
                "paid for Quebec's parental insurance",
                ["Employee's PPIP premiums", "Cotisations de l'employé au RPAP"],
            ),
        )
        .optional(
            "ppipInsurableEarnings",
            money_box(
                "56",
                "the pay that box 55 is worked out on",
                ["PPIP insurable earnings", "Gains assurables du RPAP"],
            ),
        )
        .optional("otherInformation", other_information())
}
