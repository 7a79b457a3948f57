use docschema::render::Readable;
use docschema::{Bump, Registry};

use crate::output::{self, Exit, Format, Outcome};

/// List the changes between two definitions, and the version bump that they need
#[derive(clap::Args)]
#[command(
    after_help = "Exits with 1 when a change is breaking.\n\nExample:\n  docschema diff it/doc-fattura@1.0.0 my-invoice.json"
)]
pub struct Args {
    /// The earlier REF
    old: String,
    /// The later REF
    new: String,
    #[arg(long, value_enum, default_value_t)]
    format: Format,
}

pub fn run(args: Args, registry: &Registry) -> Outcome {
    let diff =
        docschema::diff(&registry.get_or_read(&args.old)?, &registry.get_or_read(&args.new)?);
    output::one(args.format, &diff, || diff.styled())?;
    Ok(Exit::findings_if(diff.bump == Bump::Major))
}
