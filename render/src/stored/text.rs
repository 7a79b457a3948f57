//! Versions, hits, the log and counts in a terminal.

use std::fmt::{Display, Write};

use docschema_store::{
    AddResult, Added, Conflict, Filed, FilterField, History, Hit, LogEntry, Moved, Problem, Purged,
    Stats, Status, Verification, Version,
};
use docschema_validator::shorten;
use indexmap::IndexMap;

use super::csv::flattened;
use crate::Readable;
use crate::comparison::text::{field_row, write_page};
use crate::style::{BAD, BOLD, DIM, DOUBTFUL, GOOD, Inert, count, table};
use crate::terminal::write_finding;

fn status(status: Status) -> String {
    let style = match status {
        Status::Accepted => GOOD,
        Status::Pending => DOUBTFUL,
        _ => BAD,
    };
    format!("{style}{status}{style:#}")
}

/// To the second, in UTC.
fn moment(time: &str) -> String {
    format!("{}Z", time.get(..19).unwrap_or(time).replace('T', " "))
}

fn indented(lines: &str) -> String {
    lines.lines().map(|it| format!("  {it}\n")).collect()
}

fn because(reason: &Option<String>) -> String {
    reason.as_ref().map_or(String::new(), |it| format!(": {}", Inert(it)))
}

fn place(folder: &Option<String>, tags: &[String]) -> String {
    let folder = folder.iter().map(|it| format!(" in {}", Inert(it)));
    folder.chain(tags.iter().map(|it| format!(" #{}", Inert(it)))).collect()
}

fn heading(it: &Version) -> String {
    let (id, kind) =
        (Inert(&it.id), Inert(it.doc_type_id.as_deref().unwrap_or("of no known type")));
    let since =
        it.effective_from.as_ref().map_or(String::new(), |day| format!(", from {}", Inert(day)));
    let (place, bin) =
        (place(&it.folder, &it.tags), if it.deleted_at.is_some() { ", in the bin" } else { "" });
    format!(
        "{BOLD}{id}{BOLD:#} v{} {} {DIM}{kind}{place}{since}{bin}{DIM:#}\n",
        it.version,
        status(it.status)
    )
}

fn account(it: &Version) -> String {
    let mut out = heading(it);
    _ = writeln!(
        out,
        "  {DIM}stored {} by {}{}{DIM:#}",
        moment(&it.recorded_at),
        Inert(&it.by),
        because(&it.reason)
    );
    if let Some(decided) = &it.decided {
        let verb = if it.status == Status::Accepted { "approved" } else { "rejected" };
        _ = writeln!(
            out,
            "  {DIM}{verb} {} by {}{}{DIM:#}",
            moment(&decided.at),
            Inert(&decided.by),
            because(&decided.reason)
        );
    }
    it.findings.iter().for_each(|finding| write_finding(&mut out, finding, 2));
    out
}

impl Readable for Version {
    fn styled(&self) -> String {
        let mut fields = IndexMap::new();
        self.data.iter().for_each(|it| flattened("", it, &mut fields));
        let row = |(path, value): (String, docschema_validator::Json)| match value
            .parse::<Vec<docschema_validator::Json>>()
        {
            Ok(rows) => rows
                .iter()
                .enumerate()
                .map(|(at, it)| [format!("{path}[{at}]"), it.to_text().into()])
                .collect(),
            Err(_) => vec![[path, value.to_text().into()]],
        };
        let file = self
            .file
            .iter()
            .map(|it| ["(original)".into(), format!("{}, {} bytes", it.name, it.size)]);
        account(self)
            + &indented(&table(&Vec::from_iter(fields.into_iter().flat_map(row).chain(file))))
    }
}

impl Readable for Hit {
    fn styled(&self) -> String {
        format!("{}  {}\n", heading(&self.version), Inert(&self.snippet))
    }
}

impl Readable for History {
    fn styled(&self) -> String {
        let mut out = String::new();
        for revision in &self.versions {
            let mut changes = table(&Vec::from_iter(revision.fields.iter().map(field_row)));
            revision.pages.iter().for_each(|page| _ = write_page(&mut changes, page));
            revision
                .notes
                .iter()
                .for_each(|note| _ = writeln!(changes, "{DIM}note: {}{DIM:#}", Inert(note)));
            out.extend([account(&revision.version), indented(&changes)]);
        }
        let most = Vec::from_iter(
            self.most_changed
                .iter()
                .take(5)
                .map(|it| format!("{} ({})", Inert(&it.field), it.times)),
        );
        out.extend(
            (!most.is_empty())
                .then(|| format!("\n{BOLD}Changed most:{BOLD:#} {}\n", most.join(", "))),
        );
        out
    }
}

impl Readable for Added {
    fn styled(&self) -> String {
        let (style, word) = match self.result {
            AddResult::Added => (GOOD, "added"),
            AddResult::Updated => (GOOD, "updated"),
            AddResult::Unchanged => (DIM, "unchanged"),
            _ => (BAD, "refused"),
        };
        let version = self
            .version
            .zip(self.status)
            .map_or(String::new(), |it| format!(" v{} {}", it.0, status(it.1)));
        let mut out = format!(
            "{style}{word:9}{style:#} {}{version}{}\n",
            Inert(&self.id),
            because(&self.message)
        );
        self.findings.iter().for_each(|finding| write_finding(&mut out, finding, 2));
        for (how, other) in [("is a copy of", &self.copy_of), ("resembles", &self.resembles)] {
            out.extend(
                other
                    .as_ref()
                    .map(|it| format!("  {DOUBTFUL}it {how}{DOUBTFUL:#} {}\n", Inert(it))),
            );
        }
        out
    }
}

