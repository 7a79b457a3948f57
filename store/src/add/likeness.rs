//! Whether a new original is a copy of a stored one, or resembles one.

use std::collections::BTreeMap;

use docschema_comparer::{Comparer, Options, Verdict};

use super::options::Added;
use crate::error::{Result, passed_on};
use crate::history::text_as_file;
use crate::index::{self, Span};
use crate::rows::{self, DocumentRow, VersionRow};
use crate::store::Scope;
use crate::terms;

/// So many of the likeliest are compared word by word.
const SHORTLIST: usize = 4;
/// The share of words in common. Two invoices of one supplier mostly stay below it.
const MIN_SIMILARITY: f64 = 0.9;

fn id_of(scope: &mut Scope<'_>, version: &VersionRow) -> Result<Option<String>> {
    let row = scope
        .db
        .select::<DocumentRow>("AND document = $2", &[&scope.tenant, &version.document])?
        .pop();
    Ok(row.filter(|it| it.deleted_at.is_none()).map(|it| it.id))
}

pub(super) fn note(scope: &mut Scope<'_>, added: &mut Added) -> Result<()> {
    let document = rows::document(scope.db, scope.tenant, &added.id)?;
    let Some(own) = document.as_ref().and_then(|it| it.numbered(added.version?)) else {
        return Ok(());
    };
    // The parts of one mail share their original, and were stored at one moment.
    let is_other =
        |it: &VersionRow| it.document != own.document && it.recorded_at < own.recorded_at;
    let copies = "AND file_sha256 IS NOT NULL AND file_sha256 = $2 LIMIT 100";
    let mut copies: Vec<VersionRow> =
        scope.db.select(copies, &[&scope.tenant, &own.file_sha256])?;
    copies.sort_by_key(|it| it.serial);
    for copy in copies.iter().filter(|it| is_other(it)) {
        added.copy_of = id_of(scope, copy)?;
        if added.copy_of.is_some() {
            return Ok(());
        }
    }
    let Some(text) = rows::text(scope.db, scope.tenant, own)? else {
        return Ok(());
    };
    let (mut spans, mut postings) =
        (Vec::from_iter(terms::sketch(&text).iter().map(|it| Span::only(it))), Vec::new());
    spans.sort();
    for segment in index::segments(scope.db, scope.tenant)? {
        index::visit(scope.db, (scope.tenant, segment.segment), &spans, |_, bytes| {
            index::decode(bytes, &mut postings)
        })?;
    }
    let mut shared = BTreeMap::<i64, usize>::new();
    postings.iter().for_each(|it| *shared.entry(it.serial).or_default() += 1);
    document.iter().flat_map(|it| &it.versions).for_each(|it| _ = shared.remove(&it.serial));
    let mut likeliest = Vec::from_iter(shared.into_iter().map(|(serial, count)| (count, serial)));
    likeliest.sort_unstable();
    let serials: Vec<i64> = likeliest.iter().rev().take(SHORTLIST).map(|it| it.1).collect();
    let (comparer, mut best) =
        (Comparer::new(Options::default()).map_err(passed_on)?, MIN_SIMILARITY);
    let others: Vec<VersionRow> =
        scope.db.select("AND serial = ANY($2) ORDER BY serial", &[&scope.tenant, &serials])?;
    for other in others.iter().filter(|it| is_other(it)) {
        let theirs = rows::text(scope.db, scope.tenant, other)?.unwrap_or_default();
        let compared = comparer.compare(&text_as_file(&theirs), &text_as_file(&text)).ok();
        if let Some(close) =
            compared.filter(|it| it.verdict != Verdict::Different && it.similarity >= best)
            && let Some(id) = id_of(scope, other)?
        {
            (best, added.resembles) = (close.similarity, Some(id));
        }
    }
    Ok(())
}
