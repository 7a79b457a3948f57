//! Definitions in files.

use std::path::Path;

use docschema_spec::{Definition, ErrorKind, Fault, Locale};
use docschema_validator::input::read_text;
use serde_json::Value;

use crate::RegistryError;

/// A file's text, and the country that its place tells.
#[derive(Debug)]
pub(crate) struct DefinitionFile {
    /// The path, as errors name it.
    pub(crate) name: String,
    /// The country of the folder (`it/doc-x.json`) or the name (`it.config.json`).
    pub(crate) country: Option<String>,
    text: String,
}

/// Reads a file in any of the encodings that records may have.
///
/// # Errors
/// When it cannot be read as text.
pub(crate) fn read_file(path: &Path) -> Result<DefinitionFile, RegistryError> {
    let name = path.display().to_string();
    let text = read_text(path).map_err(|error| {
        let is_absent = error.kind() == std::io::ErrorKind::NotFound;
        RegistryError::in_file(
            if is_absent { ErrorKind::UnknownReference } else { ErrorKind::Io },
            path,
        )(error)
    })?;
    let whole = std::path::absolute(path).unwrap_or_default();
    let stem = path.file_name().and_then(|it| it.to_str()?.strip_suffix(".config.json"));
    let folder = whole.parent().and_then(|it| it.file_name()?.to_str());
    let country =
        stem.into_iter().chain(folder).find_map(Locale::of).and_then(|locale| locale.country);
    Ok(DefinitionFile { name, country, text })
}

impl DefinitionFile {
    /// The JSON as it stands in the file.
    ///
    /// # Errors
    /// When it is not JSON.
    pub(crate) fn json(&self) -> Result<Value, RegistryError> {
        serde_json::from_str(&self.text)
            .map_err(RegistryError::in_file(ErrorKind::BadDefinition, Path::new(&self.name)))
    }

    /// The definition, with the digest of its content. One that was edited loses its version.
    ///
    /// # Errors
    /// When it is no config, document type or JSON Schema.
    pub(crate) fn definition(&self) -> Result<Definition, RegistryError> {
        let mut definition =
            Definition::from_json(&self.text).map_err(|error| Fault::from(error).at(&self.name))?;
        let has_country =
            definition.document_types().iter().any(|(_, locale)| locale.country.is_some());
        let locale = match &mut definition {
            Definition::Config(config) => Some(&mut config.locale),
            Definition::Document(document) | Definition::Schema(document) => {
                Some(&mut document.locale)
            }
            _ => None,
        };
        if let (Some(locale @ None), Some(country), false) = (locale, &self.country, has_country) {
            locale.get_or_insert_default().country = Some(country.clone());
        }
        definition.refresh_digests();
        Ok(definition)
    }
}
