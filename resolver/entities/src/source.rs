//! Where a data source finds its mentions and their values.

use docschema_spec::DataSource;
use docschema_spec::shape::{DateField, Shape, join};
use docschema_tree::push_pointer_step;

use super::{DocumentModel, EntityModel, FieldModel, position_of};
use docschema_values::Text;

pub struct SourceModel {
    pub document: usize,
    pub is_required: bool,
    pub creates: bool,
    pub is_shared: bool,
    pub is_distinct: bool,
    pub is_list_only: bool,
    /// Its document names the entity in passing, and is not the entity's own.
    pub is_incidental: bool,
    /// The source of the people in a joint name that this one reads. That one creates nothing.
    pub holders: Option<usize>,
    /// It is such a source.
    pub is_of_holders: bool,
    /// It only reads the values by which a requirement's document is told to be the entity's own.
    pub is_evidence: bool,
    /// Another entity type reads the same mention, so it does not tell who is which.
    pub is_role_neutral: bool,
    /// Another entity type could be created from the same mention.
    pub has_rival_creator: bool,
    /// One for each list whose elements are mentions.
    pub chains: Vec<Chain>,
}

/// Nested lists, and the values that are read in and around their elements.
pub struct Chain {
    /// For each list, the number of steps from the document's root to it.
    pub lists: Vec<usize>,
    /// The steps to the innermost list.
    pub steps: Vec<String>,
    /// The pointer of the mention below the innermost element.
    pub anchor: Text,
    pub readings: Vec<Reading>,
}

/// One document field that gives one entity field.
#[derive(Clone)]
pub struct Reading {
    pub field: usize,
    /// Read for matching alone, so it is no source of the entity's value.
    pub is_unmapped: bool,
    pub steps: Vec<String>,
    /// For each list on the way, the number of steps to it.
    pub lists: Vec<usize>,
    /// The pointer below the element of the last list.
    pub tail: Text,
    pub date: Option<DateField>,
    pub has_scheme: bool,
    /// A true paper may lack it, as one of a holder with one name does the given name.
    pub is_expected: bool,
    /// The key of the middle names that stand beside it.
    pub followed_by: Option<String>,
}

impl Reading {
    pub(crate) fn compile(
        path: &str,
        field: usize,
        is_unmapped: bool,
        root: &Shape,
    ) -> Option<Self> {
        let steps: Vec<String> = path.split('.').map(Into::into).collect();
        let (mut shape, mut lists) = (root, Vec::new());
        for depth in 0..=steps.len() {
            if shape.items.is_some() || shape.types.array {
                lists.push(depth);
            }
            shape = shape.element();
            match steps.get(depth).map(|step| shape.property(step)) {
                Some(Some(property)) => shape = &property.shape,
                // Below an object without a list of its fields, any path may exist.
                Some(None) if shape.is_open && (shape.types.object || shape.types.is_any()) => {
                    break;
                }
                Some(None) => return None,
                None => {}
            }
        }
        let tail = pointer(&steps[lists.last().copied().unwrap_or(0)..]);
        Some(Self {
            field,
            is_unmapped,
            steps,
            lists,
            tail,
            date: shape.date.clone(),
            has_scheme: shape.info.scheme.is_some(),
            is_expected: shape.info.is_expected,
            followed_by: None,
        })
    }

    fn list_steps(&self) -> &[String] {
        &self.steps[..self.lists.last().copied().unwrap_or(0)]
    }
}

pub(crate) fn pointer(steps: &[String]) -> Text {
    let mut pointer = String::new();
    steps.iter().for_each(|step| push_pointer_step(&mut pointer, step));
    pointer.into()
}

impl SourceModel {
    pub(crate) fn compile(
        source: &DataSource,
        match_fields: &[&str],
        fields: &[FieldModel],
        documents: &[DocumentModel],
    ) -> Result<Self, String> {
        let document = position_of(documents, &source.doc_type_id)?;
        let (shape, mappings) = (&documents[document].shape, &source.field_mappings);
        let field_named =
            |name: &str| fields.iter().position(|field| field.name == name).unwrap_or(0);
        let mapped = mappings.iter().map(|mapping| {
            let path = &mapping.source_field;
            let unknown = |path: &str| format!("`{path}` is not a field of {}", source.doc_type_id);
            let parent = path.rsplit_once('.').map_or("", |it| it.0);
            if let Some(middle) = mapping
                .followed_by
                .as_ref()
                .map(|key| join(parent, key))
                .filter(|it| !shape.may_have(it))
            {
                return Err(unknown(&middle));
            }
            let reading = Reading::compile(
                path,
                field_named(&mapping.target_field),
                mapping.is_match_only,
                shape,
            );
            Ok(Reading {
                followed_by: mapping.followed_by.clone(),
                ..reading.ok_or_else(|| unknown(path))?
            })
        });
        let mut readings: Vec<Reading> = mapped.collect::<Result<_, _>>()?;
        let parents =
            mappings.iter().map(|it| it.source_field.rsplit_once('.').map_or("", |it| it.0));
        let mut parents: Vec<&str> = if mappings.is_empty() { vec![""] } else { parents.collect() };
        // The seller's own `name` comes before the document's.
        parents.sort_by_key(|parent| parent.is_empty());
        for name in match_fields.iter().filter(|_| !source.is_mapped_only) {
            let field = field_named(name);
            let is_mapped = |path: &String| mappings.iter().any(|it| it.source_field == *path);
            let mut beside = parents.iter().map(|parent| join(parent, name));
            let path = beside.find(|path| shape.at(path).is_some() && !is_mapped(path));
            if let Some(path) = path.filter(|_| !readings.iter().any(|it| it.field == field)) {
                readings.extend(Reading::compile(&path, field, true, shape));
            }
        }
        Ok(Self {
            document,
            is_required: source.is_required,
            creates: source.can_create_entity,
            is_shared: source.is_shared,
            is_distinct: source.is_distinct,
            is_list_only: source.is_list_only,
            is_incidental: source.is_incidental,
            holders: None,
            is_of_holders: false,
            is_evidence: false,
            is_role_neutral: false,
            has_rival_creator: false,
            chains: chains(&readings),
        })
    }

