//! The values of an extraction in the form in which they are compared: by the kinds of their fields.

use docschema_spec::shape::Shape;
use docschema_spec::{DateFormat, Kind};
use docschema_tree::{Node, Tree, Type};
use docschema_validator::identity::scheme_named;
use docschema_values::fold;

use crate::words::{cut, folded_text};

/// The index tells longer paths and values apart by their starts, and the data itself decides.
pub(crate) const MAX_PATH_BYTES: usize = 120;
pub(crate) const MAX_KEY_BYTES: usize = 60;

/// How values compare. The number is the first byte of a value in the index.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
#[repr(u8)]
pub(crate) enum Class {
    Number = b'n',
    Date = b'd',
    Identifier = b'i',
    Code = b'c',
    Boolean = b'b',
    Text = b't',
    /// It is not of its field's kind, as in invalid data.
    Unfit = b'?',
}

/// Keys of one class are equal and in order exactly as their values are.
#[derive(Debug, Clone, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct Value {
    pub(crate) class: Class,
    pub(crate) key: String,
}

impl Class {
    /// `None` where the schema leaves it open, and each value's JSON type decides.
    pub(crate) fn of(shape: &Shape) -> Option<Self> {
        let types = shape.types;
        Some(match shape.info.kind {
            Some(Kind::Date) => Self::Date,
            Some(Kind::Number | Kind::Amount | Kind::UnitPrice | Kind::Percentage) => Self::Number,
            Some(Kind::Identifier | Kind::Phone) => Self::Identifier,
            Some(Kind::Code | Kind::PlotNumber) => Self::Code,
            _ => match (types.is_numeric(), types.boolean, types.string) {
                (true, false, false) => Self::Number,
                (false, true, false) => Self::Boolean,
                (false, false, true) => Self::Text,
                _ => return None,
            },
        })
    }

    /// `None` when the text is no such value. A date is read as ISO, or else as the field writes it.
    pub(crate) fn read(self, text: &str, shape: Option<&Shape>) -> Option<Value> {
        let key = match self {
            Self::Number => number_key(text)?,
            Self::Date => {
                let own = || shape?.date.as_ref()?.read(text);
                let iso = text.split(['T', ' ']).next().and_then(|it| DateFormat::ISO.read(it));
                DateFormat::ISO.write(own().or(iso)?)
            }
            Self::Identifier => {
                let schemes =
                    shape.iter().flat_map(|it| it.info.scheme.iter().chain(&it.info.other_schemes));
                let mut passed = schemes.filter_map(|it| scheme_named(it).ok()?.check(text).ok());
                fold::letters(passed.next().as_ref().map_or(text, |it| &it.compact))
            }
            Self::Code if shape.is_some_and(|it| it.info.kind == Some(Kind::PlotNumber)) => {
                fold::loose(text).trim_start_matches('0').into()
            }
            Self::Code if text.contains(fold::is_cjk) => folded_text(text),
            Self::Code => fold::loose(text),
            Self::Boolean => {
                ["true", "false"].into_iter().find(|it| it.eq_ignore_ascii_case(text))?.into()
            }
            Self::Text | Self::Unfit => folded_text(text),
        };
        Some(Value { class: self, key })
    }
}

/// Exact for any number of digits: the sign, the power of ten, then the digits.
fn number_key(text: &str) -> Option<String> {
    let (figure, power) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
    let unsigned = figure.strip_prefix('-').unwrap_or(figure);
    let (whole, part) = unsigned.split_once('.').unwrap_or((unsigned, "0"));
    let is_digits = |it: &str| !it.is_empty() && it.bytes().all(|it| it.is_ascii_digit());
    let (all, power) = (is_digits(whole) && is_digits(part))
        .then(|| [whole, part].concat())
        .zip(power.parse::<i32>().ok())?;
    let digits = all.trim_start_matches('0');
    let power = i64::from(power) + digits.len() as i64 - part.len() as i64;
    let (digits, power) = (digits.trim_end_matches('0'), u16::try_from(power + 0x8000).ok()?);
    let is_negative = figure.starts_with('-');
    let (mut key, power) = (
        String::from(if is_negative { '0' } else { '2' }),
        if is_negative { !power } else { power },
    );
    key.extend([12, 8, 4, 0].map(|shift| char::from(b'a' + (power >> shift & 15) as u8)));
    match is_negative {
        _ if digits.is_empty() => return Some("1".into()),
        true => key.extend(digits.bytes().map(|it| char::from(b'9' - it + b'0')).chain([':'])),
        false => key.push_str(digits),
    }
    Some(key)
}

