//! Reads from one checked document all that resolving needs, so that its data can be let go.

use std::fmt::Write;

use docschema_identifiers::Verification;
use docschema_spec::{Kind, Severity};
use docschema_tree::{Node, Type, push_pointer_step};
use docschema_validator::codes::finding;
use docschema_validator::{Checked, Json, Outcome};
use foldhash::HashSet;
use smallvec::{SmallVec, smallvec};

use crate::Text;
use crate::conditions::{self, is_empty};
use crate::document::{Cell, Document, Extras, Hit, Mention};
use docschema_entities::{Chain, EntityModel, Model, Reading, SourceModel};
use docschema_values::compare::{Day, Trust, holder_key, holders};

/// A value with one of these errors could not be read, so it takes no part.
const NOT_READ: [&str; 7] = [
    finding::TYPE,
    finding::NOT_A_NUMBER,
    finding::AMBIGUOUS_NUMBER,
    finding::BAD_DATE,
    finding::AMBIGUOUS_DATE,
    finding::PLACEHOLDER,
    finding::DUPLICATE_KEY,
];

impl Document {
    pub(crate) fn extract(model: &Model, checked: &Checked<'_>) -> Self {
        let (outcome, position) = (checked.outcome(), checked.position());
        let kind = position.map(|at| &model.documents[at]);
        let (mut mentions, mut hits, mut probed) = (Vec::new(), Vec::new(), Vec::new());
        if let Some((kind, data)) = kind.zip(checked.data()) {
            let errors = checked.findings().iter().filter(|it| it.severity == Severity::Error);
            let not_read = errors.filter(|it| NOT_READ.contains(&it.code.as_str()));
            let reader =
                Reader { checked, not_read: not_read.map(|it| it.path.as_str()).collect() };
            for &(entity, source) in &kind.sources {
                let (owner, chains) =
                    (&model.entities[entity], &model.entities[entity].sources[source].chains);
                let mut add = |path, cells| {
                    let mention =
                        Mention { entity: entity as u32, source: source as u32, path, cells };
                    add_mention(owner, mention, &mut mentions);
                };
                let root = || smallvec![(data, String::new())];
                let reached = chains
                    .iter()
                    .filter(|chain| reader.elements(chain, &mut root(), false, &mut add));
                // With every list empty, the other fields are one mention if they can tell whose.
                if let (0, Some(first)) = (
                    reached.count(),
                    chains.first().filter(|_| !owner.sources[source].is_list_only),
                ) {
                    let links = |cell: &Cell| {
                        owner.rules.is_empty() || owner.fields[cell.field as usize].can_link
                    };
                    let mut add = |path, cells: Box<[Cell]>| {
                        if cells.iter().any(links) {
                            add(path, cells)
                        }
                    };
                    reader.elements(first, &mut root(), true, &mut add);
                }
            }
            for probe in &kind.probes {
                reader.probe(probe, Some(data), 0, &mut String::new(), &mut probed);
            }
            for &at in &kind.conditions {
                let condition = &model.conditions[at];
                let mut add = |path: &str, value: Node<'_>| {
                    hits.push(Hit { condition: at, path: path.into(), value: value.into() })
                };
                conditions::find(condition, data, &condition.steps, &mut String::new(), &mut add);
            }
        }
        let extras = Extras {
            unknown_type: checked.doc_type_id().filter(|_| kind.is_none()).map(Into::into),
            origin: if outcome == Outcome::Unreadable { checked.origin() } else { None },
            findings: checked.findings().to_vec(),
            citations: checked.citations().to_vec(),
            hits,
            probed,
        };
        Self {
            id: checked.id().as_ref().into(),
            position: position.map(|at| at as u32),
            outcome,
            mentions: mentions.into(),
            extras: (extras != Extras::default()).then(|| Box::new(extras)),
        }
    }
}

