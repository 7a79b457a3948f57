//! One self-contained page. The template escapes every value.

use std::collections::HashMap;

use docschema_comparer::redline::{Fate, Row, Span};
use docschema_comparer::{ChangeKind, Comparison, Page, PageStatus};
use handlebars::Handlebars;
use serde_json::{Value, json};

use super::{headline, page_name, status_word, values, verdict};
use crate::RenderError;

/// Both versions side by side, with what was deleted struck out and what was inserted underlined.
/// Without `Options::keeps_text` it has the changes alone.
///
/// # Errors
/// Never for the comparer's results; the template engine's errors are passed on all the same.
pub fn redline(comparison: &Comparison) -> Result<String, RenderError> {
    let mut rows: HashMap<usize, Vec<Value>> = HashMap::new();
    comparison.redline.iter().for_each(|it| rows.entry(it.page).or_default().push(row(it)));
    let has_text = !comparison.redline.is_empty();
    let page = |(at, page): (usize, &Page)| {
        let own = page.new.and_then(|it| rows.remove(&it)).unwrap_or_default();
        // A removed page's words stand where they were, among those of the pages around it.
        let listed = page.changes.iter().filter(|it| !has_text || it.kind == ChangeKind::Visual);
        let listed = listed.map(|it| {
            let fate = if it.kind == ChangeKind::Moved { Fate::Moved } else { Fate::Changed };
            let side = |text: &String| {
                Vec::from_iter((!text.is_empty()).then(|| Span { fate, text: text.clone() }))
            };
            let mut row = row(&Row { page: 0, sides: [side(&it.from), side(&it.to)] });
            row["isVisual"] = (it.kind == ChangeKind::Visual).into();
            row
        });
        let rows: Vec<Value> = own.into_iter().chain(listed).collect();
        json!({
            "id": at + 1,
            "name": page_name(page),
            "status": status_word(page.status),
            "isChanged": page.status != PageStatus::Unchanged,
            "isShown": page.status != PageStatus::Unchanged || !rows.is_empty(),
            "summary": page.summary,
            "rows": rows,
        })
    };
    let pages: Vec<Value> = comparison.pages.iter().enumerate().map(page).collect();
    let field = |it| {
        let [from, to, delta] = values(it);
        json!({"path": it.path, "from": from, "to": to, "delta": delta})
    };
    let page = json!({
        "old": comparison.old,
        "new": comparison.new,
        "verdict": verdict(comparison),
        "isSame": comparison.is_same(),
        "headline": headline(comparison),
        "notes": comparison.notes,
        "fields": comparison.fields.iter().map(field).collect::<Vec<_>>(),
        "hasChangedPages": pages.iter().any(|it| it["isChanged"] == true),
        "hasPages": pages.iter().any(|it| it["isShown"] == true),
        "pages": pages,
    });
    Handlebars::new()
        .render_template(include_str!("redline.html.hbs"), &page)
        .map_err(RenderError::in_template)
}

fn row(row: &Row) -> Value {
    let span = |span: &Span| {
        // The space before a change is not a part of it.
        let text = span.text.trim_start();
        let gap = &span.text[..span.text.len() - text.len()];
        json!({"gap": gap, "text": text, "isChanged": span.fate == Fate::Changed, "isMoved": span.fate == Fate::Moved})
    };
    let [old, new] = row.sides.each_ref().map(|spans| spans.iter().map(span).collect::<Vec<_>>());
    json!({"old": old, "new": new, "isChanged": row.sides.iter().flatten().any(|it| it.fate != Fate::Kept)})
}
