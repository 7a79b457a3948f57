use std::error::Error;

use docschema_compiler::CompileError;
use docschema_compiler::lint::Lint;
use docschema_spec::{ErrorKind, Fault, error_with_kind};

/// Why a page or a site cannot be made.
#[derive(Debug)]
#[non_exhaustive]
pub struct RenderError(Fault);

error_with_kind!(RenderError);

impl RenderError {
    /// The lint errors of the definitions, if they are the cause.
    pub fn lints(&self) -> &[Lint] {
        self.source()
            .and_then(|cause| cause.downcast_ref::<CompileError>())
            .map_or(&[], |it| &it.lints)
    }

    pub(crate) fn in_template(cause: impl Error + Send + Sync + 'static) -> Self {
        Self(Fault::caused(ErrorKind::BadTemplate, cause))
    }
}
