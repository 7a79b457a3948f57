//! What a release promised still holds: its programs keep working, and its files open.
#![cfg(test)]

mod commands;
mod rust_api;
mod stored;

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::process::{Command, Output};
use std::{env, fs};

/// The public face of every release so far, one promise a line. Lines are only ever added.
const RELEASED: &str = "tests/released/face.txt";
/// What has been added since the last release.
const UNRELEASED: &str = "tests/released/face-unreleased.txt";

fn root() -> PathBuf {
    env!("CARGO_MANIFEST_DIR").into()
}

fn docschema(folder: &Path, arguments: &str) -> Output {
    let mut command = Command::new(env!("CARGO_BIN_EXE_docschema"));
    command.args(arguments.split_whitespace()).current_dir(folder).env_remove("CLICOLOR_FORCE");
    command.output().unwrap()
}

fn lines_of(path: &str) -> BTreeSet<String> {
    fs::read_to_string(path).unwrap().lines().map(Into::into).collect()
}

#[test]
fn the_public_face_keeps_all_that_was_released_and_grows_only_on_purpose() {
    let face: BTreeSet<String> =
        rust_api::lines(&root()).into_iter().chain(commands::lines()).collect();
    let released = lines_of(RELEASED);
    let broken: Vec<_> = released.difference(&face).collect();
    assert!(broken.is_empty(), "these were released, and are gone or changed: {broken:#?}");

    let added: BTreeSet<String> = face.difference(&released).cloned().collect();
    if env::var_os("DOCSCHEMA_UPDATE").is_some() {
        fs::write(UNRELEASED, added.iter().map(|line| format!("{line}\n")).collect::<String>())
            .unwrap();
    }
    let listed = lines_of(UNRELEASED);
    let changed: Vec<_> = added.symmetric_difference(&listed).collect();
    assert!(
        changed.is_empty(),
        "if these are meant, run again with DOCSCHEMA_UPDATE=1: {changed:#?}"
    );
    let closed: Vec<_> = added.iter().filter(|line| line.contains(rust_api::EXHAUSTIVE)).collect();
    assert!(closed.is_empty(), "a new type must be #[non_exhaustive]: {closed:#?}");
}

/// Auto traits are promises too, and the source does not show them.
#[test]
fn what_could_be_shared_between_threads_still_can() {
    use docschema::*;
    fn shared<T: Send + Sync + 'static>() {}
    fn plain<T: Send + Sync + Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe>() {}
    shared::<(Validator, Resolver, extract::Extractor, extract::Model, extract::File)>();
    shared::<(store::Store, store::Tenant, store::Adder, store::Embeddings)>();
    plain::<(Registry, Library, Definition, Record, Report, FolderReport, Decisions, Diff, Lint)>();
    plain::<(
        DefinitionError,
        ValidatorError,
        RegistryError,
        ResolveError,
        TemplateError,
        CompileError,
    )>();
}
