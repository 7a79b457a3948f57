use docschema_spec::build::it::{codice_fiscale_with_pattern, cognome, nome};
use docschema_spec::build::*;

use super::people::{code_fits_names, data_nascita, luogo_nascita, sesso};
use crate::factories::holder::{as_birth, as_expiry, as_given_names, as_issue};

const REGULATION: &str =
    "https://www.normattiva.it/uri-res/N2Ls?urn:nir:stato:decreto.legislativo:1998-07-25;286";

pub fn permesso_soggiorno() -> Document {
    super::paper("doc-permesso-soggiorno", "Permesso di Soggiorno")
        .about(
            "Card or sheet from a police headquarters that lets a citizen of a country outside \
             the EU live in Italy. The post office receipt for an application is not one",
        )
        .reference(
            "documentation",
            "State police, residence permits",
            "https://questure.poliziadistato.it/stranieri",
        )
        .reference("regulation", "Immigration code, legislative decree 286/1998", REGULATION)
        .optional("nome", as_given_names(nome("the holder")))
        .required("cognome", cognome("the holder"))
        .optional("codiceFiscale", codice_fiscale_with_pattern("the holder"))
        .optional("dataNascita", as_birth(data_nascita("the holder")))
        .optional("luogoNascita", luogo_nascita("the holder"))
        .optional("sesso", sesso("the holder"))
        .optional(
            "cittadinanza",
            country("The holder's citizenship, as a code or a word as printed")
                .label("Cittadinanza"),
        )
        .required(
            "tipoPermesso",
            text("The kind of permit or the reason for the stay, as printed")
                .labels(["Tipo di permesso", "Motivo del soggiorno"]),
        )
        .optional(
            "numeroPermesso",
            code("The permit's serial number, in the top right corner of the card"),
        )
        .required(
            "dataRilascio",
            as_issue(date(
                "Day on which this permit was issued; not that of first entry into Italy",
            ))
            .label("Data di rilascio"),
        )
        .optional(
            "dataScadenza",
            as_expiry(date(
                "Last day of validity; leave it out where the card says that it is unlimited",
            ))
            .labels(["Scadenza", "Valido fino al"]),
        )
        .optional(
            "questura",
            organisation("The police headquarters that issued the permit, with its town")
                .label("Questura di"),
        )
        .optional(
            "mrz",
            identifier(
                "mrz.td1",
                "The three machine-readable lines on the back of the card, one per line, with \
                 every < kept",
            ),
        )
        .rule(encodes("codiceFiscale").birth_date("dataNascita").sex("sesso"))
        .rule(code_fits_names("codiceFiscale", "nome", "cognome"))
        .rule(
            encodes("mrz")
                .document_number("numeroPermesso")
                .birth_date("dataNascita")
                .sex("sesso")
                .expiry_date("dataScadenza"),
        )
        .rule(code_fits_names("mrz", "nome", "cognome"))
        .rule(date_order("dataNascita", "dataRilascio"))
        .rule(date_order("dataRilascio", "dataScadenza"))
}
