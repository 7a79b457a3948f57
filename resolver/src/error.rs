use docschema_spec::{Fault, error_with_kind};

/// Why a config or a decision cannot be used.
#[derive(Debug)]
pub struct ResolveError(Fault);

error_with_kind!(ResolveError);
