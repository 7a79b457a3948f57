//! Groups that no rule joins, but that a person might.

use std::collections::BTreeMap;

use foldhash::{HashMap, HashMapExt};

use super::explain::agreements;
use super::groups::Grouping;
use crate::link::{RulePlan, Search, Vetoes, links_between};
use docschema_entities::{Footing, RuleModel, Test};
use docschema_values::compare::{Comparison, Day, NameWords};

/// Nobody reviews a larger folder by hand, and the wider search would cost more than the linking.
const MAX_MENTIONS: usize = 2000;
const WIDENING: f64 = 0.1;
const LEAST_WIDE_THRESHOLD: f64 = 0.25;

pub(super) struct NearMiss {
    pub(super) mention: u32,
    /// A mention of the entity that it nearly joined.
    pub(super) other: u32,
    /// What is alike and what is not, in words.
    pub(super) likeness: String,
}

pub(super) fn find(grouping: &Grouping<'_>, is_linked: &[bool], search: Search) -> Vec<NearMiss> {
    let is_small = grouping.sightings.len() <= MAX_MENTIONS;
    if !is_small && !grouping.model.fields.iter().any(|field| field.is_unique_identifier) {
        return Vec::new();
    }
    let (vetoes, own_marks) = Vetoes::new(grouping.model, &grouping.table);
    let profiles = || {
        (0..grouping.table.profile_count())
            .filter(|&it| !grouping.clusters.is_tied(grouping.group_of[it as usize]))
    };
    let marks = |profile: u32| grouping.clusters.marks(grouping.group_of[profile as usize]);
    let first_mention = |profile: u32| grouping.table.first_mention[profile as usize];
    let mut by_group: BTreeMap<u32, NearMiss> = BTreeMap::new();
    let mut add = |profile: u32, other: u32, likeness: &dyn Fn(u32, u32) -> String| {
        let [group, other_group] = [profile, other].map(|it| grouping.group_of[it as usize]);
        let is_known =
            by_group.get(&other_group).is_some_and(|known| grouping.group(known.other) == group);
        if group != other_group && !is_known && !by_group.contains_key(&group) {
            let (mention, other) = (first_mention(profile), first_mention(other));
            by_group.insert(group, NearMiss { mention, other, likeness: likeness(mention, other) });
        }
    };
    let in_entities: Vec<u32> =
        profiles().filter(|&it| grouping.entity_of_profile(it).is_some()).collect();
    let mut holder = HashMap::new();
    for &profile in &in_entities {
        vetoes
            .verified(&own_marks[profile as usize])
            .filter(|(field, _)| grouping.model.identifies_alone(*field))
            .for_each(|mark| _ = holder.entry(mark).or_insert(profile));
    }
    for profile in profiles() {
        let others = vetoes
            .verified(&own_marks[profile as usize])
            .filter_map(|mark| holder.get(&mark).copied());
        for other in
            others.filter(|&other| !vetoes.clash(marks(profile), marks(other), Footing::Decisive))
        {
            add(profile, other, &|a, b| {
                format!("they share a verified identifier{}", differences(grouping, a, b))
            });
        }
    }
    let strays: Vec<u32> =
        profiles().filter(|&it| is_loose_end(grouping, it, true, is_linked)).collect();
    for (profile, other) in same_name_and_birth(grouping, &in_entities, &strays) {
        if !vetoes.are_told_apart(marks(profile), marks(other))
            && vetoes.clash(marks(profile), marks(other), Footing::Decisive)
        {
            add(profile, other, &|a, b| {
                format!("they agree on name and date of birth{}", differences(grouping, a, b))
            });
        }
    }
    for is_stray in [true, false].into_iter().filter(|_| is_small) {
        let loose_ends: Vec<u32> =
            profiles().filter(|&it| is_loose_end(grouping, it, is_stray, is_linked)).collect();
        let widened = grouping.model.rules.iter().map(|rule| widen(grouping, rule, is_stray));
        let plans: Vec<RulePlan> = widened
            .enumerate()
            .map(|(at, rule)| RulePlan::new(&rule, at, &grouping.table))
            .collect();
        let links = links_between(&grouping.table, &plans, search, &loose_ends, &in_entities);
        let footing = if is_stray { Footing::Decisive } else { Footing::Name };
        let mut pairs = Vec::new();
        for link in &links.links {
            let [ends, others] = links.sides(link);
            for &end in ends {
                let is_possible = |&other: &u32| {
                    !vetoes.clash(marks(end), marks(other), footing)
                        && !share_a_document(grouping, end, other)
                };
                pairs.extend(
                    others
                        .iter()
                        .copied()
                        .filter(is_possible)
                        .min()
                        .map(|other| (link.strength, end, other)),
                );
            }
        }
        pairs.sort_unstable();
        for (strength, end, other) in pairs {
            add(end, other, &|a, b| {
                let on =
                    agreements(grouping, &plans[strength.rule as usize], a, b).map(|(_, on)| on);
                let alike: Vec<_> = on
                    .into_iter()
                    .flatten()
                    .filter(|it| it.distance == 0.0)
                    .map(|it| it.field.to_string())
                    .collect();
                let alike = if alike.is_empty() {
                    "they are alike".into()
                } else {
                    format!("they agree on {}", alike.join(", "))
                };
                format!("{alike}{}", differences(grouping, a, b))
            });
        }
    }
    let strays = if is_small { &strays[..] } else { &[] };
    for (stray, other, (ours, theirs)) in
        with_fuller_names(grouping, strays, &in_entities, |a, b| {
            !vetoes.clash(marks(a), marks(b), Footing::Name) && !share_a_document(grouping, a, b)
        })
    {
        add(stray, other, &|_, _| {
            format!("one of \"{ours}\" and \"{theirs}\" may be short for the other")
        });
    }
    by_group.into_values().collect()
}

