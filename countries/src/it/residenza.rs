use docschema_spec::build::it::{codice_fiscale_with_pattern, cognome, nome};
use docschema_spec::build::*;

use super::people::{
    cap, code_fits_names, data_nascita, luogo_nascita, numero_protocollo, provincia,
};
use crate::factories::holder::as_given_names;

pub fn residenza() -> Document {
    super::civil_certificate("doc-residenza", "Certificato di Residenza")
        .about(
            "Registry office certificate of the address at which one person is registered as \
             resident",
        )
        .reference(
            "documentation",
            "ANPR, the national register of residents",
            "https://www.anagrafenazionale.interno.it/",
        )
        .optional("nome", as_given_names(nome("the resident")))
        .required("cognome", cognome("the resident"))
        .optional("codiceFiscale", codice_fiscale_with_pattern("the resident"))
        .optional("dataNascita", data_nascita("the resident").may_be_partial())
        .optional("luogoNascita", luogo_nascita("the resident"))
        .required(
            "indirizzo",
            address(
                "Street and number of the present residence, with any stair or door; not an \
                 earlier one",
            )
            .labels(["Indirizzo", "Abitante in"]),
        )
        .required(
            "comune",
            place("Municipality in which the person is resident; not that of birth")
                .label("Residente in"),
        )
        .optional("provincia", provincia("the municipality of residence"))
        .optional("cap", cap())
        .optional(
            "residenteDal",
            date("Day on which the residence began, only if the certificate states it"),
        )
        .optional(
            "cittadinanza",
            country("The resident's citizenship, only on a combined certificate")
                .label("Cittadinanza"),
        )
        .optional("numeroProtocollo", numero_protocollo())
        .required(
            "dataRilascio",
            date("Day on which the certificate was issued, beside the seal or signature"),
        )
        .optional(
            "comuneRilascio",
            place("Municipality whose office issued the certificate, where one is named")
                .label("Comune di"),
        )
        .rule(encodes("codiceFiscale").birth_date("dataNascita"))
        .rule(code_fits_names("codiceFiscale", "nome", "cognome"))
        .rule(date_order("dataNascita", "dataRilascio"))
}
