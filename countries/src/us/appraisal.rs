use docschema_spec::build::*;

use super::real_estate::{legal_description, lot_size, property_address, year_built};
use super::sources::Compared;

pub fn appraisal() -> Document {
    super::paper("doc-appraisal", "Appraisal Report")
        .about(
            "A licensed appraiser's opinion of a property's market value, often on Form 1004, with \
             a grid of comparable sales. It is neither a tax assessment nor an inspection",
        )
        .reference(
            "specification",
            "Fannie Mae's appraisal forms and guidance",
            "https://singlefamily.fanniemae.com/originating-underwriting/appraisal-valuation",
        )
        .compared_with_azure_fields("us-mortgage/1004")
        .required(
            "appraiser",
            full_name("Who signs the certification at the end; not the supervisory appraiser")
                .label("Appraiser"),
        )
        .optional(
            "appraiserLicenseNumber",
            code("The signer's state credential, printed under the signature")
                .labels(["State Certification #", "State License #"]),
        )
        .optional(
            "appraisalCompany",
            organisation("The signer's firm, under the signature").label("Company Name"),
        )
        .optional(
            "borrower",
            full_name("The first applicant named in the subject section").label("Borrower"),
        )
        .optional(
            "owner",
            full_name("The first titleholder named in the subject section")
                .label("Owner of Public Record"),
        )
        .optional(
            "lender",
            organisation("The lender or other client that ordered the report")
                .label("Lender/Client"),
        )
        .required(
            "appraisalDate",
            date("Day as of which the value holds; not the day on which the report was signed")
                .label("Effective Date of Appraisal"),
        )
        .optional(
            "reportDate",
            date("Day on which the appraiser signed").label("Date of Signature and Report"),
        )
        .required("propertyAddress", property_address())
        .optional("parcelNumber", us::parcel_number().label("Assessor's Parcel #"))
        .optional("legalDescription", legal_description())
        .optional(
            "realEstateTaxes",
            amount("A year's property tax, in the subject section").label("R.E. Taxes"),
        )
        .optional(
            "occupant",
            choice("Who lives there, as marked", ["owner", "tenant", "vacant"]).label("Occupant"),
        )
        .optional(
            "propertyRights",
            choice("The interest that is valued", ["fee simple", "leasehold", "other"])
                .label("Property Rights Appraised"),
        )
        .optional(
            "floodZone",
            code("The letters of the zone on the federal flood map").label("FEMA Flood Zone"),
        )
        .optional(
            "contractDate",
            date("Day on which the sale was agreed").label("Date of Contract"),
        )
        .optional(
            "contractPrice",
            amount("Agreed price in the contract section, where the report is for a purchase")
                .label("Contract Price"),
        )
        .required(
            "appraisedValue",
            amount("The final opinion of value in the reconciliation; not that of one approach")
                .label("Appraised Value of Subject Property"),
        )
        .optional(
            "salesComparisonValue",
            amount("What the comparable sales indicate, in the reconciliation")
                .label("Sales Comparison Approach"),
        )
        .optional(
            "costValue",
            amount("What land and rebuilding indicate, in the reconciliation")
                .label("Cost Approach (if developed)"),
        )
        .optional(
            "incomeValue",
            amount("What the rent indicates, in the reconciliation")
                .label("Income Approach (if developed)"),
        )
        .optional(
            "valueBasis",
            choice(
                "The condition on which the value is given, as marked in the reconciliation",
                ["as is", "subject to completion", "subject to repairs", "subject to inspection"],
            ),
        )
        .optional("squareFootage", living_area("the subject property"))
        .optional("lotSize", lot_size().label("Area"))
        .optional("yearBuilt", year_built())
        .optional("bedrooms", number("How many bedrooms lie above grade").label("Bedrooms"))
        .optional(
            "bathrooms",
            number(
                "Baths above grade, a half bath counting as a half. On the uniform forms the digit \
                 after the point is the count of half baths, so convert it",
            )
            .label("Bath(s)"),
        )
        .optional(
            "condition",
            choice(
                "The uniform condition rating of the subject property; not its Q rating of quality",
                ["C1", "C2", "C3", "C4", "C5", "C6"],
            )
            .label("Condition"),
        )
        .optional(
            "comparables",
            list_of(comparable()).about("The comparable columns of the sales grid, left to right"),
        )
        .optional(
            "approachesUsed",
            summary("Which of the sales comparison, cost and income approaches were developed"),
        )
        .rule(
            date_order("appraisalDate", "reportDate")
                .hint("only a prospective value is dated after its report")
                .warning(),
        )
}

fn living_area(whose: &str) -> Field {
    number(format!("Finished area of {whose} above grade, in square feet; not the basement"))
        .label("Gross Living Area")
}

fn comparable() -> Field {
    object("One property that the subject is compared with")
        .required("address", us::address("the comparable").label("Address"))
        .required("salePrice", amount("What it sold for, before adjustments").label("Sale Price"))
        .optional(
            "saleDate",
            date("Day on which its sale closed; leave it out if only month and year are printed")
                .label("Date of Sale/Time"),
        )
        .optional("squareFootage", living_area("the comparable"))
        .optional(
            "netAdjustment",
            amount("Sum of the column's adjustments, negative if the minus box is marked")
                .label("Net Adjustment (Total)"),
        )
        .optional(
            "adjustedPrice",
            amount("The price after adjustments, at the foot of the column")
                .label("Adjusted Sale Price of Comparables"),
        )
        .rule(sum_of("salePrice").plus("netAdjustment").equals("adjustedPrice"))
}
