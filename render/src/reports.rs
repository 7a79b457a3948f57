//! The validator's reports for a whole batch, written on every core.

use std::io::{self, Write};
use std::ops::ControlFlow;

use docschema_validator::input::Inputs;
use docschema_validator::{Checked, Tally, Validator, batch};

use crate::terminal::write_report;

/// How to write the reports of a batch.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum ReportFormat {
    /// For people, with ANSI colour codes.
    Text,
    /// One array.
    Json,
    /// One report a line.
    Jsonl,
    /// Not at all: every check runs, and only the tally is kept.
    Quiet,
}

/// The reports of one batch, written out on its worker thread.
#[derive(Default)]
struct Written {
    tally: Tally,
    text: String,
}

impl Written {
    fn add(&mut self, checked: Checked<'_>, format: ReportFormat) {
        self.tally.count(&checked);
        match format {
            ReportFormat::Quiet => {}
            ReportFormat::Text => write_report(&mut self.text, &checked.into_report()),
            ReportFormat::Json | ReportFormat::Jsonl => {
                self.text.push_str(if format == ReportFormat::Json { ",\n" } else { "" });
                checked.write_report(&mut self.text);
                self.text.push_str(if format == ReportFormat::Jsonl { "\n" } else { "" });
            }
        }
    }
}

/// Judges every extraction in `inputs`, and writes the reports in their order as they come; with
/// no extraction, nothing. `progress` is told about how many more bytes have been judged.
///
/// # Errors
/// When `out` fails, which ends the run.
pub fn write_reports(
    validator: &Validator,
    inputs: Inputs,
    format: ReportFormat,
    out: &mut (dyn Write + Send),
    mut progress: impl FnMut(u64) + Send,
) -> io::Result<Tally> {
    let (mut tally, mut outcome) = (Tally::default(), Ok(()));
    let gather = |written: &mut Written, checked: Checked<'_>| written.add(checked, format);
    batch::run(validator, inputs, gather, |mut written, bytes| {
        if tally.total == 0 && format == ReportFormat::Json && !written.text.is_empty() {
            written.text.replace_range(..1, "[");
        }
        tally.merge(written.tally);
        progress(bytes);
        if format != ReportFormat::Quiet {
            outcome = out.write_all(written.text.as_bytes()).and(out.flush());
        }
        if outcome.is_ok() { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
    });
    outcome?;
    if format == ReportFormat::Json && tally.total > 0 {
        out.write_all(b"\n]\n")?;
    }
    Ok(tally)
}
