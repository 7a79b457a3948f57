//! Each provider's address, headers and body.

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use docschema_reader::Image;
use docschema_validator::Usage;
use serde_json::{Value, json};

use super::quirks::Quirk;
use super::{Connection, ModelName, Provider, Question};

const ANTHROPIC_VERSION: &str = "2026-10-21";
const ANTHROPIC_MAX_TOKENS: u32 = 16_000;
const OLLAMA_ANSWER_TOKENS: u32 = 4096;
/// Each new size reloads the model, so one size serves all usual requests.
const OLLAMA_CONTEXT: usize = 16_384;

/// `OLLAMA_HOST` may leave out the scheme and the port.
pub(super) fn ollama_address(host: Option<&str>) -> String {
    match host.unwrap_or("127.0.0.1") {
        url if url.contains("://") => url.into(),
        host if host.rsplit(']').next().is_some_and(|end| end.contains(':')) => {
            format!("http://{host}")
        }
        host => format!("http://{host}:11434"),
    }
}

pub(super) fn url(model: &ModelName, base: &str) -> String {
    let (base, query) = base.split_at(base.find('?').unwrap_or(base.len()));
    let base = base.trim_end_matches('/');
    let before = |version: &str| base.strip_suffix(version).unwrap_or(base);
    let path = match model.provider {
        Provider::OpenAi => format!("{}/chat/completions", before("/chat/completions")),
        Provider::Anthropic => format!("{}/v1/messages", before("/v1")),
        Provider::Gemini => {
            format!("{}/v1beta/models/{}:generateContent", before("/v1beta"), model.name)
        }
        Provider::Ollama => format!("{}/api/chat", before("/api")),
    };
    path + query
}

pub(super) fn headers(connection: &Connection) -> Vec<(&'static str, String)> {
    let (provider, key, url) =
        (connection.name.provider, connection.key.as_deref(), &connection.url);
    let mut headers = vec![("content-type", "application/json".to_owned())];
    headers.extend(
        (provider == Provider::Anthropic).then(|| ("anthropic-version", ANTHROPIC_VERSION.into())),
    );
    headers.extend(key.map(|key| match provider {
        Provider::Anthropic => ("x-api-key", key.into()),
        Provider::Gemini => ("x-goog-api-key", key.into()),
        Provider::OpenAi | Provider::Ollama => ("authorization", format!("Bearer {key}")),
    }));
    // Azure takes a key in a header of its own, and only a signed token as a bearer.
    let is_azure = provider == Provider::OpenAi
        && (url.contains("api-version=") || url.contains(".azure.com/"));
    headers.extend(
        key.filter(|key| is_azure && !key.starts_with("eyJ")).map(|key| ("api-key", key.into())),
    );
    headers
}

