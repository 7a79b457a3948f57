use std::path::Path;

use docschema_compiler::{Library, lint};
use docschema_spec::{Definition, ErrorKind, nearest};
use rayon::prelude::*;

use crate::RegistryError;
use crate::drafts::{Drafts, reference_of};
use crate::file::{DefinitionFile, read_file};
use crate::releases::{Releases, Standing};

/// Finds configs and document types by reference and version.
#[derive(Debug, Clone)]
pub struct Registry {
    pub(crate) drafts: Drafts,
    pub(crate) releases: Releases,
}

impl Registry {
    /// The definitions and releases that come with this crate.
    pub fn built_in() -> Self {
        Self { drafts: Drafts::BuiltIn, releases: Releases::Embedded }
    }

    /// A team's own folder: the JSON definitions in it are its drafts, and `releases/` holds what
    /// it has published. What the folder lacks is looked up among the built-in definitions.
    ///
    /// # Errors
    /// When the folder, or a definition in it, cannot be read.
    pub fn open(folder: impl AsRef<Path>) -> Result<Self, RegistryError> {
        let folder = folder.as_ref();
        Ok(Self {
            drafts: Drafts::in_folder(folder)?,
            releases: Releases::in_folder(folder.join("releases"))?,
        })
    }

    /// The definition for `it/doc-fattura`, `real-estate/it` or `REAL-ESTATE-IT-DEFAULT`, each with
    /// an optional `@1.2.0`, `@1.2` or `@1`. It reads no path, so a reference may come from anyone.
    ///
    /// # Errors
    /// When there is none; the error names the nearest references.
    pub fn get(&self, reference: &str) -> Result<Definition, RegistryError> {
        let (name, version) =
            reference.split_once('@').map_or((reference, None), |(name, it)| (name, Some(it)));
        let built_in = Self::built_in();
        let is_team = matches!(self.drafts, Drafts::Files(_));
        for registry in [self].into_iter().chain(is_team.then_some(&built_in)) {
            if let Some(found) = registry.find(&registry.canonical(name), version)? {
                return Ok(found);
            }
        }
        Err(self.unknown(name))
    }

    /// As [`Registry::get`], but `reference` may also be the path of a config, a document type or a
    /// bare JSON Schema.
    ///
    /// # Errors
    /// When there is no such definition, or the file is none.
    pub fn get_or_read(&self, reference: &str) -> Result<Definition, RegistryError> {
        if is_path(reference) {
            read_file(Path::new(reference))?.definition()
        } else {
            self.get(reference)
        }
    }

    /// The drafts, each with its version. A team's registry holds only its own.
    ///
    /// # Errors
    /// When a published file that a draft is compared with is damaged.
    pub fn library(&self) -> Result<Library, RegistryError> {
        let mut drafts = self.drafts.all();
        drafts.par_iter_mut().try_for_each(|(reference, draft)| self.stamp(reference, draft))?;
        // A team may have published a file that is not in its folder.
        if let Releases::Folder(..) = self.releases {
            for (reference, _) in
                self.releases.references().into_iter().filter(|it| self.drafts.file(it.0).is_none())
            {
                drafts.extend(self.find(reference, None)?.map(|last| (reference.into(), last)));
            }
        }
        Ok(drafts.into_iter().fold(Library::new(), |library, (reference, draft)| {
            let versions = self.versions(&reference);
            library.with_releases(&reference, versions).with(reference, draft)
        }))
    }

    /// The published versions of a reference, oldest first.
    pub fn versions(&self, reference: &str) -> Vec<String> {
        self.releases
            .of(&self.canonical(reference))
            .iter()
            .map(|release| release.version.to_string())
            .collect()
    }

    /// Every problem in one definition. A file is linted as it stands, even if it does not load.
    ///
    /// # Errors
    /// When there is no such definition, or the file is not JSON.
    pub fn lint(&self, reference: &str) -> Result<Vec<lint::Lint>, RegistryError> {
        match self.file(reference)? {
            Some(file) => Ok(lint::of_json(&file.name, &file.json()?, file.country.as_deref())),
            None => Ok(lint::of_json(reference, &self.get(reference)?.to_json(), None)),
        }
    }

    /// Every problem in every draft.
    ///
    /// # Errors
    /// When a file cannot be read.
    pub fn lint_all(&self) -> Result<Vec<lint::Lint>, RegistryError> {
        match &self.drafts {
            Drafts::BuiltIn => Ok(self.library()?.lint()),
            Drafts::Files(files) => {
                Ok(files.keys().map(|it| self.lint(it)).collect::<Result<Vec<_>, _>>()?.concat())
            }
        }
    }

    /// The keys in a definition's file that mean nothing, and that loading it passes over.
    ///
    /// # Errors
    /// When the file is not JSON.
    pub fn ignored_keys(&self, reference: &str) -> Result<Vec<lint::Lint>, RegistryError> {
        self.file(reference)?
            .map_or(Ok(Vec::new()), |file| Ok(lint::of_keys(&file.name, &file.json()?)))
    }

    /// The last release of the definition that `name` led to, which may be a file.
    ///
    /// # Errors
    /// When that release is damaged.
    pub fn last_release(
        &self,
        name: &str,
        definition: &Definition,
    ) -> Result<Option<Definition>, RegistryError> {
        let reference = match is_path(name) {
            true => reference_of(definition, Some(Path::new(name))),
            false => self.canonical(name.split('@').next().unwrap_or(name)),
        };
        let last =
            |releases: &Releases| Some(releases.load(&reference, &releases.of(&reference).pop()?));
        last(&self.releases).or_else(|| last(&Releases::Embedded)).transpose()
    }

