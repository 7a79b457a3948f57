//! Holds every row to the log, the log to its chain, and every original to its checksum.

use std::collections::{BTreeMap, BTreeSet};
use std::hash::BuildHasher;

use docschema_spec::{Definition, ErrorKind, sha256_hex};
use foldhash::quality::FixedState;
use serde::{Deserialize, Serialize};

use crate::definitions::{self, KeptType, Types};
use crate::error::{Result, StoreError};
use crate::index::{self, Posting, Scan, Span};
use crate::log::{self, action};
use crate::rows::{self, DefinitionRow, Document, LogRow, VersionRow};
use crate::store::{Scope, Store};
use crate::terms;
use crate::version::Status;

/// More would say no more, and a store that is wrong throughout would fill the memory.
const MAX_PROBLEMS: usize = 1000;

/// What was checked, and what is wrong.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Verification {
    /// Whether nothing is wrong.
    pub ok: bool,
    /// How many entries the logs have.
    pub entries: u64,
    /// How many versions there are.
    pub versions: u64,
    /// How many of them have an original.
    pub originals: u64,
    /// The last hash of each tenant's log. Kept elsewhere, it later shows that the log was only added to.
    pub heads: BTreeMap<String, String>,
    /// The first thousand things that are wrong.
    pub problems: Vec<Problem>,
}

/// One thing that is not as it was stored.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Problem {
    /// The tenant, unless it is of the whole store.
    pub tenant: Option<String>,
    /// The document.
    pub id: Option<String>,
    /// The version.
    pub version: Option<u32>,
    /// The entry of the log.
    pub seq: Option<u64>,
    /// What is wrong, with all of the above that is known.
    pub message: String,
}

struct Check<'a, 'b> {
    store: &'a Store,
    scope: Scope<'b>,
    result: &'a mut Verification,
    checksums: BTreeMap<i64, String>,
    types: Types,
    /// A sum over all postings and lengths that the versions should have, whatever their order.
    postings: u64,
    languages: BTreeSet<String>,
    tags: i64,
    sources: i64,
    versions: i64,
    /// The entries that belong to a document that is stored.
    entries: i64,
}

fn fingerprint(term: &[u8], posting: Posting) -> u64 {
    FixedState::default().hash_one((term, posting.serial, posting.weight))
}

impl Store {
    /// Checks the whole store, with every tenant. Each of `heads` is a hash that an earlier run
    /// gave, and must still be in a log.
    ///
    /// # Errors
    /// When the store cannot be reached. What is wrong inside it is in the result.
    pub fn verify(&self, heads: &[String]) -> Result<Verification, StoreError> {
        let (mut result, mut heads) =
            (Verification::default(), BTreeSet::from_iter(heads.iter().cloned()));
        let of_store = |message| Problem { message, ..Problem::default() };
        let outcome = self.pool.read(|db| {
            result.problems.extend(
                db.own_problems()?.into_iter().map(|it| of_store(format!("the database: {it}"))),
            );
            let tenants: Vec<i64> = db.column("SELECT tenant FROM tenants ORDER BY name", &[])?;
            if db.value::<i64>(
                "SELECT count(*) FROM log WHERE tenant NOT IN (SELECT tenant FROM tenants)",
                &[],
            )? != Some(0)
            {
                result.problems.push(of_store("a tenant is gone, and its log is left".into()));
            }
            tenants.into_iter().try_for_each(|tenant| {
                let (scope, result) = (Scope::of(db, tenant)?, &mut result);
                let (checksums, types, languages) = Default::default();
                Check {
                    store: self,
                    scope,
                    result,
                    checksums,
                    types,
                    languages,
                    postings: 0,
                    tags: 0,
                    sources: 0,
                    versions: 0,
                    entries: 0,
                }
                .all(&mut heads)
            })
        });
        match outcome {
            Err(cause) if cause.kind() == ErrorKind::DamagedStore => {
                result.problems.push(of_store(cause.to_string()))
            }
            other => other?,
        }
        result.problems.extend(heads.iter().map(|it| {
            of_store(format!("no log has the hash {it}: it was cut short or written anew"))
        }));
        Ok(Verification { ok: result.problems.is_empty(), ..result })
    }
}

impl Check<'_, '_> {
    fn report(&mut self, (id, version, seq): (Option<&str>, Option<i64>, Option<i64>), what: &str) {
        let place = [
            id.map(|it| format!("`{it}`")),
            version.map(|it| format!("version {it}")),
            seq.map(|it| format!("log entry {it}")),
        ];
        let place = Vec::from_iter(place.into_iter().flatten()).join(", ");
        self.result.problems.extend((self.result.problems.len() < MAX_PROBLEMS).then(|| Problem {
            tenant: Some(self.scope.head.name.clone()),
            id: id.map(Into::into),
            version: version.map(|it| it as u32),
            seq: seq.map(|it| it as u64),
            message: format!("{place}{}{what}", if place.is_empty() { "" } else { ": " }),
        }));
    }