/// The start of the terms of a field.
pub(crate) fn write_prefix(path: &str, term: &mut Vec<u8>) {
    term.push(b'v');
    term.extend(cut(path, MAX_PATH_BYTES).bytes().map(|it| it.max(1)));
}

impl Value {
    pub(crate) fn of(node: Node<'_>, shape: Option<&Shape>) -> Self {
        let class = shape.and_then(Class::of).unwrap_or(match node.ty() {
            Type::Number => Class::Number,
            Type::String => Class::Text,
            _ => Class::Boolean,
        });
        class
            .read(node.text(), shape)
            .unwrap_or_else(|| Self { class: Class::Unfit, key: node.text().into() })
    }

    pub(crate) fn write_term(&self, path: &str, term: &mut Vec<u8>) {
        write_prefix(path, term);
        term.extend([0, self.class as u8]);
        // By bytes, so that cutting keeps the order.
        term.extend(self.key.bytes().take(MAX_KEY_BYTES));
    }
}

/// The shape of the values at a dotted path, if the schema has one.
pub(crate) fn shape_at<'a>(root: &'a Shape, path: &str) -> Option<&'a Shape> {
    // A field's own name may have a dot.
    let listed = root.fields().into_iter().find(|it| it.0 == path).map(|it| it.1.shape.element());
    listed.or_else(|| {
        path.split('.').try_fold(root.element(), |shape, name| Some(member(shape, name)?.element()))
    })
}

fn member<'a>(shape: &'a Shape, name: &str) -> Option<&'a Shape> {
    shape.property(name).map(|it| &it.shape).or(shape.others.as_deref())
}

/// Each value that is not null, with its dotted path, which passes through lists.
pub(crate) fn each_leaf(
    data: Option<&str>,
    shape: Option<&Shape>,
    mut each: impl FnMut(&str, Node<'_>, Option<&Shape>),
) {
    fn walk(
        node: Node<'_>,
        shape: Option<&Shape>,
        path: &mut String,
        each: &mut dyn FnMut(&str, Node<'_>, Option<&Shape>),
    ) {
        let shape = shape.map(Shape::element);
        match node.ty() {
            Type::Null => {}
            Type::Array => node.children().for_each(|it| walk(it, shape, path, each)),
            Type::Object => {
                let length = path.len();
                for child in node.children() {
                    path.extend([if length == 0 { "" } else { "." }, child.key()]);
                    walk(child, shape.and_then(|it| member(it, child.key())), path, each);
                    path.truncate(length);
                }
            }
            _ => each(path, node, shape),
        }
    }
    let mut tree = Tree::default();
    if let Some(root) = data.and_then(|it| tree.parse(it).ok()) {
        walk(tree.node(root), shape, &mut String::new(), &mut each);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_keys_of_numbers_are_in_their_order_and_exact() {
        let rising = "-1e30 -100.5 -100.25 -100 -9 -0.011 -0.01 0 1e-30 0.1 0.10000000000000000001 1 9.99 10 \
            9007199254740992 9007199254740993";
        let keys: Vec<_> = rising.split(' ').filter_map(number_key).collect();
        assert!(keys.len() == 16 && keys.is_sorted_by(|a, b| a < b), "{keys:?}");
        for [a, b] in [["1220.00", "1220"], ["1.22e3", "01220"], ["-0.0", "0"]] {
            assert_eq!(number_key(a), number_key(b));
        }
        assert_eq!(["1,5", "", "1.", "abc", "1e99999", "--1"].map(number_key), [const { None }; 6]);
    }
}
