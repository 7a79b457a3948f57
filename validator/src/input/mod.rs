//! Files, folders and standard input as a stream of pieces, one an extraction.

mod encoding;
mod layout;
mod split;
mod walk;

use std::fmt;
use std::fs::File;
use std::io::{self, Read};
use std::ops::Range;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use crate::codes::finding;
use crate::notes::Unreadable;
pub(crate) use encoding::decode;
pub use encoding::{WholeText, read_all, read_text};
use split::Splitter;
pub use walk::{name_below, walk};

/// The largest record or reply.
pub const MAX_RECORD_BYTES: usize = 64 << 20;
const BATCH_BYTES: usize = 256 << 10;
const BATCH_PIECES: usize = 4096;

pub(crate) fn too_large() -> Unreadable {
    let message = format!("the record is larger than {} MiB", MAX_RECORD_BYTES >> 20);
    Unreadable::new(finding::TOO_LARGE, message)
}

/// A file or stream.
#[derive(Debug)]
pub(crate) struct Source {
    /// As the user would find it.
    path: String,
    /// Its path below the folder that was named, for default ids.
    name: String,
    pub(crate) is_utf16: bool,
    is_stream: bool,
}

impl Source {
    pub(crate) fn file_name(&self) -> &str {
        self.name.rsplit('/').next().unwrap_or_default()
    }
}

/// Where a piece starts.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Origin<'a> {
    pub(crate) source: &'a Source,
    pub(crate) line: usize,
    /// Its place among the pieces that start on this line, from 1.
    ordinal: usize,
}

impl<'a> Origin<'a> {
    pub(crate) fn lone_name(self) -> Option<&'a str> {
        let is_lines = has_extension(Path::new(&self.source.name), &["jsonl", "ndjson"]);
        ((self.line, self.ordinal) == (1, 1) && !is_lines && !self.source.is_stream)
            .then_some(&self.source.name)
    }

    pub(crate) fn default_id(self) -> String {
        match self.ordinal {
            1 => format!("{}:{}", self.source.name, self.line),
            nth => format!("{}:{}.{nth}", self.source.name, self.line),
        }
    }
}

impl fmt::Display for Origin<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}:{}", self.source.path, self.line)
    }
}

/// The bytes of one record or reply.
#[derive(Debug, Clone, Copy)]
pub struct Piece<'a> {
    pub(crate) bytes: &'a [u8],
    pub(crate) origin: Origin<'a>,
    pub(crate) fault: Option<&'a Unreadable>,
}

#[derive(Debug)]
struct Entry {
    bytes: Range<usize>,
    source: usize,
    line: usize,
    ordinal: usize,
    fault: Option<Unreadable>,
}

/// Consecutive pieces, in buffers that are reused.
#[derive(Debug, Default)]
pub(crate) struct Batch {
    bytes: Vec<u8>,
    sources: Vec<Arc<Source>>,
    entries: Vec<Entry>,
}

impl Batch {
    pub(crate) fn pieces(&self) -> impl Iterator<Item = Piece<'_>> {
        self.entries.iter().map(|entry| Piece {
            bytes: &self.bytes[entry.bytes.clone()],
            origin: Origin {
                source: &self.sources[entry.source],
                line: entry.line,
                ordinal: entry.ordinal,
            },
            fault: entry.fault.as_ref(),
        })
    }

    pub(crate) fn byte_count(&self) -> u64 {
        (self.bytes.len() + self.entries.len()) as u64
    }

    fn push(&mut self, source: &Arc<Source>, cut: split::Cut<'_>) {
        if !self.sources.last().is_some_and(|last| Arc::ptr_eq(last, source)) {
            self.sources.push(source.clone());
        }
        let start = self.bytes.len();
        self.bytes.extend_from_slice(cut.bytes);
        let (bytes, source) = (start..self.bytes.len(), self.sources.len() - 1);
        self.entries.push(Entry {
            bytes,
            source,
            line: cut.line,
            ordinal: cut.ordinal,
            fault: cut.fault,
        });
    }
}

enum Pending {
    File { path: PathBuf, name: String },
    Stream { name: String, reader: Box<dyn Read + Send> },
}

