//! Cards that follow no European model. Each has only what all such cards print; a country's
//! departures add the rest.

use docschema_spec::build::*;

use super::{Paper, holder};
use crate::departures::Names;
use crate::facts::{Facts, Identity, OnCard};

pub(super) fn identity_card(facts: &Facts, identity: &Identity, names: Names) -> Document {
    let card = Paper::IdentityCard.start("Identity Card", facts, &facts.languages.identity_card());
    let card = with_holder(card, facts, names).optional("sex", holder::sex(facts));
    let number = |what| identity.personal_number.field(what);
    let card = match identity.on_card {
        OnCard::Always => card.required("personalId", number("The holder's personal number")),
        _ => card.optional(
            "personalId",
            number("The holder's personal number, only if printed in full"),
        ),
    };
    holder::with_personal_number_rules(card, identity)
}

pub(super) fn drivers_license(facts: &Facts, identity: &Identity, names: Names) -> Document {
    let licence =
        Paper::DriversLicense.start("Driver's License", facts, &facts.languages.driving_licence());
    let licence = with_holder(licence, facts, names)
        .required(
            "licenseNumber",
            code(
                "The number of the licence itself, with its letters; not the serial number of the \
                 card",
            )
            .labels(["Licence No.", "License No.", "Licence number"]),
        )
        .optional(
            "entitlements",
            list_of(entitlement(facts)).about(
                "Every class of vehicle that the holder may drive, from the front or the back",
            ),
        )
        .optional(
            "conditions",
            text(
                "The codes or words that limit the licence, such as a need for glasses, as printed",
            )
            .labels(["Conditions", "Restrictions"]),
        )
        .optional("issuingAuthority", holder::issuing_authority(facts));
    holder::with_personal_number(with_validity(licence, facts), identity)
}

fn entitlement(facts: &Facts) -> Field {
    object("One class")
        .required(
            "category",
            code("The class in the card's own letters, digits or words")
                .labels(facts.languages.categories())
                .label("Class"),
        )
        .optional(
            "validFrom",
            holder::as_issue(date("The day the class was granted, only if printed beside it")),
        )
}

pub(super) fn residence_permit(facts: &Facts, identity: &Identity, names: Names) -> Document {
    let printed = facts.languages;
    let permit =
        Paper::ResidencePermit.start("Residence Permit", facts, &printed.residence_permit());
    let permit = with_holder(permit, facts, names)
        .required(
            "permitNumber",
            code("The number of this permit, with its letters").labels(printed.document_number()),
        )
        .optional(
            "permitTitle",
            text("The kind of stay that is allowed, in the paper's own words")
                .labels(printed.permit_type()),
        )
        .optional("nationality", holder::nationality(facts));
    holder::with_personal_number(with_validity(permit, facts), identity)
}

/// What stands in for an identity card in a country that has none.
pub(super) fn photo_card(facts: &Facts, names: Names) -> Document {
    let card = with_holder(Paper::PhotoCard.start("Photo Card", facts, &[]), facts, names)
        .required(
            "documentNumber",
            code("The number that the card gives its holder, with its letters")
                .labels(["Card No.", "Number"]),
        );
    with_validity(card, facts)
}

fn with_holder(card: Document, facts: &Facts, names: Names) -> Document {
    let card = match names {
        Names::Parted => card
            .optional(
                "firstName",
                holder::first_name(facts).about("All the holder's given names, as printed"),
            )
            .required(
                "lastName",
                holder::last_name(facts)
                    .about("The holder's whole surname as printed, or the only name"),
            ),
        Names::Whole => card.required("fullName", whole_name(facts)),
    };
    card.optional("dateOfBirth", holder::date_of_birth(facts))
}

pub fn whole_name(facts: &Facts) -> Field {
    full_name(
        "The holder's whole name in its printed order, without a title. Take the Latin spelling \
         where two alphabets are printed",
    )
    .labels(facts.languages.party_name())
}

/// Adds the days of issue and expiry, which some cards lack.
pub fn with_validity(card: Document, facts: &Facts) -> Document {
    let expiry = holder::expiration_date(facts)
        .about("The last day of validity; leave it out if no day is printed");
    holder::with_dates_in_order(
        card.optional("issueDate", holder::issue_date(facts)).optional("expirationDate", expiry),
    )
}

/// Adds a zone that is compared with the printed dates. Cards differ in which number it holds.
pub fn with_zone(card: Document) -> Document {
    card.optional(
        "mrz",
        holder::machine_readable_zone(
            "three lines of 30 characters, or two of 36, where the card has them",
        ),
    )
    .rule(encodes("mrz").birth_date("dateOfBirth"))
    .rule(encodes("mrz").expiry_date("expirationDate").warning())
}

/// For a passport that may print the name on one line, or only one name.
pub fn with_names_as_in_the_zone(passport: Document, facts: &Facts) -> Document {
    passport
        .optional(
            "firstName",
            holder::first_name(facts).about(
                "All the given names in Latin letters. Of a name on one line, the words that the \
                 machine-readable zone puts after <<; leave it out if there are none",
            ),
        )
        .required(
            "lastName",
            holder::last_name(facts).about(
                "The surname in Latin letters, or the only name. Of a name on one line, the words \
                 that the machine-readable zone puts before <<",
            ),
        )
}
