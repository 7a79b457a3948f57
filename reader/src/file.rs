//! A document to read, on disk or in memory.

use std::fmt;
use std::io::{self, Read};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use docschema_spec::{ErrorKind, Fault};
use docschema_validator::SourceText;
use docschema_validator::input::{name_below, walk};

use crate::error::unreadable;
use crate::{Page, ReadError, kinds, ocr, source_text};

const MAX_FILE_BYTES: u64 = 256 << 20;

/// A document to read. Its kind is told by its content.
#[derive(Clone)]
#[non_exhaustive]
pub struct File {
    /// The id of its record. Its last part may start with the id of its document type.
    pub name: String,
    /// The case that it belongs to.
    pub folder: Option<String>,
    content: Content,
}

#[derive(Clone)]
enum Content {
    Path(PathBuf),
    Bytes(Arc<[u8]>),
}

impl File {
    /// A file in memory.
    pub fn from_bytes(name: &str, bytes: impl Into<Arc<[u8]>>) -> Self {
        Self { name: name.into(), folder: None, content: Content::Bytes(bytes.into()) }
    }

    /// A file on disk, which is opened when it is read.
    pub fn at(path: impl Into<PathBuf>) -> Self {
        let path = path.into();
        Self { name: name_below(&path, &path), folder: None, content: Content::Path(path) }
    }

    /// All that a stream holds.
    ///
    /// # Errors
    /// When the stream fails.
    pub fn from_stream(name: &str, stream: impl Read) -> Result<Self, ReadError> {
        read_past_limit(stream).map(|bytes| Self::from_bytes(name, bytes)).map_err(cannot_read)
    }

    /// Where it is, if it is on disk.
    pub fn path(&self) -> Option<&Path> {
        if let Content::Path(path) = &self.content { Some(path) } else { None }
    }

    /// Its content.
    ///
    /// # Errors
    /// When it cannot be read, or is larger than 256 MiB.
    pub fn bytes(&self) -> Result<Arc<[u8]>, ReadError> {
        let bytes = match &self.content {
            Content::Bytes(bytes) => bytes.clone(),
            Content::Path(path) => {
                std::fs::File::open(path).and_then(read_past_limit).map_err(cannot_read)?.into()
            }
        };
        if bytes.len() as u64 > MAX_FILE_BYTES {
            let message = format!("the file is larger than {} MiB", MAX_FILE_BYTES >> 20);
            return Err(Fault::new(ErrorKind::TooLarge, message).into());
        }
        Ok(bytes)
    }

    /// Its pages, with scans as pictures.
    #[doc(hidden)]
    pub fn pages(&self) -> Result<Vec<Page>, ReadError> {
        let bytes = self.bytes()?.to_vec();
        // A parser that fails on one damaged file must not end the batch.
        let pages = std::panic::catch_unwind(|| kinds::pages_of(bytes))
            .unwrap_or_else(|_| Err(unreadable("the file is damaged")))?;
        if pages.iter().all(|page| page.text.trim().is_empty() && page.images.is_empty()) {
            return Err(unreadable("the file is empty: it holds no text and no picture"));
        }
        Ok(pages)
    }

    /// Its text, and where each word stands. Scans are read by Tesseract.
    ///
    /// # Errors
    /// When the file is empty, encrypted, damaged or of an unknown kind, and for a scan when
    /// Tesseract is not installed.
    pub fn source(&self) -> Result<SourceText, ReadError> {
        let mut pages = self.pages()?;
        let has_text = pages.iter().any(|page| !page.text.trim().is_empty());
        match ocr::recognise(&mut pages, &[]) {
            Err(error) if !has_text => Err(error),
            _ => Ok(source_text(&pages)),
        }
    }
}

impl fmt::Debug for File {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("File").field("name", &self.name).finish_non_exhaustive()
    }
}

fn read_past_limit(stream: impl Read) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    stream.take(MAX_FILE_BYTES + 1).read_to_end(&mut bytes).map(|_| bytes)
}

fn cannot_read(error: io::Error) -> ReadError {
    Fault::caused(ErrorKind::Io, error).at("cannot read the file").into()
}

/// A file, or every file below a folder that is not hidden, in the order of their names. Each is
/// named by its path below the folder.
///
/// # Errors
/// When the path, or a folder below it, cannot be read.
pub fn files_in(root: &Path) -> Result<Vec<File>, ReadError> {
    let mut files = Vec::new();
    for entry in walk(root) {
        let entry = entry.map_err(|error| Fault::caused(ErrorKind::Io, error))?;
        if entry.file_type().is_file() || entry.depth() == 0 {
            files.push(File { name: name_below(root, entry.path()), ..File::at(entry.path()) });
        }
    }
    Ok(files)
}
