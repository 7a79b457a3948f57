//! Drafts as Rust definitions.

use std::fmt::Write;

use super::draft::Draft;
use super::kinds::Sketch;

/// A source file with one function for each draft.
pub(super) fn rust_source(drafts: &[Draft]) -> String {
    let mut out = String::from("use docschema::build::*;\n");
    for draft in drafts {
        _ = write!(
            out,
            "\npub fn {}() -> Document {{\n    document({:?}, {:?})",
            draft.id.replace('-', "_"),
            draft.id,
            draft.name()
        );
        _ = write!(out, "\n        .about({:?})", draft.about());
        draft.country.iter().for_each(|code| _ = write!(out, "\n        .country({code:?})"));
        draft
            .date_format()
            .iter()
            .for_each(|format| _ = write!(out, "\n        .date_format({format:?})"));
        out.extend(draft.is_array.then_some("\n        .array_extraction()"));
        write_fields(&mut out, &draft.root, 2);
        out.push_str("\n}\n");
    }
    out
}

fn write_fields(out: &mut String, object: &Sketch, depth: usize) {
    for (name, is_required, sketch) in &object.fields {
        _ = write!(
            out,
            "\n{}.{}({name:?}, ",
            "    ".repeat(depth),
            if *is_required { "required" } else { "optional" }
        );
        write_field(out, sketch, depth + 1);
        out.push(')');
    }
}

fn write_field(out: &mut String, sketch: &Sketch, depth: usize) {
    _ = write!(out, "{}(", sketch.builder);
    sketch.scheme.iter().for_each(|scheme| _ = write!(out, "{scheme:?}, "));
    match &sketch.item {
        Some(item) => write_field(out, item, depth),
        None => _ = write!(out, "{:?}", sketch.description),
    }
    out.push(')');
    write_fields(out, sketch, depth);
}
