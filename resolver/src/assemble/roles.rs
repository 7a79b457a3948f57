//! The questions about which type of entity a mention is.

use std::collections::BTreeMap;

use foldhash::HashSet;

use super::Folder;
use super::groups::{EntityGroup, Grouping};
use super::review::decision;
use crate::{Candidate, Place, Review, Verdict};
use docschema_values::compare::Trust;

/// When a father sells to a son of his name, one identity card must not serve them both.
pub(super) fn in_two_roles(folder: &Folder<'_>, groupings: &[Grouping<'_>]) -> Vec<Review> {
    let of_people =
        || groupings.iter().filter(|it| it.model.names.parts.is_some() && !it.entities.is_empty());
    if of_people().nth(1).is_none() {
        return Vec::new();
    }
    let mut by_name: BTreeMap<_, Vec<(&Grouping<'_>, &EntityGroup, u32)>> = BTreeMap::new();
    for grouping in of_people() {
        let names = grouping.model.names;
        for entity in &grouping.entities {
            for at in entity.members.iter().map(|member| member.mention) {
                let (source, sighting) = (grouping.source(at), grouping.sightings[at as usize]);
                let mut fields = names.parts.map(|(given, _)| given).into_iter().chain(names.full);
                let name = fields.find_map(|field| sighting.mention.cell(field));
                if let Some(name) = name.filter(|_| source.is_role_neutral && !source.is_shared) {
                    let key = (sighting.document, name.path.as_str());
                    by_name.entry(key).or_default().push((grouping, entity, at));
                }
            }
        }
    }
    let is_decided = |&(grouping, entity, at): &(&Grouping<'_>, &EntityGroup, u32)| {
        entity
            .edges
            .iter()
            .any(|it| it.rule.is_none() && it.profiles.contains(&grouping.profile(at)))
    };
    let is_open = |roles: &Vec<(&Grouping<'_>, &EntityGroup, u32)>| {
        let proof = |at: usize| identifiers_in_role(roles[at].0, roles[at].1);
        roles.len() > 1
            && !roles.iter().all(is_decided)
            && (1..roles.len()).any(|at| proof(0).is_disjoint(&proof(at)))
    };
    let review = |roles: Vec<(&Grouping<'_>, &EntityGroup, u32)>| {
        let types: Vec<_> = roles
            .iter()
            .map(|&(it, _, at)| (folder.place(it.sightings[at as usize]), it))
            .collect();
        let names: Vec<&str> = types.iter().map(|(_, it)| it.model.name.as_str()).collect();
        Review {
            message: format!("it fits the {}, who may be namesakes", names.join(" and the ")),
            settle: "decide its role, or that it is the same as each of them".into(),
            ..unknown_role(folder, &types)
        }
    };
    by_name.into_values().filter(is_open).map(review).collect()
}

/// The verified identifiers in the mentions that give an entity its role.
fn identifiers_in_role(grouping: &Grouping<'_>, entity: &EntityGroup) -> HashSet<String> {
    let in_role = entity.members.iter().filter(|it| !grouping.source(it.mention).is_role_neutral);
    in_role
        .flat_map(|it| grouping.sightings[it.mention as usize].mention.cells.iter())
        .filter(|cell| cell.trust == Trust::CheckDigit)
        .map(|cell| cell.key().into_owned())
        .collect()
}

pub(super) fn unknown_role(folder: &Folder<'_>, types: &[(Place, &Grouping<'_>)]) -> Review {
    let candidate = |(place, grouping): &(Place, &Grouping<'_>)| Candidate {
        entity_type_id: grouping.model.id.clone(),
        entity: None,
        decision: decision(folder, grouping, Verdict::Role, &[place]),
    };
    let names: Vec<&str> = types.iter().map(|(_, grouping)| grouping.model.name.as_str()).collect();
    Review {
        code: "unknown-role",
        document: types[0].0.document.clone(),
        path: types[0].0.path.clone(),
        message: format!("no other document gives its role: {}", names.join(" or ")),
        settle: "add a document that names the role, or decide it".into(),
        candidates: types.iter().map(candidate).collect(),
    }
}
