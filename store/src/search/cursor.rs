//! What the first page of a search fixes for the pages that follow.

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use serde::{Deserialize, Serialize};

use crate::error::{Result, bad_option};

/// It holds all that a score depends on, so a version's place does not change with later writes.
#[derive(Debug, Clone, Default, Serialize, Deserialize)]
pub(super) struct Cursor {
    /// A hash of the query.
    #[serde(rename = "q")]
    pub(super) query: String,
    #[serde(rename = "k")]
    pub(super) known: i64,
    #[serde(rename = "s")]
    pub(super) last_serial: i64,
    #[serde(rename = "d")]
    pub(super) day: String,
    #[serde(rename = "l")]
    pub(super) usual_length: f64,
    /// How rare each clause is.
    #[serde(rename = "w")]
    pub(super) weights: Vec<f64>,
    /// With meaning: the best score by words, and the cosines that count as nothing and as all.
    #[serde(rename = "m")]
    pub(super) scales: Option<[f64; 3]>,
    /// The score and serial of the last hit.
    #[serde(rename = "a")]
    pub(super) after: Option<(f64, i64)>,
}

impl Cursor {
    pub(super) fn read(text: &str, query: &str) -> Result<Self> {
        let read = URL_SAFE_NO_PAD
            .decode(text)
            .ok()
            .and_then(|it| serde_json::from_slice::<Self>(&it).ok());
        match read.ok_or_else(|| bad_option("that is no cursor of a search"))? {
            cursor if cursor.query == query => Ok(cursor),
            _ => Err(bad_option("the cursor is that of another search")),
        }
    }

    pub(super) fn written(&self) -> String {
        URL_SAFE_NO_PAD.encode(serde_json::to_string(self).unwrap_or_default())
    }
}
