//! What a report calls a field: its label, else its key as words.
//!
//! A label is what one paper prints beside a value, so it may be `5.`, `EXP`, or the role of whoever
//! is named there. It is taken only where it names the field as well as the key would.

use docschema_spec::{Config, DocumentType, EntityType};
use docschema_values::{fold, key};
use foldhash::HashMap;

const ACRONYMS: [&str; 11] =
    ["bic", "ein", "hoa", "iban", "id", "iva", "mrz", "ssn", "vat", "vin", "zip"];

pub(super) struct Labels<'a> {
    config: &'a Config,
    /// The language of the report.
    wanted: &'a str,
    /// The language of the config's keys and names.
    pub(super) own: String,
    /// By entity type and field.
    by_entity: HashMap<&'a str, HashMap<&'a str, String>>,
}

/// A document's field that gives an entity's.
struct Origin<'a> {
    field: &'a str,
    document: &'a DocumentType,
    path: &'a str,
}

fn origins<'a>(config: &'a Config, entity: &'a EntityType) -> impl Iterator<Item = Origin<'a>> {
    let sources = entity
        .data_sources
        .iter()
        .filter_map(|it| Some((it, config.document_type(&it.doc_type_id)?)));
    sources.flat_map(|(source, document)| {
        source.field_mappings.iter().map(move |it| Origin {
            field: &it.target_field,
            document,
            path: &it.source_field,
        })
    })
}

/// The language of a document type's labels. One of no country has English ones.
pub(super) fn language_of(config: &Config, document: &DocumentType) -> String {
    let locale =
        document.locale.clone().map_or_else(|| config.locale_of(document), |own| own.completed());
    locale.languages.into_iter().next().unwrap_or_else(|| "en".into())
}

/// A config does not say what language it is written in. It is in its country's if a third of its
/// keys are the printed labels run together, and otherwise taken to be in English.
pub(super) fn own_language(config: &Config) -> String {
    let (mut all, mut local) = (0, Vec::new());
    for origin in config.entity_types.iter().flat_map(|entity| origins(config, entity)) {
        let Some(info) = origin.document.fields.get(origin.path).filter(|it| !it.labels.is_empty())
        else {
            continue;
        };
        let is_key = info
            .labels
            .first()
            .is_some_and(|label| fold::letters(label) == fold::letters(origin.field));
        local.extend(is_key.then(|| language_of(config, origin.document)).filter(|it| it != "en"));
        all += 1;
    }
    if 3 * local.len() > all { local.swap_remove(0) } else { "en".into() }
}

fn last_step(path: &str) -> &str {
    path.rsplit('.').next().unwrap_or(path)
}

fn as_words(key: &str) -> String {
    let sentence = key::sentence(key);
    let word = |word: &str| {
        if ACRONYMS.contains(&&*word.to_lowercase()) { word.to_uppercase() } else { word.into() }
    };
    if sentence.is_empty() {
        key.into()
    } else {
        sentence.split(' ').map(word).collect::<Vec<_>>().join(" ")
    }
}

impl<'a> Labels<'a> {
    pub(super) fn new(config: &'a Config, wanted: &'a str) -> Self {
        let mut labels =
            Self { config, wanted, own: own_language(config), by_entity: HashMap::default() };
        labels.by_entity =
            config.entity_types.iter().map(|it| (it.id.as_str(), labels.of_entity(it))).collect();
        labels
    }