    fn all(mut self, heads: &mut BTreeSet<String>) -> Result<()> {
        let (tenant, problems_before) = (self.scope.tenant, self.result.problems.len());
        for row in self.scope.db.select::<DefinitionRow>("", &[&tenant])? {
            let named = Definition::from_json(&row.content).ok().map(|it| definitions::row_of(&it));
            if sha256_hex(row.content.as_bytes()) != row.sha256
                || named.is_none_or(|it| (&it.id, &it.kind) != (&row.id, &row.kind))
            {
                self.report(
                    (None, None, None),
                    &format!("the definition `{}` has been changed", row.id),
                );
            }
            self.checksums.insert(row.definition, row.sha256);
        }
        let kept = self.scope.type_rows()?.into_iter().filter_map(|it| KeptType::read(it).ok());
        self.types = kept.map(|it| (it.row.definition, it)).collect();
        let mut after = 0;
        loop {
            let some = rows::documents(self.scope.db, tenant, rows::FOLLOWING, &after)?;
            let Some(&last) = some.keys().last() else { break };
            let mut entries = self.scope.entries_of(&Vec::from_iter(some.keys().copied()))?;
            entries.sort_by_key(|it| it.document);
            for document in some.values() {
                let own = &entries
                    [entries.partition_point(|it| it.document < Some(document.row.document))..];
                self.document(
                    document,
                    &own[..own.partition_point(|it| it.document == Some(document.row.document))],
                )?;
            }
            after = last;
        }
        self.chain(heads)?;
        for (table, expected) in [
            ("tags", self.tags),
            ("sources", self.sources),
            ("versions", self.versions),
            ("erasures", 0),
        ] {
            match self.scope.db.value::<i64>(
                &format!("SELECT count(*) FROM {table} WHERE tenant = $1"),
                &[&tenant],
            )? {
                Some(1..) if table == "erasures" => self.report(
                    (None, None, None),
                    "a purge was cut short; the next one will finish it",
                ),
                Some(count) if count > expected => self.report(
                    (None, None, None),
                    &format!("there are {table} that belong to no document"),
                ),
                _ => {}
            }
        }
        // A version that was changed no longer has its terms, and that is no second fault.
        if self.result.problems.len() == problems_before
            && (self.indexed()? != self.postings || !self.languages.is_empty())
        {
            self.report(
                (None, None, None),
                "the index does not agree with the versions; export and import make it anew",
            );
        }
        Ok(())
    }

    fn chain(&mut self, heads: &mut BTreeSet<String>) -> Result<()> {
        let (head, tenant) = (self.scope.head.clone(), self.scope.tenant);
        let (mut seq, mut hash, mut at, mut of_documents, mut serial) =
            (0, head.name.clone(), 0, 0, 0);
        // What has been erased and still waits for its purge's entry: by document, or a decision alone.
        let mut erased = BTreeMap::<(Option<i64>, i64), i64>::new();
        loop {
            let entries: Vec<LogRow> =
                self.scope.db.select("AND seq > $2 ORDER BY seq LIMIT 2000", &[&tenant, &seq])?;
            if entries.is_empty() {
                break;
            }
            for entry in entries {
                let has_version = action::WITH_A_VERSION.contains(&&*entry.action);
                let is_erased = entry.salt.is_none() && entry.detail.is_none();
                if entry.seq != seq + 1 {
                    self.report((None, None, Some(seq + 1)), "it is missing");
                } else if entry.chained_to(&hash) != entry.hash
                    || (!is_erased && !has_version && entry.sealing(None) != entry.seal)
                {
                    self.report((None, None, Some(entry.seq)), "it has been changed");
                }
                if is_erased {
                    erased
                        .entry((entry.document, entry.document.map_or(entry.seq, |_| 0)))
                        .or_insert(entry.seq);
                } else if entry.action == action::PURGE {
                    erased.remove(&(entry.document, 0));
                    entry
                        .detail()
                        .unwrap_or_default()
                        .ends
                        .into_iter()
                        .for_each(|it| _ = erased.remove(&(None, it)));
                } else {
                    of_documents += i64::from(entry.document.is_some());
                }
                serial += i64::from(has_version);
                heads.remove(&entry.hash);
                self.result.entries += 1;
                (seq, hash, at) = (entry.seq, entry.hash, entry.recorded_at);
            }
        }
        erased
            .into_values()
            .for_each(|seq| self.report((None, None, Some(seq)), "it was erased by no purge"));
        if (seq, at, serial) != (head.last_seq, head.last_at, head.last_serial)
            || (seq > 0 && hash != head.last_hash)
        {
            self.report(
                (None, None, Some(head.last_seq)),
                "the log does not end there as it should",
            );
        }
        if of_documents > self.entries {
            self.vanished()?;
        }
        self.result.heads.extend((seq > 0).then_some((head.name, hash)));
        Ok(())
    }

