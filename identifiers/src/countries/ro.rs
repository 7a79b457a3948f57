//! Romania.

use crate::checksum::{number, weighted, worth};
use crate::holder::pairs;
use crate::shape::{digits, digits_in, nonzero, shape};
use crate::verdict::{BY_SHAPE, Verdict, checked, issued};
use crate::{Encoded, EncodedDate, Holder, Invalid, Scheme, Sex};

pub(super) const SCHEMES: &[Scheme] = &[
    Scheme::checked("ro.cf", "Cod de TVA", |n| if n.len() == 13 { cnp(n) } else { cui(n) })
        .vat(&["RO"])
        .keeping_prefix()
        .like(&["ROnddddddd", "ROndddddd"]),
    Scheme::checked("ro.cnp", "CNP", cnp).personal(read_holder, write_holder),
    Scheme::checked("ro.cui", "CUI", cui).after(&["RO"]).like(&["nddddddd", "ndddddd"]),
    Scheme::checked("ro.onrc", "Număr de ordine în registrul comerțului", onrc)
        .keeping("/")
        .rewriting(short_entry)
        .like(&["J40/nddd/201d", "J201d00dddd40d"]),
];

fn cui(n: &[u8]) -> Verdict {
    digits_in(n, 2..=10)?;
    issued(n[0] != b'0')?;
    let sum = weighted(n, &[7, 5, 3, 2, 1, 7, 5, 3, 2][10 - n.len()..]);
    checked(sum * 10 % 11 % 10 == worth(n[n.len() - 1]))
}

fn cnp(n: &[u8]) -> Verdict {
    shape(n, "ndddddddddddd")?;
    birth(n)?;
    issued(matches!(number(&n[7..9]), 1..=48 | 51 | 52 | 70 | 80..=83))?;
    let rest = weighted(n, &[2, 7, 9, 1, 4, 6, 3, 5, 8, 2, 7, 9]) % 11;
    checked(if rest == 10 { 1 } else { rest } == worth(n[12]))
}

/// The first digits of foreigners, 7 to 9, do not give the century.
fn birth(n: &[u8]) -> Result<EncodedDate, Invalid> {
    let [year, month, day] = pairs(&n[1..]);
    let century = [19, 18, 20].get(usize::from(n[0] - b'1') / 2).copied();
    EncodedDate::new(century, year, month, day)
}

fn read_holder(n: &[u8]) -> Encoded {
    Encoded::person(birth(n).ok(), (n[0] != b'9').then(|| Sex::odd_is_male(n[0])))
}

fn write_holder(holder: &Holder) -> Option<String> {
    let pair = [19, 18, 20].iter().position(|&century| century == holder.born().0)?;
    Some(format!("{}{}ddddnd", 2 * pair + holder.sex.pick(1, 2), holder.yymmdd()))
}

/// Certificates give the whole date of entry, and may leave out the county's leading zero.
fn short_entry(n: &str) -> Option<String> {
    let (kind, rest) = n.split_at_checked(1)?;
    let [county, serial, date] = rest.split('/').collect::<Vec<_>>()[..] else {
        // With spaces for its slashes, the number has lost them here. Its county has two digits.
        let (county, rest) = rest.split_at_checked(2).filter(|_| (7..=12).contains(&rest.len()))?;
        let (serial, year) = rest.split_at_checked(rest.len() - 4)?;
        return Some(format!("{kind}{county}/{serial}/{year}"));
    };
    let year = if digits(date.as_bytes(), 8).is_ok() { &date[4..] } else { date };
    Some(format!("{kind}{county:0>2}/{serial}/{year}"))
}

/// J40/1234/2005, or since 2024 the letter, year, serial number, county and a check digit.
fn onrc(n: &[u8]) -> Verdict {
    let is_county = |code| matches!(number(code), 1..=40 | 51 | 52);
    let (&kind, rest) = n.split_first().ok_or(Invalid::Length)?;
    issued(b"CFJ".contains(&kind))?;
    let [county, serial, year] = rest.split(|&c| c == b'/').collect::<Vec<_>>()[..] else {
        digits(rest, 13)?;
        let county = &rest[10..12];
        issued(matches!(number(&rest[..4]), 1990..2100) && (is_county(county) || county == b"00"))?;
        return checked((u32::from(kind) + weighted(rest, &[1; 12])) % 10 == worth(rest[12]));
    };
    digits(county, 2)?;
    digits_in(serial, 1..=6)?;
    digits(year, 4)?;
    issued(is_county(county) && nonzero(serial) && matches!(number(year), 1990..=2024))?;
    BY_SHAPE
}
