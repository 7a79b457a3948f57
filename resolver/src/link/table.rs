//! The match values of all mentions, each distinct value and each distinct profile stored once.

use std::borrow::Cow;
use std::ops::Range;

use foldhash::{HashMap, HashMapExt};
use rayon::prelude::*;

use crate::Text;
use crate::document::Mention;
use docschema_entities::{EntityModel, Names, Test};
use docschema_values::compare::{Comparison, Day, Trust, Value, splits};

const ABSENT: u32 = u32::MAX;
/// A name part of a mention that has only a full name: it is there, and agrees with nothing.
pub(super) const HIDDEN: u32 = 0;

/// The first rows are the profiles. The rest are other readings of their names: with the parts
/// exchanged, or cut from a full name.
pub(crate) struct Table {
    /// By field; `None` for a field that takes no part in matching.
    column_of: Vec<Option<usize>>,
    values: Vec<Vec<Value>>,
    cells: Vec<u32>,
    profile_of_row: Vec<u32>,
    /// For each profile, its other readings.
    readings: Vec<Range<u32>>,
    pub(crate) profile_of_mention: Vec<u32>,
    /// For each profile, its first mention.
    pub(crate) first_mention: Vec<u32>,
    pub(crate) names: Names,
    /// Each profile with each day of birth that it prints or encodes, in order.
    pub(crate) births: Vec<(u32, Day)>,
}

/// The distinct values of one field.
struct Column {
    comparison: Comparison,
    /// By trust.
    ids: [HashMap<Text, u32>; 4],
    values: Vec<Value>,
}

impl Column {
    fn new(comparison: Comparison, mentions: usize) -> Self {
        // Memory that is never touched costs nothing, and growing would touch twice as much.
        let mut values = Vec::with_capacity(mentions + 1);
        values.push(Value::default());
        Self { comparison, ids: Default::default(), values }
    }

    fn intern(&mut self, text: &str, trust: Trust) -> u32 {
        let ids = &mut self.ids[trust as usize];
        if let Some(&id) = ids.get(text) {
            return id;
        }
        let id = Value::new(self.comparison, text, trust).map_or(ABSENT, |value| {
            self.values.push(value);
            self.values.len() as u32 - 1
        });
        ids.insert(text.into(), id);
        id
    }
}

impl Table {
    /// `stands_alone` tells, by mention, those that must be a profile of their own.
    pub(crate) fn new(
        model: &EntityModel,
        mentions: &[&Mention],
        stands_alone: impl Fn(usize) -> bool,
    ) -> Self {
        let fields = match_fields(model);
        let mut column_of = vec![None; model.fields.len()];
        fields.iter().enumerate().for_each(|(column, &field)| column_of[field] = Some(column));
        let new_column =
            |&field: &usize| Column::new(model.fields[field].comparison, mentions.len());
        let mut columns: Vec<Column> = fields.iter().map(new_column).collect();
        let (by_mention, width) =
            (read(mentions, &fields, model.names, &mut columns), fields.len());
        let mut table = Self {
            column_of,
            values: Vec::new(),
            cells: Vec::with_capacity(by_mention.len()),
            profile_of_row: Vec::with_capacity(mentions.len()),
            readings: Vec::new(),
            profile_of_mention: Vec::with_capacity(mentions.len()),
            first_mention: Vec::with_capacity(mentions.len()),
            names: model.names,
            births: Vec::new(),
        };
        let mut profiles: HashMap<&[u32], u32> = HashMap::with_capacity(mentions.len());
        for at in 0..mentions.len() {
            let (row, next) =
                (&by_mention[at * width..][..width], table.first_mention.len() as u32);
            let is_alone = stands_alone(at) || !can_link_to_its_like(model, &table, row, &columns);
            let profile = if is_alone { next } else { *profiles.entry(row).or_insert(next) };
            if profile == next {
                table.cells.extend(row);
                table.profile_of_row.push(next);
                table.first_mention.push(at as u32);
                let days = model.birth_fields.iter().filter_map(|&it| mentions[at].cell(it)?.day);
                table.births.extend(days.map(|day| (next, day)));
            }
            table.profile_of_mention.push(profile);
        }
        table.add_readings(mentions, &mut columns);
        table.values = columns.into_iter().map(|column| column.values).collect();
        table
    }

    fn add_readings(&mut self, mentions: &[&Mention], columns: &mut [Column]) {
        let width = columns.len();
        let column = |field: usize| self.column_of[field];
        let parts = self
            .names
            .parts
            .and_then(|(given, family)| Some((given, family, column(given)?, column(family)?)));
        let Some((given, family, given_column, family_column)) = parts else { return };
        for profile in 0..self.first_mention.len() {
            let mention = mentions[self.first_mention[profile] as usize];
            let text = |field: usize| mention.cell(field).map(|cell| cell.key());
            let readings: Vec<(Cow<'_, str>, Cow<'_, str>)> = match (text(given), text(family)) {
                (Some(given), Some(family)) => vec![(family, given)],
                _ => {
                    let cuts = self.names.full.and_then(text).map(|full| splits(&full));
                    cuts.into_iter()
                        .flatten()
                        .map(|(given, family)| (given.into(), family.into()))
                        .collect()
                }
            };
            let first = self.profile_of_row.len() as u32;
            for (given, family) in readings {
                let start = self.cells.len();
                self.cells.extend_from_within(profile * width..(profile + 1) * width);
                self.cells[start + given_column] =
                    columns[given_column].intern(&given, Trust::Unchecked);
                self.cells[start + family_column] =
                    columns[family_column].intern(&family, Trust::Unchecked);
                self.profile_of_row.push(profile as u32);
            }
            self.readings.push(first..self.profile_of_row.len() as u32);
        }
    }

