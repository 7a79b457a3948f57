//! XML, which never loads an entity or another file.

use encoding_rs::{Encoding, UTF_8};
pub use roxmltree::{Document as Tree, Node};

use crate::error::unreadable;
use crate::{ReadError, limits};

const MAX_NODES: u32 = 5_000_000;

/// The start of a text in any encoding, as lower-case ASCII.
pub(crate) fn opening(bytes: &[u8]) -> String {
    let ascii = bytes
        .iter()
        .take(4096)
        .filter(|it| (1..0x80).contains(*it))
        .map(|it| char::from(it.to_ascii_lowercase()));
    ascii.collect::<String>().trim_start().into()
}

pub(crate) fn is_xml(bytes: &[u8]) -> bool {
    let opening = opening(bytes);
    opening.starts_with("<?xml") || (opening.starts_with('<') && opening.contains("xmlns"))
}

/// The encoding that the start of a text names after `key`.
pub(crate) fn declared(opening: &str, key: &str) -> Option<&'static Encoding> {
    let name = opening.split_once(key)?.1.trim_start_matches(['"', '\'', ' ']);
    let name = name.split(|it: char| !it.is_ascii_alphanumeric() && !"-_".contains(it)).next()?;
    // One that could be read this far as ASCII is not UTF-16, whatever it says.
    Encoding::for_label(name.as_bytes()).filter(|it| it.is_ascii_compatible())
}

/// The text, by its byte order mark or its declaration.
pub(crate) fn decode(bytes: &[u8]) -> Result<String, ReadError> {
    limits::check_bytes("the XML", bytes.len() as u64, limits::TEXT_BYTES)?;
    let opening = opening(bytes);
    let encoding = match bytes {
        [b'<', 0, ..] => encoding_rs::UTF_16LE,
        [0, b'<', ..] => encoding_rs::UTF_16BE,
        _ => declared(opening.split("?>").next().unwrap_or_default(), "encoding=").unwrap_or(UTF_8),
    };
    match encoding.decode(bytes) {
        (text, _, false) => Ok(text.trim_start().into()),
        (_, used, true) => Err(unreadable(format!(
            "the XML is not in {}, the encoding that it gives",
            used.name()
        ))),
    }
}

/// The parser goes one call deeper for each open element.
fn is_too_deep(text: &str) -> bool {
    let (mut depth, mut rest) = (0_usize, text);
    while let Some((_, tag)) = rest.split_once('<') {
        let end = [("!--", "-->"), ("![CDATA[", "]]>"), ("?", "?>")]
            .into_iter()
            .find(|it| tag.starts_with(it.0));
        if let Some((_, end)) = end {
            rest = tag.split_once(end).map_or("", |it| it.1);
            continue;
        }
        let mut quote = None;
        let closes = |it: char| {
            quote =
                if quote == Some(it) { None } else { quote.or("\"'".contains(it).then_some(it)) };
            quote.is_none() && it == '>'
        };
        let Some((inside, after)) = tag.split_once(closes) else { break };
        depth = if inside.starts_with('/') {
            depth.saturating_sub(1)
        } else {
            depth + usize::from(!inside.ends_with('/'))
        };
        if depth > limits::DEPTH {
            return true;
        }
        rest = after;
    }
    false
}

/// The tree of a text.
///
/// # Errors
/// When it is ill-formed, nests too deep, or has a DTD.
pub fn parse(text: &str) -> Result<Tree<'_>, ReadError> {
    if is_too_deep(text) {
        return Err(limits::too_large(format!(
            "the XML nests deeper than {} levels",
            limits::DEPTH
        )));
    }
    let options = roxmltree::ParsingOptions { nodes_limit: MAX_NODES, ..Default::default() };
    Tree::parse_with_options(text, options).map_err(|error| match error {
        roxmltree::Error::DtdDetected => {
            unreadable("the XML has a DTD, which could load other files; remove its DOCTYPE")
        }
        roxmltree::Error::NodesLimitReached => {
            limits::too_large(format!("the XML has more than {MAX_NODES} nodes"))
        }
        other => unreadable(format!("the XML is damaged: {other}")),
    })
}

/// The elements below one that have this name, whatever their namespace.
pub fn named<'a, 'i>(parent: Node<'a, 'i>, name: &str) -> impl Iterator<Item = Node<'a, 'i>> {
    parent.children().filter(move |it| it.is_element() && it.tag_name().name() == name)
}

/// An attribute, whatever its namespace.
pub fn attribute<'a>(element: Node<'a, '_>, name: &str) -> Option<&'a str> {
    element.attributes().find(|it| it.name() == name).map(|it| it.value())
}

/// An element's own text, which a comment may part.
pub fn text_of(element: Node<'_, '_>) -> String {
    let whole: String =
        element.children().filter(Node::is_text).filter_map(|it| it.text()).collect();
    whole.split_whitespace().collect::<Vec<_>>().join(" ")
}

/// One `Name: value` a line, indented as the elements are.
pub(crate) fn as_text(tree: &Tree<'_>) -> String {
    let mut out = String::new();
    for element in tree.descendants().filter(Node::is_element) {
        let indent = " ".repeat(element.ancestors().count() - 2);
        let own = element.attributes().filter(|it| it.namespace().is_none());
        let attributes: String = own.map(|it| format!("  {}: {}", it.name(), it.value())).collect();
        let text = text_of(element);
        // A long run with no space is a file or a signature.
        let text = if text.split(' ').any(|word| word.len() > 256) || text.len() > 20_000 {
            "(encoded data)"
        } else {
            &text
        };
        out += &format!(
            "{indent}{}{}{text}{attributes}\n",
            element.tag_name().name(),
            if text.is_empty() { "" } else { ": " }
        );
    }
    out
}
