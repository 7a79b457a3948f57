//! The order of a folder's documents, in which the order of the input shows nowhere.

use docschema_validator::Finding;
use docschema_validator::codes::finding;
use rayon::prelude::*;

use crate::document::Document;

/// Sorts the documents, and renames those that repeat an id.
pub(super) fn arrange(documents: &mut [Document]) {
    sort(documents);
    for same in documents.chunk_by_mut(|a, b| a.id == b.id) {
        for (nth, document) in (2..).zip(&mut same[1..]) {
            let message =
                format!("another record has the id `{}`, so this one was renamed", document.id);
            let findings = &mut document.extras.get_or_insert_default().findings;
            findings.push(Finding::warning("", finding::DUPLICATE_ID, message));
            document.id = format!("{}~{nth}", document.id).into();
        }
    }
}

/// Orders `a:9` before `a:10`, so that default ids keep the order of their lines.
fn natural_key(id: &str) -> (&[u8], usize, &str) {
    let digits = id.bytes().rev().take_while(u8::is_ascii_digit).count();
    (&id.as_bytes()[..id.len() - digits], digits, id)
}

/// By id, and then by content. Keys are sorted in place of the documents, which are large.
fn sort(documents: &mut [Document]) {
    let key = |(at, document): (usize, &'_ Document)| {
        let (stem, mut start) = (natural_key(&document.id).0, [0; 16]);
        start.iter_mut().zip(stem).for_each(|(byte, own)| *byte = *own);
        (u128::from_be_bytes(start), at)
    };
    let mut order: Vec<(u128, usize)> = documents.par_iter().enumerate().map(key).collect();
    order.par_sort_unstable_by(|&(a_start, a), &(b_start, b)| {
        let (a, b) = (&documents[a], &documents[b]);
        let rest = |it: &Document| (it.position, format!("{:?}", it.extras));
        (a_start.cmp(&b_start))
            .then_with(|| natural_key(&a.id).cmp(&natural_key(&b.id)))
            .then_with(|| a.mentions.cmp(&b.mentions))
            .then_with(|| rest(a).cmp(&rest(b)))
    });
    // Each cycle of the permutation is followed once.
    for first in 0..order.len() {
        let mut at = first;
        while order[at].1 != first {
            let from = std::mem::replace(&mut order[at].1, at);
            documents.swap(at, from);
            at = from;
        }
        order[at].1 = at;
    }
}
