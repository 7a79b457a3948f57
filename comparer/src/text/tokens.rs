//! Words, numbers and marks. A word that the end of a line has broken is one again.

use std::borrow::Cow;

use docschema_values::fold::is_cjk;

use super::Piece;

/// Stands in a word where a line ended in a hyphen, which may or may not be the word's own.
pub(super) const BREAK: char = '\u{ad}';
/// Stands for all the words of a page that could not be read.
const MISSING: &str = "\u{fffc}";
/// So many dots or dashes in a row only lead the eye.
const MIN_LEADER: usize = 4;
const BULLETS: &str = "•◦▪▫■●○‣⁃∙·➢►";

/// What stands before a token.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Gap {
    None,
    Space,
    Line,
    Paragraph,
}

#[derive(Debug, Clone)]
pub(crate) struct Token<'a> {
    pub(crate) text: Cow<'a, str>,
    pub(crate) gap: Gap,
    page: u32,
}

impl Token<'_> {
    /// From 0.
    pub(crate) fn page(&self) -> usize {
        self.page as usize
    }

    pub(crate) fn put_on(&mut self, page: usize) {
        self.page = page as u32;
    }

    pub(crate) fn is_word(&self) -> bool {
        self.text.starts_with(char::is_alphanumeric)
    }

    pub(crate) fn is_number(&self) -> bool {
        self.text.starts_with(char::is_numeric)
    }

    pub(crate) fn is_missing(&self) -> bool {
        self.text == MISSING
    }

    pub(crate) fn shown(&self) -> Cow<'_, str> {
        match &*self.text {
            MISSING => "".into(),
            text if text.contains(BREAK) => text.replace(BREAK, "").into(),
            text => text.into(),
        }
    }
}

/// The vowel signs of India's scripts are no letters to Unicode.
fn is_in_word(character: char) -> bool {
    character.is_ascii_alphanumeric()
        || (!character.is_ascii()
            && !is_cjk(character)
            && (character.is_alphanumeric()
                || matches!(character, '\u{300}'..='\u{36f}' | '\u{900}'..='\u{963}' | '\u{966}'..='\u{dff}')))
}

/// In bytes, of the token that a text starts with.
fn first_len(text: &str) -> usize {
    let mut characters = text.char_indices().peekable();
    let Some((_, mut last)) = characters.next() else { return 0 };
    if !is_in_word(last) {
        let run = text.chars().take_while(|it| *it == last).count();
        let is_leader = run >= MIN_LEADER && "._-…=·".contains(last);
        return last.len_utf8() * if is_leader { run } else { 1 };
    }
    while let Some((at, character)) = characters.next() {
        let next = characters.peek().map_or(' ', |it| it.1);
        let is_between = |is: fn(char) -> bool| is(last) && is(next) && is_in_word(next);
        let goes_on = match character {
            '.' | ',' => is_between(char::is_numeric),
            '\'' | '’' => is_between(char::is_alphanumeric),
            '-' => is_between(char::is_alphabetic),
            _ => is_in_word(character),
        };
        if !goes_on {
            return at;
        }
        last = character;
    }
    text.len()
}

fn is_layout(token: &str, gap: Gap, rest: &str) -> bool {
    let is_leader = !token.starts_with(is_in_word) && token.chars().nth(1).is_some();
    let is_bullet = gap >= Gap::Line && !token.is_ascii() && BULLETS.contains(token);
    is_leader || (is_bullet && !rest.starts_with(char::is_numeric))
}

/// Also tells each piece its first token. Each of the `missing` pages gets one that stands for it.
pub(super) fn of<'a>(pieces: &mut [Piece<'a>], missing: &[usize]) -> Vec<Token<'a>> {
    let stand_in =
        |page: &usize| Token { text: MISSING.into(), gap: Gap::Paragraph, page: *page as u32 };
    let (mut tokens, mut missing) = (Vec::<Token<'a>>::new(), missing.iter().peekable());
    let mut gap = Gap::None;
    for piece in pieces {
        tokens.extend(std::iter::from_fn(|| missing.next_if(|it| **it < piece.page)).map(stand_in));
        (piece.start, gap) = (tokens.len(), gap.max(piece.gap));
        let mut rest = piece.text;
        while let Some(first) = rest.chars().next() {
            if first.is_whitespace() {
                (rest, gap) = (&rest[first.len_utf8()..], gap.max(Gap::Space));
                continue;
            }
            let text;
            (text, rest) = rest.split_at(first_len(rest));
            if is_layout(text, gap, rest) {
                gap = gap.max(Gap::Space);
                continue;
            }
            match &mut tokens[..] {
                [.., start, hyphen] if gap >= Gap::Line && is_broken(start, hyphen, text, gap) => {
                    start.text = format!("{}{BREAK}{text}", start.text).into();
                    tokens.pop();
                    piece.start = tokens.len();
                }
                _ => tokens.push(Token { text: text.into(), gap, page: piece.page as u32 }),
            }
            gap = Gap::None;
        }
    }
    tokens.extend(missing.map(stand_in));
    tokens
}

fn is_broken(start: &Token<'_>, hyphen: &Token<'_>, end: &str, gap: Gap) -> bool {
    let is_letter = |it: char| it.is_alphabetic() && is_in_word(it);
    hyphen.text == "-"
        && hyphen.gap == Gap::None
        && start.text.ends_with(is_letter)
        && end.starts_with(|it: char| is_letter(it) && (gap == Gap::Line || it.is_lowercase()))
}
