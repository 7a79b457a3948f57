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

/// A number that orders ids as their natural keys do, unless it is the same for both.
fn start_of_key(id: &str) -> u128 {
    let (stem, digits, _) = natural_key(id);
    let number = if digits < 255 { &id.as_bytes()[stem.len()..] } else { &[] };
    // UTF-8 has no byte 255, which leaves 0 free to end the stem.
    let bytes = stem.iter().map(|byte| byte + 1).chain([0, digits.min(255) as u8]);
    let mut start = [0; 16];
    start.iter_mut().zip(bytes.chain(number.iter().copied())).for_each(|(to, byte)| *to = byte);
    u128::from_be_bytes(start)
}

/// By id, and then by content. Keys are sorted in place of the documents, which are large.
fn sort(documents: &mut [Document]) {
    let key = |(at, document): (usize, &'_ Document)| (start_of_key(&document.id), at);
    let mut order: Vec<(u128, usize)> = documents.par_iter().enumerate().map(key).collect();
    order.par_sort_unstable_by_key(|&(start, _)| start);
    for same_start in order.chunk_by_mut(|a, b| a.0 == b.0).filter(|same| same.len() > 1) {
        same_start.par_sort_unstable_by(|&(_, a), &(_, b)| {
            let (a, b) = (&documents[a], &documents[b]);
            let rest = |it: &Document| (it.position, format!("{:?}", it.extras));
            (natural_key(&a.id).cmp(&natural_key(&b.id)))
                .then_with(|| a.mentions.cmp(&b.mentions))
                .then_with(|| rest(a).cmp(&rest(b)))
        });
    }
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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_start_of_a_key_never_contradicts_the_key() {
        let mut random = fastrand::Rng::with_seed(1);
        let mut id = || -> String {
            let parts = ["a", "b", "\0", "\u{1}", "é", ":", "0", "9", "10", &"7".repeat(254)];
            (0..random.usize(..12)).map(|_| parts[random.usize(..parts.len())]).collect()
        };
        let mut ids: Vec<String> = (0..5000).map(|_| id()).collect();
        ids.sort_by(|a, b| natural_key(a).cmp(&natural_key(b)));
        assert!(ids.is_sorted_by_key(|id| start_of_key(id)));
        assert!(start_of_key("a:9") < start_of_key("a:10"));
    }
}
