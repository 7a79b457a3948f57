//! Published files. `index.json` lists them, and a file that it does not list is not published.

use std::collections::BTreeMap;
use std::io::Read;
use std::ops::Range;
use std::path::{Path, PathBuf};
use std::sync::LazyLock;
use std::{fs, io};

use docschema_compiler::diff::{Diff, diff, next_version};
use docschema_spec::{Definition, ErrorKind, Fault, sha256_hex};
use flate2::bufread::DeflateDecoder;
use semver::Version;
use serde::{Deserialize, Serialize};

use crate::RegistryError;

/// Reference; id, version, digest and the file's hash; and the file's place in `PACKED`.
type Row = (&'static str, [&'static str; 4], Range<usize>);

const EMBEDDED: &[Row] = include!(concat!(env!("OUT_DIR"), "/releases.rs"));
/// Every piece that any file has, each ending in a zero byte, deflated.
static PIECES: &[u8] = include_bytes!(concat!(env!("OUT_DIR"), "/pieces.deflate"));
/// Each file as the steps between the numbers of its pieces, deflated on its own.
static PACKED: &[u8] = include_bytes!(concat!(env!("OUT_DIR"), "/releases.deflate"));

const FORMAT_VERSION: u32 = 1;

fn unpacked(packed: &[u8]) -> io::Result<String> {
    static ALL: LazyLock<String> =
        LazyLock::new(|| io::read_to_string(DeflateDecoder::new(PIECES)).unwrap_or_default());
    static BY_NUMBER: LazyLock<Vec<&str>> = LazyLock::new(|| ALL.split('\0').collect());
    let (mut steps, mut number) = (Vec::new(), 0_u32);
    DeflateDecoder::new(packed).read_to_end(&mut steps)?;
    let piece = |step: &[u8; 4]| {
        number = number.wrapping_add(u32::from_le_bytes(*step));
        BY_NUMBER.get(number as usize).copied().unwrap_or_default()
    };
    Ok(steps.as_chunks().0.iter().map(piece).collect())
}

#[derive(Debug, Clone, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub(crate) struct Manifest {
    format_version: u32,
    /// By reference, oldest first.
    pub(crate) releases: BTreeMap<String, Vec<Release>>,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Release {
    pub(crate) id: String,
    pub(crate) version: Version,
    pub(crate) digest: String,
    /// Of the file's bytes.
    pub(crate) sha256: String,
}

#[derive(Debug, Clone)]
pub(crate) enum Releases {
    Embedded,
    Folder(PathBuf, Manifest),
}

pub(crate) fn file_path(folder: &Path, reference: &str, version: &Version) -> PathBuf {
    folder.join(reference).join(format!("{version}.json"))
}

impl Manifest {
    /// An empty one if the folder has none.
    pub(crate) fn read(folder: &Path) -> Result<Self, RegistryError> {
        let path = folder.join("index.json");
        let failed = |kind, cause: &str| Fault::new(kind, cause).at(path.display()).into();
        let manifest: Self = match fs::read(&path) {
            Ok(bytes) => serde_json::from_slice(&bytes)
                .map_err(RegistryError::in_file(ErrorKind::DamagedRelease, &path))?,
            Err(error) if error.kind() == io::ErrorKind::NotFound => {
                Self { format_version: FORMAT_VERSION, releases: BTreeMap::new() }
            }
            Err(error) => return Err(RegistryError::in_file(ErrorKind::Io, &path)(error)),
        };
        let is_plain = |step: &str| {
            !step.is_empty() && step.bytes().all(|it| it.is_ascii_alphanumeric() || it == b'-')
        };
        match manifest.releases.keys().find(|reference| !reference.split('/').all(is_plain)) {
            _ if manifest.format_version != FORMAT_VERSION => {
                Err(failed(ErrorKind::NewerFormat, "it was written by a later docschema"))
            }
            Some(reference) => Err(failed(
                ErrorKind::DamagedRelease,
                &format!("the reference `{reference}` is ill-formed"),
            )),
            None => Ok(manifest),
        }
    }
}

