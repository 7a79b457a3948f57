//! All that one version is found by. It follows from what is stored, so `verify` and `import` work
//! it out again; a change to it is a change of the store's format.

use docschema_spec::shape::Shape;
use docschema_tree::Type;

use crate::fields::{Class, Value, each_leaf};
use crate::index::{Posting, Terms};
use crate::rows::VersionRow;
use crate::words;

/// Texts with four fifths in common share at least one of so many marks nearly always.
const MARKS_OF_A_SKETCH: u64 = 12;

pub(crate) fn of_type(doc_type_id: &str) -> Vec<u8> {
    [b"t", words::cut(doc_type_id, 200).as_bytes()].concat()
}

/// A version's name, its values and its text: what words are looked for in.
pub(crate) fn each_passage(
    id: &str,
    row: &VersionRow,
    text: Option<&str>,
    mut each: impl FnMut(Option<&str>, &str),
) {
    text.into_iter().for_each(|it| each(None, it));
    each_leaf(row.data.as_deref(), None, |path, node, _| {
        if matches!(node.ty(), Type::String | Type::Number) {
            each(Some(path), node.text());
        }
    });
    each(None, id);
    row.file_name.iter().filter(|it| !id.ends_with(*it)).for_each(|it| each(None, it));
}

/// A length in one byte, exact up to 31 and then within a sixteenth.
fn short_length(words: u32) -> u32 {
    let shift = words.max(16).ilog2() - 4;
    ((shift << 4) + (words >> shift)).min(255)
}

/// How often the word stands in the version, and about how many words that has.
pub(crate) fn count_and_length(posting: Posting) -> (u32, u32) {
    let short = posting.weight & 0xff;
    let shift = (short >> 4).saturating_sub(1);
    (posting.weight >> 8, (short - (shift << 4)) << shift)
}

pub(crate) fn of(id: &str, row: &VersionRow, text: Option<&str>, shape: Option<&Shape>) -> Terms {
    let (mut bytes, mut spans) = (Vec::with_capacity(4096), Vec::with_capacity(256));
    let (mut terms, mut term) = (Terms::default(), Vec::new());
    let mut add = |term: &[u8]| {
        spans.push(bytes.len()..bytes.len() + term.len());
        bytes.extend_from_slice(term);
    };
    each_passage(id, row, text, |_, passage| {
        terms.words += words::terms(passage, &row.language, &mut add)
    });
    each_leaf(row.data.as_deref(), shape, |path, node, shape| {
        term.clear();
        let value = Value::of(node, shape);
        value.write_term(path, &mut term);
        add(&term);
        if value.class == Class::Date && value.key != node.text() {
            words::terms(&value.key, &row.language, &mut add);
        }
    });
    row.doc_type_id.iter().for_each(|it| add(&of_type(it)));
    text.filter(|_| row.file_sha256.is_some()).into_iter().flat_map(sketch).for_each(|it| add(&it));
    let mut sorted: Vec<&[u8]> = spans.into_iter().map(|it| &bytes[it]).collect();
    sorted.sort_unstable();
    let length = short_length(terms.words);
    for same in sorted.chunk_by(|a, b| a == b) {
        let is_ranked = matches!(same[0], [b'w' | b'c' | b'u', ..]);
        terms.push(
            same[0],
            if is_ranked { (same.len().min(0xffff) as u32) << 8 | length } else { 0 },
        );
    }
    terms.language.clone_from(&row.language);
    terms
}

/// Terms that two texts share when most of their pairs of words are the same (MinHash). The hash
/// is written out, since a crate's may change from one release to the next.
pub(crate) fn sketch(text: &str) -> Vec<Vec<u8>> {
    fn mixed(value: u64) -> u64 {
        let value = (value ^ value >> 31).wrapping_mul(0x9e37_79b9_7f4a_7c15);
        (value ^ value >> 29).wrapping_mul(0xbf58_476d_1ce4_e5b9)
    }
    let hash = |pair| words::compact(pair).bytes().fold(1, |sum, it| mixed(sum ^ u64::from(it)));
    let tokens = words::tokens(text);
    let pairs: Vec<u64> = tokens.windows(2).map(hash).collect();
    let least = |seed: u64| pairs.iter().map(|it| mixed(it ^ mixed(seed + 1))).min();
    let mark = |at: u64| {
        Some([&b"s"[..], &mixed(least(2 * at)? ^ least(2 * at + 1)?).to_be_bytes()].concat())
    };
    (0..MARKS_OF_A_SKETCH).filter_map(mark).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_length_is_kept_within_a_sixteenth() {
        for words in [0, 1, 15, 16, 31, 32, 33, 100, 1000, 65_000, 400_000] {
            let (count, length) =
                count_and_length(Posting { serial: 1, weight: 3 << 8 | short_length(words) });
            assert!(
                count == 3 && length <= words && words - length <= words / 16,
                "{words} became {length}"
            );
        }
    }
}
