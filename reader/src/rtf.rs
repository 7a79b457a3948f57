//! The text of an RTF file, without its tables of fonts, its comments and what is struck out.

use encoding_rs::{Encoding, WINDOWS_1252};
use rtf_grimoire::tokenizer::{Token, read_token};

use crate::error::unreadable;
use crate::flow::Flow;
use crate::{Document, ReadError};

const NOT_SHOWN: &str =
    "colortbl stylesheet info annotation atnid atnauthor fldinst nonshppict revtbl listtable xe tc";
/// Shown, although older readers are told to skip them.
const SHOWN: &str = "shppict shpinst shptxt ud";
const CHARACTERS: [(&str, &str); 12] = [
    ("par", "\n"),
    ("line", "\n"),
    ("sect", "\n"),
    ("page", "\n"),
    ("tab", "\t"),
    ("emdash", "—"),
    ("endash", "–"),
    ("lquote", "‘"),
    ("rquote", "’"),
    ("ldblquote", "“"),
    ("rdblquote", "”"),
    ("bullet", "•"),
];
/// A font's character set, and its code page.
const CHARSETS: [(i32, u16); 12] = [
    (77, 10000),
    (128, 932),
    (129, 949),
    (134, 936),
    (136, 950),
    (161, 1253),
    (162, 1254),
    (177, 1255),
    (178, 1256),
    (186, 1257),
    (204, 1251),
    (238, 1250),
];

#[derive(Clone, Copy, PartialEq)]
enum Place {
    Text,
    Fonts,
    Picture,
    Skipped,
}

/// What holds until the end of a group.
#[derive(Clone, Copy)]
struct State {
    place: Place,
    /// Struck, deleted or hidden, each a bit.
    marks: u8,
    font: i32,
    /// How many bytes follow a Unicode character, for readers that know none.
    fallback: usize,
}

struct Reader {
    flow: Flow,
    state: State,
    outer: Vec<State>,
    encoding: &'static Encoding,
    fonts: std::collections::HashMap<i32, &'static Encoding>,
    /// Bytes and UTF-16 units are gathered, since one character may take several.
    bytes: Vec<u8>,
    units: Vec<u16>,
    to_skip: usize,
    picture: Vec<u8>,
    is_starred: bool,
}

pub(crate) fn from_hex(text: &[u8]) -> Vec<u8> {
    let digits: Vec<u32> = text.iter().filter_map(|it| char::from(*it).to_digit(16)).collect();
    digits.chunks_exact(2).map(|pair| (16 * pair[0] + pair[1]) as u8).collect()
}

pub(crate) fn read(mut bytes: &[u8]) -> Result<Document, ReadError> {
    let mut reader = Reader {
        flow: Flow::default(),
        state: State { place: Place::Text, marks: 0, font: -1, fallback: 1 },
        outer: Vec::new(),
        encoding: WINDOWS_1252,
        fonts: Default::default(),
        bytes: Vec::new(),
        units: Vec::new(),
        to_skip: 0,
        picture: Vec::new(),
        is_starred: false,
    };
    loop {
        let (rest, token) =
            read_token(bytes).map_err(|_| unreadable("the RTF file is damaged or cut short"))?;
        reader.take(token);
        if reader.outer.is_empty() {
            return reader.flow.finish();
        }
        bytes = rest;
    }
}

