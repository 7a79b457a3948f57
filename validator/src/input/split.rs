//! Cuts a stream into records, holding no more than one of them in memory.

use std::io::{self, Read};

use memchr::{memchr_iter, memchr2};

use super::layout::{self, Hint, Layout, value_len};
use super::{MAX_RECORD_BYTES, too_large};
use crate::codes::finding;
use crate::notes::{Unreadable, truncated};

const READ_BYTES: usize = 128 << 10;
const BOM: &[u8] = b"\xEF\xBB\xBF";

pub(super) struct Cut<'a> {
    pub(super) bytes: &'a [u8],
    pub(super) line: usize,
    pub(super) ordinal: usize,
    pub(super) fault: Option<Unreadable>,
}

pub(super) struct Splitter {
    reader: Option<Box<dyn Read + Send>>,
    error: Option<io::Error>,
    /// The unread bytes are `start..end`.
    buffer: Vec<u8>,
    start: usize,
    end: usize,
    hint: Hint,
    layout: Option<Layout>,
    is_in_array: bool,
    line: usize,
    indent: usize,
    last_cut: (usize, usize),
}

impl Splitter {
    pub(super) fn new(reader: Box<dyn Read + Send>, hint: Hint) -> Self {
        Self {
            reader: Some(reader),
            error: None,
            hint,
            layout: None,
            ..Self::failed(io::Error::other(""))
        }
    }

    pub(super) fn failed(error: io::Error) -> Self {
        Self {
            reader: None,
            error: Some(error),
            buffer: Vec::new(),
            start: 0,
            end: 0,
            hint: Hint::File,
            layout: Some(Layout::Lines),
            is_in_array: false,
            line: 1,
            indent: 0,
            last_cut: (0, 0),
        }
    }

