//! Telling records and replies from original files.

use std::io::{self, Cursor, Read};
use std::path::Path;

use docschema_reader::{File, files_in};
use docschema_validator::input::Inputs;

use crate::error::{StoreError, io_at, passed_on};

const BYTES_TO_TELL: u64 = 4096;

pub(super) enum Part {
    Records(Box<Inputs>),
    Files(Vec<File>),
}

/// Records, replies and original files, in the order in which they are added.
#[derive(Default)]
#[non_exhaustive]
pub struct AddInputs {
    pub(super) parts: Vec<Part>,
    bytes: u64,
    has_stream: bool,
}

impl std::fmt::Debug for AddInputs {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("AddInputs")
            .field("total_bytes", &self.total_bytes())
            .finish_non_exhaustive()
    }
}

/// Whether a JSON object starts a line or is most of the text, and that is no mail, page or other format that may quote one.
fn holds_json(start: &[u8]) -> bool {
    let text: Vec<u8> = start.iter().copied().filter(u8::is_ascii_graphic).collect();
    let is_other = [&b"%PDF"[..], b"<", b"PK", b"{\\rtf", b"PNG", b"GIF", b"II*", b"MM*", b"RIFF"]
        .iter()
        .any(|it| text.starts_with(it))
        || start.iter().any(|it| (1..9).contains(it))
        || text.windows(13).any(|it| it.eq_ignore_ascii_case(b"MIME-Version:"));
    let opening = text.windows(2).position(|it| it == b"{\"" || it == b"{'");
    let closing = text.iter().rposition(|it| *it == b'}').unwrap_or(text.len());
    let starts_a_line = start
        .split(|it| *it == b'\n')
        .any(|line| matches!(line.iter().find(|it| it.is_ascii_graphic()), Some(b'{' | b'`')));
    !is_other
        && (text.starts_with(b"{")
            || opening
                .is_some_and(|it| starts_a_line || 2 * closing.saturating_sub(it) >= text.len()))
}

fn start_of(stream: &mut impl Read) -> io::Result<Vec<u8>> {
    let mut start = Vec::new();
    stream.take(BYTES_TO_TELL).read_to_end(&mut start).map(|_| start)
}

pub(super) fn size_of(file: &File) -> u64 {
    file.path().and_then(|it| it.metadata().ok()).map_or(0, |it| it.len())
}

impl AddInputs {
    /// Adds a file, or every file below a folder but hidden ones and a README. `.json`, `.jsonl` and
    /// `.ndjson` are records or replies, and so is plain text in which a JSON object starts a line or is most of it.
    ///
    /// # Errors
    /// When the path cannot be read.
    pub fn add_path(&mut self, root: &Path) -> Result<(), StoreError> {
        for file in files_in(root).map_err(passed_on)? {
            let Some(path) = file.path() else { continue };
            if path != root && path.file_stem().is_some_and(|it| it.eq_ignore_ascii_case("readme"))
            {
                continue;
            }
            if path == root && !path.is_file() {
                let stream = std::fs::File::open(path).map_err(io_at(path.display()))?;
                self.add_stream(&file.name, stream)?;
                continue;
            }
            self.bytes += size_of(&file);
            let is_records =
                match &*path.extension().unwrap_or_default().to_string_lossy().to_lowercase() {
                    "json" | "jsonl" | "ndjson" => true,
                    "" | "txt" | "md" => std::fs::File::open(path)
                        .and_then(|mut it| start_of(&mut it))
                        .is_ok_and(|it| holds_json(&it)),
                    _ => false,
                };
            match is_records {
                true => self.records(|inputs| inputs.add_file(path, &file.name)),
                false => self.add_file(file),
            }
        }
        Ok(())
    }

    /// Adds a stream, such as standard input, of records or of one original.
    ///
    /// # Errors
    /// When it cannot be read.
    pub fn add_stream(
        &mut self,
        name: &str,
        mut stream: impl Read + Send + 'static,
    ) -> Result<(), StoreError> {
        let start = start_of(&mut stream).map_err(io_at(name))?;
        let is_records = holds_json(&start) || start.trim_ascii().is_empty();
        let whole = Cursor::new(start).chain(stream);
        self.has_stream = true;
        match is_records {
            true => self.records(|inputs| inputs.add_stream(name, whole)),
            false => self.add_file(File::from_stream(name, whole).map_err(passed_on)?),
        }
        Ok(())
    }

    /// Adds an original.
    pub fn add_file(&mut self, file: File) {
        match self.parts.last_mut() {
            Some(Part::Files(files)) => files.push(file),
            _ => self.parts.push(Part::Files(vec![file])),
        }
    }

    fn records(&mut self, add: impl FnOnce(&mut Inputs)) {
        let last = self.parts.pop_if(|it| matches!(it, Part::Records(_)));
        let mut inputs =
            if let Some(Part::Records(inputs)) = last { inputs } else { Box::default() };
        add(&mut inputs);
        self.parts.push(Part::Records(inputs));
    }

    /// The size of the files on disk, unless there is a stream.
    pub fn total_bytes(&self) -> Option<u64> {
        (!self.has_stream).then_some(self.bytes)
    }
}
