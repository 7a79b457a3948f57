use serde_json::{Map, Value, json};

use super::FieldRule;
use crate::plain_json::number as plain_number;
use crate::shape::join;
use crate::{DateFormat, DocumentType, FieldInfo, Kind, Rule};

/// One field of a definition.
#[derive(Debug, Clone)]
#[must_use]
pub struct Field {
    json_type: &'static str,
    description: String,
    keywords: Map<String, Value>,
    info: FieldInfo,
    is_free_form: bool,
    properties: Vec<(String, bool, Field)>,
    items: Option<Box<Field>>,
    rules: Vec<Rule>,
}

fn field(json_type: &'static str, kind: Option<Kind>, description: impl Into<String>) -> Field {
    Field {
        json_type,
        description: description.into(),
        keywords: Map::new(),
        info: FieldInfo { kind, ..FieldInfo::default() },
        is_free_form: false,
        properties: Vec::new(),
        items: None,
        rules: Vec::new(),
    }
}

macro_rules! plain_fields {
    ($($(#[$doc:meta])* $name:ident: $json_type:literal, $kind:ident;)*) => {$(
        $(#[$doc])*
        pub fn $name(description: impl Into<String>) -> Field {
            field($json_type, Some(Kind::$kind), description)
        }
    )*};
}

plain_fields! {
    /// Words copied from the page.
    text: "string", Text;
    /// Words that sum up the page and need not be printed on it.
    summary: "string", Summary;
    /// A reference number with no scheme, such as an invoice number.
    code: "string", Code;
    /// A cadastral sheet, plot or unit number.
    plot_number: "string", PlotNumber;
    /// A date, in the document's date format.
    date: "string", Date;
    /// A person's given names.
    given_name: "string", GivenName;
    /// A person's family name.
    family_name: "string", FamilyName;
    /// A person's whole name.
    full_name: "string", FullName;
    /// The name of a company or another body.
    organisation: "string", Organisation;
    /// A street address.
    address: "string", Address;
    /// A town or municipality.
    place: "string", Place;
    /// A country, by name or by code.
    country: "string", Country;
    /// A telephone number.
    phone: "string", Phone;
    /// A count or a measure.
    number: "number", Number;
    /// A whole number.
    integer: "integer", Number;
    /// A sum of money.
    amount: "number", Amount;
    /// The price of one unit, which may have more than two decimals.
    unit_price: "number", UnitPrice;
    /// Parts in a hundred.
    percentage: "number", Percentage;
    /// Yes or no.
    boolean: "boolean", Boolean;
}

/// An email address.
pub fn email(description: impl Into<String>) -> Field {
    field("string", Some(Kind::Email), description).keyword("format", "email")
}

/// A country's two-letter code.
pub fn country_code(description: impl Into<String>) -> Field {
    country(description).pattern("^[A-Z]{2}$")
}

/// An ISO 4217 currency code.
pub fn currency(description: impl Into<String>) -> Field {
    field("string", Some(Kind::Currency), description).pattern("^[A-Z]{3}$")
}

/// A number that must pass `scheme`, such as `iban` or `it.iva`.
pub fn identifier(scheme: &str, description: impl Into<String>) -> Field {
    let mut field = field("string", Some(Kind::Identifier), description);
    field.info.scheme = Some(scheme.into());
    field
}

/// One of `choices`, or null for "not on the page".
pub fn choice<'a>(
    description: impl Into<String>,
    choices: impl IntoIterator<Item = &'a str>,
) -> Field {
    let members: Vec<Value> = choices.into_iter().map(Value::from).chain([Value::Null]).collect();
    field("string", Some(Kind::Choice), description)
        .keyword("type", json!(["string", "null"]))
        .keyword("enum", members)
        .keyword("nullable", true)
}

/// A group of fields; add them with [`Field::required`] and [`Field::optional`].
pub fn object(description: impl Into<String>) -> Field {
    field("object", None, description)
}

/// A list of `item`. [`Field::about`] describes the list itself.
pub fn list_of(item: Field) -> Field {
    Field { items: Some(Box::new(item)), ..field("array", None, "") }
}

impl Field {
    /// Replaces the description.
    pub fn about(mut self, description: impl Into<String>) -> Self {
        self.description = description.into();
        self
    }

    /// Adds a label that the paper prints beside the value.
    pub fn label(mut self, label: impl Into<String>) -> Self {
        let label = label.into();
        if !self.info.labels.contains(&label) {
            self.info.labels.push(label);
        }
        self
    }

    /// Adds several labels, the usual one first.
    pub fn labels<'a>(self, labels: impl IntoIterator<Item = &'a str>) -> Self {
        labels.into_iter().fold(self, Self::label)
    }

    /// Adds labels that papers print beside other values too.
    pub fn loose_labels<'a>(mut self, labels: impl IntoIterator<Item = &'a str>) -> Self {
        self.info.loose_labels.extend(labels.into_iter().map(Into::into));
        self
    }

    /// Adds the headings and words under which a figure with no sign is negative.
    pub fn negative_labels<'a>(mut self, labels: impl IntoIterator<Item = &'a str>) -> Self {
        self.info.negative_labels.extend(labels.into_iter().map(Into::into));
        self
    }

    /// Adds the headings and words under which a figure with no sign is positive.
    pub fn positive_labels<'a>(mut self, labels: impl IntoIterator<Item = &'a str>) -> Self {
        self.info.positive_labels.extend(labels.into_iter().map(Into::into));
        self
    }

    /// Adds the headings under which its labels are its own, where another field has them too.
    pub fn under<'a>(mut self, headings: impl IntoIterator<Item = &'a str>) -> Self {
        self.info.under.extend(headings.into_iter().map(Into::into));
        self
    }

    /// Names the field beside a date whose number it may follow with no label of its own.
    pub fn date_of(mut self, sibling: &str) -> Self {
        self.info.date_of = Some(sibling.into());
        self
    }

    /// Lets a date have a two-digit year, where these years and the rules leave it one reading.
    pub fn years(mut self, first: u16, last: u16) -> Self {
        self.info.years = Some([first, last]);
        self
    }

    /// Lets a date have `XX` for an unknown day, or day and month.
    pub fn may_be_partial(mut self) -> Self {
        self.info.may_be_partial = true;
        self
    }

    /// Has the absence of an optional value reported, since nearly every paper has it.
    pub fn expected(mut self) -> Self {
        self.info.is_expected = true;
        self
    }

    /// Adds advice for whoever extracts the value.
    pub fn hint(mut self, hint: impl Into<String>) -> Self {
        self.info.hints.push(hint.into());
        self
    }

    /// Adds a regular expression whose first group captures the value from the paper's text.
    pub fn capture(mut self, pattern: impl Into<String>) -> Self {
        self.info.capture.push(pattern.into());
        self
    }

    /// Demands that the value match a regular expression.
    pub fn pattern(self, pattern: impl Into<String>) -> Self {
        self.keyword("pattern", pattern.into())
    }

    /// Leaves a date without a pattern, so that it may also be words.
    pub fn free_form(mut self) -> Self {
        self.is_free_form = true;
        self
    }

    /// Sets the least value.
    pub fn min(self, least: impl Into<f64>) -> Self {
        self.keyword("minimum", plain_number(least.into()))
    }

    /// Sets the greatest value.
    pub fn max(self, greatest: impl Into<f64>) -> Self {
        self.keyword("maximum", plain_number(greatest.into()))
    }

    /// Sets the least and the greatest value.
    pub fn range(self, least: impl Into<f64>, greatest: impl Into<f64>) -> Self {
        self.min(least).max(greatest)
    }

    /// Replaces the kind, as for a percentage that is held as text.
    pub fn kind(mut self, kind: Kind) -> Self {
        self.info.kind = Some(kind);
        self
    }

    /// Lets an identifier pass another scheme instead.
    pub fn or_scheme(mut self, scheme: &str) -> Self {
        self.info.other_schemes.push(scheme.into());
        self
    }

    /// Names the field beside an identifier that holds its holder's country.
    pub fn country_in(mut self, sibling: &str) -> Self {
        self.info.country_field = Some(sibling.into());
        self
    }

    /// Adds a field that this object must have.
    pub fn required(mut self, name: &str, field: Self) -> Self {
        self.properties.push((name.into(), true, field));
        self
    }

    /// Adds a field that this object may have.
    pub fn optional(mut self, name: &str, field: Self) -> Self {
        self.properties.push((name.into(), false, field));
        self
    }

    /// Adds a rule whose paths start at this object.
    pub fn rule(mut self, rule: impl Into<FieldRule>) -> Self {
        self.rules.push(rule.into().0);
        self
    }

    fn keyword(mut self, name: &str, value: impl Into<Value>) -> Self {
        self.keywords.insert(name.into(), value.into());
        self
    }

    /// Returns the field's JSON Schema, and adds its meaning and rules to `document`.
    pub(super) fn compile(
        self,
        path: &str,
        dates: DateFormat,
        document: &mut DocumentType,
    ) -> Value {
        let Self { mut description, mut keywords, .. } = self;
        if self.info.kind == Some(Kind::Date) {
            let (unknown, pattern) = match self.info.may_be_partial {
                true => (
                    ", with XX for a day or month that the paper does not know",
                    dates.partial_pattern(),
                ),
                false => ("", dates.pattern()),
            };
            description =
                format!("{}. Write it as {dates}{unknown}.", description.trim_end_matches('.'));
            if !self.is_free_form {
                keywords.entry("pattern").or_insert_with(|| pattern.into());
            }
        }
        let mut schema = Map::from_iter([("type".into(), self.json_type.into())]);
        if !description.is_empty() {
            schema.insert("description".into(), description.into());
        }
        schema.extend(keywords);
        if self.info != FieldInfo::default() {
            // A list and its plain elements share one path.
            let outer = document.fields.get(path).cloned().unwrap_or_default();
            let labels = [outer.labels, self.info.labels].concat();
            let hints = [outer.hints, self.info.hints].concat();
            document.fields.insert(path.into(), FieldInfo { labels, hints, ..self.info });
        }
        if let Some(items) = self.items {
            schema.insert("items".into(), items.compile(path, dates, document));
        }
        if self.json_type == "object" {
            let mut properties = Map::new();
            let mut required = Vec::new();
            for (name, is_required, field) in self.properties {
                // A second definition of a name replaces the first, so a factory's can be refined.
                let path = join(path, &name);
                document.fields.shift_remove(&path);
                required.retain(|other| *other != name);
                required.extend(is_required.then(|| name.clone()));
                properties.insert(name, field.compile(&path, dates, document));
            }
            schema.insert("properties".into(), properties.into());
            schema.insert("required".into(), required.into());
        }
        for mut rule in self.rules {
            let scope = join(path, rule.for_each.as_deref().unwrap_or_default());
            rule.for_each = Some(scope).filter(|scope| !scope.is_empty());
            document.rules.push(rule);
        }
        schema.into()
    }
}
