//! Running headers, footers and page numbers, told by their place and their repetition.
//!
//! A line that recurs and stands like a header is taken out, and noted if it differs. One that recurs
//! and may be a part of the body, such as a table's heading, is taken out only where the other
//! document has it too. So no difference in the body is ever hidden.

mod edges;

use std::collections::{BTreeMap, BTreeSet};

use docschema_reader::printed::{Line, Medium, Print, Reading, Role};
use docschema_values::number::{self, Unit};
use foldhash::{HashMap, HashSet};

use crate::wording::quoted;
use edges::{DEPTH, NUMBER, Spot, is_often, is_page_number};

/// A note quotes this many lines.
const MAX_QUOTED: usize = 12;

/// A page and a line.
type Place = (usize, usize);

/// What recurs at one edge of one document, by its shape.
#[derive(Default)]
struct Edge {
    /// Each with the text of its first line.
    sure: BTreeMap<String, (String, Vec<Place>)>,
    doubtful: BTreeMap<String, Vec<Place>>,
    /// Where a line stands that is nearly a recurring one, with the shape of that.
    variants: Vec<(String, usize)>,
}

pub(super) fn take_out(prints: [&mut Print; 2]) -> Vec<String> {
    let (mut taken, mut notes) = ([0, 1].map(|_| BTreeSet::<Place>::new()), Vec::new());
    let read = [&*prints[0], &*prints[1]];
    let mut has_numbers = false;
    for (is_foot, name) in [(false, "header"), (true, "footer")] {
        let mut edges = edges_of(read, is_foot);
        for (side, places) in taken.iter_mut().enumerate() {
            places.extend(repeats(&edges, read, side, is_foot));
        }
        // What one page says otherwise is shown beside what the other document has there.
        let variants =
            edges.iter_mut().map(|it| std::mem::take(&mut it.variants)).collect::<Vec<_>>();
        for (side, edge) in edges.iter().enumerate() {
            let own: HashSet<&(String, usize)> = variants[side].iter().collect();
            let kept: HashSet<_> =
                variants[1 - side].iter().filter(|it| !own.contains(it)).collect();
            for (shape, (_, places)) in &edge.sure {
                taken[side]
                    .extend(places.iter().filter(|it| !kept.contains(&(shape.clone(), it.0))));
            }
        }
        has_numbers |= edges.iter().flat_map(|it| it.sure.keys()).any(|it| it.contains(NUMBER));
        notes.extend(describe(&edges, name));
    }
    notes.extend(has_numbers.then(|| "page numbers were left out".into()));
    notes.extend(watermarks(read, &mut taken));
    for (print, taken) in prints.into_iter().zip(taken) {
        taken.into_iter().rev().for_each(|(page, line)| _ = print.pages[page].lines.remove(line));
    }
    notes
}

fn edges_of(prints: [&Print; 2], is_foot: bool) -> [Edge; 2] {
    let mut spots = prints.map(|print| edges::spots(print, is_foot));
    let mut edges = [0, 1].map(|side| Edge::of(prints[side], &spots[side], is_foot));
    // One page shows no repetition, but the other document may know its header.
    for side in [0, 1] {
        if edges[side].sure.keys().all(|it| is_page_number(it)) {
            let known = &edges[1 - side].sure;
            spots[side]
                .iter_mut()
                .flatten()
                .for_each(|it| it.recurs |= known.contains_key(&it.shape));
            edges[side] = Edge::of(prints[side], &spots[side], is_foot);
        }
    }
    // A line that is a header in one is a header in both.
    for side in [0, 1] {
        let known = edges[1 - side].sure.iter().map(|(shape, it)| (shape.clone(), it.0.clone()));
        for (shape, text) in known.collect::<Vec<_>>() {
            let edge = &mut edges[side];
            if let Some(places) = edge.doubtful.remove(&shape) {
                edge.sure.entry(shape).or_insert((text, Vec::new())).1.extend(places);
            }
        }
    }
    edges
}

/// A sum or a rate is a term of the document, wherever it stands.
fn has_amount(text: &str) -> bool {
    let numbers = number::scan(text, &Default::default());
    numbers.iter().any(|it| {
        it.unit != Unit::Unnamed || (it.figure.decimals() == Some(2) && it.span.len() > 4)
    })
}

fn resembles(line: &str, other: &str) -> bool {
    let (words, others): (Vec<&str>, Vec<&str>) =
        (line.split(' ').collect(), other.split(' ').collect());
    let shared = words.iter().take(100).filter(|it| others.contains(it)).count();
    line != other && 2 * shared >= words.len().max(others.len())
}

