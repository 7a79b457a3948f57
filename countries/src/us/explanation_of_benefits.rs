use docschema_spec::build::*;

use super::health::*;
use super::sources::*;

pub fn explanation_of_benefits() -> Document {
    super::paper("doc-explanation-of-benefits", "Explanation of Benefits (EOB)")
        .about(
            "A health or dental plan's account of how it settled claims: what was billed, \
             allowed and paid, and what the patient owes. It goes to the member, or as a \
             remittance advice to the provider. It is not a bill",
        )
        .compared("Samples of four payers in Sensible's library", SENSIBLE, "Healthcare")
        .compared("The examples of HL7's CARIN Blue Button guide", CARIN, "input/fsh/examples")
        .required(
            "payer",
            organisation("The insurer, plan or program that settled the claims").label("Payer"),
        )
        .optional(
            "statementDate",
            date("Day on which the statement or remittance was issued").label("Date of Remittance"),
        )
        .optional(
            "subscriber",
            full_name("Who holds the plan, on a statement to a member").label("Subscriber"),
        )
        .optional("groupNumber", group_number().label("Group ID"))
        .optional("payee", organisation("The provider or member to whom the money goes"))
        .optional("payeeNpi", npi("the provider that is paid"))
        .optional(
            "paymentNumber",
            code("The number of the check or transfer").labels(["Check/EFT #", "Check Number"]),
        )
        .optional(
            "paymentAmount",
            amount("The sum of that check or transfer, after interest and offsets")
                .label("Check Amount"),
        )
        .required("claims", list_of(claim()).about("Every claim, in printed order"))
}

fn claim() -> Field {
    let claim = object("One claim for one patient")
        .optional(
            "claimNumber",
            code("The plan's own reference for it").labels(["Claim number", "ICN"]),
        )
        .optional("patientName", full_name("Who was treated").label("Patient"))
        .optional("memberId", member_id())
        .optional("patientAccountNumber", patient_account())
        .optional(
            "provider",
            organisation("The practice or person that gave the care").label("Provider"),
        )
        .optional(
            "isInNetwork",
            boolean("Whether the statement says that the provider has a contract with the plan"),
        )
        .optional("processedDate", date("Day on which the plan decided it").label("Processed on"))
        .optional("services", list_of(settled_service()).about("Its rows, without those of totals"))
        .optional("totals", figures(object("The claim's printed totals; never added up by you")));
    // A claim may run over from a page that is missing.
    ["billed", "allowed", "planPaid", "patientResponsibility"].into_iter().fold(
        claim,
        |claim, column| {
            let rule = sum_of(&format!("services.{column}")).equals(&format!("totals.{column}"));
            claim.rule(rule.code("lines-sum").warning())
        },
    )
}

fn settled_service() -> Field {
    figures(service().optional("description", text("The kind of care in words, as printed")))
        .optional(
            "reasonCodes",
            list_of(code("One code, with any group such as CO or PR"))
                .about("The codes that explain what was not paid"),
        )
}

/// The columns of money, which a reversal prints as negative.
fn figures(row: Field) -> Field {
    row.optional(
        "billed",
        amount("What the provider charged; negative on a reversal")
            .labels(["Billed", "Total Charges"]),
    )
    .optional(
        "discount",
        amount("What the provider writes off under its contract").label("Plan discounts"),
    )
    .optional("notCovered", amount("What the plan excludes").label("Not covered"))
    .optional("allowed", amount("The price that the plan recognizes").label("Allowed"))
    .optional(
        "deductible",
        amount("What counts toward the sum that the patient bears first").label("Deductible"),
    )
    .optional("copay", amount("The patient's fixed fee").label("Copay"))
    .optional(
        "coinsurance",
        amount("The patient's share of the rest, in dollars").labels(["Coinsurance", "Cost Share"]),
    )
    .optional("otherInsurancePaid", amount("What another plan has already settled"))
    .optional(
        "planPaid",
        amount("The benefit, whoever receives it").labels(["Plan paid", "Prov Pd"]),
    )
    .optional(
        "patientResponsibility",
        amount("All that the provider may ask of the patient")
            .labels(["Patient's Responsibility", "You may owe"]),
    )
}
