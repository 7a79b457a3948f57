use std::num::NonZeroU16;

use chrono::{Datelike, NaiveDate};
use docschema_identifiers::EncodedDate;

/// A date without its century, which is all that many personal numbers encode.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Day(NonZeroU16);

impl Day {
    /// That of a whole date.
    pub fn printed(date: NaiveDate) -> Option<Self> {
        Self::new(date.year().rem_euclid(100) as u16, date.month() as u16, date.day() as u16)
    }

    /// That of a date inside an identifier.
    pub fn encoded(date: EncodedDate) -> Option<Self> {
        Self::new(date.year.into(), date.month.into(), date.day.into())
    }

    /// A number that only this day has.
    #[inline]
    pub fn number(self) -> u32 {
        self.0.get().into()
    }

    fn new(year: u16, month: u16, day: u16) -> Option<Self> {
        NonZeroU16::new(year << 9 | month << 5 | day).map(Self)
    }
}
