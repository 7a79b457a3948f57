//! An entity's value for each field, and the values that conflict with it.

use std::cell::OnceCell;
use std::cmp::Reverse;

use docschema_validator::Json;
use foldhash::{HashMap, HashMapExt};
use smallvec::{SmallVec, smallvec};

use super::groups::{EntityGroup, Grouping};
use super::{Folder, Sighting};
use crate::compare::{Comparison, Trust, Value};
use crate::document::Cell;
use crate::model::EntityModel;
use crate::{Conflict, EntityField, Fields, Place};

/// Comparing spellings is quadratic, so past this many only equal texts are taken for one value.
const MAX_COMPARED: usize = 32;

/// One cell, with what ranks it.
#[derive(Clone, Copy)]
struct Statement<'a> {
    cell: &'a Cell,
    source: u32,
    document: u32,
    /// The same for the statements of one value.
    variant: u32,
}

type Statements<'a> = SmallVec<[Statement<'a>; 4]>;

/// The values of one entity. An id needs few of them, so each is worked out when first asked for.
pub(super) struct Choices<'a> {
    pub(super) model: &'a EntityModel,
    sightings: SmallVec<[Sighting<'a>; 8]>,
    /// By field, its statements by value, the winning value first.
    ranked: SmallVec<[OnceCell<Statements<'a>>; 4]>,
}

impl<'a> Choices<'a> {
    pub(super) fn new(grouping: &Grouping<'a>, entity: &EntityGroup) -> Self {
        let (model, sightings) = (grouping.model, grouping.sightings_of(entity).collect());
        Self { model, sightings, ranked: smallvec![OnceCell::new(); model.fields.len()] }
    }

    /// The cell that won. A field that is only read for matching has one too.
    pub(super) fn cell(&self, field: usize) -> Option<&'a Cell> {
        self.ranked(field).first().map(|statement| statement.cell)
    }

    /// The value that won, as the report spells it.
    pub(super) fn value(&self, field: usize) -> Option<&'a Json> {
        by_value(self.ranked(field)).next().map(usual_spelling)
    }

    pub(super) fn fields(&self, folder: &Folder<'_>) -> Fields {
        let place = |it: &Statement<'_>| {
            let mut citations = folder.documents[it.document as usize].citations().iter();
            let page = citations.find(|own| it.cell.path == *own.path).map(|own| own.page as u32);
            Place { page, ..Place::new(folder.id(it.document), it.cell.path.clone()) }
        };
        let mut fields = Vec::with_capacity(self.model.fields.len());
        for (at, field) in self.model.fields.iter().enumerate() {
            let mapped = by_value(self.ranked(at)).filter(|same| !same[0].cell.is_unmapped);
            let mut values = mapped.map(|same| Conflict {
                value: usual_spelling(same).clone(),
                sources: same.iter().map(place).collect(),
            });
            if let Some(Conflict { value, sources }) = values.next() {
                let conflicts = values.collect();
                fields.push((field.name.clone(), EntityField { value, sources, conflicts }));
            }
        }
        Fields(fields)
    }

    fn ranked(&self, field: usize) -> &[Statement<'a>] {
        self.ranked[field].get_or_init(|| {
            let statement = |&Sighting { document, source, mention }: &Sighting<'a>| {
                Some(Statement { cell: mention.cell(field)?, source, document, variant: 0 })
            };
            let mut all: Statements<'a> = self.sightings.iter().filter_map(statement).collect();
            if all.len() > 1 {
                rank(&mut all, self.model.fields[field].comparison);
            }
            all
        })
    }
}

fn rank(all: &mut Statements<'_>, comparison: Comparison) {
    all.sort_by_key(|it| (it.cell.is_unmapped, it.source, it.document));
    // Two mentions in one document share its plain fields.
    all.dedup_by(|a, b| (a.document, &a.cell.path) == (b.document, &b.cell.path));
    if !all[0].cell.is_unmapped {
        all.truncate(all.partition_point(|it| !it.cell.is_unmapped));
    }
    if all.iter().any(|it| it.cell.json != all[0].cell.json) {
        number_variants(all, comparison);
        // The sorts are stable, so the order of the sources breaks a tie.
        all.sort_by_key(|it| it.variant);
        let mut variants: SmallVec<[_; 4]> = by_value(all).collect();
        variants
            .sort_by_key(|same| Reverse((same[0].cell.trust.max(Trust::Unchecked), same.len())));
        let ranked = variants.into_iter().flatten().copied().collect();
        *all = ranked;
    }
}

fn by_value<'s, 'a>(statements: &'s [Statement<'a>]) -> impl Iterator<Item = &'s [Statement<'a>]> {
    statements.chunk_by(|a, b| a.variant == b.variant)
}

/// Of the ways in which one value is written, the most frequent, and of those the first.
fn usual_spelling<'a>(same: &[Statement<'a>]) -> &'a Json {
    let spellings = || same.iter().take(MAX_COMPARED).map(|statement| &statement.cell.json);
    let first = &same[0].cell.json;
    if spellings().skip(1).all(|other| other == first) {
        return first;
    }
    let frequency = |json: &Json| spellings().filter(|other| *other == json).count();
    spellings().min_by_key(|json| Reverse(frequency(json))).unwrap_or(first)
}

/// Spellings that differ only in form are one value; a name with a further given name is another.
fn number_variants(statements: &mut [Statement<'_>], comparison: Comparison) {
    let is_same = |known: &Value, value: &Value| {
        let closeness = known.agreement(value, 0.0);
        closeness.is_some_and(|it| {
            !it.is_loose || matches!(comparison, Comparison::Address | Comparison::Place)
        })
    };
    let (mut values, mut by_text) = (SmallVec::<[Option<Value>; 4]>::new(), HashMap::new());
    for Statement { cell, variant, .. } in statements {
        let key = Some(cell.key()).filter(|key| !key.is_empty());
        let text = key.clone().unwrap_or_else(|| cell.json.to_text());
        *variant = *by_text.entry(text).or_insert_with(|| {
            let value = key.and_then(|key| Value::new(comparison, &key, cell.trust));
            let same = values.iter().take(MAX_COMPARED).position(|known| {
                known.as_ref().zip(value.as_ref()).is_some_and(|(a, b)| is_same(a, b))
            });
            same.unwrap_or_else(|| {
                values.push(value);
                values.len() - 1
            }) as u32
        });
    }
}
