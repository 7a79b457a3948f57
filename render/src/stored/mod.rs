//! What a store answers, for people.

mod csv;
mod text;

pub use csv::write_hits_csv;
