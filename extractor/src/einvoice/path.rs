//! Paths into XML by local names: `A/B|C[D=x|y]/@e`. A step may be `..`, a leading `/` starts at
//! the root, and a condition compares with `=` or `!=` to words or, after `$`, to another path.

use docschema_reader::xml::{Node, attribute, text_of};

/// Splits where no bracket is open.
fn split(text: &str, separator: char) -> impl Iterator<Item = &str> {
    let mut depth = 0;
    text.split(move |it: char| {
        depth += i32::from(it == '[') - i32::from(it == ']');
        it == separator && depth == 0
    })
}

/// The elements at a path, in the order of the file.
pub(super) fn elements<'a, 'i>(from: Node<'a, 'i>, path: &str) -> Vec<Node<'a, 'i>> {
    let start = if path.starts_with('/') { from.document().root_element() } else { from };
    split(path, '/').filter(|step| !step.is_empty()).fold(vec![start], |found, step| {
        if step == ".." {
            return found.iter().filter_map(Node::parent_element).collect();
        }
        let (names, condition) =
            step.strip_suffix(']').and_then(|it| it.split_once('[')).unwrap_or((step, ""));
        let is_named = |it: &Node<'_, '_>| {
            it.is_element() && names.split('|').any(|name| name == it.tag_name().name())
        };
        found
            .iter()
            .flat_map(Node::children)
            .filter(is_named)
            .filter(|it| holds(*it, condition))
            .collect()
    })
}

/// The texts at a path that are not empty.
pub(super) fn texts(from: Node<'_, '_>, path: &str) -> Vec<String> {
    let (path, name) = match split(path, '/').last().and_then(|last| last.strip_prefix('@')) {
        Some(name) => (&path[..path.len() - name.len() - 1], Some(name)),
        None => (path, None),
    };
    let text = |it| {
        name.map_or_else(
            || text_of(it),
            |name| attribute(it, name).unwrap_or_default().trim().into(),
        )
    };
    elements(from, path).into_iter().map(text).filter(|it| !it.is_empty()).collect()
}

fn holds(element: Node<'_, '_>, condition: &str) -> bool {
    let Some((path, wanted)) = condition.split_once('=') else {
        return condition.is_empty() || !elements(element, condition).is_empty();
    };
    let wanted = match wanted.strip_prefix('$') {
        Some(other) => texts(element, other),
        None => wanted.split('|').map(Into::into).collect(),
    };
    let found = texts(element, path.trim_end_matches('!'));
    found.iter().any(|it| wanted.contains(it)) != path.ends_with('!')
}
