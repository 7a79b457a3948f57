//! Australia.

use crate::Scheme;
use crate::checksum::{descending, weighted, worth};
use crate::shape::{any_shape, digits, digits_in};
use crate::verdict::{BY_SHAPE, Verdict, checked};

pub(super) const SCHEMES: &[Scheme] = &[
    Scheme::checked("au.abn", "Australian Business Number", abn)
        .vat(&["AU"])
        .printed_as(&["## ### ### ###", "## ### ### ### ###"])
        .like(&["ndddddddddd"]),
    Scheme::checked("au.acn", "Australian Company Number", acn)
        .printed_as(&["### ### ###"])
        .like(&["0dddddddd", "6dddddddd"]),
    Scheme::shaped("au.bsb", "Bank State Branch number", |n| digits(n, 6).and(BY_SHAPE))
        .printed_as(&["###-###"])
        .like(&["0ndddd"]),
    Scheme::checked("au.tfn", "Tax file number", tfn)
        .printed_as(&["### ### ###", "## ### ###"])
        .like(&["ndddddddd"]),
];

/// Three more digits name a branch. The first digit counts for one less than it is.
fn abn(n: &[u8]) -> Verdict {
    any_shape(n, &["ndddddddddd", "nddddddddddddd"])?;
    checked((weighted(n, &[10, 1, 3, 5, 7, 9, 11, 13, 15, 17, 19]) - 10).is_multiple_of(89))
}

fn acn(n: &[u8]) -> Verdict {
    digits(n, 9)?;
    checked((descending(&n[..8]) + worth(n[8])).is_multiple_of(10))
}

/// Accounts differ on the weights for the old numbers of eight digits.
fn tfn(n: &[u8]) -> Verdict {
    digits_in(n, 8..=9)?;
    if n.len() == 8 {
        return BY_SHAPE;
    }
    checked(weighted(n, &[1, 4, 3, 7, 5, 8, 6, 9, 10]).is_multiple_of(11))
}
