//! Saudi Arabia.

use crate::Scheme;
use crate::checksum::luhn;
use crate::shape::{digits, shape};
use crate::verdict::{BY_SHAPE, Verdict, checked, issued};

pub(super) const SCHEMES: &[Scheme] = &[
    Scheme::shaped("sa.cr", "Commercial registration number", |n| {
        shape(n, "nddddddddd").and(BY_SHAPE)
    })
    .like(&["1010dddddd", "4030dddddd", "70dddddddd"]),
    Scheme::checked("sa.nid", "National ID or iqama number", national_id)
        .like(&["1ddddddddd", "2ddddddddd"]),
    Scheme::shaped("sa.vat", "VAT registration number", vat)
        .vat(&["SA"])
        .like(&["3ddddddddd00003"]),
];

/// A citizen's starts with 1, a resident's with 2.
fn national_id(n: &[u8]) -> Verdict {
    digits(n, 10)?;
    issued(matches!(n[0], b'1' | b'2'))?;
    checked(luhn(n))
}

/// The first 3 stands for the kingdom among the Gulf states, the last for VAT among its taxes.
fn vat(n: &[u8]) -> Verdict {
    digits(n, 15)?;
    issued(n[0] == b'3' && n[14] == b'3')?;
    BY_SHAPE
}
