use docschema_spec::build::*;

use super::insurance::{coverage, evidence_of_property, party};
use super::sources::*;

pub fn acord_28() -> Document {
    let row = coverage().optional(
        "answer",
        choice("The column that is marked in its row", ["yes", "no", "not applicable"]),
    );
    evidence_of_property("doc-acord-28", "ACORD 28")
        .local_name("Evidence of Commercial Property Insurance")
        .about(
            "The form by which an agent shows a lender that a commercial building or its \
             contents are insured, with a checklist of coverages. ACORD 27 is for homes and \
             small property",
        )
        .compared(
            "A specimen of the 2016 edition in Sensible's library",
            SENSIBLE,
            "Insurance/ACORD Forms/refdocs/acord_28_2016_03_sample.pdf",
        )
        .optional("policyType", text("The kind of contract, as written").label("Policy Type"))
        .optional(
            "additionalNamedInsureds",
            list_of(organisation("One business or person"))
                .about("Who else holds the policy, under the insured"),
        )
        .optional(
            "coversBuilding",
            boolean("True only if the box for the structure is marked, above the location"),
        )
        .optional(
            "coversBusinessProperty",
            boolean("True only if the box for contents is marked, above the location"),
        )
        .optional(
            "amountOfInsurance",
            amount("The main limit, above the checklist").label("Amount of Insurance"),
        )
        .optional(
            "deductible",
            amount("What the insured bears of a loss, beside the main limit").label("DED"),
        )
        .optional(
            "coinsurancePercentage",
            percentage("The share of the value that must be insured").label("Coinsurance"),
        )
        .optional(
            "coverages",
            list_of(row).about("The rows of the checklist that have a mark or a sum"),
        )
        .optional(
            "servicingAgent",
            party("the servicer").about("Who manages the loan for the lender, bottom right"),
        )
}
