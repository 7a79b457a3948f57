//! Changes in a document type beyond its JSON Schema.

use std::collections::BTreeSet;

use docschema_spec::shape::Shape;
use docschema_spec::{Check, DocumentType, FieldInfo, Kind, Locale, Rule, Severity};

use super::*;

type Localised<'a> = (&'a DocumentType, Locale);

pub(super) fn compare(
    path: &str,
    (old, old_locale): &Localised<'_>,
    (new, new_locale): &Localised<'_>,
    changes: &mut Changes,
) {
    changes.prose(path, "name", &old.name, &new.name);
    changes.prose(path, "localName", &old.local_name, &new.local_name);
    changes.prose(path, "description", &old.description, &new.description);
    let [before, after] = [old, new]
        .map(|it| it.references.iter().map(|link| format!("{link:?}")).collect::<BTreeSet<_>>());
    changes.prose(path, "references", before, after);
    changes.prose(path, "checkedAgainst", &old.checked_against, &new.checked_against);
    if old.deprecated.is_some() == new.deprecated.is_some() {
        changes.prose(path, "deprecated", &old.deprecated, &new.deprecated);
    } else {
        let message = if new.deprecated.is_some() {
            "it is now deprecated"
        } else {
            "it is no longer deprecated"
        };
        changes.add(DEPRECATION_CHANGED, &below(path, "deprecated"), message);
    }
    if old.is_array_extraction != new.is_array_extraction {
        changes.add(
            FORM_CHANGED,
            &below(path, "isArrayExtraction"),
            "an extraction changed between a list and one object",
        );
    }
    locales(&below(path, "locale"), old_locale, new_locale, changes);
    schema::compare(&below(path, "jsonSchema"), &old.json_schema, &new.json_schema, changes);
    let after = Shape::of(new, new_locale);
    for (name, field) in Shape::of(old, old_locale).fields() {
        let Some(now) = after.at(&name) else { continue };
        let (path, none) = (below(&below(path, "fields"), &name), FieldInfo::default());
        let [was, is] = [old, new].map(|document| document.fields.get(&name).unwrap_or(&none));
        meanings(&path, was, is, changes);
        leeway(&path, was, is, field.is_required, changes);
        dates(&path, field.shape.element(), now.element(), changes);
    }
    let before = Shape::of(old, old_locale);
    let judged = Vec::from_iter(
        new.rules.iter().filter(|it| old.rules.contains(it) || !was_required(it, &before)).cloned(),
    );
    rules(&below(path, "rules"), &old.rules, &judged, changes);
}

/// Whether the rule only asks for a field that the schema used to require.
fn was_required(rule: &Rule, before: &Shape) -> bool {
    let Check::RequiredAtHome { identifier, .. } = &rule.check else { return false };
    let holder = rule.for_each.as_deref().map_or(Some(before), |path| before.at(path));
    holder
        .and_then(|it| it.element().property(identifier))
        .is_some_and(|it| it.is_required && !it.shape.types.null)
}

fn locales(path: &str, old: &Locale, new: &Locale, changes: &mut Changes) {
    let reading = |it: &Locale| {
        (it.country.clone(), it.date_format.clone(), it.decimal_separator, it.thousands_separator)
    };
    let [before, after] = [old, new].map(|locale| locale.languages.iter().collect::<BTreeSet<_>>());
    if reading(old) != reading(new) || !before.is_subset(&after) {
        changes.add(READING_CHANGED, path, "dates, numbers or words are read by another locale");
    } else if before != after || old.currency != new.currency {
        changes.add(MEANING_CHANGED, path, "the currency changed, or a language was added");
    }
}

/// A looser pattern can still tighten a field, by making it a date or a date of another order.
fn dates(path: &str, old: &Shape, new: &Shape, changes: &mut Changes) {
    let [before, after] = [old, new].map(|shape| {
        shape
            .date
            .as_ref()
            .filter(|it| it.is_enforced)
            .map(|it| (it.format.order, it.is_order_known))
    });
    if after.is_some() && before != after {
        changes.add(READING_CHANGED, path, "the field is now read as a date, or in another order");
    }
}

fn leeway(path: &str, old: &FieldInfo, new: &FieldInfo, was_required: bool, changes: &mut Changes) {
    let mut add = |key, is_looser, message| {
        changes.add(
            if is_looser { MEANING_CHANGED } else { READING_CHANGED },
            &below(path, key),
            message,
        )
    };
    // Wider years may give a date a second reading, and narrower ones may leave it none.
    if old.years != new.years {
        add("years", old.years.is_none(), "a two-digit year is read otherwise");
    }
    if old.may_be_partial != new.may_be_partial {
        add("mayBePartial", new.may_be_partial, "a date with unknown parts is judged otherwise");
    }
    if old.is_expected != new.is_expected {
        add("isExpected", was_required || old.is_expected, "a missing value is judged otherwise");
    }
}

