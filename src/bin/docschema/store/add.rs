use std::collections::BTreeMap;
use std::ops::ControlFlow;
use std::path::PathBuf;

use docschema::Registry;
use docschema::store::{AddInputs, AddOptions, AddResult, Mode, Status};

use super::options::{Place, Printing, embed};
use crate::inputs;
use crate::models::{EmbeddingsArgs, ReadingArgs};
use crate::output::{self, Error, Exit, Outcome};

/// Store records, replies or original files as checked, searchable versions
#[derive(clap::Args)]
#[command(
    after_help = "Exits with 1 if an input is refused. A doubtful one is stored as pending.\n\nExamples:\n  docschema store add real-estate/it scans/ --folder sale-17\n  docschema store add it/doc-fattura mended.json --id invoice.pdf --correct"
)]
pub struct Args {
    #[arg(value_name = "REF")]
    reference: String,
    /// Files, folders, or - for standard input
    #[arg(value_name = "INPUT", required = true)]
    inputs: Vec<PathBuf>,
    /// A stored document has changed: add a version that holds from today
    #[arg(long)]
    update: bool,
    /// A stored version was wrong: add one that holds from the same day
    #[arg(long, conflicts_with_all = ["update", "effective_from"])]
    correct: bool,
    /// The version to correct [default: the one that the input was edited from, else the newest that is not rejected]
    #[arg(long, value_name = "N", requires = "correct")]
    version: Option<u32>,
    /// The first day on which it holds [default: always for a first version, else today]
    #[arg(long, value_name = "YYYY-MM-DD")]
    effective_from: Option<String>,
    /// Why, for the log
    #[arg(long, value_name = "TEXT")]
    reason: Option<String>,
    /// The id of the one input [default: the record's own, or the file's name]
    #[arg(long)]
    id: Option<String>,
    /// A path with /, whose last level is the case. It goes before each id
    #[arg(long, value_name = "F")]
    folder: Option<String>,
    /// A tag; may be repeated
    #[arg(long, value_name = "T")]
    tag: Vec<String>,
    /// Hold a version for approval if a value's confidence, from 0 to 1, is lower
    #[arg(long, value_name = "N")]
    min_confidence: Option<f64>,
    /// Hold every version for approval
    #[arg(long)]
    require_approval: bool,
    /// Add an independent second reading, and report where the two differ
    #[arg(long, requires = "model")]
    verify: bool,
    #[command(flatten)]
    printing: Printing,
    #[command(flatten)]
    embeddings: EmbeddingsArgs,
    #[command(flatten)]
    reading: ReadingArgs,
}

fn gather(paths: &[PathBuf]) -> Result<(AddInputs, Exit), Error> {
    let (mut all, mut errors) = (AddInputs::default(), Vec::new());
    for path in paths {
        let added = if inputs::is_stdin(path) {
            all.add_stream("stdin", std::io::stdin())
        } else {
            all.add_path(path)
        };
        errors.extend(added.err());
    }
    let is_all = errors.len() == paths.len();
    let last = errors.pop_if(|_| is_all);
    errors.iter().for_each(|error| output::error(error));
    last.map_or(Ok((all, if errors.is_empty() { Exit::Fine } else { Exit::CouldNotRun })), |it| {
        Err(it.into())
    })
}

pub fn run(args: Args, place: &Place, registry: &Registry) -> Outcome {
    if args.id.is_some() && (args.inputs.len() > 1 || args.inputs.iter().any(|it| it.is_dir())) {
        return Err("--id goes with one file".into());
    }
    let (definition, mut options) =
        (place.definition(registry, &args.reference)?, AddOptions::new(place.act(&args.reason)?));
    options.mode = match (args.update, args.correct) {
        (true, _) => Mode::Update,
        (_, true) => Mode::Correct,
        _ => Mode::Add,
    };
    (options.version, options.effective_from, options.id) =
        (args.version, args.effective_from, args.id);
    (options.folder, options.tags, options.min_confidence) =
        (args.folder, args.tag, args.min_confidence);
    // Replies in the user's cache would outlive a purge, and a stored file is not read twice.
    (options.requires_approval, options.extraction) =
        (args.require_approval, args.reading.without_cache().options()?);
    options.extraction.verifies = args.verify;
    let (embeddings, (inputs, exit)) = (args.embeddings.embeddings()?, gather(&args.inputs)?);
    let tenant = place.tenant_in(&place.new_or_old_store()?)?;
    let (adder, bar) =
        (tenant.adder(&definition, options)?, inputs::bar_of_bytes(inputs.total_bytes()));
    let (mut stream, mut written) = (args.printing.stream(), Ok(()));
    let (mut counts, mut pending) = (BTreeMap::<AddResult, usize>::new(), 0);
    let (mut exists, mut is_rejected) = (false, false);
    let outcome = adder.add_all(inputs, |all, bytes| {
        for added in &all {
            *counts.entry(added.result).or_default() += 1;
            pending += usize::from(added.status == Some(Status::Pending));
            is_rejected |= added.status == Some(Status::Rejected);
            exists |= added.code.as_deref() == Some("exists");
        }
        written = bar.suspend(|| stream.print(&all));
        bar.inc(bytes);
        if written.is_ok() { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
    });
    bar.finish_and_clear();
    written.and(stream.end())?;
    outcome?;
    if counts.is_empty() {
        return Err("the input holds no document".into());
    }
    let told = Vec::from_iter(
        counts.iter().map(|(result, count)| format!("{count} {result:?}").to_lowercase()),
    );
    output::tell(format_args!("{}; {pending} pending\n", told.join(", ")));
    if is_rejected {
        output::note("what a person has rejected stays so; --correct stores it anew");
    }
    if exists {
        output::note(
            "pass --update for a document that has changed, --correct for a wrong reading, or --id for another document",
        );
    }
    embeddings.iter().try_for_each(|it| embed(&tenant, it))?;
    Ok(exit.max(Exit::findings_if(counts.contains_key(&AddResult::Refused))))
}
