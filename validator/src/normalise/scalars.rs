//! Strings, numbers and booleans.

use chrono::{Datelike, NaiveDate};
use docschema_spec::shape::DateField;
use docschema_spec::{Kind, Severity};
use docschema_tree::{Node, Type};
use docschema_values::number::{Unit, currency_code, iso_code};
use docschema_values::{date, fold};

use super::date::{fits_either_way, printed_order};
use super::number::{self, Problem, scale_named};
use super::words::boolean;
use super::{Spot, Walk};
use crate::codes::{finding, repair};
use crate::country::country_code;
use crate::field::{Field, Role};

/// A company may be older and a lease longer, so a year outside these only draws a warning.
const LIKELY_YEARS: std::ops::Range<i32> = 1800..2100;

const HIJRI: &str = "has a year of the Hijri calendar, which is not converted; give the Gregorian \
                     date if the paper prints one";

impl Walk<'_> {
    #[inline(always)]
    pub(super) fn string(&mut self, spot: Spot<'_>, field: &Field) {
        if field.types.is_numeric() && !matches!(field.role, Role::Choice(_)) {
            return self.decimal_in_string(spot, field);
        }
        if matches!(field.role, Role::Text) && field.kind != Some(Kind::Currency) {
            return;
        }
        let text = self.node(spot).text();
        match &field.role {
            Role::Identifier(identifier) => self.identifier(spot, identifier),
            Role::Date(date)
                if date.is_order_known
                    && let Some(day) = date.read(text) =>
            {
                self.check_year(spot, day)
            }
            Role::Date(date) => self.date(spot, field, date),
            Role::Choice(choices) if choices.iter().any(|choice| choice == text) => {}
            Role::Choice(choices) => self.choice(spot, choices),
            Role::Formatted | Role::Text if field.kind == Some(Kind::Currency) => {
                self.currency(spot)
            }
            Role::Formatted if self.was_accepted => {}
            Role::Formatted
                if field.kind == Some(Kind::Country)
                    && let Some(code) = country_code(text).filter(|code| code != text) =>
            {
                self.replace(spot, repair::COUNTRY, Type::String, &code);
            }
            Role::Formatted if text.trim().len() < text.len() => {
                let trimmed = text.trim().to_owned();
                self.replace(spot, repair::TRIMMED, Type::String, &trimmed);
            }
            Role::Formatted | Role::Text => {}
        }
    }

    #[inline(always)]
    pub(super) fn number(&mut self, spot: Spot<'_>, field: &Field) {
        let bytes = self.node(spot).bytes();
        // `250.000` is JSON for 250, but no sum of money has three decimals.
        let has_three_decimals = bytes.len() >= 5 && bytes[bytes.len() - 4] == b'.';
        if has_three_decimals && field.kind == Some(Kind::Amount) {
            self.check_three_decimals(spot, field);
        } else if (bytes.len() > 300 || bytes.iter().rev().skip(3).any(|byte| *byte > b'9'))
            && !self.node(spot).text().parse::<f64>().is_ok_and(f64::is_finite)
        {
            self.report(spot, Severity::Error, finding::NOT_A_NUMBER, "is too large");
        }
    }

    #[cold]
    fn check_three_decimals(&mut self, spot: Spot<'_>, field: &Field) {
        let read = number::read(self.node(spot).text(), field, self.locale);
        if let Err(problem @ Problem::Ambiguous(..)) = read {
            self.notes.undecided.push(spot.id);
            self.number_problem(spot, problem);
        }
    }

    /// A field that takes a number or a string, as a decimal type does. It keeps its words, but
    /// figures that are printed a country's way become the plain number.
    #[cold]
    fn decimal_in_string(&mut self, spot: Spot<'_>, field: &Field) {
        let text = self.node(spot).text();
        let is_plain =
            text.trim_start_matches(['-', '+']).bytes().all(|it| it.is_ascii_digit() || it == b'.')
                && text.matches('.').count() <= 1;
        if is_plain || !field.types.number {
            return;
        }
        match number::read(text, field, self.locale) {
            Ok(read) if read.unit == Unit::Percent || read.is_scaled => {}
            Ok(read) => {
                self.check_currency(spot, read.unit);
                self.replace(spot, repair::NUMBER, Type::String, &read.digits);
            }
            Err(Problem::NotANumber) => {}
            Err(problem) => self.number_problem(spot, problem),
        }
    }

    #[inline(always)]
    pub(super) fn check_year(&mut self, spot: Spot<'_>, day: NaiveDate) {
        if date::is_hijri_year(day.year_ce().1) {
            self.report(spot, Severity::Error, finding::BAD_DATE, HIJRI);
        } else if !LIKELY_YEARS.contains(&day.year())
            // Papers print the last day of 9999 for "no end".
            && (day.year(), day.month(), day.day()) != (9999, 12, 31)
        {
            self.report(
                spot,
                Severity::Warning,
                finding::UNLIKELY_YEAR,
                "has a year that no such paper is likely to; read it again",
            );
        }
    }

    /// A scalar of another type than its field's.
    pub(super) fn convert_scalar(&mut self, spot: Spot<'_>, field: &Field) {
        let (types, node) = (field.types, self.node(spot));
        let (ty, text) = (node.ty(), node.text().to_owned());
        let is_truth = matches!(ty, Type::True | Type::False);
        if let Some(truth) = boolean(&text, self.locale).filter(|_| types.boolean) {
            self.replace(spot, repair::BOOLEAN, if truth { Type::True } else { Type::False }, "");
        } else if types.is_numeric() && !is_truth {
            match number::read(&text, field, self.locale) {
                Ok(read) if read.is_scaled && states_scale(self.tree.node(self.root)) => {
                    let predicate = "has a scale word, and the document states a scale too; write the figure alone, in that scale";
                    self.report(spot, Severity::Error, finding::NOT_A_NUMBER, predicate);
                }
                Ok(read) => {
                    self.check_currency(spot, read.unit);
                    self.replace(spot, repair::NUMBER, Type::Number, &read.digits);
                }
                Err(_) if types.string => {}
                Err(problem) => self.number_problem(spot, problem),
            }
        } else if let (true, Role::Choice(choices)) = (is_truth, &field.role) {
            self.choice(spot, choices);
        } else if ty == Type::Bare && is_program_text(&text) {
            self.report(spot, Severity::Error, finding::TYPE, "is unquoted code, not a value");
        } else if types.string && !is_truth && !(ty == Type::Number && text.contains(['e', 'E'])) {
            self.replace(spot, repair::STRING, Type::String, &text);
            self.string(spot, field);
        }
    }

    #[cold]
    fn number_problem(&mut self, spot: Spot<'_>, problem: Problem) {
        let (code, predicate) = match problem {
            Problem::Ambiguous(whole, decimal) => {
                let readings = self.notes.show(format!("{whole} or {decimal}"), "either");
                let predicate = format!(
                    "is ambiguous: the mark may part thousands or decimals, so it may be \
                     {readings}; write a plain JSON number with no thousands mark"
                );
                (finding::AMBIGUOUS_NUMBER, predicate)
            }
            Problem::NotANumber => {
                (finding::NOT_A_NUMBER, "is not a number; write the figure alone".into())
            }
        };
        self.report(spot, Severity::Error, code, &predicate);
    }

    /// Dropping a currency sign loses something unless the document says the same elsewhere.
    fn check_currency(&mut self, spot: Spot<'_>, unit: Unit) {
        fn stated(node: Node<'_>) -> Option<&'static str> {
            let own = node.as_str().and_then(currency_code);
            own.or_else(|| {
                node.children().filter(|it| it.ty() != Type::Array).take(200).find_map(stated)
            })
        }
        let Unit::Currency(possible) = unit else { return };
        let expected = stated(self.tree.node(self.root)).or(self.locale.currency.as_deref());
        if let Some(expected) = expected.filter(|code| !possible.contains(code)) {
            let predicate = format!("is not in {expected}, as the other sums are taken to be");
            self.report(spot, Severity::Warning, finding::OTHER_CURRENCY, &predicate);
        }
    }

    #[inline(never)]
    fn currency(&mut self, spot: Spot<'_>) {
        let text = self.node(spot).text();
        if text.len() == 3 && text.bytes().all(|byte| byte.is_ascii_uppercase()) {
            if iso_code(text).is_none() {
                let predicate = "is no ISO 4217 currency code; read it again";
                self.report(spot, Severity::Error, finding::UNKNOWN_CURRENCY, predicate);
            }
            return;
        }
        if let Some(code) = currency_code(text) {
            self.replace(spot, repair::CURRENCY, Type::String, code);
        }
    }

    #[cold]
    fn choice(&mut self, spot: Spot<'_>, choices: &[String]) {
        let text = self.node(spot).text();
        let only = |fits: &dyn Fn(&str) -> bool| {
            let mut fitting = choices.iter().filter(|choice| fits(choice));
            fitting.next().filter(|_| fitting.next().is_none())
        };
        let (loose, truth) = (fold::loose(text), boolean(text, self.locale));
        let is_yes_or_no = |choice: &String| boolean(choice, self.locale).is_some();
        let found = only(&|choice| fold::loose(choice) == loose)
            .or_else(|| only(&|choice| Some(choice) == currency_code(text)))
            .or_else(|| {
                let means_the_same = |choice: &str| boolean(choice, self.locale) == truth;
                only(&means_the_same).filter(|_| choices.iter().all(is_yes_or_no))
            });
        if let Some(choice) = found {
            self.replace(spot, repair::CHOICE, Type::String, choice);
        }
    }

    #[cold]
    fn date(&mut self, spot: Spot<'_>, whole: &Field, field: &DateField) {
        if self.incomplete_date(spot, whole, field) {
            return;
        }
        let text = self.node(spot).text();
        if !field.is_order_known && fits_either_way(text, field) {
            return;
        }
        let format = field.format;
        let (code, predicate) = match date::read(text, printed_order(field, self.locale), self.locale) {
            Ok(date) if field.is_order_known => {
                self.replace(spot, repair::DATE, Type::String, &format.write(date));
                return self.check_year(spot, date);
            }
            Err(date::Problem::UnknownOrder) if self.locale.country.is_some() => (
                finding::AMBIGUOUS_DATE,
                format!("may have the day or the month first, as this country prints both; write it as {format}"),
            ),
            Err(date::Problem::Hijri) => (finding::BAD_DATE, HIJRI.into()),
            Ok(_) | Err(date::Problem::UnknownOrder) => (
                finding::AMBIGUOUS_DATE,
                "cannot be converted: nothing says whether day or month comes first; name the country".into(),
            ),
            Err(date::Problem::ShortYear) => {
                (finding::AMBIGUOUS_DATE, format!("does not give its century; write it as {format}"))
            }
            Err(date::Problem::Swapped) => {
                (finding::BAD_DATE, format!("has day and month the wrong way round for {format}"))
            }
            Err(date::Problem::NoSuchDay) => {
                (finding::BAD_DATE, "is not a day in the calendar; read it again".into())
            }
            Err(date::Problem::NotADate) => (finding::BAD_DATE, format!("is not a date as {format}")),
        };
        let severity = if field.is_enforced { Severity::Error } else { Severity::Warning };
        self.report(spot, severity, code, &predicate);
    }
}

/// Whether a value outside the lists says that sums are in thousands or the like.
fn states_scale(node: Node<'_>) -> bool {
    node.as_str().and_then(scale_named).is_some_and(|power| power > 0)
        || node.children().filter(|it| it.ty() != Type::Array).take(200).any(states_scale)
}

fn is_program_text(word: &str) -> bool {
    word.contains(['_', '(', '=']) || word.contains(" + ") || word.ends_with("Infinity")
}
