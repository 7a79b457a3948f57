//! A picture of which document feeds which entity, as inline SVG.

use std::fmt::Write;

use handlebars::html_escape;

const GAP: usize = 200;
const PADDING: usize = 8;
const BOX_HEIGHT: usize = 24;
const ROW: usize = 30;
const MAX_LABEL_CHARS: usize = 52;
const NEUTRAL: &str = "#64748b";

/// One box of a [`Diagram`].
#[derive(Debug, Clone, Default)]
pub(crate) struct DiagramNode {
    /// Its text.
    pub(crate) label: String,
    /// `#rrggbb`; anything else is drawn grey.
    pub(crate) color: Option<String>,
    /// Where a click leads.
    pub(crate) href: Option<String>,
}

/// Documents on the left, entities on the right, and lines between them.
#[derive(Debug, Clone, Default)]
pub(crate) struct Diagram {
    /// The boxes on the left.
    pub(crate) documents: Vec<DiagramNode>,
    /// The boxes on the right.
    pub(crate) entities: Vec<DiagramNode>,
    /// A document, an entity, and whether the line is solid.
    pub(crate) lines: Vec<(usize, usize, bool)>,
}

impl DiagramNode {
    /// The colour, safe to put into markup.
    pub(crate) fn safe_color(&self) -> &str {
        let is_hex = |color: &&str| {
            color.len() == 7
                && color
                    .strip_prefix('#')
                    .is_some_and(|it| it.bytes().all(|b| b.is_ascii_hexdigit()))
        };
        self.color.as_deref().filter(is_hex).unwrap_or(NEUTRAL)
    }

    /// A long label loses its middle, since like entities differ at the end.
    fn short_label(&self) -> String {
        let letters: Vec<char> = self.label.chars().collect();
        if letters.len() <= MAX_LABEL_CHARS {
            return self.label.clone();
        }
        let kept = MAX_LABEL_CHARS / 2;
        letters[..kept].iter().chain(&['…']).chain(&letters[letters.len() - kept..]).collect()
    }

    /// A generous guess: the reader's font is not known.
    fn width(&self) -> usize {
        let letter = |letter: char| match letter {
            'm' | 'w' | 'M' | 'W' | '\u{2e80}'.. => 12,
            _ if letter.is_uppercase() => 9,
            _ => 7,
        };
        2 * PADDING + self.short_label().chars().map(letter).sum::<usize>()
    }

    fn write(&self, x: usize, y: usize, width: usize, out: &mut String) {
        let (color, title, label) =
            (self.safe_color(), html_escape(&self.label), html_escape(&self.short_label()));
        let (open, close) = match &self.href {
            Some(href) => (format!("<a href=\"{}\">", html_escape(href)), "</a>"),
            None => ("<g>".into(), "</g>"),
        };
        _ = write!(
            out,
            "{open}<title>{title}</title><rect x=\"{x}\" y=\"{y}\" width=\"{width}\" height=\"{BOX_HEIGHT}\" \
             rx=\"5\" fill=\"{color}\" fill-opacity=\".1\" stroke=\"{color}\"/>\
             <text x=\"{}\" y=\"{}\" fill=\"currentColor\">{label}</text>{close}",
            x + PADDING,
            y + 16,
        );
    }
}

impl Diagram {
    /// The picture. All text in it is escaped.
    pub(crate) fn to_svg(&self, title: &str) -> String {
        let height = self.documents.len().max(self.entities.len()).max(1) * ROW;
        // Each document stands near the entities that it feeds, so that few lines cross.
        let pull = |document: usize| {
            let fed: Vec<usize> =
                self.lines.iter().filter(|line| line.0 == document).map(|line| line.1).collect();
            (1000 * fed.iter().sum::<usize>()).checked_div(fed.len()).unwrap_or(usize::MAX)
        };
        let mut order: Vec<usize> = (0..self.documents.len()).collect();
        order.sort_by_cached_key(|&document| pull(document));
        let top = |row: usize, rows: usize| (2 * row + 1) * height / (2 * rows) - BOX_HEIGHT / 2;
        let document_top =
            |document| top(order.iter().position(|it| *it == document).unwrap_or(0), order.len());
        let widest =
            |nodes: &[DiagramNode]| nodes.iter().map(DiagramNode::width).max().unwrap_or(0);
        let (left, entity_width) = (widest(&self.documents), widest(&self.entities));
        let (middle, right) = (left + GAP / 2, left + GAP);
        let width = right + entity_width + 2;
        let mut out = format!(
            "<svg viewBox=\"-1 0 {width} {height}\" width=\"{width}\" font-size=\"12\" role=\"group\" \
             aria-label=\"{}\">",
            html_escape(title),
        );
        for &(document, entity, is_solid) in &self.lines {
            let (from, to) = (
                document_top(document) + BOX_HEIGHT / 2,
                top(entity, self.entities.len()) + BOX_HEIGHT / 2,
            );
            let (color, dashes) =
                (self.entities[entity].safe_color(), if is_solid { "none" } else { "4 3" });
            _ = write!(
                out,
                "<path d=\"M{left} {from}C{middle} {from} {middle} {to} {right} {to}\" fill=\"none\" \
                 stroke=\"{color}\" stroke-opacity=\".7\" stroke-width=\"1.4\" stroke-dasharray=\"{dashes}\"/>"
            );
        }
        self.documents
            .iter()
            .enumerate()
            .for_each(|(at, node)| node.write(0, document_top(at), left, &mut out));
        self.entities.iter().enumerate().for_each(|(at, node)| {
            node.write(right, top(at, self.entities.len()), entity_width, &mut out)
        });
        out + "</svg>"
    }
}
