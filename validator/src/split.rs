//! A figure with a comma in it that JSON reads as two elements of a list, as in `[1,250.00, 8.10]`.

use docschema_spec::Severity;
use docschema_tree::{Node, Type};

use crate::codes::finding;
use crate::notes::Notes;

/// The text that two neighbours would have as one figure, if they can be one.
pub(crate) fn as_one_figure(first: Node<'_>, second: Node<'_>) -> Option<String> {
    let (head, tail) = (first.text().trim_start_matches('-'), second.text());
    let is_digits = |text: &str| text.bytes().all(|it| it.is_ascii_digit());
    let whole = tail.split('.').next().unwrap_or(tail);
    let is_thousands = head.len() <= 3 && whole.len() == 3 && is_digits(head) && is_digits(whole);
    let is_cents = tail.len() == 2 && is_digits(tail);
    let are_numbers = first.ty() == Type::Number && second.ty() == Type::Number;
    (are_numbers && (is_thousands || is_cents)).then(|| format!("{},{tail}", first.text()))
}

/// Reports each such pair that the reply writes with no space, in a list whose other commas have one.
#[cold]
pub(crate) fn report(reply: &str, notes: &mut Notes) {
    for (pointer, figure) in std::mem::take(&mut notes.split_figures) {
        let is_doubtful = |(at, _): (usize, &str)| {
            let (before, after) = (&reply[..at], &reply[at + figure.len()..]);
            let (outside, earlier) = before.rsplit_once('[').unwrap_or_default();
            let later = after.split(']').next().unwrap_or_default();
            let is_spaced =
                |part: &str| part.contains(", ") || part.contains(",\n") || part.contains(",\\n");
            let is_alone = earlier.trim().is_empty() && later.trim().is_empty();
            is_spaced(earlier)
                || is_spaced(later)
                || (is_alone && outside.ends_with(' ') && figure.contains('.'))
        };
        if reply.match_indices(&figure).take(8).any(is_doubtful) {
            let message = format!(
                "{} is read as two numbers, and may be one; write plain JSON numbers with no comma in them",
                notes.show(&figure, "a pair")
            );
            notes.add(Severity::Warning, pointer, finding::AMBIGUOUS_NUMBER, message);
        }
    }
}
