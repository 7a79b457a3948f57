use docschema_spec::build::it::{codice_fiscale, codice_fiscale_with_pattern};
use docschema_spec::build::*;

use super::people::{data_nascita, household_member, numero_protocollo};

pub fn famiglia() -> Document {
    super::civil_certificate("doc-famiglia", "Certificato di Stato di Famiglia")
        .about(
            "Registry office certificate that lists everyone who is registered in one household \
             at one address",
        )
        .local_name("Certificato di stato di famiglia")
        .reference(
            "documentation",
            "Interior ministry, registry services",
            "https://dait.interno.gov.it/servizi-demografici",
        )
        .required(
            "intestatario",
            full_name(
                "The person that the certificate is made out for, or else the first member listed",
            ),
        )
        .optional(
            "codiceFiscaleIntestatario",
            codice_fiscale_with_pattern("the person that the certificate is made out for"),
        )
        .required(
            "indirizzo",
            address("Street and number at which the household is registered").label("Abitante in"),
        )
        .required(
            "comune",
            place("Municipality in which the household is registered").label("Comune di"),
        )
        .required(
            "componenti",
            list_of(
                household_member()
                    .optional("codiceFiscale", codice_fiscale("the member"))
                    .optional(
                        "dataNascita",
                        data_nascita("the member").may_be_partial().free_form(),
                    ),
            )
            .about("Every member in the printed order, the first included"),
        )
        .optional("numeroProtocollo", numero_protocollo())
        .required(
            "dataRilascio",
            date("Day on which the certificate was issued, beside the seal or signature"),
        )
}
