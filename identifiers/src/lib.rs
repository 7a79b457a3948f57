//! Check digits and compact forms of tax, personal, company, bank and vehicle identifiers.
//!
//! A [`Scheme`] reads a number as it is printed and answers with its compact form and with how
//! far it could be verified. No verdict depends on today's date, and none says that a number has
//! been issued.
//!
//! This crate is a part of `docschema`. Only what that crate re-exports is stable.
//!
//! ```
//! use docschema_identifiers::{Invalid, Verification, scheme};
//!
//! let iva = scheme("it.iva").ok_or("unknown scheme")?;
//! let number = iva.check("IT 0172021 004 4")?;
//! assert_eq!(number.compact, "01720210044");
//! assert_eq!(number.verification, Verification::CheckDigit);
//!
//! assert_eq!(iva.check("01720210045"), Err(Invalid::CheckDigit));
//! assert_eq!(iva.suggest("O172O21OO44").as_deref(), Some("01720210044"));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod catalogue;
mod checksum;
mod countries;
mod holder;
mod international;
mod names;
mod sample;
mod scheme;
mod shape;
mod suggest;
mod vat;
mod verdict;

pub use catalogue::{scheme, schemes};
pub use holder::{Encoded, EncodedDate, Holder, NamePart, Sex};
pub use scheme::Scheme;
pub use shape::ascii_twin;
pub use vat::{vat_prefix, vat_scheme};
pub use verdict::{Identifier, Invalid, Verification};
