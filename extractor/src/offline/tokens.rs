//! The value of a field at the start of a text.

use docschema_identifiers::scheme;
use docschema_spec::shape::Shape;
use docschema_spec::{Kind, Locale};
use docschema_values::date;
use docschema_values::fold::columns as fold;
use docschema_values::number::{self, Number, Unit};

/// The number that a text starts with, without its unit.
fn number_at_start(text: &str, kind: Option<Kind>) -> Option<String> {
    let all = number::scan(text);
    let starting = |at: usize| all.iter().find(|it| it.whole.start == at || it.span.start == at);
    // A rate may stand between a tax's label and its sum.
    let rate = starting(0).filter(|it| it.unit == Unit::Percent && kind != Some(Kind::Percentage));
    let start =
        rate.map_or(0, |it| text.len() - text[it.whole.end..].trim_start_matches([' ', ':']).len());
    // A currency may have a column of its own.
    let sign = text[start..].split_once("  ").filter(|it| {
        number::read(&format!("{} 1", it.0)).is_some_and(|it| matches!(it.unit, Unit::Currency(_)))
    });
    let Number { span, whole, figure, is_negative, .. } =
        starting(sign.map_or(start, |it| text.len() - it.1.trim_start().len()))?;
    let is_footnote = text[whole.clone()].contains('(') && figure.decimals() == Some(0);
    let stands_alone = text[whole.end..].chars().next().is_none_or(char::is_whitespace);
    // `1.250,-` needs its dash to be read as a whole number.
    let digits = if let (number::Figure::Sure(digits), Some(0)) = (figure, figure.decimals()) {
        digits
    } else {
        &text[span.clone()]
    };
    (stands_alone && !is_footnote)
        .then(|| format!("{}{digits}", if *is_negative { "-" } else { "" }))
}

pub(super) fn value_at_start(text: &str, field: &Shape, locale: &Locale) -> Option<String> {
    let text = text.trim_start_matches([':', ' ', '#']).trim_end();
    let cell = text.split("  ").next().unwrap_or(text);
    if field.date.is_some() {
        let first = date::scan(cell, locale)
            .into_iter()
            .find(|it| it.span.start == 0 && !it.is_doubtful)?;
        return Some(cell[first.span].into());
    }
    if field.types.is_numeric() {
        return number_at_start(text, field.info.kind);
    }
    if field.info.scheme.is_some() {
        return identifier(cell, field);
    }
    let word = cell.split(' ').next().unwrap_or(cell).trim_end_matches([',', ';']);
    let value = match field.info.kind {
        _ if !field.choices.is_empty() => field
            .choices
            .iter()
            .filter_map(|it| it.as_str())
            .find(|it| [cell, word].map(fold).contains(&fold(it))),
        _ if !field.types.string => None,
        Some(Kind::Code | Kind::PlotNumber) => {
            Some(word).filter(|word| word.contains(|it: char| it.is_ascii_digit()))
        }
        Some(Kind::Currency) => Some(word)
            .filter(|word| word.len() == 3 && word.bytes().all(|it| it.is_ascii_uppercase())),
        Some(Kind::Email) => Some(word).filter(|word| word.contains('@')),
        Some(Kind::Summary) => None,
        kind => Some(cell.trim_end_matches([',', ';', '-', ' '])).filter(|it| could_be(kind, it)),
    };
    value.map(Into::into)
}

/// Free text has no form to check, so what is plainly another label or a number is passed over.
fn could_be(kind: Option<Kind>, text: &str) -> bool {
    let is_label = text.ends_with(':') || (kind.is_some() && text.contains(": "));
    let fits = match kind {
        Some(Kind::Address) => text.contains(|it: char| it.is_ascii_digit()),
        Some(Kind::Organisation | Kind::FullName) => text.contains(char::is_alphabetic),
        _ => true,
    };
    fits && !is_label && text.starts_with(|it: char| it.is_alphanumeric() || it == '+')
}

/// The longest run of words that passes the scheme. Failing that the words that look like a number,
/// so that a misprinted one is reported and not passed over.
fn identifier(cell: &str, field: &Shape) -> Option<String> {
    let words: Vec<&str> = cell.split(' ').take(10).collect();
    let runs = (1..=words.len())
        .rev()
        .map(|len| words[..len].join(" ").trim_end_matches([',', ';', '.']).to_owned());
    let schemes: Vec<_> = field
        .info
        .scheme
        .iter()
        .chain(&field.info.other_schemes)
        .filter_map(|id| scheme(id))
        .collect();
    let passing = runs
        .into_iter()
        .find(|run| schemes.iter().any(|scheme| scheme.check_any_country(run).is_ok()));
    let figures = words.iter().take_while(|word| word.contains(|it: char| it.is_ascii_digit()));
    passing.or_else(|| {
        Some(figures.copied().collect::<Vec<_>>().join(" ")).filter(|number| number.len() >= 6)
    })
}
