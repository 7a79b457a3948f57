//! Cells that a spreadsheet shows, and does not run.

use std::borrow::Cow;

use docschema_validator::Json;

/// A negative number is no formula, and must stay a number.
pub(crate) fn cell(value: &Json) -> String {
    if value.as_str().starts_with('-') { value.to_string() } else { inert(&value.to_text()).into() }
}

/// An apostrophe in front keeps a spreadsheet from running the text as a formula. One goes after
/// a semicolon too, since spreadsheets in much of Europe start a new cell there.
pub(crate) fn inert(text: &str) -> Cow<'_, str> {
    let is_formula = |part: &str| {
        part.starts_with(['\t', '\r'])
            || part
                .trim_start_matches([' ', '"', '\n'])
                .starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠'])
    };
    let parts = || text.split_inclusive([';', '\n', '\r']);
    if !parts().any(is_formula) {
        return text.into();
    }
    parts()
        .flat_map(|part| [if is_formula(part) { "'" } else { "" }, part])
        .collect::<String>()
        .into()
}
