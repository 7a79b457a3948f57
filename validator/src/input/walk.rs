//! The files below a folder.

use std::io;
use std::path::{Path, PathBuf};

use walkdir::{DirEntry, WalkDir};

/// What Windows, macOS and office programs leave in folders.
fn is_systems_own(path: &Path) -> bool {
    const NAMES: [&str; 7] = [
        "thumbs.db",
        "ehthumbs.db",
        "desktop.ini",
        "icon\r",
        "__macosx",
        "$recycle.bin",
        "system volume information",
    ];
    let name = path.file_name().unwrap_or_default().to_string_lossy().to_lowercase();
    name.starts_with('.')
        || name.starts_with("~$")
        || name.ends_with(":zone.identifier")
        || NAMES.contains(&&*name)
        || (name.starts_with('~') && name.ends_with(".tmp"))
}

/// A file, or all that is below a folder and is no folder, not hidden and not a system's own, in
/// the order of the names. An error comes with its place, and names it.
pub fn walk(root: &Path) -> impl Iterator<Item = Result<DirEntry, (PathBuf, io::Error)>> {
    let all = WalkDir::new(root).follow_links(true).sort_by_file_name().into_iter();
    all.filter_entry(|it| it.depth() == 0 || !is_systems_own(it.path())).filter_map(move |entry| {
        match entry {
            Ok(entry) => (!entry.file_type().is_dir()).then_some(Ok(entry)),
            // A link to nowhere fails before it is filtered.
            Err(error) if error.depth() > 0 && error.path().is_some_and(is_systems_own) => None,
            Err(error) => {
                let place = error.path().unwrap_or(root);
                let (kind, cause) = match error.io_error() {
                    Some(cause) => (cause.kind(), cause.to_string()),
                    None => (io::ErrorKind::Other, error.to_string()),
                };
                Some(Err((
                    place.into(),
                    io::Error::new(kind, format!("{}: {cause}", place.display())),
                )))
            }
        }
    })
}

/// A file's path below the folder that was named, or its name if it was named itself.
pub fn name_below(root: &Path, file: &Path) -> String {
    let below = file.strip_prefix(root).ok().filter(|below| !below.as_os_str().is_empty());
    let steps = below.or(file.file_name().map(Path::new)).unwrap_or(file).iter();
    steps.map(|step| step.to_string_lossy()).collect::<Vec<_>>().join("/")
}
