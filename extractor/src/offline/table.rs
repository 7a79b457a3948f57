//! The rows of a table whose heading has the labels of a list's fields.

use std::ops::Range;

use docschema_spec::Locale;
use docschema_spec::shape::{Property, Shape};
use docschema_values::fold::columns as fold;
use serde_json::{Map, Value};

use super::page::{Line, gap};
use super::tokens::value_at_start;

/// A table may go on under its heading again on the next page. `is_taken` marks the lines used.
pub(super) fn rows(
    element: &Shape,
    lines: &[Line],
    locale: &Locale,
    is_taken: &mut [bool],
) -> Vec<Value> {
    let mut rows = Vec::new();
    for at in 0..lines.len() {
        let Some(columns) = heading(element, &lines[at]).filter(|_| !is_taken[at]) else {
            continue;
        };
        let found: Vec<Value> =
            lines[at + 1..].iter().map_while(|line| row(element, &columns, line, locale)).collect();
        is_taken[at..=at + found.len()].fill(!found.is_empty());
        rows.extend(found);
    }
    rows
}

type Columns<'a> = Vec<(Range<usize>, Option<&'a Property>)>;

fn heading<'a>(element: &'a Shape, line: &Line) -> Option<Columns<'a>> {
    let column = |cell: Range<usize>| {
        let title = fold(&line.text(cell.clone()));
        let is_it = |field: &&Property| {
            field.shape.info.labels.iter().chain([&field.name]).any(|label| fold(label) == title)
        };
        (cell, element.properties.iter().find(is_it))
    };
    let columns: Columns<'a> = line.cells().into_iter().map(column).collect();
    let has = |field: &Property| {
        columns.iter().any(|(_, own)| own.is_some_and(|own| own.name == field.name))
    };
    let has_required = element.properties.iter().filter(|field| field.is_required).all(has);
    (has_required && columns.iter().filter(|(_, field)| field.is_some()).count() >= 2)
        .then_some(columns)
}

/// The table ends at the first line that is not a row.
fn row(element: &Shape, columns: &Columns<'_>, line: &Line, locale: &Locale) -> Option<Value> {
    let (cells, mut row) = (line.cells(), Map::new());
    for (at, cell) in cells.iter().enumerate() {
        let nearest = columns.iter().min_by_key(|(title, _)| gap(title, cell));
        let (_, field) = if cells.len() == columns.len() { columns.get(at) } else { nearest }?;
        if let Some(field) = field {
            let value = value_at_start(&line.text(cell.clone()), &field.shape, locale)?;
            row.insert(field.name.clone(), value.into()).is_none().then_some(())?;
        }
    }
    let has_required =
        element.properties.iter().all(|field| !field.is_required || row.contains_key(&field.name));
    // A line of totals has only a caption and a sum.
    (has_required && 2 * cells.len() > columns.len()).then(|| row.into())
}
