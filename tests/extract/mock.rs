//! A server on loopback that gives scripted replies and keeps the requests.

use std::collections::HashMap;
use std::io::{BufRead, BufReader, Read, Write};
use std::net::TcpListener;
use std::sync::{Arc, Mutex};
use std::thread;
use std::time::Instant;

use rustls::pki_types::PrivateKeyDer;
use rustls::{ServerConfig, ServerConnection, StreamOwned};
use serde_json::{Value, json};

#[derive(Clone)]
pub enum Reply {
    /// A status, further header lines and a body.
    Http(u16, &'static str, Value),
    /// The connection stays open, and nothing comes.
    Silence,
}

#[derive(Clone)]
pub struct Request {
    pub path: String,
    pub headers: HashMap<String, String>,
    pub body: Value,
    pub arrival: Instant,
}

pub struct Server {
    pub url: String,
    requests: Arc<Mutex<Vec<Request>>>,
}

trait Stream: Read + Write {}

impl<T: Read + Write> Stream for T {}

impl Server {
    /// The last reply is repeated.
    pub fn giving(replies: impl Into<Vec<Reply>>) -> Self {
        Self::start(replies.into(), None)
    }

    /// A server under a certificate of its own making, and that certificate as PEM.
    #[allow(deprecated, reason = "the provider that the product is built with")]
    pub fn with_tls(reply: Reply) -> (Self, String) {
        let made = rcgen::generate_simple_self_signed(["127.0.0.1".into()]).unwrap();
        let key = PrivateKeyDer::Pkcs8(made.signing_key.serialize_der().into());
        let config =
            ServerConfig::builder_with_provider(rustls::crypto::ring::default_provider().into());
        let config = config.with_safe_default_protocol_versions().unwrap().with_no_client_auth();
        let config = config.with_single_cert(vec![made.cert.der().clone()], key).unwrap();
        (Self::start(vec![reply], Some(config.into())), made.cert.pem())
    }

    fn start(replies: Vec<Reply>, tls: Option<Arc<ServerConfig>>) -> Self {
        let listener = TcpListener::bind("127.0.0.1:0").unwrap();
        let scheme = if tls.is_some() { "https" } else { "http" };
        let url = format!("{scheme}://{}", listener.local_addr().unwrap());
        let server = Self { url, requests: Arc::default() };
        let requests = server.requests.clone();
        thread::spawn(move || {
            let mut kept_open = Vec::new();
            for (at, socket) in listener.incoming().flatten().enumerate() {
                let mut stream: Box<dyn Stream> = match tls.clone().map(ServerConnection::new) {
                    Some(session) => Box::new(StreamOwned::new(session.unwrap(), socket)),
                    None => Box::new(socket),
                };
                let Some(request) = read(&mut stream) else { continue };
                requests.lock().unwrap().push(request);
                match &replies[at.min(replies.len() - 1)] {
                    Reply::Silence => kept_open.push(stream),
                    Reply::Http(status, headers, body) => {
                        let body = body.to_string();
                        let head = format!("connection: close\r\ncontent-length: {}", body.len());
                        _ = write!(stream, "HTTP/1.1 {status} X\r\n{headers}{head}\r\n\r\n{body}");
                    }
                }
            }
        });
        server
    }

    pub fn requests(&self) -> Vec<Request> {
        self.requests.lock().unwrap().clone()
    }
}

/// `None` if the client hangs up first.
fn read(stream: impl Read) -> Option<Request> {
    let mut reader = BufReader::new(stream);
    let mut lines = reader.by_ref().lines().map_while(Result::ok).take_while(|it| !it.is_empty());
    let path = lines.next()?.split(' ').nth(1).unwrap().to_owned();
    let header = |line: String| line.split_once(": ").map(|it| (it.0.to_lowercase(), it.1.into()));
    let headers: HashMap<String, String> = lines.filter_map(header).collect();
    let body = reader.take(headers["content-length"].parse().unwrap());
    let body = serde_json::from_reader(body).unwrap();
    Some(Request { path, headers, body, arrival: Instant::now() })
}

pub fn ok(body: Value) -> Reply {
    Reply::Http(200, "", body)
}

pub fn error(status: u16, headers: &'static str, message: &str) -> Reply {
    Reply::Http(status, headers, json!({"error": {"message": message}}))
}

/// An answer in OpenAI's envelope.
pub fn chat(answer: &Value) -> Reply {
    chat_ending(&answer.to_string(), "stop")
}

pub fn chat_ending(text: &str, reason: &str) -> Reply {
    let message = json!({"role": "assistant", "content": text});
    ok(json!({
        "object": "chat.completion", "choices": [{"index": 0, "message": message, "finish_reason": reason}],
        "usage": {"prompt_tokens": 700, "completion_tokens": 90},
    }))
}
