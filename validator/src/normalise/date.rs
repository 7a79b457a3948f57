//! The order of day and month, and dates that lack their century, day or month.

use docschema_spec::shape::DateField;
use docschema_spec::{DateFormat, DateOrder, Locale, Severity};
use docschema_tree::{NodeId, Type};
use docschema_values::date::{Known, country_order, in_part, without_century};

use super::{Spot, Walk};
use crate::Json;
use crate::codes::{finding, repair};
use crate::field::Field;
use crate::rules::{CompiledRule, Readings, narrow};

/// A date with a two-digit year, which waits for the paper's other values.
pub(super) struct OpenDate {
    id: NodeId,
    pointer: String,
    field: DateField,
    readings: Vec<Known>,
}

impl Walk<'_> {
    /// Takes a date that lacks a part, if its field allows for that, and says whether it did.
    #[cold]
    pub(super) fn incomplete_date(
        &mut self,
        spot: Spot<'_>,
        field: &Field,
        date: &DateField,
    ) -> bool {
        if !date.is_order_known || (field.years.is_none() && !field.may_be_partial) {
            return false;
        }
        let (text, order) = (self.node(spot).text(), printed_order(date, self.locale));
        let as_written = in_part(text, Some(date.format.order), self.locale);
        let as_written = as_written.filter(|it| it.write(date.format) == text);
        let partial = as_written.or_else(|| in_part(text, order, self.locale));
        let partial = partial.filter(|_| field.may_be_partial);
        if let Some((known, first)) = partial.and_then(|it| Some((it, it.first()?)))
            && known.year >= 100
        {
            if as_written.is_none() {
                self.replace(spot, repair::DATE, Type::String, &known.write(date.format));
            }
            self.check_year(spot, first);
            return true;
        }
        let Some([first, last]) = field.years.filter(|_| !self.notes.is_strict) else {
            return false;
        };
        let short =
            partial.map_or_else(|| without_century(text, order, self.locale), |it| vec![it]);
        let readings: Vec<_> = short.iter().flat_map(|it| it.within(first..=last)).collect();
        if readings.is_empty() {
            return false;
        }
        let (id, pointer) = (spot.id, spot.trail.pointer(self.tree));
        self.open_dates.push(OpenDate { id, pointer, field: date.clone(), readings });
        true
    }

    /// Writes each open date that the rules leave one reading, and reports the others.
    #[cold]
    pub(super) fn settle_centuries(&mut self, rules: &[CompiledRule]) {
        let open = std::mem::take(&mut self.open_dates);
        let mut left: Readings = open.iter().map(|it| (it.id, it.readings.clone())).collect();
        narrow(rules, self.tree.node(self.root), &mut left);
        for OpenDate { id, pointer, field: DateField { format, is_enforced, .. }, .. } in open {
            let written: Vec<String> = left[&id].iter().map(|it| it.write(format)).collect();
            if let [only] = &written[..] {
                let from = Json::from(self.tree.node(id));
                self.tree.set(id, Type::String, only);
                self.notes.repair(pointer, repair::DATE, Some(from), Some(Json::string(only)));
                continue;
            }
            let message = format!(
                "{} does not give its century, and may be {}; write it as {format}",
                self.notes.quote(self.tree.node(id)),
                self.notes.show(written.join(" or "), "in more than one"),
            );
            let severity = if is_enforced { Severity::Error } else { Severity::Warning };
            self.notes.add(severity, pointer, finding::AMBIGUOUS_DATE, message);
        }
    }
}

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
