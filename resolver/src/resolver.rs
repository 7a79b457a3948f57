use std::fmt;
use std::ops::ControlFlow;

use chrono::{Local, NaiveDate};
use docschema_spec::{DateFormat, Definition, ErrorKind, Fault};
use docschema_validator::input::Inputs;
use docschema_validator::{Record, Session, Validator, ValidatorBuilder, batch};
use rayon::prelude::*;

use crate::assemble::Setting;
use crate::folders::{Gathered, Runs};
use crate::link::Search;
use crate::{Decisions, FolderReport, Folders, ResolveError};
use docschema_entities::Model;

const RECORDS_PER_TASK: usize = 64;

/// Validates a folder's extractions, links them into entities, finds the missing documents,
/// and runs the checks across them.
///
/// Build one and share it: it is `Send` and `Sync`.
pub struct Resolver {
    config_id: String,
    validator: Validator,
    model: Model,
    decisions: Decisions,
    search: Search,
    as_of: Option<NaiveDate>,
}

impl Resolver {
    /// A resolver for a config. A lone document type has no entities, so it is only validated.
    ///
    /// # Errors
    /// When the definition names a document type, field or operator that does not exist.
    pub fn new(definition: &Definition) -> Result<Self, ResolveError> {
        Self::with_validator(definition, |options| options)
    }

    /// A resolver whose validator has options, schemes or checks of your own.
    ///
    /// # Errors
    /// As [`Resolver::new`].
    pub fn with_validator(
        definition: &Definition,
        options: impl FnOnce(ValidatorBuilder<'_>) -> ValidatorBuilder<'_>,
    ) -> Result<Self, ResolveError> {
        let validator = options(Validator::builder(definition)).build();
        let validator = validator.map_err(Fault::from)?;
        let config = definition.to_config();
        let model = Model::compile(&config)?;
        Ok(Self {
            config_id: config.id,
            validator,
            model,
            decisions: Decisions::default(),
            search: Search::Indexed,
            as_of: None,
        })
    }

    /// Sets a person's verdicts, which outrank the rules.
    #[must_use]
    pub fn decisions(self, decisions: Decisions) -> Self {
        Self { decisions, ..self }
    }

    /// Sets the day of checking, as `YYYY-MM-DD`. Without it, that is the day of each run by the
    /// machine's own clock and time zone.
    ///
    /// # Errors
    /// When it is no such date.
    pub fn as_of(self, day: &str) -> Result<Self, ResolveError> {
        let problem = || {
            Fault::new(
                ErrorKind::BadOption,
                format!("`{day}` is not a date of the form YYYY-MM-DD"),
            )
        };
        Ok(Self { as_of: Some(DateFormat::ISO.read(day).ok_or_else(problem)?), ..self })
    }

    fn setting(&self) -> Setting<'_> {
        let as_of = self.as_of.unwrap_or_else(|| Local::now().date_naive());
        Setting { model: &self.model, search: self.search, as_of }
    }

    /// One report for each folder that the records name, in the order of the folders' names.
    ///
    /// # Errors
    /// When a decision names no mention, or contradicts another.
    pub fn resolve(&self, records: &[Record]) -> Result<Vec<FolderReport>, ResolveError> {
        self.resolve_with(records, &self.decisions)
    }

    /// As [`Resolver::resolve`], under these decisions in place of the resolver's own.
    ///
    /// # Errors
    /// As [`Resolver::resolve`].
    pub fn resolve_with(
        &self,
        records: &[Record],
        decisions: &Decisions,
    ) -> Result<Vec<FolderReport>, ResolveError> {
        Ok(self.folders(records, decisions)?.reports())
    }

    /// As [`Resolver::resolve_with`], for writing the reports piece by piece.
    ///
    /// # Errors
    /// As [`Resolver::resolve`].
    pub fn folders(
        &self,
        records: &[Record],
        decisions: &Decisions,
    ) -> Result<Folders<'_>, ResolveError> {
        let read = |chunk: &[Record]| {
            let (mut session, mut runs) = (Session::new(&self.validator), Runs::default());
            chunk.iter().for_each(|record| runs.add(&self.model, &session.check_record(record)));
            runs
        };
        let mut gathered = Gathered::default();
        let batches: Vec<Runs> = records.par_chunks(RECORDS_PER_TASK).map(read).collect();
        batches.into_iter().for_each(|runs| gathered.add(runs));
        Folders::new(self.setting(), gathered, decisions)
    }

    /// Reads files and streams, under these decisions in place of the resolver's own. `progress` is
    /// told about how many more bytes have been read.
    ///
    /// # Errors
    /// As [`Resolver::resolve`].
    pub fn read(
        &self,
        inputs: Inputs,
        decisions: &Decisions,
        mut progress: impl FnMut(u64) + Send,
    ) -> Result<Folders<'_>, ResolveError> {
        let mut gathered = Gathered::default();
        batch::run(
            &self.validator,
            inputs,
            |runs: &mut Runs, checked| runs.add(&self.model, &checked),
            |runs, bytes| {
                gathered.add(runs);
                progress(bytes);
                ControlFlow::Continue(())
            },
        );
        Folders::new(self.setting(), gathered, decisions)
    }

    #[cfg(test)]
    pub(crate) fn comparing_all_pairs(self) -> Self {
        Self { search: Search::AllPairs, ..self }
    }
}

impl fmt::Debug for Resolver {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Resolver").field("config", &self.config_id).finish_non_exhaustive()
    }
}
