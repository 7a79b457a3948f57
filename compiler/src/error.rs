use docschema_spec::{ErrorKind, Fault, error_with_kind};

use crate::lint::Lint;

/// Why a library cannot be generated.
#[derive(Debug, thiserror::Error)]
#[error("the definitions have errors:\n{}", .lints.iter().map(ToString::to_string).collect::<Vec<_>>().join("\n"))]
#[non_exhaustive]
pub struct CompileError {
    /// The lints that are errors.
    pub lints: Vec<Lint>,
}

impl CompileError {
    /// What went wrong.
    pub fn kind(&self) -> ErrorKind {
        ErrorKind::BadDefinition
    }

    /// The stable code of its kind.
    pub fn code(&self) -> &'static str {
        self.kind().code()
    }
}

/// Why a template gives no prompt.
#[derive(Debug)]
pub struct TemplateError(Fault);

error_with_kind!(TemplateError);
