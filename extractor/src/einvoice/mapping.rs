//! From one syntax to the terms that all have in common, as the files in `mappings/` say.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use docschema_reader::xml::Node;
use regex::Regex;
use rust_decimal::Decimal;
use serde::Deserialize;
use serde_json::{Map, Value};

use super::path::{elements, texts};

pub(super) const SYNTAXES: [&str; 3] = [
    include_str!("mappings/ubl.json"),
    include_str!("mappings/cii.json"),
    include_str!("mappings/fatturapa.json"),
];

static ALL: LazyLock<Vec<Syntax>> =
    LazyLock::new(|| SYNTAXES.iter().filter_map(|it| serde_json::from_str(it).ok()).collect());

type Terms = BTreeMap<String, Source>;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct Syntax {
    pub(super) name: String,
    roots: Vec<String>,
    /// The path of each invoice in the file.
    invoices: String,
    terms: Terms,
}

/// Where a term's value comes from.
#[derive(Deserialize)]
#[serde(untagged, deny_unknown_fields)]
enum Source {
    /// The first text at this path.
    Path(String),
    /// The first of these that gives a value.
    First(Vec<Source>),
    /// The sum of all numbers at these paths, less those at the others.
    Sum {
        sum: Vec<String>,
        #[serde(default)]
        less: Vec<String>,
    },
    /// The one text at this path, and nothing if there are several.
    Only {
        only: String,
    },
    Join {
        join: Vec<Source>,
        with: String,
    },
    /// What a table gives for a code. `*` stands for every other code.
    Coded {
        code: Box<Source>,
        table: Map<String, Value>,
    },
    /// The value, unless it is this number.
    Unless {
        value: Box<Source>,
        unless: i64,
    },
    /// The value, if it matches this pattern.
    Like {
        value: Box<Source>,
        like: String,
    },
    Unlike {
        value: Box<Source>,
        unlike: String,
    },
    /// The value, looked for below the first element at a path.
    Within {
        within: String,
        value: Box<Source>,
    },
    Object {
        terms: Terms,
    },
    List {
        each: String,
        terms: Terms,
        #[serde(default)]
        least: usize,
    },
}

impl Syntax {
    pub(super) fn of(root: Node<'_, '_>) -> Option<&'static Self> {
        ALL.iter().find(|it| it.roots.iter().any(|name| name == root.tag_name().name()))
    }

    /// The terms of each invoice. A file that only has the root's name gives none.
    pub(super) fn invoices(&self, root: Node<'_, '_>) -> Vec<Value> {
        let all =
            elements(root, &self.invoices).into_iter().filter_map(|it| object(&self.terms, it));
        all.filter(|it| it.get("supplier").or(it.get("total")).is_some()).collect()
    }
}

fn object(terms: &Terms, at: Node<'_, '_>) -> Option<Value> {
    let members: Map<_, _> =
        terms.iter().filter_map(|(name, source)| Some((name.clone(), source.value(at)?))).collect();
    (!members.is_empty()).then_some(members.into())
}

fn matches(pattern: &str, text: &str) -> bool {
    Regex::new(pattern).is_ok_and(|it| it.is_match(text))
}

impl Source {
    fn text(&self, at: Node<'_, '_>) -> Option<String> {
        self.value(at)?.as_str().map(Into::into)
    }

    fn value(&self, at: Node<'_, '_>) -> Option<Value> {
        match self {
            Self::Path(path) => texts(at, path).into_iter().next().map(Into::into),
            Self::First(all) => all.iter().find_map(|it| it.value(at)),
            Self::Sum { sum, less } => {
                let [all, taken] = [sum, less]
                    .map(|paths| Vec::from_iter(paths.iter().flat_map(|it| texts(at, it))));
                let add = |all: &[String]| {
                    all.iter()
                        .try_fold(Decimal::ZERO, |total, it| total.checked_add(it.parse().ok()?))
                };
                let total =
                    add(&all).zip(add(&taken)).and_then(|(all, taken)| all.checked_sub(taken));
                // What is no number stays text, so that the validator reports it.
                all.first()
                    .map(|_| total.map_or_else(|| all.join(" + "), |it| it.to_string()).into())
            }
            Self::Only { only } => {
                <[String; 1]>::try_from(texts(at, only)).ok().map(|[it]| it.into())
            }
            Self::Join { join, with } => {
                let parts: Vec<_> = join.iter().filter_map(|it| it.text(at)).collect();
                parts.first().map(|_| parts.join(with).into())
            }
            Self::Coded { code, table } => table.get(&code.text(at)?).or(table.get("*")).cloned(),
            Self::Unless { value, unless } => {
                value.text(at).filter(|it| it.parse() != Ok(Decimal::from(*unless))).map(Into::into)
            }
            Self::Like { value, like } => {
                value.text(at).filter(|it| matches(like, it)).map(Into::into)
            }
            Self::Unlike { value, unlike } => {
                value.text(at).filter(|it| !matches(unlike, it)).map(Into::into)
            }
            Self::Within { within, value } => value.value(*elements(at, within).first()?),
            Self::Object { terms } => object(terms, at),
            Self::List { each, terms, least } => {
                let rows: Vec<_> =
                    elements(at, each).into_iter().filter_map(|it| object(terms, it)).collect();
                (rows.len() >= *least.max(&1)).then_some(rows.into())
            }
        }
    }
}
