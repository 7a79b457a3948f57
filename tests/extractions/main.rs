//! The validator on generated papers: seeded properties, and wrong values put into right ones.
#![cfg(test)]

mod citations;
mod forms;
mod holders;
mod injection;
mod labels;
mod no_model;
mod papers;
mod properties;
mod schemas;
mod slips;
mod sums;
mod trial;
mod true_papers;
mod us_forms;

use std::sync::LazyLock;

use docschema::Validator;

fn validator(reference: &str) -> Validator {
    Validator::new(&docschema::lookup(reference).unwrap()).unwrap()
}

static INVOICES: LazyLock<Validator> = LazyLock::new(|| validator("it/doc-fattura"));
static CARDS: LazyLock<Validator> = LazyLock::new(|| validator("it/doc-identita"));

/// A right paper of either type, with its validator.
fn paper(seed: u64) -> (serde_json::Value, &'static Validator) {
    let random = &mut fastrand::Rng::with_seed(seed);
    if seed.is_multiple_of(2) {
        (papers::invoice(random), &INVOICES)
    } else {
        (papers::identity_card(random), &CARDS)
    }
}
