use docschema_spec::build::*;

use super::sources::Compared;
use super::tax_boxes::*;

pub fn form_1098() -> Document {
    yearly_statement("doc-1098", "Form 1098")
        .local_name("Mortgage Interest Statement")
        .about(
            "A lender's or servicer's yearly statement of the interest that one borrower \
             paid on a mortgage. The form calls the lender the recipient, and the borrower \
             the payer. Leave out empty boxes",
        )
        .compared_with_azure_fields("us-tax/1098/*-1098")
        .compared_with_azure_specimen("tax/TAX-1098.png")
        .required(
            "lender",
            issuer("lender", "RECIPIENT'S/LENDER'S")
                .about("Who received the interest and issued the form, top left"),
        )
        .required(
            "borrower",
            addressee("borrower", "PAYER'S/BORROWER'S")
                .about("Who paid the interest, below the lender"),
        )
        .optional("accountNumber", account_number("lender", "borrower"))
        .optional(
            "mortgageInterest",
            money_box(
                "1",
                "Mortgage interest received from payer(s)/borrower(s)",
                "the year's interest, without points",
            ),
        )
        .optional(
            "outstandingPrincipal",
            money_box(
                "2",
                "Outstanding mortgage principal",
                "the debt on January 1, or when the loan began",
            ),
        )
        .optional(
            "originationDate",
            captioned(
                date("Box 3: the day on which the loan was first made"),
                "3",
                "Mortgage origination date",
            ),
        )
        .optional(
            "overpaidInterestRefund",
            money_box(
                "4",
                "Refund of overpaid interest",
                "interest of earlier years that was given back",
            ),
        )
        .optional(
            "mortgageInsurancePremiums",
            money_box("5", "Mortgage insurance premiums", "paid to insure the loan; not the home"),
        )
        .optional(
            "points",
            money_box(
                "6",
                "Points paid on purchase of principal residence",
                "interest paid ahead at closing",
            ),
        )
        .optional(
            "isPropertyAtBorrowerAddress",
            boolean(
                "True only if box 7 is marked, because the borrower's address is the property's",
            ),
        )
        .optional(
            "propertyAddress",
            address("Box 8: where the mortgaged property lies, or its parcel number"),
        )
        .optional(
            "propertyCount",
            integer("Box 9: how many properties the loan is secured on")
                .label("Number of properties securing the mortgage"),
        )
        .optional(
            "other",
            captioned(
                text("Box 10: the lender's own words and figures, as printed"),
                "10",
                "Other",
            ),
        )
        .optional(
            "realEstateTaxes",
            amount("Property tax paid from escrow, in box 10 or in the lender's own summary")
                .label("Real estate taxes paid"),
        )
        .optional(
            "acquisitionDate",
            captioned(
                date("Box 11: the day on which this lender took over the loan"),
                "11",
                "Mortgage acquisition date",
            ),
        )
        .rule(date_order("originationDate", "acquisitionDate").warning())
}
