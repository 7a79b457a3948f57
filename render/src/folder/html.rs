//! One self-contained page. The template escapes every value.

use docschema_resolver::stream::FolderTally;
use docschema_resolver::{
    CheckResult, CheckedValue, DocumentStatus, Entity, FolderReport, Need, Place, Review, Status,
};
use docschema_spec::Config;
use docschema_validator::{Finding, Outcome};
use foldhash::{HashMap, HashSet};
use handlebars::Handlebars;
use serde_json::{Value, json};

use super::Language;
use super::labels::own_language;
use super::words::{Owner, Words, check_word, open_checks, open_needs, passed_checks};
use crate::RenderError;
use crate::diagram::{Diagram, DiagramNode};

/// A picture of more documents than this cannot be read.
const MAX_PICTURED: usize = 80;

/// The page for any number of folders. Without a `language` it is in the one that the config is
/// written in, or in English if there are no phrases for that.
///
/// # Errors
/// Never for the resolver's reports; the template engine's errors are passed on all the same.
pub fn html(
    config: &Config,
    reports: &[FolderReport],
    language: Option<Language>,
) -> Result<String, RenderError> {
    let language =
        language.or_else(|| Language::of(&own_language(config))).unwrap_or(Language::English);
    let words = &Words::new(config, language);
    let folders: Vec<Value> =
        reports.iter().enumerate().map(|(at, report)| folder(words, report, at)).collect();
    let title = match reports {
        [FolderReport { folder: Some(name), .. }] => format!("{name} · {}", config.name),
        _ => config.name.clone(),
    };
    let judge = [Some(&config.id), config.version.as_ref()]
        .into_iter()
        .flatten()
        .cloned()
        .collect::<Vec<_>>();
    let page = json!({
        "language": language.code(),
        "say": language.table(),
        "title": title,
        "footer": language.say("footer", &[("config", &judge.join(" "))]),
        "folders": folders,
    });
    Handlebars::new()
        .render_template(include_str!("report.html.hbs"), &page)
        .map_err(RenderError::in_template)
}

fn node(words: &Words<'_>, entity: &Entity, folder: usize) -> DiagramNode {
    let kind = words.config.entity_types.iter().find(|kind| entity.entity_type_id == *kind.id);
    DiagramNode {
        label: format!("{} {}", words.type_name(&entity.entity_type_id), entity.label),
        color: kind.and_then(|kind| kind.color.clone()),
        href: Some(format!("#f{folder}-{}", entity.id)),
    }
}

fn folder(words: &Words<'_>, report: &FolderReport, at: usize) -> Value {
    let Words { config, language, .. } = words;
    let unlinked: HashSet<_> = report.unlinked.iter().collect();
    let documents = report.documents.iter().map(|document| {
        json!({
            "id": document.id,
            "name": document.doc_type_id.as_deref().map(|id| words.document_name(id)),
            "outcome": language.say(&format!("outcome.{}", document.outcome), &[]),
            "bad": document.outcome != Outcome::Valid,
            "unlinked": unlinked.contains(&document.id),
            "origin": document.origin,
            "findings": document.findings.iter().map(|it| finding(words, document, it)).collect::<Vec<_>>(),
        })
    });
    let documents: Vec<Value> = documents.collect();
    let number = language.count("count.documents", documents.len());
    let diagram = (1..=MAX_PICTURED).contains(&documents.len()).then(|| diagram(words, report, at));
    let labels: HashMap<&str, &str> =
        report.entities.iter().map(|it| (&*it.id, &*it.label)).collect();
    let types: HashMap<&str, &str> = report
        .documents
        .iter()
        .filter_map(|it| Some((&*it.id, it.doc_type_id.as_deref()?)))
        .collect();
    let check = |it: &CheckResult| check(words, it, &types, at);
    let passed: Vec<Value> = passed_checks(&report.checks).map(check).collect();
    json!({
        "name": report.folder.as_deref().unwrap_or(&config.name),
        "subtitle": if report.folder.is_some() { format!("{} · {number}", config.name) } else { number },
        "ready": report.ready,
        "readiness": language.say(if report.ready { "ready" } else { "not-ready" }, &[]),
        "asOf": report.as_of.as_ref().map(|day| language.say("as-of", &[("day", day)])),
        "complete": report.complete,
        "checks": open_checks(&report.checks).into_iter().map(check).collect::<Vec<_>>(),
        "passed": passed,
        "passedCount": language.count("count.passed-checks", passed.len()),
        "summary": words.summary(FolderTally::of(std::slice::from_ref(report))),
        "gaps": gaps(words, report, &types, at),
        "faulty": documents.iter().filter(|document| document["bad"] == true).collect::<Vec<_>>(),
        "reviews": report.review.iter().map(|it| review(words, it, &labels)).collect::<Vec<_>>(),
        "entities": report.entities.iter().map(|entity| card(words, entity, at)).collect::<Vec<_>>(),
        "diagram": diagram.as_ref().map(|it| it.to_svg(&language.say("picture", &[]))),
        "dashed": diagram.iter().flat_map(|it| &it.lines).any(|&(.., is_solid)| !is_solid),
        "documents": documents,
    })
}

