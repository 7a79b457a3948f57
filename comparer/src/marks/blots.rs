//! A scan is one picture, so what it shows besides words is found in its ink.

use docschema_reader::printed::{Blot, Reading, Sort};
use foldhash::HashSet;

use super::Visual;
use crate::edits::Aligned;
use crate::text::Text;

const INK: &str = "ink that is not text, such as a signature or a stamp";
/// In thousandths of the page, how far two scans of one sheet may lie apart.
const SHIFT: f32 = 30.0;

fn are_alike(old: &Blot, new: &Blot) -> bool {
    let [a, b] = [old.bounds, new.bounds];
    let is_near = |a: f32, b: f32| (a - b).abs() <= SHIFT;
    let has_size = is_near(a[2] - a[0], b[2] - b[0]) && is_near(a[3] - a[1], b[3] - b[1]);
    has_size && is_near(a[0], b[0]) && old.ink.max(new.ink) <= 2.0 * old.ink.min(new.ink)
}

fn scan(text: &Text<'_>, page: Option<usize>) -> Option<u64> {
    text.print.pages.get(page?)?.scan
}

/// The changes on the pairs of pages of which one is a scan, and the pages of each file that they cover.
pub(crate) fn on_scans(
    aligned: &Aligned<'_>,
    old_pages: &[Option<usize>],
) -> (Vec<Visual>, [HashSet<usize>; 2]) {
    let (texts, mut visuals) = ([&aligned.old, &aligned.new], Vec::new());
    let mut covered = [HashSet::default(), HashSet::default()];
    // Under reflow two new pages may come from one old, and an old page from none.
    let mut pairs: Vec<[Option<usize>; 2]> =
        old_pages.iter().enumerate().map(|(new, old)| [*old, Some(new)]).collect();
    let paired: HashSet<usize> = old_pages.iter().flatten().copied().collect();
    pairs.extend(
        (0..texts[0].page_count()).filter(|it| !paired.contains(it)).map(|it| [Some(it), None]),
    );
    for pages in pairs {
        let scans = [0, 1].map(|side| scan(texts[side], pages[side]));
        let is_unread = |side: usize| {
            pages[side].is_some_and(|it| matches!(texts[side].readings[it], Reading::Unread(_)))
        };
        if scans[0] == scans[1] || is_unread(0) || is_unread(1) {
            continue;
        }
        let [olds, news] = [0, 1].map(|side| {
            let page = pages[side].filter(|it| covered[side].insert(*it));
            let page = page.and_then(|it| {
                texts[side].print.laid_out.as_deref().unwrap_or(texts[side].print).pages.get(it)
            });
            page.map(|page| {
                let pictures =
                    page.marks.iter().filter(|it| matches!(it.sort, Sort::Picture | Sort::Drawing));
                page.blots().and_then(Result::ok).ok_or(pictures.count())
            })
        });
        let (gone, added) = match [olds, news].map(|it| it.unwrap_or(Err(0))) {
            [Ok(mut olds), Ok(mut news)] => {
                news.retain(|new| {
                    olds.iter()
                        .position(|old| are_alike(old, new))
                        .map(|at| olds.remove(at))
                        .is_none()
                });
                (olds.len(), news.len())
            }
            // A page that cannot be drawn tells only how many pictures it has.
            both => {
                let [old, new] = both.map(|it| it.map_or_else(|count| count, |it| it.len()));
                (old.saturating_sub(new), new.saturating_sub(old))
            }
        };
        if gone + added > 0 {
            let what =
                |count: usize, text: &str| if count > 0 { text.to_owned() } else { String::new() };
            let end = |text: &Text<'_>, page: usize| {
                text.tokens.iter().rposition(|it| it.page() <= page).unwrap_or(0)
            };
            let at = match pages {
                [_, Some(new)] => end(texts[1], new),
                [old, None] => aligned.alignment.to_new(end(texts[0], old.unwrap_or(0))),
            };
            let to = what(added, if gone > 0 { "other ink" } else { INK });
            visuals.push(Visual { pages, at, from: what(gone, INK), to });
        }
    }
    (visuals, covered)
}
