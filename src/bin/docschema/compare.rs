use std::path::{Path, PathBuf};

use clap::ValueEnum;
use docschema::Registry;
use docschema::compare::{Comparer, Options};
use docschema::extract::files_in;
use docschema::render::{Readable, redline};

use crate::inputs;
use crate::models::ModelArgs;
use crate::output::{self, Exit, Out, Outcome};

/// Say what changed between two versions of a document, by page and by field
#[derive(clap::Args)]
#[command(
    override_usage = "docschema compare [OPTIONS] <OLD> <NEW>\n       docschema compare [OPTIONS] <NEW> --against <DIR>",
    after_help = "Exits with 0 when both say the same, and with 1 when they differ.\n\nExamples:\n  docschema compare examples/lease/signed.txt examples/lease/revised.txt\n  docschema compare old.docx new.pdf --format html > redline.html\n  docschema compare new.pdf --against contracts/"
)]
pub struct Args {
    /// The earlier file: a PDF, DOCX, text or scan, or an extraction as JSON; - for standard input
    old: PathBuf,
    /// The later one
    #[arg(required_unless_present = "against", conflicts_with = "against")]
    new: Option<PathBuf>,
    /// Compare one file with the closest in this folder
    #[arg(long, value_name = "DIR")]
    against: Option<PathBuf>,
    /// Also extract both as this type, and compare their fields by kind
    #[arg(long = "ref", value_name = "REF")]
    reference: Option<String>,
    /// Take the pages of a DOCX from the breaks recorded in it, which is quicker
    #[arg(long)]
    no_libreoffice: bool,
    #[arg(long, value_enum, default_value = "text")]
    format: Format,
    #[command(flatten)]
    model: ModelArgs,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Format {
    /// For people
    Text,
    /// One JSON value
    Json,
    /// The same on one line
    Jsonl,
    /// A self-contained redline, side by side
    Html,
}

pub fn run(args: Args, registry: &Registry) -> Outcome {
    if args.old == Path::new("-") && args.new.as_ref() == Some(&args.old) {
        return Err("only one of the two can come from standard input".into());
    }
    let mut options = Options::default();
    options.definition = args.reference.map(|it| inputs::definition(registry, &it)).transpose()?;
    options.extraction.models.extend(args.model.model()?);
    options.uses_libreoffice = !args.no_libreoffice;
    options.keeps_text = args.format == Format::Html;
    let (comparer, first) = (Comparer::new(options)?, inputs::file(&args.old)?);
    let comparison = match &args.new {
        Some(new) => comparer.compare(&first, &inputs::file(new)?)?,
        None => comparer.against(&first, &files_in(&args.against.unwrap_or_default())?)?,
    };
    match args.format {
        Format::Html => Out::plain().print(redline(&comparison)?)?,
        Format::Text => Out::styled().print(comparison.styled())?,
        Format::Json => output::one(output::Format::Json, &comparison, String::new)?,
        Format::Jsonl => output::one(output::Format::Jsonl, &comparison, String::new)?,
    }
    Ok(Exit::findings_if(!comparison.is_same()))
}
