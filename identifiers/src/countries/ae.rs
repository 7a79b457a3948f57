//! The United Arab Emirates.

use crate::Scheme;
use crate::shape::digits;
use crate::verdict::{BY_SHAPE, Verdict, issued};

pub(super) const SCHEMES: &[Scheme] = &[
    Scheme::shaped("ae.eid", "Emirates ID number", emirates_id)
        .printed_as(&["###-####-#######-#"])
        .like(&["784198ddddddddd"]),
    Scheme::shaped("ae.trn", "Tax Registration Number", trn)
        .vat(&["AE"])
        .like(&["100ddddddd00003"]),
];

/// Most numbers have the year of birth after 784 and end in a Luhn digit, but not all do.
fn emirates_id(n: &[u8]) -> Verdict {
    digits(n, 15)?;
    issued(n.starts_with(b"784"))?;
    BY_SHAPE
}

fn trn(n: &[u8]) -> Verdict {
    digits(n, 15)?;
    issued(n[0] == b'1')?;
    BY_SHAPE
}
