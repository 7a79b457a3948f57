//! A DOCX as one flowing text, with its headers before it and its notes and footers after.

use super::docx::{Docx, Related, Sink};
use crate::flow::Flow;
use crate::xml::Node;
use crate::{Document, ReadError};

pub(super) fn read(mut docx: Docx<'_, '_>, main: &str) -> Result<Document, ReadError> {
    let (mut flow, mut names) = (Flow::default(), docx.parts("header"));
    names.push(main.into());
    names.extend(["footnotes", "endnotes", "footer"].into_iter().flat_map(|it| docx.parts(it)));
    names.iter().try_for_each(|name| docx.walk(name, &mut flow))?;
    flow.finish()
}

impl Sink for Flow {
    fn text(&mut self, text: &str) {
        self.push(text);
    }

    fn end_line(&mut self) {
        Flow::end_line(self);
    }

    fn picture(&mut self, picture: Option<(&str, &[u8])>, shown_area: Option<f32>) {
        match picture {
            Some((_, [])) => {}
            Some((_, bytes)) => Flow::picture(self, bytes, shown_area),
            None => self.unread("a picture that is not in the file", shown_area),
        }
    }

    fn enter(&mut self, element: Node<'_, '_>, _: &mut Related<'_, '_>) -> Result<(), ReadError> {
        match element.tag_name().name() {
            "tbl" => self.start_table()?,
            "tr" => self.start_row(),
            "tc" => self.start_cell(),
            "altChunk" => self.document.lacks(super::INCLUDES_A_FILE.into()),
            "chart" | "relIds" => self
                .document
                .may_lack("the document has a chart or a diagram, which was not read".into()),
            _ => {}
        }
        Ok(())
    }

    fn leave(&mut self, element: Node<'_, '_>) {
        if element.tag_name().name() == "tbl" {
            self.end_table();
        }
    }
}
