use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::plain_json::{is_false, is_zero, write_number};
use crate::{Condition, Severity};

/// A check across the papers of a folder, or of each entity in it.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct FolderCheck {
    /// What reports call it; no other check of the config has the same.
    pub code: String,
    /// What is checked, for people: "Validity of the identity paper".
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub name: String,
    /// A warning is shown, and leaves the folder ready.
    #[serde(default)]
    pub severity: Severity,
    /// An entity type. The check runs on the papers of each such entity, and not on the folder's.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub for_each: Option<String>,
    /// With any, it applies only where one of them holds.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub when: Vec<Condition>,
    /// It does not apply where one of these holds.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub unless: Vec<Condition>,
    /// What must hold.
    #[serde(flatten)]
    pub relation: Relation,
    /// Other ways to show the same. One that holds is enough.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub or: Vec<Relation>,
}

/// The values at one path in the papers of one type.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Operand {
    /// The document type.
    pub doc_type_id: String,
    /// A dotted path, which stands for every element of a list on its way.
    pub field: String,
    /// Whether a true paper may lack the value. Otherwise its absence makes the check `unknown`.
    #[serde(default, skip_serializing_if = "is_false")]
    pub is_optional: bool,
    /// With any, a value counts only if one of them holds in its paper, or in its own element.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub when: Vec<Condition>,
    /// A value does not count if one of these holds there.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub unless: Vec<Condition>,
    /// An entity type. Of the papers in one such entity only the first counts, as the rest are copies.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub once_per: Option<String>,
    /// The path of a date. A paper does not count if another has a later one.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub latest_by: Option<String>,
    /// The path of the currency, or the unit, that the value is in.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub currency_field: Option<String>,
    /// Whether papers that name the entity only through an incidental source count too.
    #[serde(default, skip_serializing_if = "is_false")]
    pub is_incidental: bool,
}

/// A length of time by the calendar.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Period {
    /// Whole months.
    #[serde(default, skip_serializing_if = "is_none")]
    pub months: u16,
    /// Days after those.
    #[serde(default, skip_serializing_if = "is_none")]
    pub days: u16,
}

fn is_none(count: &u16) -> bool {
    *count == 0
}

