//! What changed between two versions.

mod command;
mod docx;
mod fields;
mod headers;
mod marks;
mod properties;
mod words;

use docschema::compare::{ChangeKind, Comparer, Comparison, Options, PageStatus};
use docschema::extract::File;
use fastrand::Rng;

use crate::pdf::{self, Keys};

fn compare_with(mut options: Options, old: impl AsRef<[u8]>, new: impl AsRef<[u8]>) -> Comparison {
    options.uses_libreoffice = false;
    let (old, new) = (File::from_bytes("old", old.as_ref()), File::from_bytes("new", new.as_ref()));
    Comparer::new(options).unwrap().compare(&old, &new).unwrap()
}

fn compare(old: impl AsRef<[u8]>, new: impl AsRef<[u8]>) -> Comparison {
    compare_with(Options::default(), old, new)
}

/// Each change as `page: from > to`, and a move as `page: ~`.
fn changes(comparison: &Comparison) -> Vec<String> {
    let all =
        comparison.pages.iter().flat_map(|page| page.changes.iter().map(move |it| (page, it)));
    all.map(|(page, change)| match (page.new.unwrap_or(0), change.kind) {
        (page, ChangeKind::Moved) => format!("{page}: ~"),
        (page, _) => format!("{page}: {} > {}", change.from, change.to),
    })
    .collect()
}

fn statuses(comparison: &Comparison) -> Vec<(Option<usize>, Option<usize>, PageStatus)> {
    comparison.pages.iter().map(|it| (it.old, it.new, it.status)).collect()
}

/// Sentences that start alike, as those of a contract do.
fn sentences(seed: u64, count: usize) -> Vec<String> {
    let words = "deliver insure inspect replace goods premises records tools promptly yearly written sealed spare used";
    let (words, mut rng) = (words.split(' ').collect::<Vec<_>>(), Rng::with_seed(seed));
    let sentence = |_| {
        let own: Vec<&str> =
            (0..rng.usize(8..14)).map(|_| words[rng.usize(..words.len())]).collect();
        format!("The Supplier shall {} within {} days.", own.join(" "), rng.u32(10..99))
    };
    (0..count).map(sentence).collect()
}

/// In lines of at most `width` characters, `rows` to a page.
fn flow(sentences: &[String], width: usize, rows: usize) -> Vec<String> {
    let mut lines = vec![String::new()];
    for word in sentences.iter().flat_map(|it| it.split(' ')) {
        match lines.last_mut().unwrap() {
            line if line.is_empty() => *line += word,
            line if line.len() + word.len() < width => *line += &format!(" {word}"),
            _ => lines.push(word.into()),
        }
    }
    lines.chunks(rows).map(|it| it.join("\n")).collect()
}

fn show(x: usize, y: usize, size: usize, text: &str) -> String {
    format!("BT /F1 {size} Tf {x} {y} Td ({text}) Tj ET\n")
}

/// The lines of a page, from a place downwards.
fn block(x: usize, y: usize, text: &str) -> String {
    text.lines().enumerate().map(|(row, line)| show(x, y - 13 * row, 10, line)).collect()
}

fn printed(contents: &[String]) -> Vec<u8> {
    pdf::file(contents, "null", Keys::default())
}
