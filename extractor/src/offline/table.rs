//! The rows of a table whose heading has the labels of a list's fields.

use docschema_layout::{Class, FieldId, Row, Span, Standing};
use serde_json::{Map, Value};

use super::reader::Reader;

/// Nothing if a line among the rows has a sum and cannot be read, since a list with a row left out
/// would pass for whole.
pub(super) fn rows(reader: &Reader<'_>, list: FieldId) -> Vec<Value> {
    let lines = reader.layout.rows(list);
    let read: Vec<Option<Value>> = lines.iter().map(|it| row(reader, list, it)).collect();
    let has_sum = |line: &Row| {
        let is_sum = |(span, field): &(Span, Option<FieldId>)| {
            field.is_some_and(|it| {
                reader.slot(it).class == Class::Amount && cell(reader, span, it).is_some()
            })
        };
        line.cells.iter().any(is_sum)
    };
    let len = read.iter().rposition(Option::is_some).map_or(0, |last| last + 1);
    let is_gap =
        |(line, row): (&Row, &Option<Value>)| row.is_none() && has_sum(line) && !line.is_of_paper;
    if lines.iter().zip(&read).take(len).any(is_gap) {
        Vec::new()
    } else {
        read.into_iter().flatten().collect()
    }
}

fn row(reader: &Reader<'_>, list: FieldId, line: &Row) -> Option<Value> {
    let (slots, mut row) = (reader.layout.labels().slots(), Map::new());
    let name = |field: FieldId| {
        slots[field]
            .path
            .strip_prefix(&slots[list].path)?
            .strip_prefix('.')
            .filter(|it| !it.contains('.'))
    };
    for (span, field) in line.cells.iter().filter_map(|(span, field)| Some((span, (*field)?))) {
        row.insert(name(field)?.into(), cell(reader, span, field)?).is_none().then_some(())?;
    }
    let mut members =
        (0..slots.len()).filter(|&it| slots[it].list == Some(list) && slots[it].is_required);
    let has_required = members.all(|it| name(it).is_none_or(|name| row.contains_key(name)));
    // A description that runs on has no figure, and a line of totals has a label of the paper.
    let has_figure = line.cells.iter().filter_map(|it| it.1).any(|it| slots[it].class.is_number())
        || row.len() > 2;
    (has_required && has_figure && row.len() > 1 && !line.is_of_paper).then(|| row.into())
}

/// The one value that a cell holds.
fn cell(reader: &Reader<'_>, span: &Span, field: FieldId) -> Option<Value> {
    let layout = reader.layout;
    match reader.slot(field).class {
        Class::Date => {
            let from =
                &layout.dates()[layout.dates().partition_point(|it| it.span.start < span.start)..];
            let mut inside = from.iter().take_while(|it| it.span.start == span.start);
            reader.date(inside.find(|it| it.span.end + 1 >= span.end)?)
        }
        class if class.is_number() => {
            let from = &layout.numbers()
                [layout.numbers().partition_point(|it| it.span.start < span.start)..];
            let mut inside = from
                .iter()
                .take_while(|it| it.span.start < span.end)
                .filter(|it| it.standing == Standing::Whole);
            let only = inside
                .next()
                .filter(|it| inside.next().is_none() && it.whole.start <= span.start)?;
            reader.number(only, field).filter(|_| class == Class::Rate || !only.is_rate)
        }
        _ => reader.words(span, field),
    }
}
