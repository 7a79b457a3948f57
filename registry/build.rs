//! Puts the published files into the binary, so that `REF@1.0.0` works wherever it is installed.

use std::error::Error;
use std::fmt::Write;
use std::io::Read;
use std::path::PathBuf;
use std::{env, fs};

use flate2::Compression;
use flate2::bufread::DeflateEncoder;
use serde_json::Value;

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed=releases");
    let index: Value = serde_json::from_str(&fs::read_to_string("releases/index.json")?)?;
    let (mut table, mut packed) = (String::from("&[\n"), Vec::new());
    for (reference, releases) in index["releases"].as_object().into_iter().flatten() {
        for release in releases.as_array().into_iter().flatten() {
            let [id, version, digest, sha256] = ["id", "version", "digest", "sha256"]
                .map(|key| release[key].as_str().unwrap_or_default());
            let path = format!("releases/{reference}/{version}.json");
            let (file, start) =
                (fs::read(&path).map_err(|error| format!("{path}: {error}"))?, packed.len());
            DeflateEncoder::new(&file[..], Compression::default()).read_to_end(&mut packed)?;
            let end = packed.len();
            writeln!(
                table,
                "({reference:?}, [{id:?}, {version:?}, {digest:?}, {sha256:?}], {start}..{end}),"
            )?;
        }
    }
    let out = PathBuf::from(env::var("OUT_DIR")?);
    fs::write(out.join("releases.deflate"), packed)?;
    Ok(fs::write(out.join("releases.rs"), table + "]")?)
}
