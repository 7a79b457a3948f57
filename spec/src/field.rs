use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::plain_json::is_false;

/// What JSON Schema cannot say about a field.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct FieldInfo {
    /// What the value means, which decides how it is read and compared.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub kind: Option<Kind>,
    /// The scheme that an identifier must pass, such as `it.iva`.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub scheme: Option<String>,
    /// Further schemes that the identifier may pass instead.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub other_schemes: Vec<String>,
    /// The field beside this one that holds the country of the identifier's holder.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub country_field: Option<String>,
    /// The labels printed beside the value, the usual one first.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub labels: Vec<String>,
    /// Labels that papers print beside this value and beside others too, such as `Subtotal`. They
    /// speak for a value, and seldom against one.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub loose_labels: Vec<String>,
    /// Column headings, words and titles under which a figure with no sign is negative.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub negative_labels: Vec<String>,
    /// Column headings and words under which a figure with no sign is positive.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub positive_labels: Vec<String>,
    /// The headings of the column or block in which its labels are its own, such as `Year to date`.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub under: Vec<String>,
    /// The field beside this date whose number it may follow, as in "No. 17 of 4 May 2025".
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub date_of: Option<String>,
    /// The first and the last year that a two-digit year in this date may stand for.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub years: Option<[u16; 2]>,
    /// Whether this date may have `XX` for an unknown day, or day and month.
    #[serde(default, skip_serializing_if = "is_false")]
    pub may_be_partial: bool,
    /// Whether nearly every paper has this optional value, so that its absence is reported.
    #[serde(default, skip_serializing_if = "is_false")]
    pub is_expected: bool,
    /// Advice for whoever extracts the value.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub hints: Vec<String>,
    /// Regular expressions whose first group captures the value from the paper's text.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub capture: Vec<String>,
}

/// The meaning of a value.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub enum Kind {
    /// Words copied from the page.
    Text,
    /// Words that sum up the page and need not be printed on it.
    Summary,
    /// A reference number with no scheme, such as an invoice number.
    Code,
    /// A number issued under a `scheme`.
    Identifier,
    /// A cadastral sheet, plot or unit number, in which leading zeros mean nothing.
    PlotNumber,
    /// One of a fixed list.
    Choice,
    /// Yes or no.
    Boolean,
    /// A count or a measure.
    Number,
    /// A sum of money.
    Amount,
    /// The price of one unit, which may have more decimals than a sum of money.
    UnitPrice,
    /// Parts in a hundred.
    Percentage,
    /// A calendar date.
    Date,
    /// A person's given names.
    GivenName,
    /// A person's family name.
    FamilyName,
    /// A person's whole name, in any order.
    FullName,
    /// The name of a company or another body.
    Organisation,
    /// A street address.
    Address,
    /// A town or municipality.
    Place,
    /// A country, by name or by code.
    Country,
    /// An ISO 4217 currency code.
    Currency,
    /// An email address.
    Email,
    /// A telephone number.
    Phone,
}
