use super::{Checking, Document, Entity};
use crate::{Config, DRAFT_VERSION, FolderCheck, Locale, digest};

/// The definition of one business in one country.
#[derive(Debug, Clone)]
#[must_use]
pub struct Vertical {
    business: String,
    country: String,
    id: String,
    name: String,
    description: String,
    documents: Vec<Document>,
    entities: Vec<Entity>,
    checks: Vec<FolderCheck>,
}

/// Starts a vertical, such as `vertical("real-estate", "it", "Agenzia Immobiliare")`.
pub fn vertical(business: &str, country: &str, name: impl Into<String>) -> Vertical {
    Vertical {
        business: business.into(),
        country: country.to_ascii_lowercase(),
        id: format!("{business}-{country}-DEFAULT").to_ascii_uppercase(),
        name: name.into(),
        description: String::new(),
        documents: Vec::new(),
        entities: Vec::new(),
        checks: Vec::new(),
    }
}

impl Vertical {
    /// `<business>/<country>`.
    pub fn reference(&self) -> String {
        format!("{}/{}", self.business, self.country)
    }

    /// The id of the config.
    pub fn id(&self) -> &str {
        &self.id
    }

    /// Replaces the id, which is otherwise `<BUSINESS>-<COUNTRY>-DEFAULT`.
    pub fn with_id(mut self, id: &str) -> Self {
        self.id = id.into();
        self
    }

    /// Says what the business does with these papers.
    pub fn about(mut self, description: impl Into<String>) -> Self {
        self.description = description.into();
        self
    }

    /// Adds document types.
    pub fn documents(mut self, documents: impl IntoIterator<Item = Document>) -> Self {
        self.documents.extend(documents);
        self
    }

    /// Adds an entity type, reported after those before it.
    pub fn entity(mut self, entity: Entity) -> Self {
        self.entities.push(entity);
        self
    }

    /// Adds checks across the folder's papers, reported after those before them.
    pub fn checks(mut self, checks: impl IntoIterator<Item = Checking>) -> Self {
        self.checks.extend(checks.into_iter().map(|it| it.0));
        self
    }

    /// Compiles the definition, with its version and digest.
    pub fn build(self) -> Config {
        let country = Some(self.country.to_ascii_uppercase()).filter(|it| it != "INTL");
        let mut config = Config {
            id: self.id,
            name: self.name,
            description: self.description,
            schema_version: 1,
            version: Some(DRAFT_VERSION.into()),
            digest: None,
            locale: Some(Locale { country, ..Locale::default() }.completed()),
            document_types: self.documents.into_iter().map(Document::build).collect(),
            entity_types: (0..).zip(self.entities).map(|(at, entity)| entity.build(at)).collect(),
            checks: self.checks,
        };
        config.digest = serde_json::to_value(&config).ok().map(digest);
        config
    }
}

impl From<Vertical> for Config {
    fn from(vertical: Vertical) -> Self {
        vertical.build()
    }
}