/// Adds a mention if it is one, and after it one for each person in a joint name.
fn add_mention(entity: &EntityModel, mut mention: Mention, all: &mut Vec<Mention>) {
    let source = &entity.sources[mention.source as usize];
    let lacks_first =
        || source.readings().next().is_some_and(|it| mention.cell(it.field).is_none());
    if mention.cells.is_empty() || (source.is_incidental && lacks_first()) {
        return;
    }
    if let Some(whole) = only_name(entity, source, &mention) {
        mention.cells = mention.cells.iter().cloned().chain([whole]).collect();
    }
    let mut people = Vec::new();
    if let Some((of_holders, name)) =
        source.holders.zip(entity.names.full.and_then(|it| mention.cell(it)))
    {
        // A number or a date of birth beside a joint name is that of only one of them.
        let is_shared = |it: &&Cell| entity.fields[it.field as usize].kind == Some(Kind::Address);
        for (at, holder) in holders(&name.key()).iter().enumerate() {
            let own = Cell { json: Json::string(holder), other_key: None, ..name.clone() };
            let cells =
                [own].into_iter().chain(mention.cells.iter().filter(is_shared).cloned()).collect();
            let path = format!("{}/{at}", name.path).into();
            people.push(Mention { entity: mention.entity, source: of_holders as u32, path, cells });
        }
    }
    all.reserve_exact(usize::from(all.is_empty()));
    all.push(mention);
    all.append(&mut people);
}

/// The one name of a holder who has no other, as their whole name.
fn only_name(entity: &EntityModel, source: &SourceModel, mention: &Mention) -> Option<Cell> {
    let ((given, family), full) = entity.names.parts.zip(entity.names.full)?;
    let (name, lacking) = match (mention.cell(given), mention.cell(family)) {
        (None, Some(name)) => (name, given),
        (Some(name), None) => (name, family),
        _ => return None,
    };
    let may_lack = source.readings().any(|it| it.field == lacking && it.is_expected);
    (may_lack && mention.cell(full).is_none()).then(|| Cell {
        field: full as u32,
        is_unmapped: true,
        ..name.clone()
    })
}

struct Reader<'a, 'c> {
    checked: &'a Checked<'c>,
    not_read: HashSet<&'a str>,
}

/// The root, then the current element of each list entered so far, with their pointers.
type Levels<'c> = SmallVec<[(Node<'c>, String); 2]>;

