use std::io::Write;
use std::ops::ControlFlow;
use std::path::PathBuf;

use anstyle::Style;
use docschema::extract::{Extraction, Extractor};
use docschema::render::Readable;
use docschema::{Registry, Usage};
use indicatif::ProgressBar;

use crate::inputs;
use crate::models::ReadingArgs;
use crate::output::{self, Exit, Format, Out, Outcome};

/// Turn PDFs, scans, e-invoices, mails and office files into checked records, one a line
#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  docschema extract it/doc-fattura examples/invoice.pdf\n  docschema extract real-estate/it scans/ --model ollama:NAME | docschema resolve real-estate/it -"
)]
pub struct Args {
    #[arg(value_name = "REF")]
    reference: String,
    /// Files, folders, or - for standard input
    #[arg(value_name = "INPUT", required = true)]
    inputs: Vec<PathBuf>,
    /// The case that the records belong to
    #[arg(long, value_name = "NAME")]
    folder: Option<String>,
    /// Add an independent second reading, and report where the two differ
    #[arg(long, requires = "model")]
    verify: bool,
    /// `json` prints one array
    #[arg(long, value_enum, default_value = "jsonl")]
    format: Format,
    #[command(flatten)]
    reading: ReadingArgs,
}

pub fn run(args: Args, registry: &Registry) -> Outcome {
    let definition = inputs::definition(registry, &args.reference)?;
    let (mut files, exit) = inputs::files(&args.inputs)?;
    files.iter_mut().for_each(|file| file.folder = args.folder.clone());
    let mut options = args.reading.options()?;
    options.verifies = args.verify;
    let extractor = Extractor::new(&definition, options)?;
    let (bar, mut out) = (ProgressBar::new(files.len() as u64), Out::plain());
    let (mut usage, mut done, mut fine, mut written) = (Usage::default(), 0, 0, Ok(()));
    let mut advised = Vec::new();
    extractor.extract_all(&files, |extractions| {
        written = extractions.iter().try_for_each(|extraction| {
            let before = match (args.format, done) {
                (Format::Json, 0) => "[\n",
                (Format::Json, _) => ",",
                _ => "",
            };
            usage += extraction.record.usage;
            done += 1;
            bar.suspend(|| {
                output::tell(extraction.styled());
                let advice = extraction
                    .error_kind
                    .and_then(output::advice)
                    .filter(|it| !advised.contains(it));
                advice.into_iter().for_each(output::note);
                advised.extend(advice);
                writeln!(out, "{before}{}", extraction.record.to_json()).and(out.flush())
            })
        });
        fine += usize::from(extractions.iter().all(Extraction::is_fine));
        bar.inc(1);
        if written.is_err() || out.is_closed {
            ControlFlow::Break(())
        } else {
            ControlFlow::Continue(())
        }
    });
    bar.finish_and_clear();
    written.and(out.print(if args.format == Format::Json { "]\n" } else { "" }))?;
    let bold = Style::new().bold();
    output::tell(format_args!(
        "{bold}{fine} of {} files are fine{bold:#}\n{}",
        files.len(),
        usage.styled()
    ));
    Ok(exit.max(Exit::findings_if(fine < files.len())))
}
