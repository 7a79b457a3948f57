//! Goods, and what carries them.

use crate::checksum::{gs1, number, weighted, worth};
use crate::shape::{digits, digits_in, nonzero, shape};
use crate::verdict::{Verdict, checked, issued};
use crate::{Invalid, Scheme};

pub(super) const SCHEMES: &[Scheme] = &[
    Scheme::checked("awb", "Air waybill number", air_waybill)
        .printed_as(&["###-########"])
        .like(&["dndnddddddd"]),
    Scheme::checked("container", "Freight container number", container)
        .printed_as(&["#### ###### #"])
        .like(&["aaaUddddddd"]),
    Scheme::checked("gtin", "Global Trade Item Number", gtin)
        .like(&["40ddddddddddd", "80ddddddddddd"]),
    Scheme::checked("imo", "IMO ship number", ship).after(&["IMO"]).like(&["9dddddd"]),
];

/// An airline's waybill. A forwarder numbers its house waybills as it likes.
fn air_waybill(n: &[u8]) -> Verdict {
    digits(n, 11)?;
    issued(nonzero(&n[3..]))?;
    checked(number(&n[3..10]) % 7 == number(&n[10..]))
}

/// ISO 6346. Letters count from 10 and skip the multiples of 11.
fn container(n: &[u8]) -> Verdict {
    shape(n, "aaaaddddddd")?;
    issued(b"UJZ".contains(&n[3]))?;
    let value = |c: u8| worth(c) + worth(c).saturating_sub(1) / 10;
    let sum: u32 = n.iter().zip(0..10).map(|(&c, place)| value(c) << place).sum();
    checked(sum % 11 % 10 == worth(n[10]))
}

fn gtin(n: &[u8]) -> Verdict {
    digits_in(n, 8..=14)?;
    if matches!(n.len(), 9..=11) { Err(Invalid::Length) } else { checked(gs1(n)) }
}

fn ship(n: &[u8]) -> Verdict {
    digits(n, 7)?;
    checked(weighted(n, &[7, 6, 5, 4, 3, 2]) % 10 == worth(n[6]))
}
