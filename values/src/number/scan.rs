//! The numbers in running text.

use std::ops::Range;

use rust_decimal::Decimal;

use super::{Figure, Number, Unit, affixes, is_minus, is_space, is_whole, no_cents_len, scale};
use crate::fold::is_cjk;

/// Spaces part at most this many groups of one number.
const MAX_GROUPS: usize = 6;
/// The most characters of sign and unit on one side.
const MAX_AFFIX: usize = 10;

/// As [`super::scan()`], in a text whose digits and marks are ASCII.
pub(super) fn numbers(text: &str) -> Vec<Number> {
    let words = digit_words(text);
    let gap = |at: usize| words.get(at + 1).map(|next| &text[words[at].end..next.start]);
    let may_group = |at: usize| {
        gap(at).is_some_and(|gap| gap.chars().count() == 1 && gap.starts_with(is_space))
    };
    // A space that cannot break parts thousands and nothing else.
    let must_group = |at: usize| {
        matches!(gap(at), Some("\u{a0}" | "\u{202f}"))
            && !text[words[at].clone()].contains(['.', ','])
            && text[words[at + 1].clone()].bytes().take_while(u8::is_ascii_digit).count() == 3
    };
    let (mut numbers, mut taken) = (Vec::new(), 0);
    for first in (0..words.len()).filter(|&at| at == 0 || !must_group(at - 1)) {
        let more = (first..first + MAX_GROUPS - 1).take_while(|&at| may_group(at)).count();
        let start = words[first].start;
        if start < taken {
            continue;
        }
        if let Some((end, figure)) = scientific(text, &words[first]) {
            taken = end;
            numbers.push(Number { is_scaled: true, ..with_affixes(text, start..end, figure) });
            continue;
        }
        // A lone scale word is left to the caller, for whom the figure alone may count too.
        let has_scale = scale::scale_word(&text[words[first].end..]).is_some();
        let scaled = has_scale.then(|| scale::read(&text[start..])).flatten();
        if let Some(sum) = scaled.filter(|it| it.terms > 1) {
            taken = start + sum.len;
            numbers
                .push(Number { is_scaled: true, ..with_affixes(text, start..taken, sum.figure) });
            continue;
        }
        for last in (first..=first + more).rev().filter(|&at| !must_group(at)) {
            numbers.extend(number_at(text, start..words[last].end));
        }
        let before_mark = text[..start].strip_suffix(['.', ',']);
        if before_mark.is_some_and(|it| !it.ends_with(char::is_alphanumeric)) {
            numbers.extend(number_at(text, start - 1..words[first].end));
        }
    }
    numbers
}

/// Where `1.0005E+03` ends, as a spreadsheet writes it, and what it is.
fn scientific(text: &str, mantissa: &Range<usize>) -> Option<(usize, Figure)> {
    let exponent = text[mantissa.end..].strip_prefix(['E', 'e'])?.strip_prefix(['+', '-'])?;
    let digits = exponent.bytes().take_while(u8::is_ascii_digit).count();
    let is_alone = !text[..mantissa.start].ends_with(is_letter)
        && matches!(text[mantissa.clone()].as_bytes(), [_] | [_, b'.' | b',', ..]);
    let end = mantissa.end + 2 + digits;
    let written = text[mantissa.start..end].replace(',', ".");
    let value = Decimal::from_scientific(&written).ok().filter(|_| is_alone && digits == 2)?;
    Some((end, Figure::Sure(value.normalize().to_string())))
}

/// Runs of digits, with the marks that have a digit on either side.
fn digit_words(text: &str) -> Vec<Range<usize>> {
    let mut words: Vec<Range<usize>> = Vec::new();
    for (at, _) in text.bytes().enumerate().filter(|(_, byte)| byte.is_ascii_digit()) {
        match words.last_mut() {
            Some(word)
                if matches!(&text[word.end..at], "" | "." | "," | "'" | "’" | "`" | "/" | ":") =>
            {
                word.end = at + 1
            }
            // France prints `17€10`.
            Some(word)
                if &text[word.end..at] == "€"
                    && text[at..].bytes().take_while(u8::is_ascii_digit).count() == 2 =>
            {
                word.end = at + 1
            }
            _ => words.push(at..at + 1),
        }
    }
    words
}

