//! A DOCX paragraph by paragraph, on the pages that its recorded breaks give.

use std::collections::HashMap;

use super::docx::{Docx, Related, Sink};
use super::numbering::{Numbering, written};
use super::styles::{Styles, is_on, setting};
use crate::mark::{Mark, Pixels, Sort};
use crate::printed::{Cell, LINE, Line, Medium, Print, PrintedPage, Reading, Role};
use crate::tidy::tidy;
use crate::xml::{self, Node, attribute, named};
use crate::{Picture, ReadError, limits};

/// Columns of a table stand this far apart.
const COLUMN: f32 = 100.0;

#[derive(Default)]
struct Pager {
    pages: Vec<PrintedPage>,
    /// The page that lines go to.
    page: usize,
    text: String,
    is_in_notes: bool,
    /// An endnote follows the body, and is a part of it.
    is_in_footnote: bool,
    /// For each open table, the columns before the open cell, and those up to its end.
    columns: Vec<(usize, usize)>,
    /// Word records one break in every cell of a row.
    has_row_broken: bool,
    numbering: Numbering,
    styles: Styles,
    is_in_capitals: bool,
    /// By the kind and the id of each note, its number and its page.
    notes: HashMap<(bool, String), (String, usize)>,
    note_counts: [u32; 2],
    open_note: Option<String>,
    comments: HashMap<String, String>,
    pictures: HashMap<String, Mark>,
}

pub(super) fn read(mut docx: Docx<'_, '_>, main: &str) -> Result<Print, ReadError> {
    let (numbering, comments) = (Numbering::read(docx.archive)?, comments(&mut docx)?);
    let styles = Styles::read(docx.archive)?;
    let mut pager = Pager { numbering, styles, comments, ..Pager::default() };
    docx.walk(main, &mut pager)?;
    pager.sheet();
    limits::check_pages(pager.pages.len())?;
    pager.is_in_notes = true;
    for name in [docx.parts("footnotes"), docx.parts("endnotes")].concat() {
        docx.walk(&name, &mut pager)?;
    }
    let mut print = Print::new(Medium::Docx, pager.pages);
    for (lines, kind) in print.margins.iter_mut().zip(["header", "footer"]) {
        let mut margin = Pager { styles: Styles::read(docx.archive)?, ..Pager::default() };
        docx.parts(kind).iter().try_for_each(|name| docx.walk(name, &mut margin))?;
        for page in margin.pages {
            lines.extend(page.lines.iter().map(Line::text));
            // Above the first line, where a PDF has them too.
            print.pages[0].marks.extend(page.marks.into_iter().map(|it| it.at([0.0; 4])));
        }
    }
    let text = docx.archive.text(main)?.unwrap_or_default();
    let is_tracked =
        |it: &Node<'_, '_>| matches!(it.tag_name().name(), "ins" | "del" | "moveTo" | "moveFrom");
    let tracked = xml::parse(&text)?.descendants().filter(is_tracked).count();
    let noun = if tracked == 1 { "change was" } else { "changes were" };
    print.notes.extend((tracked > 0).then(|| format!("{tracked} tracked {noun} read as accepted")));
    Ok(print)
}

fn words_of(element: Node<'_, '_>) -> String {
    let is_named = |it: &Node<'_, '_>, name: &str| it.tag_name().name() == name;
    let paragraph = |it: Node<'_, '_>| -> String {
        it.descendants().filter(|it| is_named(it, "t")).filter_map(|it| it.text()).collect()
    };
    let paragraphs = element.descendants().filter(|it| is_named(it, "p")).map(paragraph);
    paragraphs.filter(|it| !it.is_empty()).collect::<Vec<_>>().join(" ")
}

fn comments(docx: &mut Docx<'_, '_>) -> Result<HashMap<String, String>, ReadError> {
    let Some(text) = docx.archive.text("word/comments.xml")? else { return Ok(HashMap::new()) };
    let comment = |it: Node<'_, '_>| Some((attribute(it, "id")?.into(), words_of(it)));
    Ok(named(xml::parse(&text)?.root_element(), "comment").filter_map(comment).collect())
}

/// White on no ground cannot be seen, though it is there.
fn is_white(run: Node<'_, '_>) -> bool {
    let has_ground = |it: Node<'_, '_>| {
        matches!(it.tag_name().name(), "tbl" | "txbxContent")
            || it
                .first_element_child()
                .is_some_and(|it| named(it, "shd").chain(named(it, "highlight")).next().is_some())
    };
    let colour = named(run, "rPr").find_map(|it| setting(it, "color"));
    colour.is_some_and(|it| it.eq_ignore_ascii_case("ffffff")) && !run.ancestors().any(has_ground)
}

fn is_raised(run: Node<'_, '_>) -> bool {
    named(run, "rPr")
        .any(|it| matches!(setting(it, "vertAlign"), Some("superscript" | "subscript")))
}

