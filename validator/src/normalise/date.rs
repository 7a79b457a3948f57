//! What a date field and its country say about the order of day and month.

use docschema_spec::shape::DateField;
use docschema_spec::{DateFormat, DateOrder, Locale};
use docschema_values::date::country_order;

/// Whether `text` is a real date in the field's form, with either the day or the month first.
pub(super) fn fits_either_way(text: &str, field: &DateField) -> bool {
    let formats = field.other_formats.iter().chain([&field.format]);
    let mut both = formats
        .flat_map(|&it| [DateOrder::Dmy, DateOrder::Mdy].map(|order| DateFormat { order, ..it }));
    both.any(|format| format.read(text).is_some())
}

/// The country's order, or else the field's.
pub(crate) fn printed_order(field: &DateField, locale: &Locale) -> Option<DateOrder> {
    let own = Some(field.format.order).filter(|&it| field.is_order_known && it != DateOrder::Ymd);
    country_order(locale).or(own)
}
