//! Fields that insurance certificates, applications and policies share.

use docschema_spec::build::*;

use super::real_estate::loan_number;

/// A person or business with its address. `role` is as in "the insured".
pub(super) fn party(role: &str) -> Field {
    object("")
        .required(
            "name",
            organisation(format!(
                "The first business or person named as {role}, without the address"
            )),
        )
        .optional("address", us::address(role))
}

pub(super) fn insured() -> Field {
    party("the insured").about("Who holds the insurance").labels(["Insured", "Named Insured"])
}

pub(super) fn producer() -> Field {
    party("the agency")
        .about("The agent or broker; not the insurer")
        .labels(["Producer", "Agency"])
        .optional(
            "contactName",
            full_name("The person to ask for at the agency").label("Contact Name"),
        )
        .optional("phone", phone("The agency's number; not its fax").label("Phone"))
        .optional("email", email("The agency's or its contact's address").label("E-Mail"))
}

pub(super) fn insurer() -> Field {
    object("The company that bears the risk")
        .required("name", organisation("The underwriting company in full; not its group or brand"))
        .optional(
            "naicNumber",
            code("Its five digits with the insurance commissioners").label("NAIC #"),
        )
}

pub(super) fn issue_date() -> Field {
    date("Day on which the form was made out, top right").label("DATE (MM/DD/YYYY)")
}

pub(super) fn policy_number() -> Field {
    code("The insurer's number for the contract, with its letters and hyphens")
        .label("Policy Number")
}

pub(super) fn effective_date() -> Field {
    date("First day of the policy period").label("Effective Date")
}

pub(super) fn expiration_date() -> Field {
    date("Day on which the policy period ends").label("Expiration Date")
}

pub(super) fn period_order() -> FieldRule {
    date_order("effectiveDate", "expirationDate")
}

pub(super) fn coverage() -> Field {
    object("One coverage")
        .required("name", text("What is covered, as printed"))
        .optional(
            "limit",
            amount("The most that is paid, where that is one sum; of two, the first"),
        )
        .optional(
            "secondLimit",
            amount("The second of two limits, such as that for each accident or for the year"),
        )
        .optional("deductible", amount("What the insured bears of a loss, in dollars"))
        .optional("terms", text("A limit or deductible that is words or a percentage, as printed"))
}

pub(super) fn additional_interest() -> Field {
    party("the interested party")
        .about("A lender, landlord or other party with a stake in the property")
        .optional(
            "roles",
            list_of(choice(
                "One capacity",
                [
                    "mortgagee",
                    "loss payee",
                    "lender's loss payable",
                    "additional insured",
                    "lienholder",
                    "contract of sale",
                    "other",
                ],
            ))
            .about("The capacities that are marked or printed for it"),
        )
        .optional("loanNumber", loan_number())
}

/// All that ACORD 27 and ACORD 28 have in common.
pub(super) fn evidence_of_property(id: &str, name: &str) -> Document {
    super::paper(id, name)
        .optional("issueDate", issue_date())
        .optional("producer", producer())
        .optional("insurer", insurer())
        .required("insured", insured())
        .optional("loanNumber", loan_number().label("Loan Number"))
        .optional("policyNumber", policy_number())
        .optional("effectiveDate", effective_date())
        .optional("expirationDate", expiration_date())
        .optional(
            "continuesUntilTerminated",
            boolean("True only if the box beside the expiration date is marked"),
        )
        .optional("replacesEvidenceDated", date("Day of the earlier form that this one supersedes"))
        .optional(
            "property",
            text("The address or description of what is insured, as printed")
                .label("Location/Description"),
        )
        .optional(
            "perils",
            choice(
                "The marked box for the causes of loss that are covered",
                ["basic", "broad", "special", "other"],
            )
            .label("Perils Insured"),
        )
        .optional("additionalInterest", additional_interest())
        .optional(
            "isSigned",
            boolean("Whether the box at the foot bears a signature")
                .label("Authorized Representative"),
        )
        .rule(period_order())
}
