//! Which papers each run of a check reads.

use docschema_entities::checks::{CheckModel, Demand};
use foldhash::HashMap;
use rayon::prelude::*;
use smallvec::{SmallVec, smallvec};

use super::case::{Case, Paper, Scope};
use crate::assemble::draft::Outline;
use crate::assemble::requirements::Requirements;
use crate::link::Sets;

pub(super) fn of<'a>(
    check: &'a CheckModel,
    case: &Case<'a>,
    outlines: &[Vec<Outline>],
    requirements: &Requirements<'_>,
) -> Vec<Scope<'a>> {
    let applies = |holds: &dyn Fn(&[usize]) -> bool| {
        (check.when.is_empty() || holds(&check.when)) && !holds(&check.unless)
    };
    let Some(kind) = check.entity else {
        return Vec::from_iter(applies(&|it| requirements.holds_anywhere(it)).then(Scope::default));
    };
    let grouping = &case.groupings[kind];
    let of_entity = |at: usize| {
        let entity = &grouping.entities[at];
        let own: SmallVec<[_; 8]> = grouping.own_sightings_of(entity).collect();
        if !applies(&|it| !requirements.hits(grouping.model, it, &own).is_empty()) {
            return None;
        }
        let mentioning = grouping.sightings_of(entity).map(|it| Paper {
            document: it.document,
            path: &it.mention.path,
            is_incidental: grouping.model.sources[it.source as usize].is_incidental,
        });
        let mut named: SmallVec<[u32; 8]> = own.iter().map(|it| it.document).collect();
        named.sort_unstable();
        let others =
            outlines[kind][at].needs.documents.iter().filter(|it| named.binary_search(it).is_err());
        let others = others.map(|&document| Paper { document, path: "", is_incidental: false });
        Some(Scope { entities: smallvec![at as u32], papers: mentioning.chain(others).collect() })
    };
    let scopes = (0..grouping.entities.len())
        .into_par_iter()
        .with_min_len(64)
        .filter_map(of_entity)
        .collect();
    pooled(check, case, scopes)
}

/// One payment for two invoices settles them together, so scopes that share a term of a sum are one.
fn pooled<'a>(
    check: &'a CheckModel,
    case: &Case<'a>,
    mut scopes: Vec<Scope<'a>>,
) -> Vec<Scope<'a>> {
    let sums = || check.ways.iter().filter(|it| matches!(it.demand, Demand::Sum(_)));
    if scopes.len() < 2 || sums().next().is_none() {
        return scopes;
    }
    let terms_of = |scope: &Scope<'a>| -> SmallVec<[(u32, &str); 4]> {
        let values = sums().flat_map(|it| &it.sides).flat_map(|it| case.read(it, scope).values);
        values.map(|it| (it.document, it.path().as_str())).collect()
    };
    let terms: Vec<_> = scopes.par_iter().with_min_len(64).map(terms_of).collect();
    let (mut pools, mut first_with) = (Sets::new(scopes.len()), HashMap::default());
    for (at, own) in (0..).zip(terms) {
        for term in own {
            let (a, b) = (pools.root(*first_with.entry(term).or_insert(at)), pools.root(at));
            pools.join(a, b);
        }
    }
    for at in 0..scopes.len() {
        let first = pools.root(at as u32) as usize;
        if first != at {
            let Scope { entities, papers } = std::mem::take(&mut scopes[at]);
            scopes[first].entities.extend(entities);
            scopes[first].papers.extend(papers);
        }
    }
    scopes.retain(|it| !it.entities.is_empty());
    scopes
}
