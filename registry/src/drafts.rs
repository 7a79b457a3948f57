//! The definitions as they are now: the built-in ones, or a team's JSON files.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use docschema_spec::{Definition, ErrorKind, Locale};
use docschema_verticals::catalogue;
use rayon::prelude::*;
use walkdir::WalkDir;

use crate::RegistryError;
use crate::file::read_file;

#[derive(Debug, Clone)]
pub(crate) enum Drafts {
    BuiltIn,
    Files(BTreeMap<String, (PathBuf, Definition)>),
}

impl Drafts {
    /// Every config and document type below `folder`, outside `releases/`, hidden folders and those
    /// that `generate` wrote.
    pub(crate) fn in_folder(folder: &Path) -> Result<Self, RegistryError> {
        let is_draft = |entry: &walkdir::DirEntry| {
            let name = entry.file_name().to_string_lossy();
            let is_releases = entry.depth() == 1 && name == "releases";
            let is_generated = || entry.path().join("schemas/index.schema.json").is_file();
            entry.depth() == 0 || !(name.starts_with('.') || is_releases || is_generated())
        };
        let mut drafts: BTreeMap<String, (PathBuf, Definition)> = BTreeMap::new();
        for entry in WalkDir::new(folder)
            .follow_links(true)
            .sort_by_file_name()
            .into_iter()
            .filter_entry(is_draft)
        {
            let named = |error: walkdir::Error| {
                let cause = error.io_error().map_or(error.to_string(), ToString::to_string);
                RegistryError::new(
                    ErrorKind::Io,
                    format!("{}: {cause}", error.path().unwrap_or(folder).display()),
                )
            };
            let path = entry.map_err(named)?.into_path();
            if !(path.is_file()
                && path.extension().is_some_and(|it| it.eq_ignore_ascii_case("json")))
            {
                continue;
            }
            let file = read_file(&path)?;
            let json = file.json()?;
            if ["documentTypes", "entityTypes", "jsonSchema"]
                .iter()
                .any(|key| json.get(key).is_some())
            {
                let definition = file.definition()?;
                let reference = reference_of(&definition, Some(&path));
                if let Some((other, _)) = drafts.get(&reference) {
                    return Err(RegistryError::new(
                        ErrorKind::BadDefinition,
                        format!("{} and {} both define {reference}", other.display(), file.name),
                    ));
                }
                drafts.insert(reference, (path, definition));
            }
        }
        Ok(Self::Files(drafts))
    }

    pub(crate) fn get(&self, reference: &str) -> Option<Definition> {
        let (head, tail) = reference.split_once('/')?;
        match self {
            Self::Files(drafts) => drafts.get(reference).map(|(_, definition)| definition.clone()),
            Self::BuiltIn => {
                match catalogue().into_iter().find(|it| (it.business, it.country) == (head, tail)) {
                    Some(entry) => Some(entry.definition().build().into()),
                    None => docschema_countries::document(head, tail)
                        .map(|document| document.build().into()),
                }
            }
        }
    }

    pub(crate) fn file(&self, reference: &str) -> Option<&Path> {
        if let Self::Files(drafts) = self {
            drafts.get(reference).map(|(path, _)| path.as_path())
        } else {
            None
        }
    }

    /// The reference of the definition with this id, if only one has it.
    pub(crate) fn reference_with_id(&self, id: &str) -> Option<String> {
        match self {
            Self::Files(drafts) => {
                let mut found = drafts
                    .iter()
                    .filter(|(_, (_, definition))| definition.id().eq_ignore_ascii_case(id));
                found
                    .next()
                    .filter(|_| found.next().is_none())
                    .map(|(reference, _)| reference.clone())
            }
            // Only the verticals of the id's country are built.
            Self::BuiltIn => {
                let entries = catalogue()
                    .into_iter()
                    .filter(|it| id.split('-').any(|word| word.eq_ignore_ascii_case(it.country)));
                let mut likely = entries
                    .filter(|it| id.to_ascii_lowercase().starts_with(it.business))
                    .map(|it| it.definition());
                likely
                    .find(|vertical| vertical.id().eq_ignore_ascii_case(id))
                    .map(|vertical| vertical.reference())
            }
        }
    }

    pub(crate) fn references(&self) -> Vec<String> {
        match self {
            Self::Files(drafts) => drafts.keys().cloned().collect(),
            Self::BuiltIn => {
                let of_country = |code: &&'static str| {
                    let (code, documents) = (*code, docschema_countries::documents(code));
                    documents.into_iter().map(move |document| format!("{code}/{}", document.id()))
                };
                let configs =
                    catalogue().into_iter().map(|it| format!("{}/{}", it.business, it.country));
                configs.chain(docschema_countries::COUNTRIES.iter().flat_map(of_country)).collect()
            }
        }
    }

    pub(crate) fn all(&self) -> Vec<(String, Definition)> {
        match self {
            Self::Files(drafts) => {
                drafts.iter().map(|(reference, (_, it))| (reference.clone(), it.clone())).collect()
            }
            Self::BuiltIn => {
                let documents = docschema_countries::COUNTRIES.par_iter().flat_map_iter(|&code| {
                    let documents = docschema_countries::documents(code).into_iter();
                    documents.map(move |it| (format!("{code}/{}", it.id()), it.build().into()))
                });
                let verticals = catalogue().into_par_iter().map(|entry| entry.definition());
                verticals.map(|it| (it.reference(), it.build().into())).chain(documents).collect()
            }
        }
    }
}

/// A document type is `<country>/<id>`. A config is `<business>/<country>`, by its place as
/// `<business>/<country>.config.json` or else by its id.
pub(crate) fn reference_of(definition: &Definition, path: Option<&Path>) -> String {
    if let Some(document) = definition.as_document() {
        return document.reference();
    }
    let by_place = || {
        let country = path?
            .file_name()?
            .to_str()?
            .strip_suffix(".config.json")
            .filter(|it| Locale::of(it).is_some())?;
        let business = path?
            .parent()
            .filter(|it| it.parent().is_some_and(|above| above.ends_with("configs")))?;
        Some(format!("{}/{country}", business.file_name()?.to_str()?))
    };
    by_place().unwrap_or_else(|| {
        let id = definition.id().to_ascii_lowercase();
        let id = id.strip_suffix("-default").unwrap_or(&id);
        match id
            .rsplit_once('-')
            .filter(|(_, country)| Locale::of(country).is_some() || *country == "intl")
        {
            Some((business, country)) => format!("{business}/{country}"),
            None => format!("{id}/intl"),
        }
    })
}
