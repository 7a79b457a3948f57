//! Whole responses and batch lines of OpenAI, Anthropic, Gemini, Ollama and llama.cpp.

use docschema_tree::{Node, NodeId, Type};

use super::truncated;
use crate::codes::finding;
use crate::field::Field;
use crate::notes::{Notes, Unreadable};

/// Something in a response that may be the answer.
pub(super) enum Part {
    Text(String),
    /// A tool call's arguments, as a string of JSON.
    Arguments(String),
    Value(NodeId),
}

type Parts = Result<Vec<Part>, Unreadable>;

/// A quick test that is true of every response, and of few extractions.
pub(super) fn may_be_response(node: Node<'_>) -> bool {
    node.children().any(|member| {
        matches!(
            member.key(),
            "choices"
                | "output"
                | "content"
                | "candidates"
                | "done"
                | "error"
                | "response"
                | "result"
                | "promptFeedback"
                | "prompt_feedback"
        )
    })
}

/// The parts of a response, or `None` if `node` is not one.
pub(super) fn open(node: Node<'_>, schema: &Field, notes: &Notes) -> Option<Parts> {
    let has = |key: &str| node.get(key).is_some();
    let first_has = |list: &str, keys: &[&str]| {
        let first = node.get(list).and_then(|list| list.children().next());
        first.is_some_and(|first| keys.iter().any(|key| first.get(key).is_some()))
    };
    let object = node.str_at("object").unwrap_or_default();
    Some(if has("custom_id") && (has("response") || has("result") || has("error")) {
        batch_line(node, schema, notes)
    } else if object == "response"
        || (has("status") && first_has("output", &["type"]) && has("model"))
    {
        responses(node, notes)
    } else if let Some(error) =
        node.present("error").filter(|error| is_failure(node, *error, schema))
    {
        Err(api_error(error, notes))
    } else if object.starts_with("chat.completion")
        || first_has("choices", &["message", "finish_reason"])
    {
        chat(node, notes)
    } else if has("content") && (has("stop_reason") || node.str_at("type") == Some("message")) {
        anthropic(node, notes)
    } else if first_has("candidates", &["content", "finishReason", "finish_reason"])
        || either(node, "promptFeedback", "prompt_feedback").is_some()
    {
        gemini(node)
    } else if is_ollama(node) {
        ollama_is_whole(node).and_then(|()| ollama_parts(node, notes))
    } else if has("content") && (has("stop_type") || (has("stop") && has("tokens_predicted"))) {
        llama_completion(node)
    } else if has("content") && node.str_at("role") == Some("assistant") {
        message(node, notes)
    } else {
        // Gemini's batch lines name their request by `key`.
        return open(node.get("response").filter(|_| has("key") || has("request"))?, schema, notes);
    })
}

/// The text of Ollama's streamed reply, which is one object a line.
pub(super) fn joined_stream(
    lines: &[Node<'_>],
    notes: &Notes,
) -> Option<Result<String, Unreadable>> {
    let (&last, earlier) = lines.split_last()?;
    let is_chunk = |line: &Node<'_>| is_ollama(*line) && !is_true(*line, "done");
    if earlier.is_empty() || !earlier.iter().all(is_chunk) {
        return None;
    }
    if let Some(error) = last.present("error") {
        return Some(Err(api_error(error, notes)));
    }
    let text = |line: &Node<'_>| {
        let content = line.get("message").and_then(|message| message.str_at("content"));
        content.or(line.str_at("response")).unwrap_or_default().to_owned()
    };
    Some(ollama_is_whole(last).map(|()| lines.iter().map(text).collect()))
}

fn is_true(node: Node<'_>, key: &str) -> bool {
    node.get(key).is_some_and(|value| value.ty() == Type::True)
}

/// Gemini's Python SDK writes its keys in snake case.
fn either<'a>(node: Node<'a>, key: &str, snake_case: &str) -> Option<Node<'a>> {
    node.present(key).or(node.present(snake_case))
}

fn items<'a>(node: Node<'a>, key: &str) -> impl Iterator<Item = Node<'a>> {
    node.get(key).into_iter().flat_map(Node::children)
}

fn is_failure(body: Node<'_>, error: Node<'_>, schema: &Field) -> bool {
    let is_field = |key| schema.properties.iter().any(|property| property.name == key);
    let has_content = error.child_count() > 0 || error.as_str().is_some_and(|it| !it.is_empty());
    let holds_fields = body.children().any(|it| it.key() != "type" && is_field(it.key()));
    has_content && !holds_fields
}

