//! Tables as text: cells parted by commas, semicolons or tabs.

use std::collections::BTreeMap;

use crate::flow::table;

/// A title or a closing line may have another number of cells.
const MIN_SHARE_OF_ROWS: f64 = 0.6;
const ROWS_TRIED: usize = 200;

fn rows(text: &str, delimiter: u8) -> impl Iterator<Item = Vec<String>> {
    let reader = csv::ReaderBuilder::new()
        .delimiter(delimiter)
        .has_headers(false)
        .flexible(true)
        .from_reader(text.as_bytes());
    reader.into_records().flatten().map(|row| row.iter().map(Into::into).collect())
}

/// The usual number of cells in a row, if the text is a table with this delimiter.
fn columns(text: &str, delimiter: u8, is_named_so: bool) -> Option<usize> {
    let rows: Vec<Vec<String>> = rows(text, delimiter).take(ROWS_TRIED).collect();
    let mut counts: BTreeMap<usize, usize> = BTreeMap::new();
    rows.iter().for_each(|row| *counts.entry(row.len()).or_default() += 1);
    let (columns, count) = counts.into_iter().filter(|it| it.0 > 1).max_by_key(|it| it.1)?;
    let heading = rows.iter().find(|row| row.len() == columns)?;
    // In prose a comma has a space after it, or parts the digits of one number.
    let is_prose = heading.windows(2).any(|pair| {
        (pair[1].starts_with(' ') && !is_named_so)
            || (delimiter == b','
                && pair[0].ends_with(|it: char| it.is_ascii_digit())
                && pair[1].starts_with(|it: char| it.is_ascii_digit()))
    });
    let is_regular = count >= 2
        && (is_named_so || (columns > 2 && count as f64 >= MIN_SHARE_OF_ROWS * rows.len() as f64));
    (is_regular && !is_prose).then_some(columns)
}

/// The text in columns, if it is a table. Under the name of one, less proof is needed.
pub(crate) fn as_table(text: &str, name: &str) -> Option<String> {
    let is_named_so = [".csv", ".tsv"].iter().any(|it| name.to_ascii_lowercase().ends_with(it));
    // Excel's own hint.
    let text = text.strip_prefix("sep=").and_then(|it| it.split_once('\n')).map_or(text, |it| it.1);
    // Tabs alone are how people lay out a letter, and part cells already.
    let delimiters = [b',', b';'].into_iter().chain(is_named_so.then_some(b'\t'));
    let (_, delimiter) =
        delimiters.filter_map(|it| Some((columns(text, it, is_named_so)?, it))).max()?;
    Some(table(&rows(text, delimiter).collect::<Vec<_>>()))
}
