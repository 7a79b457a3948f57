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
    json: Vec<u8>,
}

impl Written {
    fn add(&mut self, checked: Checked<'_>, format: ReportFormat) {
        self.tally.count(&checked);
        match format {
            ReportFormat::Quiet => {}
            ReportFormat::Text => write_report(&mut self.text, &checked.into_report()),
            ReportFormat::Json | ReportFormat::Jsonl => {
                self.json.extend(if format == ReportFormat::Json { &b",\n"[..] } else { b"" });
                // Writing to memory cannot fail.
                _ = serde_json::to_writer(&mut self.json, &checked.into_report());
                self.json.extend((format == ReportFormat::Jsonl).then_some(b'\n'));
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
        if let (0, ReportFormat::Json, Some(comma)) =
            (tally.total, format, written.json.first_mut())
        {
            *comma = b'[';
        }
        tally.merge(written.tally);
        progress(bytes);
        if format != ReportFormat::Quiet {
            outcome = out
                .write_all(written.text.as_bytes())
                .and(out.write_all(&written.json))
                .and(out.flush());
        }
        if outcome.is_ok() { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
    });
    outcome?;
    if format == ReportFormat::Json && tally.total > 0 {
        out.write_all(b"\n]\n")?;
    }
    Ok(tally)
}
