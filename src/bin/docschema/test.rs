use std::path::PathBuf;

use docschema::Registry;
use docschema::extract::{samples_in, trial};
use docschema::render::Readable;

use crate::inputs;
use crate::models::ReadingArgs;
use crate::output::{self, Exit, Format, Outcome};

/// Try a draft on samples with known answers, beside its last release
///
/// Each document or saved reply in DIR has its right answer beside it as NAME.expected.json.
#[derive(clap::Args)]
#[command(
    after_help = "Exits with 1 on a regression.\n\nExample:\n  docschema test it/doc-fattura examples/trial"
)]
pub struct Args {
    #[arg(value_name = "REF")]
    reference: String,
    /// The folder of samples
    dir: PathBuf,
    /// What to compare with [default: the last release]
    #[arg(long, value_name = "REF")]
    against: Option<String>,
    #[arg(long, value_enum, default_value_t)]
    format: Format,
    #[command(flatten)]
    reading: ReadingArgs,
}

pub fn run(args: Args, registry: &Registry) -> Outcome {
    let draft = inputs::definition(registry, &args.reference)?;
    let release = match &args.against {
        Some(reference) => Some(registry.get_or_read(reference)?),
        None => registry.last_release(&args.reference, &draft)?,
    };
    let trial = trial(&samples_in(&args.dir)?, &draft, release.as_ref(), &args.reading.options()?)?;
    output::one(args.format, &trial, || trial.styled())?;
    output::tell(trial.usage.styled());
    Ok(Exit::findings_if(!trial.regressions.is_empty()))
}
