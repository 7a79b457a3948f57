//! One POST, with a time-out and with retries that wait as long as the provider asks.

use std::net::IpAddr;
use std::thread;
use std::time::{Duration, SystemTime};

use docschema_spec::ErrorKind;
use docschema_validator::codes::finding;
use serde_json::Value;
use ureq::Agent;
use ureq::http::{HeaderMap, Uri};

use crate::ExtractError;
use crate::error::Setback;

const RETRIES: u32 = 3;
const FIRST_WAIT: Duration = Duration::from_millis(500);
/// A longer wait is left to the next run, which resumes from the cache.
const MAX_WAIT: Duration = Duration::from_secs(120);
const MAX_RESPONSE_BYTES: u64 = 64 << 20;

pub(super) struct Reply {
    pub(super) status: u16,
    pub(super) body: String,
    headers: HeaderMap,
}

pub(super) fn agent(url: &str, timeout: Duration) -> Result<Agent, ExtractError> {
    let uri =
        url.parse::<Uri>().ok().filter(|uri| matches!(uri.scheme_str(), Some("http" | "https")));
    let host = uri.as_ref().and_then(Uri::host).ok_or_else(|| {
        ExtractError::new(
            ErrorKind::BadOption,
            "the base URL must be like http://localhost:8080/v1",
        )
    })?;
    let is_local = host == "localhost"
        || host.trim_matches(['[', ']']).parse::<IpAddr>().is_ok_and(|it| it.is_loopback());
    // It fails only when a provider is installed already.
    #[allow(deprecated, reason = "ring builds in seconds and needs no CMake")]
    let _ = rustls::crypto::ring::default_provider().install_default();
    // A redirect would carry the key and the document to another host.
    let config = Agent::config_builder()
        .timeout_global(Some(timeout))
        .http_status_as_error(false)
        .max_redirects(0);
    Ok(if is_local { config.proxy(None) } else { config }.build().into())
}

/// The last reply, of any status. `is_final` names replies that no retry would change.
pub(super) fn post(
    agent: &Agent,
    url: &str,
    headers: &[(&str, String)],
    body: &str,
    is_final: &dyn Fn(&Reply) -> bool,
) -> Result<Reply, Setback> {
    let send = || {
        let request = headers
            .iter()
            .fold(agent.post(url), |request, (name, value)| request.header(*name, value));
        let (head, mut content) = request.send(body)?.into_parts();
        let body =
            content.with_config().limit(MAX_RESPONSE_BYTES).lossy_utf8(true).read_to_string()?;
        Ok(Reply { status: head.status.as_u16(), body, headers: head.headers })
    };
    let mut attempt = 0;
    loop {
        let (outcome, backoff): (Result<Reply, ureq::Error>, _) =
            (send(), FIRST_WAIT * (1 << attempt));
        let wait = match &outcome {
            Ok(reply) if is_final(reply) || !reply.may_pass() => None,
            Ok(reply) => Some(reply.asked_wait().unwrap_or(backoff)),
            // Each time-out has already cost the user its whole length.
            Err(ureq::Error::Timeout(_)) => Some(backoff).filter(|_| attempt == 0),
            Err(_) => Some(backoff),
        };
        match wait.filter(|wait| attempt < RETRIES && *wait <= MAX_WAIT) {
            Some(wait) => thread::sleep(wait),
            None => {
                return outcome.map_err(|error| match error {
                    ureq::Error::Timeout(_) => Setback {
                        kind: Some(ErrorKind::TimedOut),
                        ..Setback::new(finding::API_ERROR, "the request timed out")
                    },
                    other => Setback::new(
                        finding::API_ERROR,
                        format!("cannot reach the server: {other}"),
                    ),
                });
            }
        }
        attempt += 1;
    }
}

impl Reply {
    fn header(&self, name: &str) -> Option<&str> {
        Some(self.headers.get(name)?.to_str().ok()?.trim())
    }

    /// Whether the same request might succeed later.
    fn may_pass(&self) -> bool {
        let is_passing = matches!(self.status, 408 | 409 | 429 | 500..)
            && !self.body.contains("insufficient_quota");
        self.status != 200
            && self.header("x-should-retry").map_or(is_passing, |advice| advice == "true")
    }

    fn asked_wait(&self) -> Option<Duration> {
        let seconds = |text: &str, unit: f64| {
            Duration::try_from_secs_f64(text.parse::<f64>().ok()? * unit).ok()
        };
        let until = |date: &str| {
            let then = SystemTime::UNIX_EPOCH
                + Duration::from_secs(
                    chrono::DateTime::parse_from_rfc2822(date).ok()?.timestamp().try_into().ok()?,
                );
            Some(then.duration_since(SystemTime::now()).unwrap_or_default())
        };
        // Gemini gives its wait in the body.
        let in_body = || {
            let body: Value = serde_json::from_str(&self.body).ok()?;
            body["error"]["details"]
                .as_array()?
                .iter()
                .find_map(|it| seconds(it["retryDelay"].as_str()?.strip_suffix('s')?, 1.0))
        };
        let in_millis = self.header("retry-after-ms").and_then(|it| seconds(it, 0.001));
        in_millis
            .or_else(|| {
                self.header("retry-after").and_then(|it| seconds(it, 1.0).or_else(|| until(it)))
            })
            .or_else(in_body)
    }
}

/// The message in an error's body.
pub(super) fn complaint(body: &str) -> String {
    let json: Value = serde_json::from_str(body).unwrap_or_default();
    let message = json["error"]["message"].as_str().or(json["error"].as_str()).unwrap_or(body);
    message.split_whitespace().collect::<Vec<_>>().join(" ").chars().take(300).collect()
}
