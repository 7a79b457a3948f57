//! The content of a signed envelope (CMS, `.p7m`). The signature is not verified.
//!
//! Signing programs write BER, with lengths left open and the content in pieces, which the crates
//! for CMS refuse.

use base64::Engine;
use base64::engine::general_purpose::STANDARD;

use crate::ReadError;
use crate::error::unreadable;

/// 1.2.840.113549.1.7, which the kinds of CMS content start with.
const CMS: &[u8] = b"\x06\x09\x2a\x86\x48\x86\xf7\x0d\x01\x07";
const SIGNED: u8 = 2;
const SEQUENCE: u8 = 0x30;
const OCTETS: u8 = 0x04;
const CONSTRUCTED: u8 = 0x20;
const MAX_DEPTH: usize = 32;

/// The tag and the content of the first value, and what follows it.
fn split(bytes: &[u8], depth: usize) -> Option<(u8, &[u8], &[u8])> {
    let (&[tag, first], rest) = bytes.split_first_chunk()?;
    if first == 0x80 && depth < MAX_DEPTH {
        let mut inner = rest;
        while !inner.starts_with(&[0, 0]) {
            inner = split(inner, depth + 1)?.2;
        }
        return Some((tag, &rest[..rest.len() - inner.len()], &inner[2..]));
    }
    let (digits, rest) = rest.split_at_checked(first.saturating_sub(0x80).into())?;
    let long = digits
        .iter()
        .try_fold(0_usize, |sum, it| sum.checked_mul(256)?.checked_add((*it).into()))?;
    let (content, rest) = rest.split_at_checked(if first < 0x80 { first.into() } else { long })?;
    Some((tag, content, rest))
}

fn nth(mut values: &[u8], position: usize) -> Option<&[u8]> {
    for _ in 0..position {
        values = split(values, 0)?.2;
    }
    Some(split(values, 0)?.1)
}

fn octets(mut values: &[u8], depth: usize, out: &mut Vec<u8>) -> Option<()> {
    while !values.is_empty() {
        let (tag, content, rest) = split(values, 0)?;
        match tag {
            OCTETS => out.extend(content),
            _ if tag == OCTETS | CONSTRUCTED && depth < MAX_DEPTH => {
                octets(content, depth + 1, out)?
            }
            _ => return None,
        }
        values = rest;
    }
    Some(())
}

fn kind(bytes: &[u8]) -> Option<u8> {
    let head = bytes.get(..20).filter(|head| head[0] == SEQUENCE)?;
    head.windows(CMS.len() + 1).find(|it| it.starts_with(CMS))?.last().copied()
}

/// `None` for a file that is no envelope, as it is or in Base64.
pub(crate) fn content(bytes: &[u8]) -> Option<Result<Vec<u8>, ReadError>> {
    if bytes.starts_with(b"MI") || bytes.starts_with(b"-----BEGIN ") {
        let lines = bytes
            .split(|it| *it == b'\n')
            .map(<[u8]>::trim_ascii)
            .filter(|it| !it.starts_with(b"-----"));
        let decoded = STANDARD.decode(lines.flatten().copied().collect::<Vec<_>>()).ok()?;
        return kind(&decoded).and_then(|_| content(&decoded));
    }
    if kind(bytes)? != SIGNED {
        return Some(Err(unreadable("the file is an encrypted envelope; decrypt it first")));
    }
    let inner = || nth(nth(nth(nth(bytes, 0)?, 1)?, 0)?, 2);
    let mut out = Vec::new();
    Some(match inner().map(|it| nth(it, 1).and_then(|it| octets(it, 0, &mut out))) {
        Some(Some(())) => Ok(out),
        Some(None) => Err(unreadable("the file is a signature without the document that it signs")),
        None => Err(unreadable("the signed file is damaged: it is cut short")),
    })
}
