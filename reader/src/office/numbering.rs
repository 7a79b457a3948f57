//! The numbers that Word prints before the paragraphs of a list, which its text does not hold.

use std::collections::HashMap;

use super::Archive;
use super::styles::{Styles, setting};
use crate::ReadError;
use crate::xml::{self, Node, attribute, named};

const LEVELS: usize = 9;

#[derive(Clone, Default)]
struct Level {
    start: u32,
    format: String,
    /// Such as `%1.%2`.
    text: String,
}

#[derive(Clone, Default)]
struct List {
    /// Lists of one definition count on together, unless one says where it starts.
    counter: String,
    levels: [Level; LEVELS],
}

#[derive(Default)]
pub(super) struct Numbering {
    lists: HashMap<String, List>,
    counts: HashMap<String, [Option<u32>; LEVELS]>,
}

fn index(level: Node<'_, '_>) -> Option<usize> {
    attribute(level, "ilvl")?.parse().ok().filter(|it| *it < LEVELS)
}

impl List {
    fn read_levels(&mut self, holder: Node<'_, '_>) {
        for (at, level) in named(holder, "lvl").filter_map(|it| Some((index(it)?, it))) {
            self.levels[at] = Level {
                start: setting(level, "start").and_then(|it| it.parse().ok()).unwrap_or(1),
                format: setting(level, "numFmt").unwrap_or_default().into(),
                text: setting(level, "lvlText").unwrap_or_default().chars().take(100).collect(),
            };
        }
    }
}

impl Numbering {
    pub(super) fn read(archive: &mut Archive<'_>) -> Result<Self, ReadError> {
        let mut numbering = Self::default();
        let Some(text) = archive.text("word/numbering.xml")? else { return Ok(numbering) };
        let tree = xml::parse(&text)?;
        let mut definitions = HashMap::new();
        for definition in named(tree.root_element(), "abstractNum") {
            let id = attribute(definition, "abstractNumId").unwrap_or_default();
            let list = List { counter: id.into(), ..List::default() };
            definitions.entry(id).or_insert(list).read_levels(definition);
        }
        for own in named(tree.root_element(), "num") {
            let id = attribute(own, "numId").unwrap_or_default();
            let definition = setting(own, "abstractNumId").and_then(|it| definitions.get(it));
            let mut list = definition.cloned().unwrap_or_default();
            for change in named(own, "lvlOverride") {
                list.read_levels(change);
                let start = setting(change, "startOverride").and_then(|it| it.parse().ok());
                if let Some((at, start)) = index(change).zip(start) {
                    (list.levels[at].start, list.counter) = (start, format!("own {id}"));
                }
            }
            numbering.lists.insert(id.into(), list);
        }
        Ok(numbering)
    }

    /// Counts a paragraph, and gives its number. A bullet is none.
    pub(super) fn next(&mut self, paragraph: Node<'_, '_>, styles: &Styles) -> Option<String> {
        let (list, at) = styles.list_of(paragraph)?;
        let list = self.lists.get(&list)?;
        let level = list.levels.get(at).filter(|it| it.format != "bullet")?;
        let counts = self.counts.entry(list.counter.clone()).or_default();
        counts[at] = Some(counts[at].map_or(level.start, |it| it.saturating_add(1)));
        counts[at + 1..].fill(None);
        let filled = list.levels.iter().zip(counts).enumerate().take(at + 1);
        Some(filled.fold(level.text.clone(), |text, (at, (level, count))| {
            let number = written(*count.get_or_insert(level.start), &level.format);
            text.replace(&format!("%{}", at + 1), &number)
        }))
    }
}

pub(super) fn written(number: u32, format: &str) -> String {
    const ROMAN: [(u32, &str); 13] = [
        (1000, "m"),
        (900, "cm"),
        (500, "d"),
        (400, "cd"),
        (100, "c"),
        (90, "xc"),
        (50, "l"),
        (40, "xl"),
        (10, "x"),
        (9, "ix"),
        (5, "v"),
        (4, "iv"),
        (1, "i"),
    ];
    let lower = match (format, number) {
        ("lowerLetter" | "upperLetter", 1..1000) => {
            let letter = char::from(b'a' + ((number - 1) % 26) as u8);
            letter.to_string().repeat(number.div_ceil(26) as usize)
        }
        ("lowerRoman" | "upperRoman", 1..4000) => {
            let step = |(text, rest): (String, u32), (value, sign): &(u32, &str)| {
                (text + &sign.repeat((rest / value) as usize), rest % value)
            };
            ROMAN.iter().fold((String::new(), number), step).0
        }
        ("decimalZero", _) => format!("{number:02}"),
        ("none", _) => String::new(),
        _ => number.to_string(),
    };
    if format.starts_with("upper") { lower.to_uppercase() } else { lower }
}
