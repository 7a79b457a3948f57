use crate::Model;

const MAX_CHARACTERS: usize = 60_000;
/// Local models have small contexts.
const MAX_CHARACTERS_LOCAL: usize = 12_000;

/// How to extract. By default there is no model, and nothing leaves the machine.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Options {
    /// The model, then those to try when it gives nothing valid.
    pub models: Vec<Model>,
    /// How often a model is asked to mend its answer.
    pub retries: u32,
    /// Whether to add an independent second reading.
    pub verifies: bool,
    /// Whether scans go through Tesseract even though there is a model.
    pub prefers_ocr: bool,
    /// The most characters in one request; by default 60,000, or 12,000 for Ollama and for a model
    /// at an address of your own.
    pub max_characters: Option<usize>,
    /// How many files to work on at once.
    pub jobs: usize,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            models: Vec::new(),
            retries: 2,
            verifies: false,
            prefers_ocr: false,
            max_characters: None,
            jobs: 4,
        }
    }
}

impl Options {
    pub(crate) fn characters_in_a_request(&self) -> usize {
        let is_local = self.models.first().is_some_and(Model::may_be_local);
        self.max_characters.unwrap_or(if is_local { MAX_CHARACTERS_LOCAL } else { MAX_CHARACTERS })
    }
}
