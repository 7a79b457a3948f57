//! A reader for near-JSON that names each liberty that it takes, and never completes a value.

use docschema_tree::{MAX_DEPTH, NodeId, Tree, Type};

use super::strings::{self, Fault, Position, is_quote};
use super::{too_deep, truncated};
use crate::Json;
use crate::codes::{finding, repair};
use crate::notes::{Notes, Unreadable};

/// A comment with one of these stands for values that the model left out.
const ELISIONS: [&str; 20] = [
    "...",
    "…",
    "more items",
    "more rows",
    "more lines",
    "more entries",
    "remaining",
    "omitted",
    "truncated",
    "rest of",
    "and so on",
    "etc.",
    "other items",
    "other rows",
    "additional items",
    "altre righe",
    "altre voci",
    "ecc.",
    "omess",
    "usw.",
];

pub(super) fn is_key_character(character: char) -> bool {
    character.is_alphanumeric() || matches!(character, '_' | '-' | '$')
}

pub(super) struct Parser<'a> {
    text: &'a str,
    at: usize,
    tree: &'a mut Tree,
    notes: &'a mut Notes,
    /// Each kind of liberty is listed once, with its first case.
    listed: Vec<&'static str>,
}

type Parsed<T> = Result<T, Unreadable>;

impl<'a> Parser<'a> {
    pub(super) fn new(text: &'a str, at: usize, tree: &'a mut Tree, notes: &'a mut Notes) -> Self {
        Self { text, at, tree, notes, listed: Vec::new() }
    }

    /// The array or object at the start, and the offset of its end.
    pub(super) fn whole_value(mut self) -> Parsed<(NodeId, usize)> {
        let value = self.value(Position::Element, 0)?;
        Ok((value, self.at))
    }

