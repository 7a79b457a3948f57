//! `docschema store`: one file for each group of its commands.

mod add;
mod change;
mod options;
mod read;
mod resolve;
mod search;
mod whole;

use clap::Subcommand;
use docschema::Registry;

use crate::output::Outcome;
use options::Place;

/// Keep documents with their history, approve the doubtful, and search by field and by word
#[derive(clap::Args)]
#[command(
    after_help = "Except for resolve, output is text in a terminal, and otherwise one JSON value a line.\n\nExamples:\n  docschema store add it/doc-fattura examples/invoice.pdf\n  docschema store search impastatrici --filter totale__gt=1000\n  docschema store search --status pending"
)]
pub struct Args {
    #[command(subcommand)]
    command: Command,
    #[command(flatten)]
    place: Place,
}

#[derive(Subcommand)]
enum Command {
    Add(Box<add::Args>),
    Get(read::Get),
    History(read::History),
    Search(search::Search),
    Filters(search::Filters),
    /// Accept a pending version
    Approve(change::Settle),
    /// Reject a pending version
    Reject(change::Settle),
    Revert(change::Revert),
    Move(change::Move),
    Tag(change::Tag),
    /// Move documents to the bin
    Delete(change::Many),
    /// Take documents out of the bin
    Restore(change::Many),
    Purge(change::Purge),
    Resolve(resolve::Args),
    Conflicts(search::Conflicts),
    Log(read::Log),
    /// Count by status, type and finding
    Stats(options::Printing),
    Verify(whole::Verify),
    /// Write the whole store, with every tenant, to one file: the backup
    Export(whole::Backup),
    /// Fill an empty store from an export
    Import(whole::Backup),
}

pub fn run(Args { command, place }: Args, registry: &Registry) -> Outcome {
    let place = &place;
    match command {
        Command::Add(args) => add::run(*args, place, registry),
        Command::Get(args) => args.run(place),
        Command::History(args) => args.run(place),
        Command::Search(args) => args.run(place),
        Command::Filters(args) => args.run(place),
        Command::Approve(args) => args.run(place, docschema::store::Tenant::approve),
        Command::Reject(args) => args.run(place, docschema::store::Tenant::reject),
        Command::Revert(args) => args.run(place),
        Command::Move(args) => args.run(place),
        Command::Tag(args) => args.run(place),
        Command::Delete(args) => args.run(place, &docschema::store::Filing::Delete),
        Command::Restore(args) => args.run(place, &docschema::store::Filing::Restore),
        Command::Purge(args) => args.run(place),
        Command::Resolve(args) => resolve::run(args, place, registry),
        Command::Conflicts(args) => args.run(place),
        Command::Log(args) => args.run(place),
        Command::Stats(printing) => printing.one(&place.tenant()?.stats()?),
        Command::Verify(args) => args.run(place),
        Command::Export(args) => args.export(place),
        Command::Import(args) => args.import(place),
    }
}
