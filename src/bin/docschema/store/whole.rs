//! What concerns the whole store, with every tenant.

use std::path::PathBuf;

use docschema::store::Moved;

use super::options::{Place, Printing};
use crate::output::{Exit, Outcome};

/// Check every version against the log, the log against its chain, and every original
#[derive(clap::Args)]
#[command(
    after_help = "It checks every tenant, and exits with 1 if anything is not as it was stored."
)]
pub struct Verify {
    /// A head that an earlier run printed, which a log must still have; may be repeated
    #[arg(long, value_name = "HASH")]
    head: Vec<String>,
    #[command(flatten)]
    printing: Printing,
}

impl Verify {
    pub fn run(self, place: &Place) -> Outcome {
        let result = place.store()?.verify(&self.head)?;
        self.printing.one(&result).map(|_| Exit::findings_if(!result.ok))
    }
}

#[derive(clap::Args)]
pub struct Backup {
    /// A ZIP file
    file: PathBuf,
    #[command(flatten)]
    printing: Printing,
}

impl Backup {
    fn tell(&self, moved: &Moved) -> Outcome {
        self.printing.one(moved).map(|_| Exit::findings_if(!moved.problems.is_empty()))
    }

    pub fn export(self, place: &Place) -> Outcome {
        self.tell(&place.store()?.export(&self.file)?)
    }

    pub fn import(self, place: &Place) -> Outcome {
        self.file.metadata().map_err(|cause| format!("{}: {cause}", self.file.display()))?;
        self.tell(&place.new_or_old_store()?.import(&self.file)?)
    }
}
