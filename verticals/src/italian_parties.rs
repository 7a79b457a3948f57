//! How Italian papers identify a party, whether a person or a company.

use docschema_spec::Operand;
use docschema_spec::build::checks::{Checking, check, one_of, value};
use docschema_spec::build::*;

use crate::identity::in_date;

/// A slip in one letter of seven. At 0.2 Mario would be his twin Marco.
const GIVEN_NAME: f64 = 0.15;
const FAMILY_NAME: f64 = 0.2;

/// Adds the match rules of a party. Sources map a name that is one string to `nomeCompleto`, and
/// a company's name to `ragioneSociale`.
pub(crate) fn matched_as_party(entity: Entity) -> Entity {
    let name = || [fuzzy("nome", GIVEN_NAME), fuzzy("cognome", FAMILY_NAME)];
    // With nothing else to go by, Conti is not Monti.
    let name_alone = [fuzzy("nome", GIVEN_NAME), fuzzy("cognome", GIVEN_NAME)];
    // Two codes that both pass their check agree only when equal, so this is for misread ones.
    let near_code = || [fuzzy("codiceFiscale", 0.2)];
    entity
        .match_fields([fuzzy("codiceFiscale", 0.2), exact("nome"), exact("cognome")])
        .rule(match_rule("same fiscal code").all([valid("codiceFiscale")]).decisive())
        .rule(match_rule("near fiscal code and same name").all(near_code()).all(name()))
        .rule(match_rule("same name and date of birth").all(name()).all([exact("dataNascita")]))
        .rule(match_rule("same name").all(name_alone).if_present(near_code()))
        .rule(
            match_rule("same company name")
                .all([fuzzy("ragioneSociale", 0.1)])
                .if_present(near_code()),
        )
        .distinct_on([exact("dataNascita")])
}

/// Adds the match rules of a business, which papers often name by its VAT number alone.
pub(crate) fn matched_as_business(entity: Entity) -> Entity {
    entity
        .match_fields([exact("partitaIva"), fuzzy("ragioneSociale", 0.2)])
        .rule(match_rule("same VAT number").all([valid("partitaIva")]))
        .rule(match_rule("same fiscal code").all([valid("codiceFiscale")]))
        .rule(
            match_rule("same company name")
                .all([fuzzy("ragioneSociale", 0.1)])
                .if_present([fuzzy("partitaIva", 0.2), fuzzy("codiceFiscale", 0.2)]),
        )
}

/// The fields by which most papers name a person.
pub(crate) const PERSON: [&str; 5] =
    ["nome", "cognome", "codiceFiscale", "dataNascita", "luogoNascita"];

/// A paper that gives a party's name as one string, beside its fiscal code.
pub(crate) fn named_in(paper: &str, name: &str, code: &str) -> Source {
    source(paper).map(name, "nomeCompleto").map(code, "codiceFiscale")
}

/// A person needs an identity document, and a company its extract from the register instead.
pub(crate) fn with_proof_of_identity(entity: Entity, company_names: &[ConditionOn]) -> Entity {
    let is_company = || company_names.iter().cloned().map(ConditionOn::exists);
    entity
        .source(source("doc-visura-camerale").copy(["ragioneSociale", "codiceFiscale"]))
        .require(is_company().fold(requirement("doc-identita").own(), Need::unless))
        .require(is_company().fold(requirement("doc-visura-camerale").own(), Need::when))
}

/// A person's identity document is in date, and a company is active. `role` starts the codes.
pub(crate) fn standing(role: &str, entity: &str) -> [Checking; 2] {
    let status = value("doc-visura-camerale", "statoImpresa").latest_by("dataEstrazione");
    [
        in_date(&format!("{role}-identity"), entity, [value("doc-identita", "dataScadenza")]),
        check(&format!("{role}-active"), "Status of the company", one_of([status], &["attiva"]))
            .for_each(entity),
    ]
}

/// A free text of charges, unless it only says that there are none.
pub(crate) fn unless_none(paper: &str, path: &str) -> Operand {
    let words = [
        "nessun",
        "non risult",
        "non present",
        "non sono",
        "assent",
        "assenza",
        "negativ",
        "liber",
    ];
    let says_none = words.map(|it| field_of(paper, path).contains(it));
    value(paper, path).optional().unless(says_none)
}
