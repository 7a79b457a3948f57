use std::io::{self, Write};
use std::path::PathBuf;

use docschema::render::{Readable, ReportFormat, write_reports};
use docschema::{Registry, Validator, ValidatorBuilder};
use indicatif::ProgressBar;

use crate::inputs;
use crate::output::{self, Exit, Format, Out, Outcome};

/// Read, repair and check extractions or raw LLM replies
#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  docschema validate it/doc-fattura reply.txt\n  docschema validate real-estate/it records.jsonl --format jsonl"
)]
pub struct Args {
    #[arg(value_name = "REF")]
    reference: String,
    /// Files, folders, or - for standard input
    #[arg(value_name = "INPUT", required = true)]
    inputs: Vec<PathBuf>,
    /// Read numbers and dates as this country writes them
    #[arg(long, value_name = "CC")]
    country: Option<String>,
    /// The document (PDF, DOCX, text or scan), in which each value is then looked for
    #[arg(long, value_name = "FILE")]
    source: Option<PathBuf>,
    /// Ask for a review of each value whose confidence, from 0 to 1, is lower
    #[arg(long, value_name = "N")]
    min_confidence: Option<f64>,
    /// Make no repairs
    #[arg(long)]
    strict: bool,
    /// Run every check, and print only the closing count
    #[arg(long, short)]
    quiet: bool,
    /// Keep the documents' values out of messages and repairs
    #[arg(long)]
    redact: bool,
    /// Exit with 1 on a warning too
    #[arg(long)]
    deny_warnings: bool,
    #[arg(long, value_enum, default_value_t)]
    format: Format,
}

/// Standard output under a progress bar. It fails once its reader has gone, which ends the run.
struct UnderBar<'a>(&'a mut Out, &'a ProgressBar);

impl Write for UnderBar<'_> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.1.suspend(|| self.0.write_all(bytes).and(self.0.flush())).map(|()| bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        if self.0.is_closed { Err(io::ErrorKind::BrokenPipe.into()) } else { Ok(()) }
    }
}

pub fn run(args: Args, registry: &Registry) -> Outcome {
    let definition = inputs::definition(registry, &args.reference)?;
    let mut options = Validator::builder(&definition).strict(args.strict).redact(args.redact);
    if let Some(code) = &args.country {
        options = options.country(code);
    }
    if let Some(path) = &args.source {
        let languages = definition.document_types().into_iter().next().map(|it| it.1.languages);
        let source =
            inputs::file(path).and_then(|file| file.source(&languages.unwrap_or_default()));
        options = options.source(source.map_err(|error| format!("{}: {error}", path.display()))?);
    }
    let validator =
        args.min_confidence.into_iter().fold(options, ValidatorBuilder::min_confidence).build()?;
    let (inputs, exit) = inputs::gather(&args.inputs)?;
    let (bar, mut out) = (inputs::progress(&inputs), Out::of(args.format));
    let format = match args.format {
        _ if args.quiet => ReportFormat::Quiet,
        Format::Text => ReportFormat::Text,
        Format::Json => ReportFormat::Json,
        Format::Jsonl => ReportFormat::Jsonl,
    };
    let tally = write_reports(&validator, inputs, format, &mut UnderBar(&mut out, &bar), |bytes| {
        bar.inc(bytes)
    });
    bar.finish_and_clear();
    let tally = match tally {
        // The rest of the input was not judged, so the run must not pass.
        Err(_) if out.is_closed => return Ok(Exit::CouldNotRun),
        other => other?,
    };
    match args.format {
        _ if tally.total == 0 => return Err("the input holds no extraction".into()),
        format if args.quiet => output::one(format, &tally, || tally.styled())?,
        Format::Text => out.print(format_args!("\n{}", tally.styled()))?,
        _ => output::tell(tally.styled()),
    }
    Ok(exit.max(Exit::findings_if(
        tally.valid < tally.total || (args.deny_warnings && tally.warned > 0),
    )))
}
