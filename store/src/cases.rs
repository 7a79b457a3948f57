//! Stored folders for the resolver, and the decisions that people have made on them.

use std::collections::{BTreeMap, BTreeSet};

use docschema_resolver::{Decision, Decisions, Resolver, Verdict};
use docschema_spec::{Definition, ErrorKind};
use docschema_validator::Record;
use serde_json::Value;

use crate::error::{Result, StoreError, error, not_allowed, passed_on};
use crate::get::record_of;
use crate::log::{Detail, action};
use crate::rows::{self, Document};
use crate::store::{Scope, Tenant};
use crate::version::{LATEST, Status};
use crate::writing::Act;
use crate::{names, time};

/// What a [`Resolver`] needs of a stored folder.
#[derive(Debug, Clone, Default)]
#[non_exhaustive]
pub struct Papers {
    /// Of each document, the version that `get` gives, in its folder.
    pub records: Vec<Record>,
    /// The kept decisions that bear on them.
    pub decisions: Decisions,
    /// The documents whose version is pending.
    pub pending: Vec<String>,
    /// The documents and decisions that were left out, and why.
    pub notes: Vec<String>,
}

/// The documents that are resolved, each with the number of its version.
type Present = BTreeMap<i64, (Document, i64)>;

/// A decision, with the document and version of each of its mentions.
type Kept = (Decision, Vec<(i64, i64)>);

/// The decisions for a config that nobody has withdrawn, each with its entry of the log.
fn kept(scope: &mut Scope<'_>, config: Option<&str>) -> Result<BTreeMap<i64, Kept>> {
    let mut all = BTreeMap::new();
    for entry in scope.decision_entries()? {
        let Detail { decision, about, ends, .. } = entry.detail()?;
        ends.iter().for_each(|it| _ = all.remove(it));
        let about = about.filter(|it| config.is_none_or(|config| it.0 == config));
        all.extend(decision.zip(about).map(|(decision, about)| (entry.seq, (decision, about.1))));
    }
    Ok(all)
}

/// A mention is an id, or an id, `#` and a JSON Pointer.
fn id_in(mention: &str) -> &str {
    mention.rsplit_once("#/").map_or(mention.strip_suffix('#').unwrap_or(mention), |it| it.0)
}

fn values(row: &Value) -> BTreeSet<String> {
    match row {
        Value::Object(members) => members
            .iter()
            .filter(|it| !it.1.is_null())
            .map(|(key, it)| format!("{key}{it}"))
            .collect(),
        other => [other.to_string()].into(),
    }
}

/// Where a later version has the person or thing that was meant: more than half of its values are
/// the same, and in no other row of its list.
fn followed(mention: &str, document: &Document, then: i64, now: i64) -> Option<String> {
    let Some(pointer) = mention
        .strip_prefix(&document.row.id)?
        .strip_prefix('#')
        .filter(|it| then != now && !it.is_empty())
    else {
        return Some(mention.into());
    };
    let data = |version| {
        serde_json::from_str::<Value>(
            document.versions.iter().find(|it| it.version == version)?.data.as_ref()?,
        )
        .ok()
    };
    let (meant, now) = (values(data(then)?.pointer(pointer)?), data(now)?);
    let list = pointer
        .rsplit_once('/')
        .and_then(|(above, _)| Some((above, now.pointer(above)?.as_array()?.len())));
    let places = list.map_or(vec![pointer.into()], |(above, rows)| {
        (0..rows).map(|at| format!("{above}/{at}")).collect()
    });
    let shared =
        |place: &String| now.pointer(place).map_or(0, |it| values(it).intersection(&meant).count());
    let most = places.iter().map(shared).max().filter(|it| 2 * it > meant.len())?;
    let best: Vec<&String> = places.iter().filter(|it| shared(it) == most).collect();
    (best.len() == 1).then(|| format!("{}#{}", document.row.id, best[0]))
}

