use docschema_spec::build::*;

use super::morte::{comune_di_stato_civile, data_decesso, luogo_decesso};
use super::people::{numero_protocollo, registered_person};

pub fn certificato_morte() -> Document {
    super::civil_certificate("doc-certificato-morte", "Certificato di Morte")
        .about(
            "Certificate or extract from a municipality's register of deaths, as filed with a \
             claim on a life policy",
        )
        .reference(
            "documentation",
            "Interior ministry, registry services",
            "https://dait.interno.gov.it/servizi-demografici",
        )
        .required(
            "defunto",
            registered_person("the deceased")
                .about("The person who died; not a spouse or the official who signs"),
        )
        .required("dataDecesso", data_decesso())
        .required("luogoDecesso", luogo_decesso())
        .optional(
            "causaDecesso",
            text(
                "Cause of death, only from a doctor's statement; a registry certificate never \
                 gives it",
            )
            .label("Causa del decesso"),
        )
        .optional("comune", comune_di_stato_civile())
        .optional("numeroProtocollo", numero_protocollo())
        .optional(
            "dataRilascio",
            date("Day on which the certificate was issued, beside the seal or signature"),
        )
        .rule(date_order("defunto.dataNascita", "dataDecesso"))
        .rule(date_order("dataDecesso", "dataRilascio"))
}