    fn rest(&self) -> &'a str {
        &self.text[self.at..]
    }

    fn eat(&mut self, mark: char) -> bool {
        let is_there = self.rest().starts_with(mark);
        self.at += if is_there { mark.len_utf8() } else { 0 };
        is_there
    }

    fn liberty(&mut self, code: &'static str, from: &str, to: &str) {
        if !self.listed.contains(&code) {
            self.listed.push(code);
            let json = |text: &str| (!text.is_empty()).then(|| Json::string(text));
            self.notes.repair(String::new(), code, json(from), json(to));
        }
    }

    fn unfinished(&self) -> Unreadable {
        truncated("it ends inside a value").at(self.text, self.text.trim_end().len())
    }

    fn elided(&self) -> Unreadable {
        truncated("the model left values out").at(self.text, self.at)
    }

    fn expected(&self, what: &str) -> Unreadable {
        if self.rest().trim().trim_matches('`').is_empty() || self.rest().starts_with("```") {
            return self.unfinished();
        }
        Unreadable::new(finding::SYNTAX, format!("expected {what}")).at(self.text, self.at)
    }

    fn skip_space(&mut self) -> Parsed<()> {
        loop {
            let rest = self.rest().trim_start();
            self.at = self.text.len() - rest.len();
            let len = if rest.starts_with("//") || (rest.starts_with('#') && !is_number_sign(rest))
            {
                rest.find('\n').unwrap_or(rest.len())
            } else if let Some(comment) = rest.strip_prefix("/*") {
                comment.find("*/").ok_or_else(|| self.unfinished())? + "/**/".len()
            } else if rest.starts_with("..") || rest.starts_with('…') {
                return Err(self.elided());
            } else {
                return Ok(());
            };
            let comment = rest[..len].trim_end();
            let lower = comment.to_lowercase();
            if ELISIONS.iter().any(|words| lower.contains(words)) {
                return Err(self.elided());
            }
            self.notes.removed(repair::COMMENT, comment);
            super::scan::report_doubt(comment, self.notes);
            self.at += len;
        }
    }

    fn value(&mut self, position: Position, depth: usize) -> Parsed<NodeId> {
        self.skip_space()?;
        if self.eat('{') {
            self.container(Type::Object, depth + 1)
        } else if self.eat('[') {
            self.container(Type::Array, depth + 1)
        } else if self.rest().starts_with(is_quote) {
            let content = self.string(position)?;
            Ok(self.tree.add(Type::String, &content))
        } else {
            self.word(position)
        }
    }

    fn container(&mut self, ty: Type, depth: usize) -> Parsed<NodeId> {
        if depth > MAX_DEPTH {
            return Err(too_deep());
        }
        let closer = if ty == Type::Object { '}' } else { ']' };
        let (container, mut last) = (self.tree.add(ty, ""), None);
        loop {
            let end_of_last = self.at;
            self.skip_space()?;
            let has_comma = last.is_some() && self.eat(',');
            self.skip_space()?;
            if self.eat(closer) {
                if has_comma {
                    self.liberty(repair::TRAILING_COMMA, ",", "");
                }
                return Ok(container);
            }
            if last.is_some() && !has_comma {
                let is_new_line = self.text[end_of_last..self.at].contains('\n');
                let starts_next = self.rest().starts_with(|c| is_quote(c) || c == '{');
                if !(starts_next || (is_new_line && self.rest().starts_with(is_key_character))) {
                    return Err(self.expected(&format!("`,` or `{closer}`")));
                }
                self.liberty(repair::MISSING_COMMA, "", ",");
            }
            let child = match ty {
                Type::Object => self.member(depth)?,
                _ => self.value(Position::Element, depth)?,
            };
            self.tree.append(container, last.replace(child), child);
        }
    }

    fn member(&mut self, depth: usize) -> Parsed<NodeId> {
        let key = if self.rest().starts_with(is_quote) {
            self.string(Position::Key)?
        } else {
            let rest = self.rest();
            let key = &rest[..rest.len() - rest.trim_start_matches(is_key_character).len()];
            if key.is_empty() {
                return Err(self.expected("a key"));
            }
            self.at += key.len();
            self.liberty(repair::QUOTES, key, &format!("\"{key}\""));
            key.into()
        };
        self.skip_space()?;
        if !self.eat(':') {
            return Err(self.expected("`:` after the key"));
        }
        let value = self.value(Position::Member, depth)?;
        self.tree.set_key(value, &key);
        Ok(value)
    }

    fn string(&mut self, position: Position) -> Parsed<String> {
        let rest = self.rest();
        let literal = strings::read(rest, position).map_err(|fault| match fault {
            Fault::Unfinished => self.unfinished(),
            Fault::Ambiguous(offset, why) => {
                Unreadable::new(finding::SYNTAX, why).at(self.text, self.at + offset)
            }
        })?;
        let written = &rest[..literal.len];
        if !rest.starts_with('"') || written.contains("\\'") || written.contains("\\x") {
            self.liberty(repair::QUOTES, written, Json::string(&literal.content).as_str());
        }
        if literal.had_unescaped {
            self.liberty(repair::UNESCAPED, written, Json::string(&literal.content).as_str());
        }
        self.at += literal.len;
        Ok(literal.content)
    }

    /// An unquoted value. What it means is left to its field.
    fn word(&mut self, position: Position) -> Parsed<NodeId> {
        let rest = self.rest();
        let len = word_len(rest, position).ok_or_else(|| self.unfinished())?;
        let word = rest[..len].trim_end();
        if word.is_empty() || word.contains(": ") || word.starts_with([':', '`']) {
            return Err(self.expected("a value"));
        }
        if word.ends_with("...") || word.ends_with('…') {
            return Err(self.elided());
        }
        self.at += word.len();
        if let Ok(value) = self.tree.parse(word) {
            return Ok(value);
        }
        let ty = match word.to_ascii_lowercase().as_str() {
            "true" => Type::True,
            "false" => Type::False,
            "none" | "null" | "nil" | "undefined" => Type::Null,
            _ => return Ok(self.tree.add(Type::Bare, word)),
        };
        let value = self.tree.add(ty, "");
        let literal = self.tree.node(value).to_json();
        self.liberty(repair::LITERAL, word, &literal);
        Ok(value)
    }
}

fn is_number_sign(text: &str) -> bool {
    text[1..].starts_with(|character: char| character.is_ascii_digit())
}

/// Whether a comma between digits is a figure's own, since the digits after it start with a zero,
/// which no number does.
fn is_inside_figure(text: &str, comma: usize) -> bool {
    let after = &text.as_bytes()[comma + 1..];
    text[..comma].ends_with(|it: char| it.is_ascii_digit())
        && matches!(after, [b'0', b'0'..=b'9', ..])
}

/// Where the unquoted value at the start of `text` ends; `None` if the text ends first.
fn word_len(text: &str, position: Position) -> Option<usize> {
    let is_digit = |character: char| character.is_ascii_digit();
    text.char_indices().map(|(at, character)| (at, character, &text[at..])).find_map(
        |(at, character, rest)| {
            let ends = match character {
                // In an object a key must follow a comma, so one between digits is the number's own.
                ',' if position == Position::Member && text[..at].ends_with(is_digit) => {
                    let after_digits = rest[1..].trim_start_matches(is_digit);
                    after_digits.len() + 1 == rest.len()
                        || after_digits.trim_start().starts_with(':')
                }
                ',' if is_inside_figure(text, at) => false,
                ',' | '}' | ']' | '{' | '[' | '\n' | '"' | '“' => true,
                '\'' | '#' => text[..at].ends_with(' '),
                '/' => {
                    (rest.starts_with("//") && !text[..at].ends_with(':')) || rest.starts_with("/*")
                }
                _ => false,
            };
            ends.then_some(at)
        },
    )
}
