use docschema_spec::build::*;

use super::{FACTS, MY_NUMBER};

pub fn withholding_slip() -> Document {
    let employee = object("Who was paid, at the top")
        .required(
            "fullName",
            full_name("The whole name, surname first; not its reading in katakana").label("氏名"),
        )
        .optional("address", address("The employee's home on one line").label("住所又は居所"))
        .optional(
            "employeeNumber",
            code("The employer's own number for the employee").label("受給者番号"),
        )
        .optional(
            "personalId",
            MY_NUMBER.field("The employee's number, only on the tax office's copy"),
        )
        .optional(
            "dateOfBirth",
            date("The day the employee was born, from the boxes for the era and the date")
                .label("受給者生年月日"),
        );
    let employer = object("Who paid, at the foot")
        .required(
            "name",
            organisation("The employer's name with its legal form").label("氏名又は名称"),
        )
        .optional("companyNumber", FACTS.company_number.field("The employer's number"))
        .optional(
            "address",
            address("The employer's seat on one line").label("住所（居所）又は所在地"),
        );
    let yen = |meaning: &str, caption: &str| amount(meaning).min(0).label(caption);
    super::paper("doc-withholding-slip", "Withholding Tax Slip", "給与所得の源泉徴収票")
        .about(
            "An employer's yearly statement of one employee's pay and income tax (gensen \
             choshuhyo), the usual proof of income. Where a box has two figures, take the lower \
             one on the page",
        )
        .required(
            "taxYear",
            integer("The Western year reported on; 令和6年分 is 2024").range(1989, 2100),
        )
        .required("employee", employee)
        .required("employer", employer)
        .optional("kindOfPay", text("What was paid, such as 給与・賞与").label("種別"))
        .required("grossPay", yen("All taxable pay and bonuses for the year", "支払金額"))
        .optional(
            "employmentIncome",
            yen(
                "That pay less the deduction for employment; blank with no year-end adjustment",
                "給与所得控除後の金額",
            ),
        )
        .optional(
            "totalDeductions",
            yen("All the personal deductions from income", "所得控除の額の合計額"),
        )
        .optional("taxWithheld", yen("The income tax kept back for the year", "源泉徴収税額"))
        .optional(
            "spouseDeduction",
            yen("The deduction for a husband or wife", "配偶者（特別）控除の額"),
        )
        .optional(
            "socialInsurance",
            yen("Health, pension and employment premiums paid", "社会保険料等の金額"),
        )
        .optional(
            "lifeInsuranceDeduction",
            yen("The deduction for life premiums", "生命保険料の控除額"),
        )
        .optional(
            "earthquakeInsuranceDeduction",
            yen("The deduction for earthquake premiums", "地震保険料の控除額"),
        )
        .optional(
            "housingLoanCredit",
            yen("The tax credit for a home loan", "住宅借入金等特別控除の額"),
        )
        .optional(
            "remarks",
            text("The notes in the wide box, such as pay from an earlier employer").label("摘要"),
        )
}
