//! Turns drafts into releases, all or none.
//!
//! The files are written first and `index.json` is replaced last, in one rename. Until then the
//! new files belong to no release, and the next run writes over them.

use std::collections::BTreeMap;
use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use docschema_compiler::diff::{Bump, Change};
use docschema_compiler::lint::Lint;
use docschema_compiler::{Library, pretty_json};
use docschema_spec::{Definition, ErrorKind, Severity, sha256_hex};
use serde::{Deserialize, Serialize};

use crate::drafts::reference_of;
use crate::lookup::is_path;
use crate::releases::{Manifest, Release, Releases, Standing, file_path};
use crate::{Registry, RegistryError};

/// Where the built-in releases stand in a checkout of docschema.
const OWN_RELEASES: &str = "registry/releases";

/// One new release.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Publication {
    /// Its reference.
    #[serde(rename = "ref")]
    pub reference: String,
    /// Its version.
    pub version: String,
    /// The digest of its content.
    pub digest: String,
    /// The version before it.
    pub previous: Option<String>,
    /// The bump from that version.
    pub bump: Option<Bump>,
    /// What changed since that version.
    pub changes: Vec<Change>,
}

/// What to publish, and how.
#[derive(Debug, Clone, Default)]
#[non_exhaustive]
pub struct PublishOptions {
    /// The drafts, by reference or path; with none, every draft.
    pub references: Vec<String>,
    /// Whether a major version may be published.
    pub allows_breaking: bool,
    /// Whether only to say what would be published, and write nothing.
    pub is_dry_run: bool,
}

/// Why nothing was published.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum PublishError {
    /// The drafts have these lint errors.
    #[error("nothing was published: the definitions have errors")]
    Lints(Vec<Lint>),
    /// These would be major versions.
    #[error("nothing was published: a change is breaking")]
    Breaking(Vec<Publication>),
    /// A file could not be read or written.
    #[error(transparent)]
    Registry(#[from] RegistryError),
}

impl PublishError {
    /// What went wrong.
    pub fn kind(&self) -> ErrorKind {
        match self {
            Self::Lints(_) => ErrorKind::BadDefinition,
            Self::Breaking(_) => ErrorKind::BreakingChange,
            Self::Registry(error) => error.kind(),
        }
    }

    /// The stable code of its kind.
    pub fn code(&self) -> &'static str {
        self.kind().code()
    }
}

impl Registry {
    /// Publishes the drafts that differ from their last release. A config takes its document types
    /// with it. Open the registry again to see the new releases.
    ///
    /// # Errors
    /// When anything stands in the way; nothing has then been published.
    pub fn publish(&self, options: &PublishOptions) -> Result<Vec<Publication>, PublishError> {
        publish(self, options)
    }
}

fn publish(
    registry: &Registry,
    options: &PublishOptions,
) -> Result<Vec<Publication>, PublishError> {
    let &PublishOptions { ref references, allows_breaking, is_dry_run } = options;
    let folder = match &registry.releases {
        Releases::Folder(folder, _) => folder.as_path(),
        Releases::Embedded if is_in_checkout() => Path::new(OWN_RELEASES),
        Releases::Embedded => {
            let message = "there is nowhere to publish: this is no checkout of docschema";
            return Err(RegistryError::new(ErrorKind::NowhereToPublish, message).into());
        }
    };
    // Planned before the lock is taken, so that a refusal leaves no trace.
    let seen = Manifest::read(folder)?;
    let mut planned = plan(registry, folder, seen.clone(), references, allows_breaking)?;
    if is_dry_run || planned.publications.is_empty() {
        return Ok(planned.publications);
    }
    let _lock = lock(folder).map_err(failed(folder))?;
    // Another run may have published meanwhile.
    let current = Manifest::read(folder)?;
    if current.releases != seen.releases {
        planned = plan(registry, folder, current, references, allows_breaking)?;
    }
    for (path, text) in &planned.files {
        write_whole(path, text).map_err(failed(path))?;
    }
    Ok(planned.publications)
}

