//! Separators, lengths and character classes.
//!
//! In a pattern `d` is a digit, `n` a digit from 1 to 9, `a` a letter and `x` a letter or a digit.
//! Anything else stands for itself.

use std::borrow::Cow;
use std::ops::RangeInclusive;

use crate::Invalid;

/// Longer input, in bytes, is refused unread. A machine-readable zone with a space after every
/// character still fits.
pub(crate) const LONGEST: usize = 512;

/// Whether `c` only groups characters for the eye.
pub(crate) fn is_separator(c: char) -> bool {
    let sets_direction = matches!(c, '\u{61c}' | '\u{200e}' | '\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}');
    c.is_whitespace()
        || is_dash(c)
        || sets_direction
        || matches!(c, '.' | '/' | '\u{ad}' | '\u{200b}' | '\u{feff}')
}

fn is_dash(c: char) -> bool {
    matches!(c, '-' | '\u{2010}'..='\u{2015}' | '\u{2212}' | '－' | 'ー' | 'ｰ')
}

/// The ASCII for a full-width form, or for an Arabic, Persian or Devanagari digit. Any other
/// character comes back unchanged.
#[inline]
pub fn ascii_twin(c: char) -> char {
    let from = |first: char, ascii: u8| char::from(ascii + (c as u32 - first as u32) as u8);
    match c {
        '\u{660}'..='\u{669}' => from('\u{660}', b'0'),
        '\u{6f0}'..='\u{6f9}' => from('\u{6f0}', b'0'),
        '\u{966}'..='\u{96f}' => from('\u{966}', b'0'),
        '！'..='～' => from('！', b'!'),
        _ => c,
    }
}

/// `c` as a capital, and in ASCII if it is a dash or has a twin there.
pub(crate) fn plain(c: char) -> char {
    match c {
        'ñ' => 'Ñ',
        _ if is_dash(c) => '-',
        _ => ascii_twin(c).to_ascii_uppercase(),
    }
}

/// `value` in capitals, without separators or foreign letters other than those in `keep`.
pub(crate) fn strip<'a>(value: &'a str, keep: &str) -> Result<Cow<'a, str>, Invalid> {
    if value.len() > LONGEST {
        return Err(Invalid::Length);
    }
    // No early exit, so that the compiler can take many bytes at a time.
    if value.bytes().fold(true, |all, b| all & (b.is_ascii_digit() | b.is_ascii_uppercase())) {
        return Ok(Cow::Borrowed(value));
    }
    let kept = value.chars().map(plain).filter(|&c| !is_separator(c) || keep.contains(c));
    let stripped: String = kept.collect();
    if stripped.chars().all(|c| c.is_ascii() || keep.contains(c)) {
        Ok(Cow::Owned(stripped))
    } else {
        Err(Invalid::Characters)
    }
}

/// Whether each dash has one of `places` as the number of letters and digits after it.
pub(crate) fn has_dashes_only_at(value: &str, places: &[usize]) -> bool {
    let after =
        |at: usize| value[at..].chars().map(plain).filter(char::is_ascii_alphanumeric).count();
    value.match_indices(is_dash).all(|(at, _)| places.contains(&after(at)))
}

/// Demands that `n` follows `pattern`.
#[inline]
pub(crate) fn shape(n: &[u8], pattern: &str) -> Result<(), Invalid> {
    if n.len() != pattern.len() {
        return Err(Invalid::Length);
    }
    let fits = n.iter().zip(pattern.bytes()).all(|(&c, class)| match class {
        b'd' => c.is_ascii_digit(),
        b'n' => matches!(c, b'1'..=b'9'),
        b'a' => c.is_ascii_uppercase(),
        b'x' => c.is_ascii_digit() | c.is_ascii_uppercase(),
        literal => c == literal,
    });
    if fits { Ok(()) } else { Err(Invalid::Characters) }
}

/// Demands that `n` follows one of `patterns`.
pub(crate) fn any_shape(n: &[u8], patterns: &[&str]) -> Result<(), Invalid> {
    if patterns.iter().any(|pattern| shape(n, pattern).is_ok()) {
        Ok(())
    } else if patterns.iter().any(|pattern| pattern.len() == n.len()) {
        Err(Invalid::Characters)
    } else {
        Err(Invalid::Length)
    }
}

/// Demands exactly `count` digits.
#[inline]
pub(crate) fn digits(n: &[u8], count: usize) -> Result<(), Invalid> {
    digits_in(n, count..=count)
}

/// Demands digits only, as many as `count` allows.
#[inline]
pub(crate) fn digits_in(n: &[u8], count: RangeInclusive<usize>) -> Result<(), Invalid> {
    run_of(n, count, u8::is_ascii_digit)
}

/// Demands characters of one class only, as many as `count` allows.
#[inline]
pub(crate) fn run_of(
    n: &[u8],
    count: RangeInclusive<usize>,
    class: impl Fn(&u8) -> bool,
) -> Result<(), Invalid> {
    if !count.contains(&n.len()) {
        return Err(Invalid::Length);
    }
    if n.iter().all(class) { Ok(()) } else { Err(Invalid::Characters) }
}

/// Splits `n` after its leading letters.
pub(crate) fn split_letters(n: &[u8]) -> (&[u8], &[u8]) {
    n.split_at(n.iter().take_while(|c| c.is_ascii_uppercase()).count())
}

/// Whether `part` is one of the space-separated `codes`.
pub(crate) fn listed(part: &[u8], codes: &str) -> bool {
    codes.split_ascii_whitespace().any(|code| code.as_bytes() == part)
}

/// Whether `n` has a digit other than zero.
pub(crate) fn nonzero(n: &[u8]) -> bool {
    n.iter().any(|c| matches!(c, b'1'..=b'9'))
}

/// Whether `n` is the run of zeros that fills a form when the number is unknown. A few zeros
/// among letters are not: AA000AA is a real plate.
pub(crate) fn is_placeholder(n: &[u8]) -> bool {
    !nonzero(n) && {
        let zeros = n.iter().filter(|&&c| c == b'0').count();
        zeros == n.len() || zeros >= 5
    }
}

/// `n` with zeros in front up to `width`, if it has one of the `short` lengths that are in use.
pub(crate) fn pad(n: &str, short: RangeInclusive<usize>, width: usize) -> Option<String> {
    short.contains(&n.len()).then(|| format!("{n:0>width$}"))
}

/// `compact` spread over the `#` signs of `layout`, if it has as many characters.
pub(crate) fn lay_out(compact: &str, layout: &str) -> Option<String> {
    let mut rest = compact.chars();
    let printed: Option<String> =
        layout.chars().map(|c| if c == '#' { rest.next() } else { Some(c) }).collect();
    printed.filter(|_| rest.next().is_none())
}

const FOREIGN_TWINS: &str = "АВЕКМНОРСТУХІЈЅΑΒΕΖΗΙΚΜΝΟΡΤΥΧ";
const LATIN_TWINS: &str = "ABEKMHOPCTYXIJSABEZHIKMNOPTYX";

/// `text` in capitals, with each Cyrillic or Greek letter that looks like a Latin one replaced.
pub(crate) fn latin_twins(text: &str) -> String {
    let twin = |c| FOREIGN_TWINS.chars().zip(LATIN_TWINS.chars()).find(|&(from, _)| from == c);
    text.chars().flat_map(char::to_uppercase).map(|c| twin(c).map_or(c, |(_, to)| to)).collect()
}
