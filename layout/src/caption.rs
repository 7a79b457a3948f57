//! What a page says that a value is: the words to its left, above it, or over its column.

use crate::grammar;
use crate::labels::{Class, FieldId, Meaning, Strength};
use crate::lead::Lead;
use crate::marks::Mark;
use crate::page::{Cell, Role, Span};
use crate::sheet::Sheet;

const MAX_HEADING_CELLS: usize = 24;
const MAX_SECTION_WORDS: usize = 5;

/// A field that a caption names.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Tie {
    /// The field.
    pub field: FieldId,
    /// How surely.
    pub strength: Strength,
    /// The label.
    pub label: Span,
    /// No other word stands between the label and the value.
    pub is_adjacent: bool,
    /// The label is all that the caption says.
    pub is_plain: bool,
    /// The label has other values too, or may be another party's.
    pub is_shared: bool,
    /// The caption says "number".
    pub(crate) says_number: bool,
}

/// What stands with a value.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Caption {
    /// The fields that it names.
    pub ties: Vec<Tie>,
    /// It has words, known or not.
    pub has_words: bool,
    /// The fields for which it gives a sign, and whether that is a minus.
    pub signs: Vec<(FieldId, bool)>,
    /// The party in whose block it stands.
    pub party: Option<FieldId>,
}

impl Caption {
    /// How it names a field, if it does.
    pub fn tie(&self, field: FieldId) -> Option<&Tie> {
        self.ties.iter().filter(|it| it.field == field).max_by_key(|it| it.strength)
    }
}

/// What kind of value a caption is wanted for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Subject {
    Number,
    Date,
    Text,
}

/// What the words of a caption amount to.
struct Wording<'s> {
    marks: Vec<&'s Mark>,
    /// The party that it names beside one of its fields, as "Customer VAT No." does.
    party: Option<FieldId>,
    is_plain: bool,
    says_number: bool,
}