/// The names and values of the elements below one, apart from those that Word changes at will.
fn content(element: Node<'_, '_>, is_telling: fn(&str) -> bool) -> Vec<String> {
    let telling = element.descendants().filter(|it| is_telling(it.tag_name().name()));
    let told = |it: Node<'_, '_>| {
        let value = it.text().or(attribute(it, "val")).unwrap_or_default();
        format!("{} {}", it.tag_name().name(), value.trim())
    };
    telling.map(told).collect()
}

impl Pager {
    fn sheet(&mut self) -> &mut PrintedPage {
        self.pages.resize_with(self.pages.len().max(self.page + 1), PrintedPage::default);
        &mut self.pages[self.page]
    }

    /// Where the open line will stand. A paragraph is followed by a gap.
    fn baseline(&mut self) -> f32 {
        (self.sheet().lines.len() + 1) as f32 * 2.0 * LINE
    }

    fn mark(&mut self, mark: Mark) {
        let baseline = self.baseline();
        self.sheet().marks.push(mark.at([0.0, baseline - LINE, 0.0, baseline]));
    }

    /// A break that Word only recorded may repeat the one that it follows.
    fn break_page(&mut self, is_asked_for: bool) {
        let has_text = !self.text.trim().is_empty();
        let is_empty = !has_text && self.sheet().lines.is_empty() && self.sheet().marks.is_empty();
        if self.is_in_notes || self.has_row_broken || (is_empty && !is_asked_for) {
            return;
        }
        self.end_line();
        self.page += 1;
        self.has_row_broken = !self.columns.is_empty();
    }

    fn refer_to_note(&mut self, is_endnote: bool, id: &str) {
        let count = &mut self.note_counts[usize::from(is_endnote)];
        *count += 1;
        let number = written(*count, if is_endnote { "lowerRoman" } else { "decimal" });
        self.text.extend([" ", &number, " "]);
        self.notes.insert((is_endnote, id.into()), (number, self.page));
    }

    fn start_note(&mut self, is_endnote: bool, id: &str) {
        let (note, last) = (self.notes.remove(&(is_endnote, id.into())), self.pages.len() - 1);
        self.page = note.as_ref().filter(|_| !is_endnote).map_or(last, |it| it.1);
        (self.open_note, self.is_in_footnote) = (note.map(|it| it.0), !is_endnote);
    }

    /// A chart, a diagram or another program's object, which has a part of its own.
    fn embedded(&mut self, element: Node<'_, '_>, bytes: Option<Vec<u8>>) -> Result<(), ReadError> {
        let bytes = bytes.unwrap_or_default();
        let mark = match element.tag_name().name() {
            "OLEObject" => Mark::exact(Sort::Drawing, "an embedded object", bytes),
            name => {
                let text = if bytes.is_empty() { "<none/>".into() } else { xml::decode(&bytes)? };
                let tree = xml::parse(&text)?;
                self.text.extend([" ", &words_of(tree.root()), " "]);
                let what = if name == "chart" { "a chart" } else { "a diagram" };
                let is_telling = |it: &str| matches!(it, "v" | "cxn") || it.ends_with("Chart");
                Mark::exact(Sort::Drawing, what, content(tree.root(), is_telling))
            }
        };
        self.mark(mark);
        Ok(())
    }
}

impl Sink for Pager {
    fn text(&mut self, text: &str) {
        self.text += &if self.is_in_capitals { text.to_uppercase() } else { text.into() };
    }

    fn end_line(&mut self) {
        let text = tidy(&std::mem::take(&mut self.text));
        let text = text.split_whitespace().collect::<Vec<_>>().join(" ");
        if text.is_empty() {
            return;
        }
        let [left, right] = self.columns.last().map_or([0.0; 2], |&(before, end)| {
            [(before + 1) as f32 * COLUMN, (end + 1) as f32 * COLUMN - LINE]
        });
        let role = if self.is_in_footnote { Role::Note } else { Role::Body };
        let (cells, baseline) = (vec![Cell { text, left, right }], self.baseline());
        self.sheet().lines.push(Line { cells, baseline, size: LINE, role });
    }

    fn picture(&mut self, picture: Option<(&str, &[u8])>, _: Option<f32>) {
        let (name, bytes) = picture.unwrap_or_default();
        let read = || {
            let first = Picture::of_file(bytes).and_then(|it| it.ok()?.into_iter().next());
            match first.and_then(|it| it.pixels()) {
                Some(pixels) => Mark::picture(Pixels::of(&pixels)),
                None => Mark::exact(Sort::Drawing, "a picture", bytes),
            }
        };
        let mark = self.pictures.entry(name.into()).or_insert_with(read).clone();
        self.mark(mark);
    }

