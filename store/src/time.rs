//! Days and moments. A moment is microseconds since 1970.

use chrono::{DateTime, Local, NaiveDateTime, SecondsFormat, TimeZone, Utc};
use docschema_spec::DateFormat;

use crate::error::{Result, bad_option};

pub(crate) const DAY: i64 = 86_400_000_000;

pub(crate) fn now() -> i64 {
    Utc::now().timestamp_micros()
}

fn moment(micros: i64) -> DateTime<Utc> {
    DateTime::from_timestamp_micros(micros).unwrap_or_default()
}

pub(crate) fn written(micros: i64) -> String {
    moment(micros).to_rfc3339_opts(SecondsFormat::Micros, true)
}

/// By the machine's own time zone, as the resolver's day is.
pub(crate) fn day_of(micros: i64) -> String {
    DateFormat::ISO.write(moment(micros).with_timezone(&Local).date_naive())
}

pub(crate) fn read_day(text: &str) -> Result<String> {
    let day = DateFormat::ISO.read(text).map(|it| DateFormat::ISO.write(it));
    day.ok_or_else(|| bad_option(format!("`{text}` is not a date of the form YYYY-MM-DD")))
}

/// A day alone stands for its end, and a time with no offset is the machine's own.
pub(crate) fn read_moment(text: &str) -> Result<i64> {
    let local = || {
        let end_of_day = || DateFormat::ISO.read(text)?.and_hms_micro_opt(23, 59, 59, 999_999);
        let time = text.parse::<NaiveDateTime>().ok().or_else(end_of_day)?;
        Some(Local.from_local_datetime(&time).latest()?.timestamp_micros())
    };
    let exact = DateTime::parse_from_rfc3339(text).ok().map(|it| it.timestamp_micros());
    exact.or_else(local).ok_or_else(|| {
        bad_option(format!("`{text}` is not a time such as 2025-03-04T10:30:00Z, or a date"))
    })
}
