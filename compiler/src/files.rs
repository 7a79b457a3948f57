use std::collections::BTreeMap;
use std::path::Path;
use std::{fmt, fs, io};

use serde::{Deserialize, Serialize};
use walkdir::WalkDir;

/// Generated files by their relative paths.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Files(BTreeMap<String, String>);

/// One way in which a folder differs from what would be generated.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Drift {
    /// The file's path below the folder.
    pub path: String,
    /// How it differs.
    pub code: DriftKind,
}

/// How a file differs.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum DriftKind {
    /// It should be there and is not.
    Missing,
    /// It has other content.
    Changed,
    /// No definition generates it.
    Orphaned,
    /// In a report that a later version wrote, a difference that this one does not know.
    #[serde(other)]
    Unknown,
}

impl fmt::Display for DriftKind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Missing => "missing",
            Self::Changed => "changed",
            Self::Orphaned => "orphaned",
            Self::Unknown => "unknown",
        })
    }
}

/// A value as the text of a generated file.
pub fn pretty_json(value: &impl Serialize) -> String {
    // Only maps with keys that are no strings fail, and there are none.
    serde_json::to_string_pretty(value).unwrap_or_default() + "\n"
}

fn at(path: &Path) -> impl Fn(io::Error) -> io::Error {
    move |error| io::Error::new(error.kind(), format!("{}: {error}", path.display()))
}

impl Files {
    #[doc(hidden)]
    pub fn add(&mut self, path: &str, content: String) {
        self.0.insert(path.into(), content);
    }

    /// Each path with its content, in the order of the paths.
    pub fn iter(&self) -> impl Iterator<Item = (&str, &str)> {
        self.0.iter().map(|(path, content)| (path.as_str(), content.as_str()))
    }

    /// How `folder` differs from these files. Hidden files do not count.
    ///
    /// # Errors
    /// When the folder cannot be read.
    pub fn check(&self, folder: &Path) -> io::Result<Vec<Drift>> {
        let mut drift = Vec::new();
        for (path, content) in self.iter() {
            let code = match fs::read(folder.join(path)) {
                Ok(found) if found == content.as_bytes() => continue,
                Ok(_) => DriftKind::Changed,
                Err(error) if error.kind() == io::ErrorKind::NotFound => DriftKind::Missing,
                Err(error) => return Err(at(&folder.join(path))(error)),
            };
            drift.push(Drift { path: path.into(), code });
        }
        let is_visible =
            |entry: &walkdir::DirEntry| !entry.file_name().as_encoded_bytes().starts_with(b".");
        let walk = WalkDir::new(folder)
            .min_depth(1)
            .sort_by_file_name()
            .into_iter()
            .filter_entry(is_visible);
        for entry in walk.filter(|_| folder.exists()) {
            let entry = entry?;
            let steps = entry.path().strip_prefix(folder).into_iter().flatten();
            let path = steps.map(|step| step.to_string_lossy()).collect::<Vec<_>>().join("/");
            if !entry.file_type().is_dir() && !self.0.contains_key(&path) {
                drift.push(Drift { path, code: DriftKind::Orphaned });
            }
        }
        Ok(drift)
    }

    /// Brings `folder` up to date, and returns the orphans that it left alone. It removes an
    /// orphan only if the folder's former index lists it, or lists the definition whose page it is.
    ///
    /// # Errors
    /// When the folder cannot be written.
    pub fn write(&self, folder: &Path) -> io::Result<Vec<Drift>> {
        let former_index = fs::read_to_string(folder.join("index.json")).unwrap_or_default();
        let mut left = Vec::new();
        for drift in self.check(folder)? {
            let file = folder.join(&drift.path);
            let is_ours = ["configs/", "documents/"].iter().any(|it| drift.path.starts_with(it));
            let page =
                drift.path.strip_suffix(".html").filter(|_| self.0.contains_key("index.html"));
            let listed = page.map_or(format!("\"{}\"", drift.path), |stem| format!("\"{stem}."));
            if let Some(content) = self.0.get(&drift.path) {
                file.parent()
                    .map_or(Ok(()), fs::create_dir_all)
                    .and_then(|()| fs::write(&file, content))
                    .map_err(at(&file))?;
            } else if is_ours && former_index.contains(&listed) {
                fs::remove_file(&file).map_err(at(&file))?;
                // This succeeds only for a folder that is now empty.
                _ = file.parent().map(fs::remove_dir);
            } else {
                left.push(drift);
            }
        }
        Ok(left)
    }
}
