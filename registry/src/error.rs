use std::error::Error;
use std::path::Path;

use docschema_spec::{ErrorKind, Fault, error_with_kind};

/// Why a reference leads to nothing usable.
#[derive(Debug)]
pub struct RegistryError(Fault);

error_with_kind!(RegistryError);

impl RegistryError {
    pub(crate) fn new(kind: ErrorKind, message: impl Into<String>) -> Self {
        Self(Fault::new(kind, message))
    }

    /// Turns the cause of a fault in one file into an error that names the file.
    pub(crate) fn in_file<E: Error + Send + Sync + 'static>(
        kind: ErrorKind,
        path: &Path,
    ) -> impl Fn(E) -> Self {
        move |cause| Self(Fault::caused(kind, cause).at(path.display()))
    }
}
