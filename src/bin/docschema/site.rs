use std::path::PathBuf;

use docschema::Registry;

use crate::lint;
use crate::output::{self, Exit, Format, Outcome};

/// Write a static site for browsing the definitions
#[derive(clap::Args)]
#[command(after_help = "Example:\n  docschema site --out site && open site/index.html")]
pub struct Args {
    /// The folder to write
    #[arg(long, value_name = "DIR")]
    out: PathBuf,
    #[arg(long, value_enum, default_value_t)]
    format: Format,
}

pub fn run(args: Args, registry: &Registry) -> Outcome {
    let files = match docschema::render::site(registry) {
        Ok(files) => files,
        Err(error) if error.lints().is_empty() => return Err(error.into()),
        Err(error) => return Ok(lint::print(args.format, error.lints()).map(|()| Exit::Findings)?),
    };
    files.write(&args.out)?;
    let (count, index) = (files.iter().count(), args.out.join("index.html").display().to_string());
    let summary = serde_json::json!({"files": count, "index": index});
    output::one(args.format, &summary, || format!("Wrote {count} files; open {index}\n"))?;
    Ok(Exit::Fine)
}