impl Edge {
    fn of(print: &Print, pages: &[Vec<Spot>], is_foot: bool) -> Self {
        let mut edge = Self::default();
        for text in &print.margins[usize::from(is_foot)] {
            let shape = if text.parse::<u16>().is_ok() {
                NUMBER.into()
            } else {
                edges::without_label(text, 0).0
            };
            edge.sure.insert(edges::plain(&shape), (text.clone(), Vec::new()));
        }
        let recurring = |spots: &[Spot]| spots.iter().take_while(|it| it.recurs).count();
        // Pages that are all alike have no header, or all of them would be one.
        let is_all_alike = |spots: &&Vec<Spot>| {
            let body = spots.iter().filter(|it| !it.is_page_number()).count();
            body > 0
                && recurring(spots) == spots.len()
                && (spots.len() < DEPTH || !spots[0].has_place())
        };
        let is_form = 2 * pages.iter().filter(is_all_alike).count() > pages.len();
        for spots in pages {
            let own = &spots[..recurring(spots)];
            let sure = if is_form { 0 } else { header_lines(own) };
            let mut has_number = false;
            for (depth, spot) in own.iter().enumerate() {
                let place = (spot.page, spot.line);
                let is_number = spot.is_page_number() && !std::mem::replace(&mut has_number, true);
                if is_number || (depth < sure && !spot.is_page_number() && !has_amount(&spot.text))
                {
                    let entry = edge.sure.entry(spot.shape.clone());
                    entry.or_insert_with(|| (spot.text.clone(), Vec::new())).1.push(place);
                } else if !is_form && !spot.is_page_number() {
                    edge.doubtful.entry(spot.shape.clone()).or_default().push(place);
                }
            }
        }
        let known = edge.sure.keys().chain(edge.doubtful.keys()).filter(|it| !is_page_number(it));
        let known: Vec<String> = known.take(4 * DEPTH).cloned().collect();
        for spots in pages {
            let (own, rest) = spots.split_at(recurring(spots));
            let Some(next) = rest.first() else { continue };
            // Left and right pages, or the first, may have a header of their own.
            if own.is_empty()
                && next.is_plainly_header()
                && !known.is_empty()
                && !has_amount(&next.text)
            {
                let entry = edge.sure.entry(next.shape.clone());
                entry
                    .or_insert_with(|| (next.text.clone(), Vec::new()))
                    .1
                    .push((next.page, next.line));
                continue;
            }
            let is_absent = |shape: &&String| own.iter().all(|it| it.shape != **shape);
            let Some(shape) = known.iter().filter(is_absent).find(|it| resembles(&next.shape, it))
            else {
                continue;
            };
            match edge
                .sure
                .get_mut(shape)
                .filter(|_| next.is_apart && print.pages[next.page].reading != Reading::Text)
            {
                // OCR does not read a line alike each time.
                Some((_, places)) => places.push((next.page, next.line)),
                None => edge.variants.push((shape.clone(), next.page)),
            }
            // What stands further in, such as the page's number, is still no part of the body.
            for spot in rest[1..].iter().take_while(|it| it.recurs) {
                let places = edge.sure.get_mut(&spot.shape).map(|it| &mut it.1);
                places.into_iter().for_each(|it| it.push((spot.page, spot.line)));
            }
        }
        edge
    }
}

/// How many of a page's recurring lines stand like a header: those before a gap, or else the
/// outermost.
fn header_lines(recurring: &[Spot]) -> usize {
    // A header of several lines ends in its gap.
    let is_header = |last: usize| {
        recurring[last].is_like_header()
            && recurring[..last].iter().all(|it| it.has_place() || it.is_like_header())
    };
    let mut gaps = (0..recurring.len()).filter(|at| recurring[*at].is_apart);
    let before_gap = match recurring.first().is_some_and(Spot::has_place) {
        true => gaps.rfind(|at| {
            is_header(*at) && (*at == 0 || recurring[*at].is_in_margin() || recurring[*at].is_small)
        }),
        false => gaps.next().filter(|at| is_header(*at)),
    };
    // Behind a page number, a line may be the first of the body.
    let outermost = recurring.iter().position(|it| !it.is_page_number());
    let outermost = outermost.filter(|&at| (at == 0 || recurring[at].is_apart) && is_header(at));
    before_gap.max(outermost).map_or(0, |at| at + 1)
}

