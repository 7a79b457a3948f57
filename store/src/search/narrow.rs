//! The versions that may meet a query's conditions, from the indexes. It may give too many, never
//! too few: each is then held to the conditions themselves.

use std::collections::BTreeSet;

use super::filter::{Op, Test, is_textual};
use crate::db::Params;
use crate::error::Result;
use crate::fields::{MAX_KEY_BYTES, MAX_PATH_BYTES, Value, write_prefix};
use crate::index::{self, END, Segment, Span};
use crate::store::Scope;

/// It is quicker to look at so few versions than to narrow them further.
pub(super) const FEW: usize = 32;
/// A folder, tag or status with more versions than this narrows too little to be listed.
const MAX_LISTED: usize = 5000;

/// Terms of which a version must have one, or none.
#[derive(Default)]
struct Demand {
    spans: Vec<Span>,
    /// The start of the key in a term, and what the key must contain.
    parts: Vec<(usize, Vec<u8>)>,
    is_negated: bool,
    /// It bounds the one value of this field.
    bounds: Option<String>,
}

#[derive(Default)]
pub(super) struct Narrowing {
    /// Sorted.
    listed: Option<Vec<i64>>,
    demands: Vec<Demand>,
}

fn term_of(path: &str, value: &Value) -> Vec<u8> {
    let mut term = Vec::new();
    value.write_term(path, &mut term);
    term
}

impl Narrowing {
    /// `sql` selects serials, and has the tenant as `$1`.
    pub(super) fn list(
        &mut self,
        scope: &mut Scope<'_>,
        sql: &str,
        params: Params<'_>,
    ) -> Result<()> {
        let tenant = scope.tenant;
        let params = [&[&tenant as _][..], params].concat();
        let mut serials: Vec<i64> =
            scope.db.column(&format!("{sql} LIMIT {MAX_LISTED}"), &params)?;
        if serials.len() < MAX_LISTED {
            serials.sort_unstable();
            serials.retain(|it| {
                self.listed.as_ref().is_none_or(|listed| listed.binary_search(it).is_ok())
            });
            self.listed = Some(serials);
        }
        Ok(())
    }

    pub(super) fn demand_term(&mut self, term: &[u8]) {
        self.demands.push(Demand { spans: vec![Span::only(term)], ..Demand::default() });
    }

    /// The tests of one filter, which differ where its types give the field different kinds.
    pub(super) fn demand_field(&mut self, path: &str, tests: BTreeSet<&Test>) {
        let (mut demand, mut prefix) = (Demand::default(), Vec::new());
        write_prefix(path, &mut prefix);
        let is_whole =
            |test: &Test| test.wanted.iter().flatten().all(|it| it.key.len() < MAX_KEY_BYTES);
        // Only what the index knows exactly can be ruled out by it.
        let is_exact =
            tests.len() == 1 && path.len() < MAX_PATH_BYTES && tests.iter().all(|it| is_whole(it));
        let is_bound =
            |it: &&Test| !it.is_in_list && matches!(it.op, Op::Gt | Op::Gte | Op::Lt | Op::Lte);
        demand.bounds = (tests.len() == 1 && tests.iter().all(is_bound)).then(|| path.into());
        for test in tests {
            demand.is_negated = test.op == Op::Ne || (test.op == Op::IsNull && test.wants_null());
            for value in test.wanted.iter().flatten() {
                let (term, class) =
                    (term_of(path, value), term_of(path, &Value { key: String::new(), ..*value }));
                match test.op {
                    Op::IsNull => demand
                        .spans
                        .extend([0, b'.'].map(|it| Span::starting(&[&prefix[..], &[it]].concat()))),
                    Op::Gt | Op::Gte => {
                        demand.spans.push(Span { from: term, to: [&class, END].concat() })
                    }
                    Op::Lt | Op::Lte => {
                        demand.spans.push(Span { from: class, to: Span::only(&term).to })
                    }
                    Op::StartsWith => demand.spans.push(Span::starting(&term)),
                    Op::Contains if is_textual(value.class) => {
                        demand.spans.push(Span::starting(&class));
                        demand.parts.push((class.len(), value.key.clone().into()));
                    }
                    _ => {
                        demand.parts.extend(
                            (test.op == Op::Contains)
                                .then(|| (class.len(), value.key.clone().into())),
                        );
                        demand.spans.push(Span::only(&term));
                    }
                }
            }
        }
        demand.spans.sort();
        // Each end of a narrow range is wide alone.
        let other_end =
            self.demands.iter_mut().find(|it| it.bounds.is_some() && it.bounds == demand.bounds);
        if let (Some([both]), [own]) = (other_end.map(|it| &mut it.spans[..]), &demand.spans[..]) {
            *both = Span {
                from: (&both.from).max(&own.from).clone(),
                to: (&both.to).min(&own.to).clone(),
            };
        } else if is_exact || !demand.is_negated {
            self.demands.push(demand);
        }
    }

    /// Sorted.
    pub(super) fn within(&self, scope: &mut Scope<'_>, segment: &Segment) -> Result<Vec<i64>> {
        let (range, mut postings) = (segment.first_serial..=segment.last_serial, Vec::new());
        let mut left: Option<Vec<i64>> = self
            .listed
            .as_ref()
            .map(|it| it.iter().copied().filter(|it| range.contains(it)).collect());
        for Demand { spans, parts, is_negated, .. } in &self.demands {
            if left.as_ref().is_some_and(|it| it.len() <= FEW) {
                break;
            }
            let may_contain = |term: &[u8]| {
                parts.is_empty()
                    || parts.iter().any(|(start, part)| {
                        let key = term.get(*start..).unwrap_or_default();
                        key.len() >= MAX_KEY_BYTES
                            || part.is_empty()
                            || key.windows(part.len()).any(|it| it == part)
                    })
            };
            let mut found = Vec::new();
            index::visit(scope.db, (scope.tenant, segment.segment), spans, |term, bytes| {
                if may_contain(term) {
                    index::decode(bytes, &mut postings)?;
                    found.extend(postings.drain(..).map(|it| it.serial));
                }
                Ok(())
            })?;
            found.sort_unstable();
            found.dedup();
            left = Some(match left {
                None if !is_negated => found,
                _ => {
                    let mut all = left.unwrap_or_else(|| range.clone().collect());
                    all.retain(|it| found.binary_search(it).is_ok() != *is_negated);
                    all
                }
            });
        }
        Ok(left.unwrap_or_else(|| range.collect()))
    }

    pub(super) fn is_idle(&self) -> bool {
        self.listed.is_none() && self.demands.is_empty()
    }
}