/// What a folder check can state.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(tag = "check", rename_all = "camelCase", rename_all_fields = "camelCase")]
#[non_exhaustive]
pub enum Relation {
    /// No earlier date is after a later one. A side that is left out is the day of checking.
    #[non_exhaustive]
    DateOrder {
        /// The dates that come first.
        #[serde(default, skip_serializing_if = "Vec::is_empty")]
        earlier: Vec<Operand>,
        /// The dates that come second, or on the same day.
        #[serde(default, skip_serializing_if = "Vec::is_empty")]
        later: Vec<Operand>,
        /// How far apart they may be.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        within: Option<Period>,
        /// Whether one date of the first side that is given will do, as one valid passport does.
        #[serde(default, skip_serializing_if = "is_false")]
        is_any_enough: bool,
    },
    /// Values add up to others, or to no more than they. Entities that share a value are judged together.
    #[non_exhaustive]
    Sum {
        /// The values to add.
        add: Vec<Operand>,
        /// The values to take away.
        #[serde(default, skip_serializing_if = "Vec::is_empty")]
        subtract: Vec<Operand>,
        /// Values that may or may not be added.
        #[serde(default, skip_serializing_if = "Vec::is_empty")]
        may_add: Vec<Operand>,
        /// Values that may or may not be taken away.
        #[serde(default, skip_serializing_if = "Vec::is_empty")]
        may_subtract: Vec<Operand>,
        /// The values whose sum is the result.
        #[serde(default, skip_serializing_if = "Vec::is_empty")]
        equals: Vec<Operand>,
        /// In place of `equals`, the values whose sum is the limit.
        #[serde(default, skip_serializing_if = "Vec::is_empty")]
        at_most: Vec<Operand>,
        /// The largest difference that passes, in the config's currency.
        #[serde(default, skip_serializing_if = "is_zero", serialize_with = "write_number")]
        tolerance: f64,
        /// Added to the tolerance for each value in the sum.
        #[serde(default, skip_serializing_if = "is_zero", serialize_with = "write_number")]
        tolerance_per_item: f64,
        /// Added to the tolerance, as a percentage of the result.
        #[serde(default, skip_serializing_if = "is_zero", serialize_with = "write_number")]
        tolerance_percent: f64,
    },
    /// Values agree with each other, by the kind of the first.
    #[non_exhaustive]
    Agree {
        /// The values.
        values: Vec<Operand>,
        /// With any, each value must agree with one of these instead, by the kind of their first.
        #[serde(default, skip_serializing_if = "Vec::is_empty")]
        among: Vec<Operand>,
        /// Whether each value needs one of `among` to itself, as each pay slip does its own credit.
        #[serde(default, skip_serializing_if = "is_false")]
        is_paired: bool,
        /// The largest edit distance, over the longer length, that still agrees.
        #[serde(default, skip_serializing_if = "is_zero", serialize_with = "write_number")]
        fuzzy_threshold: f64,
    },
    /// Each value is one of some choices.
    #[non_exhaustive]
    OneOf {
        /// The values.
        values: Vec<Operand>,
        /// What they may be, in any case and spacing. With none, there may be no such value.
        choices: Vec<String>,
    },
    /// No two papers of one type are alike.
    #[non_exhaustive]
    Unique {
        /// Two papers are alike when all of these are the same,
        values: Vec<Operand>,
        /// and none of these differs.
        #[serde(default, skip_serializing_if = "Vec::is_empty")]
        if_present: Vec<Operand>,
    },
    /// The papers' periods follow one another with no gap.
    #[non_exhaustive]
    NoGap {
        /// The first day of each period.
        from: Vec<Operand>,
        /// The last day of each, where it is not the first.
        #[serde(default, skip_serializing_if = "Vec::is_empty")]
        to: Vec<Operand>,
        /// How long after the end of one the next may start.
        within: Period,
    },
    /// Each value names an entity: the one that is checked, or else one of these types.
    #[non_exhaustive]
    About {
        /// The values, which a source of the entity reads.
        values: Vec<Operand>,
        /// The types, for a check without `forEach`.
        #[serde(default, skip_serializing_if = "Vec::is_empty")]
        entity_type_ids: Vec<String>,
    },
    /// Each value names an entity that has a paper of its own.
    #[non_exhaustive]
    Identified {
        /// The values, which a source of the entity reads.
        values: Vec<Operand>,
        /// The document types of which one is enough.
        by: Vec<String>,
    },
}

impl FolderCheck {
    /// Its relation, and then the other ways.
    #[doc(hidden)]
    pub fn relations(&self) -> impl Iterator<Item = &Relation> {
        [&self.relation].into_iter().chain(&self.or)
    }
}

impl Relation {
    /// Its lists of operands, each with its key.
    #[doc(hidden)]
    pub fn operands(&self) -> Vec<(&'static str, &[Operand])> {
        match self {
            Self::DateOrder { earlier, later, .. } => vec![("earlier", earlier), ("later", later)],
            Self::Sum { add, subtract, may_add, may_subtract, equals, at_most, .. } => vec![
                ("add", add),
                ("subtract", subtract),
                ("mayAdd", may_add),
                ("maySubtract", may_subtract),
                ("equals", equals),
                ("atMost", at_most),
            ],
            Self::Agree { values, among, .. } => vec![("values", values), ("among", among)],
            Self::Unique { values, if_present } => {
                vec![("values", values), ("ifPresent", if_present)]
            }
            Self::NoGap { from, to, .. } => vec![("from", from), ("to", to)],
            Self::OneOf { values, .. }
            | Self::About { values, .. }
            | Self::Identified { values, .. } => {
                vec![("values", values)]
            }
        }
    }
}

impl std::fmt::Display for Period {
    /// Such as `3 months` or `1 month and 5 days`.
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let count =
            |number: u16, unit| format!("{number} {unit}{}", if number == 1 { "" } else { "s" });
        match (self.months, self.days) {
            (0, days) => f.write_str(&count(days, "day")),
            (months, 0) => f.write_str(&count(months, "month")),
            (months, days) => write!(f, "{} and {}", count(months, "month"), count(days, "day")),
        }
    }
}
