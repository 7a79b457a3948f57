//! The text that a browser would show of a page. Nothing is fetched or run.

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use html5gum::{DefaultEmitter, StartTag, Token, Tokenizer};

use crate::flow::Flow;
use crate::{Document, ReadError, xml};

const NOT_SHOWN: &str = "script style title template noscript del s strike datalist";
const BLOCKS: &str = "address article aside blockquote br caption center dd div dl dt fieldset figcaption footer form h1 h2 h3 \
    h4 h5 h6 header hr legend li main nav ol p pre section ul";
const WITHOUT_END: &str = "area base br col embed hr img input link meta source track wbr";
/// Their end may be left out, and the next of their kind ends them.
const ENDED_BY_THE_NEXT: &str = "p li tr td th dd dt option";

fn is_in(list: &str, name: &str) -> bool {
    list.split_whitespace().any(|it| it == name)
}

pub(crate) fn is_html(bytes: &[u8]) -> bool {
    let opening = xml::opening(bytes);
    let is_first = |name: &str| {
        opening
            .strip_prefix('<')
            .and_then(|it| it.strip_prefix(name))
            .is_some_and(|it| it.starts_with([' ', '>', '\n', '\r']))
    };
    opening.starts_with('<')
        && (opening.contains("<!doctype html")
            || opening.contains("<html")
            || ["head", "body", "meta", "table", "div", "p", "h1", "h2", "style"]
                .into_iter()
                .any(is_first))
}

fn attribute(tag: &StartTag<()>, name: &str) -> Option<String> {
    tag.attributes.get(name.as_bytes()).map(|it| String::from_utf8_lossy(it).into())
}

fn is_hidden(tag: &StartTag<()>, name: &str, hidden_classes: &[String]) -> bool {
    let has_class = attribute(tag, "class").is_some_and(|all| {
        all.split_whitespace().any(|it| hidden_classes.iter().any(|class| class == it))
    });
    is_in(NOT_SHOWN, name)
        || has_class
        || attribute(tag, "hidden").is_some()
        || attribute(tag, "style").is_some_and(|style| hides(&style))
        || (name == "option" && attribute(tag, "selected").is_none())
}

fn hides(style: &str) -> bool {
    let style = style.to_ascii_lowercase().replace(char::is_whitespace, "");
    ["display:none", "visibility:hidden", "line-through"].iter().any(|it| style.contains(it))
}

/// The classes that a plain rule of a style sheet hides. Rules for print or for phones do not count.
fn hidden_classes(sheet: &str) -> Vec<String> {
    let (mut classes, mut depth) = (Vec::new(), 0);
    for rule in sheet.split('}') {
        let parts: Vec<&str> = rule.split('{').collect();
        if let ([selectors, style], 0) = (&parts[..], depth) {
            let names = selectors.split(',').filter_map(|it| it.trim().strip_prefix('.'));
            classes.extend(names.filter(|_| hides(style)).map(String::from));
        }
        depth = (depth + parts.len()).saturating_sub(2);
    }
    classes.truncate(100);
    classes
}

pub(crate) fn read(html: &str) -> Result<Document, ReadError> {
    let mut emitter = DefaultEmitter::default();
    emitter.naively_switch_states(true);
    let (mut flow, mut classes, mut is_preformatted) = (Flow::default(), Vec::new(), false);
    // The element that hides all in it, and how many of its name are open.
    let mut hidden: Option<(String, usize)> = None;
    for token in Tokenizer::new_with_emitter(html, emitter).flatten() {
        match token {
            Token::StartTag(tag) => {
                let name = String::from_utf8_lossy(&tag.name).into_owned();
                hidden.take_if(|it| {
                    it.0 == name
                        && is_in(ENDED_BY_THE_NEXT, &name)
                        && !matches!(&*name, "tr" | "td")
                });
                match &mut hidden {
                    Some((hider, open)) => *open += usize::from(*hider == name),
                    None if is_hidden(&tag, &name, &classes) => {
                        hidden = (!is_in(WITHOUT_END, &name)).then_some((name, 1))
                    }
                    None => {
                        is_preformatted |= name == "pre";
                        start(&tag, &name, &mut flow)?;
                    }
                }
            }
            Token::EndTag(tag) => match (&*String::from_utf8_lossy(&tag.name), &mut hidden) {
                (name, Some((hider, open)))
                    if hider == name || (name == "select" && hider == "option") =>
                {
                    *open -= 1;
                    hidden.take_if(|it| it.1 == 0);
                }
                (_, Some(_)) => {}
                ("table", None) => flow.end_table(),
                (name, None) if is_in(BLOCKS, name) => {
                    is_preformatted &= name != "pre";
                    flow.end_line();
                }
                _ => {}
            },
            Token::String(text) => match (&*String::from_utf8_lossy(&text), &hidden) {
                (sheet, Some((name, _))) if name == "style" => {
                    classes.extend(hidden_classes(sheet))
                }
                (_, Some(_)) => {}
                (text, None) if is_preformatted => flow.push(text),
                (text, None) => push_collapsed(flow.out(), text),
            },
            _ => {}
        }
    }
    if let Some((name, _)) = hidden {
        flow.document.may_lack(format!(
            "the page ends inside a hidden <{name}>, and what follows its start was not read"
        ));
    }
    flow.finish()
}

fn push_collapsed(out: &mut String, text: &str) {
    for character in text.chars() {
        match character.is_ascii_whitespace() {
            true if out.is_empty() || out.ends_with([' ', '\n']) => {}
            is_space => out.push(if is_space { ' ' } else { character }),
        }
    }
}

fn start(tag: &StartTag<()>, name: &str, flow: &mut Flow) -> Result<(), ReadError> {
    // A pixel of a page is three quarters of a point.
    let side = |name| attribute(tag, name)?.parse::<f32>().ok().map(|pixels| 0.75 * pixels);
    let area = side("width").zip(side("height")).map(|(width, height)| width * height);
    match name {
        "table" => flow.start_table()?,
        "tr" => flow.start_row(),
        "td" | "th" => flow.start_cell(),
        "input"
            if attribute(tag, "type")
                .is_none_or(|it| is_in("text number date email tel", &it.to_ascii_lowercase())) =>
        {
            push_collapsed(
                flow.out(),
                &format!(" {} ", attribute(tag, "value").unwrap_or_default()),
            );
        }
        "img" => {
            let source = attribute(tag, "src").unwrap_or_default().replace(char::is_whitespace, "");
            match source.split_once(";base64,").and_then(|it| STANDARD.decode(it.1).ok()) {
                Some(bytes) => flow.picture(&bytes, area),
                // A mail's own pictures are read as its attachments.
                None if source.starts_with("cid:") => {}
                None => flow.unread("a picture that is not in the file", area),
            }
        }
        _ if is_in(BLOCKS, name) => flow.end_line(),
        _ => {}
    }
    Ok(())
}
