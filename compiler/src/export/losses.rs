//! What of a schema an export cannot say, so that none of it is cut without a word.

use docschema_spec::shape::{Shape, join};

use super::Target;

type Has = fn(&Shape) -> bool;

/// Each kind of loss once, with the first place that has it.
pub(super) fn losses(root: &Shape, target: Target) -> Vec<String> {
    let is_strict = matches!(target, Target::OpenAi | Target::Anthropic);
    let kinds: [(Has, bool, &str); 4] = [
        (|it| it.is_cut, true, "is recursive, and the export asks for no level deeper than"),
        (
            |it| !it.tuple.is_empty(),
            is_strict,
            "has a tuple whose order only words can ask for, at",
        ),
        (
            |it| it.has_options,
            true,
            "has a union of objects, which is exported as one object with the fields of all, at",
        ),
        (
            |it| it.types.is_any() && !it.is_cut,
            true,
            "has a value of any type, which is exported as a string, a number or a boolean, at",
        ),
    ];
    let kinds = kinds.into_iter().filter(|it| it.1 && target != Target::JsonSchema);
    kinds
        .filter_map(|(has, _, words)| Some(format!("{words} `{}`", first_place(root, "", has)?)))
        .collect()
}

fn first_place(shape: &Shape, path: &str, has: fn(&Shape) -> bool) -> Option<String> {
    if has(shape) {
        return Some(if path.is_empty() { "its root".into() } else { path.into() });
    }
    let unnamed =
        shape.items.as_deref().into_iter().chain(&shape.tuple).chain(shape.others.as_deref());
    let named = shape.properties.iter().map(|it| (join(path, &it.name), &it.shape));
    unnamed
        .map(|it| (path.to_owned(), it))
        .chain(named)
        .find_map(|(path, inner)| first_place(inner, &path, has))
}
