//! What Word shows of a document with its changes accepted: no comments, and nothing that is
//! deleted, struck out or hidden.

use std::collections::{HashMap, HashSet};

use super::Archive;
use crate::flow::Flow;
use crate::xml::{self, Node, attribute, named};
use crate::{Document, ReadError};

/// English Metric Units in a point.
const EMU: f32 = 12_700.0;

/// One part that holds text: the body, a header, a footer or the notes.
struct Part<'a, 'z> {
    archive: &'a mut Archive<'z>,
    flow: &'a mut Flow,
    hiding_styles: &'a HashSet<String>,
    /// By id, the kind of each related part and its name in the archive.
    relations: HashMap<String, (String, String)>,
}

/// An id, with the kind and the target that it stands for.
type Relation = (String, (String, String));

fn relations(archive: &mut Archive<'_>, part: &str) -> Result<Vec<Relation>, ReadError> {
    let name = format!("word/_rels/{}.rels", part.trim_start_matches("word/"));
    if !archive.has(&name) {
        return Ok(Vec::new());
    }
    let text = xml::decode(&archive.part(&name)?)?;
    let relation = |it: Node<'_, '_>| {
        let (kind, target) = (attribute(it, "Type")?.rsplit('/').next()?, attribute(it, "Target")?);
        let target = target
            .strip_prefix('/')
            .or(target.strip_prefix("../"))
            .map_or(format!("word/{target}"), Into::into);
        Some((attribute(it, "Id")?.into(), (kind.into(), target)))
    };
    Ok(xml::parse(&text)?.descendants().filter_map(relation).collect())
}

/// Whether the properties of a run turn it off, or `None` if they do not say.
fn hides(properties: Node<'_, '_>) -> Option<bool> {
    let marks =
        ["strike", "dstrike", "vanish"].into_iter().flat_map(|name| named(properties, name));
    marks.map(|it| !matches!(attribute(it, "val"), Some("0" | "false" | "off"))).max()
}

fn hiding_styles(archive: &mut Archive<'_>) -> Result<HashSet<String>, ReadError> {
    if !archive.has("word/styles.xml") {
        return Ok(HashSet::new());
    }
    let text = xml::decode(&archive.part("word/styles.xml")?)?;
    let tree = xml::parse(&text)?;
    let hiding = named(tree.root_element(), "style")
        .filter(|style| named(*style, "rPr").any(|it| hides(it) == Some(true)));
    Ok(hiding.filter_map(|style| attribute(style, "styleId").map(Into::into)).collect())
}

pub(super) fn read(archive: &mut Archive<'_>, main: &str) -> Result<Document, ReadError> {
    let (related, hiding_styles, mut flow) =
        (relations(archive, main)?, hiding_styles(archive)?, Flow::default());
    let of_kind = |kind: &'static str| {
        related.iter().filter(move |it| it.1.0 == kind).map(|it| it.1.1.as_str())
    };
    let after = ["footnotes", "endnotes", "footer"].into_iter().flat_map(of_kind);
    let mut seen = HashSet::new();
    for name in of_kind("header").chain([main]).chain(after).filter(|name| seen.insert(*name)) {
        let (text, relations) =
            (xml::decode(&archive.part(name)?)?, relations(archive, name)?.into_iter().collect());
        Part { archive, flow: &mut flow, hiding_styles: &hiding_styles, relations }
            .walk(xml::parse(&text)?.root_element())?;
    }
    flow.finish()
}

impl Part<'_, '_> {
    fn is_hidden(&self, run: Node<'_, '_>) -> bool {
        let has_style = |holder: Node<'_, '_>, name: &str| {
            named(holder, name)
                .filter_map(|it| attribute(it, "val"))
                .any(|it| self.hiding_styles.contains(it))
        };
        let paragraph = || {
            run.ancestors()
                .find(|it| it.tag_name().name() == "p")
                .and_then(|it| it.first_element_child())
        };
        let own = run.first_element_child().filter(|it| it.tag_name().name() == "rPr");
        own.and_then(hides).unwrap_or_else(|| {
            own.is_some_and(|it| has_style(it, "rStyle"))
                || paragraph().is_some_and(|it| has_style(it, "pStyle"))
        })
    }

    fn children(&mut self, element: Node<'_, '_>) -> Result<(), ReadError> {
        element.children().filter(Node::is_element).try_for_each(|child| self.walk(child))
    }

    fn walk(&mut self, element: Node<'_, '_>) -> Result<(), ReadError> {
        let has = |properties: &str, name: &str| {
            named(element, properties).any(|it| named(it, name).next().is_some())
        };
        match element.tag_name().name() {
            // `Fallback` repeats a text box for older programs.
            "del" | "moveFrom" | "pPr" | "rPr" | "sectPr" | "sdtPr" | "Fallback" => {}
            "r" if self.is_hidden(element) => {}
            "tr" if has("trPr", "del") => {}
            "sdt" if has("sdtPr", "showingPlcHdr") => {}
            "t" => self.flow.push(element.text().unwrap_or_default()),
            "tab" | "ptab" => self.flow.push("\t"),
            "br" | "cr" => self.flow.push("\n"),
            "noBreakHyphen" => self.flow.push("-"),
            "blip" | "imagedata" => self.picture(element)?,
            "altChunk" => self.flow.document.lacks(
                "the document includes another file, which was not read; save it anew in Word"
                    .into(),
            ),
            "chart" | "relIds" => self
                .flow
                .document
                .may_lack("the document has a chart or a diagram, which was not read".into()),
            "tbl" => {
                self.flow.start_table()?;
                self.children(element)?;
                self.flow.end_table();
            }
            name => {
                match name {
                    "tr" => self.flow.start_row(),
                    "tc" => self.flow.start_cell(),
                    "txbxContent" => self.flow.end_line(),
                    _ => {}
                }
                self.children(element)?;
                if name == "p" {
                    self.flow.end_line();
                }
            }
        }
        Ok(())
    }

    fn picture(&mut self, element: Node<'_, '_>) -> Result<(), ReadError> {
        let extent = element.ancestors().find_map(|it| named(it, "extent").next());
        let side = |name| Some(attribute(extent?, name)?.parse::<f32>().ok()? / EMU);
        let area = side("cx").zip(side("cy")).map(|(width, height)| width * height);
        let id = attribute(element, "embed").or(attribute(element, "id"));
        // A logo may stand on every page.
        match id.and_then(|id| self.relations.remove(id)).filter(|it| self.archive.has(&it.1)) {
            Some((_, name)) => self.flow.picture(&self.archive.part(&name)?, area),
            None if id.is_none() => self.flow.unread("a picture that is not in the file", area),
            None => {}
        }
        Ok(())
    }
}
