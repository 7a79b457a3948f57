//! What each page shows.

use std::collections::{BTreeMap, BTreeSet};

use docschema_compiler::export::{Target, context, export, prompt};
use docschema_compiler::{Library, example, pretty_json};
use docschema_spec::{Config, Definition, DocumentType, EntityType, FolderCheck, Locale};
use serde_json::{Value, json};

use crate::diagram::{Diagram, DiagramNode};
use crate::{checks, entities};

pub(super) struct Catalogue<'a> {
    library: &'a Library,
    /// By reference of a document type, the configs that hold it.
    used_in: BTreeMap<String, Vec<(&'a str, &'a Config)>>,
}

pub(super) fn release_path(reference: &str, version: &str) -> String {
    format!("releases/{reference}/{version}.json")
}

fn country_name(code: &str) -> &str {
    Locale::of(code).and_then(|it| it.country_name()).unwrap_or(if code == "intl" {
        "Any country"
    } else {
        code
    })
}

fn business(reference: &str) -> &str {
    reference.split('/').next().unwrap_or_default()
}

impl<'a> Catalogue<'a> {
    pub(super) fn new(library: &'a Library) -> Self {
        let mut used_in: BTreeMap<String, Vec<_>> = BTreeMap::new();
        for (reference, config) in
            library.definitions().filter_map(|(reference, it)| Some((reference, it.as_config()?)))
        {
            for document in &config.document_types {
                used_in.entry(config.reference_of(document)).or_default().push((reference, config));
            }
        }
        Self { library, used_in }
    }

    fn configs_with(&self, reference: &str) -> &[(&'a str, &'a Config)] {
        self.used_in.get(reference).map_or(&[], Vec::as_slice)
    }

    pub(super) fn index(&self) -> Value {
        let (mut configs, mut documents) = (Vec::new(), Vec::new());
        let (mut countries, mut businesses) = (BTreeSet::new(), BTreeSet::new());
        for (reference, definition) in self.library.definitions() {
            let summary = self.library.summary(reference, definition);
            let country = country_name(&summary.country).to_owned();
            let (rows, own, words): (_, BTreeSet<&str>, Vec<&str>) = match definition {
                Definition::Config(config) => (
                    &mut configs,
                    [business(reference)].into(),
                    config.entity_types.iter().map(|it| &*it.name).collect(),
                ),
                other => {
                    let fields =
                        other.as_document().into_iter().flat_map(|document| &document.fields);
                    let names = fields.flat_map(|(path, info)| {
                        path.rsplit('.').take(1).chain(info.scheme.as_deref())
                    });
                    (
                        &mut documents,
                        self.configs_with(reference).iter().map(|it| business(it.0)).collect(),
                        names.chain(other.as_document().map(|it| &*it.description)).collect(),
                    )
                }
            };
            rows.push(json!({
                "href": page_path(reference, definition),
                "businesses": Vec::from_iter(own.iter().copied()).join(" "),
                "words": Vec::from_iter(BTreeSet::from_iter(words)).join(" "),
                "countryName": country,
                "localName": summary.local_name.as_ref().filter(|it| **it != summary.name),
                "summary": summary,
            }));
            countries.insert((country, summary.country));
            businesses.extend(own);
        }
        let countries: Vec<Value> =
            countries.into_iter().map(|(name, code)| json!({"name": name, "code": code})).collect();
        let sections = json!([{"title": "Document types", "rows": documents}, {"title": "Verticals", "rows": configs}]);
        json!({"title": "Document schemas", "sections": sections, "countries": countries, "businesses": businesses})
    }