/// `format` is the export of the answer's shape.
pub(super) fn body(
    question: &Question<'_>,
    format: Option<Value>,
    connection: &Connection,
    quirks: &[Quirk],
) -> Value {
    let (model, unless) = (&connection.name, |quirk| (!quirks.contains(&quirk)).then_some(()));
    let (provider, max_tokens) = (model.provider, connection.max_tokens);
    let mut turns = vec![turn(provider, "user", question.document, question.images)];
    for (answer, complaint) in question.corrections {
        turns.extend([
            turn(provider, "assistant", answer, &[]),
            turn(provider, "user", complaint, &[]),
        ]);
    }
    if matches!(provider, Provider::OpenAi | Provider::Ollama) {
        turns.insert(0, turn(provider, "system", question.instructions, &[]));
    }
    let mut body = match provider {
        // OpenAI's own reasoning models refuse a temperature, and have renamed `max_tokens`.
        Provider::OpenAi if !connection.has_own_address => {
            json!({"model": model.name, "messages": turns, "max_completion_tokens": max_tokens})
        }
        Provider::OpenAi => {
            let limit =
                unless(Quirk::RenamedLimit).map_or("max_completion_tokens", |()| "max_tokens");
            json!({"model": model.name, "messages": turns, "temperature": unless(Quirk::NoTemperature).map(|()| 0), limit: max_tokens})
        }
        Provider::Anthropic => {
            json!({"model": model.name, "max_tokens": max_tokens.unwrap_or(ANTHROPIC_MAX_TOKENS), "system": question.instructions, "messages": turns})
        }
        Provider::Gemini => json!({
            "systemInstruction": {"parts": [{"text": question.instructions}]},
            "contents": turns,
            "generationConfig": {"responseMimeType": "application/json", "maxOutputTokens": max_tokens},
        }),
        Provider::Ollama => {
            // By default Ollama cuts a long prompt without a word.
            let answer = max_tokens.unwrap_or(OLLAMA_ANSWER_TOKENS);
            let corrections: usize =
                question.corrections.iter().map(|it| it.0.len() + it.1.len()).sum();
            let prompt = (question.instructions.len() + question.document.len() + corrections) / 2
                + 2048 * question.images.len();
            let options = json!({"temperature": 0, "num_predict": answer, "num_ctx": (prompt + answer as usize).next_power_of_two().max(OLLAMA_CONTEXT)});
            json!({"model": model.name, "messages": turns, "stream": false, "think": unless(Quirk::MustThink).map(|()| false), "truncate": false, "shift": false, "format": "json", "options": options})
        }
    };
    drop_nulls(&mut body);
    for (key, value) in format.iter().filter_map(Value::as_object).flatten() {
        match (body[key].as_object_mut(), value.as_object()) {
            (Some(own), Some(more)) => own.extend(more.clone()),
            _ => body[key] = value.clone(),
        }
    }
    body
}

fn drop_nulls(value: &mut Value) {
    if let Value::Object(members) = value {
        members.retain(|_, member| !member.is_null());
        members.values_mut().for_each(drop_nulls);
    }
}

fn turn(provider: Provider, role: &str, text: &str, images: &[Image]) -> Value {
    let pictures = images.iter().map(|image| {
        let (media_type, data) = (image.media_type, STANDARD.encode(&image.bytes));
        match provider {
            Provider::OpenAi => json!({"type": "image_url", "image_url": {"url": format!("data:{media_type};base64,{data}")}}),
            Provider::Anthropic => json!({"type": "image", "source": {"type": "base64", "media_type": media_type, "data": data}}),
            Provider::Gemini => json!({"inlineData": {"mimeType": media_type, "data": data}}),
            Provider::Ollama => data.into(),
        }
    });
    let with = |words: Value| pictures.clone().chain([words]).collect::<Value>();
    match provider {
        Provider::Gemini => {
            json!({"role": if role == "user" { role } else { "model" }, "parts": with(json!({"text": text}))})
        }
        // Some servers take only a string.
        _ if images.is_empty() => json!({"role": role, "content": text}),
        Provider::Ollama => {
            json!({"role": role, "content": text, "images": pictures.collect::<Value>()})
        }
        _ => json!({"role": role, "content": with(json!({"type": "text", "text": text}))}),
    }
}

/// The counts of one response, whichever provider it is from.
pub(super) fn usage(response: &Value) -> Usage {
    let sum = |pointers: &[&str]| {
        pointers.iter().filter_map(|it| response.pointer(it)?.as_u64()).fold(0, u64::saturating_add)
    };
    let mut usage = Usage::default();
    usage.requests = 1;
    usage.input_tokens = sum(&[
        "/usage/prompt_tokens",
        "/usage/input_tokens",
        "/usageMetadata/promptTokenCount",
        "/prompt_eval_count",
    ]);
    usage.output_tokens = sum(&[
        "/usage/completion_tokens",
        "/usage/output_tokens",
        "/usageMetadata/candidatesTokenCount",
        "/usageMetadata/thoughtsTokenCount",
        "/eval_count",
    ]);
    usage
}
