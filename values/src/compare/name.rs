//! People's names: in any order, and with or without a further given name.

use std::sync::LazyLock;

use foldhash::HashSet;
use smallvec::SmallVec;

use super::{Comparison, Details, Value, joint};
use crate::fold::names as fold;

/// Subsets of more words than this are not tried.
const MAX_WORDS: usize = 6;

pub(super) const TITLES: [&str; 34] = [
    "mr", "mrs", "ms", "miss", "dr", "prof", "sig", "sigra", "signor", "signora", "dott",
    "dottssa", "avv", "ing", "geom", "arch", "rag", "egr", "herr", "herrn", "frau", "dipl", "mag",
    "mme", "mlle", "monsieur", "madame", "sra", "senor", "senora", "dhr", "mevr", "mevrouw",
    "pani",
];

/// Common given names that lie a slip away from another, each in one spelling only.
pub(super) static GIVEN_NAMES: LazyLock<HashSet<&str>> =
    LazyLock::new(|| include_str!("given_names.txt").split_whitespace().collect());

fn without_title(mut words: Vec<String>) -> Vec<String> {
    while words.len() > 1 && TITLES.contains(&words[0].as_str()) {
        // `Sig.ra` and `Dott.ssa` arrive as two words.
        let len = 1 + usize::from(words.len() > 2 && matches!(words[1].as_str(), "ra" | "ssa"));
        words.drain(..len);
    }
    words
}

fn sorted(words: &[impl AsRef<str>]) -> String {
    let mut words: Vec<&str> = words.iter().map(AsRef::as_ref).collect();
    words.sort_unstable();
    words.concat()
}

/// Father and son differ by nothing else.
fn is_generation(word: &str) -> bool {
    matches!(word, "jr" | "sr" | "junior" | "senior" | "ii" | "iii" | "iv")
}

pub(super) fn spell(value: &mut Value, text: &str, comparison: Comparison) {
    // Most names are one plain word, which has no other spelling.
    if text.bytes().all(|byte| byte.is_ascii_alphabetic()) {
        let word = text.to_ascii_lowercase();
        value.add(word.as_str(), false);
        value.details = Some(Box::new(Details::Name(vec![word])));
        return;
    }
    let mut variants: Vec<Vec<String>> = fold::variants(text).map(without_title).collect();
    for words in &mut variants {
        if let Some(at) = words.iter().skip(1).position(|word| is_generation(word)) {
            value.guard =
                super::hash(&words.remove(at + 1).replace("unior", "r").replace("enior", "r"));
        }
        value.add(words.concat(), false);
        value.add(sorted(words), false);
    }
    let least = match comparison {
        Comparison::GivenName => 1,
        Comparison::FullName if joint::holders(text).len() < 2 => 2,
        _ => MAX_WORDS,
    };
    for words in variants.iter().filter(|words| (least + 1..=MAX_WORDS).contains(&words.len())) {
        for mask in 1..(1_u32 << words.len()) - 1 {
            let kept: Vec<&str> = (0..words.len())
                .filter(|at| mask & (1 << at) != 0)
                .map(|at| words[at].as_str())
                .collect();
            if kept.iter().filter(|word| word.chars().count() > 2 || !word.is_ascii()).count()
                >= least
            {
                match mask & 1 {
                    0 => value.add_without_first_name(sorted(&kept)),
                    _ => value.add(sorted(&kept), true),
                }
            }
        }
        // A middle name by its initial.
        for at in 1..words.len() {
            let mut shortened = words.clone();
            shortened[at] = words[at].chars().take(1).collect();
            value.add(sorted(&shortened), true);
        }
    }
    value.details = variants.into_iter().next().map(|words| Box::new(Details::Name(words)));
}

/// Whether two near names are different names all the same: Mario and Maria, Daniel and Daniela,
/// Mariano and Marino, or John A. and John B.
pub(super) fn are_two_names<'a>(a: &'a [String], b: &'a [String]) -> bool {
    let only_in = |ours: &'a [String], theirs: &[String]| -> SmallVec<[&str; 4]> {
        ours.iter().filter(|word| !theirs.contains(word)).map(String::as_str).collect()
    };
    let is_other_initial = |x: &str, y: &str| x.len() == 1 && !y.starts_with(x);
    let (ours, theirs) = (only_in(a, b), only_in(b, a));
    ours.iter().any(|x| theirs.iter().any(|y| are_two_words(x, y)))
        || matches!((&ours[..], &theirs[..]), ([x], [y]) if is_other_initial(x, y) || is_other_initial(y, x))
}

