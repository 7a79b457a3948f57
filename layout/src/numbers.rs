//! The numbers of a page, read by its own habits: its decimal mark, and how it parts thousands.

use docschema_spec::Locale;
use docschema_values::fold::Figures;
use docschema_values::number::{self, Figure, Number, Unit, is_minus};
use foldhash::HashMap;
use rust_decimal::Decimal;

use crate::caption::Caption;
use crate::page::{Page, Role, Span, Word};
use crate::{Layout, grammar};

/// What a number's sign is printed as.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Sign {
    /// It has none.
    None,
    /// A minus, or brackets in a cell of their own.
    Minus,
    /// `DR` or its like follows it.
    Debit,
    /// `CR` or its like follows it.
    Credit,
    /// A dash or brackets that may be mere punctuation.
    Unsure,
}

/// Whether digits are a number of their own.
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Standing {
    /// They are.
    Whole,
    /// A space in it or beside it may part thousands or two columns.
    Maybe,
    /// Most likely they are a group of this longer number.
    Group(Span),
    /// They are a part of this code, date or number.
    Part(Span),
}

/// A number on the page.
#[derive(Debug, Clone)]
pub struct PrintedNumber {
    /// Its digits, with the marks between them.
    pub span: Span,
    /// The same with its sign, its unit and its scale.
    pub whole: Span,
    /// Its size, in each reading that the page's habits leave open.
    pub sizes: Vec<Decimal>,
    /// Its sign.
    pub sign: Sign,
    /// It is a percentage.
    pub is_rate: bool,
    /// The codes that its currency may be, parted by spaces.
    pub currency: Option<&'static str>,
    /// The power of ten that a word such as "million" multiplies it by.
    pub scale: u32,
    /// Whether it stands alone.
    pub standing: Standing,
    /// What stands with it.
    pub caption: Caption,
}

impl PrintedNumber {
    /// Whether it has cents or a currency.
    pub fn looks_like_money(&self) -> bool {
        !self.is_rate && (self.currency.is_some() || self.sizes.iter().all(|it| it.scale() > 0))
    }

    /// A size with its scale applied.
    pub fn scaled(&self, size: Decimal) -> Option<Decimal> {
        size.checked_mul(Decimal::from(10_u64.pow(self.scale)))
    }
}

pub(crate) struct Numbers {
    pub(crate) all: Vec<PrintedNumber>,
    by_size: HashMap<Decimal, Vec<usize>>,
}

/// How a page writes its numbers, as far as those with one reading show.
struct Habits {
    decimal_mark: Option<char>,
    shows_both_marks: bool,
    groups_by_mark: bool,
    groups_by_space: bool,
}

fn has_zero_group(digits: &str) -> bool {
    digits.contains(" 0") && digits.contains(['.', ','])
}

impl Habits {
    fn of(text: &str, numbers: &[Number]) -> Self {
        let (mut dots, mut commas, mut groups_by_mark, mut groups_by_space) = (0, 0, false, false);
        for number in numbers.iter().filter(|it| !it.is_doubtful && !it.is_scaled) {
            let Some(decimals) = number.figure.decimals() else { continue };
            let figures = Figures::of(&text[number.span.clone()]);
            let digits = figures.text();
            let (whole, fraction) = digits.split_at(digits.len() - decimals);
            let mark = whole.chars().next_back().filter(|_| !fraction.is_empty());
            dots += usize::from(mark == Some('.') && decimals == 2);
            commas += usize::from(mark == Some(',') && decimals == 2);
            groups_by_mark |= mark
                .and_then(|it| whole.strip_suffix(it))
                .unwrap_or_default()
                .contains(['.', ',', '\'', '’']);
            groups_by_space |= has_zero_group(digits) || digits.contains(['\u{a0}', '\u{202f}']);
        }
        let decimal_mark =
            [('.', dots, commas), (',', commas, dots)].into_iter().find(|it| it.1 > 3 * it.2);
        let shows_both_marks = decimal_mark.is_none() && dots > 0;
        Self {
            decimal_mark: decimal_mark.map(|it| it.0),
            shows_both_marks,
            groups_by_mark,
            groups_by_space,
        }
    }

    fn sizes(&self, figure: &Figure, locale: &Locale) -> Vec<Decimal> {
        let readings = match figure {
            Figure::Sure(digits) => vec![digits],
            Figure::Either { mark, grouped, decimal } => match self.decimal_mark {
                Some(usual) => vec![if usual == *mark { decimal } else { grouped }],
                None if locale.thousands_separator == Some(*mark) && !self.shows_both_marks => {
                    vec![grouped]
                }
                None => vec![grouped, decimal],
            },
        };
        readings.into_iter().filter_map(|it| it.parse().ok()).collect()
    }
}

