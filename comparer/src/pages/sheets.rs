//! Puts each change on its page.

use std::collections::BTreeMap;
use std::ops::Range;

use docschema_reader::printed::Reading;

use crate::align::Hunk;
use crate::comparison::share;
use crate::edits::{Aligned, Move};
use crate::marks::Visual;
use crate::summary::{self, Phrase};
use crate::wording::{count, quoted};
use crate::{Change, ChangeKind, Page, PageStatus};

/// What is known of one page of either file.
#[derive(Default)]
struct Sheet {
    tokens: usize,
    /// Its tokens that the other file has too.
    matched: usize,
    /// Those inserted on it, and those deleted from it.
    changed: usize,
    /// Each with its place among the new words.
    changes: Vec<(usize, Change, Phrase)>,
    /// It stands for a page of the other file that could not be read.
    is_unmatched_by_unread: bool,
    has_edit: bool,
}

pub(super) struct Sheets<'a> {
    aligned: &'a Aligned<'a>,
    old: Vec<Sheet>,
    new: Vec<Sheet>,
    /// For each new page, the old one that most of it comes from.
    pub(super) old_pages: Vec<Option<usize>>,
}

impl<'a> Sheets<'a> {
    pub(super) fn new(aligned: &'a Aligned<'a>) -> Self {
        let [mut old, mut new] = [&aligned.old, &aligned.new].map(|text| {
            let mut sheets: Vec<Sheet> = (0..text.page_count()).map(|_| Sheet::default()).collect();
            text.tokens.iter().for_each(|it| sheets[it.page()].tokens += 1);
            sheets
        });
        let mut votes: Vec<BTreeMap<usize, usize>> = vec![BTreeMap::new(); new.len()];
        for block in &aligned.alignment.blocks {
            aligned
                .old
                .by_page(&block.old)
                .iter()
                .for_each(|(page, part)| old[*page].matched += part.len());
            for (page, part) in aligned.new.by_page(&block.new) {
                new[page].matched += part.len();
                let start = (block.old.start + part.start - block.new.start).min(block.old.end - 1);
                for (source, part) in
                    aligned.old.by_page(&(start..(start + part.len()).min(block.old.end)))
                {
                    *votes[page].entry(source).or_default() += part.len();
                }
            }
        }
        let most = |votes: &BTreeMap<usize, usize>| {
            votes.iter().rev().max_by_key(|it| it.1).map(|it| *it.0)
        };
        let mut sheets = Self { aligned, old, new, old_pages: votes.iter().map(most).collect() };
        aligned.alignment.hunks.iter().for_each(|hunk| sheets.add_hunk(hunk));
        aligned.moves().iter().for_each(|it| sheets.add_move(it));
        for cell in aligned.shifted_cells() {
            let (text, page) = (aligned.new.quote(&cell), aligned.new.tokens[cell.start].page());
            let phrase = Phrase::Telling(format!("{} moved to another column", quoted(&text, 48)));
            let change = Change {
                kind: ChangeKind::Moved,
                from: text.clone(),
                to: text,
                ocr: aligned.new.is_recognised(&cell),
            };
            sheets.new[page].changes.push((cell.start, change, phrase));
            sheets.new[page].has_edit = true;
        }
        sheets.pair_wordless();
        sheets
    }

    /// The page of a place between two new tokens, where old ones are gone.
    fn page_at(&self, at: usize, gone: &Range<usize>) -> usize {
        let (old, tokens) = (&self.aligned.old, &self.aligned.new.tokens);
        let ended_page = old.starts_page(gone.end) && !old.starts_page(gone.start);
        let before = at.checked_sub(1).map(|at| &tokens[at]);
        let next = tokens
            .get(at)
            .filter(|next| !ended_page && before.is_none_or(|it| it.page() <= next.page()));
        next.or(before).or(tokens.first()).map_or(0, |it| it.page())
    }

    fn change(&self, hunk: &Hunk) -> (usize, Change, Phrase) {
        let (Aligned { old, new, .. }, shown) = (self.aligned, self.aligned.in_whole_words(hunk));
        let kind = match (shown.old.is_empty(), shown.new.is_empty()) {
            (true, _) => ChangeKind::Inserted,
            (_, true) => ChangeKind::Deleted,
            _ => ChangeKind::Replaced,
        };
        let around = |range: &Range<usize>, len: usize| {
            range.start.saturating_sub(usize::from(range.is_empty()))..range.end.max(1).min(len)
        };
        let ocr = old.is_recognised(&around(&hunk.old, old.tokens.len()))
            || new.is_recognised(&around(&hunk.new, new.tokens.len()));
        let change = Change { kind, from: old.quote(&shown.old), to: new.quote(&shown.new), ocr };
        (hunk.new.start, change, Phrase::of(self.aligned, &shown))
    }

    fn put(&mut self, page: usize, hunk: &Hunk) {
        let (change, sheet) = (self.change(hunk), &mut self.new[page]);
        sheet.changes.push(change);
        sheet.changed += hunk.old.len() + hunk.new.len();
        sheet.has_edit = true;
    }

