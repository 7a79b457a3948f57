//! Models' responses on disk. They hold what the documents hold, so only their owner may read them.

use std::io::Write;
use std::path::{Path, PathBuf};
use std::{env, fs};

use docschema_spec::{ErrorKind, Fault};

use crate::ExtractError;

/// A folder of responses, each named by the hash of its request.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Cache(PathBuf);

impl Cache {
    /// Keeps responses below this folder, which is made if need be.
    ///
    /// # Errors
    /// When it cannot be made.
    pub fn in_folder(folder: &Path) -> Result<Self, ExtractError> {
        let (mut builder, responses) = (fs::DirBuilder::new(), folder.join("responses"));
        #[cfg(unix)]
        std::os::unix::fs::DirBuilderExt::mode(&mut builder, 0o700);
        let made = builder.recursive(true).create(&responses);
        made.map_err(|error| Fault::caused(ErrorKind::NoCache, error).at(folder.display()))?;
        Ok(Self(responses))
    }

    /// The cache in `DOCSCHEMA_CACHE_DIR`, or else `docschema` in the user's cache folder.
    ///
    /// # Errors
    /// When there is no such folder and it cannot be made.
    pub fn of_user() -> Result<Self, ExtractError> {
        let variable =
            |name| env::var_os(name).filter(|value| !value.is_empty()).map(PathBuf::from);
        let users = || {
            variable("XDG_CACHE_HOME")
                .or(variable("LOCALAPPDATA"))
                .or_else(|| Some(env::home_dir()?.join(".cache")))
        };
        let folder = variable("DOCSCHEMA_CACHE_DIR").or_else(|| Some(users()?.join("docschema")));
        Self::in_folder(
            &folder
                .ok_or_else(|| ExtractError::new(ErrorKind::NoCache, "there is no cache folder"))?,
        )
    }

    pub(super) fn get(&self, key: &str) -> Option<String> {
        fs::read_to_string(self.0.join(key))
            .ok()
            .filter(|kept| serde_json::from_str::<serde::de::IgnoredAny>(kept).is_ok())
    }

    /// A response that cannot be kept is only asked for again, so a failure is no error.
    pub(super) fn put(&self, key: &str, response: &str) {
        // A temporary file is its owner's alone, and appears under its name whole.
        if let Ok(mut file) = tempfile::NamedTempFile::new_in(&self.0)
            && file.write_all(response.as_bytes()).is_ok()
        {
            _ = file.persist(self.0.join(key));
        }
    }
}
