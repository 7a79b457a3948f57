//! The options that the store's commands share.

use std::io::{self, IsTerminal, Write};
use std::path::PathBuf;

use docschema::render::Readable;
use docschema::store::{Act, Embeddings, Location, Store, Tenant};
use docschema::{Definition, Registry};
use indicatif::ProgressBar;
use serde::Serialize;

use crate::inputs;
use crate::output::{self, Error, Exit, Format, Out, Outcome};

#[derive(clap::Args)]
#[command(next_help_heading = "Store")]
pub struct Place {
    /// A folder, or a postgres:// URL
    #[arg(
        long,
        global = true,
        value_name = "DIR|URL",
        env = "DOCSCHEMA_STORE",
        hide_env_values = true,
        default_value = "docschema-store"
    )]
    store: PathBuf,
    /// Where the originals are: a folder, or s3://BUCKET/PREFIX [default: in the store's folder]
    #[arg(long, global = true, value_name = "DIR|URL", env = "DOCSCHEMA_FILES")]
    files: Option<PathBuf>,
    /// Whose documents
    #[arg(long, global = true, value_name = "NAME", default_value = "default")]
    tenant: String,
    /// Who acts, for the log [default: your login name]
    #[arg(long, global = true, value_name = "NAME")]
    by: Option<String>,
}

impl Place {
    fn location(&self) -> Location {
        self.files.iter().fold(Location::new(&self.store), Location::files)
    }

    pub fn store(&self) -> Result<Store, Error> {
        Ok(Store::open(&self.location())?)
    }

    pub fn new_or_old_store(&self) -> Result<Store, Error> {
        Ok(Store::open_or_create(&self.location())?)
    }

    pub fn tenant(&self) -> Result<Tenant, Error> {
        self.tenant_in(&self.store()?)
    }

    pub fn tenant_in(&self, store: &Store) -> Result<Tenant, Error> {
        Ok(store.tenant(&self.tenant)?)
    }

    pub fn act(&self, reason: &Option<String>) -> Result<Act, Error> {
        let by = self.by.clone().or_else(|| whoami::username().ok());
        let by = by.ok_or("your login name cannot be told; say who acts with --by")?;
        Ok(Act::by(&by).because(reason.as_deref().unwrap_or_default()))
    }

    /// What the registry does not know may be the id of a definition that the store has kept.
    pub fn definition(&self, registry: &Registry, reference: &str) -> Result<Definition, Error> {
        let kept = || self.tenant().ok()?.definition(reference).ok()?;
        inputs::definition(registry, reference).or_else(|error| kept().ok_or(error))
    }
}

pub fn embed(tenant: &Tenant, embeddings: &Embeddings) -> Result<(), Error> {
    let bar = ProgressBar::no_length();
    let done = tenant.embed(embeddings, |left| {
        let all = bar.length().unwrap_or(0).max(left);
        bar.set_length(all);
        bar.set_position(all - left);
    });
    bar.finish_and_clear();
    Ok(done?)
}

#[derive(clap::Args, Clone, Copy)]
pub struct Printing {
    /// [default: text in a terminal, and otherwise jsonl]
    #[arg(long, value_enum)]
    pub format: Option<Format>,
}

impl Printing {
    pub fn format(self) -> Format {
        self.format.unwrap_or(if io::stdout().is_terminal() { Format::Text } else { Format::Jsonl })
    }

    pub fn one(self, value: &(impl Serialize + Readable)) -> Outcome {
        output::one(self.format(), value, || value.styled())?;
        Ok(Exit::Fine)
    }

    pub fn many<T: Serialize + Readable>(self, values: &[T]) -> Outcome {
        output::many(self.format(), values, || values.iter().map(T::styled).collect())?;
        Ok(Exit::Fine)
    }

    pub fn stream(self) -> Stream {
        Stream { format: self.format(), out: Out::of(self.format()), count: 0 }
    }
}

/// Values that are printed as they come.
pub struct Stream {
    format: Format,
    pub out: Out,
    pub count: usize,
}

impl Stream {
    pub fn print<T: Serialize + Readable>(&mut self, values: &[T]) -> io::Result<()> {
        for value in values {
            let before = match self.format {
                Format::Json if self.count == 0 => "[\n",
                Format::Json => ",",
                _ => "",
            };
            // One write for each, so that a kill leaves no half of a line.
            let line = if self.format == Format::Text {
                value.styled()
            } else {
                format!("{before}{}\n", serde_json::to_string(value)?)
            };
            self.out.write_all(line.as_bytes())?;
            self.count += 1;
        }
        self.out.flush()
    }

    pub fn end(self) -> io::Result<()> {
        self.out.print(match self.format {
            Format::Json if self.count == 0 => "[]\n",
            Format::Json => "]\n",
            _ => "",
        })
    }
}
