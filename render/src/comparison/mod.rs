//! A comparison for people: terminal text, and a redline.

mod html;
pub(crate) mod text;

use docschema_comparer::{Comparison, Containment, FieldChange, Page, PageStatus, Verdict};

use crate::style::count;
pub use html::redline;

fn verdict(comparison: &Comparison) -> &'static str {
    match comparison.verdict {
        Verdict::Identical => "Identical",
        Verdict::SameText if comparison.pages.is_empty() => "Same values",
        Verdict::SameText => "Same text",
        Verdict::Different if comparison.old.is_none() => "No close file",
        Verdict::Different => "Another document",
        _ => "Modified",
    }
}

/// What follows the verdict.
fn headline(comparison: &Comparison) -> String {
    let (percent, mut parts) = ((comparison.similarity * 1000.0).floor() / 10.0, Vec::new());
    match comparison.verdict {
        Verdict::Identical => return "the files have the same bytes".into(),
        Verdict::SameText if comparison.pages.is_empty() => {
            return "they are only written differently".into();
        }
        Verdict::SameText => {
            return "only the layout, page numbers, headers or footers differ".into();
        }
        Verdict::Different if comparison.old.is_none() => {
            return "it is none of the earlier ones".into();
        }
        Verdict::Different => return "too little of one is in the other".into(),
        _ => {}
    }
    parts.extend(comparison.contained.map(|it| match it {
        Containment::OldInNew => "the old file is a part of the new".into(),
        _ => "the new file is a part of the old".into(),
    }));
    for status in [
        PageStatus::Modified,
        PageStatus::Added,
        PageStatus::Removed,
        PageStatus::Moved,
        PageStatus::Unread,
    ] {
        let pages = comparison.pages.iter().filter(|it| it.status == status).count();
        let how = if status == PageStatus::Moved { "with moved text" } else { status_word(status) };
        parts.extend((pages > 0).then(|| format!("{} {how}", count(pages, "page", "pages"))));
    }
    let fields = comparison.fields.len();
    parts.extend((fields > 0).then(|| count(fields, "field differs", "fields differ")));
    parts.push(format!("{percent}% in common"));
    parts.join(", ")
}

fn status_word(status: PageStatus) -> &'static str {
    match status {
        PageStatus::Unchanged => "unchanged",
        PageStatus::Added => "added",
        PageStatus::Removed => "removed",
        PageStatus::Moved => "moved",
        PageStatus::Unread => "unread",
        _ => "modified",
    }
}

fn page_name(page: &Page) -> String {
    match (page.old, page.new) {
        (Some(old), Some(new)) if old != new => format!("Page {new} (was {old})"),
        (_, Some(new)) => format!("Page {new}"),
        (old, None) => format!("Old page {}", old.unwrap_or_default()),
    }
}

/// The values before and after, and the difference with its sign.
fn values(field: &FieldChange) -> [String; 3] {
    let [from, to] =
        [&field.from, &field.to].map(|it| it.as_ref().map(|it| it.as_str().to_owned()));
    let delta = field.delta.as_ref().map(|it| match it.as_str() {
        negative if negative.starts_with('-') => negative.to_owned(),
        other => format!("+{other}"),
    });
    [from, to, delta].map(Option::unwrap_or_default)
}