fn api_error(error: Node<'_>, notes: &Notes) -> Unreadable {
    let error = error.present("error").unwrap_or(error);
    let kind = ["code", "status", "type"].into_iter().find_map(|key| error.str_at(key));
    let kind = kind.map_or(String::new(), |kind| format!(" ({kind})"));
    let text = error.str_at("message").or(error.as_str()).unwrap_or("no reason is given");
    let message = format!("the provider sent an error{kind}: {}", notes.show(text, "redacted"));
    Unreadable::new(finding::API_ERROR, message)
}

fn refusal(words: &str, notes: &Notes) -> Unreadable {
    Unreadable::new(
        finding::REFUSAL,
        format!("the model refused: {}", notes.show(words, "redacted")),
    )
}

fn blocked(reason: &str) -> Unreadable {
    Unreadable::new(finding::BLOCKED, format!("the provider blocked the answer ({reason})"))
}

fn stopped(reason: &str) -> Unreadable {
    truncated(&format!("generation stopped with `{reason}`"))
}

fn call(arguments: Node<'_>) -> Part {
    arguments.as_str().map_or(Part::Value(arguments.id()), |text| Part::Arguments(text.into()))
}

fn with_text(text: String, mut calls: Vec<Part>) -> Vec<Part> {
    if !text.trim().is_empty() {
        calls.insert(0, Part::Text(text));
    }
    calls
}

fn batch_line(line: Node<'_>, schema: &Field, notes: &Notes) -> Parts {
    if let Some(error) = line.present("error") {
        return Err(api_error(error, notes));
    }
    let failed = |what: &str| Unreadable::new(finding::API_ERROR, format!("the request {what}"));
    let outcome = line.present("response").or(line.present("result"));
    let outcome = outcome.ok_or_else(|| failed("has no response"))?;
    match (outcome.str_at("type"), outcome.present("error")) {
        (_, Some(error)) => return Err(api_error(error, notes)),
        (Some(kind @ ("canceled" | "expired" | "errored")), _) => {
            return Err(failed(&format!("is {kind}")));
        }
        _ => {}
    }
    let body = outcome.present("body").or(outcome.present("message")).unwrap_or(outcome);
    match outcome.present("status_code").map(Node::text) {
        Some(status) if status != "200" && body.present("error").is_none() => {
            Err(failed(&format!("failed with status {status}")))
        }
        _ => open(body, schema, notes).unwrap_or_else(|| Ok(vec![Part::Value(body.id())])),
    }
}

fn chat(response: Node<'_>, notes: &Notes) -> Parts {
    let mut parts = Vec::new();
    for choice in items(response, "choices") {
        if choice.get("delta").is_some() {
            return Err(truncated("this is one chunk of a stream"));
        }
        let found = match choice.get("message") {
            Some(inner) => message(inner, notes)?,
            None => with_text(choice.str_at("text").unwrap_or_default().into(), Vec::new()),
        };
        match choice.get("finish_reason").map(Node::text) {
            None | Some("stop" | "tool_calls" | "function_call" | "eos" | "eos_token") => {
                parts.extend(found)
            }
            Some("error") => return Err(api_error(choice, notes)),
            Some("content_filter") => return Err(blocked("content_filter")),
            Some(reason) => return Err(stopped(reason)),
        }
    }
    Ok(parts)
}

/// An assistant's message in any provider's form: a string, or blocks, and tool calls.
fn message(message: Node<'_>, notes: &Notes) -> Parts {
    if let Some(words) = message.str_at("refusal").filter(|words| !words.is_empty()) {
        return Err(refusal(words, notes));
    }
    let mut text = message.str_at("content").unwrap_or_default().to_owned();
    let mut calls = Vec::new();
    for block in items(message, "content") {
        match block.str_at("type") {
            Some("text" | "output_text") => text.push_str(block.str_at("text").unwrap_or_default()),
            Some("tool_use") => calls.extend(block.get("input").map(call)),
            Some("refusal") => {
                return Err(refusal(block.str_at("refusal").unwrap_or_default(), notes));
            }
            _ => {}
        }
    }
    let functions = items(message, "tool_calls").filter_map(|each| each.get("function"));
    let functions = functions.chain(message.present("function_call"));
    calls.extend(functions.filter_map(|function| function.get("arguments")).map(call));
    Ok(with_text(text, calls))
}

