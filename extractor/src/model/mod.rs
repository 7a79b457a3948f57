//! A language model behind its provider's HTTP interface.

mod builder;
mod cache;
mod http;
mod name;
mod request;

use std::fmt;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use docschema_compiler::export::{Target, export};
use docschema_reader::Image;
use docschema_spec::{Definition, sha256_hex};
use docschema_validator::Usage;
use docschema_validator::codes::finding;
use serde_json::Value;

use crate::error::Setback;
pub use builder::ModelBuilder;
pub use cache::Cache;
pub use name::{ModelName, Provider};

/// A model that can be asked. Its clones share their connections, and it never shows its key.
#[derive(Clone)]
#[non_exhaustive]
pub struct Model {
    connection: Arc<Connection>,
    cache: Option<Cache>,
}

struct Connection {
    name: ModelName,
    url: String,
    /// It is not at its provider's own address.
    has_own_address: bool,
    key: Option<String>,
    max_tokens: Option<u32>,
    agent: ureq::Agent,
    /// The server has refused OpenAI's `response_format`, as llama.cpp's Python server does.
    wants_llama_format: AtomicBool,
}

impl fmt::Debug for Model {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Model").field("name", self.name()).finish_non_exhaustive()
    }
}

/// One conversation.
pub(crate) struct Question<'a> {
    pub(crate) instructions: &'a str,
    pub(crate) document: &'a str,
    pub(crate) images: &'a [&'a Image],
    /// Earlier answers, each with what was wrong with it.
    pub(crate) corrections: &'a [(String, String)],
    /// The shape of the answer; any JSON object without one.
    pub(crate) shape: Option<&'a Definition>,
}

impl Model {
    /// Its provider and its name.
    pub fn name(&self) -> &ModelName {
        &self.connection.name
    }

    /// The same model with another cache, as for another customer.
    #[must_use]
    pub fn with_cache(&self, cache: Cache) -> Self {
        Self { connection: self.connection.clone(), cache: Some(cache) }
    }

    pub(crate) fn may_be_local(&self) -> bool {
        self.name().provider == Provider::Ollama || self.connection.has_own_address
    }

    /// The provider's whole response, which the validator reads. `is_worth_keeping` decides whether
    /// a later run is to get the same one.
    pub(crate) fn ask(
        &self,
        question: &Question<'_>,
        usage: &mut Usage,
        is_worth_keeping: impl Fn(&str) -> bool,
    ) -> Result<String, Setback> {
        let body = |is_llama| self.body(question, is_llama).to_string();
        let (usual, digest) =
            (body(false), question.shape.and_then(Definition::digest).unwrap_or_default());
        let key = sha256_hex([&self.connection.url, digest, &usual].join("\n").as_bytes());
        if let Some(kept) = self.cache.as_ref().and_then(|cache| cache.get(&key)) {
            usage.cached += 1;
            return Ok(kept);
        }
        let may_switch =
            self.name().provider == Provider::OpenAi && self.connection.has_own_address;
        let refuses_format = |reply: &http::Reply| {
            may_switch && reply.status >= 400 && reply.body.contains("response_format")
        };
        let post = |body: &str, is_final: &dyn Fn(&http::Reply) -> bool| {
            http::post(
                &self.connection.agent,
                &self.connection.url,
                &request::headers(self.name().provider, self.connection.key.as_deref()),
                body,
                is_final,
            )
        };
        let first = (!self.connection.wants_llama_format.load(Ordering::Relaxed))
            .then(|| post(&usual, &refuses_format));
        let reply =
            first.filter(|reply| !reply.as_ref().is_ok_and(refuses_format)).unwrap_or_else(|| {
                post(&body(true), &|_| false).inspect(|reply| {
                    self.connection.wants_llama_format.store(reply.status == 200, Ordering::Relaxed)
                })
            });
        let without_key = |text: String| {
            self.connection
                .key
                .iter()
                .filter(|key| key.len() >= 8)
                .fold(text, |text, key| text.replace(key, "[key]"))
        };
        let failure = |cause: String| {
            Setback::new(finding::API_ERROR, without_key(format!("{}: {cause}", self.name())))
        };
        let reply =
            reply.map_err(|cause| Setback { kind: cause.kind, ..failure(cause.message) })?;
        if reply.status != 200 {
            let body = without_key(reply.body);
            return Err(failure(format!("HTTP {}: {}", reply.status, http::complaint(&body))));
        }
        let response = without_key(reply.body);
        *usage += request::usage(&serde_json::from_str(&response).unwrap_or_default());
        if let Some(cache) = self.cache.as_ref().filter(|_| is_worth_keeping(&response)) {
            cache.put(&key, &response);
        }
        Ok(response)
    }

    fn body(&self, question: &Question<'_>, is_llama: bool) -> Value {
        let target = match self.name().provider {
            Provider::OpenAi if is_llama => Target::LlamaCpp,
            Provider::OpenAi => Target::OpenAi,
            Provider::Anthropic => Target::Anthropic,
            Provider::Gemini => Target::Gemini,
            Provider::Ollama => Target::Ollama,
        };
        let format = question.shape.map(|shape| export(shape, target).body);
        request::body(self.name(), question, format, &self.connection)
    }
}
