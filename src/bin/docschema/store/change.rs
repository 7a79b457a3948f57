//! What a person does with stored documents.

use docschema::store::{Act, Filing, StoreError, Tenant, Version};

use super::options::{Place, Printing};
use crate::output::{self, Outcome};

#[derive(clap::Args)]
pub struct Why {
    /// Why, for the log
    #[arg(long, value_name = "TEXT")]
    reason: Option<String>,
    #[command(flatten)]
    printing: Printing,
}

#[derive(clap::Args)]
pub struct Settle {
    id: String,
    /// The version that you saw; needed when several are pending
    #[arg(long, value_name = "N")]
    version: Option<u32>,
    #[command(flatten)]
    why: Why,
}

impl Settle {
    pub fn run(
        self,
        place: &Place,
        settle: impl Fn(&Tenant, &str, Option<u32>, &Act) -> Result<Version, StoreError>,
    ) -> Outcome {
        self.why.printing.one(&settle(
            &place.tenant()?,
            &self.id,
            self.version,
            &place.act(&self.why.reason)?,
        )?)
    }
}

/// Add a version with the content of an earlier one
#[derive(clap::Args)]
pub struct Revert {
    id: String,
    /// The earlier version
    #[arg(long, value_name = "N")]
    to: u32,
    /// The first day on which it holds again [default: today]
    #[arg(long, value_name = "YYYY-MM-DD")]
    effective_from: Option<String>,
    #[command(flatten)]
    why: Why,
}

impl Revert {
    pub fn run(self, place: &Place) -> Outcome {
        let act = place.act(&self.why.reason)?;
        self.why.printing.one(&place.tenant()?.revert(
            &self.id,
            self.to,
            self.effective_from.as_deref(),
            &act,
        )?)
    }
}

#[derive(clap::Args)]
pub struct Many {
    #[arg(value_name = "ID", required = true)]
    ids: Vec<String>,
    #[command(flatten)]
    why: Why,
}

impl Many {
    pub fn run(self, place: &Place, filing: &Filing) -> Outcome {
        self.why.printing.many(&place.tenant()?.file(
            &self.ids,
            filing,
            &place.act(&self.why.reason)?,
        )?)
    }
}

/// Move documents to a folder. Their ids stay as they are
#[derive(clap::Args)]
pub struct Move {
    /// The folder, or / for none
    #[arg(long, value_name = "F")]
    folder: String,
    #[command(flatten)]
    documents: Many,
}

impl Move {
    pub fn run(self, place: &Place) -> Outcome {
        self.documents.run(place, &Filing::Move(self.folder))
    }
}

/// Add tags to documents, or take them away
#[derive(clap::Args)]
pub struct Tag {
    /// A tag to add; may be repeated
    #[arg(long, value_name = "T", required_unless_present = "remove")]
    tag: Vec<String>,
    /// A tag to take away; may be repeated
    #[arg(long, value_name = "T")]
    remove: Vec<String>,
    #[command(flatten)]
    documents: Many,
}

impl Tag {
    pub fn run(self, place: &Place) -> Outcome {
        self.documents.run(place, &Filing::Tag(self.tag, self.remove))
    }
}

/// Erase documents that are in the bin, for good
#[derive(clap::Args)]
pub struct Purge {
    #[arg(value_name = "ID", required_unless_present = "expired")]
    ids: Vec<String>,
    /// All that have been there for 30 days
    #[arg(long, conflicts_with = "ids")]
    expired: bool,
    #[command(flatten)]
    why: Why,
}

impl Purge {
    pub fn run(self, place: &Place) -> Outcome {
        let (tenant, act) = (place.tenant()?, place.act(&self.why.reason)?);
        let all =
            if self.expired { tenant.purge_expired(&act) } else { tenant.purge(&self.ids, &act) }?;
        for purged in all.iter().filter(|it| !it.original_kept_for.is_empty()) {
            output::note(format!(
                "the original of {} stays, since it is also that of {}",
                purged.id,
                purged.original_kept_for.join(", ")
            ));
        }
        self.why.printing.many(&all)
    }
}