impl Readable for Filed {
    fn styled(&self) -> String {
        let place = match place(&self.folder, &self.tags) {
            _ if self.deleted_at.is_some() => " in the bin".into(),
            tags if self.folder.is_none() => format!(" in no folder{tags}"),
            place => place,
        };
        format!("{} is{}{place}\n", Inert(&self.id), if self.changed { " now" } else { " already" })
    }
}

impl Readable for Purged {
    fn styled(&self) -> String {
        format!("purged {}\n", Inert(&self.id))
    }
}

impl Readable for LogEntry {
    fn styled(&self) -> String {
        let mut what = self.id.as_ref().map_or(String::new(), |it| format!(" {}", Inert(it)));
        what.extend(self.version.map(|it| format!(" v{it}")));
        what.extend(self.from.map(|it| {
            format!(" ({}{it})", if self.version.is_some() { "from v" } else { "entry " })
        }));
        what.extend(self.status.map(|it| format!(" {}", status(it))));
        what.push_str(&place(
            &self.folder.clone().filter(|it| !it.is_empty()),
            self.tags.as_deref().unwrap_or_default(),
        ));
        what.extend(self.decision.as_ref().map(|it| {
            format!(
                " {}: {}",
                format!("{:?}", it.verdict).to_lowercase(),
                Inert(it.mentions.join(", "))
            )
        }));
        what.extend(self.erased.then(|| format!(" {DIM}(purged){DIM:#}")));
        let (seq, at, by, action) =
            (self.seq, moment(&self.at), Inert(&self.by), Inert(&self.action));
        format!(
            "{DIM}{seq:>5} {at}{DIM:#} {by} {BOLD}{action}{BOLD:#}{what}{}\n",
            because(&self.reason)
        )
    }
}

impl Readable for Conflict {
    fn styled(&self) -> String {
        let key = Vec::from_iter(
            self.key.iter().map(|(field, value)| format!("{field} {}", value.to_text())),
        )
        .join(", ");
        let rows = self
            .documents
            .iter()
            .map(|it| [format!("{} v{}", it.id, it.version), it.value.to_text().into()]);
        format!(
            "{BOLD}{}{BOLD:#} differs for {}\n{}",
            Inert(&self.field),
            Inert(key),
            indented(&table(&Vec::from_iter(rows)))
        )
    }
}

impl Readable for [FilterField] {
    fn styled(&self) -> String {
        let row = |it: &FilterField| {
            let about =
                if it.choices.is_empty() { it.description.clone() } else { it.choices.join(", ") };
            [it.doc_type_id.clone(), it.field.clone(), it.kind.clone(), shorten(&about)]
        };
        table(&Vec::from_iter(self.iter().map(row)))
    }
}

impl Readable for Stats {
    fn styled(&self) -> String {
        fn section<'a>(
            title: &str,
            counts: impl Iterator<Item = (impl Display, &'a u64)>,
        ) -> String {
            let lines: String =
                counts.map(|(name, count)| format!("{count:>9}  {}\n", Inert(name))).collect();
            if lines.is_empty() { lines } else { format!("\n{BOLD}{title}{BOLD:#}\n{lines}") }
        }
        let totals = format!(
            "{}, {}, {} in the bin\n",
            many(self.documents, "document"),
            many(self.versions, "version"),
            self.binned
        );
        totals
            + &section("Versions by status", self.by_status.iter())
            + &section("Documents by type", self.by_type.iter())
            + &section("Versions by finding", self.by_finding.iter())
    }
}

fn many(number: u64, one: &str) -> String {
    count(
        number as usize,
        one,
        &one.strip_suffix('y').map_or(format!("{one}s"), |it| format!("{it}ies")),
    )
}

fn problems(all: &[Problem]) -> String {
    let tenant = |it: &Problem| {
        it.tenant
            .as_ref()
            .map_or(String::new(), |it| format!(" {DIM}(tenant {}){DIM:#}", Inert(it)))
    };
    all.iter().map(|it| format!("{BAD}✗{BAD:#} {}{}\n", Inert(&it.message), tenant(it))).collect()
}

impl Readable for Verification {
    fn styled(&self) -> String {
        let (style, verdict) = if self.ok { (GOOD, "Intact") } else { (BAD, "Not intact") };
        let counts = [
            many(self.versions, "version"),
            many(self.originals, "original"),
            many(self.entries, "log entry"),
        ]
        .join(", ");
        let heads: String = self
            .heads
            .iter()
            .map(|(name, hash)| format!("{DIM}head of {}: {}{DIM:#}\n", Inert(name), Inert(hash)))
            .collect();
        format!("{}{style}{verdict}{style:#}: {counts}\n{heads}", problems(&self.problems))
    }
}

impl Readable for Moved {
    fn styled(&self) -> String {
        let counts = [
            (self.tenants, "tenant"),
            (self.documents, "document"),
            (self.versions, "version"),
            (self.originals, "original"),
            (self.entries, "log entry"),
        ];
        format!("{}{}\n", problems(&self.problems), counts.map(|it| many(it.0, it.1)).join(", "))
    }
}
