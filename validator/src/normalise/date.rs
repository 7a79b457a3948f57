//! What a date field and its country say about the order of day and month.

use docschema_spec::shape::DateField;
use docschema_spec::{DateFormat, DateOrder, Locale};

/// Whether `text` is a real date in the field's form, with either the day or the month first.
pub(super) fn fits_either_way(text: &str, field: &DateField) -> bool {
    let formats = field.other_formats.iter().chain([&field.format]);
    let mut both = formats
        .flat_map(|&it| [DateOrder::Dmy, DateOrder::Mdy].map(|order| DateFormat { order, ..it }));
    both.any(|format| format.read(text).is_some())
}

/// The order of a date that ends in its year. Countries that put the year first write the day
/// first when they do not.
pub(crate) fn printed_order(field: &DateField, locale: &Locale) -> Option<DateOrder> {
    let local = locale.country.as_deref().and_then(Locale::of).and_then(|it| it.date_format);
    match local.as_deref().and_then(DateFormat::named).map(|format| format.order) {
        Some(DateOrder::Mdy) => Some(DateOrder::Mdy),
        Some(_) => Some(DateOrder::Dmy),
        None => Some(field.format.order).filter(|&it| field.is_order_known && it != DateOrder::Ymd),
    }
}
