use docschema_spec::build::it::{codice_fiscale_with_pattern, cognome, nome};
use docschema_spec::build::*;

use super::people::{code_fits_names, data_nascita, luogo_nascita, provincia, sesso};
use crate::factories::holder::{as_birth, as_expiry, as_given_names, as_issue};

pub fn tessera_sanitaria() -> Document {
    super::paper("doc-tessera-sanitaria", "Tessera Sanitaria")
        .about(
            "The blue health card that also proves a person's fiscal code. Give one element for \
             each card in the scan, joining its front and back",
        )
        .array_extraction()
        .reference(
            "documentation",
            "The health card system",
            "https://sistemats1.sanita.finanze.it/portale/tessera-sanitaria",
        )
        .optional("nome", as_given_names(nome("the holder")))
        .required("cognome", cognome("the holder"))
        .required("codiceFiscale", codice_fiscale_with_pattern("the holder"))
        .optional("sesso", sesso("the holder"))
        .required("dataNascita", as_birth(data_nascita("the holder")))
        .optional("luogoNascita", luogo_nascita("the holder"))
        .optional(
            "provincia",
            provincia("the town of birth")
                .about("Province of birth in two capitals, on the front under the town"),
        )
        .optional(
            "dataScadenza",
            as_expiry(date("Last day on which the card gives health cover"))
                .labels(["Data di scadenza", "Scadenza"]),
        )
        .optional(
            "dataEmissione",
            as_issue(date("Day of issue, only if it is printed; most cards have none")),
        )
        .optional(
            "numeroTessera",
            code("The twenty digits in box 8 on the back")
                .label("Numero di identificazione della tessera"),
        )
        .rule(encodes("codiceFiscale").birth_date("dataNascita").sex("sesso"))
        .rule(code_fits_names("codiceFiscale", "nome", "cognome"))
        .rule(date_order("dataNascita", "dataScadenza"))
        .rule(date_order("dataEmissione", "dataScadenza"))
}