impl Numbers {
    pub(crate) fn read(page: &mut Page<'_>, locale: &Locale) -> Self {
        let is_date = |it: &Number| {
            page.words[page.words_in(&it.span)].iter().any(|it| it.role == Role::Date)
        };
        let (dated, plain): (Vec<_>, Vec<_>) =
            number::scan(page.text, locale).into_iter().partition(is_date);
        // The year of "5 May 2025 120.00" groups with nothing.
        let dated = dated.into_iter().filter(|it| !page.text[it.span.clone()].contains(' '));
        let habits = Habits::of(page.text, &plain);
        let mut all: Vec<PrintedNumber> = plain
            .into_iter()
            .chain(dated)
            .map(|it| printed(page, &it, habits.sizes(&it.figure, locale)))
            .collect();
        all.sort_by_key(|it| (it.span.start, std::cmp::Reverse(it.span.end)));
        settle_spaces(page, &mut all, &habits, locale);
        all.retain(|it| !it.sizes.is_empty());
        let mut by_size: HashMap<Decimal, Vec<usize>> = HashMap::default();
        for (at, number) in all.iter().enumerate() {
            let scaled = number
                .sizes
                .iter()
                .filter(|_| number.scale > 0)
                .filter_map(|it| number.scaled(*it));
            for size in number.sizes.iter().copied().chain(scaled) {
                by_size.entry(size).or_default().push(at);
            }
            if number.is_rate {
                page.cast(&number.span, Role::Rate);
            } else if number.currency.is_some() && number.whole.start < number.span.start {
                page.cast(&(number.whole.start..number.span.start), Role::Currency);
            }
        }
        Self { all, by_size }
    }
}

/// Decides whether `2 150.00` is one number or two. One that is not loses its sizes.
fn settle_spaces(page: &Page<'_>, all: &mut [PrintedNumber], habits: &Habits, locale: &Locale) {
    let mut at = 0;
    while let Some(longest) = all.get(at).map(|it| it.span.clone()) {
        let len = all[at..].iter().take_while(|it| it.span.start < longest.end).count();
        let (group, digits) = (&mut all[at..at + len], &page.text[longest.clone()]);
        at += len;
        // The spaces of `2 crore 50 lakh` part no thousands.
        let is_spaced = digits.contains(' ') && !digits.contains(char::is_alphabetic);
        let Some((joined, parts)) = group.split_first_mut().filter(|_| is_spaced) else {
            continue;
        };
        let is_english = locale.thousands_separator == Some(',') && !digits.contains(',');
        let is_code = matches!(joined.standing, Standing::Part(_));
        let standing = if is_code || (habits.groups_by_mark && !habits.groups_by_space) {
            joined.sizes.clear();
            continue;
        } else if has_zero_group(digits) {
            Standing::Part(longest)
        } else if is_english && !habits.groups_by_space {
            let line = &page.words[page.lines[page.line_at(longest.start)].words.clone()];
            let is_other =
                |it: &&Word| it.role == Role::Figure && !longest.contains(&it.span.start);
            if line.iter().any(|it| is_other(&it)) {
                joined.sizes.clear();
                continue;
            }
            joined.standing = Standing::Maybe;
            Standing::Maybe
        } else {
            Standing::Group(longest)
        };
        parts.iter_mut().for_each(|it| it.standing = standing.clone());
    }
}

fn printed(page: &Page<'_>, number: &Number, sizes: Vec<Decimal>) -> PrintedNumber {
    let (words, mut whole) = (page.words_in(&number.span), number.whole.clone());
    let line = &page.line_of(words.start).words;
    let beside = |at: usize| page.words.get(at).filter(|_| line.contains(&at));
    let named = |at: usize| {
        // "Total CHF" names the currency of the sum after it.
        let is_named = |it: &&Word| {
            (it.role == Role::Currency && page.cells[it.cell].words.len() == 1)
                || (it.is_currency_code()
                    && at < words.start
                    && !page.words[..at].last().is_some_and(Word::is_value))
        };
        let word = beside(at).filter(is_named)?;
        number::currencies(&page.text[word.span.clone()])
    };
    let mut currency = match number.unit {
        Unit::Currency(codes) => Some(codes),
        _ => named(words.end).or_else(|| named(words.start.wrapping_sub(1))),
    };
    let next = beside(words.end).filter(|it| it.cell == page.words[words.start].cell);
    let scale = next.and_then(|it| match page.gap_before(words.end) {
        _ if let Some((power, _)) = number::scale_word(&page.text[number.span.end..]) => {
            Some(power)
        }
        "" if currency.is_some() => {
            grammar::scale_of_letters(&it.key).or(grammar::scale_after_number(&it.key))
        }
        "" | " " => grammar::scale_after_number(&it.key),
        _ => None,
    });
    if let Some(word) = next.filter(|_| scale.is_some()) {
        whole.end = whole.end.max(word.span.end);
        let after = beside(words.end + 1).filter(|it| it.role == Role::Currency);
        currency =
            currency.or(after.and_then(|it| number::currencies(&page.text[it.span.clone()])));
    }
    let is_plain = currency.is_none() && scale.is_none() && number.figure.decimals() == Some(0);
    let standing = container(page, number, is_plain).map_or(Standing::Whole, Standing::Part);
    let (span, is_rate, scale) =
        (number.span.clone(), number.unit == Unit::Percent, scale.unwrap_or(0));
    let (sign, caption) = (sign(page, number, &mut whole), Caption::default());
    PrintedNumber { span, whole, sizes, sign, is_rate, currency, scale, standing, caption }
}

