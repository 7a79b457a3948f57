use docschema_spec::build::*;

use super::{FACTS, MY_NUMBER};
use crate::factories::holder;

pub fn residence_certificate() -> Document {
    let resident = object("One member of the household")
        .required(
            "fullName",
            full_name("The whole name, surname first, in the script that is printed").label("氏名"),
        )
        .optional("dateOfBirth", holder::date_of_birth(&FACTS))
        .optional("sex", holder::sex(&FACTS))
        .optional(
            "relationship",
            text("How the person is related to the head of the household").label("続柄"),
        )
        .optional("personalId", MY_NUMBER.field("The person's number, unless the box says 省略"))
        .optional(
            "registeredDomicile",
            address("Where a citizen's family register is kept").label("本籍"),
        )
        .optional("nationality", holder::nationality(&FACTS))
        .optional(
            "residentSince",
            date("The day the person came to live in the municipality").label("住民となった年月日"),
        )
        .optional("previousAddress", address("Where the person lived before").label("前住所"))
        .rule(date_order("dateOfBirth", "residentSince"));
    super::paper("doc-residence-certificate", "Residence Certificate", "住民票の写し")
        .about(
            "A municipality's certified copy of the resident record (juminhyo) of one person or a \
             whole household. Leave out boxes that say 省略",
        )
        .required("address", address("Where the household lives, on one line").label("住所"))
        .optional("householder", full_name("The head of the household").label("世帯主"))
        .required("residents", list_of(resident).about("Everyone listed who is not struck out"))
        .required("issuer", organisation("The mayor's office that certifies it, at the foot"))
        .required("issueDate", date("The day of certification, at the foot"))
        .rule(date_order("residents.dateOfBirth", "issueDate"))
}
