//! How much speaks for each value. The figure ranks values for review; it is no probability.

use std::collections::{HashMap, HashSet};

use docschema_identifiers::Verification;
use docschema_spec::{Kind, Severity};
use docschema_tree::NodeId;
use docschema_values::compare::{Likeness, Witnesses, likeness};

use crate::codes::finding;
use crate::field::Role;
use crate::field::first_that_passes;
use crate::leaves::Leaf;
use crate::notes::Notes;
use crate::rules::Vouched;
use crate::{Basis, FieldConfidence};

/// The confidence of a value of which nothing is known, in tenths.
const START: i32 = 5;

/// Each kind of evidence, with the tenths that it adds.
pub const EVIDENCE: [(&str, i32); 10] = [
    ("check-digit", 3),
    ("cited", 3),
    ("own-label", 1),
    ("rule", 2),
    ("second-reading", 2),
    ("repaired", -1),
    ("other-label", -2),
    ("not-cited", -2),
    ("warning", -4),
    ("error", -20),
];

/// What is known beyond the notes.
#[derive(Default)]
pub(crate) struct Support {
    pub(crate) by_rules: Vouched,
    pub(crate) by_second_reading: HashSet<NodeId>,
    pub(crate) not_cited: HashSet<String>,
}

impl Support {
    /// Notes the values that a second reading gives alike, and reports those that it does not.
    pub(crate) fn compare_readings(
        &mut self,
        first: &[Leaf<'_>],
        second: &[Leaf<'_>],
        notes: &mut Notes,
    ) {
        // Two readings word a summary differently.
        let is_quoted = |leaf: &&Leaf<'_>| leaf.field.kind != Some(Kind::Summary);
        let mut others: HashMap<&str, &Leaf<'_>> =
            second.iter().map(|leaf| (leaf.pointer.as_str(), leaf)).collect();
        let mut differences = Vec::new();
        for leaf in first.iter().filter(is_quoted) {
            let other = others.remove(leaf.pointer.as_str());
            let [ours, theirs] = [Some(leaf), other].map(|it| Some(it?.node.significant_text()));
            match likeness(leaf.field.comparison(), Witnesses::OnePaper, ours, theirs) {
                Likeness::Same => _ = self.by_second_reading.insert(leaf.node.id()),
                Likeness::Different | Likeness::Absent => {
                    differences.push((&leaf.pointer, Some(leaf), other))
                }
            }
        }
        let only_second = second
            .iter()
            .filter(is_quoted)
            .filter(|leaf| others.contains_key(leaf.pointer.as_str()));
        for (pointer, ours, theirs) in
            differences.into_iter().chain(only_second.map(|leaf| (&leaf.pointer, None, Some(leaf))))
        {
            let [ours, theirs] = [ours, theirs].map(|it| {
                it.map_or("nothing".into(), |leaf| notes.show(leaf.node.to_json(), "a value"))
            });
            let message = format!("the first reading gives {ours}, and a second gives {theirs}");
            notes.add(Severity::Warning, pointer.clone(), finding::READINGS_DIFFER, message);
        }
    }

    /// The reading with no model leaves out what it is not sure of, so only what it gives counts.
    /// It may cut words and number rows in its own way, so those only ever agree.
    pub(crate) fn compare_with_page_reading(
        &mut self,
        first: &[Leaf<'_>],
        page: &[Leaf<'_>],
        notes: &mut Notes,
    ) {
        let ours: HashMap<&str, &Leaf<'_>> =
            first.iter().map(|leaf| (leaf.pointer.as_str(), leaf)).collect();
        for theirs in page {
            let Some(leaf) = ours.get(theirs.pointer.as_str()) else { continue };
            let [a, b] = [leaf, theirs].map(|it| Some(it.node.significant_text()));
            let is_exact = leaf.pointer.matches('/').count() == leaf.path.split('.').count()
                && matches!(
                    leaf.field.kind,
                    Some(Kind::Amount | Kind::Date | Kind::Code | Kind::Identifier)
                );
            match likeness(leaf.field.comparison(), Witnesses::OnePaper, a, b) {
                Likeness::Same => _ = self.by_second_reading.insert(leaf.node.id()),
                _ if !is_exact || self.by_rules.all.contains(&leaf.node.id()) => {}
                _ if notes.findings.iter().any(|it| it.path == leaf.pointer) => {}
                _ if notes
                    .citations
                    .iter()
                    .any(|it| it.path == leaf.pointer && it.basis == Some(Basis::OwnLabel)) => {}
                _ => {
                    let [ours, theirs] =
                        [leaf, theirs].map(|it| notes.show(it.node.to_json(), "a value"));
                    let message =
                        format!("the model gives {ours}, and the page's labels give {theirs}");
                    notes.add(
                        Severity::Warning,
                        leaf.pointer.clone(),
                        finding::READINGS_DIFFER,
                        message,
                    );
                }
            }
        }
    }

    /// Rates every value, and asks for a review of those below `least`.
    pub(crate) fn rate(&self, leaves: &[Leaf<'_>], least: Option<f64>, notes: &mut Notes) {
        let found = |severity| {
            notes
                .findings
                .iter()
                .filter(|it| it.severity == severity)
                .map(|it| it.path.as_str())
                .collect::<HashSet<_>>()
        };
        let (warned, failed) = (found(Severity::Warning), found(Severity::Error));
        let cited: HashMap<&str, Basis> =
            notes.citations.iter().filter_map(|it| Some((it.path.as_str(), it.basis?))).collect();
        let repaired: HashSet<&str> = notes.repairs.iter().map(|it| it.path.as_str()).collect();
        let rate = |leaf: &Leaf<'_>| {
            let (path, id) = (leaf.pointer.as_str(), leaf.node.id());
            let applies = [
                has_check_digit(leaf),
                cited.contains_key(path),
                cited.get(path) == Some(&Basis::OwnLabel),
                self.by_rules.all.contains(&id),
                self.by_second_reading.contains(&id),
                repaired.contains(path),
                cited.get(path) == Some(&Basis::OtherLabel),
                self.not_cited.contains(path),
                warned.contains(path),
                failed.contains(path),
            ];
            let rows =
                || EVIDENCE.iter().zip(applies).filter(|(_, applies)| *applies).map(|(row, _)| row);
            let tenths = (START + rows().map(|row| row.1).sum::<i32>()).clamp(0, 10);
            FieldConfidence {
                path: path.into(),
                confidence: f64::from(tenths) / 10.0,
                evidence: rows().map(|row| row.0).collect(),
            }
        };
        let fields: Vec<FieldConfidence> = leaves.iter().map(rate).collect();
        for field in
            fields.iter().filter(|field| least.is_some_and(|least| field.confidence < least))
        {
            let message =
                format!("its confidence is only {}; have a person review it", field.confidence);
            notes.add(Severity::Warning, field.path.clone(), finding::LOW_CONFIDENCE, message);
        }
        notes.fields = fields;
    }
}

fn has_check_digit(leaf: &Leaf<'_>) -> bool {
    let Role::Identifier(field) = &leaf.field.role else { return false };
    first_that_passes(&field.schemes, leaf.node.text())
        .is_ok_and(|(_, found)| found.verification == Verification::CheckDigit)
}
