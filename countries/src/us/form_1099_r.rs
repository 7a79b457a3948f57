use docschema_spec::build::*;

use super::sources::Compared;
use super::tax_boxes::*;

pub fn form_1099_r() -> Document {
    information_return("doc-1099-r", "Form 1099-R")
        .local_name(
            "Distributions From Pensions, Annuities, Retirement or Profit-Sharing Plans, \
             IRAs, Insurance Contracts, etc.",
        )
        .about(
            "A plan's or custodian's yearly statement of what it paid one recipient from a \
             pension, annuity or retirement account. Read repeated copies once, and leave out \
             empty boxes. Social Security benefits are on Form SSA-1099",
        )
        .compared_with_direct_file("DF1099R")
        .compared_with_azure_fields("us-tax/1099/1099-r")
        .optional(
            "grossDistribution",
            money_box(
                "1",
                "Gross distribution",
                "all that was paid or rolled over, before withholding",
            ),
        )
        .optional(
            "taxableAmount",
            money_box(
                "2a",
                "Taxable amount",
                "the part of box 1 that is income; a blank is not a zero",
            ),
        )
        .optional(
            "isTaxableAmountNotDetermined",
            check_box("Taxable amount not determined", "the payer could not work out box 2a"),
        )
        .optional(
            "isTotalDistribution",
            check_box("Total distribution", "the payment closed the account, in box 2b"),
        )
        .optional(
            "capitalGain",
            money_box("3", "Capital gain", "the part of box 2a that may be taxed as a gain"),
        )
        .optional(
            "federalIncomeTaxWithheld",
            money_box("4", "Federal income tax withheld", "income tax kept back for the IRS"),
        )
        .optional(
            "employeeContributions",
            money_box(
                "5",
                "Employee contributions",
                "the recipient's own taxed money, Roth contributions or premiums",
            ),
        )
        .optional(
            "netUnrealizedAppreciation",
            money_box(
                "6",
                "Net unrealized appreciation",
                "growth in the employer's securities that were paid out",
            ),
        )
        .optional(
            "distributionCodes",
            captioned(
                code("Box 7: one or two digits or capital letters, with nothing between them")
                    .pattern("^[1-9A-Z]{1,2}$"),
                "7",
                "Distribution code(s)",
            ),
        )
        .optional("isIra", check_box("IRA/SEP/SIMPLE", "the money came from an IRA, beside box 7"))
        .optional(
            "otherAmount",
            money_box("8", "Other", "the value of an annuity contract that was part of a lump sum"),
        )
        .optional("otherPercentage", percentage("Box 8: the recipient's share of that contract"))
        .optional(
            "distributionPercentage",
            percentage("Box 9a: the recipient's share of a payment to several")
                .label("Your percentage of total distribution"),
        )
        .optional(
            "totalEmployeeContributions",
            money_box(
                "9b",
                "Total employee contributions",
                "the recipient's whole investment in a life annuity",
            ),
        )
        .optional(
            "inPlanRothRollover",
            money_box(
                "10",
                "Amount allocable to IRR within 5 years",
                "the part that came from a recent rollover to a Roth account",
            ),
        )
        .optional(
            "firstRothYear",
            integer("Box 11: the four-digit year in which Roth contributions began")
                .label("1st year of desig. Roth contrib."),
        )
        .optional("hasFatcaFilingRequirement", fatca())
        .optional(
            "paymentDate",
            date("Box 13: the day on which reportable death benefits were paid")
                .label("Date of payment"),
        )
        .optional("states", state_rows(["14", "15", "16"], "State distribution"))
        .optional(
            "localities",
            list_of(local_row()).about("Boxes 17 to 19, one element for each filled row"),
        )
}

fn local_row() -> Field {
    object("One locality's row")
        .optional(
            "localTaxWithheld",
            money_box("17", "Local tax withheld", "income tax kept back for this place"),
        )
        .optional(
            "locality",
            captioned(
                text("Box 18: the city, county or district, as printed"),
                "18",
                "Name of locality",
            ),
        )
        .optional(
            "localDistribution",
            money_box(
                "19",
                "Local distribution",
                "the part of the payments reported to this place",
            ),
        )
}