impl<'c> Reader<'_, 'c> {
    /// Adds a mention for each innermost element, and says whether there was one.
    fn elements(
        &self,
        chain: &Chain,
        levels: &mut Levels<'c>,
        takes_empty: bool,
        add: &mut impl FnMut(Text, Box<[Cell]>),
    ) -> bool {
        let depth = levels.len() - 1;
        let (node, pointer) = levels[depth].clone();
        let Some(&end) = chain.lists.get(depth) else {
            add(below(&pointer, &chain.anchor), self.cells(chain, levels));
            return true;
        };
        let steps = &chain.steps[depth.checked_sub(1).map_or(0, |outer| chain.lists[outer])..end];
        let list = steps.iter().try_fold(node, |node, step| node.present(step));
        let mut list_pointer = pointer.clone();
        steps.iter().for_each(|step| push_pointer_step(&mut list_pointer, step));
        let elements: Levels<'c> = match list {
            Some(list) if list.ty() == Type::Array => list
                .children()
                .enumerate()
                .map(|(at, each)| (each, format!("{list_pointer}/{at}")))
                .collect(),
            other => other.map(|only| (only, list_pointer)).into_iter().collect(),
        };
        if elements.is_empty() && takes_empty {
            add(pointer.into(), self.cells(chain, levels));
        }
        let mut has_any = false;
        for element in elements {
            levels.push(element);
            has_any |= self.elements(chain, levels, takes_empty, add);
            levels.pop();
        }
        has_any
    }

    /// Where several mappings feed one field, the first that has a value counts.
    fn cells(&self, chain: &Chain, levels: &Levels<'c>) -> Box<[Cell]> {
        let mut cells: Vec<Cell> = Vec::with_capacity(chain.readings.len());
        for reading in &chain.readings {
            if !cells.iter().any(|cell| cell.field as usize == reading.field) {
                cells.extend(self.cell(reading, levels));
            }
        }
        cells.into()
    }

    fn cell(&self, reading: &Reading, levels: &Levels<'c>) -> Option<Cell> {
        let (element, pointer) = levels.get(reading.lists.len())?;
        let steps = &reading.steps[reading.lists.last().copied().unwrap_or(0)..];
        let value = steps.iter().try_fold(*element, |node, step| node.present(step))?;
        let mut cell = self.cell_of(reading, value, below(pointer, &reading.tail))?;
        if let Some((key, (_, parents))) = reading.followed_by.as_ref().zip(steps.split_last())
            && let Some(middle) =
                parents.iter().chain([key]).try_fold(*element, |node, step| node.present(step))
        {
            cell.other_key = Some(Box::new(format!("{} {}", value.text(), middle.text()).into()));
        }
        Some(cell)
    }

    /// Adds each value at the path of a probe, from its step `depth` on.
    fn probe(
        &self,
        probe: &Reading,
        node: Option<Node<'c>>,
        depth: usize,
        pointer: &mut String,
        found: &mut Vec<Cell>,
    ) {
        let len = pointer.len();
        match (node, probe.steps.get(depth)) {
            (Some(list), _) if list.ty() == Type::Array => {
                for (at, element) in list.children().enumerate() {
                    _ = write!(pointer, "/{at}");
                    self.probe(probe, Some(element), depth, pointer, found);
                    pointer.truncate(len);
                }
            }
            // A list that is not there has no element to lack anything.
            (None, _) if probe.lists.last().is_none_or(|&list| depth <= list) => {}
            (_, Some(step)) => {
                push_pointer_step(pointer, step);
                self.probe(probe, node.and_then(|it| it.present(step)), depth + 1, pointer, found);
                pointer.truncate(len);
            }
            (_, None) => {
                let read = node.and_then(|it| self.cell_of(probe, it, pointer.as_str().into()));
                found.push(read.unwrap_or_else(|| Cell {
                    field: probe.field as u32,
                    is_unmapped: false,
                    trust: if node.is_some_and(|it| !is_empty(it)) {
                        Trust::Failed
                    } else {
                        Trust::Unchecked
                    },
                    day: None,
                    json: Json::null(),
                    path: pointer.as_str().into(),
                    other_key: None,
                }));
            }
        }
    }

    fn cell_of(&self, reading: &Reading, value: Node<'c>, path: Text) -> Option<Cell> {
        if is_empty(value) || (!self.not_read.is_empty() && self.not_read.contains(path.as_str())) {
            return None;
        }
        let text = value.significant_text();
        let identified = reading.has_scheme.then(|| self.checked.identify(&reading.steps, text));
        let (key, trust, day): (Option<Text>, _, _) = match (&reading.date, identified.flatten()) {
            (_, Some(Ok((scheme, found)))) => {
                let key = Some(holder_key(&scheme, &found.compact).as_ref().into());
                match found.verification == Verification::CheckDigit {
                    true => {
                        let born = scheme.encoded(&found.compact).birth_date;
                        (key, Trust::CheckDigit, born.and_then(Day::encoded))
                    }
                    false => (key, Trust::Shape, None),
                }
            }
            (_, Some(Err(_))) => (None, Trust::Failed, None),
            (Some(date), None) => {
                let unordered = || date.is_enforced.then(|| text.into());
                let read = date.read(text).filter(|_| date.is_order_known);
                let key = read.map(|it| it.to_string()).or_else(unordered).unwrap_or_default();
                (Some(key.into()), Trust::Unchecked, read.and_then(Day::printed))
            }
            (None, None) => {
                ((value.ty() != Type::String).then(|| text.into()), Trust::Unchecked, None)
            }
        };
        let other_key = key.filter(|key| *key != value.text()).map(Box::new);
        let (field, is_unmapped) = (reading.field as u32, reading.is_unmapped);
        Some(Cell { field, is_unmapped, trust, day, json: value.into(), path, other_key })
    }
}

fn below(pointer: &str, tail: &Text) -> Text {
    if pointer.is_empty() { tail.clone() } else { format!("{pointer}{tail}").into() }
}
