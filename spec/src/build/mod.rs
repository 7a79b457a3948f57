//! Builders for document types and verticals.
//!
//! A definition reads like the form that it describes. Builders never fail: `lint` reports
//! whatever is wrong with the result, all in one run.

pub mod checks;
mod document;
mod entity;
mod field;
pub mod it;
mod rule;
pub mod us;
mod vertical;

use checks::Checking;
pub use document::{Document, document};
pub use entity::{
    ConditionOn, Entity, Matching, Need, Source, entity, exact, field_of, fuzzy, match_rule,
    requirement, source, valid,
};
pub use field::{
    Field, address, amount, boolean, choice, code, country, country_code, currency, date, email,
    family_name, full_name, given_name, identifier, integer, list_of, number, object, organisation,
    percentage, phone, place, plot_number, summary, text, unit_price,
};
pub use rule::{
    EncodesRule, FieldRule, ProductRule, SumRule, at_most, date_order, encodes, product_of,
    required_at_home, running_sum, sum_of,
};
pub use vertical::{Vertical, vertical};
