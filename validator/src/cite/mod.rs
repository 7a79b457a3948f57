//! Finds each value in the document that it was extracted from.

mod figures;
mod search;

use std::collections::HashSet;

use docschema_spec::{Kind, Locale, Severity};
use docschema_tree::Type;
use docschema_values::fold;

use crate::codes::finding;
use crate::field::Role;
use crate::leaves::Leaf;
use crate::normalise::printed_order;
use crate::notes::Notes;
use crate::{Citation, SourceText};
use figures::Figures;
use search::{Place, Text};

/// Cites what it finds, reports the identifiers, amounts and dates that it does not, and returns
/// the pointers of all that it looked for in vain. An e-invoice holds more than its page prints, so
/// without `must_be_printed` it only cites.
pub(crate) fn cite(
    leaves: &[Leaf<'_>],
    source: &SourceText,
    locale: &Locale,
    must_be_printed: bool,
    notes: &mut Notes,
) -> HashSet<String> {
    let (text, figures) = (Text::new(&source.text), Figures::new(&source.text, locale));
    let breaks = |marks: &[char]| {
        (0..text.characters.len()).filter(|&at| marks.contains(&text.characters[at])).collect()
    };
    let (pages, lines): (Vec<usize>, _) = (breaks(&['\u{c}']), breaks(&['\u{c}', '\n']));
    // A page without text is a scan, on which the model may have seen more than we can. A blank
    // page is one empty line.
    let has_scans = source
        .text
        .trim_end_matches(['\n', '\r'])
        .split_terminator('\u{c}')
        .any(|page| page.trim().is_empty() && page != "\n")
        || notes.findings.iter().any(|it| it.code == finding::UNREAD_PART);
    let mut chooser = Chooser { text: &text, lines, taken: HashSet::new(), last: None };
    let errors = notes.findings.iter().filter(|it| it.severity == Severity::Error);
    let reported: HashSet<String> = errors.map(|it| it.path.clone()).collect();
    let mut not_found = HashSet::new();
    for leaf in leaves {
        let Some(places) = places(leaf, &text, &figures, locale) else { continue };
        if let Some(Place { start, end, .. }) = chooser.choose(leaf, &places) {
            notes.citations.push(Citation {
                path: leaf.pointer.clone(),
                page: pages.partition_point(|&at| at < start) + 1,
                start,
                end,
                text: if notes.is_redacted {
                    String::new()
                } else {
                    text.characters[start..end].iter().collect()
                },
                bounds: source.bounds(start, end),
            });
            continue;
        }
        if !must_be_printed {
            continue;
        }
        not_found.insert(leaf.pointer.clone());
        if let Some(severity) =
            severity_if_absent(leaf).filter(|_| !reported.contains(&leaf.pointer))
        {
            let message = format!(
                "{} is not in the document; give only what is printed",
                notes.quote(leaf.node)
            );
            notes.add(
                if has_scans { Severity::Warning } else { severity },
                leaf.pointer.clone(),
                finding::NOT_IN_SOURCE,
                message,
            );
        }
    }
    not_found
}

/// `None` for a value that need not be printed as it is.
fn places(leaf: &Leaf<'_>, text: &Text, figures: &Figures, locale: &Locale) -> Option<Vec<Place>> {
    let value = leaf.node.text();
    let is_derived = matches!(
        leaf.field.kind,
        Some(Kind::Summary | Kind::Choice | Kind::Country | Kind::Currency)
    );
    Some(match (&leaf.field.role, leaf.node.ty()) {
        _ if is_derived => return None,
        (Role::Choice(_), _) => return None,
        (_, Type::Number) => {
            let plain =
                rust_decimal::Decimal::from_scientific(value).map(|number| number.to_string());
            let is_money = matches!(leaf.field.kind, Some(Kind::Amount | Kind::UnitPrice));
            figures.number(plain.as_deref().unwrap_or(value), is_money)
        }
        (Role::Date(field), Type::String) => {
            let found =
                field.read(value).map(|date| figures.date(date, printed_order(field, locale)));
            found
                .filter(|places| field.is_order_known || !places.is_empty())
                .unwrap_or_else(|| text.words(value))
        }
        // A country's prefix may have been added to a VAT number.
        (Role::Identifier(field), Type::String) => {
            match (text.words(value), value.split_at_checked(2)) {
                (none, Some((prefix, rest)))
                    if none.is_empty()
                        && field.schemes.iter().any(|it| it.is_vat())
                        && prefix.bytes().all(|it| it.is_ascii_uppercase()) =>
                {
                    text.words(rest)
                }
                (found, _) => found,
            }
        }
        (_, Type::String)
            if leaf.field.kind == Some(Kind::PlotNumber)
                && value.bytes().all(|it| it.is_ascii_digit()) =>
        {
            [text.words(value), figures.number(value, false)]
                .into_iter()
                .find(|it| !it.is_empty())
                .unwrap_or_default()
        }
        (_, Type::String) if matches!(leaf.field.kind, None | Some(Kind::Code)) => text.code(value),
        (_, Type::String) => text.words(value),
        _ => return None,
    })
}

/// Zero stands for "none is due", and a date in words cannot be searched for.
fn severity_if_absent(leaf: &Leaf<'_>) -> Option<Severity> {
    let (field, value) = (leaf.field, leaf.node.text());
    let looks_like_a_code = value.contains(|it: char| it.is_ascii_digit()) && !value.contains(' ');
    match (&field.role, field.kind, leaf.node.ty()) {
        (Role::Date(date), ..) if !date.is_enforced => Some(Severity::Warning),
        (Role::Date(_) | Role::Identifier(_), ..) => Some(Severity::Error),
        (.., Type::Number) if value.bytes().all(|byte| b"-0.".contains(&byte)) => None,
        (_, Some(Kind::Amount | Kind::UnitPrice), _) => Some(Severity::Error),
        (_, None, Type::Number) => {
            Some(if field.types.number { Severity::Error } else { Severity::Warning })
        }
        (_, None | Some(Kind::Code | Kind::PlotNumber | Kind::Identifier), Type::String)
            if looks_like_a_code =>
        {
            Some(Severity::Warning)
        }
        _ => None,
    }
}

/// Picks among the places of a value, going through the extraction in its order.
struct Chooser<'a> {
    text: &'a Text,
    lines: Vec<usize>,
    taken: HashSet<usize>,
    /// The place of the value before, and the pointer of its object.
    last: Option<(Place, &'a str)>,
}

impl<'a> Chooser<'a> {
    fn choose(&mut self, leaf: &'a Leaf<'_>, places: &[Place]) -> Option<Place> {
        let labels: Vec<Vec<u8>> = leaf
            .field
            .labels
            .iter()
            .map(String::as_str)
            .chain([leaf.node.key()])
            .map(|label| fold::letters(label).into_bytes())
            .collect();
        let parent = leaf.pointer.rsplit_once('/').map_or("", |(parent, _)| parent);
        let is_row = parent.ends_with(|last: char| last.is_ascii_digit());
        let line = |at: usize| self.lines.partition_point(|&end| end < at);
        let merit = |place: &&Place| {
            let label_len = |slack: usize| {
                let is_before = |label: &&Vec<u8>| {
                    let lead_in = self.text.lead_in(place.start, label.len() + slack);
                    !label.is_empty() && memchr::memmem::find(lead_in, label).is_some()
                };
                labels.iter().filter(is_before).map(Vec::len).max().unwrap_or(0)
            };
            let last = self.last.map(|(last, _)| last);
            let is_in_row = is_row
                && self.last.is_some_and(|(last, of)| {
                    of == parent && line(last.start) == line(place.start)
                });
            let follows = last.is_none_or(|last| last.end <= place.start);
            // A currency or a rate may stand between a label and its value.
            let points = [
                (!self.taken.contains(&place.start), 7),
                (is_in_row, 6),
                (label_len(0) > 0, 2),
                (label_len(5) > 0, 4),
                (!place.is_doubtful, 3),
                (follows, 1),
            ];
            let points: u32 = points.iter().filter(|it| it.0).map(|it| it.1).sum();
            (points, label_len(5), std::cmp::Reverse(place.start))
        };
        let best = *places.iter().max_by_key(merit)?;
        self.taken.insert(best.start);
        self.last = Some((best, parent));
        Some(best)
    }
}
