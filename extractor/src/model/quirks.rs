//! What a server has shown about itself by refusing a request.

use std::collections::HashSet;
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

use super::http::Reply;
use super::{Connection, Provider};
use crate::error::Setback;

/// A service outlives a spent budget, so the provider is tried again after this long.
const PAUSE: Duration = Duration::from_secs(60);

/// A way in which a request must differ from the usual one.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Quirk {
    NoTemperature,
    RenamedLimit,
    /// llama.cpp's Python server takes another `response_format`.
    LlamaFormat,
    /// Anthropic cannot compile this one schema.
    ToolForm,
    MustThink,
}

impl Quirk {
    /// The one that a refusal asks for, of those not yet tried.
    pub(super) fn asked_by(reply: &Reply, connection: &Connection, tried: &[Self]) -> Option<Self> {
        let signs: &[(Self, &[&str])] = match connection.name.provider {
            Provider::OpenAi if connection.has_own_address => &[
                (Self::NoTemperature, &["temperature"]),
                (Self::RenamedLimit, &["max_completion_tokens"]),
                (Self::LlamaFormat, &["response_format"]),
            ],
            Provider::Anthropic => {
                &[(Self::ToolForm, &["grammar", "too complex", "output_config"])]
            }
            Provider::Ollama => &[(Self::MustThink, &["think"])],
            _ => &[],
        };
        signs
            .iter()
            .find(|(quirk, words)| !tried.contains(quirk) && reply.complains_of(words))
            .map(|it| it.0)
    }
}

/// Shared by all requests to one server.
#[derive(Default)]
pub(super) struct Lessons(Mutex<Learnt>);

#[derive(Default)]
struct Learnt {
    /// Each with the schema that it holds for, unless it holds for all.
    quirks: HashSet<(Quirk, Option<String>)>,
    refusal: Option<(Instant, Setback)>,
}

impl Lessons {
    fn learnt(&self) -> MutexGuard<'_, Learnt> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub(super) fn quirks(&self, schema: &str) -> Vec<Quirk> {
        let learnt = self.learnt();
        learnt
            .quirks
            .iter()
            .filter(|it| it.1.as_ref().is_none_or(|id| id == schema))
            .map(|it| it.0)
            .collect()
    }

    pub(super) fn keep(&self, quirks: &[Quirk], schema: &str) {
        self.learnt()
            .quirks
            .extend(quirks.iter().map(|it| (*it, (*it == Quirk::ToolForm).then(|| schema.into()))));
    }

    /// Why nothing is sent for now.
    pub(super) fn refusal(&self) -> Option<Setback> {
        self.learnt().refusal.clone().filter(|it| it.0.elapsed() < PAUSE).map(|it| it.1)
    }

    pub(super) fn pause(&self, cause: Setback) {
        self.learnt().refusal = Some((Instant::now(), cause));
    }
}
