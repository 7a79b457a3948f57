//! New Zealand.

use crate::Scheme;
use crate::checksum::{complement, gs1, number, weighted, worth};
use crate::shape::{digits, nonzero, pad};
use crate::verdict::{BY_SHAPE, Verdict, checked, issued};

pub(super) const SCHEMES: &[Scheme] = &[
    Scheme::checked("nz.account", "Bank account number", account)
        .rewriting(|n| matches!(n.len(), 14 | 15).then(|| format!("{}{:0>3}", &n[..13], &n[13..])))
        .printed_as(&["##-####-#######-###"])
        .like(&["010ndd0dddddd00d", "1230dd0dddddd00d"]),
    Scheme::checked("nz.ird", "IRD / GST number", ird)
        .vat(&["NZ"])
        .rewriting(|n| pad(n, 8..=8, 9))
        .printed_as(&["###-###-###"])
        .like(&["0nddddddd", "12ddddddd"]),
    Scheme::checked("nz.nzbn", "New Zealand Business Number", nzbn).like(&["94290dddddddd"]),
];

/// Bank, branch, account and suffix. Banks with a rule of their own, and new ones, go by shape.
fn account(n: &[u8]) -> Verdict {
    digits(n, 16)?;
    issued(nonzero(&n[..2]) && nonzero(&n[6..13]))?;
    if !matches!(number(&n[..2]), 1..=3 | 6 | 11..=24 | 27 | 30 | 35 | 38) {
        return BY_SHAPE;
    }
    let branch = if number(&n[6..13]) < 990_000 { weighted(&n[2..], &[6, 3, 7, 9]) } else { 0 };
    checked((branch + weighted(&n[7..], &[10, 5, 8, 4, 2, 1])).is_multiple_of(11))
}

fn ird(n: &[u8]) -> Verdict {
    digits(n, 9)?;
    issued(matches!(number(n), 10_000_000..200_000_000))?;
    let digit = match complement(weighted(n, &[3, 2, 7, 6, 5, 4, 3, 2]), 11) {
        10 => complement(weighted(n, &[7, 4, 3, 2, 5, 2, 7, 6]), 11),
        digit => digit,
    };
    checked(digit == worth(n[8]))
}

/// A Global Location Number from New Zealand's range.
fn nzbn(n: &[u8]) -> Verdict {
    digits(n, 13)?;
    issued(n.starts_with(b"94"))?;
    checked(gs1(n))
}
