//! Every place where a document could be printing some words or a code.

use docschema_values::fold;
use docschema_values::number::is_space;
use memchr::memmem;

/// A value that stands more often than this is cited among its first places.
pub(super) const MAX_PLACES: usize = 2000;

/// A place in the text, in characters.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) struct Place {
    pub(super) start: usize,
    pub(super) end: usize,
    /// It touches something that it may be a part of.
    pub(super) is_doubtful: bool,
}

pub(super) struct Text {
    pub(super) characters: Vec<char>,
    /// Letters and digits only, in lower-case ASCII.
    folded: Vec<u8>,
    /// For each folded byte, its character.
    origins: Vec<u32>,
}

impl Text {
    pub(super) fn new(text: &str) -> Self {
        let characters: Vec<char> = text.chars().collect();
        let letters = (0..)
            .zip(&characters)
            .flat_map(|(at, &it)| fold::letters_of(it).map(move |byte| (byte, at)));
        let (folded, origins) = letters.unzip();
        Self { characters, folded, origins }
    }

    fn at(&self, at: usize) -> char {
        self.characters.get(at).copied().unwrap_or(' ')
    }

    fn before(&self, at: usize, by: usize) -> char {
        at.checked_sub(by).map_or(' ', |at| self.at(at))
    }

    /// The letters and digits just before a place, folded.
    pub(super) fn lead_in(&self, start: usize, len: usize) -> &[u8] {
        let end = self.origins.partition_point(|&origin| (origin as usize) < start);
        &self.folded[end.saturating_sub(len)..end]
    }

    /// The value in any case, and with any spaces, line breaks and marks inside it.
    pub(super) fn words(&self, value: &str) -> Vec<Place> {
        let wanted = fold::letters(value).into_bytes();
        let is_spaced_script = |it: char| it.is_alphabetic() && it < '\u{e00}';
        let place = |at: usize| {
            let (start, end) =
                (self.origins[at] as usize, self.origins[at + wanted.len() - 1] as usize + 1);
            let edges =
                [(self.before(start, 1), self.at(start)), (self.at(end), self.before(end, 1))];
            let joins_digits =
                edges.iter().any(|(outer, inner)| outer.is_ascii_digit() && inner.is_ascii_digit());
            let is_doubtful = edges
                .iter()
                .any(|(outer, inner)| is_spaced_script(*outer) && is_spaced_script(*inner));
            // A few characters turn up by chance inside words, or across them.
            let counts = |it: &&char| !(is_space(**it) && value.contains('/'));
            let len = self.characters[start..end].iter().filter(counts).count();
            let is_chance = wanted.len() < 5 && (is_doubtful || len > value.chars().count());
            // The value's own last mark, as in `S.r.l.`, belongs to the citation.
            let end = end
                + usize::from(
                    value.ends_with(|last: char| !last.is_alphanumeric() && last == self.at(end)),
                );
            (!joins_digits && !is_chance).then_some(Place {
                start,
                end: end.min(self.characters.len()),
                is_doubtful,
            })
        };
        let starts = memmem::find_iter(&self.folded, &wanted).filter(|_| !wanted.is_empty());
        starts.filter_map(place).take(MAX_PLACES).collect()
    }

    /// A reference number, whole and with its digits parted as they are: `1/125` is not `11/25`,
    /// and neither is `11`.
    pub(super) fn code(&self, value: &str) -> Vec<Place> {
        let wanted = digit_breaks(value.chars());
        let mut places = self.words(value);
        places.retain(|&Place { start, end, .. }| {
            let printed = digit_breaks(self.characters[start..end].iter().copied());
            let is_parted_alike = wanted.iter().zip(&printed).all(|pair| {
                !matches!(pair, (Break::Mark, Break::None) | (Break::None, Break::Mark))
            });
            let goes_on = (self.at(end) == '/' && self.at(end + 1).is_alphanumeric())
                || (self.before(start, 1) == '/' && self.before(start, 2).is_ascii_digit());
            is_parted_alike && !goes_on
        });
        places
    }
}

/// What stands between two digits.
#[derive(Clone, Copy)]
enum Break {
    None,
    Space,
    Mark,
}

/// The break before each digit; `Space`, which fits any other, where no digit came before.
fn digit_breaks(text: impl Iterator<Item = char>) -> Vec<Break> {
    let (mut breaks, mut since_digit) = (Vec::new(), None);
    for character in text {
        since_digit = match since_digit {
            _ if character.is_ascii_digit() => {
                breaks.push(since_digit.unwrap_or(Break::Space));
                Some(Break::None)
            }
            _ if character.is_alphanumeric() => None,
            Some(Break::None) if character.is_whitespace() => Some(Break::Space),
            Some(_) if !character.is_whitespace() => Some(Break::Mark),
            same => same,
        };
    }
    breaks
}