/// For two words that are not equal.
pub(super) fn are_two_words(a: &str, b: &str) -> bool {
    differ_by_ending(a, b)
        || differ_by_ending(b, a)
        || (GIVEN_NAMES.contains(a) && GIVEN_NAMES.contains(b))
}

fn differ_by_ending(a: &str, b: &str) -> bool {
    const VOWELS: [char; 4] = ['a', 'e', 'i', 'o'];
    let same_stem = |ours: Option<&str>, theirs: Option<&str>| ours.is_some() && ours == theirs;
    same_stem(a.strip_suffix(VOWELS), b.strip_suffix(VOWELS))
        || a.strip_suffix(['a', 'e', 'o']) == Some(b)
        || same_stem(a.strip_suffix("as"), b.strip_suffix('a'))
        || same_stem(a.strip_suffix("ian"), b.strip_suffix("ina"))
}

/// The words of a name, for a likeness that is too weak to link on.
pub struct NameWords(Vec<String>);

impl NameWords {
    /// The folded words, without a title.
    pub fn new(text: &str) -> Self {
        Self(without_title(fold::words(text)))
    }

    /// Whether one person's name is the other with initials, or with words left out.
    pub fn may_be_one_person(&self, other: &Self) -> bool {
        let (few, many) = if self.0.len() <= other.0.len() { (self, other) } else { (other, self) };
        if few.0.len() < 2 || !few.0.iter().any(|word| word.len() > 1 && many.0.contains(word)) {
            return false;
        }
        let mut left: Vec<&String> = many.0.iter().collect();
        let mut take = |fits: &dyn Fn(&str) -> bool| {
            left.iter().position(|word| fits(word)).map(|at| left.swap_remove(at)).is_some()
        };
        let is_initial = |short: &str, long: &str| short.len() == 1 && long.starts_with(short);
        let unequal: Vec<&String> = few.0.iter().filter(|word| !take(&|it| it == *word)).collect();
        unequal.iter().all(|word| take(&|it| is_initial(word, it) || is_initial(it, word)))
    }

    /// Whether one company's name goes on where the other ends, as with "in liquidation".
    pub fn may_be_one_company(&self, other: &Self) -> bool {
        let starts = |short: &[String], long: &[String]| {
            short.first().zip(long.first()).is_some_and(|(a, b)| a == b)
                && (1..long.len()).any(|len| long[..len].concat() == short.concat())
        };
        starts(&self.0, &other.0) || starts(&other.0, &self.0)
    }
}

/// Every way to cut a full name into given names and a family name, in either order. Titles stay,
/// since Frau is a family name too; each part drops its own when it is spelt. Given names never run
/// from one person of a joint line into the next, or the first would get the other's family name.
pub fn splits(full_name: &str) -> Vec<(String, String)> {
    let (mut words, is_joint) = (joint::words(full_name), !joint::holders(full_name).is_empty());
    // A Japanese bill prints the name with no space, and with a title after it.
    let is_unspaced = |word: &str| word.chars().all(|it| ('\u{3005}'..='\u{9fff}').contains(&it));
    if words.iter().all(|it| is_unspaced(it)) {
        words.iter_mut().for_each(|it| *it = it.trim_end_matches(['様', '殿']));
        words.retain(|it| !it.is_empty());
        if let [whole] = words[..] {
            let cuts =
                whole.char_indices().skip(1).take(MAX_WORDS).map(|(at, _)| whole.split_at(at));
            return cuts.map(|(family, given)| (given.into(), family.into())).collect();
        }
    }
    // Whoever has one name has it for both.
    if let [only] = words[..] {
        return vec![(only.into(), only.into())];
    }
    let is_word = |word: &&str| word.chars().any(char::is_alphanumeric);
    let joined = |words: &[&str]| Vec::from_iter(words.iter().copied().filter(is_word)).join(" ");
    let cuts = (0..words.len()).filter(|&at| is_word(&words[at])).skip(1);
    if cuts.clone().count() > MAX_WORDS + 1 {
        return Vec::new();
    }
    let both_ways =
        cuts.map(|at| words.split_at(at)).flat_map(|(head, tail)| [(head, tail), (tail, head)]);
    let readings = both_ways.filter(|(given, _)| !(is_joint && joint::crosses(given, full_name)));
    readings.map(|(given, family)| (joined(given), joined(family))).collect()
}
