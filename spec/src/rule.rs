use indexmap::IndexMap;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::plain_json::{is_false, is_zero, write_number};

/// Whether a problem makes its subject invalid.
#[derive(
    Debug,
    Clone,
    Copy,
    Default,
    PartialEq,
    Eq,
    PartialOrd,
    Ord,
    Hash,
    Serialize,
    Deserialize,
    JsonSchema,
)]
#[serde(rename_all = "lowercase")]
pub enum Severity {
    /// It is wrong.
    #[default]
    Error,
    /// It may be wrong.
    Warning,
}

impl std::fmt::Display for Severity {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.pad(if *self == Self::Error { "error" } else { "warning" })
    }
}

/// A check across the fields of one document. It is skipped when a value that it needs is absent.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Rule {
    /// The code of the finding when the check fails.
    pub code: String,
    /// A warning where a true document can break the rule.
    #[serde(default)]
    pub severity: Severity,
    /// What to do about a failure; it is added to the finding's message.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub hint: Option<String>,
    /// A list or object. The check runs on each element, and its paths start there.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub for_each: Option<String>,
    /// The field that holds the paper's currency, by its path from the top. The tolerances are
    /// those for the locale's currency, and follow this one's rounding where it is another.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub currency_field: Option<String>,
    /// What is checked.
    #[serde(flatten)]
    pub check: Check,
}

/// The relations that a rule can state. Every operand is a dotted path.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(tag = "check", rename_all = "camelCase", rename_all_fields = "camelCase")]
#[non_exhaustive]
pub enum Check {
    /// Values add up to another. A path through a list stands for all its elements.
    #[non_exhaustive]
    Sum {
        /// The values to add.
        add: Vec<String>,
        /// The values to take away.
        #[serde(default, skip_serializing_if = "Vec::is_empty")]
        subtract: Vec<String>,
        /// Charges that the paper may or may not include in the result.
        #[serde(default, skip_serializing_if = "Vec::is_empty")]
        may_add: Vec<String>,
        /// Deductions that the paper may or may not include in the result.
        #[serde(default, skip_serializing_if = "Vec::is_empty")]
        may_subtract: Vec<String>,
        /// The result.
        equals: String,
        /// Whether the paper may print 0 where the result is negative, as tax forms do.
        #[serde(default, skip_serializing_if = "is_false")]
        zero_if_negative: bool,
        /// The largest difference that passes.
        #[serde(default, skip_serializing_if = "is_zero", serialize_with = "write_number")]
        tolerance: f64,
        /// Added to the tolerance for each list element in the sum.
        #[serde(default, skip_serializing_if = "is_zero", serialize_with = "write_number")]
        tolerance_per_item: f64,
    },
    /// Values multiply to another.
    #[non_exhaustive]
    Product {
        /// The values to multiply, the quantity first.
        factors: Vec<String>,
        /// A rate: only that percentage of the product counts.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        percent: Option<String>,
        /// A percentage that the paper may have taken off the product.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        discount_percent: Option<String>,
        /// An amount that the paper may have taken off the product, or off each unit.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        discount: Option<String>,
        /// How many units the price may be for: the product is divided by it.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        per: Option<String>,
        /// An amount that the paper may have added to the product.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        charge: Option<String>,
        /// Whether the first factor may be a rate, in parts of a hundred.
        #[serde(default, skip_serializing_if = "is_false")]
        may_be_percent: bool,
        /// The result.
        equals: String,
        /// The largest difference that passes.
        #[serde(default, skip_serializing_if = "is_zero", serialize_with = "write_number")]
        tolerance: f64,
        /// Added to the tolerance for each unit of the first factor, for a rounded unit price.
        #[serde(default, skip_serializing_if = "is_zero", serialize_with = "write_number")]
        tolerance_per_item: f64,
    },
    /// Each row's balance is the one before it plus its amount. Rows may stand newest first.
    #[non_exhaustive]
    RunningSum {
        /// The amount of a row, through its list.
        amount: String,
        /// The balance of a row of that list, which some rows may lack.
        balance: String,
        /// The balance before the oldest row.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        opening: Option<String>,
    },
    /// Values add up to no more than another.
    #[non_exhaustive]
    AtMost {
        /// The values to add. All but the first may be absent.
        parts: Vec<String>,
        /// The value that contains them.
        limit: String,
        /// Values that raise the limit, if the paper has them.
        #[serde(default, skip_serializing_if = "Vec::is_empty")]
        may_add: Vec<String>,
    },
    /// An identifier is present, unless its `countryField` names another country.
    #[non_exhaustive]
    RequiredAtHome {
        /// A field of the object that the rule runs on.
        identifier: String,
    },
    /// One date is not after another.
    #[non_exhaustive]
    DateOrder {
        /// The date that comes first.
        earlier: String,
        /// The date that comes second, or on the same day.
        later: String,
    },
    /// An identifier or a machine-readable zone agrees with the printed fields.
    #[non_exhaustive]
    Encodes {
        /// A field with a `scheme`.
        identifier: String,
        /// Where each encoded fact is printed. Each is compared on its own.
        facts: IndexMap<Fact, String>,
    },
}

