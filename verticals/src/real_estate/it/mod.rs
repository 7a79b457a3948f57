//! An Italian estate agency's file on one sale.

mod checks;
mod parties;
mod property;

use docschema_countries::it::*;
use docschema_spec::build::*;

pub(crate) fn definition() -> Vertical {
    vertical("real-estate", "it", "Agenzia Immobiliare Italia")
        .about(
            "The file that an Italian estate agency gathers before a sale goes to the notary: who \
             sells, who buys, which units, and on what terms",
        )
        .documents([identita(), tessera_sanitaria(), permesso_soggiorno(), contatto(), residenza()])
        .documents([famiglia(), matrimonio(), separazione(), morte(), procura(), visura_camerale()])
        .documents([provenienza(), successione(), eredita(), visura(), visura_ipotecaria()])
        .documents([planimetria(), ape(), agibilita(), cdu(), condominiale()])
        .documents([conformita_urbanistica(), conformita_impianti(), perizia_bancaria()])
        .documents([
            proposta(),
            preliminare(),
            mezzi_pagamento(),
            delibera_mutuo(),
            contratto_mutuo(),
        ])
        .entity(parties::seller())
        .entity(property::unit())
        .entity(parties::buyer())
        .entity(transaction())
        .checks(checks::all())
}

fn transaction() -> Entity {
    entity("entity-transazione", "Transazione")
        .look("banknote", "#f59e0b")
        .field_order(["prezzo", "prezzoOfferto", "caparra", "mediatore", "provvigione"])
        .source(
            source("doc-preliminare")
                .required()
                .creates()
                .copy(["prezzo", "caparra", "mediatore"])
                .map("dataStipula", "dataStipulaPrelim"),
        )
        .source(source("doc-proposta").required().creates().copy(["prezzoOfferto"]))
        .source(source("doc-delibera-mutuo").copy(["importoMutuo", "banca", "tipoTasso"]))
        .source(
            source("doc-contratto-mutuo")
                .map("importoMutuo", "importoMutuoErogato")
                .copy(["rataMensile", "tassoInteresse"]),
        )
        .source(source("doc-mezzi-pagamento").required().copy([
            "importoTotale",
            "mediatore",
            "provvigione",
        ]))
}
