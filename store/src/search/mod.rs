//! Search: filters narrow, then words rank.

mod clauses;
mod conditions;
mod cursor;
mod filter;
mod lookup;
mod narrow;
mod rank;
mod snippet;

use docschema_spec::sha256_hex;
use serde::{Deserialize, Deserializer, Serialize};

use crate::error::{Result, StoreError, bad_option};
use crate::history::with_version;
use crate::index::{self, Segment};
use crate::meaning::Embeddings;
use crate::rows::{self, VersionRow};
use crate::store::{Scope, Tenant};
use crate::version::{LATEST, Status, Version};
use clauses::Clauses;
use conditions::Conditions;
use cursor::Cursor;
pub use filter::{Filter, FilterField};
pub(crate) use filter::{require_plain_field, types_named};
use lookup::Lookup;
use narrow::Narrowing;
use rank::Scores;

const MAX_QUERY_BYTES: usize = 2000;
const MAX_READ_AT_ONCE: usize = 512;

/// What to look for. By default, the 20 newest documents.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Query {
    /// Looked for in the text, the values and the name. A hit has any of them, and every phrase in
    /// quotation marks.
    pub words: String,
    /// All must hold.
    pub filters: Vec<Filter>,
    /// Such as `doc-invoice` or `de/doc-invoice`.
    pub doc_type: Option<String>,
    /// This folder and those below it.
    pub folder: Option<String>,
    /// A hit has all of them.
    pub tags: Vec<String>,
    /// All versions of this status, and not the one that `get` gives.
    pub status: Option<Status>,
    /// The day on which versions hold, as `YYYY-MM-DD`; by default today.
    pub as_of: Option<String>,
    /// The bin, and nothing else.
    pub in_bin: bool,
    /// The most hits on a page.
    pub limit: usize,
    /// The `next` of the page before.
    pub cursor: Option<String>,
    /// Also by meaning, among the versions that [`Tenant::embed`] has given this model's vectors.
    pub embeddings: Option<Embeddings>,
}

impl Default for Query {
    fn default() -> Self {
        Self {
            words: String::new(),
            filters: Vec::new(),
            doc_type: None,
            folder: None,
            tags: Vec::new(),
            status: None,
            as_of: None,
            in_bin: false,
            limit: 20,
            cursor: None,
            embeddings: None,
        }
    }
}

/// One page of hits, the best first, or with no words the newest.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Hits {
    /// The hits.
    pub items: Vec<Hit>,
    /// The cursor of the next page, if there is one.
    pub next: Option<String>,
    /// Which typos were forgiven, and what was not searched.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub notes: Vec<String>,
}

/// One version that was found.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Hit {
    /// The version. In JSON its keys stand beside the others.
    #[serde(flatten)]
    pub version: Version,
    /// Higher is better, within one search; 0 with no words.
    pub score: f64,
    /// The words in their place, as plain text.
    pub snippet: String,
}

impl<'de> Deserialize<'de> for Hit {
    fn deserialize<D: Deserializer<'de>>(input: D) -> Result<Self, D::Error> {
        #[derive(Deserialize)]
        struct Found {
            score: f64,
            snippet: String,
        }
        with_version(input).map(|(version, Found { score, snippet })| Self {
            version,
            score,
            snippet,
        })
    }
}

struct Search<'a, 'b> {
    scope: &'a mut Scope<'b>,
    query: &'a Query,
    conditions: Conditions<'a>,
    clauses: Clauses,
    cursor: Cursor,
    /// Up to one more than the limit, each with its exact score and its serial.
    hits: Vec<(Hit, (f64, i64))>,
}

impl Query {
    fn hash(&self) -> String {
        let Self {
            words, filters, doc_type, folder, tags, status, as_of, in_bin, embeddings, ..
        } = self;
        sha256_hex(
            format!(
                "{:?}",
                (words, filters, doc_type, folder, tags, status, as_of, in_bin, embeddings)
            )
            .as_bytes(),
        )[..8]
            .into()
    }
}