impl Releases {
    pub(crate) fn in_folder(folder: PathBuf) -> Result<Self, RegistryError> {
        Manifest::read(&folder).map(|manifest| Self::Folder(folder, manifest))
    }

    /// Each reference with its id.
    pub(crate) fn references(&self) -> Vec<(&str, &str)> {
        match self {
            Self::Embedded => EMBEDDED.iter().map(|row| (row.0, row.1[0])).collect(),
            Self::Folder(_, manifest) => manifest
                .releases
                .iter()
                .filter_map(|(reference, all)| Some((reference.as_str(), all.last()?.id.as_str())))
                .collect(),
        }
    }

    /// Oldest first.
    pub(crate) fn of(&self, reference: &str) -> Vec<Release> {
        match self {
            Self::Folder(_, manifest) => {
                manifest.releases.get(reference).cloned().unwrap_or_default()
            }
            Self::Embedded => {
                let release = |&(_, [id, version, digest, sha256], _): &Row| {
                    Some(Release {
                        id: id.into(),
                        version: version.parse().ok()?,
                        digest: digest.into(),
                        sha256: sha256.into(),
                    })
                };
                EMBEDDED.iter().filter(|row| row.0 == reference).filter_map(release).collect()
            }
        }
    }

    pub(crate) fn text(&self, reference: &str, release: &Release) -> Result<String, RegistryError> {
        let version = release.version.to_string();
        let (text, name) = match self {
            Self::Embedded => {
                let row = EMBEDDED.iter().find(|row| row.0 == reference && row.1[1] == version);
                let packed = row.map_or(&[][..], |row| &PACKED[row.2.clone()]);
                (unpacked(packed), format!("{reference}@{version}"))
            }
            Self::Folder(folder, _) => {
                let path = file_path(folder, reference, &release.version);
                (fs::read_to_string(&path), path.display().to_string())
            }
        };
        // Git on Windows may have changed the line ends, and nothing else.
        match text.map(|text| text.replace("\r\n", "\n")) {
            Ok(text) if sha256_hex(text.as_bytes()) == release.sha256 => Ok(text),
            Ok(_) => Err(RegistryError::new(
                ErrorKind::DamagedRelease,
                format!("{name}: the file was changed after it was published; restore it"),
            )),
            Err(error) => Err(Fault::caused(ErrorKind::DamagedRelease, error).at(name).into()),
        }
    }

    pub(crate) fn load(
        &self,
        reference: &str,
        release: &Release,
    ) -> Result<Definition, RegistryError> {
        let definition = Definition::from_json(&self.text(reference, release)?);
        definition.map_err(|error| {
            Fault::from(error).at(format!("{reference}@{}", release.version)).into()
        })
    }

    /// How a draft stands to the last release of its reference.
    pub(crate) fn standing(
        &self,
        reference: &str,
        draft: &Definition,
    ) -> Result<Standing, RegistryError> {
        Ok(match self.of(reference).pop() {
            None => Standing::New,
            Some(last) if draft.digest() == Some(&last.digest) => Standing::Released(last.version),
            Some(last) => {
                Standing::Changed(diff(&self.load(reference, &last)?, draft), last.version)
            }
        })
    }
}

pub(crate) enum Standing {
    New,
    Released(Version),
    /// What changed since that version.
    Changed(Diff, Version),
}

impl Standing {
    /// The version that the draft has, or would get.
    pub(crate) fn version(&self) -> Version {
        match self {
            Self::New => Version::new(1, 0, 0),
            Self::Released(version) => version.clone(),
            Self::Changed(diff, last) => next_version(last, diff.bump),
        }
    }

    /// That version, marked as a pre-release unless it has been published.
    pub(crate) fn label(&self) -> String {
        let mark = if matches!(self, Self::Released(_)) { "" } else { "-draft" };
        format!("{}{mark}", self.version())
    }
}
