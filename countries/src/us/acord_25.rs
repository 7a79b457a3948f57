use docschema_spec::build::*;

use super::insurance::*;
use super::sources::*;

pub fn acord_25() -> Document {
    super::paper("doc-acord-25", "ACORD 25")
        .local_name("Certificate of Liability Insurance")
        .about(
            "The one-page certificate by which an agent tells a customer or landlord of a \
             business's liability policies and their limits. Leave out a kind of insurance \
             whose row has no policy. It is not the policy itself",
        )
        .compared(
            "A specimen of the 2016 edition in Sensible's library",
            SENSIBLE,
            "Insurance/ACORD Forms/refdocs/acord_25_2016_03_sample.pdf",
        )
        .optional("issueDate", issue_date())
        .optional(
            "certificateNumber",
            code("The agency's own number for this form; not a policy's")
                .label("Certificate Number"),
        )
        .optional(
            "revisionNumber",
            code("The count of reissues, right of the certificate's number")
                .label("Revision Number"),
        )
        .optional("producer", producer())
        .required("insured", insured())
        .optional(
            "insurers",
            list_of(insurer().optional("letter", letter())).about("The filled rows A to F"),
        )
        .optional("generalLiability", general_liability())
        .optional("automobileLiability", automobile_liability())
        .optional("umbrellaLiability", umbrella_liability())
        .optional("workersCompensation", workers_compensation())
        .optional(
            "otherPolicies",
            list_of(other_policy())
                .about("The policies written into the free rows at the foot of the table"),
        )
        .optional(
            "operations",
            text("The remarks under the table, word for word").label("Description of Operations"),
        )
        .optional(
            "certificateHolder",
            party("the certificate holder")
                .about("To whom the form is given, bottom left")
                .label("Certificate Holder"),
        )
        .optional(
            "isSigned",
            boolean("Whether the box at the foot bears a signature")
                .label("Authorized Representative"),
        )
}

fn letter() -> Field {
    code("The capital letter that stands for the insurer on this form")
}

fn policy(description: &str) -> Field {
    object(description)
        .optional("insurerLetter", letter().label("INSR LTR"))
        .optional(
            "isAdditionalInsured",
            boolean("True only if an X or Y says that the holder is insured too")
                .label("ADDL INSD"),
        )
        .optional(
            "isSubrogationWaived",
            boolean("True only if an X or Y says that the insurer gives up recourse")
                .label("SUBR WVD"),
        )
        .optional("policyNumber", policy_number())
        .optional("effectiveDate", effective_date().label("POLICY EFF"))
        .optional("expirationDate", expiration_date().label("POLICY EXP"))
        .rule(period_order())
}

fn basis() -> Field {
    choice("The marked box for what sets the cover off", ["occurrence", "claims-made"])
}

fn general_liability() -> Field {
    policy("The first row, for commercial general liability")
        .optional("basis", basis())
        .optional(
            "aggregateAppliesPer",
            choice(
                "The first box that is marked at the foot of the row",
                ["policy", "project", "location", "other"],
            ),
        )
        .optional("eachOccurrence", amount("The limit for one event").label("Each Occurrence"))
        .optional(
            "rentedPremises",
            amount("The limit for damage to space that the insured rents")
                .label("Damage to Rented Premises"),
        )
        .optional("medicalExpense", amount("The limit for one person's treatment").label("Med Exp"))
        .optional(
            "personalInjury",
            amount("The limit for libel, slander and advertising harm")
                .label("Personal & Adv Injury"),
        )
        .optional(
            "generalAggregate",
            amount("The limit for the whole policy period").label("General Aggregate"),
        )
        .optional(
            "productsAggregate",
            amount("The period's limit for goods sold and work completed")
                .label("Products - Comp/Op Agg"),
        )
}

fn automobile_liability() -> Field {
    policy("The second row, for vehicles")
        .optional(
            "coveredAutos",
            list_of(choice(
                "One class of vehicle",
                ["any", "owned", "scheduled", "hired", "non-owned"],
            ))
            .about("The boxes that are marked"),
        )
        .optional(
            "combinedSingleLimit",
            amount("One limit for all harm from an accident").label("Combined Single Limit"),
        )
        .optional(
            "bodilyInjuryPerPerson",
            amount("The limit for one victim").label("Bodily Injury (Per person)"),
        )
        .optional(
            "bodilyInjuryPerAccident",
            amount("The limit for all victims together").label("Bodily Injury (Per accident)"),
        )
        .optional(
            "propertyDamage",
            amount("The limit for things harmed in an accident").label("Property Damage"),
        )
}

fn umbrella_liability() -> Field {
    policy("The third row, for cover above the other policies")
        .optional(
            "type",
            choice("The first box that is marked at the left of the row", ["umbrella", "excess"]),
        )
        .optional("basis", basis())
        .optional(
            "retention",
            amount("The deductible, or what the insured bears alone").label("Retention"),
        )
        .optional("eachOccurrence", amount("The limit for one event").label("Each Occurrence"))
        .optional("aggregate", amount("The limit for the whole policy period").label("Aggregate"))
}

fn workers_compensation() -> Field {
    policy("The fourth row, for injuries to employees")
        .optional(
            "hasStatutoryLimits",
            boolean("True only if the box for benefits as the law sets them is marked")
                .label("Per Statute"),
        )
        .optional(
            "isOwnerExcluded",
            boolean("The Y or N on whether a proprietor, partner or officer is left out"),
        )
        .optional(
            "eachAccident",
            amount("The employer's liability limit for one event").label("E.L. Each Accident"),
        )
        .optional(
            "diseaseEachEmployee",
            amount("The limit for one worker's illness").label("E.L. Disease - Ea Employee"),
        )
        .optional(
            "diseasePolicyLimit",
            amount("The limit for all illness in the period").label("E.L. Disease - Policy Limit"),
        )
}

fn other_policy() -> Field {
    policy("One further policy, such as professional or cyber liability")
        .required("type", text("The kind of insurance, as written"))
        .optional(
            "limits",
            list_of(coverage()).about("The captions and sums written at the right of its row"),
        )
}
