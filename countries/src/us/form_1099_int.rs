use docschema_spec::build::*;

use super::sources::*;
use super::tax_boxes::*;

pub fn form_1099_int() -> Document {
    information_return("doc-1099-int", "Form 1099-INT")
        .local_name("Interest Income")
        .about(
            "A bank's or broker's yearly statement of interest paid to one recipient, often in the \
             payer's own layout or inside a consolidated statement. Leave out empty boxes. \
             Mortgage interest that a borrower paid is on Form 1098",
        )
        .compared_with_azure_fields("us-tax/1099/1099-int")
        .compared_with_azure_specimen("tax/TAX-1099-INT.png")
        .optional(
            "payerRoutingNumber",
            identifier("us.rtn", "The paying bank's nine-digit routing number, above box 1")
                .label("Payer's RTN"),
        )
        .optional(
            "interestIncome",
            money_box("1", "Interest income", "taxable interest, apart from that in box 3"),
        )
        .optional(
            "earlyWithdrawalPenalty",
            money_box("2", "Early withdrawal penalty", "forfeited by ending a time deposit early"),
        )
        .optional(
            "treasuryInterest",
            money_box(
                "3",
                "Interest on U.S. Savings Bonds and Treasury obligations",
                "interest on the federal government's debt",
            ),
        )
        .optional("federalIncomeTaxWithheld", backup_withholding())
        .optional(
            "investmentExpenses",
            money_box("5", "Investment expenses", "the recipient's share of a REMIC's costs"),
        )
        .optional(
            "foreignTaxPaid",
            money_box("6", "Foreign tax paid", "tax paid abroad on the interest, in dollars"),
        )
        .optional(
            "foreignCountry",
            captioned(
                text("Box 7: where the tax of box 6 was paid, as printed"),
                "7",
                "Foreign country or U.S. territory",
            ),
        )
        .optional(
            "taxExemptInterest",
            money_box("8", "Tax-exempt interest", "interest on state and municipal bonds"),
        )
        .optional(
            "privateActivityBondInterest",
            money_box(
                "9",
                "Specified private activity bond interest",
                "the part of box 8 that counts for the alternative minimum tax",
            ),
        )
        .optional(
            "marketDiscount",
            money_box("10", "Market discount", "discount that accrued on bonds bought below par"),
        )
        .optional(
            "bondPremium",
            money_box("11", "Bond premium", "amortized on taxable bonds other than Treasuries"),
        )
        .optional(
            "treasuryBondPremium",
            money_box(
                "12",
                "Bond premium on Treasury obligations",
                "amortized on the federal government's bonds",
            ),
        )
        .optional(
            "taxExemptBondPremium",
            money_box("13", "Bond premium on tax-exempt bond", "premium amortized on exempt bonds"),
        )
        .optional(
            "cusip",
            captioned(
                code(
                    "Box 14: the bond's nine-character number, or the word that stands for several",
                ),
                "14",
                "Tax-exempt and tax credit bond CUSIP no.",
            ),
        )
        .optional("hasFatcaFilingRequirement", fatca())
        .optional("states", state_withholding(["15", "16", "17"], "State tax withheld"))
}
