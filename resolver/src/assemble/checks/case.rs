//! What an operand finds among some papers.

use chrono::NaiveDate;
use docschema_entities::checks::OperandModel;
use docschema_spec::DateFormat;
use docschema_values::compare::Trust;
use foldhash::HashSet;
use smallvec::SmallVec;

use crate::Text;
use crate::assemble::groups::Grouping;
use crate::assemble::{Folder, Sighting};
use crate::conditions::is_in_other_element;
use crate::document::{Cell, Document, Hit};

/// A linked folder, indexed for checks.
pub(super) struct Case<'a> {
    pub(super) folder: &'a Folder<'a>,
    pub(super) groupings: &'a [Grouping<'a>],
    /// By document type.
    of_type: Vec<Vec<u32>>,
    /// By document, and then by entity type.
    placings: Vec<Placing<'a>>,
}

/// A mention, and the entity that it belongs to.
pub(super) struct Placing<'a> {
    pub(super) sighting: Sighting<'a>,
    pub(super) kind: u32,
    pub(super) entity: u32,
}

/// The papers that one run of a check reads.
#[derive(Default)]
pub(super) struct Scope<'a> {
    /// With none, it is the whole folder.
    pub(super) entities: SmallVec<[u32; 1]>,
    pub(super) papers: SmallVec<[Paper<'a>; 4]>,
}

#[derive(Clone, Copy)]
pub(super) struct Paper<'a> {
    pub(super) document: u32,
    /// Where it names the entity. The other elements of that list are other entities'.
    pub(super) path: &'a str,
    pub(super) is_incidental: bool,
}

/// A value, or the place where one should be.
#[derive(Clone, Copy)]
pub(super) struct Found<'a> {
    pub(super) document: u32,
    pub(super) operand: &'a OperandModel,
    cell: Option<&'a Cell>,
}

/// What one list of operands finds.
pub(super) struct Side<'a> {
    pub(super) operands: &'a [OperandModel],
    pub(super) values: Vec<Found<'a>>,
    /// Values that could not be read, or that are absent although such a paper always has them.
    pub(super) lacking: Vec<Found<'a>>,
    /// Optional values that are absent.
    pub(super) absent: Vec<Found<'a>>,
    /// Values that a condition leaves out, each with the value that met an `unless`.
    pub(super) left_out: Vec<(Found<'a>, Option<&'a Hit>)>,
}

impl<'a> Found<'a> {
    pub(super) fn read(&self) -> Option<&'a Cell> {
        self.cell.filter(|it| it.json.as_str() != "null")
    }

    pub(super) fn path(&self) -> &'a Text {
        self.cell.map_or(&self.operand.pointer, |it| &it.path)
    }

    pub(super) fn date(&self) -> Option<NaiveDate> {
        DateFormat::ISO.read(&self.read()?.key())
    }
}

impl Side<'_> {
    /// The check names no operand here.
    pub(super) fn is_unused(&self) -> bool {
        self.operands.is_empty()
    }

    /// No paper should have given it a value.
    pub(super) fn is_void(&self) -> bool {
        self.values.is_empty() && self.lacking.is_empty()
    }
}