    /// The first label in this language that is words, and no code or abbreviation.
    fn printed(&self, document: &'a DocumentType, path: &str, language: &str) -> Option<&'a str> {
        let is_words = |label: &&String| {
            label.chars().filter(|it| it.is_lowercase()).count() > 2
                || label.eq_ignore_ascii_case(last_step(path))
        };
        let label = document.fields.get(path)?.labels.iter().find(is_words)?;
        (language_of(self.config, document) == language).then_some(label)
    }

    fn of_entity(&self, entity: &'a EntityType) -> HashMap<&'a str, String> {
        let all: Vec<Origin<'a>> = origins(self.config, entity).collect();
        // Each label comes with what tells it from a like one: two cards both have an "Expiry".
        let label = |field: &str| {
            let mut own = all.iter().filter(|it| it.field == field);
            // Where the keys are in another language, any label in the report's is better than they.
            let translated = own.clone().filter(|_| self.wanted != self.own).find_map(|it| {
                let label = self.printed(it.document, it.path, self.wanted)?;
                let paper = it.document.local_name.as_ref().unwrap_or(&it.document.name);
                Some((label, format!("{label} ({paper})")))
            });
            translated.or_else(|| {
                let of_same_key = |it: &Origin<'a>| {
                    self.printed(it.document, it.path, &self.own)
                        .filter(|_| last_step(it.path) == field)
                };
                Some((own.find_map(of_same_key)?, as_words(field)))
            })
        };
        let chosen: HashMap<&str, _> =
            all.iter().filter_map(|it| Some((it.field, label(it.field)?))).collect();
        let unique = |(&field, (label, fuller)): (&&'a str, &(&str, String))| {
            let is_shared = chosen.values().filter(|other| other.0 == *label).count() > 1;
            (field, if is_shared { fuller.clone() } else { label.to_string() })
        };
        chosen.iter().map(unique).collect()
    }

    /// The field of an entity type.
    pub(super) fn field(&self, entity_type: &str, field: &str) -> String {
        let label = self.by_entity.get(entity_type).and_then(|fields| fields.get(field));
        label.cloned().unwrap_or_else(|| as_words(field))
    }

    /// Each step of a JSON Pointer into a document, with the elements of a list counted from 1.
    pub(super) fn steps(&self, doc_type_id: Option<&str>, pointer: &str) -> Vec<String> {
        let document = doc_type_id.and_then(|id| self.config.document_type(id));
        let (mut path, mut steps) = (String::new(), Vec::<String>::new());
        for step in pointer.split('/').skip(1).map(|it| it.replace("~1", "/").replace("~0", "~")) {
            match (step.parse::<u32>(), steps.last_mut()) {
                (Ok(index), Some(list)) => *list += &format!(" {}", u64::from(index) + 1),
                (Ok(_), None) => {}
                (Err(_), _) => {
                    path = docschema_spec::shape::join(&path, &step);
                    let printed = |language| self.printed(document?, &path, language);
                    let label = printed(self.wanted).or_else(|| printed(&self.own));
                    steps.push(label.map_or_else(|| as_words(&step), Into::into));
                }
            }
        }
        steps
    }

    /// A message of an engine, with words for the keys that it names outside quotes.
    pub(super) fn in_message(&self, message: &str) -> String {
        let is_key = |word: &str| {
            let is_below = |path: &String| path == word || path.ends_with(&format!(".{word}"));
            word.contains(|it: char| it.is_ascii_uppercase() || it == '.')
                && word.starts_with(|it: char| it.is_ascii_lowercase())
                && (self.config.document_types.iter().any(|it| it.fields.keys().any(is_below))
                    || self
                        .config
                        .entity_types
                        .iter()
                        .flat_map(|it| origins(self.config, it))
                        .any(|it| it.field == word))
        };
        let word = |piece: &str| {
            let word = piece.trim_end_matches([' ', ',', ';', ':']);
            match is_key(word) {
                true => {
                    word.split('.').map(as_words).collect::<Vec<_>>().join(" › ")
                        + &piece[word.len()..]
                }
                false => piece.into(),
            }
        };
        let part = |(at, part): (usize, &str)| -> String {
            if at % 2 == 1 { part.into() } else { part.split_inclusive(' ').map(word).collect() }
        };
        message.split('"').enumerate().map(part).collect::<Vec<_>>().join("\"")
    }
}