    fn add_hunk(&mut self, hunk: &Hunk) {
        let Aligned { old, new, .. } = self.aligned;
        let (mut olds, news) = (old.by_page(&hunk.old), new.by_page(&hunk.new));
        let mut tokens = old.tokens[hunk.old.clone()].iter().chain(&new.tokens[hunk.new.clone()]);
        if tokens.any(|it| it.is_missing()) {
            olds.iter().for_each(|it| self.old[it.0].is_unmatched_by_unread = true);
            for (at, (page, _)) in news.iter().enumerate() {
                self.new[*page].is_unmatched_by_unread = true;
                self.old_pages[*page] = self.old_pages[*page].or(olds.get(at).map(|it| it.0));
            }
            return;
        }
        // Pages of which nothing is left were removed, unless whole new ones stand in their place.
        let mut rewritten = news.iter().filter(|it| self.new[it.0].matched == 0).count();
        let is_removed = |it: &mut (usize, Range<usize>)| {
            let is_whole = self.old[it.0].matched == 0 && (self.old.len() > 1 || news.is_empty());
            let is_rewritten = is_whole && rewritten > 0;
            rewritten -= usize::from(is_rewritten);
            is_whole && !is_rewritten
        };
        let removed: Vec<_> = olds.extract_if(.., is_removed).collect();
        for (page, part) in &removed {
            let change =
                self.change(&Hunk { old: part.clone(), new: hunk.new.start..hunk.new.start });
            self.old[*page].changes.push(change);
        }
        if news.is_empty() {
            let page = self.page_at(hunk.new.start, &hunk.old);
            // The pages around a removed one are unchanged only where they still end as they did.
            let parts =
                if olds.is_empty() && !new.starts_page(hunk.new.start) { removed } else { olds };
            let parts = runs(parts.into_iter().map(|it| it.1));
            parts.into_iter().for_each(|old| self.put(page, &Hunk { old, new: hunk.new.clone() }));
            return;
        }
        let whole = Phrase::of(self.aligned, hunk);
        for (at, (page, part)) in news.iter().enumerate() {
            let own = if at + 1 == news.len() { olds.get(at..) } else { olds.get(at..=at) }
                .unwrap_or_default();
            self.old_pages[*page] = self.old_pages[*page].or(own.first().map(|it| it.0));
            let mut parts = runs(own.iter().map(|it| it.1.clone())).into_iter();
            let first = parts.next().unwrap_or(hunk.old.end..hunk.old.end);
            self.put(*page, &Hunk { old: first, new: part.clone() });
            // The few words of a clause that run over onto a page are still of that clause.
            if let (Phrase::Clause(_), Some(last)) = (&whole, self.new[*page].changes.last_mut())
                && olds.is_empty()
            {
                last.2 = whole.clone();
            }
            parts.for_each(|old| self.put(*page, &Hunk { old, new: part.end..part.end }));
        }
    }

    fn add_move(&mut self, moved: &Move) {
        let Aligned { old, new, .. } = self.aligned;
        let ocr = old.is_recognised(&moved.old) || new.is_recognised(&moved.new);
        let change =
            |text: String| Change { kind: ChangeKind::Moved, from: text.clone(), to: text, ocr };
        let (parts, source) = (new.by_page(&moved.new), self.page_at(moved.source, &moved.old));
        let is_pages = old.starts_page(moved.old.start)
            && old.starts_page(moved.old.end)
            && new.starts_page(moved.source);
        for (page, part) in &parts {
            let from = old.tokens[self.aligned.alignment.to_old(part.start).min(moved.old.end - 1)]
                .page()
                + 1;
            let phrase = match part.len() == self.new[*page].tokens {
                true => Phrase::Wording(format!("moved here from page {from}")),
                false if source == *page && !is_pages => {
                    Phrase::Clause("moved within the page".into())
                }
                false => Phrase::Clause(format!("moved here from page {from}")),
            };
            self.new[*page].changes.push((part.start, change(new.quote(part)), phrase));
        }
        if !is_pages && parts.iter().all(|it| it.0 != source) {
            let phrase = Phrase::Clause(format!("moved to page {}", parts[0].0 + 1));
            self.new[source].changes.push((moved.source, change(old.quote(&moved.old)), phrase));
        }
    }

    /// A page without words is the old one without words at its place.
    fn pair_wordless(&mut self) {
        let mut next = 0;
        for (sheet, old_page) in self.new.iter().zip(&mut self.old_pages) {
            if sheet.tokens == 0 && self.old.get(next).is_some_and(|it| it.tokens == 0) {
                *old_page = Some(next);
            }
            next = old_page.map_or(next, |it| it + 1);
        }
    }

