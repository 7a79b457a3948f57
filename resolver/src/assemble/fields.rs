//! An entity's value for each field, and the values that conflict with it.

use std::cell::OnceCell;
use std::cmp::Reverse;

use docschema_validator::Json;
use foldhash::{HashMap, HashMapExt};
use smallvec::SmallVec;

use super::Sighting;
use super::groups::{EntityGroup, Grouping};
use crate::document::{Cell, Document};
use crate::{Conflict, EntityField, Fields, Place, Text};
use docschema_entities::EntityModel;
use docschema_values::compare::{Comparison, Trust, Value};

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

/// The statements of one value.
#[derive(Clone, Copy)]
pub(crate) struct Variant<'a>(&'a [Statement<'a>]);

impl<'a> Variant<'a> {
    pub(crate) fn value(self) -> &'a Json {
        usual_spelling(self.0)
    }

    /// The document, the path and the page of each statement.
    pub(crate) fn places(
        self,
        documents: &'a [Document],
    ) -> impl Iterator<Item = (&'a Text, &'a Text, Option<u32>)> {
        self.0.iter().map(|statement| {
            let (document, path) = (&documents[statement.document as usize], &statement.cell.path);
            let citation = document.citations().iter().find(|it| *path == *it.path);
            (&document.id, path, citation.map(|it| it.page as u32))
        })
    }
}

/// The values of one entity. An id needs few of them, so each is worked out when first asked for.
pub(crate) struct Choices<'a> {
    pub(super) model: &'a EntityModel,
    sightings: SmallVec<[Sighting<'a>; 8]>,
    /// By field, its statements by value, the winning value first.
    ranked: Vec<OnceCell<Statements<'a>>>,
}

impl<'a> Choices<'a> {
    pub(super) fn new(grouping: &Grouping<'a>, entity: &EntityGroup) -> Self {
        let (model, sightings) = (grouping.model, grouping.sightings_of(entity).collect());
        Self { model, sightings, ranked: model.fields.iter().map(|_| OnceCell::new()).collect() }
    }

    /// The cell that won. A field that is only read for matching has one too.
    pub(super) fn cell(&self, field: usize) -> Option<&'a Cell> {
        self.ranked(field).first().map(|statement| statement.cell)
    }

    /// The value that won, as the report spells it.
    pub(super) fn value(&self, field: usize) -> Option<&'a Json> {
        by_value(self.ranked(field)).next().map(usual_spelling)
    }

    /// Each reported field with its winning value, and then the others.
    pub(crate) fn reported(
        &self,
    ) -> impl Iterator<Item = (&Text, Variant<'_>, impl Iterator<Item = Variant<'_>>)> {
        self.model.fields.iter().enumerate().filter_map(|(at, field)| {
            let mut variants = by_value(self.ranked(at)).map(Variant);
            let chosen = variants.next().filter(|it| !it.0[0].cell.is_unmapped)?;
            Some((&field.name, chosen, variants))
        })
    }

    /// The number of reported fields on which documents disagree.
    pub(crate) fn conflicts(&self) -> usize {
        self.reported().filter_map(|(_, _, mut others)| others.next()).count()
    }

    pub(super) fn fields(&self, documents: &[Document]) -> Fields {
        let owned = |variant: Variant<'_>| {
            let place = |(document, path, page): (&Text, &Text, _)| Place {
                page,
                ..Place::new(document.clone(), path.clone())
            };
            Conflict {
                value: variant.value().clone(),
                sources: variant.places(documents).map(place).collect(),
            }
        };
        let fields = self.reported().map(|(name, chosen, others)| {
            let (Conflict { value, sources }, conflicts) =
                (owned(chosen), others.map(owned).collect());
            (name.clone(), EntityField { value, sources, conflicts })
        });
        Fields(fields.collect())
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
    let order = |it: &Statement<'_>| (it.cell.is_unmapped, it.source, it.document);
    if !all.is_sorted_by_key(order) {
        all.sort_by_key(order);
    }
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
    let (mut values, mut by_text) = (SmallVec::<[Option<Value>; 4]>::new(), HashMap::new());
    for Statement { cell, variant, .. } in statements {
        let key = Some(cell.own_key(comparison)).filter(|key| !key.is_empty());
        let text = key.clone().unwrap_or_else(|| cell.json.to_text());
        *variant = *by_text.entry(text).or_insert_with(|| {
            let value = key.and_then(|key| Value::new(comparison, &key, cell.trust));
            let same = values.iter().take(MAX_COMPARED).position(|known| {
                known.as_ref().zip(value.as_ref()).is_some_and(|(a, b)| a.is_same(b, comparison))
            });
            same.unwrap_or_else(|| {
                values.push(value);
                values.len() - 1
            }) as u32
        });
    }
}
