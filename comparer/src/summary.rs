//! One line for a page, with what a reader most needs to know first.

use docschema_values::date;

use crate::align::Hunk;
use crate::edits::Aligned;
use crate::text::{Gap, Text};
use crate::wording::{count, quoted};

/// A line names this many changes, and counts the rest.
const MAX_NAMED: usize = 4;
const MAX_QUOTED: usize = 48;
/// With this many words, what is inserted or deleted is a clause.
const MIN_CLAUSE: usize = 7;

const NEGATIONS: &str = "not no never none nor neither without unless except cannot nicht kein keine keinen keiner \
    nie ohne non senza mai nessun nessuna ne pas jamais sans aucun aucune nunca sin ningún não sem nenhum niet geen \
    nooit zonder inte ikke ingen ei bez nem nu не без δεν μη 不 未 無 无";
const NEGATING_PREFIXES: [&str; 8] = ["un", "in", "im", "ir", "il", "non", "non-", "dis"];

/// What is said of one change.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) enum Phrase {
    /// A number, a date or a negation.
    Telling(String),
    Visual(String),
    /// Something that is counted, such as `added` for a clause.
    Clause(String),
    Wording(String),
    Renumbered,
}

fn is_telling(from: &str, to: &str) -> bool {
    let (from, to) = (from.to_lowercase(), to.to_lowercase());
    let is_negation = |word: &str| {
        word.ends_with("n't") || word.ends_with("n’t") || NEGATIONS.split(' ').any(|it| it == word)
    };
    let tells = |text: &str| {
        text.contains(|it: char| it.is_numeric() || "%$€£¥".contains(it))
            || text.split(' ').any(is_negation)
            || (text.len() <= 12
                && date::read(&format!("1 {text} 2000"), None, &Default::default()).is_ok())
    };
    let negates =
        |a: &str, b: &str| NEGATING_PREFIXES.iter().any(|it| a.strip_prefix(it) == Some(b));
    tells(&from) || tells(&to) || negates(&from, &to) || negates(&to, &from)
}

/// The `7.` or `7.2` that starts a clause.
fn is_clause_number(text: &Text<'_>, at: usize) -> bool {
    let (Some(own), Some(next)) = (text.tokens.get(at), text.tokens.get(at + 1)) else {
        return false;
    };
    let is_short =
        own.is_number() && own.text.split('.').all(|it| it.len() <= 3 && it.parse::<u8>().is_ok());
    let starts_clause = own.gap >= Gap::Line && text.starts_sentence(at);
    is_short
        && starts_clause
        && (matches!(&*next.text, "." | ")")
            || (own.text.contains('.') && next.text.starts_with(char::is_uppercase)))
}

impl Phrase {
    pub(crate) fn of(aligned: &Aligned<'_>, hunk: &Hunk) -> Self {
        let (old, new) = (&aligned.old, &aligned.new);
        let words = (old.words_in(&hunk.old), new.words_in(&hunk.new));
        match words {
            (1, 1)
                if is_clause_number(old, hunk.old.start)
                    && is_clause_number(new, hunk.new.start) =>
            {
                return Self::Renumbered;
            }
            (0, MIN_CLAUSE..) => return Self::Clause("added".into()),
            (MIN_CLAUSE.., 0) => return Self::Clause("removed".into()),
            (MIN_CLAUSE.., _) | (_, MIN_CLAUSE..) => return Self::Clause("reworded".into()),
            _ => {}
        }
        let (from, to) = (old.quote(&hunk.old), new.quote(&hunk.new));
        let (is_telling, quote) = (is_telling(&from, &to), |text: &str| quoted(text, MAX_QUOTED));
        let after = match hunk.new.start.checked_sub(1).filter(|it| new.tokens[*it].is_word()) {
            Some(at) => format!(" after {}", quote(&new.tokens[at].shown())),
            None => String::new(),
        };
        // A number says little without the word that it counts.
        let unit = new.tokens.get(hunk.new.end).filter(|it| {
            to.ends_with(char::is_numeric)
                && !to.contains(['.', ','])
                && it.gap > Gap::None
                && it.gap < Gap::Paragraph
                && it.text.len() >= 3
                && it.text.chars().all(char::is_alphabetic)
                && !["and", "the", "for", "from", "per", "with"]
                    .contains(&it.text.to_lowercase().as_str())
                && old.tokens.get(hunk.old.end).is_some_and(|own| own.text == it.text)
        });
        let unit = unit.map_or(String::new(), |it| format!(" {}", it.shown()));
        let text = match (from.is_empty(), to.is_empty()) {
            (true, _) => format!("{} added{after}", quote(&to)),
            (_, true) => format!("{} removed{after}", quote(&from)),
            _ => format!("{} became {}", quote(&(from + &unit)), quote(&(to + &unit))),
        };
        if is_telling { Self::Telling(text) } else { Self::Wording(text) }
    }

    pub(crate) fn visual(from: &str, to: &str) -> Self {
        Self::Visual(match (from, to) {
            ("", _) => format!("{to} added"),
            (_, "") => format!("{from} removed"),
            _ => format!("{from} became {to}"),
        })
    }

    fn rank(&self) -> u8 {
        match self {
            Self::Telling(_) => 0,
            Self::Visual(_) => 1,
            Self::Clause(_) => 2,
            Self::Wording(_) => 3,
            Self::Renumbered => 4,
        }
    }
}

pub(crate) fn line(phrases: &[Phrase]) -> String {
    let mut phrases: Vec<&Phrase> = phrases.iter().collect();
    phrases.sort_by_key(|it| it.rank());
    let (mut named, mut more) = (Vec::<(&Phrase, usize)>::new(), 0);
    for phrase in phrases {
        match named.iter().position(|it| it.0 == phrase) {
            Some(at) => named[at].1 += 1,
            None if named.len() < MAX_NAMED => named.push((phrase, 1)),
            None => more += 1,
        }
    }
    let said = named.into_iter().map(|(phrase, times)| match phrase {
        Phrase::Clause(what) => format!("{} {what}", count(times, "clause")),
        Phrase::Renumbered => format!("{} renumbered", count(times, "clause")),
        Phrase::Telling(text) | Phrase::Visual(text) | Phrase::Wording(text) if times > 1 => {
            format!("{text} ({times} times)")
        }
        Phrase::Telling(text) | Phrase::Visual(text) | Phrase::Wording(text) => text.clone(),
    });
    said.chain((more > 0).then(|| count(more, "more change"))).collect::<Vec<_>>().join("; ")
}