    fn vanished(&mut self) -> Result<()> {
        let orphans = "AND action = 'add' AND detail IS NOT NULL AND NOT EXISTS
            (SELECT 1 FROM documents d WHERE d.tenant = $1 AND d.document = log.document) ORDER BY seq LIMIT 1000";
        for entry in self.scope.db.select::<LogRow>(orphans, &[&self.scope.tenant])? {
            let id = entry.detail().unwrap_or_default().id;
            self.report(
                (id.as_deref(), None, Some(entry.seq)),
                "the document is gone, and was not purged",
            );
        }
        Ok(())
    }

    fn document(&mut self, document: &Document, entries: &[LogRow]) -> Result<()> {
        let id = Some(&*document.row.id);
        self.tags += document.tags.len() as i64;
        self.entries += entries.iter().filter(|it| it.detail.is_some()).count() as i64;
        if log::replay(entries.iter())
            .ok()
            .is_none_or(|it| it.0 != document.row || it.1 != document.tags)
        {
            self.report(
                (id, None, None),
                "its id, folder, tags or place in the bin are not what the log says",
            );
        }
        let adding = || entries.iter().filter(|it| action::WITH_A_VERSION.contains(&&*it.action));
        for entry in adding()
            .filter(|entry| !document.versions.iter().any(|it| Some(it.version) == entry.version))
        {
            self.report((id, entry.version, Some(entry.seq)), "the version is gone");
        }
        let mut seen = BTreeSet::new();
        for row in &document.versions {
            let (place, entry) = (
                (id, Some(row.version), None),
                adding().find(|it| it.version == Some(row.version)),
            );
            let checksum = row.definition.map(|it| self.checksums.get(&it).map_or("", |it| &**it));
            match entry {
                None => self.report(place, "the log does not have this version"),
                Some(entry) if entry.sealing(Some((row, checksum))) != entry.seal => {
                    self.report(
                        (id, Some(row.version), Some(entry.seq)),
                        "its content or its entry has been changed",
                    );
                }
                Some(entry) if !has_its_status(row, entry, entries) => {
                    self.report(place, "its status is not what the log says")
                }
                Some(_) => {}
            }
            let source = rows::source(self.scope.db, self.scope.tenant, row)?;
            if source.as_ref().map(|it| sha256_hex(it.as_bytes())) != row.source_sha256 {
                self.report(place, "its text has been changed");
            }
            if let Some(sha256) = row.file_sha256.as_ref().filter(|it| seen.insert(*it)) {
                match self.store.originals.get(&self.scope.head.shelf, sha256) {
                    Err(cause) if cause.kind() == ErrorKind::DamagedStore => {
                        self.report(place, &cause.to_string().replace("the store is damaged: ", ""))
                    }
                    other => other.map(drop)?,
                }
            }
            let shape = row.definition.and_then(|it| self.types.get(&it)).map(|it| &it.shape);
            let terms = terms::of(
                &document.row.id,
                row,
                rows::text_in(source.as_deref()).as_deref(),
                shape,
            );
            let prints = terms
                .iter()
                .map(|(term, weight)| fingerprint(term, Posting { serial: row.serial, weight }));
            self.postings =
                prints.fold(self.postings.wrapping_add(terms.words.into()), u64::wrapping_add);
            self.languages.insert(terms.language);
            (self.versions, self.sources) =
                (self.versions + 1, self.sources + i64::from(source.is_some()));
            self.result.versions += 1;
            self.result.originals += u64::from(row.file_sha256.is_some());
        }
        Ok(())
    }

    /// Also ticks off the languages that the index lists.
    fn indexed(&mut self) -> Result<u64> {
        let (mut sum, mut postings) = (0_u64, Vec::new());
        for segment in index::segments(self.scope.db, self.scope.tenant)? {
            sum = sum.wrapping_add(segment.words as u64);
            segment.languages.split_whitespace().for_each(|it| _ = self.languages.remove(it));
            let mut scan = Scan::new(self.scope.tenant, segment.segment, Span::starting(&[]));
            while scan.advance(self.scope.db)? {
                index::decode(scan.postings(), &mut postings)?;
                let within = postings
                    .drain(..)
                    .filter(|it| (segment.first_serial..=segment.last_serial).contains(&it.serial));
                sum = within.map(|it| fingerprint(scan.term(), it)).fold(sum, u64::wrapping_add);
            }
        }
        Ok(sum)
    }
}

fn has_its_status(row: &VersionRow, added: &LogRow, entries: &[LogRow]) -> bool {
    let is_verdict = |it: &&LogRow| {
        it.version == Some(row.version) && [action::APPROVE, action::REJECT].contains(&&*it.action)
    };
    let verdict = entries.iter().find(is_verdict);
    let detail = verdict.unwrap_or(added).detail().unwrap_or_default();
    detail.status.map(Status::name) == Some(&row.status)
        && (row.decided_seq, row.decided_at) == verdict.map(|it| (it.seq, it.recorded_at)).unzip()
        && row.decided_by.as_ref() == verdict.map(|it| &it.actor)
        && row.decided_reason == verdict.and(detail.reason)
}