    pub(super) fn next(&mut self) -> Option<Cut<'_>> {
        let Some(layout) = self.layout else { return self.first() };
        loop {
            let Some(first) = self.skip_separators() else { return self.last() };
            if first == b'[' && !self.is_in_array && self.is_array_of_records() {
                self.is_in_array = true;
                self.start += 1;
            } else if first == b']' && self.is_in_array {
                self.is_in_array = false;
                self.start += 1;
            } else if matches!(first, b'`' | b'~')
                && let Some(len) = self.find(|bytes| memchr2(b'\n', b'\r', bytes))
                && layout::is_fence(&self.unread()[..len])
            {
                self.start += len;
            } else {
                break;
            }
        }
        let line_len = |bytes: &[u8]| memchr2(b'\n', b'\r', bytes);
        let indent = self.indent;
        let len = if layout == Layout::Lines && !self.is_in_array {
            match self.find(line_len) {
                Some(len) if self.unread()[..len].trim_ascii() != b"{" => {
                    return Some(self.cut(Some(len)));
                }
                Some(_) => self.find(|bytes| value_len(bytes, indent)),
                None => None,
            }
        } else if self.unread().starts_with(b"{") {
            self.find(|bytes| value_len(bytes, indent))
        } else {
            self.find(line_len)
        };
        let lines = memchr_iter(b'\n', &self.unread()[..len.unwrap_or(0)]).count();
        let (line, ordinal, range, fault) = self.advance(len);
        self.line += lines;
        Some(Cut { bytes: &self.buffer[range], line, ordinal, fault })
    }

    fn first(&mut self) -> Option<Cut<'_>> {
        let has_content = self.skip_separators().is_some();
        if matches!(self.unread(), [b'{' | b'[', ..]) && self.hint != Hint::Lines {
            self.first_object_len();
            // A few more lines tell a stream of replies from one reply.
            self.find(|bytes| {
                (bytes.len() >= READ_BYTES && memchr_iter(b'\n', bytes).nth(2).is_some())
                    .then_some(0)
                    .or((bytes.len() > 8 * READ_BYTES).then_some(0))
            });
        } else {
            self.find(|bytes| (bytes.len() >= READ_BYTES).then_some(0));
        }
        let layout = match has_content {
            true => layout::sniff(self.unread(), self.hint),
            false if self.hint == Hint::File && self.error.is_none() => Layout::Whole,
            false => Layout::Lines,
        };
        self.layout = Some(layout);
        if layout != Layout::Whole {
            return self.next();
        }
        let len = self.find(|_| None);
        if len.is_none() {
            self.reader = None;
            self.start = self.end;
        }
        Some(self.cut(len))
    }

    /// What is left to report when the bytes run out.
    fn last(&mut self) -> Option<Cut<'_>> {
        let fault = match self.error.take() {
            Some(error) => {
                Unreadable::new(finding::UNREADABLE_FILE, format!("cannot read the file: {error}"))
            }
            None if self.is_in_array => truncated("the array of records is never closed"),
            None => return None,
        };
        self.is_in_array = false;
        let (line, ordinal, ..) = self.advance(Some(0));
        Some(Cut { bytes: &[], line, ordinal, fault: Some(fault) })
    }

    fn cut(&mut self, len: Option<usize>) -> Cut<'_> {
        let (line, ordinal, range, fault) = self.advance(len);
        Cut { bytes: &self.buffer[range], line, ordinal, fault }
    }

    /// Moves past a piece; `None` stands for one that is too large to hold.
    fn advance(
        &mut self,
        len: Option<usize>,
    ) -> (usize, usize, std::ops::Range<usize>, Option<Unreadable>) {
        let ordinal = if self.last_cut.0 == self.line { self.last_cut.1 + 1 } else { 1 };
        self.last_cut = (self.line, ordinal);
        let (line, start) = (self.line, self.start);
        match len {
            Some(len) => {
                self.start += len;
                (line, ordinal, start..start + len, None)
            }
            None => {
                self.skip_to_next_record();
                (line, ordinal, 0..0, Some(too_large()))
            }
        }
    }

    fn unread(&self) -> &[u8] {
        &self.buffer[self.start..self.end]
    }

    /// Reads on until `measure` gives a length, or the stream ends, which gives all that is left.
    /// `None` if that is more than a record may be.
    #[inline]
    fn find(&mut self, measure: impl Fn(&[u8]) -> Option<usize>) -> Option<usize> {
        loop {
            let len = match measure(self.unread()) {
                Some(len) => len,
                None if self.unread().len() <= MAX_RECORD_BYTES && self.read_more() => continue,
                None => self.unread().len(),
            };
            return (len <= MAX_RECORD_BYTES).then_some(len);
        }
    }

    /// At least doubles the unread bytes, so that measuring them again stays linear.
    fn read_more(&mut self) -> bool {
        let Some(reader) = &mut self.reader else { return false };
        self.buffer.copy_within(self.start..self.end, 0);
        let held = self.end - self.start;
        (self.start, self.end) = (0, held);
        let wanted = (2 * held + 1).min(MAX_RECORD_BYTES + 1).max(held + 1);
        // Most files are small, so the buffer starts small and grows with use.
        let room = (self.buffer.len() * 4).clamp(4096, READ_BYTES).max(wanted);
        if self.buffer.len() < room {
            self.buffer.resize(room, 0);
        }
        while self.end < wanted {
            match reader.read(&mut self.buffer[self.end..]) {
                Ok(count @ 1..) => self.end += count,
                Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
                ended => {
                    (self.reader, self.error) = (None, ended.err());
                    break;
                }
            }
        }
        self.end > held
    }

    /// Moves to the next byte that starts something, and returns it.
    fn skip_separators(&mut self) -> Option<u8> {
        loop {
            if self.unread().len() < BOM.len() && self.read_more() {
                continue;
            }
            match self.unread() {
                [b'\r', b'\n', ..] => {}
                [b'\n' | b'\r', ..] => (self.line, self.indent) = (self.line + 1, 0),
                [b' ' | b'\t', ..] => self.indent += usize::from(self.last_cut.0 != self.line),
                // A comma between records, a record separator, and the end-of-file mark of DOS.
                [b',' | 0x1E | 0x1A, ..] => {}
                bytes if bytes.starts_with(BOM) => self.start += BOM.len() - 1,
                bytes => return bytes.first().copied(),
            }
            self.start += 1;
        }
    }

    /// The length up to the end of the first object, inside a list or not.
    fn first_object_len(&mut self) -> Option<usize> {
        self.find(|bytes| {
            let inside = bytes.strip_prefix(b"[").unwrap_or(bytes).trim_ascii_start();
            match inside.first()? {
                b'{' => Some(bytes.len() - inside.len() + value_len(inside, 0)?),
                _ => Some(0),
            }
        })
    }

    fn is_array_of_records(&mut self) -> bool {
        self.first_object_len().is_some_and(|len| layout::has_record_key(&self.unread()[..len]))
    }

    /// Discards bytes up to the next line that could start a record.
    fn skip_to_next_record(&mut self) {
        while let Some(at) = memchr::memchr(b'\n', self.unread()).or_else(|| {
            self.start = self.end;
            self.read_more().then_some(usize::MAX)
        }) {
            if at == usize::MAX {
                continue;
            }
            self.start += at + 1;
            self.line += 1;
            self.find(|bytes| (bytes.len() > READ_BYTES / 32).then_some(0));
            let spaces =
                self.unread().iter().take_while(|byte| matches!(byte, b' ' | b'\t')).count();
            let is_by_line = self.layout == Some(Layout::Lines) && !self.is_in_array;
            if is_by_line
                || (spaces <= self.indent && matches!(self.unread()[spaces..], [b'{' | b']', ..]))
            {
                return;
            }
        }
    }
}
