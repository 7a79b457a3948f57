use clap::ValueEnum;
use docschema::Registry;
use docschema::list::{Query, Subject};
use docschema::model::Locale;
use docschema::render::Readable;

use crate::output::{self, Exit, Format, Outcome};

/// List the configs, document types, countries or identifier schemes
#[derive(clap::Args)]
#[command(after_help = "Example:\n  docschema list documents --country de")]
pub struct Args {
    /// What to list [default: configs and documents]
    what: Option<What>,
    /// Only those of this country, or of `intl`
    #[arg(long, value_name = "CC")]
    country: Option<String>,
    #[arg(long, value_enum, default_value_t)]
    format: Format,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum What {
    Configs,
    Documents,
    Countries,
    Schemes,
}

pub fn query(what: Option<What>, country: Option<String>) -> Query {
    let mut query = Query::default();
    query.country = country;
    query.subject = match what {
        None => Subject::Definitions,
        Some(What::Configs) => Subject::Configs,
        Some(What::Documents) => Subject::Documents,
        Some(What::Countries) => Subject::Countries,
        Some(What::Schemes) => Subject::Schemes,
    };
    query
}

pub fn run(args: Args, registry: &Registry) -> Outcome {
    let country = args.country.map(|code| code.to_ascii_lowercase());
    country.as_deref().filter(|code| *code != "intl").map(Locale::named).transpose()?;
    let entries = registry.list(&query(args.what, country))?;
    output::many(args.format, &entries, || entries.styled())?;
    Ok(Exit::Fine)
}
