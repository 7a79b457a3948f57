//! Text as people save it: UTF-8 with or without a mark, UTF-16, or Windows-1252.

use std::borrow::Cow;
use std::io::{self, Cursor, Read};
use std::path::Path;

use docschema_spec::Severity;
use encoding_rs::{UTF_16BE, UTF_16LE, WINDOWS_1252};
use encoding_rs_io::DecodeReaderBytesBuilder;

use super::MAX_RECORD_BYTES;
use crate::codes::finding;
use crate::notes::{Notes, Unreadable};

type Reader = Box<dyn Read + Send>;

/// The stream with UTF-16 turned into UTF-8, and whether it was UTF-16.
pub(super) fn as_utf8(mut reader: Reader) -> io::Result<(Reader, bool)> {
    let mut head = Vec::new();
    reader.by_ref().take(4).read_to_end(&mut head)?;
    let encoding = match head[..] {
        [0xFF, 0xFE, 0, 0] | [0, 0, 0xFE, 0xFF] => {
            return Err(io::Error::other("it is in UTF-32; save it as UTF-8"));
        }
        [0xFF, 0xFE, ..] | [1..=255, 0, 1..=255, 0] => Some(UTF_16LE),
        [0xFE, 0xFF, ..] | [0, 1..=255, 0, 1..=255] => Some(UTF_16BE),
        _ => None,
    };
    let whole = Cursor::new(head).chain(reader);
    Ok(match encoding {
        Some(_) => {
            (Box::new(DecodeReaderBytesBuilder::new().encoding(encoding).build(whole)), true)
        }
        None => (Box::new(whole), false),
    })
}

/// The text of one piece. Bytes that are not UTF-8 are taken for Windows-1252, with a warning.
#[inline]
pub(crate) fn decode<'a>(
    bytes: &'a [u8],
    was_utf16: bool,
    notes: &mut Notes,
) -> Result<Cow<'a, str>, Unreadable> {
    match simdutf8::basic::from_utf8(bytes) {
        Ok(text) if was_utf16 && text.contains(char::REPLACEMENT_CHARACTER) => {
            Err(Unreadable::new(finding::ENCODING, "the UTF-16 text has a broken character"))
        }
        Ok(text) if !text.starts_with("%PDF-") => Ok(text.into()),
        _ => decode_legacy(bytes, notes),
    }
}

#[cold]
fn decode_legacy<'a>(bytes: &'a [u8], notes: &mut Notes) -> Result<Cow<'a, str>, Unreadable> {
    if bytes.contains(&0) || bytes.starts_with(b"%PDF") {
        return Err(Unreadable::new(
            finding::ENCODING,
            "this is a binary file, not a model's reply; `docschema extract` reads documents",
        ));
    }
    if std::str::from_utf8(bytes).is_err_and(|error| error.error_len().is_none()) {
        // It ends inside a character, and will be reported as cut short.
        return Ok(String::from_utf8_lossy(bytes));
    }
    // Two letters of Windows-1252 may happen to form a UTF-8 character, as `ß“` does, but not one
    // that European text has, and not as often as the others fail to.
    let formed =
        || bytes.utf8_chunks().flat_map(|chunk| chunk.valid().chars()).filter(|it| !it.is_ascii());
    let is_usual =
        |it: char| matches!(it, '\u{a0}'..='\u{17f}' | '\u{2010}'..='\u{20ac}' | '\u{feff}');
    if formed().any(is_usual) || formed().count() >= bytes.utf8_chunks().count() {
        let message = "the text mixes UTF-8 with other bytes; save it as UTF-8";
        return Err(Unreadable::new(finding::ENCODING, message));
    }
    let message = "the text is not UTF-8 and was read as Windows-1252; check its accented letters";
    notes.add(Severity::Warning, String::new(), finding::ENCODING, message.into());
    Ok(WINDOWS_1252.decode_without_bom_handling(bytes).0)
}

/// Reads a whole text file in UTF-8 or UTF-16.
///
/// # Errors
/// When it cannot be read, is in another encoding, or is larger than a record may be.
pub fn read_text(path: &Path) -> io::Result<String> {
    match read_all(std::fs::File::open(path)?)? {
        WholeText { is_guessed: true, .. } => Err(io::Error::other(
            "it is in a legacy code page, whose letters cannot be told; save it as UTF-8",
        )),
        whole => Ok(whole.text),
    }
}

/// A stream as text.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct WholeText {
    /// Without a byte order mark, and with line feeds if its lines ended in carriage returns alone.
    pub text: String,
    /// It was no Unicode, and was read as Windows-1252.
    pub is_guessed: bool,
}

/// Reads a whole stream in any of the encodings that records may have.
///
/// # Errors
/// When it cannot be read, is not text, or is larger than a record may be.
pub fn read_all(stream: impl Read + Send + 'static) -> io::Result<WholeText> {
    let (reader, was_utf16) = as_utf8(Box::new(stream))?;
    let mut bytes = Vec::new();
    reader.take(MAX_RECORD_BYTES as u64 + 1).read_to_end(&mut bytes)?;
    if bytes.len() > MAX_RECORD_BYTES {
        return Err(io::Error::other(format!("it is larger than {} MiB", MAX_RECORD_BYTES >> 20)));
    }
    let mut notes = Notes::default();
    let text = decode(&bytes, was_utf16, &mut notes);
    let text = text.map_err(|cause| io::Error::other(cause.into_message()))?;
    let text = text.trim_start_matches('\u{feff}');
    let text = if text.contains('\n') { text.into() } else { text.replace('\r', "\n") };
    Ok(WholeText { text, is_guessed: !notes.findings.is_empty() })
}
