use std::fs::File;
use std::path::{Path, PathBuf};

use clap::ValueEnum;
use clap::builder::PossibleValuesParser;
use docschema::folder::Folders;
use docschema::input::read_all;
use docschema::render::{FolderFormat, Language, write_folders};
use docschema::{Decisions, Definition, Registry, Resolver};

use crate::inputs;
use crate::output::{self, Error, Exit, Out, Outcome};

/// Link a folder's extractions into entities, say which papers are missing, and check them against each other
#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  docschema resolve real-estate/it examples/property-sale\n  docschema resolve kyc/de customer/ --as-of 2026-03-02 --require-ready\n  docschema resolve real-estate/it sale.jsonl --format html > sale.html"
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
    #[command(flatten)]
    report: ReportArgs,
}

/// How folders are judged and shown, whether their papers are files or stored.
#[derive(clap::Args)]
pub struct ReportArgs {
    /// Exit with 1 unless every folder is complete
    #[arg(long)]
    require_complete: bool,
    /// Exit with 1 unless every folder is ready: complete, and with every check passed
    #[arg(long)]
    pub require_ready: bool,
    /// The day on which papers must be in date [default: today]
    #[arg(long, value_name = "YYYY-MM-DD")]
    pub as_of: Option<String>,
    /// Exit with 1 if documents disagree on any value
    #[arg(long)]
    deny_conflicts: bool,
    /// In the text report, also list the checks that passed, and say why each document belongs to its entity
    #[arg(long)]
    explain: bool,
    /// The language of the HTML report [default: the one that the config is written in]
    #[arg(long, value_parser = PossibleValuesParser::new(Language::ALL.iter().map(|it| it.1)))]
    language: Option<String>,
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

pub fn read_decisions(path: &Path) -> Result<Decisions, Error> {
    // A misread letter names no mention, which is reported.
    let read = || Ok::<_, Error>(Decisions::from_json(&read_all(File::open(path)?)?.text)?);
    read().map_err(|error| format!("{}: {error}", path.display()).into())
}

impl ReportArgs {
    fn format(&self) -> (FolderFormat, Out) {
        match self.format {
            ReportFormat::Text if self.explain => (FolderFormat::ExplainedText, Out::styled()),
            ReportFormat::Text => (FolderFormat::Text, Out::styled()),
            ReportFormat::Json => (FolderFormat::Json, Out::plain()),
            ReportFormat::Jsonl => (FolderFormat::Jsonl, Out::plain()),
            ReportFormat::Html => {
                (FolderFormat::Html(self.language.as_deref().and_then(Language::of)), Out::plain())
            }
            ReportFormat::Csv => (FolderFormat::Csv, Out::plain()),
        }
    }

    pub fn resolver(&self, definition: &Definition) -> Result<Resolver, Error> {
        if self.language.is_some() && !matches!(self.format, ReportFormat::Html) {
            return Err("--language goes with --format html".into());
        }
        let mut resolver = Resolver::new(definition)?;
        if let Some(day) = &self.as_of {
            resolver = resolver.as_of(day).map_err(|error| format!("--as-of: {error}"))?;
        }
        if definition.as_config().is_none_or(|it| it.entity_types.is_empty()) {
            output::note(format!(
                "{} has no entity types, so the documents are only validated",
                definition.id()
            ));
        }
        Ok(resolver)
    }

    pub fn print(&self, definition: &Definition, folders: Folders<'_>) -> Outcome {
        let (format, out) = self.format();
        let tally =
            out.with(|out| write_folders(&definition.to_config(), &folders, format, out))?;
        // The process is about to end, and freeing the documents one by one would only delay it.
        std::mem::forget(folders);
        let is_denied = (self.deny_conflicts && tally.conflicts > 0)
            || (self.require_complete && tally.incomplete > 0)
            || (self.require_ready && tally.not_ready > 0);
        Ok(Exit::findings_if(is_denied))
    }
}

pub fn run(args: Args, registry: &Registry) -> Outcome {
    let definition = inputs::definition(registry, &args.reference)?;
    let decisions = args.decisions.as_deref().map(read_decisions).transpose()?;
    let resolver = args.report.resolver(&definition)?;
    let (inputs, exit) = inputs::gather(&args.inputs)?;
    let bar = inputs::progress(&inputs);
    let folders = resolver.read(inputs, &decisions.unwrap_or_default(), |bytes| bar.inc(bytes));
    bar.finish_and_clear();
    Ok(exit.max(args.report.print(&definition, folders?)?))
}
