use docschema_spec::{ErrorKind, Fault, error_with_kind};

/// Why two files cannot be compared.
#[derive(Debug)]
#[non_exhaustive]
pub struct CompareError(Fault);

error_with_kind!(CompareError);

pub(crate) fn in_file(name: &str, cause: impl Into<Fault>) -> CompareError {
    CompareError(cause.into().at(name))
}

pub(crate) fn no_extraction(name: &str, cause: impl Into<String>) -> CompareError {
    in_file(name, Fault::new(ErrorKind::BadRecord, cause))
}
