//! India.

use crate::Scheme;
use crate::checksum::{number, verhoeff, worth};
use crate::shape::{digits, nonzero, shape};
use crate::verdict::{BY_SHAPE, Verdict, checked, issued};

pub(super) const SCHEMES: &[Scheme] = &[
    Scheme::checked("in.aadhaar", "Aadhaar number", aadhaar)
        .printed_as(&["#### #### ####"])
        .like(&["nddddddddddd"]),
    Scheme::shaped("in.cin", "Corporate Identity Number", cin)
        .like(&["UnddddMH201dPTCdddddd", "LnddddKA199dPLCdddddd"]),
    Scheme::checked("in.gstin", "GSTIN", gstin)
        .vat(&["IN"])
        .like(&["27AAaCadddda1Zx", "29AAaFadddda1Zx"]),
    Scheme::shaped("in.ifsc", "Indian Financial System Code", ifsc).like(&["aaaa000dddn"]),
    Scheme::shaped("in.pan", "Permanent Account Number", pan).like(&["AaaPadddda", "AAaCadddda"]),
    Scheme::shaped("in.tan", "Tax Deduction and Collection Account Number", tan)
        .like(&["MUMaddddna", "DELaddddna"]),
];

fn aadhaar(n: &[u8]) -> Verdict {
    digits(n, 12)?;
    issued(n[0] >= b'2' && !n.iter().eq(n.iter().rev()))?;
    checked(verhoeff(n))
}

/// Listed or unlisted, industry, state, year of founding, kind of company, serial number.
fn cin(n: &[u8]) -> Verdict {
    shape(n, "adddddaaddddaaadddddd")?;
    issued(matches!(n[0], b'L' | b'U') && matches!(number(&n[8..12]), 1800..2100))?;
    BY_SHAPE
}

/// A state, then the holder's PAN, or the TAN of an office that only deducts tax.
fn gstin(n: &[u8]) -> Verdict {
    shape(n, "ddxxxxxxxxxxxxx")?;
    issued(matches!(number(&n[..2]), 1..=38 | 96 | 97 | 99))?;
    // Embassies and suppliers abroad have a year and a country there, and no published check.
    if shape(&n[2..], "ddaaadddddaax").is_ok() {
        return BY_SHAPE;
    }
    pan(&n[2..12]).or_else(|fault| tan(&n[2..12]).or(Err(fault)))?;
    issued(n[12] != b'0' && n[13].is_ascii_uppercase())?;
    // Luhn's rule, in base 36.
    let products = n.iter().zip([1, 2].iter().cycle()).map(|(&c, weight)| worth(c) * weight);
    checked(products.map(|it| it / 36 + it % 36).sum::<u32>().is_multiple_of(36))
}

fn ifsc(n: &[u8]) -> Verdict {
    shape(n, "aaaa0xxxxxx")?;
    BY_SHAPE
}

/// The fourth letter is the kind of holder. The last is a check whose rule is not published.
fn pan(n: &[u8]) -> Verdict {
    shape(n, "aaaaadddda")?;
    issued(b"ABCEFGHJKLPT".contains(&n[3]) && nonzero(&n[5..9]))?;
    BY_SHAPE
}

fn tan(n: &[u8]) -> Verdict {
    shape(n, "aaaaddddda")?;
    BY_SHAPE
}
