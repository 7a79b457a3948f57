use docschema_spec::{ErrorKind, Fault, error_with_kind};

/// Why a file gives no pages.
#[derive(Debug)]
#[non_exhaustive]
pub struct ReadError(Fault);

error_with_kind!(ReadError);

pub(crate) fn unreadable(cause: impl Into<String>) -> ReadError {
    ReadError(Fault::new(ErrorKind::UnreadableFile, cause))
}
