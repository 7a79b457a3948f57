//! What every error of the workspace is made of.

use std::error::Error;
use std::fmt;
use std::panic::{RefUnwindSafe, UnwindSafe};

/// What went wrong, for a program that must answer one cause differently from another.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// No definition has this reference.
    UnknownReference,
    /// The definition exists, but not in this version.
    UnknownVersion,
    /// No country has this code.
    UnknownCountry,
    /// No identifier scheme has this id.
    UnknownScheme,
    /// A config, a document type or a schema is wrong.
    BadDefinition,
    /// A prompt's template is wrong.
    BadTemplate,
    /// A decision is ill-formed, names no mention, or contradicts another.
    BadDecision,
    /// A text is not a record.
    BadRecord,
    /// An option has a value that it cannot take.
    BadOption,
    /// A folder of samples is empty, or an answer in it is unusable.
    BadSample,
    /// A published file, or the index of them, is changed or gone.
    DamagedRelease,
    /// What is stored was written by a later docschema.
    NewerFormat,
    /// The registry has no folder to publish into.
    NowhereToPublish,
    /// A change needs a major version, which was not allowed.
    BreakingChange,
    /// A provider needs a key, and has none that it could use.
    MissingKey,
    /// The folder for models' answers cannot be made.
    NoCache,
    /// A model gave no answer in time.
    TimedOut,
    /// A file is empty, encrypted, damaged or of an unknown kind.
    UnreadableFile,
    /// An input is past a stated limit.
    TooLarge,
    /// The provider refuses every request: the key is wrong, the budget spent or the model unknown.
    ProviderRefuses,
    /// A request is longer than the model takes.
    RequestTooLong,
    /// The server's certificate is signed by no authority that is trusted.
    Untrusted,
    /// The system refused to read or write.
    Io,
    /// There is no store in that place.
    NoStore,
    /// The store's originals have no place, or are not in the one that was named.
    NoPlaceForFiles,
    /// The store has no document of this id.
    UnknownDocument,
    /// The document or the store is not in a state that allows this.
    WrongState,
    /// Several versions are pending, and none was named.
    SeveralPending,
    /// Invalid data is approved only with a reason.
    NeedsReason,
    /// A search names a type or a field that is not stored, or has a value of the wrong kind.
    BadFilter,
    /// Something in the store is not as it was written.
    DamagedStore,
    /// The store's database cannot be reached, or refused.
    Database,
}

impl ErrorKind {
    /// A stable code, such as `unknown-reference`.
    pub fn code(self) -> &'static str {
        match self {
            Self::UnknownReference => "unknown-reference",
            Self::UnknownVersion => "unknown-version",
            Self::UnknownCountry => "unknown-country",
            Self::UnknownScheme => "unknown-scheme",
            Self::BadDefinition => "bad-definition",
            Self::BadTemplate => "bad-template",
            Self::BadDecision => "bad-decision",
            Self::BadRecord => "bad-record",
            Self::BadOption => "bad-option",
            Self::BadSample => "bad-sample",
            Self::DamagedRelease => "damaged-release",
            Self::NewerFormat => "newer-format",
            Self::NowhereToPublish => "nowhere-to-publish",
            Self::BreakingChange => "breaking-change",
            Self::MissingKey => "missing-key",
            Self::NoCache => "no-cache",
            Self::TimedOut => "timed-out",
            Self::UnreadableFile => "unreadable-file",
            Self::ProviderRefuses => "provider-refuses",
            Self::RequestTooLong => "request-too-long",
            Self::Untrusted => "untrusted",
            Self::TooLarge => "too-large",
            Self::Io => "io",
            Self::NoStore => "no-store",
            Self::NoPlaceForFiles => "no-place-for-files",
            Self::UnknownDocument => "unknown-document",
            Self::WrongState => "wrong-state",
            Self::SeveralPending => "several-pending",
            Self::NeedsReason => "needs-reason",
            Self::BadFilter => "bad-filter",
            Self::DamagedStore => "damaged-store",
            Self::Database => "database",
        }
    }
}

/// The inside of every public error: a kind, a whole message, and the error that caused it.
#[derive(Debug)]
pub struct Fault {
    kind: ErrorKind,
    message: String,
    cause: Option<Box<dyn Error + Send + Sync>>,
}

// A cause is only ever read, so a panic cannot leave it half changed.
impl UnwindSafe for Fault {}
impl RefUnwindSafe for Fault {}

impl Fault {
    /// A fault with no deeper cause.
    pub fn new(kind: ErrorKind, message: impl Into<String>) -> Self {
        Self { kind, message: message.into(), cause: None }
    }

    /// A fault whose message is that of its cause.
    pub fn caused(kind: ErrorKind, cause: impl Error + Send + Sync + 'static) -> Self {
        Self { kind, message: cause.to_string(), cause: Some(Box::new(cause)) }
    }

    /// Puts the file, field or line before the message.
    #[must_use]
    pub fn at(self, place: impl fmt::Display) -> Self {
        Self { message: format!("{place}: {}", self.message), ..self }
    }

    /// What went wrong.
    pub fn kind(&self) -> ErrorKind {
        self.kind
    }
}

impl fmt::Display for Fault {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message)
    }
}

impl Error for Fault {
    fn source(&self) -> Option<&(dyn Error + 'static)> {
        self.cause.as_deref().map(|cause| cause as _)
    }
}

/// Makes a tuple struct around a [`Fault`] an error with a kind and a code.
#[macro_export]
macro_rules! error_with_kind {
    ($name:ident) => {
        impl $name {
            /// What went wrong.
            pub fn kind(&self) -> $crate::ErrorKind {
                self.0.kind()
            }

            /// The stable code of its kind.
            pub fn code(&self) -> &'static str {
                self.kind().code()
            }
        }

        impl std::fmt::Display for $name {
            fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                std::fmt::Display::fmt(&self.0, f)
            }
        }

        impl std::error::Error for $name {
            fn source(&self) -> Option<&(dyn std::error::Error + 'static)> {
                std::error::Error::source(&self.0)
            }
        }

        #[doc(hidden)]
        impl From<$crate::Fault> for $name {
            fn from(fault: $crate::Fault) -> Self {
                Self(fault)
            }
        }

        #[doc(hidden)]
        impl From<$name> for $crate::Fault {
            fn from(error: $name) -> Self {
                error.0
            }
        }
    };
}

/// Why a text is not a definition, or a code is no country's.
#[derive(Debug)]
pub struct DefinitionError(Fault);

error_with_kind!(DefinitionError);

impl From<serde_json::Error> for DefinitionError {
    fn from(error: serde_json::Error) -> Self {
        Self(Fault::caused(ErrorKind::BadDefinition, error))
    }
}
