//! Answers that were put inside a key, a list, or the schema's own frame.

use docschema_spec::Severity;
use docschema_tree::{Node, Type};

use super::Values;
use crate::Json;
use crate::codes::{finding, repair};
use crate::field::Field;
use crate::normalise::is_blank;
use crate::notes::Notes;

const SCHEMA_KEYWORDS: [&str; 7] =
    ["$schema", "$id", "type", "title", "description", "required", "additionalProperties"];
const MAX_WRAPPERS: usize = 4;

/// How many of the schema's fields `node` holds a value for.
pub(super) fn fit(node: Node<'_>, root: &Field) -> usize {
    let object = root.element();
    if object.properties.is_empty() {
        return usize::from(node.child_count() > 0);
    }
    if node.ty() == Type::Array {
        return node.children().map(|element| fit(element, root)).max().unwrap_or(0);
    }
    let is_schema = node.str_at("type") == Some("object") && node.get("properties").is_some();
    let has_value = |member: &Node<'_>| {
        let Some(at) = object.position_of(member.key()) else { return false };
        let types = object.properties[at].field.types;
        let is_misplaced =
            member.is_container() && !(types.object || types.array || types.is_any());
        let describes_a_field = member.str_at("type").is_some_and(is_json_type);
        let is_frame = is_schema && SCHEMA_KEYWORDS.contains(&member.key());
        !(is_misplaced || describes_a_field || is_frame || is_blank(*member))
    };
    node.children().filter(has_value).count()
}

fn is_json_type(name: &str) -> bool {
    matches!(name, "object" | "array" | "string" | "number" | "integer" | "boolean")
}

/// The best fit of `node` or of anything that it wraps.
fn inner_fit(node: Node<'_>, root: &Field, depth: usize) -> usize {
    if let Some(text) = node.as_str() {
        // An encoded answer is judged by the keys that it quotes.
        let names = root.element().properties.iter();
        let quoted = names.filter(|property| text.contains(&format!("\"{}\"", property.name)));
        return if text.trim_start().starts_with(['{', '[', '`']) { quoted.count() } else { 0 };
    }
    let deeper = node.children().filter(|_| depth < MAX_WRAPPERS && node.child_count() <= 8);
    deeper.map(|child| inner_fit(child, root, depth + 1)).fold(fit(node, root), usize::max)
}

/// The key of the schema's one list, if `list` is its value and the schema needs no other.
pub(super) fn key_of_bare_list<'f>(list: Node<'_>, root: &'f Field) -> Option<&'f str> {
    let mut lists = root.properties.iter().filter(|it| it.field.types.array);
    let only = lists.next().filter(|_| lists.next().is_none() && !root.types.array)?;
    let item = only.field.items.as_deref()?;
    let is_element = |it: Node<'_>| match it.ty() {
        Type::Object => fit(it, item) > fit(it, root) && it.get(&only.name).is_none(),
        _ => !item.types.object && root.properties.len() == 1,
    };
    let needs_no_other = root.properties.iter().all(|it| !it.is_required || it.name == only.name);
    let is_told = list.child_count() > 0 || root.properties.len() == 1;
    (needs_no_other && is_told && list.children().all(is_element)).then_some(&only.name)
}

/// What `node` wraps, if it is a wrapper. The caller chooses among several.
pub(super) fn contents(node: Node<'_>, root: &Field, notes: &mut Notes) -> Option<Values> {
    let object = root.element();
    if object.properties.is_empty() && (root.types.object || !root.types.array) {
        return None;
    }
    if node.ty() == Type::Array {
        let is_wrapper = !root.types.array && node.children().any(|it| it.is_container());
        return is_wrapper.then(|| {
            notes.repair(String::new(), repair::WRAPPER, Some(Json::string("[]")), None);
            node.children().map(Node::id).collect()
        });
    }
    let own_fit = if object.properties.is_empty() { 0 } else { fit(node, root) };
    let holds_answer = |member: &Node<'_>| {
        let known = object.position_of(member.key()).map(|at| object.properties[at].field.types);
        let is_own_group = known.is_some_and(|types| types.object || types.array || types.is_any());
        // `{"items": []}` is an array extraction that found nothing.
        let is_only_list =
            root.types.array && node.child_count() == 1 && member.ty() == Type::Array;
        !is_own_group && (is_only_list || inner_fit(*member, root, 1) > own_fit)
    };
    let (inner, beside): (Vec<_>, Vec<_>) = node.children().partition(holds_answer);
    let first = inner.first()?;
    // A field of the answer beside the wrapper would be lost with it.
    let is_frame = |member: &Node<'_>| match first.key() {
        "properties" => SCHEMA_KEYWORDS.contains(&member.key()),
        "arguments" | "parameters" => member.has_key("name"),
        _ => false,
    };
    let beside: Vec<_> = beside.into_iter().filter(|member| !is_frame(member)).collect();
    if beside.iter().any(|member| object.position_of(member.key()).is_some()) {
        return None;
    }
    notes.repair(String::new(), repair::WRAPPER, Some(Json::string(first.key())), None);
    for member in beside.into_iter().filter(|member| !is_blank(*member)) {
        let (key, value) = (member.key(), notes.show(member.to_json(), "a value"));
        let message = format!("`{key}` stands beside the answer with {value}, and is left out");
        notes.add(Severity::Warning, String::new(), finding::UNKNOWN_KEY, message);
    }
    Some(inner.into_iter().map(Node::id).collect())
}
