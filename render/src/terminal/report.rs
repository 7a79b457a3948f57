//! The validator's verdicts.

use std::collections::HashMap;
use std::fmt::Write;

use docschema_spec::Severity;
use docschema_validator::identity::Judgement;
use docschema_validator::{FieldConfidence, Finding, Json, Report, Tally, shorten};

use super::Readable;
use crate::style::{BAD, BOLD, DIM, DOUBTFUL, GOOD, Inert, outcome_style};

/// Appends one finding as an indented line.
pub(crate) fn write_finding(out: &mut String, finding: &Finding, indent: usize) {
    let style = if finding.severity == Severity::Error { BAD } else { DOUBTFUL };
    let (severity, text, code) = (finding.severity, Inert(finding), Inert(&finding.code));
    _ = writeln!(out, "{:indent$}{style}{severity:<7}{style:#}  {text} {DIM}[{code}]{DIM:#}", "");
}

/// Appends a report: a heading, then its findings and repairs.
pub(crate) fn write_report(out: &mut String, report: &Report) {
    let (style, outcome) = (outcome_style(report.outcome).bold(), report.outcome);
    let is_elsewhere = |origin: &&str| !origin.ends_with(&report.id);
    let details = [report.doc_type_id.as_deref(), report.origin.as_deref().filter(is_elsewhere)];
    let details = details.into_iter().flatten().collect::<Vec<_>>().join(", ");
    _ = write!(out, "{style}{outcome}{style:#} {}", Inert(&report.id));
    if !details.is_empty() {
        _ = write!(out, " {DIM}({}){DIM:#}", Inert(details));
    }
    out.push('\n');
    report.findings.iter().for_each(|finding| write_finding(out, finding, 2));
    let confidences: HashMap<&str, f64> =
        report.fields.iter().map(|it| (&*it.path, it.confidence)).collect();
    let on_one_line =
        |text: &str| Inert(shorten(&text.split_whitespace().collect::<Vec<_>>().join(" ")));
    for citation in &report.citations {
        let confidence = confidences.get(&*citation.path).unwrap_or(&0.0);
        let (path, page, printed) =
            (Inert(&citation.path), citation.page, on_one_line(&citation.text));
        let label = citation
            .label
            .as_ref()
            .map_or(String::new(), |it| format!(" with \"{}\"", on_one_line(it)));
        _ = writeln!(
            out,
            "  {DIM}cited    {path}: \"{printed}\"{label} on page {page}, confidence {confidence}{DIM:#}"
        );
    }
    let is_only_uncited =
        |it: &&FieldConfidence| it.evidence.contains(&"not-cited") && it.confidence > 0.0;
    for FieldConfidence { path, confidence, .. } in report.fields.iter().filter(is_only_uncited) {
        let path = Inert(path);
        _ = writeln!(
            out,
            "  {DOUBTFUL}uncited{DOUBTFUL:#}  {path}: not found in the document, confidence {confidence}"
        );
    }
    for repair in &report.repairs {
        let short = |json: &Json| shorten(json.as_str());
        let change = match (repair.from.as_ref().map(short), repair.to.as_ref().map(short)) {
            (Some(from), Some(to)) => format!("{from} → {to} "),
            (Some(from), None) => format!("removed {from} "),
            (None, Some(to)) => format!("added {to} "),
            (None, None) => String::new(),
        };
        let colon = if repair.path.is_empty() { "" } else { ": " };
        let line = Inert(format!("{}{colon}{change}[{}]", repair.path, repair.code));
        _ = writeln!(out, "  {DIM}repair   {line}{DIM:#}");
    }
}

impl Readable for Report {
    fn styled(&self) -> String {
        let mut out = String::new();
        write_report(&mut out, self);
        out
    }
}

impl Readable for Tally {
    fn styled(&self) -> String {
        let Self { total, valid, invalid, unreadable, warned, repaired, findings, .. } = self;
        let noun = if *total == 1 { "extraction" } else { "extractions" };
        let mut out = format!(
            "{BOLD}{total} {noun}{BOLD:#}: {valid} valid, {invalid} invalid, {unreadable} unreadable \
             {DIM}({warned} with warnings, {repaired} repaired){DIM:#}\n"
        );
        let mut by_count: Vec<_> = findings.iter().collect();
        by_count.sort_by_key(|(_, count)| std::cmp::Reverse(**count));
        out.extend(
            by_count.into_iter().map(|(code, count)| format!("{count:>8}  {}\n", Inert(code))),
        );
        out
    }
}

impl Readable for [Judgement] {
    fn styled(&self) -> String {
        let line = |it: &Judgement| match it.compact.as_ref().zip(it.verification.as_ref()) {
            Some((compact, how)) => {
                let facts: String =
                    it.encoded.iter().map(|(name, fact)| format!(", {name} {fact}")).collect();
                let (compact, details) = (Inert(compact), Inert(how.replace('-', " ") + &facts));
                format!("{GOOD}valid{GOOD:#}    {compact} {DIM}by {details}{DIM:#}\n")
            }
            None => {
                let hint = it
                    .suggestion
                    .as_ref()
                    .map_or(String::new(), |valid| format!("; {valid} would pass"));
                let reason = it.reason.as_deref().unwrap_or_default();
                format!("{BAD}invalid{BAD:#}  {}\n", Inert(format!("{}: {reason}{hint}", it.value)))
            }
        };
        self.iter().map(line).collect()
    }
}
