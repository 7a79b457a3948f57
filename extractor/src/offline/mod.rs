//! Extraction with no model: by capture patterns, printed labels and machine-readable zones.
//!
//! A value is taken only where the page gives one candidate for it. Values are copied as they are
//! printed, and the validator brings them into their canonical form.

mod labelled;
mod page;
mod table;
mod tokens;
mod zone;

use docschema_spec::shape::Shape;
use docschema_spec::{DocumentType, Locale};
use docschema_values::fold;
use regex::Regex;
use serde_json::{Value, json};

use page::Line;

/// A title stands within this many lines of the top.
const HEADING_LINES: usize = 15;

pub(crate) struct Found {
    pub(crate) data: Value,
    /// Dotted paths.
    pub(crate) not_found: Vec<String>,
    pub(crate) notes: Vec<String>,
}

/// The values so far, by dotted path.
#[derive(Default)]
struct Values {
    by_path: Vec<(String, Value)>,
    notes: Vec<String>,
}

impl Values {
    fn has(&self, path: &str) -> bool {
        self.by_path.iter().any(|(known, _)| known == path)
    }

    /// Takes the value if all candidates are the same and no surer way has given one.
    fn offer(&mut self, path: &str, mut candidates: Vec<String>) {
        candidates.dedup_by_key(|candidate| fold::letters(candidate));
        match &candidates[..] {
            _ if self.has(path) => {}
            [] => {}
            [only] => self.by_path.push((path.into(), only.as_str().into())),
            several => self.notes.push(format!(
                "{path} was left out: the page gives {} different values",
                several.len()
            )),
        }
    }
}

pub(crate) fn extract(document: &DocumentType, locale: &Locale, text: &str) -> Found {
    let (shape, lines, mut values) =
        (Shape::of(document, locale), Line::all(text), Values::default());
    let (object, fields) = (shape.element(), shape.fields());
    let lists: Vec<_> = fields.iter().filter(|(_, field)| field.shape.items.is_some()).collect();
    let is_in_list =
        |path: &str| lists.iter().any(|(list, _)| path.starts_with(&format!("{list}.")));
    let plain: Vec<(&str, &Shape)> = fields
        .iter()
        .filter(|(path, it)| !is_in_list(path) && it.shape.items.is_none())
        .map(|(path, it)| (path.as_str(), &it.shape))
        .collect();
    for (path, field) in &plain {
        let patterns = field.info.capture.iter().filter_map(|pattern| Regex::new(pattern).ok());
        let captured = |regex: Regex| {
            regex
                .captures_iter(text)
                .filter_map(|it| Some(it.get(1)?.as_str().trim().to_owned()))
                .collect::<Vec<_>>()
        };
        values.offer(path, patterns.flat_map(captured).collect());
    }
    let mut is_in_table = vec![false; lines.len()];
    for (path, list) in lists.iter().filter(|(path, _)| !is_in_list(path)) {
        let rows = table::rows(list.shape.element(), &lines, locale, &mut is_in_table);
        values.by_path.extend((!rows.is_empty()).then(|| (path.clone(), rows.into())));
    }
    let others: Vec<&Line> = lines
        .iter()
        .zip(is_in_table)
        .filter(|(_, is_in_table)| !is_in_table)
        .map(|(line, _)| line)
        .collect();
    labelled::find(&plain, &others, locale, &mut values);
    zone::find(document, object, text, &mut values);
    let is_wanted = |(path, field): &&(String, &docschema_spec::shape::Property)| {
        !is_in_list(path) && !field.shape.types.object && !values.has(path)
    };
    let not_found = fields.iter().filter(is_wanted).map(|(path, _)| path.clone()).collect();
    let mut data = json!({});
    for (path, _) in &fields {
        let value =
            values.by_path.iter().find(|(known, _)| known == path).map(|(_, value)| value.clone());
        value.into_iter().for_each(|value| {
            *path.split('.').fold(&mut data, |object, step| &mut object[step]) = value
        });
    }
    Found {
        data: if shape.types.array { json!([data]) } else { data },
        not_found,
        notes: values.notes,
    }
}

/// The type whose title stands near the top and whose labels stand on the page, if it is well ahead
/// of every other.
pub(crate) fn identify<'a>(
    documents: &'a [(DocumentType, Locale)],
    text: &str,
) -> Option<&'a (DocumentType, Locale)> {
    let lines = Line::all(text);
    let is_in = |lines: &[Line], label: &str| {
        lines.iter().any(|line| line.places_of(label).next().is_some())
    };
    let points = |document: &DocumentType| {
        let titles = document
            .local_name
            .iter()
            .chain([&document.name])
            .flat_map(|name| name.split(['/', '(', ')']).flat_map(|it| it.split(" - ")));
        let title = titles.map(str::trim).filter(|title| {
            title.len() > 2 && is_in(&lines[..lines.len().min(HEADING_LINES)], title)
        });
        let labels = document.fields.values().filter_map(|info| {
            info.labels.iter().find(|label| label.len() > 2 && is_in(&lines, label))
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
