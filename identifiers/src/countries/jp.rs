//! Japan.

use crate::Scheme;
use crate::checksum::{complement, from_right, worth};
use crate::shape::{digits, nonzero, shape};
use crate::verdict::{Verdict, checked, issued};

pub(super) const SCHEMES: &[Scheme] = &[
    Scheme::checked("jp.cn", "法人番号", corporate_number)
        .printed_as(&["#-####-####-####"])
        .like(&["n01000ddddddd"]),
    Scheme::checked("jp.invoice", "適格請求書発行事業者の登録番号", invoice_issuer)
        .vat(&["JP"])
        .like(&["Tn01000ddddddd"]),
    Scheme::checked("jp.mynumber", "個人番号", individual_number)
        .printed_as(&["#### #### ####"])
        .like(&["nddddddddddd"]),
];

/// The check digit stands first.
fn corporate_number(n: &[u8]) -> Verdict {
    digits(n, 13)?;
    issued(nonzero(&n[1..]))?;
    checked(9 - from_right(&n[1..], &[1, 2]) % 9 == worth(n[0]))
}

/// T and a company's number, or one of the same form that a sole trader is given.
fn invoice_issuer(n: &[u8]) -> Verdict {
    shape(n, "Tddddddddddddd")?;
    corporate_number(&n[1..])
}

fn individual_number(n: &[u8]) -> Verdict {
    digits(n, 12)?;
    checked(complement(from_right(&n[..11], &[2, 3, 4, 5, 6, 7]), 11) % 10 == worth(n[11]))
}