/// The doubtful lines that only repeat what both documents say.
fn repeats(edges: &[Edge; 2], prints: [&Print; 2], side: usize, is_foot: bool) -> Vec<Place> {
    if edges[side].doubtful.is_empty() {
        return Vec::new();
    }
    let mut firsts: HashMap<String, Place> = HashMap::default();
    for (page, lines) in prints[side].pages.iter().map(|it| &it.lines).enumerate() {
        for (at, line) in lines.iter().enumerate() {
            firsts.entry(line.text()).or_insert((page, at));
        }
    }
    let others = prints[1 - side].pages.iter().flat_map(|it| &it.lines).map(Line::text);
    let others = others.collect::<Vec<_>>().join(" ");
    let pages = |places: &Vec<Place>| places.iter().map(|it| it.0).collect::<Vec<_>>();
    let is_unbroken = |places: &Vec<Place>| places.windows(2).all(|it| it[1].0 == it[0].0 + 1);
    let is_paged_alike = prints[0].pages.len() == prints[1].pages.len();
    let mut repeats = Vec::new();
    for (shape, places) in &edges[side].doubtful {
        let text = prints[side].pages[places[0].0].lines[places[0].1].text();
        let is_varied = edges.iter().flat_map(|it| &it.variants).any(|it| it.0 == *shape);
        let is_shared = match edges[1 - side].doubtful.get(shape) {
            Some(other) if is_paged_alike => pages(places) == pages(other),
            Some(other) => is_unbroken(places) && is_unbroken(other),
            None => {
                !is_foot
                    && (!is_paged_alike || prints[1 - side].medium == Medium::Docx)
                    && others.contains(&text)
            }
        };
        let is_repeat =
            |it: &&Place| is_foot || shape.contains(NUMBER) || firsts.get(&text) != Some(it);
        repeats.extend(places.iter().filter(|_| is_shared && !is_varied).filter(is_repeat));
    }
    repeats
}

fn list<'a>(texts: impl Iterator<Item = &'a String>) -> String {
    let texts: Vec<String> = texts.map(|it| quoted(it, 200)).collect();
    let more = texts.len().saturating_sub(MAX_QUOTED);
    let rest = if more > 0 { format!(" and {more} more") } else { String::new() };
    texts[..texts.len() - more].join(", ") + &rest
}

fn describe(edges: &[Edge; 2], name: &str) -> Vec<String> {
    let lines = |side: usize, is_shared: bool| {
        let worded = edges[side].sure.iter().filter(|it| !is_page_number(it.0));
        let own = worded.filter(|it| edges[1 - side].sure.contains_key(it.0) == is_shared);
        list(own.map(|it| &it.1.0))
    };
    let shared = Some(lines(0, true)).filter(|it| !it.is_empty());
    let difference = match (lines(0, false), lines(1, false)) {
        (old, new) if old.is_empty() && new.is_empty() => None,
        (old, new) if old.is_empty() => Some(format!("only the new file has {new}")),
        (old, new) if new.is_empty() => Some(format!("only the old file has {old}")),
        (old, new) => Some(format!("{old} became {new}")),
    };
    let shared = shared.map(|it| format!("the running {name} {it} was left out"));
    let difference =
        difference.map(|it| format!("the running {name} was left out, and differs: {it}"));
    shared.into_iter().chain(difference).collect()
}

/// Words across or beside the text of most pages, if both documents have them.
fn watermarks(prints: [&Print; 2], taken: &mut [BTreeSet<Place>; 2]) -> Option<String> {
    let asides = prints.map(|print| {
        let mut asides: BTreeMap<String, Vec<Place>> = BTreeMap::new();
        for (page, lines) in print.pages.iter().map(|it| &it.lines).enumerate() {
            for (at, line) in lines.iter().enumerate().filter(|it| it.1.role == Role::Aside) {
                asides.entry(line.text()).or_default().push((page, at));
            }
        }
        asides
    });
    let runs = |text: &&String| {
        let count = |side: usize| asides[side].get(*text).map_or(0, Vec::len);
        let pages = |side: usize| prints[side].pages.len();
        (0..2).all(|side| count(side) >= pages(side))
            && (0..2).any(|side| is_often(count(side), pages(side)))
    };
    let running: Vec<&String> = asides[0].keys().filter(runs).collect();
    for (side, taken) in taken.iter_mut().enumerate() {
        taken.extend(running.iter().flat_map(|it| &asides[side][*it]));
    }
    (!running.is_empty())
        .then(|| format!("the watermark {} was left out", list(running.into_iter())))
}
