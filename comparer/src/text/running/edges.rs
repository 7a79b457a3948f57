//! The lines at the top and the foot of each page, and which of them recur.

use std::sync::LazyLock;

use docschema_reader::printed::{Line, Medium, Print, PrintedPage, Reading, Role};
use foldhash::{HashMap, HashSet};
use regex::Regex;

use crate::text::{GAP, pitch, usual_size};

/// A header has fewer lines than this.
pub(super) const DEPTH: usize = 5;
/// Stands in a line for its page's number.
pub(super) const NUMBER: &str = "\u{fffc}";
/// In points from the edge to a line's foot: the margin, which a body seldom reaches, and how far
/// in a header may be.
const MARGIN: f32 = 73.0;
const ZONE: f32 = 145.0;
/// A line with so many words and a full stop reads like the body.
const MIN_SENTENCE: usize = 5;

/// "Page 3 of 10", in the languages of the library.
static LABEL: LazyLock<Option<Regex>> = LazyLock::new(|| {
    let words = "page|pg|p|seite|blatt|pagina|página|pag|pág|sida|side|sivu|strona|strana|stran|oldal|blad|lk|страница|стр|σελίδα|صفحة|पृष्ठ";
    let (number, of) = ("[0-9]{1,5}", "of|von|di|de|sur|van|av|af|z|ze|din|из|от|από|من|/");
    Regex::new(&format!("(?:^|[ (|])(?:{words})[.:]? ?({number})((?: ?(?:{of}) ?{number})?)|第? ?{number} ?(?:页|頁|ページ)")).ok()
});

/// One of the outer lines of a page.
pub(super) struct Spot {
    pub(super) page: usize,
    pub(super) line: usize,
    pub(super) text: String,
    /// Its text with [`NUMBER`] for a page number.
    pub(super) shape: String,
    /// A gap parts it from the next line inwards.
    pub(super) is_apart: bool,
    /// How far in it stands, if that is known.
    inset: Option<f32>,
    size: f32,
    /// Its type is smaller than the body's.
    pub(super) is_small: bool,
    /// The gap is that of a whole line or more.
    is_far: bool,
    /// It is on enough pages to be a header, or is plainly a page's number.
    pub(super) recurs: bool,
}

impl Spot {
    pub(super) fn is_page_number(&self) -> bool {
        is_page_number(&self.shape)
    }

    pub(super) fn is_in_margin(&self) -> bool {
        self.is_apart && self.inset.is_some_and(|it| it <= MARGIN)
    }

    /// It is a header by its place and its type, even where it does not recur.
    pub(super) fn is_plainly_header(&self) -> bool {
        self.is_in_margin() && self.is_small
    }

    pub(super) fn has_place(&self) -> bool {
        self.inset.is_some()
    }

    /// Whether its place, its type and its words are those of a header and not of a body.
    pub(super) fn is_like_header(&self) -> bool {
        let words = || self.text.split(' ');
        let is_sentence = self.text.ends_with(['.', ';'])
            && words().count() >= MIN_SENTENCE
            && 2 * words().filter(|it| it.starts_with(char::is_lowercase)).count()
                >= words().count();
        match self.inset {
            _ if self.shape.contains(NUMBER) => true,
            None => !is_sentence,
            Some(..=MARGIN) => self.is_small || !is_sentence,
            Some(..=ZONE) => (self.is_small && self.is_apart) || (self.is_far && !is_sentence),
            Some(_) => false,
        }
    }
}

pub(super) fn is_page_number(shape: &str) -> bool {
    shape.contains(NUMBER) && !shape.contains(char::is_alphanumeric)
}

