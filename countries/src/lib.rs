//! Document types by country: one module a country, one file a document type.
//!
//! A country has the papers that `factories` make from its `Facts` and its `languages`, and any
//! that it defines for itself. Outside Europe it also has `Departures` from the shared papers. To
//! add one, copy a folder and give it a line in `countries!`.
//!
//! This crate is a part of `docschema`, which reaches it through its registry. It is not stable.
#![expect(missing_docs, reason = "each definition describes itself, in its `about`")]

mod anywhere;
mod departures;
mod factories;
mod facts;
mod languages;
mod paper;

use docschema_spec::build::Document;

use crate::departures::Departures;
use crate::facts::Facts;

/// Declares a country's own document types. The file `x.rs` holds the function `x`.
macro_rules! documents {
    ($($name:ident,)*) => {
        $(mod $name; pub use $name::$name;)*

        pub(crate) fn own_documents() -> Vec<docschema_spec::build::Document> {
            vec![$($name()),*]
        }
    };
}

/// Declares the countries. The folder `xx/` holds the country with that code. The facts after the
/// arrow give it the shared papers, and its departures from them follow `where`.
macro_rules! countries {
    ($($module:ident => $facts:path $(where $departures:path)?,)*) => {
        $(pub mod $module;)*

        /// The code of every country that has document types.
        pub const COUNTRIES: &[&str] = &[$(code_of(stringify!($module))),*];

        const ROWS: &[Row] = &[$(Row {
            facts: &$facts,
            departures: [$(&$departures,)? &Departures::NONE][0],
            own_documents: $module::own_documents,
        }),*];
    };
}

struct Row {
    facts: &'static Facts,
    departures: &'static Departures,
    own_documents: fn() -> Vec<Document>,
}

/// India's code is a keyword, so its module is `r#in`.
const fn code_of(module: &str) -> &str {
    match module.as_bytes() {
        [b'r', b'#', ..] => module.split_at(2).1,
        _ => module,
    }
}

fn row(country: &str) -> Option<&'static Row> {
    ROWS.iter().find(|row| row.facts.code == country)
}

countries! {
    ae => ae::FACTS where ae::DEPARTURES,
    at => at::FACTS,
    au => au::FACTS where au::DEPARTURES,
    be => be::FACTS,
    bg => bg::FACTS,
    br => br::FACTS where br::DEPARTURES,
    ca => ca::FACTS where ca::DEPARTURES,
    ch => ch::FACTS,
    cy => cy::FACTS,
    cz => cz::FACTS,
    de => de::FACTS,
    dk => dk::FACTS,
    ee => ee::FACTS,
    es => es::FACTS,
    fi => fi::FACTS,
    fr => fr::FACTS,
    gb => gb::FACTS,
    gr => gr::FACTS,
    hr => hr::FACTS,
    hu => hu::FACTS,
    ie => ie::FACTS,
    r#in => r#in::FACTS where r#in::DEPARTURES,
    intl => anywhere::FACTS where anywhere::DEPARTURES,
    is => is::FACTS,
    it => it::facts::FACTS,
    jp => jp::FACTS where jp::DEPARTURES,
    li => li::FACTS,
    lt => lt::FACTS,
    lu => lu::FACTS,
    lv => lv::FACTS,
    mt => mt::FACTS,
    mx => mx::FACTS where mx::DEPARTURES,
    nl => nl::FACTS,
    no => no::FACTS,
    nz => nz::FACTS where nz::DEPARTURES,
    pl => pl::FACTS,
    pt => pt::FACTS,
    ro => ro::FACTS,
    sa => sa::FACTS where sa::DEPARTURES,
    se => se::FACTS,
    sg => sg::FACTS where sg::DEPARTURES,
    si => si::FACTS,
    sk => sk::FACTS,
    us => us::facts::FACTS where us::facts::DEPARTURES,
}

/// The document types of a country, by its lower-case code.
pub fn documents(country: &str) -> Vec<Document> {
    let Some(row) = row(country) else { return Vec::new() };
    row.facts.documents().chain((row.own_documents)()).collect()
}

/// One document type of a country, by its lower-case code and the type's id.
pub fn document(country: &str, id: &str) -> Option<Document> {
    let row = row(country)?;
    row.facts.document(id).or_else(|| (row.own_documents)().into_iter().find(|own| own.id() == id))
}

