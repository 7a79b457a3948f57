//! Puts the published files into the binary, so that `REF@1.0.0` works wherever it is installed.

use std::collections::HashMap;
use std::error::Error;
use std::fmt::Write;
use std::io::Read;
use std::path::PathBuf;
use std::{env, fs};

use flate2::Compression;
use flate2::bufread::DeflateEncoder;
use serde_json::Value;

/// Versions, countries and configs share nearly all their fields, so a file is cut after each
/// object, and each piece is kept once.
#[derive(Default)]
struct Pieces {
    all: String,
    numbers: HashMap<String, u32>,
}

impl Pieces {
    /// A file as the step from each piece's number to the next one's, which is mostly 1.
    fn steps(&mut self, file: &str) -> Vec<u8> {
        let mut last = 0;
        let step = |piece: &str| {
            let next = self.numbers.len() as u32;
            let number = *self.numbers.entry(piece.into()).or_insert_with(|| {
                self.all.extend([piece, "\0"]);
                next
            });
            number.wrapping_sub(std::mem::replace(&mut last, number)).to_le_bytes()
        };
        file.split_inclusive("},\n").flat_map(step).collect()
    }
}

fn deflated(bytes: &[u8]) -> std::io::Result<Vec<u8>> {
    let mut packed = Vec::new();
    DeflateEncoder::new(bytes, Compression::default()).read_to_end(&mut packed)?;
    Ok(packed)
}

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed=releases");
    let index: Value = serde_json::from_str(&fs::read_to_string("releases/index.json")?)?;
    let (mut table, mut packed, mut pieces) = (String::from("&[\n"), Vec::new(), Pieces::default());
    for (reference, releases) in index["releases"].as_object().into_iter().flatten() {
        for release in releases.as_array().into_iter().flatten() {
            let [id, version, digest, sha256] = ["id", "version", "digest", "sha256"]
                .map(|key| release[key].as_str().unwrap_or_default());
            let path = format!("releases/{reference}/{version}.json");
            let (file, start) = (
                fs::read_to_string(&path).map_err(|error| format!("{path}: {error}"))?,
                packed.len(),
            );
            packed.extend(deflated(&pieces.steps(&file))?);
            let end = packed.len();
            writeln!(
                table,
                "({reference:?}, [{id:?}, {version:?}, {digest:?}, {sha256:?}], {start}..{end}),"
            )?;
        }
    }
    let out = PathBuf::from(env::var("OUT_DIR")?);
    fs::write(out.join("pieces.deflate"), deflated(pieces.all.as_bytes())?)?;
    fs::write(out.join("releases.deflate"), packed)?;
    Ok(fs::write(out.join("releases.rs"), table + "]")?)
}
