use std::path::PathBuf;

use docschema::extract::Drafter;
use docschema::render::Readable;
use indicatif::ProgressBar;

use crate::inputs;
use crate::models::ModelArgs;
use crate::output::{self, Exit, Format, Out, Outcome};

/// Draft a document type from sample extractions, or with --model from the documents themselves
#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  docschema infer samples.jsonl --country de --id doc-rechnung > doc-rechnung.json\n  docschema infer scans/ --model ollama:NAME --rust"
)]
pub struct Args {
    /// Files, folders, or - for standard input
    #[arg(value_name = "INPUT", required = true)]
    inputs: Vec<PathBuf>,
    /// The papers' country, for their dates and identifiers
    #[arg(long, value_name = "CC")]
    country: Option<String>,
    /// The id for samples that name no type
    #[arg(long, default_value = "doc-draft")]
    id: String,
    /// Print a Rust definition
    #[arg(long, conflicts_with = "format")]
    rust: bool,
    #[arg(long, value_enum, default_value_t)]
    format: Format,
    #[command(flatten)]
    model: ModelArgs,
}

pub fn run(args: Args) -> Outcome {
    let mut drafter = Drafter::new(args.country.as_deref())?;
    let exit = match args.model.model()? {
        None => {
            let (inputs, exit) = inputs::gather(&args.inputs)?;
            drafter.add_extractions(inputs, &args.id);
            exit
        }
        Some(model) => {
            let (files, exit) = inputs::files(&args.inputs)?;
            let bar = ProgressBar::new(files.len() as u64);
            bar.wrap_iter(files.iter()).for_each(|file| drafter.add_document(file, &model));
            bar.finish_and_clear();
            output::tell(drafter.usage.styled());
            exit
        }
    };
    drafter.problems.iter().for_each(output::problem);
    let drafts = drafter
        .drafts()
        .ok_or("no sample has a field to draft from; to draft from documents, name a --model")?;
    if args.rust {
        Out::plain().print(drafts.to_rust())?;
    } else {
        output::one(args.format.or_json(), &drafts.to_definition().to_json(), String::new)?;
    }
    Ok(exit.max(Exit::findings_if(!drafter.problems.is_empty())))
}