impl<'a> Case<'a> {
    pub(super) fn new(folder: &'a Folder<'a>, groupings: &'a [Grouping<'a>]) -> Self {
        let mut of_type = vec![Vec::new(); folder.model.documents.len()];
        for (at, document) in (0..).zip(&folder.documents) {
            document.position().into_iter().for_each(|kind| of_type[kind].push(at));
        }
        let mut placings = Vec::new();
        for (kind, grouping) in (0..).zip(groupings) {
            for (entity, group) in (0..).zip(&grouping.entities) {
                placings.extend(grouping.sightings_of(group).map(|sighting| Placing {
                    sighting,
                    kind,
                    entity,
                }));
            }
        }
        placings.sort_by_key(|it| it.sighting.document);
        Self { folder, groupings, of_type, placings }
    }

    pub(super) fn document(&self, at: u32) -> &'a Document {
        &self.folder.documents[at as usize]
    }

    /// The entities of one type that a document names.
    pub(super) fn placings(&self, document: u32, kind: usize) -> &[Placing<'a>] {
        let (key, wanted) =
            (|it: &Placing<'_>| (it.sighting.document, it.kind), (document, kind as u32));
        let rest = &self.placings[self.placings.partition_point(|it| key(it) < wanted)..];
        &rest[..rest.partition_point(|it| key(it) == wanted)]
    }

    /// The value of another probe that goes with a value: in its element, or else in its paper.
    pub(super) fn beside(&self, found: &Found<'a>, probe: u32) -> Found<'a> {
        let mut all = self.document(found.document).probed(probe).iter();
        Found { cell: all.find(|it| !is_in_other_element(&it.path, found.path())), ..*found }
    }

    pub(super) fn read(&self, operands: &'a [OperandModel], scope: &Scope<'a>) -> Side<'a> {
        let mut side = Side {
            operands,
            values: Vec::new(),
            lacking: Vec::new(),
            absent: Vec::new(),
            left_out: Vec::new(),
        };
        for operand in operands {
            let mut all = self.places(operand, scope);
            all.retain(|found| {
                let hit = |conditions: &[usize]| {
                    let holds = |it: &&Hit| {
                        conditions.contains(&it.condition)
                            && !is_in_other_element(&it.path, found.path())
                    };
                    self.document(found.document).hits().iter().find(holds)
                };
                let against = hit(&operand.unless);
                let counts =
                    against.is_none() && (operand.when.is_empty() || hit(&operand.when).is_some());
                side.left_out.extend((!counts).then_some((*found, against)));
                counts
            });
            if let Some(probe) = operand.latest_by {
                let latest = all.iter().filter_map(|it| self.beside(it, probe).date()).max();
                all.retain(|it| {
                    self.beside(it, probe).date().is_none_or(|own| Some(own) == latest)
                });
            }
            if let Some(kind) = operand.once_per.filter(|_| all.len() > 1) {
                self.drop_copies(&mut all, kind);
            }
            for found in all {
                match (found.read(), found.cell) {
                    (Some(_), _) => side.values.push(found),
                    (None, cell)
                        if operand.is_optional
                            && cell.is_none_or(|it| it.trust != Trust::Failed) =>
                    {
                        side.absent.push(found)
                    }
                    _ => side.lacking.push(found),
                }
            }
        }
        side
    }

    /// Each place at an operand's path once, in the order of the documents.
    fn places(&self, operand: &'a OperandModel, scope: &Scope<'a>) -> Vec<Found<'a>> {
        let mut all = Vec::new();
        let mut add = |document: u32, path: &str| {
            let cells = self.document(document).probed(operand.probe);
            let own = cells.iter().filter(|it| !is_in_other_element(&it.path, path)).map(Some);
            let none = (cells.is_empty() && !operand.is_in_list).then_some(None);
            all.extend(own.chain(none).map(|cell| Found { document, operand, cell }));
        };
        if scope.entities.is_empty() {
            self.of_type[operand.document].iter().for_each(|&it| add(it, ""));
        }
        for paper in scope.papers.iter().filter(|it| operand.is_incidental || !it.is_incidental) {
            if self.document(paper.document).position() == Some(operand.document) {
                add(paper.document, paper.path);
            }
        }
        // The cells of a document lie in one list, in the order of their elements.
        let key = |it: &Found<'_>| (it.document, it.cell.map(std::ptr::from_ref));
        all.sort_unstable_by_key(key);
        all.dedup_by_key(|it| key(it));
        all
    }

    /// Keeps, of the documents in each entity of a type, the first that has a value.
    fn drop_copies(&self, all: &mut Vec<Found<'a>>, kind: usize) {
        let sources = &self.groupings[kind].model.sources;
        let mut papers: Vec<&[Found<'a>]> = all.chunk_by(|a, b| a.document == b.document).collect();
        papers.sort_by_key(|it| it[0].read().is_none());
        let mut seen = HashSet::default();
        papers.retain(|it| {
            let mut placings = self.placings(it[0].document, kind).iter();
            placings
                .find(|it| !sources[it.sighting.source as usize].is_incidental)
                .is_none_or(|it| seen.insert(it.entity))
        });
        *all = papers.concat();
    }
}
