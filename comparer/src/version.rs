//! One of the two things compared: a document, an extraction, or both.

use std::io::Cursor;

use docschema_reader::printed::Print;
use docschema_reader::{File, Helpers};
use docschema_validator::Record;
use docschema_validator::input::read_all;
use serde_json::value::RawValue;

use crate::CompareError;
use crate::error::{in_file, no_extraction};

pub(crate) struct Version {
    pub(crate) name: String,
    pub(crate) print: Option<Print>,
    /// Its `docTypeId` is empty for bare JSON.
    pub(crate) record: Option<Record>,
}

/// Its path as it was given, if it has one.
pub(crate) fn name_of(file: &File) -> String {
    file.path().map_or_else(|| file.name.clone(), |it| it.display().to_string())
}

impl Version {
    pub(crate) fn read(file: &File, helpers: Helpers<'_>) -> Result<Self, CompareError> {
        let name = name_of(file);
        let bytes = file.bytes().map_err(|cause| in_file(&name, cause))?;
        if let Some(record) = record_in(&name, &bytes)? {
            let print = record.text.as_deref().map(Print::of_text);
            return Ok(Self { name, print, record: Some(record) });
        }
        let print =
            docschema_reader::print(file, helpers).map_err(|cause| in_file(&name, cause))?;
        Ok(Self { name, print: Some(print), record: None })
    }
}

/// `None` for a file that is a document.
fn record_in(name: &str, bytes: &[u8]) -> Result<Option<Record>, CompareError> {
    let is_named_so =
        [".json", ".jsonl", ".ndjson"].iter().any(|it| name.to_lowercase().ends_with(it));
    // The mark of an encoding and the zeros of UTF-16 may stand before the bracket.
    let first = bytes.iter().find(|it| it.is_ascii_graphic());
    if !is_named_so && !matches!(first, Some(b'{' | b'[')) {
        return Ok(None);
    }
    let text = match read_all(Cursor::new(bytes.to_vec())) {
        Ok(whole) => whole.text,
        Err(cause) if is_named_so => return Err(no_extraction(name, cause.to_string())),
        Err(_) => return Ok(None),
    };
    let values: Result<Vec<&RawValue>, _> =
        serde_json::Deserializer::from_str(&text).into_iter().collect();
    let value = match values.as_deref() {
        Ok([value]) => value.get(),
        _ if !is_named_so => return Ok(None),
        Ok([]) => return Err(no_extraction(name, "the file is empty")),
        Ok(all) => {
            return Err(no_extraction(
                name,
                format!("the file holds {} values, and one is compared", all.len()),
            ));
        }
        // A model's reply may have a fence around it.
        Err(_) if !text.trim_start().starts_with(['{', '[']) && text.contains('{') => {
            return Ok(Some(Record::new(name, "", text)));
        }
        Err(cause) => return Err(no_extraction(name, format!("the file is not JSON: {cause}"))),
    };
    let record = |text: &str| {
        Record::from_json(text).ok().filter(|it| !it.data.is_empty() || it.error.is_some())
    };
    // `extract --format json` prints a list of one.
    let alone =
        serde_json::from_str::<[&RawValue; 1]>(value).ok().and_then(|[it]| record(it.get()));
    Ok(Some(alone.or_else(|| record(value)).unwrap_or_else(|| Record::new(name, "", value))))
}
