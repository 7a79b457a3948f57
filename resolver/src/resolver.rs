use std::fmt;
use std::ops::ControlFlow;

use docschema_spec::Definition;
use docschema_validator::input::Inputs;
use docschema_validator::{Record, Session, Validator, ValidatorBuilder, batch};
use rayon::prelude::*;

use crate::folders::{Gathered, Runs, composed};
use crate::link::Search;
use crate::model::Model;
use crate::{Decisions, FolderReport, Folders};

const RECORDS_PER_TASK: usize = 64;

/// Validates a folder's extractions, links them into entities, and finds the missing documents.
///
/// Build one and share it: it is `Send` and `Sync`.
pub struct Resolver {
    config_id: String,
    validator: Validator,
    model: Model,
    decisions: Decisions,
    search: Search,
}

/// Why a config or a decision cannot be used.
#[derive(Debug, thiserror::Error)]
#[error("{0}")]
pub struct ResolveError(pub(crate) String);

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
        let validator = validator.map_err(|error| ResolveError(error.to_string()))?;
        let config = definition.to_config();
        let model = Model::compile(&config).map_err(ResolveError)?;
        Ok(Self {
            config_id: config.id,
            validator,
            model,
            decisions: Decisions::default(),
            search: Search::Indexed,
        })
    }

    /// Sets a person's verdicts, which outrank the rules.
    #[must_use]
    pub fn decisions(self, mut decisions: Decisions) -> Self {
        for name in decisions.0.iter_mut().filter_map(|decision| decision.folder.as_mut()) {
            *name = composed(name).into_owned();
        }
        Self { decisions, ..self }
    }

    /// One report for each folder that the records name, in the order of the folders' names.
    ///
    /// # Errors
    /// When a decision names no mention, or contradicts another.
    pub fn resolve(&self, records: &[Record]) -> Result<Vec<FolderReport>, ResolveError> {
        let read = |chunk: &[Record]| {
            let (mut session, mut runs) = (Session::new(&self.validator), Runs::default());
            chunk.iter().for_each(|record| runs.add(&self.model, &session.check_record(record)));
            runs
        };
        let mut gathered = Gathered::default();
        let batches: Vec<Runs> = records.par_chunks(RECORDS_PER_TASK).map(read).collect();
        batches.into_iter().for_each(|runs| gathered.add(runs));
        Ok(Folders::new(&self.model, gathered, &self.decisions, self.search)?.into_reports())
    }

    #[cfg(test)]
    pub(crate) fn comparing_all_pairs(self) -> Self {
        Self { search: Search::AllPairs, ..self }
    }
}

/// Reads files and streams. `progress` is told about how many more bytes have been read.
///
/// # Errors
/// As [`Resolver::resolve`].
pub fn read_folders(
    resolver: &Resolver,
    inputs: Inputs,
    mut progress: impl FnMut(u64) + Send,
) -> Result<Folders<'_>, ResolveError> {
    let mut gathered = Gathered::default();
    batch::run(
        &resolver.validator,
        inputs,
        |runs: &mut Runs, checked| runs.add(&resolver.model, &checked),
        |runs, bytes| {
            gathered.add(runs);
            progress(bytes);
            ControlFlow::Continue(())
        },
    );
    Folders::new(&resolver.model, gathered, &resolver.decisions, resolver.search)
}

impl fmt::Debug for Resolver {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Resolver").field("config", &self.config_id).finish_non_exhaustive()
    }
}
