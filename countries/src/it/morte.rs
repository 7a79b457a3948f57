use docschema_spec::build::it::{codice_fiscale_with_pattern, cognome, nome, stato_civile};
use docschema_spec::build::*;

use super::people::{anno_atto, code_fits_names, data_nascita, luogo_nascita, numero_protocollo};
use crate::factories::holder::as_given_names;

pub fn morte() -> Document {
    super::civil_certificate("doc-morte", "Certificato di Morte")
        .about(
            "Certificate or extract from a municipality's register of deaths, which says who \
             died, when and where",
        )
        .reference(
            "documentation",
            "Interior ministry, registry services",
            "https://dait.interno.gov.it/servizi-demografici",
        )
        .optional("nomeDefunto", as_given_names(nome("the deceased")))
        .required("cognomeDefunto", cognome("the deceased"))
        .optional("codiceFiscaleDefunto", codice_fiscale_with_pattern("the deceased"))
        .optional("dataNascita", data_nascita("the deceased").may_be_partial())
        .optional("luogoNascita", luogo_nascita("the deceased"))
        .required("dataDecesso", data_decesso())
        .optional(
            "oraDecesso",
            text("Time of death in hours and minutes, which only an extract gives")
                .label("Alle ore"),
        )
        .required("luogoMorte", luogo_decesso())
        .optional(
            "ultimaResidenza",
            address("Where the deceased was last resident, which may be only a town")
                .label("Residente in"),
        )
        .optional("statoCivile", stato_civile("the deceased"))
        .optional(
            "nomeConiuge",
            full_name(
                "The husband or wife of the deceased, living or not, with given names and surname",
            )
            .labels(["Coniugato con", "Coniugata con", "Vedovo di", "Vedova di"]),
        )
        .optional("comuneRegistrazione", comune_di_stato_civile())
        .optional(
            "parteSerie",
            code("Part and series of the register that holds the record, as printed")
                .labels(["Parte", "Serie"]),
        )
        .optional("annoAtto", anno_atto())
        .optional("numero", code("Number of the record within its year and part").label("Atto n."))
        .optional("numeroProtocollo", numero_protocollo())
        .optional(
            "dataRilascio",
            date("Day on which the certificate was issued, beside the seal or signature"),
        )
        .rule(encodes("codiceFiscaleDefunto").birth_date("dataNascita"))
        .rule(code_fits_names("codiceFiscaleDefunto", "nomeDefunto", "cognomeDefunto"))
        .rule(date_order("dataNascita", "dataDecesso"))
        .rule(date_order("dataDecesso", "dataRilascio"))
}

pub(super) fn data_decesso() -> Field {
    date("Day of the death; not that of its registration").may_be_partial().labels([
        "È morto il",
        "È morta il",
        "Data del decesso",
    ])
}

pub(super) fn luogo_decesso() -> Field {
    place("Town in which the death took place, which may not be where the deceased lived")
        .label("Luogo del decesso")
}

pub(super) fn comune_di_stato_civile() -> Field {
    place("Municipality whose registry office issues the certificate, in the letterhead")
        .label("Comune di")
}