fn meanings(path: &str, old: &FieldInfo, new: &FieldInfo, changes: &mut Changes) {
    let [before, after] = [old, new].map(|info| {
        info.scheme.iter().chain(&info.other_schemes).cloned().collect::<BTreeSet<_>>()
    });
    let shown = |schemes: &BTreeSet<String>| {
        if schemes.is_empty() {
            "none".into()
        } else {
            Vec::from_iter(schemes.iter().cloned()).join(" or ")
        }
    };
    let is_same_country = old.country_field == new.country_field;
    if before != after || (!after.is_empty() && !is_same_country) {
        let is_looser =
            after.is_empty() || (!before.is_empty() && before.is_subset(&after) && is_same_country);
        let message = format!("the scheme was {} and is {}", shown(&before), shown(&after));
        changes.add(if is_looser { SCHEME_LOOSENED } else { SCHEME_TIGHTENED }, path, message);
    }
    if old.kind != new.kind {
        // An amount refuses three decimals, and outside words "none" stands for no value.
        let is_words = |kind| {
            matches!(
                kind,
                Some(
                    Kind::Text
                        | Kind::Summary
                        | Kind::GivenName
                        | Kind::FamilyName
                        | Kind::FullName
                        | Kind::Place
                )
            )
        };
        let is_tighter =
            new.kind == Some(Kind::Amount) || (is_words(old.kind) && !is_words(new.kind));
        let [was, is] = [old, new].map(|info| serde_json::json!(info.kind));
        changes.add(
            if is_tighter { READING_CHANGED } else { MEANING_CHANGED },
            path,
            format!("the kind {was} became {is}"),
        );
    }
    if old.capture != new.capture {
        changes.add(MEANING_CHANGED, &below(path, "capture"), "the capture patterns changed");
    }
    changes.prose(path, "labels", &old.labels, &new.labels);
    changes.prose(path, "looseLabels", &old.loose_labels, &new.loose_labels);
    changes.prose(path, "negativeLabels", &old.negative_labels, &new.negative_labels);
    changes.prose(path, "positiveLabels", &old.positive_labels, &new.positive_labels);
    changes.prose(path, "under", &old.under, &new.under);
    changes.prose(path, "dateOf", &old.date_of, &new.date_of);
    changes.prose(path, "hints", &old.hints, &new.hints);
}

fn rules(path: &str, old: &[Rule], new: &[Rule], changes: &mut Changes) {
    let is_same =
        |a: &Rule, b: &Rule| a.severity == b.severity && follows_from(a, b) && follows_from(b, a);
    for rule in new {
        let path = below(path, &rule.code);
        let is_loosened =
            |before: &Rule| follows_from(rule, before) && before.severity <= rule.severity;
        match (old.iter().find(|before| is_same(before, rule)), rule.severity) {
            (Some(before), _) if before.currency_field != rule.currency_field => changes.add(
                MEANING_CHANGED,
                &path,
                "the currency that its tolerance follows changed",
            ),
            (Some(before), _) => changes.prose(&path, "hint", &before.hint, &rule.hint),
            _ if old.iter().any(is_loosened) => {
                changes.add(RULE_LOOSENED, &path, format!("the rule was loosened: {rule}"))
            }
            (None, Severity::Error) => changes.add(
                ERROR_RULE_ADDED,
                &path,
                format!("an error rule is new or tighter: {rule}"),
            ),
            (None, Severity::Warning) => changes.add(
                WARNING_RULE_ADDED,
                &path,
                format!("a warning rule is new or tighter: {rule}"),
            ),
        }
    }
    for rule in old.iter().filter(|rule| {
        !new.iter().any(|after| follows_from(after, rule) || follows_from(rule, after))
    }) {
        changes.add(
            RULE_LOOSENED,
            &below(path, &rule.code),
            format!("the rule was removed: {rule}"),
        );
    }
}

/// Whether all data that passes `strict` passes `loose`.
fn follows_from(loose: &Rule, strict: &Rule) -> bool {
    fn is_within(few: &[String], many: &[String]) -> bool {
        few.iter().all(|path| {
            few.iter().filter(|it| *it == path).count()
                <= many.iter().filter(|it| *it == path).count()
        })
    }
    let is_same = |a: &[String], b: &[String]| a.len() == b.len() && is_within(a, b);
    let keeps = |new: &Option<String>, old: &Option<String>| old.is_none() || old == new;
    (&loose.code, &loose.for_each) == (&strict.code, &strict.for_each)
        && match (&loose.check, &strict.check) {
            (
                Check::Sum {
                    add,
                    subtract,
                    may_add,
                    may_subtract,
                    equals,
                    tolerance,
                    tolerance_per_item,
                    zero_if_negative,
                    ..
                },
                Check::Sum {
                    zero_if_negative: z,
                    add: a,
                    subtract: s,
                    may_add: ma,
                    may_subtract: ms,
                    equals: e,
                    tolerance: t,
                    tolerance_per_item: i,
                    ..
                },
            ) => {
                (is_same(add, a) && is_same(subtract, s) && equals == e)
                    && (*zero_if_negative || !z)
                    && (is_within(ma, may_add) && is_within(ms, may_subtract))
                    && (tolerance >= t && tolerance_per_item >= i)
            }
            (
                Check::Product {
                    factors,
                    percent,
                    discount_percent,
                    discount,
                    per,
                    charge,
                    may_be_percent,
                    equals,
                    tolerance,
                    tolerance_per_item,
                    ..
                },
                Check::Product {
                    factors: f,
                    percent: p,
                    discount_percent: dp,
                    discount: d,
                    per: pe,
                    charge: c,
                    may_be_percent: m,
                    equals: e,
                    tolerance: t,
                    tolerance_per_item: i,
                    ..
                },
            ) => {
                (factors, percent, equals) == (f, p, e)
                    && (keeps(discount_percent, dp) && keeps(discount, d))
                    && (keeps(per, pe) && keeps(charge, c) && (*may_be_percent || !m))
                    && (tolerance >= t && tolerance_per_item >= i)
            }
            (
                Check::Encodes { identifier, facts, .. },
                Check::Encodes { identifier: i, facts: f, .. },
            ) => identifier == i && facts.iter().all(|(fact, path)| f.get(fact) == Some(path)),
            (loose, strict) => loose == strict,
        }
}
