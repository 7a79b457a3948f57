use std::collections::BTreeMap;

use docschema_spec::build::{Document, Vertical};
use docschema_spec::{Definition, DocumentType, Severity};

use crate::lint::{self, Lint};
use crate::{CompileError, Files, Summary, emit};

/// Configs and document types, each under its reference, ready to be linted and generated.
#[derive(Debug, Clone, Default)]
#[must_use]
pub struct Library {
    definitions: BTreeMap<String, Definition>,
    /// By reference, the versions that have been published.
    releases: BTreeMap<String, Vec<String>>,
    problems: Vec<Lint>,
}

impl Library {
    /// An empty library.
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds a vertical as `<business>/<country>`, and each of its document types.
    pub fn vertical(self, vertical: Vertical) -> Self {
        let (reference, config) = (vertical.reference(), vertical.build());
        let documents = config.document_types.clone();
        documents.into_iter().fold(self.with(reference, config.into()), Self::built_document)
    }

    /// Adds a document type as `<country>/<id>`, or as `intl/<id>` if it has no country.
    pub fn document(self, document: Document) -> Self {
        self.built_document(document.build())
    }

    fn built_document(self, document: DocumentType) -> Self {
        self.with(document.reference(), document.into())
    }

    /// Adds a compiled definition under a reference of two parts, such as `it/doc-fattura`.
    pub fn with(mut self, reference: String, definition: Definition) -> Self {
        let is_other = self.definitions.get(&reference).is_some_and(|known| *known != definition);
        self.problems.extend(lint::of_reference(&reference, is_other));
        self.definitions.entry(reference).or_insert(definition);
        self
    }

    /// Records the published versions of a reference, oldest first.
    #[doc(hidden)]
    pub fn with_releases(mut self, reference: &str, versions: Vec<String>) -> Self {
        self.releases.insert(reference.into(), versions);
        self
    }

    /// Each reference with its definition, in the order of the references.
    pub fn definitions(&self) -> impl Iterator<Item = (&str, &Definition)> {
        self.definitions.iter().map(|(reference, definition)| (reference.as_str(), definition))
    }

    /// Whether a definition has this reference.
    #[doc(hidden)]
    pub fn has(&self, reference: &str) -> bool {
        self.definitions.contains_key(reference)
    }

    /// The line of the index for one of its definitions.
    #[doc(hidden)]
    pub fn summary(&self, reference: &str, definition: &Definition) -> Summary {
        Summary::new(
            reference,
            definition,
            self.releases.get(reference).cloned().unwrap_or_default(),
        )
    }

    /// The problems of the references alone.
    #[doc(hidden)]
    pub fn reference_lints(&self) -> &[Lint] {
        &self.problems
    }

    /// Every problem in every definition.
    pub fn lint(&self) -> Vec<Lint> {
        [self.problems.clone(), lint::of_library(&self.definitions)].concat()
    }

    /// The generated files, which are the same bytes on every run.
    ///
    /// # Errors
    /// When [`Library::lint`] finds an error.
    pub fn compile(&self) -> Result<Files, CompileError> {
        let mut lints = self.lint();
        lints.retain(|lint| lint.severity == Severity::Error);
        if !lints.is_empty() {
            return Err(CompileError { lints });
        }
        Ok(emit::files(self.definitions().map(|(reference, it)| (self.summary(reference, it), it))))
    }
}
