//! What a version must be to be a hit, whatever its words.

use std::collections::BTreeMap;

use super::Query;
use super::filter::{self, Test, types_named};
use super::narrow::Narrowing;
use crate::definitions::Types;
use crate::error::Result;
use crate::fields::{Value, each_leaf};
use crate::rows::{Document, VersionRow};
use crate::store::Scope;
use crate::version::Status;
use crate::{names, terms};

const OF_DOCUMENTS: &str =
    "d CROSS JOIN versions v WHERE d.tenant = $1 AND v.tenant = $1 AND v.document = d.document";

pub(super) struct Conditions<'a> {
    query: &'a Query,
    folder: Option<String>,
    tags: Vec<String>,
    types: Types,
    /// Each filter's field, and its test by the number of a type.
    filters: Vec<(&'a str, BTreeMap<i64, Test>)>,
}

impl<'a> Conditions<'a> {
    pub(super) fn of(scope: &mut Scope<'_>, query: &'a Query) -> Result<Self> {
        let needs_types = query.doc_type.is_some() || !query.filters.is_empty();
        let types =
            if needs_types { types_named(scope, query.doc_type.as_deref())? } else { Types::new() };
        // Those that usually leave the fewest come first.
        let mut sorted = Vec::from_iter(&query.filters);
        sorted.sort_by_key(|it| it.op);
        let filters = sorted
            .into_iter()
            .map(|it| Ok((&*it.field, filter::tests(&types, it)?)))
            .collect::<Result<_>>()?;
        let folder = names::folder(query.folder.as_deref().unwrap_or_default())?;
        Ok(Self { query, folder, tags: names::tags(&query.tags)?, types, filters })
    }

    pub(super) fn narrowing(&self, scope: &mut Scope<'_>) -> Result<Narrowing> {
        let (mut narrowing, select) = (Narrowing::default(), |table, rest| {
            format!("SELECT v.serial FROM {table} {OF_DOCUMENTS} AND {rest}")
        });
        if let Some(folder) = &self.folder {
            narrowing.list(
                scope,
                &select(
                    "documents",
                    "d.folder IS NOT NULL AND d.folder >= $2 AND d.folder < $2 || '0'",
                ),
                &[folder],
            )?;
        }
        for tag in &self.tags {
            narrowing.list(scope, &select("tags", "d.tag = $2"), &[tag])?;
        }
        if self.query.in_bin {
            narrowing.list(
                scope,
                &select("documents", "d.deleted_at IS NOT NULL AND d.deleted_at > 0"),
                &[],
            )?;
        }
        if let Some(status) = self.query.status.filter(|it| *it != Status::Accepted) {
            narrowing.list(scope, "SELECT serial FROM versions WHERE tenant = $1 AND status <> 'accepted' AND status = $2", &[&status.name()])?;
        }
        self.filters
            .iter()
            .for_each(|(path, tests)| narrowing.demand_field(path, tests.values().collect()));
        if let Some(kept) = self.types.values().next().filter(|_| self.query.doc_type.is_some()) {
            narrowing.demand_term(&terms::of_type(&kept.row.id));
        }
        Ok(narrowing)
    }

    pub(super) fn hold(
        &self,
        document: &Document,
        row: &VersionRow,
        (day, known): (&str, i64),
    ) -> bool {
        let is_looked_at = match self.query.status {
            Some(status) => {
                row.is(status) && (self.query.as_of.is_none() || *row.effective_from <= *day)
            }
            None if self.query.in_bin => {
                document.current(day, known).or(document.versions.last()) == Some(row)
            }
            None => document.current(day, known).is_some_and(|it| it.serial == row.serial),
        };
        let kept = row.definition.and_then(|it| self.types.get(&it));
        let passes = |(path, tests): &(&str, BTreeMap<i64, Test>)| {
            let Some((test, kept)) = row.definition.and_then(|it| tests.get(&it)).zip(kept) else {
                return false;
            };
            let (mut found, mut is_present) = (Vec::new(), false);
            each_leaf(row.data.as_deref(), Some(&kept.shape), |own, node, shape| {
                is_present |= own
                    .strip_prefix(path)
                    .is_some_and(|rest| rest.is_empty() || rest.starts_with('.'));
                found.extend((own == *path).then(|| Value::of(node, shape)));
            });
            test.holds(&found, is_present)
        };
        is_looked_at
            && document.row.deleted_at.is_some() == self.query.in_bin
            && self.folder.as_ref().is_none_or(|folder| {
                document.row.folder.as_ref().is_some_and(|it| names::is_within(it, folder))
            })
            && self.tags.iter().all(|it| document.tags.contains(it))
            && (self.query.doc_type.is_none() || kept.is_some())
            && self.filters.iter().all(passes)
    }
}
