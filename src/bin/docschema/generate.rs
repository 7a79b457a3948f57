use std::path::PathBuf;

use docschema::Registry;
use docschema::render::Readable;

use crate::lint;
use crate::output::{self, Exit, Format, Outcome};

/// Write every config and document type as JSON, with an index
#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  docschema generate --out schemas\n  docschema generate --check"
)]
pub struct Args {
    /// The folder to write
    #[arg(long, value_name = "DIR", default_value = "generated")]
    out: PathBuf,
    /// Write nothing, and exit with 1 if any file is missing, changed or orphaned
    #[arg(long)]
    check: bool,
    #[arg(long, value_enum, default_value_t)]
    format: Format,
}

pub fn run(args: Args, registry: &Registry) -> Outcome {
    let files = match registry.library()?.compile() {
        Ok(files) => files,
        Err(error) => return Ok(lint::print(args.format, &error.lints).map(|()| Exit::Findings)?),
    };
    let drift = if args.check { files.check(&args.out)? } else { files.write(&args.out)? };
    let (count, folder) = (files.iter().count(), args.out.display());
    let closing = match (args.check, drift.is_empty()) {
        (true, false) => format!("{folder} is out of date; run `docschema generate`\n"),
        (false, false) => {
            format!("{folder} has its {count} files; the orphans above were left alone\n")
        }
        (_, true) => format!("{folder} is up to date: {count} files\n"),
    };
    output::many(args.format, &drift, || drift.styled() + &closing)?;
    Ok(Exit::findings_if(args.check && !drift.is_empty()))
}
