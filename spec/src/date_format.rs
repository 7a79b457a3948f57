use std::fmt;

use chrono::{Datelike, NaiveDate};

/// The order of the parts of a date.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum DateOrder {
    /// Day, month, year.
    Dmy,
    /// Month, day, year.
    Mdy,
    /// Year, month, day.
    Ymd,
}

/// A way to write a date in ten characters.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct DateFormat {
    /// The order of the parts.
    pub order: DateOrder,
    /// The ASCII mark between them.
    pub separator: u8,
}

impl DateFormat {
    /// `YYYY-MM-DD`.
    pub const ISO: Self = Self { order: DateOrder::Ymd, separator: b'-' };

    /// Every format, those with the day first before the others.
    pub fn all() -> impl Iterator<Item = Self> {
        [DateOrder::Dmy, DateOrder::Mdy, DateOrder::Ymd]
            .into_iter()
            .flat_map(|order| b"./-".map(|separator| Self { order, separator }))
    }

    /// The format with a name such as `DD.MM.YYYY`.
    pub fn named(name: &str) -> Option<Self> {
        Self::all().find(|format| format.to_string() == name)
    }

    /// The regular expression of the format. `[0-9]`, since `\d` breaks some model servers.
    pub fn pattern(self) -> String {
        let mark = if self.separator == b'.' { r"\.".into() } else { self.mark().to_string() };
        self.arrange("[0-9]{4}", "[0-9]{2}", "[0-9]{2}", &mark, ("^", "$"))
    }

    /// As [`DateFormat::pattern`], with `XX` allowed for the day and the month.
    pub(crate) fn partial_pattern(self) -> String {
        self.pattern().replace("[0-9]{2}", "([0-9]{2}|XX)")
    }

    /// `date` in this format.
    pub fn write(self, date: NaiveDate) -> String {
        let (year, month, day) = (date.year(), date.month(), date.day());
        let parts = [format!("{year:04}"), format!("{month:02}"), format!("{day:02}")];
        self.arrange(&parts[0], &parts[1], &parts[2], &self.mark().to_string(), ("", ""))
    }

    /// The date that `text` is, if it is a real one in exactly this format.
    #[inline]
    pub fn read(self, text: &str) -> Option<NaiveDate> {
        let text: &[u8; 10] = text.as_bytes().try_into().ok()?;
        let (year, month, day, marks) = match self.order {
            DateOrder::Dmy => (6, 3, 0, [2, 5]),
            DateOrder::Mdy => (6, 0, 3, [2, 5]),
            DateOrder::Ymd => (0, 5, 8, [4, 7]),
        };
        if marks.iter().any(|&at| text[at] != self.separator) {
            return None;
        }
        let two = |at: usize| {
            let (tens, units) = (text[at].wrapping_sub(b'0'), text[at + 1].wrapping_sub(b'0'));
            (tens < 10 && units < 10).then(|| u32::from(tens * 10 + units))
        };
        let year = two(year)? * 100 + two(year + 2)?;
        NaiveDate::from_ymd_opt(year as i32, two(month)?, two(day)?).filter(|_| year >= 1000)
    }

    fn mark(self) -> char {
        char::from(self.separator)
    }

    fn arrange(self, year: &str, month: &str, day: &str, mark: &str, ends: (&str, &str)) -> String {
        let parts = match self.order {
            DateOrder::Dmy => [day, month, year],
            DateOrder::Mdy => [month, day, year],
            DateOrder::Ymd => [year, month, day],
        };
        format!("{}{}{}", ends.0, parts.join(mark), ends.1)
    }
}

impl fmt::Display for DateFormat {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.arrange("YYYY", "MM", "DD", &self.mark().to_string(), ("", "")))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_format_reads_what_it_writes_and_fits_its_pattern() {
        let leap_day = NaiveDate::from_ymd_opt(2024, 2, 29).unwrap();
        for format in DateFormat::all() {
            let written = format.write(leap_day);
            assert_eq!(format.read(&written), Some(leap_day));
            assert_eq!(format.read(&written.replace("2024", "2025")), None);
            assert!(regex::Regex::new(&format.pattern()).unwrap().is_match(&written));
            assert_eq!(DateFormat::named(&format.to_string()), Some(format));
        }
    }
}
