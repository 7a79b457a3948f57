//! What a date is when it has no label: the end of a period, the date of the number before it, or
//! the day under a letter's place.

use crate::caption::{Subject, Tie};
use crate::dates::PrintedDate;
use crate::grammar;
use crate::labels::{Class, Strength};
use crate::page::{Role, Span};
use crate::sheet::Sheet;

/// In bytes, between a date and what it belongs to.
const MAX_GAP: usize = 24;
const MAX_PLACE_WORDS: usize = 4;

/// `codes` are the reference numbers of the page, with what their captions name.
pub(crate) fn caption_all(
    sheet: &Sheet<'_>,
    dates: &mut [PrintedDate],
    mut codes: Vec<(&Span, &Tie)>,
) {
    let slots = sheet.labels.slots();
    codes.sort_by_key(|it| it.0.end);
    let mut previous = None::<usize>;
    for at in 0..dates.len() {
        let span = dates[at].span.clone();
        let mut caption = sheet.caption(&span, Subject::Date);
        let before = codes[..codes.partition_point(|it| it.0.end <= span.start)].iter().rev();
        let of_numbers: Vec<Tie> =
            before.map_while(|(code, tie)| of_number(sheet, code, tie, &span)).collect();
        let is_told = caption.ties.iter().any(|it| slots[it.field].class == Class::Date);
        match previous
            .filter(|&it| !dates[at].is_doubtful && ends_period(sheet, &dates[it].span, &span))
        {
            _ if !of_numbers.is_empty() => caption.ties = of_numbers,
            _ if is_told => {}
            Some(first) => {
                for tie in
                    dates[first].caption.ties.iter_mut().filter(|it| slots[it.field].list.is_none())
                {
                    tie.is_shared = true;
                    caption.ties.push(tie.clone());
                }
            }
            None => caption.ties.extend(of_letter(sheet, &span)),
        }
        dates[at].caption = caption;
        previous = if dates[at].is_doubtful { previous } else { Some(at) };
    }
}

fn ends_period(sheet: &Sheet<'_>, first: &Span, last: &Span) -> bool {
    sheet.page.text.get(first.end..last.start).is_some_and(|gap| {
        gap.len() < MAX_GAP
            && !gap.contains(['\n', ';', ','])
            && !gap.contains("  ")
            && sheet.page.words_in(&(first.end..last.start)).len() <= 2
    })
}

/// In "No. 17 of 4 May" the date is that of the paper which has the number.
fn of_number(sheet: &Sheet<'_>, code: &Span, tie: &Tie, date: &Span) -> Option<Tie> {
    let (page, gap) = (&sheet.page, code.end..date.start);
    let between = page.words_in(&gap);
    let is_joining = |at: usize| {
        let is_lower_label =
            sheet.mark_at(at).is_some_and(|it| it.words.len() == 1 && at > between.start);
        grammar::is_dating_word(&page.words[at].key)
            || (is_lower_label
                && page.text[page.words[at].span.clone()].starts_with(char::is_lowercase)
                && page.words[at].key.len() <= 5)
    };
    let is_apart = page.text[gap.clone()].contains("  ") || page.text[gap.clone()].contains('\n');
    if gap.len() > MAX_GAP || !between.clone().all(is_joining) || (is_apart && between.is_empty()) {
        return None;
    }
    let strength = match tie.strength {
        Strength::Loose => Strength::Loose,
        _ if between.is_empty() => Strength::Common,
        _ => Strength::Exact,
    };
    let field = sheet.labels.slots()[tie.field].date.unwrap_or(tie.field);
    Some(Tie { field, strength, label: tie.label.start..date.start, ..tie.clone() })
}

/// A cell that is only "Thun, 21 August 2025" or "Le 5 mai 2025" gives the day of issue.
fn of_letter(sheet: &Sheet<'_>, date: &Span) -> Option<Tie> {
    let page = &sheet.page;
    let (first, field) =
        (page.words_in(date).next()?, sheet.labels.slots().iter().find_map(|it| it.date)?);
    let (cell, lead) = (page.cell_of(first), page.cell_of(first).words.start..first);
    let place = page.words[lead.clone()]
        .iter()
        .take_while(|it| it.role == Role::Word && it.key != "a")
        .count();
    let label = cell.span.start..date.start;
    let is_place = page.text[label.clone()].starts_with(char::is_uppercase)
        && !page.text[label.clone()].contains(':')
        && if place == 0 {
            grammar::is_dating_word(&page.words[lead.start].key)
        } else {
            page.gap_before(lead.start + place).contains(',') && date.end + 1 >= cell.span.end
        };
    let is_plain = lead.len() <= MAX_PLACE_WORDS
        && sheet.marks_in(&lead).is_empty()
        && page.words[lead.start + place..first]
            .iter()
            .all(|it| it.role == Role::Small || it.key == "a");
    let is_row = sheet.tables[cell.line].is_some_and(|it| it.list.is_some());
    (is_place && is_plain && !is_row).then_some(Tie {
        field,
        strength: Strength::Common,
        label,
        is_adjacent: true,
        is_plain: true,
        is_shared: false,
        says_number: false,
    })
}
