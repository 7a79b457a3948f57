use docschema_spec::build::*;

use super::real_estate::{loan_number, loan_term, property_address};
use super::sources::Compared;
use super::taxpayer::last_four;

pub fn mortgage_application() -> Document {
    super::paper("doc-mortgage-application", "Mortgage Application (1003)")
        .about(
            "The Uniform Residential Loan Application, Fannie Mae Form 1003 or Freddie Mac Form \
             65, on which borrowers state their income, assets and debts. It is not an approval",
        )
        .reference(
            "specification",
            "Fannie Mae's page for Form 1003",
            "https://singlefamily.fanniemae.com/originating-underwriting/\
             uniform-residential-loan-application",
        )
        .compared_with_azure_fields("us-mortgage/1003")
        .optional("loanNumber", loan_number().label("Lender Loan No./Universal Loan Identifier"))
        .optional(
            "agencyCaseNumber",
            code("The FHA's, VA's or USDA's number, top right").label("Agency Case No."),
        )
        .required(
            "borrower",
            applicant("the borrower").about("The applicant in section 1").label("Borrower"),
        )
        .optional(
            "coBorrower",
            applicant("the co-borrower")
                .about("The second applicant, who has pages or a column of their own")
                .labels(["Additional Borrower", "Co-Borrower"]),
        )
        .optional(
            "propertyAddress",
            property_address().hint("it is in section 4a; leave it out if it is to be determined"),
        )
        .optional(
            "propertyValue",
            amount("What the property is said to be worth, in section 4a").label("Property Value"),
        )
        .optional(
            "unitCount",
            integer("How many dwellings the property has, in section 4a").label("Number of Units"),
        )
        .optional(
            "occupancy",
            choice(
                "The use of the property that is marked in section 4a",
                [
                    "primary residence",
                    "second home",
                    "investment property",
                    "FHA secondary residence",
                ],
            )
            .label("Occupancy"),
        )
        .required("loanAmount", amount("The sum applied for, in section 4a").label("Loan Amount"))
        .optional(
            "loanType",
            choice(
                "The program marked on the lender's pages, which a borrower's copy may lack",
                ["conventional", "FHA", "VA", "USDA"],
            )
            .label("Mortgage Type Applied For"),
        )
        .optional(
            "loanPurpose",
            choice(
                "What the loan is for, as marked in section 4a",
                ["purchase", "refinance", "construction", "other"],
            )
            .label("Loan Purpose"),
        )
        .optional("loanTerm", loan_term())
        .optional(
            "totalAssets",
            amount("The printed total of the borrowers' assets; never added up by you")
                .label("Total Assets"),
        )
        .optional(
            "totalLiabilities",
            amount("The printed total of unpaid balances; not of monthly payments")
                .label("Total Liabilities"),
        )
        .optional("applicationDate", date("Day beside the borrower's signature in section 6"))
        .rule(date_order("borrower.dateOfBirth", "applicationDate"))
}

fn applicant(whose: &str) -> Field {
    object("")
        .required("firstName", us::first_name(whose))
        .required("lastName", us::last_name(whose))
        .optional("ssn", us::ssn(whose))
        .optional("ssnLastFour", last_four(&format!("the Social Security number of {whose}")))
        .optional(
            "dateOfBirth",
            date(format!("Day on which {whose} was born")).label("Date of Birth"),
        )
        .optional(
            "citizenship",
            choice(
                "The status marked in section 1a",
                ["U.S. citizen", "permanent resident alien", "non-permanent resident alien"],
            )
            .label("Citizenship"),
        )
        .optional(
            "maritalStatus",
            choice("The circle marked in section 1a", ["married", "separated", "unmarried"])
                .label("Marital Status"),
        )
        .optional(
            "dependentCount",
            integer("How many depend on this applicant and on no other").label("Dependents"),
        )
        .optional(
            "phone",
            phone("The cell number, or else the first one given")
                .labels(["Cell Phone", "Home Phone"]),
        )
        .optional("email", email("The address under Contact Information").label("Email"))
        .optional("currentAddress", us::address(whose).label("Current Address"))
        .optional(
            "housing",
            choice(
                "What is marked for the current address",
                ["no primary housing expense", "own", "rent"],
            )
            .label("Housing"),
        )
        .optional(
            "monthlyRent",
            amount("What is paid for the current address; not for a former one"),
        )
        .optional(
            "employer",
            organisation(format!(
                "Where {whose} works now, in section 1b; not an earlier employer"
            ))
            .label("Employer or Business Name"),
        )
        .optional(
            "jobTitle",
            text(format!("The post that {whose} holds now")).label("Position or Title"),
        )
        .optional("employerAddress", us::address("the present employer"))
        .optional(
            "employmentStartDate",
            date("First day with the present employer").label("Start Date"),
        )
        .optional(
            "yearsEmployed",
            number("Years with the present employer, if printed; not years in the line of work"),
        )
        .optional(
            "monthlyIncome",
            amount(format!("Total that {whose} earns in a month before tax, with any overtime"))
                .label("Gross Monthly Income"),
        )
}
