//! Servers that differ from the providers' own, and errors that no file can escape.

use serde_json::json;

use crate::mock::{Reply, Server, chat, chat_ending, error, ok};
use crate::{Desk, INVOICE, KEY, answer, pdf};

#[test]
fn the_address_in_a_providers_variable_gets_the_document() {
    for (model, variable) in [
        ("openai:m", "OPENAI_BASE_URL"),
        ("anthropic:m", "ANTHROPIC_BASE_URL"),
        ("gemini:m", "GOOGLE_GEMINI_BASE_URL"),
    ] {
        let server = Server::giving([chat(&answer())]);
        // With no key, a run that ignored the variable would stop before it sent anything.
        let keys = ["OPENAI_API_KEY", "ANTHROPIC_API_KEY", "GEMINI_API_KEY", "GOOGLE_API_KEY"]
            .map(|it| (it, ""));
        let variables = [&keys[..], &[(variable, &server.url)]].concat();
        let run = Desk::new()
            .run_with(&variables, &["extract", "it/doc-fattura", INVOICE, "--model", model]);
        assert_eq!((run.code, server.requests().len()), (0, 1), "{}", run.err);
    }
}

#[test]
fn a_reasoning_model_is_asked_again_without_what_it_refuses() {
    let refusals = ["Unsupported value: 'temperature'", "Use 'max_completion_tokens' instead"]
        .map(|it| error(400, "", it));
    let server = Server::giving([&refusals[..], &[chat(&answer())]].concat());
    assert_eq!(Desk::new().extract("openai:m", &server, &["--max-tokens", "900"]).code, 0);
    let sent = |at: usize| {
        json!(
            ["temperature", "max_tokens", "max_completion_tokens"]
                .map(|it| server.requests()[at].body[it].clone())
        )
    };
    assert_eq!([sent(0), sent(2)], [json!([0, 900, null]), json!([null, null, 900])]);
}

#[test]
fn azure_gets_its_query_and_its_header() {
    let mut server = Server::giving([chat(&answer())]);
    server.url += "/openai/deployments/d?api-version=1";
    Desk::new().extract("openai:m", &server, &[]);
    let request = &server.requests()[0];
    assert_eq!(
        (&*request.path, &*request.headers["api-key"]),
        ("/openai/deployments/d/chat/completions?api-version=1", KEY)
    );
}

#[test]
fn ollama_is_told_not_to_think_and_gets_its_key() {
    let server = Server::giving([chat(&answer())]);
    let variables = [("OLLAMA_HOST", &*server.url), ("OLLAMA_API_KEY", KEY)];
    Desk::new()
        .run_with(&variables, &["extract", "it/doc-fattura", INVOICE, "--model", "ollama:m"]);
    let request = &server.requests()[0];
    assert_eq!(request.body["think"], false);
    assert_eq!(request.headers["authorization"], format!("Bearer {KEY}"));
}

#[test]
fn a_schema_that_anthropic_cannot_compile_is_sent_as_a_tool() {
    let server =
        Server::giving([error(400, "", "The compiled grammar is too large"), chat(&json!({}))]);
    Desk::new().run(&[
        "extract",
        "it/doc-bollo",
        INVOICE,
        "--model",
        "anthropic:m",
        "--base-url",
        &server.url,
    ]);
    let has = |at: usize, key: &str| server.requests()[at].body.get(key).is_some();
    assert!(has(0, "output_config") && has(1, "tools") && !has(1, "output_config"));
}

#[test]
fn a_wrong_key_or_a_spent_budget_stops_the_sending_and_another_error_does_not() {
    let cases = [
        (401, "no", 1),
        (429, "insufficient_quota", 1),
        (400, "credit balance is too low", 1),
        (400, "odd file", 5),
    ];
    for (status, message, requests) in cases {
        let (desk, server) = (Desk::new(), Server::giving([error(status, "", message)]));
        (0..5).for_each(|at| desk.write(&format!("in/{at}.txt"), format!("Fattura n. {at}")));
        let run = desk.run(&[
            "extract",
            "it/doc-fattura",
            "in",
            "--jobs",
            "1",
            "--model",
            "openai:m",
            "--base-url",
            &server.url,
        ]);
        assert_eq!((run.code, run.records().len(), server.requests().len()), (1, 5, requests));
    }
}

#[test]
fn a_failure_inside_a_200_is_tried_again() {
    let failure = ok(json!({"error": {"code": 502, "message": "upstream"}}));
    let server = Server::giving([failure, chat_ending(&answer().to_string(), "eos_token")]);
    assert_eq!(Desk::new().extract("openai:m", &server, &[]).record()["data"], answer());
}

#[test]
fn a_prompt_that_is_too_long_is_halved_and_then_names_the_flag() {
    let too_long: Reply = error(400, "", "context_length_exceeded");
    let (desk, server) = (Desk::new(), Server::giving([too_long]));
    desk.write("a.pdf", pdf::with_pages(&["one", "two"]));
    let run = desk.run(&[
        "extract",
        "it/doc-fattura",
        "a.pdf",
        "--model",
        "openai:m",
        "--base-url",
        &server.url,
    ]);
    assert!(server.requests().len() == 2 && run.err.contains("--max-chars"), "{}", run.err);
}

#[test]
fn a_file_of_certificates_that_holds_none_is_named() {
    let desk = Desk::new();
    desk.write("ca.pem", "nothing");
    let args = [
        "extract",
        "it/doc-fattura",
        INVOICE,
        "--model",
        "openai:m",
        "--base-url",
        "https://127.0.0.1:1",
    ];
    let run = desk.run_with(&[("SSL_CERT_FILE", "ca.pem")], &args);
    assert!(run.code == 2 && run.err.contains("ca.pem: it holds no PEM"), "{}", run.err);
}

#[test]
fn a_companys_own_certificate_is_trusted_only_when_it_is_named() {
    let (desk, (server, certificate)) = (Desk::new(), Server::with_tls(chat(&answer())));
    let refused = desk.extract("openai:m", &server, &[]);
    assert!(refused.code != 0 && refused.err.contains("SSL_CERT_FILE"), "{}", refused.err);
    assert!(server.requests().is_empty());
    desk.write("ca.pem", certificate);
    let args =
        ["extract", "it/doc-fattura", INVOICE, "--model", "openai:m", "--base-url", &server.url];
    let trusted = desk.run_with(&[("SSL_CERT_FILE", "ca.pem")], &args);
    assert_eq!(trusted.record()["data"]["totale"], 1506.16, "{}", trusted.err);
}
