use docschema_spec::build::*;

use super::sources::Compared;
use super::tax_boxes::*;

pub fn form_1099_g() -> Document {
    information_return("doc-1099-g", "Form 1099-G")
        .local_name("Certain Government Payments")
        .about(
            "An agency's yearly statement of unemployment benefits, tax refunds or grants \
             paid to one recipient. States often print their own layout with only a few of \
             the boxes, so go by the captions, and leave out empty boxes",
        )
        .compared_with_azure_fields("us-tax/1099/1099-g")
        .compared_with_azure_specimen("tax/TAX-1099-G.png")
        .optional(
            "unemploymentCompensation",
            money_box("1", "Unemployment compensation", "the year's benefits before withholding"),
        )
        .optional(
            "stateTaxRefund",
            money_box(
                "2",
                "State or local income tax refunds, credits, or offsets",
                "tax that was given back",
            ),
        )
        .optional(
            "refundTaxYear",
            tax_year()
                .about("Box 3: the earlier year to which the refund of box 2 belongs")
                .label("Box 2 amount is for tax year"),
        )
        .optional(
            "federalIncomeTaxWithheld",
            money_box("4", "Federal income tax withheld", "income tax kept back for the IRS"),
        )
        .optional(
            "rtaaPayments",
            money_box("5", "RTAA payments", "reemployment trade adjustment assistance"),
        )
        .optional(
            "taxableGrants",
            money_box("6", "Taxable grants", "public grants that count as income"),
        )
        .optional(
            "agriculturePayments",
            money_box("7", "Agriculture payments", "subsidies from the Department of Agriculture"),
        )
        .optional(
            "isTradeOrBusinessIncome",
            check_box(
                "trade or business income",
                "the refund is of a tax on business income, in box 8",
            ),
        )
        .optional(
            "marketGain",
            money_box("9", "Market gain", "gain on repaying a Commodity Credit Corporation loan"),
        )
        .optional("familyLeaveBenefits", amount("Paid family leave, where it has a box of its own"))
        .optional(
            "benefitsRepaid",
            amount("Benefits that the recipient paid back in the year, as a positive sum"),
        )
        .optional("states", state_withholding(["10a", "10b", "11"], "State income tax withheld"))
}
