//! What changed besides words: pictures, drawings, annotations, and the ink on scans.

mod blots;

use std::collections::BTreeMap;

use docschema_reader::printed::{Mark, Medium, Role, Sort};
use foldhash::{HashMap, HashSet};

use crate::edits::Aligned;
use crate::text::Text;
use crate::wording::count;

pub(crate) use blots::on_scans;

/// In points. A smaller mark is a tick or a bullet, whose place is its meaning.
const SMALL: f32 = 24.0;
/// How many tokens and points a larger one may stray as the text flows around it.
const DRIFT: usize = 80;
const SIDEWAYS: f32 = 72.0;
/// Marks that are not exactly alike are tried against each other this often.
const MAX_TRIALS: usize = 20_000;
/// The share of a page's height in which a logo is a part of the header.
const HEADER_ZONE: f32 = 0.15;

/// A visual change.
pub(crate) struct Visual {
    /// The page of each file that it is on, where that has it.
    pub(crate) pages: [Option<usize>; 2],
    /// Where it stands among the words of the new file.
    pub(crate) at: usize,
    pub(crate) from: String,
    pub(crate) to: String,
}

#[derive(Clone, Copy)]
struct Placed<'a> {
    mark: &'a Mark,
    page: usize,
    /// The token that it stands at or before, and how far to the right of that one's cell.
    anchor: usize,
    offset: f32,
    is_in_header: bool,
}

fn placed<'a>(text: &Text<'a>) -> Vec<Placed<'a>> {
    let mut by_page: Vec<Vec<usize>> = vec![Vec::new(); text.print.pages.len()];
    for (at, piece) in text.pieces.iter().enumerate().filter(|it| it.1.line.role == Role::Body) {
        by_page[piece.page].push(at);
    }
    let (mut all, mut end) = (Vec::new(), 0);
    for (number, (page, pieces)) in text.print.pages.iter().zip(&mut by_page).enumerate() {
        let after = pieces
            .last()
            .map(|it| text.pieces.get(it + 1).map_or(text.tokens.len(), |it| it.start));
        end = after.unwrap_or(end);
        if page.marks.is_empty() {
            continue;
        }
        pieces.sort_by(|a, b| {
            text.pieces[*a].line.baseline.total_cmp(&text.pieces[*b].line.baseline)
        });
        for mark in &page.marks {
            let [left, top, _, bottom] = mark.bounds;
            let below = pieces.partition_point(|it| text.pieces[*it].line.baseline <= top + 1.0);
            let piece = pieces.get(below).map(|it| &text.pieces[*it]);
            let anchor = piece.map_or(end, |it| it.start);
            let is_in_header = below == 0
                && mark.sort != Sort::Annotation
                && match page.height {
                    Some(height) => bottom <= HEADER_ZONE * height,
                    None => text.print.medium == Medium::Docx && bottom == 0.0,
                };
            // The pages of a DOCX may be LibreOffice's, which its words know.
            let near =
                text.tokens.get(if piece.is_some() { anchor } else { anchor.saturating_sub(1) });
            let page =
                if text.print.laid_out.is_some() { near.map_or(0, |it| it.page()) } else { number };
            all.push(Placed {
                mark,
                page,
                anchor,
                offset: left - piece.map_or(0.0, |it| it.left),
                is_in_header,
            });
        }
    }
    all
}

/// Takes out the marks that stand at one place on every page, or in a DOCX's header, and gives one of each.
fn take_running<'a>(marks: &mut Vec<Placed<'a>>, text: &Text<'_>) -> Vec<Vec<Placed<'a>>> {
    let key = |it: &Placed<'_>| (it.mark.digest, it.mark.bounds.map(|it| (it / 4.0) as i32));
    let (mut groups, mut index) = (Vec::<Vec<Placed<'a>>>::new(), HashMap::default());
    for mark in marks.drain(..) {
        let at = *index.entry(key(&mark)).or_insert(groups.len());
        groups.resize_with(groups.len().max(at + 1), Vec::new);
        groups[at].push(mark);
    }
    let runs = |group: &Vec<Placed<'_>>| match text.print.medium {
        Medium::Docx => group[0].is_in_header,
        _ if group[0].is_in_header => group.len() >= 2 && 2 * group.len() >= text.page_count(),
        _ => group.len() >= text.page_count().max(2),
    };
    let (running, others): (Vec<_>, Vec<_>) = groups.into_iter().partition(runs);
    marks.extend(others.into_iter().flatten());
    running
}

