//! The place in a version that shows best why it was found.

use std::collections::BTreeSet;
use std::ops::Range;

use super::clauses::Clause;
use crate::rows::VersionRow;
use crate::terms::each_passage;
use crate::words::Compacted;

const BYTES: usize = 160;
const BYTES_BEFORE: usize = 40;
/// Of a word that stands everywhere, so many places are weighed.
const MAX_PLACES: usize = 50;

#[derive(Default)]
pub(super) struct Sighting {
    pub(super) snippet: String,
    /// The clauses that truly stand in the version.
    pub(super) clauses: BTreeSet<usize>,
}

fn excerpt(label: Option<&str>, passage: &str, around: Range<usize>) -> String {
    let start = passage.floor_char_boundary(around.start.saturating_sub(BYTES_BEFORE));
    let end = passage.ceil_char_boundary(
        (start + BYTES).max(around.end.min(start + 3 * BYTES)).min(passage.len()),
    );
    // Whole words, where there is a space to cut at.
    let start = passage[start..around.start]
        .find(char::is_whitespace)
        .filter(|_| start > 0)
        .map_or(start, |it| start + it);
    let last_space = passage[around.end.min(end)..end]
        .rfind(char::is_whitespace)
        .filter(|_| end < passage.len());
    let end = last_space.map_or(end, |it| around.end + it);
    let [before, after] =
        [&passage[..start], &passage[end..]].map(|it| if it.trim().is_empty() { "" } else { "…" });
    let words = Vec::from_iter(passage[start..end].split_whitespace()).join(" ");
    format!("{}{before}{words}{after}", label.map_or(String::new(), |it| format!("{it}: ")))
}

/// With nothing found, the snippet is the start of the text, or of the values.
pub(super) fn sight(
    id: &str,
    row: &VersionRow,
    text: Option<&str>,
    clauses: &[Clause],
    weights: &[f64],
) -> Sighting {
    let (mut sighting, mut best, mut opening) = (Sighting::default(), 0.0, String::new());
    each_passage(id, row, text, |label, passage| {
        if opening.len() <= BYTES && (label.is_some() || opening.is_empty()) {
            opening.extend([
                if opening.is_empty() { "" } else { " · " },
                crate::words::cut(passage.trim_start(), 4 * BYTES),
            ]);
        }
        if clauses.is_empty() {
            return;
        }
        let (compacted, mut places) = (Compacted::of(passage), Vec::new());
        for (at, clause) in clauses.iter().enumerate() {
            places.extend(
                clause
                    .found
                    .forms
                    .iter()
                    .flat_map(|it| compacted.find(it))
                    .take(MAX_PLACES)
                    .map(|it| (it, at)),
            );
        }
        places.sort_by_key(|it| it.0.start);
        sighting.clauses.extend(places.iter().map(|it| it.1));
        for (at, (place, _)) in places.iter().enumerate() {
            let near = places[at..]
                .iter()
                .take_while(|it| it.0.start < place.start + BYTES - BYTES_BEFORE);
            let weight: f64 = BTreeSet::from_iter(near.map(|it| it.1))
                .into_iter()
                .filter_map(|it| weights.get(it))
                .sum();
            if weight > best {
                (best, sighting.snippet) = (weight, excerpt(label, passage, place.clone()));
            }
        }
    });
    if sighting.snippet.is_empty() {
        sighting.snippet = excerpt(None, &opening, 0..0);
    }
    sighting
}
