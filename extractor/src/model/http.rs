//! One POST, with a time-out and with retries that wait as long as the provider asks.

use std::net::IpAddr;
use std::thread;
use std::time::{Duration, SystemTime};

use docschema_spec::ErrorKind;
use docschema_validator::codes::finding;
use serde_json::Value;
use ureq::Agent;
use ureq::http::{HeaderMap, Uri};
use ureq::tls::{PemItem, RootCerts, TlsConfig, parse_pem};

use crate::ExtractError;
use crate::error::Setback;

const RETRIES: u32 = 3;
/// A rate limit that names no wait is given half a minute.
const RATE_LIMIT_RETRIES: u32 = 6;
const FIRST_WAIT: Duration = Duration::from_millis(500);
/// A longer wait is left to the next run, which resumes from the cache.
const MAX_WAIT: Duration = Duration::from_secs(120);
const MAX_RESPONSE_BYTES: u64 = 64 << 20;

pub(super) struct Reply {
    pub(super) status: u16,
    pub(super) body: String,
    headers: HeaderMap,
}

/// A client that follows no redirect, and trusts the certificates in the file `roots` if one is named.
///
/// # Errors
/// When the address is not HTTP, or that file cannot be read.
pub fn agent(url: &str, timeout: Duration, roots: Option<&str>) -> Result<Agent, ExtractError> {
    let uri =
        url.parse::<Uri>().ok().filter(|uri| matches!(uri.scheme_str(), Some("http" | "https")));
    let host = uri.as_ref().and_then(Uri::host).ok_or_else(|| {
        ExtractError::new(
            ErrorKind::BadOption,
            "the base URL must be like http://localhost:8080/v1",
        )
    })?;
    let address = host.trim_matches(['[', ']']).parse::<IpAddr>();
    let is_local =
        host == "localhost" || address.is_ok_and(|it| it.is_loopback() || it.is_unspecified());
    let is_tls = uri.as_ref().and_then(Uri::scheme_str) == Some("https");
    // The client would send plain HTTP through `HTTPS_PROXY` too.
    let names = ["http_proxy", "HTTP_PROXY", "all_proxy", "ALL_PROXY"];
    let may_take_proxy =
        !is_local && (is_tls || names.iter().any(|it| std::env::var_os(it).is_some()));
    // It fails only when a provider is installed already.
    #[allow(deprecated, reason = "ring builds in seconds and needs no CMake")]
    let _ = rustls::crypto::ring::default_provider().install_default();
    // A redirect would carry the key and the document to another host.
    let mut config = Agent::config_builder()
        .timeout_global(Some(timeout))
        .http_status_as_error(false)
        .max_redirects(0);
    if let Some(path) = roots.filter(|_| is_tls) {
        config = config.tls_config(TlsConfig::builder().root_certs(certificates(path)?).build());
    }
    Ok(if may_take_proxy { config } else { config.proxy(None) }.build().into())
}

fn certificates(path: &str) -> Result<RootCerts, ExtractError> {
    let bad = |cause: String| {
        ExtractError::new(ErrorKind::BadOption, format!("SSL_CERT_FILE: {path}: {cause}"))
    };
    let pem = std::fs::read(path).map_err(|error| bad(error.to_string()))?;
    let all: Vec<_> = parse_pem(&pem)
        .filter_map(|item| if let Ok(PemItem::Certificate(it)) = item { Some(it) } else { None })
        .collect();
    if all.is_empty() {
        Err(bad("it holds no PEM certificate".into()))
    } else {
        Ok(RootCerts::new_with_certs(&all))
    }
}

fn is_untrusted(error: &ureq::Error) -> bool {
    error.to_string().contains("certificate")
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
        let status =
            Some(head.status.as_u16()).filter(|it| *it != 200).or_else(|| status_within(&body));
        Ok(Reply { status: status.unwrap_or(200), body, headers: head.headers })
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
            Err(error) => Some(backoff).filter(|_| !is_untrusted(error)),
        };
        let is_limited =
            outcome.as_ref().is_ok_and(|it| it.status == 429 && it.asked_wait().is_none());
        let retries = if is_limited { RATE_LIMIT_RETRIES } else { RETRIES };
        match wait.filter(|wait| attempt < retries && *wait <= MAX_WAIT) {
            Some(wait) => thread::sleep(wait),
            None => {
                return outcome.map_err(|error| match error {
                    ureq::Error::Timeout(_) => Setback {
                        kind: Some(ErrorKind::TimedOut),
                        ..Setback::new(finding::API_ERROR, "the request timed out")
                    },
                    other => Setback {
                        kind: is_untrusted(&other).then_some(ErrorKind::Untrusted),
                        ..Setback::new(
                            finding::API_ERROR,
                            format!("cannot reach the server: {other}"),
                        )
                    },
                });
            }
        }
        attempt += 1;
    }
}

/// A gateway that has begun to answer reports a failure behind it inside a 200.
fn status_within(body: &str) -> Option<u16> {
    let json: Value = serde_json::from_str(body).ok()?;
    let choice = &json["choices"][0];
    let code = [&json, choice].into_iter().find_map(|it| it["error"]["code"].as_u64());
    let code = code.and_then(|it| u16::try_from(it).ok()).filter(|it| (400..600).contains(it));
    code.or((choice["finish_reason"] == "error").then_some(502))
}

impl Reply {
    /// Whether it is an error that has one of these words, given in lower case.
    pub(super) fn complains_of(&self, words: &[&str]) -> bool {
        self.status >= 400 && {
            let body = self.body.to_lowercase();
            words.iter().any(|word| body.contains(word))
        }
    }

    /// Why no request would fare better, if that is so.
    pub(super) fn lasting_cause(&self) -> Option<&'static str> {
        let spent = [
            "insufficient_quota",
            "spend limit",
            "spend_limit",
            "spending",
            "usage limit",
            "credit balance",
            "budget_exceeded",
        ];
        match self.status {
            401 => Some("the key is refused"),
            400 | 403 if self.complains_of(&["api key", "api_key", "api-key"]) => {
                Some("the key is refused")
            }
            402 => Some("the budget is spent"),
            400 | 403 | 429 if self.complains_of(&spent) => Some("the budget is spent"),
            404 if !self.complains_of(&["image"]) => Some("the model or the address is unknown"),
            _ => None,
        }
    }

    pub(super) fn is_too_long(&self) -> bool {
        let words = [
            "context_length",
            "context length",
            "context size",
            "context window",
            "prompt is too long",
            "input token count",
        ];
        self.status == 413 || (self.status != 429 && self.complains_of(&words))
    }

    fn header(&self, name: &str) -> Option<&str> {
        Some(self.headers.get(name)?.to_str().ok()?.trim())
    }

    /// Whether the same request might succeed later.
    fn may_pass(&self) -> bool {
        let is_passing = matches!(self.status, 408 | 409 | 429 | 500..)
            && self.lasting_cause().is_none()
            && !self.is_too_long();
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
