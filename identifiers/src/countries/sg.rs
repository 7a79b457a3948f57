//! Singapore.

use crate::checksum::{number, weighted};
use crate::shape::{any_shape, shape};
use crate::verdict::{BY_SHAPE, Verdict, checked, issued};
use crate::{Invalid, Scheme};

pub(super) const SCHEMES: &[Scheme] = &[
    Scheme::shaped("sg.gst", "GST registration number", gst)
        .vat(&["SG"])
        .lettered(&[10])
        .like(&["201dddddda", "M9ddddddda"]),
    Scheme::checked("sg.nric", "NRIC / FIN", nric).like(&["Sndddddda", "Gddddddda"]),
    Scheme::shaped("sg.uen", "Unique Entity Number", uen).like(&["201dddddda", "53dddddda"]),
];

/// The UEN, or a number that the tax office gave, such as M2-1234567-8 or MR-1234567-X.
fn gst(n: &[u8]) -> Verdict {
    match n {
        [b'M' | b'F', b'0'..=b'9', ..] | [b'M', b'B' | b'R' | b'X', ..] => {
            shape(n, "axdddddddx").and(BY_SHAPE)
        }
        _ => uen(n),
    }
}

fn nric(n: &[u8]) -> Verdict {
    shape(n, "addddddda")?;
    let (offset, letters) = match n[0] {
        b'S' => (0, b"JZIHGFEDCBA"),
        b'T' => (4, b"JZIHGFEDCBA"),
        b'F' => (0, b"XWUTRQPNMLK"),
        b'G' => (4, b"XWUTRQPNMLK"),
        b'M' => (3, b"XWUTRQPNJLK"),
        _ => return Err(Invalid::Component),
    };
    let rest = (offset + weighted(&n[1..], &[2, 7, 6, 5, 4, 3, 2])) % 11;
    checked(letters[rest as usize] == n[8])
}

/// A business, a company after its year, or another body after its century, year and kind. The
/// rule of the check letter is not published.
fn uen(n: &[u8]) -> Verdict {
    any_shape(n, &["dddddddda", "ddddddddda", "addaadddda"])?;
    issued(
        n.len() == 9
            || b"RST".contains(&n[0])
            || matches!(number(&n[..2]), 18..=20) && n[0] <= b'2',
    )?;
    BY_SHAPE
}
