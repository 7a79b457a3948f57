use docschema::identifiers::{Judgement, scheme_named};
use docschema::render::Readable;

use crate::output::{self, Exit, Format, Outcome};

/// Check tax, personal, company, bank or vehicle numbers
#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  docschema id it.iva 01720210044\n  docschema id iban --format jsonl < accounts.txt"
)]
pub struct Args {
    /// A scheme from `docschema list schemes`
    scheme: String,
    /// The numbers [default: one a line on standard input]
    #[arg(value_name = "VALUE")]
    values: Vec<String>,
    #[arg(long, value_enum, default_value_t)]
    format: Format,
}

pub fn run(mut args: Args) -> Outcome {
    let scheme = scheme_named(&args.scheme)?;
    if args.values.is_empty() || args.values == ["-"] {
        let text = docschema::input::read_all(std::io::stdin())?.text;
        args.values = text.lines().filter(|line| !line.trim().is_empty()).map(Into::into).collect();
    }
    if args.values.is_empty() {
        return Err("there is no value to check".into());
    }
    let judgements: Vec<Judgement> =
        args.values.iter().map(|value| Judgement::of(scheme, value)).collect();
    output::many(args.format, &judgements, || judgements.styled())?;
    Ok(Exit::findings_if(judgements.iter().any(|judgement| !judgement.valid)))
}