fn responses(response: Node<'_>, notes: &Notes) -> Parts {
    if let Some(error) = response.present("error") {
        return Err(api_error(error, notes));
    }
    let reason = response.get("incomplete_details").and_then(|details| details.str_at("reason"));
    match (response.str_at("status").unwrap_or("completed"), reason) {
        ("completed", _) => {}
        (_, Some("content_filter")) => return Err(blocked("content_filter")),
        (status, reason) => return Err(stopped(reason.unwrap_or(status))),
    }
    let mut parts = Vec::new();
    for item in items(response, "output") {
        let is_final = item.str_at("phase").is_none_or(|phase| phase == "final_answer");
        match (item.str_at("type"), item.str_at("status").unwrap_or("completed")) {
            (Some("message"), "completed") if is_final => parts.extend(message(item, notes)?),
            (Some("function_call"), "completed") => parts.extend(item.get("arguments").map(call)),
            (Some("message" | "function_call"), status) if is_final => return Err(stopped(status)),
            _ => {}
        }
    }
    Ok(parts)
}

fn anthropic(response: Node<'_>, notes: &Notes) -> Parts {
    match response.get("stop_reason").map(Node::text) {
        None | Some("end_turn" | "tool_use" | "stop_sequence") => message(response, notes),
        Some("refusal") => Err(Unreadable::new(finding::REFUSAL, "the model refused")),
        Some(reason) => Err(stopped(reason)),
    }
}

fn gemini(response: Node<'_>) -> Parts {
    let feedback = either(response, "promptFeedback", "prompt_feedback");
    if let Some(reason) = feedback.and_then(|it| either(it, "blockReason", "block_reason")) {
        return Err(blocked(reason.text()));
    }
    let mut parts = Vec::new();
    for candidate in items(response, "candidates") {
        match either(candidate, "finishReason", "finish_reason").map(Node::text) {
            Some("STOP") => {}
            None => return Err(truncated("the candidate has no finishReason")),
            Some(
                reason @ ("MAX_TOKENS" | "CONTINUATION" | "MALFORMED_FUNCTION_CALL" | "OTHER"),
            ) => {
                return Err(stopped(reason));
            }
            Some(reason) => return Err(blocked(reason)),
        }
        let all = candidate.get("content").into_iter().flat_map(|content| items(content, "parts"));
        let spoken: Vec<_> = all.filter(|part| !is_true(*part, "thought")).collect();
        let text = spoken.iter().filter_map(|part| part.str_at("text")).collect();
        let calls = spoken.iter().filter_map(|part| either(*part, "functionCall", "function_call"));
        parts.extend(with_text(text, calls.filter_map(|it| it.get("args")).map(call).collect()));
    }
    Ok(parts)
}

fn is_ollama(node: Node<'_>) -> bool {
    let has_reply =
        node.get("message").is_some_and(Node::is_container) || node.str_at("response").is_some();
    has_reply && node.get("done").is_some() && node.get("model").is_some()
}

fn ollama_is_whole(last: Node<'_>) -> Result<(), Unreadable> {
    match last.str_at("done_reason") {
        _ if !is_true(last, "done") => Err(truncated("`done` is not true")),
        None | Some("stop") => Ok(()),
        Some(reason) => Err(stopped(reason)),
    }
}

fn ollama_parts(response: Node<'_>, notes: &Notes) -> Parts {
    match response.str_at("response") {
        Some(text) => Ok(with_text(text.into(), Vec::new())),
        None => response.get("message").map_or(Ok(Vec::new()), |inner| message(inner, notes)),
    }
}

fn llama_completion(response: Node<'_>) -> Parts {
    let stop_type = response.str_at("stop_type").unwrap_or("eos");
    if is_true(response, "truncated") {
        Err(truncated("the server cut the context short"))
    } else if !matches!(stop_type, "eos" | "word") {
        Err(stopped(stop_type))
    } else if is_true(response, "stopped_limit")
        || response.get("stop").is_some_and(|it| it.ty() == Type::False)
    {
        Err(stopped("limit"))
    } else {
        Ok(with_text(response.str_at("content").unwrap_or_default().into(), Vec::new()))
    }
}
