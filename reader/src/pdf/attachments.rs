//! The files inside a PDF. XML is kept, since it may be the invoice itself.

use std::collections::BTreeSet;

use hayro::hayro_syntax::Pdf;
use hayro::hayro_syntax::object::{Array, Dict, Stream, String as PdfString};

use super::forms::text;
use crate::{Document, xml};

const MAX_NODES: usize = 10_000;

/// Those that the catalogue lists by name or as associated files, and those pinned to a page.
fn specifications(pdf: &Pdf) -> Vec<Dict<'_>> {
    fn listed<'a>(holder: &Dict<'a>, key: &str) -> Vec<Dict<'a>> {
        let array = holder.get::<Array<'a>>(key);
        let objects =
            array.iter().flat_map(|all| all.iter::<hayro::hayro_syntax::object::Object<'a>>());
        objects.filter_map(|it| it.into_dict()).collect()
    }
    let catalog = pdf.xref().get::<Dict<'_>>(pdf.xref().root_id()).unwrap_or_default();
    let tree =
        catalog.get::<Dict<'_>>("Names").and_then(|names| names.get::<Dict<'_>>("EmbeddedFiles"));
    let (mut found, mut open) = (listed(&catalog, "AF"), Vec::from_iter(tree));
    for _ in 0..MAX_NODES {
        let Some(node) = open.pop() else { break };
        found.extend(listed(&node, "Names"));
        open.extend(listed(&node, "Kids").into_iter().take(MAX_NODES - open.len().min(MAX_NODES)));
    }
    let annotations = pdf.pages().iter().flat_map(|page| listed(page.raw(), "Annots"));
    found.extend(annotations.filter_map(|it| it.get::<Dict<'_>>("FS")));
    found
}

pub(super) fn read(pdf: &Pdf, document: &mut Document) {
    let (mut seen, mut others) = (BTreeSet::new(), Vec::new());
    for specification in specifications(pdf) {
        let stream = specification
            .get::<Dict<'_>>("EF")
            .and_then(|it| it.get::<Stream<'_>>("F").or_else(|| it.get("UF")));
        let Some(stream) = stream.filter(|it| seen.insert(it.obj_id())) else { continue };
        let name = specification.get::<PdfString<'_>>("UF").or_else(|| specification.get("F"));
        let name = name.as_ref().map_or("a file".into(), text);
        match stream.decoded().as_deref() {
            Ok(bytes) if !xml::is_xml(bytes) => others.push(name),
            Ok(bytes) => match xml::decode(bytes)
                .and_then(|text| xml::parse(&text).map(drop).map(|()| text))
            {
                Ok(text) => document.xml.extend((!document.xml.contains(&text)).then_some(text)),
                Err(error) => {
                    document.may_lack(format!("the embedded {name} could not be read: {error}"))
                }
            },
            Err(_) => document.may_lack(format!("the embedded {name} is damaged")),
        }
    }
    let catalog = pdf.xref().get::<Dict<'_>>(pdf.xref().root_id()).unwrap_or_default();
    match others.join(", ") {
        none if none.is_empty() => {}
        all if catalog.contains_key("Collection") => {
            document.lacks(format!("the PDF is a portfolio, whose files were not read: {all}"))
        }
        all => document.notes.push(format!("files embedded in the PDF were not read: {all}")),
    }
}