impl Sheet<'_> {
    pub(crate) fn caption(&self, span: &Span, subject: Subject) -> Caption {
        let (page, mut caption) = (&self.page, Caption::default());
        let words = page.words_in(span);
        if words.is_empty() {
            return caption;
        }
        let (first, cell) = (words.start, page.words[words.start].cell);
        let left = self.lead(first, page.words[first].bracket, subject == Subject::Number);
        let label_cell = left.as_ref().map(|it| page.words[it.words.start].cell);
        caption.party = self.blocks[cell].or(label_cell.and_then(|it| self.blocks[it]));
        if let Some(lead) = &left {
            self.read_lead(lead, subject, &mut caption);
        }
        if subject == Subject::Number
            && left.as_ref().is_some_and(|it| it.skips_figures || self.has_figure_after(words.end))
        {
            let is_open = |it: &&mut Tie| {
                self.blocks[cell].is_none()
                    || self.labels.slots()[it.field].group != self.blocks[cell]
            };
            caption.ties.iter_mut().filter(is_open).for_each(|it| it.is_shared = true);
        }
        let opens_cell =
            (page.cells[cell].words.start..first).all(|it| page.words[it].role == Role::Currency);
        let is_told = caption.ties.iter().any(|it| it.is_adjacent && self.suits(it.field, subject));
        let is_alone =
            opens_cell && !is_told && !(subject == Subject::Number && self.starts_column(cell));
        if let Some(lead) = is_alone.then(|| self.lead_above(cell)).flatten() {
            let known = caption.ties.len();
            self.read_lead(&lead, subject, &mut caption);
            if self.may_head_rows(page.cell_of(lead.words.start).line) {
                let common =
                    caption.ties[known..].iter_mut().filter(|it| it.strength == Strength::Common);
                common.for_each(|it| it.strength = Strength::Loose);
            }
        }

        if subject == Subject::Number {
            caption.signs.extend(self.signs_after(words.end));
        }
        self.read_column(cell, &mut caption);
        caption
    }

    fn suits(&self, field: FieldId, subject: Subject) -> bool {
        match self.labels.slots()[field].class {
            Class::Date => subject == Subject::Date,
            class if class.is_number() => subject == Subject::Number,
            _ => subject == Subject::Text,
        }
    }

    /// Whether a line has a list's label among its cells, so that "Date" there is a row's.
    fn may_head_rows(&self, line: usize) -> bool {
        let cells = &self.page.cells[self.page.lines[line].cells.clone()];
        let is_of_rows = |cell: &Cell| {
            let titles = self.column_titles(cell);
            !titles.is_empty() && titles.iter().all(|it| self.slot(it).list.is_some())
        };
        self.is_heading(line) && cells.iter().take(MAX_HEADING_CELLS).any(is_of_rows)
    }

    /// Whether a figure has another under it in a line of figures alone, as the sums by rate do.
    fn starts_column(&self, cell: usize) -> bool {
        let (page, own) = (&self.page, &self.page.cells[cell]);
        page.lines.get(own.line + 1).is_some_and(|next| {
            let is_under =
                page.nearest_cell(next, own).is_some_and(|it| page.cells[it].overlap(own) > 0.0);
            is_under
                && page.words[next.words.clone()]
                    .iter()
                    .all(|it| it.role != Role::Word && it.role != Role::Date)
        })
    }

    fn has_figure_after(&self, end: usize) -> bool {
        let rest = &self.page.words[end..self.page.line_of(end - 1).words.end];
        let next = rest.iter().find(|it| !matches!(it.role, Role::Currency | Role::Rate));
        next.is_some_and(|it| it.role == Role::Figure && it.bracket.is_none())
    }

    fn read_lead(&self, lead: &Lead, subject: Subject, caption: &mut Caption) {
        caption.has_words = true;
        caption.signs.extend(self.signs(self.marks_in(&(lead.words.start..lead.end))));
        let wording = self.wording(lead);
        for (nth, mark) in wording.marks.iter().enumerate() {
            let is_last = nth + 1 == wording.marks.len();
            let is_adjacent = wording.is_plain
                || (is_last && !(mark.words.end..lead.words.end).any(|it| self.is_extra(it)));
            for meaning in self.names(mark) {
                let Some(strength) = self.strength(meaning, mark, (lead, &wording), subject) else {
                    continue;
                };
                let tie = Tie {
                    field: meaning.field,
                    strength,
                    label: self.page.span_of(if wording.is_plain {
                        &lead.words
                    } else {
                        &mark.words
                    }),
                    is_adjacent,
                    is_plain: wording.is_plain && !mark.is_tail,
                    is_shared: false,
                    says_number: wording.says_number
                        || self.labels.entries[mark.entry].0.ends_with('#'),
                };
                caption.ties.extend(self.for_party(tie, mark, wording.party, caption.party));
            }
        }
    }

    fn wording(&self, lead: &Lead) -> Wording<'_> {
        let words = &self.page.words;
        let is_label = |it: &&Mark| {
            words[it.words.start].bracket == words[lead.words.end - 1].bracket
                && self.names(it).next().is_some()
        };
        let mut marks: Vec<&Mark> = self.marks_in(&lead.words).iter().filter(is_label).collect();
        // The last word of "New balance in credit" gives only the sign.
        if let [label, last] = marks[..]
            && self
                .signs(std::slice::from_ref(last))
                .iter()
                .any(|sign| self.names(label).any(|it| it.field == sign.0))
        {
            marks.pop();
        }
        // A passport prints one label in several languages.
        let is_translated =
            lead.words.clone().skip(1).any(|at| self.page.gap_before(at).contains(" / "));
        let is_alone = |it: &&Mark| {
            [it.words.start, it.words.end].iter().all(|&at| {
                at == lead.words.start
                    || at >= lead.words.end
                    || self.page.gap_before(at).contains('/')
            })
        };
        if let Some(mark) = marks.iter().copied().rfind(is_alone).filter(|_| is_translated) {
            return Wording { marks: vec![mark], party: None, is_plain: true, says_number: false };
        }
        let party_of = |mark: &&Mark| {
            self.names(mark).find(|it| self.slot(it).class == Class::Group).map(|it| it.field)
        };
        let is_readers = words[lead.words.clone()].iter().any(|it| grammar::is_possessive(&it.key));
        let party = match marks.len() {
            _ if !marks
                .iter()
                .any(|mark| self.names(mark).any(|it| self.slot(it).group.is_some())) =>
            {
                None
            }
            1 if is_readers => self.labels.parties().nth(1),
            2 => marks.iter().find_map(party_of),
            _ => None,
        };
        let is_plain = (marks.len() == 1 || party.is_some())
            && !lead.words.clone().any(|it| self.is_extra(it));
        let says_number = (lead.words.start..lead.end)
            .any(|at| words[at].role == Role::NumberSign && self.mark_at(at).is_none());
        Wording { marks, party, is_plain, says_number }
    }

    /// `None` where the caption is plainly of another kind of value, as "VAT No." and "VAT %" are
    /// for a sum of VAT.
    fn strength(
        &self,
        meaning: &Meaning,
        mark: &Mark,
        (lead, wording): (&Lead, &Wording<'_>),
        subject: Subject,
    ) -> Option<Strength> {
        let (page, slot) = (&self.page, self.slot(meaning));
        let is_numbered = matches!(slot.class, Class::Code | Class::Identifier);
        let says_percent = page.words.get(mark.words.end).is_some_and(|it| it.key == "%");
        let is_title = page.words.get(lead.end).is_some_and(|value| {
            let opens_line = page.line_of(mark.words.start).words.start == mark.words.start;
            (opens_line && value.cell == page.words[mark.words.start].cell)
                || page.gap_before(lead.end).contains(':')
        });
        match meaning.strength? {
            _ if slot.list.is_some() || (says_percent && slot.class == Class::Amount) => None,
            _ if wording.says_number && !is_numbered && subject != Subject::Date => None,
            // "Invoice 17" and "Final invoice No. 17" give a number by the paper's title.
            Strength::Loose
                if wording.is_plain && is_numbered && (wording.says_number || is_title) =>
            {
                Some(Strength::Common)
            }
            strength if wording.is_plain && !mark.is_tail => Some(strength),
            _ => Some(Strength::Loose),
        }
    }

    /// A label that each party has is that of the party which the caption names, or else the block.
    fn for_party(
        &self,
        tie: Tie,
        mark: &Mark,
        named: Option<FieldId>,
        block: Option<FieldId>,
    ) -> Option<Tie> {
        let (slots, common) = (self.labels.slots(), tie.strength.min(Strength::Common));
        let group = slots[tie.field].group;
        let has_twin = group.is_some()
            && self.names(mark).any(|it| self.slot(it).group.is_some_and(|it| Some(it) != group));
        let is_of = |group| {
            self.names(mark).any(|it| {
                self.slot(it).group == group
                    && self.slot(it).list.is_none()
                    && self.slot(it).class == slots[tie.field].class
            })
        };
        match (slots[tie.field].class, named.or(block)) {
            // A party's heading is the label of its name.
            (Class::Group, _) => {
                let name = slots
                    .iter()
                    .position(|it| it.group == Some(tie.field) && it.class == Class::Name);
                Some(Tie { field: name.filter(|_| named.is_none())?, strength: common, ..tie })
            }
            (_, Some(party)) if named.is_some() || is_of(Some(party)) => {
                Some(tie).filter(|_| group == Some(party))
            }
            // Outside the column of the year so far, "Gross pay" is this period's.
            _ if group.is_some() && slots[tie.field].class.is_number() && is_of(None) => None,
            _ if !has_twin => Some(tie),
            (_, Some(party)) => Some(tie).filter(|_| group == Some(party)),
            (_, None) => Some(Tie { strength: common, is_shared: true, ..tie }),
        }
    }

    fn signs(&self, marks: &[Mark]) -> Vec<(FieldId, bool)> {
        let meanings = marks
            .iter()
            .filter(|it| !it.is_tail && self.page.words[it.words.start].bracket.is_none())
            .flat_map(|it| self.meanings(it));
        meanings.filter_map(|it| Some((it.field, it.is_negative?))).collect()
    }

    /// A row may say in a column of its own, after the sum, whether it went in or out.
    fn signs_after(&self, end: usize) -> Vec<(FieldId, bool)> {
        let next = (end..self.page.line_of(end - 1).words.end)
            .find(|&it| self.page.words[it].role != Role::Currency);
        let mark = next
            .and_then(|it| self.mark_at(it))
            .filter(|it| it.words.end == self.page.cell_of(it.words.start).words.end);
        let mut signs = self.signs(mark.map_or(&[], std::slice::from_ref));
        signs.retain(|it| {
            self.labels.slots()[it.0].list.is_some()
                && self.tables[self.page.cell_of(end - 1).line].is_some()
        });
        signs
    }

    fn read_column(&self, cell: usize, caption: &mut Caption) {
        let Some((title, is_alone)) = self.column_of(cell) else { return };
        let titles = self.column_titles(title);
        if is_alone {
            caption
                .signs
                .extend(self.signs(self.only_mark(&title.words).map_or(&[], std::slice::from_ref)));
        }
        // So may the title of a section, such as "Withdrawals".
        let section = self.page.lines[..title.line]
            .last()
            .filter(|it| it.cells.len() == 1 && it.words.len() <= MAX_SECTION_WORDS);
        let of_section = section
            .into_iter()
            .flat_map(|it| self.signs(self.marks_in(&it.words).get(..1).unwrap_or_default()));
        caption.signs.extend(of_section.filter(|it| self.labels.slots()[it.0].list.is_some()));
        // In a row of totals, each figure is what its column says.
        let is_papers =
            |it: &&&Meaning| self.slot(it).list.is_none() && self.slot(it).class == Class::Amount;
        if titles.iter().any(|it| {
            is_papers(&it) && it.strength > Some(Strength::Loose) && !self.slot(it).is_unsigned
        }) {
            caption
                .ties
                .retain(|tie| !tie.is_shared || titles.iter().any(|it| it.field == tie.field));
        }
        let Some(list) = self.tables[self.page.cells[cell].line].and_then(|it| it.list) else {
            return;
        };
        let is_plain = self.only_mark(&title.words).is_some();
        // A word such as "VAT" means nothing in the middle of a full row.
        if self.page.lines[self.page.cells[cell].line].cells.len() > 4 {
            caption.ties.retain(|it| it.strength == Strength::Exact);
        }
        // In a dated row, "Debit" gives a sign and is no total.
        if self.page.words[self.page.lines[self.page.cells[cell].line].words.start].role
            == Role::Date
        {
            caption.ties.retain(|it| !self.labels.slots()[it.field].is_unsigned);
        }
        caption.has_words = true;
        caption.ties.extend(titles.iter().filter(|it| self.slot(it).list == Some(list)).map(
            |it| Tie {
                field: it.field,
                strength: it.strength.filter(|_| is_plain && is_alone).unwrap_or(Strength::Loose),
                label: title.span.clone(),
                is_adjacent: true,
                is_plain,
                is_shared: false,
                says_number: false,
            },
        ));
    }
}