/// Each profile with the first in an entity that has its name and day of birth. Under two verified
/// numbers they may be one person, as with the variants of an Italian fiscal code.
fn same_name_and_birth(
    grouping: &Grouping<'_>,
    in_entities: &[u32],
    strays: &[u32],
) -> Vec<(u32, u32)> {
    let table = &grouping.table;
    let keyed = |profiles: &[u32]| -> Vec<_> {
        let key = |&(profile, day): &(u32, Day)| {
            let (given, family) =
                table.names.parts.filter(|_| !table.has_only_full_name(profile))?;
            let part = |field| Some(table.value(field, table.id(profile, field)?).key());
            Some(((part(given)?, part(family)?, day), profile))
        };
        let chosen = table.births.iter().filter(|it| profiles.binary_search(&it.0).is_ok());
        chosen.filter_map(key).collect()
    };
    let known = keyed(in_entities);
    let first: HashMap<_, u32> = known.iter().rev().copied().collect();
    let all = known.into_iter().chain(keyed(strays));
    all.filter_map(|(key, profile)| Some((profile, *first.get(&key)?))).collect()
}

/// Each stray with the first profile whose name is a longer or shorter form of its own, and both
/// names. No threshold brings `A. Neri` near `Ada Neri` without bringing strangers too.
fn with_fuller_names(
    grouping: &Grouping<'_>,
    strays: &[u32],
    others: &[u32],
    is_possible: impl Fn(u32, u32) -> bool,
) -> Vec<(u32, u32, (String, String))> {
    let model = grouping.model;
    let (mut found, names) = (Vec::new(), model.names);
    if strays.is_empty() {
        return found;
    }
    let text = |profile: u32, field: usize| {
        let mention = grouping.table.first_mention[profile as usize];
        Some(grouping.sightings[mention as usize].mention.cell(field)?.key().into_owned())
    };
    let mut search = |name: &dyn Fn(u32) -> Option<String>,
                      is_alike: fn(&NameWords, &NameWords) -> bool| {
        let read = |&profile: &u32| name(profile).map(|it| (profile, NameWords::new(&it), it));
        let known: Vec<_> = others.iter().filter_map(read).collect();
        for (stray, words, ours) in strays.iter().filter_map(read) {
            let alike = known.iter().find(|it| is_alike(&words, &it.1) && is_possible(stray, it.0));
            found.extend(alike.map(|(other, _, theirs)| (stray, *other, (ours, theirs.clone()))));
        }
    };
    // Where a name alone links nothing, a likeness of names says nothing either.
    let links_alone = |fields: &[usize]| {
        model.rules.iter().any(|rule| rule.can_hold(|test: &&Test| fields.contains(&test.field)))
    };
    let parts = names.parts.into_iter().flat_map(|(given, family)| [given, family]);
    if links_alone(&parts.chain(names.full).collect::<Vec<_>>()) {
        let name = |profile| {
            let joined = |(given, family)| {
                Some(format!("{} {}", text(profile, given)?, text(profile, family)?))
            };
            names.parts.and_then(joined).or_else(|| text(profile, names.full?))
        };
        search(&name, NameWords::may_be_one_person);
    }
    for (at, field) in model.fields.iter().enumerate() {
        if field.comparison == Comparison::Organisation && links_alone(&[at]) {
            search(&|profile| text(profile, at), NameWords::may_be_one_company);
        }
    }
    found
}