/// For each page, its outer lines at the top or the foot, from the edge inwards.
pub(super) fn spots(print: &Print, is_foot: bool) -> Vec<Vec<Spot>> {
    if print.medium == Medium::Docx {
        return Vec::new();
    }
    let usual = usual_size(print);
    let of_page = |(at, page)| outer_lines(page, at, usual, is_foot);
    let mut pages: Vec<Vec<Spot>> = print.pages.iter().enumerate().map(of_page).collect();
    mask_counting_numbers(&mut pages);
    pages.iter_mut().flatten().for_each(|it| it.shape = plain(&it.shape));
    let mut found: HashMap<String, Vec<(usize, f32, bool)>> = HashMap::default();
    for spot in pages.iter().flatten() {
        let all = found.entry(spot.shape.clone()).or_default();
        if all.last().is_none_or(|it| it.0 != spot.page) {
            all.push((spot.page, spot.size, spot.is_in_margin()));
        }
    }
    let written = print.pages.iter().filter(|it| !it.lines.is_empty()).count();
    for spot in pages.iter_mut().flatten() {
        let all = &found[&spot.shape];
        let (_, usual_size, is_in_margin) = all[all.len() / 2];
        // A title may have the words of the header, and has larger type.
        let is_alike =
            spot.size <= 1.2 * usual_size || print.pages[spot.page].reading != Reading::Text;
        spot.recurs |=
            is_alike && (is_often(all.len(), written) || (is_in_margin && all.len() >= 2));
    }
    pages
}

/// Without the bars between cells, which another kind of file does not have.
pub(super) fn plain(shape: &str) -> String {
    shape.split(' ').filter(|it| !matches!(*it, "" | "|")).collect::<Vec<_>>().join(" ")
}

/// Left and right pages may each have their own.
pub(super) fn is_often(count: usize, pages: usize) -> bool {
    count >= 2 && 5 * count >= 2 * pages
}

/// With [`NUMBER`] for "Page 3 of 10". Also says whether that is surely this page's number.
pub(super) fn without_label(text: &str, page: usize) -> (String, bool) {
    let lower = text.to_lowercase();
    let found =
        LABEL.as_ref().and_then(|it| it.captures(&lower)).filter(|_| lower.len() == text.len());
    let parts = found.as_ref().and_then(|it| {
        let whole = it.get(0)?;
        let (before, after) = (text.get(..whole.start())?, text.get(whole.end()..)?);
        let is_sure = it.get(2).is_some_and(|it| !it.is_empty())
            || it.get(1).is_some_and(|it| it.as_str().parse() == Ok(page + 1));
        let goes_on = after.trim_start_matches(['.', ',']).starts_with(char::is_alphanumeric);
        (!goes_on).then(|| (format!("{before} {NUMBER}{after}").trim().into(), is_sure))
    });
    parts.unwrap_or_else(|| (text.into(), false))
}

fn outer_lines(page: &PrintedPage, number: usize, usual_size: f32, is_foot: bool) -> Vec<Spot> {
    let (body, pitch) =
        (page.lines.iter().take_while(|it| it.role == Role::Body).count(), pitch(page));
    let at = |depth: usize| (depth < body).then(|| if is_foot { body - 1 - depth } else { depth });
    let spot = |depth: usize| {
        let line: &Line = &page.lines[at(depth)?];
        let inner = at(depth + 1).map(|it| (page.lines[it].baseline - line.baseline).abs());
        let (text, cells) = (line.text(), line.cells.iter().map(|it| it.text.as_str()));
        let (shape, is_sure) = without_label(&cells.collect::<Vec<_>>().join(" | "), number);
        let mut spot = Spot {
            page: number,
            line: at(depth)?,
            is_apart: inner.is_none_or(|it| it > GAP * pitch),
            inset: page.height.map(|it| if is_foot { it - line.baseline } else { line.baseline }),
            is_small: line.size <= 0.95 * usual_size,
            is_far: inner.is_none_or(|it| it >= 2.0 * pitch),
            size: line.size,
            recurs: depth == 0 && is_sure && is_page_number(&shape),
            text,
            shape,
        };
        let is_roman = spot.text.len() <= 5 && spot.text.chars().all(|it| "ivx".contains(it));
        let is_own = spot.text.trim_matches(['-', '–', ' ']).parse() == Ok(number + 1);
        if depth == 0 && (is_roman || is_own) && spot.is_in_margin() {
            (spot.shape, spot.recurs) = (NUMBER.into(), true);
        }
        Some(spot)
    };
    (0..DEPTH).map_while(spot).collect()
}

