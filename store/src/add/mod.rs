//! From records, replies and original files to stored versions.

mod commit;
mod draft;
mod inputs;
mod likeness;
mod options;
mod step;

use std::ops::ControlFlow;
use std::sync::{OnceLock, mpsc};
use std::{fmt, thread};

use docschema_extractor::{Extractor, Options as ExtractOptions, in_order};
use docschema_reader::File;
use docschema_spec::{Definition, sha256_hex};
use docschema_validator::codes::finding;
use docschema_validator::input::Inputs;
use docschema_validator::{Record, batch};

use crate::error::{Result, StoreError, bad_option, passed_on};
use crate::rows::{self, DefinitionRow};
use crate::store::{Scope, Tenant};
use crate::writing::{Act, Content};
use crate::{definitions, names, time};
use draft::{Draft, Drafted, Judge, Read};
pub use inputs::AddInputs;
use inputs::Part;
pub use options::{AddOptions, AddResult, Added, Mode};
use step::Intent;
pub(crate) use step::standing;

/// What is ready when the last transaction ends goes into the next, up to this much input.
const BYTES_IN_A_TRANSACTION: u64 = 4 << 20;
const BATCHES_WAITING: usize = 16;
/// Bounds the originals that wait in memory.
const FILES_AT_ONCE: usize = 8;

/// Adds to one tenant by one definition. Build one and share it: it is `Send` and `Sync`.
#[non_exhaustive]
pub struct Adder {
    tenant: Tenant,
    definition: Definition,
    config: Option<DefinitionRow>,
    judge: Judge,
    extraction: ExtractOptions,
    extractor: OnceLock<Extractor>,
    act: Act,
    intent: Intent,
    tags: Vec<String>,
    requires_approval: bool,
}

impl fmt::Debug for Adder {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Adder").field("definition", &self.definition.id()).finish_non_exhaustive()
    }
}

impl Tenant {
    /// Prepares to add documents that this definition judges.
    ///
    /// # Errors
    /// When the definition or an option is wrong.
    pub fn adder(&self, definition: &Definition, options: AddOptions) -> Result<Adder, StoreError> {
        let AddOptions { mode, version, requires_approval, .. } = options;
        let effective_from = options.effective_from.as_deref().map(time::read_day).transpose()?;
        match mode {
            Mode::Correct if effective_from.is_some() => {
                return Err(bad_option(
                    "a correction keeps the day of the version that it corrects",
                ));
            }
            Mode::Add | Mode::Update if version.is_some() => {
                return Err(bad_option("only a correction names a version"));
            }
            _ => options.act.check()?,
        }
        Ok(Adder {
            tenant: self.clone(),
            definition: definition.clone(),
            config: definition.as_config().map(|_| definitions::row_of(definition)),
            judge: Judge::new(definition, &options)?,
            tags: names::tags(&options.tags)?,
            extraction: options.extraction,
            extractor: OnceLock::new(),
            act: options.act,
            intent: Intent { mode, version, effective_from },
            requires_approval,
        })
    }
}

impl Adder {
    /// Adds records in one transaction, and says for each what came of it.
    ///
    /// # Errors
    /// When the store fails; none of them is then stored.
    pub fn add(&self, records: &[Record]) -> Result<Vec<Added>, StoreError> {
        self.commit(records.iter().map(|it| self.judge.record(it, None)).collect())
    }

    /// Adds all inputs, in their order. `deliver` gets the results as they become durable, with the
    /// number of bytes of input that they stand for, and may stop the run.
    ///
    /// # Errors
    /// When the store fails. What was delivered is stored, and nothing after it.
    pub fn add_all(
        &self,
        inputs: AddInputs,
        mut deliver: impl FnMut(Vec<Added>, u64) -> ControlFlow<()>,
    ) -> Result<(), StoreError> {
        for part in inputs.parts {
            let flow = match part {
                Part::Records(inputs) => self.add_records(*inputs, &mut deliver)?,
                Part::Files(files) => self.add_files(&files, &mut deliver)?,
            };
            if flow.is_break() {
                break;
            }
        }
        Ok(())
    }

