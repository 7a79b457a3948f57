//! From terms to the versions that have them.
//!
//! A row for each posting would make every add touch a hundred pages. So each transaction writes
//! its terms as one sorted segment, in a few rows, and segments of like size are merged. It needs
//! only a table with a key, and so both databases rank alike and a purge leaves no term behind.

mod block;
mod scan;

use std::collections::BTreeSet;

use foldhash::HashMap;

use crate::db::{Db, table};
use crate::error::Result;
use block::Writer;
pub(crate) use block::{Posting, decode};
pub(crate) use scan::{END, Scan, Span, visit};

/// So many segments of one size are merged.
const FAN_IN: usize = 8;
/// Segments of this many versions stay as they are, which bounds what one add may have to wait for.
const MAX_MERGED: i64 = 32_768;
const BLOCKS_AT_ONCE: usize = 128;

table! {
    /// `words` is the sum of its versions' lengths, and `languages` are theirs, between spaces.
    Segment in "segments" {
        segment: i64, first_serial: i64, last_serial: i64, words: i64, languages: String,
    }
}

/// The terms of one version. None stands twice.
#[derive(Debug, Default, Clone)]
pub(crate) struct Terms {
    bytes: Vec<u8>,
    /// Where each ends, and its weight.
    ends: Vec<(usize, u32)>,
    pub(crate) words: u32,
    pub(crate) language: String,
}

impl Terms {
    pub(crate) fn push(&mut self, term: &[u8], weight: u32) {
        self.bytes.extend_from_slice(term);
        self.ends.push((self.bytes.len(), weight));
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = (&[u8], u32)> {
        let mut start = 0;
        self.ends.iter().map(move |&(end, weight)| {
            (&self.bytes[std::mem::replace(&mut start, end)..end], weight)
        })
    }
}

/// The oldest first.
pub(crate) fn segments(db: &mut dyn Db, tenant: i64) -> Result<Vec<Segment>> {
    db.select("ORDER BY first_serial", &[&tenant])
}

fn joined<'a>(languages: impl Iterator<Item = &'a str>) -> String {
    Vec::from_iter(BTreeSet::from_iter(languages.flat_map(str::split_whitespace))).join(" ")
}

fn unused_number(all: &[Segment]) -> i64 {
    all.iter().map(|it| it.segment).max().unwrap_or(0) + 1
}

/// Indexes versions, given in the order of their serials, which are the highest so far.
pub(crate) fn append(db: &mut dyn Db, tenant: i64, versions: &[(i64, Terms)]) -> Result<()> {
    let (Some(first), Some(last)) = (versions.first(), versions.last()) else { return Ok(()) };
    let mut all = segments(db, tenant)?;
    let segment = Segment {
        segment: unused_number(&all),
        first_serial: first.0,
        last_serial: last.0,
        words: versions.iter().map(|it| i64::from(it.1.words)).sum(),
        languages: joined(versions.iter().map(|it| &*it.1.language)),
    };
    // Each term's postings are a chain through one list, so that a term costs no allocation.
    let count = versions.iter().map(|it| it.1.ends.len()).sum();
    let mut chains: HashMap<&[u8], usize> =
        HashMap::with_capacity_and_hasher(count / 2, Default::default());
    let mut links: Vec<(Posting, usize)> = Vec::with_capacity(count);
    for (serial, terms) in versions.iter().rev() {
        for (term, weight) in terms.iter() {
            let next = chains.insert(term, links.len()).unwrap_or(usize::MAX);
            links.push((Posting { serial: *serial, weight }, next));
        }
    }
    let (mut sorted, mut writer) = (Vec::from_iter(chains), Writer::of(segment.segment));
    sorted.sort_unstable_by_key(|it| it.0);
    for (term, start) in sorted {
        let chain = std::iter::successors(links.get(start), |link| links.get(link.1));
        writer.push(term, chain.map(|link| link.0));
    }
    writer.close();
    db.insert(tenant, &writer.full)?;
    db.insert(tenant, [&segment])?;
    all.push(segment);
    let mut bound = FAN_IN as i64;
    while bound <= MAX_MERGED {
        let small =
            all.iter().rev().take_while(|it| it.last_serial - it.first_serial + 1 < bound).count();
        if small >= FAN_IN {
            let (number, tail) = (unused_number(&all), all.split_off(all.len() - small));
            all.push(rewrite(db, tenant, &tail, number, &[])?);
        }
        bound *= FAN_IN as i64;
    }
    Ok(())
}

