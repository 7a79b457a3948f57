//! Values that stand after their label, or below it.

use std::collections::BTreeMap;
use std::ops::Range;

use docschema_spec::shape::Shape;
use docschema_spec::{Kind, Locale};
use docschema_values::key;

use super::Values;
use super::page::{Line, gap};
use super::tokens::value_at_start;

/// A party's values stand within this many lines of its heading.
const BLOCK_LINES: usize = 7;

/// One label on the page, with every field that has it.
struct Label {
    line: usize,
    columns: Range<usize>,
    fields: Vec<usize>,
}

fn parent(path: &str) -> &str {
    path.rsplit_once('.').map_or("", |(parent, _)| parent)
}

/// Of labels that overlap, as "Total" and "Total VAT" do, the longer counts.
fn labels(fields: &[(&str, &Shape)], lines: &[&Line]) -> Vec<Label> {
    let mut all = Vec::new();
    for (line, text) in lines.iter().enumerate() {
        let mut found: BTreeMap<(usize, std::cmp::Reverse<usize>), Vec<usize>> = BTreeMap::new();
        for (at, (path, field)) in fields.iter().enumerate() {
            let name = key::sentence(path.rsplit('.').next().unwrap_or(path));
            let own = field.info.labels.iter().chain(field.info.labels.is_empty().then_some(&name));
            for place in own.flat_map(|label| text.places_of(label)) {
                found.entry((place.start, std::cmp::Reverse(place.end))).or_default().push(at);
            }
        }
        let mut taken = 0;
        for ((start, std::cmp::Reverse(end)), fields) in found {
            // In the middle of a sentence a label is just a word.
            let before = text.text(start.saturating_sub(2)..start);
            let starts_cell = before.trim().is_empty()
                || before.ends_with([',', ';', '-', '('])
                || before.contains(|it: char| it.is_ascii_digit() || ",;-.".contains(it));
            if start >= taken && (starts_cell || text.text(end..end + 1) == ":") {
                taken = end;
                all.push(Label { line, columns: start..end, fields });
            }
        }
    }
    all
}

pub(super) fn find(
    fields: &[(&str, &Shape)],
    lines: &[&Line],
    locale: &Locale,
    values: &mut Values,
) {
    let labels = labels(fields, lines);
    let group_of = |label: &Label| {
        label
            .fields
            .iter()
            .map(|&at| fields[at])
            .find(|(_, field)| field.types.object)
            .map(|(path, _)| path)
    };
    let mut candidates: BTreeMap<usize, Vec<String>> = BTreeMap::new();
    for (at, label) in labels.iter().enumerate() {
        let is_above = |it: &&Label| group_of(it).is_some() && it.line + BLOCK_LINES >= label.line;
        // Two parties may stand side by side.
        let heading = labels[..=at].iter().filter(is_above).min_by_key(|it| {
            (
                label.line - it.line + it.columns.start.abs_diff(label.columns.start) / 2,
                it.columns.start,
            )
        });
        // What stands above every heading is the letterhead, which is the first party's.
        let first_group =
            fields.iter().find(|(_, field)| field.types.object).map(|(path, _)| *path);
        let group = heading
            .and_then(group_of)
            .or(first_group.filter(|_| !labels[..at].iter().any(|it| group_of(it).is_some())));
        let is_name = |&at: &usize| {
            Some(parent(fields[at].0)) == group
                && matches!(fields[at].1.info.kind, Some(Kind::Organisation | Kind::FullName))
        };
        let in_group =
            label.fields.iter().copied().filter(|&at| Some(parent(fields[at].0)) == group);
        let at_top = label.fields.iter().copied().filter(|&at| parent(fields[at].0).is_empty());
        let meant: Vec<usize> = match group_of(label) {
            Some(_) => (0..fields.len()).find(is_name).into_iter().collect(),
            None => in_group.chain(at_top).collect(),
        };
        let next = labels
            .get(at + 1)
            .filter(|next| next.line == label.line)
            .map(|next| next.columns.start);
        let beside =
            lines[label.line].text(label.columns.end..next.unwrap_or(lines[label.line].len()));
        let below = || {
            let line = lines
                .get(label.line + 1)
                .filter(|_| beside.trim_matches([':', ' ', '.']).is_empty())?;
            // A fuller line is a row of a table, and the label a part of its heading.
            let cells =
                Some(line.cells()).filter(|it| it.len() <= lines[label.line].cells().len() + 1)?;
            let cell = cells.into_iter().find(|cell| gap(cell, &label.columns) == 0)?;
            let is_label =
                labels.iter().any(|it| it.line == label.line + 1 && it.columns.start == cell.start);
            (!is_label).then(|| line.text(cell))
        };
        // "Terms and conditions" goes on as a sentence, and gives no terms.
        if beside.strip_prefix(' ').is_some_and(|rest| rest.starts_with(char::is_lowercase)) {
            continue;
        }
        let read = |at: usize| {
            Some((
                at,
                value_at_start(&beside, fields[at].1, locale)
                    .or_else(|| value_at_start(&below()?, fields[at].1, locale))?,
            ))
        };
        if let Some((at, value)) = meant.into_iter().find_map(read) {
            candidates.entry(at).or_default().push(value);
        }
    }
    candidates.into_iter().for_each(|(at, found)| values.offer(fields[at].0, found));
}