/// In another language than the engine's, the values stand in for its message.
fn check(
    words: &Words<'_>,
    check: &CheckResult,
    types: &HashMap<&str, &str>,
    folder: usize,
) -> Value {
    let (language, message) = (words.language, words.labels.in_message(&check.message));
    let value = |it: &CheckedValue| {
        let field = words.labels.steps(types.get(&*it.document).copied(), &it.path).join(" › ");
        let value = it
            .value
            .as_ref()
            .map_or_else(|| language.say("check.not-read", &[]), |it| it.to_text().into());
        language
            .say("check.value", &[("field", &field), ("value", &value), ("document", &it.document)])
    };
    let lines: Vec<String> = match language {
        Language::English => vec![message.clone()],
        _ if check.values.is_empty() => vec![check.documents.join(", ")],
        _ => check.values.iter().map(value).collect(),
    };
    json!({
        "title": words.check_title(check),
        "href": check.entities.first().map(|id| format!("#f{folder}-{id}")),
        "status": check_word(check),
        "word": language.say(&format!("status.{}", check_word(check)), &[]),
        "lines": lines,
        "original": (language != Language::English).then_some(message),
    })
}

fn gaps(
    words: &Words<'_>,
    report: &FolderReport,
    types: &HashMap<&str, &str>,
    folder: usize,
) -> Vec<Value> {
    let need = |owner: Owner<'_>, need: &Need| {
        let name = match (words.needed(need), need.status) {
            (name, Status::Invalid) => words.language.say("need.valid", &[("name", &name)]),
            (name, _) => name,
        };
        json!({"name": name, "why": words.why(owner, need, |id| types.get(id).copied())})
    };
    let lacking = report.entities.iter().filter(|entity| open_needs(entity).next().is_some());
    let of_entities = lacking.map(|entity| {
        let (node, owner) = (node(words, entity, folder), Owner { entity_type: &entity.entity_type_id, exists: true });
        json!({"who": node.label, "href": node.href, "needs": open_needs(entity).map(|it| need(owner, it)).collect::<Vec<_>>()})
    });
    let of_types =
        report.missing.chunk_by(|a, b| a.entity_type_id == b.entity_type_id).map(|missing| {
            let owner = Owner { entity_type: &missing[0].entity_type_id, exists: false };
            let needs: Vec<Value> = missing.iter().map(|it| need(owner, &it.need)).collect();
            json!({"who": words.type_name(owner.entity_type), "needs": needs})
        });
    of_entities.chain(of_types).collect()
}

/// The phrase for a code, in a language other than the engines' own.
fn translated(language: Language, topic: &str, code: &str) -> Option<&'static str> {
    language.own(&format!("{topic}.{code}")).or_else(|| language.own(&format!("{topic}.other")))
}