/// Takes versions, given sorted by serial and each with its length, out of the index.
pub(crate) fn erase(db: &mut dyn Db, tenant: i64, versions: &[(i64, u32)]) -> Result<()> {
    let all = segments(db, tenant)?;
    for (number, segment) in (unused_number(&all)..).zip(&all) {
        let is_inside =
            |it: &&(i64, u32)| (segment.first_serial..=segment.last_serial).contains(&it.0);
        let own: Vec<_> = versions.iter().filter(is_inside).copied().collect();
        if !own.is_empty() {
            rewrite(db, tenant, std::slice::from_ref(segment), number, &own)?;
        }
    }
    Ok(())
}

/// Replaces neighbouring segments by one, without some versions.
fn rewrite(
    db: &mut dyn Db,
    tenant: i64,
    old: &[Segment],
    number: i64,
    without: &[(i64, u32)],
) -> Result<Segment> {
    let mut scans = Vec::new();
    for segment in old {
        let mut scan = Scan::new(tenant, segment.segment, Span::starting(&[]));
        if scan.advance(db)? {
            scans.push(scan);
        }
    }
    let (mut writer, mut term, mut postings) = (Writer::of(number), Vec::new(), Vec::new());
    let is_kept = |it: &Posting| without.binary_search_by_key(&it.serial, |gone| gone.0).is_err();
    while let Some((mut at, lowest)) =
        scans.iter().map(Scan::term).enumerate().min_by_key(|it| it.1)
    {
        lowest.clone_into(&mut term);
        while let Some(scan) = scans.get_mut(at) {
            if scan.term() == term {
                decode(scan.postings(), &mut postings)?;
                if !scan.advance(db)? {
                    scans.remove(at);
                    continue;
                }
            }
            at += 1;
        }
        writer.push(&term, postings.drain(..).filter(is_kept));
        if writer.full.len() >= BLOCKS_AT_ONCE {
            db.insert(tenant, &std::mem::take(&mut writer.full))?;
        }
    }
    writer.close();
    db.insert(tenant, &writer.full)?;
    let numbers: Vec<i64> = old.iter().map(|it| it.segment).collect();
    for table in ["blocks", "segments"] {
        db.execute(
            &format!("DELETE FROM {table} WHERE tenant = $1 AND segment = ANY($2)"),
            &[&tenant, &numbers],
        )?;
    }
    let merged = Segment {
        segment: number,
        first_serial: old.first().map_or(0, |it| it.first_serial),
        last_serial: old.last().map_or(0, |it| it.last_serial),
        words: old.iter().map(|it| it.words).sum::<i64>()
            - without.iter().map(|it| i64::from(it.1)).sum::<i64>(),
        languages: joined(old.iter().map(|it| &*it.languages)),
    };
    db.insert(tenant, [&merged]).map(|()| merged)
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeMap;

    use super::*;
    use crate::db::{Address, Pool};

    #[test]
    fn spans_give_what_a_sorted_map_gives_through_merges_and_erasures()
    -> Result<(), Box<dyn std::error::Error>> {
        let (file, mut random) = (tempfile::NamedTempFile::new()?, fastrand::Rng::with_seed(7));
        let pool = Pool::new(Address::Sqlite(file.path().into()));
        crate::schema::bring_up_to_date(&pool, true)?;
        let mut term = move || format!("{:x}", random.u64(..) >> random.u32(44..64)).into_bytes();
        let (mut model, mut serials) = (BTreeMap::<Vec<u8>, Vec<i64>>::new(), 1..);
        pool.write(1, |db| {
            for round in 0..90 {
                let mut batch = Vec::new();
                for serial in serials.by_ref().take(1 + round % 4 * (round % 7)) {
                    let mut terms = Terms::default();
                    for term in BTreeSet::from_iter((0..60).map(|_| term())) {
                        terms.push(&term, 0);
                        model.entry(term).or_default().push(serial);
                    }
                    batch.push((serial, terms));
                }
                append(db, 1, &batch)?;
            }
            erase(db, 1, &[(3, 0), (200, 0)])?;
            assert!(segments(db, 1)?.len() < 20);
            for count in [1, 2, 5, 40, 300] {
                let spans = Vec::from_iter(BTreeSet::from_iter(
                    (0..count).map(|_| Span::starting(&term())),
                ));
                let mut found = BTreeSet::new();
                for segment in segments(db, 1)? {
                    visit(db, (1, segment.segment), &spans, |term, bytes| {
                        let mut postings = Vec::new();
                        decode(bytes, &mut postings)?;
                        found.extend(postings.iter().map(|it| (term.to_vec(), it.serial)));
                        Ok(())
                    })?;
                }
                let within =
                    spans.iter().flat_map(|it| model.range(it.from.clone()..it.to.clone()));
                let pairs = within.flat_map(|(term, all)| all.iter().map(|it| (term.clone(), *it)));
                assert_eq!(found, pairs.filter(|it| ![3, 200].contains(&it.1)).collect());
            }
            Ok(())
        })?;
        Ok(())
    }
}
