//! When two spellings are the same word, set in another way.

use std::borrow::Cow;
use std::ops::Range;

use docschema_values::fold::is_cjk;
use foldhash::HashMap;

use super::tokens::BREAK;
use super::{Gap, Text, Token};

/// So many single letters in a row are a heading that is spaced out.
const MIN_SPACED_LETTERS: usize = 3;

/// Typesetters and word processors choose the shape of a quotation mark and a minus.
fn straight(character: char) -> char {
    match character {
        '’' | '‘' | '‚' | '‛' | '′' => '\'',
        '“' | '”' | '„' | '‟' | '″' => '"',
        '−' => '-',
        other => other,
    }
}

/// What OCR cannot tell apart.
fn as_recognised(character: char) -> char {
    match straight(character) {
        'l' | '|' => 'I',
        '–' | '—' => '-',
        other => other,
    }
}

fn key(text: &str) -> Cow<'_, str> {
    if text.bytes().all(|it| it.is_ascii() && it != b'-') || text == "-" {
        return text.into();
    }
    text.chars().filter(|it| !matches!(*it, '-' | BREAK)).map(straight).collect()
}

/// A number for each token, equal for those that may be the same word. Hyphens do not count here,
/// and [`are_spelt_alike`] looks at them afterwards.
pub(crate) fn keys(texts: [&Text<'_>; 2]) -> [Vec<u32>; 2] {
    let mut known: HashMap<Cow<'_, str>, u32> = HashMap::default();
    texts.map(|text| {
        let numbers = text.tokens.iter().map(|token| {
            let next = known.len() as u32;
            *known.entry(key(&token.text)).or_insert(next)
        });
        numbers.collect()
    })
}

/// For two tokens with one key.
pub(crate) fn are_spelt_alike(old: &Token<'_>, new: &Token<'_>) -> bool {
    let [old, new] = [old, new].map(std::slice::from_ref);
    old[0].text == new[0].text || agree(&letters(old), &letters(new), straight, false)
}

/// Whether two passages differ only in where their lines end, and in spaces that part no words.
pub(crate) fn is_respaced(texts: [&Text<'_>; 2], ranges: [&Range<usize>; 2]) -> bool {
    let [old, new] = [0, 1].map(|side| &texts[side].tokens[ranges[side].clone()]);
    let is_recognised = (0..2).any(|side| texts[side].is_recognised(ranges[side]));
    let is_spaced_out = |tokens: &[Token<'_>]| {
        tokens.len() >= MIN_SPACED_LETTERS && tokens.iter().all(|it| it.text.chars().count() == 1)
    };
    let fold = if is_recognised { as_recognised } else { straight };
    let first = |tokens: &[Token<'_>]| tokens.first()?.text.chars().next().map(fold);
    first(old).is_some()
        && first(old) == first(new)
        && agree(
            &letters(old),
            &letters(new),
            fold,
            is_recognised || is_spaced_out(old) || is_spaced_out(new),
        )
}

/// What stands between a character and the one before it.
#[derive(Clone, Copy, PartialEq)]
enum Joint {
    None,
    Space,
    /// A line's end, which may be a space.
    Line,
    /// A hyphen at a line's end, which may be one, and may have a space after it.
    Hyphen,
}

fn letters(tokens: &[Token<'_>]) -> Vec<(Joint, char)> {
    let mut letters = Vec::new();
    for token in tokens {
        let mut joint = match token.gap {
            Gap::None => Joint::None,
            Gap::Line => Joint::Line,
            Gap::Space | Gap::Paragraph => Joint::Space,
        };
        for character in token.text.chars() {
            if character == BREAK {
                joint = Joint::Hyphen;
            } else {
                letters.push((std::mem::replace(&mut joint, Joint::None), character));
            }
        }
    }
    letters
}

fn agree(
    mut old: &[(Joint, char)],
    mut new: &[(Joint, char)],
    fold: fn(char) -> char,
    is_spacing_unsure: bool,
) -> bool {
    let mut last = ' ';
    loop {
        let (a, b) = match (old, new) {
            ([(Joint::Hyphen, _), ..], [(_, '-'), rest @ ..]) if last != '-' => {
                (new, last) = (rest, '-');
                continue;
            }
            ([(_, '-'), rest @ ..], [(Joint::Hyphen, _), ..]) if last != '-' => {
                (old, last) = (rest, '-');
                continue;
            }
            ([a, ..], [b, ..]) => (a, b),
            _ => return old.is_empty() && new.is_empty(),
        };
        let is_parted = |it: Joint| matches!(it, Joint::Space | Joint::Line);
        let are_both = |is: fn(char) -> bool| is(last) && is(a.1);
        let does_spacing_matter = are_both(char::is_numeric)
            || (are_both(|it| it.is_alphabetic() && !is_cjk(it))
                && !is_spacing_unsure
                && ![a.0, b.0].contains(&Joint::Line));
        if fold(a.1) != fold(b.1) || (does_spacing_matter && is_parted(a.0) != is_parted(b.0)) {
            return false;
        }
        (old, new, last) = (&old[1..], &new[1..], a.1);
    }
}