fn number_at(text: &str, span: Range<usize>) -> Option<Number> {
    let digits = &text[span.clone()];
    let is_whole = is_whole(digits, &text[span.end..]);
    // In `12.50,-` the dash says nothing.
    let figure = Figure::read(&digits.replace('€', ","), is_whole)
        .or_else(|| Figure::read(digits, false).filter(|_| is_whole))?;
    let number = with_affixes(text, span, figure);
    Some(if digits.contains('€') {
        Number { unit: Unit::Currency("EUR"), ..number }
    } else {
        number
    })
}

/// A letter of a script that parts its words by spaces.
fn is_letter(character: char) -> bool {
    character.is_alphabetic() && !is_cjk(character)
}

fn with_affixes(text: &str, span: Range<usize>, figure: Figure) -> Number {
    let no_cents = no_cents_len(&text[span.end..]);
    let (before, after) = (&text[..span.start], &text[span.end + no_cents..]);
    let prefixes = prefixes(before);
    let with_suffix = |suffix: &str| {
        prefixes.iter().find_map(|prefix| {
            let whole = span.start - prefix.len()..span.end + no_cents + suffix.len();
            Some((whole, affixes::read(prefix, suffix)?))
        })
    };
    let (whole, (is_negative, unit)) = suffixes(after)
        .into_iter()
        .find_map(with_suffix)
        .unwrap_or((span.clone(), (false, Unit::Unnamed)));
    let is_digit = |it: char| it.is_ascii_digit();
    let is_doubtful = before.ends_with(is_letter)
        || before
            .strip_suffix(|it| it == '-' || is_space(it))
            .is_some_and(|it| it.ends_with(is_digit))
        || after.strip_prefix('-').is_some_and(|it| it.starts_with(is_digit));
    Number { span, whole, figure, is_negative, unit, is_doubtful, is_scaled: false }
}

/// The lengths in bytes at which an affix may end, going outwards from the figure. It holds no
/// digit and no wide gap, and cuts no word. A minus touches what it belongs to and nothing else,
/// or it is a dash.
fn affix_lens(outwards: impl Iterator<Item = char>) -> Vec<usize> {
    let (mut lens, mut len, mut inner) = (vec![0], 0, '0');
    let is_wordy = |it: char| it.is_alphanumeric() && !is_cjk(it);
    let mut characters = outwards.take(MAX_AFFIX + 1).peekable();
    while let Some(character) = characters.next() {
        let outer = characters.peek().copied().unwrap_or(' ');
        let is_dash =
            is_minus(character) && (is_space(inner) || is_wordy(outer) && !inner.is_ascii_digit());
        if character.is_ascii_digit()
            || character.is_control()
            || is_dash
            || (is_space(character) && is_space(inner))
        {
            break;
        }
        len += character.len_utf8();
        let is_cut = (is_letter(character) && is_letter(outer))
            || (is_minus(character) && (is_wordy(outer) || is_minus(outer)));
        lens.extend((!is_cut && !is_space(character)).then_some(len));
        inner = character;
    }
    lens.reverse();
    lens
}

/// What may belong to the number that follows, the longest first. The `%` of `20% 100` does not,
/// nor does the `円` of `20円 100`.
fn prefixes(before: &str) -> Vec<&str> {
    let split = |len: usize| before.split_at(before.len() - len);
    let is_own = |(rest, prefix): &(&str, &str)| {
        !prefix.contains(['%', '円'])
            || (*prefix == "%" && !rest.trim_end_matches(is_space).ends_with(char::is_numeric))
    };
    affix_lens(before.chars().rev()).into_iter().map(split).filter(is_own).map(|it| it.1).collect()
}

fn suffixes(after: &str) -> Vec<&str> {
    affix_lens(after.chars()).into_iter().map(|len| &after[..len]).collect()
}
