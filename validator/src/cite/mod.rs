//! Holds each value to the document that it was extracted from: where it stands, what the page
//! calls it there, and what the page gives for its field.

mod absent;
mod choose;
mod labels;
mod money;
mod names;
mod places;
mod rows;

use std::collections::{HashMap, HashSet};

use docschema_layout::{Class, FieldId, Labels, Layout, Slot, Span};
use docschema_spec::{Locale, Severity};

use crate::codes::finding;
use crate::leaves::Leaf;
use crate::notes::Notes;
use crate::rules::Vouched;
use crate::source::Offsets;
use crate::{Basis, Citation, SourceText};
use places::{Finder, Place, Places};

/// What citing is told beyond the values.
pub(crate) struct Brief<'a> {
    pub(crate) source: &'a SourceText,
    pub(crate) labels: &'a Labels,
    pub(crate) locale: &'a Locale,
    /// The values that a sum or another rule has found right.
    pub(crate) vouched: &'a Vouched,
    /// The pointer and the dotted path of each list that has no element.
    pub(crate) empty_lists: &'a [(String, String)],
    /// An e-invoice holds more than its page prints, so it is only cited.
    pub(crate) must_be_printed: bool,
}

/// One value, and what the page has of it.
struct Claim<'a> {
    leaf: &'a Leaf<'a>,
    field: FieldId,
    slot: &'a Slot,
    /// `None` for a value that need not be printed as it is.
    places: Option<Places<'a>>,
    /// The one of them that is cited.
    chosen: Option<Place<'a>>,
    /// The line of its row, in a list.
    row: Option<usize>,
    is_vouched: bool,
    is_summed: bool,
}

impl<'a> Claim<'a> {
    fn places(&self) -> &[Place<'a>] {
        self.places.as_deref().unwrap_or_default()
    }

    fn text(&self) -> &'a str {
        self.leaf.node.text()
    }

    /// The pointer of its object.
    fn parent(&self) -> &'a str {
        self.leaf.pointer.rsplit_once('/').map_or("", |(parent, _)| parent)
    }
}

/// What the page has against a value.
struct Objection {
    severity: Severity,
    code: &'static str,
    /// It follows the value in a sentence.
    predicate: String,
}

fn error_if(is_sure: bool) -> Severity {
    if is_sure { Severity::Error } else { Severity::Warning }
}

/// An extraction beside its page.
struct Hearing<'a> {
    layout: &'a Layout<'a>,
    locale: &'a Locale,
    claims: Vec<Claim<'a>>,
    /// The sums of money among the claims, by the pointer of their object.
    sums_by_object: HashMap<&'a str, Vec<usize>>,
    is_redacted: bool,
}

impl<'a> Hearing<'a> {
    /// Words of the page for a message.
    fn quote(&self, span: &Span, instead: &str) -> String {
        let words: Vec<&str> = self.layout.text()[span.clone()].split_whitespace().collect();
        if self.is_redacted {
            instead.into()
        } else {
            format!("\"{}\"", crate::shorten(&words.join(" ")))
        }
    }

    /// One cause gives one finding, so the first objection is the only one.
    fn objection_to(&self, claim: &Claim<'a>) -> Option<Objection> {
        match claim.slot.class {
            Class::Currency => self.against_currency(claim),
            Class::Name => self.against_name(claim).or_else(|| self.against_party(claim)),
            _ => (self.against_scale(claim))
                .or_else(|| self.against_absence(claim))
                .or_else(|| self.against_label(claim))
                .or_else(|| self.against_sign(claim)),
        }
    }
}

