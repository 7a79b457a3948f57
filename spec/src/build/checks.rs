//! Builders for the checks across a folder's papers.
//!
//! A check is a relation between values, with a code and a name:
//! `check("passport-in-date", "Validity of the passport", not_past([value("doc-passport", "expiry")]))`.

use crate::{Condition, FolderCheck, Operand, Period, Relation, Severity};

/// The definition of a folder check.
#[derive(Debug, Clone)]
#[must_use]
pub struct Checking(pub(super) FolderCheck);

/// A check on the whole folder, which must pass for it to be ready.
pub fn check(code: &str, name: &str, relation: Relation) -> Checking {
    Checking(FolderCheck {
        code: code.into(),
        name: name.into(),
        severity: Severity::Error,
        for_each: None,
        when: Vec::new(),
        unless: Vec::new(),
        relation,
        or: Vec::new(),
    })
}

impl Checking {
    /// Runs it on the papers of each entity of this type.
    pub fn for_each(mut self, entity_type_id: &str) -> Self {
        self.0.for_each = Some(entity_type_id.into());
        self
    }

    /// Leaves a folder ready when it fails.
    pub fn warning(mut self) -> Self {
        self.0.severity = Severity::Warning;
        self
    }

    /// Applies it only where one of these holds.
    pub fn when(mut self, conditions: impl IntoIterator<Item = Condition>) -> Self {
        self.0.when.extend(conditions);
        self
    }

    /// Does not apply it where one of these holds.
    pub fn unless(mut self, conditions: impl IntoIterator<Item = Condition>) -> Self {
        self.0.unless.extend(conditions);
        self
    }

    /// Adds another way to show the same.
    pub fn or(mut self, relation: Relation) -> Self {
        self.0.or.push(relation);
        self
    }
}

/// The values at a dotted path in the papers of one type, which such a paper always has.
pub fn value(doc_type_id: &str, path: &str) -> Operand {
    Operand { doc_type_id: doc_type_id.into(), field: path.into(), ..Operand::default() }
}

impl Operand {
    /// A true paper may lack the value.
    #[must_use]
    pub fn optional(self) -> Self {
        Self { is_optional: true, ..self }
    }

    /// A value counts only if one of these holds in its paper, or in its own element of a list.
    #[must_use]
    pub fn when(mut self, conditions: impl IntoIterator<Item = Condition>) -> Self {
        self.when.extend(conditions);
        self
    }

    /// A value does not count if one of these holds there.
    #[must_use]
    pub fn unless(mut self, conditions: impl IntoIterator<Item = Condition>) -> Self {
        self.unless.extend(conditions);
        self
    }

    /// The papers in one entity of this type are copies, and count once.
    #[must_use]
    pub fn once_per(self, entity_type_id: &str) -> Self {
        Self { once_per: Some(entity_type_id.into()), ..self }
    }

    /// Only the paper with the latest date at this path counts.
    #[must_use]
    pub fn latest_by(self, path: &str) -> Self {
        Self { latest_by: Some(path.into()), ..self }
    }

    /// The value is in the currency, or the unit, at this path.
    #[must_use]
    pub fn in_currency(self, path: &str) -> Self {
        Self { currency_field: Some(path.into()), ..self }
    }

    /// Papers that name the entity only in passing count too.
    #[must_use]
    pub fn incidental(self) -> Self {
        Self { is_incidental: true, ..self }
    }
}

/// So many months.
pub fn months(months: u16) -> Period {
    Period { months, days: 0 }
}

/// So many days.
pub fn days(days: u16) -> Period {
    Period { months: 0, days }
}

/// Operands, as an array or any other collection of them.
pub trait Operands: IntoIterator<Item = Operand> {}

impl<T: IntoIterator<Item = Operand>> Operands for T {}

fn list(operands: impl Operands) -> Vec<Operand> {
    operands.into_iter().collect()
}

fn texts(texts: &[&str]) -> Vec<String> {
    texts.iter().map(|it| (*it).into()).collect()
}

/// No date of `earlier` is after one of `later`.
pub fn in_order(earlier: impl Operands, later: impl Operands) -> Relation {
    let (earlier, later) = (list(earlier), list(later));
    Relation::DateOrder { earlier, later, within: None, is_any_enough: false }
}

/// One of these dates is not before the day of checking.
pub fn not_past(dates: impl Operands) -> Relation {
    in_order([], dates).any_is_enough()
}

/// One of these dates is no older than `age` on the day of checking, and not after it.
pub fn recent(dates: impl Operands, age: Period) -> Relation {
    in_order(dates, []).within(age).any_is_enough()
}

