//! What an agent checks before the file goes to the notary.

use docschema_spec::build::checks::*;
use docschema_spec::build::field_of;

use crate::italian_parties::standing;

const SELLER: &str = "entity-venditore";
const BUYER: &str = "entity-acquirente";
const UNIT: &str = "entity-immobile";

pub(super) fn all() -> Vec<Checking> {
    let parties = [("seller", SELLER), ("buyer", BUYER)]
        .into_iter()
        .flat_map(|(role, entity)| party(role, entity));
    parties.chain(property()).chain(money()).collect()
}

fn party(role: &str, entity: &str) -> Vec<Checking> {
    let of_spouse = about([value("doc-morte", "nomeConiuge")], &[]);
    let permit = not_past([value("doc-permesso-soggiorno", "dataScadenza").optional()]);
    let mut all = Vec::from(standing(role, entity));
    all.extend([
        check(&format!("{role}-permit-in-date"), "Validity of the residence permit", permit)
            .for_each(entity),
        check(&format!("{role}-spouse-died"), "Spouse on the death certificate", of_spouse)
            .for_each(entity),
    ]);
    all
}

fn property() -> [Checking; 7] {
    let outcome = || field_of("doc-conformita-urbanistica", "esito");
    let is_irregular = ["non conform", "non regolar", "irregolar", "difforme", "negativ", "abusiv"]
        .map(|it| outcome().contains(it));
    let survey = value("doc-conformita-urbanistica", "esito").when(is_irregular);
    let formality = |path: &str| {
        let is_seizure = ["pignoramento", "sequestro"]
            .map(|it| field_of("doc-visura-ipotecaria", path).contains(it));
        let is_lifted =
            ["cancella", "nessun"].map(|it| field_of("doc-visura-ipotecaria", path).contains(it));
        value("doc-visura-ipotecaria", path).optional().when(is_seizure).unless(is_lifted)
    };
    let searches = [("doc-visura", "dataVisura"), ("doc-visura-ipotecaria", "dataIspezione")];
    let [cadastre, liens] =
        searches.map(|(paper, date)| recent([value(paper, date).optional()], months(6)));
    let dues = value("doc-condominiale", "quoteRegolari").latest_by("dataRilascio");
    [
        check(
            "energy-certificate-in-date",
            "Validity of the energy certificate",
            not_past([value("doc-ape", "dataScadenza").optional()]),
        ),
        check(
            "zoning-certificate-recent",
            "Age of the zoning certificate",
            recent([value("doc-cdu", "dataRilascio")], months(12)),
        ),
        check("built-as-permitted", "Outcome of the planning survey", one_of([survey], &[])),
        check(
            "not-seized",
            "Seizures in the land register",
            one_of(["tipoFormalita", "altreFormalita.tipoFormalita"].map(formality), &[]),
        ),
        check("cadastre-recent", "Age of the cadastral search", cadastre).warning(),
        check("lien-search-recent", "Age of the lien search", liens).warning(),
        check("dues-paid", "Dues to the building", one_of([dues], &["sì"])).warning(),
    ]
    .map(|it| it.for_each(UNIT))
}

fn money() -> [Checking; 7] {
    let price = || {
        value("doc-preliminare", "prezzo").latest_by("dataStipula").once_per("entity-transazione")
    };
    let offered = value("doc-proposta", "prezzoOfferto")
        .latest_by("dataProposta")
        .once_per("entity-transazione");
    // The seller may have asked for more than an offer, unless it was accepted.
    let accepted = offered.clone().when([field_of("doc-proposta", "dataAccettazione").exists()]);
    let plots = about([value("doc-proposta", "immobili.particella")], &[UNIT]);
    // The list of payments may leave out what was paid with the preliminary contract.
    let paid_before =
        ["caparra", "acconti"].map(|it| value("doc-preliminare", it).latest_by("dataStipula"));
    let paid =
        adds_up([value("doc-mezzi-pagamento", "importoTotale")], [price()]).maybe_plus(paid_before);
    let loans = ["doc-delibera-mutuo", "doc-contratto-mutuo"];
    let borrowers = about(loans.map(|it| value(it, "mutuatario")), &[BUYER]);
    let lent = sum_at_most(
        [value(loans[1], "importoMutuo")],
        [value(loans[0], "importoMutuo").latest_by("dataDelibera")],
    );
    [
        check(
            "price-agrees",
            "Price in the contract",
            agree([value("doc-preliminare", "prezzo").latest_by("dataStipula"), accepted]),
        ),
        check("price-covers-offer", "Price against the offer", sum_at_most([offered], [price()])),
        check("offer-names-property", "Property in the offer", plots),
        check(
            "price-paid",
            "Sum paid",
            paid.maybe_minus([value("doc-mezzi-pagamento", "provvigione")]),
        ),
        check("borrower-is-buyer", "Borrower of the loan", borrowers),
        check("loan-within-approval", "Loan against its approval", lent),
        check(
            "offer-before-contract",
            "Day of the offer",
            in_order(
                [value("doc-proposta", "dataProposta").optional()],
                [value("doc-preliminare", "dataStipula")],
            ),
        )
        .warning(),
    ]
}
