//! Document types by country: one module a country, one file a document type.
//!
//! A country has the papers that `factories` make from its `Facts` and its `languages`, and any
//! that it defines for itself. To add one, copy a folder and give it a line in `countries!`.
//!
//! This crate is a part of `docschema`, which reaches it through its registry. It is not stable.
#![expect(missing_docs, reason = "each definition describes itself, in its `about`")]

mod factories;
mod facts;
mod languages;
mod paper;

use docschema_spec::build::Document;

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

/// Declares the countries. The folder `xx/` holds the country with that code, and the facts after
/// the arrow give it the shared papers.
macro_rules! countries {
    ($($code:ident $(=> $facts:path)?,)*) => {
        $(pub mod $code;)*

        /// The code of every country that has document types.
        pub const COUNTRIES: &[&str] = &[$(stringify!($code)),*];

        fn own_documents(country: &str) -> Vec<Document> {
            match country {
                $(stringify!($code) => $code::own_documents(),)*
                _ => Vec::new(),
            }
        }

        fn facts(country: &str) -> Option<&'static Facts> {
            match country {
                $($(stringify!($code) => Some(&$facts),)?)*
                _ => None,
            }
        }
    };
}

countries! {
    at => at::FACTS,
    be => be::FACTS,
    bg => bg::FACTS,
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
    intl,
    is => is::FACTS,
    it => it::facts::FACTS,
    li => li::FACTS,
    lt => lt::FACTS,
    lu => lu::FACTS,
    lv => lv::FACTS,
    mt => mt::FACTS,
    nl => nl::FACTS,
    no => no::FACTS,
    pl => pl::FACTS,
    pt => pt::FACTS,
    ro => ro::FACTS,
    se => se::FACTS,
    si => si::FACTS,
    sk => sk::FACTS,
    us => us::facts::FACTS,
}

/// The document types of a country, by its lower-case code.
pub fn documents(country: &str) -> Vec<Document> {
    facts(country).into_iter().flat_map(Facts::documents).chain(own_documents(country)).collect()
}

/// One document type of a country, by its lower-case code and the type's id.
pub fn document(country: &str, id: &str) -> Option<Document> {
    let shared = facts(country).and_then(|facts| facts.document(id));
    shared.or_else(|| own_documents(country).into_iter().find(|own| own.id() == id))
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
            let facts = facts(&country).unwrap();
            assert_eq!(facts.code, country);
            for paper in facts.papers {
                let paper = built(&country, paper.id());
                assert!(paper.local_name.is_some(), "{country}/{} has no title", paper.id);
            }
            for local in facts.local_fields {
                let is_used = local.papers.iter().all(|paper| facts.papers.contains(paper));
                assert!(is_used, "{country} has {} on a paper that it lacks", local.name);
            }
        }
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
        assert!(document("us", "doc-passport").is_none());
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