struct Matcher<'a> {
    aligned: &'a Aligned<'a>,
    /// For each new page, the old one.
    old_pages: &'a [Option<usize>],
    has_places: bool,
}

impl Matcher<'_> {
    fn is_in_place(&self, old: &Placed<'_>, new: &Placed<'_>) -> bool {
        let [a, b] = [old.mark.bounds, new.mark.bounds];
        let alignment = &self.aligned.alignment;
        let drift = alignment
            .to_old(new.anchor)
            .abs_diff(old.anchor)
            .min(alignment.to_new(old.anchor).abs_diff(new.anchor));
        let is_docx = self.aligned.new.print.medium == Medium::Docx;
        let is_small = self.has_places && !is_docx && (b[2] - b[0]).max(b[3] - b[1]) < SMALL;
        let is_fixed = self.old_pages[new.page] == Some(old.page)
            && (0..4).all(|it| (a[it] - b[it]).abs() < 2.0);
        match new.mark.sort {
            // A link goes where its words go.
            _ if new.mark.what.starts_with("a link") || !self.has_places => true,
            _ if is_docx => drift <= 2,
            _ if is_small => is_fixed || (drift == 0 && (old.offset - new.offset).abs() < 4.0),
            _ => is_fixed || (drift <= DRIFT && (a[0] - b[0]).abs() < SIDEWAYS),
        }
    }

    /// Takes from both lists the marks that are the same and in the same place.
    fn drop_unchanged(&self, olds: &mut Vec<Placed<'_>>, news: &mut Vec<Placed<'_>>) {
        let keyed =
            olds.drain(..).enumerate().map(|(at, it)| ((it.mark.digest, it.anchor, at), it));
        let mut open: BTreeMap<(u64, usize, usize), Placed<'_>> = keyed.collect();
        news.retain(|new| {
            let (digest, anchor) = (new.mark.digest, self.aligned.alignment.to_old(new.anchor));
            let later = open.range((digest, anchor, 0)..=(digest, usize::MAX, 0)).take(64);
            let earlier = open.range((digest, 0, 0)..(digest, anchor, 0)).rev().take(64);
            let same = later.chain(earlier).filter(|it| self.is_in_place(it.1, new));
            let key = same.min_by_key(|it| it.1.anchor.abs_diff(anchor)).map(|it| *it.0);
            key.and_then(|key| open.remove(&key)).is_none()
        });
        let mut rest: Vec<_> = open.into_iter().collect();
        rest.sort_by_key(|it| it.0.2);
        olds.extend(rest.into_iter().map(|it| it.1));
    }
}

/// Takes from both lists the pairs that pass a test.
fn take_pairs<'a>(
    olds: &mut Vec<Placed<'a>>,
    news: &mut Vec<Placed<'a>>,
    test: impl Fn(&Placed<'_>, &Placed<'_>) -> bool,
) -> Vec<[Placed<'a>; 2]> {
    let (mut pairs, tried) = (Vec::new(), (MAX_TRIALS / news.len().max(1)).max(8));
    news.retain(|new| {
        let found = olds.iter().take(tried).position(|old| test(old, new));
        pairs.extend(found.map(|at| [olds.remove(at), *new]));
        found.is_none()
    });
    pairs
}

