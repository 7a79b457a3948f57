//! The tools that read a store. None of them writes.

use docschema::store::{Embeddings, Query, Tenant, When};
use rmcp::model::{JsonObject, Tool};
use schemars::JsonSchema;
use serde::Deserialize;
use serde_json::to_string;

use super::tools::{Answer, tool, with};

/// An agent pays for each word.
const USUAL_HITS: usize = 10;
const MAX_HITS: usize = 100;

#[derive(Clone)]
pub struct Stored {
    pub tenant: Tenant,
    pub embeddings: Option<Embeddings>,
}

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
struct Filters {
    /// A stored document type. Without one, the answer counts the documents of each type.
    r#type: Option<String>,
}

#[derive(Deserialize, JsonSchema, Default)]
#[serde(deny_unknown_fields, default, rename_all = "camelCase")]
struct Search {
    /// Looked for in the text, the values and the name. A phrase in quotation marks must be there.
    words: String,
    /// Each is `FIELD__OP=VALUE`, such as `total__gt=100` or `issueDate__gte=2025-01-01`.
    filters: Vec<String>,
    /// Only this document type.
    r#type: Option<String>,
    /// Only this folder and those below it.
    folder: Option<String>,
    /// Only with all these tags.
    tags: Vec<String>,
    /// All versions that are `accepted`, `pending` or `rejected`, and not the one in effect.
    status: Option<String>,
    /// The day on which versions hold, as YYYY-MM-DD; by default today.
    as_of: Option<String>,
    /// From 1 to 100; by default 10.
    limit: Option<usize>,
    /// The `next` of the page before.
    cursor: Option<String>,
}

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields, rename_all = "camelCase")]
struct Get {
    /// The document's id, as `search` gives it.
    id: String,
    /// The day on which it holds, as YYYY-MM-DD; by default today.
    as_of: Option<String>,
    /// Answer as the store would have at this time, as RFC 3339.
    known_at: Option<String>,
    /// This version, whatever its status.
    version: Option<u32>,
    /// Also give the text of its pages.
    #[serde(default)]
    text: bool,
}

pub fn all() -> Vec<Tool> {
    vec![
        tool::<Filters>(
            "filters",
            "The types of the stored documents; or for one type, the fields and operators that `search` takes.",
        ),
        tool::<Search>(
            "search",
            "Find stored documents: filters narrow, then words rank. Only a hit whose `status` is `accepted` has been checked or approved.",
        ),
        tool::<Get>("get", "One stored document, with its data, findings and `status`."),
    ]
}

impl Stored {
    pub fn call(&self, name: &str, arguments: JsonObject) -> Option<Answer> {
        match name {
            "filters" => with(arguments, |it: Filters| match it.r#type {
                Some(name) => Ok(to_string(&self.tenant.filters(Some(&name))?)?),
                None => Ok(to_string(&self.tenant.stats()?.by_type)?),
            }),
            "search" => with(arguments, |it| self.search(it)),
            "get" => with(arguments, |it| self.get(it)),
            _ => None,
        }
    }

    fn search(&self, it: Search) -> Answer {
        let mut query = Query::default();
        query.filters = it.filters.iter().map(|it| it.parse()).collect::<Result<_, _>>()?;
        query.status = it.status.map(|it| serde_json::from_value(it.into())).transpose()?;
        (query.words, query.doc_type, query.folder, query.tags) =
            (it.words, it.r#type, it.folder, it.tags);
        (query.as_of, query.cursor, query.limit) =
            (it.as_of, it.cursor, it.limit.unwrap_or(USUAL_HITS).min(MAX_HITS));
        query.embeddings = self.embeddings.clone();
        Ok(to_string(&self.tenant.search(&query)?)?)
    }

    fn get(&self, it: Get) -> Answer {
        #[derive(serde::Serialize)]
        struct WithText {
            #[serde(flatten)]
            version: docschema::store::Version,
            #[serde(skip_serializing_if = "Option::is_none")]
            text: Option<String>,
        }
        let mut when = When::default();
        (when.as_of, when.known_at, when.version) = (it.as_of, it.known_at, it.version);
        let version = self
            .tenant
            .get(&it.id, &when)?
            .ok_or_else(|| format!("there is no such version of `{}`", it.id))?;
        let text = if it.text { self.tenant.record(&version)?.text } else { None };
        Ok(to_string(&WithText { version, text })?)
    }
}
