//! A language model behind its provider's HTTP interface.

mod builder;
mod cache;
mod embed;
mod http;
mod name;
mod quirks;
mod request;

use std::fmt;
use std::sync::Arc;

use docschema_compiler::export::{Target, anthropic_tool, export};
use docschema_reader::Image;
use docschema_spec::{Definition, ErrorKind, sha256_hex};
use docschema_validator::Usage;
use docschema_validator::codes::finding;

use crate::error::Setback;
pub use builder::ModelBuilder;
pub use cache::Cache;
pub use http::agent as http_agent;
pub use name::{ModelName, Provider};
use quirks::{Lessons, Quirk};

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
    lessons: Lessons,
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
    pub(crate) images: &'a [Image],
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
        let digest = question.shape.and_then(Definition::digest).unwrap_or_default();
        let key = sha256_hex(
            [&self.connection.url, digest, &self.body(question, &[])].join("\n").as_bytes(),
        );
        if let Some(kept) = self.cache.as_ref().and_then(|cache| cache.get(&key)) {
            usage.cached += 1;
            return Ok(kept);
        }
        if let Some(refusal) = self.connection.lessons.refusal() {
            return Err(refusal);
        }
        let reply =
            self.send(question).map_err(|cause| self.failure(&cause.message, cause.kind))?;
        if reply.status != 200 {
            return Err(self.refusal(&reply, question));
        }
        let response = self.without_key(reply.body);
        *usage += request::usage(&serde_json::from_str(&response).unwrap_or_default());
        if let Some(cache) = self.cache.as_ref().filter(|_| is_worth_keeping(&response)) {
            cache.put(&key, &response);
        }
        Ok(response)
    }

    /// Sends the question, and again in another form where the server's refusal asks for one.
    fn send(&self, question: &Question<'_>) -> Result<http::Reply, Setback> {
        let (connection, schema) = (&*self.connection, question.shape.map_or("", Definition::id));
        let (mut quirks, headers) =
            (connection.lessons.quirks(schema), request::headers(connection));
        loop {
            let asked = |reply: &http::Reply| Quirk::asked_by(reply, connection, &quirks);
            let body = self.body(question, &quirks);
            let reply = http::post(&connection.agent, &connection.url, &headers, &body, &|it| {
                asked(it).is_some()
            })?;
            match asked(&reply) {
                Some(quirk) => quirks.push(quirk),
                None => {
                    connection
                        .lessons
                        .keep(if reply.status == 200 { &quirks } else { &[] }, schema);
                    return Ok(reply);
                }
            }
        }
    }

    fn refusal(&self, reply: &http::Reply, question: &Question<'_>) -> Setback {
        let words = format!(
            "HTTP {}: {}",
            reply.status,
            http::complaint(&self.without_key(reply.body.clone()))
        );
        if let Some(cause) = reply.lasting_cause() {
            let kind = Some(ErrorKind::ProviderRefuses);
            self.connection.lessons.pause(self.failure(&format!("not sent, since {cause}"), kind));
            return self.failure(&format!("{words} ({cause})"), kind);
        }
        let is_of_pictures = matches!(reply.status, 400 | 404 | 415 | 422 | 500)
            && reply.complains_of(&[
                "image",
                "vision",
                "multimodal",
                "multi-modal",
                "must be a string",
                "valid string",
            ]);
        Setback {
            refuses_pictures: is_of_pictures && !question.images.is_empty(),
            ..self.failure(&words, reply.is_too_long().then_some(ErrorKind::RequestTooLong))
        }
    }

    fn failure(&self, cause: &str, kind: Option<ErrorKind>) -> Setback {
        Setback {
            kind,
            ..Setback::new(
                finding::API_ERROR,
                self.without_key(format!("{}: {cause}", self.name())),
            )
        }
    }

    fn without_key(&self, text: String) -> String {
        let key = self.connection.key.iter().filter(|key| key.len() >= 8);
        key.fold(text, |text, key| text.replace(key, "[key]"))
    }

    fn body(&self, question: &Question<'_>, quirks: &[Quirk]) -> String {
        let format = |shape| match self.name().provider {
            Provider::OpenAi if quirks.contains(&Quirk::LlamaFormat) => {
                export(shape, Target::LlamaCpp).body
            }
            Provider::OpenAi => export(shape, Target::OpenAi).body,
            Provider::Anthropic if quirks.contains(&Quirk::ToolForm) => anthropic_tool(shape),
            Provider::Anthropic => export(shape, Target::Anthropic).body,
            Provider::Gemini => export(shape, Target::Gemini).body,
            Provider::Ollama => export(shape, Target::Ollama).body,
        };
        request::body(question, question.shape.map(format), &self.connection, quirks).to_string()
    }
}
