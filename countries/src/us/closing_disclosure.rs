use docschema_spec::build::*;

use super::loan_disclosure::{cost_sections, loan_features};
use super::real_estate::{interest_rate, loan_number, loan_term, one_name, property_address};
use super::sources::*;

pub fn closing_disclosure() -> Document {
    let form = super::paper("doc-closing-disclosure", "Closing Disclosure (CD)")
        .about(
            "The five-page federal form with the final terms and closing costs of a mortgage loan. \
             The three-page Loan Estimate looks alike, but comes earlier and is another paper",
        )
        .reference(
            "documentation",
            "The CFPB's guide to the Closing Disclosure",
            "https://www.consumerfinance.gov/owning-a-home/closing-disclosure/",
        )
        .compared(
            "The CFPB's sample form H-25(B), whose pages 2 and 3 lie beside it",
            CFPB,
            "src/static/img/closing-disclosure-H25B-1.png",
        )
        .compared_with_azure_fields("us-mortgage/closing-disclosure")
        .optional(
            "dateIssued",
            date("Day on which the form was delivered, top left of page 1").label("Date Issued"),
        )
        .required(
            "closingDate",
            date("Day on which the loan is signed, top left of page 1").label("Closing Date"),
        )
        .optional(
            "disbursementDate",
            date("Day on which the money is paid out").label("Disbursement Date"),
        )
        .optional(
            "settlementAgent",
            organisation("The title, escrow or law firm that runs the closing")
                .label("Settlement Agent"),
        )
        .optional(
            "fileNumber",
            code("The settlement agent's own number for the closing").label("File #"),
        )
        .required("propertyAddress", property_address())
        .optional("seller", party("seller").about("The first seller named").label("Seller"))
        .optional(
            "otherSellers",
            list_of(party("seller")).about("Every seller after the first, one element each"),
        )
        .optional("buyer", party("buyer").about("The first borrower named").label("Borrower"))
        .optional(
            "otherBuyers",
            list_of(party("buyer")).about("Every borrower after the first, one element each"),
        )
        .optional(
            "lender",
            organisation("The creditor under Transaction Information").label("Lender"),
        )
        .optional("loanNumber", loan_number().label("Loan ID #"))
        .optional(
            "mortgageInsuranceCaseNumber",
            code("The insurer's or agency's number for the loan, on page 1").label("MIC #"),
        )
        .optional(
            "salePrice",
            amount("Contract price on page 1; a refinance has none, so never give its valuation")
                .label("Sale Price"),
        )
        .optional("loanAmount", amount("The principal under Loan Terms").label("Loan Amount"))
        .optional("loanTerm", loan_term())
        .optional("interestRate", interest_rate())
        .optional(
            "annualPercentageRate",
            percentage("Cost of the loan as a yearly rate, on page 5, in parts of a hundred")
                .label("Annual Percentage Rate (APR)"),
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
        )
        .optional(
            "totalLoanCosts",
            amount("Borrower-paid total of sections A to C on page 2").label("D. TOTAL LOAN COSTS"),
        )
        .optional(
            "totalOtherCosts",
            amount("Borrower-paid total of sections E to H on page 2")
                .label("I. TOTAL OTHER COSTS"),
        )
        .optional(
            "lenderCredits",
            amount("The lender's credit on the last line of page 2, as a positive sum")
                .label("Lender Credits"),
        )
        .required(
            "totalClosingCosts",
            amount("Total of section J, which page 1 repeats under Costs at Closing")
                .labels(["J. TOTAL CLOSING COSTS", "Closing Costs"]),
        )
        .optional(
            "buyerClosingCosts",
            amount("Closing costs that the borrower pays at closing, in section K on page 3")
                .label("Closing Costs Paid at Closing (J)"),
        )
        .optional(
            "sellerClosingCosts",
            amount("Closing costs that the seller pays at closing, in section N on page 3")
                .label("Closing Costs Paid at Closing (J)"),
        )
        .optional(
            "dueFromBuyer",
            amount("Total of section K on page 3").label("Total Due from Borrower at Closing"),
        )
        .optional(
            "paidForBuyer",
            amount("Total of section L on page 3, as a positive sum")
                .label("Total Paid Already by or on Behalf of Borrower at Closing"),
        )
        .optional(
            "cashToClose",
            amount("What the borrower brings to closing; negative if it is paid to the borrower")
                .label("Cash to Close"),
        )
        .optional(
            "dueToSeller",
            amount("Total of section M on page 3").label("Total Due to Seller at Closing"),
        )
        .optional(
            "dueFromSeller",
            amount("Total of section N on page 3, as a positive sum")
                .label("Total Due from Seller at Closing"),
        )
        .optional(
            "sellerProceeds",
            amount("The cash at the foot of the seller's column; negative if the seller must pay"),
        )
        .optional(
            "prorations",
            summary("Taxes and dues split between the parties on page 3, with periods and sums"),
        )
        .rule(
            sum_of("totalLoanCosts")
                .plus("totalOtherCosts")
                .maybe_minus("lenderCredits")
                .equals("totalClosingCosts")
                .code("total-sum")
                .hint("read sections D, I and J again, and fill in any lender credits"),
        )
        .rule(
            sum_of("dueFromBuyer").minus("paidForBuyer").equals("cashToClose").code("payable-sum"),
        )
        .rule(
            sum_of("dueToSeller")
                .minus("dueFromSeller")
                .equals("sellerProceeds")
                .code("payable-sum"),
        )
        .rule(date_order("closingDate", "disbursementDate").warning());
    cost_sections(
        loan_features(form),
        ["Services Borrower Did Not Shop For", "Services Borrower Did Shop For"],
    )
}

fn party(role: &str) -> Field {
    let whose = format!("this {role}");
    object(format!("One {role}"))
        .required("name", one_name(&whose))
        .optional("address", us::address(&whose))
}
