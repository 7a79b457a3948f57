use std::borrow::Cow;
use std::cell::RefCell;
use std::fmt;

use docschema_tree::{Node, Tree, write_string};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use serde_json::value::RawValue;
use smol_str::SmolStr;

/// A JSON value held as text, so that every number keeps exactly the digits that it had.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Json(SmolStr);

impl Json {
    /// The value as compact JSON.
    pub fn as_str(&self) -> &str {
        &self.0
    }

    /// Reads the value into a type of your own, or into a `serde_json::Value`.
    ///
    /// # Errors
    /// When the value does not fit `T`.
    pub fn parse<T: DeserializeOwned>(&self) -> Result<T, serde_json::Error> {
        serde_json::from_str(&self.0)
    }

    /// The content of a string, or the JSON of anything else: the value as people read it.
    pub fn to_text(&self) -> Cow<'_, str> {
        match self.0.strip_prefix('"').and_then(|rest| rest.strip_suffix('"')) {
            Some(plain) if plain.bytes().all(|byte| byte != b'\\') => plain.into(),
            Some(_) => self.parse::<String>().unwrap_or_default().into(),
            None => self.as_str().into(),
        }
    }

    /// The value that `text` is, if it is plain JSON.
    #[doc(hidden)]
    pub fn compact(text: &str) -> Option<Self> {
        let mut tree = Tree::default();
        tree.parse(text).ok().map(|value| tree.node(value).into())
    }

    /// Whether two values differ at most in the order of their keys and in closing zeros.
    #[doc(hidden)]
    pub fn same_as(&self, other: &Self) -> bool {
        let mut tree = Tree::default();
        let both = tree.parse(&self.0).ok().zip(tree.parse(&other.0).ok());
        both.is_some_and(|(a, b)| tree.node(a).same_as(tree.node(b)))
    }

    #[doc(hidden)]
    pub fn null() -> Self {
        Self("null".into())
    }

    #[doc(hidden)]
    pub fn string(text: &str) -> Self {
        thread_local!(static BUFFER: RefCell<String> = RefCell::default());
        BUFFER.with_borrow_mut(|json| {
            json.clear();
            json.shrink_to(4096);
            write_string(text, json);
            Self(json.as_str().into())
        })
    }
}

#[doc(hidden)]
impl From<Node<'_>> for Json {
    fn from(node: Node<'_>) -> Self {
        match node.as_str() {
            Some(text) => Self::string(text),
            None => Self(node.to_json().into()),
        }
    }
}

impl fmt::Display for Json {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl fmt::Debug for Json {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl Serialize for Json {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let raw: &RawValue = serde_json::from_str(&self.0).map_err(serde::ser::Error::custom)?;
        raw.serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for Json {
    fn deserialize<D: Deserializer<'de>>(input: D) -> Result<Self, D::Error> {
        let too_deep = || serde::de::Error::custom("the value nests too deep");
        Self::compact(Box::<RawValue>::deserialize(input)?.get()).ok_or_else(too_deep)
    }
}

impl schemars::JsonSchema for Json {
    fn schema_name() -> Cow<'static, str> {
        "Json".into()
    }

    fn inline_schema() -> bool {
        true
    }

    fn json_schema(_: &mut schemars::SchemaGenerator) -> schemars::Schema {
        schemars::json_schema!({})
    }
}
