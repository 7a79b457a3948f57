//! Stable codes, which reports hold as `&'static str` and must still be read back.

use std::collections::BTreeSet;
use std::sync::{Mutex, PoisonError};

use serde::de::Error;
use serde::{Deserialize, Deserializer};

/// Under its own name, serde would tie the field's lifetime to the input's.
pub type Code = &'static str;

/// Each different code is kept for good, so a hostile input must not be able to bring many.
const MAX_CODES: usize = 10_000;
const MAX_CODE_BYTES: usize = 128;

fn intern<E: Error>(code: String) -> Result<Code, E> {
    static KNOWN: Mutex<BTreeSet<Code>> = Mutex::new(BTreeSet::new());
    let mut known = KNOWN.lock().unwrap_or_else(PoisonError::into_inner);
    match known.get(code.as_str()) {
        Some(&kept) => Ok(kept),
        None if code.len() > MAX_CODE_BYTES => {
            Err(E::custom(format!("a code is longer than {MAX_CODE_BYTES} bytes")))
        }
        None if known.len() >= MAX_CODES => {
            Err(E::custom(format!("more than {MAX_CODES} different codes have been read")))
        }
        None => {
            let kept: Code = code.leak();
            known.insert(kept);
            Ok(kept)
        }
    }
}

/// Reads one code, whether or not this version knows it.
pub fn read<'de, D: Deserializer<'de>>(input: D) -> Result<Code, D::Error> {
    String::deserialize(input).and_then(intern)
}

/// Reads a list of codes.
pub fn read_list<'de, D: Deserializer<'de>>(input: D) -> Result<Vec<Code>, D::Error> {
    Vec::<String>::deserialize(input)?.into_iter().map(intern).collect()
}
