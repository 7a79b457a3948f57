//! What extracting gives: a verdict on each file, a trial, and the cost.

use std::fmt::Write;

use docschema_extractor::{Counts, Extraction, FieldScore, Trial};
use docschema_validator::Usage;

use super::{Readable, write_finding};
use crate::style::{BAD, BOLD, DIM, DOUBTFUL, Inert, outcome_style, table};

const MAX_MISSES_SHOWN: usize = 20;

impl Readable for Extraction {
    fn styled(&self) -> String {
        let Self { record, report, .. } = self;
        let kind = if record.doc_type_id.is_empty() { "no type" } else { &record.doc_type_id };
        let (style, outcome) = (outcome_style(report.outcome), report.outcome);
        let mut out = format!(
            "{style}{outcome}{style:#} {} {DIM}({}){DIM:#}\n",
            Inert(&record.id),
            Inert(kind)
        );
        report.findings.iter().for_each(|finding| write_finding(&mut out, finding, 2));
        let not_found = (!record.not_found.is_empty())
            .then(|| format!("not found: {}", record.not_found.join(", ")));
        out.extend(
            record
                .notes
                .iter()
                .chain(&not_found)
                .map(|note| format!("  {DIM}{}{DIM:#}\n", Inert(note))),
        );
        out
    }
}

/// Nothing if no model was asked.
impl Readable for Usage {
    fn styled(&self) -> String {
        let Self { requests, cached, input_tokens, output_tokens, .. } = self;
        if self.is_none() {
            return String::new();
        }
        format!(
            "{requests} answers from the model and {cached} from the cache; {input_tokens} tokens in, {output_tokens} out\n"
        )
    }
}

impl Readable for Trial {
    fn styled(&self) -> String {
        text(self)
    }
}

fn text(trial: &Trial) -> String {
    let row = |FieldScore { path, counts, before, .. }: &FieldScore| {
        let was = |it: Counts| {
            format!("was {} right, {} wrong, {} not found", it.right, it.wrong, it.not_found)
        };
        let change = before.filter(|before| before != counts).map(was).unwrap_or_default();
        [
            path.clone(),
            counts.right.to_string(),
            counts.wrong.to_string(),
            counts.not_found.to_string(),
            change,
        ]
    };
    let heading = ["field", "right", "wrong", "not found", ""].map(String::from);
    let mut out =
        table(&[heading].into_iter().chain(trial.fields.iter().map(row)).collect::<Vec<_>>())
            + "\n";
    for (word, style, all) in
        [("miss", DOUBTFUL, &trial.misses), ("regression", BAD, &trial.regressions)]
    {
        for miss in all.iter().take(MAX_MISSES_SHOWN) {
            _ = writeln!(
                out,
                "{style}{word}{style:#} {}",
                Inert(
                    format!("{} {}", miss.sample, miss.path).trim_end().to_owned()
                        + ": "
                        + &miss.message
                )
            );
        }
        if all.len() > MAX_MISSES_SHOWN {
            _ = writeln!(out, "and {} more; the JSON lists them all", all.len() - MAX_MISSES_SHOWN);
        }
    }
    let verdict = match &trial.against {
        Some(version) => {
            format!("regressions against {}: {}", Inert(version), trial.regressions.len())
        }
        None => "no release to compare with".into(),
    };
    out + &format!("{BOLD}Samples: {}; {verdict}{BOLD:#}\n", trial.samples)
}
