use docschema_spec::build::*;

use super::{Paper, holder};
use crate::facts::{CardDate, Facts, Identity, OnCard};

pub fn identity_card(facts: &Facts, identity: &Identity) -> Document {
    let printed = facts.languages;
    let titles = printed.identity_card();
    let card =
        holder::identity_paper(Paper::IdentityCard, "Identity Document", facts, identity, &titles)
            .about(
                "National identity card, with the holder's photograph; read both sides. A \
                 passport, a driving licence and a foreigner's residence permit have their own \
                 types",
            )
            .optional("firstName", holder::first_name(facts))
            .required("lastName", holder::last_name(facts));
    let card = with_personal_number(card, identity)
        .required("documentType", text("The title at the top of the card, in its first language"))
        .required("documentNumber", card_number(identity).labels(printed.document_number()))
        .required("issueDate", holder::issue_date(facts))
        .required("expirationDate", holder::expiration_date(facts))
        .optional("issuingAuthority", holder::issuing_authority(facts))
        .optional("placeOfIssue", holder::place_of_issue())
        .optional("placeOfBirth", holder::place_of_birth(facts))
        .optional("dateOfBirth", holder::date_of_birth(facts))
        .optional("address", holder::home_address(facts))
        .optional("nationality", holder::nationality(facts))
        .optional("sex", holder::sex(facts))
        .optional(
            "mrz",
            holder::machine_readable_zone(
                "three lines of 30 characters on the back, or two of 36 on some older cards",
            ),
        )
        .rule(encodes("mrz").birth_date("dateOfBirth"))
        // Some zones hold a serial number other than the printed one, or no date of expiry.
        .rule(
            holder::zone_names_the_holder()
                .document_number("documentNumber")
                .expiry_date("expirationDate")
                .warning(),
        );
    let card = identity.card_may_lack.iter().fold(card, |card, date| match date {
        CardDate::Issue => card
            .optional(
                "issueDate",
                holder::issue_date(facts).about("The day of issue; some cards do not print it"),
            )
            .rule(date_order("dateOfBirth", "expirationDate").warning()),
        CardDate::Expiry => card.optional(
            "expirationDate",
            holder::expiration_date(facts)
                .about("The last day of validity; leave it out for a card that never expires"),
        ),
    });
    holder::with_personal_number_rules(
        holder::with_dates_in_order(holder::with_looks(card)),
        identity,
    )
}

fn with_personal_number(card: Document, identity: &Identity) -> Document {
    let number = |what| identity.personal_number.field(what);
    let unprinted = "Leave this out: the card does not print it. Stored records may hold the \
                     holder's personal number here";
    match identity.on_card {
        OnCard::Always => card.required("personalId", number("The holder's personal number")),
        OnCard::Sometimes => card.optional(
            "personalId",
            number("The holder's personal number, which only some cards print"),
        ),
        OnCard::Never => card.optional("personalId", number(unprinted)),
        OnCard::NoCard(reason) => card.deprecated(reason).optional(
            "personalId",
            number("The holder's personal number, only if the paper prints it"),
        ),
    }
}

fn card_number(identity: &Identity) -> Field {
    let description = "The serial number of this card, with any letters; not the short access \
                       number (CAN) of its chip";
    match identity.card_number_scheme {
        Some(scheme) => identifier(scheme, description),
        None => code(description),
    }
}
