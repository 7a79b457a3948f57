//! What a DOCX's styles decide of the words that are shown.

use std::collections::HashMap;

use super::Archive;
use crate::ReadError;
use crate::xml::{self, Node, attribute, named};

const MAX_DEPTH: usize = 20;

/// What a style, a paragraph or a run says for itself.
struct Settings {
    based_on: Option<String>,
    list: Option<String>,
    level: Option<usize>,
    is_capitals: Option<bool>,
}

#[derive(Default)]
pub(super) struct Styles(HashMap<String, Settings>);

/// The `val` of the first child of this name.
pub(super) fn setting<'a>(holder: Node<'a, '_>, name: &str) -> Option<&'a str> {
    attribute(named(holder, name).next()?, "val")
}

/// A switch, if it is there.
pub(super) fn is_on(holder: Node<'_, '_>, name: &str) -> Option<bool> {
    let switch = named(holder, name).next()?;
    Some(!matches!(attribute(switch, "val"), Some("0" | "false" | "off")))
}

impl Settings {
    fn of(holder: Node<'_, '_>) -> Self {
        let (paragraph, run) = (named(holder, "pPr").next(), named(holder, "rPr").next());
        let numbers = paragraph.and_then(|it| named(it, "numPr").next());
        let based_on = setting(holder, "basedOn").or_else(|| setting(paragraph?, "pStyle"));
        Self {
            based_on: based_on.or_else(|| setting(run?, "rStyle")).map(Into::into),
            list: numbers.and_then(|it| setting(it, "numId")).map(Into::into),
            level: numbers.and_then(|it| setting(it, "ilvl")?.parse().ok()),
            is_capitals: run.and_then(|it| is_on(it, "caps").max(is_on(it, "smallCaps"))),
        }
    }
}

impl Styles {
    pub(super) fn read(archive: &mut Archive<'_>) -> Result<Self, ReadError> {
        let Some(text) = archive.text("word/styles.xml")? else { return Ok(Self::default()) };
        let style = |it: Node<'_, '_>| Some((attribute(it, "styleId")?.into(), Settings::of(it)));
        Ok(Self(named(xml::parse(&text)?.root_element(), "style").filter_map(style).collect()))
    }

    fn inherited<T>(
        &self,
        element: Node<'_, '_>,
        get: impl Fn(&Settings) -> Option<T>,
    ) -> Option<T> {
        let own = Settings::of(element);
        let all = std::iter::successors(Some(&own), |it| self.0.get(it.based_on.as_ref()?));
        all.take(MAX_DEPTH).find_map(get)
    }

    /// The list that a paragraph is in, and its level there.
    pub(super) fn list_of(&self, paragraph: Node<'_, '_>) -> Option<(String, usize)> {
        let list = self.inherited(paragraph, |it| it.list.clone())?;
        Some((list, self.inherited(paragraph, |it| it.level).unwrap_or(0)))
    }

    pub(super) fn is_in_capitals(&self, run: Node<'_, '_>) -> bool {
        let paragraph = run.ancestors().find(|it| it.tag_name().name() == "p");
        let mut both = [run].into_iter().chain(paragraph);
        both.find_map(|it| self.inherited(it, |it| it.is_capitals)) == Some(true)
    }
}
