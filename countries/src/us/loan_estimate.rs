use docschema_spec::build::*;

use super::loan_disclosure::{cost_sections, loan_features};
use super::real_estate::{interest_rate, loan_number, loan_term, one_name, property_address};
use super::sources::*;

pub fn loan_estimate() -> Document {
    let form = super::paper("doc-loan-estimate", "Loan Estimate")
        .about(
            "The three-page federal form on which a lender estimates the terms and closing \
             costs of a mortgage loan, soon after the application. The five-page Closing \
             Disclosure has the final figures",
        )
        .compared(
            "The CFPB's sample form H-24(B), whose pages 2 and 3 lie beside it",
            CFPB,
            "src/static/img/loan-estimate-H24B-1.png",
        )
        .required(
            "dateIssued",
            date("Day on which the form was sent, top left of page 1").label("Date Issued"),
        )
        .required(
            "applicants",
            list_of(one_name("one applicant"))
                .about("Everyone who applies, one element each")
                .label("Applicants"),
        )
        .optional("propertyAddress", property_address())
        .optional(
            "salePrice",
            amount("Contract price on page 1; a refinance has none").label("Sale Price"),
        )
        .optional(
            "propertyValue",
            amount("The valuation that a refinance prints in place of a price")
                .label("Prop. Value"),
        )
        .optional(
            "lender",
            organisation("The creditor, at the head of page 1 and on page 3").label("Lender"),
        )
        .optional(
            "lenderNmlsId",
            code("The creditor's own license number on page 3; not the loan officer's"),
        )
        .optional("loanOfficer", full_name("The lender's contact on page 3").label("Loan Officer"))
        .optional(
            "mortgageBroker",
            organisation("The firm that arranges the loan, on page 3").label("Mortgage Broker"),
        )
        .optional("loanNumber", loan_number().label("Loan ID #"))
        .required("loanAmount", amount("The principal under Loan Terms").label("Loan Amount"))
        .optional("loanTerm", loan_term())
        .optional("interestRate", interest_rate())
        .optional(
            "isRateLocked",
            boolean("The box that is marked, top right of page 1").label("Rate Lock"),
        )
        .optional(
            "rateLockExpiry",
            date("Day until which the rate is held; not that on which the other costs expire"),
        )
        .optional(
            "annualPercentageRate",
            percentage("Cost of the loan as a yearly rate, on page 3, in parts of a hundred")
                .label("Annual Percentage Rate (APR)"),
        )
        .optional(
            "totalInterestPercentage",
            percentage("All interest over the term, as a share of the loan, on page 3")
                .label("Total Interest Percentage (TIP)"),
        )
        .optional(
            "monthlyPayment",
            amount("Principal and interest under Loan Terms, without escrow or mortgage insurance")
                .label("Monthly Principal & Interest"),
        )
        .optional(
            "totalMonthlyPayment",
            amount("The first column's total under Projected Payments, with escrow and insurance")
                .label("Estimated Total Monthly Payment"),
        );
    let form = cost_sections(
        loan_features(form),
        ["Services You Cannot Shop For", "Services You Can Shop For"],
    )
    .optional(
        "totalLoanCosts",
        amount("Total of sections A to C on page 2").label("D. TOTAL LOAN COSTS"),
    )
    .optional(
        "totalOtherCosts",
        amount("Total of sections E to H on page 2").label("I. TOTAL OTHER COSTS"),
    )
    .optional(
        "lenderCredits",
        amount("The lender's credit in section J, as a positive sum").label("Lender Credits"),
    )
    .required(
        "totalClosingCosts",
        amount("Total of section J, which page 1 repeats under Costs at Closing")
            .labels(["J. TOTAL CLOSING COSTS", "Estimated Closing Costs"]),
    )
    .rule(
        sum_of("totalLoanCosts")
            .plus("totalOtherCosts")
            .maybe_minus("lenderCredits")
            .equals("totalClosingCosts")
            .code("total-sum"),
    )
    .rule(date_order("dateIssued", "rateLockExpiry").warning());
    cash_to_close(form)
}

fn cash_to_close(form: Document) -> Document {
    form.optional(
        "closingCostsFinanced",
        amount("Costs that the loan pays, as a positive sum").label("Closing Costs Financed"),
    )
    .optional(
        "downPayment",
        amount("The borrower's own part of the price").label("Down Payment/Funds from Borrower"),
    )
    .optional(
        "deposit",
        amount("Earnest money that was already paid, as a positive sum").label("Deposit"),
    )
    .optional(
        "fundsForBorrower",
        amount("What the loan leaves over, as a positive sum").label("Funds for Borrower"),
    )
    .optional(
        "sellerCredits",
        amount("What the seller pays toward the costs, as a positive sum").label("Seller Credits"),
    )
    .optional(
        "adjustments",
        amount("All other items of the table, with the printed sign")
            .label("Adjustments and Other Credits"),
    )
    .optional(
        "cashToClose",
        amount("What the borrower brings to closing; negative if it is paid to the borrower")
            .label("Estimated Cash to Close"),
    )
    // The shorter table of a refinance has none of these rows, and so skips the rule.
    .rule(
        sum_of("totalClosingCosts")
            .plus("downPayment")
            .maybe_minus("closingCostsFinanced")
            .maybe_minus("deposit")
            .maybe_minus("fundsForBorrower")
            .maybe_minus("sellerCredits")
            .maybe_plus("adjustments")
            .maybe_minus("adjustments")
            .equals("cashToClose")
            .code("payable-sum")
            .tolerance(1.0, 0.0)
            .warning(),
    )
}
