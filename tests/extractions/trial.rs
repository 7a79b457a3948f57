//! A true extraction of a page, and what each change to it draws.

use docschema::{Definition, Report, SourceText, Validator};
use serde_json::{Value, json};

pub struct Trial {
    validator: Validator,
    page: String,
    data: Value,
}

impl Trial {
    /// The true data must draw no finding. An empty page is no source.
    #[track_caller]
    pub fn of(reference: &str, page: &str, data: Value) -> Self {
        Self::new(Validator::new(&docschema::lookup(reference).unwrap()).unwrap(), page, data)
    }

    /// The same under a bare JSON Schema with these properties.
    #[track_caller]
    pub fn bare(properties: Value, country: &str, page: &str, data: Value) -> Self {
        Self::new(bare(properties, country), page, data)
    }

    #[track_caller]
    fn new(validator: Validator, page: &str, data: Value) -> Self {
        let trial = Self { validator, page: page.into(), data };
        trial.passes(json!({}));
        trial
    }

    /// The report on the data with these values, by their pointers. Null takes one out.
    pub fn report(&self, changes: &Value) -> Report {
        let mut data = self.data.clone();
        for (pointer, value) in changes.as_object().unwrap() {
            let (parent, key) = pointer.rsplit_once('/').unwrap();
            match (data.pointer_mut(parent).unwrap(), value) {
                (Value::Array(list), Value::Null) => _ = list.remove(key.parse().unwrap()),
                (Value::Array(list), _) => list[key.parse::<usize>().unwrap()] = value.clone(),
                (object, _) => object[key] = value.clone(),
            }
        }
        self.validator.validate_with_source(&data.to_string(), &SourceText::new(&self.page))
    }

    #[track_caller]
    pub fn passes(&self, changes: Value) -> &Self {
        assert_eq!(self.report(&changes).findings, [], "{changes} on\n{}", self.page);
        self
    }

    /// `expected` is the start of a finding as `path code severity: message`.
    #[track_caller]
    pub fn draws(&self, changes: Value, expected: &str) -> &Self {
        let shown = shown(&self.report(&changes));
        assert!(
            shown.iter().any(|it| it.starts_with(expected)),
            "{changes}: {shown:#?} on\n{}",
            self.page
        );
        self
    }
}

pub fn shown(report: &Report) -> Vec<String> {
    let all = report.findings.iter();
    all.map(|it| format!("{} {} {}: {}", it.path, it.code, it.severity, it.message)).collect()
}

pub fn bare(properties: Value, country: &str) -> Validator {
    let schema = json!({"type": "object", "properties": properties});
    let definition = Definition::from_json(&schema.to_string()).unwrap();
    let builder = Validator::builder(&definition);
    if country.is_empty() { builder } else { builder.country(country) }.build().unwrap()
}

/// The least of an invoice from Fenwick to Orchard Row, with these further values.
pub fn invoice(more: Value) -> Value {
    let mut data = json!({
        "invoiceNumber": "FG-2291", "issueDate": "2025-05-06", "total": 480,
        "supplier": {"name": "Fenwick Glazing Ltd"}, "customer": {"name": "Orchard Row Dental"},
    });
    data.as_object_mut().unwrap().extend(more.as_object().unwrap().clone());
    data
}

/// That invoice's head, and these lines.
pub fn invoice_page(foot: &str) -> String {
    format!(
        "Fenwick Glazing Ltd\nBill to: Orchard Row Dental\n\nInvoice No. FG-2291\nInvoice date: 6 May 2025\n{foot}\n"
    )
}
