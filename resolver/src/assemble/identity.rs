//! An entity's label and id, both from its own values.

use docschema_spec::{Kind, sha256_hex};
use foldhash::{HashMap, HashMapExt};
use rayon::prelude::*;

use super::draft::Outline;
use super::fields::Choices;
use crate::Text;
use docschema_entities::{RuleModel, Test};
use docschema_values::compare::{Comparison, Trust, Value};

const ID_DIGITS: usize = 12;

pub(super) fn label(choices: &Choices<'_>) -> String {
    let model = choices.model;
    let text = |field: usize| choices.value(field).map(|json| json.to_text());
    let parts = model
        .names
        .parts
        .and_then(|(given, family)| Some(format!("{} {}", text(given)?, text(family)?)));
    let linking = || {
        (0..model.fields.len())
            .filter(|&at| model.fields[at].can_link && choices.cell(at).is_some())
    };
    let of_kind = |kind| linking().filter(move |&field| model.fields[field].kind == Some(kind));
    // An invoice goes by its number, although it is matched by its supplier too.
    let first_kind = linking().next().map(|field| model.fields[field].kind);
    let whole = || {
        [Kind::FullName, Kind::Organisation]
            .into_iter()
            .flat_map(of_kind)
            .find_map(text)
            .filter(|_| first_kind != Some(Some(Kind::Code)))
    };
    parts.or_else(|| whole().map(Into::into)).unwrap_or_else(|| {
        let plots = of_kind(Kind::PlotNumber)
            .filter_map(|at| Some(format!("{} {}", model.fields[at].name, text(at)?)));
        match plots.collect::<Vec<_>>() {
            plots if plots.is_empty() => {
                let alike = linking().filter(|&field| Some(model.fields[field].kind) == first_kind);
                alike
                    .take(if first_kind == Some(None) { 2 } else { 1 })
                    .filter_map(text)
                    .collect::<Vec<_>>()
                    .join(" ")
            }
            plots => plots.join(", "),
        }
    })
}

/// The id from the entity's strongest key, or from all its match values.
pub(super) fn id(choices: &Choices<'_>, uses_all: bool) -> Text {
    let model = choices.model;
    let has = |test: &&Test| {
        choices.cell(test.field).is_some_and(|cell| !test.valid_only || cell.trust != Trust::Failed)
    };
    let is_verified = |test: &&Test| {
        model.fields[test.field].is_unique_identifier
            && choices.cell(test.field).is_some_and(|cell| cell.trust == Trust::CheckDigit)
    };
    let tests = || model.rules.iter().flat_map(RuleModel::tests);
    let identifier = tests().filter(is_verified).find(|test| model.identifies_alone(test.field));
    let key: Vec<&Test> = match (identifier, model.rules.iter().find(|rule| rule.can_hold(has))) {
        (Some(identifier), _) if !uses_all => vec![identifier],
        (None, Some(rule)) if !uses_all => rule.all.iter().chain(&rule.of).collect(),
        _ => tests().chain(&model.distinct_on).collect(),
    };
    let mut content = String::with_capacity(128) + &model.id;
    for (field, cell) in
        key.iter().filter_map(|it| Some((&model.fields[it.field], choices.cell(it.field)?)))
    {
        let value = Value::new(field.comparison, &cell.own_key(field.comparison), cell.trust);
        let folded = value.as_ref().map_or("", Value::folded);
        content.extend(["\n", &field.name, "="]);
        match uses_all || field.comparison == Comparison::Identifier {
            true => content.push_str(folded),
            false => content.extend(without_digraphs(folded)),
        }
        // The guard is a hash that may differ between builds, so its digits stand in for it.
        if value.is_some_and(|value| value.key().1 != 0) {
            content.extend(cell.key().chars().filter(char::is_ascii_digit));
        }
    }
    let prefix = model.id.strip_prefix("entity-").unwrap_or(&model.id);
    [prefix, &sha256_hex(content.as_bytes())[..ID_DIGITS]].join("-").into()
}

/// So that an id stays when `MUELLER` comes to outnumber `Müller`.
fn without_digraphs(folded: &str) -> impl Iterator<Item = char> {
    let pairs = std::iter::once(' ').chain(folded.chars()).zip(folded.chars());
    pairs.filter(|pair| !matches!(pair, ('a' | 'o' | 'u', 'e') | ('a', 'a'))).map(|(_, own)| own)
}

/// Entities that share their strongest key take `fuller` ids, and then a number.
pub(super) fn make_unique(entities: &mut [Outline], fuller: impl Fn(usize) -> Text + Sync) {
    let mut holders: HashMap<&Text, u32> = HashMap::with_capacity(entities.len());
    entities.iter().for_each(|entity| *holders.entry(&entity.id).or_default() += 1);
    if holders.len() == entities.len() {
        return;
    }
    let sharing = (0..entities.len()).into_par_iter().filter(|&at| holders[&entities[at].id] > 1);
    let renamed: Vec<(usize, Text)> = sharing.map(|at| (at, fuller(at))).collect();
    let mut taken: HashMap<Text, u32> = HashMap::new();
    for (at, id) in renamed {
        entities[at].id =
            match *taken.entry(id.clone()).and_modify(|count| *count += 1).or_insert(1) {
                1 => id,
                nth => format!("{id}-{nth}").into(),
            };
    }
}
