use docschema_spec::build::*;

use super::sources::*;
use super::tax_boxes::*;

pub fn form_1099_misc() -> Document {
    information_return("doc-1099-misc", "Form 1099-MISC")
        .local_name("Miscellaneous Information")
        .about(
            "A business's yearly statement of rents, royalties, prizes and like payments to one \
             recipient; fees for services are on Form 1099-NEC. Box numbers are those in use since \
             2022, so go by the captions on an older form. Read repeated copies once, and leave \
             out empty boxes",
        )
        .compared_with_azure_fields("us-tax/1099/1099-misc")
        .compared("A specimen of 2021 in Azure's samples", AZURE, "Data/tax/1099-training-data.zip")
        .optional("rents", money_box("1", "Rents", "paid for the use of real estate or equipment"))
        .optional(
            "royalties",
            money_box("2", "Royalties", "paid for patents, copyrights, oil, gas or minerals"),
        )
        .optional(
            "otherIncome",
            money_box("3", "Other income", "prizes, damages and whatever fits no other box"),
        )
        .optional("federalIncomeTaxWithheld", backup_withholding())
        .optional(
            "fishingBoatProceeds",
            money_box("5", "Fishing boat proceeds", "a crew member's share of the catch"),
        )
        .optional(
            "medicalPayments",
            money_box("6", "Medical and health care payments", "paid to a provider of care"),
        )
        .optional(
            "nonemployeeCompensation",
            money_box(
                "7",
                "Nonemployee compensation",
                "until 2019, fees and commissions for services",
            ),
        )
        .optional("hasDirectSales", direct_sales("7"))
        .optional(
            "substitutePayments",
            money_box(
                "8",
                "Substitute payments in lieu of dividends or interest",
                "received by a broker for securities that were lent out",
            ),
        )
        .optional(
            "cropInsuranceProceeds",
            money_box("9", "Crop insurance proceeds", "paid by an insurer to a farmer"),
        )
        .optional(
            "attorneyGrossProceeds",
            money_box(
                "10",
                "Gross proceeds paid to an attorney",
                "settlements and the like that passed through a lawyer",
            ),
        )
        .optional(
            "fishPurchasedForResale",
            money_box("11", "Fish purchased for resale", "cash paid to someone who catches fish"),
        )
        .optional(
            "section409aDeferrals",
            money_box("12", "Section 409A deferrals", "pay put off under a nonqualified plan"),
        )
        .optional("hasFatcaFilingRequirement", fatca())
        .optional(
            "hasSecondTinNotice",
            check_box("2nd TIN not.", "the IRS twice called the recipient's number wrong"),
        )
        .optional("cashTips", cash_tips("13a"))
        .optional("tippedOccupationCodes", occupation_codes("13b"))
        .optional("overtimeCompensation", overtime("14"))
        .optional(
            "excessGoldenParachutePayments",
            money_box(
                "14",
                "Excess golden parachute payments",
                "until 2024, severance on a change of control that bears excise tax",
            ),
        )
        .optional(
            "nonqualifiedDeferredCompensation",
            money_box(
                "15",
                "Nonqualified deferred compensation",
                "income from a plan that fails section 409A",
            ),
        )
        .optional("states", state_rows(["16", "17", "18"], "State income"))
}
