use docschema_spec::build::*;

use super::{Paper, holder};
use crate::facts::{Facts, Identity};

pub fn residence_permit(facts: &Facts, identity: &Identity) -> Document {
    let printed = facts.languages;
    let titles = printed.residence_permit();
    let permit = holder::identity_paper(
        Paper::ResidencePermit,
        "Residence Permit",
        facts,
        identity,
        &titles,
    )
    .about(
        "Card that lets a foreign national live in the country; read both sides. Unlike an \
         identity card it names a type of permit and another country's nationality",
    )
    .optional("firstName", holder::first_name(facts))
    .required("lastName", holder::last_name(facts))
    .required(
        "permitNumber",
        code("The serial number of this card, usually at the top right of the front")
            .labels(printed.document_number()),
    )
    .required(
        "permitType",
        choice(
            "The nearest match for the printed type. Prefer the purpose (study, work, family) \
             where one is named; Long-term is the EU long-term resident status",
            ["Temporary", "Permanent", "Long-term", "Student", "Work", "Family"],
        )
        .labels(printed.permit_type()),
    )
    .optional(
        "permitTitle",
        text("The type of permit in the card's own words, with any letter or section of law")
            .labels(printed.permit_type()),
    )
    .required("nationality", holder::nationality(facts))
    .optional("dateOfBirth", holder::date_of_birth(facts))
    .optional("placeOfBirth", holder::place_of_birth(facts))
    .optional("sex", holder::sex(facts))
    .required("issueDate", holder::issue_date(facts))
    .optional(
        "expirationDate",
        holder::expiration_date(facts).about(
            "The card's last valid day, even if the right to stay is permanent; leave it out only \
             if no date is printed, as where a word says that it is unlimited",
        ),
    )
    .optional("issuingAuthority", holder::issuing_authority(facts))
    .optional("placeOfIssue", holder::place_of_issue())
    .optional(
        "passportNumber",
        code("The number of the passport that the permit goes with, only if the card names one"),
    )
    .optional("address", holder::home_address(facts))
    .optional(
        "remarks",
        text("The conditions on the front and the back, such as access to work, as printed")
            .labels(printed.remarks()),
    )
    .optional(
        "mrz",
        holder::machine_readable_zone(
            "three lines of 30 characters on the back, or two of 36 on a sticker",
        ),
    )
    .rule(encodes("mrz").birth_date("dateOfBirth"))
    // The permit and the card that proves it can differ in number and in expiry.
    .rule(
        holder::zone_names_the_holder()
            .document_number("permitNumber")
            .expiry_date("expirationDate")
            .warning(),
    );
    let permit = match facts.code {
        "nl" => permit.optional(
            "issueDate",
            holder::issue_date(facts).about("The day of issue; some cards print only the place"),
        ),
        _ => permit,
    };
    holder::with_personal_number(holder::with_dates_in_order(holder::with_looks(permit)), identity)
}
