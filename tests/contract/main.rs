//! What a door stands on: one record, reports that load, errors with a kind, and formats that are
//! what their schemas and the specification say.
#![cfg(test)]

mod errors;
mod formats;
mod records;
mod reports;

use docschema::Validator;

fn invoices() -> Validator {
    Validator::new(&docschema::lookup("it/doc-fattura").unwrap()).unwrap()
}