impl Check {
    /// Every path that it names.
    #[doc(hidden)]
    pub fn operands(&self) -> Vec<&String> {
        [self.needed(), self.adjustments()].concat()
    }

    /// The paths without whose values it is skipped.
    #[doc(hidden)]
    pub fn needed(&self) -> Vec<&String> {
        match self {
            Self::Sum { add, subtract, equals, .. } => {
                add.iter().chain(subtract).chain([equals]).collect()
            }
            Self::Product { factors, percent, equals, .. } => {
                factors.iter().chain(percent).chain([equals]).collect()
            }
            Self::RunningSum { amount, .. } => vec![amount],
            Self::AtMost { parts, limit, .. } => parts.iter().take(1).chain([limit]).collect(),
            Self::RequiredAtHome { identifier } => vec![identifier],
            Self::DateOrder { earlier, later } => vec![earlier, later],
            Self::Encodes { identifier, facts } => facts.values().chain([identifier]).collect(),
        }
    }

    /// The paths whose values it allows for, if the paper has them.
    #[doc(hidden)]
    pub fn adjustments(&self) -> Vec<&String> {
        match self {
            Self::Sum { may_add, may_subtract, .. } => may_add.iter().chain(may_subtract).collect(),
            Self::Product { discount_percent, discount, per, charge, .. } => {
                [discount_percent, discount, per, charge].into_iter().flatten().collect()
            }
            Self::AtMost { parts, may_add, .. } => parts.iter().skip(1).chain(may_add).collect(),
            Self::RequiredAtHome { .. } => Vec::new(),
            Self::RunningSum { balance, opening, .. } => opening.iter().chain([balance]).collect(),
            Self::DateOrder { .. } | Self::Encodes { .. } => Vec::new(),
        }
    }
}

/// Something that an identifier can encode.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub enum Fact {
    /// The holder's given names.
    GivenName,
    /// The holder's family name.
    FamilyName,
    /// The holder's date of birth.
    BirthDate,
    /// The holder's sex.
    Sex,
    /// The holder's nationality, compared when it is printed as a three-letter code.
    Nationality,
    /// The number of the document.
    DocumentNumber,
    /// The day on which the document expires.
    ExpiryDate,
}

impl std::fmt::Display for Rule {
    /// The relation in words, such as `imponibile + iva = totale`.
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        if let Some(scope) = &self.for_each {
            write!(f, "in {scope}: ")?;
        }
        match &self.check {
            Check::Sum {
                add, subtract, may_add, may_subtract, equals, zero_if_negative, ..
            } => {
                f.write_str(&add.join(" + "))?;
                subtract.iter().try_for_each(|path| write!(f, " - {path}"))?;
                may_add.iter().try_for_each(|path| write!(f, " [+ {path}]"))?;
                may_subtract.iter().try_for_each(|path| write!(f, " [- {path}]"))?;
                write!(
                    f,
                    "{} = {equals}",
                    if *zero_if_negative { " [or 0 if negative]" } else { "" }
                )
            }
            Check::Product {
                factors,
                percent,
                discount_percent,
                discount,
                per,
                charge,
                may_be_percent,
                equals,
                ..
            } => {
                f.write_str(&factors.join(" × "))?;
                percent.iter().try_for_each(|path| write!(f, " × {path}%"))?;
                f.write_str(if *may_be_percent { " [/ 100]" } else { "" })?;
                per.iter().try_for_each(|path| write!(f, " [/ {path}]"))?;
                discount_percent.iter().try_for_each(|path| write!(f, " [- {path}%]"))?;
                discount.iter().try_for_each(|path| write!(f, " [- {path}]"))?;
                charge.iter().try_for_each(|path| write!(f, " [+ {path}]"))?;
                write!(f, " = {equals}")
            }
            Check::AtMost { parts, limit, may_add } => {
                write!(f, "{} is at most {limit}", parts.join(" + "))?;
                may_add.iter().try_for_each(|path| write!(f, " [+ {path}]"))
            }
            Check::RequiredAtHome { identifier } => {
                write!(f, "{identifier} is required, unless its holder is abroad")
            }
            Check::RunningSum { amount, balance, .. } => {
                write!(f, "{balance} is the one before it + {amount}")
            }
            Check::DateOrder { earlier, later } => write!(f, "{earlier} is not after {later}"),
            Check::Encodes { identifier, facts } => {
                let printed: Vec<&str> = facts.values().map(String::as_str).collect();
                write!(f, "{identifier} agrees with {}", printed.join(", "))
            }
        }
    }
}
