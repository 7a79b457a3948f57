//! A field in words, for prompts, lints and pages.

use docschema_spec::shape::Shape;
use docschema_values::key;

/// What a field holds, such as `date DD.MM.YYYY` or `list of amount`.
pub fn field_type(shape: &Shape) -> String {
    if let Some(items) = &shape.items {
        return if items.types.object {
            "list".into()
        } else {
            format!("list of {}", field_type(items))
        };
    }
    let (info, types) = (&shape.info, shape.types);
    let json_types = [
        (types.object, "group"),
        (types.string, "text"),
        (types.number, "number"),
        (types.integer, "integer"),
        (types.boolean, "boolean"),
    ];
    match (&shape.date, &info.scheme, info.kind) {
        (Some(date), ..) => format!("date {}", date.format),
        (_, Some(scheme), _) => std::iter::once(scheme)
            .chain(&info.other_schemes)
            .cloned()
            .collect::<Vec<_>>()
            .join(" or "),
        _ if !shape.choices.is_empty() => "choice".into(),
        (.., Some(kind)) if !types.integer => key::words(&format!("{kind:?}")).join(" "),
        _ => json_types.iter().filter(|it| it.0).map(|it| it.1).collect::<Vec<_>>().join(" or "),
    }
}

/// The choices of a field, as people read them.
pub fn choices(shape: &Shape) -> Vec<String> {
    shape
        .element()
        .choices
        .iter()
        .map(|it| it.as_str().map_or_else(|| it.to_string(), Into::into))
        .collect()
}

/// A field's description, or that of its elements.
pub fn description(shape: &Shape) -> &str {
    if shape.description.is_empty() { &shape.element().description } else { &shape.description }
}