    /// The template, the path and the values of one definition's page.
    pub(super) fn page(
        &self,
        reference: &str,
        definition: &Definition,
    ) -> (&'static str, String, Value) {
        let (template, mut page) = match (definition.as_config(), &definition.document_types()[..])
        {
            (None, [(document, locale)]) => {
                ("document", self.document(reference, document, locale))
            }
            _ => ("config", self.config(&definition.to_config())),
        };
        let summary = self.library.summary(reference, definition);
        let release = |version: &String| json!({"version": version, "href": release_path(reference, version)});
        let to_provider = Target::ALL.iter().map(|&(target, name)| {
            let export = export(definition, target);
            json!({"name": name, "text": pretty_json(&export.body), "note": export.note})
        });
        let as_prompt =
            json!({"name": "prompt", "text": prompt(definition, None).unwrap_or_default()});
        page["exports"] = [as_prompt].into_iter().chain(to_provider).collect();
        page["releases"] = summary.releases.iter().rev().map(release).collect();
        page["countryName"] = country_name(&summary.country).into();
        page["title"] = format!("{} · {reference}", summary.name).into();
        page["summary"] = json!(summary);
        (template, page_path(reference, definition), page)
    }

    fn document(&self, reference: &str, document: &DocumentType, locale: &Locale) -> Value {
        let mut page = context(document, locale);
        let is_web = |url: &str| url.starts_with("https://") || url.starts_with("http://");
        let config = |(reference, config): &(&str, &Config)| json!({"name": config.name, "href": format!("configs/{reference}.html")});
        for (key, links) in
            [("sources", &document.references), ("checkedAgainst", &document.checked_against)]
        {
            page[key] = json!(links.iter().filter(|link| is_web(&link.url)).collect::<Vec<_>>());
        }
        page["deprecated"] = json!(document.deprecated);
        page["example"] = pretty_json(&example(document, locale)).into();
        page["usedIn"] = self.configs_with(reference).iter().map(config).collect();
        page
    }

    fn config(&self, config: &Config) -> Value {
        let link = |id: &str| {
            let document = config.document_type(id);
            let reference =
                document.map(|it| config.reference_of(it)).filter(|it| self.library.has(it));
            let href = reference.map(|reference| format!("../../documents/{reference}.html"));
            DiagramNode { label: document.map_or(id, |it| &it.name).into(), color: None, href }
        };
        let linked = |id: &str| json!({"name": link(id).label, "href": link(id).href});
        let node = |it: &EntityType| DiagramNode {
            label: it.name.clone(),
            color: it.color.clone(),
            href: Some(format!("#{}", it.id)),
        };
        let mut lines = BTreeMap::new();
        for (entity, kind) in config.entity_types.iter().enumerate() {
            for source in kind.data_sources.iter().filter(|source| source.enabled) {
                let document =
                    config.document_types.iter().position(|it| it.id == source.doc_type_id);
                document.into_iter().for_each(|at| {
                    *lines.entry((at, entity)).or_default() |= source.can_create_entity
                });
            }
        }
        let diagram = Diagram {
            documents: config.document_types.iter().map(|document| link(&document.id)).collect(),
            entities: config.entity_types.iter().map(node).collect(),
            lines: lines
                .into_iter()
                .map(|((document, entity), creates)| (document, entity, creates))
                .collect(),
        };
        let entity = |entity: &EntityType| {
            let (rules, distinct_on) = entity.effective_rules();
            let need = |(ids, when): (Vec<&str>, String)| json!({"papers": ids.into_iter().map(linked).collect::<Vec<_>>(), "when": when});
            json!({
                "id": entity.id,
                "name": entity.name,
                "color": node(entity).safe_color(),
                "optional": entity.is_optional,
                "rules": rules.iter().map(entities::match_rule).collect::<Vec<_>>(),
                "distinctOn": entities::match_fields(&distinct_on),
                "needs": entities::needs(config, entity).into_iter().map(need).collect::<Vec<_>>(),
            })
        };
        let check = |it: &FolderCheck| json!({"code": it.code, "name": it.name, "severity": it.severity, "text": checks::in_words(config, it)});
        json!({
            "checks": config.checks.iter().map(check).collect::<Vec<_>>(),
            "description": config.description.trim_end_matches('.'),
            "diagram": diagram.to_svg("Which document feeds which entity"),
            "entities": config.entity_types.iter().map(entity).collect::<Vec<_>>(),
        })
    }
}

fn page_path(reference: &str, definition: &Definition) -> String {
    let folder = if definition.as_config().is_some() { "configs" } else { "documents" };
    format!("{folder}/{reference}.html")
}
