//! What a page gives for each field: the values of its kind that stand with its labels.

use docschema_values::fold;
use docschema_values::number::currencies;

use crate::caption::{Caption, Subject, Tie};
use crate::dates::Dates;
use crate::labels::{Class, FieldId, Slot, Strength};
use crate::marks::Mark;
use crate::numbers::{Numbers, PrintedNumber, Standing};
use crate::page::{Role, Span};
use crate::sheet::Sheet;
use crate::{Layout, dating};

/// Without cents or a currency, a longer run of digits is an account or a telephone.
const MAX_BARE_AMOUNT_LEN: usize = 7;
const MAX_LINES_OF_ROW: usize = 8;

/// Which value a [`Given`] is.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Printed {
    /// This one of [`Layout::numbers`].
    Number(usize),
    /// This one of [`Layout::dates`].
    Date(usize),
    /// An identifier, and whether it passes its scheme.
    Identifier(bool),
    /// A code or words.
    Text,
}

/// A value that stands with a field's label.
#[derive(Debug, Clone)]
pub struct Given {
    /// Where it stands.
    pub span: Span,
    /// Which it is.
    pub printed: Printed,
    /// How its caption names the field.
    pub tie: Tie,
}

pub(crate) struct Values {
    pub(crate) numbers: Numbers,
    pub(crate) dates: Dates,
    /// By field, in the order of the text.
    given: Vec<Vec<Given>>,
}

impl Values {
    pub(crate) fn read(sheet: &Sheet<'_>, numbers: Numbers, dates: Dates) -> Self {
        let mut values =
            Self { numbers, dates, given: vec![Vec::new(); sheet.labels.slots().len()] };
        values.read_texts(sheet);
        values.trust_lone_numbers(sheet);
        values.read_dates(sheet);
        values.read_numbers(sheet);
        values.doubt_identifiers_of_rows(sheet);
        values.given.iter_mut().for_each(|all| all.sort_by_key(|it| it.span.start));
        values
    }

    /// A text starts a cell, or follows a label.
    fn read_texts(&mut self, sheet: &Sheet<'_>) {
        let page = &sheet.page;
        let after = |end: usize| {
            let cell = page.cell_of(end - 1).words.end;
            let is_aside = |&at: &usize| {
                at + 1 < cell && (page.words[at].key == "#" || page.words[at].bracket.is_some())
            };
            (end..cell).find(|it| !is_aside(it))
        };
        let signs = (0..page.words.len())
            .filter(|&at| page.words[at].role == Role::NumberSign)
            .map(|at| at + 1);
        let ends = sheet.marks.iter().map(|it| it.words.end).chain(signs);
        let mut starts: Vec<usize> =
            page.cells.iter().map(|it| it.words.start).chain(ends.filter_map(after)).collect();
        starts.sort_unstable();
        starts.dedup();
        for first in starts.into_iter().filter(|&at| !sheet.is_heading(page.cell_of(at).line)) {
            for tie in sheet.caption(&page.words[first].span, Subject::Text).ties {
                if let Some((span, printed)) = sheet.text_at(first, &tie) {
                    self.given[tie.field].push(Given { span, printed, tie });
                }
            }
        }
    }

    /// With no surer label on the page, a title's number counts whatever words go with it: the only
    /// one, or the first if it opens its line.
    fn trust_lone_numbers(&mut self, sheet: &Sheet<'_>) {
        for all in &mut self.given {
            let text = |it: &Given| &sheet.page.text[it.span.clone()];
            let Some(first) = all.iter().find(|it| it.tie.says_number) else { continue };
            let (number, label) = (text(first), first.tie.label.start);
            let opens_line = sheet.page.text
                [sheet.page.lines[sheet.page.line_at(label)].span.start..label]
                .trim()
                .is_empty();
            if all.iter().all(|it| {
                it.tie.strength == Strength::Loose
                    && (opens_line || text(it) == number || !it.tie.says_number)
            }) {
                all.iter_mut()
                    .filter(|it| text(it) == number)
                    .for_each(|it| it.tie.strength = Strength::Common);
            }
        }
    }