/// A team's own folder may be called `registry` too, so the package decides.
fn is_in_checkout() -> bool {
    let manifest = std::fs::read_to_string("Cargo.toml").unwrap_or_default();
    manifest.lines().any(|line| line.trim() == r#"name = "docschema""#)
        && Path::new("countries/src/lib.rs").is_file()
        && Path::new(OWN_RELEASES).join("index.json").is_file()
}

struct Plan {
    publications: Vec<Publication>,
    /// In the order of writing, with the index last.
    files: Vec<(PathBuf, String)>,
}

fn plan(
    registry: &Registry,
    folder: &Path,
    mut manifest: Manifest,
    references: &[String],
    allows_breaking: bool,
) -> Result<Plan, PublishError> {
    let registry = Registry {
        drafts: registry.drafts.clone(),
        releases: Releases::Folder(folder.into(), manifest.clone()),
    };
    let (mut publications, mut files) = (Vec::new(), Vec::new());
    for (reference, mut draft) in linted_drafts(&registry, references)? {
        let standing = registry.releases.standing(&reference, &draft)?;
        let version = standing.version();
        let (previous, diff) = match standing {
            Standing::Released(_) => continue,
            Standing::New => (None, None),
            Standing::Changed(diff, last) => (Some(last.to_string()), Some(diff)),
        };
        registry.stamp_with(&reference, &mut draft, |standing| standing.version().to_string())?;
        let (text, digest) =
            (pretty_json(&draft.to_json()), draft.digest().unwrap_or_default().to_owned());
        let release = Release {
            id: draft.id().into(),
            version: version.clone(),
            digest: digest.clone(),
            sha256: sha256_hex(text.as_bytes()),
        };
        manifest.releases.entry(reference.clone()).or_default().push(release);
        files.push((file_path(folder, &reference, &version), text));
        let (bump, changes) =
            diff.map_or((None, Vec::new()), |diff| (Some(diff.bump), diff.changes));
        publications.push(Publication {
            reference,
            version: version.to_string(),
            digest,
            previous,
            bump,
            changes,
        });
    }
    let is_breaking = |publication: &Publication| publication.bump == Some(Bump::Major);
    if !allows_breaking && publications.iter().any(is_breaking) {
        return Err(PublishError::Breaking(publications.into_iter().filter(is_breaking).collect()));
    }
    files.push((folder.join("index.json"), pretty_json(&manifest)));
    Ok(Plan { publications, files })
}

fn linted_drafts(
    registry: &Registry,
    references: &[String],
) -> Result<BTreeMap<String, Definition>, PublishError> {
    let (mut drafts, mut lints) = (BTreeMap::new(), Vec::new());
    if references.is_empty() {
        lints = registry.lint_all()?;
        drafts.extend(registry.drafts.all());
    }
    for name in references {
        lints.extend(registry.lint(name)?);
        let (reference, draft) = match (is_path(name), registry.canonical(name)) {
            (true, _) if matches!(registry.drafts, crate::drafts::Drafts::BuiltIn) => {
                return Err(RegistryError::new(
                    ErrorKind::NowhereToPublish,
                    format!("{name}: a file is published into a team's own registry"),
                )
                .into());
            }
            (true, _) if lints.iter().any(|lint| lint.severity == Severity::Error) => continue,
            (true, _) => registry
                .get_or_read(name)
                .map(|draft| (reference_of(&draft, Some(Path::new(name))), draft))?,
            (false, reference) => {
                let draft = registry.drafts.get(&reference);
                (
                    reference,
                    draft.ok_or_else(|| {
                        RegistryError::new(
                            ErrorKind::UnknownReference,
                            format!("{name} is no draft of this registry"),
                        )
                    })?,
                )
            }
        };
        if matches!(draft, Definition::Schema(_)) {
            let advice = "put it under `jsonSchema`, beside an `id` and a `name`";
            return Err(RegistryError::new(
                ErrorKind::BadDefinition,
                format!("{name}: a bare JSON Schema cannot be published; {advice}"),
            )
            .into());
        }
        let inner = draft.as_config().into_iter().flat_map(|config| {
            config.document_types.iter().map(|it| (config.reference_of(it), it))
        });
        for (inner, document) in inner {
            let alone = registry
                .drafts
                .get(&inner)
                .filter(|alone| alone.digest() == document.digest.as_deref());
            drafts.extend(alone.map(|alone| (inner, alone)));
        }
        drafts.insert(reference, draft);
    }
    let named = drafts
        .iter()
        .fold(Library::new(), |all, (reference, draft)| all.with(reference.clone(), draft.clone()));
    lints.extend(named.reference_lints().iter().cloned());
    lints.retain(|lint| lint.severity == Severity::Error);
    if lints.is_empty() { Ok(drafts) } else { Err(PublishError::Lints(lints)) }
}

fn failed(path: &Path) -> impl Fn(io::Error) -> RegistryError {
    RegistryError::in_file(ErrorKind::Io, path)
}

/// The system lets go of the lock when the process ends, however it ends.
fn lock(folder: &Path) -> io::Result<File> {
    fs::create_dir_all(folder)?;
    let file = File::create(folder.join(".lock"))?;
    file.lock().map(|()| file)
}

/// The file appears whole or not at all.
fn write_whole(path: &Path, text: &str) -> io::Result<()> {
    let folder = path.parent().unwrap_or(Path::new("."));
    fs::create_dir_all(folder)?;
    let partial = folder.join(".partial");
    let mut file = File::create(&partial)?;
    file.write_all(text.as_bytes())?;
    file.sync_all()?;
    fs::rename(partial, path)?;
    // Not every system can open a folder to sync it.
    _ = File::open(folder).and_then(|folder| folder.sync_all());
    Ok(())
}
