use docschema_spec::build::*;

use super::provisions::period;
use super::sources::{AZURE, CUAD};
use super::trade::currency_of;

pub fn contract() -> Document {
    document("doc-contract", "Contract")
        .about(
            "The key terms of one whole agreement between two or more parties, as a register of \
             contracts keeps them. For the wording of single provisions use the contract clause",
        )
        .checked_against(
            "CUAD: a data set's 41 categories of contract review",
            &CUAD.at("category_descriptions.csv"),
        )
        .checked_against(
            "Contract: another product's field list",
            &AZURE.at("schema/2024-11-30-ga/contract.md"),
        )
        .optional("title", text("What the agreement calls itself, on the cover or the first page"))
        .optional("contractNumber", code("A party's reference for the agreement, in its heading"))
        .optional(
            "contractType",
            choice(
                "What the agreement mainly does, whatever its title",
                [
                    "sale or supply",
                    "services",
                    "framework",
                    "statement of work",
                    "licence or subscription",
                    "distribution or agency",
                    "confidentiality",
                    "data processing",
                    "employment",
                    "lease",
                    "loan",
                    "shareholders or partnership",
                    "settlement",
                    "amendment",
                    "other",
                ],
            ),
        )
        .optional(
            "parentAgreement",
            text("Title and date of the agreement that this one amends or is made under"),
        )
        .required(
            "parties",
            list_of(party()).about("Everyone who is bound, in the order of the opening paragraph"),
        )
        .optional("subject", summary("What is supplied, granted or promised, in a sentence or two"))
        .optional(
            "agreementDate",
            date("Day that the agreement bears in its opening, or else that of the last signature"),
        )
        .optional(
            "effectiveDate",
            date("Day on which it takes effect, if one is named; it may precede the signing")
                .labels(["Effective Date", "Commencement Date"]),
        )
        .optional(
            "expiryDate",
            date("Last day of the first term, only if it is printed; never worked out")
                .labels(["Expiry Date", "End Date"]),
        )
        .optional("initialTerm", period("How long the agreement runs before any renewal"))
        .optional(
            "renewal",
            choice(
                "What the agreement says happens when the term ends; null if it is silent",
                ["automatic", "at a party's option", "by agreement", "none", "no fixed term"],
            ),
        )
        .optional(
            "renewalDate",
            date("Day by which it has to be renewed, only if it is printed; never worked out"),
        )
        .optional("renewalTerm", period("How long each renewal lasts"))
        .optional("nonRenewalNotice", period("How long before the end a party must refuse renewal"))
        .optional("terminationNotice", period("Notice needed to end the agreement without cause"))
        .optional(
            "terminationRights",
            summary("Who may end the agreement early, and on what grounds"),
        )
        .optional(
            "totalValue",
            amount("The price for the whole term, only if it is printed; never worked out"),
        )
        .optional("recurringFee", amount("The sum that falls due in each billing period"))
        .optional(
            "billingPeriod",
            choice(
                "How often the recurring fee falls due",
                ["weekly", "monthly", "quarterly", "half-yearly", "yearly"],
            ),
        )
        .optional("currency", currency_of("the price"))
        .optional("paymentTerms", summary("When invoices fall due, and any interest or indexation"))
        .optional(
            "minimumCommitment",
            summary("The least that a party has to buy or pay, and in what time"),
        )
        .optional("revenueShare", summary("What part of its sales or profit a party passes on"))
        .optional("warranty", summary("What is warranted against defects, and for how long"))
        .optional(
            "liquidatedDamages",
            summary("The sums that are fixed for a breach or an early end"),
        )
        .optional("liabilityCap", amount("The general limit of liability, if it is a fixed sum"))
        .optional(
            "liabilityTerms",
            summary("How liability is limited, by what formula, and what lies outside the limit"),
        )
        .optional("indemnities", summary("Who makes good whose losses, and from which claims"))
        .optional("insurance", summary("The cover that a party has to keep, with its limits"))
        .optional(
            "intellectualProperty",
            summary("Who owns what is made, and which licences are granted"),
        )
        .optional("auditRights", summary("Whose books or premises may be inspected, and by whom"))
        .optional(
            "exclusivity",
            summary("Any exclusivity or ban on competing, with area and length"),
        )
        .optional(
            "assignment",
            summary(
                "Whether a party may transfer the agreement, and what a change of control does",
            ),
        )
        .optional(
            "governingLaw",
            text("The country or state whose law applies; not the place of the courts")
                .label("Governing Law"),
        )
        .optional(
            "disputeForum",
            text("The courts, or the arbitral body and its seat, that decide disputes")
                .label("Jurisdiction"),
        )
        .optional(
            "isFullySigned",
            boolean("True only if this copy bears a signature for every party"),
        )
        .rule(date_order("effectiveDate", "expiryDate"))
}

fn party() -> Field {
    object("One party")
        .required(
            "name",
            organisation("Legal name with its legal form, or a person's name; not the short name"),
        )
        .optional("role", text("The short name by which the agreement refers to this party"))
        .optional("registrationNumber", code("The party's number in its register of companies"))
        .optional("address", address("Its registered office or home, on one line"))
        .optional(
            "country",
            country_code("Two-letter code of the country where it is set up or lives"),
        )
        .optional("signatory", full_name("The first person named in this party's signature block"))
        .optional("signatoryTitle", text("The office in which that person signs").label("Title"))
        .optional("signatureDate", date("Day written beside this party's signature"))
}
