//! A synthetic extraction, derived from a document type's kinds and rules.

mod figures;
mod values;

use std::collections::HashSet;

use chrono::{Datelike, Days, NaiveDate};
use docschema_identifiers::{Holder, Sex, scheme};
use docschema_spec::shape::{Shape, join};
use docschema_spec::{Check, DocumentType, Fact, Locale};
use serde_json::Value;

/// An example of an ordinary paper, with one element in each list. Its people and numbers are
/// made up; its sums add up and its identifiers pass their checks.
pub fn example(document: &DocumentType, locale: &Locale) -> Value {
    let shape = Shape::of(document, locale);
    let rules: Vec<(&str, &Check)> = document
        .rules
        .iter()
        .map(|it| (it.for_each.as_deref().unwrap_or_default(), &it.check))
        .collect();
    let mut data = values::Maker::new(locale, &adjustments(&rules)).value("", &shape);
    let mut draft = Draft { shape: &shape, data: &mut data };
    figures::solve(&mut draft, &rules);
    draft.order_dates(&rules);
    draft.encode(&rules, !document.id.contains("passport"));
    data
}

/// The charges and discounts that no rule needs. Leaving them out keeps the sums plain.
fn adjustments(rules: &[(&str, &Check)]) -> HashSet<String> {
    let (mut optional, mut needed) = (HashSet::new(), HashSet::new());
    for (scope, check) in rules {
        let full = |path: &String| join(scope, path);
        optional.extend(check.adjustments().into_iter().map(full));
        needed.extend(check.needed().into_iter().map(full));
    }
    &optional - &needed
}

/// The example while its rules are being met. With one element a list, a dotted path is one value.
struct Draft<'a> {
    shape: &'a Shape,
    data: &'a mut Value,
}

fn first(mut value: &mut Value) -> Option<&mut Value> {
    while value.is_array() {
        value = value.get_mut(0)?;
    }
    Some(value)
}

impl Draft<'_> {
    fn at(&mut self, path: &str) -> Option<&mut Value> {
        first(path.split('.').try_fold(&mut *self.data, |value, step| first(value)?.get_mut(step))?)
    }

    fn text(&mut self, path: &str) -> Option<String> {
        self.at(path)?.as_str().map(Into::into)
    }

    fn date(&mut self, path: &str) -> Option<NaiveDate> {
        self.shape.at(path)?.element().date.as_ref()?.read(&self.text(path)?)
    }

    fn order_dates(&mut self, rules: &[(&str, &Check)]) {
        // A chain of dates settles in as many rounds as there are rules.
        for (scope, check) in rules.iter().cycle().take(rules.len() * rules.len()) {
            let Check::DateOrder { earlier, later, .. } = check else { continue };
            let later = join(scope, later);
            let dates = self
                .date(&join(scope, earlier))
                .zip(self.date(&later))
                .filter(|(first, second)| first >= second);
            let format =
                self.shape.at(&later).and_then(|field| Some(field.element().date.as_ref()?.format));
            if let (Some((first, _)), Some(format), Some(slot)) = (dates, format, self.at(&later)) {
                *slot = format.write(first + Days::new(30)).into();
            }
        }
    }

    /// Gives each identifier the facts that its rules compare it with. The zone of a card is
    /// not the size of a passport's.
    fn encode(&mut self, rules: &[(&str, &Check)], is_card: bool) {
        let mut all: Vec<(String, Vec<(Fact, String)>)> = Vec::new();
        for (scope, check) in rules {
            if let Check::Encodes { identifier, facts, .. } = check {
                let (identifier, facts) = (
                    join(scope, identifier),
                    facts.iter().map(|(fact, path)| (*fact, join(scope, path))),
                );
                match all.iter_mut().find(|known| known.0 == identifier) {
                    Some(known) => known.1.extend(facts),
                    None => all.push((identifier, facts.collect())),
                }
            }
        }
        let mut numbered = Vec::new();
        for (identifier, facts) in all {
            let path = |wanted| {
                facts.iter().find(|(fact, _)| *fact == wanted).map_or("", |(_, path)| path.as_str())
            };
            let mut text =
                |fact, otherwise: &str| self.text(path(fact)).unwrap_or_else(|| otherwise.into());
            let [given_name, family_name] =
                [text(Fact::GivenName, "Andrea"), text(Fact::FamilyName, "Campione")];
            let document_number = text(Fact::DocumentNumber, "XA1000001").replace('-', "");
            let sex = if text(Fact::Sex, "M") == "F" { Sex::Female } else { Sex::Male };
            let parts =
                |date: NaiveDate| (date.year() as u16, date.month() as u8, date.day() as u8);
            let holder = Holder {
                given_name: &given_name,
                family_name: &family_name,
                birth_date: self.date(path(Fact::BirthDate)).map_or((1980, 5, 17), parts),
                sex,
                document_number: &document_number,
                expiry_date: self.date(path(Fact::ExpiryDate)).map_or((2035, 5, 17), parts),
                nationality: "UTO",
            };
            let Some(field) = self.shape.at(&identifier) else { continue };
            let id = field.info.scheme.as_deref();
            let id = id.map(|id| if id == "mrz" && is_card { "mrz.td1" } else { id });
            let Some(scheme) = id.and_then(scheme) else { continue };
            let nth = numbered.iter().filter(|id| **id == scheme.id()).count() as u64;
            numbered.push(scheme.id());
            if let (Some(compact), Some(slot)) =
                (scheme.sample_for(&holder, nth), self.at(&identifier))
            {
                *slot = values::fitting_form(scheme, compact, field).into();
            }
        }
    }
}
