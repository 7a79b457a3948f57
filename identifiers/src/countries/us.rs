//! The United States.

use crate::Scheme;
use crate::checksum::{luhn, number, weighted};
use crate::shape::{digits, listed, nonzero};
use crate::verdict::{BY_SHAPE, Verdict, checked, issued};

/// With no check digit, the place of the dashes is all that tells an EIN from an SSN.
pub(super) const SCHEMES: &[Scheme] = &[
    Scheme::shaped("us.ein", "Employer Identification Number", ein)
        .dashed_at(&[7])
        .printed_as(&["##-#######"])
        .like(&["ddddddddd"]),
    Scheme::shaped("us.itin", "Individual Taxpayer Identification Number", itin)
        .dashed_at(&[4, 6])
        .printed_as(&["###-##-####"])
        .like(&["9dddddddd"]),
    Scheme::checked("us.npi", "National Provider Identifier", npi).like(&["1ddddddddd"]),
    Scheme::checked("us.rtn", "Routing transit number", rtn).like(&["0nddddddd"]),
    Scheme::shaped("us.ssn", "Social Security number", ssn)
        .dashed_at(&[4, 6])
        .printed_as(&["###-##-####"])
        .like(&["ddddddddd"]),
];

fn ein(n: &[u8]) -> Verdict {
    digits(n, 9)?;
    issued(!listed(&n[..2], "00 07 08 09 17 18 19 28 29 49 69 70 78 79 89 96 97"))?;
    BY_SHAPE
}

fn itin(n: &[u8]) -> Verdict {
    digits(n, 9)?;
    issued(n[0] == b'9' && matches!(number(&n[3..5]), 50..=65 | 70..=88 | 90..=92 | 94..=99))?;
    BY_SHAPE
}

/// The check digit is that of the number as a health card has it, after 80840.
fn npi(n: &[u8]) -> Verdict {
    digits(n, 10)?;
    issued(matches!(n[0], b'1' | b'2'))?;
    checked(luhn(&[b"80840", n].concat()))
}

fn rtn(n: &[u8]) -> Verdict {
    digits(n, 9)?;
    checked(weighted(n, &[3, 7, 1, 3, 7, 1, 3, 7, 1]).is_multiple_of(10))
}

fn ssn(n: &[u8]) -> Verdict {
    digits(n, 9)?;
    issued(!matches!(number(&n[..3]), 0 | 666 | 900..) && nonzero(&n[3..5]) && nonzero(&n[5..]))?;
    // Voided after they appeared in advertising.
    issued(!listed(n, "078051120 219099999 457555462"))?;
    BY_SHAPE
}
