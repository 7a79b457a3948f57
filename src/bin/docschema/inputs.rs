//! What several commands share: their definition, their INPUT arguments and the progress bar.

use std::path::{Path, PathBuf};

use docschema::extract::{File, ReadError, files_in};
use docschema::input::Inputs;
use docschema::{Definition, Registry};
use indicatif::{ProgressBar, ProgressStyle};

use crate::output::{self, Error, Exit};

/// A run over fewer bytes is done before a bar could be read.
const MIN_BYTES_FOR_A_BAR: u64 = 4 << 20;

/// The definition. A misspelt key in a file would otherwise be ignored without a word.
pub fn definition(registry: &Registry, reference: &str) -> Result<Definition, Error> {
    let definition = registry.get_or_read(reference)?;
    registry.ignored_keys(reference)?.iter().for_each(output::note);
    Ok(definition)
}

/// A path that cannot be read is reported, and the others are still taken. With none left, that
/// is the error.
pub fn gather(paths: &[PathBuf]) -> Result<(Inputs, Exit), Error> {
    let mut inputs = Inputs::default();
    let mut errors = Vec::new();
    for path in paths {
        if is_stdin(path) {
            inputs.add_stream("stdin", std::io::stdin());
        } else {
            errors.extend(inputs.add_path(path).err());
        }
    }
    let last = errors.pop_if(|_| inputs.total_bytes() == Some(0));
    errors.iter().for_each(|error| output::error(error));
    if let Some(error) = last {
        return Err(error.into());
    }
    let is_readme =
        |path: &&PathBuf| path.file_stem().is_some_and(|stem| stem.eq_ignore_ascii_case("readme"));
    if let [first, others @ ..] =
        &inputs.skipped().iter().filter(|path| !is_readme(path)).collect::<Vec<_>>()[..]
    {
        let more =
            if others.is_empty() { String::new() } else { format!(" and {} more", others.len()) };
        output::note(format!(
            "skipped {}{more}: in a folder only .json, .jsonl, .ndjson and .txt are read",
            first.display()
        ));
    }
    Ok((inputs, if errors.is_empty() { Exit::Fine } else { Exit::CouldNotRun }))
}

pub fn is_stdin(path: &Path) -> bool {
    path.as_os_str() == "-"
}

pub fn file(path: &Path) -> Result<File, ReadError> {
    if is_stdin(path) { File::from_stream("stdin", std::io::stdin()) } else { Ok(File::at(path)) }
}

/// Documents to read, whatever their extensions.
pub fn files(paths: &[PathBuf]) -> Result<(Vec<File>, Exit), Error> {
    let (mut files, mut exit) = (Vec::new(), Exit::Fine);
    for path in paths {
        match if is_stdin(path) { file(path).map(|it| vec![it]) } else { files_in(path) } {
            Ok(found) => files.extend(found),
            Err(error) if paths.len() == 1 => return Err(error.into()),
            Err(error) => {
                output::error(&error);
                exit = Exit::CouldNotRun;
            }
        }
    }
    if files.is_empty() { Err("the input holds no file".into()) } else { Ok((files, exit)) }
}

/// A bar on standard error, which shows only on a terminal.
pub fn progress(inputs: &Inputs) -> ProgressBar {
    match inputs.total_bytes() {
        Some(total) if total < MIN_BYTES_FOR_A_BAR => ProgressBar::hidden(),
        total => bar_of_bytes(total),
    }
}

pub fn bar_of_bytes(total: Option<u64>) -> ProgressBar {
    let (bar, template) = match total {
        Some(total) => (ProgressBar::new(total), "{wide_bar} {bytes}/{total_bytes} {eta}"),
        None => (ProgressBar::no_length(), "{spinner} {bytes}"),
    };
    bar.with_style(
        ProgressStyle::with_template(template).unwrap_or_else(|_| ProgressStyle::default_bar()),
    )
}
