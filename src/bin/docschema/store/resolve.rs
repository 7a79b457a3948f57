use std::path::PathBuf;

use docschema::Registry;

use super::options::Place;
use crate::output::{self, Exit, Outcome};
use crate::resolve::{ReportArgs, read_decisions};

/// Resolve stored folders, under the decisions that people have made on them
#[derive(clap::Args)]
#[command(after_help = "With --require-ready, a paper that is still pending also exits with 1.")]
pub struct Args {
    #[arg(value_name = "REF")]
    reference: String,
    /// Only this folder and those below it
    #[arg(long, value_name = "F")]
    folder: Option<String>,
    /// "same", "different" and "role" verdicts to keep for this run and all later ones
    #[arg(long, value_name = "FILE")]
    decisions: Option<PathBuf>,
    /// Withdraw the decision that this entry of the log made
    #[arg(long, value_name = "SEQ")]
    withdraw: Vec<u64>,
    /// Why, for the log
    #[arg(long, value_name = "TEXT")]
    reason: Option<String>,
    #[command(flatten)]
    report: ReportArgs,
}

pub fn run(args: Args, place: &Place, registry: &Registry) -> Outcome {
    let (definition, tenant) = (place.definition(registry, &args.reference)?, place.tenant()?);
    let resolver = args.report.resolver(&definition)?;
    let decisions = args.decisions.as_deref().map(read_decisions).transpose()?;
    for seq in args.withdraw {
        tenant.withdraw(seq, &place.act(&args.reason)?)?;
    }
    if let Some(decisions) = decisions {
        tenant.decide(&definition, &decisions, &place.act(&args.reason)?)?;
    }
    let papers =
        tenant.papers(&definition, args.folder.as_deref(), args.report.as_of.as_deref())?;
    papers.notes.iter().for_each(output::note);
    if papers.records.is_empty() {
        return Err(format!("no paper of {} is stored there", definition.id()).into());
    }
    if let [first, others @ ..] = &papers.pending[..] {
        let more =
            if others.is_empty() { "is".into() } else { format!("and {} more are", others.len()) };
        output::note(format!("{first} {more} still pending"));
    }
    let exit =
        args.report.print(&definition, resolver.folders(&papers.records, &papers.decisions)?)?;
    Ok(exit.max(Exit::findings_if(args.report.require_ready && !papers.pending.is_empty())))
}