    /// An IBAN under a movement is the other party's, if the rows have a field for one.
    fn doubt_identifiers_of_rows(&mut self, sheet: &Sheet<'_>) {
        let (page, slots) = (&sheet.page, sheet.labels.slots());
        let sums_on = |line: usize| {
            let (all, span) = (&self.numbers.all, &page.lines[line].span);
            let from = &all[all.partition_point(|it| it.span.start < span.start)..];
            from.iter()
                .take_while(move |it| it.span.start < span.end)
                .filter(|it| it.looks_like_money())
        };
        let is_under_row = |line: usize| {
            let above = (0..=line)
                .rev()
                .take(MAX_LINES_OF_ROW)
                .take_while(|&it| page.lines[it].page == page.lines[line].page);
            above.into_iter().find(|&it| sums_on(it).next().is_some()).is_some_and(|row| {
                page.words[page.lines[row].words.start].role == Role::Date
                    && sums_on(row).all(|sum| {
                        sum.caption.ties.iter().all(|it| {
                            slots[it.field].list.is_some() || it.strength < Strength::Exact
                        })
                    })
            })
        };
        for (slot, all) in slots.iter().zip(&mut self.given).filter(|it| it.0.list.is_none()) {
            let is_twin = |other: &Slot| {
                other.list.is_some()
                    && other
                        .schemes
                        .iter()
                        .any(|it| slot.schemes.iter().any(|own| own.id() == it.id()))
            };
            if !all.is_empty() && slots.iter().any(is_twin) {
                all.retain(|it| !is_under_row(page.line_at(it.span.start)));
            }
        }
    }

    fn read_dates(&mut self, sheet: &Sheet<'_>) {
        let slots = sheet.labels.slots();
        let codes =
            self.given.iter().flatten().filter(|it| slots[it.tie.field].class == Class::Code);
        dating::caption_all(
            sheet,
            &mut self.dates.all,
            codes.map(|it| (&it.span, &it.tie)).collect(),
        );
        for (at, date) in self.dates.all.iter().enumerate().filter(|it| !it.1.is_doubtful) {
            let suits = |it: &&Tie| slots[it.field].class == Class::Date;
            for tie in date.caption.ties.iter().filter(suits).cloned() {
                self.given[tie.field].push(Given {
                    span: date.span.clone(),
                    printed: Printed::Date(at),
                    tie,
                });
            }
        }
    }

    fn read_numbers(&mut self, sheet: &Sheet<'_>) {
        let (page, slots) = (&sheet.page, sheet.labels.slots());
        let mut line_sums = vec![0; page.lines.len()];
        for sum in self
            .numbers
            .all
            .iter()
            .filter(|it| it.looks_like_money() && it.standing == Standing::Whole)
        {
            line_sums[page.line_at(sum.span.start)] += 1;
        }
        for at in 0..self.numbers.all.len() {
            let number = &self.numbers.all[at];
            let mut caption = match number.standing {
                Standing::Part(_) => Caption::default(),
                _ => sheet.caption(&number.span, Subject::Number),
            };
            let line_end = page.lines[page.line_at(number.span.start)].span.end;
            let mut later =
                self.numbers.all[at + 1..].iter().take(8).take_while(|it| it.span.start < line_end);
            // The 12 of "Total  12  504.00" counts pieces.
            let is_count = !number.looks_like_money()
                && later.any(|it| it.span.start >= number.span.end && it.looks_like_money());
            caption.ties.retain(|it| match slots[it.field].class {
                _ if slots[it.field].list.is_some() => true,
                _ if matches!(number.standing, Standing::Group(_)) => false,
                Class::Amount => !(number.is_rate || (is_count && it.is_shared)),
                _ => true,
            });
            let is_only_sum =
                number.looks_like_money() && line_sums[page.line_at(number.span.start)] == 1;
            for tie in &mut caption.ties {
                tie.is_shared &= !is_only_sum || slots[tie.field].group.is_some();
                tie.is_shared |= number.standing == Standing::Maybe;
            }
            for tie in caption
                .ties
                .iter()
                .filter(|it| sheet.suits_number(number, slots[it.field].class))
                .cloned()
            {
                self.given[tie.field].push(Given {
                    span: number.whole.clone(),
                    printed: Printed::Number(at),
                    tie,
                });
            }
            let number = &mut self.numbers.all[at];
            (number.caption, number.currency) =
                (caption, number.currency.or_else(|| sheet.currency_of_column(&number.span)));
        }
    }
}

