//! Vectors from an embeddings endpoint, under the address and key of a model.

use docschema_spec::ErrorKind;
use serde::Deserialize;
use serde_json::json;

use super::{Model, Provider, http, request};
use crate::ExtractError;

/// OpenAI's answer has `data`, and Ollama's `embeddings`.
#[derive(Deserialize, Default)]
#[serde(default)]
struct Answer {
    data: Vec<Item>,
    embeddings: Vec<Vec<f32>>,
}

#[derive(Deserialize)]
struct Item {
    #[serde(default)]
    index: usize,
    embedding: Vec<f32>,
}

impl Model {
    /// One vector for each text, all of one length.
    #[doc(hidden)]
    pub fn embed(&self, texts: &[String]) -> Result<Vec<Vec<f32>>, ExtractError> {
        let connection = &*self.connection;
        let failed = |kind, cause: &str| ExtractError::new(kind, self.failure(cause, None).message);
        let url = match connection.name.provider {
            Provider::OpenAi => connection.url.replacen("/chat/completions", "/embeddings", 1),
            Provider::Ollama => connection.url.replacen("/api/chat", "/api/embed", 1),
            _ => {
                return Err(failed(
                    ErrorKind::BadOption,
                    "embeddings come from openai:NAME or ollama:NAME",
                ));
            }
        };
        let body = json!({"model": connection.name.name, "input": texts}).to_string();
        let reply =
            http::post(&connection.agent, &url, &request::headers(connection), &body, &|_| false);
        let reply =
            reply.map_err(|cause| failed(cause.kind.unwrap_or(ErrorKind::Io), &cause.message))?;
        if reply.status != 200 {
            let complaint = http::complaint(&self.without_key(reply.body));
            return Err(failed(
                ErrorKind::ProviderRefuses,
                &format!("HTTP {}: {complaint}", reply.status),
            ));
        }
        let Answer { mut data, mut embeddings } =
            serde_json::from_str(&reply.body).unwrap_or_default();
        data.sort_by_key(|it| it.index);
        embeddings.extend(data.into_iter().map(|it| it.embedding));
        match embeddings.len() == texts.len()
            && embeddings.iter().all(|it| !it.is_empty() && it.len() == embeddings[0].len())
        {
            true => Ok(embeddings),
            false => Err(failed(
                ErrorKind::ProviderRefuses,
                "the answer does not have one vector for each text",
            )),
        }
    }
}
