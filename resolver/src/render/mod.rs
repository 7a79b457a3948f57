//! Reports for terminals, browsers and spreadsheets.

mod csv;
mod diagram;
mod html;
mod json;
mod stream;
mod tally;
mod text;

use docschema_spec::Config;

pub use self::csv::write_csv;
pub use diagram::{Diagram, DiagramNode};
pub use html::html;
pub use json::write_json;
pub use tally::Tally;
pub use text::write_text;

use crate::{Basis, Entity, Link, Need, Place, Status};

fn document_name<'a>(config: &'a Config, id: &'a str) -> &'a str {
    config.document_type(id).map_or(id, |document| &document.name)
}

fn type_name<'a>(config: &'a Config, id: &'a str) -> &'a str {
    config.entity_types.iter().find(|entity| entity.id == id).map_or(id, |entity| &entity.name)
}

/// The names of the documents that would meet a need.
fn needed(config: &Config, need: &Need) -> String {
    let ids = std::iter::once(&need.doc_type_id).chain(&need.alternatives);
    ids.map(|id| document_name(config, id)).collect::<Vec<_>>().join(" or ")
}

/// Why a need is open, in one line.
fn why(need: &Need) -> String {
    let first =
        need.because.iter().find(|reason| reason.document.is_some()).or(need.because.first());
    let first = first.map_or("", |reason| &reason.message);
    match need.status {
        Status::Invalid => format!("{} is not valid; {first}", need.documents.join(", ")),
        _ => first.into(),
    }
}

fn open_needs(entity: &Entity) -> impl Iterator<Item = &Need> {
    entity.requirements.iter().filter(|need| need.status != Status::Satisfied)
}

/// The documents of some places, each once.
fn documents_of(places: &[Place]) -> Vec<String> {
    let mut seen = foldhash::HashSet::default();
    let named = |place: &Place| {
        place
            .page
            .map_or(place.document.to_string(), |page| format!("{} p. {page}", place.document))
    };
    places.iter().filter(|place| seen.insert(&place.document)).map(named).collect()
}

/// Why a mention belongs, in words.
fn reason(link: &Link) -> String {
    let to = link.to.as_ref().map_or(String::new(), Place::to_string);
    match link.basis {
        Basis::Creates => "the entity starts here".into(),
        Basis::Decision => format!("a person decided that it is {to}"),
        Basis::OnlyEntity => "the folder has only one of this type".into(),
        Basis::Shared => "the document covers all of this type".into(),
        Basis::Rule => {
            let pair = |it: &crate::Agreement| match it.value == it.other {
                true => it.value.to_text().into_owned(),
                false => format!("{} ≈ {}", it.value.to_text(), it.other.to_text()),
            };
            let mut values: Vec<String> = link.on.iter().map(pair).collect();
            values.dedup();
            let distance = link
                .distance
                .filter(|it| *it > 0.0)
                .map_or(String::new(), |it| format!(", distance {it}"));
            format!(
                "{} as {to}: {}{distance}",
                link.rule.as_deref().unwrap_or_default(),
                values.join(", ")
            )
        }
    }
}

fn count(number: usize, one: &str, many: &str) -> String {
    format!("{number} {}", if number == 1 { one } else { many })
}
