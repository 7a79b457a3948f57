use docschema_spec::build::*;

use super::sources::*;
use super::tax_boxes::*;

pub fn form_1099_nec() -> Document {
    information_return("doc-1099-nec", "Form 1099-NEC")
        .local_name("Nonemployee Compensation")
        .about(
            "A business's yearly statement of what it paid a contractor for services, in use since \
             2020. A sheet often repeats it as several copies: read it once, and leave out empty \
             boxes. Rents and royalties are on Form 1099-MISC",
        )
        .compared_with_azure_fields("us-tax/1099/1099-nec")
        .optional(
            "nonemployeeCompensation",
            money_box(
                "1",
                "Nonemployee compensation",
                "the year's fees and commissions before withholding; box 1a from 2026",
            ),
        )
        .optional("cashTips", cash_tips("1b"))
        .optional("tippedOccupationCodes", occupation_codes("1c"))
        .optional("overtimeCompensation", overtime("1d"))
        .optional("hasDirectSales", direct_sales("2"))
        .optional(
            "excessGoldenParachutePayments",
            money_box(
                "3",
                "Excess golden parachute payments",
                "from 2025, severance on a change of control that bears excise tax",
            ),
        )
        .optional("federalIncomeTaxWithheld", backup_withholding())
        .optional("hasFatcaFilingRequirement", fatca())
        .optional("states", state_rows(["5", "6", "7"], "State income"))
}
