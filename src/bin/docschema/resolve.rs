use std::fs::File;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use clap::ValueEnum;
use docschema::{Config, Decisions, Registry, Resolver};
use docschema_resolver::render::{self, Tally};
use docschema_resolver::{Folders, read_folders};
use docschema_validator::input::read_all;

use crate::inputs;
use crate::output::{self, Error, Exit, Format, Out, Outcome};

/// Nobody reads the JSON of more documents than this, and indenting would double its size.
const MAX_INDENTED: usize = 1000;

/// Link a folder's extractions into entities, and say which papers are missing
#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  docschema resolve real-estate/it examples/property-sale\n  docschema resolve real-estate/it sale.jsonl --format html > sale.html"
)]
pub struct Args {
    #[arg(value_name = "REF")]
    reference: String,
    /// Files, folders, or - for standard input
    #[arg(value_name = "INPUT", required = true)]
    inputs: Vec<PathBuf>,
    /// A person's "same", "different" and "role" verdicts, which outrank the rules
    #[arg(long, value_name = "FILE")]
    decisions: Option<PathBuf>,
    /// Exit with 1 unless every folder is complete
    #[arg(long)]
    require_complete: bool,
    /// Exit with 1 if documents disagree on any value
    #[arg(long)]
    deny_conflicts: bool,
    /// In the text report, also say why each document belongs to its entity
    #[arg(long)]
    explain: bool,
    #[arg(long, value_enum, default_value = "text")]
    format: ReportFormat,
}

#[derive(Clone, Copy, ValueEnum)]
enum ReportFormat {
    /// For people
    Text,
    /// An array with one report a folder
    Json,
    /// One report a line
    Jsonl,
    /// One self-contained page
    Html,
    /// One row an entity
    Csv,
}

fn read_decisions(path: &Path) -> Result<Decisions, Error> {
    // A misread letter names no mention, which is reported.
    let read = || Ok::<_, Error>(Decisions::from_json(&read_all(File::open(path)?)?.text)?);
    read().map_err(|error| format!("{}: {error}", path.display()).into())
}

fn print_compact(folders: &Folders<'_>, [start, between, end]: [&str; 3]) -> io::Result<Tally> {
    Out::plain().with(|out| {
        out.write_all(start.as_bytes())?;
        let tally = render::write_json(folders, between, out)?;
        out.write_all(end.as_bytes()).map(|()| tally)
    })
}

fn print(args: &Args, config: &Config, folders: Folders<'_>) -> Result<Tally, Error> {
    let tally = match args.format {
        ReportFormat::Html => {
            let reports = folders.into_reports();
            Out::plain().print(render::html(config, &reports)?)?;
            return Ok(Tally::of(&reports));
        }
        ReportFormat::Json if folders.document_count() <= MAX_INDENTED => {
            let reports = folders.into_reports();
            output::many(Format::Json, &reports, String::new)?;
            return Ok(Tally::of(&reports));
        }
        ReportFormat::Json => print_compact(&folders, ["[\n", ",\n", "\n]\n"])?,
        ReportFormat::Jsonl => print_compact(&folders, ["", "\n", "\n"])?,
        ReportFormat::Text => {
            Out::styled().with(|out| render::write_text(config, &folders, args.explain, out))?
        }
        ReportFormat::Csv => Out::plain().with(|out| render::write_csv(config, &folders, out))?,
    };
    // The process is about to end, and freeing the documents one by one would only delay it.
    std::mem::forget(folders);
    Ok(tally)
}

pub fn run(args: Args, registry: &Registry) -> Outcome {
    let definition = inputs::definition(registry, &args.reference)?;
    let decisions = args.decisions.as_deref().map(read_decisions).transpose()?;
    let resolver = Resolver::new(&definition)?.decisions(decisions.unwrap_or_default());
    let config = definition.to_config();
    if config.entity_types.is_empty() {
        output::note(format!(
            "{} has no entity types, so the documents are only validated",
            config.id
        ));
    }
    let (inputs, exit) = inputs::gather(&args.inputs)?;
    let bar = inputs::progress(&inputs);
    let folders = read_folders(&resolver, inputs, |bytes| bar.inc(bytes));
    bar.finish_and_clear();
    let tally = print(&args, &config, folders?)?;
    let is_denied = (args.deny_conflicts && tally.conflicts > 0)
        || (args.require_complete && tally.incomplete > 0);
    Ok(exit.max(Exit::findings_if(is_denied)))
}
