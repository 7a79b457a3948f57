use docschema::Registry;
use docschema::render::Readable;

use crate::inputs;
use crate::output::{self, Exit, Format, Outcome};

/// Show a config or a document type
#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  docschema show real-estate/it\n  docschema show de/doc-invoice --example"
)]
pub struct Args {
    #[arg(value_name = "REF")]
    reference: String,
    /// Print a synthetic extraction; for a config, a record of each document type
    #[arg(long)]
    example: bool,
    #[arg(long, value_enum, default_value_t)]
    format: Format,
}

pub fn run(args: Args, registry: &Registry) -> Outcome {
    let definition = inputs::definition(registry, &args.reference)?;
    if !args.example {
        output::one(args.format, &definition.to_json(), || definition.styled())?;
        return Ok(Exit::Fine);
    }
    let (format, example) = (args.format.or_json(), docschema::example(&definition));
    match example.as_array().filter(|_| definition.as_config().is_some()) {
        Some(records) => output::many(format, records, String::new)?,
        None => output::one(format, &example, String::new)?,
    }
    Ok(Exit::Fine)
}