#[cfg(test)]
mod tests {
    use std::collections::HashSet;

    use docschema_spec::{DocumentType, Locale};

    use super::*;

    fn built(country: &str, id: &str) -> DocumentType {
        document(country, id).unwrap().build()
    }

    fn requires(paper: &DocumentType, field: &str) -> bool {
        paper.json_schema["required"].as_array().unwrap().contains(&field.into())
    }

    #[test]
    fn every_country_with_a_locale_builds_each_paper_that_it_lists() {
        for country in Locale::countries().map(str::to_ascii_lowercase) {
            let Row { facts, departures, .. } = row(&country).unwrap();
            for paper in facts.papers {
                let paper = built(&country, paper.id());
                assert!(paper.local_name.is_some(), "{country}/{} has no title", paper.id);
            }
            for local in facts.local_fields {
                let is_used = local.papers.iter().all(|paper| facts.papers.contains(paper));
                assert!(is_used, "{country} has {} on a paper that it lacks", local.name);
            }
            let amended = departures.papers.iter().map(|(paper, _)| paper);
            for paper in amended.chain(departures.sources.iter().map(|(paper, ..)| paper)) {
                assert!(facts.papers.contains(paper), "{country} lacks {}", paper.id());
            }
        }
    }

    #[test]
    fn each_module_is_named_by_its_code() {
        assert_eq!(ROWS.iter().map(|row| row.facts.code).collect::<Vec<_>>(), COUNTRIES);
    }

    #[test]
    fn a_paper_from_anywhere_has_no_country_and_no_national_scheme() {
        for paper in anywhere::FACTS.documents().map(Document::build) {
            let locale = paper.locale.unwrap();
            assert_eq!(locale.country, None);
            assert_eq!(locale.date_format.unwrap(), "YYYY-MM-DD");
            assert!(paper.fields.values().flat_map(|it| &it.scheme).all(|it| !it.contains('.')));
        }
    }

    #[test]
    fn a_licence_outside_europe_has_its_own_classes() {
        assert!(requires(&built("de", "doc-drivers-license"), "categories"));
        assert!(!built("au", "doc-drivers-license").fields.contains_key("categories"));
    }

    #[test]
    fn a_departure_reaches_the_parts_of_a_paper_and_no_other_country() {
        assert!(built("in", "doc-invoice").fields.contains_key("lines.hsnCode"));
        assert!(!built("gb", "doc-invoice").fields.contains_key("lines.hsnCode"));
    }

    #[test]
    fn no_country_has_two_papers_with_one_id() {
        for country in COUNTRIES {
            let papers = documents(country);
            let ids: HashSet<_> = papers.iter().map(Document::id).collect();
            assert_eq!(ids.len(), papers.len(), "{country}");
        }
    }

    #[test]
    fn a_lookup_finds_shared_and_own_papers_and_nothing_else() {
        assert!(document("it", "doc-passport").is_some());
        assert!(document("it", "doc-fattura").is_some());
        assert!(document("it", "doc-invoice").is_none());
        assert!(document("us", "doc-identity-card").is_none());
        assert!(document("xx", "doc-invoice").is_none());
    }

    #[test]
    fn a_card_requires_the_personal_number_only_where_it_is_always_printed() {
        for country in ["at", "ch", "de", "dk", "fr", "gb", "gr", "hu", "ie", "it", "li", "lu"] {
            assert!(!requires(&built(country, "doc-identity-card"), "personalId"), "{country}");
        }
        assert!(requires(&built("ee", "doc-identity-card"), "personalId"));
    }

    #[test]
    fn only_the_cards_that_do_not_exist_are_deprecated() {
        let is_deprecated = |country: &&str| {
            let card = document(country, "doc-identity-card");
            card.is_some_and(|card| card.build().deprecated.is_some())
        };
        let deprecated: Vec<_> = COUNTRIES.iter().copied().filter(is_deprecated).collect();
        assert_eq!(deprecated, ["dk", "gb", "ie"]);
    }

    #[test]
    fn a_multilingual_country_has_the_labels_of_each_language() {
        let invoice = built("ch", "doc-invoice");
        assert_eq!(invoice.fields["lines.quantity"].labels[0], "Menge");
        for label in ["Quantité", "Quantità"] {
            assert!(invoice.fields["lines.quantity"].labels.contains(&label.into()));
        }
    }
}
