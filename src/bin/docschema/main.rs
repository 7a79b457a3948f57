//! The `docschema` command. Each command is one file, and its logic lives in the `docschema`
//! crate: nothing here may name a crate behind that one.

mod compare;
mod completions;
mod diff;
mod export;
mod extract;
mod generate;
mod id;
mod infer;
mod inputs;
mod lint;
mod list;
mod mcp;
mod models;
mod output;
mod publish;
mod resolve;
mod show;
mod site;
mod store;
mod test;
mod validate;

use std::path::PathBuf;
use std::process::ExitCode;

use clap::{Parser, Subcommand};
use docschema::Registry;

use output::{Exit, Outcome};

#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

const TERMS: &str = "\
A REF is it/doc-fattura, real-estate/it or REAL-ESTATE-IT-DEFAULT, each with an optional @1.2.0,
or the path of a config, a document type or a JSON Schema. An INPUT is a file, a folder or -.

Exit status: 0 fine, 1 findings or differences, 2 could not run.

Example:
  docschema resolve real-estate/it examples/property-sale";

/// Schemas for extracting business papers with an LLM, and checks on what it returns
#[derive(Parser)]
#[command(name = "docschema", version, after_help = TERMS)]
struct Cli {
    #[command(subcommand)]
    command: Command,
    /// A folder with your own definitions and releases
    #[arg(long, global = true, value_name = "DIR", display_order = 100)]
    registry: Option<PathBuf>,
}

#[derive(Subcommand)]
enum Command {
    List(list::Args),
    Show(show::Args),
    Validate(validate::Args),
    Resolve(resolve::Args),
    Id(id::Args),
    Export(export::Args),
    Extract(extract::Args),
    Compare(compare::Args),
    Store(store::Args),
    Infer(infer::Args),
    Test(test::Args),
    Lint(lint::Args),
    Generate(generate::Args),
    Diff(diff::Args),
    Publish(publish::Args),
    Site(site::Args),
    Mcp(mcp::Args),
    Completions(completions::Args),
}

fn run(cli: Cli) -> Outcome {
    if let (Command::Publish(args), Some(folder)) = (&cli.command, &cli.registry)
        && args.can_start_a_registry()
    {
        std::fs::create_dir_all(folder)
            .map_err(|error| format!("{}: {error}", folder.display()))?;
    }
    let registry = &cli.registry.map_or_else(|| Ok(Registry::built_in()), Registry::open)?;
    match cli.command {
        Command::List(args) => list::run(args, registry),
        Command::Show(args) => show::run(args, registry),
        Command::Validate(args) => validate::run(args, registry),
        Command::Resolve(args) => resolve::run(args, registry),
        Command::Id(args) => id::run(args),
        Command::Export(args) => export::run(args, registry),
        Command::Site(args) => site::run(args, registry),
        Command::Extract(args) => extract::run(args, registry),
        Command::Compare(args) => compare::run(args, registry),
        Command::Store(args) => store::run(args, registry),
        Command::Infer(args) => infer::run(args),
        Command::Test(args) => test::run(args, registry),
        Command::Mcp(args) => mcp::run(args, registry),
        Command::Lint(args) => lint::run(args, registry),
        Command::Generate(args) => generate::run(args, registry),
        Command::Diff(args) => diff::run(args, registry),
        Command::Publish(args) => publish::run(args, registry),
        Command::Completions(args) => completions::run(args),
    }
}

fn main() -> ExitCode {
    let exit = run(Cli::parse()).unwrap_or_else(|error| {
        output::error(&*error);
        Exit::CouldNotRun
    });
    ExitCode::from(exit as u8)
}