/// Each whole number of a line, and the line with [`NUMBER`] for it and for a total after it.
fn numbers_in(shape: &str) -> impl Iterator<Item = (i64, String)> {
    let is_digit = |it: char| it.is_ascii_digit();
    let starts = shape
        .char_indices()
        .filter(move |&(at, it)| is_digit(it) && !shape[..at].ends_with(is_digit));
    starts.take(8).filter_map(move |(start, _)| {
        let (before, after) = (&shape[..start], shape[start..].trim_start_matches(is_digit));
        let number = shape[start..shape.len() - after.len()].parse::<u32>().ok()?;
        let total = ["/", " / ", " of "].iter().find_map(|it| after.strip_prefix(it));
        let after = total
            .filter(|it| it.starts_with(is_digit))
            .map_or(after, |it| it.trim_start_matches(is_digit));
        Some((number.into(), format!("{before}{NUMBER}{after}")))
    })
}

/// Whether only a mark or a wide gap joins the number to the words of its line.
fn is_set_off(shape: &str) -> bool {
    let Some((before, after)) = shape.split_once(NUMBER) else { return false };
    let marks = ["|", "·", "•", "-", "–", "—"];
    (after.is_empty() && marks.iter().any(|it| before.ends_with(&format!(" {it} "))))
        || (before.is_empty() && marks[..3].iter().any(|it| after.starts_with(&format!(" {it} "))))
}

/// A number that goes up with the pages is theirs, unless it may be that of an article or a row.
fn mask_counting_numbers(pages: &mut [Vec<Spot>]) {
    let mut leads: HashMap<String, HashMap<i64, HashSet<usize>>> = HashMap::default();
    for spot in pages.iter().flatten().filter(|it| !it.shape.contains(NUMBER)) {
        for (number, shape) in numbers_in(&spot.shape) {
            let is_bare = is_page_number(&shape) && !shape.contains(['.', ',', '%', '$', '€', '£']);
            let lead = number - spot.page as i64;
            let is_at_edge = spot.is_apart || spot.inset.is_none_or(|it| it <= ZONE);
            // Among words, a number that is ahead of the pages may be a year or an invoice's.
            let is_beside_words = (is_set_off(&shape) && is_at_edge) || spot.is_in_margin();
            if (is_bare && is_at_edge) || (is_beside_words && lead <= 1) || spot.is_plainly_header()
            {
                leads.entry(shape).or_default().entry(lead).or_default().insert(spot.page);
            }
        }
    }
    leads.values_mut().for_each(|it| it.retain(|_, pages| pages.len() >= 2));
    let count = pages.len() as i64;
    for spots in pages {
        for (depth, spot) in spots.iter_mut().enumerate() {
            let is_counting = |(number, shape): &(i64, String)| {
                let Some(leads) = leads.get(shape) else { return false };
                // A page that was moved keeps its number.
                let may_be_moved = depth == 0 && is_page_number(shape);
                leads.contains_key(&(number - spot.page as i64))
                    || (may_be_moved && leads.keys().any(|lead| *number <= count + lead.max(&0)))
            };
            let found = numbers_in(&spot.shape).find(is_counting);
            if let Some((number, shape)) = found {
                spot.shape = match number - spot.page as i64 {
                    _ if is_page_number(&shape) => NUMBER.into(),
                    // A stamp that counts from elsewhere is another header.
                    first @ 2.. => format!("{shape} {first}"),
                    _ => shape,
                };
            }
        }
    }
}
