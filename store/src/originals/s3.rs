//! Originals in S3, or in a server that speaks it. Keys come from the environment alone.

use std::collections::BTreeSet;
use std::sync::{Mutex, PoisonError};
use std::time::Duration;

use docschema_spec::ErrorKind;
use rusty_s3::{Credentials, S3Action, UrlStyle};
use ureq::http::Request;

use crate::error::{Result, bad_option, error, passed_on};

const TIMEOUT: Duration = Duration::from_secs(600);
/// Past the largest file that is read.
const MAX_BYTES: u64 = 1 << 30;
const WAITS: [Duration; 3] =
    [Duration::from_millis(200), Duration::from_secs(1), Duration::from_secs(3)];

pub(crate) struct Bucket {
    bucket: rusty_s3::Bucket,
    prefix: String,
    credentials: Credentials,
    agent: ureq::Agent,
    marked: Mutex<BTreeSet<String>>,
}

fn variable(names: &[&str]) -> Option<String> {
    names.iter().find_map(|it| std::env::var(it).ok().filter(|it| !it.is_empty()))
}

impl Bucket {
    /// `BUCKET/PREFIX`.
    pub(super) fn at(place: &str) -> Result<Self> {
        let (name, prefix) = place.split_once('/').unwrap_or((place, ""));
        let no_keys =
            || error(ErrorKind::MissingKey, "S3 needs AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY");
        let credentials = Credentials::from_env().ok_or_else(no_keys)?;
        let region = variable(&["AWS_REGION", "AWS_DEFAULT_REGION"]).unwrap_or("us-east-1".into());
        let (endpoint, style) = match variable(&["AWS_ENDPOINT_URL_S3", "AWS_ENDPOINT_URL"]) {
            Some(own) => (own, UrlStyle::Path),
            None if name.contains('.') => {
                (format!("https://s3.{region}.amazonaws.com"), UrlStyle::Path)
            }
            None => (format!("https://s3.{region}.amazonaws.com"), UrlStyle::VirtualHost),
        };
        let is_name = !name.is_empty()
            && name.bytes().all(|it| it.is_ascii_alphanumeric() || b"-._".contains(&it));
        let url = endpoint.parse().ok().filter(|_| is_name);
        let bucket =
            url.and_then(|url| rusty_s3::Bucket::new(url, style, name.to_owned(), region).ok());
        let bucket = bucket
            .ok_or_else(|| bad_option(format!("there can be no bucket `{name}` at {endpoint}")))?;
        let roots = variable(&["AWS_CA_BUNDLE", "SSL_CERT_FILE"]);
        let agent = docschema_extractor::http_agent(&endpoint, TIMEOUT, roots.as_deref())
            .map_err(passed_on)?;
        let prefix =
            prefix.split('/').filter(|it| !it.is_empty()).flat_map(|it| [it, "/"]).collect();
        Ok(Self { bucket, prefix, credentials, agent, marked: Mutex::default() })
    }

    /// The body of the answer; `None` when the bucket has no such key.
    fn send(&self, method: &str, signed: &str, body: &[u8]) -> Result<Option<Vec<u8>>> {
        let once = || {
            let mut answer =
                self.agent.run(Request::builder().method(method).uri(signed).body(body)?)?;
            let content = answer.body_mut().with_config().limit(MAX_BYTES).read_to_vec()?;
            Ok::<_, ureq::Error>((answer.status().as_u16(), content))
        };
        let mut outcome = once();
        for wait in WAITS {
            if matches!(outcome, Err(_) | Ok((429 | 500.., _))) {
                std::thread::sleep(wait);
                outcome = once();
            }
        }
        let cause = match outcome {
            Ok((200..300, content)) => return Ok(Some(content)),
            Ok((status, content)) => {
                let text = String::from_utf8_lossy(&content);
                match text.split("<Code>").nth(1).and_then(|it| it.split('<').next()) {
                    Some("NoSuchKey") => return Ok(None),
                    code => format!("HTTP {status} {}", code.unwrap_or_default()),
                }
            }
            Err(cause) => cause.to_string().replace(signed, "the bucket"),
        };
        Err(error(ErrorKind::Io, format!("s3://{}/{}: {cause}", self.bucket.name(), self.prefix)))
    }

    /// A bucket has no folders, so an empty object says that a shelf is here.
    pub(super) fn mark_shelf(&self, shelf: &str) -> Result<()> {
        let marked = || self.marked.lock().unwrap_or_else(PoisonError::into_inner);
        if !marked().contains(shelf) {
            self.put(&format!("{shelf}/shelf"), &[])?;
            marked().insert(shelf.into());
        }
        Ok(())
    }

    pub(super) fn has_shelf(&self, shelf: &str) -> Result<bool> {
        Ok(self.get(&format!("{shelf}/shelf"))?.is_some())
    }

    pub(super) fn get(&self, key: &str) -> Result<Option<Vec<u8>>> {
        let key = format!("{}{key}", self.prefix);
        self.send(
            "GET",
            self.bucket.get_object(Some(&self.credentials), &key).sign(TIMEOUT).as_str(),
            &[],
        )
    }

    pub(super) fn put(&self, key: &str, bytes: &[u8]) -> Result<()> {
        let key = format!("{}{key}", self.prefix);
        let stored = self.send(
            "PUT",
            self.bucket.put_object(Some(&self.credentials), &key).sign(TIMEOUT).as_str(),
            bytes,
        )?;
        stored.map(drop).ok_or_else(|| error(ErrorKind::Io, format!("S3 did not take {key}")))
    }

    pub(super) fn delete(&self, key: &str) -> Result<()> {
        let key = format!("{}{key}", self.prefix);
        let signed = self.bucket.delete_object(Some(&self.credentials), &key).sign(TIMEOUT);
        self.send("DELETE", signed.as_str(), &[]).map(drop)
    }
}
