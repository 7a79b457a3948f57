//! Canada.

use crate::Scheme;
use crate::checksum::luhn;
use crate::shape::{any_shape, digits, nonzero};
use crate::verdict::{Verdict, checked, issued};

pub(super) const SCHEMES: &[Scheme] =
    &[
        Scheme::checked("ca.bn", "Business Number", business_number)
            .vat(&["CA"])
            .printed_as(&["##### ####", "##### #### ######"])
            .like(&["8ddddddddRT0001", "1ddddddddRT0001"]),
        Scheme::checked("ca.sin", "Social Insurance Number", sin)
            .printed_as(&["### ### ###"])
            .like(&["1dddddddd", "4dddddddd", "6dddddddd"]),
    ];

/// A program account may follow, such as RT0001 for GST/HST or RP0001 for payroll.
fn business_number(n: &[u8]) -> Verdict {
    any_shape(n, &["ddddddddd", "dddddddddaadddd"])?;
    issued(nonzero(&n[..9]))?;
    checked(luhn(&n[..9]))
}

/// Any first digit passes: the tax numbers of people who have no SIN stand in the same box.
fn sin(n: &[u8]) -> Verdict {
    digits(n, 9)?;
    checked(luhn(n))
}