impl Tenant {
    /// One page of hits. Later pages go on in the store as the first page found it, without what
    /// has since been deleted.
    ///
    /// # Errors
    /// When a filter names no field or has a value of the wrong kind. That is never "no hits".
    pub fn search(&self, query: &Query) -> Result<Hits, StoreError> {
        if query.limit == 0 || query.words.len() > MAX_QUERY_BYTES {
            return Err(bad_option(format!(
                "a search has a limit of 1 or more, and words of at most {MAX_QUERY_BYTES} bytes"
            )));
        }
        let day = self.day(query.as_of.as_deref())?;
        let earlier =
            query.cursor.as_deref().map(|it| Cursor::read(it, &query.hash())).transpose()?;
        let has_words = !query.words.trim().is_empty();
        let embeddings = query.embeddings.as_ref().filter(|_| has_words);
        let vector = embeddings
            .map(|it| it.vectors(std::slice::from_ref(&query.words)))
            .transpose()?
            .and_then(|mut it| it.pop());
        self.read(|scope| {
            let (segments, conditions) =
                (index::segments(scope.db, scope.tenant)?, Conditions::of(scope, query)?);
            let (known, last_serial) = (scope.head.last_seq, scope.head.last_serial);
            let usual_length = (segments.iter().map(|it| it.words).sum::<i64>() as f64
                / last_serial.max(1) as f64)
                .round();
            let cursor = earlier.unwrap_or(Cursor {
                query: query.hash(),
                known,
                last_serial,
                day,
                usual_length,
                ..Cursor::default()
            });
            let clauses = Clauses::of(
                &query.words,
                &mut Lookup { scope, segments: &segments, last_serial: cursor.last_serial },
            )?;
            let narrowing = conditions.narrowing(scope)?;
            let mut search = Search { scope, query, conditions, clauses, cursor, hits: Vec::new() };
            match has_words {
                true => {
                    search.best_first(&segments, &narrowing, embeddings.zip(vector.as_deref()))?
                }
                false => search.newest_first(&segments, &narrowing)?,
            }
            let Search { mut cursor, mut hits, clauses, .. } = search;
            let has_more = hits.len() > query.limit;
            hits.truncate(query.limit);
            cursor.after = hits.last().map(|it| it.1);
            Ok(Hits {
                items: hits.into_iter().map(|it| it.0).collect(),
                next: has_more.then(|| cursor.written()),
                notes: clauses.notes,
            })
        })
    }
}

impl Search<'_, '_> {
    fn is_full(&self) -> bool {
        self.hits.len() > self.query.limit
    }

    fn newest_first(&mut self, segments: &[Segment], narrowing: &Narrowing) -> Result<()> {
        let last = self.cursor.after.map_or(self.cursor.last_serial, |it| it.1.saturating_sub(1));
        for segment in segments.iter().rev().filter(|it| it.first_serial <= last) {
            if self.is_full() {
                break;
            }
            let serials = narrowing.within(self.scope, segment)?;
            self.take(serials.into_iter().rev().filter(|it| *it <= last).map(|it| (it, 0.0)))?;
        }
        Ok(())
    }

