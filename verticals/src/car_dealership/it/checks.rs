//! What a dealer checks before a vehicle changes hands.

use docschema_spec::build::checks::*;

use crate::italian_parties::{standing, unless_none};
use crate::italian_vehicles::one_chassis;

const REGISTRATION: &str = "doc-libretto-circolazione";
const REGISTER: &str = "doc-visura-pra";
const SALE: &str = "doc-atto-vendita";
const TEST: &str = "doc-revisione";
const LOAN: &str = "doc-finanziamento";

pub(super) fn all() -> Vec<Checking> {
    let parties = [standing("seller", "entity-venditore"), standing("buyer", "entity-acquirente")];
    let chassis = one_chassis(&[REGISTRATION, REGISTER, SALE, "doc-certificato-proprieta", TEST]);
    parties.into_iter().flatten().chain([chassis]).chain(vehicle()).chain(money()).collect()
}

fn vehicle() -> [Checking; 7] {
    let registered = |path| value(REGISTER, path).latest_by("dataVisura");
    let tested = |path| value(TEST, path).latest_by("dataRevisione");
    let charges =
        ["ipoteche", "gravami"].map(|it| unless_none(REGISTER, it).latest_by("dataVisura"));
    let driven = sum_at_most(
        [tested("kmRevisione").optional().once_per("entity-veicolo")],
        [value(SALE, "km").optional()],
    );
    [
        check(
            "plate-agrees",
            "Number plate",
            agree([value(REGISTRATION, "targa"), registered("targa"), value(SALE, "targa")]),
        ),
        check(
            "not-held",
            "Administrative hold",
            one_of([registered("fermoAmministrativo")], &["no"]),
        ),
        check("not-charged", "Liens and charges", one_of(charges, &["no", "0"])),
        check(
            "register-recent",
            "Age of the register search",
            recent([value(REGISTER, "dataVisura")], months(3)),
        ),
        check(
            "test-passed",
            "Outcome of the roadworthiness test",
            one_of([tested("esito")], &["REGOLARE"]),
        ),
        check(
            "test-in-date",
            "Validity of the roadworthiness test",
            not_past([tested("scadenzaProssimaRevisione").optional()]),
        ),
        check("distance-not-lowered", "Distance driven", driven),
    ]
    .map(|it| it.for_each("entity-veicolo"))
}

fn money() -> [Checking; 5] {
    let price = || value(SALE, "prezzo").once_per("entity-transazione");
    [
        check(
            "price-agrees",
            "Price in the contract",
            agree([price(), value(LOAN, "prezzoVeicolo").optional()]),
        ),
        check(
            "loan-for-plate",
            "Number plate in the loan",
            among([value(LOAN, "targa").optional()], [value(SALE, "targa")]),
        ),
        check(
            "loan-for-chassis",
            "Chassis number in the loan",
            among([value(LOAN, "telaio").optional()], [value(SALE, "telaio").optional()]),
        ),
        check(
            "borrower-is-buyer",
            "Borrower of the loan",
            about([value(LOAN, "nomeCliente")], &["entity-acquirente"]),
        ),
        // A loan may cover fees and insurance too.
        check(
            "loan-within-price",
            "Loan against the price",
            sum_at_most([value(LOAN, "importoFinanziato")], [price()]),
        )
        .warning(),
    ]
}
