//! One document: its version, its history and its log.

use std::io::{IsTerminal, Write};

use docschema::render::Readable;
use docschema::store::{Status, When};

use super::options::{Place, Printing};
use crate::output::{self, Exit, Format, Out, Outcome};

const ENTRIES_AT_ONCE: usize = 2000;

/// Print the accepted version of a document that is in effect
#[derive(clap::Args)]
#[command(after_help = "Exits with 1 unless what it prints is accepted.")]
pub struct Get {
    id: String,
    /// The day on which it holds [default: today, or the day of --known-at]
    #[arg(long, value_name = "YYYY-MM-DD")]
    as_of: Option<String>,
    /// Answer as the store would have at this time, such as 2025-03-04T10:30:00Z, or at the end of this day
    #[arg(long, value_name = "TIME")]
    known_at: Option<String>,
    /// This version, whatever its status
    #[arg(long, value_name = "N", conflicts_with = "as_of")]
    version: Option<u32>,
    /// Write its original instead
    #[arg(long, conflicts_with = "format")]
    file: bool,
    /// Print it as a record, with the text of its pages and their boxes
    #[arg(long, conflicts_with = "file")]
    record: bool,
    #[command(flatten)]
    printing: Printing,
}

impl Get {
    pub fn run(self, place: &Place) -> Outcome {
        let (tenant, mut when) = (place.tenant()?, When::default());
        (when.as_of, when.known_at, when.version) = (self.as_of, self.known_at, self.version);
        let Some(version) = tenant.get(&self.id, &when)? else {
            output::note(match tenant.log(Some(&self.id), 0, 1) {
                Ok(_) => format!(
                    "`{}` is in the bin, or has no accepted or pending version for that day and time; `docschema store history` shows all",
                    self.id
                ),
                Err(cause) => cause.to_string(),
            });
            return Ok(Exit::Findings);
        };
        if self.file {
            if std::io::stdout().is_terminal() {
                return Err("send the original to a file with >".into());
            }
            let bytes = tenant.original(&version)?;
            Out::plain().with(|out| out.write_all(&bytes))?;
        } else if self.record {
            output::one(self.printing.format().or_json(), &tenant.record(&version)?, String::new)?;
        } else {
            self.printing.one(&version)?;
        }
        Ok(Exit::findings_if(version.status != Status::Accepted))
    }
}

/// Print every version of a document, with the fields and pages that changed
#[derive(clap::Args)]
pub struct History {
    id: String,
    #[command(flatten)]
    printing: Printing,
}

impl History {
    pub fn run(self, place: &Place) -> Outcome {
        let (history, format) = (place.tenant()?.history(&self.id)?, self.printing.format());
        output::many(format, &history.versions, || history.styled())?;
        if format != Format::Text && !history.most_changed.is_empty() {
            let most = Vec::from_iter(
                history.most_changed.iter().map(|it| format!("{} ({})", it.field, it.times)),
            );
            output::note(format!("changed most: {}", most.join(", ")));
        }
        Ok(Exit::Fine)
    }
}

/// Print who did what and when, to all documents or to one
#[derive(clap::Args)]
pub struct Log {
    id: Option<String>,
    /// Only the entries after this one
    #[arg(long, value_name = "SEQ", default_value_t = 0)]
    after: u64,
    #[command(flatten)]
    printing: Printing,
}

impl Log {
    pub fn run(mut self, place: &Place) -> Outcome {
        let (tenant, mut stream) = (place.tenant()?, self.printing.stream());
        while !stream.out.is_closed {
            let entries = tenant.log(self.id.as_deref(), self.after, ENTRIES_AT_ONCE)?;
            let Some(last) = entries.last() else { break };
            self.after = last.seq;
            stream.print(&entries)?;
        }
        stream.end()?;
        Ok(Exit::Fine)
    }
}
