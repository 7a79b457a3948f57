use docschema_spec::{Fault, error_with_kind};

/// Why a definition cannot judge anything, or an option, a scheme or a record cannot be used.
#[derive(Debug)]
pub struct ValidatorError(Fault);

error_with_kind!(ValidatorError);
