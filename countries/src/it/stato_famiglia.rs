use docschema_spec::build::*;

use super::people::{household_member, numero_protocollo, registered_person, residenza};

pub fn stato_famiglia() -> Document {
    super::civil_certificate("doc-stato-famiglia", "Certificato Stato Famiglia")
        .about(
            "Registry office certificate that lists everyone who is registered in one household, \
             as filed with a policy that covers a family",
        )
        .local_name("Certificato di stato di famiglia")
        .reference(
            "documentation",
            "Interior ministry, registry services",
            "https://dait.interno.gov.it/servizi-demografici",
        )
        .required(
            "intestatario",
            registered_person("the holder")
                .about(
                    "The person that the certificate is made out for, or else the first member \
                     listed",
                )
                .optional("indirizzo", residenza("the household")),
        )
        .required(
            "componenti",
            list_of(household_member())
                .about("Every member in the printed order, the first included"),
        )
        .optional("numeroProtocollo", numero_protocollo())
        .optional(
            "dataRilascio",
            date("Day on which the certificate was issued, beside the seal or signature"),
        )
        .optional(
            "comune",
            place("Municipality in which the household is registered").label("Comune di"),
        )
}
