//! Verticals: which documents, which entities and which requirements a business has in a country.
//!
//! This crate is a part of `docschema`, which reaches it through its registry. It is not stable.

mod accountant;
mod accounts_payable;
mod car_dealership;
mod countries;
mod identity;
mod insurance;
mod invoices;
mod italian_parties;
mod italian_vehicles;
mod kyc;
mod lending;
mod real_estate;
mod register;
mod supplier_onboarding;
mod tax_preparation;
mod trade;

use docschema_spec::build::Vertical;

/// One vertical, which is built only when it is asked for.
#[derive(Debug, Clone, Copy)]
pub struct Entry {
    /// The business, such as `real-estate`.
    pub business: &'static str,
    /// The lower-case code of the country.
    pub country: &'static str,
    definition: fn(&str) -> Vertical,
}

impl Entry {
    /// The definition.
    pub fn definition(self) -> Vertical {
        (self.definition)(self.country)
    }
}

/// A business, its countries, and the function that defines it for one of them.
type Row = (&'static str, Countries, fn(&str) -> Vertical);

enum Countries {
    One(&'static str),
    Every,
}

const CATALOGUE: &[Row] = &[
    ("accountant", Countries::One("it"), |_| accountant::it::definition()),
    ("accounts-payable", Countries::Every, accounts_payable::definition),
    ("car-dealership", Countries::One("it"), |_| car_dealership::it::definition()),
    ("insurance", Countries::One("it"), |_| insurance::it::definition()),
    ("kyc", Countries::Every, kyc::definition),
    ("lending", Countries::Every, lending::definition),
    ("real-estate", Countries::One("it"), |_| real_estate::it::definition()),
    ("real-estate", Countries::One("us"), |_| real_estate::us::definition()),
    ("supplier-onboarding", Countries::Every, supplier_onboarding::definition),
    ("tax-preparation", Countries::One("us"), |_| tax_preparation::us::definition()),
    ("trade", Countries::One("intl"), |_| trade::definition()),
];

/// Every vertical.
pub fn catalogue() -> Vec<Entry> {
    let mut entries = Vec::new();
    for (business, countries, definition) in CATALOGUE {
        let all = docschema_countries::COUNTRIES.iter().copied().filter(|&code| match countries {
            Countries::One(only) => code == *only,
            Countries::Every => code != "intl",
        });
        entries.extend(all.map(|country| Entry { business, country, definition: *definition }));
    }
    entries
}
