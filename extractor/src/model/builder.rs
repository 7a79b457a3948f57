//! Where a model is, and with what key it is asked.

use std::fmt;
use std::sync::Arc;
use std::time::Duration;

use docschema_spec::ErrorKind;

use super::{Cache, Connection, Model, ModelName, Provider, http, request};
use crate::ExtractError;

/// The options of a [`Model`].
#[derive(Clone)]
#[must_use]
#[non_exhaustive]
pub struct ModelBuilder {
    name: ModelName,
    base_url: Option<String>,
    key: Option<String>,
    uses_environment: bool,
    timeout: Duration,
    max_tokens: Option<u32>,
    cache: Option<Cache>,
}

impl Model {
    /// Starts a model with no key and no cache, at its provider's own address.
    pub fn builder(name: ModelName) -> ModelBuilder {
        let timeout = Duration::from_secs(300);
        ModelBuilder {
            name,
            base_url: None,
            key: None,
            uses_environment: false,
            timeout,
            max_tokens: None,
            cache: None,
        }
    }
}

impl ModelBuilder {
    /// Asks the server at this address, such as `http://localhost:8080/v1`.
    pub fn base_url(self, url: &str) -> Self {
        Self { base_url: Some(url.into()), ..self }
    }

    /// Sends this key.
    pub fn key(self, key: &str) -> Self {
        Self { key: Some(key.into()), ..self }
    }

    /// Takes what is not set here from the provider's usual environment variables: its key,
    /// its address, and the certificates of `SSL_CERT_FILE`.
    pub fn environment(self) -> Self {
        Self { uses_environment: true, ..self }
    }

    /// Waits this long for one answer; by default five minutes.
    pub fn timeout(self, timeout: Duration) -> Self {
        Self { timeout, ..self }
    }

    /// Limits the length of an answer.
    pub fn max_tokens(self, count: u32) -> Self {
        Self { max_tokens: Some(count), ..self }
    }

    /// Keeps answers here, and asks no question twice.
    pub fn cache(self, cache: Cache) -> Self {
        Self { cache: Some(cache), ..self }
    }

    fn variable(&self, name: &str) -> Option<String> {
        let value = self.uses_environment.then(|| std::env::var(name).ok()).flatten();
        value.map(|it| it.trim().to_owned()).filter(|it| !it.is_empty())
    }

    /// The model. Nothing is sent yet.
    ///
    /// # Errors
    /// When a hosted provider has no key, or the address is not HTTP.
    pub fn build(self) -> Result<Model, ExtractError> {
        let (variables, address_variable, hosted): (&[&str], _, _) = match self.name.provider {
            Provider::OpenAi => {
                (&["OPENAI_API_KEY"], Some("OPENAI_BASE_URL"), "https://api.openai.com/v1".into())
            }
            Provider::Anthropic => (
                &["ANTHROPIC_API_KEY"],
                Some("ANTHROPIC_BASE_URL"),
                "https://api.anthropic.com".into(),
            ),
            Provider::Gemini => (
                &["GEMINI_API_KEY", "GOOGLE_API_KEY"],
                Some("GOOGLE_GEMINI_BASE_URL"),
                "https://generativelanguage.googleapis.com".into(),
            ),
            Provider::Ollama => (
                &["OLLAMA_API_KEY"],
                None,
                request::ollama_address(self.variable("OLLAMA_HOST").as_deref()),
            ),
        };
        let is_ollama = self.name.provider == Provider::Ollama;
        let base_url = self.base_url.clone().or_else(|| self.variable(address_variable?));
        let base_url = base_url.filter(|it| {
            request::url(&self.name, it) != request::url(&self.name, &hosted) || is_ollama
        });
        let key = self.key.clone().or_else(|| variables.iter().find_map(|it| self.variable(it)));
        let holder = variables.first().filter(|_| self.uses_environment && self.key.is_none());
        let problem = match &key {
            None if base_url.is_none() && !is_ollama => Some(format!(
                "{} needs a key{}",
                self.name,
                holder.map_or(String::new(), |it| format!(" in {it}"))
            )),
            Some(key) if !key.bytes().all(|it| it.is_ascii_graphic()) => {
                Some(format!("{} holds characters that no key has", holder.unwrap_or(&"the key")))
            }
            _ => None,
        };
        if let Some(problem) = problem {
            return Err(ExtractError::new(ErrorKind::MissingKey, problem));
        }
        let url = request::url(&self.name, base_url.as_deref().unwrap_or(&hosted));
        let connection = Connection {
            agent: http::agent(&url, self.timeout, self.variable("SSL_CERT_FILE").as_deref())?,
            name: self.name,
            url,
            has_own_address: base_url.is_some(),
            key,
            max_tokens: self.max_tokens,
            lessons: Default::default(),
        };
        Ok(Model { connection: Arc::new(connection), cache: self.cache })
    }
}

impl fmt::Debug for ModelBuilder {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("ModelBuilder").field("name", &self.name).finish_non_exhaustive()
    }
}
