//! Vectors for searching by meaning. They follow from the versions, and are no part of the log.

use std::fmt;
use std::path::Path;

use docschema_extractor::Model;
use docschema_spec::ErrorKind;

use crate::error::{Result, StoreError, error, passed_on};
use crate::rows::{self, VectorRow, VersionRow};
use crate::store::{Scope, Tenant};
use crate::terms;

/// Small models read about this much at a time.
const CHARACTERS_IN_A_PART: usize = 1500;
const MAX_PARTS: usize = 64;
const TEXTS_IN_A_REQUEST: usize = 64;

/// A model that turns text into vectors.
#[derive(Clone)]
#[non_exhaustive]
pub struct Embeddings {
    /// Vectors of different models are kept apart by it.
    name: String,
    maker: Maker,
}

#[derive(Clone)]
enum Maker {
    Endpoint(Model),
    #[cfg(feature = "local-embeddings")]
    Local(std::sync::Arc<model2vec_rs::model::StaticModel>),
}

impl fmt::Debug for Embeddings {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Embeddings").field("name", &self.name).finish_non_exhaustive()
    }
}

impl Embeddings {
    /// A model of Ollama, or of a server that has OpenAI's `/embeddings`. It is sent every text.
    pub fn at(model: Model) -> Self {
        Self { name: model.name().to_string(), maker: Maker::Endpoint(model) }
    }

    /// A Model2Vec model: a folder with `model.safetensors`, `tokenizer.json` and `config.json`.
    ///
    /// # Errors
    /// When the folder holds none, or the feature `local-embeddings` is off.
    pub fn in_folder(folder: &Path) -> Result<Self, StoreError> {
        let bad = |cause: &dyn fmt::Display| {
            error(ErrorKind::BadOption, format!("{}: {cause}", folder.display()))
        };
        #[cfg(not(feature = "local-embeddings"))]
        return Err(bad(&"this docschema was built without the feature `local-embeddings`"));
        #[cfg(feature = "local-embeddings")]
        {
            let read = |name| {
                std::fs::read(folder.join(name)).map_err(|cause| bad(&format!("{name}: {cause}")))
            };
            let weights = read("model.safetensors")?;
            let name = format!("local:{}", docschema_spec::sha256_hex(&weights));
            let model = model2vec_rs::model::StaticModel::from_bytes(
                read("tokenizer.json")?,
                weights,
                read("config.json")?,
                None,
            );
            Ok(Self {
                name,
                maker: Maker::Local(
                    model
                        .map_err(|cause| bad(&format!("it is no Model2Vec model: {cause}")))?
                        .into(),
                ),
            })
        }
    }

    /// A byte for each dimension, which keeps a cosine to about a thousandth.
    pub(crate) fn vectors(&self, texts: &[String]) -> Result<Vec<Vec<u8>>> {
        let mut all = Vec::new();
        for some in texts.chunks(TEXTS_IN_A_REQUEST) {
            all.extend(match &self.maker {
                Maker::Endpoint(model) => model.embed(some).map_err(passed_on)?,
                #[cfg(feature = "local-embeddings")]
                Maker::Local(model) => model.encode(some),
            });
        }
        let small = |vector: Vec<f32>| {
            let largest = vector.iter().fold(f32::MIN_POSITIVE, |most, it| most.max(it.abs()));
            vector.iter().map(|it| (it / largest * 127.0).round() as i8 as u8).collect()
        };
        Ok(all.into_iter().map(small).collect())
    }

    /// The serial up to which every version has its vectors.
    fn reach(&self, scope: &mut Scope<'_>) -> Result<i64> {
        let last = scope.db.value(
            "SELECT max(serial) FROM vectors WHERE tenant = $1 AND model = $2",
            &[&scope.tenant, &self.name],
        );
        Ok(last?.unwrap_or(0))
    }

    pub(crate) fn lacking(&self, scope: &mut Scope<'_>) -> Result<u64> {
        let reach = self.reach(scope)?;
        let count = scope.db.value::<i64>(
            "SELECT count(*) FROM versions WHERE tenant = $1 AND serial > $2",
            &[&scope.tenant, &reach],
        );
        Ok(count?.unwrap_or(0) as u64)
    }

