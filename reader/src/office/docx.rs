//! What Word shows of a document with its changes accepted: no comments, and nothing that is
//! deleted, struck out or hidden.

use std::collections::{HashMap, HashSet};

use super::Archive;
use crate::ReadError;
use crate::xml::{self, Node, attribute, named};

/// English Metric Units in a point.
const EMU: f32 = 12_700.0;

/// Where the walk through a part puts what it meets.
pub(super) trait Sink {
    fn text(&mut self, text: &str);
    fn end_line(&mut self);
    /// A picture that is shown over so many square points, with its name if the file has it. Its
    /// bytes are empty when a part shows it again.
    fn picture(&mut self, picture: Option<(&str, &[u8])>, shown_area: Option<f32>);
    /// Each element that is shown, before its children.
    fn enter(&mut self, element: Node<'_, '_>, part: &mut Related<'_, '_>)
    -> Result<(), ReadError>;
    fn leave(&mut self, element: Node<'_, '_>);
}

/// The parts that one part names.
pub(super) struct Related<'a, 'z> {
    archive: &'a mut Archive<'z>,
    /// By id, the kind of each and its name in the archive, or its address outside.
    relations: HashMap<String, (String, String)>,
}

impl Related<'_, '_> {
    pub(super) fn target(&self, id: &str) -> Option<&str> {
        self.relations.get(id).map(|it| it.1.as_str())
    }

    pub(super) fn bytes(&mut self, id: &str) -> Result<Option<Vec<u8>>, ReadError> {
        let name = self.relations.get(id).map(|it| &it.1).filter(|it| self.archive.has(it));
        name.map(|name| self.archive.part(name)).transpose()
    }
}

/// One part that holds text: the body, a header, a footer or the notes.
struct Part<'a, 'z> {
    related: Related<'a, 'z>,
    sink: &'a mut dyn Sink,
    hiding_styles: &'a HashSet<String>,
    /// The pictures that it has shown.
    seen: HashSet<String>,
}

/// An opened document.
pub(super) struct Docx<'a, 'z> {
    pub(super) archive: &'a mut Archive<'z>,
    related: Vec<Relation>,
    hiding_styles: HashSet<String>,
}

/// An id, with the kind and the target that it stands for.
type Relation = (String, (String, String));

fn relations(archive: &mut Archive<'_>, part: &str) -> Result<Vec<Relation>, ReadError> {
    let name = format!("word/_rels/{}.rels", part.trim_start_matches("word/"));
    let Some(text) = archive.text(&name)? else { return Ok(Vec::new()) };
    let relation = |it: Node<'_, '_>| {
        let (kind, target) = (attribute(it, "Type")?.rsplit('/').next()?, attribute(it, "Target")?);
        let is_outside = attribute(it, "TargetMode") == Some("External");
        let target = (target.strip_prefix('/').or(target.strip_prefix("../")))
            .or(is_outside.then_some(target))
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
    let Some(text) = archive.text("word/styles.xml")? else { return Ok(HashSet::new()) };
    let tree = xml::parse(&text)?;
    let hiding = named(tree.root_element(), "style")
        .filter(|style| named(*style, "rPr").any(|it| hides(it) == Some(true)));
    Ok(hiding.filter_map(|style| attribute(style, "styleId").map(Into::into)).collect())
}

impl<'a, 'z> Docx<'a, 'z> {
    pub(super) fn open(archive: &'a mut Archive<'z>, main: &str) -> Result<Self, ReadError> {
        let (related, hiding_styles) = (relations(archive, main)?, hiding_styles(archive)?);
        Ok(Self { archive, related, hiding_styles })
    }

    /// The names of the parts of a kind, such as `header`, each once.
    pub(super) fn parts(&self, kind: &str) -> Vec<String> {
        let (all, mut seen) = (self.related.iter().filter(|it| it.1.0 == kind), HashSet::new());
        all.map(|it| it.1.1.clone()).filter(|name| seen.insert(name.clone())).collect()
    }

    pub(super) fn walk(&mut self, name: &str, sink: &mut dyn Sink) -> Result<(), ReadError> {
        let text = xml::decode(&self.archive.part(name)?)?;
        let relations = relations(self.archive, name)?.into_iter().collect();
        let related = Related { archive: self.archive, relations };
        Part { related, sink, hiding_styles: &self.hiding_styles, seen: HashSet::new() }
            .walk(xml::parse(&text)?.root_element())
    }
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
            name => {
                self.sink.enter(element, &mut self.related)?;
                match name {
                    "t" => self.sink.text(element.text().unwrap_or_default()),
                    "tab" | "ptab" => self.sink.text("\t"),
                    "br" | "cr" => self.sink.text("\n"),
                    "noBreakHyphen" => self.sink.text("-"),
                    "blip" | "imagedata" => self.picture(element)?,
                    "txbxContent" => self.sink.end_line(),
                    _ => {}
                }
                self.children(element)?;
                if name == "p" {
                    self.sink.end_line();
                }
                self.sink.leave(element);
            }
        }
        Ok(())
    }

    fn picture(&mut self, element: Node<'_, '_>) -> Result<(), ReadError> {
        let extent = element.ancestors().find_map(|it| named(it, "extent").next());
        let side = |name| Some(attribute(extent?, name)?.parse::<f32>().ok()? / EMU);
        let area = side("cx").zip(side("cy")).map(|(width, height)| width * height);
        match attribute(element, "embed").or(attribute(element, "id")) {
            None => self.sink.picture(None, area),
            Some(id) => {
                let Some(name) = self.related.target(id).map(str::to_owned) else { return Ok(()) };
                // A logo may stand on every page, and is unpacked once.
                let bytes = if self.seen.insert(name.clone()) {
                    self.related.bytes(id)?
                } else {
                    Some(Vec::new())
                };
                bytes.iter().for_each(|bytes| self.sink.picture(Some((&name, bytes)), area));
            }
        }
        Ok(())
    }
}
