//! From one folder's documents to its report.

mod checks;
mod decided;
mod draft;
mod explain;
mod fields;
mod groups;
mod identity;
mod near_misses;
mod order;
mod placing;
mod requirements;
mod review;
mod roles;

use chrono::NaiveDate;

use crate::document::{Document, Mention};
use crate::link::Search;
use crate::{Decisions, Place, ResolveError, Text};
use decided::Decided;
use docschema_entities::Model;
pub use draft::{Draft, EntityDraft};
pub(crate) use fields::Variant;

/// What all the folders of a run are judged by.
#[derive(Clone, Copy)]
pub(crate) struct Setting<'a> {
    pub(crate) model: &'a Model,
    pub(crate) search: Search,
    pub(crate) as_of: NaiveDate,
}

pub(crate) struct Folder<'a> {
    model: &'a Model,
    search: Search,
    as_of: NaiveDate,
    pub(crate) name: Option<Text>,
    /// In the order of their ids.
    pub(crate) documents: Vec<Document>,
    decided: Decided,
}

/// A mention, with the position of its document in the folder.
#[derive(Clone, Copy)]
struct Sighting<'a> {
    document: u32,
    /// The mention's, which is slow to fetch in a large folder.
    source: u32,
    mention: &'a Mention,
}

impl<'a> Folder<'a> {
    pub(crate) fn new(
        Setting { model, search, as_of }: Setting<'a>,
        name: Option<Text>,
        mut documents: Vec<Document>,
        decisions: &Decisions,
    ) -> Result<Self, ResolveError> {
        order::arrange(&mut documents);
        let mut undecided =
            Self { model, search, as_of, name, documents, decided: Decided::default() };
        decided::name_the_nameless(&mut undecided, decisions);
        Ok(Self { decided: Decided::find(&undecided, decisions)?, ..undecided })
    }

    /// The positions of the decisions that apply here.
    pub(crate) fn decisions_used(&self) -> impl Iterator<Item = usize> {
        self.decided.rulings.iter().map(|ruling| ruling.decision)
    }

    /// Links the folder.
    pub(crate) fn draft(&self) -> Draft<'_> {
        Draft::new(self)
    }

    fn id(&self, document: u32) -> Text {
        self.documents[document as usize].id.clone()
    }

    fn place(&self, sighting: Sighting<'_>) -> Place {
        Place::new(self.id(sighting.document), sighting.mention.path.clone())
    }
}