/// Files and streams of records or replies, which a run reads in order and in constant memory.
#[derive(Default)]
#[non_exhaustive]
pub struct Inputs {
    pending: std::collections::VecDeque<Pending>,
    current: Option<(Arc<Source>, Splitter)>,
    total_bytes: u64,
    has_stream: bool,
    skipped: Vec<PathBuf>,
}

impl fmt::Debug for Inputs {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Inputs").field("total_bytes", &self.total_bytes()).finish_non_exhaustive()
    }
}

impl Inputs {
    /// Adds a file, or every `.json`, `.jsonl`, `.ndjson` and `.txt` file below a folder, in the
    /// order of their names and without hidden ones.
    ///
    /// # Errors
    /// When the path or a folder below it cannot be read; all else has then been added.
    pub fn add_path(&mut self, root: &Path) -> io::Result<()> {
        let mut outcome = Ok(());
        for entry in walk(root) {
            let entry = match entry {
                Ok(entry) => entry,
                Err((_, error)) => {
                    outcome = outcome.and(Err(error));
                    continue;
                }
            };
            let is_readable = has_extension(entry.path(), &["json", "jsonl", "ndjson", "txt"]);
            if entry.depth() > 0 && !(is_readable && entry.file_type().is_file()) {
                self.skipped.push(entry.into_path());
                continue;
            }
            let name = name_below(root, entry.path());
            self.total_bytes += entry.metadata().map_or(0, |metadata| metadata.len());
            self.pending.push_back(Pending::File { path: entry.into_path(), name });
        }
        outcome
    }

    /// Adds one file under the name that its default ids start with.
    #[doc(hidden)]
    pub fn add_file(&mut self, path: &Path, name: &str) {
        self.total_bytes += path.metadata().map_or(0, |metadata| metadata.len());
        self.pending.push_back(Pending::File { path: path.into(), name: name.into() });
    }

    /// Adds a stream, such as standard input. Its layout is told from its content.
    pub fn add_stream(&mut self, name: &str, reader: impl Read + Send + 'static) {
        self.has_stream = true;
        self.pending.push_back(Pending::Stream { name: name.into(), reader: Box::new(reader) });
    }

    /// The size of everything added, unless there is a stream.
    pub fn total_bytes(&self) -> Option<u64> {
        (!self.has_stream).then_some(self.total_bytes)
    }

    /// The files in folders that were passed over for their extension.
    pub fn skipped(&self) -> &[PathBuf] {
        &self.skipped
    }

    /// Refills `batch`, and says whether it holds anything.
    pub(crate) fn fill(&mut self, batch: &mut Batch) -> bool {
        batch.bytes.clear();
        batch.sources.clear();
        batch.entries.clear();
        while batch.bytes.len() < BATCH_BYTES && batch.entries.len() < BATCH_PIECES {
            let Some((source, splitter)) = &mut self.current else {
                let Some(next) = self.pending.pop_front() else { break };
                self.current = Some(open(next));
                continue;
            };
            match splitter.next() {
                Some(cut) => batch.push(source, cut),
                None => self.current = None,
            }
        }
        !batch.entries.is_empty()
    }

    pub(crate) fn is_exhausted(&self) -> bool {
        self.current.is_none() && self.pending.is_empty()
    }
}

fn has_extension(path: &Path, extensions: &[&str]) -> bool {
    path.extension().is_some_and(|own| extensions.iter().any(|each| own.eq_ignore_ascii_case(each)))
}

fn open(pending: Pending) -> (Arc<Source>, Splitter) {
    let is_stream = matches!(pending, Pending::Stream { .. });
    let (path, name, reader, hint) = match pending {
        Pending::Stream { name, reader } => (name.clone(), name, Ok(reader), layout::Hint::Stream),
        Pending::File { path, name } => {
            let is_lines = has_extension(&path, &["jsonl", "ndjson"]);
            let hint = if is_lines { layout::Hint::Lines } else { layout::Hint::File };
            let file = File::open(&path).map(|file| Box::new(file) as Box<dyn Read + Send>);
            (path.display().to_string(), name, file, hint)
        }
    };
    let (splitter, is_utf16) = match reader.and_then(encoding::as_utf8) {
        Ok((reader, is_utf16)) => (Splitter::new(reader, hint), is_utf16),
        Err(error) => (Splitter::failed(error), false),
    };
    (Arc::new(Source { path, name, is_utf16, is_stream }), splitter)
}
