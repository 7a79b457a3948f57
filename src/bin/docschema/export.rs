use std::path::PathBuf;

use clap::builder::PossibleValuesParser;
use docschema::input::read_text;
use docschema::{Registry, Target};

use crate::inputs;
use crate::output::{self, Exit, Format, Out, Outcome};

/// Print a prompt, or the part of a request that makes a provider answer in a document's shape
///
/// For a config it prints what asks a model which of its types a document is.
#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  docschema export it/doc-fattura --to openai\n  docschema export real-estate/it --to prompt"
)]
pub struct Args {
    #[arg(value_name = "REF")]
    reference: String,
    /// Who is to read it
    #[arg(long, value_parser = PossibleValuesParser::new(Target::ALL.iter().map(|it| it.1).chain(["prompt"])))]
    to: String,
    /// Your own Handlebars template for `--to prompt`
    #[arg(long, value_name = "FILE")]
    template: Option<PathBuf>,
    /// `jsonl` prints one line; `json` prints a prompt as a string
    #[arg(long, value_enum, default_value_t)]
    format: Format,
}

pub fn run(args: Args, registry: &Registry) -> Outcome {
    let definition = inputs::definition(registry, &args.reference)?;
    let Some(&(target, _)) = Target::ALL.iter().find(|(_, name)| *name == args.to) else {
        let in_file = |error: &dyn std::fmt::Display| {
            format!("{}: {error}", args.template.clone().unwrap_or_default().display())
        };
        let template =
            args.template.as_deref().map(read_text).transpose().map_err(|error| in_file(&error))?;
        let prompt =
            docschema::prompt(&definition, template.as_deref()).map_err(|error| in_file(&error))?;
        match args.format {
            Format::Text => Out::plain().print(prompt)?,
            format => output::one(format, &prompt, String::new)?,
        }
        return Ok(Exit::Fine);
    };
    if args.template.is_some() {
        return Err("--template goes with --to prompt".into());
    }
    let export = docschema::export(&definition, target);
    export.note.iter().for_each(output::note);
    output::one(args.format.or_json(), &export.body, String::new)?;
    Ok(Exit::Fine)
}
