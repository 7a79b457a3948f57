use docschema_spec::build::it::{codice_fiscale_with_pattern, cognome, nome, stato_civile};
use docschema_spec::build::*;

use super::people::{code_fits_names, data_nascita, luogo_nascita, sesso};
use crate::factories::holder::{as_birth, as_expiry, as_given_names, as_issue};

const REGULATION: &str =
    "https://www.normattiva.it/uri-res/N2Ls?urn:nir:stato:decreto.legislativo:2007-11-21;231";

pub fn identita() -> Document {
    super::paper("doc-identita", "Documento d'Identità")
        .about(
            "Identity card, passport or driving licence that identifies a client. Give one \
             element for each document in the scan, joining its front and back",
        )
        .array_extraction()
        .reference(
            "documentation",
            "The electronic identity card",
            "https://www.cartaidentita.interno.gov.it/",
        )
        .reference("regulation", "Legislative decree 231/2007, on identifying clients", REGULATION)
        .optional("nome", as_given_names(nome("the holder")))
        .required("cognome", cognome("the holder"))
        .optional(
            "codiceFiscale",
            codice_fiscale_with_pattern("the holder").hint(
                "It is on the back of the electronic card. Passports, licences and most paper \
                 cards have none",
            ),
        )
        .required(
            "tipoDocumento",
            text("What the document calls itself in its heading, in Italian"),
        )
        .required(
            "numeroDocumento",
            code(
                "The document's serial number without spaces; not the six-digit access number on \
                 the front of the electronic card",
            )
            .labels(["N.", "Passaporto n."]),
        )
        .required(
            "dataEmissione",
            as_issue(date("Day on which this document was issued"))
                .labels(["Emissione", "Data di rilascio"]),
        )
        .optional(
            "dataScadenza",
            as_expiry(date("Last day of validity, or the later day of a stamp that extends it"))
                .labels(["Scadenza", "Data di scadenza"]),
        )
        .optional(
            "rilasciatoDa",
            organisation("The municipality, ministry or office that issued the document")
                .labels(["Comune di", "Autorità"]),
        )
        .required("luogoNascita", luogo_nascita("the holder"))
        .required("dataNascita", as_birth(data_nascita("the holder")))
        .optional("sesso", sesso("the holder"))
        .optional(
            "cittadinanza",
            country("The holder's citizenship, as a code or a word as printed")
                .label("Cittadinanza"),
        )
        .optional(
            "indirizzoDiResidenza",
            address(
                "Where the holder lives, on the back of the electronic card or inside the paper \
                 one",
            )
            .labels(["Indirizzo di residenza", "Residenza"]),
        )
        .optional("statoCivile", stato_civile("the holder"))
        .optional(
            "mrz",
            identifier(
                "mrz",
                "The machine-readable lines at the foot of a passport or on the back of a card, \
                 one per line, with every < kept",
            ),
        )
        .rule(encodes("codiceFiscale").birth_date("dataNascita").sex("sesso"))
        .rule(code_fits_names("codiceFiscale", "nome", "cognome"))
        .rule(
            encodes("mrz")
                .document_number("numeroDocumento")
                .birth_date("dataNascita")
                .sex("sesso")
                .expiry_date("dataScadenza"),
        )
        .rule(
            encodes("mrz")
                .given_name("nome")
                .family_name("cognome")
                .nationality("cittadinanza")
                .warning(),
        )
        .rule(date_order("dataNascita", "dataEmissione"))
        .rule(date_order("dataEmissione", "dataScadenza"))
}