/// Cites what it finds, reports what the page contradicts, and returns the pointers of all that it
/// looked for in vain.
pub(crate) fn cite(leaves: &[Leaf<'_>], brief: &Brief<'_>, notes: &mut Notes) -> HashSet<String> {
    let Brief { source, locale, .. } = *brief;
    let keys = leaves
        .iter()
        .filter_map(|it| Some((it.keyed_path.as_deref()?, brief.labels.field(&it.path)?)));
    let with_keys = keys.clone().next().map(|_| brief.labels.with_keys(keys));
    let (labels, offsets) =
        (with_keys.as_ref().unwrap_or(brief.labels), Offsets::new(&source.text));
    let layout = &Layout::read(&source.text, &source.extents(), labels, locale);
    let mut finder = Finder::new(layout, locale);
    let mut claims = Vec::new();
    for leaf in leaves {
        let Some(field) = labels.field(leaf.keyed_path.as_ref().unwrap_or(&leaf.path)) else {
            continue;
        };
        let (slot, is_vouched) =
            (&labels.slots()[field], brief.vouched.all.contains(&leaf.node.id()));
        claims.push(Claim {
            leaf,
            field,
            slot,
            places: finder.places(leaf, slot),
            chosen: None,
            row: None,
            is_vouched,
            is_summed: brief.vouched.summed.contains(&leaf.node.id()),
        });
    }
    let tables = choose::choose(layout, &mut claims);
    let mut sums_by_object: HashMap<&str, Vec<usize>> = HashMap::new();
    for (at, claim) in claims.iter().enumerate().filter(|it| it.1.slot.class == Class::Amount) {
        sums_by_object.entry(claim.parent()).or_default().push(at);
    }
    let hearing =
        Hearing { layout, locale, claims, sums_by_object, is_redacted: notes.is_redacted };
    notes
        .citations
        .extend(hearing.claims.iter().filter_map(|it| citation(&hearing, it, source, &offsets)));
    if !brief.must_be_printed {
        return HashSet::new();
    }
    let errors = notes.findings.iter().filter(|it| it.severity == Severity::Error);
    let reported: HashSet<String> = errors.map(|it| it.path.clone()).collect();
    let has_unread =
        has_scans(&source.text) || notes.findings.iter().any(|it| it.code == finding::UNREAD_PART);
    for claim in hearing.claims.iter().filter(|it| !reported.contains(&it.leaf.pointer)) {
        if let Some(Objection { severity, code, predicate }) = hearing.objection_to(claim) {
            let message = format!("{} {predicate}", notes.quote(claim.leaf.node));
            notes.add(
                if has_unread { Severity::Warning } else { severity },
                claim.leaf.pointer.clone(),
                code,
                message,
            );
        }
    }
    notes.findings.extend(hearing.against_rows(&tables, brief.empty_lists));
    let not_found = hearing.claims.iter().filter(|it| it.places.is_some() && it.chosen.is_none());
    not_found.map(|it| it.leaf.pointer.clone()).collect()
}

/// A page without text is a scan, on which the model may have seen more than we can. A blank page
/// is one empty line.
fn has_scans(text: &str) -> bool {
    let mut pages = text.trim_end_matches(['\n', '\r']).split_terminator('\u{c}');
    pages.any(|page| page.trim().is_empty() && page != "\n")
}

fn citation(
    hearing: &Hearing<'_>,
    claim: &Claim<'_>,
    source: &SourceText,
    offsets: &Offsets,
) -> Option<Citation> {
    let (layout, place) = (hearing.layout, claim.chosen.as_ref()?);
    let (basis, tie) = labels::basis(claim.field, &place.caption(layout));
    let shown = |span: &Span| {
        if hearing.is_redacted {
            String::new()
        } else {
            source.text[span.clone()].trim().to_owned()
        }
    };
    let is_signed = claim.text().starts_with('-') && source.text[..place.span.start].ends_with('-');
    let span = place.span.start - usize::from(is_signed)..place.span.end;
    let (start, end) = (offsets.character_at(span.start), offsets.character_at(span.end));
    Some(Citation {
        path: claim.leaf.pointer.clone(),
        page: layout.page_of(span.start),
        start,
        end,
        text: shown(&span),
        bounds: source.bounds(start, end),
        basis: Some(basis),
        label: tie
            .filter(|_| basis != Basis::NoLabel && !hearing.is_redacted)
            .map(|it| shown(&it.label)),
    })
}
