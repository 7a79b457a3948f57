//! The terms that a text is found by.
//!
//! | Term | Is |
//! |---|---|
//! | `w` stem 0 language 0 word | A word, so that all forms of a stem lie together |
//! | `c` code 0 ends | A code from one of its groups on, without spaces, and where each group ends |
//! | `u` pair | Two neighbours in a script without spaces, or the last one alone |

mod language;
mod tokens;

use std::cell::RefCell;

use foldhash::HashMap;

pub(crate) use language::{Stems, language_of};
pub(crate) use tokens::{
    Compacted, MAX_BYTES, Sort, Token, compact, cut, folded_text, lower, tokens, unaccented,
};

/// The letters that a spaced identifier may have between its figures, as an IBAN or a tax code does.
pub(crate) const MAX_LETTERS_IN_A_GROUP: usize = 6;
const MAX_TIED_LETTERS: usize = 12;
/// A figure this long is looked for without the letters before it, as a VAT number without its country.
const MIN_BARE_FIGURE: usize = 5;
const MAX_REMEMBERED: usize = 30_000;

pub(crate) fn stem_prefix(stem: &str, language: &str) -> Vec<u8> {
    [b"w", stem.as_bytes(), b"\0", language.as_bytes(), b"\0"].concat()
}

pub(crate) fn code_prefix(code: &str) -> Vec<u8> {
    [b"c", cut(code, MAX_BYTES).as_bytes()].concat()
}

/// Whether a term that starts with this prefix has a group that ends there.
pub(crate) fn code_ends_at(term: &[u8], prefix: &[u8]) -> bool {
    let ends = term.iter().position(|it| *it == 0).map_or(&[][..], |at| &term[at + 1..]);
    ends.contains(&(prefix.len() as u8 - 1))
}

pub(crate) fn pair(tokens: &[Token<'_>]) -> Vec<u8> {
    [b"u", cut(&compact(tokens), MAX_BYTES).as_bytes()].concat()
}

/// Gives each term of a passage as often as it stands there, and says how many words it has.
pub(crate) fn terms(passage: &str, language: &str, each: &mut impl FnMut(&[u8])) -> u32 {
    thread_local!(static KNOWN: RefCell<HashMap<String, Vec<Vec<u8>>>> = RefCell::default());
    let (tokens, mut key) = (tokens(passage), String::new());
    for (at, token) in tokens.iter().enumerate() {
        match token.sort {
            Sort::Word => KNOWN.with_borrow_mut(|known| {
                key.clear();
                key.extend([language, " ", token.text]);
                if let Some(terms) = known.get(&key) {
                    return terms.iter().for_each(|it| each(it));
                }
                if known.len() >= MAX_REMEMBERED {
                    known.clear();
                }
                let word = lower(token.text);
                let whole = |stem: String| {
                    [&stem_prefix(&stem, language), cut(&unaccented(&word), MAX_BYTES).as_bytes()]
                        .concat()
                };
                let terms = Stems::of(language).both(&word).map(whole).collect();
                known.entry(key.clone()).or_insert(terms).iter().for_each(|it| each(it));
            }),
            Sort::Unspaced => {
                // A line may end anywhere in such a script.
                let is_next =
                    |it: &Token<'_>| it.sort == Sort::Unspaced && it.gap.trim().is_empty();
                each(&pair(
                    &tokens[at..=at + usize::from(tokens.get(at + 1).is_some_and(is_next))],
                ));
            }
            Sort::Code | Sort::Fraction => {}
        }
    }
    for run in tokens.chunk_by(are_in_one_code) {
        codes(run, each);
    }
    tokens.iter().filter(|it| it.sort != Sort::Fraction).count() as u32
}

fn are_in_one_code(before: &Token<'_>, next: &Token<'_>) -> bool {
    let may_be_group = |it: &Token<'_>| match it.sort {
        Sort::Word if next.is_tied() => it.text.len() <= MAX_TIED_LETTERS,
        Sort::Word => {
            it.text.len() <= MAX_LETTERS_IN_A_GROUP && !it.text.contains(char::is_lowercase)
        }
        sort => sort != Sort::Unspaced,
    };
    (next.is_tied() || (next.follows_space() && before.sort != Sort::Fraction))
        && may_be_group(before)
        && may_be_group(next)
}

/// Nothing says where a code starts and ends in a run of groups, so it is listed from each group on.
fn codes(run: &[Token<'_>], each: &mut impl FnMut(&[u8])) {
    if !run.iter().any(Token::has_digit) {
        return;
    }
    let (mut all, mut starts, mut ends) = (String::new(), Vec::new(), Vec::new());
    for token in run {
        let start = all.len();
        token.write_compact(&mut all);
        let figure = all.len() - all[start..].bytes().rev().take_while(u8::is_ascii_digit).count();
        starts.extend((token.sort != Sort::Fraction).then_some((start, ends.len())));
        starts.extend(
            (figure > start && all.len() - figure >= MIN_BARE_FIGURE)
                .then_some((figure, ends.len())),
        );
        ends.push((all.len(), start));
    }
    let mut term = Vec::new();
    for (start, first) in starts {
        let code = cut(&all[start..], MAX_BYTES);
        if !code.contains(|it: char| it.is_numeric()) && !run[first].has_digit() {
            continue;
        }
        term.clear();
        term.push(b'c');
        term.extend_from_slice(code.as_bytes());
        term.push(0);
        let within = ends[first..].iter().take_while(|it| it.1 < start + code.len());
        term.extend(within.map(|it| (it.0 - start).min(code.len()) as u8));
        each(&term);
    }
}