/// `skipped` are the pages of each file whose ink was compared as a whole.
pub(crate) fn compare(
    aligned: &Aligned<'_>,
    old_pages: &[Option<usize>],
    skipped: &[HashSet<usize>; 2],
    notes: &mut Vec<String>,
) -> Vec<Visual> {
    let texts = [&aligned.old, &aligned.new];
    let has_places = texts[0].print.medium == texts[1].print.medium;
    let mut marks = texts.map(placed);
    let has_shapes = (0..2).any(|side| {
        texts[side].print.medium == Medium::Docx
            && marks[side].iter().any(|it| it.mark.sort == Sort::Drawing)
    });
    if has_shapes && !has_places {
        notes.push("drawings and charts were not compared, since the two kinds of file hold them differently".into());
    }
    for (marks, skipped) in marks.iter_mut().zip(skipped) {
        marks.retain(|it| match it.mark.sort {
            Sort::Annotation => true,
            Sort::Detail => has_places,
            Sort::Drawing if has_shapes && !has_places => false,
            Sort::Picture | Sort::Drawing => !skipped.contains(&it.page),
        });
    }
    let running = [0, 1].map(|side| take_running(&mut marks[side], texts[side]));
    let mut logos = [0; 2];
    for side in [0, 1] {
        for group in &running[side] {
            let is_same = |it: &Placed<'_>| it.mark.looks_like(group[0].mark);
            let is_running_there = running[1 - side].iter().any(|it| is_same(&it[0]));
            // A single page cannot show that its logo recurs.
            let is_short = texts[1 - side].page_count() == 1;
            let alone = marks[1 - side]
                .iter()
                .take(100)
                .position(is_same)
                .filter(|_| is_short && !is_running_there);
            match alone {
                _ if is_running_there => {}
                Some(at) => _ = marks[1 - side].remove(at),
                None if group[0].is_in_header && texts[side].print.medium != Medium::Docx => {
                    logos[side] += 1
                }
                None => marks[side].extend(group),
            }
        }
    }
    if logos != [0, 0] {
        let [old, new] = logos.map(|it| count(it, "picture"));
        notes.push(format!("the running header was left out, and differs: {old} only in the old file, {new} only in the new"));
    }
    let (matcher, [mut olds, mut news]) = (Matcher { aligned, old_pages, has_places }, marks);
    matcher.drop_unchanged(&mut olds, &mut news);
    let alike = take_pairs(&mut olds, &mut news, |a, b| {
        matcher.is_in_place(a, b) && a.mark.looks_like(b.mark)
    });
    let saved_anew = alike.iter().filter(|it| it[0].mark.sort == Sort::Picture).count();
    if saved_anew > 0 {
        notes.push(format!(
            "{} stored differently and taken for the same by its looks",
            count(saved_anew, "picture")
        ));
    }
    let moved = take_pairs(&mut olds, &mut news, |a, b| a.mark.looks_like(b.mark));
    let replaced = take_pairs(&mut olds, &mut news, |a, b| {
        a.mark.sort == b.mark.sort && old_pages[b.page] == Some(a.page) && matcher.is_in_place(a, b)
    });
    let both = |[old, new]: [Placed<'_>; 2], how: &str| Visual {
        pages: [Some(old.page), Some(new.page)],
        at: new.anchor,
        from: old.mark.what.clone(),
        to: if old.mark.what == new.mark.what {
            format!("{} {how}", new.mark.what)
        } else {
            new.mark.what.clone()
        },
    };
    let mut visuals: Vec<Visual> =
        moved.into_iter().map(|it| both(it, "in another place")).collect();
    visuals.extend(replaced.into_iter().map(|it| both(it, "that differs")));
    visuals.extend(olds.iter().map(|it| Visual {
        pages: [Some(it.page), None],
        at: aligned.alignment.to_new(it.anchor),
        from: it.mark.what.clone(),
        to: String::new(),
    }));
    visuals.extend(news.iter().map(|it| Visual {
        pages: [None, Some(it.page)],
        at: it.anchor,
        from: String::new(),
        to: it.mark.what.clone(),
    }));
    visuals
}
