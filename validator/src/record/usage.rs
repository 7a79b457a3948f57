use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// Requests and tokens.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(default, rename_all = "camelCase")]
#[non_exhaustive]
pub struct Usage {
    /// Answers that came from the provider.
    pub requests: u64,
    /// Answers that came from the cache, and cost no tokens.
    pub cached: u64,
    /// Tokens sent.
    pub input_tokens: u64,
    /// Tokens received, reasoning included.
    pub output_tokens: u64,
}

impl Usage {
    /// Whether no model answered.
    #[doc(hidden)]
    pub fn is_none(&self) -> bool {
        *self == Self::default()
    }
}

impl std::ops::AddAssign for Usage {
    fn add_assign(&mut self, other: Self) {
        self.requests = self.requests.saturating_add(other.requests);
        self.cached = self.cached.saturating_add(other.cached);
        self.input_tokens = self.input_tokens.saturating_add(other.input_tokens);
        self.output_tokens = self.output_tokens.saturating_add(other.output_tokens);
    }
}