    /// Each version's cosine with the query, by its nearest part, in the order of the serials.
    pub(crate) fn cosines(
        &self,
        scope: &mut Scope<'_>,
        query: &[u8],
        last_serial: i64,
    ) -> Result<Vec<(i64, f64)>> {
        let dot = |a: &[u8], b: &[u8]| {
            a.iter()
                .zip(b)
                .map(|(a, b)| i32::from(*a as i8) * i32::from(*b as i8))
                .fold(0, i32::wrapping_add)
        };
        let (mut all, own) = (Vec::<(i64, f64)>::new(), f64::from(dot(query, query)));
        loop {
            let (next, after) = (
                "AND model = $2 AND serial > $3 AND serial <= $4 ORDER BY serial LIMIT 2000",
                all.last().map_or(0, |it| it.0),
            );
            let rows: Vec<VectorRow> =
                scope.db.select(next, &[&scope.tenant, &self.name, &after, &last_serial])?;
            if rows.is_empty() {
                return Ok(all);
            }
            for row in rows {
                if row.dimensions != query.len() as i64 {
                    let message = format!(
                        "{} now gives vectors of {}, and the stored ones have {}",
                        self.name,
                        query.len(),
                        row.dimensions
                    );
                    return Err(error(ErrorKind::BadOption, message));
                }
                let cosine = |part| {
                    f64::from(dot(part, query)) / (own * f64::from(dot(part, part))).sqrt().max(1.0)
                };
                all.push((
                    row.serial,
                    row.content.chunks(query.len().max(1)).map(cosine).fold(-1.0, f64::max),
                ));
            }
        }
    }
}

fn parts(id: &str, row: &VersionRow, text: Option<&str>) -> Vec<String> {
    let mut parts = vec![String::new()];
    terms::each_passage(id, row, text, |_, passage| {
        for word in passage
            .split_whitespace()
            .flat_map(|it| it.split_inclusive(docschema_values::fold::is_cjk))
        {
            let (word, is_last) = (crate::words::cut(word, 100), parts.len() == MAX_PARTS);
            match parts.last_mut().filter(|it| it.len() < CHARACTERS_IN_A_PART) {
                Some(part) => part.extend([
                    if part.is_empty() || word.ends_with(docschema_values::fold::is_cjk) {
                        ""
                    } else {
                        " "
                    },
                    word,
                ]),
                None if is_last => return,
                None => parts.push(word.into()),
            }
        }
    });
    parts
}

impl Tenant {
    /// Gives vectors to the versions that lack this model's. `progress` is told how many are left.
    ///
    /// # Errors
    /// When the model fails. What was done so far is kept.
    pub fn embed(
        &self,
        embeddings: &Embeddings,
        mut progress: impl FnMut(u64),
    ) -> Result<(), StoreError> {
        let mut left = self.read(|scope| embeddings.lacking(scope))?;
        loop {
            let (mut texts, mut counts) = (Vec::new(), Vec::new());
            self.read(|scope| {
                let reach = embeddings.reach(scope)?;
                for row in scope.db.select::<VersionRow>(
                    "AND serial > $2 ORDER BY serial LIMIT 64",
                    &[&scope.tenant, &reach],
                )? {
                    let ids = rows::ids(scope.db, scope.tenant, [row.document].into_iter())?;
                    let text = rows::text(scope.db, scope.tenant, &row)?;
                    let own =
                        parts(ids.get(&row.document).map_or("", |it| it), &row, text.as_deref());
                    counts.push((row.serial, own.len()));
                    texts.extend(own);
                }
                Ok(())
            })?;
            if counts.is_empty() {
                return Ok(());
            }
            progress(left);
            left = left.saturating_sub(counts.len() as u64);
            let vectors = embeddings.vectors(&texts)?;
            let (dimensions, mut vectors) =
                (vectors.first().map_or(0, Vec::len) as i64, vectors.into_iter());
            let row = |&(serial, count): &(i64, usize)| VectorRow {
                model: embeddings.name.clone(),
                serial,
                dimensions,
                content: vectors.by_ref().take(count).flatten().collect(),
            };
            let (rows, serials) = (
                Vec::from_iter(counts.iter().map(row)),
                Vec::from_iter(counts.iter().map(|it| it.0)),
            );
            self.locked(|mut scope| {
                // Meanwhile another process may have done these, or a purge taken one.
                let (reach, stored) = (
                    embeddings.reach(&mut scope)?,
                    "SELECT serial FROM versions WHERE tenant = $1 AND serial = ANY($2)",
                );
                let stored: Vec<i64> = scope.db.column(stored, &[&scope.tenant, &serials])?;
                scope.db.insert(
                    scope.tenant,
                    rows.iter().filter(|it| it.serial > reach && stored.contains(&it.serial)),
                )
            })?;
        }
    }
}
