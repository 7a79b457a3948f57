use docschema_spec::build::*;

use super::{FACTS, cards};
use crate::factories::{holder, plain_cards};

pub fn voter_id() -> Document {
    super::paper("doc-voter-id", "Voter ID Card")
        .local_name("Elector Photo Identity Card")
        .about(
            "The Election Commission's card for a voter, which proves identity and address; read \
             both sides. It never expires",
        )
        .required("fullName", plain_cards::whole_name(&FACTS).label("Elector's Name"))
        .required(
            "documentNumber",
            code(
                "The EPIC number: three letters and seven digits, or on old cards groups with \
                 slashes",
            )
            .label("EPIC No."),
        )
        .optional("relativeName", cards::relative().labels(["Father's Name", "Husband's Name"]))
        .optional("sex", holder::sex(&FACTS))
        .optional(
            "dateOfBirth",
            holder::date_of_birth(&FACTS)
                .about("The day of birth, only if day, month and year are all printed"),
        )
        .optional(
            "age",
            integer("The holder's years on a stated day, which old cards print instead")
                .range(17, 125)
                .label("Age"),
        )
        .optional("address", holder::home_address(&FACTS))
        .optional(
            "constituency",
            text("The number and name of the assembly constituency").label("Assembly Constituency"),
        )
        .optional("issueDate", holder::issue_date(&FACTS))
        .rule(date_order("dateOfBirth", "issueDate"))
}
