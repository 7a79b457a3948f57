//! The bytes of a block: for each term what it shares with the one before, its rest, and its postings.

use crate::db::table;
use crate::error::{Result, StoreError, damaged};

/// Two fit a page of the database, and one is searched in microseconds.
const BLOCK_BYTES: usize = 3900;

table! {
    BlockRow in "blocks" { segment: i64, last_term: Vec<u8>, first_term: Vec<u8>, content: Vec<u8> }
}

/// One version that has a term.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Posting {
    pub(crate) serial: i64,
    /// What ranking needs of a word; 0 for other terms.
    pub(crate) weight: u32,
}

fn push_number(out: &mut Vec<u8>, mut number: u64) {
    while number >= 0x80 {
        out.push(number as u8 | 0x80);
        number >>= 7;
    }
    out.push(number as u8);
}

#[inline]
fn take_number(bytes: &mut &[u8]) -> Option<u64> {
    let mut number = 0;
    for shift in (0..63).step_by(7) {
        let byte = *bytes.split_off_first()?;
        number |= u64::from(byte & 0x7f) << shift;
        if byte < 0x80 {
            return Some(number);
        }
    }
    None
}

fn broken() -> StoreError {
    damaged("a block of the index cannot be read")
}

/// Appends a term's postings, which are in the order of their serials.
pub(crate) fn decode(mut bytes: &[u8], into: &mut Vec<Posting>) -> Result<()> {
    let mut serial = 0_i64;
    while !bytes.is_empty() {
        let (step, weight) =
            take_number(&mut bytes).zip(take_number(&mut bytes)).ok_or_else(broken)?;
        serial = serial.wrapping_add(step as i64);
        into.push(Posting { serial, weight: weight as u32 });
    }
    Ok(())
}

/// Goes through the terms of one block.
#[derive(Default)]
pub(super) struct Reader {
    content: Vec<u8>,
    postings: std::ops::Range<usize>,
    pub(super) term: Vec<u8>,
}

impl Reader {
    pub(super) fn new(content: Vec<u8>) -> Self {
        Self { content, ..Self::default() }
    }

    /// Moves to the next term, and says whether there is one.
    #[inline]
    pub(super) fn advance(&mut self) -> Result<bool> {
        let mut rest = &self.content[self.postings.end..];
        if rest.is_empty() {
            return Ok(false);
        }
        let mut read = || {
            let (shared, own) = (take_number(&mut rest)?, take_number(&mut rest)?);
            self.term.truncate(shared as usize);
            self.term.extend_from_slice(rest.split_off(..own as usize)?);
            let length = take_number(&mut rest)? as usize;
            let start = self.content.len() - rest.len();
            (length <= rest.len()).then(|| start..start + length)
        };
        self.postings = read().ok_or_else(broken)?;
        Ok(true)
    }

    pub(super) fn postings(&self) -> &[u8] {
        &self.content[self.postings.clone()]
    }
}

/// Cuts terms, given in order, into blocks.
#[derive(Default)]
pub(super) struct Writer {
    pub(super) full: Vec<BlockRow>,
    open: BlockRow,
    encoded: Vec<u8>,
}

impl Writer {
    pub(super) fn of(segment: i64) -> Self {
        Self { open: BlockRow { segment, ..BlockRow::default() }, ..Self::default() }
    }

    pub(super) fn push(&mut self, term: &[u8], postings: impl Iterator<Item = Posting>) {
        let mut before = 0;
        self.encoded.clear();
        for Posting { serial, weight } in postings {
            push_number(&mut self.encoded, serial.wrapping_sub(before) as u64);
            push_number(&mut self.encoded, weight.into());
            before = serial;
        }
        if self.encoded.is_empty() {
            return;
        }
        if self.open.content.len() + term.len() + self.encoded.len() > BLOCK_BYTES {
            self.close();
        }
        let BlockRow { last_term, first_term, content, .. } = &mut self.open;
        if content.is_empty() {
            *first_term = term.to_vec();
        }
        let shared = last_term.iter().zip(term).take_while(|it| it.0 == it.1).count();
        push_number(content, shared as u64);
        push_number(content, (term.len() - shared) as u64);
        content.extend_from_slice(&term[shared..]);
        push_number(content, self.encoded.len() as u64);
        content.extend_from_slice(&self.encoded);
        term.clone_into(last_term);
    }

    pub(super) fn close(&mut self) {
        if !self.open.content.is_empty() {
            let next = BlockRow { segment: self.open.segment, ..BlockRow::default() };
            self.full.push(std::mem::replace(&mut self.open, next));
        }
    }
}