/// A stray is in no entity of any type. The other loose ends are entities of one mention.
fn is_loose_end(grouping: &Grouping<'_>, profile: u32, is_stray: bool, is_linked: &[bool]) -> bool {
    let document =
        grouping.sightings[grouping.table.first_mention[profile as usize] as usize].document;
    match grouping.entity_of_profile(profile) {
        None => is_stray && !is_linked[document as usize],
        Some(entity) => !is_stray && grouping.entities[entity as usize].members.len() == 1,
    }
}

/// Two mentions side by side in one document are meant as two.
fn share_a_document(grouping: &Grouping<'_>, profile: u32, other: u32) -> bool {
    let document = |mention: u32| grouping.sightings[mention as usize].document;
    let own = document(grouping.table.first_mention[profile as usize]);
    let entity = grouping.entity_of_profile(other).map(|at| &grouping.entities[at as usize]);
    entity.is_some_and(|entity| entity.members.iter().any(|member| document(member.mention) == own))
}

fn widen(grouping: &Grouping<'_>, rule: &RuleModel, is_stray: bool) -> RuleModel {
    let wide = |test: &Test| {
        let is_words = match grouping.model.fields[test.field].comparison {
            Comparison::GivenName
            | Comparison::FamilyName
            | Comparison::FullName
            | Comparison::Organisation => true,
            Comparison::Text | Comparison::Code => {
                test.threshold > 0.0
                    || (is_stray && grouping.model.fields[test.field].kind.is_none())
            }
            _ => false,
        };
        let threshold = (test.threshold + WIDENING).clamp(LEAST_WIDE_THRESHOLD, 1.0);
        if is_words {
            Test { threshold, keeps_first_name: test.keeps_first_name && !is_stray, ..*test }
        } else {
            *test
        }
    };
    // A stray may be held back by nothing but a misread date.
    let if_present = rule.if_present.iter().filter(|test| !is_stray || rule.of.contains(test));
    let (all, of) = (rule.all.iter().map(wide).collect(), rule.of.iter().map(wide).collect());
    RuleModel { all, of, if_present: if_present.map(wide).collect(), ..rule.clone() }
}

/// `, but x is "a" against "b"` for the match fields on which two mentions differ.
fn differences(grouping: &Grouping<'_>, ours: u32, theirs: u32) -> String {
    let differs = |field: usize| {
        let value = |mention| {
            Some(grouping.table.value(field, grouping.table.id(grouping.profile(mention), field)?))
        };
        let json = |mention: u32| {
            grouping.sightings[mention as usize].mention.cell(field).map(|cell| &cell.json)
        };
        let (a, b) = (json(ours)?, json(theirs)?);
        let name = &grouping.model.fields[field].name;
        value(ours)?
            .agreement(value(theirs)?, 0.0)
            .is_none()
            .then(|| format!("{name} is {a} against {b}"))
    };
    let born = |mention: u32| {
        let mention = grouping.sightings[mention as usize].mention;
        let mut cells = grouping.model.birth_fields.iter().filter_map(|&it| mention.cell(it));
        cells.find(|cell| cell.day.is_some())
    };
    let other_birth =
        born(ours).zip(born(theirs)).filter(|(a, b)| a.field != b.field && a.day != b.day);
    let other_birth =
        other_birth.map(|(a, b)| format!("{} and {} give two dates of birth", a.json, b.json));
    let all = (0..grouping.model.fields.len()).filter_map(differs).chain(other_birth);
    match all.collect::<Vec<_>>() {
        none if none.is_empty() => String::new(),
        some => format!(", but {}", some.join(" and ")),
    }
}