impl Sheet<'_> {
    fn currency_of_column(&self, span: &Span) -> Option<&'static str> {
        let (title, _) = self.column_of(self.page.words[self.page.words_in(span).start].cell)?;
        let code = self.page.words[title.words.clone()].iter().find(|it| it.is_currency_code())?;
        currencies(&self.page.text[code.span.clone()])
    }

    fn suits_number(&self, number: &PrintedNumber, class: Class) -> bool {
        let next = self.page.words_in(&number.whole).end;
        let is_counting = self.page.words.get(next).is_some_and(|it| {
            it.cell == self.page.words[next - 1].cell && it.role != Role::Currency
        });
        let is_bare_sum = !is_counting
            && (number.span.len() <= MAX_BARE_AMOUNT_LEN
                || self.page.text[number.span.clone()].contains(['.', ',', ' ']))
            && (number.span.len() == 1 || !self.page.text[number.span.clone()].starts_with('0'));
        matches!(number.standing, Standing::Whole | Standing::Maybe)
            && match class {
                Class::Amount => {
                    number.looks_like_money()
                        || number.scale > 0
                        || (is_bare_sum && !number.is_rate)
                }
                Class::Count => true,
                Class::Rate => number.is_rate || number.currency.is_none(),
                _ => false,
            }
    }

    /// The value of a tie's field that starts at a word.
    fn text_at(&self, first: usize, tie: &Tie) -> Option<(Span, Printed)> {
        let (page, slot) = (&self.page, &self.labels.slots()[tie.field]);
        let (word, cell) = (&page.words[first], page.cell_of(first));
        let is_on_line = page.line_at(tie.label.start) == cell.line;
        match slot.class {
            _ if !tie.is_adjacent && !tie.says_number => None,
            Class::Identifier => {
                page.identifier_at(first, &slot.schemes).map(|it| (it.0, Printed::Identifier(it.1)))
            }
            Class::Code => {
                let span = page.code_at(first)?;
                let next = page.words_in(&span).end;
                // "12 High Street" is no number, and neither are the "2025" and "1" of a title.
                let goes_on =
                    next < cell.words.end && self.is_extra(next) && !page.words[next].starts_clause;
                let text = &page.text[span.clone()];
                let is_slight = text.len() <= 4 && text.bytes().all(|it| it.is_ascii_digit());
                let is_titled = tie.strength < Strength::Exact && !tie.says_number;
                let is_near = tie.label.end >= cell.span.start;
                (!(is_titled
                    && (is_slight && (goes_on || !is_near || text.starts_with("20"))
                        || goes_on && !is_near)))
                    .then_some((span, Printed::Text))
            }
            Class::Currency => currencies(&page.text[word.span.clone()])
                .map(|_| (word.span.clone(), Printed::Text)),
            Class::Name | Class::Words => {
                let label = &page.text[tie.label.clone()];
                // Among several headings on a line, the next cell is no value.
                let is_beside = !is_on_line
                    || page.lines[cell.line].cells.len() == 2
                    || self.only_mark(&page.cells[word.cell.saturating_sub(2)].words).is_none();
                let is_parted = (first == cell.words.start && is_beside)
                    || page.gap_before(first).contains(':')
                    || label.contains(['.', ' '])
                        && !page.text[word.span.clone()].starts_with(char::is_lowercase);
                let is_label = |it: &&Mark| {
                    it.words.start > first
                        && (page.words[it.words.start].starts_clause
                            || page.text[page.span_of(&it.words).end..]
                                .trim_start_matches('.')
                                .starts_with(':'))
                };
                let end = self
                    .marks_in(&(first..cell.words.end))
                    .iter()
                    .find(is_label)
                    .map_or(cell.span.end, |it| page.words[it.words.start].span.start);
                let start =
                    if first == cell.words.start { cell.span.start } else { word.span.start };
                let text = page.text[start..end].trim_start_matches([':', ' ']);
                let span = end - text.len()
                    ..end - text.len() + text.trim_end_matches([',', ';', '-', '–', ' ']).len();
                let rest_of_line = &page.text[span.end..page.lines[cell.line].span.end];
                let is_caption = text.contains(": ")
                    || text.ends_with(':')
                    || rest_of_line.trim_start().starts_with(':')
                    || (self.only_mark(&(first..cell.words.end)).is_some()
                        && (!is_on_line || slot.class == Class::Name));
                (tie.is_plain && is_parted && !is_caption && !fold::letters(text).is_empty())
                    .then_some((span, Printed::Text))
            }
            _ => None,
        }
    }
}

impl Layout<'_> {
    /// The values that stand with a field's labels, in the order of the text.
    pub fn given(&self, field: FieldId) -> &[Given] {
        &self.values.given[field]
    }

    /// Whether a word that makes this field negative opens a cell, as a credit note's title does.
    pub fn has_negative_title(&self, field: FieldId) -> bool {
        self.sheet.marks.iter().any(|mark| {
            self.sheet.page.words[mark.words.start].starts_clause
                && self
                    .sheet
                    .meanings(mark)
                    .iter()
                    .any(|it| it.field == field && it.is_negative == Some(true))
        })
    }
}