    fn enter(
        &mut self,
        element: Node<'_, '_>,
        part: &mut Related<'_, '_>,
    ) -> Result<(), ReadError> {
        let (name, id) = (element.tag_name().name(), attribute(element, "id").unwrap_or_default());
        match name {
            "p" => {
                if named(element, "pPr").any(|it| is_on(it, "pageBreakBefore") == Some(true)) {
                    self.break_page(false);
                }
                let is_deleted = named(element, "pPr")
                    .flat_map(|it| named(it, "rPr"))
                    .any(|it| named(it, "del").chain(named(it, "moveFrom")).next().is_some());
                let number =
                    if is_deleted { None } else { self.numbering.next(element, &self.styles) };
                self.text.extend(number.iter().flat_map(|it| [it, " "]));
            }
            "r" => {
                self.is_in_capitals = self.styles.is_in_capitals(element);
                self.text.extend(is_raised(element).then_some(' '));
                if is_white(element) {
                    let words: String = named(element, "t").filter_map(|it| it.text()).collect();
                    self.mark(Mark::exact(Sort::Detail, format!("white ink on \"{words}\""), ()));
                }
            }
            "br" if attribute(element, "type") == Some("page") => self.break_page(true),
            "lastRenderedPageBreak" => self.break_page(false),
            "tbl" => self.columns.push((0, 0)),
            "tr" => {
                self.has_row_broken &= self.columns.len() > 1;
                self.columns.last_mut().into_iter().for_each(|it| *it = (0, 0));
            }
            "tc" => {
                let span = named(element, "tcPr")
                    .find_map(|it| setting(it, "gridSpan")?.parse::<u8>().ok());
                let span = usize::from(span.unwrap_or(1));
                self.columns.last_mut().into_iter().for_each(|it| *it = (it.1, it.1 + span));
            }
            "footnoteReference" | "endnoteReference" => {
                self.refer_to_note(name.starts_with('e'), id)
            }
            "footnote" | "endnote" => self.start_note(name == "endnote", id),
            "footnoteRef" | "endnoteRef" => {
                self.text.extend(self.open_note.iter().flat_map(|it| [it, " "]));
            }
            "sym" => {
                let code = attribute(element, "char").unwrap_or_default();
                self.mark(Mark::exact(
                    Sort::Detail,
                    "a symbol",
                    (attribute(element, "font"), code),
                ));
            }
            "checkBox" => {
                let is_ticked = is_on(element, "checked").or(is_on(element, "default"));
                self.text += if is_ticked == Some(true) { " ☒ " } else { " ☐ " };
            }
            "ddList" => {
                let chosen = setting(element, "result").and_then(|it| it.parse().ok()).unwrap_or(0);
                let entry = named(element, "listEntry").nth(chosen);
                self.text += entry.and_then(|it| attribute(it, "val")).unwrap_or_default();
            }
            "textpath" => {
                self.text.extend([" ", attribute(element, "string").unwrap_or_default(), " "])
            }
            "hyperlink" => {
                if let Some(address) = part.target(id) {
                    self.mark(Mark::exact(Sort::Detail, format!("a link to {address}"), ()));
                }
            }
            "commentReference" => {
                let words = self.comments.get(id).map_or("", String::as_str);
                self.mark(Mark::exact(Sort::Annotation, format!("a comment \"{words}\""), ()));
            }
            // Its words are compared as text, which does not say what is above or below a bar.
            "oMath" => {
                let is_telling = |it: &str| {
                    matches!(
                        it,
                        "f" | "sSup"
                            | "sSub"
                            | "sSubSup"
                            | "rad"
                            | "nary"
                            | "d"
                            | "chr"
                            | "begChr"
                            | "m"
                            | "acc"
                    )
                };
                self.mark(Mark::exact(Sort::Detail, "a formula", content(element, is_telling)));
            }
            "num" | "den" | "e" | "sup" | "sub" | "deg" => self.text.push(' '),
            "wsp" if !element.descendants().any(|it| it.tag_name().name() == "txbxContent") => {
                let shape = element.descendants().filter_map(|it| {
                    attribute(it, "prst")
                        .or(attribute(it, "x").filter(|_| it.tag_name().name() == "pt"))
                });
                self.mark(Mark::exact(Sort::Drawing, "a drawing", shape.collect::<Vec<_>>()));
            }
            "chart" | "OLEObject" => {
                self.embedded(element, part.bytes(id)?)?;
            }
            "contentPart" => {
                self.mark(Mark::exact(Sort::Annotation, "handwriting", part.bytes(id)?))
            }
            "relIds" => {
                self.embedded(element, part.bytes(attribute(element, "dm").unwrap_or_default())?)?
            }
            "altChunk" => self.sheet().reading = Reading::Unread(super::INCLUDES_A_FILE.into()),
            _ => {}
        }
        Ok(())
    }

    fn leave(&mut self, element: Node<'_, '_>) {
        match element.tag_name().name() {
            "r" => self.text.extend(is_raised(element).then_some(' ')),
            "tbl" => {
                self.columns.pop();
                self.has_row_broken &= !self.columns.is_empty();
            }
            "p" => {
                let section = named(element, "pPr").flat_map(|it| named(it, "sectPr")).next();
                if section.is_some_and(|it| setting(it, "type") != Some("continuous")) {
                    self.break_page(false);
                }
            }
            _ => {}
        }
    }
}