fn sum(add: impl Operands, equals: Vec<Operand>, at_most: Vec<Operand>) -> Relation {
    Relation::Sum {
        add: list(add),
        subtract: Vec::new(),
        may_add: Vec::new(),
        may_subtract: Vec::new(),
        equals,
        at_most,
        tolerance: 0.01,
        tolerance_per_item: 0.0,
        tolerance_percent: 0.0,
    }
}

/// These values add up to the sum of `result`, to a cent.
pub fn adds_up(values: impl Operands, result: impl Operands) -> Relation {
    sum(values, list(result), Vec::new())
}

/// These values add up to no more than the sum of `limit`.
pub fn sum_at_most(values: impl Operands, limit: impl Operands) -> Relation {
    sum(values, Vec::new(), list(limit))
}

/// These values agree with each other.
pub fn agree(values: impl Operands) -> Relation {
    among(values, [])
}

/// Each of these values agrees with one of `others`.
pub fn among(values: impl Operands, others: impl Operands) -> Relation {
    Relation::Agree {
        values: list(values),
        among: list(others),
        is_paired: false,
        fuzzy_threshold: 0.0,
    }
}

/// Each of these values agrees with one of `others` that no other value has.
pub fn paired(values: impl Operands, others: impl Operands) -> Relation {
    Relation::Agree {
        values: list(values),
        among: list(others),
        is_paired: true,
        fuzzy_threshold: 0.0,
    }
}

/// Each of these values is one of the choices.
pub fn one_of(values: impl Operands, choices: &[&str]) -> Relation {
    Relation::OneOf { values: list(values), choices: texts(choices) }
}

/// No two papers have the same `values`, unless they differ in one of `if_present`.
pub fn unique(values: impl Operands, if_present: impl Operands) -> Relation {
    Relation::Unique { values: list(values), if_present: list(if_present) }
}

/// Each paper's period starts no more than `within` after the end of the one before it.
pub fn no_gap(from: impl Operands, to: impl Operands, within: Period) -> Relation {
    Relation::NoGap { from: list(from), to: list(to), within }
}

/// Each of these values names an entity of one of these types; with none, the one that is checked.
pub fn about(values: impl Operands, entity_type_ids: &[&str]) -> Relation {
    Relation::About { values: list(values), entity_type_ids: texts(entity_type_ids) }
}

/// Each of these values names an entity that has its own paper of one of these types.
pub fn identified(values: impl Operands, by: &[&str]) -> Relation {
    Relation::Identified { values: list(values), by: texts(by) }
}

/// Each of these changes the relations that have such a key, and leaves the others as they are.
impl Relation {
    /// The dates may be no further apart than this.
    #[must_use]
    pub fn within(mut self, period: Period) -> Self {
        if let Self::DateOrder { within, .. } = &mut self {
            *within = Some(period);
        }
        self
    }

    /// One date of the first side that is given will do.
    #[must_use]
    pub fn any_is_enough(mut self) -> Self {
        if let Self::DateOrder { is_any_enough, .. } = &mut self {
            *is_any_enough = true;
        }
        self
    }

    /// Takes these values away from a sum.
    #[must_use]
    pub fn minus(mut self, values: impl Operands) -> Self {
        if let Self::Sum { subtract, .. } = &mut self {
            subtract.extend(values);
        }
        self
    }

    /// Allows for values that may or may not be added to a sum.
    #[must_use]
    pub fn maybe_plus(mut self, values: impl Operands) -> Self {
        if let Self::Sum { may_add, .. } = &mut self {
            may_add.extend(values.into_iter().map(Operand::optional));
        }
        self
    }

    /// Allows for values that may or may not be taken away from a sum.
    #[must_use]
    pub fn maybe_minus(mut self, values: impl Operands) -> Self {
        if let Self::Sum { may_subtract, .. } = &mut self {
            may_subtract.extend(values.into_iter().map(Operand::optional));
        }
        self
    }

    /// Sets the difference that a sum allows: a fixed one, more for each value, and a percentage.
    #[must_use]
    pub fn tolerance(mut self, fixed: f64, per_item: f64, percent: f64) -> Self {
        if let Self::Sum { tolerance, tolerance_per_item, tolerance_percent, .. } = &mut self {
            (*tolerance, *tolerance_per_item, *tolerance_percent) = (fixed, per_item, percent);
        }
        self
    }

    /// Lets values that must agree differ by `threshold` edits for each character of the longer.
    #[must_use]
    pub fn fuzzy(mut self, threshold: f64) -> Self {
        if let Self::Agree { fuzzy_threshold, .. } = &mut self {
            *fuzzy_threshold = threshold;
        }
        self
    }
}