    /// Whether it reads a person by a whole name, as a bill's holders are.
    pub fn is_about_holders(&self) -> bool {
        (self.holders.is_some() || self.is_of_holders) && !self.is_incidental
    }

    pub fn readings(&self) -> impl Iterator<Item = &Reading> {
        self.chains.iter().flat_map(|chain| &chain.readings)
    }
}

fn chains(readings: &[Reading]) -> Vec<Chain> {
    let is_within = |inner: &Reading, outer: &Reading| {
        inner.lists.starts_with(&outer.lists) && inner.list_steps().starts_with(outer.list_steps())
    };
    let mut innermost: Vec<&Reading> = Vec::new();
    for reading in readings {
        if !innermost.iter().any(|known| is_within(known, reading)) {
            innermost.retain(|known| !is_within(reading, known));
            innermost.push(reading);
        }
    }
    let chain = |last: &&Reading| {
        let readings: Vec<Reading> =
            readings.iter().filter(|it| is_within(last, it)).cloned().collect();
        // The mention is the object that holds its first field.
        let first = readings.iter().find(|it| it.lists == last.lists).unwrap_or(last);
        let inside = &first.steps[last.list_steps().len()..];
        let anchor = pointer(inside.split_last().map_or(&[], |(_, parents)| parents));
        Chain { lists: last.lists.clone(), steps: last.list_steps().to_vec(), anchor, readings }
    };
    innermost.iter().map(chain).collect()
}

/// Finds the sources that several entity types read alike, and names mentions apart where one
/// type reads a document twice at the same place, as with two spouses.
pub(crate) fn mark_shared_roles(entities: &mut [EntityModel]) {
    struct Key {
        entity: usize,
        document: usize,
        creates: bool,
        paths: Vec<Vec<String>>,
    }
    let mut keys = Vec::new();
    for (at, entity) in entities.iter().enumerate() {
        for source in &entity.sources {
            let linking = source
                .readings()
                .filter(|it| entity.fields[it.field].can_link && !source.is_evidence);
            let mut paths: Vec<Vec<String>> =
                linking.map(|reading| reading.steps.clone()).collect();
            paths.sort();
            keys.push(Key {
                entity: at,
                document: source.document,
                creates: source.creates,
                paths,
            });
        }
    }
    let sources = entities.iter_mut().flat_map(|entity| &mut entity.sources);
    for (source, own) in sources.zip(&keys) {
        let is_alike = |other: &&Key| {
            other.entity != own.entity && other.document == own.document && other.paths == own.paths
        };
        let alike = || keys.iter().filter(is_alike).filter(|_| !own.paths.is_empty());
        source.is_role_neutral = alike().next().is_some();
        source.has_rival_creator = own.creates && alike().any(|other| other.creates);
    }
    for entity in entities {
        let place = |source: &SourceModel, chain: &Chain| {
            (source.document, chain.steps.clone(), chain.anchor.clone())
        };
        let all =
            entity.sources.iter().filter(|source| !source.is_evidence && !source.is_incidental);
        let places: Vec<_> =
            all.flat_map(|it| it.chains.iter().map(|chain| place(it, chain))).collect();
        for source in &mut entity.sources {
            for at in 0..source.chains.len() {
                let own = place(source, &source.chains[at]);
                let (chain, least) = (&mut source.chains[at], usize::from(!source.is_incidental));
                let first = chain.readings.iter().find(|reading| reading.lists == chain.lists);
                if let Some(first) =
                    first.filter(|_| places.iter().filter(|it| **it == own).count() > least)
                {
                    chain.anchor = first.tail.clone();
                }
            }
        }
    }
}

/// Gives each source that reads a person's whole name another, for the people in a joint name.
pub(crate) fn add_holders(entity: &mut EntityModel) {
    for at in 0..entity.sources.len() {
        let source = &entity.sources[at];
        let reads_name = source.readings().any(|it| Some(it.field) == entity.names.full);
        if reads_name && !source.is_evidence {
            let holders = SourceModel {
                is_required: false,
                creates: false,
                is_distinct: false,
                has_rival_creator: false,
                is_of_holders: true,
                chains: Vec::new(),
                ..*source
            };
            entity.sources[at].holders = Some(entity.sources.len());
            entity.sources.push(holders);
        }
    }
}
