use docschema_spec::build::*;

use super::sources::Compared;
use super::tax_boxes::*;

pub fn form_1098_e() -> Document {
    yearly_statement("doc-1098-e", "Form 1098-E")
        .local_name("Student Loan Interest Statement")
        .about(
            "A lender's or servicer's yearly statement of the interest that one borrower \
             paid on student loans. The form calls the lender the recipient. Tuition is on \
             Form 1098-T",
        )
        .compared_with_azure_fields("us-tax/1098/1098-e")
        .compared_with_azure_specimen("tax/TAX-1098-E.png")
        .required(
            "lender",
            issuer("lender", "RECIPIENT'S")
                .about("Who received the interest and issued the form, top left"),
        )
        .required(
            "borrower",
            addressee("borrower", "BORROWER'S").about("Who paid the interest, below the lender"),
        )
        .optional("accountNumber", account_number("lender", "borrower"))
        .required(
            "studentLoanInterest",
            money_box(
                "1",
                "Student loan interest received by lender",
                "the year's interest on all the loans",
            ),
        )
        .optional(
            "excludesOriginationFees",
            boolean(
                "True only if box 2 is marked, because box 1 lacks the fees and capitalized \
                 interest of loans made before September 2004",
            ),
        )
}