impl Reader {
    fn take(&mut self, token: Token) {
        match token {
            Token::Text(text) if self.state.place == Place::Picture => self.picture.extend(text),
            Token::Text(text) => text.into_iter().for_each(|byte| self.byte(byte)),
            Token::ControlWord { name, arg } if name == "'" => self.byte(arg.unwrap_or(0) as u8),
            Token::ControlWord { name, arg } if name == "u" => {
                self.flush_bytes();
                self.units.push(arg.unwrap_or(0) as u16);
                self.to_skip = self.state.fallback;
            }
            Token::ControlWord { name, arg } => {
                self.flush();
                self.word(&name, arg);
            }
            Token::ControlSymbol('*') => self.is_starred = true,
            Token::ControlSymbol(symbol @ ('\\' | '{' | '}')) => self.byte(symbol as u8),
            Token::ControlSymbol(symbol) => {
                self.flush();
                self.show(
                    [('~', "\u{a0}"), ('_', "-"), ('\n', "\n"), ('\r', "\n")]
                        .iter()
                        .find(|it| it.0 == symbol)
                        .map_or("", |it| it.1),
                );
            }
            Token::StartGroup => {
                self.flush();
                self.outer.push(self.state);
            }
            Token::EndGroup => {
                self.flush();
                let outer =
                    self.outer.pop().unwrap_or(State { place: Place::Skipped, ..self.state });
                let inner = std::mem::replace(&mut self.state, outer);
                if inner.place == Place::Picture && self.state.place != Place::Picture {
                    self.flow.picture(&from_hex(&std::mem::take(&mut self.picture)), None);
                }
            }
            _ => {}
        }
    }

    fn byte(&mut self, byte: u8) {
        if self.to_skip > 0 {
            self.to_skip -= 1;
        } else {
            self.flush_units();
            self.bytes.push(byte);
        }
    }

    fn show(&mut self, text: &str) {
        if self.state.place == Place::Text && self.state.marks == 0 {
            self.flow.push(text);
        }
    }

    fn flush_bytes(&mut self) {
        let (encoding, bytes) = (
            self.fonts.get(&self.state.font).unwrap_or(&self.encoding),
            std::mem::take(&mut self.bytes),
        );
        self.show(&encoding.decode_without_bom_handling(&bytes).0);
    }

    fn flush_units(&mut self) {
        let units = std::mem::take(&mut self.units);
        self.show(&String::from_utf16_lossy(&units));
    }

    fn flush(&mut self) {
        self.flush_units();
        self.flush_bytes();
        self.to_skip = 0;
    }

    fn word(&mut self, name: &str, number: Option<i32>) {
        let is_in = |list: &str| list.split(' ').any(|it| it == name);
        let is_skipped =
            is_in(NOT_SHOWN) || (std::mem::take(&mut self.is_starred) && !is_in(SHOWN));
        let mark = ["strike", "striked", "deleted", "v"]
            .iter()
            .position(|it| *it == name)
            .map(|at| 1 << at);
        let code_page = |number: u16| codepage::to_encoding(number);
        match (name, number, mark) {
            // A shape's properties hold its picture.
            ("pict", ..) if self.state.place != Place::Skipped => self.state.place = Place::Picture,
            _ if is_skipped || name == "sp" || self.state.place == Place::Skipped => {
                self.state.place = Place::Skipped
            }
            ("fonttbl", ..) => self.state.place = Place::Fonts,
            ("ansicpg", Some(number), _) => {
                self.encoding = code_page(number as u16).unwrap_or(self.encoding)
            }
            ("f", Some(font), _) => self.state.font = font,
            ("fcharset", Some(set), _) => {
                let encoding =
                    CHARSETS.iter().find(|it| it.0 == set).and_then(|it| code_page(it.1));
                self.fonts.extend(encoding.map(|it| (self.state.font, it)));
            }
            ("uc", Some(count), _) => self.state.fallback = count.clamp(0, 8) as usize,
            ("plain", ..) => self.state.marks = 0,
            (_, Some(0), Some(bit)) => self.state.marks &= !bit,
            (.., Some(bit)) => self.state.marks |= bit,
            ("cell" | "nestcell", ..) if self.state.place == Place::Text => self.flow.push("\t"),
            ("row" | "nestrow", ..) if self.state.place == Place::Text => self.flow.end_line(),
            _ => self.show(CHARACTERS.iter().find(|it| it.0 == name).map_or("", |it| it.1)),
        }
    }
}
