//! An Italian dealer's file on the sale of one used vehicle.

mod checks;

use docschema_countries::it::*;
use docschema_spec::Condition;
use docschema_spec::build::*;

use crate::italian_parties::{PERSON, matched_as_party, named_in, with_proof_of_identity};
use crate::italian_vehicles::{self, numbered, registration};

pub(crate) fn definition() -> Vertical {
    vertical("car-dealership", "it", "Concessionario Auto Italia")
        .about(
            "The file that an Italian dealer gathers to transfer a used vehicle: who sells, who \
             buys, the vehicle's papers, and how it is paid for",
        )
        .documents([identita(), tessera_sanitaria(), contatto(), procura(), visura_camerale()])
        .documents([libretto_circolazione(), certificato_proprieta(), visura_pra(), revisione()])
        .documents([bollo(), assicurazione(), scheda_tecnica(), garanzia()])
        .documents([atto_vendita(), finanziamento(), permuta()])
        .entity(seller())
        .entity(buyer())
        .entity(vehicle())
        .entity(transaction())
        .checks(checks::all())
}

/// What sellers and buyers share. `side` is their key in the deed of sale.
fn party(entity: Entity, side: &str) -> Entity {
    let party = matched_as_party(entity)
        .field_order([
            "nome",
            "cognome",
            "ragioneSociale",
            "codiceFiscale",
            "indirizzoDiResidenza",
            "dataNascita",
            "luogoNascita",
            "statoCivile",
        ])
        .source(source("doc-identita").copy(PERSON).copy(["indirizzoDiResidenza", "statoCivile"]))
        .source(source("doc-tessera-sanitaria").copy(PERSON))
        .source(
            source("doc-atto-vendita")
                .required()
                .creates()
                .within(side)
                .copy(PERSON)
                .copy(["ragioneSociale", "partitaIva", "statoCivile"])
                .map("indirizzo", "indirizzoDiResidenza"),
        )
        .source(
            source("doc-contatto")
                .copy(["nome", "cognome", "codiceFiscale", "email"])
                .map("telefonoCellulare", "telefono"),
        )
        .source(
            source("doc-procura")
                .map("nomeMandante", "nome")
                .map("cognomeMandante", "cognome")
                .map("ragioneSocialeMandante", "ragioneSociale")
                .map("codiceFiscaleMandante", "codiceFiscale"),
        );
    with_proof_of_identity(
        party,
        &[field_of("doc-atto-vendita", &format!("{side}.ragioneSociale"))],
    )
}

fn seller() -> Entity {
    let owner = |paper| named_in(paper, "proprietario", "codiceFiscaleProprietario");
    party(entity("entity-venditore", "Venditore").look("user-minus", "#ef4444"), "venditore")
        // The public register must show the seller as the owner.
        .source(owner("doc-visura-pra").required())
        .source(owner("doc-certificato-proprieta"))
}

fn buyer() -> Entity {
    party(entity("entity-acquirente", "Acquirente").look("user-plus", "#22c55e"), "acquirente")
        .source(named_in("doc-finanziamento", "nomeCliente", "codiceFiscaleCliente"))
        .source(named_in("doc-permuta", "proprietarioRitirato", "codiceFiscaleProprietario"))
        .require(requirement("doc-finanziamento").own().when(is_paid_by("finanz")))
}

fn is_paid_by(means: &str) -> Condition {
    field_of("doc-atto-vendita", "modalitaPagamento").contains(means)
}

fn vehicle() -> Entity {
    let registered = |field| field_of("doc-libretto-circolazione", field);
    italian_vehicles::vehicle()
        .look("car", "#3b82f6")
        .field_order([
            "targa",
            "telaio",
            "marca",
            "modello",
            "allestimento",
            "dataImmatricolazione",
            "cilindrata",
            "potenzaKw",
            "alimentazione",
            "classeAmbientale",
            "km",
        ])
        .source(registration("doc-libretto-circolazione"))
        .source(numbered("doc-certificato-proprieta").creates().copy(["vincoli"]))
        .source(numbered("doc-visura-pra").required().copy([
            "fermoAmministrativo",
            "ipoteche",
            "gravami",
        ]))
        .source(numbered("doc-atto-vendita").creates().copy(["marca", "modello", "km"]))
        .source(numbered("doc-assicurazione"))
        // The distance at the last test is rightly lower than at the sale, and so no conflict.
        .source(
            numbered("doc-revisione")
                .copy(["dataRevisione", "kmRevisione"])
                .map("esito", "esitoRevisione"),
        )
        .source(numbered("doc-garanzia"))
        .source(numbered("doc-scheda-tecnica").copy(["marca", "modello", "allestimento"]))
        .source(source("doc-bollo").copy(["targa"]))
        .source(source("doc-permuta").map("targaRitirato", "targa").map("telaioRitirato", "telaio"))
        .require(
            requirement("doc-certificato-proprieta")
                .own()
                .unless(registered("documentoUnico").equals("sì")),
        )
        // The first test is due only after four years.
        .require(
            requirement("doc-revisione").own().unless(registered("revisioneAnnotata").equals("no")),
        )
}

fn transaction() -> Entity {
    let terms = ["prezzo", "modalitaPagamento", "dataVendita", "km"];
    let loan = ["importoFinanziato", "importoRata", "durataRateMesi", "tan", "taeg"];
    entity("entity-transazione", "Transazione")
        .look("banknote", "#f59e0b")
        .field_order(terms.into_iter().chain(["valorePermuta"]).chain(loan))
        .source(source("doc-atto-vendita").required().creates().copy(terms))
        .source(source("doc-finanziamento").copy(loan).map("prezzoVeicolo", "prezzo"))
        .source(source("doc-permuta").copy(["valorePermuta"]))
        .require(requirement("doc-permuta").when(is_paid_by("permuta")))
}
