//! Each provider's request and reply.

use serde_json::{Value, json};

use crate::mock::{Reply, Request, Server, chat, error, ok};
use crate::{Desk, KEY, answer, pdf};

/// The request for the invoice, and the one for a scan.
fn requests(model: &str, reply: Reply) -> [Request; 2] {
    let (desk, server) = (Desk::new(), Server::giving([reply]));
    let run = desk.extract(model, &server, &[]);
    let record = run.record();
    assert_eq!((run.code, &record["data"]), (0, &answer()), "{}", run.err);
    assert_eq!(record["model"], model);
    assert_eq!(
        record["usage"],
        json!({"requests": 1, "cached": 0, "inputTokens": 700, "outputTokens": 90})
    );
    desk.write("scan.pdf", pdf::scan());
    let run = desk.run(&[
        "extract",
        "it/doc-fattura",
        "scan.pdf",
        "--model",
        model,
        "--base-url",
        &server.url,
    ]);
    assert_eq!((run.code, &run.record()["data"]), (0, &answer()), "{}", run.err);
    server.requests().try_into().ok().unwrap()
}

fn has_invoice(text: &Value) -> bool {
    text.as_str().unwrap().contains("Fattura n. 2025/0142")
}

fn is_png(base64: &Value) -> bool {
    base64.as_str().unwrap().trim_start_matches("data:image/png;base64,").starts_with("iVBORw0KGg")
}

/// Whether the body holds all that `export` prints for the provider.
fn holds_export(body: &Value, target: &str) -> bool {
    fn holds(whole: &Value, part: &Value) -> bool {
        part.as_object()
            .map_or(whole == part, |it| it.iter().all(|(key, part)| holds(&whole[key], part)))
    }
    holds(body, &Desk::new().run(&["export", "it/doc-fattura", "--to", target]).record())
}

#[test]
fn openai() {
    let [text, scan] = requests("openai:m", chat(&answer()));
    assert_eq!(text.path, "/chat/completions");
    assert_eq!(text.headers["authorization"], format!("Bearer {KEY}"));
    assert_eq!(text.body["model"], "m");
    assert!(
        has_invoice(&text.body["messages"][1]["content"]) && holds_export(&text.body, "openai")
    );
    assert!(is_png(&scan.body["messages"][1]["content"][0]["image_url"]["url"]));
}

#[test]
fn anthropic() {
    let call = json!({"type": "tool_use", "id": "t", "name": "extract", "input": answer()});
    let usage = json!({"input_tokens": 700, "output_tokens": 90});
    let reply = json!({"type": "message", "role": "assistant", "content": [call], "stop_reason": "tool_use", "usage": usage});
    let [text, scan] = requests("anthropic:m", ok(reply));
    assert_eq!((text.path.as_str(), text.headers["x-api-key"].as_str()), ("/v1/messages", KEY));
    assert!(text.headers.contains_key("anthropic-version") && text.body["max_tokens"].is_u64());
    assert!(
        has_invoice(&text.body["messages"][0]["content"]) && holds_export(&text.body, "anthropic")
    );
    assert!(is_png(&scan.body["messages"][0]["content"][0]["source"]["data"]));
}

#[test]
fn gemini() {
    let content = json!({"role": "model", "parts": [{"text": answer().to_string()}]});
    let usage =
        json!({"promptTokenCount": 700, "candidatesTokenCount": 60, "thoughtsTokenCount": 30});
    let reply = json!({"candidates": [{"content": content, "finishReason": "STOP"}], "usageMetadata": usage});
    let [text, scan] = requests("gemini:m", ok(reply));
    assert_eq!(text.path, "/v1beta/models/m:generateContent");
    assert_eq!(text.headers["x-goog-api-key"], KEY);
    assert!(
        has_invoice(&text.body["contents"][0]["parts"][0]["text"])
            && holds_export(&text.body, "gemini")
    );
    assert!(is_png(&scan.body["contents"][0]["parts"][0]["inlineData"]["data"]));
}

#[test]
fn ollama() {
    let message = json!({"role": "assistant", "content": answer().to_string()});
    let reply = json!({"model": "m:1b", "message": message, "done": true, "done_reason": "stop", "prompt_eval_count": 700, "eval_count": 90});
    let [text, scan] = requests("ollama:m:1b", ok(reply));
    assert_eq!((text.path.as_str(), text.headers.get("authorization")), ("/api/chat", None));
    assert_eq!((&text.body["model"], &text.body["stream"]), (&json!("m:1b"), &json!(false)));
    assert!(
        has_invoice(&text.body["messages"][1]["content"]) && holds_export(&text.body, "ollama")
    );
    assert!(is_png(&scan.body["messages"][1]["images"][0]));
}

#[test]
fn a_server_that_refuses_the_openai_format_is_asked_in_that_of_llama_cpp() {
    let server = Server::giving([error(500, "", "bad response_format"), chat(&answer())]);
    assert_eq!(Desk::new().extract("openai:m", &server, &[]).code, 0);
    assert!(holds_export(&server.requests()[1].body, "llama-cpp"));
}

#[test]
fn a_key_that_the_server_echoes_is_not_shown() {
    let server = Server::giving([error(401, "", &format!("{KEY} is not known"))]);
    let run = Desk::new().extract("openai:m", &server, &[]);
    assert_eq!(
        run.record()["error"]["message"],
        "openai:m: HTTP 401: [key] is not known (the key is refused)"
    );
    assert!(!run.err.contains(KEY));
    assert_eq!((run.code, server.requests().len()), (1, 1));
}

#[test]
fn a_redirect_is_not_followed() {
    let server = Server::giving([error(307, "location: /elsewhere\r\n", "moved")]);
    assert_eq!(
        Desk::new().extract("openai:m", &server, &[]).record()["error"]["code"],
        "api-error"
    );
    assert_eq!(server.requests().len(), 1);
}

#[test]
fn a_config_has_the_type_identified_first_and_none_is_an_answer() {
    let extract = |replies: Vec<Reply>| {
        let server = Server::giving(replies);
        let model = ["--model", "openai:m", "--base-url", &server.url, "--folder", "march"];
        Desk::new().run(&[&["extract", "accounts-payable/it", crate::INVOICE], &model[..]].concat())
    };
    let record =
        extract(vec![chat(&json!({"documentType": "doc-fattura"})), chat(&answer())]).record();
    assert_eq!([&record["docTypeId"], &record["folder"]], ["doc-fattura", "march"]);
    assert_eq!(record["data"], answer());
    let run = extract(vec![chat(&json!({"documentType": "none"}))]);
    assert_eq!((run.code, &run.record()["docTypeId"]), (0, &Value::Null), "{}", run.err);
    assert_eq!(run.record()["usage"]["requests"], 1);
}
