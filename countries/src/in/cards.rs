//! What India's identity papers print beyond the shared fields.

use docschema_spec::build::*;

use super::FACTS;
use crate::factories::holder;

pub(super) fn aadhaar(card: Document) -> Document {
    let id = card.id().to_owned();
    card.renamed(&id, "Aadhaar Card")
        .about(
            "Aadhaar as a card, a letter or a download: a resident's photograph and number of \
             twelve digits, with the address on the back. It never expires and does not prove \
             citizenship",
        )
        .optional(
            "personalIdLastFour",
            code("The four digits that a masked Aadhaar leaves visible").pattern("^[0-9]{4}$"),
        )
        .optional(
            "yearOfBirth",
            integer("The four digits, only where no whole date of birth is printed")
                .range(1880, 2100)
                .labels(["Year of Birth", "जन्म वर्ष"]),
        )
        .optional("relativeName", relative())
        .optional("address", holder::home_address(&FACTS))
        .optional(
            "enrolmentNumber",
            code("The number at the head of the letter, with its slashes")
                .labels(["Enrolment No.", "Enrollment No"]),
        )
        .optional(
            "issueDate",
            holder::issue_date(&FACTS).about(
                "The day of issue, often printed upright in the margin; not the day of download",
            ),
        )
        .rule(date_order("dateOfBirth", "issueDate"))
}

pub(super) fn passport(passport: Document) -> Document {
    passport
        .about(
            "The data page of a passport booklet, with two machine-readable lines that begin with \
             P, and its last page, which has the address and the family's names",
        )
        .required(
            "firstName",
            given_name("All that is printed as given names, which may be the holder's whole name")
                .labels(FACTS.languages.given_names()),
        )
        .optional(
            "lastName",
            holder::last_name(&FACTS).about(
                "The holder's surname; leave it out where that field is blank, as it is for many",
            ),
        )
        .optional(
            "placeOfIssue",
            place("The city of the passport office or mission")
                .labels(["Place of Issue", "जारी करने का स्थान"]),
        )
        .optional(
            "fatherName",
            full_name("The father or guardian on the last page")
                .label("Name of Father / Legal Guardian"),
        )
        .optional("motherName", full_name("The mother on the last page").label("Name of Mother"))
        .optional(
            "spouseName",
            full_name("The husband or wife on the last page").label("Name of Spouse"),
        )
        .optional(
            "fileNumber",
            code("The application's number, at the foot of the last page").label("File No."),
        )
}

pub(super) fn licence(licence: Document) -> Document {
    licence
        .about(
            "A state's driving licence. Its number starts with the state's two letters, and it \
             lists classes of vehicle such as MCWG and LMV",
        )
        .optional(
            "expirationDate",
            holder::expiration_date(&FACTS)
                .about("The last day of validity for private (non-transport) vehicles")
                .label("Validity (NT)"),
        )
        .optional(
            "transportExpirationDate",
            date("The last day of validity for goods and passenger vehicles")
                .label("Validity (TR)"),
        )
        .optional("relativeName", relative())
        .optional("address", holder::home_address(&FACTS))
        .optional(
            "bloodGroup",
            text("The letters with their plus or minus, as printed").label("Blood Group"),
        )
}

pub(super) fn relative() -> Field {
    full_name("The parent, spouse or guardian whom the paper names to identify the holder")
        .labels(["S/O", "D/O", "W/O", "C/O", "Son/Daughter/Wife of"])
}
