//! A month that is printed in several languages or scripts, as in `24 СЕР/AUG 1991`.

use docschema_spec::Locale;

use super::months::{month_named, months_starting_with};
use super::tokens::Token;
use crate::fold;

const MAX_BYTES: usize = 48;

/// Short forms on passports that begin no name in the table of months, or begin another's:
/// Ukrainian, Russian, Irish, Czech, Malay and Indonesian.
const SHORT_FORMS: [&str; 12] = [
    "січ янв",
    "лют фев",
    "бер mac",
    "кві",
    "тра",
    "чер июн čvn",
    "лип июл čvc",
    "сер ogo agt",
    "вер сен mfó mfo m.f",
    "жов dfó dfo d.f",
    "лис ноя nop",
    "гру dis",
];

/// The month that stands at `at` between two figures, and its length. Names that share no month
/// are [`Token::Other`].
pub(super) fn month(text: &str, at: usize, locale: &Locale) -> Option<(Token, usize)> {
    let rest = &text[at..text.floor_char_boundary(at + MAX_BYTES)];
    let slash = rest.find('/')?;
    let names = &rest[..slash + rest[slash..].find(|it: char| it.is_ascii_digit())?];
    let names = names.trim_end_matches([' ', '.', ',', '/', '-', '\'', '’']);
    let is_figure = names.starts_with(|it: char| it.is_ascii_digit());
    if !names.contains('/') || (is_figure && !text[..at].ends_with(' ')) {
        return None;
    }
    let (mut shared, mut is_named) = (Vec::from_iter(1..=12), false);
    for name in names.split('/') {
        if let Some(months) = months_of(name.trim_matches([' ', '.']), locale)? {
            shared.retain(|it| months.contains(it));
            is_named = true;
        }
    }
    let token = if let [month] = shared[..] { Token::Month(month) } else { Token::Other };
    is_named.then_some((token, names.len()))
}

/// The months that a name may be, or `Some(None)` for a word in a script that cannot be judged.
fn months_of(name: &str, locale: &Locale) -> Option<Option<Vec<u32>>> {
    if let Ok(month @ 1..=12) = name.trim_end_matches(['月', '월', ' ']).parse() {
        return Some(Some(vec![month]));
    }
    let lower = name.to_lowercase();
    let is_short_form = |forms: &&str| forms.split(' ').any(|it| lower.starts_with(it));
    if let Some((month, _)) = (1..).zip(SHORT_FORMS).find(|(_, forms)| is_short_form(forms)) {
        return Some(Some(vec![month]));
    }
    let first = name.chars().next().filter(|it| it.is_alphabetic())?;
    let (is_latin, has_table) = (first < '\u{370}', first < '\u{530}');
    let word = fold::plain(name);
    let months = match month_named(&word, locale) {
        _ if !has_table => Vec::new(),
        Some(month) => vec![month],
        None => months_starting_with(&word),
    };
    if months.is_empty() {
        return (!is_latin && !name.contains([' ', '\n'])).then_some(None);
    }
    Some(Some(months))
}
