use std::fmt;
use std::str::FromStr;

use docschema_spec::ErrorKind;

use crate::ExtractError;

/// Who serves a model.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Provider {
    /// OpenAI, or any server that speaks its Chat Completions.
    OpenAi,
    /// Anthropic.
    Anthropic,
    /// Google's Gemini API.
    Gemini,
    /// Ollama.
    Ollama,
}

/// A model as it is named on the command line: `PROVIDER:NAME`.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct ModelName {
    /// Who serves it.
    pub provider: Provider,
    pub(super) name: String,
    whole: String,
}

impl FromStr for ModelName {
    type Err = ExtractError;

    fn from_str(whole: &str) -> Result<Self, ExtractError> {
        let bad = |advice: &str| Err(ExtractError::new(ErrorKind::BadOption, advice));
        let (provider, name) =
            whole.split_once(':').filter(|it| !it.1.is_empty()).unwrap_or_default();
        let provider = match provider {
            "openai" => Provider::OpenAi,
            "anthropic" => Provider::Anthropic,
            "gemini" => Provider::Gemini,
            "ollama" => Provider::Ollama,
            _ => return bad("write openai:NAME, anthropic:NAME, gemini:NAME or ollama:NAME"),
        };
        let name =
            if provider == Provider::Gemini { name.trim_start_matches("models/") } else { name };
        // Gemini takes the name in the path of its address.
        if provider == Provider::Gemini
            && !name.bytes().all(|it| it.is_ascii_alphanumeric() || b"-._".contains(&it))
        {
            return bad("a Gemini model's name has only letters, digits, `-`, `.` and `_`");
        }
        Ok(Self { provider, name: name.into(), whole: whole.into() })
    }
}

impl fmt::Display for ModelName {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.whole)
    }
}
