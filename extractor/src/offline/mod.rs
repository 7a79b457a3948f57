//! Extraction with no model: by capture patterns, the page's layout and machine-readable zones.
//!
//! A value is taken only where the page leaves one candidate for it, after its sums and check
//! digits have been asked.

mod labelled;
mod reader;
mod sums;
mod table;
mod zone;

use docschema_layout::{Class, Labels, Layout, Occurrence};
use docschema_spec::shape::Shape;
use docschema_spec::{DocumentType, Locale};
use docschema_validator::{SourceText, Validator, sums_that_hold};
use docschema_values::fold;
use regex::Regex;
use serde_json::{Value, json};

use reader::{Reader, decimal};

/// A title stands within this many lines of the top.
const HEADING_LINES: usize = 15;

pub(crate) struct Found {
    pub(crate) data: Value,
    /// Dotted paths.
    pub(crate) not_found: Vec<String>,
    pub(crate) notes: Vec<String>,
}

/// The values so far, by dotted path.
#[derive(Default, Clone)]
struct Values {
    by_path: Vec<(String, Value)>,
    notes: Vec<String>,
}

impl Values {
    fn get(&self, path: &str) -> Option<&Value> {
        self.by_path.iter().find(|(known, _)| known == path).map(|it| &it.1)
    }

    fn has(&self, path: &str) -> bool {
        self.get(path).is_some()
    }

    fn remove(&mut self, path: &str) {
        self.by_path.retain(|(known, _)| known != path);
    }

    fn set(&mut self, path: &str, value: Value) {
        self.remove(path);
        self.notes.retain(|note| !note.starts_with(&format!("{path} was left out")));
        self.by_path.push((path.into(), value));
    }

    fn only(&self, paths: &[&String]) -> Self {
        let by_path = self.by_path.iter().filter(|it| paths.contains(&&it.0)).cloned().collect();
        Self { by_path, notes: Vec::new() }
    }

    /// Takes the value if all candidates are the same and no surer way has given one.
    fn offer(&mut self, path: &str, candidates: Vec<impl Into<Value>>) {
        let mut candidates: Vec<Value> = candidates.into_iter().map(Into::into).collect();
        let key = |it: &Value| match decimal(it) {
            Some(number) => number.normalize().to_string(),
            None => fold::letters(it.as_str().unwrap_or_default()),
        };
        candidates.sort_by_cached_key(key);
        candidates.dedup_by_key(|it| key(it));
        match &candidates[..] {
            _ if self.has(path) => {}
            [] => {}
            [only] => self.set(path, only.clone()),
            several => self.notes.push(format!(
                "{path} was left out: the page gives {} different values",
                several.len()
            )),
        }
    }

    /// The extraction, in the order of its fields.
    fn data(&self, labels: &Labels, shape: &Shape) -> Value {
        let mut data = json!({});
        for slot in labels.slots() {
            if let Some(value) = self.get(&slot.path) {
                let place = slot.path.split('.').try_fold(&mut data, |object, step| {
                    (object.is_null() || object.is_object()).then(|| &mut object[step])
                });
                place.into_iter().for_each(|it| *it = value.clone());
            }
        }
        if shape.types.array { json!([data]) } else { data }
    }
}

pub(crate) fn extract(
    (document, locale): (&DocumentType, &Locale),
    source: &SourceText,
    validator: &Validator,
) -> Found {
    let shape = Shape::of(document, locale);
    let labels = Labels::of(&shape, &document.rules);
    let layout = Layout::read(&source.text, &source.extents(), &labels, locale);
    let (reader, mut values) =
        (Reader { layout: &layout, shape: &shape, locale }, Values::default());
    let judge = |values: &Values| {
        sums_that_hold(validator, &document.id, &values.data(&labels, &shape).to_string())
    };
    // The places of a tuple and the keys of a map have no path of their own in the type.
    let outer: Vec<_> = (0..)
        .zip(labels.slots())
        .filter(|(id, it)| it.list.is_none_or(|list| list == *id))
        .filter_map(|(id, it)| Some((id, it, shape.at(&it.path)?)))
        .collect();
    for (_, slot, field) in &outer {
        let patterns = field.info.capture.iter().filter_map(|pattern| Regex::new(pattern).ok());
        let captured = |regex: Regex| {
            Vec::from_iter(
                regex
                    .captures_iter(&source.text)
                    .filter_map(|it| Some(it.get(1)?.as_str().trim().to_owned())),
            )
        };
        values.offer(&slot.path, patterns.flat_map(captured).collect());
    }
    let captured = values.clone();
    labelled::find(&reader, &document.rules, &mut values);
    sums::settle(&reader, &document.rules, &judge, &mut values);
    captured.by_path.into_iter().for_each(|(path, value)| values.set(&path, value));
    let added_up = judge(&values).is_some();
    for (list, slot, _) in
        outer.iter().filter(|it| it.1.class == Class::List && !it.1.path.contains('.'))
    {
        let rows = table::rows(&reader, *list);
        if rows.is_empty() {
            continue;
        }
        values.set(&slot.path, rows.into());
        if added_up && judge(&values).is_none() {
            values.remove(&slot.path);
            values
                .notes
                .push(format!("{} was left out: the rows that were read do not add up", slot.path));
        }
    }
    zone::find(document, shape.element(), &source.text, &mut values);
    let wanted =
        outer.iter().map(|it| it.1).filter(|it| it.class != Class::Group && !values.has(&it.path));
    let not_found = wanted.map(|it| it.path.clone()).collect();
    Found { data: values.data(&labels, &shape), not_found, notes: values.notes }
}

/// The type whose title stands near the top and whose labels stand on the page, if it is well ahead
/// of every other.
pub(crate) fn identify<'a>(
    documents: &'a [(DocumentType, Locale)],
    text: &str,
) -> Option<&'a (DocumentType, Locale)> {
    let (no_labels, anywhere) = (Labels::default(), usize::MAX);
    let layout = Layout::read(text, &[], &no_labels, &Locale::default());
    let is_in = |lines: usize, label: &str| {
        let is_whole = |it: &Occurrence| !it.is_doubtful && layout.line_of(it.span.start) < lines;
        layout.find_words(label).iter().any(is_whole)
    };
    let points = |document: &DocumentType| {
        let titles = document
            .local_name
            .iter()
            .chain([&document.name])
            .flat_map(|name| name.split(['/', '(', ')']).flat_map(|it| it.split(" - ")));
        let title =
            titles.map(str::trim).filter(|title| title.len() > 2 && is_in(HEADING_LINES, title));
        let labels = document.fields.values().filter_map(|info| {
            info.labels.iter().find(|label| label.len() > 2 && is_in(anywhere, label))
        });
        title.map(|title| 6 + title.split(' ').count()).max().unwrap_or(0)
            + labels.collect::<std::collections::BTreeSet<_>>().len()
    };
    let mut ranked: Vec<_> = documents.iter().map(|entry| (points(&entry.0), entry)).collect();
    ranked.sort_by_key(|(points, _)| std::cmp::Reverse(*points));
    let runner_up = ranked.get(1).map_or(0, |(points, _)| *points);
    ranked
        .first()
        .filter(|(points, _)| *points >= 7 && *points >= runner_up + 3)
        .map(|(_, entry)| *entry)
}
