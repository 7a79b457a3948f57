use docschema_spec::build::*;

use super::real_estate::loan_number;
use super::sources::*;
use super::taxpayer::last_four;

pub fn employment_verification() -> Document {
    super::paper("doc-employment-verification", "Verification of Employment (VOE)")
        .about(
            "An employer's or a verification service's answer to a lender or landlord on one \
             person's job and pay: Fannie Mae Form 1005, a report or a letter. Of a report on \
             several employers, read the first. It is not a pay stub",
        )
        .compared(
            "Sample reports of four services in Sensible's library",
            SENSIBLE,
            "Financial Services/Verifications of Employment/refdocs",
        )
        .compared_with_azure_fields("us-mortgage/1005")
        .required("employee", employee())
        .required("employer", employer())
        .optional(
            "requester",
            organisation("The lender or other party that asked").labels(["Requester", "Lender"]),
        )
        .optional("loanNumber", loan_number().labels(["Loan Number", "Loan ID"]))
        .optional(
            "referenceNumber",
            code("The service's own number for this report")
                .labels(["Reference Number", "Order Id"]),
        )
        .optional(
            "verificationDate",
            date("Day on which the answer was given or signed")
                .labels(["Verified On", "Verification Date"]),
        )
        .optional(
            "asOfDate",
            date("Day of the payroll data on which the answer rests").label("Current As Of"),
        )
        .optional(
            "status",
            choice(
                "Whether the person still works there",
                ["active", "on leave", "no longer employed"],
            )
            .label("Employment Status"),
        )
        .optional(
            "jobTitle",
            text("The post held now, or last").labels(["Job Title", "Present Position"]),
        )
        .optional(
            "originalHireDate",
            date("First day ever with this employer, where it is printed apart")
                .label("Original Hire Date"),
        )
        .optional(
            "startDate",
            date("First day of the latest spell of work").labels([
                "Most Recent Start Date",
                "Start Date",
                "Date of Employment",
            ]),
        )
        .optional(
            "endDate",
            date("Last day of work, for someone who has left")
                .labels(["Employment End Date", "Date Terminated"]),
        )
        .optional(
            "payRate",
            unit_price("Base pay before tax, for one unit of payRatePeriod")
                .labels(["Rate of Pay", "Current Gross Base Pay"]),
        )
        .optional(
            "payRatePeriod",
            choice(
                "What the rate is quoted for; not how often wages are paid",
                ["hourly", "daily", "weekly", "biweekly", "semimonthly", "monthly", "annual"],
            ),
        )
        .optional(
            "hoursPerWeek",
            number("The weekly average; leave out one that is for a pay period"),
        )
        .optional(
            "continuedEmployment",
            text("The employer's answer on whether the job will last, as written")
                .label("Probability of Continued Employment"),
        )
        .optional(
            "earnings",
            list_of(year()).about("Gross pay, one element for each year or part of a year"),
        )
        .optional("verifier", full_name("Who answered for the employer").label("Contact Name"))
        .rule(
            date_order("startDate", "endDate")
                .hint("only a rehire starts after an end date")
                .warning(),
        )
        .rule(date_order("originalHireDate", "startDate").warning())
}

fn employee() -> Field {
    object("Whose employment is verified")
        .required(
            "name",
            full_name("The worker or applicant, as printed").labels(["Employee Name", "Full Name"]),
        )
        .optional("ssn", us::ssn("the employee"))
        .optional(
            "ssnLastFour",
            last_four("the Social Security number of the employee").label("Last 4 of SSN"),
        )
        .optional("address", us::address("the employee"))
}

fn employer() -> Field {
    object("Where the person works or worked")
        .required(
            "name",
            organisation("The business that pays the wages; not the verification service")
                .labels(["Employer", "Company Name"]),
        )
        .optional("address", us::address("the employer").label("Employer Address"))
        .optional("phone", phone("The number of the business or of its contact"))
}

fn year() -> Field {
    // Without a breakdown, The Work Number prints zeros beside the total, which then stands alone.
    let parts = ["overtime", "commissions", "bonus", "otherPay", "total"]
        .into_iter()
        .fold(sum_of("basePay"), SumRule::maybe_plus);
    object("One row or column of the table of income")
        .optional("year", integer("The four digits that head it").range(1950, 2100))
        .optional("basePay", amount("Salary or regular wages").labels(["Base Pay", "Base Salary"]))
        .optional("overtime", amount("Pay for extra hours").label("Overtime"))
        .optional("commissions", amount("Pay that follows sales").label("Commissions"))
        .optional("bonus", amount("Awards on top of wages").label("Bonus"))
        .optional("otherPay", amount("Whatever fits no other column").label("Other Income"))
        .optional(
            "total",
            amount("All gross pay of that year, or of the year to date")
                .labels(["Total Pay", "Total"]),
        )
        .rule(parts.equals("total").code("total-sum").tolerance(1.0, 0.0).warning())
}
