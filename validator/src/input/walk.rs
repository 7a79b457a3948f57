//! The files below a folder.

use std::io;
use std::path::Path;

use walkdir::{DirEntry, WalkDir};

/// A file, or all that is below a folder and is neither a folder nor hidden, in the order of the
/// names. An error names its place.
pub fn walk(root: &Path) -> impl Iterator<Item = io::Result<DirEntry>> {
    let is_visible =
        |it: &DirEntry| it.depth() == 0 || !it.file_name().as_encoded_bytes().starts_with(b".");
    let all = WalkDir::new(root).follow_links(true).sort_by_file_name().into_iter();
    all.filter_entry(is_visible).filter_map(move |entry| match entry {
        Ok(entry) => (!entry.file_type().is_dir()).then_some(Ok(entry)),
        Err(error) => {
            let place = error.path().unwrap_or(root).display();
            let (kind, cause) = match error.io_error() {
                Some(cause) => (cause.kind(), cause.to_string()),
                None => (io::ErrorKind::Other, error.to_string()),
            };
            Some(Err(io::Error::new(kind, format!("{place}: {cause}"))))
        }
    })
}

/// A file's path below the folder that was named, or its name if it was named itself.
pub fn name_below(root: &Path, file: &Path) -> String {
    let below = file.strip_prefix(root).ok().filter(|below| !below.as_os_str().is_empty());
    let steps = below.or(file.file_name().map(Path::new)).unwrap_or(file).iter();
    steps.map(|step| step.to_string_lossy()).collect::<Vec<_>>().join("/")
}