    fn add_records(
        &self,
        inputs: Inputs,
        deliver: &mut dyn FnMut(Vec<Added>, u64) -> ControlFlow<()>,
    ) -> Result<ControlFlow<()>> {
        let (sender, batches) = mpsc::sync_channel(BATCHES_WAITING);
        thread::scope(|scope| {
            scope.spawn(move || {
                let gather =
                    |drafts: &mut Vec<Drafted>, checked: docschema_validator::Checked<'_>| {
                        drafts.push(self.judge.piece(checked))
                    };
                batch::run(&self.judge.validator, inputs, gather, |drafts, bytes| {
                    match sender.send((drafts, bytes)) {
                        Ok(()) => ControlFlow::Continue(()),
                        Err(_) => ControlFlow::Break(()),
                    }
                });
            });
            // Leaving drops the receiver, which stops the other threads.
            let batches = batches;
            while let Ok((mut drafts, mut bytes)) = batches.recv() {
                while bytes < BYTES_IN_A_TRANSACTION
                    && let Ok(more) = batches.recv_timeout(std::time::Duration::from_millis(50))
                {
                    drafts.extend(more.0);
                    bytes += more.1;
                }
                if deliver(self.commit(drafts)?, bytes).is_break() {
                    return Ok(ControlFlow::Break(()));
                }
            }
            Ok(ControlFlow::Continue(()))
        })
    }

    fn add_files(
        &self,
        files: &[File],
        deliver: &mut dyn FnMut(Vec<Added>, u64) -> ControlFlow<()>,
    ) -> Result<ControlFlow<()>> {
        if self.extractor.get().is_none() {
            _ = self
                .extractor
                .set(Extractor::new(&self.definition, self.extraction.clone()).map_err(passed_on)?);
        }
        let mut flow = Ok(ControlFlow::Continue(()));
        for some in files.chunks(FILES_AT_ONCE * self.extraction.jobs.max(1)) {
            in_order(
                some,
                self.extraction.jobs,
                |file| Ok((self.drafts_of(file)?, inputs::size_of(file))),
                |drafted: Result<_>| {
                    flow = drafted.and_then(|(drafts, bytes)| {
                        let mut all = self.commit(drafts)?;
                        for added in all.iter_mut().filter(|it| it.result <= AddResult::Updated) {
                            self.tenant.read(|scope| likeness::note(scope, added))?;
                        }
                        Ok(deliver(all, bytes))
                    });
                    flow.as_ref().map_or(ControlFlow::Break(()), |it| *it)
                },
            );
            if !matches!(flow, Ok(ControlFlow::Continue(()))) {
                break;
            }
        }
        flow
    }

    fn drafts_of(&self, file: &File) -> Result<Vec<Drafted>> {
        let (above, name) =
            file.name.rsplit_once('/').map_or((None, &*file.name), |it| (Some(it.0), it.1));
        let folder = file.folder.as_deref().or(above);
        let own = self.judge.name(&file.name, None);
        let id = self.judge.place(&own, folder).map_or(own, |it| it.0);
        let not_read = |cause: &dyn fmt::Display| {
            Ok(vec![Err(Box::new(Added::refused(&id, "not-read", cause)))])
        };
        let read = match file.bytes() {
            Ok(bytes) => Read {
                path: file.name.clone(),
                name: name.into(),
                sha256: sha256_hex(&bytes),
                bytes,
            },
            Err(cause) => return not_read(&cause),
        };
        let mut held = File::from_bytes(&file.name, read.bytes.clone());
        held.folder = folder.map(Into::into);
        if let Some(known) = self.tenant.read(|scope| self.known(scope, &id, &read))? {
            let is_stored = |part: &File| {
                let own = names::composed(&format!(
                    "{id}{}",
                    part.name.strip_prefix(&file.name).unwrap_or_default()
                ));
                known.iter().any(|it| it.id == own)
            };
            // A mail's own text may have given no record, but each attachment has.
            let parts = held.read_all();
            if parts.iter().skip(usize::from(parts.len() > 1)).all(|it| is_stored(&it.0)) {
                return Ok(known.into_iter().map(Ok).collect());
            }
        }
        let records: Vec<Record> = self
            .extractor
            .get()
            .iter()
            .flat_map(|it| it.extract(&held))
            .map(|it| it.record)
            .collect();
        // A model that gave no answer says nothing of the file, and the next run will ask again.
        if let Some(cause) = records
            .iter()
            .find_map(|it| it.error.as_ref().filter(|it| it.code == finding::API_ERROR))
        {
            return not_read(cause);
        }
        Ok(records.iter().map(|it| self.judge.record(it, Some(&read))).collect())
    }

    /// What is stored of this file under this id, so that no model is paid for it twice.
    fn known(&self, scope: &mut Scope<'_>, id: &str, read: &Read) -> Result<Option<Vec<Draft>>> {
        let naming = "SELECT document FROM versions WHERE tenant = $1 AND file_sha256 IS NOT NULL AND file_sha256 = $2";
        let numbers: Vec<i64> = scope.db.column(naming, &[&scope.tenant, &read.sha256])?;
        let (day, today, mut drafts) =
            (self.intent.effective_from.as_deref(), self.tenant.today(), Vec::new());
        for document in rows::documents(scope.db, scope.tenant, rows::NUMBERED, &numbers)?.values()
        {
            if !document
                .row
                .id
                .strip_prefix(id)
                .is_some_and(|rest| rest.is_empty() || rest.starts_with('/'))
            {
                continue;
            }
            let is_ours = |id: &String| self.judge.types.iter().any(|it| it.row.id == *id);
            let mut same = standing(document, day, &today)
                .filter(|it| it.file_sha256.as_ref() == Some(&read.sha256));
            let Some(row) =
                same.find(|it| it.data.is_some() && it.doc_type_id.as_ref().is_some_and(is_ours))
            else {
                return Ok(None);
            };
            drafts.push(Draft {
                edited: None,
                id: document.row.id.clone(),
                bare_id: None,
                folder: document.row.folder.clone(),
                findings: document.show(row, crate::version::LATEST)?.findings,
                content: Content::of_stored(scope, &document.row.id, row)?,
                original: Some(read.bytes.clone()),
            });
        }
        Ok(Some(drafts).filter(|it| !it.is_empty() && self.intent.mode != Mode::Correct))
    }
}
