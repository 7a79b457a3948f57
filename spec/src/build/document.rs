use super::{Field, FieldRule, object};
use crate::{
    Check, DRAFT_VERSION, DateFormat, Deprecation, DocumentType, Locale, Reference, digest,
};

/// The definition of a document type.
#[derive(Debug, Clone)]
#[must_use]
pub struct Document {
    head: DocumentType,
    locale: Locale,
    body: Field,
    currency_field: Option<String>,
}

/// Starts a document type. `id` begins with `doc-`.
pub fn document(id: &str, name: impl Into<String>) -> Document {
    Document {
        head: DocumentType { id: id.into(), name: name.into(), ..DocumentType::default() },
        locale: Locale::default(),
        body: object(""),
        currency_field: None,
    }
}

impl Document {
    /// The id of the document type.
    pub fn id(&self) -> &str {
        &self.head.id
    }

    /// Gives the same definition another id and name, for a paper that is known by two.
    pub fn renamed(mut self, id: &str, name: impl Into<String>) -> Self {
        (self.head.id, self.head.name) = (id.into(), name.into());
        self
    }

    /// Says what the paper is and how to recognise it.
    pub fn about(mut self, description: impl Into<String>) -> Self {
        self.head.description = description.into();
        self
    }

    /// Sets the title as printed in the paper's country.
    pub fn local_name(mut self, title: impl Into<String>) -> Self {
        self.head.local_name = Some(title.into());
        self
    }

    /// Sets the country, and with it the languages, number marks, currency and date format.
    pub fn country(mut self, code: &str) -> Self {
        self.locale.country = Some(code.to_ascii_uppercase());
        self
    }

    /// Sets a date format, such as `DD.MM.YYYY`, in place of the country's.
    pub fn date_format(mut self, format: &str) -> Self {
        self.locale.date_format = Some(format.into());
        self
    }

    /// Makes an extraction a list, for a scan that may hold several such papers.
    pub fn array_extraction(mut self) -> Self {
        self.head.is_array_extraction = true;
        self
    }

    /// Marks the type as kept only for stored records.
    pub fn deprecated(mut self, reason: impl Into<String>) -> Self {
        self.head.deprecated = Some(Deprecation { reason: reason.into() });
        self
    }

    /// Links a source of one `kind`: `documentation`, `schema`, `regulation` or `specification`.
    pub fn reference(mut self, kind: &str, title: impl Into<String>, url: &str) -> Self {
        let reference = Reference { title: title.into(), url: url.into(), kind: Some(kind.into()) };
        self.head.references.push(reference);
        self
    }

    /// Records a schema, form or specimen that was opened and compared with this type.
    pub fn checked_against(mut self, title: impl Into<String>, url: &str) -> Self {
        let source = Reference { title: title.into(), url: url.into(), kind: None };
        self.head.checked_against.push(source);
        self
    }

    /// Adds a field that every such paper prints, or replaces the field of that name.
    pub fn required(self, name: &str, field: Field) -> Self {
        Self { body: self.body.required(name, field), ..self }
    }

    /// Adds a field that the paper may print, or replaces the field of that name.
    pub fn optional(self, name: &str, field: Field) -> Self {
        Self { body: self.body.optional(name, field), ..self }
    }

    /// Adds a check across fields.
    pub fn rule(self, rule: impl Into<FieldRule>) -> Self {
        Self { body: self.body.rule(rule), ..self }
    }

    /// Has the tolerance of every sum and product follow the currency in this field.
    pub fn rounded_by(self, currency_field: &str) -> Self {
        Self { currency_field: Some(currency_field.into()), ..self }
    }

    /// Compiles the definition, with its version and digest.
    pub fn build(self) -> DocumentType {
        let mut document = self.head;
        let mut locale = self.locale.completed();
        let format = locale.date_format.get_or_insert_with(|| DateFormat::ISO.to_string());
        let dates = DateFormat::named(format).unwrap_or(DateFormat::ISO);
        document.locale = Some(locale);
        document.json_schema = self.body.compile("", dates, &mut document);
        for rule in &mut document.rules {
            if matches!(rule.check, Check::Sum { .. } | Check::Product { .. }) {
                rule.currency_field.clone_from(&self.currency_field);
            }
        }
        document.version = Some(DRAFT_VERSION.into());
        document.digest = serde_json::to_value(&document).ok().map(digest);
        document
    }
}

impl From<Document> for DocumentType {
    fn from(document: Document) -> Self {
        document.build()
    }
}