    /// The reference, version and text of every published file.
    #[doc(hidden)]
    pub fn released_files(&self) -> Result<Vec<(String, String, String)>, RegistryError> {
        let mut references = self.releases.references();
        references.dedup_by_key(|(reference, _)| *reference);
        let all = references
            .into_iter()
            .flat_map(|(it, _)| self.releases.of(it).into_iter().map(move |release| (it, release)));
        all.map(|(it, release)| {
            Ok((it.into(), release.version.to_string(), self.releases.text(it, &release)?))
        })
        .collect()
    }

    fn file(&self, reference: &str) -> Result<Option<DefinitionFile>, RegistryError> {
        let own = || {
            matches!(self.drafts, Drafts::Files(_))
                .then(|| self.drafts.file(&self.canonical(reference)))
                .flatten()
        };
        is_path(reference).then(|| Path::new(reference)).or_else(own).map(read_file).transpose()
    }

    /// A reference of two parts, for a name in any case or an id.
    pub(crate) fn canonical(&self, name: &str) -> String {
        let released = || {
            let is_config_or_own =
                |id: &str| matches!(self.releases, Releases::Folder(..)) || !id.starts_with("doc-");
            let mut all = self.releases.references().into_iter();
            all.find(|(_, id)| id.eq_ignore_ascii_case(name) && is_config_or_own(id))
                .map(|it| it.0.to_owned())
        };
        let by_id =
            (!name.contains('/')).then(|| self.drafts.reference_with_id(name).or_else(released));
        by_id.flatten().unwrap_or_else(|| name.to_ascii_lowercase())
    }

    fn find(
        &self,
        reference: &str,
        version: Option<&str>,
    ) -> Result<Option<Definition>, RegistryError> {
        let releases = self.releases.of(reference);
        let is_wanted = |wanted: &str, version: String| {
            version == wanted || version.starts_with(&format!("{wanted}."))
        };
        let pinned = version.and_then(|wanted| {
            releases.iter().rfind(|it| is_wanted(wanted, it.version.to_string()))
        });
        if let Some(release) = pinned {
            return self.releases.load(reference, release).map(Some);
        }
        let mut draft = self.drafts.get(reference);
        draft.iter_mut().try_for_each(|draft| self.stamp(reference, draft))?;
        match (draft, version, releases.last()) {
            (None, _, None) => Ok(None),
            (None, None, Some(last)) => self.releases.load(reference, last).map(Some),
            (Some(draft), ..) if version.is_none_or(|wanted| draft.version() == Some(wanted)) => {
                Ok(Some(draft))
            }
            (_, wanted, last) => {
                let known = last.map_or("none has been published".into(), |_| {
                    format!("it has {}", self.versions(reference).join(", "))
                });
                Err(RegistryError::new(
                    ErrorKind::UnknownVersion,
                    format!("{reference} has no version {}; {known}", wanted.unwrap_or_default()),
                ))
            }
        }
    }

    fn stamp(&self, reference: &str, draft: &mut Definition) -> Result<(), RegistryError> {
        self.stamp_with(reference, draft, Standing::label)
    }

    /// Sets the version of a draft, and of those of its document types that also stand alone.
    pub(crate) fn stamp_with(
        &self,
        reference: &str,
        draft: &mut Definition,
        label: fn(&Standing) -> String,
    ) -> Result<(), RegistryError> {
        let version = label(&self.releases.standing(reference, draft)?);
        draft.set_version(&version);
        let Definition::Config(config) = draft else { return Ok(()) };
        let inner: Vec<String> =
            config.document_types.iter().map(|it| config.reference_of(it)).collect();
        for (document, reference) in config.document_types.iter_mut().zip(inner) {
            let released = self
                .releases
                .of(&reference)
                .into_iter()
                .rfind(|it| Some(&it.digest) == document.digest.as_ref());
            let is_alone_too = || match &self.drafts {
                Drafts::BuiltIn => true,
                Drafts::Files(files) => files
                    .get(&reference)
                    .is_some_and(|(_, it)| it.digest() == document.digest.as_deref()),
            };
            if let Some(release) = released {
                document.version = Some(release.version.to_string());
            } else if is_alone_too() {
                document.version =
                    Some(label(&self.releases.standing(&reference, &document.clone().into())?));
            }
        }
        Ok(())
    }

    fn unknown(&self, name: &str) -> RegistryError {
        let mut known = self.drafts.references();
        known.extend(
            matches!(self.drafts, Drafts::Files(_))
                .then(|| Drafts::BuiltIn.references())
                .into_iter()
                .flatten(),
        );
        let lower = name.to_ascii_lowercase();
        let as_reference = lower
            .strip_suffix("-default")
            .and_then(|it| it.rsplit_once('-'))
            .map(|(a, b)| format!("{a}/{b}"));
        let hint =
            match &nearest(&as_reference.unwrap_or(lower), known.iter().map(String::as_str), 3)[..]
            {
                [] => String::new(),
                close => format!("; did you mean {}?", close.join(" or ")),
            };
        RegistryError::new(
            ErrorKind::UnknownReference,
            format!("there is no config, document type or file `{name}`{hint}"),
        )
    }
}

pub(crate) fn is_path(reference: &str) -> bool {
    let path = Path::new(reference);
    (path.exists() && !path.is_dir()) || reference.to_ascii_lowercase().ends_with(".json")
}
