//! The units that are sold.

use docschema_spec::build::*;

const UNIT: [&str; 4] = ["foglio", "particella", "subalterno", "comuneCatastale"];

pub(super) fn unit() -> Entity {
    let plot = || [exact("foglio"), exact("particella")];
    let town = || [fuzzy("comuneCatastale", 0.15)];
    let origin = |how| field_of("doc-provenienza", "tipoProvenienza").equals(how);
    let category = || field_of("doc-visura", "categoriaCatastale");
    entity("entity-immobile", "Immobile")
        .look("home", "#3b82f6")
        .field_order([
            "foglio",
            "particella",
            "subalterno",
            "indirizzo",
            "comuneCatastale",
            "sezione",
            "categoria",
            "classe",
            "piano",
            "consistenza",
            "rendita",
            "superficie",
            "classeEnergetica",
            "destinazioneUso",
            "destinazioneUrbanistica",
        ])
        .rule(
            match_rule("same cadastral unit")
                .all(plot())
                .all([exact("subalterno")])
                .if_present(town()),
        )
        .rule(match_rule("same plot").all(plot()).if_present(town()))
        .rule(match_rule("same address").all([fuzzy("indirizzo", 0.15)]))
        .distinct_on(plot())
        .distinct_on([exact("subalterno")])
        .distinct_on(town())
        .source(
            source("doc-visura")
                .required()
                .creates()
                .copy(UNIT)
                .copy(["sezione", "piano", "classe", "consistenza", "superficie"])
                .map("indirizzoCatastale", "indirizzo")
                .map("categoriaCatastale", "categoria")
                .map("renditaCatastale", "rendita"),
        )
        .source(units_of("doc-provenienza").required().creates().within("").copy(["indirizzo"]))
        .source(units_of("doc-preliminare").creates())
        .source(source("doc-planimetria").creates().copy(UNIT))
        .source(
            source("doc-ape")
                .creates()
                .copy(["foglio", "particella", "comuneCatastale", "indirizzo", "classeEnergetica"])
                .map("subalterni", "subalterno"),
        )
        .source(of_building("doc-visura-ipotecaria").required().creates())
        .source(
            of_building("doc-agibilita")
                .copy(["destinazioneUso"])
                .map("comuneRilascio", "comuneCatastale"),
        )
        .source(of_building("doc-conformita-urbanistica").required())
        .source(of_building("doc-conformita-impianti"))
        .source(of_building("doc-condominiale"))
        .source(of_building("doc-perizia-bancaria"))
        .source(source("doc-successione").copy(UNIT))
        .source(units_of("doc-successione"))
        .source(
            source("doc-cdu")
                .shared()
                .copy(["foglio", "particella", "destinazioneUrbanistica"])
                .map("comune", "comuneCatastale"),
        )
        .source(
            UNIT.into_iter()
                .fold(source("doc-proposta").shared().within("immobili"), |offer, it| {
                    offer.match_on(it, it)
                }),
        )
        .require(unless_land(requirement("doc-planimetria").own()))
        .require(unless_land(requirement("doc-agibilita").own()))
        .require(unless_unheated(requirement("doc-ape").own()))
        .require(unless_unheated(requirement("doc-conformita-impianti").own()))
        .require(
            requirement("doc-condominiale")
                .own()
                .when(category().contains("A/"))
                // Detached houses and villas.
                .unless(category().equals("A/7"))
                .unless(category().equals("A/8")),
        )
        .require(requirement("doc-cdu").own().when(field_of("doc-visura", "qualita").exists()))
        .require(requirement("doc-successione").own().when(origin("successione")))
        .require(requirement("doc-eredita").when(origin("successione")))
        .require(requirement("doc-famiglia").when(origin("donazione")))
        .require(
            requirement("doc-perizia-bancaria")
                .own()
                .when(field_of("doc-delibera-mutuo", "importoMutuo").exists()),
        )
}

fn units_of(deed: &str) -> Source {
    source(deed).within("immobili").copy(UNIT).copy([
        "sezione",
        "indirizzo",
        "categoria",
        "piano",
        "consistenza",
        "rendita",
    ])
}

/// A paper that may name only the building, and then covers each unit in it.
fn of_building(paper: &str) -> Source {
    source(paper).shared().copy(UNIT).copy(["indirizzo"])
}

/// The land register gives a crop class only for land.
fn unless_land(need: Need) -> Need {
    need.unless(field_of("doc-visura", "qualita").exists())
}

/// Nor do cellars, garages and sheds need it.
fn unless_unheated(need: Need) -> Need {
    let categories = [
        field_of("doc-visura", "categoriaCatastale"),
        field_of("doc-provenienza", "immobili.categoria"),
    ];
    let exceptions =
        categories.map(|category| ["C/2", "C/6", "C/7"].map(|it| category.clone().equals(it)));
    exceptions.into_iter().flatten().fold(unless_land(need), Need::unless)
}
