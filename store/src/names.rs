//! Ids, folders, tags and the other short texts that users choose.

use unicode_normalization::UnicodeNormalization;

use crate::error::{Result, bad_option, error};

/// PostgreSQL indexes no key of more than about 2,700 bytes.
const MAX_BYTES: usize = 1000;

/// One accent may be typed in two ways, and macOS names files by the other.
pub(crate) fn composed(text: &str) -> String {
    if text.is_ascii() { text.into() } else { text.nfc().collect() }
}

pub(crate) fn checked(what: &str, text: &str) -> Result<String> {
    let problem = match text {
        _ if text.trim().is_empty() => "is empty".into(),
        _ if text.len() > MAX_BYTES => format!("is longer than {MAX_BYTES} bytes"),
        _ if text.contains(char::is_control) => format!("{text:?} has a control character"),
        _ => return Ok(composed(text)),
    };
    Err(bad_option(format!("the {what} {problem}")))
}

/// Without slashes at its ends; `None` for the top.
pub(crate) fn folder(path: &str) -> Result<Option<String>> {
    let levels: Vec<&str> = path.split('/').filter(|it| !it.trim().is_empty()).collect();
    if let Some(dots) = levels.iter().find(|it| matches!(**it, "." | "..")) {
        return Err(bad_option(format!("the folder `{path}` has the level `{dots}`")));
    }
    (!levels.is_empty()).then(|| checked("folder", &levels.join("/"))).transpose()
}

pub(crate) fn is_within(path: &str, folder: &str) -> bool {
    path.strip_prefix(folder).is_some_and(|rest| rest.is_empty() || rest.starts_with('/'))
}

pub(crate) fn tags(tags: &[String]) -> Result<Vec<String>> {
    let mut all = tags.iter().map(|it| checked("tag", it)).collect::<Result<Vec<_>>>()?;
    all.sort();
    all.dedup();
    Ok(all)
}

/// 128 random bits, in hexadecimal.
pub(crate) fn random() -> Result<String> {
    let mut bytes = [0; 16];
    getrandom::fill(&mut bytes).map_err(|cause| {
        error(docschema_spec::ErrorKind::Io, format!("the system gives no random bytes: {cause}"))
    })?;
    Ok(format!("{:032x}", u128::from_le_bytes(bytes)))
}
