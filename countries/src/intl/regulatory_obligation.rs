use docschema_spec::build::*;

use super::provisions::{
    cross_references, defined_terms, heading, period, provision_number, wording,
};
use super::sources::GDPR;
use super::trade::currency_of;

pub fn regulatory_obligation() -> Document {
    document("doc-regulatory-obligation", "Regulatory Obligation")
        .about(
            "One duty or ban in a statute, regulation or regulator's rulebook, as a compliance \
             register keeps it; a text gives one element for each. Recitals and definitions create \
             none, and a duty under an agreement is a contract clause",
        )
        .checked_against(
            "General Data Protection Regulation, articles 9, 12, 30 and 33: a copy",
            &GDPR.at("gdpr.json"),
        )
        .array_extraction()
        .optional("instrument", text("Title and official number of the law or rulebook"))
        .optional(
            "jurisdiction",
            text("The country, state or union whose law it is, if it is named"),
        )
        .optional("regulator", organisation("The authority named as supervising or enforcing it"))
        .optional("provision", provision_number("article, section or rule"))
        .optional("heading", heading("provision"))
        .required("text", wording("provision"))
        .required("requirement", summary("Who has to do or avoid what, in one plain sentence"))
        .optional(
            "force",
            choice(
                "How strong the wording is: shall and must are mandatory, shall not is a \
                 prohibition, and should is guidance",
                ["mandatory", "prohibition", "comply or explain", "guidance"],
            ),
        )
        .optional(
            "category",
            choice(
                "The kind of conduct that is demanded",
                [
                    "authorisation",
                    "governance",
                    "risk management",
                    "capital and liquidity",
                    "customer due diligence",
                    "conduct",
                    "disclosure",
                    "reporting",
                    "incident notification",
                    "record keeping",
                    "data protection",
                    "security",
                    "health and safety",
                    "environment",
                    "other",
                ],
            ),
        )
        .optional(
            "appliesTo",
            list_of(text("One class of firm or person, in the words of the text"))
                .about("Who bears the duty"),
        )
        .optional("thresholds", summary("Limits of size, turnover or value above which it applies"))
        .optional("exemptions", summary("Who or what the text frees from the duty"))
        .optional(
            "trigger",
            summary("The event that makes the duty arise or starts its time limit"),
        )
        .optional("timeLimit", period("The time allowed after the trigger, if it is a number"))
        .optional(
            "extension",
            period("The further time that may be taken, where the text allows any"),
        )
        .optional(
            "frequency",
            choice(
                "How often the duty has to be met; null if the text does not say",
                [
                    "once",
                    "on each event",
                    "continuous",
                    "daily",
                    "weekly",
                    "monthly",
                    "quarterly",
                    "half-yearly",
                    "yearly",
                    "other",
                ],
            ),
        )
        .optional("recipient", text("To whom a report, notice or disclosure is owed"))
        .optional("evidence", summary("The records that the text says must be made or kept"))
        .optional("retentionPeriod", period("How long those records must be kept"))
        .optional(
            "appliesFrom",
            date("First day on which the duty binds; often later than the entry into force"),
        )
        .optional(
            "appliesUntil",
            date("Last day on which it binds, if it is repealed or temporary"),
        )
        .optional("penalty", penalty())
        .optional("definedTerms", defined_terms())
        .optional("crossReferences", cross_references())
        .rule(date_order("appliesFrom", "appliesUntil"))
}

fn penalty() -> Field {
    object("The sanction for a breach, only if this text states it")
        .required("description", summary("The sanctions, and which of several limits prevails"))
        .optional("maximumFine", amount("The highest fixed fine, written out in full"))
        .optional("currency", currency_of("the fine"))
        .optional(
            "maximumTurnoverPercent",
            percentage("The highest fine as a share of turnover, in parts of a hundred"),
        )
}