fn finding(words: &Words<'_>, document: &DocumentStatus, finding: &Finding) -> Value {
    let message = words.labels.in_message(&finding.message);
    let place = words.labels.steps(document.doc_type_id.as_deref(), &finding.path).join(" › ");
    let phrase = translated(words.language, "finding", &finding.code);
    let colon = if place.is_empty() { "" } else { ": " };
    let text = format!("{place}{colon}{}", phrase.unwrap_or(&message));
    json!({"severity": finding.severity, "text": text, "original": phrase.map(|_| message)})
}

fn review(words: &Words<'_>, review: &Review, labels: &HashMap<&str, &str>) -> Value {
    let [message, settle] = [&review.message, &review.settle].map(|it| words.labels.in_message(it));
    let mut answers: Vec<String> = Vec::new();
    for candidate in &review.candidates {
        let label = candidate.entity.as_deref().and_then(|id| labels.get(id)).unwrap_or(&"");
        let answer = format!("{} {label}", words.type_name(&candidate.entity_type_id));
        let is_named = !label.is_empty() || review.code == "unknown-role";
        answers.extend(
            Some(answer.trim_end().to_owned()).filter(|it| is_named && !answers.contains(it)),
        );
    }
    let phrase = translated(words.language, "review", review.code).map(|phrase| {
        if answers.is_empty() {
            phrase.into()
        } else {
            format!("{phrase} ({})", answers.join("; "))
        }
    });
    let how = translated(words.language, "settle", review.code).unwrap_or(&settle);
    let decisions =
        review.candidates.iter().filter_map(|it| serde_json::to_string(&it.decision).ok());
    json!({
        "place": Place::new(review.document.clone(), review.path.clone()).to_string(),
        "message": phrase.as_ref().unwrap_or(&message),
        "settle": words.language.say("settle", &[("how", &how)]),
        "original": phrase.as_ref().map(|_| format!("{message}; {settle}")),
        "decisions": decisions.collect::<Vec<_>>(),
    })
}

fn card(words: &Words<'_>, entity: &Entity, folder: usize) -> Value {
    let kind = &entity.entity_type_id;
    let sources = |places: &[Place]| words.documents_of(places).join(", ");
    let fields = entity.fields.iter().map(|(name, field)| {
        let conflicts = field.conflicts.iter().map(|it| json!({"value": it.value.to_text(), "sources": sources(&it.sources)}));
        json!({"name": words.labels.field(kind, name), "value": field.value.to_text(), "sources": sources(&field.sources), "conflicts": conflicts.collect::<Vec<_>>()})
    });
    let needs = entity.requirements.iter().map(|need| json!({"name": words.needed(need), "status": need.status, "met": need.status == Status::Satisfied}));
    let links = entity
        .links
        .iter()
        .map(|link| json!({"document": link.document, "reason": words.reason(kind, link)}));
    json!({
        "anchor": format!("f{folder}-{}", entity.id),
        "color": node(words, entity, folder).safe_color(),
        "type": words.type_name(kind),
        "label": entity.label,
        "fields": fields.collect::<Vec<_>>(),
        "needs": needs.collect::<Vec<_>>(),
        "links": links.collect::<Vec<_>>(),
    })
}

fn diagram(words: &Words<'_>, report: &FolderReport, folder: usize) -> Diagram {
    let positions: HashMap<_, usize> = report.documents.iter().map(|it| &it.id).zip(0..).collect();
    let mut lines = Vec::new();
    for (at, entity) in report.entities.iter().enumerate() {
        let linked: HashSet<_> = entity.links.iter().map(|link| &link.document).collect();
        let line = |id| Some((*positions.get(id)?, at, linked.contains(id)));
        lines.extend(entity.documents.iter().filter_map(line));
    }
    let document =
        |it: &DocumentStatus| DiagramNode { label: it.id.to_string(), ..DiagramNode::default() };
    let entities = report.entities.iter().map(|entity| node(words, entity, folder)).collect();
    Diagram { documents: report.documents.iter().map(document).collect(), entities, lines }
}