fn gather(
    scope: &mut Scope<'_>,
    definition: &Definition,
    documents: impl Iterator<Item = Document>,
    day: &str,
) -> Result<(Papers, Present)> {
    let (mut papers, mut present, mut others) =
        (Papers::default(), Present::new(), BTreeMap::<String, usize>::new());
    let own: BTreeSet<&str> = definition.document_types().into_iter().map(|it| &*it.0.id).collect();
    for document in documents.filter(|it| it.row.deleted_at.is_none()) {
        let Some(row) = document.current(day, LATEST) else { continue };
        if let Some(other) = row
            .doc_type_id
            .as_ref()
            .filter(|it| row.definition.is_some() && !own.contains(it.as_str()))
        {
            *others.entry(other.clone()).or_default() += 1;
            continue;
        }
        let record = papers.records.push_mut(record_of(scope, &document.row.id, row)?);
        record.folder.clone_from(&document.row.folder);
        papers.pending.extend(row.is(Status::Pending).then(|| document.row.id.clone()));
        let version = row.version;
        present.insert(document.row.document, (document, version));
    }
    papers.notes.extend(others.iter().map(|(id, count)| {
        format!("left out {count} of the type {id}, which {} does not have", definition.id())
    }));
    Ok((papers, present))
}

/// The kept decisions that the resolver takes, and notes on the others.
fn applying(
    scope: &mut Scope<'_>,
    definition: &Definition,
    papers: &mut Papers,
    present: &Present,
) -> Result<Vec<(i64, Decision)>> {
    let (mut candidates, mut taken) = (Vec::new(), Vec::<(i64, Decision)>::new());
    let mut set_aside = |seq, cause: &str| {
        papers.notes.push(format!("the decision of log entry {seq} was set aside: {cause}"))
    };
    for (seq, (mut decision, about)) in kept(scope, Some(definition.id()))?
        .into_iter()
        .filter(|it| it.1.1.iter().any(|it| present.contains_key(&it.0)))
    {
        let follow = |(mention, (number, then)): (&String, &(i64, i64))| {
            present.get(number).and_then(|(document, now)| followed(mention, document, *then, *now))
        };
        match decision.mentions.iter().zip(&about).map(follow).collect() {
            Some(mentions) => {
                decision.mentions = mentions;
                candidates.push((seq, decision));
            }
            None => set_aside(seq, "a paper or a row that it names is no longer there"),
        }
    }
    if candidates.is_empty() {
        return Ok(taken);
    }
    let resolver = Resolver::new(definition).map_err(passed_on)?;
    let try_all = |all: &[(i64, Decision)]| {
        resolver.folders(&papers.records, &all.iter().map(|it| it.1.clone()).collect()).map(drop)
    };
    if try_all(&candidates).is_ok() {
        return Ok(candidates);
    }
    for candidate in candidates {
        let seq = taken.push_mut(candidate).0;
        if let Err(cause) = try_all(&taken) {
            taken.pop();
            set_aside(seq, &cause.to_string());
        }
    }
    Ok(taken)
}

impl Scope<'_> {
    /// With the folders below it; with none, every document.
    fn documents_in(&mut self, folder: Option<&str>) -> Result<Vec<Document>> {
        let Some(folder) = folder else {
            return Ok(rows::documents(self.db, self.tenant, "AND document > $2", &0)?
                .into_values()
                .collect());
        };
        let found = rows::documents(
            self.db,
            self.tenant,
            "AND folder IS NOT NULL AND folder >= $2 AND folder < $2 || '0'",
            &folder,
        )?;
        Ok(found
            .into_values()
            .filter(|it| it.row.folder.as_ref().is_some_and(|it| names::is_within(it, folder)))
            .collect())
    }
}

