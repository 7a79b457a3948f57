use docschema_spec::build::*;

use super::{Paper, holder};
use crate::facts::{Facts, Identity};

const CATEGORIES: [&str; 15] =
    ["AM", "A1", "A2", "A", "B1", "B", "BE", "C1", "C1E", "C", "CE", "D1", "D1E", "D", "DE"];

/// The front of the card prints only field numbers; the words are in a key on the back.
pub fn drivers_license(facts: &Facts, identity: &Identity) -> Document {
    let printed = facts.languages;
    let titles = printed.driving_licence();
    let licence = holder::identity_paper(
        Paper::DriversLicense,
        "Driver's License",
        facts,
        identity,
        &titles,
    )
    .about(
        "Driving licence. The card has numbered fields on the front (1 surname, 2 given \
                 names, 3 birth, 4a issue, 4b expiry, 4c authority, 5 number) and a table of \
                 vehicle categories on the back",
    )
    .optional(
        "firstName",
        holder::first_name(facts)
            .about("All given names in field 2, with their accents and without a title")
            .label("2."),
    )
    .required(
        "lastName",
        holder::last_name(facts)
            .about("The whole surname in field 1, in Latin letters if two alphabets show")
            .label("1."),
    )
    .required(
        "licenseNumber",
        code("The number in field 5, with all its letters; not the one in field 4d").label("5."),
    )
    .required(
        "categories",
        choice(
            "One category from field 9: B if it is held, otherwise the first of these that \
                     is. The whole set goes in entitlements",
            CATEGORIES,
        )
        .labels(printed.categories())
        .label("9."),
    )
    .optional(
        "entitlements",
        list_of(entitlement(facts)).about(
            "Every category held: those in field 9 on the front, or the rows on the back \
                     that have a date. Skip the empty rows",
        ),
    )
    .optional(
        "restrictions",
        text("The codes in field 12 that hold for every category, under the table"),
    )
    .optional(
        "administrativeNumber",
        code("The number in field 4d, if there is one and it is not the holder's personal number"),
    )
    .optional("dateOfBirth", holder::date_of_birth(facts).label("3."))
    .optional("placeOfBirth", holder::place_of_birth(facts).label("3."))
    .required(
        "issueDate",
        holder::issue_date(facts)
            .about("The day this card was issued, in field 4a; not a date from the back")
            .label("4a."),
    )
    .optional(
        "expirationDate",
        holder::expiration_date(facts)
            .about("The card's last valid day, in field 4b; some licences have none")
            .label("4b."),
    )
    .optional("issuingAuthority", holder::issuing_authority(facts).label("4c."))
    .optional("address", holder::home_address(facts).label("8."))
    .optional("nationality", holder::nationality(facts))
    .optional("sex", holder::sex(facts));
    holder::with_personal_number(holder::with_dates_in_order(licence), identity)
}

fn entitlement(facts: &Facts) -> Field {
    object("One category that the holder may drive")
        .required(
            "category",
            code("The category's letters and digit, national categories included")
                .labels(facts.languages.categories())
                .label("9."),
        )
        .optional(
            "validFrom",
            holder::as_issue(date("The day the category was first granted, in column 10"))
                .label("10."),
        )
        .optional(
            "validUntil",
            holder::as_expiry(date("The day the category lapses, in column 11")).label("11."),
        )
        .optional(
            "restrictions",
            text("The codes in column 12 of this row, as printed").label("12."),
        )
        .rule(date_order("validFrom", "validUntil"))
}
