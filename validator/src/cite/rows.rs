//! Rows that a reply has twice, and rows of the page that it lacks.

use std::collections::{BTreeSet, HashMap, HashSet};

use docschema_layout::{Class, FieldId, PrintedNumber, Standing, Strength};

use super::Hearing;
use super::choose::{Row, Tables};
use crate::Finding;
use crate::codes::finding;

/// A row with no heading over it is looked for this many lines from one that the reply has.
const REACH: usize = 3;

impl Hearing<'_> {
    pub(super) fn against_rows(
        &self,
        tables: &Tables<'_>,
        empty_lists: &[(String, String)],
    ) -> Vec<Finding> {
        let cited: HashSet<usize> =
            self.claims.iter().filter_map(|it| Some(it.chosen.as_ref()?.span.start)).collect();
        let mut findings = Vec::new();
        // A sum that holds has counted the rows.
        for (pointer, rows) in tables.iter().filter(|it| {
            !it.1.iter().all(|row| self.claims[row.claims.clone()].iter().any(|it| it.is_summed))
        }) {
            findings.extend(self.doubled(rows));
            let is_inner = pointer.split('/').any(|step| step.parse::<usize>().is_ok());
            findings.extend(
                self.lost(pointer, &self.missing_lines(rows, &cited)).filter(|_| !is_inner),
            );
        }
        for (pointer, path) in
            empty_lists.iter().filter(|it| it.0.matches('/').count() == it.1.split('.').count())
        {
            let Some(list) = self.layout.labels().field(path) else { continue };
            let is_row = |it: &&PrintedNumber| {
                self.column_of(it, list).is_some() && self.is_unclaimed(it, &cited)
            };
            let lines = self
                .layout
                .numbers()
                .iter()
                .filter(is_row)
                .map(|it| self.layout.line_of(it.span.start));
            findings.extend(self.lost(pointer, &lines.collect()));
        }
        findings
    }

    fn doubled(&self, rows: &[Row<'_>]) -> Vec<Finding> {
        let mut firsts: HashMap<Vec<(FieldId, &str)>, &Row<'_>> = HashMap::new();
        let mut findings = Vec::new();
        for row in rows {
            let claims = &self.claims[row.claims.clone()];
            let first = *firsts
                .entry(claims.iter().map(|it| (it.field, it.text())).collect())
                .or_insert(row);
            // A bare list of figures may well repeat one within a line.
            let is_row = claims.len() > 1 && self.claims[row.key].slot.class == Class::Amount;
            if is_row
                && first.line.is_some()
                && (row.line.is_none()
                    || 2 * row.company <= first.company && row.company < first.company)
            {
                let message = format!(
                    "the row repeats {}, and the page does not print it again",
                    first.pointer
                );
                findings.push(Finding::warning(row.pointer, finding::DOUBLED_ROW, message));
            }
        }
        findings
    }

    /// The list's field of money in whose column a number stands.
    fn column_of(&self, number: &PrintedNumber, list: FieldId) -> Option<FieldId> {
        let slots = self.layout.labels().slots();
        let mut ties = number.caption.ties.iter().filter(|it| it.strength > Strength::Loose);
        ties.find(|it| slots[it.field].list == Some(list) && slots[it.field].class == Class::Amount)
            .map(|it| it.field)
    }

    /// Whether a number is a sum that neither the reply nor a label of the whole paper accounts for.
    fn is_unclaimed(&self, number: &PrintedNumber, cited: &HashSet<usize>) -> bool {
        let slots = self.layout.labels().slots();
        let is_papers = number
            .caption
            .ties
            .iter()
            .any(|it| slots[it.field].list.is_none() && slots[it.field].class == Class::Amount);
        number.looks_like_money()
            && number.standing == Standing::Whole
            && number.sizes.iter().any(|it| !it.is_zero())
            && !is_papers
            && !cited.contains(&number.span.start)
    }

    /// The lines that are built like the reply's rows and stand among them, and that no row has.
    fn missing_lines(&self, rows: &[Row<'_>], cited: &HashSet<usize>) -> BTreeSet<usize> {
        let layout = self.layout;
        let keys = || rows.iter().map(|it| &self.claims[it.key]);
        let Some(list) = keys().next().and_then(|it| it.slot.list) else { return BTreeSet::new() };
        // A row that was not found is a wrong value, and has its own finding.
        let Some(taken) = rows.iter().map(|it| it.line).collect::<Option<BTreeSet<usize>>>() else {
            return BTreeSet::new();
        };
        if keys().any(|it| it.slot.class != Class::Amount) {
            return BTreeSet::new();
        }
        let key_numbers: Vec<&PrintedNumber> =
            keys().filter_map(|it| it.chosen.as_ref()?.number).collect();
        let columns: HashSet<FieldId> =
            key_numbers.iter().filter_map(|it| self.column_of(it, list)).collect();
        let builds: HashSet<_> = key_numbers.iter().map(|it| layout.build_of_row(it)).collect();
        let is_in_use: HashSet<usize> = cited.iter().map(|&at| layout.line_of(at)).collect();
        let mut like: Vec<(usize, bool)> = Vec::new();
        for number in layout.numbers().iter().filter(|it| self.is_unclaimed(it, cited)) {
            let (line, build) = (layout.line_of(number.span.start), layout.build_of_row(number));
            // A balance brought forward stands in another column than the rows' sums.
            let is_in_column = self
                .column_of(number, list)
                .filter(|_| !columns.is_empty())
                .map(|it| columns.contains(&it));
            if builds.contains(&build) && !is_in_use.contains(&line) && is_in_column != Some(false)
            {
                let is_headed = is_in_column.is_some();
                let is_among = taken.first() < Some(&line) && Some(&line) < taken.last();
                like.extend(
                    (is_headed || build.is_telling() || is_among).then_some((line, is_headed)),
                );
            }
        }
        let mut near = taken.clone();
        for (line, is_headed) in like.iter().chain(like.iter().rev()) {
            let has_neighbour =
                near.range(line.saturating_sub(REACH)..=line + REACH).next().is_some();
            near.extend((*is_headed || has_neighbour).then_some(line));
        }
        &near - &taken
    }

    fn lost(&self, pointer: &str, lines: &BTreeSet<usize>) -> Option<Finding> {
        let first = self.quote(&self.layout.line_span(*lines.first()?), "one");
        let message = match lines.len() {
            1 => format!("the page prints a row that the list lacks: {first}"),
            count => {
                format!("the page prints {count} rows that the list lacks, the first being {first}")
            }
        };
        Some(Finding::warning(pointer, finding::LOST_ROW, message))
    }
}
