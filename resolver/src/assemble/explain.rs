//! For each mention of an entity, the link that leads from it towards the entity's first mention.

use foldhash::{HashMap, HashMapExt};
use smallvec::SmallVec;

use super::Folder;
use super::groups::{EntityGroup, Grouping, Way};
use crate::link::{Edge, RulePlan};
use crate::{Agreement, Basis, Link};
use docschema_values::compare::MILLIONTHS;

pub(super) fn links(
    folder: &Folder<'_>,
    grouping: &Grouping<'_>,
    entity: &EntityGroup,
) -> Vec<Link> {
    let root = grouping.profile(entity.founder);
    let parents = parents(root, &entity.edges);
    let first_of = |profile: u32| match profile == root {
        true => entity.founder,
        false => grouping.table.first_mention[profile as usize],
    };
    let explain = |mention: u32, way: Way| {
        let place = folder.place(grouping.sightings[mention as usize]);
        let (document, path) = (place.document, place.path);
        let bare = |basis| Link {
            document: document.clone(),
            path: path.clone(),
            basis,
            rule: None,
            to: None,
            distance: None,
            on: Vec::new(),
        };
        let profile = grouping.profile(mention);
        let (other, rule) = match way {
            _ if mention == entity.founder => return bare(Basis::Creates),
            Way::OnlyEntity => return bare(Basis::OnlyEntity),
            Way::Shared(None) => return bare(Basis::Shared),
            Way::Shared(Some(edge)) => (edge.profiles[1], edge.rule),
            Way::Grouped => parents.get(&profile).copied().unwrap_or_else(|| {
                let holds =
                    |plan: &RulePlan| plan.best_match(&grouping.table, root, root).is_some();
                (root, Some(grouping.plans.iter().position(holds).unwrap_or(0) as u32))
            }),
        };
        let to = Some(folder.place(grouping.sightings[first_of(other) as usize]));
        let Some(rule) = rule.map(|rule| rule as usize) else {
            return Link { to, ..bare(Basis::Decision) };
        };
        let (distance, on) =
            agreements(grouping, &grouping.plans[rule], mention, first_of(other)).unzip();
        let rule = Some(grouping.model.rules[rule].name.clone());
        Link { rule, to, distance, on: on.unwrap_or_default(), ..bare(Basis::Rule) }
    };
    entity.members.iter().map(|member| explain(member.mention, member.way)).collect()
}

/// The distance at which a rule holds for two mentions, and the values that agree.
pub(super) fn agreements(
    grouping: &Grouping<'_>,
    plan: &RulePlan,
    ours: u32,
    theirs: u32,
) -> Option<(f64, Vec<Agreement>)> {
    let found =
        plan.best_match(&grouping.table, grouping.profile(ours), grouping.profile(theirs))?;
    let names = grouping.model.names;
    // A name that was matched through another field is shown as that field has it.
    let shown = |mention: u32, field: usize, is_exchanged: bool| {
        let mention = grouping.sightings[mention as usize].mention;
        let opposite =
            names.parts.map(|(given, family)| if field == given { family } else { given });
        let field = opposite.filter(|_| is_exchanged && names.has_part(field)).unwrap_or(field);
        let stand_ins = names.full.into_iter().chain(names.parts.map(|(_, family)| family));
        std::iter::once(field)
            .chain(stand_ins)
            .find_map(|field| mention.cell(field))
            .map(|cell| cell.json.clone())
    };
    let has_parts = |mention| !grouping.table.has_only_full_name(grouping.profile(mention));
    let is_exchanged = found.is_reread() && has_parts(ours) && has_parts(theirs);
    let agreement = |(field, distance): (usize, u32)| {
        let (value, other) = (shown(ours, field, is_exchanged)?, shown(theirs, field, false)?);
        Some(Agreement {
            field: grouping.model.fields[field].name.clone(),
            value,
            other,
            distance: ratio(distance),
        })
    };
    let agreeing = found.agreements(&grouping.table);
    let mut on = Vec::with_capacity(agreeing.len());
    on.extend(agreeing.into_iter().filter_map(agreement));
    Some((ratio(found.strength.distance), on))
}

fn ratio(millionths: u32) -> f64 {
    if millionths == 0 {
        return 0.0;
    }
    (f64::from(millionths) / MILLIONTHS * 1e4).round() / 1e4
}

/// For each profile but `root`, the next one on the way there and the rule between them.
fn parents(root: u32, edges: &[Edge]) -> HashMap<u32, (u32, Option<u32>)> {
    let both_ways =
        edges.iter().flat_map(|&Edge { profiles: [a, b], rule }| [(a, b, rule), (b, a, rule)]);
    let mut arcs: SmallVec<[(u32, u32, Option<u32>); 8]> = both_ways.collect();
    arcs.sort_unstable();
    let (mut parents, mut open) =
        (HashMap::with_capacity(edges.len()), SmallVec::<[_; 8]>::from_slice(&[root]));
    while let Some(profile) = open.pop() {
        let from_here = arcs[arcs.partition_point(|arc| arc.0 < profile)..]
            .iter()
            .take_while(|arc| arc.0 == profile);
        for &(_, child, rule) in from_here.filter(|arc| arc.1 != root) {
            parents.entry(child).or_insert_with(|| {
                open.push(child);
                (profile, rule)
            });
        }
    }
    parents
}
