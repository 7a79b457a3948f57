//! Schemes that belong to no one country.

mod finance;
mod mrz;
mod trade;
mod vehicle;

pub(crate) const SCHEMES: &[&[crate::Scheme]] =
    &[finance::SCHEMES, mrz::SCHEMES, trade::SCHEMES, vehicle::SCHEMES, crate::vat::SCHEMES];