    fn best_first(
        &mut self,
        segments: &[Segment],
        narrowing: &Narrowing,
        meaning: Option<(&Embeddings, &[u8])>,
    ) -> Result<()> {
        let (mut scores, mut cosines) =
            (rank::by_words(&self.clauses.all, &mut self.cursor), Scores::new());
        if let Some((embeddings, vector)) = meaning {
            cosines = embeddings.cosines(self.scope, vector, self.cursor.last_serial)?;
            let lacking = embeddings.lacking(self.scope)?;
            self.clauses.notes.extend((lacking > 0).then(|| format!("{lacking} versions have no vectors of this model, and were searched by words alone")));
        }
        if !narrowing.is_idle() && (scores.len() > narrow::FEW || meaning.is_some()) {
            let mut left = Vec::new();
            for segment in segments {
                left.extend(narrowing.within(self.scope, segment)?);
            }
            [&mut scores, &mut cosines]
                .into_iter()
                .for_each(|all| all.retain(|it| left.binary_search(&it.0).is_ok()));
        }
        if meaning.is_some() {
            scores = rank::with_meaning(scores, &cosines, &mut self.cursor);
        }
        for phrase in self.clauses.all.iter().filter(|it| it.phrase.is_some()) {
            scores.retain(|own| {
                phrase.found.occurrences.binary_search_by_key(&own.0, |it| it.serial).is_ok()
            });
        }
        scores.retain(|it| self.cursor.after.is_none_or(|after| (it.1, it.0) < after));
        // Most searches need only the first few in order.
        let (order, mut rest) = (
            |a: &(i64, f64), b: &(i64, f64)| b.1.total_cmp(&a.1).then(b.0.cmp(&a.0)),
            &mut scores[..],
        );
        let mut count = MAX_READ_AT_ONCE;
        while !rest.is_empty() && !self.is_full() {
            rest.select_nth_unstable_by(count.min(rest.len()) - 1, order);
            let (best, others) = rest.split_at_mut(count.min(rest.len()));
            best.sort_unstable_by(order);
            self.take(best.iter().copied())?;
            (rest, count) = (others, count.saturating_mul(8));
        }
        Ok(())
    }

    /// Holds candidates, in their order, to the conditions until the page is full.
    fn take(&mut self, mut candidates: impl Iterator<Item = (i64, f64)>) -> Result<()> {
        let (tenant, mut at_once) =
            (self.scope.tenant, self.query.limit.saturating_add(1).min(MAX_READ_AT_ONCE));
        while !self.is_full() {
            let some: Scores = candidates.by_ref().take(at_once).collect();
            if some.is_empty() {
                break;
            }
            let serials = Vec::from_iter(some.iter().map(|it| it.0));
            let numbers: Vec<i64> = self.scope.db.column(
                "SELECT document FROM versions WHERE tenant = $1 AND serial = ANY($2)",
                &[&tenant, &serials],
            )?;
            let documents = rows::documents(self.scope.db, tenant, rows::NUMBERED, &numbers)?;
            let rows = documents.values().flat_map(|document| {
                document.versions.iter().map(move |it| (it.serial, (document, it)))
            });
            let rows: foldhash::HashMap<i64, _> = rows.collect();
            for (serial, score) in some {
                let Some(&(document, row)) = rows.get(&serial).filter(|_| !self.is_full()) else {
                    continue;
                };
                if self.conditions.hold(document, row, (&self.cursor.day, self.cursor.known))
                    && let Some(snippet) = self.snippet(&document.row.id, row)?
                {
                    let hit = Hit {
                        version: document.show(row, LATEST)?,
                        score: (score * 1e4).ceil() / 1e4,
                        snippet,
                    };
                    self.hits.push((hit, (score, serial)));
                }
            }
            at_once = (at_once * 2).min(MAX_READ_AT_ONCE);
        }
        Ok(())
    }

    /// `None` when the version has the words of a phrase, and not the phrase.
    fn snippet(&mut self, id: &str, row: &VersionRow) -> Result<Option<String>> {
        let (text, all) = (rows::text(self.scope.db, self.scope.tenant, row)?, &self.clauses.all);
        let sighting = snippet::sight(id, row, text.as_deref(), all, &self.cursor.weights);
        let has_phrases = all
            .iter()
            .enumerate()
            .all(|(at, it)| it.phrase.is_none() || sighting.clauses.contains(&at));
        let mut indexed = all
            .iter()
            .filter(|it| {
                it.found.occurrences.binary_search_by_key(&row.serial, |it| it.serial).is_ok()
            })
            .peekable();
        let is_by_chance = indexed.peek().is_some()
            && indexed.all(|it| it.is_unsure)
            && sighting.clauses.is_empty();
        Ok((has_phrases && !is_by_chance).then_some(sighting.snippet))
    }
}
