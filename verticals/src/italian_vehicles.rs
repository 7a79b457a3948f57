//! How Italian papers identify a vehicle.

use docschema_spec::build::checks::{Checking, agree, check, value};
use docschema_spec::build::*;

/// Starts the entity. A vehicle can be given a new plate, and a plate never passes to another
/// vehicle, so either number links and a difference in the other is a conflict.
pub(crate) fn vehicle() -> Entity {
    entity("entity-veicolo", "Veicolo")
        .match_fields([exact("targa"), exact("telaio")])
        .rule(match_rule("same chassis number").all([valid("telaio")]))
        .rule(match_rule("same plate").all([exact("targa")]))
}

/// The registration certificate, which has two ids.
pub(crate) fn registration(paper: &str) -> Source {
    numbered(paper)
        .required()
        .creates()
        .copy(["marca", "modello", "allestimento", "dataImmatricolazione"])
        .copy(["cilindrata", "potenzaKw", "alimentazione", "classeAmbientale"])
}

/// A paper with both the plate and the chassis number.
pub(crate) fn numbered(paper: &str) -> Source {
    source(paper).copy(["targa", "telaio"])
}

/// The papers that have one plate give one chassis number.
pub(crate) fn one_chassis(papers: &[&str]) -> Checking {
    let numbers = papers.iter().map(|it| value(it, "telaio").optional());
    check("chassis-agrees", "Chassis number", agree(numbers)).for_each("entity-veicolo")
}
