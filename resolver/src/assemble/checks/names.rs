//! Whom a paper names, by the entities that its mentions were linked to.

use foldhash::{HashMap, HashSet};

use super::case::{Case, Found, Placing, Scope, Side};
use super::verdict::Verdict;
use crate::document::Mention;

/// By document and pointer, the entities of these types whose mentions have that value. A mention
/// that a decision made has no value, and stands under the empty pointer.
fn named<'c, 'a>(
    case: &'c Case<'a>,
    all: &Side<'a>,
    kinds: &[usize],
) -> HashMap<(u32, &'a str), Vec<&'c Placing<'a>>> {
    let documents: HashSet<u32> =
        all.values.iter().chain(&all.lacking).map(|it| it.document).collect();
    let mut named: HashMap<_, Vec<_>> = HashMap::default();
    for placing in documents
        .into_iter()
        .flat_map(|at| kinds.iter().flat_map(move |&kind| case.placings(at, kind)))
    {
        let cells = &placing.sighting.mention.cells;
        for path in cells.iter().map(|it| it.path.as_str()).chain(cells.is_empty().then_some("")) {
            named.entry((placing.sighting.document, path)).or_default().push(placing);
        }
    }
    named
}

pub(super) fn about<'a>(
    case: &Case<'a>,
    all: &Side<'a>,
    kinds: &[usize],
    scope: &Scope<'_>,
) -> Option<Verdict<'a>> {
    let named = named(case, all, kinds);
    let is_ours = |document, path| {
        let mut placings = named.get(&(document, path)).into_iter().flatten();
        placings.any(|it| scope.entities.is_empty() || scope.entities.contains(&it.entity))
    };
    let (decided, lacking): (Vec<Found<'a>>, Vec<Found<'a>>) =
        all.lacking.iter().partition(|it| is_ours(it.document, ""));
    let types =
        Vec::from_iter(kinds.iter().map(|&it| case.groupings[it].model.name.as_str())).join(" or ");
    let predicate = |holds, is_plural| {
        let verb = if is_plural { "name" } else { "names" };
        match (holds, scope.entities.is_empty()) {
            (true, _) => format!("{verb} the {types}"),
            (false, true) => format!("{verb} no {types} of this folder"),
            (false, false) => format!("{verb} another than this {types}"),
        }
    };
    case.each(&all.values, &lacking, |it| is_ours(it.document, it.path()), predicate).or_else(
        || {
            let id = &case.document(decided.first()?.document).id;
            Some(Verdict::new(
                true,
                format!("a person decided that {id} is about the {types}"),
                decided,
            ))
        },
    )
}

pub(super) fn identified<'a>(case: &Case<'a>, all: &Side<'a>, by: &[usize]) -> Option<Verdict<'a>> {
    let named = named(case, all, &Vec::from_iter(0..case.groupings.len()));
    let has_paper = |placing: &Placing<'_>| {
        let grouping = &case.groupings[placing.kind as usize];
        grouping.own_sightings_of(&grouping.entities[placing.entity as usize]).any(|it| {
            it.document != placing.sighting.document
                && case.document(it.document).position().is_some_and(|kind| by.contains(&kind))
        })
    };
    let is_identified = |found: &Found<'a>| {
        let placings =
            named.get(&(found.document, found.path().as_str())).map_or(&[][..], Vec::as_slice);
        // Shares that two people hold jointly need a paper of each.
        let is_holder = |it: &&Mention| {
            case.groupings[it.entity as usize].model.sources[it.source as usize].is_of_holders
                && it.cells.iter().any(|cell| cell.path == *found.path())
        };
        let mut holders =
            case.document(found.document).mentions.iter().filter(is_holder).peekable();
        let is_joint = holders.peek().is_some();
        let each_has_one = holders.all(|holder| {
            placings.iter().any(|it| std::ptr::eq(it.sighting.mention, holder) && has_paper(it))
        });
        let whole = |it: &&&Placing<'_>| {
            !case.groupings[it.kind as usize].model.sources[it.sighting.source as usize]
                .is_of_holders
        };
        (is_joint && each_has_one) || placings.iter().filter(whole).any(|it| has_paper(it))
    };
    case.each(&all.values, &all.lacking, is_identified, |holds, is_plural| {
        format!(
            "{} {} paper of their own",
            if is_plural { "have" } else { "has" },
            if holds { "a" } else { "no" }
        )
    })
}
