use std::fmt::Display;
use std::io;

use docschema_spec::{ErrorKind, Fault, error_with_kind};

/// Why the store could not do what was asked. Nothing of that was changed.
#[derive(Debug)]
#[non_exhaustive]
pub struct StoreError(Fault);

error_with_kind!(StoreError);

pub(crate) type Result<T, E = StoreError> = std::result::Result<T, E>;

pub(crate) fn error(kind: ErrorKind, message: impl Into<String>) -> StoreError {
    StoreError(Fault::new(kind, message))
}

/// Passes on the error of another part of docschema, with its kind.
pub(crate) fn passed_on(cause: impl Into<Fault>) -> StoreError {
    StoreError(cause.into())
}

pub(crate) fn bad_option(message: impl Into<String>) -> StoreError {
    error(ErrorKind::BadOption, message)
}

pub(crate) fn damaged(what: impl Display) -> StoreError {
    error(ErrorKind::DamagedStore, format!("the store is damaged: {what}"))
}

pub(crate) fn not_allowed(message: impl Into<String>) -> StoreError {
    error(ErrorKind::WrongState, message)
}

pub(crate) fn unknown(id: &str) -> StoreError {
    error(ErrorKind::UnknownDocument, format!("there is no document `{id}`"))
}

pub(crate) fn io_at(place: impl Display) -> impl Fn(io::Error) -> StoreError {
    move |cause| StoreError(Fault::caused(ErrorKind::Io, cause).at(&place))
}
