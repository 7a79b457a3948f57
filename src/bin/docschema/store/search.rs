//! Questions across documents.

use clap::ValueEnum;
use docschema::render::{Readable, write_hits_csv};
use docschema::store::{Query, Status};

use super::options::{Place, Printing, embed};
use crate::models::EmbeddingsArgs;
use crate::output::{self, Exit, Format, Out, Outcome};

/// Find documents: filters narrow, then words rank
#[derive(clap::Args)]
#[command(
    after_help = "OP is eq (the default), ne, gt, gte, lt, lte, in, contains, startswith, contains_all, contains_any or is_null.\nThe next page's cursor goes to standard error.\n\nExamples:\n  docschema store search '\"late payment\" interest' --type doc-contract\n  docschema store search --filter issueDate__gte=2025-01-01 --filter currency__in=EUR,CHF --format csv"
)]
pub struct Search {
    /// Looked for in the text, the values and the name; a phrase in "quotation marks" must be there
    words: Vec<String>,
    /// A condition on a dotted path; may be repeated
    #[arg(long, value_name = "FIELD__OP=VALUE")]
    filter: Vec<String>,
    /// Only this document type
    #[arg(long = "type", value_name = "T")]
    doc_type: Option<String>,
    /// Only this folder and those below it
    #[arg(long, value_name = "F")]
    folder: Option<String>,
    /// Only with this tag; may be repeated
    #[arg(long, value_name = "T")]
    tag: Vec<String>,
    /// All versions of this status, and not the one that `get` gives
    #[arg(long, value_name = "S", value_parser = ["accepted", "pending", "rejected"])]
    status: Option<String>,
    /// The day on which versions hold [default: today]
    #[arg(long, value_name = "YYYY-MM-DD")]
    as_of: Option<String>,
    /// Search the bin instead
    #[arg(long)]
    bin: bool,
    /// The most hits
    #[arg(long, value_name = "N", default_value_t = 20)]
    limit: usize,
    /// Go on after the page that gave this
    #[arg(long, value_name = "C")]
    cursor: Option<String>,
    /// [default: text in a terminal, and otherwise jsonl]
    #[arg(long, value_enum)]
    format: Option<HitFormat>,
    #[command(flatten)]
    embeddings: EmbeddingsArgs,
}

#[derive(Clone, Copy, ValueEnum)]
enum HitFormat {
    /// For people
    Text,
    /// One array
    Json,
    /// One hit a line
    Jsonl,
    /// One row a hit, and one column a field
    Csv,
}

impl Search {
    pub fn run(self, place: &Place) -> Outcome {
        let (tenant, mut query) = (place.tenant()?, Query::default());
        query.filters = self.filter.iter().map(|it| it.parse()).collect::<Result<_, _>>()?;
        query.status =
            self.status.map(|it| serde_json::from_value::<Status>(it.into())).transpose()?;
        (query.words, query.doc_type, query.folder, query.tags) =
            (self.words.join(" "), self.doc_type, self.folder, self.tag);
        (query.as_of, query.in_bin, query.limit, query.cursor) =
            (self.as_of, self.bin, self.limit, self.cursor);
        query.embeddings = self.embeddings.embeddings()?.filter(|_| !self.words.is_empty());
        query.embeddings.iter().try_for_each(|it| embed(&tenant, it))?;
        let hits = tenant.search(&query)?;
        let print = |format| Printing { format }.many(&hits.items).map(drop);
        match self.format {
            Some(HitFormat::Csv) => Out::plain().with(|out| write_hits_csv(&hits.items, out))?,
            Some(HitFormat::Text) => print(Some(Format::Text))?,
            Some(HitFormat::Json) => print(Some(Format::Json))?,
            Some(HitFormat::Jsonl) => print(Some(Format::Jsonl))?,
            None => print(None)?,
        }
        hits.notes.iter().for_each(output::note);
        hits.next.iter().for_each(|it| output::tell(format_args!("next: --cursor {it}\n")));
        Ok(Exit::Fine)
    }
}

/// List the fields that can be filtered by, with their kinds and operators
#[derive(clap::Args)]
pub struct Filters {
    /// Only this document type
    #[arg(long = "type", value_name = "T")]
    doc_type: Option<String>,
    #[command(flatten)]
    printing: Printing,
}

impl Filters {
    pub fn run(self, place: &Place) -> Outcome {
        let fields = place.tenant()?.filters(self.doc_type.as_deref())?;
        output::many(self.printing.format(), &fields, || fields.styled())?;
        Ok(Exit::Fine)
    }
}

/// List documents that share a key and disagree on a field
#[derive(clap::Args)]
#[command(
    after_help = "Exits with 1 if there are any.\n\nExample:\n  docschema store conflicts --key supplier.vatNumber --field iban"
)]
pub struct Conflicts {
    /// A field in which they agree; may be repeated
    #[arg(long, value_name = "FIELD", required = true)]
    key: Vec<String>,
    /// The fields in which they should
    #[arg(long, value_name = "FIELD", required = true, num_args = 1..)]
    field: Vec<String>,
    /// Only this document type
    #[arg(long = "type", value_name = "T")]
    doc_type: Option<String>,
    /// The day on which versions hold [default: today]
    #[arg(long, value_name = "YYYY-MM-DD")]
    as_of: Option<String>,
    #[command(flatten)]
    printing: Printing,
}

impl Conflicts {
    pub fn run(self, place: &Place) -> Outcome {
        let all = place.tenant()?.conflicts(
            &self.key,
            &self.field,
            self.doc_type.as_deref(),
            self.as_of.as_deref(),
        )?;
        self.printing.many(&all).map(|_| Exit::findings_if(!all.is_empty()))
    }
}
