//! One self-contained page. The template escapes every value.

use docschema_spec::Config;
use docschema_validator::Outcome;
use foldhash::{HashMap, HashSet};
use handlebars::Handlebars;
use serde_json::{Value, json};

use super::{
    Diagram, DiagramNode, Tally, count, document_name, documents_of, needed, open_needs, reason,
    type_name, why,
};
use crate::{Entity, FolderReport, Need, Place, ResolveError, Status};

/// A picture of more documents than this cannot be read.
const MAX_PICTURED: usize = 80;

/// The page for any number of folders.
///
/// # Errors
/// Never for a report of this crate; the template engine's errors are passed on all the same.
pub fn html(config: &Config, reports: &[FolderReport]) -> Result<String, ResolveError> {
    let folders: Vec<Value> =
        reports.iter().enumerate().map(|(at, report)| folder(config, report, at)).collect();
    let title = match reports {
        [FolderReport { folder: Some(name), .. }] => format!("{name} · {}", config.name),
        _ => config.name.clone(),
    };
    let page =
        json!({"title": title, "config": config.id, "version": config.version, "folders": folders});
    let rendered = Handlebars::new().render_template(include_str!("report.html.hbs"), &page);
    rendered.map_err(|error| ResolveError(error.to_string()))
}

fn node(config: &Config, entity: &Entity, folder: usize) -> DiagramNode {
    let kind = config.entity_types.iter().find(|kind| entity.entity_type_id == *kind.id);
    DiagramNode {
        label: format!("{} {}", type_name(config, &entity.entity_type_id), entity.label),
        color: kind.and_then(|kind| kind.color.clone()),
        href: Some(format!("#f{folder}-{}", entity.id)),
    }
}

fn folder(config: &Config, report: &FolderReport, at: usize) -> Value {
    let need = |need: &Need| json!({"name": needed(config, need), "why": why(need), "invalid": need.status == Status::Invalid});
    let of_entities =
        report.entities.iter().filter(|entity| open_needs(entity).next().is_some()).map(|entity| {
            let (node, needs) =
                (node(config, entity, at), open_needs(entity).map(need).collect::<Vec<_>>());
            json!({"who": node.label, "href": node.href, "needs": needs})
        });
    let of_types =
        report.missing.chunk_by(|a, b| a.entity_type_id == b.entity_type_id).map(|missing| {
            let needs: Vec<Value> = missing.iter().map(|it| need(&it.need)).collect();
            json!({"who": type_name(config, &missing[0].entity_type_id), "needs": needs})
        });
    let reviews = report.review.iter().map(|review| {
        let place = Place::new(review.document.clone(), review.path.clone());
        let decisions = review.candidates.iter().filter_map(|it| serde_json::to_string(&it.decision).ok());
        json!({"place": place.to_string(), "message": review.message, "settle": review.settle, "decisions": decisions.collect::<Vec<_>>()})
    });
    let unlinked: HashSet<_> = report.unlinked.iter().collect();
    let documents = report.documents.iter().map(|document| {
        let findings = document
            .findings
            .iter()
            .map(|it| json!({"severity": it.severity, "text": it.to_string()}));
        json!({
            "id": document.id,
            "name": document.doc_type_id.as_deref().map(|id| document_name(config, id)),
            "outcome": document.outcome,
            "bad": document.outcome != Outcome::Valid,
            "unlinked": unlinked.contains(&document.id),
            "origin": document.origin,
            "findings": findings.collect::<Vec<_>>(),
        })
    });
    let documents: Vec<Value> = documents.collect();
    let number = count(documents.len(), "document", "documents");
    let diagram =
        (1..=MAX_PICTURED).contains(&documents.len()).then(|| diagram(config, report, at));
    json!({
        "name": report.folder.as_deref().unwrap_or(&config.name),
        "subtitle": if report.folder.is_some() { format!("{} · {number}", config.name) } else { number },
        "complete": report.complete,
        "summary": Tally::of(std::slice::from_ref(report)).phrases(),
        "gaps": of_entities.chain(of_types).collect::<Vec<_>>(),
        "faulty": documents.iter().filter(|document| document["bad"] == true).collect::<Vec<_>>(),
        "reviews": reviews.collect::<Vec<_>>(),
        "entities": report.entities.iter().map(|entity| card(config, entity, at)).collect::<Vec<_>>(),
        "diagram": diagram.as_ref().map(Diagram::to_svg),
        "dashed": diagram.iter().flat_map(|it| &it.lines).any(|&(.., is_solid)| !is_solid),
        "documents": documents,
    })
}

fn card(config: &Config, entity: &Entity, folder: usize) -> Value {
    let sources = |places: &[Place]| documents_of(places).join(", ");
    let fields = entity.fields.iter().map(|(name, field)| {
        let conflicts = field.conflicts.iter().map(|it| json!({"value": it.value.to_text(), "sources": sources(&it.sources)}));
        json!({"name": name, "value": field.value.to_text(), "sources": sources(&field.sources), "conflicts": conflicts.collect::<Vec<_>>()})
    });
    let needs = entity.requirements.iter().map(|need| json!({"name": needed(config, need), "status": need.status, "met": need.status == Status::Satisfied}));
    let links =
        entity.links.iter().map(|link| json!({"document": link.document, "reason": reason(link)}));
    json!({
        "anchor": format!("f{folder}-{}", entity.id),
        "color": node(config, entity, folder).safe_color(),
        "type": type_name(config, &entity.entity_type_id),
        "label": entity.label,
        "fields": fields.collect::<Vec<_>>(),
        "needs": needs.collect::<Vec<_>>(),
        "links": links.collect::<Vec<_>>(),
    })
}

fn diagram(config: &Config, report: &FolderReport, folder: usize) -> Diagram {
    let positions: HashMap<_, usize> = report.documents.iter().map(|it| &it.id).zip(0..).collect();
    let mut lines = Vec::new();
    for (at, entity) in report.entities.iter().enumerate() {
        let linked: HashSet<_> = entity.links.iter().map(|link| &link.document).collect();
        let line = |id| Some((*positions.get(id)?, at, linked.contains(id)));
        lines.extend(entity.documents.iter().filter_map(line));
    }
    let document = |it: &crate::DocumentStatus| DiagramNode {
        label: it.id.to_string(),
        ..DiagramNode::default()
    };
    let entities = report.entities.iter().map(|entity| node(config, entity, folder)).collect();
    Diagram { documents: report.documents.iter().map(document).collect(), entities, lines }
}
