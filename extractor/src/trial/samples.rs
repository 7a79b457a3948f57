//! A sample is a document or a saved reply, with its answer beside it as `NAME.expected.json`.

use std::path::Path;

use docschema_reader::{File, files_in};
use docschema_spec::{ErrorKind, Fault};
use docschema_validator::input::read_text;

use crate::ExtractError;

const EXPECTED: &str = ".expected.json";

/// A document or a saved reply, with its right answer.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Sample {
    pub(super) file: File,
    pub(super) expected: String,
}

impl Sample {
    /// `expected` is the extraction, or under a config a record.
    ///
    /// # Errors
    /// When `expected` is not JSON.
    pub fn new(file: File, expected: &str) -> Result<Self, ExtractError> {
        check(expected)?;
        Ok(Self { file, expected: expected.into() })
    }
}

fn check(expected: &str) -> Result<(), Fault> {
    let read = serde_json::from_str::<serde::de::IgnoredAny>(expected);
    read.map(drop).map_err(|error| Fault::caused(ErrorKind::BadSample, error))
}

/// The samples below a folder.
///
/// # Errors
/// When there is none, or an answer lacks its sample.
pub fn samples_in(folder: &Path) -> Result<Vec<Sample>, ExtractError> {
    let files = files_in(folder).map_err(ExtractError::of)?;
    let (answers, others): (Vec<File>, Vec<File>) =
        files.into_iter().partition(|it| it.name.to_ascii_lowercase().ends_with(EXPECTED));
    let mut samples = Vec::new();
    for answer in answers {
        let (stem, path) =
            (&answer.name[..answer.name.len() - EXPECTED.len()], answer.path().unwrap_or(folder));
        let place = path.display();
        let expected = read_text(path)
            .map_err(|error| Fault::caused(ErrorKind::BadSample, error).at(&place))?;
        check(&expected).map_err(|fault| fault.at(&place))?;
        let is_its = |file: &&File| {
            let name = file.name.rsplit_once('.').map_or(file.name.as_str(), |(name, _)| name);
            [file.name.as_str(), name, name.trim_end_matches(".reply")].contains(&stem)
        };
        let before = samples.len();
        samples.extend(
            others
                .iter()
                .filter(is_its)
                .map(|file| Sample { file: file.clone(), expected: expected.clone() }),
        );
        if samples.len() == before {
            return Err(ExtractError::new(
                ErrorKind::BadSample,
                format!("{place}: there is no sample named {stem} beside it"),
            ));
        }
    }
    let none = || {
        format!(
            "{} holds no sample; put NAME{EXPECTED} beside each document or saved reply",
            folder.display()
        )
    };
    Some(samples)
        .filter(|samples| !samples.is_empty())
        .ok_or_else(|| ExtractError::new(ErrorKind::BadSample, none()))
}
