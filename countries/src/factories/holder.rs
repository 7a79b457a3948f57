//! The fields and rules that the four identity papers share.

use docschema_spec::build::*;

use super::{Paper, checked_identity};
use crate::facts::{Encoded, Facts, Identity};

/// Starts an identity paper, with its date format and its official page.
pub fn identity_paper(
    paper: Paper,
    name: &str,
    facts: &Facts,
    identity: &Identity,
    titles: &[&str],
) -> Document {
    let start = checked_identity::start(paper, name, facts, titles);
    let start = identity.date_format.into_iter().fold(start, Document::date_format);
    identity.pages.iter().filter(|(subject, _)| *subject == paper).fold(start, |start, (_, url)| {
        start.reference("documentation", "The issuing state's page on this paper", url)
    })
}

/// A holder's date of birth, of which the issuer may know only the year.
pub fn as_birth(date: Field) -> Field {
    date.years(1910, 2049).may_be_partial()
}

/// A day of issue. Some licences from the 1950s are still valid.
pub fn as_issue(date: Field) -> Field {
    date.years(1945, 2049)
}

/// A day of expiry. Some licences run until the holder is 70.
pub fn as_expiry(date: Field) -> Field {
    date.years(1950, 2079)
}

/// A holder's given names, for an optional field: some people have one name.
pub fn as_given_names(names: Field) -> Field {
    names
        .expected()
        .hint("Leave it out if the holder has only one name, and give that as the surname")
}

pub fn first_name(facts: &Facts) -> Field {
    as_given_names(given_name(
        "All the holder's given names, with their accents, from the printed field and not from the \
         machine-readable zone. Take the Latin spelling where two alphabets are printed",
    ))
    .labels(facts.languages.given_names())
}

pub fn last_name(facts: &Facts) -> Field {
    family_name(
        "The holder's whole surname, with its accents and particles, without a title or a spouse's \
         name that is added to it. Take the Latin spelling where two alphabets are printed",
    )
    .labels(facts.languages.family_name())
}

pub fn date_of_birth(facts: &Facts) -> Field {
    as_birth(date(
        "The day the holder was born, from the printed field; do not work it out from a number",
    ))
    .labels(facts.languages.birth_date())
}

pub fn place_of_birth(facts: &Facts) -> Field {
    place("Town where the holder was born, with any province or country printed after it")
        .labels(facts.languages.birth_place())
}

pub fn sex(facts: &Facts) -> Field {
    choice(
        "M for male, F for female or X for unspecified, whichever letter the paper's language \
         uses. Never guess it from the name or the photograph",
        ["M", "F", "X"],
    )
    .labels(facts.languages.sex())
}

pub fn nationality(facts: &Facts) -> Field {
    country("The holder's citizenship as printed, whether a word or a three-letter code")
        .labels(facts.languages.nationality())
}

pub fn home_address(facts: &Facts) -> Field {
    address("Where the holder lives, on one line, only if the paper prints it; often on the back")
        .labels(facts.languages.address())
}

pub fn issue_date(facts: &Facts) -> Field {
    as_issue(date("The day this paper was issued, or its first day of validity"))
        .labels(facts.languages.issue_date())
}

pub fn expiration_date(facts: &Facts) -> Field {
    as_expiry(date("The last day on which this paper is valid"))
        .labels(facts.languages.expiry_date())
}

pub fn issuing_authority(facts: &Facts) -> Field {
    organisation("The office that issued the paper, as printed, even if only as a code")
        .labels(facts.languages.authority())
}

pub fn place_of_issue() -> Field {
    place("The town printed with the day of issue, only where it stands apart from the authority")
}

/// Adds the height and the colour of the eyes, which some countries print.
pub fn with_looks(paper: Document) -> Document {
    let height = number("The holder's height in centimetres, only if printed; 1,75 m is 175");
    paper.optional("heightCm", height.range(20, 280).label("Height")).optional(
        "eyeColour",
        text("The colour of the holder's eyes in the paper's word, only if printed")
            .label("Colour of eyes"),
    )
}

/// `lines` says how many lines the zone has and where it is.
pub fn machine_readable_zone(lines: &str) -> Field {
    identifier(
        "mrz",
        format!(
            "The machine-readable zone: {lines}. Copy every character, each < included, with a \
             line break between the lines. Leave it out if it is not wholly visible"
        ),
    )
}

/// The parts of the zone that true papers may spell or shorten in their own way.
pub fn zone_names_the_holder() -> EncodesRule {
    encodes("mrz")
        .family_name("lastName")
        .given_name("firstName")
        .sex("sex")
        .nationality("nationality")
}

pub fn with_dates_in_order(paper: Document) -> Document {
    paper
        .rule(date_order("dateOfBirth", "issueDate"))
        .rule(date_order("issueDate", "expirationDate"))
}

/// Adds `personalId` to a passport, licence or permit, where the country prints it there.
pub fn with_personal_number(paper: Document, identity: &Identity) -> Document {
    if !identity.also_on.iter().any(|other| other.id() == paper.id()) {
        return paper;
    }
    let number = identity.personal_number.field("The holder's personal number, only if printed");
    with_personal_number_rules(paper.optional("personalId", number), identity)
}

/// Compares `personalId` with whatever it encodes.
pub fn with_personal_number_rules(paper: Document, identity: &Identity) -> Document {
    identity.encodes.iter().fold(paper, |paper, encoded| {
        let number = encodes("personalId");
        paper.rule(match encoded {
            Encoded::BirthDate => number.birth_date("dateOfBirth").into(),
            Encoded::UsuallyBirthDate => number.birth_date("dateOfBirth").warning(),
            Encoded::Sex => number.sex("sex").warning(),
            Encoded::Names => number.family_name("lastName").given_name("firstName").warning(),
        })
    })
}
