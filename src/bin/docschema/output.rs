//! Standard output, standard error and the exit status.

use std::fmt::Display;
use std::io::{self, BufWriter, Write};

use anstyle::{AnsiColor, Style};
use clap::ValueEnum;
use docschema::ErrorKind;
use docschema::render::inert;
use serde::Serialize;

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Exit {
    Fine = 0,
    Findings = 1,
    CouldNotRun = 2,
}

impl Exit {
    pub fn findings_if(has_findings: bool) -> Self {
        if has_findings { Self::Findings } else { Self::Fine }
    }
}

pub type Error = Box<dyn std::error::Error + Send + Sync>;
pub type Outcome = Result<Exit, Error>;

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, ValueEnum)]
pub enum Format {
    /// For people
    #[default]
    Text,
    /// One JSON value
    Json,
    /// One JSON value a line
    Jsonl,
}

impl Format {
    /// For output that is JSON for people too.
    pub fn or_json(self) -> Self {
        if self == Self::Text { Self::Json } else { self }
    }
}

/// Standard output. When its reader goes away, as `head` does, the rest is dropped and the command
/// still ends with its true status.
pub struct Out {
    writer: BufWriter<Box<dyn Write + Send>>,
    pub is_closed: bool,
}

impl Out {
    /// For text with colours, which are kept only on a terminal.
    pub fn styled() -> Self {
        Self::to(anstream::stdout())
    }

    pub fn plain() -> Self {
        // `Stdout` would search every byte of a large report for a line's end.
        #[cfg(unix)]
        if let Ok(own) = std::os::fd::AsFd::as_fd(&io::stdout()).try_clone_to_owned() {
            return Self::to(std::fs::File::from(own));
        }
        Self::to(io::stdout())
    }

    pub fn of(format: Format) -> Self {
        if format == Format::Text { Self::styled() } else { Self::plain() }
    }

    fn to(writer: impl Write + Send + 'static) -> Self {
        Self { writer: BufWriter::with_capacity(1 << 16, Box::new(writer)), is_closed: false }
    }

    fn unless_closed(
        &mut self,
        act: impl FnOnce(&mut dyn Write) -> io::Result<()>,
    ) -> io::Result<()> {
        match if self.is_closed { Ok(()) } else { act(&mut self.writer) } {
            Err(error) if error.kind() == io::ErrorKind::BrokenPipe => self.is_closed = true,
            other => other?,
        }
        Ok(())
    }

    /// Writes, and then flushes.
    pub fn with<T>(mut self, write: impl FnOnce(&mut Self) -> io::Result<T>) -> io::Result<T> {
        let result = write(&mut self)?;
        self.flush().map(|()| result)
    }

    pub fn print(self, text: impl Display) -> io::Result<()> {
        self.with(|out| write!(out, "{text}"))
    }
}

impl Write for Out {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.unless_closed(|writer| writer.write_all(bytes)).map(|()| bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        self.unless_closed(|writer| writer.flush())
    }
}

/// Prints one value.
pub fn one(
    format: Format,
    value: &impl Serialize,
    text: impl FnOnce() -> String,
) -> io::Result<()> {
    let mut out = Out::of(format);
    match format {
        Format::Text => return out.print(text()),
        Format::Json => serde_json::to_writer_pretty(&mut out, value)?,
        Format::Jsonl => serde_json::to_writer(&mut out, value)?,
    }
    out.print("\n")
}

/// Prints values as an array, or one a line.
pub fn many<T: Serialize>(
    format: Format,
    values: &[T],
    text: impl FnOnce() -> String,
) -> io::Result<()> {
    if format != Format::Jsonl {
        return one(format, &values, text);
    }
    let mut out = Out::plain();
    for value in values {
        serde_json::to_writer(&mut out, value)?;
        out.write_all(b"\n")?;
    }
    out.flush()
}

/// Writes to standard error; there is nowhere to report that this failed.
pub fn tell(text: impl Display) {
    _ = write!(anstream::stderr(), "{text}");
}

fn tell_as(style: Style, word: &str, text: &str) {
    let lines: Vec<String> = text.lines().map(inert).collect();
    tell(format_args!("{style}{word}{style:#}: {}\n", lines.join("\n")));
}

pub fn problem(text: impl Display) {
    tell_as(AnsiColor::Red.on_default(), "error", &text.to_string());
}

/// An error, with what this command line offers against it.
pub fn error(error: &(dyn std::error::Error + 'static)) {
    let message = error.to_string();
    // One that names a near spelling needs no more.
    match docschema::error_kind(error).and_then(advice).filter(|_| !message.ends_with('?')) {
        Some(advice) => problem(format!("{message}; {advice}")),
        None => problem(message),
    }
}

pub fn note(text: impl Display) {
    tell_as(AnsiColor::Yellow.on_default(), "note", &inert(text));
}

/// The library knows no commands or flags, so they are named here.
pub fn advice(kind: ErrorKind) -> Option<&'static str> {
    Some(match kind {
        ErrorKind::UnknownReference => "`docschema list` shows what there is",
        ErrorKind::UnknownCountry => "`docschema list countries` shows them",
        ErrorKind::UnknownScheme => "`docschema list schemes` shows them",
        ErrorKind::BreakingChange => "pass --breaking to publish it as a major version",
        ErrorKind::NowhereToPublish => "name your own folder with --registry",
        ErrorKind::NoCache => "set DOCSCHEMA_CACHE_DIR, or pass --no-cache",
        ErrorKind::TimedOut => "raise --timeout",
        ErrorKind::RequestTooLong => "lower --max-chars",
        ErrorKind::Untrusted => "name your company's certificates in SSL_CERT_FILE",
        ErrorKind::NoStore => "`docschema store add` makes one, and --store names another",
        ErrorKind::NoPlaceForFiles => "name it with --files or DOCSCHEMA_FILES",
        ErrorKind::SeveralPending => "name the one that you saw with --version",
        ErrorKind::NeedsReason => "give it with --reason",
        ErrorKind::BadFilter => "`docschema store filters` shows the types and fields",
        _ => return None,
    })
}
