//! The arithmetic that schemes share. Callers have already checked the character classes.

/// The worth of a character: 0 to 9 for digits, 10 to 35 for capitals.
#[inline]
pub(crate) fn worth(c: u8) -> u32 {
    u32::from(if c >= b'A' { c - b'A' + 10 } else { c.saturating_sub(b'0') })
}

/// At most 19 digits read as a number.
#[inline]
pub(crate) fn number(n: &[u8]) -> u64 {
    n.iter().fold(0, |sum, &c| sum * 10 + u64::from(worth(c)))
}

/// The sum of each character's worth times its weight, as far as the shorter of the two goes.
pub(crate) fn weighted(n: &[u8], weights: &[u32]) -> u32 {
    n.iter().zip(weights).map(|(&c, weight)| worth(c) * weight).sum()
}

/// The weighted sum in which the last character counts once, the one before it twice, and so on.
pub(crate) fn descending(n: &[u8]) -> u32 {
    n.iter().rev().zip(1..).map(|(&c, weight)| worth(c) * weight).sum()
}

/// The weighted sum in which `weights` start at the last character, and repeat.
pub(crate) fn from_right(n: &[u8], weights: &[u32]) -> u32 {
    n.iter().rev().zip(weights.iter().cycle()).map(|(&c, weight)| worth(c) * weight).sum()
}

/// What `sum` lacks to be a multiple of `modulus`.
pub(crate) fn complement(sum: u32, modulus: u32) -> u32 {
    (modulus - sum % modulus) % modulus
}

/// The last digit of the Luhn sum, in which every second digit from the right is doubled.
#[inline]
pub(crate) fn luhn_sum(n: &[u8]) -> u32 {
    let term = |(place, &c): (usize, &u8)| match worth(c) {
        digit if place % 2 == 0 => digit,
        digit => 2 * digit - 9 * u32::from(digit > 4),
    };
    n.iter().rev().enumerate().map(term).sum::<u32>() % 10
}

/// Whether `n` ends in its Luhn check digit.
#[inline]
pub(crate) fn luhn(n: &[u8]) -> bool {
    luhn_sum(n) == 0
}

/// Whether `n` ends in its GS1 check digit: every second digit from the right counts three times.
pub(crate) fn gs1(n: &[u8]) -> bool {
    from_right(n, &[1, 3]).is_multiple_of(10)
}

/// Whether `n` ends in its ISO 7064 MOD 11,10 check digit.
pub(crate) fn mod_11_10(n: &[u8]) -> bool {
    // A right check digit brings the last sum to 1, which doubles to 2.
    n.iter().fold(10, |product, &c| ((product + worth(c) + 9) % 10 + 1) * 2 % 11) == 2
}

/// `n` modulo 97, with each letter read as two digits (ISO 7064 MOD 97-10).
pub(crate) fn mod_97(n: &[u8]) -> u32 {
    n.iter().fold(0, |rest, &c| (rest * if c >= b'A' { 100 } else { 10 } + worth(c)) % 97)
}

/// Whether `n` ends in the Baltic check digit: weights 1 to 9 in a cycle, modulo 11, and a second
/// round starting from 3 if that leaves 10.
pub(crate) fn two_round_mod_11(n: &[u8]) -> bool {
    let Some((&check, body)) = n.split_last() else { return false };
    let round = |first: u32| {
        body.iter().zip(first - 1..).map(|(&c, i)| worth(c) * (i % 9 + 1)).sum::<u32>() % 11
    };
    worth(check) == if round(1) == 10 { round(3) % 10 } else { round(1) }
}

/// Whether `n` ends in its Verhoeff check digit.
pub(crate) fn verhoeff(n: &[u8]) -> bool {
    const PERMUTATION: [usize; 10] = [1, 5, 7, 6, 2, 8, 3, 0, 9, 4];
    // The symmetries of a pentagon: 0 to 4 are rotations, 5 to 9 reflections.
    let compose = |a: usize, b: usize| {
        let turn = if a < 5 { a + b } else { a + 10 - b } % 5;
        if (a < 5) == (b < 5) { turn } else { turn + 5 }
    };
    let permuted = |(place, &c): (usize, &u8)| {
        (0..place % 8).fold(worth(c) as usize % 10, |digit, _| PERMUTATION[digit])
    };
    n.iter().rev().enumerate().map(permuted).fold(0, compose) == 0
}

/// The check letter of the Italian tax code, which Cyprus uses too.
#[inline]
pub(crate) fn mod_26_letter(n: &[u8]) -> u8 {
    // What A to Z, or 0 to 9, count for in the first, third, fifth... place.
    const ODD_PLACE: [u8; 26] = [
        1, 0, 5, 7, 9, 13, 15, 17, 19, 21, 2, 4, 18, 20, 11, 3, 6, 8, 12, 14, 16, 10, 22, 25, 24,
        23,
    ];

    let rank = |c: u8| if c.is_ascii_digit() { c - b'0' } else { c - b'A' };
    let term = |(place, &c): (usize, &u8)| {
        if place % 2 == 0 { ODD_PLACE[usize::from(rank(c))] } else { rank(c) }
    };
    b'A' + (n.iter().enumerate().map(term).map(u32::from).sum::<u32>() % 26) as u8
}