/// The date or the code that a number is a part of. Only a bare whole number is taken for a part of
/// a code, since cents or a currency show a sum that merely touches a word.
fn container(page: &Page<'_>, number: &Number, is_plain: bool) -> Option<Span> {
    let words = page.words_in(&number.span);
    if page.words[words.start].role == Role::Date {
        let is_date = |it: &&Word| it.role == Role::Date;
        let before = page.words[..words.start].iter().rev().take(2).take_while(is_date).count();
        let after = page.words[words.end..].iter().take(2 - before).take_while(is_date).count();
        return Some(page.span_of(&(words.start - before..words.end + after)));
    }
    let token = page.token_around(&number.span);
    // A unit may touch its count, as in `250g`.
    let has_unit = token.start == number.span.start
        && !page.text[number.span.end..token.end].contains(|it: char| !it.is_alphabetic());
    (is_plain && token != number.span && !has_unit).then_some(token)
}

fn sign(page: &Page<'_>, number: &Number, whole: &mut Span) -> Sign {
    let words = page.words_in(&number.span);
    let (cell, line) = (page.cell_of(words.start), page.line_of(words.start));
    let (before, after) =
        (&page.text[line.span.start..whole.start], &page.text[whole.end..line.span.end]);
    let printed = &page.text[whole.clone()];
    if number.is_negative {
        // "The fee (200.00) is due" and "10-20" take nothing away.
        let goes_on =
            whole.end < cell.span.end && after.trim_start().starts_with(char::is_lowercase);
        let is_aside = printed.contains('(')
            && whole.start > cell.span.start
            && (goes_on || after.starts_with(['.', ',']));
        return if is_aside { Sign::Unsure } else { Sign::Minus };
    }
    let gap = after.len() - after.trim_start().len();
    let letters = after[gap..].split(|it: char| !it.is_alphanumeric()).next().unwrap_or_default();
    let side = match letters {
        "DR" | "Dr" | "DB" | "OD" | "D" | "S" => Some(Sign::Debit),
        "CR" | "Cr" | "C" | "H" => Some(Sign::Credit),
        _ => None,
    };
    if let Some(side) = side.filter(|_| gap <= 4) {
        whole.end += gap + letters.len();
        return side;
    }
    let has_dash = |side: Option<char>| side.is_some_and(is_minus);
    let lead = before.trim_end().strip_suffix(is_minus);
    match (lead, has_dash(after.trim().chars().next())) {
        (Some(rest), _)
            if rest.ends_with("  ")
                && before.len() - rest.len() <= 4
                && whole.end >= cell.span.end =>
        {
            whole.start = line.span.start + rest.len();
            Sign::Minus
        }
        // A narrow cell wraps after the minus.
        (None, false)
            if before.trim().is_empty()
                && page.lines[..cell.line]
                    .iter()
                    .rev()
                    .take(2)
                    .any(|it| page.text[it.span.clone()].trim_end().ends_with(" -")) =>
        {
            Sign::Unsure
        }
        (None, false) => Sign::None,
        _ => Sign::Unsure,
    }
}

impl Layout<'_> {
    /// Every number on the page, in the order of the text.
    pub fn numbers(&self) -> &[PrintedNumber] {
        &self.values.numbers.all
    }

    /// The numbers that have this size, with their scale or without it.
    pub fn numbers_of(&self, size: Decimal) -> impl Iterator<Item = &PrintedNumber> {
        let numbers = &self.values.numbers;
        numbers.by_size.get(&size.abs()).into_iter().flatten().map(|&at| &numbers.all[at])
    }
}
