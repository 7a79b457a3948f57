//! Picks the place that each value is cited at. The values of a list's element are kept together.

use std::collections::{HashMap, HashSet};
use std::ops::Range;

use docschema_layout::{Class, Layout};

use super::Claim;
use super::labels::support;
use super::places::Place;

/// So many of a value's places are weighed, from where the last row stood.
pub(super) const MAX_WEIGHED: usize = 24;

/// One element of a list.
pub(super) struct Row<'a> {
    pub(super) pointer: &'a str,
    /// Its values among the claims.
    pub(super) claims: Range<usize>,
    /// The value that it is found by: its sum, if it has one.
    pub(super) key: usize,
    /// The line of that value, unless other rows have taken all its lines.
    pub(super) line: Option<usize>,
    /// How many of its other values, but for dates, stand on that line or next to it.
    pub(super) company: usize,
}

/// The rows of each list, by its pointer, in the order of the data.
pub(super) type Tables<'a> = Vec<(&'a str, Vec<Row<'a>>)>;

/// The pointers of the innermost list that a value stands in, and of its element.
fn element_of<'a>(claim: &Claim<'a>, layout: &Layout<'_>) -> Option<(&'a str, &'a str)> {
    let steps = |path: &str| path.matches('.').count();
    let list = &layout.labels().slots()[claim.slot.list?];
    let up = |pointer: &'a str| pointer.rsplit_once('/').map_or("", |it| it.0);
    let element = (steps(&list.path)..steps(&claim.slot.path))
        .fold(claim.leaf.pointer.as_str(), |it, _| up(it));
    Some((up(element), element))
}

fn whole<'c, 'a>(places: &'c [Place<'a>]) -> impl Iterator<Item = &'c Place<'a>> {
    places.iter().filter(|it| it.part_of.is_none())
}

fn from_line<'c, 'a>(layout: &Layout<'_>, places: &'c [Place<'a>], line: usize) -> &'c [Place<'a>] {
    &places[places.partition_point(|it| layout.line_of(it.span.start) < line)..]
}

pub(super) fn choose<'a>(layout: &Layout<'_>, claims: &mut [Claim<'a>]) -> Tables<'a> {
    let mut chooser =
        Chooser { layout, taken: HashSet::new(), used_lines: HashMap::new(), last_end: 0 };
    let (mut tables, mut at): (Tables<'a>, _) = (Vec::new(), 0);
    while at < claims.len() {
        let Some((list, pointer)) = element_of(&claims[at], layout) else {
            chooser.place(&mut claims[at], None);
            at += 1;
            continue;
        };
        let len = claims[at..]
            .iter()
            .take_while(|it| element_of(it, layout) == Some((list, pointer)))
            .count();
        let table = tables.iter().rposition(|it| it.0 == list).unwrap_or_else(|| {
            tables.push((list, Vec::new()));
            tables.len() - 1
        });
        let after = tables[table].1.iter().rev().find_map(|it| it.line).unwrap_or(0);
        let (key, line, company) = chooser.anchor(&claims[at..at + len], list, after);
        claims[at..at + len].iter_mut().for_each(|claim| {
            claim.row = line;
            chooser.place(claim, Some(line.unwrap_or(after)));
        });
        tables[table].1.push(Row { pointer, claims: at..at + len, key: at + key, line, company });
        at += len;
    }
    tables
}

struct Chooser<'a, 'l> {
    layout: &'l Layout<'l>,
    taken: HashSet<usize>,
    used_lines: HashMap<&'a str, HashSet<usize>>,
    last_end: usize,
}

impl<'a> Chooser<'a, '_> {
    /// A row's key among its values, the free line that has most of the row, and how much that is.
    fn anchor(
        &mut self,
        row: &[Claim<'a>],
        list: &'a str,
        after: usize,
    ) -> (usize, Option<usize>, usize) {
        let layout = self.layout;
        let rank = |it: &Claim<'_>| {
            (
                whole(it.places()).next().is_some(),
                it.slot.class == Class::Amount,
                it.slot.is_required,
            )
        };
        let key = (0..row.len()).max_by_key(|&at| rank(&row[at])).unwrap_or(0);
        let nearness = |claim: &Claim<'_>, line: usize| {
            let near =
                from_line(layout, claim.places(), line.saturating_sub(1)).iter().take(MAX_WEIGHED);
            near.map(|it| 2_usize.saturating_sub(layout.line_of(it.span.start).abs_diff(line)))
                .max()
                .unwrap_or(0)
        };
        let company = |line: usize, of_dates: bool| {
            let others = row
                .iter()
                .enumerate()
                .filter(|it| it.0 != key && (it.1.slot.class == Class::Date) == of_dates);
            others.map(|it| nearness(it.1, line)).sum::<usize>()
        };
        let used = self.used_lines.entry(list).or_default();
        let places = row[key].places();
        let free = |places| {
            whole(places)
                .filter(|it| !used.contains(&layout.line_of(it.span.start)))
                .take(MAX_WEIGHED)
        };
        let merit = |place: &&Place<'_>| {
            let line = layout.line_of(place.span.start);
            let support = support(row[key].field, &place.caption(layout));
            (
                company(line, false) + company(line, true),
                support,
                line >= after,
                std::cmp::Reverse(line),
            )
        };
        let best = free(from_line(layout, places, after)).chain(free(places)).max_by_key(merit);
        let line = best.map(|it| layout.line_of(it.span.start));
        used.extend(line);
        (key, line, line.map_or(0, |it| company(it, false)))
    }

    fn place(&mut self, claim: &mut Claim<'a>, row: Option<usize>) {
        let (layout, places) = (self.layout, claim.places());
        let next = row.map_or(0, |line| places.len() - from_line(layout, places, line).len());
        let weighed = whole(&places[next.saturating_sub(MAX_WEIGHED / 2)..])
            .take(if row.is_some() { MAX_WEIGHED } else { usize::MAX });
        let merit = |place: &&Place<'_>| {
            let caption = place.caption(layout);
            let distance = row.map_or(0, |line| line.abs_diff(layout.line_of(place.span.start)));
            let is_at_home = claim.slot.group.is_some() && caption.party == claim.slot.group;
            (
                std::cmp::Reverse(distance),
                support(claim.field, &caption),
                is_at_home,
                !self.taken.contains(&place.span.start),
                !place.is_doubtful,
                place.span.start >= self.last_end,
                std::cmp::Reverse(place.span.start),
            )
        };
        claim.chosen = weighed.max_by_key(merit).cloned();
        if let Some(place) = &claim.chosen {
            self.taken.insert(place.span.start);
            self.last_end = place.span.end;
        }
    }
}
