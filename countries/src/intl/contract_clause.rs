use docschema_spec::build::*;

use super::provisions::{
    cross_references, defined_terms, heading, period, provision_number, wording,
};
use super::sources::CUAD;
use super::trade::currency_of;

pub fn contract_clause() -> Document {
    document("doc-contract-clause", "Contract Clause")
        .about(
            "One provision of an agreement, quoted and classified for review; an agreement gives \
             one element for each clause. For the key terms of the whole use the contract",
        )
        .checked_against(
            "CUAD: a data set's 41 categories of contract review",
            &CUAD.at("category_descriptions.csv"),
        )
        .array_extraction()
        .optional("contractTitle", text("What the agreement that holds the clause calls itself"))
        .optional("clauseNumber", provision_number("clause"))
        .optional("heading", heading("clause"))
        .required(
            "clauseType",
            choice(
                "What the clause mainly does, whatever its heading says",
                [
                    "definitions",
                    "scope",
                    "price and payment",
                    "minimum commitment",
                    "volume restriction",
                    "revenue sharing",
                    "term and renewal",
                    "termination",
                    "post-termination services",
                    "warranty",
                    "service levels",
                    "liquidated damages",
                    "limitation of liability",
                    "indemnity",
                    "insurance",
                    "confidentiality",
                    "data protection",
                    "intellectual property",
                    "licence",
                    "source code escrow",
                    "exclusivity",
                    "non-compete",
                    "non-solicitation",
                    "non-disparagement",
                    "most favoured customer",
                    "right of first refusal",
                    "assignment",
                    "change of control",
                    "audit",
                    "compliance",
                    "force majeure",
                    "notices",
                    "governing law",
                    "dispute resolution",
                    "covenant not to sue",
                    "third-party rights",
                    "entire agreement",
                    "other",
                ],
            ),
        )
        .required("text", wording("clause"))
        .optional("summary", summary("What the clause does, in plain words and without advice"))
        .optional(
            "isMutual",
            boolean("True if the clause binds every party alike, false if it binds only one"),
        )
        .optional(
            "obligations",
            list_of(obligation()).about("Each duty, ban or right that the clause creates"),
        )
        .optional("exceptions", summary("The cases that the clause carves out from its own effect"))
        .optional("remedy", summary("What the clause itself says follows from a breach"))
        .optional("amounts", list_of(stated_sum()).about("Each sum of money that the clause fixes"))
        .optional(
            "survivesTermination",
            boolean("Whether the clause outlasts the agreement; leave it out if that is not said"),
        )
        .optional("definedTerms", defined_terms())
        .optional("crossReferences", cross_references())
}

fn obligation() -> Field {
    object("One duty, ban or right")
        .required("party", text("Who is bound or entitled, as the clause names them"))
        .required(
            "modality",
            choice(
                "Whether the party has to act, may not act or is free to",
                ["must", "must not", "may"],
            ),
        )
        .required("action", summary("What is to be done or left undone, in one sentence"))
        .optional("trigger", summary("The event or condition on which it arises"))
        .optional("timeLimit", period("The time allowed for it"))
}

fn stated_sum() -> Field {
    object("One sum")
        .required("purpose", summary("What the sum is: a cap, a fee, a penalty or a threshold"))
        .required("amount", amount("The sum in digits, written out in full"))
        .optional("currency", currency_of("this sum"))
}
