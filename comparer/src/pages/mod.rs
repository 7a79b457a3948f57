//! Compares two printed documents.

mod sheets;

use std::ops::Range;

use docschema_reader::printed::{Print, Reading};

use crate::align::{Alignment, Block};
use crate::comparison::share;
use crate::edits::Aligned;
use crate::text::{self, Text};
use crate::{Comparison, Containment, PageStatus, Verdict, marks, redline};
use sheets::Sheets;

/// So many words in a row are several.
const RUN: usize = 4;
const MIN_EXCERPT: usize = 2 * RUN;

/// Fills in all that the pages tell.
pub(crate) fn compare(prints: [Print; 2], keeps_text: bool, result: &mut Comparison) {
    let [mut old, mut new] = prints;
    let left_out = text::clear([&mut old, &mut new]);
    let [mut old, mut new] = text::read([&old, &new]);
    for (text, file) in [(&mut old, "old"), (&mut new, "new")] {
        take_pages_from_layout(text);
        result
            .notes
            .extend(how_it_was_read(text).into_iter().map(|it| format!("{file} file: {it}")));
    }
    result.notes.extend(left_out);
    let aligned = Aligned { alignment: Alignment::of(&old, &new), old, new };
    result.contained = containment(&aligned);
    let mut sheets = Sheets::new(&aligned);
    let (mut visuals, covered) = marks::on_scans(&aligned, &sheets.old_pages);
    visuals.extend(marks::compare(&aligned, &sheets.old_pages, &covered, &mut result.notes));
    if keeps_text {
        result.redline = redline::rows(&aligned);
    }
    visuals.into_iter().for_each(|it| sheets.add_visual(it));
    (result.pages, result.pages_modified) = sheets.finish();
    measure(&aligned, result);
}

/// Gives the words of a DOCX the pages that LibreOffice put them on.
fn take_pages_from_layout(text: &mut Text<'_>) {
    let Some(layout) = text.print.laid_out.as_deref() else { return };
    let (mut own, mut layout) = (Print { laid_out: None, ..text.print.clone() }, layout.clone());
    text::clear([&mut own, &mut layout]);
    let [own, layout] = text::read([&own, &layout]);
    let alignment = Alignment::of(&layout, &own);
    let unread = text.readings.iter().find(|it| **it != Reading::Text).cloned();
    text.readings = vec![Reading::Text; layout.page_count()];
    text.readings[0] = unread.unwrap_or_default();
    let mut pages = vec![None; text.tokens.len()];
    let pairs = alignment.blocks.iter().map(|it| (&it.old, &it.new));
    for (from, to) in pairs
        .chain(alignment.hunks.iter().map(|it| (&it.old, &it.new)))
        .filter(|it| !it.0.is_empty())
    {
        for (step, page) in pages[to.clone()].iter_mut().enumerate() {
            *page = Some(layout.tokens[from.start + step * from.len() / to.len()].page());
        }
    }
    let mut last = 0;
    for (token, page) in text.tokens.iter_mut().zip(pages) {
        last = page.unwrap_or(last);
        token.put_on(last);
    }
}

/// Such as `pages 2-4, 7`.
fn listed(pages: &[usize]) -> String {
    let run = |run: &[usize]| match run {
        [first, .., last] => format!("{}-{}", first + 1, last + 1),
        _ => (run[0] + 1).to_string(),
    };
    let runs: Vec<String> = pages.chunk_by(|a, b| a + 1 == *b).map(run).collect();
    format!("page{} {}", if pages.len() == 1 { "" } else { "s" }, runs.join(", "))
}

fn how_it_was_read(text: &Text<'_>) -> Vec<String> {
    let mut notes = text.print.notes.clone();
    let mut kinds: Vec<&Reading> = text.readings.iter().collect();
    kinds.sort_by_key(|it| if let Reading::Unread(cause) = it { Some(cause) } else { None });
    kinds.retain(|it| **it != Reading::Text);
    kinds.dedup();
    for kind in kinds {
        let pages: Vec<usize> =
            (0..text.page_count()).filter(|it| text.readings[*it] == *kind).collect();
        notes.push(match kind {
            Reading::Unread(cause) => format!("{} could not be read: {cause}", listed(&pages)),
            _ => format!("{} read by OCR, so a change there is less sure", listed(&pages)),
        });
    }
    notes
}

