//! Reading a segment's terms in order.

use super::block::Reader;
use crate::db::Db;
use crate::error::Result;

/// No term is as high.
pub(crate) const END: &[u8] = &[0xff; 2];
const MAX_BLOCKS_AT_ONCE: i64 = 64;
/// A block that starts past the range is not fetched: it may be one common word's long list.
const FETCH: &str = "SELECT last_term, CASE WHEN first_term < $4 THEN content END FROM blocks
    WHERE tenant = $1 AND segment = $2 AND last_term >= $3 ORDER BY last_term LIMIT $5";

/// The terms from `from` up to, and without, `to`.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Span {
    pub(crate) from: Vec<u8>,
    pub(crate) to: Vec<u8>,
}

impl Span {
    pub(crate) fn starting(prefix: &[u8]) -> Self {
        Self { from: prefix.into(), to: [prefix, END].concat() }
    }

    pub(crate) fn only(term: &[u8]) -> Self {
        Self { from: term.into(), to: [term, &[0]].concat() }
    }
}

/// A cursor over a span of one segment, which holds a few blocks at a time.
pub(crate) struct Scan {
    tenant: i64,
    segment: i64,
    span: Span,
    /// Where the next blocks start; `None` after the last.
    next: Option<Vec<u8>>,
    waiting: std::vec::IntoIter<Vec<u8>>,
    at_once: i64,
    reader: Reader,
}

impl Scan {
    pub(crate) fn new(tenant: i64, segment: i64, span: Span) -> Self {
        let (next, waiting) = (Some(span.from.clone()), Vec::new().into_iter());
        Self { tenant, segment, span, next, waiting, at_once: 1, reader: Reader::default() }
    }

    fn fetch(&mut self, db: &mut dyn Db, from: Vec<u8>) -> Result<()> {
        let rows =
            db.query(FETCH, &[&self.tenant, &self.segment, &from, &self.span.to, &self.at_once])?;
        let (has_more, mut blocks) = (rows.len() as i64 == self.at_once, Vec::new());
        for mut row in rows {
            let last: Vec<u8> = row.take()?;
            self.next = (has_more && last < self.span.to).then(|| [&last[..], &[0]].concat());
            blocks.extend(row.take::<Option<Vec<u8>>>()?);
        }
        self.waiting = blocks.into_iter();
        self.at_once = (self.at_once * 4).min(MAX_BLOCKS_AT_ONCE);
        Ok(())
    }

    /// Moves to the next term, and says whether there is one.
    pub(crate) fn advance(&mut self, db: &mut dyn Db) -> Result<bool> {
        loop {
            if self.reader.advance()? {
                if self.reader.term >= self.span.from {
                    return Ok(self.reader.term < self.span.to);
                }
            } else if let Some(content) = self.waiting.next() {
                self.reader = Reader::new(content);
            } else if let Some(from) = self.next.take() {
                self.fetch(db, from)?;
            } else {
                return Ok(false);
            }
        }
    }

    pub(crate) fn term(&self) -> &[u8] {
        &self.reader.term
    }

    pub(crate) fn postings(&self) -> &[u8] {
        self.reader.postings()
    }
}

/// Visits the terms of many narrow spans, which are sorted, and fetches each block once.
pub(crate) fn visit(
    db: &mut dyn Db,
    (tenant, segment): (i64, i64),
    spans: &[Span],
    mut each: impl FnMut(&[u8], &[u8]) -> Result<()>,
) -> Result<()> {
    let (mut open, Some(end)) = (spans, spans.iter().map(|it| &it.to).max()) else { return Ok(()) };
    while let Some(first) = open.first() {
        let mut scan =
            Scan::new(tenant, segment, Span { from: first.from.clone(), to: end.clone() });
        loop {
            if !scan.advance(db)? {
                return Ok(());
            }
            while open.first().is_some_and(|it| *it.to <= *scan.term()) {
                open = &open[1..];
            }
            let Some(first) = open.first() else { return Ok(()) };
            if *first.from <= *scan.term() {
                each(scan.term(), scan.postings())?;
            } else if scan.waiting.len() == 0
                && scan.next.as_ref().is_some_and(|it| *it <= first.from)
            {
                break;
            }
        }
    }
    Ok(())
}
