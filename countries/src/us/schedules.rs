//! What the schedules of Form 1040 share.

use docschema_spec::build::*;

use super::tax_boxes::tax_year;
use super::taxpayer::last_four;

/// The head of a schedule. `mark` is its number or letters, and `purpose` begins its description.
pub(super) fn schedule(mark: &str, title: &str, purpose: &str) -> Document {
    let taxpayer = object("Whose schedule it is, under the title")
        .required(
            "name",
            full_name("The first person on the name line; a joint return names two")
                .labels(["Name(s) shown on return", "Name of proprietor"]),
        )
        .optional("ssn", us::ssn("the taxpayer").label("Your social security number"))
        .optional("ssnLastFour", last_four("the Social Security number of the taxpayer"));
    let id = format!("doc-1040-schedule-{}", mark.to_lowercase());
    super::paper(&id, &format!("Schedule {mark} (Form 1040)"))
        .local_name(title)
        .about(format!(
            "{purpose}. Line numbers are those of 2024, so go by the captions in another \
             year. Leave out blank lines, and write a sum in parentheses as negative"
        ))
        .required("taxYear", tax_year())
        .required("taxpayer", taxpayer)
}

/// A run of lines that are mostly blank, or that change from year to year. `which` is as in
/// "8a to 8z".
pub(super) fn filled_lines(which: &str) -> Field {
    let row = object("One filled line")
        .required("line", code("Its number in the margin, with any letter"))
        .optional("description", text("Its caption, or the words written in, as printed"))
        .required("amount", amount("The sum on that line"));
    list_of(row).about(format!("Lines {which}, one element for each that is filled"))
}

/// The entries of a list add up to `total`, though each may have been rounded to the dollar alone.
pub(super) fn rows_sum(amounts: &str, total: &str) -> FieldRule {
    sum_of(amounts).equals(total).code("lines-sum").tolerance(0.01, 0.5)
}

/// Allows for a line that may be blank or a loss, or that joins a sum which may be a loss.
pub(super) fn either_way(sum: SumRule, path: &str) -> SumRule {
    sum.maybe_plus(path).maybe_minus(path)
}

/// Totals of lines that may each be blank.
pub(super) trait Totals {
    /// "Add lines": none of them is negative.
    fn adding(self, lines: &[&str], total: &str) -> Self;

    /// "Combine lines": some may be losses. There are eight at most.
    fn combining(self, lines: &[&str], total: &str) -> Self;
}

impl Totals for Document {
    fn adding(self, lines: &[&str], total: &str) -> Self {
        led_by_each(self, lines, total, SumRule::maybe_plus)
    }

    fn combining(self, lines: &[&str], total: &str) -> Self {
        led_by_each(self, lines, total, either_way)
    }
}

/// A sum is skipped without its first term, so each line leads a rule of its own. They only warn,
/// because another year's form may have a line that has no field.
fn led_by_each(
    form: Document,
    lines: &[&str],
    total: &str,
    join: fn(SumRule, &str) -> SumRule,
) -> Document {
    lines.iter().fold(form, |form, first| {
        let others = lines.iter().copied().filter(|it| it != first);
        let rule = others.fold(sum_of(first), join).equals(total).code("total-sum");
        form.rule(rule.hint("the other filled lines do not make up the difference").warning())
    })
}
