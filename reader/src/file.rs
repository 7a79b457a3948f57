//! A document to read, on disk or in memory.

use std::collections::HashSet;
use std::fmt;
use std::io::{self, Read};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use docschema_spec::{ErrorKind, Fault};
use docschema_validator::SourceText;
use docschema_validator::input::{name_below, walk};

use crate::error::{guarded, unreadable};
use crate::picture::png;
use crate::{Document, Page, Picture, ReadError, Weight, kinds, limits, pdf};

/// Larger pictures of a page are not made.
const MAX_SIDE: u32 = 8000;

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
        limits::check_bytes("the file", bytes.len() as u64, limits::FILE_BYTES).map(|()| bytes)
    }

    /// What it shows, with its pictures not yet recognised.
    #[doc(hidden)]
    pub fn read(&self) -> Result<Document, ReadError> {
        let bytes = self.bytes()?.to_vec();
        let document = guarded(|| kinds::read(bytes, &self.name))?;
        let has_content = |page: &Page| page.has_text() || !page.pictures.is_empty();
        match document.findings.first() {
            _ if document.pages.iter().any(has_content) || !document.xml.is_empty() => Ok(document),
            Some(cause) => Err(unreadable(&cause.message)),
            None => Err(unreadable("the file is empty: it holds no text and no picture")),
        }
    }

    /// The file and, if it is a mail, each of its attachments, named `mail.eml/invoice.pdf`.
    #[doc(hidden)]
    pub fn read_all(&self) -> Vec<(Self, Result<Document, ReadError>)> {
        let (mut all, mut open, mut names) = (Vec::new(), vec![(self.clone(), 0)], HashSet::new());
        while let Some((file, depth)) = open.pop() {
            let too_deep =
                || limits::too_large(format!("mails nest deeper than {}", limits::NESTING));
            let mut read = if depth > limits::NESTING { Err(too_deep()) } else { file.read() };
            let attachments = read.iter_mut().flat_map(|it| std::mem::take(&mut it.attachments));
            let attached = attachments.enumerate().map(|(at, (name, bytes))| {
                let name = format!("{}/{name}", file.name);
                let name =
                    if names.insert(name.clone()) { name } else { format!("{name}~{}", at + 1) };
                (Self { folder: file.folder.clone(), ..Self::from_bytes(&name, bytes) }, depth + 1)
            });
            open.extend(attached.collect::<Vec<_>>().into_iter().rev());
            all.push((file, read));
        }
        all
    }

    /// Its text, where each word stands, and what could not be read. Pictures are read by
    /// Tesseract in these `languages`, given by their ISO 639-1 codes. A mail's attachments follow
    /// its own text as further pages.
    ///
    /// # Errors
    /// When the file is empty, encrypted, damaged or of an unknown kind, and for a scan when
    /// Tesseract is not installed.
    pub fn source(&self, languages: &[String]) -> Result<SourceText, ReadError> {
        let mut whole = Document::default();
        for (at, (file, read)) in self.read_all().into_iter().enumerate() {
            match read.and_then(|mut document| document.recognise(languages).map(|()| document)) {
                Ok(document) => {
                    whole.pages.extend(document.pages);
                    whole.findings.extend(document.findings);
                }
                Err(error) if at == 0 => return Err(error),
                Err(error) => whole.may_lack(format!("{} was not read: {error}", file.name)),
            }
        }
        Ok(whole.source())
    }

    /// A page of a PDF or a picture file as it is shown, as a PNG at most `max_side` pixels long.
    /// Pages count from 1.
    ///
    /// # Errors
    /// When the file is of another kind, is damaged, or has no such page.
    pub fn draw_page(&self, number: usize, max_side: u32) -> Result<Vec<u8>, ReadError> {
        let (bytes, index) = (kinds::unwrapped(self.bytes()?.to_vec())?.0, number.wrapping_sub(1));
        let page = guarded(|| match Picture::of_file(&bytes) {
            Some(pages) => Ok(pages?.into_iter().nth(index)),
            None if kinds::is_pdf(&bytes) => {
                let pdf = pdf::open(bytes)?;
                Ok((index < pdf.pages().len())
                    .then(|| Picture::of_page(pdf, index, Weight::Scan, Vec::new())))
            }
            None => Err(unreadable("only a PDF or a picture has pages to draw")),
        })?;
        let page = page.ok_or_else(|| {
            Fault::new(ErrorKind::BadOption, format!("the file has no page {number}"))
        })?;
        png(&page.draw(max_side.clamp(1, MAX_SIDE))?.pixels)
    }
}

impl fmt::Debug for File {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("File").field("name", &self.name).finish_non_exhaustive()
    }
}

fn read_past_limit(stream: impl Read) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    stream.take(limits::FILE_BYTES + 1).read_to_end(&mut bytes).map(|_| bytes)
}

fn cannot_read(error: io::Error) -> ReadError {
    Fault::caused(ErrorKind::Io, error).at("cannot read the file").into()
}

/// A file, or every file below a folder that is neither hidden nor a system's own, in the order of
/// their names. Each is named by its path below the folder. What cannot be opened there is listed
/// too, and fails when it is read.
///
/// # Errors
/// When the path itself cannot be read.
pub fn files_in(root: &Path) -> Result<Vec<File>, ReadError> {
    let mut files = Vec::new();
    for entry in walk(root) {
        let path = match entry {
            Ok(entry) if entry.file_type().is_file() || entry.depth() == 0 => entry.into_path(),
            Ok(_) => continue,
            Err((path, error)) if path == root => {
                return Err(Fault::caused(ErrorKind::Io, error).into());
            }
            Err((path, _)) => path,
        };
        files.push(File { name: name_below(root, &path), ..File::at(path) });
    }
    Ok(files)
}
