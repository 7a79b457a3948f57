use docschema_spec::build::*;

use super::PAN;

pub fn pan_card() -> Document {
    super::paper("doc-pan-card", "PAN Card")
        .local_name("Permanent Account Number Card")
        .about(
            "The Income Tax Department's card, or e-PAN, with the tax number of a person or a \
             body. It has no address and never expires",
        )
        .required("pan", PAN.field("The holder's tax number").label("स्थायी लेखा संख्या"))
        .required(
            "fullName",
            full_name("The person or body that holds it: the first name printed")
                .labels(["Name", "नाम"]),
        )
        .optional(
            "parentName",
            full_name("The father or mother, printed below a person's name").labels([
                "Father's Name",
                "Mother's Name",
                "पिता का नाम",
            ]),
        )
        .optional(
            "dateOfBirth",
            date("The day a person was born; not the digits beside the photograph")
                .labels(["Date of Birth", "जन्म की तारीख"]),
        )
        .optional(
            "formationDate",
            date("The day a company, firm or trust was formed")
                .label("Date of Incorporation/Formation"),
        )
}