    pub(crate) fn profile_count(&self) -> u32 {
        self.first_mention.len() as u32
    }

    pub(crate) fn profile_of(&self, row: u32) -> u32 {
        self.profile_of_row[row as usize]
    }

    /// The rows that read a profile's name another way.
    pub(crate) fn readings(&self, profile: u32) -> Range<u32> {
        self.readings.get(profile as usize).cloned().unwrap_or(0..0)
    }

    /// Whether the profile has a full name in place of its parts.
    pub(crate) fn has_only_full_name(&self, profile: u32) -> bool {
        self.names.parts.is_some_and(|(given, _)| self.id(profile, given) == Some(HIDDEN))
    }

    /// The id of a row's value, which is the same for the same value.
    #[inline]
    pub(crate) fn id(&self, row: u32, field: usize) -> Option<u32> {
        let id = self.cells[row as usize * self.values.len() + self.column_of[field]?];
        (id != ABSENT).then_some(id)
    }

    /// As [`Self::id`], but a value that the test does not count is absent.
    #[inline]
    pub(crate) fn tested_id(&self, row: u32, test: &Test) -> Option<u32> {
        self.id(row, test.field)
            .filter(|&id| !test.valid_only || self.value(test.field, id).trust != Trust::Failed)
    }

    #[inline]
    pub(crate) fn value(&self, field: usize, id: u32) -> &Value {
        &self.values(field)[id as usize]
    }

    /// The distinct values of a field; the first is the hidden one.
    #[inline]
    pub(crate) fn values(&self, field: usize) -> &[Value] {
        self.column_of[field].map_or(&[], |column| &self.values[column])
    }
}

fn match_fields(model: &EntityModel) -> Vec<usize> {
    let tests = || model.rules.iter().flat_map(|rule| rule.tests()).chain(&model.distinct_on);
    let is_name = |field| model.names.has_part(field) || model.names.full == Some(field);
    let tests_name = tests().any(|test| is_name(test.field));
    let takes_part = |&field: &usize| {
        model.fields[field].is_unique_identifier
            || model.birth_fields.contains(&field)
            || (tests_name && is_name(field))
            || tests().any(|it| it.field == field)
    };
    (0..model.fields.len()).filter(takes_part).collect()
}

/// The id of each mention's value for each field, row by row.
fn read(mentions: &[&Mention], fields: &[usize], names: Names, columns: &mut [Column]) -> Vec<u32> {
    // Fetching the mentions is the slow part, so a thread walks them once for all its columns.
    let share = fields.len().div_ceil(rayon::current_num_threads()).max(1);
    let read_share = |(fields, columns): (&[usize], &mut [Column])| {
        let mut ids = Vec::with_capacity(mentions.len() * fields.len());
        for mention in mentions {
            let own = fields.iter().zip(&mut *columns);
            ids.extend(own.map(|(&field, column)| cell_id(mention, field, names, column)));
        }
        (ids, fields.len())
    };
    let shares: Vec<_> =
        fields.par_chunks(share).zip(columns.par_chunks_mut(share)).map(read_share).collect();
    let mut rows = Vec::with_capacity(mentions.len() * fields.len());
    for at in 0..mentions.len() {
        shares.iter().for_each(|(ids, width)| rows.extend(&ids[at * width..][..*width]));
    }
    rows
}

fn cell_id(mention: &Mention, field: usize, names: Names, column: &mut Column) -> u32 {
    let parts =
        || names.parts.and_then(|(given, family)| mention.cell(given).zip(mention.cell(family)));
    let has_full_name = || names.full.is_some_and(|full| mention.cell(full).is_some());
    match mention.cell(field) {
        _ if names.has_part(field) && parts().is_none() && has_full_name() => HIDDEN,
        Some(cell) => column.intern(&cell.key(), cell.trust),
        None => parts().filter(|_| names.full == Some(field)).map_or(ABSENT, |(given, family)| {
            column.intern(&format!("{} {}", given.key(), family.key()), Trust::Unchecked)
        }),
    }
}

/// Whether some rule holds between two mentions that both have these values.
fn can_link_to_its_like(
    model: &EntityModel,
    table: &Table,
    row: &[u32],
    columns: &[Column],
) -> bool {
    let has = |test: &&Test| {
        table.column_of[test.field].is_some_and(|column| match row[column] {
            ABSENT => false,
            id => !test.valid_only || columns[column].values[id as usize].trust != Trust::Failed,
        })
    };
    model.rules.iter().any(|rule| rule.can_hold(has))
}
