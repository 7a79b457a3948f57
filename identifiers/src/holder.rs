//! What a number says about its holder.

use std::fmt;

use crate::Invalid;
use crate::checksum::number;

/// Which of a person's names is meant.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum NamePart {
    /// The given name or names.
    Given,
    /// The family name.
    Family,
}

/// The sex that a number records.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Sex {
    /// Male.
    Male,
    /// Female.
    Female,
}

impl Sex {
    /// The most widespread convention: odd digits for men, even ones for women.
    pub(crate) fn odd_is_male(digit: u8) -> Self {
        if digit % 2 == 1 { Self::Male } else { Self::Female }
    }

    /// Whichever of the two belongs to this sex.
    pub(crate) fn pick<T>(self, male: T, female: T) -> T {
        if self == Self::Male { male } else { female }
    }
}

/// The person whom a synthetic number is to describe.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Holder<'a> {
    /// The given name or names.
    pub given_name: &'a str,
    /// The family name.
    pub family_name: &'a str,
    /// Year, month and day of birth.
    pub birth_date: (u16, u8, u8),
    /// The sex.
    pub sex: Sex,
    /// The number of the identity document.
    pub document_number: &'a str,
    /// Year, month and day on which the document expires.
    pub expiry_date: (u16, u8, u8),
    /// The nationality as an ICAO code, such as `ITA`.
    pub nationality: &'a str,
}

impl Holder<'_> {
    /// The century, the year within it, the month and the day of birth.
    pub(crate) fn born(&self) -> (u8, u8, u8, u8) {
        let (year, month, day) = self.birth_date;
        ((year / 100) as u8, (year % 100) as u8, month, day)
    }

    pub(crate) fn ddmmyy(&self) -> String {
        let (_, year, month, day) = self.born();
        format!("{day:02}{month:02}{year:02}")
    }

    pub(crate) fn yymmdd(&self) -> String {
        let (_, year, month, day) = self.born();
        format!("{year:02}{month:02}{day:02}")
    }
}

/// The facts that a number holds. Whatever it does not settle is `None`.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Encoded {
    /// The holder's date of birth.
    pub birth_date: Option<EncodedDate>,
    /// The year of birth within its century, and any month, where the rest is given as unknown.
    pub partial_birth_date: Option<(u8, Option<u8>)>,
    /// The holder's sex.
    pub sex: Option<Sex>,
    /// The day on which the document expires.
    pub expiry_date: Option<EncodedDate>,
    /// The number of the document.
    pub document_number: Option<String>,
    /// The nationality as an ICAO code, such as `ITA`, or `D` for Germany.
    pub nationality: Option<String>,
    /// The given names, transliterated and perhaps cut short.
    pub given_name: Option<String>,
    /// The family name, transliterated and perhaps cut short.
    pub family_name: Option<String>,
}

impl Encoded {
    pub(crate) fn person(birth_date: Option<EncodedDate>, sex: Option<Sex>) -> Self {
        Self { birth_date, sex, ..Self::default() }
    }
}

/// A date within a number, which often leaves the century out.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct EncodedDate {
    /// The hundreds of the year, such as 19 for 1985, where the number settles them.
    pub century: Option<u8>,
    /// The year within the century, 0 to 99.
    pub year: u8,
    /// The month, 1 to 12.
    pub month: u8,
    /// The day of the month.
    pub day: u8,
}

impl EncodedDate {
    /// Whether this can be the given day.
    pub fn fits(&self, year: i32, month: u32, day: u32) -> bool {
        self.century.is_none_or(|century| i32::from(century) == year.div_euclid(100))
            && i32::from(self.year) == year.rem_euclid(100)
            && (u32::from(self.month), u32::from(self.day)) == (month, day)
    }

    /// The date, if the calendar has it. Without a century, year 00 may be the leap year 2000.
    pub(crate) fn new(century: Option<u8>, year: u8, month: u8, day: u8) -> Result<Self, Invalid> {
        let leap = if year == 0 { century.unwrap_or(20) } else { year }.is_multiple_of(4);
        let days = match month {
            1 | 3 | 5 | 7 | 8 | 10 | 12 => 31,
            4 | 6 | 9 | 11 => 30,
            2 => 28 + u8::from(leap),
            _ => 0,
        };
        if (1..=days).contains(&day) {
            Ok(Self { century, year, month, day })
        } else {
            Err(Invalid::Date)
        }
    }

    /// The date of a year, month and day, if the calendar has it.
    pub(crate) fn whole((year, month, day): (u16, u8, u8)) -> Result<Self, Invalid> {
        let century = u8::try_from(year / 100).map_err(|_| Invalid::Date)?;
        Self::new(Some(century), (year % 100) as u8, month, day)
    }
}

impl fmt::Display for EncodedDate {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.century {
            Some(century) => write!(f, "{century:02}")?,
            None => f.write_str("??")?,
        }
        write!(f, "{:02}-{:02}-{:02}", self.year, self.month, self.day)
    }
}

/// The first six digits of `n` as three two-digit numbers.
pub(crate) fn pairs(n: &[u8]) -> [u8; 3] {
    [0, 2, 4].map(|at| number(&n[at..at + 2]) as u8)
}

/// Whether someone can have been born in this year. The limit stands in for the clock where a
/// number read as far in the future would otherwise let misreadings through.
pub(crate) fn is_birth_year(century: u8, year: u8) -> bool {
    (century, year) < (20, 40)
}
