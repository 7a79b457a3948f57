use docschema_spec::build::*;

use super::sources::SENSIBLE;
use super::trade::{currency_of, trader};

pub fn insurance_certificate() -> Document {
    document("doc-insurance-certificate", "Certificate of Insurance")
        .about(
            "An insurer's or broker's short proof, for a third party, of the policies that a \
             business holds, with their terms and limits; the ACORD 25 is one. It is not the \
             policy itself, a motor card or the certificate for one cargo",
        )
        .checked_against(
            "ACORD 25 of 2014 and 2016: two filled specimens",
            &SENSIBLE.at("templates/Insurance/ACORD Forms/refdocs"),
        )
        .optional(
            "certificateNumber",
            code("The issuer's number for this paper; not that of a policy")
                .label("Certificate number"),
        )
        .optional(
            "revision",
            code("The version, where it replaces an earlier certificate").label("Revision number"),
        )
        .optional("issueDate", date("Day on which the certificate was drawn up").label("Date"))
        .required(
            "insured",
            trader("the insured")
                .about("Whom the policies cover; the first if several are named")
                .labels(["Insured", "Policyholder"]),
        )
        .optional(
            "broker",
            trader("the broker")
                .about("The agency that placed the cover and issues the certificate")
                .optional("phone", phone("The number at which the cover can be confirmed"))
                .optional("email", email("The address at which the cover can be confirmed"))
                .labels(["Producer", "Broker"]),
        )
        .optional(
            "certificateHolder",
            trader("the certificate holder")
                .about("The customer, landlord or lender for whom the certificate was made")
                .label("Certificate holder"),
        )
        .required(
            "policies",
            list_of(policy()).about("Every cover that is filled in; no blank row of the form"),
        )
        .optional("currency", currency_of("the limits"))
        .optional(
            "operations",
            text("The work, sites or vehicles concerned and any added terms, word for word")
                .labels(["Description of operations", "Business description"]),
        )
        .optional(
            "signatory",
            full_name("Who signs for the issuer").label("Authorized representative"),
        )
}

fn policy() -> Field {
    object("One cover under one policy")
        .required(
            "coverType",
            choice(
                "What is covered; public liability is general liability, and errors and omissions \
                 is professional liability",
                [
                    "general liability",
                    "product liability",
                    "professional liability",
                    "employers' liability or workers' compensation",
                    "motor",
                    "umbrella or excess",
                    "cyber",
                    "property",
                    "other",
                ],
            ),
        )
        .optional("coverName", text("What the paper calls the cover").label("Type of insurance"))
        .optional(
            "insurer",
            organisation(
                "The company that bears the risk; for a letter, the name that it stands for",
            )
            .label("Insurer"),
        )
        .optional(
            "naicNumber",
            code("The five digits by which US regulators know that insurer").label("NAIC #"),
        )
        .optional(
            "policyNumber",
            code("The insurer's number for the contract, with its letters").label("Policy number"),
        )
        .optional("startDate", date("First day of cover").labels(["Policy eff", "Effective date"]))
        .optional(
            "expiryDate",
            date("Day on which cover ends").labels(["Policy exp", "Expiry date"]),
        )
        .optional(
            "basis",
            choice(
                "Whether the event or the claim has to fall in the term; null if neither is marked",
                ["occurrence", "claims made"],
            ),
        )
        .optional(
            "occurrenceLimit",
            amount("The most that is paid for one event, accident or claim").min(0).labels([
                "Each occurrence",
                "Combined single limit",
                "E.L. each accident",
                "Limit of indemnity",
            ]),
        )
        .optional(
            "aggregateLimit",
            amount("The most that is paid over the whole term")
                .min(0)
                .labels(["General aggregate", "Aggregate"]),
        )
        .optional(
            "otherLimits",
            list_of(
                object("One limit")
                    .required("name", text("Its caption, as printed"))
                    .required("amount", amount("The sum beside that caption").min(0)),
            )
            .about("Every further limit that has a figure"),
        )
        .optional(
            "deductible",
            amount("What the insured bears of each loss")
                .min(0)
                .labels(["Deductible", "Retention"]),
        )
        .optional(
            "isHolderAdditionalInsured",
            boolean("True only if this cover is marked as extending to the certificate holder")
                .label("Addl insd"),
        )
        .optional(
            "isSubrogationWaived",
            boolean("True only if the insurer is marked as giving up recourse").label("Subr wvd"),
        )
        .rule(date_order("startDate", "expiryDate"))
}
