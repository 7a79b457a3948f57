//! Mexico.

use crate::checksum::{from_right, luhn, worth};
use crate::holder::pairs;
use crate::shape::{digits, listed, run_of, shape};
use crate::verdict::{BY_SHAPE, Verdict, checked, issued};
use crate::{Encoded, EncodedDate, Holder, Invalid, Scheme, Sex};

pub(super) const SCHEMES: &[Scheme] = &[
    Scheme::checked("mx.clabe", "CLABE", clabe)
        .printed_as(&["### ### ########### #"])
        .like(&["002180dddddddddddd", "012180dddddddddddd"]),
    Scheme::checked("mx.curp", "CURP", curp).personal(read_holder, write_holder),
    Scheme::checked("mx.nss", "Número de Seguridad Social", nss).like(&["ndddddddddd"]),
    Scheme::checked("mx.rfc", "RFC", rfc)
        .vat(&["MX"])
        .lettered(&[12, 13])
        .keeping("Ñ")
        .like(&["aaa1d0n1daad", "aAaa8d0n1daad"]),
];

/// The states, and NE for those born abroad.
const BIRTHPLACES: &str = "AS BC BS CC CH CL CM CS DF DG GR GT HG JC MC MN MS NE NL NT OC PL QR \
                           QT SL SP SR TC TL TS VZ YN ZS";

fn clabe(n: &[u8]) -> Verdict {
    digits(n, 18)?;
    checked(from_right(n, &[1, 7, 3]).is_multiple_of(10))
}

fn curp(n: &[u8]) -> Verdict {
    shape(n, "aaaaddddddaaaaaaxd")?;
    birth(n)?;
    issued(b"HMX".contains(&n[10]) && listed(&n[11..13], BIRTHPLACES))?;
    // Ñ has a place in the alphabet, though X is written for it.
    let terms = n.iter().rev().zip(1..).map(|(&c, at)| (worth(c) + u32::from(c > b'N')) * at);
    checked(terms.sum::<u32>().is_multiple_of(10))
}

/// The last character but one is a digit for births before 2000, and a letter since.
fn birth(n: &[u8]) -> Result<EncodedDate, Invalid> {
    let [year, month, day] = pairs(&n[4..]);
    EncodedDate::new(Some(if n[16].is_ascii_digit() { 19 } else { 20 }), year, month, day)
}

fn read_holder(n: &[u8]) -> Encoded {
    let sex = match n[10] {
        b'H' => Some(Sex::Male),
        b'M' => Some(Sex::Female),
        _ => None,
    };
    Encoded::person(birth(n).ok(), sex)
}

fn write_holder(holder: &Holder) -> Option<String> {
    let century = match holder.born().0 {
        19 => '0',
        20 => 'A',
        _ => return None,
    };
    Some(format!("aAaa{}{}DFRNL{century}d", holder.yymmdd(), holder.sex.pick('H', 'M')))
}

fn nss(n: &[u8]) -> Verdict {
    digits(n, 11)?;
    checked(luhn(n))
}

/// Three letters for a company or four for a person, a date, and three characters. Some numbers
/// in use fail the check, among them XAXX010101000 for the general public.
fn rfc(n: &[u8]) -> Verdict {
    const ALPHABET: &str = "0123456789ABCDEFGHIJKLMN&OPQRSTUVWXYZ Ñ";
    let text = str::from_utf8(n).map_err(|_| Invalid::Characters)?;
    let ascii = text.replace('Ñ', "&");
    let (name, rest) = ascii.as_bytes().split_at(ascii.len().saturating_sub(9));
    run_of(name, 3..=4, |&c| c.is_ascii_uppercase() || c == b'&')?;
    shape(rest, "ddddddxxx")?;
    let [year, month, day] = pairs(rest);
    EncodedDate::new(None, year, month, day)?;
    if !matches!(rest[8], b'0'..=b'9' | b'A') {
        return Err(Invalid::Characters);
    }
    let rank = |c| ALPHABET.chars().take_while(|&it| it != c).count();
    let padded = text.chars().rev().chain([' ']);
    let sum: usize = padded.zip(1..=13).map(|(c, weight)| rank(c) * weight).sum();
    checked(sum.is_multiple_of(11)).or(BY_SHAPE)
}
