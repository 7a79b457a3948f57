//! A short answer in words.

use docschema_spec::Definition;
use docschema_spec::build::{document, text};
use docschema_validator::{Failure, Usage, Validator};

use crate::Model;
use crate::model::Question;

/// What a model says to `instructions` about a `subject`.
///
/// # Errors
/// When it cannot be asked, refuses, or says nothing.
pub fn one_sentence(model: &Model, instructions: &str, subject: &str) -> Result<String, Failure> {
    let shape =
        document("doc-summary", "Summary").required("summary", text("One or two sentences"));
    let shape = Definition::from(shape.build());
    let validator = Validator::new(&shape).map_err(|it| Failure::new(it.code(), it.to_string()))?;
    let words = |reply: &str| {
        let report = validator.validate(reply);
        let data = report.data.as_ref().and_then(|it| it.parse::<serde_json::Value>().ok());
        let said = data.and_then(|it| Some(it.get("summary")?.as_str()?.to_owned()));
        // A server that ignores the shape answers in plain words.
        let response: serde_json::Value = serde_json::from_str(reply).unwrap_or_default();
        let places = [
            "/choices/0/message/content",
            "/content/0/text",
            "/candidates/0/content/parts/0/text",
            "/message/content",
        ];
        let plain = places
            .iter()
            .find_map(|it| response.pointer(it)?.as_str())
            .filter(|it| !it.contains('{'));
        said.or(plain.map(Into::into)).filter(|it| !it.trim().is_empty()).ok_or_else(|| {
            let cause = report.findings.first();
            cause.map_or(Failure::new("empty", "it said nothing"), |it| {
                Failure::new(&it.code, &it.message)
            })
        })
    };
    let instructions = format!("{instructions} Answer as JSON, with the one key \"summary\".");
    let question = Question {
        instructions: &instructions,
        document: subject,
        images: &[],
        corrections: &[],
        shape: Some(&shape),
    };
    let reply = model.ask(&question, &mut Usage::default(), |it| words(it).is_ok());
    words(&reply.map_err(|it| Failure::new(&it.code, it.message))?)
}
