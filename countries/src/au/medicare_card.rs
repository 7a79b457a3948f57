use docschema_spec::build::*;

pub fn medicare_card() -> Document {
    let person = object("One person on the card")
        .required(
            "position",
            integer("The digit left of the name: the individual reference number").range(1, 9),
        )
        .required("fullName", full_name("The first name, any initial and the surname, as printed"));
    super::paper("doc-medicare-card", "Medicare Card")
        .about(
            "The public health card of a person or a family, which counts as a second proof of \
             identity. It has no photograph, address or date of birth",
        )
        .required(
            "cardNumber",
            code("The ten digits across the top").pattern("^[2-6][0-9]{3} ?[0-9]{5} ?[0-9]$"),
        )
        .required("holders", list_of(person).about("Everyone named, in order"))
        .required(
            "validTo",
            code(
                "The month and year of expiry, as printed; an interim or reciprocal card adds the \
                 day",
            )
            .label("Valid to"),
        )
        .optional(
            "cardType",
            choice(
                "What the card's heading says; a green card with no such words is standard",
                ["standard", "interim", "reciprocal"],
            ),
        )
}
