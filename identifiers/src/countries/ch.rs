//! Switzerland.

use crate::Scheme;
use crate::checksum::{gs1, weighted};
use crate::shape::{any_shape, digits, nonzero, shape};
use crate::verdict::{Verdict, checked, issued};

pub(super) const SCHEMES: &[Scheme] = &[
    Scheme::checked("ch.ssn", "AHV-Nummer / numéro AVS", ahv)
        .printed_as(&["###.####.####.##"])
        .like(&["756dddddddddd"]),
    Scheme::checked("ch.uid", "UID / IDE", uid)
        .printed_as(&["###-###.###.###"])
        .like(&["CHEndddddddd"]),
    Scheme::checked("ch.vat", "MWST-Nummer / numéro TVA", vat)
        .vat(&["CH"])
        .keeping_prefix()
        .printed_as(&["###-###.###.### ###", "###-###.###.### ####"])
        .like(&["CHEnddddddddMWST", "CHEnddddddddTVA", "CHEnddddddddIVA"]),
];

fn ahv(n: &[u8]) -> Verdict {
    digits(n, 13)?;
    issued(n.starts_with(b"756") && nonzero(&n[3..12]))?;
    checked(gs1(n))
}

fn uid(n: &[u8]) -> Verdict {
    shape(n, "CHEddddddddd")?;
    serial(&n[3..])
}

fn vat(n: &[u8]) -> Verdict {
    any_shape(n, &["EdddddddddMWST", "EdddddddddTVA", "EdddddddddIVA", "EdddddddddTPV"])?;
    serial(&n[1..])
}

fn serial(n: &[u8]) -> Verdict {
    checked(weighted(n, &[5, 4, 3, 2, 7, 6, 5, 4, 1]).is_multiple_of(11))
}