impl Tenant {
    /// The papers of a folder and of those below it, or of all, as they hold on a day or today.
    ///
    /// # Errors
    /// When the definition or the date is wrong.
    pub fn papers(
        &self,
        definition: &Definition,
        folder: Option<&str>,
        as_of: Option<&str>,
    ) -> Result<Papers, StoreError> {
        let (folder, day) = (names::folder(folder.unwrap_or_default())?, self.day(as_of)?);
        self.read(|scope| {
            let documents = scope.documents_in(folder.as_deref())?;
            let (mut papers, present) = gather(scope, definition, documents.into_iter(), &day)?;
            papers.decisions = applying(scope, definition, &mut papers, &present)?
                .into_iter()
                .map(|it| it.1)
                .collect();
            Ok(papers)
        })
    }

    /// Keeps decisions for a config: all of them, or none. Their mentions name stored ids. One on the
    /// same mentions as a kept one takes its place. Gives how many were new.
    ///
    /// # Errors
    /// When one names no mention, or contradicts another.
    pub fn decide(
        &self,
        definition: &Definition,
        decisions: &Decisions,
        act: &Act,
    ) -> Result<usize, StoreError> {
        let resolver = Resolver::new(definition).map_err(passed_on)?;
        self.write(act, |writing| {
            let (mut documents, mut folders) = (Vec::new(), BTreeSet::new());
            for mention in decisions.iter().flat_map(|it| &it.mentions) {
                folders.insert(writing.find_outside_the_bin(id_in(mention))?.row.folder);
            }
            for folder in folders {
                documents.extend(
                    writing
                        .scope
                        .documents_in(folder.as_deref())?
                        .into_iter()
                        .filter(|it| it.row.folder == folder),
                );
            }
            let (mut papers, present) = gather(
                &mut writing.scope,
                definition,
                documents.into_iter(),
                &time::day_of(writing.at),
            )?;
            let (mut all, mut count) =
                (applying(&mut writing.scope, definition, &mut papers, &present)?, 0);
            let subject = |it: &Decision| {
                (
                    BTreeSet::from_iter(it.mentions.clone()),
                    it.verdict == Verdict::Role,
                    it.entity_type_id.clone().filter(|_| it.verdict != Verdict::Role),
                )
            };
            for decision in decisions.iter() {
                let mut decision = decision.clone();
                // Ids are unique in a store, and a document may move.
                decision.folder = None;
                if all.iter().any(|it| it.1 == decision) {
                    continue;
                }
                let ends = all
                    .extract_if(.., |it| subject(&it.1) == subject(&decision))
                    .map(|it| it.0)
                    .collect();
                let place = |mention: &String| {
                    let found = present
                        .values()
                        .find(|it| it.0.row.id == id_in(mention))
                        .map(|it| (it.0.row.document, it.1));
                    found.ok_or_else(|| {
                        error(
                            ErrorKind::BadDecision,
                            format!("`{mention}` is in no paper of {}", definition.id()),
                        )
                    })
                };
                let about = Some((
                    definition.id().into(),
                    decision.mentions.iter().map(place).collect::<Result<_>>()?,
                ));
                let seq = writing.log(
                    action::DECIDE,
                    None,
                    Detail { decision: Some(decision.clone()), about, ends, ..Detail::default() },
                )?;
                all.push((seq, decision));
                count += 1;
            }
            resolver
                .folders(&papers.records, &all.into_iter().map(|it| it.1).collect())
                .map_err(passed_on)?;
            Ok(count)
        })
    }

    /// Withdraws the decision that this entry of the log made.
    ///
    /// # Errors
    /// When that is no decision, or no longer holds.
    pub fn withdraw(&self, seq: u64, act: &Act) -> Result<(), StoreError> {
        self.write(act, |writing| {
            match kept(&mut writing.scope, None)?.into_keys().find(|it| *it as u64 == seq) {
                Some(seq) => writing
                    .log(
                        action::WITHDRAW,
                        None,
                        Detail { from: Some(seq), ends: vec![seq], ..Detail::default() },
                    )
                    .map(drop),
                None => {
                    Err(not_allowed(format!("entry {seq} of the log is no decision that holds")))
                }
            }
        })
    }
}
