use docschema::render::Readable;
use docschema::{PublishError, PublishOptions, Registry};

use crate::lint;
use crate::output::{self, Exit, Format, Outcome};

/// Release the drafts that changed, each under its next version
#[derive(clap::Args)]
#[command(after_help = "Example:\n  docschema publish --registry our-schemas")]
pub struct Args {
    /// What to publish [default: every draft]
    #[arg(value_name = "REF")]
    references: Vec<String>,
    /// Allow a major version
    #[arg(long)]
    breaking: bool,
    /// Say what would be published, and write nothing
    #[arg(long)]
    dry_run: bool,
    #[arg(long, value_enum, default_value_t)]
    format: Format,
}

impl Args {
    /// With nothing named, a folder that does not exist is a misspelt one.
    pub fn can_start_a_registry(&self) -> bool {
        !self.dry_run && !self.references.is_empty()
    }
}

pub fn run(args: Args, registry: &Registry) -> Outcome {
    let mut options = PublishOptions::default();
    (options.references, options.allows_breaking, options.is_dry_run) =
        (args.references, args.breaking, args.dry_run);
    let refusal = match registry.publish(&options) {
        Ok(published) => {
            let verb = if args.dry_run { "would be published" } else { "published" };
            let closing = format!("{} {verb}\n", published.len());
            output::many(args.format, &published, || published.styled() + &closing)?;
            return Ok(Exit::Fine);
        }
        Err(PublishError::Registry(error)) => return Err(error.into()),
        Err(refusal) => refusal,
    };
    match &refusal {
        PublishError::Lints(lints) => lint::print(args.format, lints)?,
        PublishError::Breaking(breaking) => {
            output::many(args.format, breaking, || breaking.styled())?
        }
        _ => {}
    }
    output::error(&refusal);
    Ok(Exit::Findings)
}
