//! The parts of a report in words, in one language.

use docschema_resolver::stream::FolderTally;
use docschema_resolver::{
    Agreement, Basis, CheckResult, CheckStatus, Entity, Link, Need, Place, Reason, Status,
};
use docschema_spec::{Config, Severity};
use foldhash::HashSet;

use super::Language;
use super::labels::{Labels, language_of};

pub(super) struct Words<'a> {
    pub(super) config: &'a Config,
    pub(super) language: Language,
    pub(super) labels: Labels<'a>,
}

/// Whose need it is.
#[derive(Clone, Copy)]
pub(super) struct Owner<'a> {
    pub(super) entity_type: &'a str,
    /// The folder has such an entity.
    pub(super) exists: bool,
}

pub(super) fn open_needs(entity: &Entity) -> impl Iterator<Item = &Need> {
    entity.requirements.iter().filter(|need| need.status != Status::Satisfied)
}

/// The checks that did not pass, the errors first.
pub(super) fn open_checks(all: &[CheckResult]) -> Vec<&CheckResult> {
    let mut open: Vec<_> = all.iter().filter(|it| it.status != CheckStatus::Passed).collect();
    open.sort_by_key(|it| it.severity);
    open
}

pub(super) fn passed_checks(all: &[CheckResult]) -> impl Iterator<Item = &CheckResult> {
    all.iter().filter(|it| it.status == CheckStatus::Passed)
}

/// `passed`, `failed`, `unknown`, or `warning` for a failure that leaves the folder ready.
pub(super) fn check_word(check: &CheckResult) -> &'static str {
    match (check.status, check.severity) {
        (CheckStatus::Passed, _) => "passed",
        (CheckStatus::Failed, Severity::Error) => "failed",
        (CheckStatus::Failed, Severity::Warning) => "warning",
        _ => "unknown",
    }
}

impl<'a> Words<'a> {
    pub(super) fn new(config: &'a Config, language: Language) -> Self {
        Self { config, language, labels: Labels::new(config, language.code()) }
    }

    pub(super) fn document_name(&self, id: &'a str) -> &'a str {
        let Some(document) = self.config.document_type(id) else { return id };
        let code = self.language.code();
        let is_foreign = || self.labels.own != code && language_of(self.config, document) == code;
        document.local_name.as_ref().filter(|_| is_foreign()).unwrap_or(&document.name)
    }

    pub(super) fn type_name(&self, id: &'a str) -> &'a str {
        let name = self.config.entity_types.iter().find(|it| it.id == id).map_or(id, |it| &it.name);
        self.language.own(&format!("type.{name}")).unwrap_or(name)
    }

    /// The names of the documents that would meet a need.
    pub(super) fn needed(&self, need: &Need) -> String {
        let ids = std::iter::once(&need.doc_type_id).chain(&need.alternatives);
        let or = format!(" {} ", self.language.say("or", &[]));
        ids.map(|id| self.document_name(id)).collect::<Vec<_>>().join(&or)
    }

    /// Why a need is open, in one line. `type_of` gives a record's document type.
    pub(super) fn why<'d>(
        &self,
        owner: Owner<'_>,
        need: &Need,
        type_of: impl Fn(&str) -> Option<&'d str>,
    ) -> String {
        let condition = |it: &Reason| {
            let (document, value) = it.document.as_ref().zip(it.value.as_ref())?;
            let field = self.labels.steps(type_of(document), it.path.as_ref()?).pop()?;
            Some(self.language.say(
                "need.condition",
                &[("field", &field), ("value", value), ("document", document)],
            ))
        };
        let reason = need.because.iter().find_map(condition).unwrap_or_else(|| {
            let key = if owner.exists { "need.always" } else { "need.no-entity" };
            self.language.say(key, &[("type", &self.type_name(owner.entity_type))])
        });
        match need.status {
            Status::Invalid => self.language.say(
                "need.invalid",
                &[("documents", &need.documents.join(", ")), ("reason", &reason)],
            ),
            _ => reason,
        }
    }

    /// What a check is called, and after it whom it was run for.
    pub(super) fn check_title(&self, check: &CheckResult) -> String {
        let defined = self.config.checks.iter().find(|it| check.code == *it.code);
        let name =
            defined.map(|it| it.name.as_str()).filter(|it| !it.is_empty()).unwrap_or(&check.code);
        let name = self.language.own(&format!("check.{name}")).unwrap_or(name);
        let more = match check.entities.len() {
            0 | 1 => String::new(),
            all => format!(" +{}", all - 1),
        };
        if check.label.is_empty() { name.into() } else { format!("{name} ({}{more})", check.label) }
    }

    /// The documents of some places, each once.
    pub(super) fn documents_of(&self, places: &[Place]) -> Vec<String> {
        let mut seen = HashSet::default();
        let named = |Place { document, page, .. }: &Place| match page {
            Some(page) => self.language.say("page", &[("document", document), ("page", page)]),
            None => document.to_string(),
        };
        places.iter().filter(|place| seen.insert(&place.document)).map(named).collect()
    }

    /// Why a mention belongs to its entity.
    pub(super) fn reason(&self, entity_type: &str, link: &Link) -> String {
        let key = match link.basis {
            Basis::Creates => "link.creates",
            Basis::Decision => "link.decision",
            Basis::OnlyEntity => "link.only-entity",
            Basis::Shared => "link.shared",
            Basis::Rule => "link.rule",
            _ => "link.unknown",
        };
        let listed = |of: &dyn Fn(&Agreement) -> String| {
            let mut all: Vec<String> = link.on.iter().map(of).collect();
            all.dedup();
            all.join(", ")
        };
        let values = listed(&|it| match it.value == it.other {
            true => it.value.to_text().into_owned(),
            false => format!("{} ≈ {}", it.value.to_text(), it.other.to_text()),
        });
        let fields = listed(&|it| self.labels.field(entity_type, &it.field));
        let to = link.to.as_ref().map_or(String::new(), Place::to_string);
        let rule = self.labels.in_message(link.rule.as_deref().unwrap_or_default());
        let words = self
            .language
            .say(key, &[("to", &to), ("rule", &rule), ("fields", &fields), ("values", &values)]);
        match link.distance.filter(|it| *it > 0.0 && link.basis == Basis::Rule) {
            Some(distance) => {
                self.language.say("link.distance", &[("link", &words), ("distance", &distance)])
            }
            None => words,
        }
    }

    /// What keeps a folder from being ready, and its conflicts, as short phrases.
    pub(super) fn summary(&self, tally: FolderTally) -> Vec<String> {
        let counts = [
            ("count.failed-checks", tally.failed_checks),
            ("count.unknown-checks", tally.unknown_checks),
            ("count.missing", tally.missing),
            ("count.not-valid", tally.not_valid),
            ("count.to-review", tally.to_review),
            ("count.warnings", tally.check_warnings),
            ("count.conflicts", tally.conflicts),
            ("count.unlinked", tally.unlinked),
        ];
        counts
            .into_iter()
            .filter(|it| it.1 > 0)
            .map(|(key, number)| self.language.count(key, number))
            .collect()
    }
}
