use docschema_spec::{ErrorKind, Fault, error_with_kind};

/// Why a file gives no pages.
#[derive(Debug)]
#[non_exhaustive]
pub struct ReadError(Fault);

error_with_kind!(ReadError);

pub(crate) fn unreadable(cause: impl Into<String>) -> ReadError {
    ReadError(Fault::new(ErrorKind::UnreadableFile, cause))
}

/// Runs a parser that may panic on a damaged file, which must not end the batch.
pub(crate) fn guarded<T>(read: impl FnOnce() -> Result<T, ReadError>) -> Result<T, ReadError> {
    std::panic::catch_unwind(std::panic::AssertUnwindSafe(read)).unwrap_or_else(|payload| {
        Err(payload
            .downcast::<ReadError>()
            .map_or_else(|_| unreadable("the file is damaged"), |error| *error))
    })
}

/// Leaves a parser that calls us and offers no way to stop it. Only for use inside [`guarded`].
pub(crate) fn abandon(error: ReadError) -> ! {
    std::panic::resume_unwind(Box::new(error))
}