    pub(super) fn add_visual(&mut self, visual: Visual) {
        let Visual { pages, at, from, to } = visual;
        let phrase = Phrase::visual(&from, &to);
        let change = (at, Change { kind: ChangeKind::Visual, from, to, ocr: false }, phrase);
        let paired = |old: usize| self.old_pages.iter().position(|it| *it == Some(old));
        let sheet = match pages {
            [_, Some(new)] => &mut self.new[new],
            [Some(old), None] if self.old[old].matched == 0 && paired(old).is_none() => {
                &mut self.old[old]
            }
            [old, None] => {
                let near = self.aligned.new.tokens.get(at).map(|it| it.page());
                let near =
                    near.filter(|it| self.old_pages[*it] == old).or(old.and_then(paired)).or(near);
                let last = self.new.len() - 1;
                &mut self.new[near.unwrap_or(last)]
            }
        };
        sheet.changes.push(change);
        sheet.has_edit = true;
    }

    /// The new pages in order, each removed one after the page that it followed. Also gives the
    /// pages that were modified.
    pub(super) fn finish(mut self) -> (Vec<Page>, Vec<usize>) {
        let modified =
            (0..self.new.len()).filter(|it| self.new[*it].has_edit).map(|it| it + 1).collect();
        let mut last_from = vec![None; self.old.len()];
        for (new, old) in
            self.old_pages.iter().enumerate().filter_map(|(new, old)| Some((new, (*old)?)))
        {
            last_from[old] = Some(new + 1);
        }
        let mut pages: Vec<(usize, Page)> = Vec::new();
        for new in 0..self.new.len() {
            let sheet = std::mem::take(&mut self.new[new]);
            pages.push((new + 1, self.page(sheet, self.old_pages[new], Some(new))));
        }
        let mut follows = 0;
        for (old, last) in last_from.into_iter().enumerate() {
            follows = last.unwrap_or(follows);
            let is_unread = matches!(self.aligned.old.readings[old], Reading::Unread(_));
            if last.is_none() && (self.old[old].matched == 0 || is_unread) {
                let sheet = std::mem::take(&mut self.old[old]);
                pages.push((follows, self.page(sheet, Some(old), None)));
            }
        }
        pages.sort_by_key(|it| it.0);
        (pages.into_iter().map(|it| it.1).collect(), modified)
    }

    fn page(&self, mut sheet: Sheet, old: Option<usize>, new: Option<usize>) -> Page {
        let readings = [
            old.map(|it| &self.aligned.old.readings[it]),
            new.map(|it| &self.aligned.new.readings[it]),
        ];
        let unread =
            [("new", readings[1]), ("old", readings[0])].into_iter().find_map(|(file, reading)| {
                match reading {
                    Some(Reading::Unread(cause)) => {
                        Some(format!("not read in the {file} file: {cause}"))
                    }
                    _ => None,
                }
            });
        let unread = unread.or(sheet.is_unmatched_by_unread.then(|| {
            "not compared in full, since its place in the other file was not read".into()
        }));
        sheet.changes.sort_by_key(|it| it.0);
        let (changes, phrases): (Vec<Change>, Vec<Phrase>) =
            sheet.changes.into_iter().map(|it| (it.1, it.2)).unzip();
        let whole = |how: &str| match changes.iter().find(|it| it.kind != ChangeKind::Visual) {
            Some(change) => {
                let text = [change.from.as_str(), &change.to].concat();
                format!(
                    "page {how}, with {}: {}",
                    count(text.split(' ').count(), "word"),
                    quoted(&text, 60)
                )
            }
            None if changes.is_empty() => format!("blank page {how}"),
            None => format!("page {how}; {}", summary::line(&phrases)),
        };
        let (status, mut summary) = match (unread, old, new) {
            (Some(cause), ..) if phrases.is_empty() => (PageStatus::Unread, cause),
            (Some(cause), ..) => {
                (PageStatus::Unread, format!("{cause}; {}", summary::line(&phrases)))
            }
            (_, None, _) => (PageStatus::Added, whole("added")),
            (_, _, None) => (PageStatus::Removed, whole("removed")),
            _ if sheet.has_edit => (PageStatus::Modified, summary::line(&phrases)),
            _ if !changes.is_empty() => (PageStatus::Moved, summary::line(&phrases)),
            _ => (PageStatus::Unchanged, String::new()),
        };
        if changes.iter().any(|it| it.ocr) {
            summary += " (read by OCR, so less sure)";
        }
        let similarity = match status {
            PageStatus::Added | PageStatus::Removed | PageStatus::Unread => 0.0,
            _ => share(2 * sheet.matched, 2 * sheet.matched + sheet.changed),
        };
        let ocr = readings.contains(&Some(&Reading::Recognised));
        Page {
            old: old.map(|it| it + 1),
            new: new.map(|it| it + 1),
            similarity,
            summary,
            status,
            changes,
            ocr,
        }
    }
}

/// Joins the ranges that touch.
fn runs(ranges: impl Iterator<Item = Range<usize>>) -> Vec<Range<usize>> {
    let mut runs: Vec<Range<usize>> = ranges.collect();
    runs.dedup_by(|next, last| {
        let touches = last.end == next.start;
        last.end = if touches { next.end } else { last.end };
        touches
    });
    runs
}
