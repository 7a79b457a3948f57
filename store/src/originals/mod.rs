//! The original files, each kept once for a tenant under its checksum.

pub(crate) mod private;
#[cfg(feature = "s3")]
mod s3;

use std::fs;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use docschema_spec::{ErrorKind, sha256_hex};

use crate::error::{Result, StoreError, bad_option, damaged, error, io_at};

/// What a killed writer leaves has this name, so the next one replaces it.
const INCOMING: &str = "incoming";

pub(crate) enum Originals {
    Nowhere,
    Folder(PathBuf),
    #[cfg(feature = "s3")]
    S3(Box<s3::Bucket>),
}

fn nowhere() -> StoreError {
    error(ErrorKind::NoPlaceForFiles, "a store in PostgreSQL needs a place for its originals")
}

/// Both parts come from the database, and must not lead out of the folder.
fn key(shelf: &str, sha256: &str) -> Result<String> {
    let is_hex =
        |text: &str, length| text.len() == length && text.bytes().all(|it| it.is_ascii_hexdigit());
    match is_hex(shelf, 32) && is_hex(sha256, 64) {
        true => Ok(format!("{shelf}/{}/{sha256}", &sha256[..2])),
        false => Err(damaged("an original has no checksum for a name")),
    }
}

fn unless_missing<T>(result: io::Result<T>) -> io::Result<Option<T>> {
    match result {
        Err(cause) if cause.kind() == io::ErrorKind::NotFound => Ok(None),
        other => other.map(Some),
    }
}

fn write_whole(path: &Path, incoming: &Path, bytes: &[u8]) -> io::Result<()> {
    let folder = path.parent().unwrap_or(path);
    private::make_folder(folder)?;
    unless_missing(fs::remove_file(incoming))?;
    let mut file = private::new_file(incoming)?;
    let written = file.write_all(bytes).and_then(|()| file.sync_all());
    written.inspect_err(|_| _ = fs::remove_file(incoming))?;
    fs::rename(incoming, path).and_then(|()| private::sync_folder(folder))
}

impl Originals {
    pub(crate) fn at(place: Option<PathBuf>) -> Result<Self> {
        let Some(place) = place else { return Ok(Self::Nowhere) };
        match place.to_str().and_then(|it| it.split_once("://")) {
            None => Ok(Self::Folder(place)),
            #[cfg(feature = "s3")]
            Some(("s3", rest)) => Ok(Self::S3(Box::new(s3::Bucket::at(rest)?))),
            #[cfg(not(feature = "s3"))]
            Some(("s3", _)) => Err(bad_option("this docschema was built without the feature `s3`")),
            Some(_) => {
                Err(bad_option("originals are kept in a folder or below s3://BUCKET/PREFIX"))
            }
        }
    }

    fn fetch(&self, key: &str) -> Result<Option<Vec<u8>>> {
        match self {
            Self::Nowhere => Err(nowhere()),
            Self::Folder(root) => {
                unless_missing(fs::read(root.join(key))).map_err(io_at(root.join(key).display()))
            }
            #[cfg(feature = "s3")]
            Self::S3(bucket) => bucket.get(key),
        }
    }

    /// Never gives other bytes than those that were stored.
    pub(crate) fn get(&self, shelf: &str, sha256: &str) -> Result<Vec<u8>> {
        match self.fetch(&key(shelf, sha256)?)? {
            Some(bytes) if sha256_hex(&bytes) == sha256 => Ok(bytes),
            Some(_) => Err(damaged(format!("the original {sha256} has been changed"))),
            None => Err(damaged(format!("the original {sha256} is missing"))),
        }
    }

    /// Durable when it returns. One that is damaged is mended. The tenant's lock must be held.
    pub(crate) fn put(&self, shelf: &str, sha256: &str, bytes: &[u8]) -> Result<()> {
        let key = key(shelf, sha256)?;
        match self {
            Self::Nowhere => Err(nowhere()),
            Self::Folder(_) if self.fetch(&key)?.as_deref() == Some(bytes) => Ok(()),
            Self::Folder(root) => {
                write_whole(&root.join(&key), &root.join(shelf).join(INCOMING), bytes)
                    .map_err(io_at(root.join(&key).display()))
            }
            #[cfg(feature = "s3")]
            Self::S3(bucket) => bucket.mark_shelf(shelf).and_then(|()| bucket.put(&key, bytes)),
        }
    }

    /// Fails unless this is where the shelf is, since a purge that looked elsewhere would erase nothing.
    pub(crate) fn check_reach(&self, shelf: &str) -> Result<()> {
        let is_found = match self {
            Self::Nowhere => return Err(nowhere()),
            Self::Folder(root) => root.join(shelf).is_dir(),
            #[cfg(feature = "s3")]
            Self::S3(bucket) => bucket.has_shelf(shelf)?,
        };
        is_found.then_some(()).ok_or_else(|| {
            error(ErrorKind::NoPlaceForFiles, "this store's originals are not in that place")
        })
    }

    /// The tenant's lock must be held.
    pub(crate) fn remove(&self, shelf: &str, sha256: &str) -> Result<()> {
        let key = key(shelf, sha256)?;
        match self {
            Self::Nowhere => Err(nowhere()),
            Self::Folder(root) => {
                [root.join(&key), root.join(shelf).join(INCOMING)].iter().try_for_each(|path| {
                    let synced = |()| private::sync_folder(path.parent().unwrap_or(root));
                    unless_missing(fs::remove_file(path).and_then(synced))
                        .map(drop)
                        .map_err(io_at(path.display()))
                })
            }
            #[cfg(feature = "s3")]
            Self::S3(bucket) => bucket.delete(&key),
        }
    }
}
