use docschema_spec::build::*;

use super::sources::Compared;
use super::tax_boxes::*;

pub fn form_1099_div() -> Document {
    information_return("doc-1099-div", "Form 1099-DIV")
        .local_name("Dividends and Distributions")
        .about(
            "A company's, fund's or broker's yearly statement of dividends paid to one \
             recipient, often inside a consolidated statement. Box numbers are those in use \
             since 2022, so go by the captions on an older form. Leave out empty boxes",
        )
        .compared_with_azure_specimen("tax/TAX-1099-DIV.png")
        .optional(
            "ordinaryDividends",
            money_box(
                "1a",
                "Total ordinary dividends",
                "all taxable dividends, the qualified ones included",
            ),
        )
        .optional(
            "qualifiedDividends",
            money_box(
                "1b",
                "Qualified dividends",
                "the part of box 1a that is taxed at lower rates",
            ),
        )
        .optional(
            "capitalGainDistributions",
            money_box("2a", "Total capital gain distr.", "long-term gains that a fund passed on"),
        )
        .optional(
            "unrecapturedSection1250Gain",
            money_box(
                "2b",
                "Unrecap. Sec. 1250 gain",
                "the part of box 2a from depreciated real estate",
            ),
        )
        .optional(
            "section1202Gain",
            money_box("2c", "Section 1202 gain", "the part of box 2a from small business stock"),
        )
        .optional(
            "collectiblesGain",
            money_box(
                "2d",
                "Collectibles (28%) gain",
                "the part of box 2a from art, metals and the like",
            ),
        )
        .optional(
            "section897OrdinaryDividends",
            money_box(
                "2e",
                "Section 897 ordinary dividends",
                "the part of box 1a from sales of US real property",
            ),
        )
        .optional(
            "section897CapitalGain",
            money_box(
                "2f",
                "Section 897 capital gain",
                "the part of box 2a from sales of US real property",
            ),
        )
        .optional(
            "nondividendDistributions",
            money_box("3", "Nondividend distributions", "capital that was returned"),
        )
        .optional("federalIncomeTaxWithheld", backup_withholding())
        .optional(
            "section199aDividends",
            money_box(
                "5",
                "Section 199A dividends",
                "the part of box 1a that counts as qualified business income",
            ),
        )
        .optional(
            "investmentExpenses",
            money_box(
                "6",
                "Investment expenses",
                "the recipient's share of a private fund's costs",
            ),
        )
        .optional(
            "foreignTaxPaid",
            money_box("7", "Foreign tax paid", "tax paid abroad on the dividends, in dollars"),
        )
        .optional(
            "foreignCountry",
            captioned(
                text("Box 8: where the tax of box 7 was paid, as printed"),
                "8",
                "Foreign country or U.S. possession",
            ),
        )
        .optional(
            "cashLiquidationDistributions",
            money_box("9", "Cash liquidation distributions", "money paid out on winding up"),
        )
        .optional(
            "noncashLiquidationDistributions",
            money_box(
                "10",
                "Noncash liquidation distributions",
                "the value of property handed out on winding up",
            ),
        )
        .optional("hasFatcaFilingRequirement", fatca())
        .optional(
            "exemptInterestDividends",
            money_box("12", "Exempt-interest dividends", "tax-free interest that a fund passed on"),
        )
        .optional(
            "privateActivityBondDividends",
            money_box(
                "13",
                "Specified private activity bond interest dividends",
                "the part of box 12 that counts for the alternative minimum tax",
            ),
        )
        .optional("states", state_withholding(["14", "15", "16"], "State tax withheld"))
}
