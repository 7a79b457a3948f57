//! Hijri dates, which are recognised only to be refused. Their day depends on whose tables or
//! sighting of the moon the paper follows.

use docschema_spec::Locale;

use super::tokens::{Token, tokens};
use crate::fold::Figures;

/// Whether a year is of the Hijri calendar, where these run from 1882 to 2047.
pub fn is_hijri_year(year: u32) -> bool {
    (1300..1470).contains(&year)
}

/// Whether a text has a year, and only Hijri ones.
pub(super) fn is_meant(text: &str, locale: &Locale) -> bool {
    let year = |token| if let Token::Number(year, 4) = token { Some(year) } else { None };
    let pieces = tokens(Figures::of(text).text(), locale);
    let mut years = pieces.iter().filter_map(|it| year(it.token)).peekable();
    years.peek().is_some() && years.all(is_hijri_year)
}
