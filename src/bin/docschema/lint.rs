use docschema::render::Readable;
use docschema::{Lint, Registry, Severity};

use crate::output::{self, Exit, Format, Outcome};

/// Report every problem in definitions
#[derive(clap::Args)]
#[command(after_help = "Example:\n  docschema lint my.config.json")]
pub struct Args {
    /// What to lint [default: every definition]
    #[arg(value_name = "REF")]
    references: Vec<String>,
    /// Exit with 1 on a warning too
    #[arg(long)]
    deny_warnings: bool,
    #[arg(long, value_enum, default_value_t)]
    format: Format,
}

pub fn run(args: Args, registry: &Registry) -> Outcome {
    let (mut lints, mut exit) = (Vec::new(), Exit::Fine);
    if args.references.is_empty() {
        lints = registry.lint_all()?;
    }
    for reference in &args.references {
        match registry.lint(reference) {
            Ok(found) => lints.extend(found),
            Err(error) if args.references.len() == 1 => return Err(error.into()),
            Err(error) => {
                output::error(&error);
                exit = Exit::CouldNotRun;
            }
        }
    }
    print(args.format, &lints)?;
    Ok(exit.max(Exit::findings_if(
        lints.iter().any(|it| args.deny_warnings || it.severity == Severity::Error),
    )))
}

pub fn print(format: Format, lints: &[Lint]) -> std::io::Result<()> {
    output::many(format, lints, || lints.styled())
}
