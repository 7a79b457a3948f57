//! Sellers and buyers.

use docschema_spec::build::*;

use crate::italian_parties::matched_as_party;

const PARTY: [&str; 6] =
    ["nome", "cognome", "ragioneSociale", "codiceFiscale", "dataNascita", "luogoNascita"];

pub(super) fn seller() -> Entity {
    let seller = entity("entity-venditore", "Venditore")
        .look("user-minus", "#ef4444")
        .source(identity_card())
        // Those who acquired in the deed of origin are the sellers now.
        .source(
            parties_of("doc-provenienza", "acquirenti").copy(["statoCivile", "regimePatrimoniale"]),
        )
        .source(parties_of("doc-preliminare", "venditori").copy(["statoCivile"]))
        .source(parties_of("doc-visura", "intestatiCatastali"));
    party(seller, &[("doc-provenienza", "acquirenti"), ("doc-preliminare", "venditori")])
}

pub(super) fn buyer() -> Entity {
    let borrower = |loan| {
        source(loan)
            .map("mutuatario", "nomeCompleto")
            .map("codiceFiscaleMutuatario", "codiceFiscale")
    };
    let buyer = entity("entity-acquirente", "Acquirente")
        .look("user-plus", "#22c55e")
        .source(identity_card())
        .source(parties_of("doc-preliminare", "acquirenti").copy(["statoCivile"]))
        .source(parties_of("doc-proposta", "proponenti").copy(["statoCivile"]))
        .source(borrower("doc-delibera-mutuo"))
        .source(borrower("doc-contratto-mutuo"));
    party(buyer, &[("doc-preliminare", "acquirenti"), ("doc-proposta", "proponenti")])
}

fn parties_of(paper: &str, list: &str) -> Source {
    source(paper).required().creates().distinct().within(list).copy(PARTY)
}

fn identity_card() -> Source {
    source("doc-identita")
        .copy(["nome", "cognome", "codiceFiscale", "dataNascita", "luogoNascita"])
        .copy(["indirizzoDiResidenza", "statoCivile"])
}

fn spouse(paper: &str, which: u8) -> Source {
    source(paper)
        .map(&format!("coniuge{which}"), "nomeCompleto")
        .map(&format!("codiceFiscaleConiuge{which}"), "codiceFiscale")
}

/// What sellers and buyers share. `deeds` are the lists in which papers name this party.
fn party(entity: Entity, deeds: &[(&str, &str)]) -> Entity {
    let person = ["nome", "cognome", "codiceFiscale"];
    let is_company =
        deeds.iter().map(|(deed, list)| field_of(deed, &format!("{list}.ragioneSociale")).exists());
    let when_status = |paper: &str, stems: &[&str]| {
        let in_deeds =
            deeds.iter().map(|(deed, list)| field_of(deed, &format!("{list}.statoCivile")));
        let statuses = in_deeds.chain([field_of("doc-identita", "statoCivile")]);
        let conditions =
            statuses.flat_map(|status| stems.iter().map(move |stem| status.clone().contains(stem)));
        conditions.fold(requirement(paper).own(), Need::when)
    };
    matched_as_party(entity)
        .field_order([
            "nome",
            "cognome",
            "ragioneSociale",
            "codiceFiscale",
            "dataNascita",
            "luogoNascita",
            "indirizzoDiResidenza",
            "statoCivile",
            "regimePatrimoniale",
            "telefono",
            "email",
        ])
        .source(source("doc-tessera-sanitaria").copy(person).copy(["dataNascita"]))
        .source(source("doc-permesso-soggiorno").copy(person))
        .source(source("doc-visura-camerale").copy(["ragioneSociale", "codiceFiscale"]))
        .source(source("doc-residenza").copy(person).map("indirizzo", "indirizzoDiResidenza"))
        .source(spouse("doc-matrimonio", 1).copy(["regimePatrimoniale"]))
        .source(spouse("doc-matrimonio", 2).copy(["regimePatrimoniale"]))
        .source(spouse("doc-separazione", 1))
        .source(spouse("doc-separazione", 2))
        // A death certificate belongs to the spouse who is left, whose date of birth it lacks.
        .source(source("doc-morte").mapped_only().map("nomeConiuge", "nomeCompleto"))
        .source(source("doc-famiglia").within("componenti").copy(person).copy(["dataNascita"]))
        .source(
            source("doc-famiglia")
                .map("intestatario", "nomeCompleto")
                .map("codiceFiscaleIntestatario", "codiceFiscale"),
        )
        .source(
            source("doc-procura")
                .map("nomeMandante", "nome")
                .map("cognomeMandante", "cognome")
                .map("codiceFiscaleMandante", "codiceFiscale"),
        )
        .source(
            source("doc-contatto")
                .copy(person)
                .copy(["dataNascita", "email"])
                .map("telefonoCellulare", "telefono"),
        )
        .require(requirement("doc-identita").or("doc-visura-camerale").own())
        .require(is_company.fold(requirement("doc-contatto").own(), Need::unless))
        .require(when_status("doc-morte", &["vedov"]))
        .require(when_status("doc-famiglia", &["vedov"]))
        .require(when_status("doc-matrimonio", &["coniugat", "separat", "divorziat"]))
        .require(when_status("doc-separazione", &["separat", "divorziat"]))
}
