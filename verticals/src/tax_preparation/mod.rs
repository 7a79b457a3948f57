//! Preparing a person's income tax return.

pub(crate) mod us;