fn measure(aligned: &Aligned<'_>, result: &mut Comparison) {
    let (texts, Alignment { blocks, hunks, .. }) =
        ([&aligned.old, &aligned.new], &aligned.alignment);
    let all = texts.map(|it| it.words_in(&(0..it.tokens.len())));
    let words = |it: &Block| [texts[0].words_in(&it.old), texts[1].words_in(&it.new)];
    let tokens = |it: &Block| it.old.len() + it.new.len();
    let total = texts[0].tokens.len() + texts[1].tokens.len();
    let missing =
        |it: &&Block| texts[1].tokens[it.new.clone()].iter().filter(|it| it.is_missing()).count();
    let unread: usize = blocks.iter().map(|it| 2 * missing(&it)).sum();
    let stayed: usize = blocks.iter().filter(|it| !it.is_moved).map(tokens).sum();
    result.similarity = share(blocks.iter().map(tokens).sum::<usize>() - unread, total);
    result.change_ratio = if total == 0 { 0.0 } else { share(total - stayed, total) };

    // What stands for an unread page may be anything.
    let has_missing = |text: &Text<'_>, range: &Range<usize>| {
        text.tokens[range.clone()].iter().any(|it| it.is_missing())
    };
    let open =
        hunks.iter().filter(|it| has_missing(texts[0], &it.old) || has_missing(texts[1], &it.new));
    let open = open.fold([0; 2], |sum, it| {
        [sum[0] + texts[0].words_in(&it.old), sum[1] + texts[1].words_in(&it.new)]
    });
    let known = [all[0] - open[0], all[1] - open[1]];
    let shorter = usize::from(known[1] < known[0]);
    let run = (known[shorter] / 3).clamp(1, RUN);
    let runs = blocks.chunk_by(|a, b| (a.old.end, a.new.end) == (b.old.start, b.new.start));
    let in_runs: usize = runs
        .map(|it| it.iter().map(|it| words(it)[shorter]).sum::<usize>())
        .filter(|it| *it >= run)
        .sum();
    let is_changed =
        result.pages.iter().any(|it| !it.changes.is_empty() || it.status == PageStatus::Unread);
    let is_unread =
        texts.iter().flat_map(|it| &it.readings).any(|it| matches!(it, Reading::Unread(_)));
    result.verdict = if 2 * in_runs < known[shorter] && known[1 - shorter] > 1 {
        Verdict::Different
    } else if is_changed || is_unread || !hunks.is_empty() {
        Verdict::Modified
    } else {
        Verdict::SameText
    };
}

/// Whether all that the longer has more stands before or after the shorter, or on pages of its
/// own. The excerpt may have a few edits, which are listed as any others.
fn containment(aligned: &Aligned<'_>) -> Option<Containment> {
    let texts = [&aligned.old, &aligned.new];
    let words = texts.map(|it| it.words_in(&(0..it.tokens.len())));
    let (shorter, longer) = if words[1] < words[0] { (1, 0) } else { (0, 1) };
    if texts[shorter].tokens.iter().any(|it| it.is_missing()) {
        return None;
    }
    let (mut outside, mut between, mut edits, mut has_page) = (0, 0, 0, false);
    for hunk in &aligned.alignment.hunks {
        let [own, other] = [shorter, longer].map(|side| [&hunk.old, &hunk.new][side]);
        let (text, surplus) = (texts[longer], texts[longer].words_in(other));
        let is_pages = text.starts_page(other.start) && text.starts_page(other.end);
        edits += texts[shorter].words_in(own);
        match other.start == 0 || other.end == text.tokens.len() {
            true => {
                (outside, has_page) = (outside + surplus, has_page || (is_pages && surplus > 0))
            }
            false if is_pages => between += surplus,
            false => edits += surplus,
        }
    }
    let is_much_longer = 5 * outside >= words[longer] || 2 * (outside + between) >= words[longer];
    let is_excerpt = words[shorter] >= MIN_EXCERPT
        && 20 * edits <= words[shorter]
        && (is_much_longer || (has_page && edits + between == 0));
    is_excerpt.then_some([Containment::OldInNew, Containment::NewInOld][shorter])
}
